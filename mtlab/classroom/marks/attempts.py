"""Which of one sender's files counts, and whether that is beyond doubt."""

from collections.abc import Mapping

from mtlab.classroom.decided import lateness
from mtlab.classroom.handed_in.work import Work, is_answer
from mtlab.classroom.marks.marking import Marker, typed_ids
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag

_NOT_ATTEMPTS = (Flag.NOT_A_NOTEBOOK, Flag.WRONG_ASSIGNMENT)


def _last_run(work: Work) -> float:
    return max((record["time"] or 0 for record in work.records), default=0)


def _has_answers(work: Work) -> bool:
    return any(map(is_answer, work.records)) or bool(
        work.is_marks_only and (work.earlier or {})["parts"]
    )


def _in_order(files: list[Work]) -> list[Work]:
    """Oldest first, by the surest clock that all of them have."""
    timed = all(work.handed for work in files)
    numbered = all(work.owner and work.owner.attempt for work in files)
    return sorted(
        files,
        key=lambda work: (
            work.handed.isoformat() if work.handed and timed else "",
            work.owner.attempt if work.owner and numbered else "",
            work.batch,
            _last_run(work),
        ),
    )


def one_that_counts(files: list[Work], chosen: Mapping[int, tuple[int, int]]) -> tuple[Work, bool]:
    """The file, and whether a person chose it. A choice stands until another file comes in.

    Saved answers outrank typed ones, which outrank a blank copy, whichever came last.
    """
    if len(files) == 1:
        return files[0], False
    newest = max(work.id for work in files)
    if picked := [work for work in files if chosen.get(work.id, (0, 0))[1] >= newest]:
        return max(picked, key=lambda work: chosen[work.id]), True
    latest_first = _in_order(files)[::-1]
    if usable := [work for work in latest_first if not work.flag]:
        return max(usable, key=lambda work: (_has_answers(work), bool(work.typed))), False
    return max(files, key=lambda work: (work.flag != Flag.NOT_A_NOTEBOOK, work.batch)), False


def score_of(marker: Marker, work: Work) -> float:
    """What a file earns by itself, before any penalty."""
    if work.is_marks_only and work.earlier:
        return float(work.earlier["score"])
    return marker.outline(work, typed_ids(work)[-1]).score


def _written(marker: Marker, work: Work) -> dict[str, str]:
    """The answers in a file that a person marks."""
    readings = marker.outline(work, typed_ids(work)[-1]).readings
    parts = marker.assignment.parts.items()
    return {at: readings[at].value for at, (_, p) in parts if p.by_hand and readings[at].value}


def _why_in_doubt(marker: Marker, work: Work, other: Work, is_later: bool) -> str:
    if is_later and (other.flag or other.typed) and not _has_answers(other):
        return "A later one has no answers that can be read."
    if other.flag or work.flag or not _has_answers(other):
        return ""
    if other.other_edition(marker.assignment) and not work.other_edition(marker.assignment):
        return "Another is of a different edition."
    ours, theirs = score_of(marker, work), score_of(marker, other)
    cost, other_cost = (lateness.usual_cost(marker.assignment, w) for w in (work, other))
    if cost > other_cost and theirs - other_cost > ours - cost:
        return "With the usual late penalty, an earlier one earns more."
    written, other_written = _written(marker, work), _written(marker, other)
    if lacking := [label for label in other_written if label not in written]:
        return f"Another has a written answer to {', '.join(lacking)}, and this has none."
    changed = (label for label in other_written if other_written[label] != written[label])
    at_stake = sum(marker.assignment.points[label] for label in changed)
    if cost > other_cost and theirs + at_stake - other_cost > ours - cost:
        return "With the usual late penalty, an earlier one may earn more once it is marked."
    if ours == theirs or (work.handed and other.handed and work.handed > other.handed):
        return ""
    if _last_run(other) > _last_run(work) > 0:
        return "The one that came first was run last."
    stamps = {w.owner.attempt if w.owner else "" for w in (work, other)}
    if work.batch == other.batch and len(stamps) == 1 and theirs > ours:
        return "They came together, and another earns more."
    return ""


def _is_the_same(first: Work, second: Work) -> bool:
    """Whether they are one upload, downloaded twice under different names."""
    stamps = {(work.digest, work.owner.attempt if work.owner else "") for work in (first, second)}
    return bool(first.digest) and len(stamps) == 1 and first.handed == second.handed


def note_others(marker: Marker, row: Row, work: Work, files: list[Work], is_chosen: bool) -> None:
    def outcome(other: Work) -> str:
        by_hand = any(part.by_hand for _, part in marker.assignment.parts.values())
        if other.flag:
            return other.flag
        score = score_of(marker, other)
        return f"{score:g} mark{'s' * (score != 1)}{' before hand marking' * by_hand}"

    if len(files) == 1:
        return
    ordered = _in_order(files)
    others = [w for w in ordered if w is not work and not _is_the_same(w, work)]
    if tries := [other for other in others if other.flag not in _NOT_ATTEMPTS]:
        listed = ", ".join(f"{other.file} ({outcome(other)})" for other in tries[-10:])
        rule = "The one that was chosen" if is_chosen else "The latest with answers"
        row.flags[Flag.SEVERAL_ATTEMPTS] = note = f"{rule} counts. Others: {listed}."
        later = set(ordered[ordered.index(work) + 1 :])
        reasons = (_why_in_doubt(marker, work, other, other in later) for other in tries)
        if not is_chosen and (why := next(filter(None, reasons), "")):
            row.doubt(Flag.SEVERAL_ATTEMPTS, f"{note} {why}", sign=str(len(tries)))
    if extras := [other.file for other in others if other.flag in _NOT_ATTEMPTS]:
        row.remarks.append(f"Also handed in, and not marked: {', '.join(extras[:10])}.")
