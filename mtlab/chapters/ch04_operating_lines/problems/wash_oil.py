"""Design a benzene washer."""

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLOW, end_pinch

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


@problem.number(
    "What is the mole ratio of the leaving gas, $Y_\\mathrm{out}$?",
    sensible=(0.001, 0.003),
    hints=["The carrier gas is the same at both ends, so the recovery applies to the mole ratio."],
)
def Y_out(y_in: float, recovery: float) -> float:
    return (1 - recovery) * to_ratio(y_in)


@Y_out.mistake(
    "fractions for ratios",
    "You have started from the mole fraction $y_\\mathrm{in}$. How much benzene enters with each "
    "mole of carrier?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


def _absorbed(gas: Value, y_in: float, Y_out: float) -> Value:
    return gas * (y_in - (1 - y_in) * Y_out)


@problem.number(
    "What is the least flow of benzene-free oil, $L_{s,\\mathrm{min}}$?",
    FLOW,
    sensible=(12, 35),
    tolerance=0.02,
    hints=[
        "Plot the equilibrium curve in mole ratios before you use any formula.",
        "Swing the line about the top of the column until it first touches the curve.",
        "Draw chords from the top of the column to points of the curve. Which sets the minimum?",
    ],
)
def least_oil(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    duty = {"gas": gas.m_as(FLOW), "y_in": y_in, "y_out": to_fraction(Y_out), "x_in": x_in}
    return Q(mt.absorber(mt.Henry(m=m), **duty, times_minimum=2).minimum, FLOW)


@least_oil.mistake(
    "missed tangent pinch",
    "That is the minimum if the pinch were at the rich end. Plot the curve in mole ratios: where "
    "does the line touch first?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return end_pinch(_absorbed(gas, y_in, Y_out), y_in / m, x_in)


@least_oil.mistake(
    "fractions for ratios",
    "That is a balance in mole fractions, with both lines straight. The gas is lean, but how rich "
    "would oil in equilibrium with it be?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return gas * (1 - y_in) * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)


@least_oil.mistake(
    "fractions for ratios, with the total flow",
    "That is a balance in mole fractions and total flows, which takes those flows as constant. "
    "How much does the oil swell as it takes up benzene?",
)
def _(gas: Value, y_in: float, Y_out: float, x_in: float, m: float) -> Value:
    return gas * (y_in - to_fraction(Y_out)) / (y_in / m - x_in)


@problem.number(
    "The washer runs at [[multiple]] times that flow. What is $x_\\mathrm{out}$?",
    sensible=(0.12, 0.3),
    hints=["Close the balance over the whole column in mole ratios, then convert."],
)
def x_out(
    gas: Value, y_in: float, Y_out: float, x_in: float, least_oil: Value, multiple: float
) -> Value:
    return to_fraction(to_ratio(x_in) + _absorbed(gas, y_in, Y_out) / (multiple * least_oil))


mistakes.ratio_for_fraction(x_out)


@x_out.mistake(
    "outlet taken as saturated",
    "That oil is in equilibrium with the entering gas. Does the operating line end on the curve?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m
