"""Design a benzene washer."""

from mtlab.chapters.common.equations import to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import washing
from .shared import (
    BY_EYE,
    FLOW,
    SLOPE_UPSIDE_DOWN,
    add_the_entering_ratio,
    left_for_removed,
    tangent,
)

problem = Problem(
    "lines_wash_oil",
    "Design a benzene washer",
    """
    A counter-current absorber must recover [[recovery:%]] of the benzene from [[gas]] of gas,
    benzene included, with $y_\\mathrm{in}$ = [[y_in]]. The wash oil comes back from its stripper
    with $x_\\mathrm{in}$ = [[x_in]]. Raoult's law gives $y^* = m x$ with $m$ = [[m]]. The oil does
    not evaporate, and the temperature is the same throughout.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.94, 0.97, 0.01),
        "gas": draw.between(150, 250, 10, FLOW),
        "y_in": draw.between(0.036, 0.046, 0.002),
        "x_in": draw.between(0.002, 0.005, 0.001),
        "m": draw.between(0.11, 0.14, 0.005),
        "multiple": draw.between(1.3, 1.7, 0.05),
    }


Y_in = add_the_entering_ratio(problem)


@Y_in.mistake(
    "fractions for ratios",
    "You have started from the mole fraction $y_\\mathrm{in}$. How much benzene enters with each "
    "mole of carrier?",
)
def _(y_in: float) -> float:
    return y_in


@problem.number(
    "What is the mole ratio of the leaving gas, $Y_\\mathrm{out}$?",
    sensible=(0.001, 0.003),
    possible=lambda Y_in, x_in, m: (to_ratio(m * x_in), Y_in),
    hints=["The carrier gas is the same at both ends, so the recovery applies to the mole ratio."],
)
def Y_out(Y_in: float, recovery: float) -> float:
    return (1 - recovery) * Y_in


left_for_removed(Y_out)


@Y_out.mistake(
    "outlet taken as at equilibrium",
    "That gas is in equilibrium with the entering oil, the best that could be done. What does the "
    "duty ask for?",
)
def _(x_in: float, m: float) -> Value:
    return to_ratio(m * x_in)


washing.add_the_carrier(problem, close=True)


@problem.step("the slope of the line that just touches the curve", tolerance=BY_EYE)
def slope(y_in: float, Y_out: float, x_in: float, m: float) -> float:
    return tangent(m, (to_ratio(x_in), Y_out), to_ratio(y_in / m))


@slope.mistake("operating line's slope upside down", SLOPE_UPSIDE_DOWN)
def _(slope: float) -> float:
    return 1 / slope


@problem.number(
    "What is the least flow of benzene-free oil, $L_{s,\\mathrm{min}}$?",
    FLOW,
    sensible=(12, 35),
    tolerance=BY_EYE,
    hints=[
        "Plot the equilibrium curve in mole ratios before you use any formula.",
        "Swing the line about the top of the column until it first touches the curve.",
        "Draw chords from the top of the column to points of the curve. Which sets the minimum?",
    ],
)
def least_oil(carrier: Value, slope: float) -> Value:
    return carrier * slope


washing.add_wrong_minima(least_oil, close=True)
washing.ask_for_the_rich_oil(problem, close=True)
