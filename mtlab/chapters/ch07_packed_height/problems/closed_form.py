"""A bed with no back-pressure."""

import math
from collections.abc import Callable

from mtlab.chapters.common import mistakes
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
    "That comes of taking the driving force as $Y$, or the total flow as $G_s$. This gas is too "
    "rich for either. What is $y$ in terms of $Y$?",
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


def _wrong_integral(name: str, feedback: str, integral: Callable[[float], float]) -> None:
    """Add the mistake whose indefinite integral, as a function of Y, is `integral`."""

    @closed_form.mistake(name, feedback)
    def _(G_s: float, k_ya: float, A_T: float, Y_in: float, Y_out: float) -> float:
        return G_s / (k_ya * A_T) * (integral(Y_in) - integral(Y_out))


_wrong_integral(
    "dilute form for a rich gas",
    "That is the dilute result, with $\\ln(y_\\mathrm{in}/y_\\mathrm{out})$. The gas shrinks as it "
    "rises: in which composition is the slice balance exact?",
    lambda Y: math.log(Y / (1 + Y)),
)
_wrong_integral(
    "sign of the second term",
    "Your term without a logarithm has the wrong sign. Is $y$ equal to $Y/(1 + Y)$ or to "
    "$Y/(1 - Y)$, and which limit comes first?",
    lambda Y: math.log(Y) - Y,
)
_wrong_integral(
    "logarithm upside down",
    "Your logarithm is negative. Which end's ratio goes on top?",
    lambda Y: Y - math.log(Y),
)
_wrong_integral("log₁₀ for ln", mistakes.BASE_10, lambda Y: math.log10(Y) + Y)
_wrong_integral(
    "1 − y counted twice",
    "You have kept the factor $1 - y$ after changing to $G_s\\,\\mathrm{d}Y$. What did that factor "
    "allow for?",
    lambda Y: math.log(Y) + 2 * Y + Y**2 / 2,
)
_wrong_integral(
    "driving force on top",
    "You have integrated $y$ itself. Does a larger driving force need more packing or less?",
    lambda Y: Y - math.log(1 + Y),
)
_wrong_integral(
    "logarithm lost",
    "You have only the term without a logarithm. What does the other term of $1/y$ integrate to?",
    lambda Y: Y,
)
_wrong_integral(
    "fractions in the second term",
    "Your second term is a difference of mole fractions. Which variable did you integrate over?",
    lambda Y: math.log(Y) + Y / (1 + Y),
)
_wrong_integral(
    "fractions in the logarithm",
    "Your logarithm has mole fractions in it. Which variable did you integrate over?",
    lambda Y: math.log(Y / (1 + Y)) + Y,
)


@closed_form.mistake(
    "the integral alone", "That is the integral, a pure number. What stands in front of it?"
)
def _(Y_in: float, Y_out: float) -> float:
    return math.log(Y_in / Y_out) + Y_in - Y_out
