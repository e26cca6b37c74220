"""Mole fractions and mole ratios."""

from typing import Any

from mtlab import arguments
from mtlab.units import Value


def to_ratio(fraction: Any) -> Any:
    return fraction / (1 - fraction)


def to_fraction(ratio: Any) -> Any:
    return ratio / (1 + ratio)


def mole_ratio(fraction: Value) -> Value:
    """Moles of solute per mole of everything else: Y = y / (1 − y).

    >>> print(f"{mole_ratio(0.15):.4f}")
    0.1765
    """
    return arguments.result(to_ratio(arguments.fraction("fraction", fraction, gaps=True)))


def mole_fraction(ratio: Value) -> Value:
    """Moles of solute per mole of mixture: y = Y / (1 + Y).

    >>> mole_fraction(0.25)
    0.2
    """
    return arguments.result(to_fraction(arguments.positive("ratio", ratio, zero=True)))
