"""How numbers and results print: four figures, with the unit."""

import html
import math
from collections.abc import Sequence

import numpy as np

from mtlab.units import Value, is_quantity, symbols


def figures(value: Value, digits: int = 4) -> str:
    """A value to `digits` significant figures, with its unit. An array shows its range.

    >>> figures(1.60412), figures(24818.2), figures(9.52224e-6)
    ('1.604', '24818', '9.522e-06')
    """
    if isinstance(value, str):
        return value
    if is_quantity(value):
        return f"{figures(value.magnitude, digits)} {symbols(value)}".strip()
    if np.ndim(value):
        values = np.asarray(value, dtype=float)
        known = values[~np.isnan(values)]
        if not known.size:
            return "none"
        low, high = figures(known.min(), digits), figures(known.max(), digits)
        return low if low == high else f"{low} to {high}"
    if isinstance(value, int | np.integer):
        return str(value)
    value = float(value)
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    if 10 ** (digits - 1) <= abs(value) < 1e7:
        return f"{value:.0f}"
    return f"{value:#.{digits}g}".replace(".e", "e").rstrip(".")


class Table:
    """Rows of values under a heading, shown as text in a terminal and as HTML in a notebook."""

    def __init__(self, heading: Sequence[str], rows: Sequence[Sequence[Value]], digits: int = 4):
        self.heading = list(heading)
        self.rows = [[figures(value, digits) for value in row] for row in rows]

    def __repr__(self) -> str:
        lines = [self.heading, *self.rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)

    def _repr_html_(self) -> str:
        def row(tag: str, cells: list[str]) -> str:
            style = 'style="text-align:left"'
            return f"<tr>{''.join(f'<{tag} {style}>{html.escape(c)}</{tag}>' for c in cells)}</tr>"

        head = f"<thead>{row('th', self.heading)}</thead>" if any(self.heading) else ""
        body = "".join(row("td", cells) for cells in self.rows)
        return f"<table>{head}<tbody>{body}</tbody></table>"


class Result:
    """Base of the frozen dataclasses that mtlab returns: each shows as a small table.

    Declare a subclass with `@dataclass(frozen=True, repr=False, eq=False)`.
    """

    def _summary(self) -> tuple[str, dict[str, str]]:
        """The table's title, and the meaning of each attribute that it lists."""
        raise NotImplementedError

    def _table(self) -> Table:
        title, meanings = self._summary()
        rows = [(meaning, name, getattr(self, name)) for name, meaning in meanings.items()]
        return Table([title, "name", "value"], [row for row in rows if row[2] is not None])

    def __repr__(self) -> str:
        return repr(self._table())

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()
