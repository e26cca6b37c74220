"""Find the error in the first step of a stripper's staircase."""

from mtlab import Q
from mtlab.chapters.common.equations import across
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import STRAIGHT, UPSIDE_DOWN

problem = Problem(
    "stages_find_the_error",
    "Find the error",
    """
    Clean steam, [[steam]] of it, strips a solute from [[oil]] of solute-free oil. Equilibrium is
    $y^* = mx$ with $m$ = [[m]], and the oil leaves the bottom stage, stage 1, with a mole ratio
    $X_1$ = [[X_1]]. A classmate starts the staircase like this. One step is wrong, and the later
    ones carry its result along.

    1. The leaving oil's mole fraction is $x_1$ = [[step_1]].
    2. The gas that leaves stage 1 has $y_1$ = [[step_2]].
    3. Its mole ratio is $Y_1$ = [[step_3]].
    4. The oil that comes down from stage 2 has $X_2$ = [[step_4]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    steam, oil = draw.between(20, 26, 1), draw.between(42, 50, 2)
    m, X = draw.between(2.8, 3.4, 0.1), draw.between(0.030, 0.044, 0.002)
    slip = draw.choice([1, 2, 3, 4])
    x = rounded(X / (1 - X) if slip == 1 else X / (1 + X), 4)
    y = rounded((x / m if slip == 2 else m * x) + 1e-12, 4)  # the 1e-12 settles a tie
    Y = rounded(y / (1 + y) if slip == 3 else y / (1 - y), 4)
    above = rounded(X + (oil / steam if slip == 4 else steam / oil) * Y + 1e-12, 4)
    steps = worked_steps(slip, x, y, Y, above)
    return {"steam": Q(steam, "kmol/h"), "oil": Q(oil, "kmol/h"), "m": m, "X_1": X, **steps}


ask_for_the_wrong_step(problem)


@problem.number(
    "What should $X_2$ be?",
    sensible=(0.05, 0.15),
    hints=["On stage 1, the solute that the steam gains is the solute that the oil loses."],
)
def oil_above(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + steam / oil * across(X_1, 1 / m)


@oil_above.mistake("operating line's slope upside down", UPSIDE_DOWN)
def _(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + oil / steam * across(X_1, 1 / m)


@oil_above.mistake("ratios for fractions", STRAIGHT)
def _(steam: Value, oil: Value, m: float, X_1: float) -> Value:
    return X_1 + steam / oil * m * X_1
