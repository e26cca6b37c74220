"""Find the error in the first step of a stripper's staircase."""

import math

from mtlab import Q
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import NOT_CONVERTED, REVERSED, STRAIGHT, UPSIDE_DOWN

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


@problem.step("the leaving oil's mole fraction $x_1$")
def x_1(X_1: float) -> float:
    return X_1 / (1 + X_1)


@x_1.mistake("liquid converted the wrong way", REVERSED)
def _(X_1: float) -> float:
    return X_1 / (1 - X_1)


@x_1.mistake("liquid left as a ratio", NOT_CONVERTED)
def _(X_1: float) -> float:
    return X_1


@problem.step("the mole fraction $y_1$ of the gas that leaves stage 1")
def y_1(m: float, x_1: float) -> float:
    return m * x_1


@y_1.mistake(
    "1/m for m",
    "You have divided by $m$, as for an absorber. In $y^* = mx$, which one do you know here?",
)
def _(x_1: float, m: float) -> float:
    return x_1 / m


@problem.step("that gas's mole ratio $Y_1$")
def Y_1(y_1: float) -> float:
    return y_1 / (1 - y_1)


@Y_1.mistake("gas converted the wrong way", REVERSED)
def _(y_1: float) -> float:
    return y_1 / (1 + y_1)


@Y_1.mistake(
    "gas left as a fraction",
    "You have put the gas's mole fraction with a solute-free flow. Which composition goes with "
    "that flow?",
)
def _(y_1: float) -> float:
    return y_1


@Y_1.mistake("ratios for fractions", STRAIGHT)
def _(m: float, X_1: float) -> float:
    return m * X_1


@problem.number(
    "What should $X_2$ be?",
    sensible=(0.05, 0.15),
    possible=lambda X_1: (X_1, math.inf),
    hints=["On stage 1, the solute that the steam gains is the solute that the oil loses."],
)
def oil_above(X_1: float, steam: Value, oil: Value, Y_1: float) -> Value:
    return X_1 + steam / oil * Y_1


@oil_above.mistake("operating line's slope upside down", UPSIDE_DOWN)
def _(X_1: float, oil: Value, steam: Value, Y_1: float) -> Value:
    return X_1 + oil / steam * Y_1


@oil_above.mistake(
    "kept the classmate's number",
    "That is your classmate's result, which carries the wrong step along. What do you get when you "
    "mend that step and redo the rest?",
)
def _(step_4: float) -> float:
    return step_4


@oil_above.mistake(
    "change for value",
    "That is the solute that the oil loses on stage 1. How much does it still hold when it leaves?",
)
def _(steam: Value, oil: Value, Y_1: float) -> Value:
    return steam / oil * Y_1


@oil_above.mistake(
    "balance with the wrong sign",
    "Your oil gains solute on its way down. In a stripper, is the oil richer above a stage or "
    "below it?",
)
def _(X_1: float, steam: Value, oil: Value, Y_1: float) -> Value:
    return X_1 - steam / oil * Y_1


@oil_above.mistake(
    "fractions in the balance",
    "You have put mole fractions with solute-free flows. Which compositions go with those flows?",
)
def _(x_1: float, steam: Value, oil: Value, y_1: float) -> Value:
    return x_1 + steam / oil * y_1


@oil_above.mistake(
    "equilibrium for balance",
    "You have gone back to the equilibrium line. $X_2$ and $Y_1$ pass between two stages: what "
    "links them?",
)
def _(Y_1: float, m: float) -> float:
    return Y_1 / m
