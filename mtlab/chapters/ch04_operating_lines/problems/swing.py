"""Swing the line to a tangent pinch."""

from mtlab.chapters.common.equations import to_ratio
from mtlab.homework import Draw, Givens, Paper, Problem
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from . import shared, washing
from .shared import BY_EYE, FLOW

problem = Problem(
    "lines_swing",
    "Swing the line to its pinch",
    """
    A counter-current washer must recover [[recovery:%]] of the hexane from [[gas]] of vent gas,
    hexane included, with $y_\\mathrm{in}$ = [[y_in]]. The oil comes back from its stripper with
    $x_\\mathrm{in}$ = [[x_in]], and does not evaporate. Raoult's law gives $y^* = m x$ with
    $m$ = [[m]], which the graph paper shows in mole ratios.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.92, 0.93, 0.005),
        "gas": draw.between(100, 180, 10, FLOW),
        "y_in": draw.between(0.074, 0.082, 0.002),
        "x_in": draw.between(0.018, 0.022, 0.001),
        "m": draw.between(0.18, 0.2, 0.005),
        "multiple": draw.between(1.15, 1.25, 0.05),
    }


def sheet(m: float, y_in: float) -> Paper:
    return Paper.of(shared.in_ratios(m), y=to_ratio(y_in), labels=("X", "Y"))


@problem.drawing(
    "Draw the operating line for the least oil, from the top of the column to the bottom.",
    sheet,
    points=2,
    hints=[
        "The duty fixes one end of the line, and the level of the other. Work them out as ratios.",
        "Swing the line about its fixed end. No part of it may pass under the curve.",
    ],
)
def limit(m: float, y_in: float, x_in: float, recovery: float) -> Task:
    top = to_ratio(x_in), (1 - recovery) * to_ratio(y_in)
    return sheet(m, y_in).limiting_line(top, y=to_ratio(y_in))


washing.add_the_carrier(problem)


@problem.step("the leaving gas's mole ratio, $Y_\\mathrm{out}$")
def Y_out(y_in: float, recovery: float) -> Value:
    return (1 - recovery) * to_ratio(y_in)


@problem.step("the slope of your line", tolerance=BY_EYE)
def slope(limit: Drawn) -> float:
    return limit.slope


@slope.mistake("operating line's slope upside down", shared.SLOPE_UPSIDE_DOWN)
def _(limit: Drawn) -> float:
    return 1 / limit.slope


@problem.number(
    "From your drawing, what is the least flow of hexane-free oil, $L_{s,\\mathrm{min}}$?",
    FLOW,
    sensible=(12, 32),
    tolerance=BY_EYE,
    hints=["Take the rise over the run from the axes, not from the squares. What is that slope?"],
)
def least_oil(carrier: Value, slope: float) -> Value:
    return carrier * slope


washing.add_wrong_minima(least_oil)
washing.ask_for_the_rich_oil(problem)
