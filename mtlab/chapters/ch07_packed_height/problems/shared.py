"""What several of this chapter's problems use."""

import math
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from mtlab.chapters.common import mistakes
from mtlab.homework.problem import Part
from mtlab.transfer.equilibrium.curves import Tabulated
from mtlab.units import FloatArray, Value

#: For a number that rests on readings from the graph paper.
BY_EYE = 0.03
#: For one reading, which has no others to average out its error.
ONE_READING = 0.06
SO2_SOURCE = "The solubility data are from *Air Pollution and Greenhouse Gases*, Table 5.5."
SIMPSON = "For three points a step $h$ apart, Simpson's rule is $(f_1 + 4f_2 + f_3)\\,h/3$."
CONVERGED = (
    "more tie lines than asked for",
    "That is what many tie lines give, and it is nearer the truth than three can get. But the "
    "question asks about your drawing: what does Simpson's rule make of its three?",
)


def weighted(weights: Sequence[float], span: float, *forces: float) -> float:
    """The area under 1/force across `span`, by a rule whose weights add up to 1."""
    return span * sum(weight / force for weight, force in zip(weights, forces, strict=True))


def three_point_mistakes(integral: Part, *forces: str) -> None:
    """For Simpson's rule on one over three driving forces, named from the lean end to the rich."""

    def add(name: str, feedback: str, mean: Callable[..., float], slight: bool = False) -> None:
        def instead(right: float, *values: float) -> float:
            return right * mean(*values) / weighted((1 / 6, 4 / 6, 1 / 6), 1, *values)

        mistakes.spoil(integral, name, feedback, instead, *forces, slight=slight)

    add(
        "trapezoids for Simpson's rule",
        "That is the trapezoid rule's answer, which overshoots on an integrand that sags. What "
        "weight does Simpson's rule give the middle point?",
        lambda *three: weighted((1 / 4, 1 / 2, 1 / 4), 1, *three),
        slight=True,
    )
    add(
        "log mean on a curve",
        "That is the log mean of the two ends, which holds for a straight equilibrium line. What "
        "does your middle tie line add?",
        lambda lean, _, rich: math.log(rich / lean) / (rich - lean),
        slight=True,
    )
    add(
        "mean force for mean integrand",
        "You have averaged the driving forces, and then divided. Which quantity is integrated: "
        "the force, or one over it?",
        lambda *three: 3 / sum(three),
    )
    add(
        "Simpson's rule on the force",
        "You have put the driving forces themselves into Simpson's rule, and divided afterwards. "
        "Which quantity is integrated: the force, or one over it?",
        lambda lean, middle, rich: 6 / (lean + 4 * middle + rich),
    )
    add(
        "weights left out",
        "You have added the three values as they are. What weights does Simpson's rule give them?",
        lambda *three: weighted((1 / 6, 1 / 6, 1 / 6), 1, *three),
    )
    add(
        "weight 2 for 4",
        "Your middle point has the weight 2. Should the weights, times $h/3$, add up to $2h$?",
        lambda *three: weighted((1 / 6, 2 / 6, 1 / 6), 1, *three),
    )
    add(
        "rich end's force throughout",
        "You have used the rich end's driving force for the whole bed. Is it the same elsewhere?",
        lambda lean, middle, rich: 1 / rich,
    )
    add(
        "lean end's force throughout",
        "You have used the lean end's driving force for the whole bed. Is it the same elsewhere?",
        lambda lean, middle, rich: 1 / lean,
    )
    spacing = "Look at your $h$. How many intervals lie between three points?"
    mistakes.times(integral, 2, "whole range for the spacing", spacing)
    mistakes.times(integral, 2 / 3, "points counted for intervals", spacing)
    mistakes.times(integral, 3, "h for h/3", "Your weighted sum is multiplied by $h$. Is that all?")


def simpson_rule(values: Value, at: Value) -> float:
    """The area under an odd number of evenly spaced values."""
    inner = 4 * sum(values[1:-1:2]) + 2 * sum(values[2:-1:2])
    return float((at[1] - at[0]) / 3 * (values[0] + inner + values[-1]))


@cache
def _traced(curve: Tabulated) -> tuple[FloatArray, FloatArray]:
    x = np.linspace(0, min(curve.x_range[1], 0.008), 2001)
    return x, np.asarray(curve.y(x))


def film_force(curve: Tabulated, x: Value, y: Value, steepness: float) -> Value:
    """y − y_i, along the tie line of slope −`steepness` through (x, y)."""
    x_i, y_i = _traced(curve)
    return y - np.interp(y + steepness * x, y_i + steepness * x_i, y_i)
