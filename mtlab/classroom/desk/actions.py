"""What each control of the marking page decides. Each press is one step in the ledger."""

import secrets
from collections.abc import Mapping

from mtlab.classroom.decided import corrections, decisions, rubric
from mtlab.classroom.desk import screens
from mtlab.classroom.desk.screens import Visit
from mtlab.classroom.marks.book import Book
from mtlab.classroom.marks.ledger import Decision
from mtlab.classroom.marks.rows import Row, covered

Form = Mapping[str, str]
_MOST_LETTERS = 2000


def _text(form: Form, name: str) -> str:
    if len(text := form.get(name, "").strip()) > _MOST_LETTERS:
        raise ValueError(f"That is over {_MOST_LETTERS} letters. Shorten it.")
    return text


def _marks(book: Book, row: Row, label: str, text: str, alone: bool = True) -> Decision:
    inside = covered(book.assignment, label)
    most = round(sum(book.assignment.points[part] for part in inside), 6)
    problem, part = book.assignment.layout[inside[0]]
    known = row.automatic_if_known
    value = {
        "marks": corrections.marks_in(text, most) if text else None,
        "was": None if known is None else round(sum(known.get(p, 0.0) for p in inside), 6),
        "of": most,
        "alone": alone,
    }
    student = "" if row.work else row.student
    return Decision(
        "marks", value, row.attempt, student, problem if label else "", part * (label == inside[0])
    )


def _item(book: Book, label: str, name: str, form: Form) -> Decision:
    problem, part = book.assignment.layout[label]
    if not (text := _text(form, "text")) and not form.get("delete"):
        raise ValueError("Write the item's words first.")
    points = corrections.number_in(form["points"]) if form.get("points", "").strip() else None
    most = book.assignment.points[label]
    if points and abs(points) > most:
        raise ValueError(f"This part is out of {most:g}, so an item cannot be worth {points:g}.")
    value = [name, None if form.get("delete") else text, points, most]
    return Decision("item", value, problem=problem, part=part)


def _on_an_answer(
    book: Book, visit: Visit, action: str, form: Form, rows: list[Row], alone: bool
) -> list[Decision]:
    label, name = visit["part"], form.get("item", "")
    problem, part = book.assignment.layout[label]
    if action == "marks":
        return [_marks(book, row, label, _text(form, "marks"), alone) for row in rows]
    if action in ("edit", "tick") and name not in (*book.rubrics[label], rubric.FULL, rubric.NONE):
        raise ValueError("That item has just been deleted.")
    if action == "edit":
        return [_item(book, label, name, form)]
    made, items = [], book.rubrics[label]
    if action == "add":
        new = _item(book, label, secrets.token_hex(6), form)
        item = rubric.Item(*new.value[1:3])
        name = next((known for known in items if items[known] == item), new.value[0])
        made, items = [] if name in items else [new], items | {name: item}
    ticked = rows[0].ticks.get(label, [])
    on = action == "add" or name not in ticked
    by_hand = book.assignment.parts[label][1].by_hand
    changes = rubric.ticking(name, ticked, items, by_hand) if on else {name: False}
    gives_marks, most = rubric.gives_marks([name], items), book.assignment.points[label]
    for row in rows:
        if label in row.overrides and gives_marks:
            made.append(_marks(book, row, label, "", alone))
        # The automatic mark that the marker saw, as a share, shows later whether it has changed.
        seen = {"was": row.automatic.get(label, 0) / most} if gives_marks and most else {}
        lost = {each: False for at, each in row.lost_ticks if at == label and gives_marks}
        for each, state in (lost | changes).items():
            tick = {"item": each, "on": state, "alone": alone, **seen}
            made.append(Decision("tick", tick, row.attempt, "", problem, part))
    return made


def _on_a_student(book: Book, action: str, form: Form, row: Row) -> list[Decision]:
    whole = Decision(action, None, row.attempt, "" if row.work else row.student)
    file = next((work.id for work in row.files if str(work.id) == form.get("file")), row.attempt)
    if action == "settled":
        return [whole._replace(value=[decisions.sign_of(row, flag) for flag in row.flags] + ["|"])]
    if action == "marks":
        typed = {label: _text(form, f"marks {label}") for label in ("", *book.assignment.parts)}
        before = {label: f"{marks:g}" for label, marks in row.overrides.items()}
        typed |= {label: _text(form, f"marks {label}") for label in before}
        return [
            _marks(book, row, label, text)
            for label, text in typed.items()
            if text != before.get(label, "")
        ]
    if action == "comment":
        return [whole._replace(value=text)] if (text := _text(form, "text")) else []
    if action == "word" and form.get("word") in corrections.WORDS[:4]:
        kind, value = corrections.value_for(
            form["word"], _text(form, "amount"), _text(form, "text"), book.assignment.due
        )
        return [Decision(kind, value, row.attempt, row.student)]
    if action == "excused":
        return [Decision(action, form.get("value") == "yes", row.attempt, row.student)]
    if action in ("owner", "numbers") and file:
        if not (student := _text(form, "student")):
            raise ValueError("Type the student's ID first.")
        if action == "owner" and book.roster and not book.roster.by_id(student):
            raise ValueError(f"{student} is not in the roster.")
        return [Decision(action, student, file)]
    if action in ("counts", "aside") and file:
        return [Decision(action, action == "aside" or max(work.id for work in row.files), file)]
    raise ValueError("That cannot be done here.")


def _undo(book: Book, visit: Visit, form: Form) -> list[Decision]:
    """A given step, or else this marker's latest. The page then shows where it was made."""
    asked = form.get("step")
    own = (
        d
        for d in reversed(book.decisions)
        if not d.line and (str(d.step) == asked if asked else d.who == visit.who)
    )
    if not (last := next(own, None)):
        raise ValueError("There is nothing to undo.")
    step = [d for d in book.decisions if d.step == last.step]
    first_made = {d.value[0]: d.step for d in reversed(book.decisions) if d.kind == "item"}
    added = {
        name
        for name, at in first_made.items()
        if at == last.step and not name.startswith(rubric.AUTHORS)
    }
    if any(
        d.kind == "tick" and d.value["item"] in added and d.step > last.step for d in book.decisions
    ):
        raise ValueError("Someone has used that item since. Untick it here, or edit it.")
    label = decisions.label_of(book.assignment, last)
    if (
        not asked
        and last.kind in ("tick", "marks")
        and label in book.assignment.parts
        and not visit["file"]
    ):
        is_here = visit["part"] == label and any(str(d.attempt) == visit["at"] for d in step)
        visit.place = screens.place(part=label, at=visit["at"] if is_here else step[-1].attempt)
    elif not asked and last.kind == "item":
        visit.place = visit.place if visit["part"] == label else screens.place(part=label)
    elif not asked:
        visit.place = screens.place(file=last.attempt or "none", student=last.student)
    return [Decision("undo", last.step)]


def _require_unchanged(book: Book, rows: list[Row], label: str, seen: int) -> None:
    """Two assistants must not mark one answer unknown to each other."""
    undone = {d.value: d.who for d in book.history if d.step > seen and d.kind == "undo"}
    attempts = {row.attempt for row in rows} - {None}
    for d in book.history:
        is_here = d.attempt in attempts or (d.student and d.student == rows[0].student)
        if (
            is_here
            and (d.step > seen or d.step in undone)
            and label in ("", decisions.label_of(book.assignment, d))
        ):
            raise ValueError(
                f"This was just changed by {undone.get(d.step, d.who)}, so your change was not "
                "made. It is shown as it now stands."
            )


def act(book: Book, visit: Visit, action: str, form: Form, seen: int) -> str:
    """Decide what a control asks for, and say what was done. `seen` is the step on show."""
    with book.ledger.writing():
        if book.is_behind:
            book.refresh()
        if action == "undo":
            made = _undo(book, visit, form)
        elif action == "restore":
            made = [Decision("aside", False, int(form["file"]))]
        elif found := screens.answer_at(book, visit):
            _, group, row = found
            rows = [row] if visit["alone"] else group.rows
            if action != "edit":
                _require_unchanged(book, rows, visit["part"], seen)
            made = _on_an_answer(book, visit, action, form, rows, bool(visit["alone"]))
        elif student := screens.row_at(book, visit):
            _require_unchanged(book, [student], "", seen)
            made = _on_a_student(book, action, form, student)
        else:
            raise ValueError("That file is no longer here.")
        book.ledger.decide(visit.who, made)
    book.refresh()
    return "Undone." if action == "undo" else "Saved." if made else "Nothing was changed."
