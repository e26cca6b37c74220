"""Rate an absorber."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import CLEAN, EXPONENT, INVERTED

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
def factor(gas: Value, liquid: Value, m: float) -> Value:
    return liquid / (m * gas)


mistakes.upside_down(factor, "A for 1/A", INVERTED)


@factor.mistake(
    "L/G for A", "That is the operating line's slope. Which other slope is it compared with?"
)
def _(gas: Value, liquid: Value) -> Value:
    return liquid / gas


@problem.number(
    "What share $f$ of the most that could be transferred does the tower transfer?",
    sensible=(0.75, 0.95),
    hints=["The stages are known, so use the rating form of Kremser's equation."],
)
def share(factor: float, stages: int) -> float:
    return kremser_share(factor, stages)


@share.mistake("A for 1/A", INVERTED)
def _(factor: float, stages: int) -> float:
    return kremser_share(1 / factor, stages)


@share.mistake("N for N + 1", EXPONENT)
def _(factor: float, stages: int) -> float:
    return kremser_share(factor, stages - 1)


@share.mistake("φ for f", "That is the share left behind. How much is transferred?")
def _(share: float) -> float:
    return 1 - share


@problem.number(
    "What is $y_\\mathrm{out}$?",
    sensible=(0.0008, 0.006),
    tolerance=0.02,
    hints=["Write down the definition of $f$. Only one thing in it is unknown."],
)
def outlet(share: float, y_in: float, x_in: float, m: float) -> float:
    return y_in - share * (y_in - m * x_in)


@outlet.mistake("solvent taken as clean", CLEAN)
def _(share: float, y_in: float) -> float:
    return (1 - share) * y_in
