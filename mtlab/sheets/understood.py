"""Tells the user what was made of a table, as soon as it is read."""

import sys

from mtlab.results import Table
from mtlab.sheets.grid import Grid, Row


def in_a_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return bool(ipython and hasattr(ipython.get_ipython(), "kernel"))


def tell(table: Table) -> None:
    """Show a table in a notebook. A script gets it on standard error, apart from its results."""
    if in_a_notebook():
        from IPython.display import display

        display(table)
    else:
        print(table, file=sys.stderr)


def places(rows: list[Row]) -> str:
    """Where some rows are, briefly."""
    more = f" and {len(rows) - 6} more" if len(rows) > 6 else ""
    return ", ".join(row.place for row in rows[:6]) + more


def passed_over(grid: Grid, columns: list[int], text: list[Row]) -> list[tuple[str, str]]:
    """Rows for the summary, on the columns and the lines of text that played no part."""
    others = [repr(name) for n, name in enumerate(grid.headings) if name and n not in columns]
    notes = [
        ("columns not used", ", ".join(others[:12])),
        ("skipped as text", places(grid.above + text)),
    ]
    return [note for note in notes if note[1]]
