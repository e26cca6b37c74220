"""The interface on a curve."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    COEFFICIENTS_ADDED,
    FLUX,
    K_X_FOR_K_Y,
    NO_BACK_PRESSURE,
    NO_SLOPE,
    RESISTANCE,
    SLOPE_ON_THE_GAS,
    SLOPE_UNDERNEATH,
    UPSIDE_DOWN,
    WRONG_SIGN,
)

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


def _meets(b_1: float, b_2: float, x: float, y: float, slope: float) -> float:
    """The x at which the line of the given slope through (x, y) meets the curve."""
    linear, constant = b_1 - slope, y - slope * x
    return (math.sqrt(linear**2 + 4 * b_2 * constant) - linear) / (2 * b_2)


@problem.step("the tie line's slope")
def slope(k_x: Value, k_y: Value) -> Value:
    return -k_x / k_y


@slope.mistake("wrong sign of the tie line", WRONG_SIGN)
def _(k_x: Value, k_y: Value) -> Value:
    return k_x / k_y


@slope.mistake("tie line's slope upside down", UPSIDE_DOWN)
def _(k_x: Value, k_y: Value) -> Value:
    return -k_y / k_x


@problem.number(
    "What is the liquid's mole fraction at the interface, $x_i$?",
    sensible=(0.004, 0.009),
    tolerance=0.015,
    possible=lambda b_1, b_2, x, y: (x, _meets(b_1, b_2, x, y, 0)),
    hints=[
        "Equate the fluxes through the two films, with $y_i$ on the curve.",
        "That is a quadratic in $x_i$. The root that you want lies between $x$ and $x^*$.",
    ],
)
def x_i(b_1: float, b_2: float, x: float, y: float, slope: float) -> float:
    return _meets(b_1, b_2, x, y, slope)


@x_i.mistake(
    "x* for x_i",
    "That is $x^*$, in equilibrium with the bulk gas. Is the gas at the interface as rich as that?",
)
def _(b_1: float, b_2: float, x: float, y: float) -> float:
    return _meets(b_1, b_2, x, y, 0)


@x_i.mistake(
    "curve taken as straight",
    "That is where the tie line meets $y^* = b_1 x$. How large is $b_2 x^2$ there?",
)
def _(b_1: float, x: float, y: float, slope: float) -> float:
    return (y - slope * x) / (b_1 - slope)


@x_i.mistake("y_i for x_i", "That is the gas's side of the interface. What is the liquid's?")
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 * x_i + b_2 * x_i**2


@x_i.mistake(
    "liquid taken as clean",
    "Your tie line starts at $x = 0$. What does the bulk liquid hold at this level?",
)
def _(b_1: float, b_2: float, y: float, slope: float) -> float:
    return _meets(b_1, b_2, 0, y, slope)


_OTHER_ROOT = "That comes from the quadratic's negative root. Which lies between $x$ and $x^*$?"


@x_i.mistake("the negative root", _OTHER_ROOT)
def _(b_1: float, b_2: float, x_i: float, slope: float) -> float:
    return -x_i - (b_1 - slope) / b_2


@x_i.mistake("the negative root, without its sign", _OTHER_ROOT)
def _(b_1: float, b_2: float, x_i: float, slope: float) -> float:
    return x_i + (b_1 - slope) / b_2


@problem.step("the gas in equilibrium with the bulk liquid, $y^*$")
def y_star(b_1: float, b_2: float, x: float) -> float:
    return b_1 * x + b_2 * x**2


@y_star.mistake("y* from b_1 alone", "You have left out $b_2 x^2$. Is it small beside $b_1 x$?")
def _(b_1: float, x: float) -> float:
    return b_1 * x


@problem.step("the gas at the interface, $y_i$", tolerance=0.02)
def y_i(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 * x_i + b_2 * x_i**2


@y_i.also("along the tie line")
def _(x: float, y: float, x_i: float, k_x: Value, k_y: Value) -> Value:
    return y - k_x / k_y * (x_i - x)


@problem.number(
    "What is the chord slope $m'$?",
    sensible=(1, 2.2),
    hints=["Which two points of the curve does this chord join? Sketch it, with the tie line."],
)
def chord(x: float, x_i: float, y_star: float, y_i: float) -> float:
    return (y_i - y_star) / (x_i - x)


_WHICH_CHORD = "Which slope turns the liquid film's drop $x_i - x$ into $y_i - y^*$?"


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
def _(x_i: float, y_i: float) -> float:
    return y_i / x_i


@chord.mistake("tangent for chord", f"That is the curve's slope at the interface. {_WHICH_CHORD}")
def _(b_1: float, b_2: float, x_i: float) -> float:
    return b_1 + 2 * b_2 * x_i


@chord.mistake("tangent at the bulk liquid", f"That is the curve's slope at $x$. {_WHICH_CHORD}")
def _(b_1: float, b_2: float, x: float) -> float:
    return b_1 + 2 * b_2 * x


@chord.mistake("y*/x for the chord", f"That is $y^*/x$, a chord from the origin. {_WHICH_CHORD}")
def _(x: float, y_star: float) -> float:
    return y_star / x


@chord.mistake("chord across both films", f"Your chord runs on to $x^*$. {_WHICH_CHORD}")
def _(b_1: float, b_2: float, x: float, y: float) -> float:
    return b_1 + b_2 * (x + _meets(b_1, b_2, x, y, 0))


@chord.mistake(
    "tie line for chord", f"That is the steepness of the tie line. {_WHICH_CHORD}", slight=True
)
def _(slope: float) -> float:
    return -slope


@chord.mistake("y for y_i", f"Your rise is $y - y^*$, across both films. {_WHICH_CHORD}")
def _(x: float, y: float, x_i: float, y_star: float) -> float:
    return (y - y_star) / (x_i - x)


@problem.step("the liquid film's resistance, on the gas's scale", RESISTANCE)
def in_liquid(k_x: Value, chord: float) -> Value:
    return chord / k_x


@in_liquid.mistake(
    "slope at the origin",
    "You have used $b_1$, the slope at the origin. How steep is the curve across the liquid film?",
)
def _(k_x: Value, b_1: float) -> Value:
    return b_1 / k_x


@in_liquid.mistake("left out m", NO_SLOPE)
def _(k_x: Value) -> Value:
    return 1 / k_x


@in_liquid.mistake("m for 1/m", SLOPE_UNDERNEATH)
def _(k_x: Value, chord: float) -> Value:
    return 1 / (chord * k_x)


@problem.number(
    "What is $K_y$ at this level?",
    FLUX,
    sensible=(4e-4, 9e-4),
    possible=lambda k_y: (0, k_y),
    hints=["The resistances still add, with a chord slope in place of $m$."],
)
def local_K_y(k_y: Value, in_liquid: Value) -> Value:
    return 1 / (1 / k_y + in_liquid)


@local_K_y.also("from the flux")
def _(k_y: Value, y: float, y_i: float, y_star: float) -> Value:
    return k_y * (y - y_i) / (y - y_star)


@local_K_y.mistake("m on the wrong film", SLOPE_ON_THE_GAS)
def _(k_y: Value, k_x: Value, chord: float) -> Value:
    return 1 / (chord / k_y + 1 / k_x)


@local_K_y.mistake("K_x for K_y", K_X_FOR_K_Y)
def _(k_x: Value, b_1: float, b_2: float, x: float, y: float, x_i: float) -> Value:
    return k_x * (x_i - x) / (_meets(b_1, b_2, x, y, 0) - x)


@local_K_y.mistake("K_x for K_y, with m′", K_X_FOR_K_Y)
def _(local_K_y: Value, chord: float) -> Value:
    return local_K_y * chord


@local_K_y.mistake("coefficients added", COEFFICIENTS_ADDED)
def _(k_y: Value, in_liquid: Value) -> Value:
    return k_y + 1 / in_liquid


@local_K_y.mistake("no back-pressure", NO_BACK_PRESSURE)
def _(k_y: Value, y: float, y_i: float) -> Value:
    return k_y * (y - y_i) / y
