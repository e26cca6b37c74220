"""A measured value with its interval."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab.results import figures
from mtlab.units import Q, Value, is_quantity, symbols

#: An interval reaches this many standard deviations either way, and so holds about 95 %.
COVERAGE = 2


@dataclass(frozen=True, repr=False, eq=False)
class Estimate:
    """A value, and the ends of its 95 % interval. Each may be an array, and may have a unit.

    >>> Estimate.of(3.14159, sigma=0.06)
    3.14 ± 0.12
    """

    value: Value
    low: Value
    high: Value

    @classmethod
    def of(cls, value: Any, sigma: Any, unit: str | None = None) -> "Estimate":
        """From a value and its standard deviation."""
        ends = value, value - COVERAGE * sigma, value + COVERAGE * sigma
        return cls(*(Q(end, unit) if unit else end for end in ends))

    @property
    def sigma(self) -> Value:
        """The standard deviation."""
        return (self.high - self.low) / (2 * COVERAGE)

    def __getitem__(self, index: Any) -> "Estimate":
        return Estimate(self.value[index], self.low[index], self.high[index])

    def __repr__(self) -> str:
        unit = f" {symbols(self.value)}" if is_quantity(self.value) else ""
        ends: list[Any] = [
            getattr(end, "magnitude", end) for end in (self.value, self.low, self.high)
        ]
        if np.ndim(ends[0]):
            return f"[{', '.join(repr(Estimate(*row)) for row in zip(*ends, strict=True))}]{unit}"
        value, low, high = ends
        if math.isnan(value):
            return "–"
        if not (high > low and math.isclose(high - value, value - low, rel_tol=1e-6)):
            return f"{figures(value, 3)} ({figures(low, 3)} to {figures(high, 3)}){unit}"
        decimals = max(0, 1 - math.floor(math.log10(high - value)))
        return f"{value:.{decimals}f} ± {high - value:.{decimals}f}{unit}"
