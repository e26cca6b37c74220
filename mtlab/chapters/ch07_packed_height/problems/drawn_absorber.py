"""Tie lines along a bed, and the integral from the student's own drawing."""

import numpy as np

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from .shared import (
    BY_EYE,
    CONVERGED,
    ONE_READING,
    SIMPSON,
    SO2_SOURCE,
    film_force,
    simpson_rule,
    three_point_mistakes,
)

problem = Problem(
    "height_drawn_absorber",
    "Tie lines along a bed",
    f"""
    Clean water, at [[liquid]], takes the SO₂ in [[gas]] of air from $y_\\mathrm{{in}}$ = [[y_in]]
    down to $y_\\mathrm{{out}}$ = [[y_out]], at 293 K and 1 atm. The tower's diameter is
    [[diameter]], and its packing has $k_ya$ = [[k_ya]] and $k_xa$ = [[k_xa]]. The gas is dilute:
    take both flows as constant, and $1 - y$ as 1. These points are on your graph paper.

    | $1000\\,x$ | [[x_table:|]] |
    | --- | --- | --- | --- | --- | --- | --- | --- |
    | $1000\\,y^*$ | [[y_table:|]] |

    {SO2_SOURCE}
    """,
)

_SO2 = mt.solubility("SO2", Q(293, "K"))


@problem.numbers
def _(draw: Draw) -> Givens:
    gas = draw.between(14, 18, 1)
    x_table, y_table = (np.round(1000 * column[1:8], 4) for column in _SO2.points)
    return {
        "gas": Q(gas, "kmol/h"),
        "liquid": Q(10 * round(gas * draw.between(4.6, 5.2, 0.1)), "kmol/h"),
        "y_in": draw.between(0.026, 0.029, 0.001),
        "y_out": draw.between(0.0038, 0.0044, 0.0002),
        "diameter": draw.between(0.5, 0.6, 0.05, "m"),
        "k_ya": draw.between(0.04, 0.05, 0.002, PER_VOLUME),
        "k_xa": draw.between(1.25, 1.4, 0.05, PER_VOLUME),
        "x_table": x_table,
        "y_table": y_table,
    }


@problem.number(
    "What is $x_\\mathrm{out}$?",
    sensible=(0.0004, 0.0007),
    possible=lambda y_in: (0, _SO2.x(y_in)),
    hints=["The water gains what the gas loses."],
)
def x_out(gas: Value, liquid: Value, y_in: float, y_out: float) -> Value:
    return gas / liquid * (y_in - y_out)


@x_out.also("a balance in mole ratios")
def _(x_out: float, y_out: float) -> float:
    return x_out / (1 - y_out)


@x_out.mistake(
    "liquid leaves at equilibrium",
    "That water is in equilibrium with the entering gas, which takes an endless bed. What does "
    "the balance give?",
)
def _(y_in: float) -> Value:
    return _SO2.x(y_in)


@x_out.mistake("all of the solute absorbed", "Your gas leaves clean. What does it still hold?")
def _(gas: Value, liquid: Value, y_in: float) -> Value:
    return gas / liquid * y_in


@x_out.mistake(
    "flows upside down",
    "You have multiplied by $L/G$. With so much water, should $x$ change by more than $y$?",
)
def _(gas: Value, liquid: Value, y_in: float, y_out: float) -> Value:
    return liquid / gas * (y_in - y_out)


@x_out.mistake(
    "solute-free flow with fractions",
    "You have put the solute-free gas flow with mole fractions. Which flow goes with $y$?",
)
def _(x_out: float, y_in: float) -> float:
    return x_out * (1 - y_in)


def sheet(y_in: float, y_out: float) -> Paper:
    levels = {"y_in": y_in, "halfway": (y_in + y_out) / 2, "y_out": y_out}
    marks = {name: (None, level) for name, level in levels.items()}
    return Paper.of(_SO2, x=(0, 0.0012), y=(0, 0.03), marks=marks)


@problem.drawing(
    "Draw the operating line. Then draw three tie lines from it: at the top of the bed, at the "
    "bottom, and where $y$ is halfway between.",
    sheet,
    points=2,
    hints=[
        "The leaving gas passes the entering water. Which point is that?",
        "Set the rates through the two films equal, to find the tie lines' slope.",
        "If $x$ rises by 0.0002 along a tie line, how far does $y$ fall? Aim through that point.",
    ],
)
def diagram(x_out: float, y_in: float, y_out: float, k_ya: Value, k_xa: Value) -> Task:
    top, middle, bottom = (0, y_out), (x_out / 2, (y_in + y_out) / 2), (x_out, y_in)
    line = sheet(y_in, y_out).operating_line(top, bottom)
    return line.tie_lines(-k_xa / k_ya, [top, middle, bottom])


def _drawn_force(diagram: Drawn, y: float) -> float:
    return y - diagram.interface((diagram.x_at(y), y))[1]


@problem.step("$y - y_i$ at the top", tolerance=ONE_READING)
def top(diagram: Drawn, y_out: float) -> float:
    return _drawn_force(diagram, y_out)


@problem.step("$y - y_i$ halfway", tolerance=ONE_READING)
def middle(diagram: Drawn, y_in: float, y_out: float) -> float:
    return _drawn_force(diagram, (y_in + y_out) / 2)


@problem.step("$y - y_i$ at the bottom", tolerance=ONE_READING)
def bottom(diagram: Drawn, y_in: float) -> float:
    return _drawn_force(diagram, y_in)


@problem.step("the integral of d$y/(y - y_i)$", tolerance=BY_EYE)
def integral(y_in: float, y_out: float, top: float, middle: float, bottom: float) -> float:
    return (y_in - y_out) / 6 * (1 / top + 4 / middle + 1 / bottom)


three_point_mistakes(integral, "top", "middle", "bottom")


def _levels(y_in: float, y_out: float, count: int = 3) -> Value:
    return np.linspace(y_out, y_in, count)


def _overall(diagram: Drawn, y_in: float, y_out: float) -> float:
    """The integral of dy/(y − y*) along the drawn line, which may start a hair left of the axis."""
    y = _levels(y_in, y_out)
    return simpson_rule(1 / (y - _SO2.y(np.maximum([diagram.x_at(n) for n in y], 0))), y)


integral.mistake(
    "overall force with a film coefficient",
    "You have measured straight down to the curve, which gives $y - y^*$. Where do your tie lines "
    "end?",
)(_overall)


@integral.mistake("no back-pressure", "Your driving force is $y$ alone. Is $y_i$ zero?")
def _(y_in: float, y_out: float) -> float:
    return simpson_rule(1 / (y := _levels(y_in, y_out)), y)


@integral.mistake(
    "y_i for y − y_i", "Your driving force is $y_i$ itself. How far does each tie line fall?"
)
def _(y_in: float, y_out: float, top: float, middle: float, bottom: float) -> float:
    y = _levels(y_in, y_out)
    return simpson_rule(1 / (y - [top, middle, bottom]), y)


@integral.mistake(
    "liquid's force with the gas's coefficient",
    "You have read $x_i - x$, across the paper. Which difference goes with d$y$ and $k_ya$?",
)
def _(integral: float, k_ya: Value, k_xa: Value) -> Value:
    return integral * k_xa / k_ya


add_area(problem)


@problem.step("the factor $G/(k_ya\\,A_T)$", "m")
def factor(gas: Value, k_ya: Value, area: Value) -> Value:
    return gas / (k_ya * area)


mistakes.lost_3600(factor)


@factor.mistake("the other film's coefficient", "You have used $k_xa$. Which goes with d$y$?")
def _(gas: Value, k_xa: Value, area: Value) -> Value:
    return gas / (k_xa * area)


@factor.mistake("the other stream's flow", "You have used the water's flow. Which goes with d$y$?")
def _(liquid: Value, k_ya: Value, area: Value) -> Value:
    return liquid / (k_ya * area)


@problem.number(
    "Read the three driving forces from your drawing. What height does Simpson's rule give?",
    "m",
    sensible=(0.8, 3.5),
    tolerance=BY_EYE,
    points=2,
    hints=["How far does each tie line fall, from the bulk gas to the interface?", SIMPSON],
)
def height(factor: Value, integral: float) -> Value:
    return factor * integral


@height.mistake(*CONVERGED, slight=True)
def _(factor: Value, x_out: float, y_in: float, y_out: float, k_ya: Value, k_xa: Value) -> Value:
    x, y = np.linspace(0, x_out, 33), _levels(y_in, y_out, 33)
    return factor * simpson_rule(1 / film_force(_SO2, x, y, float(k_xa / k_ya)), y)


@problem.step("the integral with the new driving forces", tolerance=BY_EYE)
def new_integral(diagram: Drawn, y_in: float, y_out: float) -> float:
    return _overall(diagram, y_in, y_out)


@new_integral.mistake(*CONVERGED, slight=True)
def _(x_out: float, y_in: float, y_out: float) -> float:
    y = _levels(y_in, y_out, 33)
    return simpson_rule(1 / (y - _SO2.y(np.linspace(0, x_out, 33))), y)


@new_integral.mistake(
    "no back-pressure",
    "You have put $y_i = 0$. A perfect liquid film makes $x_i$ equal to what? Is that zero?",
)
def _(y_in: float, y_out: float) -> float:
    return simpson_rule(1 / (y := _levels(y_in, y_out)), y)


@new_integral.mistake(
    "trapezoids for Simpson's rule",
    "That is the trapezoid rule's answer, which overshoots on an integrand that sags.",
    slight=True,
)
def _(x_out: float, y_in: float, y_out: float) -> Value:
    y = _levels(y_in, y_out)
    return np.trapezoid(1 / (y - _SO2.y(np.linspace(0, x_out, 3))), y)


@problem.number(
    "A supplier offers a packing with the same $k_ya$ and a far larger $k_xa$. However large that "
    "is, how tall must the bed still be? Use the same three points of your drawing.",
    "m",
    sensible=(0.4, 2.5),
    tolerance=BY_EYE,
    points=2,
    hints=[
        "Which way do the tie lines turn as $k_xa$ grows, and where do they end up?",
        "The operating line and $G/(k_ya\\,A_T)$ are as they were.",
    ],
)
def shortest(factor: Value, new_integral: float) -> Value:
    return factor * new_integral


@shortest.also("in proportion to the first height")
def _(height: Value, integral: float, new_integral: float) -> Value:
    return height * new_integral / integral


@shortest.mistake(
    "tie lines left as they were",
    "That is the old height. $k_xa$ is not in the integrand, but what does it do to $y_i$?",
)
def _(height: Value) -> Value:
    return height


@shortest.mistake(
    "the wrong film removed",
    "That is the height that the liquid film needs, with level tie lines. Which film is left?",
)
def _(x_out: float, y_in: float, y_out: float, liquid: Value, k_xa: Value, area: Value) -> Value:
    x = np.linspace(0, x_out, 3)
    return liquid / (k_xa * area) * simpson_rule(1 / (_SO2.x(_levels(y_in, y_out)) - x), x)
