"""A quiz to print, with each student's own numbers, and the key for its marker."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from mtlab.classroom.decided import rubric
from mtlab.classroom.posting.release import require_sound
from mtlab.classroom.posting.solution import Solution
from mtlab.classroom.reports import drawings, formulas, markup, pages
from mtlab.homework import exercise, wording
from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.kinds import Choice, Expression, FaultyStep, Function, Number
from mtlab.homework.problem import Part
from mtlab.homework.variant import Variant, variant_for
from mtlab.results import figures

MOST_STUDENTS = 3000


def _mistakes(variant: Variant, part: Part) -> Iterator[tuple[str, str]]:
    """What each known mistake gives with this student's numbers, as Markdown, and its name."""
    for mistake in part.mistakes:
        if isinstance(value := variant.attempt(part, mistake.compute), list):
            yield (
                formulas.typeset(variant, part, mistake.compute) or figures(value[0]),
                mistake.name,
            )
        elif value is not None and isinstance(part.kind, Drawing):
            yield "", mistake.name
        elif value is not None:
            yield wording.as_text(pages.shown(part, value)), mistake.name


def needing_a_computer(solution: Solution, numbers: Sequence[int]) -> list[int]:
    """The problems among `numbers` that tell the student to use the toolbox."""
    return [
        number
        for number, problem in enumerate(solution.assignment.problems, start=1)
        if number in (numbers or [number])
        and any(
            "`mt." in text for text in (problem.statement, *(p.question for p in problem.parts))
        )
    ]


def _title(solution: Solution) -> str:
    """The posted notebook's heading."""
    first = solution.blank["cells"][0]
    heading = re.match(r"# +(.+)", exercise.source_of(first))
    return heading[1] if heading and first["cell_type"] == "markdown" else solution.assignment.name


def _part(solution: Solution, variant: Variant, label: str, part: Part) -> dict[str, Any]:
    assignment, kind, key = solution.assignment, part.kind, variant.key(part)
    question, accepted = pages.filled(part.question, variant, solution), ""
    if isinstance(kind, Expression | Function):
        question += f" Give a formula in {formulas.symbols(kind.ranges)}."
    if isinstance(kind, Number) and not kind.whole:
        low, high = sorted(key * (1 + sign * kind.tolerance) for sign in (-1, 1))
        accepted = f"accept {figures(low)} to {figures(high)}"
    options = wording.options(variant, part) if isinstance(kind, Choice) else []
    if isinstance(kind, FaultyStep):
        options = [f"step {n}" for n in range(1, kind.steps + 1)]
    items = rubric.rubrics(assignment, [])[label].values() if part.by_hand else ()
    is_drawn = isinstance(kind, Drawing)
    if is_drawn:
        accepted = f"accept points within {100 * kind.tolerance:g} % of the paper's size"
    earlier = (p for p in variant.sources(part, part.key) if not p.by_hand)
    return {
        "label": label,
        "question": question,
        "options": options,
        "by_hand": part.by_hand,
        "most": assignment.points[label],
        "is_extra": label in assignment.extra_parts,
        "key": key if part.by_hand else pages.key_in_words(variant, part),
        "accepted": accepted,
        "paper": drawings.drawn(variant, part) if is_drawn else None,
        "right_drawing": drawings.right(variant, part) if is_drawn else None,
        "follows": ", ".join(assignment.label_of[variant.problem.name, p.name] for p in earlier),
        "is_long": part.by_hand or isinstance(kind, Expression | Function),
        "items": list(items),
        "mistakes": list(_mistakes(variant, part)),
    }


def write(
    solution: Solution, students: Sequence[tuple[str, str]], numbers: Sequence[int], out: Path
) -> list[Path]:
    """`students` are IDs with names, and `numbers` the problems to set: all, if it is empty."""
    assignment = solution.assignment
    every = range(1, len(assignment.problems) + 1)
    if set(numbers) - set(every):
        raise ValueError(f"The problems go from 1 to {len(every)}.")
    if len(students) > MOST_STUDENTS:
        raise ValueError(f"That is over {MOST_STUDENTS} quizzes. Print one section at a time.")
    require_sound(assignment)
    chosen = [number for number in every if number in (numbers or every)]

    def problem_for(student: str, number: int) -> dict[str, Any]:
        problem = assignment.problems[number - 1]
        variant = variant_for(problem, student, assignment.term)
        parts = zip(assignment.labels_in(number), problem.parts, strict=True)
        return {
            "number": number,
            "title": problem.title,
            "statement": pages.filled(problem.statement, variant, solution),
            "parts": [_part(solution, variant, label, part) for label, part in parts],
        }

    sheets = [
        {"student": student, "name": name, "problems": [problem_for(student, n) for n in chosen]}
        for student, name in students
    ]
    labels = {label for n in chosen for label in assignment.labels_in(n)} - assignment.extra_parts
    values = {
        "title": _title(solution),
        "sheets": sheets,
        "most": sum(map(assignment.worth, labels)),
    }
    files = {
        f"{assignment.name}_{name}.html": markup.render(
            "paper.html", is_key=name == "key", **values
        ).encode()
        for name in ("quiz", "key")
    }
    out.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        if (out / name).exists() and b'name="generator" content="mtlab' not in (
            out / name
        ).read_bytes():
            raise ValueError(
                f"{out / name} exists and may hold someone's work. Choose another --out."
            )
        (out / name).write_bytes(content)
    return [out / name for name in files]
