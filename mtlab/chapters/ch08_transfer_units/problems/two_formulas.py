"""Two formulas for the number of units."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Problem

from .shared import STAGES

problem = Problem(
    "units_two_formulas",
    "Two formulas for the number of units",
    """
    Part (a) is for a dilute absorber with straight lines, and part (b) is for a rich gas.
    """,
)


@problem.function(
    "Write $N_{OG}$ as a function of the absorption factor $A$ and the share transferred, $f$. "
    "It must also work when $A$ is exactly 1.",
    {"A": (1.1, 1.6), "f": (0.3, 0.6)},
    also_at=[{"A": 1.0}, {"A": 0.8}],
    hints=[
        "Colburn's equation gives 0/0 when the lines are parallel, so that case needs an `if`.",
        "With parallel lines the driving force is the same all through the bed.",
    ],
)
def colburn(A: float, f: float) -> float:
    return colburn_units(A, f)


@colburn.mistake(*STAGES)
def _(A: float, f: float) -> float:
    return kremser_stages(A, f)


@colburn.mistake(
    "A for 1/A",
    "Your function asks for more packing when there is more solvent. Which belongs in the "
    "equation, $L/(mG)$ or $mG/L$?",
)
def _(A: float, f: float) -> float:
    return colburn_units(1 / A, f)


@colburn.mistake("log₁₀ for ln", mistakes.BASE_10)
def _(A: float, f: float) -> float:
    return colburn_units(A, f) / (1 if A == 1 else math.log(10))


@problem.expression(
    "A solute diffuses from a rich gas through a stagnant film, and the liquid destroys it, so "
    "$y^* = 0$. Find $N_{OG}$, with its inert factors, from the mole fractions at the two ends.",
    {"y_in": (0.3, 0.6), "y_out": (0.02, 0.1)},
    hints=[
        "Take the first row of the ten groupings, in the stagnant column.",
        "Write out the log mean of $1 - y$ and 1. The driving force then cancels.",
        "Substitute $u = -\\ln(1 - y)$.",
    ],
)
def rich_units(y_in: float, y_out: float) -> float:
    return math.log(math.log(1 - y_in) / math.log(1 - y_out))


@rich_units.mistake(
    "dilute form for a rich gas",
    "That is the dilute result. Which two factors in the integrand are no longer 1?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


@rich_units.mistake(
    "left out y_BM",
    "You have allowed for the shrinking gas flow. What does a stagnant film do to the flux?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / (1 - y_in) * (1 - y_out) / y_out)
