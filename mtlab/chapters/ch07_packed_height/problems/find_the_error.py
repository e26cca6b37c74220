"""Find the error in the balance under a height calculation."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "height_find_the_error",
    "Find the error",
    """
    A gas enters an absorber at [[gas]] with $y_\\mathrm{in}$ = [[y_in]], and [[recovery:%]] of its
    solute is absorbed in [[liquid]] of clean water. A classmate sets up the height calculation like
    this. One step is wrong, and the later ones carry its result along.

    1. The solute-free gas flow is $G_s$ = [[step_1]] kmol/h.
    2. The entering gas's mole ratio is $Y_\\mathrm{in}$ = [[step_2]].
    3. The leaving gas's mole ratio is $Y_\\mathrm{out}$ = [[step_3]].
    4. The balance gives the leaving liquid's mole ratio, $X_\\mathrm{out}$ = [[step_4]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(30, 60, 2), draw.between(1500, 2500, 50)
    y_in, recovery = draw.between(0.12, 0.20, 0.01), draw.between(0.85, 0.94, 0.01)
    slip = draw.choice([1, 2, 3, 4])
    G_s = rounded(gas / (1 - y_in) if slip == 1 else gas * (1 - y_in), 4)
    Y_in = rounded(y_in / (1 + y_in) if slip == 2 else y_in / (1 - y_in), 4)
    Y_out = rounded((1 - recovery) * (y_in if slip == 3 else Y_in), 4)
    X_out = rounded((gas if slip == 4 else G_s) * (Y_in - Y_out) / liquid, 4)
    steps = worked_steps(slip, G_s, Y_in, Y_out, X_out)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "y_in": y_in, "recovery": recovery, **steps}


ask_for_the_wrong_step(problem)


@problem.number(
    "What should $X_\\mathrm{out}$ be?",
    sensible=(0.001, 0.01),
    hints=["How many kmol/h of solute does the water take up?"],
)
def X_out(gas: Value, liquid: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery / liquid


mistakes.total_for_solute_free(X_out)
