"""The integral by hand."""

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
    "Write the integrand of the design equation as a function, with the local gas flow worked out "
    "from $G_s$. Its arguments are plain numbers in consistent units.",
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


def _weighted(weights: list[float], y: Value, y_i: Value, unit_height: Value) -> Value:
    return unit_height * (y[1] - y[0]) * float(np.dot(weights, 1 / ((1 - y) ** 2 * (y - y_i))))


_SIMPSON = [1 / 3, 4 / 3, 2 / 3, 4 / 3, 1 / 3]


@problem.number(
    "Find the height by Simpson's rule on these five points, with the local gas flow at each.",
    "m",
    sensible=(0.7, 4),
    hints=[
        "Evaluate your function at each pair of readings.",
        "For five points a step $h$ apart, the weights are 1, 4, 2, 4, 1, all times $h/3$.",
    ],
)
def simpson_height(y: Value, y_i: Value, carrier: Value, k_ya: Value, area: Value) -> Value:
    return _weighted(_SIMPSON, y, y_i, carrier / (k_ya * area))


@simpson_height.mistake(
    "trapezoids for Simpson's rule",
    "That is the trapezoid rule's answer, which overshoots on an integrand that sags.",
)
def _(y: Value, y_i: Value, carrier: Value, k_ya: Value, area: Value) -> Value:
    return _weighted([0.5, 1, 1, 1, 0.5], y, y_i, carrier / (k_ya * area))


mistakes.lost_3600(simpson_height)
