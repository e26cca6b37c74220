"""Two formulas for the number of units."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Problem

from .rich_gas import ask_for_a_rich_gas
from .shared import NO_DIVISOR, STAGES

problem = Problem(
    "units_two_formulas",
    "Two formulas for the number of units",
    """
    Part (a) is for a dilute absorber with straight lines, and part (b) is for a rich gas.
    """,
)


@problem.function(
    "Give $N_{OG}$ in terms of the absorption factor $A$ and the share transferred, $f$. It is "
    "tried at $A = 1$ too, where the limit of a typed formula is taken for you.",
    {"A": (1.1, 1.6), "f": (0.3, 0.6)},
    also_at=[{"A": 1.0}, {"A": 0.8}],
    hints=[
        "The driving force is a straight line in $y$. Whose equation does that lead to?",
        "If you give a Python function, parallel lines need an `if`. The driving force is then "
        "the same all through the bed.",
    ],
)
def colburn(A: float, f: float) -> float:
    return colburn_units(A, f)


@colburn.mistake(*STAGES)
def _(A: float, f: float) -> float:
    return kremser_stages(A, f)


@colburn.mistake(
    "A for 1/A",
    "Your formula asks for more packing when there is more solvent. Which belongs in the "
    "equation, $L/(mG)$ or $mG/L$?",
)
def _(A: float, f: float) -> float:
    return colburn_units(1 / A, f)


@colburn.mistake("log₁₀ for ln", mistakes.BASE_10)
def _(A: float, f: float) -> float:
    return colburn_units(A, f) / (1 if A == 1 else math.log(10))


@colburn.mistake(*NO_DIVISOR)
def _(A: float, f: float) -> float:
    return colburn_units(A, f) * (1 - 1 / A)


@colburn.mistake(
    "share left for share transferred",
    "You have $f$ where the share that is left belongs. Should a larger $f$ need more units?",
)
def _(A: float, f: float) -> float:
    return colburn_units(A, 1 - f)


@colburn.mistake("the other side's units", "That is $N_{OL}$. Which driving force is asked for?")
def _(A: float, f: float) -> float:
    return colburn_units(A, f) / A


@colburn.mistake("no back-pressure", "That holds only if $y^* = 0$. Where does $A$ come in?")
def _(f: float) -> float:
    return -math.log(1 - f)


@colburn.mistake("lines taken as parallel", "That holds only at $A = 1$. What of any other $A$?")
def _(f: float) -> float:
    return f / (1 - f)


ask_for_a_rich_gas(problem)
