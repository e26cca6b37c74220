"""Reads what matters from a handed-in file: its saved answers, and signs of unsaved ones."""

import json
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from itertools import islice
from pathlib import PurePosixPath
from typing import Any

from mtlab.classroom.handed_in import working
from mtlab.classroom.handed_in.collect import MOST_NOTEBOOK_BYTES
from mtlab.classroom.handed_in.layouts import Owner
from mtlab.classroom.marks import likeness
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework import records, sealed, written
from mtlab.homework.assignment import Assignment, plain_label
from mtlab.homework.drawing import construction
from mtlab.homework.draws import normal_id

MOST_RECORDS = 2000
_SEALED = re.compile(r"""problems\s*=\s*["']([A-Za-z0-9+/=]+)["']""")
_EDITION = re.compile(r"(?m)^[^#\n]{0,500}?\bedition\s{0,9}=\s{0,9}(\d{1,4})\b")

Layout = Mapping[str, tuple[str, str]]


@dataclass(eq=False)
class Work:
    """One file's contents. `flag` and `note` say why it cannot be marked, if it cannot."""

    file: str
    owner: Owner | None = None
    flag: Flag | None = None
    note: str = ""
    #: Its number and checksum in the ledger, the run that brought it, and when that was.
    id: int = 0
    digest: str = ""
    batch: int = 0
    first_seen: datetime | None = None
    #: When it was handed in, if that is known, and whether the learning system calls that late.
    handed: datetime | None = None
    is_late: bool = False
    #: This assignment's records, oldest first.
    records: list[dict[str, Any]] = field(default_factory=list)
    #: Its sealed line and what its labels meant, if it came from a posted notebook.
    sealed: str = ""
    layout: Layout | None = None
    id_in_code: str = ""
    edition_in_code: int | None = None
    #: The parts that have an answer cell; those whose cell is filled in; those of which such a
    #: cell has no output; and those with working, whose answer is still "...".
    cells_for: set[str] = field(default_factory=set)
    typed: set[str] = field(default_factory=set)
    unrun: set[str] = field(default_factory=set)
    not_entered: set[str] = field(default_factory=set)
    has_own_prose: bool = False
    pieces: likeness.Pieces = field(default_factory=dict)
    ran_again: bool = False
    #: Its row in results of release 1, which kept marks but no files.
    earlier: dict[str, Any] | None = None
    is_marks_only: bool = False

    def failed(self, flag: Flag, note: str) -> "Work":
        self.flag, self.note = flag, note
        return self

    @property
    def editions(self) -> set[int]:
        """Those that its answers were given in; if it has none, the one that it asks for."""
        telling = list(filter(is_answer, self.records))
        if not telling and self.edition_in_code:
            return {self.edition_in_code}
        return {record.get("edition", 1) for record in telling or self.records}

    def other_edition(self, assignment: Assignment) -> int | None:
        return max(self.editions - {assignment.edition}, default=None)

    def unsaved(self, assignment: Assignment) -> list[str]:
        """The parts whose answer is typed in a cell, but is not in any output."""
        saved = {(r["problem"], r["part"]) for r in self.records if is_answer(r)}
        named = assignment.layout.items()
        return [label for label, names in named if label in self.typed and names not in saved]

    def recover(self, found: list[dict[str, Any]], note: str) -> None:
        """Add what running it again gave. A saved answer is never replaced."""
        saved = {(r["problem"], r["part"]) for r in self.records if is_answer(r)}
        self.records += [r for r in found if (r["problem"], r["part"]) not in saved]
        self.ran_again, self.note = True, note

    def label_now(self, typed: str, assignment: Assignment) -> str | None:
        """Today's label for one in the student's code. A problem may have moved since posting."""
        layout, plain = self.layout or assignment.layout, plain_label(typed)
        return assignment.label_of.get(layout.get(plain) or layout.get(f"{plain}a") or ("", ""))


def is_answer(record: dict[str, Any]) -> bool:
    return bool(record["part"]) and record.get("unread") != "not answered"


def _text(value: Any, most: int = 200) -> str:
    """A student's text, short and safe to encode."""
    text = value if isinstance(value, str) else ""
    return text[:most].encode("utf-8", "replace").decode()


def cleaned(record: dict[str, Any]) -> dict[str, Any]:
    """Only the fields that the grader uses, each of the type that it expects."""
    names = (
        "assignment",
        "term",
        "student",
        "problem",
        "part",
        "unread",
        "reason",
        "unit",
        "posted",
    )
    value, time, edition = record.get("value"), record.get("time"), record.get("edition")
    if isinstance(value, str):
        value = _text(value, 2 * written.MOST_LETTERS)
    elif isinstance(value, dict) and not construction.fits(value):
        value = None
    return {name: _text(record.get(name)) for name in names} | {
        "format": record.get("format"),
        "edition": edition if type(edition) is int and 0 < edition < 10_000 else 1,
        "seen": _text(record.get("seen"), 2000),
        "checked": record.get("checked") is True,
        "value": value if not isinstance(value, list) or len(value) < 200 else None,
        "time": time if isinstance(time, int | float) and abs(time) < 1e12 else None,
    }


def parsed(raw: bytes) -> Any:
    try:
        return json.loads(raw, strict=False)
    except UnicodeDecodeError:  # saved again by an editor, in a legacy code page
        return json.loads(raw.decode("cp1252", "replace"), strict=False)


def read_work(
    work: Work, raw: bytes, size: int, assignment: Assignment, posted: Collection[str] = ()
) -> Work:
    """Fill in `work` from its file. `posted` holds the lines of the notebook as it went out."""
    suffix = PurePosixPath(work.file).suffix.casefold()
    if size > MOST_NOTEBOOK_BYTES:
        return work.failed(Flag.TOO_LARGE, f"It is over {MOST_NOTEBOOK_BYTES >> 20} MB.")
    # Whatever its name now is, a notebook starts with a brace.
    if suffix != ".ipynb" and not raw[:64].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(
        b"{"
    ):
        kind = f"a {suffix} file" if suffix else "a file"
        return work.failed(Flag.NOT_A_NOTEBOOK, f"It is {kind}, not an .ipynb notebook.")
    if not raw.strip():
        return work.failed(Flag.EMPTY, "The file is empty.")
    try:
        notebook = parsed(raw)
    except (ValueError, RecursionError, MemoryError):
        if raw.lstrip().startswith((b"%PDF", b"<", b"PK")):
            return work.failed(Flag.NOT_A_NOTEBOOK, "It is a PDF, web page or zip, renamed.")
        return work.failed(Flag.UNREADABLE, "It is cut off or damaged.")
    if not isinstance(notebook, dict) or not isinstance(notebook.get("cells"), list):
        return work.failed(Flag.NOT_A_NOTEBOOK, "It has no notebook cells.")
    cells = list(working.cells_of(notebook, posted))
    named = _read_opening(work, cells)
    _read_answer_cells(work, cells, assignment)
    _take_records(work, notebook, assignment, named)
    return work


@lru_cache(maxsize=16)
def _posting(line: str) -> tuple[str, Layout | None]:
    """A whole class shares one line, so it is read, and held in memory, once."""
    try:
        return line, sealed.layout(line)
    except Exception:  # it may have been edited into anything
        return "", None


def _read_opening(work: Work, cells: list[working.Cell]) -> str:
    """Note the ID and the sealed line, and give the assignment's name as the code has it."""
    named = ""
    for cell in cells:
        if cell.opening:
            named = PurePosixPath(cell.opening["name"]).name.removesuffix(".py")
            work.id_in_code = _text(cell.opening["quoted"] or cell.opening["number"])
            asked = _EDITION.search(cell.source, 0, 20_000)
            work.edition_in_code = int(asked[1]) if asked else 1
            if line := _SEALED.search(cell.source):
                work.sealed, work.layout = _posting(line[1])
    return named


def _read_answer_cells(work: Work, cells: list[working.Cell], assignment: Assignment) -> None:
    for typed, around in working.by_answer(cells).items():
        if (label := work.label_now(typed, assignment)) is None:
            continue
        work.cells_for.add(label)
        for cell in (cell for cell in around if (typed, True) in cell.asks):
            work.typed.add(label)
            saved = (cleaned(r) for output in cell.outputs for r in records.in_output(output))
            if assignment.layout[label] not in ((r["problem"], r["part"]) for r in saved):
                work.unrun.add(label)
        is_blank = not any(filled for cell in around for _, filled in cell.asks)
        if is_blank and any(cell.has_own_code for cell in around):
            work.not_entered.add(label)
    work.has_own_prose = any(cell.own_lines and not cell.is_code for cell in cells)
    work.pieces = likeness.of_lines((line, c.is_code) for c in cells for line in c.own_lines)


def _take_records(work: Work, notebook: Any, assignment: Assignment, named: str) -> None:
    found = [cleaned(r) for r in islice(records.in_notebook(notebook), MOST_RECORDS + 1)]
    if len(found) > MOST_RECORDS:
        work.failed(Flag.TOO_LARGE, f"It holds more than {MOST_RECORDS} saved answers.")
        return
    if any(isinstance(r["format"], int) and r["format"] > records.FORMAT for r in found):
        work.failed(Flag.NEWER_FORMAT, "It was saved by a newer mtlab. Update, and grade again.")
        return
    wanted = (assignment.name, normal_id(assignment.term))
    work.records = [r for r in found if (r["assignment"], normal_id(r["term"])) == wanted]
    if all(r["time"] is not None for r in work.records):
        work.records.sort(key=lambda record: record["time"])
    theirs = {r["problem"] for r in work.records} | {p for p, _ in (work.layout or {}).values()}
    if work.records and work.other_edition(assignment):
        return
    if theirs - {""} and not theirs & {p.name for p in assignment.problems} and work.records:
        listed = ", ".join(sorted(theirs - {""})[:5])
        work.failed(Flag.WRONG_ASSIGNMENT, f"It has this name, but other problems: {listed}.")
    elif work.records:
        return
    elif found:
        term = f" of the term {found[0]['term']!r}" if found[0]["term"] else ""
        term = term or (" with no term" if assignment.term else "")
        work.failed(Flag.WRONG_ASSIGNMENT, f"Its answers are for {found[0]['assignment']}{term}.")
    elif named != assignment.name and (named or not work.cells_for):
        work.failed(Flag.WRONG_ASSIGNMENT, f"It is {_text(named) or 'not a homework notebook'}.")
