"""corrections.csv, a way to enter decisions from a spreadsheet. Grading never rewrites it.

A line becomes a decision once, when it is first seen. It is then tied to the problem and the
attempt that its writer was looking at: those of the results as they were last written.
"""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from mtlab.classroom.decisions import EVERYONE, sign_of
from mtlab.classroom.ledger import Decision, Ledger
from mtlab.classroom.roster import guesses, heading
from mtlab.classroom.rows import Row, finder
from mtlab.classroom.tables import as_csv
from mtlab.data.sheets import read_sheet
from mtlab.homework.assignment import Assignment, moment, plain_label
from mtlab.homework.draws import normal_id

FILE = "corrections.csv"
HEADING = ["student", "part", "marks", "comment"]
WORDS = ("penalty", "bonus", "extension", "days late", "excused", "settled")
_EVERYONE = ("*", "all", "everyone", "class")


class Line(NamedTuple):
    student: str
    part: str
    marks: str
    comment: str


def view_of(assignment: Assignment, rows: list[Row]) -> dict[str, Any]:
    """As much of the results as a correction may refer to, as JSON data."""
    return {
        "layout": assignment.layout,
        "points": assignment.points,
        "rows": [
            {
                "student": row.student, "file": row.file, "ids": row.ids, "team": row.team,
                "attempt": row.attempt, "flags": [sign_of(row, flag) for flag in row.flags],
                "automatic": None if row.work and row.work.is_marks_only else row.automatic,
            }
            for row in rows
        ],
    }  # fmt: skip


def number_in(text: str) -> float:
    plain = text.replace(",", ".").replace("−", "-").strip()
    if not re.fullmatch(r"[-+]?(\d{1,9}\.?\d*|\.\d+)([eE][-+]?\d\d?)?", plain):
        raise ValueError(f"{text!r} is not a number.")
    return float(plain)


def marks_in(text: str, most: float) -> float | str:
    if text.startswith("+"):
        raise ValueError(
            "the marks replace the computed ones, so give the new figure. To add marks, put "
            "bonus in place of the part."
        )
    if text.casefold() == "full":
        return "full"
    if not 0 <= (marks := number_in(text)) <= most + 0.005:
        advice = " To take marks away, enter a penalty." * (marks < 0)
        raise ValueError(f"the marks must be from 0 to {most:g}, not {text}.{advice}")
    return marks


def value_for(word: str, text: str, why: str) -> tuple[str, Any]:
    """The kind and value of a decision about a student, from its word and what follows it."""
    if word in ("penalty", "bonus"):
        size = abs(number_in(text.removesuffix("%"))) * (-1 if word == "penalty" else 1)
        if word == "bonus" and text.startswith("-"):
            raise ValueError("a bonus cannot be negative. Put penalty in place of bonus.")
        return "adjustment", {
            "per cent" if text.endswith("%") else "marks": size,
            "why": why or word,
        }
    if word == "excused":
        return word, text.casefold() not in ("no", "false", "0")
    if word == "extension" and re.search(r"\d[-/.]\d+[-/.]\d", text):
        return word, f"{moment(text):%Y-%m-%d %H:%M}"
    if not 0 <= (days := number_in(re.sub(r"(?i)\s*days?$", "", text))) <= 366:
        raise ValueError(f"the days must be from 0 to 366, not {text}.")
    return word, days


def _lines(path: Path, warnings: list[str]) -> Iterator[tuple[str, Line]]:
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


def _identity(line: Line) -> list[str]:
    """A line's meaning, which a spreadsheet keeps though it drops zeros or changes the commas."""
    marks = line.marks.casefold().replace(" ", "")
    if re.fullmatch(r"-?[\d.,]+%?", marks) and len(re.findall("[.,]", marks)) == 1:
        marks = re.sub(r"\.?0*(%?)$", r"\1", marks.replace(",", "."))
    words = re.findall(r"\w+", line.comment.encode("ascii", "ignore").decode().casefold())
    return [normal_id(line.student).lstrip("'0"), plain_label(line.part), marks, " ".join(words)]


class _View:
    def __init__(self, data: dict[str, Any]) -> None:
        self.layout = {label: tuple(names) for label, names in data["layout"].items()}
        self.points, rows = data["points"], data["rows"]
        self._find = finder((row, [row["student"], row["file"]], row["ids"]) for row in rows)
        self._find_team = finder((row, [row["team"]], []) for row in rows)

    def target(self, name: str) -> dict[str, Any] | str:
        """The row that a name means; or else why there is none. A team has no `student`."""
        found = self._find(name)
        if len(found) == 1 and not (found[0]["team"] and name == found[0]["file"]):
            return found[0]
        team = found or self._find_team(name)
        if team and team[0]["team"] and len({row["attempt"] for row in team}) == 1:
            return team[0] | {"student": ""}
        if not team and normal_id(name) in _EVERYONE:
            return {"student": EVERYONE, "attempt": None, "automatic": None, "flags": []}
        if found:
            return "fits several rows; give the file's name"
        return "is not in grades.csv as an ID, a team or a file"

    def covered(self, label: str) -> list[str]:
        return [part for part in self.layout if label in ("", part, part[:-1])]


def _decisions(line: Line, row: dict[str, Any], view: _View) -> Iterator[Decision]:
    label = plain_label(line.part).removeprefix("problem").removeprefix("total")
    word = next((word for word in WORDS if plain_label(word) == label), "")
    made = Decision("", None, row["attempt"], row["student"])
    if row["student"] == EVERYONE and word in ("days late", "excused", "settled"):
        raise ValueError(f"{word} is for one student at a time.")
    if word == "settled":
        yield made._replace(kind=word, value=row["flags"])
    elif word:
        kind, value = value_for(word, line.marks, line.comment)
        yield made._replace(kind=kind, value=value)
    elif not (inside := view.covered(label)):
        raise ValueError(
            f"there is no part {line.part!r}. Use {', '.join([*view.layout, *WORDS])}."
        )
    else:
        problem, part = view.layout[inside[0]]
        made = made._replace(problem=problem if label else "", part=part * (label == inside[0]))
        if line.marks:
            most, auto = round(sum(view.points[p] for p in inside), 6), row["automatic"]
            was = None if auto is None else round(sum(auto.get(p, 0.0) for p in inside), 6)
            value = {"marks": marks_in(line.marks, most), "was": was}
            yield made._replace(
                kind="marks", value=value | ({} if value["marks"] == "full" else {"of": most})
            )
        if line.comment:
            yield made._replace(kind="comment", value=line.comment)


def take_in(
    ledger: Ledger, who: str, before: dict[str, Any] | None, now: dict[str, Any]
) -> list[str]:
    """Add a decision for each new line, and withdraw those of deleted lines. Gives warnings."""
    path, warnings = ledger.folder / FILE, list[str]()
    if not path.exists() or not path.read_bytes().strip():
        return warnings
    history = ledger.history()
    deleted = {d.line: d.step for d in history if d.kind == "withdrawn"}
    known = {d.line for d in history if d.line and d.step > deleted.get(d.line, 0)}
    views = [_View(view) for view in (before, now) if view]
    seen, added, texts = Counter[str](), [], {}
    for where, line in _lines(path, warnings):
        seen[identity := json.dumps(_identity(line))] += 1
        texts[name := f"{identity} {seen[identity]}"] = line
        if name in known:
            continue
        targets = [(view.target(line.student), view) for view in views]
        found = [(row, view) for row, view in targets if isinstance(row, dict)]
        if not found:
            warnings.append(f"{where} was not applied: {line.student!r} {targets[-1][0]}.")
            continue
        # A student who had handed in nothing may be in the batch that this line came with.
        row, view = next((pair for pair in found if pair[0]["attempt"]), found[0])
        if view.layout != views[0].layout:  # its labels are still those of the earlier results
            row, view = row | {"automatic": None}, views[0]
        try:
            added += [d._replace(line=name) for d in _decisions(line, row, view)]
        except ValueError as error:
            raise ValueError(f"{where}: {error}") from None
    if gone := known - texts.keys():
        ledger.decide(who, [Decision("withdrawn", line=name) for name in sorted(gone)])
    if added:
        ledger.decide(who, added)
    ledger.remember("corrections", list(texts.values()))
    return warnings


def put_back(ledger: Ledger) -> None:
    """Start the file, or write its lines again if it has been lost."""
    path = ledger.folder / FILE
    if not path.exists() or not path.read_bytes().strip():
        lines = ledger.setting("corrections", [])
        path.write_bytes(as_csv([HEADING, *lines], as_typed=True))
