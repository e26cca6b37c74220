"""One grading run: the download goes into the ledger, and the results are written from that."""

import getpass
import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from mtlab.classroom.decided import corrections
from mtlab.classroom.decided.correction_lines import FILE
from mtlab.classroom.handed_in import earlier, intake, layouts
from mtlab.classroom.handed_in.collect import collected
from mtlab.classroom.handed_in.roster import Roster
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks import book as books
from mtlab.classroom.marks import changes
from mtlab.classroom.marks import edition as editions
from mtlab.classroom.marks import ledger as ledgers
from mtlab.classroom.marks.book import Book, Progress, quietly
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting.solution import Solution
from mtlab.classroom.reports import publish, uploads, views

#: Given each notebook with its code, gives it back with the records found and a note.
RunAgain = Callable[
    [list[tuple[Work, list[str]]]], Iterable[tuple[Work, list[dict[str, object]], str]]
]


@dataclass(frozen=True)
class Outcome:
    rows: list[Row]
    messages: list[str]


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # an account with no name, as in some containers
        return "marker"


def _remember_gradebook(
    ledger: ledgers.Ledger,
    solution: Solution,
    sheets: dict[str, Path | None],
    column: str | None,
    out_of: float | None,
) -> tuple[Roster | None, list[str]]:
    """The roster, teams and column are given once, and stand until they are given again."""
    # Groups change from one assignment to the next, so a newer worksheet does not change these.
    last = books.roster_of(ledger) if sheets["roster"] and not ledger.setting("teams") else None
    if last and any(person.team for person in last.people):
        ledger.remember("teams", ledger.setting("roster"))
    kept = [name for name, path in sheets.items() if not path and ledger.setting(name)]
    for name, path in sheets.items():
        if path:
            Roster(path)  # so that a fault is reported under the file's own name
            books.keep_sheet(ledger, name, path)
    roster = books.roster_of(ledger)
    if (column or out_of) and not (roster and roster.system):
        option = "--column" if column else "--out-of"
        raise ValueError(
            f"{option} needs --roster with a learning system's export of its gradebook."
        )
    if column:
        ledger.remember("column", column)
    if roster and roster.system:
        found = uploads.grade_column(roster, solution.assignment, ledger.setting("column"))
        if (
            out_of
            and found is not None
            and (stated := uploads.stated_points(roster, found)) not in (None, out_of)
        ):
            raise ValueError(
                f"The gradebook says that the column is out of {stated:g}, not {out_of:g}."
            )
    if out_of:
        ledger.remember("out of", out_of)
    return roster, [
        f"Using the {name} given before: {ledger.setting(name)['name']}." for name in kept
    ]


def take_corrections(book: Book, shown: dict[str, Any] | None) -> None:
    """`shown` is the results that the writer of a new line had before them."""
    who, now = f"{user_name()}, in {FILE}", corrections.view_of(book.assignment, book.rows)
    book.ledger.remember("warnings", corrections.take_in(book.ledger, who, shown, now))


def _refuse_another_download(book: Book, new: list[int], submissions: Path) -> None:
    notebooks = [
        w for w in book.works if w.id in set(new) and w.flag in (None, Flag.WRONG_ASSIGNMENT)
    ]
    if len(notebooks) > 1 and len(book.works) > len(new) and all(work.flag for work in notebooks):
        raise ValueError(
            f"No notebook in {submissions.name} is {book.assignment.name}. {notebooks[0].note} "
            "Nothing was changed."
        )


def _recover(book: Book, run_again: RunAgain, progress: Progress) -> None:
    """Each notebook's answers are kept as soon as it has run."""
    counting = {row.work: row for row in book.rows if row.work}
    latest = {max(row.files, key=lambda work: work.id) for row in counting.values()}
    unsaved = [
        (
            work,
            [cell.source for cell in book.cells(work) if cell.is_code or cell.asks or cell.opening],
        )
        for work in book.works
        if (work in counting or work in latest) and not work.flag and work.unsaved(book.assignment)
        if not work.other_edition(book.assignment)  # its labels mean other parts
    ]
    recovered = book.ledger.facts("recovered")
    for work, found, note in (
        progress(run_again(unsaved), "Running", len(unsaved)) if unsaved else ()
    ):
        before = recovered.get(work.id, [[]])[0]
        had = {(r["problem"], r["part"]) for r in before if r["value"] is not None}
        with book.ledger.writing():
            for record in (r for r in found if "pictures" in r):  # too large to hold in memory
                record["pictures"] = book.ledger.keep(json.dumps(record["pictures"]).encode())
            kept = before + [r for r in found if (r["problem"], r["part"]) not in had]
            book.ledger.add_fact(work.id, "recovered", [kept, note])
            book.run = book.ledger.count_run()
        work.recover(found, note)
        book.marker.forget(work)


def grade(
    solution: Solution,
    submissions: Path,
    out: Path,
    *,
    roster_file: Path | None = None,
    teams_file: Path | None = None,
    column: str | None = None,
    out_of: float | None = None,
    received: datetime | None = None,
    accept_changes: bool = False,
    ask_points: Callable[[str], float] | None = None,
    edition: int | None = None,
    runner_for: Callable[[Solution], RunAgain] | None = None,
    progress: Progress = quietly,
) -> Outcome:
    given = solution
    if submissions.resolve() == out.resolve() or submissions.resolve().is_relative_to(
        out.resolve() / "feedback"
    ):
        raise ValueError("The results cannot go among the submissions. Choose another --out.")
    sheets = {"roster": roster_file, "teams": teams_file}
    own_files = [out, *solution.sources.values(), *filter(None, sheets.values())]
    with ledgers.opened(out) as ledger:
        with publish.alone(out), ledger.writing():
            edition, why = editions.settled(ledger, given, edition)
            solution = given.in_edition(edition)
            assignment = solution.assignment
            changes.require_same_assignment(ledger, assignment)
            roster, messages = _remember_gradebook(ledger, solution, sheets, column, out_of)
            before = ledger.setting("shown")
            if is_old := earlier.take_in(ledger, assignment, solution.checksum):
                before = corrections.view_of(assignment, Book(ledger, solution, roster).rows)
            with collected(submissions, own_files) as listed:
                files = layouts.with_owners(listed)
                if not files and not ledger.files():
                    raise ValueError(f"There is nothing to grade in {submissions}.")
                fresh = roster if roster_file else None
                new, known = intake.take_in(
                    ledger, progress(files, "Copying", len(files)), fresh, received
                )
            book = Book(ledger, solution, roster, progress)
            if edition is None and (theirs := editions.handed_in(book)) != assignment.edition:
                solution, why = given.in_edition(theirs), "the class answered that edition"
                book = Book(ledger, solution, roster, progress)
            _refuse_another_download(book, new, submissions)
            messages += changes.check(ledger, book.marker, book.works, accept_changes)
            if is_old:
                before = earlier.as_it_was(before, book.works)
            elif before and not accept_changes:
                changes.require_same_teams(before["rows"], book.rows)
            take_corrections(book, before)
            if received and not any(work.handed == received for work in book.works):
                messages.append(
                    "--received was not used: every file has a time already. To change what a "
                    "student loses, give their days late."
                )
            books.keep_sources(ledger, solution)
            book.run = ledger.count_run()
        if len(book.works) > len(new):
            messages.insert(0, f"{len(new)} new files, and {len(known)} that were here already.")
        if roster and ask_points and (title := uploads.lacks_points(book)):
            points = ask_points(title)
            with ledger.writing():
                ledger.remember("out of", points)
        if runner_for:
            _recover(book, runner_for(solution), progress)
            book.refresh()
        messages = editions.notes(book, given, why) + messages
        messages += views.write(book, progress)
        return Outcome(book.rows, messages)
