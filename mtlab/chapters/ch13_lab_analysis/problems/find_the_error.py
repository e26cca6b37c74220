"""Find the error in an exponent from two runs."""

import math
from collections.abc import Callable

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_STATEMENT = """
    Two runs on one bed have the same water flow. The first has $G$ = [[gas_1]] and $N_{OG}$ =
    [[units_1]], and the second has $G$ = [[gas_2]] and $N_{OG}$ = [[units_2]]. A classmate finds
    the exponent $b$ in $K_ya \\propto G^b$ like this. One step is wrong, and the later ones carry
    its result along.

    1. The second run's $H_{OG}$ is [[step_1]] times the first's.
    2. So its $K_ya$ is [[step_2]] times the first's.
    3. The natural logarithm of that ratio is [[step_3]].
    4. The exponent is $b$ = [[step_4]].
    """

#: The two gas flows in kmol/h, and then the two numbers of transfer units.
Runs = tuple[float, float, float, float]


def _givens(draw: Draw, runs: Runs) -> Givens:
    gas_1, gas_2, units_1, units_2 = runs
    slip, flows = draw.choice([1, 2, 3, 4]), gas_2 / gas_1 + 1e-9  # clear of a tie in rounding
    heights = rounded((units_2 / units_1 if slip == 1 else units_1 / units_2) + 1e-9, 4)
    ratio = rounded(flows * heights if slip == 2 else flows / heights, 4)
    log = rounded(math.log10(ratio) if slip == 3 else math.log(ratio), 4)
    b = rounded(log / (flows if slip == 4 else math.log(flows)), 4)
    steps = worked_steps(slip, heights, ratio, log, b)
    gases = {"gas_1": Q(gas_1, "kmol/h"), "gas_2": Q(gas_2, "kmol/h")}
    return {**gases, "units_1": units_1, "units_2": units_2, **steps}


def define(name: str, runs: Callable[[Draw], Runs], *, close: bool = False) -> Problem:
    """`close` says that some of the runs bring a wrong method near the right exponent."""
    problem = Problem(name, "Find the error", _STATEMENT)
    problem.numbers(lambda draw: _givens(draw, runs(draw)))
    ask_for_the_wrong_step(problem)

    @problem.step("the ratio of the gas flows")
    def flows(gas_1: Value, gas_2: Value) -> Value:
        return gas_2 / gas_1

    @problem.step("the ratio of the coefficients")
    def ratio(flows: float, units_1: float, units_2: float) -> float:
        return flows * units_2 / units_1

    @ratio.mistake(
        "ratio of the heights upside down",
        "You have made $K_ya$ grow faster than $G$, though the second run has fewer units. Are "
        "its units taller or shorter, and what does that do to $K_ya$?",
    )
    def _(flows: float, units_1: float, units_2: float) -> float:
        return flows * units_1 / units_2

    @problem.number(
        "What should $b$ be?",
        sensible=(0.4, 0.75),
        possible=(-math.inf, math.inf),
        tolerance=0.02,
        hints=[
            "$K_ya$ is proportional to $G\\,N_{OG}$. Take logarithms of the power law for both "
            "runs."
        ],
    )
    def exponent(ratio: float, flows: float) -> float:
        return math.log(ratio) / math.log(flows)

    @exponent.mistake(
        "exponent of N_OG for that of K_ya",
        "That is how $N_{OG}$ changes with the gas flow. What else in $K_ya$ changes between the "
        "runs?",
    )
    def _(exponent: float) -> float:
        return exponent - 1

    @exponent.mistake(
        "exponent of H_OG for that of K_ya",
        "That is how $H_{OG}$ changes with the gas flow. How is $K_ya$ found from $H_{OG}$?",
        slight=close,
    )
    def _(exponent: float) -> float:
        return 1 - exponent

    @exponent.mistake(
        "ratios divided without logarithms",
        "You have divided one ratio by the other. What brings an exponent down?",
        slight=close,
    )
    def _(ratio: float, flows: float) -> float:
        return ratio / flows

    @exponent.mistake(
        "stopped at the logarithm",
        "That is the logarithm of the ratio of the coefficients. What must it be divided by?",
        slight=close,
    )
    def _(ratio: float) -> float:
        return math.log(ratio)

    @exponent.mistake(
        "no logarithm of the flows",
        "You have divided by the ratio of the flows itself. What is the logarithm of $G^b$?",
    )
    def _(ratio: float, flows: float) -> float:
        return math.log(ratio) / flows

    @exponent.mistake(
        "classmate's answer kept",
        "That is your classmate's result, which carries the wrong step along. What do you get "
        "when that step is mended?",
    )
    def _(step_4: float) -> float:
        return step_4

    two_bases = "One of your logarithms is to base 10, and the other is natural. Can they differ?"
    for power in (1, -1):
        mistakes.log_10_for_ln(exponent, two_bases, power)
    return problem


def _runs(draw: Draw) -> Runs:
    gases = draw.between(1.4, 1.8, 0.1), draw.between(5, 6, 0.2)
    return *gases, draw.between(3.1, 3.4, 0.02), draw.between(1.9, 2.1, 0.02)


problem = define("lab_find_the_error", _runs, close=True)
