"""The integral by hand."""

from collections.abc import Sequence

import numpy as np

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "height_simpson",
    "The integral by hand",
    """
    Tie lines drawn for an absorber give these readings, from the top of the bed to the bottom.

    | | top | | | | bottom |
    | --- | --- | --- | --- | --- | --- |
    | $y$ | [[y:|]] |
    | $y_i$ | [[y_i:|]] |

    The solute-free gas flow is [[carrier]], the cross-section is [[area]], and $k_ya$ = [[k_ya]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    y = np.round(
        draw.between(0.008, 0.012, 0.001) + draw.between(0.04, 0.05, 0.002) * np.arange(5), 3
    )
    force = draw.between(0.003, 0.004, 0.0002) + draw.between(0.10, 0.14, 0.01) * y
    return {
        "y": y,
        "y_i": np.round(y - force + 1e-9, 4),  # the 1e-9 keeps a tie from rounding either way
        "carrier": draw.between(20, 36, 1, "kmol/h"),
        "area": draw.between(0.8, 1.2, 0.05, "m^2"),
        "k_ya": draw.between(0.06, 0.09, 0.005, PER_VOLUME),
    }


@problem.function(
    "Give the integrand of the gas-side design equation, d$z$/d$y$ taken as positive, with the "
    "local gas flow written in terms of $G_s$. Put in no numbers and no conversion of units.",
    {
        "y": (0.2, 0.4),
        "y_i": (0.05, 0.15),
        "G_s": (0.01, 0.05),
        "k_ya": (0.03, 0.1),
        "A_T": (0.5, 2.5),
    },
    hints=["Take the integrand from the chapter's summary, and express $G$ through $G_s$ and $y$."],
)
def integrand(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) ** 2 * (y - y_i))


@integrand.mistake(
    "solute-free for total flow",
    "That puts $G_s$ where the design equation has the total flow $G$. How are the two related?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) * (y - y_i))


@integrand.mistake(
    "G = G_s(1 + y)",
    "You have $G = G_s(1 + y)$. That formula needs the mole ratio $Y$, not the fraction $y$.",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s * (1 + y) / (k_ya * A_T * (1 - y) * (y - y_i))


@integrand.mistake(
    "both factors of 1 − y lost",
    "That is the dilute integrand, which also comes of putting $G = G_s(1 - y)$. Is the total flow "
    "larger or smaller than the solute-free one?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (y - y_i))


@integrand.mistake(
    "1 − y counted three times",
    "You have one factor of $1 - y$ too many. The form with its square already has which flow?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) ** 3 * (y - y_i))


@integrand.mistake(
    "1 − y_i for 1 − y",
    "You have $1 - y_i$ in it. Does the gas flow depend on the bulk gas or on the interface?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) * (1 - y_i) * (y - y_i))


@integrand.mistake(
    "stripper's force in an absorber",
    "Your integrand is negative. In an absorber, which is larger, $y$ or $y_i$?",
)
def _(y: float, y_i: float, G_s: float, k_ya: float, A_T: float) -> float:
    return G_s / (k_ya * A_T * (1 - y) ** 2 * (y_i - y))


_SIMPSON = (1, 4, 2, 4, 1)


def _sum(y: Value, force: Value, weights: Sequence[float] = _SIMPSON, power: int = 2) -> float:
    return float(np.dot(weights, 1 / ((1 - y) ** power * force)))


@problem.step("the constant factor $G_s/(k_ya\\,A_T)$", "m")
def factor(carrier: Value, k_ya: Value, area: Value) -> Value:
    return carrier / (k_ya * area)


@problem.step("the spacing $h$")
def spacing(y: Value) -> Value:
    return (y[-1] - y[0]) / 4


_INTERVALS = "How many intervals lie between five points?"
mistakes.times(spacing, 4, "whole range for the spacing", f"That is the whole range. {_INTERVALS}")
mistakes.times(spacing, 4 / 5, "points counted for intervals", _INTERVALS)


@spacing.mistake("spacing of y_i", "You have taken it from $y_i$. Which variable is integrated?")
def _(y_i: Value) -> Value:
    return (y_i[-1] - y_i[0]) / 4


@problem.step("the weighted sum of the integrand's five values, without the constant factor")
def total(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i)


@total.mistake(
    "solute-free for total flow",
    "You have only one factor of $1 - y$. The design equation has one, and what does the local "
    "flow $G$ bring?",
)
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, power=1)


@total.mistake(
    "both factors of 1 − y lost",
    "You have summed $1/(y - y_i)$ alone, as for a dilute gas. Is the gas at the bottom dilute?",
)
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, power=0)


@total.mistake(
    "mean gas flow", "You have used one mean gas flow. The question asks for which at each point?"
)
def _(y: Value, y_i: Value) -> Value:
    return _sum(y, y - y_i, power=1) * (1 / (1 - y[0]) + 1 / (1 - y[-1])) / 2


@total.mistake(
    "inlet gas flow throughout",
    "You have used the entering gas flow at every point. Is it constant?",
)
def _(y: Value, y_i: Value) -> Value:
    return _sum(y, y - y_i, power=1) / (1 - y[-1])


@total.mistake("no back-pressure", "Your driving force is $y$ alone. What is the second row for?")
def _(y: Value) -> float:
    return _sum(y, y)


@total.mistake("y_i for y − y_i", "Your driving force is $y_i$ itself. What difference is it?")
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y_i)


@total.mistake("weights 2 and 4 swapped", "Your weights are 1, 2, 4, 2, 1. Which come second?")
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, (1, 2, 4, 2, 1))


@total.mistake(
    "weights left out", "You have added the five values as they are. Do all count alike?"
)
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, (1, 1, 1, 1, 1))


@total.mistake("weight 4 for 2", "Your three inner points all have the weight 4. Should they?")
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, (1, 4, 4, 4, 1))


@total.mistake("weight 2 for 4", "Your three inner points all have the weight 2. Should they?")
def _(y: Value, y_i: Value) -> float:
    return _sum(y, y - y_i, (1, 2, 2, 2, 1))


@problem.number(
    "Find the height by Simpson's rule on these five points, with the local gas flow at each.",
    "m",
    sensible=(0.7, 4),
    tolerance=0.0125,  # a dozen roundings to three figures can add up to more than 1 %
    hints=[
        "Work out your integrand at each pair of readings.",
        "For five points a step $h$ apart, the weights are 1, 4, 2, 4, 1, all times $h/3$.",
    ],
)
def simpson_height(factor: Value, spacing: float, total: float) -> Value:
    return factor * spacing / 3 * total


@simpson_height.mistake(
    "trapezoids for Simpson's rule",
    "That is the trapezoid rule's answer, which overshoots on an integrand that sags.",
)
def _(y: Value, y_i: Value, factor: Value, spacing: float) -> Value:
    return factor * spacing * _sum(y, y - y_i, (0.5, 1, 1, 1, 0.5))


@simpson_height.mistake(
    "plain mean of the integrand",
    "You have multiplied the plain mean of the five values by the range. Do all count alike?",
)
def _(y: Value, y_i: Value, factor: Value, spacing: float) -> Value:
    return factor * spacing * _sum(y, y - y_i, [4 / 5] * 5)


@simpson_height.mistake(
    "three points for five", "That is Simpson's rule on three of the points. Can you use all five?"
)
def _(y: Value, y_i: Value, factor: Value, spacing: float) -> Value:
    return factor * spacing / 3 * _sum(y, y - y_i, (2, 0, 8, 0, 2))


mistakes.lost_3600(simpson_height)
_THIRD = "Look at what multiplies your weighted sum. What share of $h$ is it in Simpson's rule?"
mistakes.times(simpson_height, 3, "h for h/3", _THIRD)
mistakes.times(simpson_height, 3 / 2, "h/2 for h/3", _THIRD)
mistakes.times(simpson_height, 9 / 8, "3h/8 for h/3", _THIRD)
