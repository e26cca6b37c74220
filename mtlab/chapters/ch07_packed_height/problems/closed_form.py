"""A bed with no back-pressure."""

import math

from mtlab.homework import Problem

problem = Problem(
    "height_closed_form",
    "A bed with no back-pressure",
    """
    A caustic solution destroys the solute as it dissolves, so $y_i = 0$ all through the bed. The
    gas is not dilute. Its solute-free flow is $G_s$, the tower's cross-section is $A_T$, and
    $k_ya$ is constant. Use the flux law $N_A = k_y (y - y_i)$.
    """,
)

_SYMBOLS = {
    "G_s": (0.01, 0.05),
    "k_ya": (0.03, 0.1),
    "A_T": (0.5, 2.5),
    "Y_in": (0.3, 0.9),
    "Y_out": (0.01, 0.1),
}


@problem.expression(
    "Find the height in terms of the mole ratios $Y_\\mathrm{in}$ and $Y_\\mathrm{out}$.",
    _SYMBOLS,
    hints=[
        "Start from the slice balance in mole ratios, in which $G_s$ is constant.",
        "Write the driving force $y$ in terms of $Y$. The integrand then splits into two terms.",
    ],
)
def closed_form(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return G_s / (k_ya * A_T) * (math.log(Y_in / Y_out) + Y_in - Y_out)


@closed_form.mistake(
    "ratios for fractions",
    "That takes the driving force as $Y$. The flux law has the mole fraction $y$, and this gas is "
    "too rich for the two to be the same.",
)
def _(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return G_s / (k_ya * A_T) * math.log(Y_in / Y_out)


@closed_form.mistake(
    "limits the wrong way round",
    "Your height is negative. d$Y$ is negative going up the bed: did you both swap the limits and "
    "keep the minus sign?",
)
def _(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
    return -G_s / (k_ya * A_T) * (math.log(Y_in / Y_out) + Y_in - Y_out)
