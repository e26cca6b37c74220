"""The interface on a curve."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLUX, UPSIDE_DOWN, WRONG_SIGN

problem = Problem(
    "films_curved_line",
    "The interface on a curve",
    """
    A solute's equilibrium curve is fitted by $y^* = b_1 x + b_2 x^2$, with $b_1$ = [[b_1]] and
    $b_2$ = [[b_2]]. At one level of an absorber $y$ = [[y]] and $x$ = [[x]]. The film coefficients
    are $k_y$ = [[k_y]] and $k_x$ = [[k_x]]. Use the dilute flux law.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "b_1": draw.between(0.4, 0.6, 0.05),
        "b_2": draw.between(120, 160, 10),
        "y": draw.between(0.017, 0.021, 0.001),
        "x": draw.between(0.0012, 0.002, 0.0002),
        "k_y": draw.between(0.001, 0.0012, 0.0001, FLUX),
        "k_x": draw.between(0.0018, 0.0024, 0.0001, FLUX),
    }


def _meets(b_1: float, b_2: float, x: float, y: float, slope: Value) -> float:
    """The x at which the line of the given slope through (x, y) meets the curve."""
    linear, constant = b_1 - float(slope), y - float(slope) * x
    return (math.sqrt(linear**2 + 4 * b_2 * constant) - linear) / (2 * b_2)


@problem.number(
    "What is the liquid's mole fraction at the interface, $x_i$?",
    sensible=(0.004, 0.009),
    tolerance=0.015,
    hints=[
        "Equate the fluxes through the two films, with $y_i$ on the curve.",
        "That is a quadratic in $x_i$. The root that you want lies between $x$ and $x^*$.",
    ],
)
def x_i(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, -k_x / k_y)


@x_i.mistake("wrong sign of the tie line", WRONG_SIGN)
def _(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, k_x / k_y)


@x_i.mistake("tie line's slope upside down", UPSIDE_DOWN)
def _(b_1: float, b_2: float, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(b_1, b_2, x, y, -k_y / k_x)


@x_i.mistake(
    "x* for x_i",
    "That is $x^*$, in equilibrium with the bulk gas. Is the gas at the interface as rich as that?",
)
def _(b_1: float, b_2: float, x: float, y: float) -> float:
    return _meets(b_1, b_2, x, y, 0)


@problem.number(
    "What is the chord slope $m'$?",
    sensible=(1, 2.2),
    hints=["Which two points of the curve does this chord join? Sketch it, with the tie line."],
)
def chord(b_1: float, b_2: float, x: float, x_i: float) -> float:
    return b_1 + b_2 * (x + x_i)


@chord.mistake(
    "m″ for m′",
    "That is $m''$, the chord from the interface up to $x^*$. Which chord spans the liquid film?",
)
def _(b_1: float, b_2: float, x: float, y: float, x_i: float) -> float:
    return b_1 + b_2 * (x_i + _meets(b_1, b_2, x, y, 0))


@chord.mistake(
    "chord from the origin",
    "That is $y_i/x_i$, a chord from the origin. But this liquid is not clean. Where on the curve "
    "should the chord start?",
)
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 + b_2 * x_i


@chord.mistake(
    "tangent for chord",
    "That is the curve's slope at the interface. Which slope turns the whole drop $x_i - x$ into "
    "$y_i - y^*$?",
)
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 + 2 * b_2 * x_i


@problem.number(
    "What is $K_y$ at this level?",
    FLUX,
    sensible=(4e-4, 9e-4),
    hints=["The resistances still add, with a chord slope in place of $m$."],
)
def local_K_y(k_y: Value, k_x: Value, chord: float) -> Value:
    return 1 / (1 / k_y + chord / k_x)


@local_K_y.mistake(
    "slope at the origin",
    "You have used $b_1$, the slope at the origin. How steep is the curve across the liquid film?",
)
def _(k_y: Value, k_x: Value, b_1: float) -> Value:
    return 1 / (1 / k_y + b_1 / k_x)
