"""The least stripping gas."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import stripping
from .shared import (
    ALL_REMOVED,
    BY_EYE,
    FLOW,
    FRACTIONS,
    SLOPE_UPSIDE_DOWN,
    TOTAL_FLOW,
    chord,
    tangent,
)

problem = Problem(
    "lines_stripper",
    "The least stripping gas",
    """
    A counter-current stripper takes in [[liquid]] of oil, solute included, with $x_\\mathrm{in}$ =
    [[x_in]]. Clean nitrogen must strip [[recovery:%]] of the solute. Equilibrium is $y^* = m x$
    with $m$ = [[m]], and the oil does not evaporate.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "liquid": draw.between(40, 80, 2, FLOW),
        "x_in": draw.between(0.12, 0.15, 0.01),
        "recovery": draw.between(0.94, 0.98, 0.01),
        "m": draw.choice([0.4, 0.45, 0.5, 0.55, 2.8, 3.0, 3.2, 3.4]),
        "multiple": draw.between(1.3, 1.6, 0.05),
    }


@problem.choice(
    "As the gas flow is cut, where does the operating line first touch the equilibrium curve?",
    {
        "top": "Plot the curve in mole ratios, and draw the line from the bottom of the column to "
        "the curve at $X_\\mathrm{in}$. Does it stay under the curve all the way?",
        "tangent": "A tangent needs a curve that bends towards the line. Plot this one in mole "
        "ratios: which way does it bend?",
        "bottom": "The duty pins that end of the line. Does cutting the gas move it at all?",
    },
    hints=[
        "A stripper's line lies under the curve, and swings up about its lean end.",
        "The line $y^* = m x$ bends in mole ratios. Plot it as far as $X_\\mathrm{in}$.",
    ],
)
def pinch(m: float) -> str:
    return "tangent" if m > 1 else "top"


stripping.add_the_oil(problem)


@problem.step("the slope of the line that just touches the curve", tolerance=BY_EYE)
def slope(pinch: str, X_in: float, X_out: float, m: float) -> float:
    return (chord if pinch == "top" else tangent)(m, (X_out, 0), X_in)


@slope.mistake("operating line's slope upside down", SLOPE_UPSIDE_DOWN)
def _(slope: float) -> float:
    return 1 / slope


@problem.number(
    "What is the least flow of nitrogen?",
    FLOW,
    sensible=(7, 220),
    tolerance=BY_EYE,
    hints=[
        "Draw chords from $(X_\\mathrm{out}, 0)$ to the curve, as far as $X_\\mathrm{in}$.",
        "The line must stay under them all. Its slope is $L_s/G_s$.",
    ],
)
def least_gas(oil: Value, slope: float) -> Value:
    return oil / slope


stripping.add_wrong_minima(least_gas, close=True)


# For m below 1 this is the right method.
@least_gas.mistake(
    "missed tangent pinch",
    "That is the minimum if the pinch were at the top. Plot the curve in mole ratios: does that "
    "line stay under it all the way?",
    slight=True,
)
def _(oil: Value, X_in: float, X_out: float, m: float) -> Value:
    return oil / chord(m, (X_out, 0), X_in)


@least_gas.mistake(
    "actual for minimum flow", "That is the flow at which the stripper runs. What is the least?"
)
def _(least_gas: Value, multiple: float) -> Value:
    return least_gas * multiple


@problem.step("the solute stripped", FLOW)
def stripped(liquid: Value, x_in: float, recovery: float) -> Value:
    return liquid * x_in * recovery


@stripped.mistake("total for solute-free flow", TOTAL_FLOW)
def _(liquid: Value, X_in: float, recovery: float) -> Value:
    return liquid * X_in * recovery


@stripped.mistake("fractions for ratios", FRACTIONS)
def _(oil: Value, x_in: float, recovery: float) -> Value:
    return oil * x_in * recovery


@stripped.mistake("complete recovery", ALL_REMOVED, slight=True)
def _(liquid: Value, x_in: float) -> Value:
    return liquid * x_in


@problem.step("the nitrogen that flows", FLOW)
def nitrogen(least_gas: Value, multiple: float) -> Value:
    return multiple * least_gas


@nitrogen.mistake("minimum for actual flow", "That is the least flow. How much gas really flows?")
def _(least_gas: Value) -> Value:
    return least_gas


@problem.step("the leaving gas's mole ratio, $Y_\\mathrm{out}$")
def Y_out(stripped: Value, nitrogen: Value) -> Value:
    return stripped / nitrogen


@problem.number(
    "The stripper runs at [[multiple]] times that flow. What is the mole fraction "
    "$y_\\mathrm{out}$?",
    sensible=(0.025, 0.4),
    possible=lambda m, x_in: (0, m * x_in),
    hints=["How many kmol/h of solute does the nitrogen carry away?"],
)
def rich_gas(Y_out: float) -> Value:
    return to_fraction(Y_out)


mistakes.ratio_for_fraction(rich_gas)


@rich_gas.mistake(
    "outlet taken as saturated",
    "That gas is in equilibrium with the entering oil. Does the operating line end on the curve?",
)
def _(m: float, x_in: float) -> float:
    return m * x_in


@rich_gas.mistake(
    "saturation over the multiple",
    "You have divided the saturated gas's mole fraction by the multiple. What does the balance "
    "give, in mole ratios?",
    slight=True,
)
def _(m: float, x_in: float, multiple: float) -> float:
    return m * x_in / multiple
