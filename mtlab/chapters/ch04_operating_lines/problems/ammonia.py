"""An operating line over measured data."""

from collections.abc import Sequence
from functools import cache

import numpy as np

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common.equations import to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from . import shared, washing
from .shared import FLOW

Row = Sequence[float]

problem = Problem(
    "lines_ammonia",
    "An operating line over measured data",
    """
    A counter-current absorber, cooled to 20 °C, takes [[recovery:%]] of the ammonia from [[gas]] of
    gas, ammonia included, with $y_\\mathrm{in}$ = [[y_in]]. It is fed with $L_s$ = [[water]] of
    water, which brings some ammonia with it: $x_\\mathrm{in}$ = [[x_in]]. These are the measured
    solubilities, as mole fractions (Coulson and Richardson, *Chemical Engineering*, vol. 2, Example
    12.5). The graph paper shows them as mole ratios.

    | $x$ | [[x_table:|]] |
    | --- | --- | --- | --- | --- | --- | --- | --- | --- |
    | $y^*$ | [[y_table:|]] |
    """,
)


@cache
def _table() -> list[list[float]]:
    return [list(map(rounded, row)) for row in mt.solubility("NH3", Q(293, "K")).points]


@problem.numbers
def _(draw: Draw) -> Givens:
    gas = draw.between(80, 140, 10)
    return {
        "recovery": draw.between(0.82, 0.86, 0.01),
        "gas": Q(gas, FLOW),
        "y_in": draw.between(0.11, 0.125, 0.005),
        "water": Q(rounded(gas * draw.between(1.1, 1.4, 0.05), 2), FLOW),
        "x_in": draw.between(0.009, 0.012, 0.001),
        "x_table": _table()[0],
        "y_table": _table()[1],
    }


washing.add_the_carrier(problem)
shared.add_the_entering_ratio(problem)


@problem.step("the ammonia absorbed", FLOW)
def absorbed(carrier: Value, Y_in: float, recovery: float) -> Value:
    return carrier * Y_in * recovery


@absorbed.mistake("fractions for ratios", shared.FRACTIONS)
def _(carrier: Value, y_in: float, recovery: float) -> Value:
    return carrier * y_in * recovery


@absorbed.mistake("left for removed", shared.LEFT_FOR_REMOVED)
def _(carrier: Value, Y_in: float, recovery: float) -> Value:
    return carrier * Y_in * (1 - recovery)


@absorbed.mistake("complete recovery", shared.ALL_REMOVED)
def _(carrier: Value, Y_in: float) -> Value:
    return carrier * Y_in


@problem.number(
    "What is the mole ratio of the leaving liquid, $X_\\mathrm{out}$?",
    sensible=(0.06, 0.12),
    tolerance=0.015,
    possible=lambda x_in, X_star: (x_in, X_star),
    hints=["How much ammonia is absorbed, and what does that add to each mole of water?"],
)
def X_out(x_in: float, absorbed: Value, water: Value) -> Value:
    return to_ratio(x_in) + absorbed / water


@X_out.mistake("loaded solvent taken as clean", shared.TAKEN_AS_CLEAN)
def _(absorbed: Value, water: Value) -> Value:
    return absorbed / water


@X_out.mistake("fraction for ratio", "That is the mole fraction. Which is asked for?")
def _(X_out: float) -> Value:
    return to_fraction(X_out)


@X_out.mistake(
    "outlet taken as saturated",
    "That liquid is in equilibrium with the entering gas. Does the line have to end on the curve?",
)
def _(X_star: float) -> float:
    return X_star


@X_out.mistake("operating line's slope upside down", shared.SLOPE_UPSIDE_DOWN)
def _(x_in: float, Y_in: float, recovery: float, water: Value, carrier: Value) -> Value:
    return to_ratio(x_in) + water / carrier * recovery * Y_in


def sheet(x_table: Row, y_table: Row) -> Paper:
    ratios = to_ratio(np.array([x_table, y_table]))
    return Paper.of(tuple(ratios), x=(0, 0.16), y=(0, 0.16), labels=("X", "Y"))


@problem.drawing(
    "Draw the operating line, from the top of the column to the bottom.",
    sheet,
    points=2,
    hints=["Each end is a gas and a liquid that pass each other. Which two are at the top?"],
)
def line(
    x_table: Row, y_table: Row, x_in: float, y_in: float, recovery: float, X_out: float
) -> Task:
    top = to_ratio(x_in), (1 - recovery) * to_ratio(y_in)
    return sheet(x_table, y_table).operating_line(top, (X_out, to_ratio(y_in)))


@line.mistake("fractions for ratios", "Your gas is in mole fractions. What do the axes show?")
def _(x_table: Row, y_table: Row, x_in: float, y_in: float, recovery: float, X_out: float) -> Task:
    return sheet(x_table, y_table).operating_line((x_in, (1 - recovery) * y_in), (X_out, y_in))


@problem.step("the saturated liquid's mole ratio, $X^*$", tolerance=0.03)
def X_star(x_table: Row, y_table: Row, y_in: float) -> Value:
    return to_ratio(np.interp(y_in, y_table, x_table))


@X_star.mistake("x* for X*", "You have left $x^*$ as a mole fraction. What does the balance need?")
def _(X_star: float) -> Value:
    return to_fraction(X_star)


@X_star.mistake(
    "curve taken as straight",
    "You have carried on the slope of the table's first step. Is the curve that flat at the rich "
    "end?",
)
def _(x_table: Row, y_table: Row, y_in: float) -> Value:
    return to_ratio(y_in * x_table[1] / y_table[1])


@X_star.mistake(
    "table read as ratios",
    "You have looked up $Y_\\mathrm{in}$ in a table of mole fractions. Which number belongs there?",
)
def _(x_table: Row, y_table: Row, Y_in: float) -> Value:
    return to_ratio(np.interp(Y_in, y_table, x_table))


@problem.number(
    "What is the least $L_s$, in kmol/h, that could meet the duty?",
    FLOW,
    sensible=(50, 140),
    tolerance=0.03,
    hints=["Swing your line about the top of the column. Where does it first touch the curve?"],
)
def least_water(absorbed: Value, X_star: float, x_in: float) -> Value:
    return absorbed / (X_star - to_ratio(x_in))


@least_water.mistake("loaded solvent taken as clean", shared.TAKEN_AS_CLEAN)
def _(absorbed: Value, X_star: float) -> Value:
    return absorbed / X_star


@least_water.mistake(
    "actual for minimum flow",
    "That is the flow that it has now. How rich could the water leave, at most?",
)
def _(water: Value) -> Value:
    return water


@problem.step("the leaving gas's mole fraction, $y_\\mathrm{out}$")
def y_out(y_in: float, recovery: float) -> Value:
    return to_fraction((1 - recovery) * to_ratio(y_in))


@y_out.mistake(
    "recovery applied to the fraction",
    "You have found $y_\\mathrm{out}$ as if as much gas left as entered. To which measure of "
    "composition does a recovery apply?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in


@problem.number(
    "The water is recycled, and its ammonia creeps up. Above what $x_\\mathrm{in}$ could no flow "
    "of it meet the duty, however tall the column?",
    sensible=(0.018, 0.036),
    tolerance=0.03,
    points=2,
    hints=["Which end of the line moves as $x_\\mathrm{in}$ rises? How far can it go?"],
)
def richest_water(x_table: Row, y_table: Row, y_out: float) -> float:
    return float(np.interp(y_out, y_table, x_table))


@richest_water.mistake(
    "pinch at the wrong end",
    "That water is in equilibrium with the entering gas. Which gas does the entering water meet?",
)
def _(x_table: Row, y_table: Row, y_in: float) -> float:
    return float(np.interp(y_in, y_table, x_table))


@richest_water.mistake(
    "table read the wrong way", "You have looked the gas up under $x$. Which row is the gas's?"
)
def _(x_table: Row, y_table: Row, y_out: float) -> float:
    return float(np.interp(y_out, x_table, y_table))
