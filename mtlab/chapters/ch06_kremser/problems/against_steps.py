"""Step off a straight-line case, and compare with Kremser's equation."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Paper, Problem
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from .shared import (
    WHOLE,
    add_left_and_power,
    add_the_factor,
    designed_wrongly,
    power_for,
    stages_from,
)

problem = Problem(
    "kremser_against_steps",
    "The staircase and the formula",
    """
    An absorber must take [[gas]] of gas from $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ =
    [[y_out]], with [[liquid]] of solvent that has $x_\\mathrm{in}$ = [[x_in]]. The flows are
    constant, and equilibrium is $y^* = mx$ with $m$ = [[m]].
    """,
)


def _stepped(factor: float, left: float) -> float:
    """The count with the last stage by its share. Each step is `factor` times the one before."""
    whole = math.floor(stages_from(power_for(factor, left), factor, left))
    return whole + (power_for(factor, left) / factor**whole - 1) / (factor - 1)


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:  # until a drawing can tell the last share from a whole step, and from the rest
        gas, liquid = draw.between(96, 104, 2), draw.between(230, 260, 5)
        y_in, y_out = draw.between(0.016, 0.019, 0.001), draw.between(0.0026, 0.0032, 0.0002)
        x_in, m = draw.between(0.0008, 0.001, 0.0001), draw.between(1.3, 1.5, 0.05)
        count = _stepped(liquid / (m * gas), (y_out - m * x_in) / (y_in - m * x_in))
        if 0.15 < abs(count % 1 - 0.5) < 0.24:
            flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
            return {**flows, "y_in": y_in, "y_out": y_out, "x_in": x_in, "m": m}


def sheet(y_in: float, m: float) -> Paper:
    return Paper.of(m, y=y_in)


def _line(y_in: float, y_out: float, x_in: float, m: float, slope: Value) -> Task:
    return sheet(y_in, m).operating_line((x_in, y_out), (x_in + (y_in - y_out) / slope, y_in))


@problem.drawing(
    "Draw the operating line, and step off the ideal stages from the top of the column.",
    sheet,
    hints=[
        "Which two streams pass at the top? A balance gives $x_\\mathrm{out}$, for the bottom.",
        "Go across to the equilibrium line and up to the operating line, and repeat.",
    ],
    points=2,
)
def staircase(y_in: float, y_out: float, x_in: float, m: float, liquid: Value, gas: Value) -> Task:
    return _line(y_in, y_out, x_in, m, liquid / gas).stages((x_in, y_out))


@staircase.mistake("solvent taken as clean", "Your line starts at $x = 0$. Is this solvent clean?")
def _(y_in: float, y_out: float, m: float, liquid: Value, gas: Value) -> Task:
    return _line(y_in, y_out, 0, m, liquid / gas)


@staircase.mistake("A for L/G", "Your line has the slope $A$. Does $m$ come into a solute balance?")
def _(y_in: float, y_out: float, x_in: float, m: float, liquid: Value, gas: Value) -> Task:
    return _line(y_in, y_out, x_in, m, liquid / (m * gas))


add_the_factor(problem)
add_left_and_power(problem)


@problem.number(
    "How many stages does your drawing give? Count the last by its share of the step in $x$.",
    sensible=(2, 4.5),
    tolerance=0.04,
    hints=[
        "Each corner on the equilibrium line is a stage. How much of the last leg across is needed?"
    ],
    points=2,
)
def drawn(staircase: Drawn, y_in: float) -> float:
    return staircase.stages_to((staircase.x_at(y_in), y_in))


@drawn.also("stepping by calculator")
def _(factor: float, left: float) -> float:
    return _stepped(factor, left)


@drawn.mistake(
    "last step counted as an extra stage",
    "You have one stage too many. How many steps are complete before the last one?",
)
def _(drawn: float) -> float:
    return drawn + 1


@drawn.mistake("one stage short", "You have one stage too few. Have you counted the first step?")
def _(drawn: float) -> float:
    return drawn - 1


@drawn.mistake(
    "wrong share of the last step",
    "You have counted the part of the last step that is not needed. Which part is?",
)
def _(drawn: float) -> float:
    return math.floor(drawn) + 1 - drawn % 1


@drawn.mistake("last stage counted whole", WHOLE)
def _(drawn: float) -> float:
    return math.ceil(drawn)


@drawn.mistake(
    "last stage left out",
    "You have counted only the complete steps. What share of the next is needed?",
)
def _(drawn: float) -> float:
    return math.floor(drawn)


@drawn.mistake(
    "legs counted as stages",
    "You have counted every leg of the staircase. How many legs make one stage?",
)
def _(drawn: float) -> float:
    return 2 * drawn


@problem.number(
    "How many does Kremser's equation give? Keep the fraction.",
    sensible=(2, 4.5),
    hints=["Measure both gas compositions from the floor $mx_\\mathrm{in}$."],
)
def by_formula(power: float, factor: float, left: float) -> float:
    return stages_from(power, factor, left)


designed_wrongly(by_formula, "factor")


@by_formula.mistake(
    "the staircase's count",
    "That is the staircase's count. The formula's is close to it, but is it the same?",
    slight=True,
)
def _(factor: float, left: float) -> float:
    return _stepped(factor, left)


@problem.choice(
    "Even a perfect drawing would differ a little from the formula. What change to the duty would "
    "make the two agree exactly?",
    {
        "whole number of stages": "",
        "clean solvent": "Both measure from one floor. Which step do they count differently?",
        "more dilute gas": "Both take the lines as straight. Which step do they count differently?",
        "larger factor": "The steps would be less alike still. Which one do the methods share out?",
    },
    hints=["Kremser's equation is the sum of these very steps. How does each count part of one?"],
)
def agree() -> str:
    return "whole number of stages"
