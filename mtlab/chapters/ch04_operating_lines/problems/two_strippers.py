"""A stripper's line, in counter-current and in co-current flow."""

import math

from mtlab import Q
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from . import shared, stripping
from .shared import BY_EYE, FLOW

problem = Problem(
    "lines_two_strippers",
    "A stripper, both ways round",
    """
    Clean nitrogen is to strip [[recovery:%]] of the solute from [[liquid]] of oil, solute included,
    with $x_\\mathrm{in}$ = [[x_in]]. The oil does not evaporate. Equilibrium is $y^* = m x$ with
    $m$ = [[m]], which the graph paper shows in mole ratios. The blower gives [[gas]] of nitrogen.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    liquid, m = draw.between(40, 80, 2), draw.between(0.4, 0.55, 0.05)
    return {
        "recovery": draw.between(0.84, 0.9, 0.01),
        "liquid": Q(liquid, FLOW),
        "x_in": draw.between(0.22, 0.26, 0.01),
        "m": m,
        "gas": Q(rounded(draw.between(1.25, 1.5, 0.05) * liquid / m, 2), FLOW),
    }


def sheet(m: float, x_in: float) -> Paper:
    return Paper.of(shared.in_ratios(m), x=to_ratio(x_in), labels=("X", "Y"))


@problem.drawing(
    "Draw the counter-current operating line for the least nitrogen that could meet the duty.",
    sheet,
    points=2,
    hints=[
        "In a stripper the duty fixes the bottom of the column. Which two streams pass there?",
        "The line lies under the curve, and less gas makes it steeper. Where does it first touch?",
    ],
)
def limit(m: float, x_in: float, recovery: float) -> Task:
    return sheet(m, x_in).limiting_line(((1 - recovery) * to_ratio(x_in), 0), x=to_ratio(x_in))


stripping.add_the_oil(problem)


@problem.step("the slope of your line", tolerance=BY_EYE)
def slope(limit: Drawn, X_in: float, X_out: float) -> float:
    return limit.y_at(X_in) / (X_in - X_out)


@slope.also("between any two of its points")
def _(limit: Drawn) -> float:
    return limit.slope


@slope.mistake("operating line's slope upside down", shared.SLOPE_UPSIDE_DOWN)
def _(limit: Drawn) -> float:
    return 1 / limit.slope


@slope.mistake(
    "line through the origin",
    "You have taken the slope from the origin. Where does the line start?",
)
def _(m: float, X_in: float) -> float:
    return shared.chord(m, (0, 0), X_in)


@problem.number(
    "From your drawing, what is that least flow of nitrogen?",
    FLOW,
    sensible=(45, 180),
    tolerance=BY_EYE,
    hints=["A stripper's line has the same slope as an absorber's, $L_s/G_s$."],
)
def least_gas(oil: Value, slope: float) -> Value:
    return oil / slope


stripping.add_wrong_minima(least_gas)


@problem.drawing(
    "By mistake the blower is piped to the top, so that all of its nitrogen flows down with the "
    "oil. Draw the operating line, as far as it could go in an endless column.",
    sheet,
    points=2,
    hints=["Both streams now enter at one end. As the oil gets leaner, what does the gas do?"],
)
def together(m: float, x_in: float, liquid: Value, gas: Value) -> Task:
    return sheet(m, x_in).cocurrent_line((to_ratio(x_in), 0), -liquid * (1 - x_in) / gas)


@together.mistake("total for solute-free flow", shared.TOTAL_FLOW)
def _(m: float, x_in: float, liquid: Value, gas: Value) -> Task:
    return sheet(m, x_in).cocurrent_line((to_ratio(x_in), 0), -liquid / gas)


def _meets(m: float, X_start: float, steepness: Value) -> float:
    """The X at which a line that rises leftwards from (X_start, 0) meets y = m x."""
    b, linear = 1 - m, 1 + m / float(steepness) - (1 - m) * X_start
    return (math.sqrt(linear**2 + 4 * b * X_start) - linear) / (2 * b)


@problem.step("the oil's mole ratio where that line meets the curve", tolerance=0.03)
def X_end(together: Drawn, m: float) -> float:
    return _meets(m, together.x_at(0), -together.slope)


@X_end.mistake("total for solute-free flow", shared.TOTAL_FLOW)
def _(m: float, X_in: float, liquid: Value, gas: Value) -> float:
    return _meets(m, X_in, liquid / gas)


@X_end.mistake("operating line's slope upside down", shared.SLOPE_UPSIDE_DOWN)
def _(m: float, X_in: float, oil: Value, gas: Value) -> float:
    return _meets(m, X_in, gas / oil)


@X_end.mistake("least for actual flow", "You have used the least flow. What does the blower give?")
def _(m: float, X_in: float, oil: Value, least_gas: Value) -> float:
    return _meets(m, X_in, oil / least_gas)


@problem.number(
    "What share of the solute could it strip then, at best?",
    sensible=(0.55, 0.7),
    tolerance=0.025,
    possible=(0, 1),
    hints=["The solute-free oil is the same at both ends, so compare the two mole ratios."],
)
def share(X_in: float, X_end: float) -> float:
    return 1 - X_end / X_in


@share.mistake("left for removed", shared.LEFT_FOR_REMOVED)
def _(share: float) -> float:
    return 1 - share


@share.mistake(
    "fractions for ratios",
    "You have compared mole fractions, as if as much liquid left as entered. Which flow stays the "
    "same?",
)
def _(x_in: float, X_end: float) -> Value:
    return 1 - to_fraction(X_end) / x_in


@share.mistake(
    "counter-current for co-current",
    "That needs the leaving oil to meet clean gas. Which gas does it meet now?",
)
def _() -> float:
    return 1.0


@share.mistake("the duty for the limit", "That is the duty. Where does your falling line stop?")
def _(recovery: float) -> float:
    return recovery


@share.mistake(
    "the dilute formula",
    "That is $S/(1 + S)$ with the total flows, which holds for dilute streams. Is this oil dilute?",
)
def _(liquid: Value, gas: Value, m: float) -> Value:
    return m * gas / (liquid + m * gas)


@share.mistake(
    "curve taken as Y = m X",
    "You have taken $Y^* = m X$. Is the curve on your paper straight?",
    slight=True,
)
def _(oil: Value, gas: Value, m: float) -> Value:
    return m * gas / (oil + m * gas)
