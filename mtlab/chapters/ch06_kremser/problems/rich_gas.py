"""An effective factor, for a gas of which much dissolves."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import INVERTED, WITHOUT_M, designed_wrongly, power_for, stages_from

problem = Problem(
    "kremser_rich_gas",
    "When the flows change",
    """
    A clean oil, [[oil]] of it, is to absorb [[recovery:%]] of the butane from [[gas]] of a rich
    natural gas. Butane has $K$ = [[K]] throughout. Counting every component, [[absorbed:%]] of the
    entering gas dissolves, and no oil evaporates.
    """,
)


def _edmister(top: float, bottom: float) -> float:
    return math.sqrt(bottom * (top + 1) + 0.25) - 0.5


@problem.numbers
def _(draw: Draw) -> Givens:
    side = draw.choice([-1, 1])  # of the recovery, on which the entering flows' factor lies
    while True:
        gas, percent = draw.between(400, 800, 100), draw.between(27, 33, 1)
        K, recovery = draw.between(0.32, 0.38, 0.01), draw.between(0.85, 0.90, 0.01)
        entering = percent / 100 / K
        if side * (entering - recovery) > 0.0305 and entering < 0.965:
            flows = {"oil": Q(gas * percent // 100, "kmol/h"), "gas": Q(gas, "kmol/h")}
            return {
                **flows,
                "recovery": recovery,
                "K": K,
                "absorbed": draw.between(0.2, 0.25, 0.01),
            }


@problem.step("the gas that dissolves", "kmol/h")
def dissolved(absorbed: float, gas: Value) -> Value:
    return absorbed * gas


@dissolved.mistake(
    "recovery for the share dissolved",
    "You have used the butane's recovery for the whole gas. What share of all the gas dissolves?",
)
def _(recovery: float, gas: Value) -> Value:
    return recovery * gas


@problem.step("butane's absorption factor at the top")
def top(oil: Value, K: float, gas: Value, dissolved: Value) -> Value:
    return oil / (K * (gas - dissolved))


@top.mistake(
    "gas taken as constant", "You have used the entering gas at the top. How much gas gets there?"
)
def _(oil: Value, K: float, gas: Value) -> Value:
    return oil / (K * gas)


@problem.step("its absorption factor at the bottom")
def bottom(oil: Value, dissolved: Value, K: float, gas: Value) -> Value:
    return (oil + dissolved) / (K * gas)


@bottom.mistake(
    "liquid taken as constant",
    "You have used the entering oil at the bottom. How much liquid gets there?",
)
def _(oil: Value, K: float, gas: Value) -> Value:
    return oil / (K * gas)


@bottom.mistake(
    "liquid grown by the gas's share",
    "You have made the oil grow by that share of itself. It is a share of which stream?",
)
def _(oil: Value, absorbed: float, K: float, gas: Value) -> Value:
    return oil * (1 + absorbed) / (K * gas)


@problem.number(
    "What is butane's effective absorption factor, by Edmister's formula?",
    sensible=(1.1, 1.7),
    hints=["Find the two flows that pass at the top, and the two that pass at the bottom."],
)
def effective(top: float, bottom: float) -> float:
    return _edmister(top, bottom)


@effective.mistake(
    "ends swapped",
    "The top and the bottom have changed places in Edmister's formula. Which end's factor stands "
    "outside the bracket?",
)
def _(bottom: float, top: float) -> float:
    return _edmister(bottom, top)


@effective.mistake(
    "geometric mean for Edmister's",
    "That is the geometric mean of the two ends. Which formula is exact for two stages?",
)
def _(top: float, bottom: float) -> float:
    return math.sqrt(top * bottom)


@effective.mistake(
    "arithmetic mean for Edmister's",
    "That is the plain mean of the two ends. Which formula is exact for two stages?",
)
def _(top: float, bottom: float) -> float:
    return (top + bottom) / 2


@effective.mistake(
    "entering flows",
    "That is the factor on the entering flows. Do those two streams pass each other anywhere?",
)
def _(oil: Value, K: float, gas: Value) -> Value:
    return oil / (K * gas)


@effective.mistake(
    "half not taken off", "That is the square root in Edmister's formula. What comes after it?"
)
def _(top: float, bottom: float) -> float:
    return _edmister(top, bottom) + 0.5


@effective.mistake("A for 1/A", INVERTED)
def _(top: float, bottom: float) -> float:
    return _edmister(1 / top, 1 / bottom)


@effective.mistake("L/G for A", WITHOUT_M)
def _(K: float, top: float, bottom: float) -> float:
    return _edmister(K * top, K * bottom)


@problem.step("the share of the butane that is left behind")
def left(recovery: float) -> float:
    return 1 - recovery


@left.mistake(
    "share dissolved for the recovery",
    "You have used the share of the whole gas that dissolves. What share of the butane must be "
    "absorbed?",
)
def _(absorbed: float) -> float:
    return 1 - absorbed


@problem.step("$A_e^N$, by the design equation")
def power(effective: float, left: float) -> float:
    return power_for(effective, left)


@problem.number(
    "How many ideal stages are needed? Keep the fraction.",
    sensible=(2, 6),
    tolerance=0.02,
    hints=["The effective factor stands for every stage's, in Kremser's equation."],
)
def count(power: float, effective: float, left: float) -> float:
    return stages_from(power, effective, left)


designed_wrongly(count, "effective")


@problem.choice(
    "A colleague takes the factor on the entering flows instead. What does the colleague conclude?",
    {
        "fewer stages": "Work out that factor. Is it above the effective one, or below?",
        "more stages": "Work out that factor. What share could endless stages transfer with it?",
        "impossible": "A factor below 1 limits the share absorbed. Is that limit below the duty?",
    },
    hints=["Compare $L/(KG)$, on the entering flows, with 1 and with the recovery."],
)
def verdict(oil: Value, K: float, gas: Value, recovery: float) -> str:
    return "more stages" if oil / (K * gas) > recovery else "impossible"
