"""The items that a marker can tick on a part. A comment is an item with no points."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from mtlab.classroom.marks.ledger import Decision
from mtlab.homework.assignment import Assignment

#: Two items that every part has. They set what the other items add to, or take from.
FULL, NONE = "full", "none"
#: An item of the problem file is named by this and its words.
AUTHORS = "author "


class Item(NamedTuple):
    text: str
    points: float | None


Rubric = dict[str, Item]


def rubrics(assignment: Assignment, decisions: Iterable[Decision]) -> dict[str, Rubric]:
    """Each part's items by name: the author's, and then as the markers have added and edited.

    If a part's points have changed, its items have changed in proportion.
    """
    found: dict[str, Rubric] = {}
    for label, (_, part) in assignment.parts.items():
        scale = assignment.points[label] / part.points if part.points else 0
        authors = getattr(part.kind, "rubric", {}).items()
        found[label] = {AUTHORS + text: Item(text, worth * scale) for text, worth in authors}
    for decision in (d for d in decisions if d.kind == "item"):
        if edited := assignment.label_of.get((decision.problem, decision.part)):
            name, text, points, out_of = decision.value
            if text is None:
                found[edited].pop(name, None)
            else:
                scale = assignment.points[edited] / out_of if out_of else 0
                found[edited][name] = Item(text, points and points * scale)
    return found


def lost_items(assignment: Assignment, decisions: Sequence[Decision]) -> dict[tuple[str, str], str]:
    """The words of each item, by label and name, that was used and then left the problem file."""
    now = rubrics(assignment, [])
    edited = {(d.problem, d.part, d.value[0]) for d in decisions if d.kind == "item"}
    return {
        (label, name): name.removeprefix(AUTHORS)
        for d in decisions
        if d.kind == "tick" and (name := d.value["item"]).startswith(AUTHORS)
        if (label := assignment.label_of.get((d.problem, d.part))) and name not in now[label]
        if (d.problem, d.part, name) not in edited
    }


def gives_marks(ticked: Collection[str], rubric: Mapping[str, Item]) -> bool:
    return any(name in (FULL, NONE) or rubric[name].points is not None for name in ticked)


def ticking(
    name: str, ticked: Collection[str], rubric: Mapping[str, Item], by_hand: bool
) -> dict[str, bool]:
    """What to tick and untick, so that ticking `name` does what its words say."""
    worth = {each: item.points or 0 for each, item in rubric.items()}
    if name in (FULL, NONE):
        against = -1 if name == FULL else 1
        return {each: False for each in ticked if against * worth.get(each, 0) > 0} | {name: True}
    # On a written answer with no marks yet, a deduction can only mean "full marks, less this".
    from_full = by_hand and worth[name] < 0 and not gives_marks(ticked, rubric)
    return {FULL: True, name: True} if from_full else {name: True}


def marks_for(
    ticked: Collection[str], rubric: Mapping[str, Item], start: float, most: float
) -> float:
    start = most if FULL in ticked else 0 if NONE in ticked else start
    added = sum(rubric[name].points or 0 for name in ticked if name in rubric)
    return round(min(most, max(0.0, start + added)), 6)
