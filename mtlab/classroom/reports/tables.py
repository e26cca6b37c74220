"""grades.csv, and how any sheet is written."""

import csv
import io
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from mtlab.homework.assignment import Assignment

if TYPE_CHECKING:
    from mtlab.classroom.marks.rows import Row

#: A lone dash is no formula, and is how Moodle writes an empty cell. Nor is a negative number.
_FORMULA = re.compile(r"^(?!-[\d.]*$)(?=\s*[=+\-@＝＋－＠])")


def listed(names: list[str], most: int = 20) -> str:
    names = list(dict.fromkeys(names))
    return ", ".join(names[:most]) + f" and {len(names) - most} more" * (len(names) > most)


def number(value: float) -> str:
    return f"{round(value, 2) + 0:.2f}".rstrip("0").removesuffix(".")


def as_csv(rows: Iterable[Iterable[str]], as_typed: bool = False) -> bytes:
    """A file that Excel opens as UTF-8. No cell can be taken for a formula, unless `as_typed`."""

    def safe(cell: str) -> str:
        return cell if as_typed else _FORMULA.sub("'", re.sub(r"[\x00-\x1f]", " ", cell))

    csv.writer(text := io.StringIO()).writerows(map(safe, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def grades_csv(assignment: Assignment, rows: list["Row"], pages: list[str]) -> bytes:
    problems = [str(n) for n in range(1, len(assignment.problems) + 1)]
    top = ["student", "score", "max_score", "status", *(f"problem_{n}" for n in problems)]
    lines = [[*top, "name", "notes", "comment", "file", "feedback", "held", "adjustment", "team"]]
    for row, page in zip(rows, pages, strict=True):
        comments = " ".join(
            f"{label}: {text}" if label else text for label, text in row.comments.items()
        )
        lines.append([
            row.student, number(row.points(assignment)), number(assignment.max_score), row.status,
            *(number(row.points(assignment, n)) for n in problems),
            row.name, row.notes, comments, row.file, page, "yes" if row.doubts else "",
            number(sum(marks for _, marks in row.adjustments)), row.team,
        ])  # fmt: skip
    return as_csv(lines)
