"""What several of this chapter's problems use."""

import math
from collections.abc import Callable

from mtlab.chapters.common.equations import to_ratio
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

FLOW = "kmol/h"
TOTAL_FLOW = (
    "You have multiplied a change in mole ratio by a total flow. A mole ratio counts solute per "
    "mole of what?"
)
FRACTIONS = (
    "You have put mole fractions where the balance needs mole ratios. These streams are too rich "
    "for that. In which units is the operating line straight?"
)
LEFT_FOR_REMOVED = "You have mixed up the share that is removed and the share that is left."
ALL_REMOVED = "You have let all of the solute change phase. What share of it does?"
TAKEN_AS_CLEAN = "You have taken the solvent as clean. What does it already hold when it enters?"
SLOPE_UPSIDE_DOWN = "Your slope is $G_s/L_s$. Write the solute balance: which flow multiplies $X$?"
#: Three per cent off a graph, and then rounded to three figures.
BY_EYE = 0.037


def end_pinch(absorbed: Value, x_star: float, x_in: float) -> Value:
    return absorbed / (to_ratio(x_star) - to_ratio(x_in))


def chord(m: float, pinned: tuple[float, float], X: float) -> float:
    """The slope, in mole ratios, from the pinned end of a line to y = m x at X."""
    return (m * X / (1 + (1 - m) * X) - pinned[1]) / (X - pinned[0])


def tangent(m: float, pinned: tuple[float, float], X_rich: float) -> float:
    """The slope of the chord that touches y = m x, or of the last one if none does by X_rich.

    In ratios the curve is Y = m X / (1 + b X), and touching it is a quadratic in √slope.
    """
    (X, Y), b = pinned, 1 - m
    spread = b * (Y * (1 + b * X) - m * X)
    if spread > 0:
        root = (math.sqrt(m) - math.copysign(math.sqrt(spread), b)) / (1 + b * X)
        if X < (math.sqrt(m) / root - 1) / b < X_rich:
            return root**2
    return chord(m, pinned, X_rich)


def in_ratios(m: float) -> Callable[[float], float]:
    return lambda X: m * X / (1 + (1 - m) * X)


def add_the_entering_ratio(problem: Problem) -> Part:
    """Add the step `Y_in`, from `y_in`."""

    @problem.step("the entering gas's mole ratio, $Y_\\mathrm{in}$")
    def Y_in(y_in: float) -> Value:
        return to_ratio(y_in)

    return Y_in


def left_for_removed(Y_out: Part) -> None:
    @Y_out.mistake("left for removed", LEFT_FOR_REMOVED)
    def _(Y_in: float, recovery: float) -> float:
        return recovery * Y_in
