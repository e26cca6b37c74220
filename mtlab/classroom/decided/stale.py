"""A mark that a person gave stands only while what is under it is as they saw it."""

from collections.abc import Iterator, Mapping
from typing import Any

from mtlab.classroom.decided import rubric
from mtlab.classroom.marks.ledger import Decision
from mtlab.classroom.marks.rows import Row, covered
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.assignment import Assignment

#: A row's latest decision of each kind, by kind and label.
Latest = Mapping[Any, Decision]


def _typed(assignment: Assignment, row: Row, last: Latest) -> Iterator[str]:
    for label, typed in row.overrides.items():
        decision, inside = last["marks", label], covered(assignment, label)
        now = round(sum(row.automatic.get(part, 0.0) for part in inside), 6)
        worth = round(sum(assignment.points[part] for part in inside), 6)
        name, was = label or "the total", decision.value.get("was")
        if label in assignment.parts:
            under = [last.get(("tick", label))]
        else:
            smaller = {*inside, *(part[:-1] for part in inside)} - {label}
            under = [
                last.get((kind, each)) for kind in ("marks", "tick", "item") for each in smaller
            ]
        if (own := last.get(("overruled", label))) and own.value["marks"] not in (None, typed):
            yield f"{name} was set for this student, and then to {typed:g} for the class"
        elif decision.value.get("of", worth) != worth:
            yield f"{name} was set out of {decision.value['of']:g}, and is now out of {worth:g}"
        elif was is not None and was != now and typed != now:
            yield f"{name} was set to {typed:g} in place of {was:g}, which is now {now:g}"
        elif later := [d.step for d in under if d and d.step > decision.step]:
            yield f"{name} was set to {typed:g}, which hides marks given since (step {max(later)})"


def _ticked(assignment: Assignment, row: Row, last: Latest) -> Iterator[str]:
    for label in sorted(row.decided - row.overrides.keys()):
        if tick := last.get(("marking tick", label)):
            was = tick.value["was"] * assignment.points[label]
            now, given = row.automatic.get(label, 0.0), row.parts[label]
            has_words = set(row.ticks[label]) - {rubric.FULL, rubric.NONE}  # for another verdict
            if abs(was - now) > 1e-6 and (abs(given - now) > 1e-6 or has_words):
                yield f"{label} was given {given:g} in place of {was:g}, which is now {now:g}"


def _from_release_1(assignment: Assignment, row: Row) -> Iterator[str]:
    earlier = row.work.earlier if row.work else None
    if earlier and earlier["corrected"]:
        differs = abs(row.unadjusted(assignment) - earlier["score"]) > 0.006
        if differs and not (row.overrides or row.decided):
            yield f"it had {earlier['score']:g} by a line of corrections.csv that no longer applies"
        elif row.overrides and not earlier["points"] and (differs or not earlier["solution"]):
            yield f"it had {earlier['score']:g}, and the marks or points have changed since"


def _lost(row: Row) -> Iterator[str]:
    for label, name in row.lost_ticks:
        if label not in row.overrides:
            yield f"{label} had the item “{name.removeprefix(rubric.AUTHORS)}”, which has gone"


def flag(assignment: Assignment, row: Row, last: Latest) -> None:
    reasons = [
        *_typed(assignment, row, last),
        *_ticked(assignment, row, last),
        *_from_release_1(assignment, row),
        *_lost(row),
    ]
    if sign := "; ".join(reasons):
        row.doubt(Flag.STALE, f"Check the correction: {sign}.", sign=sign)
