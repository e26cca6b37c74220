"""An air stripper."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import INVERTED, MIXED_LOGS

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


@problem.function(
    "Write a function that gives the ideal stages for any `factor` and share transferred, `f`. It "
    "must also work when the factor is exactly 1.",
    {"factor": (1.2, 1.6), "f": (0.3, 0.6)},
    also_at=[{"factor": 1.0, "f": 0.9}, {"factor": 0.8, "f": 0.7}],
    hints=[
        "Use the design form of Kremser's equation.",
        "At a factor of 1 it reads 0/0. Give that case its own formula, with `if`.",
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


@problem.number(
    "How many ideal stages does this stripper need? Keep the fraction.",
    sensible=(2, 8),
    hints=["The air is clean, so what is $f$?"],
)
def count(S: float, removal: float) -> float:
    return kremser_stages(S, removal)


mistakes.log_10_for_ln(count, MIXED_LOGS)


@count.mistake(
    "N + 1 for N", "You have solved for the exponent in Kremser's equation. Is the exponent $N$?"
)
def _(count: float) -> float:
    return count + 1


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
