"""The marking page's three screens: the overview, one answer to a part, and one student's files."""

import time
from collections import Counter
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qsl, urlencode

from mtlab.classroom.decided import decisions, rubric
from mtlab.classroom.desk import student_work
from mtlab.classroom.desk.groups import Group, groups_for, markable
from mtlab.classroom.marks.book import Book
from mtlab.classroom.marks.ledger import Decision
from mtlab.classroom.marks.likeness import Match
from mtlab.classroom.marks.rows import Row
from mtlab.classroom.reports import drawings, markup, pages
from mtlab.homework import wording
from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.variant import variant_for

#: How long an answer is left to the assistant who opened it.
_CLAIM_SECONDS = 180


@dataclass
class Visit:
    """Who is asking, and where on the page they are."""

    who: str
    tab: str
    hide: bool
    place: str

    def __getitem__(self, name: str) -> str:
        return dict(parse_qsl(self.place)).get(name, "")


def place(**where: object) -> str:
    return urlencode({name: value for name, value in where.items() if value})


def place_of(row: Row) -> str:
    return place(
        file=row.attempt or "none", student=row.student if row.team or not row.work else ""
    )


def row_at(book: Book, visit: Visit) -> Row | None:
    found = [row for row in book.rows if visit["file"] in (str(work.id) for work in row.files)]
    named = (row for row in found or book.rows if row.student == visit["student"])
    return next(named, found[0] if found else None)


def answer_at(book: Book, visit: Visit) -> tuple[list[Group], Group, Row] | None:
    """The part's groups, the one on show, and its member on show."""
    label = visit["part"]
    if not (groups := groups_for(book, label) if label in book.assignment.parts else []):
        return None
    for group in groups:
        for row in group.rows:
            if str(row.attempt) == visit["at"]:
                return groups, group, row
    group = _next_unmarked(book, visit, groups, -1) or groups[0]
    return groups, group, group.rows[0]


def _next_unmarked(book: Book, visit: Visit, groups: list[Group], after: int) -> Group | None:
    """One that another assistant has open is left to them, while there are others."""
    taken = book.ledger.others_looking(visit.tab, _CLAIM_SECONDS)
    waiting = [g for g in [*groups[after + 1 :], *groups[: max(after, 0)]] if not g.is_marked]
    free = (group for group in waiting if f"{visit['part']} {group.first}" not in taken)
    return next(free, waiting[0] if waiting else None)


def next_place(book: Book, visit: Visit) -> tuple[str, str]:
    """Where the next thing to do is, and a word if there is none."""
    if found := answer_at(book, visit):
        groups, group, _ = found
        if following := _next_unmarked(book, visit, groups, groups.index(group)):
            return place(part=visit["part"], at=following.first), ""
        if not group.is_marked:
            return visit.place, "This is the last one to mark."
        return "", f"Every answer to {visit['part']} is marked."
    row = row_at(book, visit)
    start = book.rows.index(row) + 1 if row else 0
    waiting = (r for r in [*book.rows[start:], *book.rows[:start]] if r.to_look_at)
    return (
        (place_of(found_row), "")
        if (found_row := next(waiting, None))
        else ("", "No flagged file is left.")
    )


def _overview(book: Book, visit: Visit) -> dict[str, Any]:
    rows, parts = markable(book), []
    for label, (problem, part) in book.assignment.parts.items():
        most = book.assignment.points[label]
        parts.append({
            "label": label,
            "title": problem.title,
            "by_hand": part.by_hand,
            "most": most,
            "waiting": sum(label in row.pending for row in rows),
            "wrong": sum(row.automatic[label] < most for row in rows),
            "mean": sum(row.parts[label] for row in rows) / (len(rows) or 1),
        })  # fmt: skip
    return {
        "parts": parts,
        "count": len(rows),
        "flagged": sorted((row for row in book.rows if row.to_look_at), key=lambda r: not r.doubts),
        "final": sum(row.is_final for row in book.rows),
        "held": sum(bool(row.doubts) for row in book.rows),
        "aside": [work for work in book.works if book.choices.aside.get(work.id)],
        "warnings": [*book.ledger.setting("warnings", []), *book.warnings],
    }


def _answer(
    book: Book, visit: Visit, groups: list[Group], group: Group, row: Row
) -> dict[str, Any]:
    assert row.marks and row.work
    label, position, member = visit["part"], groups.index(group), group.rows.index(row)
    problem, part = book.assignment.parts[label]
    variant = variant_for(problem, row.marks.numbers_of, book.assignment.term)
    verdict, value = row.marks.verdicts[label], row.marks.readings[label].value
    mask = student_work.mask_for(row, visit.hide)
    pictures, near, rest = student_work.for_part(book, row.work, label, mask)
    others = book.ledger.others_looking(visit.tab, _CLAIM_SECONDS)
    book.ledger.look_at(visit.tab, visit.who, here := f"{label} {group.first}")
    names = book.assignment.layout[label]
    by = [
        d.who for d in book.decisions if d.attempt == row.attempt and (d.problem, d.part) == names
    ]
    is_drawn = isinstance(part.kind, Drawing)
    everyone = [r for g in groups for r in g.rows]
    labels, members = list(book.assignment.parts), [r.attempt for r in group.rows]
    return {
        "label": label, "problem": problem, "part": part, "row": row, "group": group,
        "position": position, "groups": len(groups), "member": member,
        "alone": bool(visit["alone"]) and len(group.rows) > 1,
        "done": sum(len(g.rows) for g in groups if g.is_marked), "count": len(everyone),
        "statement": pages.filled(problem.statement, variant, book.solution),
        "question": pages.filled(part.question, variant, book.solution),
        "key": variant.key(part) if part.by_hand else pages.key_in_words(variant, part),
        "drawing": drawings.drawn(variant, part, value) if is_drawn and value else None,
        "right_drawing": drawings.right(variant, part) if is_drawn else None,
        "given": pages.shown(part, value),
        "written": student_work.words(value, mask) if part.by_hand and value else "",
        "verdict": verdict, "reply": mask(wording.message(variant, verdict)),
        "pictures": pictures, "near": near, "rest": rest,
        "extras": [work for work in row.files if work.flag and work.digest],
        "items": book.rubrics[label], "ticks": row.ticks.get(label, []),
        "uses": Counter(name for r in everyone for name in r.ticks.get(label, ())),
        "most": book.assignment.points[label], "marked_by": by[-1] if by else "",
        "also_here": others.get(here, ""), "rubric": rubric,
        "next_part": labels[(labels.index(label) + 1) % len(labels)],
        "to": lambda step: place(part=label, at=groups[(position + step) % len(groups)].first),
        "within": lambda step: place(part=label, at=members[(member + step) % len(members)]),
    }  # fmt: skip


def _in_words(book: Book, d: Decision) -> str:
    label = decisions.label_of(book.assignment, d)
    name = "a withdrawn part" if label is None else label or "the total"
    if d.kind == "marks":
        return (
            f"{name} left to the computer"
            if d.value["marks"] is None
            else f"{name} set to {d.value['marks']}"
        )
    if d.kind == "tick":
        item = book.rubrics.get(name, {}).get(d.value["item"])
        text = (
            item.text
            if item
            else {rubric.FULL: "Full marks", rubric.NONE: "No marks"}.get(
                d.value["item"], "an item"
            )
        )
        return f"{name}: {'ticked' if d.value['on'] else 'unticked'} “{text}”"
    if d.kind == "adjustment":
        size = f"{d.value['marks']:+g}" if "marks" in d.value else f"{d.value['per cent']:+g} %"
        return f"{size} ({d.value['why']})"
    if d.kind == "days late":
        return f"days late: {d.value['days']:g}"
    plain = {"settled": "settled as it stands", "counts": "this attempt chosen to count"}
    return plain.get(d.kind) or f"{d.kind}: {d.value}"


def _comparison(book: Book, row: Row, match: Match) -> dict[str, Any]:
    found = ((r, work) for r in book.rows for work in r.files if work.id == match.other)
    other, theirs = next(found, (None, None))
    sides: list[Any] = []
    for each, work in ((row, row.work), (other, theirs)):
        if not (each and work and each.marks):
            sides.append(book.matcher.sources[str(match.other)])
        elif match.label:
            answer = book.marker.outline(work, each.marks.numbers_of).readings[match.label].value
            pictures = student_work.for_part(book, work, match.label, str)[0]
            sides.append([student_work.Block("prose", student_work.words(answer)), *pictures])
        else:
            sides.append(book.cells(work))
    sides = sides if match.label else student_work.side_by_side(*sides)
    return {"other": other, "name": match.other, "label": match.label, "sides": sides}


def _student(book: Book, visit: Visit, row: Row) -> dict[str, Any]:
    numbers = {
        number
        for work in row.files
        for number in (work.id, (work.earlier or {}).get("id"))
        if number
    }

    def is_theirs(d: Decision) -> bool:
        return d.attempt in numbers if d.attempt else d.student == row.student

    shared = {d.step for d in book.decisions if d.attempt and not is_theirs(d)}
    history = [
        (
            d,
            _in_words(book, d),
            time.strftime("%d %b %H:%M", time.localtime(d.at)),
            not (d.line or d.step in shared),
        )
        for d in reversed(book.decisions)
        if is_theirs(d) or d.student == decisions.EVERYONE
    ]
    shown = next((work for work in row.files if str(work.id) == visit["file"]), row.work)
    return {
        "row": row,
        "shown": shown,
        "blocks": student_work.whole(book, shown) if shown else [],
        "history": history[:50],
        "comparisons": [_comparison(book, row, match) for match in row.matches],
        "left": sum(bool(r.to_look_at) for r in book.rows),
        "answers": {
            label: pages.shown(part, row.marks.readings[label].value)
            for label, (_, part) in book.assignment.parts.items()
            if row.marks
        },
    }


def render(book: Book, visit: Visit) -> str:
    """The screen for a visit. Its place is pinned to what is on show, for the next request."""
    if found := answer_at(book, visit):
        alone = visit["alone"] if len(found[1].rows) > 1 else ""
        visit.place = place(part=visit["part"], at=found[2].attempt, alone=alone)
        name, values = "answer", _answer(book, visit, *found)
    elif row := row_at(book, visit):
        name, values = "student", _student(book, visit, row)
    else:
        visit.place, name, values = "", "overview", _overview(book, visit)
    common = {"book": book, "assignment": book.assignment, "visit": visit}
    return markup.render(f"desk/{name}.html", place=place, place_of=place_of, **common, **values)
