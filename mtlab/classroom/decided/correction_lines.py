"""Reads corrections.csv, and recognises its lines again however they have been saved or edited."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from mtlab.classroom.handed_in.roster import guesses, heading
from mtlab.homework.assignment import plain_label
from mtlab.homework.draws import normal_id
from mtlab.sheets.reader import read_sheet

FILE = "corrections.csv"
HEADING = ["student", "part", "marks", "comment"]


class Line(NamedTuple):
    student: str
    part: str
    marks: str
    comment: str


def is_lost(path: Path) -> bool:
    return not path.exists() or not path.read_bytes().strip()


def read(path: Path, warnings: list[str]) -> Iterator[tuple[str, Line]]:
    """Each line, after its place in words."""
    sheet = read_sheet(path)
    warnings += guesses(sheet)
    top = next(
        (i for i, row in enumerate(sheet.rows) if set(HEADING) <= set(map(heading, row))), None
    )
    if top is None:
        raise ValueError(f"{path} must have the headings {', '.join(HEADING)}.")
    headings = [heading(cell) for cell in sheet.rows[top]]
    columns = [headings.index(name) for name in HEADING]
    for cells, line in zip(sheet.rows[top + 1 :], sheet.lines[top + 1 :], strict=True):
        student, part, marks, comment = ([*cells, *[""] * len(headings)][i] for i in columns)
        where = f"Line {line} of {path.name}"
        if sheet.delimiter == "," and marks.lstrip("-").isdigit() and comment.rstrip("%").isdigit():
            raise ValueError(f"{where}: write the marks {marks},{comment} with a decimal point.")
        if headings[-1] == "comment":  # it may have been typed with a bare comma in it
            comment = f"{sheet.delimiter} ".join(filter(None, cells[columns[-1] :]))
        yield where, Line(student, part, marks, comment)


def identity(line: Line) -> list[str]:
    """A line's meaning, which a spreadsheet keeps though it drops zeros or changes the commas."""
    marks = line.marks.casefold().replace(" ", "")
    if figure := re.fullmatch(r"(-?(?:\d+[.,]?\d*|[.,]\d+))(%?)", marks):
        marks = f"{float(figure[1].replace(',', '.')):.10g}{figure[2]}"
    words = re.findall(r"\w+", line.comment.encode("ascii", "ignore").decode().casefold())
    return [normal_id(line.student).lstrip("'0"), plain_label(line.part), marks, " ".join(words)]


def forerunners(before: Mapping[str, list[str]], now: list[list[str]]) -> dict[int, str]:
    """By position, the name that each line had. Both hold lines' identities.

    A line is matched as it is; or else with another comment, other marks, or another student.
    """
    found: dict[int, str] = {}
    for fields in (slice(4), slice(3), slice(2), slice(1, 2)):
        taken, free = set(found.values()), defaultdict(list)
        for name in (name for name in before if name not in taken):
            free[tuple(before[name][fields])].append(name)
        for position, line in enumerate(now):
            if position not in found and (names := free[tuple(line[fields])]):
                found[position] = names.pop(0)
    return found
