"""Which columns of a solubility table hold the liquid and the gas, at the temperature wanted."""

import re
from dataclasses import replace
from typing import NamedTuple

from mtlab.sheets.compositions import Conditions
from mtlab.sheets.grid import Grid, Row
from mtlab.sheets.headings import (
    TEMPERATURE,
    Heading,
    kelvins,
    read_heading,
    spelled_out,
    temperatures,
)
from mtlab.sheets.reader import SPACES

#: So that 293 K and 20 °C are one temperature.
_SAME_TEMPERATURE = 0.5
_PHASES = {"x": "liquid", "y": "gas"}


class Pick(NamedTuple):
    column: int
    read: Heading


def is_heading(cell: str) -> bool:
    read = read_heading(cell)
    return bool(read.phase or read.measure or read.kelvins)


def _is_temperature_column(heading: str) -> bool:
    text = spelled_out(heading)
    return bool(re.match(r"(?i)(t|temp|temperature|θ)\b", text)) and not TEMPERATURE.search(text)


def _only_a_temperature(heading: str) -> bool:
    rest, count = TEMPERATURE.subn("", spelled_out(heading))
    return count == 1 and not re.sub(r"(?i)\b(t|at|temp\w*)\b|\W", "", rest)


def _reads(grid: Grid) -> list[Heading]:
    """Each heading's meaning. One that is only a temperature takes the rest from the text above."""
    reads = [Heading() if _is_temperature_column(h) else read_heading(h) for h in grid.headings]
    bare = [n for n, heading in enumerate(grid.headings) if _only_a_temperature(heading)]
    phases = {read.phase for read in reads} - {""}
    if bare and len(phases) == 1:
        phase = "y" if phases == {"x"} else "x"
        spans = [read_heading(cell) for row in grid.above for cell in row.filled]
        measures = {span.measure for span in spans if span.phase == phase} - {None}
        measure = measures.pop() if len(measures) == 1 else None
        for n in bare:
            reads[n] = Heading(phase, measure, reads[n].kelvins)
    return reads


def with_full_headings(grid: Grid) -> Grid:
    """The grid with as many lines joined into its headings as it takes to name both phases."""
    if (
        grid.above
        and all(_only_a_temperature(h) for h in grid.headings if h)
        and any(grid.headings)
    ):
        # The first column's heading stands a line higher, beside the one that spans the others.
        upper = grid.above[-1]
        shifted = grid.delimiter == SPACES and len(grid.headings) + 1 == grid.below[0].width
        if shifted or not grid.headings[0]:
            headings = [upper.cells[0], *grid.headings[0 if shifted else 1 :]]
            rest = [Row(upper.place, upper.cells[1:])] if upper.width > 1 else []
            return replace(grid, above=grid.above[:-1] + rest, headings=headings)
    tried: Grid | None = grid
    best, most = grid, 0
    for _ in range(3):
        if tried is None:
            break
        reads = _reads(tried)
        found = len({read.phase for read in reads} - {""})
        found += len({read.phase for read in reads if read.measure} - {""})
        if found > most:
            best, most = tried, found
        tried = tried.with_row_above()
    return best


def _nearest(offered: list[float], grid: Grid, conditions: Conditions) -> float:
    distinct = sorted(set(offered))
    listed = ", ".join(f"{T:.5g} K ({T - 273.15:.4g} °C)" for T in distinct[:12])
    if len(distinct) == 1 and "temperature" not in conditions.given:
        return distinct[0]
    wanted = conditions.need("temperature", f"There are data in {grid.name} for {listed}")
    nearest = min(distinct, key=lambda T: abs(T - wanted))
    if abs(nearest - wanted) > _SAME_TEMPERATURE:
        raise ValueError(
            f"temperature is {wanted:.5g} K, but {grid.name} has data only for {listed}. Choose "
            "one of those: nothing is interpolated between temperatures."
        )
    return nearest


def pick_columns(
    grid: Grid, named: dict[str, str | int | None], conditions: Conditions
) -> dict[str, Pick]:
    """The liquid's column under "x" and the gas's under "y". `named` has the user's own choices."""
    reads, picks = _reads(grid), {}
    for phase, wanted in named.items():
        if wanted is not None:
            n = grid.column(phase, wanted)
            read = reads[n] if reads[n].phase == phase else read_heading(grid.headings[n], phase)
            picks[phase] = Pick(n, read)
    taken = {pick.column for pick in picks.values()}
    if len(taken) < len(picks):
        raise ValueError("x= and y= pick the same column. Give each its own.")
    for phase in sorted(_PHASES.keys() - picks.keys()):
        found = [Pick(n, r) for n, r in enumerate(reads) if r.phase == phase and n not in taken]
        if offered := [pick.read.kelvins for pick in found if pick.read.kelvins]:
            T = _nearest(offered, grid, conditions)
            found = [pick for pick in found if pick.read.kelvins == T]
        exact = [pick for pick in found if grid.headings[pick.column] == phase]
        found = exact or found
        if not found:
            raise ValueError(
                f"No heading in {grid.name} says that its column is the {_PHASES[phase]}'s "
                f"composition. {grid.listed()} Head the columns x and y, or pick them and give "
                'their units, as in x=1, x_unit="mole fraction", y=2, y_unit="kPa".'
            )
        if len(found) > 1:
            listed = ", ".join(repr(grid.headings[pick.column]) for pick in found[:12])
            raise ValueError(
                f"Several columns of {grid.name} could be the {_PHASES[phase]}: {listed}. Pick one "
                f"by its heading or its number, as in {phase}={found[0].column + 1}."
            )
        picks[phase] = found[0]
    stated = [pick.read.kelvins for pick in picks.values() if pick.read.kelvins]
    if stated and max(stated) - min(stated) > _SAME_TEMPERATURE:
        raise ValueError(f"The x and y columns of {grid.name} are for different temperatures.")
    if stated:
        _nearest(stated[:1], grid, conditions)
    return picks


def check_title(grid: Grid, conditions: Conditions) -> None:
    """Refuse a temperature= that the text above the table contradicts."""
    named = {T for row in grid.above[-50:] for T in temperatures(" ".join(row.filled))}
    if len(named) == 1 and "temperature" in conditions.given:
        _nearest(list(named), grid, conditions)


def at_one_temperature(
    grid: Grid, rows: list[Row], conditions: Conditions, decimal: str | None
) -> tuple[list[Row], float | None]:
    """The rows at the temperature wanted, and that temperature, if a column gives each row's."""
    for n, heading in enumerate(grid.headings):
        if not _is_temperature_column(heading):
            continue
        numbers = grid.numbers(rows, range(len(grid.headings)), decimal)
        values = [grid.value(row, n, numbers) for row in rows]
        distinct = {value for value in values if value is not None}
        scale = re.search(r"(?:\b|deg)([CFK])\b", spelled_out(heading))
        if not distinct or (len(distinct) == 1 and not scale):
            continue
        if not scale or (len(distinct) > 1 and None in values):
            raise ValueError(
                f"The column {heading!r} of {grid.name} holds several temperatures. Put °C, °F or "
                "K in its heading, fill it in on every row, and choose one with temperature=."
            )
        T = _nearest([kelvins(value, scale[1]) for value in distinct], grid, conditions)
        kept = zip(rows, values, strict=True)
        return [row for row, v in kept if v is None or kelvins(v, scale[1]) == T], T
    return rows, None
