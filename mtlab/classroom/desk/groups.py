"""Gathers the answers to one part that are the same, so that each is marked once."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from typing import NamedTuple

from mtlab.classroom.decided.alike import answer_of
from mtlab.classroom.marks.book import Book
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.variant import variant_for

#: Students have different numbers, so one slip shows as one ratio to the key. Two may share a
#: ratio by chance.
_LEAST_WITH_A_RATIO = 3


class Group(NamedTuple):
    title: str
    rows: list[Row]
    is_marked: bool

    @property
    def first(self) -> int:
        return self.rows[0].attempt or 0


def markable(book: Book) -> list[Row]:
    """One row for each attempt that counts and has answers. A team's is marked once."""
    rows = (r for r in book.rows if r.marks and r.has_answers and Flag.EXCUSED not in r.flags)
    chosen = {row.attempt: row for row in sorted(rows, key=lambda row: not row.is_personal)}
    return sorted(chosen.values(), key=lambda row: row.work.digest if row.work else "")


def _cohorts(book: Book, label: str) -> dict[int | None, int]:
    """Answers that were first marked together stay together, until one is marked apart."""
    names, first, apart = book.assignment.layout[label], dict[int | None, int](), {}
    for d in book.decisions:
        if (d.problem, d.part) == names and d.kind in ("tick", "marks") and d.attempt:
            first.setdefault(d.attempt, d.step)
            if d.line or d.value.get("alone"):
                apart[d.attempt] = -d.attempt
    return first | apart


def groups_for(book: Book, label: str) -> list[Group]:
    """The commonest wrong answers come first, and those that need no look come last."""
    answers = {row: answer_of(book.assignment, row, label) for row in markable(book)}
    counts = Counter(answers.values())
    for row, answer in answers.items():
        if answer[1] == "ratio" and counts[answer] < _LEAST_WITH_A_RATIO and row.marks:
            problem = book.assignment.parts[label][0]
            variant = variant_for(problem, row.marks.numbers_of, book.assignment.term)
            answers[row] = "Wrong", (row.marks.readings[label].value, variant.number)
    counts, cohorts, found = Counter(answers.values()), _cohorts(book, label), defaultdict(list)
    for row, answer in answers.items():
        state = (tuple(row.ticks.get(label, ())), row.overrides.get(label))
        found[answer, cohorts.get(row.attempt), state].append(row)
    order = {answer: n for n, answer in enumerate(counts)}

    def needs_no_look(answer: tuple[str, Hashable]) -> bool:
        return answer in (("Right", None), ("Follow-through", None), ("No answer", None))

    ranked = sorted(found, key=lambda key: (needs_no_look(key[0]), -counts[key[0]], order[key[0]]))
    return [
        Group(key[0][0], found[key], needs_no_look(key[0]) or label in found[key][0].decided)
        for key in ranked
    ]
