"""Reads a results folder of release 1, which has marks and pages but no copy of the work."""

import html
import re
from pathlib import Path
from typing import Any

from mtlab.classroom.decided.corrections import number_in
from mtlab.classroom.handed_in.layouts import owners
from mtlab.classroom.handed_in.roster import heading
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks import ledger as ledgers
from mtlab.homework.assignment import Assignment
from mtlab.homework.kinds import Status
from mtlab.sheets.reader import read_sheet

_TITLE = re.compile(r"<title>(.*): class report</title>")
_PART = re.compile(
    r'(?s)<div class="asked"><b>(\w+)\.</b>.*?<p><b>[✓✗] ([^<]*), [\d.]+ of ([\d.]+)\.</b>'
)
_MISTAKE = re.compile(
    r'<tr><td>([^<]*)</td><td class="number">\d+[a-z]</td><td class="number">(\d+)<'
)


def _page(folder: Path, name: str) -> str:
    inside = re.fullmatch(r"report\.html|feedback/[\w.-]+\.html", name)
    path = folder / name
    return path.read_text(encoding="utf-8", errors="replace") if inside and path.is_file() else ""


def assignment_of(folder: Path) -> str:
    found = _TITLE.search(_page(folder, "report.html"))
    return html.unescape(found[1]) if found else ""


def mistakes_in(folder: Path) -> list[tuple[str, int]]:
    return [
        (html.unescape(name), int(n)) for name, n in _MISTAKE.findall(_page(folder, "report.html"))
    ]


def grades_in(path: Path) -> list[dict[str, Any]]:
    """The rows of a grades.csv, or of any sheet with student, score and max_score."""
    sheet = read_sheet(path)
    wanted = {"student", "score", "max score"}
    top = next((i for i, row in enumerate(sheet.rows) if wanted <= set(map(heading, row))), None)
    if top is None:
        raise ValueError(f"{path} must have the headings student, score and max_score.")
    rows = []
    for cells, line in zip(sheet.rows[top + 1 :], sheet.lines[top + 1 :], strict=True):
        plain = (re.sub(r"^'(?=\s*[=+\-@])", "", cell) for cell in cells)
        row: dict[str, Any] = dict.fromkeys(
            [*wanted, "status", "name", "notes", "file", "feedback"], ""
        )
        row |= dict(zip(map(heading, sheet.rows[top]), plain, strict=False))
        if not row["file"] and heading(row["student"]) in ("total", "totals", "mean", "average"):
            continue
        if row["score"].casefold() in ("ex", "excused"):
            row["score"], row["status"] = "0", "excused"
        if not row["score"]:
            raise ValueError(f"Line {line} of {path} has no score. Write 0, or EX for excused.")
        try:
            row["score"], row["max score"] = number_in(row["score"]), number_in(row["max score"])
        except ValueError as error:
            raise ValueError(f"Line {line} of {path}: {error}") from None
        rows.append(row)
    return rows


def _points(page: str, assignment: Assignment) -> dict[str, float]:
    """What each part was out of. The page gives two decimals, so today's figure is more exact."""
    listed = {label: float(most) for label, _, most in _PART.findall(page)}
    now = assignment.points
    return {
        at: now[at] if round(now.get(at, -1), 2) == most else most for at, most in listed.items()
    }


def _parts(row: dict[str, Any], page: str, assignment: Assignment) -> tuple[dict[str, float], bool]:
    """What each part earned before corrections, and whether it is still out of the same points."""
    if points := _points(page, assignment):
        earning = (Status.RIGHT, Status.FOLLOW_THROUGH)
        verdicts = _PART.findall(page)
        earned = {at: points[at] * (verdict.lower() in earning) for at, verdict, _ in verdicts}
        return earned, points == assignment.points
    same = row["max score"] == round(assignment.max_score, 2)
    if page or not row["score"] or not row["file"]:  # nothing in it could be marked
        return {}, same
    shares = {
        label: points / (assignment.max_score or 1) for label, points in assignment.points.items()
    }
    return {label: row["score"] * share for label, share in shares.items()}, same


def take_in(ledger: ledgers.Ledger, assignment: Assignment, solution: str) -> int:
    """Keep each row of such a folder in its new ledger, and give their number.

    `solution` is a checksum of the problems, so that a key mended later is noticed.
    """
    folder = ledger.folder
    if ledger.setting("assignment") or not (folder / "grades.csv").exists():
        return 0
    if (name := assignment_of(folder)) != assignment.name:
        whose = f"another assignment: {name}" if name else "something that mtlab cannot identify"
        raise ValueError(
            f"{folder} holds the marks of {whose}. Give {assignment.name} a folder of its own, "
            "with --out."
        )
    if 'name="generator" content="mtlab ledger"' in _page(folder, "report.html"):
        raise ValueError(
            f"{folder} has lost {ledgers.FILE}, which held its attempts and decisions. Put that "
            "file back, or grade every batch again into a new folder."
        )
    rows = grades_in(folder / "grades.csv")
    named = iter(owners([row["file"] for row in rows if row["file"]]))
    for row in rows:
        page = _page(folder, row["feedback"])
        parts, same = _parts(row, page, assignment)
        stored = ledger.add_file(0, row["file"], 0, "")
        kept = {key: row[key] for key in ("student", "name", "status", "score", "notes")}
        kept["corrected"] = "set by hand" in kept["notes"]
        kept["notes"] = re.sub(r" ?The marks for [\w ]+ were set by hand\.", "", kept["notes"])
        kept |= {"id": stored.id, "parts": parts, "page": ledger.keep(page.encode())}
        kept["points"] = _points(page, assignment)
        ledger.add_fact(stored.id, "earlier", kept | {"solution": solution if same else ""})
        if row["file"] and (owner := next(named)):
            ledger.add_fact(stored.id, "owner", owner._asdict())
    return len(rows)


def as_it_was(view: dict[str, Any], works: list[Work]) -> dict[str, Any]:
    """The results as release 1 showed them, which is what its corrections refer to."""
    had = [(work, work.earlier) for work in works if work.earlier]
    points = next((earlier["points"] for _, earlier in had if earlier["points"]), view["points"])
    layout = next((work.layout for work in works if work.layout), view["layout"])
    has_moved = [list(names) for names in layout.values()] != [
        list(n) for n in view["layout"].values()
    ]
    if has_moved and any(work.is_marks_only and earlier["parts"] for work, earlier in had):
        raise ValueError(
            "The problems have moved since release 1 wrote these results, which hold no copy of "
            "the work. Nothing was changed. Grade the earlier download again first."
        )
    return view | {"layout": layout, "points": dict.fromkeys(layout, 0) | points}
