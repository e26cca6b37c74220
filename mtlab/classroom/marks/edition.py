"""Which edition a folder is marked on, now that the solution may have moved on to a later one."""

from collections import Counter

from mtlab.classroom.handed_in import earlier
from mtlab.classroom.marks.book import Book
from mtlab.classroom.marks.ledger import Ledger
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting.solution import Solution


def settled(ledger: Ledger, solution: Solution, asked: int | None) -> tuple[int | None, str]:
    """The edition that the folder holds or that was asked for, if either, and the reason."""
    name, known = solution.assignment.name, ledger.setting("assignment")
    if known:
        kept = known.get("edition", 1) if known["name"] == name else None
    else:
        is_old = (ledger.folder / "grades.csv").exists()
        kept = 1 if is_old and earlier.assignment_of(ledger.folder) == name else None
    if kept and asked and kept != asked:
        raise ValueError(
            f"{ledger.folder} holds the marks of edition {kept} of {name}. Give edition {asked} a "
            "folder of its own, with --out."
        )
    if kept:
        return kept, "this folder holds that edition's marks"
    return asked, "you asked for it"


def handed_in(book: Book) -> int:
    """The solution's edition, unless more of the class did an earlier one of the bundled set.

    Updating mtlab replaces the bundled solution. A lecturer's own file changes only by their hand.
    """
    ours = book.assignment.edition
    works = {row.work for row in book.rows if row.work and not row.work.flag}
    counts = Counter(edition for work in works for edition in work.editions)
    if book.solution.problem_file:
        return ours
    return max(range(ours, 0, -1), key=lambda edition: counts[edition])


def notes(book: Book, given: Solution, why: str) -> list[str]:
    """What to tell the lecturer, if the solution or any of the work is of another edition."""
    assignment, found = book.assignment, []
    if assignment.edition != given.assignment.edition:
        found.append(
            f"These are the marks of edition {assignment.edition} of {assignment.name}, because "
            f"{why}. {given.path.name} is edition {given.assignment.edition}."
        )
        if assignment.weights or assignment.extra:
            found[0] += f" Its points= and extra= name the parts of edition {assignment.edition}."
    if held := sum(Flag.OTHER_EDITION in row.doubts for row in book.rows):
        found.append(
            f"The marks are for edition {assignment.edition}. Held back, for having answered "
            f"another edition: {held}. The notes in grades.csv say how to settle each."
        )
    return found
