"""The marks of one assignment, worked out afresh from its solution and its folder's ledger."""

import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path, PurePosixPath
from typing import Any

from mtlab.classroom.decided import decisions, rubric
from mtlab.classroom.handed_in import working
from mtlab.classroom.handed_in.intake import same_place
from mtlab.classroom.handed_in.layouts import Owner
from mtlab.classroom.handed_in.roster import Roster, loose_id
from mtlab.classroom.handed_in.senders import real_id, senders_of
from mtlab.classroom.handed_in.work import Work, parsed, read_work
from mtlab.classroom.marks import gradebook, matching
from mtlab.classroom.marks import ledger as ledgers
from mtlab.classroom.marks.marking import Marker
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting.solution import Solution, read_solution
from mtlab.classroom.reports.tables import listed
from mtlab.classroom.reports.uploads import note_excusals

#: progress(items, label, count) gives the same items back, and shows how far along they are.
Progress = Callable[[Iterable[Any], str, int], Iterable[Any]]


def quietly(items: Iterable[Any], label: str, count: int) -> Iterable[Any]:
    return items


class Book:
    """`rows` are the results. `refresh` brings them up to date with what has been decided since."""

    def __init__(
        self,
        ledger: ledgers.Ledger,
        solution: Solution,
        roster: Roster | None,
        progress: Progress = quietly,
    ) -> None:
        self.ledger, self.solution, self.roster = ledger, solution, roster
        #: Counts the changes that `refresh` cannot take in: new files, a new solution or roster.
        self.run = ledger.setting("run", 0)
        self.assignment, self.marker = solution.assignment, Marker(solution.assignment)
        self.posted_lines = working.lines_of(solution.blank)
        self.matcher = matching.Matcher(solution, self.marker, self.posted_lines)
        if roster:
            note_excusals(roster, self.assignment, ledger.setting("column"))
        self._absent: list[dict[str, Any]] = []
        self.works = self._read(progress)
        self.history: list[ledgers.Decision] = []
        self.refresh(progress)

    def _read(self, progress: Progress) -> list[Work]:
        facts = {
            name: self.ledger.facts(name) for name in ("owner", "handed", "recovered", "earlier")
        }
        files, works = self.ledger.files(), []
        for file in progress(files, "Reading", len(files)):
            owner, handed = facts["owner"].get(file.id), facts["handed"].get(file.id, {})
            work = Work(file.name, owner and Owner(**owner), id=file.id, digest=file.digest)
            work.batch, work.first_seen = file.batch, datetime.fromtimestamp(file.at)
            work.handed = datetime.fromisoformat(handed["at"]) if handed.get("at") else None
            work.is_late = handed.get("late", False)
            if earlier := facts["earlier"].get(file.id):
                work.earlier, work.is_marks_only = earlier, True
                is_named = Flag.NO_ID not in earlier["status"] and earlier["student"] != file.name
                work.id_in_code = earlier["student"] if is_named else ""
            elif file.trouble:
                work.failed(Flag.UNREADABLE, file.trouble)
            else:
                raw = self.ledger.content(file.digest)
                read_work(work, raw, file.size, self.assignment, self.posted_lines)
            if not work.flag and file.id in facts["recovered"]:
                work.recover(*facts["recovered"][file.id])
            works.append(work)
        return self._without_replaced(works)

    def _without_replaced(self, works: list[Work]) -> list[Work]:
        """A row of release 1's results gives way to its own file, once that is graded again."""
        kept = [work for work in works if not work.is_marks_only]
        by_name = defaultdict(list)
        for work in kept:
            by_name[PurePosixPath(work.file).name].append(work)
        for old in (work for work in works if work.earlier and work.is_marks_only):
            same = (
                w for w in by_name[PurePosixPath(old.file).name] if same_place(w.file, old.file)
            )
            if not old.file:
                self._absent.append(old.earlier or {})
            elif real := next(
                (w for w in same if not w.earlier and _same_sender(old, w, self.roster)), None
            ):
                real.earlier = old.earlier
            else:
                kept.append(old)
        return kept

    @property
    def last_step(self) -> int:
        return self.history[-1].step if self.history else 0

    @property
    def is_behind(self) -> bool:
        """Whether anyone has decided anything since the rows were worked out."""
        return self.ledger.last_step() != self.last_step

    def refresh(self, progress: Progress = quietly) -> None:
        self.history += self.ledger.history(self.last_step)
        self.decisions = ledgers.standing(self.history)
        self.rubrics = rubric.rubrics(self.assignment, self.decisions)
        self.choices = choices = decisions.choices(self.decisions)
        works = [work for work in self.works if not choices.aside.get(work.id)]
        senders = senders_of(works, self.roster, choices.owner)
        rows = [
            row
            for sender in progress(senders, "Marking", len(senders))
            for row in gradebook.rows_for(self.marker, sender, self.roster, choices)
        ]
        absent = [Row(earlier["student"], earlier["name"]) for earlier in self._absent]
        self.rows = gradebook.finish(rows, self.roster, absent)
        self._hold_what_cannot_be_marked_again()
        self.matcher.flag(self.rows)
        self.warnings = decisions.apply(self.marker, self.rows, self.decisions, self.rubrics)
        self.warnings += [*(self.roster.warnings if self.roster else []), *self._cautions()]

    def _cautions(self) -> Iterator[str]:
        if kept := sum(row.is_final and row.work.is_marks_only for row in self.rows if row.work):
            yield (
                f"Marks kept from release 1, with no file to check them on: {kept}. If you have "
                "changed a key since, grade their download again."
            )
        if (roster := self.roster) and roster.system == "Moodle":
            owners = (row.work.owner for row in self.rows if row.work and not row.team)
            if names := [owner.name for owner in owners if owner and not roster.by_owner(owner)]:
                yield (
                    f"These are not names in the roster: {listed(names)}. If they are groups, give "
                    "Moodle's grading worksheet as --teams, or only one member gets the mark."
                )

    def _hold_what_cannot_be_marked_again(self) -> None:
        had = [(row, row.work.earlier) for row in self.rows if row.work and row.work.earlier]
        gained = any(
            abs(row.marks.score - sum(earlier["parts"].values())) > 0.011
            for row, earlier in had
            if row.marks and earlier["parts"] and (earlier["points"] or not earlier["corrected"])
            if Flag.NO_OUTPUTS not in earlier["status"]
        )
        for row, earlier in had:
            if (
                row.has_answers
                and not row.marks
                and (gained or earlier["solution"] != self.solution.checksum)
            ):
                note = (
                    "The problems may have changed since this was marked. Grade its download again."
                )
                row.doubt(Flag.CHANGED, note, sign=self.solution.checksum)

    def cells(self, work: Work) -> list[working.Cell]:
        """A notebook's cells, or none if the file is not a notebook."""
        try:
            return list(
                working.cells_of(parsed(self.ledger.content(work.digest)), self.posted_lines)
            )
        except (ValueError, KeyError, TypeError, RecursionError):
            return []


def _same_sender(old: Work, new: Work, roster: Roster | None) -> bool:
    """A bare name such as week3.ipynb may be another student's in a later batch."""
    ids = [real_id(old), real_id(new)]
    if new.owner or new.flag or "/" in new.file or not all(ids):
        return True
    return len({(roster and roster.by_id(typed)) or loose_id(typed) for typed in ids}) == 1


def keep_sources(ledger: ledgers.Ledger, solution: Solution) -> None:
    """Keep the solution, so that the folder can be marked and totalled with nothing beside it."""
    kept = {name: ledger.keep(path.read_bytes()) for name, path in solution.sources.items()}
    ledger.remember("solution", {"path": str(solution.path.resolve()), "files": kept})


def keep_sheet(ledger: ledgers.Ledger, name: str, path: Path) -> None:
    ledger.remember(name, {"name": path.name, "digest": ledger.keep(path.read_bytes())})


def roster_of(ledger: ledgers.Ledger) -> Roster | None:
    """The class list that the folder was last given, with its teams."""
    sheets = {}
    with tempfile.TemporaryDirectory() as scratch:
        for name in ("roster", "teams"):
            if kept := ledger.setting(name):
                path = Path(scratch, Path(kept["name"]).name)
                path.write_bytes(ledger.content(kept["digest"]))
                sheets[name] = Roster(path)
    roster = sheets.get("roster") or sheets.get("teams")
    if roster and "teams" in sheets:
        roster.take_teams(sheets["teams"])
    return roster


@contextmanager
def solution_of(ledger: ledgers.Ledger) -> Iterator[Solution]:
    """The solution as it was last graded with: where it was, or else from the ledger's copy."""
    kept = ledger.setting("solution")
    home = Path(kept["path"]).parent
    there = {
        name: (home / name).is_file() and ledgers.digest_of((home / name).read_bytes())
        for name in kept["files"]
    }
    if there == kept["files"]:
        yield read_solution(home / next(iter(kept["files"])))
        return
    with tempfile.TemporaryDirectory() as scratch:
        depth = max(PurePosixPath(name).parts.count("..") for name in kept["files"])
        home = Path(scratch, *["up"] * depth).resolve()
        for name, digest in kept["files"].items():
            if (target := (home / name).resolve()).is_relative_to(Path(scratch).resolve()):
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(ledger.content(digest))
        yield read_solution(home / next(iter(kept["files"])))


@contextmanager
def opened(folder: Path) -> Iterator[Book]:
    """The book of a folder that `mtlab grade` has written."""
    advice = f"{folder} has no marks to open. Run mtlab grade with --out {folder} first."
    if not (folder / ledgers.FILE).exists():
        raise ValueError(advice)
    with ledgers.opened(folder) as ledger:
        if not ledger.setting("solution"):
            raise ValueError(advice)
        with solution_of(ledger) as solution:
            edition = ledger.setting("assignment", {}).get("edition", 1)
            yield Book(ledger, solution.in_edition(edition), roster_of(ledger))
