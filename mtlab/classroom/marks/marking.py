"""Marks one notebook's saved answers, against numbers drawn again from the lecturer's copy."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

from mtlab.classroom.handed_in.work import Work, is_answer
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting import editions
from mtlab.homework import fingerprints, records, sets
from mtlab.homework.assignment import Assignment
from mtlab.homework.draws import normal_id
from mtlab.homework.judging import BLANK, Reading, Verdict, judge
from mtlab.homework.kinds import Choice, Number, Status
from mtlab.homework.problem import Problem
from mtlab.homework.session import is_placeholder
from mtlab.homework.variant import Variant, variant_for

T = TypeVar("T")


@dataclass(frozen=True)
class Marks:
    """The outcome for each part, by label. `numbers_of` is the ID whose numbers were used."""

    numbers_of: str
    readings: dict[str, Reading]
    verdicts: dict[str, Verdict]
    earned: dict[str, float]

    @property
    def score(self) -> float:
        return round(sum(self.earned.values()), 6)


def mark(
    assignment: Assignment, student: str, saved: Iterable[dict[str, Any]], *, diagnose: bool = False
) -> Marks:
    """Mark records, oldest first. Of two answers to one part, the later counts.

    `diagnose` names the mistakes too, which is slow.
    """
    latest = {(r["problem"], r["part"]): r for r in saved if is_answer(r)}
    readings, verdicts = {}, {}
    for number, problem in enumerate(assignment.problems, start=1):
        variant = _sound_variant(problem, student, assignment.term)
        answers = {
            part.name: records.reading_of(latest[problem.name, part.name], variant, part)
            for part in problem.parts
            if (problem.name, part.name) in latest
        }
        # A student whose notebook had the key has seen the rarer slips, which are slow to find.
        untold = assignment.feedback == "form" or _is_private(problem)
        for label, part in zip(assignment.labels_in(number), problem.parts, strict=True):
            readings[label] = answers.get(part.name, BLANK)
            verdicts[label] = judge(variant, part, answers, diagnose=diagnose, thorough=untold)
    earned = {label: assignment.points[label] * v.earns_marks for label, v in verdicts.items()}
    return Marks(student, readings, verdicts, earned)


@lru_cache(maxsize=1024)
def _is_private(problem: Problem) -> bool:
    return not sets.chapter_of(problem)


@lru_cache(maxsize=4096)
def _sound_variant(problem: Problem, student: str, term: str) -> Variant:
    """A lecturer may have changed a key since the release, which is when it was vetted."""
    try:
        variant = variant_for(problem, student, term)
        for part in problem.parts:
            variant.key(part)
    except Exception as error:
        raise ValueError(
            f"The problem {problem.name} fails with {type(error).__name__}: {error}. "
            "Find where with mtlab.homework.vet."
        ) from error
    return variant


def typed_ids(work: Work) -> list[str]:
    """The different IDs under which a notebook was run. The one that counts is the last."""
    ids = [r["student"] for r in work.records if is_answer(r)]
    ids = ids or [r["student"] for r in work.records] or [work.id_in_code]
    in_code = normal_id(work.id_in_code)
    last_used = {normal_id(typed): (position, typed) for position, typed in enumerate(ids)}
    ranked = ((not is_placeholder(key), key == in_code, *use) for key, use in last_used.items())
    return [typed for *_, typed in sorted(ranked)]


def _on_own_numbers(assignment: Assignment, work: Work, ids: list[str]) -> float:
    """The score if each answer were marked on the numbers of the ID that it was given under."""

    def under(typed: str) -> list[dict[str, Any]]:
        return [r for r in work.records if normal_id(r["student"]) == normal_id(typed)]

    for_each = [mark(assignment, typed, under(typed)) for typed in ids]
    return sum(max(marks.earned[label] for marks in for_each) for label in assignment.parts)


def _better_before(assignment: Assignment, work: Work, marks: Marks) -> list[str]:
    """The parts that earn nothing, although one of the answers that were replaced would."""
    tries = defaultdict(list)
    for record in filter(is_answer, work.records):
        tries[record["problem"], record["part"]].append(record)
    better = set()
    for turn in range(max(map(len, tries.values()), default=0) - 1):
        then = [answers[min(turn, len(answers) - 1)] for answers in tries.values()]
        earned = mark(assignment, marks.numbers_of, then).earned
        better |= {label for label in earned if earned[label] > marks.earned[label]}
    return [label for label in assignment.parts if label in better]


def _changed(assignment: Assignment, work: Work) -> dict[str, dict[str, list[str]]]:
    found: dict[str, dict[str, list[str]]] = defaultdict(dict)
    latest = {(r["problem"], r["part"]): r for r in work.records if is_answer(r)}
    for names, record in latest.items():
        if (label := assignment.label_of.get(names)) is None or record["unread"]:
            continue
        problem, part = assignment.parts[label]
        variant = _sound_variant(problem, record["student"], assignment.term)
        kind, value, seen, unit = part.kind, record["value"], record["seen"], record["unit"]
        whats = fingerprints.differences(seen, variant, part) if seen else []
        if isinstance(kind, Choice) and isinstance(value, str) and value not in kind.options:
            whats.append(f"an option of the part {part.name}")
        if isinstance(kind, Number) and not seen and not records.converts(unit, kind.unit):
            whats.append(f"the dimension of the part {part.name}")
        if whats:
            found[problem.name][label] = whats
    return found


#: A note, and the parts that are in doubt: none if it is the whole, and None if nothing is.
Finding = tuple[str, list[str] | None]


def _of_another_edition(assignment: Assignment, work: Work, edition: int, student: str) -> str:
    note = f"It is edition {edition} of {assignment.name}, not edition {assignment.edition}"
    note += ", so only the problems that are in both are marked."
    own = editions.bundled_as(assignment, edition)
    if own and own.max_score and any(map(is_answer, work.records)):
        score = mark(own, student, work.records).score
        scaled = round(score / own.max_score * assignment.max_score, 2)
        note += (
            f" On edition {edition} its saved answers earn {score:g} of {own.max_score:g}, which "
            f"is {scaled:g} of {assignment.max_score:g}."
        )
    return (
        f"{note} To settle it, set its total by hand. For its feedback, grade it into another "
        f"folder with --edition {edition}."
    )


def _on_the_assignment(marker: "Marker", work: Work) -> dict[Flag, Finding]:
    """Whether the student had the assignment that is being marked."""
    assignment, found = marker.assignment, dict[Flag, Finding]()
    edits = {
        label: whats for each in marker.changed(work).values() for label, whats in each.items()
    }
    posted = set((work.layout or assignment.layout).values())
    edits |= {
        label: [f"{label} was not in it"]
        for label, names in assignment.layout.items()
        if names not in posted
    }
    if edits:
        whats = dict.fromkeys(what for each in edits.values() for what in each)
        note = f"This notebook differs from the solution in {', '.join(edits)}: {'; '.join(whats)}."
        found[Flag.CHANGED] = (note, list(edits))
    if assignment.feedback == "form" and any(
        r["checked"] and not r["posted"] for r in work.records
    ):
        note = "Its answers were checked at once, which the posted notebook does not allow."
        found[Flag.CHECKED] = (note, [])
    return found


def _damaged(marks: Marks, changed: list[str]) -> dict[Flag, Finding]:
    """Saved answers that mtlab cannot have written. One to a `changed` part has its own note."""
    labels = [p for p, read in marks.readings.items() if read == records.DAMAGED]
    if not (labels := [label for label in labels if label not in changed]):
        return {}
    note = (
        f"The saved answers to {', '.join(labels)} are damaged, and cannot be read. To settle it, "
        "mark them by hand from what is typed in their cells, or have the notebook run, saved and "
        "handed in again."
    )
    return {Flag.DAMAGED: (note, labels)}


def _in_the_notebook(assignment: Assignment, work: Work, marks: Marks) -> dict[Flag, Finding]:
    """Whatever in the notebook itself may have cost a mark."""
    found: dict[Flag, Finding] = {}
    if len(ids := typed_ids(work)) > 1:
        best = _on_own_numbers(assignment, work, ids[-5:])
        found[Flag.ID_CHANGED] = (
            f"Answers were given under the IDs {', '.join(ids[-5:])}. All are marked on the "
            f"numbers of {marks.numbers_of}; each on its own ID's, they would earn {best:g}.",
            [] if best > marks.score else None,
        )
    advice = "" if work.ran_again else " Grading with --execute may recover them."
    blank = [label for label, v in marks.verdicts.items() if v.status == Status.NOT_ANSWERED]
    unsaved = work.unsaved(assignment)
    # A later answer that was never run, or ran inside a widget, may be the one that was meant.
    replaced = [
        label
        for label, verdict in marks.verdicts.items()
        if label in work.unrun and label not in unsaved and not work.ran_again
        and not verdict.earns_marks and verdict.status != Status.SAVED
    ]  # fmt: skip
    if not work.records:
        note = f"The outputs, which hold the answers, were not saved.{advice}"
        found[Flag.NO_OUTPUTS] = (note, None)
    elif lost := sorted([*unsaved, *replaced]):
        note = f"The answers to {', '.join(lost)} are typed but gave no output."
        found[Flag.UNSAVED] = (note + advice * bool(unsaved), lost)
    if begun := [
        p
        for p in blank
        if p in work.not_entered - work.typed and not assignment.parts[p][1].by_hand
    ]:
        note = f"There is working for {', '.join(begun)}, but the answer is still the three dots."
        found[Flag.NOT_ENTERED] = (note, begun if work.records else None)
    if deleted := [label for label in blank if label not in work.cells_for]:
        found[Flag.CELLS_DELETED] = (f"There is no answer cell for {', '.join(deleted)}.", None)
    if lost := _better_before(assignment, work, marks):
        note = f"The last answer to {', '.join(lost)} counts, and an earlier one would earn more."
        found[Flag.ANSWERED_TWICE] = (note, None)
    if work.ran_again:
        note = f"It was run again to recover its answers. {work.note}".strip()
        found[Flag.RAN_AGAIN] = (note, None)
    return found


class Marker:
    """Marks files against one assignment, and remembers the outcomes."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self._known: dict[Work, dict[tuple[str, str], Any]] = defaultdict(dict)

    def _once(self, work: Work, key: tuple[str, str], compute: Callable[[], T]) -> T:
        if key not in self._known[work]:
            self._known[work][key] = compute()
        return self._known[work][key]

    def forget(self, work: Work) -> None:
        self._known.pop(work, None)

    def marks(self, work: Work, student: str) -> Marks:
        def diagnosed() -> Marks:
            return mark(self.assignment, student, work.records, diagnose=True)

        return self._once(work, ("marks", student), diagnosed)

    def outline(self, work: Work, student: str) -> Marks:
        """The same readings and marks, without the names of the mistakes."""
        known = self._known[work].get(("marks", student))
        return known or self._once(
            work, ("outline", student), lambda: mark(self.assignment, student, work.records)
        )

    def changed(self, work: Work) -> dict[str, dict[str, list[str]]]:
        """By problem and label, how the problems now differ from those that the student saw."""
        return self._once(work, ("changed", ""), lambda: _changed(self.assignment, work))

    def findings(self, work: Work, student: str) -> dict[Flag, Finding]:
        def find() -> dict[Flag, Finding]:
            if edition := work.other_edition(self.assignment):  # its labels mean other parts
                note = _of_another_edition(self.assignment, work, edition, student)
                return {Flag.OTHER_EDITION: (note, [])}
            marks, found = self.marks(work, student), _on_the_assignment(self, work)
            _, changed = found.get(Flag.CHANGED, ("", None))
            found |= _damaged(marks, changed or [])
            return found | _in_the_notebook(self.assignment, work, marks)

        return self._once(work, ("findings", student), find)
