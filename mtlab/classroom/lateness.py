"""Due dates, extensions and late penalties. Times are local, as the learning system shows them."""

import math
from datetime import datetime, timedelta

from mtlab.classroom.rows import Row
from mtlab.classroom.statuses import Flag
from mtlab.classroom.work import Work
from mtlab.homework.assignment import Assignment, moment

_HOW = "Give the days late, in mtlab mark or corrections.csv, or grade its batch with --received."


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


def assess(
    assignment: Assignment, row: Row, extension: float | str | None, days: float | None
) -> None:
    """Flag a late row, and enter its penalty. `extension` and `days` are a person's decisions."""
    work, due = row.work, moment(assignment.due) if assignment.due else None
    if work is None or (work.is_marks_only and days is None):
        return
    if isinstance(extension, str):
        due = moment(extension)
    elif due and extension:
        due += timedelta(days=extension)
    elif due and row.person and row.person.extension:
        due = max(due, row.person.extension)
    if days is None and due:
        days = _days_late(work, due)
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
