"""Totals a term's assignments for each student, and finds the mistakes that keep coming back."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mtlab.classroom.decided import corrections
from mtlab.classroom.handed_in import earlier
from mtlab.classroom.handed_in.roster import Roster, loose_id
from mtlab.classroom.marks import book as books
from mtlab.classroom.marks import ledger
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.reports import markup, pages, publish
from mtlab.classroom.reports.tables import as_csv, listed, number

RESULTS = ("term.csv", "term.html")
_UNMARKED = (
    Flag.EMPTY, Flag.UNREADABLE, Flag.NOT_A_NOTEBOOK, Flag.TOO_LARGE, Flag.NEWER_FORMAT,
    Flag.WRONG_ASSIGNMENT, Flag.NO_OUTPUTS, Flag.OTHERS_ID, Flag.SHARED_ID,
)  # fmt: skip
_HELD, _EXCUSED = "held", "excused"


class Entry(NamedTuple):
    """One student's mark in one assignment, in per cent; or None, and a note that says why."""

    share: float | None
    note: str = ""
    ids: Sequence[str] = ()
    name: str = ""
    mistakes: frozenset[str] = frozenset()

    @property
    def shown(self) -> str:
        return "" if self.share is None else number(self.share)


class Sheet(NamedTuple):
    name: str
    entries: list[Entry]
    mistakes: Counter[str]


@dataclass(eq=False)
class Total:
    student: str
    name: str = ""
    entries: list[Entry] = field(default_factory=list)
    dropped: list[int] = field(default_factory=list)
    shown: str = ""


def _entry(book: books.Book, row: Row, mistakes: set[str]) -> Entry:
    # A participant's number in Moodle is its own in each assignment.
    ids = [name for name in row.ids if not name.startswith("Participant ")]
    ids = [] if row.student == row.file.strip() else ids
    entry = Entry(None, "", ids, row.name or row.student * (not ids), frozenset(mistakes))
    if Flag.EXCUSED in row.flags:
        return entry._replace(note=_EXCUSED)
    if row.doubts or (row.work and not row.is_marked):
        return entry._replace(note=_HELD)
    share = 100 * row.points(book.assignment) / book.assignment.max_score
    return entry._replace(share=share, note="" if row.is_marked else "nothing handed in")


def _read(path: Path) -> Sheet:
    """A results folder of any release, or a sheet of marks such as those of a paper quiz."""
    name = path.resolve().name if path.is_dir() else path.stem
    if (path / ledger.FILE).exists():
        with books.opened(path) as book:
            if not book.assignment.max_score:
                raise ValueError(f"{name} has no points, so it cannot be totalled.")
            if corrections.have_changed(book.ledger):
                raise ValueError(f"In {name}, corrections.csv has changed. Grade it again first.")
            made = defaultdict(set)
            for row, _, mistake in pages.mistakes_of(book.rows):
                made[row].add(mistake)
            entries = [_entry(book, row, made[row]) for row in book.rows]
        return Sheet(name, entries, Counter(m for entry in entries for m in entry.mistakes))
    if path.is_dir() and not (path / "grades.csv").exists():
        raise ValueError(f"{path} holds no marks. Give the folders that mtlab grade wrote.")
    entries = []
    for line in earlier.grades_in(path / "grades.csv" if path.is_dir() else path):
        if line["max score"] <= 0 or line["score"] < 0:
            raise ValueError(
                f"In {path}, {line['student']} has {line['score']:g} of {line['max score']:g}."
            )
        in_doubt = (
            any(flag in line["status"] for flag in _UNMARKED) and "by hand" not in line["notes"]
        )
        note = _EXCUSED if _EXCUSED in line["status"] else _HELD * bool(in_doubt or line.get(_HELD))
        ids = [line["student"]] * (line["student"] != line["file"])
        share = None if note else 100 * line["score"] / line["max score"]
        entries.append(Entry(share, note, ids, line["name"] or line["student"] * (not ids)))
    counts = Counter[str]()
    for mistake, students in earlier.mistakes_in(path) if path.is_dir() else ():
        counts[mistake] += students
    return Sheet(name, entries, counts)


def _students(sheets: list[Sheet], roster: Roster | None, warnings: list[str]) -> list[Total]:
    """Match each student's entries, by any ID that two of them share."""
    totals: list[Total] = [Total(p.id, p.name) for p in (roster.people if roster else ())]
    known = {loose_id(total.student): total for total in totals}
    for position, sheet in enumerate(sheets):
        theirs, strays = defaultdict(list), []
        uses = Counter(name for entry in sheet.entries for name in set(map(loose_id, entry.ids)))
        for entry in sheet.entries:
            ids = [name for name in entry.ids if uses[loose_id(name)] == 1 or name == entry.ids[0]]
            if roster:
                ids = [person.id for person in map(roster.by_id, ids) if person][:1]
            if not ids:
                strays += [entry.ids[0] if entry.ids else entry.name] * (
                    entry.note != "nothing handed in"
                )
                continue
            total = next((known[key] for key in map(loose_id, ids) if key in known), None)
            if total is None:
                totals.append(total := Total(ids[0]))
            total.name = total.name or entry.name
            known |= {key: total for key in map(loose_id, ids) if key not in known}
            theirs[total].append(entry)
        for total in totals:
            total.entries += [Entry(0, "not listed")] * (position + 1 - len(total.entries))
            if (
                found := [e for e in theirs[total] if e.note != "nothing handed in"]
                or theirs[total][:1]
            ):
                total.entries[position] = found[0] if len(found) == 1 else Entry(None, _HELD)
        if strays:
            warnings.append(
                f"In {sheet.name}, these are no known student, so are left out: {listed(strays)}."
            )
    return sorted(totals, key=lambda total: loose_id(total.student))


def _add_up(total: Total, weights: Sequence[float], drop: int) -> None:
    """The lowest shares are dropped, the heaviest of equals first; but one always stays."""
    shares = {n: e.share for n, e in enumerate(total.entries) if e.share is not None and weights[n]}
    if any(e.note == _HELD and weights[n] for n, e in enumerate(total.entries)):
        return
    ranked = sorted(shares, key=lambda n: (shares[n], -weights[n]))
    total.dropped = ranked[: min(drop, len(ranked) - 1)]
    kept = ranked[len(total.dropped) :]
    weight = sum(weights[n] for n in kept)
    total.shown = number(sum(shares[n] * weights[n] for n in kept) / weight) if kept else _EXCUSED


def _recurring(sheets: list[Sheet], totals: list[Total]) -> list[tuple[str, list[int], int]]:
    """Mistakes made in the most assignments come first, then those of the most students."""
    again = Counter[str]()
    for total in totals:
        made = Counter(mistake for entry in total.entries for mistake in entry.mistakes)
        again.update(mistake for mistake, count in made.items() if count > 1)
    # A wrong choice means nothing away from its own question.
    names = sorted({n for sheet in sheets for n in sheet.mistakes if not n.startswith('chose "')})
    found = [(name, [sheet.mistakes[name] for sheet in sheets], again[name]) for name in names]
    return sorted(found, key=lambda m: (-sum(map(bool, m[1])), -sum(m[1])))[:20]


def _table(sheets: list[Sheet], totals: list[Total]) -> Iterator[list[str]]:
    yield ["student", "name", "total", *(sheet.name for sheet in sheets), "dropped", "notes"]
    for total in totals:
        notes = [
            f"{s.name}: {e.note}." for s, e in zip(sheets, total.entries, strict=True) if e.note
        ]
        dropped = "; ".join(sheets[n].name for n in total.dropped)
        shown = [entry.shown or entry.note for entry in total.entries]
        yield [total.student, total.name, total.shown, *shown, dropped, " ".join(notes)]


def write(
    results: Sequence[Path], out: Path, weights: Sequence[float], drop: int, roster: Roster | None
) -> list[str]:
    """Gives what the lecturer should know."""
    if len({path.resolve() for path in results}) < len(results):
        raise ValueError("One of the folders is given twice.")
    weights = weights or [1] * len(results)
    if len(weights) != len(results) or min(weights) < 0 or not any(weights):
        raise ValueError(
            f"Give {len(results)} weights, one for each assignment in turn, such as 1,1,2."
        )
    if drop >= sum(map(bool, weights)):
        raise ValueError(f"Dropping {drop} would leave no assignment.")
    if (out / ledger.FILE).exists() or (out / "grades.csv").exists():
        raise ValueError(f"{out} holds one assignment's marks. Give the term a folder of its own.")
    sheets, warnings = list(map(_read, results)), list[str]()
    totals = _students(sheets, roster, warnings)
    for total in totals:
        _add_up(total, weights, drop)
    if held := [total.student for total in totals if not total.shown]:
        warnings.append(
            f"These have no total until a held mark is settled with mtlab mark: {listed(held)}."
        )
    if missing := [t.student for t in totals if any(e.note == "not listed" for e in t.entries)]:
        warnings.append(
            f"These are missing from some results, and get 0 there. "
            f"Check that they have not used two IDs: {listed(missing)}."
        )
    values = {"assignments": sheets, "totals": totals, "weights": weights, "drop": drop}
    page = markup.render(
        "term.html", mistakes=_recurring(sheets, totals), warnings=warnings, **values
    )
    out.mkdir(parents=True, exist_ok=True)
    with publish.alone(out):
        files = zip(RESULTS, (as_csv(_table(sheets, totals)), page.encode()), strict=True)
        if kept := publish.publish(out, files, RESULTS):
            warnings.append(
                f"The earlier totals had been edited by hand, and are kept in '{kept}'."
            )
    weighed = ", ".join(
        f"{sheet.name} {weight:g}" for sheet, weight in zip(sheets, weights, strict=True)
    )
    return [
        f"Totalled {len(totals)} students. Open {out / 'term.html'}",
        f"Weights: {weighed}.",
        *warnings,
    ]
