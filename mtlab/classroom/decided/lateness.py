"""Due dates, extensions and late penalties. Times are local, as the learning system shows them."""

import math
from collections.abc import Collection, Mapping
from datetime import datetime, timedelta
from typing import Any

from mtlab.classroom.handed_in.work import Work
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.assignment import Assignment, moment

_HOW = (
    "Give the days late, ignoring any extension, in mtlab mark or corrections.csv; or grade its "
    "batch with --received."
)


def _days_late(work: Work, due: datetime) -> int | None:
    """Each day or part of one, to the minute. None if nothing tells."""
    if work.owner and work.owner.system == "Canvas" and not work.is_late:
        return 0
    if work.handed:
        return max(0, math.ceil((work.handed.replace(second=0) - due) / timedelta(days=1)))
    return 0 if work.first_seen and work.first_seen <= due and not work.is_late else None


def _cost(assignment: Assignment, days: float) -> float:
    return min(100, days * assignment.late_penalty) * assignment.max_score / 100


def usual_cost(assignment: Assignment, work: Work) -> float:
    """The penalty for a file, if its sender has no extension."""
    return _cost(assignment, _days_late(work, moment(assignment.due)) or 0) if assignment.due else 0


def _due_for(
    assignment: Assignment, row: Row, extensions: Collection[float | str]
) -> datetime | None:
    """The latest of the dates that a student has been given: an extension never shortens."""
    dates = [moment(given) for given in extensions if isinstance(given, str)]
    if assignment.due:
        days = [given for given in extensions if not isinstance(given, str)]
        dates.append(moment(assignment.due) + timedelta(days=max(days, default=0)))
        dates += [row.person.extension] if row.person and row.person.extension else []
    return max(dates, default=None)


def _days_as_told(told: Mapping[str, Any], due: datetime | None) -> float:
    """A person counts from the due date as it then was. Any time allowed beyond that comes off."""
    if not (due and told["due"] and told["days"]) or due == moment(told["due"]):
        return told["days"]
    return max(0, math.ceil(told["days"] - (due - moment(told["due"])) / timedelta(days=1)))


def assess(
    assignment: Assignment,
    row: Row,
    extensions: Collection[float | str],
    told: Mapping[str, Any] | None,
) -> None:
    """Flag a late row, and enter its penalty. `extensions` and `told` are people's decisions."""
    work, due = row.work, _due_for(assignment, row, extensions)
    if work is None:
        return
    if work.is_marks_only and not told:
        if assignment.late_penalty:
            row.doubt(Flag.UNTIMED, "Its time was not kept. Grade its download again.")
        return
    days = _days_as_told(told, due) if told else _days_late(work, due) if due else None
    if days is None:
        if work.is_late:
            row.flags[Flag.LATE] = "The learning system says that it was handed in late."
        if assignment.late_penalty and work.is_late:
            row.doubt(Flag.LATE, f"It was late, but its name does not say how late. {_HOW}")
        elif assignment.late_penalty:
            row.doubt(Flag.UNTIMED, f"Nothing says when it was handed in. {_HOW}")
    elif days:
        late = f"{days:g} day{'s' * (days != 1)} late"
        when = f", at {work.handed:%H:%M on %d %B}" if work.handed else ""
        row.flags[Flag.LATE] = f"It was handed in {late}{when}."
        if assignment.late_penalty:
            row.adjustments.append((late, -_cost(assignment, days)))
