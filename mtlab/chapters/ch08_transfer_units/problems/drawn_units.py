"""Transfer units under a curved equilibrium line, from the student's own drawing."""

import math
from functools import cache

import numpy as np

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import PER_VOLUME, log_mean_units
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

problem = Problem(
    "units_drawn_curve",
    "Counting units on a curve",
    """
    A clean wash oil, at $L_s$ = [[liquid]], takes a vapour from a gas whose solute-free flow is
    $G_s$ = [[carrier]]. The gas's mole ratio falls from $Y_\\mathrm{in}$ = [[Y_in]] to
    $Y_\\mathrm{out}$ = [[Y_out]]. The tower's diameter is [[diameter]], and the overall coefficient
    on mole ratios is $K_Ya$ = [[K_Ya]]. These made-up equilibrium data are on your graph paper.

    | $X$ | [[X_table:|]] |
    | --- | --- | --- | --- | --- | --- | --- | --- | --- |
    | $Y^*$ | [[Y_table:|]] |
    """,
)

_BY_EYE = 0.04


@problem.numbers
def _(draw: Draw) -> Givens:
    X, m = np.round(0.025 * np.arange(8), 3), draw.between(0.92, 1.0, 0.01)
    carrier = draw.between(60, 90, 5)
    return {
        "liquid": Q(round(carrier * draw.between(0.54, 0.58, 0.01)), "kmol/h"),
        "carrier": Q(carrier, "kmol/h"),
        "Y_in": draw.between(0.1, 0.108, 0.002),
        "Y_out": draw.between(0.022, 0.024, 0.001),
        "diameter": draw.between(0.7, 0.85, 0.05, "m"),
        "K_Ya": draw.between(0.04, 0.06, 0.005, PER_VOLUME),
        "X_table": X,
        "Y_table": np.round(m * X / (1 + 8 * X), 4),
    }


@cache
def _sheet(X: tuple[float, ...], Y: tuple[float, ...], Y_in: float, Y_out: float) -> Paper:
    marks = {"Y_in": (None, Y_in), "halfway": (None, (Y_in + Y_out) / 2), "Y_out": (None, Y_out)}
    return Paper.of((X, Y), x=(0, 0.18), y=(0, 0.12), labels=("X", "Y"), marks=marks)


def sheet(X_table: Value, Y_table: Value, Y_in: float, Y_out: float) -> Paper:
    return _sheet(tuple(X_table), tuple(Y_table), Y_in, Y_out)


@problem.step("the leaving oil's mole ratio")
def X_out(carrier: Value, liquid: Value, Y_in: float, Y_out: float) -> Value:
    return carrier / liquid * (Y_in - Y_out)


@problem.drawing(
    "Draw the operating line. Then use the tie-line tool to draw the overall driving force, "
    "$Y - Y^*$, at the top of the bed, at the bottom, and where $Y$ is halfway between.",
    sheet,
    points=2,
    hints=[
        "The leaving gas passes the clean oil. A balance gives the other end.",
        "$Y^*$ is in equilibrium with the bulk oil there. Does $X$ change on the way to it?",
    ],
)
def diagram(X_table: Value, Y_table: Value, Y_in: float, Y_out: float, X_out: float) -> Task:
    top, middle, bottom = (0, Y_out), (X_out / 2, (Y_in + Y_out) / 2), (X_out, Y_in)
    line = sheet(X_table, Y_table, Y_in, Y_out).operating_line(top, bottom)
    return line.tie_lines(-math.inf, [top, middle, bottom])


def _drawn_force(diagram: Drawn, Y: float) -> float:
    return Y - diagram.interface((diagram.x_at(Y), Y))[1]


@problem.step("$Y - Y^*$ at the top", tolerance=_BY_EYE)
def top(diagram: Drawn, Y_out: float) -> float:
    return _drawn_force(diagram, Y_out)


@problem.step("$Y - Y^*$ at the bottom", tolerance=_BY_EYE)
def bottom(diagram: Drawn, Y_in: float) -> float:
    return _drawn_force(diagram, Y_in)


@problem.step("$Y - Y^*$ halfway", tolerance=_BY_EYE)
def middle(diagram: Drawn, Y_in: float, Y_out: float) -> float:
    return _drawn_force(diagram, (Y_in + Y_out) / 2)


@problem.number(
    "Read the three driving forces from your drawing. What $N_{OG}$ does Simpson's rule give?",
    sensible=(2.5, 5),
    tolerance=_BY_EYE,
    points=2,
    hints=[
        "On mole ratios, $N_{OG}$ is the integral of d$Y/(Y - Y^*)$.",
        "For three points a step $h$ apart, Simpson's rule is $(f_1 + 4f_2 + f_3)\\,h/3$.",
    ],
)
def units(Y_in: float, Y_out: float, top: float, middle: float, bottom: float) -> float:
    return (Y_in - Y_out) / 6 * (1 / top + 4 / middle + 1 / bottom)


_SPACING = "Look at your $h$. How many intervals lie between three points?"
mistakes.times(units, 2, "whole range for the spacing", _SPACING)
mistakes.times(units, 2 / 3, "points counted for intervals", _SPACING)
mistakes.times(units, 3, "h for h/3", "Your weighted sum is multiplied by $h$. Is that all?")


@units.mistake(
    "log mean on a curve",
    "That is the log mean of the two ends, which holds for a straight equilibrium line. What does "
    "your middle driving force add?",
)
def _(Y_in: float, Y_out: float, top: float, bottom: float) -> float:
    return log_mean_units(Y_in - Y_out, bottom, top)


@units.mistake(
    "trapezoids for Simpson's rule",
    "That is the trapezoid rule's answer. What weight does Simpson's rule give the middle point?",
    slight=True,
)
def _(Y_in: float, Y_out: float, top: float, middle: float, bottom: float) -> float:
    return (Y_in - Y_out) / 4 * (1 / top + 2 / middle + 1 / bottom)


@units.mistake(
    "mean force for mean integrand",
    "You have averaged the driving forces, and then divided. Which quantity is integrated: the "
    "force, or one over it?",
)
def _(Y_in: float, Y_out: float, top: float, middle: float, bottom: float) -> float:
    return 3 * (Y_in - Y_out) / (top + middle + bottom)


@units.mistake(
    "weights left out",
    "You have added the three values as they are. What weights does Simpson's rule give them?",
)
def _(Y_in: float, Y_out: float, top: float, middle: float, bottom: float) -> float:
    return (Y_in - Y_out) / 6 * (1 / top + 1 / middle + 1 / bottom)


@units.mistake(
    "force for one over it",
    "You have integrated $Y - Y^*$ itself. Where does it stand in $N_{OG}$?",
)
def _(Y_in: float, Y_out: float, top: float, middle: float, bottom: float) -> float:
    return (Y_in - Y_out) / 6 * (top + 4 * middle + bottom)


@units.mistake("no back-pressure", "Your driving force is $Y$ alone. Is $Y^*$ zero?")
def _(Y_in: float, Y_out: float) -> float:
    return (Y_in - Y_out) / 6 * (1 / Y_out + 8 / (Y_in + Y_out) + 1 / Y_in)


@units.mistake("spacing of X", "You have taken $h$ from $X$. Which variable is integrated?")
def _(units: float, carrier: Value, liquid: Value) -> Value:
    return units * carrier / liquid


add_area(problem)


@problem.step("$H_{OG}$", "m")
def unit_height(carrier: Value, K_Ya: Value, area: Value) -> Value:
    return carrier / (K_Ya * area)


mistakes.lost_3600(unit_height)


@unit_height.mistake(
    "total for solute-free flow", "You have used the whole gas flow. Which goes with mole ratios?"
)
def _(unit_height: Value, Y_in: float) -> Value:
    return unit_height * (1 + Y_in)


@unit_height.mistake(
    "solute taken off twice", "You have taken the solute off the gas flow. Which flow is given?"
)
def _(unit_height: Value, Y_in: float) -> Value:
    return unit_height / (1 + Y_in)


@unit_height.mistake(
    "the other stream's flow", "You have used the oil's flow. Which is in $H_{OG}$?"
)
def _(liquid: Value, K_Ya: Value, area: Value) -> Value:
    return liquid / (K_Ya * area)


@problem.number(
    "How tall is the bed?",
    "m",
    sensible=(1.5, 7),
    tolerance=_BY_EYE,
    hints=["Which flow and which coefficient make the height of a unit on mole ratios?"],
)
def bed(unit_height: Value, units: float) -> Value:
    return unit_height * units


@problem.step("the log mean of the driving forces at the ends", tolerance=_BY_EYE)
def mean(top: float, bottom: float) -> float:
    return (bottom - top) / math.log(bottom / top)


@mean.mistake("log₁₀ for ln", mistakes.BASE_10)
def _(mean: float) -> float:
    return mean * math.log(10)


@mean.mistake("arithmetic for log mean", "That is the plain average of the two ends.", slight=True)
def _(top: float, bottom: float) -> float:
    return (top + bottom) / 2


@mean.mistake(
    "no back-pressure", "That is the log mean of $Y$ itself. Is $Y^*$ zero at the bottom?"
)
def _(Y_in: float, Y_out: float) -> float:
    return (Y_in - Y_out) / math.log(Y_in / Y_out)


@problem.number(
    "A colleague draws nothing, and uses the log mean of the driving forces at the two ends. How "
    "tall a bed do they build?",
    "m",
    sensible=(1, 6),
    tolerance=_BY_EYE,
    hints=["Their $H_{OG}$ is the same as yours. Which of your three readings do they not have?"],
)
def shortcut(unit_height: Value, Y_in: float, Y_out: float, mean: float) -> Value:
    return unit_height * (Y_in - Y_out) / mean


@shortcut.also("in proportion to the first height")
def _(bed: Value, units: float, Y_in: float, Y_out: float, mean: float) -> Value:
    return bed / units * (Y_in - Y_out) / mean


@shortcut.mistake("the true bed", "That is your own bed. Can the log mean see the middle of it?")
def _(bed: Value) -> Value:
    return bed


@shortcut.mistake("shortfall for height", "That is how much they lack. How tall is their bed?")
def _(bed: Value, shortcut: Value) -> Value:
    return bed - shortcut
