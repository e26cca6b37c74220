"""Find the error in a conversion between mole ratios and fractions."""

from mtlab import Q
from mtlab.chapters.common.equations import across
from mtlab.chapters.common.mistakes import upside_down
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "solubility_find_the_error",
    "Find the error",
    """
    Pentane forms an ideal solution in a heavy oil. Its vapour pressure is [[P_sat]], and the total
    pressure is [[pressure]]. A classmate wants the gas's mole ratio in equilibrium with an oil that
    has $X$ = [[X]]. One step is wrong, and the later ones carry its result along.

    1. The equilibrium line has the slope $m$ = [[step_1]].
    2. The oil's mole fraction is $x$ = [[step_2]].
    3. The gas in equilibrium with it has $y^*$ = [[step_3]].
    4. As a mole ratio, that is $Y^*$ = [[step_4]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    P_sat, kPa = draw.between(60, 80, 2), draw.between(130, 180, 5)
    X, slip = draw.between(0.16, 0.26, 0.01), draw.choice([1, 2, 3, 4])
    # Every step is worked from unrounded numbers, and nudged so that no tie can round either way.
    m = kPa / P_sat if slip == 1 else P_sat / kPa
    x = X / (1 - X) if slip == 2 else X / (1 + X)
    y = m * (X if slip == 3 else x)
    Y = y / (1 + y) if slip == 4 else y / (1 - y)
    steps = (rounded(value * (1 + 1e-9), 4) for value in (m, x, y, Y))
    return {
        "P_sat": Q(P_sat, "kPa"),
        "pressure": Q(kPa, "kPa"),
        "X": X,
        **worked_steps(slip, *steps),
    }


ask_for_the_wrong_step(problem)


@problem.step("the slope $m$")
def slope(P_sat: Value, pressure: Value) -> Value:
    return P_sat / pressure


upside_down(
    slope, "1/m for m", "Your slope has the total pressure on top. What is $y^*/x$ by Raoult's law?"
)


@slope.mistake(
    "1 atm for the given pressure", "That is the slope at 1 atm. What is the total pressure here?"
)
def _(P_sat: Value) -> Value:
    return P_sat / Q(1, "atm")


@problem.step("the oil's mole fraction, $x$")
def x(X: float) -> float:
    return X / (1 + X)


@x.mistake(
    "wrong sign from ratio to fraction",
    "You have used $X/(1 - X)$. With $X$ moles of pentane in one of oil, what is the total?",
)
def _(X: float) -> float:
    return X / (1 - X)


@x.mistake(
    "liquid's ratio for its fraction",
    "You have put $X$ into $y^* = mx$. In which measure is Raoult's law written?",
)
def _(X: float) -> float:
    return X


@problem.step("the gas's mole fraction, $y^*$")
def y_star(slope: float, x: float) -> float:
    return slope * x


@problem.number(
    "What should $Y^*$ be?",
    sensible=(0.04, 0.16),
    hints=["The line is straight only in fractions. Convert, use the line, and convert back."],
)
def Y_star(y_star: float) -> float:
    return y_star / (1 - y_star)


@Y_star.mistake(
    "ratios for fractions",
    "That is $mX$. Raoult's law is written in mole fractions. Is this oil dilute enough for the "
    "difference not to matter?",
)
def _(slope: float, X: float) -> float:
    return slope * X


@Y_star.mistake(
    "fractions for ratios",
    "That is the mole fraction, $y^*$. How much pentane is there for each mole of carrier?",
)
def _(y_star: float) -> float:
    return y_star


@Y_star.mistake(
    "wrong sign from fraction to ratio",
    "You have used $y/(1 + y)$. Of each mole of gas, how much is carrier?",
)
def _(y_star: float) -> float:
    return y_star / (1 + y_star)


@Y_star.mistake(
    "m − 1 for 1 − m",
    "That has $m - 1$ in the chapter's formula, or both conversions the wrong way round. Is a mole "
    "fraction larger than its ratio, or smaller?",
)
def _(slope: float, X: float) -> float:
    return slope * X / (1 + (slope - 1) * X)


@Y_star.mistake(
    "kept the classmate's answer",
    "That is the classmate's own result, which carries their slip. What do you get from the "
    "givens alone?",
)
def _(step_4: float) -> float:
    return step_4


@problem.expression(
    "Now go the other way. For any line $y^* = mx$, find the liquid's mole ratio $X^*$ in "
    "equilibrium with a gas of mole ratio $Y$.",
    {"Y": (0.1, 0.3), "m": (0.4, 0.8)},
    hints=[
        "Go from $Y$ to $y$, then to $x^*$, then to $X^*$.",
        "Or solve the chapter's formula for $X$.",
    ],
)
def X_star(Y: float, m: float) -> float:
    return across(Y, m)


@X_star.mistake(
    "ratios for fractions",
    "That makes the line straight in ratios. In which measure is it straight?",
)
def _(Y: float, m: float) -> float:
    return Y / m


@X_star.mistake(
    "fractions for ratios", "That is the mole fraction, $x^*$. Which conversion is still to do?"
)
def _(Y: float, m: float) -> float:
    return Y / (1 + Y) / m


@X_star.mistake(
    "m for 1/m",
    "You have swapped $X$ and $Y$ in the chapter's formula, but kept $m$. What is the slope of $x$ "
    "against $y$?",
)
def _(Y: float, m: float) -> float:
    return m * Y / (1 + (1 - m) * Y)


@X_star.mistake(
    "gas's ratio for its fraction", "You have put $Y$ into $y = mx$. Which conversion comes first?"
)
def _(Y: float, m: float) -> float:
    return Y / (m - Y)


@X_star.mistake(
    "wrong sign from ratio to fraction",
    "You have used $y = Y/(1 - Y)$. With $Y$ moles of solute in one of carrier, how many are there "
    "in all?",
)
def _(Y: float, m: float) -> float:
    return Y / (m * (1 - Y) - Y)


@X_star.mistake(
    "wrong sign from fraction to ratio",
    "You have used $X = x/(1 + x)$. Of each mole of liquid, how much is solvent?",
)
def _(Y: float, m: float) -> float:
    return Y / (m * (1 + Y) + Y)


@X_star.mistake(
    "1 − m for m − 1",
    "The term in $Y$ below the line has the wrong sign. Is a mole fraction larger than its ratio, "
    "or smaller?",
)
def _(Y: float, m: float) -> float:
    return Y / (m + (1 - m) * Y)
