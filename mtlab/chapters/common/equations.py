"""Equations that the keys of several chapters use.

They repeat the toolbox on purpose. The worked solutions check each key against it, and a key must
also carry on from a student's wrong number, which the toolbox would refuse.
"""

import math
from collections.abc import Callable

from mtlab.units import Value

#: The unit of a volumetric coefficient.
PER_VOLUME = "kmol/m^3/s"


def to_ratio(fraction: Value) -> Value:
    return fraction / (1 - fraction)


def to_fraction(ratio: Value) -> Value:
    return ratio / (1 + ratio)


def across(Y: float, m: float) -> float:
    """The mole ratio of the liquid in equilibrium with a gas, where y = m x."""
    return Y / (m + (m - 1) * Y)


def tie_line_end(x: float, y: float, m: float, k_x: Value, k_y: Value) -> Value:
    """y_i, where the line of slope −k_x / k_y through (x, y) meets y = m x."""
    return m * (k_y * y + k_x * x) / (k_x + m * k_y)


def cross_section(diameter: Value) -> Value:
    return math.pi * diameter**2 / 4


def kremser_share(factor: float, stages: float) -> float:
    power = factor ** (stages + 1)
    return stages / (stages + 1) if factor == 1 else (power - factor) / (power - 1)


def _long_logarithm(factor: float, share: float) -> float:
    return math.log((1 - 1 / factor) / (1 - share) + 1 / factor)


def kremser_stages(factor: float, share: float) -> float:
    if factor == 1:
        return share / (1 - share)
    return _long_logarithm(factor, share) / math.log(factor)


def colburn_units(factor: float, share: float) -> float:
    if factor == 1:
        return share / (1 - share)
    return _long_logarithm(factor, share) / (1 - 1 / factor)


def log_mean_units(change: float, bottom: float, top: float) -> float:
    """A change in composition over the log mean of the driving forces at the two ends."""
    return change * math.log(bottom / top) / (bottom - top)


def flood_capacity(
    F_LG: float, F_p: float, pascal_seconds: float, log: Callable[[float], float] = math.log
) -> float:
    """C in m/s, by Benitez's fit of the flood line. F_p is in 1/ft."""
    ordinate = math.exp(-(3.5021 + 1.028 * log(F_LG) + 0.11093 * log(F_LG) ** 2))
    return math.sqrt(ordinate / (F_p * pascal_seconds**0.1))
