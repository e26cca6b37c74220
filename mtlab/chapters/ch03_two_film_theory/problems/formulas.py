"""Formulas for a straight line."""

from mtlab.chapters.common.equations import tie_line_end
from mtlab.homework import Problem

from .shared import UPSIDE_DOWN, WRONG_SIGN

problem = Problem(
    "films_formulas",
    "Formulas for a straight line",
    "Both phases are dilute, and the equilibrium line is straight and passes through the origin.",
)


@problem.expression(
    "With $y^* = m x$, find $y_i$ in terms of the bulk compositions, $m$ and the film "
    "coefficients.",
    {
        "x": (0.001, 0.004),
        "y": (0.03, 0.06),
        "m": (1.5, 3.0),
        "k_x": (4.0, 8.0),
        "k_y": (0.5, 1.2),
    },
    hints=[
        "The same flux crosses both films.",
        "Equilibrium holds at the interface. Use it to remove $x_i$.",
    ],
)
def interface_gas(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, k_x, k_y)


@interface_gas.mistake("wrong sign of the tie line", WRONG_SIGN)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, -k_x, k_y)


@interface_gas.mistake("tie line's slope upside down", UPSIDE_DOWN)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, m, k_y, k_x)


@interface_gas.mistake(
    "x_i for y_i", "That is the liquid's side of the interface. What gas is in equilibrium with it?"
)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return (k_y * y + k_x * x) / (k_x + m * k_y)


@problem.expression(
    "A handbook gives the solubility as $c_A^* = H_\\mathrm{cp}\\,p$. Find $K_L$ in terms of "
    "$H_\\mathrm{cp}$ and the film coefficients $k_G$ and $k_L$.",
    {"H_cp": (2.0, 6.0), "k_G": (0.2, 0.8), "k_L": (1.0, 3.0)},
    hints=[
        "Split $c_A^* - c_A$ at the interface, into one part for each film.",
        "The gas film's drop is $N_A/k_G$, a pressure. Turn it into a concentration.",
    ],
)
def overall_liquid(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (H_cp / k_G + 1 / k_L)


@overall_liquid.mistake(
    "Henry's constant upside down",
    "That would be right for $p^* = H_{pc}\\,c_A$. How is this handbook's constant related to "
    "that one?",
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (1 / (H_cp * k_G) + 1 / k_L)


@overall_liquid.mistake(
    "resistance for coefficient", "That is the sum of the resistances. What is it equal to?"
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return H_cp / k_G + 1 / k_L
