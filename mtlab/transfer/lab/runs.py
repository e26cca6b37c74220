"""The readings of a set of runs on one column."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mtlab.arguments import Units
from mtlab.results import Result, Table
from mtlab.units import MOLAR_FLOW, FloatArray, Q, Value, is_quantity

COMPOSITIONS = ("y_in", "y_out", "x_in", "x_out")
READINGS = ("gas", "liquid", *COMPOSITIONS)


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class LabRuns(Result):
    """Runs on one column. `read_lab_sheet` makes these, or you can type the lists in.

    Attributes
    ----------
    gas, liquid
        The total entering molar flows, with their units.
    y_in, y_out, x_in, x_out
        Mole fractions. NaN stands for a reading that was not taken.
    names
        What each run is called; "1", "2" and so on if left out.
    faults
        For each run, what was wrong with it on the sheet, or "".

    Examples
    --------
    >>> flows = {"gas": Q([2, 3], "kmol/h"), "liquid": Q(9, "kmol/h")}
    >>> LabRuns(**flows, y_in=0.01, y_out=[0.001, 0.002], x_in=0, x_out=[0.002, 0.0027]).names
    ('1', '2')
    """

    gas: Value
    liquid: Value
    y_in: Value
    y_out: Value
    x_in: Value
    x_out: Value
    names: Sequence[str] = ()
    faults: Sequence[str] = ()

    def __post_init__(self) -> None:
        columns = [self._floats(name) for name in READINGS]
        count = max(column.size for column in columns)
        names = tuple(map(str, self.names)) or tuple(str(n + 1) for n in range(count))
        if any(column.ndim > 1 or column.size not in (1, count) for column in columns):
            sizes = ", ".join(f"{n} has {c.size}" for n, c in zip(READINGS, columns, strict=True))
            raise ValueError(f"Each reading needs one value, or one for each run, but {sizes}.")
        if len(set(names)) != count or len(names) != count:
            raise ValueError(f"names must give each of the {count} runs a name of its own.")
        for name, column in zip(READINGS, columns, strict=True):
            column = np.broadcast_to(column, count).copy()
            object.__setattr__(self, name, column if name in COMPOSITIONS else Q(column, "kmol/h"))
        object.__setattr__(self, "names", names)
        object.__setattr__(self, "faults", tuple(self.faults) or ("",) * count)

    def _floats(self, name: str) -> FloatArray:
        """A reading as floats. An impossible value is kept, so that its run alone is flagged."""
        value = getattr(self, name)
        try:
            if name in COMPOSITIONS:
                return np.asarray(value.m_as("") if is_quantity(value) else value, dtype=float)
            if is_quantity(value):
                return np.asarray(value.m_as("kmol/h"), dtype=float)
        except (TypeError, ValueError):
            if name in COMPOSITIONS:
                raise ValueError(f"{name} must be mole fractions, not {value!r}.") from None
        return 3600 * Units(required=True).strip(name, value, MOLAR_FLOW, signed=True)

    def _table(self) -> Table:
        flows = self.gas.magnitude, self.liquid.magnitude
        columns = self.names, *flows, *(getattr(self, name) for name in COMPOSITIONS)
        heading = ["run", "gas, kmol/h", "liquid, kmol/h", *COMPOSITIONS]
        return Table(heading, list(zip(*columns, strict=True)))
