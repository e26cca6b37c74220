"""Flags the rows whose work matches another's. That never changes a mark, nor holds one back."""

import json
from collections import defaultdict
from collections.abc import Collection
from typing import Any

from mtlab import course
from mtlab.classroom import likeness, working
from mtlab.classroom.likeness import Match
from mtlab.classroom.rows import Row
from mtlab.classroom.solution import Solution
from mtlab.classroom.statuses import Flag
from mtlab.homework import exercise, sets, written
from mtlab.homework.draws import normal_id

_MOST_SHOWN = 5


class Matcher:
    def __init__(self, solution: Solution, posted: Collection[str]) -> None:
        self._assignment = solution.assignment
        notebooks: dict[str, dict[str, Any]] = {"the solution": solution.notebook}
        for chapter in sorted(filter(None, set(map(sets.chapter_of, self._assignment.problems)))):
            if (path := course.home() / "solutions" / f"{chapter}.ipynb").exists():
                notebooks[f"the public solution {chapter}"] = json.loads(path.read_bytes())
        #: The cells of each solution that work is compared with, by its name.
        self.sources = {
            name: list(working.cells_of(book, {*posted, *working.lines_of(exercise.blank(book))}))
            for name, book in notebooks.items()
        }
        self._authors = {
            normal_id(cell.opening["quoted"])
            for cells in self.sources.values()
            for cell in cells
            if cell.opening
        }
        self._compared: list[tuple[int | None, str]] = []
        self._found: dict[int, list[Match]] = {}

    def _compare(self, rows: list[Row]) -> dict[int, list[Match]]:
        found: dict[int, list[Match]] = defaultdict(list)
        pieces = {row.work.id: row.work.pieces for row in rows if row.work}
        for name, cells in self.sources.items():
            source = likeness.of_lines((line, c.is_code) for c in cells for line in c.own_lines)
            for number in pieces.keys() - found.keys():
                if share := likeness.share_in(pieces[number], source):
                    found[number].append(Match(name, share))
        # Those who all took the solution need not also be paired with one another.
        sets_of_pieces = [
            ("", {n: p for n, p in pieces.items() if n not in found}, likeness.LEAST_TOKENS)
        ]
        for label, (_, part) in self._assignment.parts.items():
            if part.by_hand:
                asked = likeness.of_words(part.question)
                texts = {
                    r.work.id: r.marks.readings[label].value or ""
                    for r in rows
                    if r.work and r.marks
                }
                words = {
                    n: likeness.of_words(written.PICTURE.sub("", text)) for n, text in texts.items()
                }
                own = {n: {run: 1 for run in runs if run not in asked} for n, runs in words.items()}
                for number, text in texts.items():  # the same picture, to the byte, is no accident
                    for picture in written.PICTURE.findall(text):
                        own[number][hash(picture)] = likeness.LEAST_RUNS
                sets_of_pieces.append((label, own, likeness.LEAST_RUNS))
        for label, works, least in sets_of_pieces:
            for a, b, share in likeness.pairs(works, least):
                for one, other in ((a, b), (b, a)):
                    if len(found[one]) < _MOST_SHOWN and all(m.other != other for m in found[one]):
                        found[one].append(Match(other, share, label))
        return found

    def flag(self, rows: list[Row]) -> None:
        rows = [r for r in rows if r.marks and normal_id(r.marks.numbers_of) not in self._authors]
        if (compared := [(row.attempt, row.student) for row in rows]) != self._compared:
            self._compared, self._found = compared, self._compare(rows)
        names: dict[object, str] = {row.attempt: row.team or row.student for row in rows}
        for row in rows:
            row.matches = self._found.get(row.attempt or 0, [])
            if row.matches:
                row.flags[Flag.MATCHES] = " ".join(
                    f"{share:.0%} of {f'the answer to {label}' if label else 'the working'} "
                    f"matches {f'that of {names[other]}' if other in names else other}."
                    for other, share, label in row.matches
                )
