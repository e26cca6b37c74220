"""From stages to trays."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import MULTIPLIED

problem = Problem(
    "stages_to_trays",
    "From stages to trays",
    """
    A dilute absorber needs [[stages]] ideal stages. It treats [[gas]] of gas with [[liquid]] of
    liquid, and $m$ = [[m]]. Both lines are straight, and every tray has $E_{MV}$ = [[murphree]].
    """,
)


def _lewis(murphree: float, S: float) -> float:
    return math.log(1 + murphree * (S - 1)) / math.log(S)


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:  # until the count of trays is well clear of a whole number
        stages = (10 * draw.between(4, 7, 1) + draw.between(1, 4, 1)) / 10
        gas, liquid = draw.between(90, 110, 5), draw.between(200, 240, 10)
        m, murphree = draw.between(1.1, 1.4, 0.05), draw.between(0.35, 0.55, 0.05)
        if 0.25 < stages / _lewis(murphree, m * gas / liquid) % 1 < 0.75:
            flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
            return {"stages": stages, **flows, "m": m, "murphree": murphree}


@problem.number(
    "What is the overall efficiency?",
    sensible=(0.2, 0.55),
    hints=["Lewis's relation links the two efficiencies.", "Find the stripping factor first."],
)
def overall(gas: Value, liquid: Value, m: float, murphree: float) -> float:
    return _lewis(murphree, float(m * gas / liquid))


@overall.mistake(
    "A for 1/A",
    "You have put $L/(mG)$ into Lewis's relation. Which factor is it written in? In an absorber "
    "like this, should $E_o$ be above $E_{MV}$ or below?",
)
def _(gas: Value, liquid: Value, m: float, murphree: float) -> float:
    return _lewis(murphree, float(liquid / (m * gas)))


@overall.mistake(
    "E_MV for E_o", "That is one tray's efficiency. When is the column's the same? Is it so here?"
)
def _(murphree: float) -> float:
    return murphree


@problem.number(
    "How many trays do you order?",
    whole=True,
    sensible=(7, 35),
    hints=["The overall efficiency is ideal stages over real trays.", "Round only once."],
)
def trays(stages: float, overall: float) -> int:
    return math.ceil(stages / overall)


@trays.mistake("rounded down", "You have dropped part of a tray. Will the tower meet its duty?")
def _(stages: float, overall: float) -> int:
    return math.floor(stages / overall)


@trays.mistake(
    "rounded twice",
    "You rounded the stages up and then the trays, and so pay for more than you need. Which of "
    "the two has to be a whole number?",
)
def _(stages: float, overall: float) -> int:
    return math.ceil(math.ceil(stages) / overall)


@trays.mistake("multiplied by the efficiency", MULTIPLIED)
def _(stages: float, overall: float) -> int:
    return math.ceil(stages * overall)
