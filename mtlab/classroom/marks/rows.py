"""One student's line of the results: the automatic marks, and what people made of them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from mtlab.classroom.handed_in.roster import Person, loose_id
from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks.likeness import Match
from mtlab.classroom.marks.marking import Marks
from mtlab.classroom.marks.statuses import OK, Flag
from mtlab.homework.assignment import Assignment
from mtlab.homework.draws import normal_id

T = TypeVar("T")


class Doubt(NamedTuple):
    """A reason to hold a mark back. Marking all of its `labels` by hand lifts it, if it has any.

    Settling it lifts it too, for as long as its `sign` stays the same.
    """

    labels: Collection[str] = ()
    sign: str = ""


@dataclass(eq=False)
class Row:
    """One student, or one file that belongs to nobody known."""

    student: str
    name: str = ""
    person: Person | None = None
    team: str = ""
    #: The file that counts, and every file that they sent.
    work: Work | None = None
    files: list[Work] = field(default_factory=list)
    marks: Marks | None = None
    #: What each part earns by itself, and then after every decision.
    automatic: dict[str, float] = field(default_factory=dict)
    parts: dict[str, float] = field(default_factory=dict)
    flags: dict[Flag, str] = field(default_factory=dict)
    doubts: dict[Flag, Doubt] = field(default_factory=dict)
    #: The flags that a person has looked at and accepted.
    settled: set[Flag] = field(default_factory=set)
    #: Remarks that need no action.
    remarks: list[str] = field(default_factory=list)
    #: What a person entered, by part ("2b"), by problem ("2") or for the total ("").
    overrides: dict[str, float] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)
    ticks: dict[str, list[str]] = field(default_factory=dict)
    #: The label and name of each ticked item that has since left the problem file.
    lost_ticks: list[tuple[str, str]] = field(default_factory=list)
    #: The parts that a person has marked, and those that wait for one.
    decided: set[str] = field(default_factory=set)
    pending: list[str] = field(default_factory=list)
    #: Penalties and bonuses, each with its reason.
    adjustments: list[tuple[str, float]] = field(default_factory=list)
    matches: list[Match] = field(default_factory=list)
    #: Whether something was decided for this member of a team alone.
    is_personal: bool = False

    @property
    def file(self) -> str:
        return self.work.file if self.work else ""

    @property
    def attempt(self) -> int | None:
        return self.work.id if self.work else None

    @property
    def ids(self) -> list[str]:
        """All that this student goes by."""
        own_id = self.marks and not {Flag.OTHERS_ID, Flag.NO_ID} & self.flags.keys()
        typed = [self.marks.numbers_of] if self.marks and own_id and not self.team else []
        return [self.student, *(self.person.ids if self.person else ()), *typed]

    @property
    def automatic_if_known(self) -> dict[str, float] | None:
        """A row of release 1 that has lost its page has only a total, corrections and all."""
        earlier = self.work.earlier if self.work and self.work.is_marks_only else None
        return None if earlier and not earlier["points"] else self.automatic

    @property
    def status(self) -> str:
        return "; ".join(flag for flag in Flag if flag in self.flags) or OK

    @property
    def notes(self) -> str:
        notes = [*(self.flags[flag] for flag in Flag if flag in self.flags), *self.remarks]
        return " ".join(filter(None, notes))

    @property
    def has_answers(self) -> bool:
        return bool(self.automatic) and Flag.NO_OUTPUTS not in self.flags

    @property
    def is_marked(self) -> bool:
        """Whether the score means something, rather than being a zero for want of answers."""
        by_a_person = bool(self.overrides or self.decided or self.settled)
        return Flag.EXCUSED not in self.flags and (self.has_answers or by_a_person)

    @property
    def is_final(self) -> bool:
        return self.is_marked and not self.doubts

    @property
    def to_look_at(self) -> list[Flag]:
        """The flags that nobody has settled, but for those that ask nothing of anyone."""
        idle = {Flag.EXCUSED, Flag.NO_SUBMISSION, Flag.RAN_AGAIN, Flag.TO_MARK, *self.settled}
        unsettled = [flag for flag in Flag if flag in self.flags and flag not in idle]
        return [] if Flag.EXCUSED in self.flags else unsettled

    def doubt(self, flag: Flag, note: str, labels: Collection[str] = (), sign: str = "") -> None:
        self.flags[flag], self.doubts[flag] = note, Doubt(labels, sign)

    def points(self, assignment: Assignment, label: str = "") -> float:
        """The marks for a part or a problem; or with no label the score, after adjustments."""
        if label in assignment.parts:
            return self.parts.get(label, 0.0)
        if label:
            inside = sum(self.parts.get(part, 0.0) for part in assignment.labels_in(label))
            return round(self.overrides.get(label, inside), 6)
        adjusted = self.unadjusted(assignment) + sum(marks for _, marks in self.adjustments)
        return max(0.0, round(adjusted, 6))

    def unadjusted(self, assignment: Assignment) -> float:
        numbers = map(str, range(1, len(assignment.problems) + 1))
        return self.overrides.get("", sum(self.points(assignment, n) for n in numbers))


def covered(assignment: Assignment, label: str) -> list[str]:
    """The parts under a part's or a problem's label, or all of them under none."""
    return assignment.labels_in(label) if label else list(assignment.parts)


def finder(named: Iterable[tuple[T, Iterable[str], Iterable[str]]]) -> Callable[[str], list[T]]:
    """Looks things up by their main names, then without leading zeros, then by other names."""
    exact, loose, other = defaultdict(list), defaultdict(list), defaultdict(list)
    for thing, main, others in named:
        for name in set(map(normal_id, main)) - {""}:
            exact[name].append(thing)
            loose[loose_id(name)].append(thing)
        for name in set(map(normal_id, others)) - {""}:
            other[name].append(thing)
    return lambda name: exact[normal_id(name)] or loose[loose_id(name)] or other[normal_id(name)]


def row_finder(rows: list[Row]) -> Callable[[str], list[Row]]:
    return finder((row, [row.student, row.file], row.ids) for row in rows)
