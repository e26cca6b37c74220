"""Formulas for a straight line."""

from mtlab.chapters.common.equations import tie_line_end
from mtlab.homework import Problem

from .shared import COEFFICIENTS_ADDED, LIQUID_FILM_ALONE, UPSIDE_DOWN, WRONG_SIGN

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


@interface_gas.mistake(
    "interface in equilibrium with the bulk liquid",
    "That is $y^*$. It is at the interface only if the liquid film has no resistance. Where do the "
    "film coefficients come in?",
)
def _(x: float, m: float) -> float:
    return m * x


@interface_gas.mistake(
    "liquid taken as clean", "That holds for clean liquid. What is the drop across the liquid film?"
)
def _(y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(0, y, m, k_x, k_y)


@interface_gas.mistake(
    "m for 1/m", "You have put $x_i = m\\,y_i$. Solve $y_i = m\\,x_i$ for $x_i$ again."
)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, 1 / m, k_x, k_y)


@interface_gas.mistake(
    "y_i taken as x_i", "You have put $x_i = y_i$. How are the two sides of the interface related?"
)
def _(x: float, y: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x, y, 1, k_x, k_y)


@interface_gas.mistake(
    "y* taken as x",
    "The liquid's $x$ is not on the gas's scale in yours. As a check, what must $y_i$ be if $k_x$ "
    "is very large?",
)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(x / m, y, m, k_x, k_y)


@interface_gas.mistake(
    "sign of x",
    "In yours a richer liquid makes the interface leaner. Which way round is the drop across the "
    "liquid film?",
)
def _(x: float, y: float, m: float, k_x: float, k_y: float) -> float:
    return tie_line_end(-x, y, m, k_x, k_y)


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


@overall_liquid.mistake(
    "K_G for K_L", "That is $K_G$, which goes with $p - p^*$. Which sum goes with $c_A^* - c_A$?"
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (1 / k_G + 1 / (H_cp * k_L))


@overall_liquid.mistake(
    "Henry's constant on the wrong film",
    "You have put $H_\\mathrm{cp}$ with the liquid film. Which film's drop is not yet a "
    "concentration?",
)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return 1 / (1 / k_G + H_cp / k_L)


@overall_liquid.mistake(
    "left out Henry's constant",
    "One of your resistances goes with a pressure, and the other with a concentration. What "
    "converts the first?",
)
def _(k_G: float, k_L: float) -> float:
    return 1 / (1 / k_G + 1 / k_L)


@overall_liquid.mistake("coefficients added", COEFFICIENTS_ADDED)
def _(H_cp: float, k_G: float, k_L: float) -> float:
    return k_G / H_cp + k_L


@overall_liquid.mistake("liquid film alone", LIQUID_FILM_ALONE)
def _(k_L: float) -> float:
    return k_L
