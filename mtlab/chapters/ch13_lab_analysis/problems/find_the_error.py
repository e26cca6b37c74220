"""Find the error in an exponent from two runs."""

import math

from mtlab import Q
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "lab_find_the_error",
    "Find the error",
    """
    Two runs on one bed have the same water flow. The first has $G$ = [[gas_1]] and $N_{OG}$ =
    [[units_1]], and the second has $G$ = [[gas_2]] and $N_{OG}$ = [[units_2]]. A classmate finds
    the exponent $b$ in $K_ya \\propto G^b$ like this. One step is wrong, and the later ones carry
    its result along.

    1. The second run's $H_{OG}$ is [[step_1]] times the first's.
    2. So its $K_ya$ is [[step_2]] times the first's.
    3. The natural logarithm of that ratio is [[step_3]].
    4. The exponent is $b$ = [[step_4]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas_1, gas_2 = draw.between(1.4, 1.8, 0.1), draw.between(5, 6, 0.2)
    units_1, units_2 = draw.between(3.1, 3.4, 0.02), draw.between(1.9, 2.1, 0.02)
    slip, flows = draw.choice([1, 2, 3, 4]), gas_2 / gas_1 + 1e-9  # clear of a tie in rounding
    heights = rounded((units_2 / units_1 if slip == 1 else units_1 / units_2) + 1e-9, 4)
    ratio = rounded(flows * heights if slip == 2 else flows / heights, 4)
    log = rounded(math.log10(ratio) if slip == 3 else math.log(ratio), 4)
    b = rounded(log / (flows if slip == 4 else math.log(flows)), 4)
    steps = worked_steps(slip, heights, ratio, log, b)
    runs = {"gas_1": Q(gas_1, "kmol/h"), "gas_2": Q(gas_2, "kmol/h")}
    return {**runs, "units_1": units_1, "units_2": units_2, **steps}


ask_for_the_wrong_step(problem)


@problem.number(
    "What should $b$ be?",
    sensible=(0.4, 0.75),
    tolerance=0.02,
    hints=[
        "$K_ya$ is proportional to $G\\,N_{OG}$. Take logarithms of the power law for both runs."
    ],
)
def exponent(gas_1: Value, gas_2: Value, units_1: float, units_2: float) -> float:
    return 1 + math.log(units_2 / units_1) / math.log(gas_2 / gas_1)


@exponent.mistake(
    "exponent of N_OG for that of K_ya",
    "That is how $N_{OG}$ changes with the gas flow. What else in $K_ya$ changes between the runs?",
)
def _(exponent: float) -> float:
    return exponent - 1
