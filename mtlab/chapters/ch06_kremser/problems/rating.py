"""Rate an absorber."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    CLEAN,
    ENDLESS,
    EXPONENT,
    FLOOR_OVER_M,
    INVERTED,
    ONE_FLOOR,
    ONE_STAGE,
    PARALLEL,
    SHARES_SWAPPED,
    X_FOR_FLOOR,
    slope_mistakes,
)

problem = Problem(
    "kremser_rating",
    "Rate an absorber",
    """
    A tower of [[stages]] ideal stages treats [[gas]] of gas, with $y_\\mathrm{in}$ = [[y_in]].
    It is fed [[liquid]] of solvent with $x_\\mathrm{in}$ = [[x_in]]. Equilibrium is $y^* = mx$
    with $m$ = [[m]]. Take the flows as constant.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "stages": draw.between(3, 4, 1),
        "gas": draw.between(96, 104, 2, "kmol/h"),
        "y_in": draw.between(0.010, 0.020, 0.001),
        "liquid": draw.between(200, 220, 5, "kmol/h"),
        "x_in": draw.between(0.0002, 0.0005, 0.0001),
        "m": draw.between(1.55, 1.7, 0.05),
    }


@problem.number(
    "What is the absorption factor?",
    sensible=(1.1, 1.5),
    hints=["It compares the slopes of the operating line and the equilibrium line."],
)
def factor(liquid: Value, m: float, gas: Value) -> Value:
    return liquid / (m * gas)


mistakes.upside_down(factor, "A for 1/A", INVERTED)
slope_mistakes(factor)


@factor.mistake(
    "flows swapped",
    "Your two flows have changed places. Should more solvent raise the factor, or lower it?",
)
def _(gas: Value, m: float, liquid: Value) -> Value:
    return gas / (m * liquid)


@problem.step("the power of $A$ in Kremser's equation")
def power(factor: float, stages: float) -> Value:
    return factor ** (stages + 1)


@power.mistake("N for N + 1", EXPONENT)
def _(factor: float, stages: float) -> Value:
    return factor**stages


@power.mistake("N + 2 for N + 1", EXPONENT)
def _(factor: float, stages: float) -> Value:
    return factor ** (stages + 2)


@power.mistake(
    "exponent not bracketed",
    "You have raised $A$ to the power $N$, and then added 1. Is the 1 part of the exponent?",
    slight=True,
)
def _(factor: float, stages: float) -> Value:
    return factor**stages + 1


@power.mistake(
    "product for power",
    "You have multiplied $A$ by $N + 1$. Is that a factor, or an exponent?",
    slight=True,
)
def _(factor: float, stages: float) -> float:
    return factor * (stages + 1)


@problem.number(
    "What share $f$ of the most that could be transferred does the tower transfer?",
    sensible=(0.75, 0.95),
    possible=(0, 1),
    hints=["The stages are known, so use the rating form of Kremser's equation."],
)
def share(stages: float, factor: float, power: float) -> float:
    return stages / (stages + 1) if factor == 1 else (power - factor) / (power - 1)


@share.mistake("A for 1/A", INVERTED)
def _(factor: float, stages: float) -> float:
    return kremser_share(1 / factor, stages)


@share.mistake("φ for f", "That is the share left behind. How much is transferred?")
def _(share: float) -> float:
    return 1 - share


@share.mistake("form for a factor of 1", PARALLEL)
def _(stages: float) -> float:
    return stages / (stages + 1)


@share.mistake("a single stage", ONE_STAGE)
def _(factor: float) -> float:
    return kremser_share(factor, 1)


@share.mistake(
    "no back-pressure",
    "You have each stage divide what is left by $A$, as if the liquid stayed clean. What is below "
    "the line in Kremser's equation?",
)
def _(factor: float, stages: float) -> Value:
    return 1 - factor**-stages


@share.mistake(
    "fresh solvent on every stage",
    "That feeds all the solvent, fresh, to every stage. Where does each stage get its liquid in a "
    "counter-current tower?",
)
def _(factor: float, stages: float) -> Value:
    return 1 - (1 + factor) ** -stages


@share.mistake(
    "recovery for f",
    "That is the share of all the entering solute. With this solvent, could the gas lose all of "
    "it?",
    slight=True,
)
def _(share: float, m: float, x_in: float, y_in: float) -> float:
    return share * (1 - m * x_in / y_in)


@problem.step("the gas in equilibrium with the entering solvent")
def floor(m: float, x_in: float) -> float:
    return m * x_in


@floor.mistake("solvent taken as clean", CLEAN)
def _() -> float:
    return 0


@floor.mistake("x for y*", X_FOR_FLOOR, slight=True)
def _(x_in: float) -> float:
    return x_in


@floor.mistake("1/m for m", FLOOR_OVER_M)
def _(x_in: float, m: float) -> float:
    return x_in / m


@problem.step("the most that $y$ could fall")
def most(y_in: float, floor: float) -> float:
    return y_in - floor


@problem.number(
    "What is $y_\\mathrm{out}$?",
    sensible=(0.0008, 0.006),
    possible=lambda y_in, x_in, m: (m * x_in, y_in),
    tolerance=0.02,
    hints=["Write down the definition of $f$. Only one thing in it is unknown."],
)
def outlet(y_in: float, share: float, most: float) -> float:
    return y_in - share * most


@outlet.mistake("f for φ", SHARES_SWAPPED)
def _(floor: float, share: float, most: float) -> float:
    return floor + share * most


@outlet.mistake("change for value", "That is the fall in $y$. What is left in the gas?")
def _(share: float, most: float) -> float:
    return share * most


@outlet.mistake(
    "absorbed for left",
    "That is $f$ times the entering gas. Is $f$ the share that stays in the gas, or the share that "
    "leaves it?",
)
def _(share: float, y_in: float) -> float:
    return share * y_in


@outlet.mistake(
    "floor not added back",
    "That is how far the leaving gas is above $mx_\\mathrm{in}$. What is the gas itself?",
)
def _(share: float, most: float) -> float:
    return (1 - share) * most


@outlet.mistake("floor at one end only", ONE_FLOOR, slight=True)
def _(floor: float, share: float, y_in: float) -> float:
    return floor + (1 - share) * y_in


@outlet.mistake("limit of endless stages", ENDLESS)
def _(floor: float) -> float:
    return floor


@outlet.mistake("liquid for gas", "That is the liquid that leaves. Which stream is asked for?")
def _(x_in: float, gas: Value, liquid: Value, share: float, most: float) -> Value:
    return x_in + gas / liquid * share * most
