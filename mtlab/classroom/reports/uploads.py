"""upload.csv, which goes back into the learning system. It holds only marks that are settled."""

import re
from collections import defaultdict
from typing import TYPE_CHECKING

from mtlab.classroom.handed_in.roster import Person, Roster, heading
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.reports.tables import as_csv, listed, number
from mtlab.errors import unknown_name
from mtlab.homework.assignment import Assignment, plain_label

if TYPE_CHECKING:
    from mtlab.classroom.marks.book import Book

#: The columns that go back. A worksheet's comments do not: Moodle would replace each with the
#: flattened copy in the file, or erase one that was written since the download.
_KEPT = {
    "Canvas": ("student", "id", "sis user id", "sis login id", "integration id", "section"),
    "Moodle": ("first name", "last name", "surname", "id number", "username", "email address"),
    "Moodle worksheet": (
        "identifier", "full name", "email address", "id number", "group", "grade", "maximum grade",
        "last modified (grade)",
    ),
    "Blackboard": ("last name", "first name", "username", "student id"),
    "Brightspace": ("orgdefinedid", "username"),
}  # fmt: skip
#: "HW (123)", "HW [Total Pts: 10] |45", "Assignment: HW (Real)", "HW Points Grade <Numeric …>"
_DECORATION = re.compile(
    r"^Assignment ?: | \((\d+|Real|Percentage|Letter)\)$| ?\[Total Pts.*| ?\|\d+$"
    r"| Points Grade( <.*)?$"
)
_SECOND_UPLOAD = (
    "When you upload it, tick 'Allow updating records that have been modified more recently in "
    "Moodle'. Without that, Moodle skips every mark that has changed since your download."
)


def grade_column(roster: Roster, assignment: Assignment, wanted: str | None) -> int | None:
    """The gradebook's column for this assignment, if it has one already."""
    if roster.system == "Moodle worksheet":
        return roster.column("grade")
    name = plain_label(wanted or assignment.name)
    whole = [i for i, title in enumerate(roster.heading) if plain_label(title) == name]
    bare = [i for i, t in enumerate(roster.heading) if plain_label(_DECORATION.sub("", t)) == name]
    real = [i for i in bare if roster.heading[i].endswith("(Real)")]  # Moodle may give it thrice
    for found in (whole, bare, real):
        if len(found) == 1:
            return found[0]
    if bare:
        titles = ", ".join(repr(roster.heading[i]) for i in bare)
        raise ValueError(
            f"The gradebook has the columns {titles}. Give one in full, with --column."
        )
    if wanted:
        raise unknown_name("gradebook column", wanted, roster.heading)
    return None


def stated_points(roster: Roster, column: int) -> float | None:
    texts = [
        *re.findall(r"(?:Total Pts: (?:up to )?|MaxPoints:)([\d.,]+)", roster.heading[column]),
        roster.points_possible[column] if roster.points_possible else "",
        roster.cell(roster.people[0].cells, "maximum grade"),
    ]
    texts = [re.sub(r",(?=\d{3}\.)", "", text) for text in texts]
    found = (text.replace(",", ".") for text in texts if re.fullmatch(r"\d+([.,]\d+)?", text))
    return next(map(float, found), None)


def note_excusals(roster: Roster, assignment: Assignment, wanted: str | None) -> None:
    if roster.system and (column := grade_column(roster, assignment, wanted)) is not None:
        for person in roster.people:
            person.is_excused = person.cells[column].casefold() in ("ex", "excused", "exempt")


def lacks_points(book: "Book") -> str:
    """The title of a column that has to be given its points, since the export does not say them."""
    roster = book.roster
    if (
        not (roster and roster.system)
        or book.ledger.setting("out of")
        or roster.column("scale") is not None
    ):
        return ""
    column = grade_column(roster, book.assignment, book.ledger.setting("column"))
    if column is not None:
        return roster.heading[column] if stated_points(roster, column) is None else ""
    # Moodle's import lets any column be sent to any of its assignments.
    has_items = any(
        title.endswith(("(Real)", "(Percentage)", "(Letter)")) for title in roster.heading
    )
    return book.assignment.name if roster.system == "Moodle" and has_items else ""


def _settled(rows: list[Row]) -> tuple[dict[Person, Row], list[str]]:
    """Each student's one settled row, and a sentence on the marks that are left out."""
    theirs, left_out = defaultdict(list), []
    for row in (row for row in rows if row.is_marked):
        theirs[row.person].append(row)
    for person, found in theirs.items():
        for row in found:
            why = "not in the roster" if not person else "several rows" if len(found) > 1 else ""
            if why or row.doubts.keys() - {Flag.TO_MARK}:
                left_out.append(
                    f"{row.student} ({why or next(f for f in Flag if f in row.doubts)})"
                )
    settled = {
        p: found[0] for p, found in theirs.items() if p and len(found) == 1 and found[0].is_final
    }
    return settled, [f"These have marks that are not in upload.csv: {listed(left_out)}."] * bool(
        left_out
    )


def _title(roster: Roster, assignment: Assignment, column: int | None, out_of: float) -> str:
    if column is not None:
        return roster.heading[column]
    suffix = f" Points Grade <Numeric MaxPoints:{number(out_of)}>"
    return assignment.name + suffix * (roster.system == "Brightspace")


def upload_csv(book: "Book") -> tuple[bytes, list[str]]:
    """The import file, if there can be one, and what to know about it.

    A student with no settled mark has no line, since a blank would erase what the gradebook has.
    """
    roster, assignment = book.roster, book.assignment
    if not roster:
        return b"", []
    if not (system := roster.system):
        return b"", [
            "No upload.csv: the roster is not a learning system's export of its gradebook."
        ]
    if roster.column("scale") is not None:
        return b"", ["No upload.csv: in Moodle this assignment has a scale. Give it points."]
    if lacking := lacks_points(book):
        return b"", [
            f"No upload.csv yet: the gradebook does not say what {lacking!r} is out of. Grade "
            "again with --out-of and that column's points, such as --out-of 100."
        ]
    column = grade_column(roster, assignment, book.ledger.setting("column"))
    stated = None if column is None else stated_points(roster, column)
    out_of = stated or book.ledger.setting("out of") or assignment.max_score
    scale = out_of / assignment.max_score if assignment.max_score else 1
    settled, advice = _settled(book.rows)
    marks = {person: round(scale * row.points(assignment), 2) for person, row in settled.items()}
    if over := [person.id for person, mark in marks.items() if mark > out_of]:
        if system.startswith("Moodle"):
            marks = {person: min(mark, out_of) for person, mark in marks.items()}
            advice.append(
                f"Moodle takes no mark above {out_of:g}, so these get that: {listed(over)}."
            )
        elif system == "Brightspace":
            advice.append(f"Some marks are above {out_of:g}: tick 'Can Exceed' for the grade item.")
    cells = {person: number(mark) for person, mark in marks.items()}
    excused = [r.person for r in book.rows if r.person and Flag.EXCUSED in r.flags]
    if system == "Canvas":
        cells |= dict.fromkeys(excused, "EX")
    elif excused:
        advice.append(f"Excuse these in the gradebook yourself: {listed([p.id for p in excused])}.")
    if locked := [p.id for p in cells if roster.cell(p.cells, "grade can be changed") == "No"]:
        advice.append(f"Moodle has locked these marks, and will skip them: {listed(locked)}.")

    kept = [i for i, cell in enumerate(roster.heading) if heading(cell) in _KEPT[system]]

    def line(theirs: list[str], grade: str, end: str = "#") -> list[str]:
        found = [grade if i == column else theirs[i] for i in kept]
        return found + [grade] * (column not in kept) + [end] * (system == "Brightspace")

    title = _title(roster, assignment, column, out_of)
    lines = [line(roster.heading, title, "End-of-Line Indicator")]
    if system == "Canvas":
        lines.append(["Points Possible", *[""] * (len(kept) - 1), number(out_of)])
    lines += [line(person.cells, cells[person]) for person in roster.people if person in cells]
    words = f"fills the column {title!r}"
    if column is None:
        words = f"adds a new column {title!r} (--column names an existing one)"
    if scale != 1:
        words += f", with marks scaled from {assignment.max_score:g} to its {out_of:g} points"
    if column is None and system in ("Moodle", "Blackboard"):
        advice.append(f"The file cannot set a column's points: see that they are {out_of:g} there.")
    advice += [_SECOND_UPLOAD] * (system == "Moodle worksheet")
    return as_csv(lines), [
        f"For {system}: upload.csv {words}, for {len(cells)} of {len(roster.people)} students.",
        *advice,
    ]
