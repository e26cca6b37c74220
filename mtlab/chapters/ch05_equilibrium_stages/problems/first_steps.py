"""The first steps."""

from mtlab.chapters.common.equations import across
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import STRAIGHT, UPSIDE_DOWN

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


@problem.number(
    "What is $X_1$, the mole ratio of the liquid that leaves the top stage?",
    sensible=(0.02, 0.05),
    hints=[
        "How are the two streams that leave an ideal stage related?",
        "Turn $Y_1$ into a fraction, use $m$, and turn the result back into a ratio.",
    ],
)
def X_1(Y_1: float, m: float) -> float:
    return across(Y_1, m)


@X_1.mistake("ratios for fractions", STRAIGHT)
def _(Y_1: float, m: float) -> float:
    return Y_1 / m


@X_1.mistake("fractions for ratios", "That is the mole fraction $x_1$. What is its mole ratio?")
def _(Y_1: float, m: float) -> float:
    return Y_1 / (1 + Y_1) / m


@X_1.mistake("m for 1/m", "You have multiplied by $m$. In $y^* = mx$, which one do you know?")
def _(Y_1: float, m: float) -> float:
    return across(Y_1, 1 / m)


@problem.number(
    "What is $Y_2$, the mole ratio of the gas that rises into the top stage?",
    sensible=(0.09, 0.25),
    hints=["Balance the solute round the top stage: two streams enter it, and two leave."],
)
def Y_2(Y_1: float, X_0: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + solvent / carrier * (X_1 - X_0)


@Y_2.mistake("operating line's slope upside down", UPSIDE_DOWN)
def _(Y_1: float, X_0: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + carrier / solvent * (X_1 - X_0)


@Y_2.mistake(
    "solvent taken as clean",
    "That credits the stage with all the solute in its liquid. Did all of it come from the gas?",
)
def _(Y_1: float, X_1: float, carrier: Value, solvent: Value) -> Value:
    return Y_1 + solvent / carrier * X_1


@problem.number(
    "What is $X_2$?",
    sensible=(0.03, 0.12),
    hints=["Which gas leaves stage 2? The liquid is in equilibrium with it."],
)
def X_2(Y_2: float, m: float) -> float:
    return across(Y_2, m)


@X_2.mistake("ratios for fractions", STRAIGHT)
def _(Y_2: float, m: float) -> float:
    return Y_2 / m
