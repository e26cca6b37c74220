"""Which answers to a part are the same, and so should have the same marks."""

from collections import defaultdict
from collections.abc import Hashable, Iterable

from mtlab.classroom.marks.ledger import Decision
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.marks.statuses import Flag
from mtlab.homework.assignment import Assignment
from mtlab.homework.kinds import Choice, FaultyStep, Number, Status
from mtlab.homework.variant import variant_for


def answer_of(assignment: Assignment, row: Row, label: str) -> tuple[str, Hashable]:
    """A title for an answer, and whatever else must agree for another to be the same."""
    assert row.marks
    problem, part = assignment.parts[label]
    verdict, value = row.marks.verdicts[label], row.marks.readings[label].value
    key = variant_for(problem, row.marks.numbers_of, assignment.term).key(part)
    if any(label in doubt.labels for flag, doubt in row.doubts.items() if flag != Flag.LEFT_OUT):
        return "Flagged", row.attempt
    if verdict.status == Status.NOT_ANSWERED:
        has_none = not part.by_hand or label not in {*row.pending, *row.decided}
        return "No answer", None if has_none else row.attempt
    if part.by_hand:
        return "", (" ".join(value.split()), key) if value else row.attempt
    if verdict.earns_marks:
        return verdict.status.capitalize(), None
    if verdict.mistake:
        return verdict.mistake[0].upper() + verdict.mistake[1:], None
    if isinstance(part.kind, Choice | FaultyStep) or value is None:
        return verdict.status.capitalize(), (value, verdict.message, str(key))
    if isinstance(part.kind, Number) and key and not part.kind.whole:
        return f"{value / key:.3g} times the key", "ratio"
    return "Wrong", (str(value), str(key))


def flag_left_out(assignment: Assignment, rows: list[Row], decisions: Iterable[Decision]) -> None:
    """Hold an answer that came in after a group of the same answers was given other marks."""
    together: dict[tuple[str, int], set[int | None]] = defaultdict(set)
    looked_at = set()
    for d in (d for d in decisions if d.kind in ("tick", "marks")):
        if label := assignment.label_of.get((d.problem, d.part)):
            looked_at.add((label, d.attempt))
            if not d.line and not d.value.get("alone"):
                together[label, d.step].add(d.attempt)
    grouped: dict[str, set[int | None]] = defaultdict(set)
    for (label, _), attempts in together.items():
        if len(attempts) > 1 and not assignment.parts[label][1].by_hand:
            grouped[label] |= attempts
    answered = [row for row in rows if row.marks and row.has_answers]
    left_out: dict[Row, dict[str, float]] = defaultdict(dict)
    for label, attempts in grouped.items():
        given = {
            answer_of(assignment, row, label): row.parts[label]
            for row in answered
            if row.attempt in attempts and row.parts[label] != row.automatic[label]
        }
        for row in answered if given else ():
            is_unseen = label not in row.decided and (label, row.attempt) not in looked_at
            if is_unseen and (answer := answer_of(assignment, row, label)) in given:
                left_out[row][label] = given[answer]
    for row, marks in left_out.items():
        notes = (f"Others with this answer to {at} were given {n:g}." for at, n in marks.items())
        row.doubt(Flag.LEFT_OUT, " ".join(notes), list(marks), sign=" ".join(marks))
