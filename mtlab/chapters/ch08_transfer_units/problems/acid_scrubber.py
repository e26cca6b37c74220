"""A height times a number."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section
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


@problem.number(
    "What is $H_{OG}$?",
    "m",
    sensible=(0.2, 1),
    hints=[
        "It is the part of the design integral that comes outside the integral sign.",
        "Divide the gas flow by the coefficient and the cross-section, in one unit of time.",
    ],
)
def unit_height(gas: Value, K_ya: Value, diameter: Value) -> Value:
    return gas / (K_ya * cross_section(diameter))


mistakes.lost_3600(unit_height, "Your flow is per hour. What is your coefficient per?")
mistakes.diameter_for_radius(unit_height)


@problem.number(
    "What is $N_{OG}$?",
    sensible=(2.5, 6),
    hints=[
        "Put $y^* = 0$ into the integral that defines it.",
        "You need only the ratio of the inlet to the outlet, and the recovery gives that.",
    ],
)
def units(recovery: float) -> float:
    return -math.log(1 - recovery)


mistakes.log_10_for_ln(units)


@units.mistake(
    "share removed for share left",
    "Your logarithm has the share that is removed. What share is still in the gas at the top?",
)
def _(recovery: float) -> float:
    return -math.log(recovery)


@problem.number(
    "A new permit allows only a fifth of that outlet. How tall must the whole bed be now?",
    "m",
    sensible=(0.9, 7),
    hints=["Which of your two answers changes?", "The logarithm of a product is a sum."],
)
def taller(unit_height: Value, units: float) -> Value:
    return unit_height * (units + math.log(5))


@taller.mistake(
    "height in proportion to purity",
    "You have made the bed five times as tall. Is the outlet inside or outside the logarithm?",
)
def _(unit_height: Value, units: float) -> Value:
    return 5 * unit_height * units


@taller.mistake("extra height for whole height", "That is the packing to add. What was there?")
def _(unit_height: Value) -> Value:
    return unit_height * math.log(5)
