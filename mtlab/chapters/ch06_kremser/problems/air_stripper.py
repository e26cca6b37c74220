"""An air stripper."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    COLBURN,
    INVERTED,
    M_MISPLACED,
    MIXED_LOGS,
    N_PLUS_1,
    SHARES_SWAPPED,
    WITHOUT_M,
    designed_wrongly,
    power_for,
    stages_from,
)

problem = Problem(
    "kremser_air_stripper",
    "An air stripper",
    """
    Clean air, [[air]] of it, is to strip [[removal:%]] of the benzene from [[water]] of slightly
    polluted water. Equilibrium is $y^* = mx$ with $m$ = [[m]]. Take the flows as constant.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "air": draw.between(36, 44, 1, "kmol/h"),
        "removal": draw.between(0.95, 0.99, 0.005),
        "water": draw.between(5000, 5600, 100, "kmol/h"),
        "m": draw.between(260, 300, 10),
        "spare": draw.choice([draw.between(12, 15, 1), draw.between(23, 26, 1)]) * Q(1, "kmol/h"),
    }


@problem.number(
    "What is the stripping factor?",
    sensible=(1.5, 2.8),
    hints=["It is the reciprocal of the absorption factor."],
)
def S(air: Value, water: Value, m: float) -> Value:
    return m * air / water


mistakes.upside_down(S, "A for 1/A", INVERTED)


@S.mistake(
    "K in place of S",
    "That is the equilibrium slope alone. Could the factor be the same for any flow of air?",
)
def _(m: float) -> float:
    return m


@S.mistake("G/L for S", WITHOUT_M)
def _(air: Value, water: Value) -> Value:
    return air / water


@S.mistake("1/m for m", M_MISPLACED)
def _(air: Value, m: float, water: Value) -> Value:
    return air / (m * water)


@S.mistake(
    "flows swapped",
    "Your two flows have changed places. Should more air raise the factor, or lower it?",
)
def _(m: float, water: Value, air: Value) -> Value:
    return m * water / air


@S.mistake(
    "the spare blower's air",
    "That is the factor with the spare blower. Which air flow does the stripper use?",
)
def _(m: float, spare: Value, water: Value) -> Value:
    return m * spare / water


@problem.function(
    "Give the ideal stages in terms of any `factor` and the share transferred, `f`. (A Python "
    "function must also work when the factor is exactly 1. A typed formula need not.)",
    {"factor": (1.2, 1.6), "f": (0.3, 0.6)},
    also_at=[{"factor": 1.0, "f": 0.9}, {"factor": 0.8, "f": 0.7}],
    hints=[
        "Use the design form of Kremser's equation.",
        "At a factor of 1 it reads 0/0. The limit of a typed formula is taken for you.",
    ],
)
def stages_for(factor: float, f: float) -> float:
    return kremser_stages(factor, f)


@stages_for.mistake(
    "A for 1/A", "Your factor and its reciprocal have changed places. Which is where?"
)
def _(factor: float, f: float) -> float:
    return kremser_stages(1 / factor, f)


@stages_for.mistake("log₁₀ for ln", MIXED_LOGS)
def _(factor: float, f: float) -> float:
    return kremser_stages(factor, f) / (1 if factor == 1 else math.log(10))


@stages_for.mistake("N + 1 for N", N_PLUS_1)
def _(factor: float, f: float) -> float:
    return kremser_stages(factor, f) + 1


@stages_for.mistake("f for φ", SHARES_SWAPPED)
def _(factor: float, f: float) -> float:
    return kremser_stages(factor, 1 - f)


@stages_for.mistake("Colburn for Kremser", COLBURN)
def _(factor: float, f: float) -> float:
    return colburn_units(factor, f)


@stages_for.mistake(
    "form for a factor of 1", "That holds only at a factor of exactly 1. What is the general form?"
)
def _(f: float) -> float:
    return f / (1 - f)


@problem.step("the share left behind, $\\phi$")
def left(removal: float) -> float:
    return 1 - removal


@problem.step("$S^N$, by the design equation")
def power(S: float, left: float) -> float:
    return power_for(S, left)


@problem.number(
    "How many ideal stages does this stripper need? Keep the fraction.",
    sensible=(2, 8),
    hints=["The air is clean, so what is $f$?"],
)
def count(power: float, S: float, left: float) -> float:
    return stages_from(power, S, left)


designed_wrongly(count, "S")


@problem.choice(
    "The spare blower gives only [[spare]] of air. Could a taller tower meet the duty with it?",
    {
        "yes": "Work out the new factor. What share can endless stages transfer at that factor?",
        "no": "More stages fail only if the factor is below the share wanted. Is the new one?",
    },
    hints=["Compare the spare blower's flow with the least flow for this duty."],
)
def enough(spare: Value, water: Value, m: float, removal: float) -> str:
    return "yes" if m * spare / water > removal else "no"
