"""Enters what people decided on the rows, and works out which marks must still be held back."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from mtlab.classroom.decided import alike, lateness, rubric, stale
from mtlab.classroom.marks.gradebook import Choices
from mtlab.classroom.marks.ledger import Decision
from mtlab.classroom.marks.marking import Marker
from mtlab.classroom.marks.rows import Row, covered, row_finder
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.assignment import Assignment
from mtlab.homework.judging import BLANK

EVERYONE = "*"
#: These are made on one attempt, and do not pass to another unless its answer is the same.
_ON_AN_ATTEMPT = ("marks", "tick", "comment", "days late", "settled")
_ON_A_STUDENT = ("adjustment", "extension", "excused")


def choices(decisions: Iterable[Decision]) -> Choices:
    made = Choices()
    for d in decisions:
        if d.kind in ("owner", "aside", "numbers"):
            getattr(made, d.kind)[d.attempt] = d.value
        elif d.kind == "counts" and d.attempt:
            made.counts[d.attempt] = (d.step, d.value)
    return made


def label_of(assignment: Assignment, decision: Decision) -> str | None:
    """Today's label for what a decision names: "" for the whole, and None if it is withdrawn."""
    if decision.part:
        return assignment.label_of.get((decision.problem, decision.part))
    numbers = {problem.name: str(n) for n, problem in enumerate(assignment.problems, start=1)}
    return numbers.get(decision.problem) if decision.problem else ""


def sign_of(row: Row, flag: Flag) -> str:
    """What settling a flag accepts. If that changes, the flag is open again."""
    return f"{flag}|{row.doubts[flag].sign if flag in row.doubts else ''}"


def _by_row(
    rows: list[Row], decisions: list[Decision]
) -> tuple[dict[Row, list[Decision]], list[str]]:
    find = row_finder(rows)
    holding: dict[int, list[Row]] = defaultdict(list)
    for row in rows:
        for work in row.files:
            for number in (work.id, *([work.earlier["id"]] if work.earlier else [])):
                holding[number] += [] if row in holding[number] else [row]
    theirs, lost = defaultdict(list), []
    for d in (d for d in decisions if d.kind in (*_ON_AN_ATTEMPT, *_ON_A_STUDENT)):
        if d.student == EVERYONE:
            found = [row for row in rows if row.has_answers or d.kind == "extension"]
        elif d.attempt is None:
            found = find(d.student) if len(find(d.student)) == 1 else []
        else:
            found = holding[d.attempt]
            if d.student and any(row.team for row in found):
                found = [row for row in found if row in find(d.student)]
            if not found and d.kind in _ON_A_STUDENT and len(find(d.student)) == 1:
                found = find(d.student)  # they have changed teams, or the file was set aside
        for row in found:
            row.is_personal |= d.student not in ("", EVERYONE)
            theirs[row].append(d)
        if not found and d.student not in ("", EVERYONE):
            lost.append(
                f"A decision ({d.kind}) for {d.student} fits no one row now, and is not applied."
            )
    return theirs, list(dict.fromkeys(lost))


def _carries(marker: Marker, row: Row, decision: Decision, label: str) -> bool:
    """Whether a decision holds for the attempt that now counts."""
    if decision.kind in _ON_A_STUDENT or decision.student == EVERYONE:
        return True
    if decision.attempt == row.attempt or (decision.kind == "comment" and not label):
        return True
    made_on = next((work for work in row.files if work.id == decision.attempt), None)
    if row.work and row.work.earlier and row.work.earlier["id"] == decision.attempt:
        return True
    if not (made_on and row.work):
        return False
    if made_on.digest and made_on.digest == row.work.digest:
        return decision.kind != "days late"
    if made_on.flag or not row.marks or label not in marker.assignment.parts:
        return False
    before = marker.outline(made_on, row.marks.numbers_of).readings[label]
    return before.value is not None and before == row.marks.readings[label]


def _enter(assignment: Assignment, row: Row, d: Decision, label: str, last: dict[Any, Any]) -> None:
    """`last` gathers the latest decision of each kind, for each label."""
    if d.kind == "marks":
        if (
            d.student == EVERYONE
            and (own := last.get(("marks", label)))
            and own.student != EVERYONE
        ):
            last["overruled", label] = own
        elif d.student != EVERYONE:
            last.pop(("overruled", label), None)
        most = sum(assignment.points[part] for part in covered(assignment, label))
        if d.value["marks"] is None:
            row.overrides.pop(label, None)
        else:
            row.overrides[label] = (
                most if d.value["marks"] == "full" else min(most, d.value["marks"])
            )
    elif d.kind == "tick":
        name, ticks = d.value["item"], row.ticks.setdefault(label, [])
        ends = (rubric.FULL, rubric.NONE) if name in (rubric.FULL, rubric.NONE) else (name,)
        ticks[:] = [tick for tick in ticks if tick not in ends] + [name] * d.value["on"]
        if "was" in d.value:
            last["marking tick", label] = d
    elif d.kind == "comment":
        row.comments[label] = f"{row.comments.get(label, '')} {d.value}".strip()
    elif d.kind == "adjustment":
        marks = d.value.get("marks", 0) + d.value.get("per cent", 0) * assignment.max_score / 100
        row.adjustments.append((d.value["why"], marks))
    elif d.kind == "extension":
        last.setdefault("extensions", {})[d.student == EVERYONE] = d.value
    elif d.kind == "settled":
        last.setdefault("accepted", set()).update(d.value)
    last[d.kind, label] = d


def _add_up(assignment: Assignment, row: Row, rubrics: Mapping[str, rubric.Rubric]) -> None:
    for label, most in assignment.points.items():
        marks = row.automatic.get(label, 0.0)
        if label in row.ticks:
            known = (rubric.FULL, rubric.NONE, *rubrics[label])
            row.ticks[label] = ticks = [name for name in known if name in row.ticks[label]]
            if rubric.gives_marks(ticks, rubrics[label]):
                marks = rubric.marks_for(ticks, rubrics[label], marks, most)
                row.decided.add(label)
        row.parts[label] = row.overrides.get(label, marks)
    for label in row.overrides:
        row.decided.update(covered(assignment, label))
        row.remarks.append(f"The marks for {label or 'the whole'} were set by hand.")


def _flag_pending(assignment: Assignment, row: Row) -> None:
    """A part left blank earns 0 unseen, unless the answer could be somewhere else in the work."""
    if not (row.marks and row.work and row.has_answers):
        return
    elsewhere = row.work.has_own_prose or any(
        work.flag == Flag.NOT_A_NOTEBOOK and not (work.owner and work.owner.is_receipt)
        for work in row.files
    )
    begun = row.work.typed | row.work.not_entered
    row.pending = [
        label
        for label, (_, part) in assignment.parts.items()
        if part.by_hand and assignment.points[label] and label not in row.decided
        and (elsewhere or label in begun or row.marks.readings[label] != BLANK)
    ]  # fmt: skip
    if row.pending:
        row.doubt(Flag.TO_MARK, f"Still to mark: {', '.join(row.pending)}.")


def _lift_doubts(assignment: Assignment, row: Row, accepted: set[str]) -> None:
    if row.work and not row.has_answers and (row.overrides or row.decided):
        unmarked = [label for label in assignment.parts if label not in row.decided]
        for flag in [flag for flag in (row.work.flag, Flag.NO_OUTPUTS) if flag in row.flags]:
            row.doubt(flag, row.flags[flag], unmarked or list(assignment.parts))
    needs_more = (Flag.STALE, Flag.LATE, Flag.UNTIMED, Flag.MATCHES)
    for flag in row.flags.keys() - {Flag.TO_MARK}:
        labels = row.doubts[flag].labels if flag in row.doubts else ()
        marked = labels and all(p in row.decided or not assignment.points[p] for p in labels)
        outright = "" in row.overrides and flag not in needs_more
        if marked or outright or sign_of(row, flag) in accepted:
            row.settled.add(flag)
            row.doubts.pop(flag, None)


def apply(
    marker: Marker, rows: list[Row], decisions: list[Decision], rubrics: Mapping[str, rubric.Rubric]
) -> list[str]:
    """Gives a warning for each decision that can no longer be applied."""
    assignment = marker.assignment
    theirs, warnings = _by_row(rows, decisions)
    gone = rubric.lost_items(assignment, decisions)
    edits = {(label_of(assignment, d), d.value[0]): d for d in decisions if d.kind == "item"}
    latest: dict[Row, dict[Any, Any]] = {row: {} for row in rows}
    for row, last in latest.items():
        left_behind: dict[str, Decision] = {}
        for d in theirs[row]:
            if (label := label_of(assignment, d)) is None:
                continue
            if _carries(marker, row, d, label):
                _enter(assignment, row, d, label, last)
                if d.kind in ("marks", "tick"):
                    left_behind.pop(label, None)
            elif d.kind in ("marks", "tick"):
                left_behind[label] = d
        row.lost_ticks = [(at, name) for at, name in gone if name in row.ticks.get(at, ())]
        _add_up(assignment, row, rubrics)
        for label, ticks in row.ticks.items():
            if used := [edits[label, name] for name in ticks if (label, name) in edits]:
                last["item", label] = max(used, key=lambda edit: edit.step)
        stale.flag(assignment, row, last)
        _flag_pending(assignment, row)
        if lost := [label for label in left_behind if label not in row.pending]:
            names = ", ".join(label or "the total" for label in lost)
            note = f"Marks for {names} were set before this attempt came in, and do not apply."
            row.doubt(Flag.EARLIER_ATTEMPT, note, sign=names)
        told = last["days late", ""].value if ("days late", "") in last else None
        lateness.assess(assignment, row, last.get("extensions", {}).values(), told)
    alike.flag_left_out(assignment, rows, decisions)
    for row, last in latest.items():
        _lift_doubts(assignment, row, last.get("accepted", set()))
        was_excused = row.person and row.person.is_excused
        if last["excused", ""].value if ("excused", "") in last else was_excused:
            row.flags[Flag.EXCUSED], row.doubts = "", {}
    if withdrawn := {d.part or d.problem for d in decisions if label_of(assignment, d) is None}:
        warnings.append(
            f"Decisions on {', '.join(sorted(withdrawn))}, now withdrawn, are kept but unused."
        )
    return warnings
