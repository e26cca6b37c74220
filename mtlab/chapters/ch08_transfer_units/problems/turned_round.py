"""Colburn's equation turned round, and the number of units for a rich gas."""

import math
from collections.abc import Callable

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Problem

from .rich_gas import ask_for_a_rich_gas
from .shared import share_left

problem = Problem(
    "units_turned_round",
    "Two formulas that the chapter lacks",
    """
    Part (a) is for a dilute absorber with straight lines, and part (b) is for a rich gas.
    """,
)


@problem.expression(
    "The chapter rates a bed by trial and error, but there is no need. Give the share "
    "transferred, $f$, in terms of the absorption factor $A$ and the bed's $N_{OG}$.",
    {"A": (1.3, 2.5), "N_OG": (0.8, 3.0)},
    points=2,
    hints=[
        "Start from Colburn's equation, and undo its logarithm.",
        "Solve for $1 - f$ first. As a check, no packing should give $f = 0$.",
    ],
)
def share(A: float, N_OG: float) -> float:
    return 1 - share_left(A, N_OG)


@share.mistake("share left for share transferred", "That is $1 - f$. What should no packing give?")
def _(A: float, N_OG: float) -> float:
    return share_left(A, N_OG)


@share.mistake("stopped at 1/(1 − f)", "That is $1/(1 - f)$. Can a share be more than 1?")
def _(A: float, N_OG: float) -> float:
    return 1 / share_left(A, N_OG)


@share.mistake(
    "stages for transfer units", "That is Kremser's equation. Is a transfer unit a stage?"
)
def _(A: float, N_OG: float) -> float:
    return kremser_share(A, N_OG)


@share.mistake(
    "A for 1/A",
    "Your bed catches less when there is more solvent. Which belongs in Colburn's equation, "
    "$L/(mG)$ or $mG/L$?",
)
def _(A: float, N_OG: float) -> float:
    return 1 - share_left(1 / A, N_OG)


@share.mistake("no back-pressure", "That holds only if $y^* = 0$. Where does $A$ come in?")
def _(N_OG: float) -> float:
    return 1 - math.exp(-N_OG)


@share.mistake("lines taken as parallel", "That holds only at $A = 1$. What of any other $A$?")
def _(N_OG: float) -> float:
    return N_OG / (1 + N_OG)


def _wrong_power(name: str, feedback: str, scale: Callable[[float], float]) -> None:
    """Add the mistake that multiplies the exponent by scale(1 − 1/A)."""

    @share.mistake(name, feedback)
    def _(A: float, N_OG: float) -> float:
        return 1 - share_left(A, N_OG * scale(1 - 1 / A))


_DIVISOR = "Look at your exponent. What must happen to $1 - 1/A$ before the logarithm is undone?"
_wrong_power("Colburn's divisor left out", _DIVISOR, lambda slope: 1 / slope)
_wrong_power("divided by Colburn's divisor", _DIVISOR, lambda slope: 1 / slope**2)
_wrong_power("log₁₀ for ln", mistakes.BASE_10, lambda slope: math.log(10))
_wrong_power("sign of the exponent", "Your exponent has the wrong sign.", lambda slope: -1)


@share.mistake(
    "1/A lost", "A term has gone missing. What is added to the fraction in the logarithm?"
)
def _(A: float, N_OG: float) -> float:
    return 1 - (1 - 1 / A) * math.exp(-N_OG * (1 - 1 / A))


ask_for_a_rich_gas(problem, points=2)
