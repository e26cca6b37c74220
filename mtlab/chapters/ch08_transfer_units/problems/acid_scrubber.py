"""A height times a number."""

import math
from collections.abc import Callable

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "units_acid_scrubber",
    "A height times a number",
    """
    An acid wash removes [[recovery:%]] of a trace of ammonia from [[gas]] of air. The acid destroys
    the ammonia, so $y^* = 0$. The tower's diameter is [[diameter]], and $K_ya$ = [[K_ya]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.95, 0.995, 0.005),
        "gas": draw.between(80, 130, 5, "kmol/h"),
        "diameter": draw.between(0.9, 1.2, 0.05, "m"),
        "K_ya": draw.between(0.06, 0.09, 0.005, "kmol/m^3/s"),
    }


add_area(problem)


@problem.number(
    "What is $H_{OG}$?",
    "m",
    sensible=(0.2, 1),
    hints=[
        "It is the part of the design integral that comes outside the integral sign.",
        "Divide the gas flow by the coefficient and the cross-section, in one unit of time.",
    ],
)
def unit_height(gas: Value, K_ya: Value, area: Value) -> Value:
    return gas / (K_ya * area)


mistakes.lost_3600(unit_height, "Your flow is per hour. What is your coefficient per?")


@unit_height.mistake(
    "whole bed for one unit", "That is the height of the whole bed. How tall is one transfer unit?"
)
def _(unit_height: Value, recovery: float) -> Value:
    return -unit_height * math.log(1 - recovery)


@unit_height.mistake(
    "recovery in the unit's height",
    "You have scaled the flow by the recovery. Does $H_{OG}$ know anything of the duty?",
    slight=True,
)
def _(unit_height: Value, recovery: float) -> Value:
    return unit_height * recovery


@problem.step("the share of the ammonia that is left")
def left(recovery: float) -> float:
    return 1 - recovery


@problem.number(
    "What is $N_{OG}$?",
    sensible=(2.5, 6),
    hints=[
        "Put $y^* = 0$ into the integral that defines it.",
        "You need only the ratio of the inlet to the outlet, and the recovery gives that.",
    ],
)
def units(left: float) -> float:
    return math.log(1 / left)


mistakes.log_10_for_ln(units)


@units.mistake(
    "share removed for share left",
    "Your logarithm has the share that is removed. What share is still in the gas at the top?",
)
def _(recovery: float) -> float:
    return -math.log(recovery)


@units.mistake(
    "lines taken as parallel",
    "That is $f/(1 - f)$, for a driving force that is the same all through the bed. Is it here?",
)
def _(recovery: float) -> float:
    return recovery / (1 - recovery)


@units.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the two driving forces. What is the integral of d$y/y$?",
)
def _(recovery: float) -> float:
    return 2 * recovery / (2 - recovery)


@units.mistake(
    "change for inlet",
    "Your logarithm has $y_\\mathrm{in} - y_\\mathrm{out}$ on top. What are the integral's limits?",
    slight=True,
)
def _(recovery: float) -> float:
    return math.log(recovery / (1 - recovery))


@problem.step("the number of units that the new permit needs")
def new_units(units: float) -> float:
    return units + math.log(5)


def _wrong_units(name: str, feedback: str, how: Callable[[float], float]) -> None:
    mistakes.spoil(new_units, name, feedback, lambda right, old: how(old), "units")


_SUM = "What is the logarithm of five times the old ratio?"
_wrong_units(
    "ln 5 subtracted", "You have fewer units for a stricter duty.", lambda N: N - math.log(5)
)
_wrong_units("times ln 5", f"You have multiplied by $\\ln 5$. {_SUM}", lambda N: N * math.log(5))
_wrong_units("five more units", f"You have added five units. {_SUM}", lambda N: N + 5)
_wrong_units("log₁₀ for ln", mistakes.BASE_10, lambda N: N + math.log10(5))
_wrong_units(
    "a fifth less for a fifth",
    "You have cut the outlet by a fifth. The permit cuts it to a fifth.",
    lambda N: N + math.log(5 / 4),
)
_wrong_units("a fifth more units", f"You have added a fifth to the bed. {_SUM}", lambda N: 1.2 * N)


@problem.number(
    "A new permit allows only a fifth of that outlet. How tall must the whole bed be now?",
    "m",
    sensible=(0.9, 7),
    hints=["Which of your two answers changes?", "The logarithm of a product is a sum."],
)
def taller(unit_height: Value, new_units: float) -> Value:
    return unit_height * new_units


@taller.mistake(
    "height in proportion to purity",
    "You have made the bed five times as tall. Is the outlet inside or outside the logarithm?",
)
def _(unit_height: Value, units: float) -> Value:
    return 5 * unit_height * units


@taller.mistake("extra height for whole height", "That is the packing to add. What was there?")
def _(unit_height: Value) -> Value:
    return unit_height * math.log(5)


@taller.mistake("the old bed", "That bed gives the old outlet. What does the new permit add?")
def _(unit_height: Value, units: float) -> Value:
    return unit_height * units


@taller.mistake(
    "units added to metres",
    "You have added $\\ln 5$ to a height. That is a number of units: how tall is each?",
)
def _(unit_height: Value, units: float) -> Value:
    return unit_height * units + Q(math.log(5), "m")
