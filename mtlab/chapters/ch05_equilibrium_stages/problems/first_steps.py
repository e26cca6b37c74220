"""The first steps."""

import math

from mtlab.chapters.common.equations import across, to_fraction
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import UPSIDE_DOWN, across_wrongly

problem = Problem(
    "stages_first_steps",
    "The first steps",
    """
    The gas leaves the top stage of an absorber with a mole ratio $Y_1$ = [[Y_1]], and the solvent
    enters with $X_0$ = [[X_0]]. The solute-free flows are [[carrier]] of gas and [[solvent]] of
    liquid. The stages are ideal, and equilibrium is $y^* = mx$ in mole fractions, with $m$ = [[m]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "Y_1": draw.between(0.06, 0.09, 0.002),
        "X_0": draw.between(0.004, 0.008, 0.001),
        "carrier": draw.between(46, 54, 2, "kmol/h"),
        "solvent": draw.between(160, 190, 5, "kmol/h"),
        "m": draw.between(2.0, 2.6, 0.1),
    }


@problem.step("the mole fraction $y_1$ of the gas that leaves")
def y_1(Y_1: float) -> float:
    return Y_1 / (1 + Y_1)


@problem.step("the mole fraction $x_1$ of the liquid that leaves with it")
def x_1(y_1: float, m: float) -> float:
    return y_1 / m


@problem.number(
    "What is $X_1$, the mole ratio of the liquid that leaves the top stage?",
    sensible=(0.02, 0.05),
    possible=lambda X_0: (X_0, math.inf),
    hints=[
        "How are the two streams that leave an ideal stage related?",
        "Turn $Y_1$ into a fraction, use $m$, and turn the result back into a ratio.",
    ],
)
def X_1(x_1: float) -> float:
    return x_1 / (1 - x_1)


across_wrongly(X_1, "Y_1")


@X_1.mistake(
    "entering for leaving liquid",
    "That liquid passes the leaving gas, above the top stage. Which liquid is in equilibrium with "
    "that gas?",
)
def _(X_0: float) -> float:
    return X_0


@X_1.mistake(
    "balance for equilibrium",
    "You have used the flows. A balance links streams that pass each other: what links two that "
    "leave the same stage?",
    slight=True,
)
def _(X_0: float, carrier: Value, solvent: Value, Y_1: float) -> Value:
    return X_0 + carrier / solvent * Y_1


@X_1.mistake(
    "solvent's solute added on",
    "You have added $X_0$ to the equilibrium value. Does equilibrium depend on what the liquid "
    "brought in?",
)
def _(X_0: float, Y_1: float, m: float) -> float:
    return X_0 + across(Y_1, m)


@problem.step("the operating line's slope")
def slope(solvent: Value, carrier: Value) -> Value:
    return solvent / carrier


@slope.mistake("operating line's slope upside down", UPSIDE_DOWN)
def _(carrier: Value, solvent: Value) -> Value:
    return carrier / solvent


@slope.mistake(
    "A for L/G",
    "You have divided the ratio of the flows by $m$. Does equilibrium come into a solute balance?",
)
def _(solvent: Value, m: float, carrier: Value) -> Value:
    return solvent / (m * carrier)


@slope.mistake(
    "m for L/G", "You have used the slope of equilibrium. Which line do passing streams lie on?"
)
def _(m: float) -> float:
    return m


@problem.step("the rise in $X$ over the top stage")
def rise(X_1: float, X_0: float) -> float:
    return X_1 - X_0


@rise.mistake(
    "solvent taken as clean",
    "That credits the stage with all the solute in its liquid. Did all of it come from the gas?",
)
def _(X_1: float) -> float:
    return X_1


@rise.mistake(
    "solvent's solute added",
    "You have added $X_0$ to $X_1$. How much does the liquid gain on the stage?",
)
def _(X_1: float, X_0: float) -> float:
    return X_1 + X_0


@problem.number(
    "What is $Y_2$, the mole ratio of the gas that rises into the top stage?",
    sensible=(0.09, 0.27),
    possible=lambda Y_1: (Y_1, math.inf),
    hints=["Balance the solute round the top stage: two streams enter it, and two leave."],
)
def Y_2(Y_1: float, slope: float, rise: float) -> float:
    return Y_1 + slope * rise


@Y_2.mistake(
    "balance with the wrong sign",
    "Your gas gains solute as it rises. In an absorber, is the gas richer below a stage or above "
    "it?",
)
def _(Y_1: float, slope: float, rise: float) -> float:
    return Y_1 - slope * rise


@Y_2.mistake(
    "change for value",
    "That is the solute that the gas loses on the stage. How much does it still hold when it "
    "leaves?",
)
def _(slope: float, rise: float) -> float:
    return slope * rise


@Y_2.mistake(
    "fractions in the balance",
    "You have put mole fractions with solute-free flows. Which compositions go with those flows?",
)
def _(y_1: float, slope: float, X_1: float, X_0: float) -> Value:
    return y_1 + slope * (to_fraction(X_1) - to_fraction(X_0))


@Y_2.mistake(
    "equilibrium for balance",
    "You have gone to the equilibrium line. $Y_2$ and $X_1$ pass between two stages: what links "
    "them?",
)
def _(m: float, X_1: float) -> float:
    return m * X_1


@problem.step("the mole fraction $y_2$ of the gas that leaves stage 2")
def y_2(Y_2: float) -> float:
    return Y_2 / (1 + Y_2)


@problem.step("the mole fraction $x_2$ of the liquid that leaves with it")
def x_2(y_2: float, m: float) -> float:
    return y_2 / m


@problem.number(
    "What is $X_2$?",
    sensible=(0.03, 0.12),
    possible=lambda X_0: (X_0, math.inf),
    hints=["Which gas leaves stage 2? The liquid is in equilibrium with it."],
)
def X_2(x_2: float) -> float:
    return x_2 / (1 - x_2)


across_wrongly(X_2, "Y_2")


@X_2.mistake(
    "the same step twice",
    "You have added the top stage's rise in $X$ once more. Are the steps of a staircase all alike? "
    "What sets the liquid that leaves stage 2?",
    slight=True,
)
def _(X_1: float, rise: float) -> float:
    return X_1 + rise


@X_2.mistake(
    "liquid of the stage above",
    "That is the liquid that leaves stage 1, and passes $Y_2$. Which liquid is in equilibrium with "
    "$Y_2$?",
)
def _(X_1: float) -> float:
    return X_1


@X_2.mistake(
    "one stage too far",
    "That is the liquid that leaves stage 3. A stream takes the number of the stage that it "
    "leaves: which gas leaves stage 2?",
)
def _(Y_1: float, slope: float, Y_2: float, m: float, X_0: float) -> float:
    return across(Y_1 + slope * (across(Y_2, m) - X_0), m)
