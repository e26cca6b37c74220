"""Find the error in the least solvent."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_ratio
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLOW, FRACTIONS, TOTAL_FLOW, end_pinch

problem = Problem(
    "lines_find_the_error",
    "Find the error",
    """
    A counter-current absorber must take [[recovery:%]] of the solute from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. The solvent enters with $x_\\mathrm{in}$ = [[x_in]]. Equilibrium is
    $y^* = m x$ with $m$ = [[m]], and the pinch is at the rich end. A classmate finds the least
    solvent like this. One step is wrong, and the later ones carry its result along.

    1. The carrier gas flow is $G_s$ = [[step_1]] kmol/h.
    2. The gas's mole ratio falls by $Y_\\mathrm{in} - Y_\\mathrm{out}$ = [[step_2]].
    3. Liquid in equilibrium with the entering gas has the mole ratio $X^*$ = [[step_3]].
    4. The least solute-free solvent is $L_{s,\\mathrm{min}}$ = [[step_4]] kmol/h.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(50, 100, 10), draw.between(2.0, 2.6, 0.1)
    y_in, recovery = draw.between(0.14, 0.17, 0.01), draw.between(0.80, 0.88, 0.02)
    x_in, slip = draw.between(0.004, 0.006, 0.0005), draw.choice([1, 2, 3, 4])
    G_s = rounded(gas / (1 - y_in) if slip == 1 else gas * (1 - y_in), 4)
    fall = rounded(recovery * (y_in if slip == 2 else to_ratio(y_in)), 4)
    X_star = rounded(to_ratio(m * y_in if slip == 3 else y_in / m), 4)
    least = rounded(G_s * fall / (X_star - (0 if slip == 4 else to_ratio(x_in))), 4)
    steps = worked_steps(slip, G_s, fall, X_star, least)
    return {"recovery": recovery, "gas": Q(gas, FLOW), "y_in": y_in, "x_in": x_in, "m": m, **steps}


ask_for_the_wrong_step(problem)


@problem.number(
    "What should $L_{s,\\mathrm{min}}$ be?",
    FLOW,
    sensible=(70, 280),
    tolerance=0.015,
    hints=["Divide the solute absorbed by the most that a mole of this solvent can pick up."],
)
def least_solvent(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return end_pinch(gas * y_in * recovery, y_in / m, x_in)


@least_solvent.mistake("fractions for ratios", FRACTIONS)
def _(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return gas * (1 - y_in) * y_in * recovery / (y_in / m - x_in)


mistakes.total_for_solute_free(least_solvent, TOTAL_FLOW)


@least_solvent.mistake(
    "loaded solvent taken as clean",
    "That is the minimum for clean solvent. What does this solvent already hold when it enters?",
)
def _(gas: Value, y_in: float, recovery: float, m: float) -> Value:
    return end_pinch(gas * y_in * recovery, y_in / m, 0)


@least_solvent.mistake(
    "m for 1/m", "You have multiplied $y_\\mathrm{in}$ by $m$. Solve $y = m x^*$ for $x^*$ again."
)
def _(gas: Value, y_in: float, recovery: float, m: float, x_in: float) -> Value:
    return end_pinch(gas * y_in * recovery, y_in * m, x_in)
