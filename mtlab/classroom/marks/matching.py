"""Flags the rows whose work matches another's. That never changes a mark, nor holds one back."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from mtlab.classroom.handed_in import working
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks import likeness
from mtlab.classroom.marks.likeness import Match
from mtlab.classroom.marks.marking import Marker
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting import editions
from mtlab.classroom.posting.solution import Solution
from mtlab.homework import exercise, sets, written
from mtlab.homework.draws import normal_id

_MOST_SHOWN = 5


class Attempt(NamedTuple):
    """`counting` is the number of its sender's attempt that counts."""

    work: Work
    counting: int
    numbers_of: str


Attempts = dict[int, Attempt]


class Matcher:
    def __init__(self, solution: Solution, marker: Marker, posted: Collection[str]) -> None:
        self._marker = marker
        chapters = sorted(filter(None, set(map(sets.chapter_of, marker.assignment.problems))))
        #: The cells of each solution that work is compared with, by its name.
        self.sources = {"the solution": list(working.cells_of(solution.notebook, posted))}
        for chapter in chapters:
            public = editions.public_solutions(chapter)
            for edition, book in sorted(public.items(), reverse=True):
                name = f"the public solution {chapter}"
                name += f", edition {edition}" * (edition < max(public))
                given = {*posted, *working.lines_of(exercise.blank(book, practice=False))}
                self.sources[name] = list(working.cells_of(book, given))
        self._authors = {
            normal_id(cell.opening["quoted"])
            for cells in self.sources.values()
            for cell in cells
            if cell.opening
        }
        self._compared: list[tuple[int, int, str]] = []
        self._found: dict[int, list[Match]] = {}

    def _written(self, label: str, attempts: Attempts) -> dict[int, likeness.Pieces]:
        asked = likeness.of_words(self._marker.assignment.parts[label][1].question)
        found = {}
        for number, (work, _, numbers_of) in attempts.items():
            text = self._marker.outline(work, numbers_of).readings[label].value or ""
            words = likeness.of_words(written.PICTURE.sub("", text))
            found[number] = {run: 1 for run in words if run not in asked}
            # The same photograph is no accident. The same plot is, if one line of code draws it.
            for picture in (p for p in written.PICTURE.findall(text) if p.startswith("[picture")):
                found[number][hash(picture)] = likeness.LEAST_RUNS
        return found

    def _compare(self, attempts: Attempts) -> dict[int, list[Match]]:
        found: dict[int, list[Match]] = defaultdict(list)
        pieces = {number: attempt.work.pieces for number, attempt in attempts.items()}
        for name, cells in self.sources.items():
            source = likeness.of_lines((line, c.is_code) for c in cells for line in c.own_lines)
            for number in pieces.keys() - found.keys():
                if share := likeness.share_in(pieces[number], source):
                    found[number].append(Match(name, share))
        # Those who all took the solution need not also be paired with one another.
        compared = {"": {n: p for n, p in pieces.items() if n not in found}}
        for label, (_, part) in self._marker.assignment.parts.items():
            compared |= {label: self._written(label, attempts)} if part.by_hand else {}
        for label, works in compared.items():
            distinct = {
                n: p
                for n, p in works.items()
                if n == attempts[n].counting or p != works.get(attempts[n].counting)
            }
            least = likeness.LEAST_RUNS if label else likeness.LEAST_TOKENS
            for a, b, share in likeness.pairs(distinct, least):
                for one, other in ((a, b), (b, a)):
                    shown = [one, *(m.other for m in found[one] if isinstance(m.other, int))]
                    is_new = all(attempts[n].counting != attempts[other].counting for n in shown)
                    if is_new and len(found[one]) < _MOST_SHOWN:
                        found[one].append(Match(other, share, label))
        return found

    def flag(self, rows: list[Row]) -> None:
        """The attempt that counts is compared with others' earlier attempts too."""
        rows = [r for r in rows if r.marks and normal_id(r.marks.numbers_of) not in self._authors]
        attempts = {
            work.id: Attempt(work, row.work.id, row.marks.numbers_of)
            for row in rows
            for work in row.files
            if row.work and row.marks and not work.flag and not work.is_marks_only
        }
        if (compared := [(n, *attempt[1:]) for n, attempt in attempts.items()]) != self._compared:
            self._compared, self._found = compared, self._compare(attempts)
        names: dict[object, str] = {
            work.id: f"{'that' if work is row.work else 'another attempt'} of "
            f"{row.team or row.student}"
            for row in rows
            for work in row.files
        }
        for row in rows:
            row.matches = self._found.get(row.attempt or 0, [])
            if row.matches:
                row.flags[Flag.MATCHES] = " ".join(
                    f"{share:.0%} of {f'the answer to {label}' if label else 'the working'} "
                    f"matches {names.get(other, other)}."
                    for other, share, label in row.matches
                )
