"""Every bundled solution and exercise."""

import ast
import json
import re
from pathlib import Path

import nbformat
import pytest

from mtlab.classroom.posting import editions
from mtlab.homework import exercise, prompts, records, sets
from mtlab.homework.kinds import Status
from mtlab.homework.session import PLACEHOLDER

ROOT = Path(__file__).parent.parent.parent
CHAPTERS = sets.chapters()


def notebook(folder, chapter):
    return json.loads((ROOT / folder / f"{chapter}.ipynb").read_text(encoding="utf-8"))


def code(book):
    return [exercise.source_of(cell) for cell in book["cells"] if cell["cell_type"] == "code"]


def run(book, student):
    """Run a notebook's cells under another ID, and return its homework."""
    namespace = {}
    for source in code(book):
        exec(re.sub(r'student="[^"]*"', f'student="{student}"', source), namespace)
    return namespace["hw"]


@pytest.mark.parametrize("student", ["A0012345", "zoë.x", "学生7", "0042", "b-17"])
@pytest.mark.parametrize("chapter", CHAPTERS)
def test_solution_earns_full_marks(chapter, student):
    hw = run(notebook("solutions", chapter), student)
    assert hw.student == student
    assert [label for label in hw._parts if hw._verdict(label).status != Status.RIGHT] == []
    assert hw.score == hw.max_score > 0


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_solution_works_in_view(chapter):
    book = notebook("solutions", chapter)
    source = "\n".join(code(book))
    assert "mtlab.homework" not in source and not re.search(r"getattr|vars\(|\.status", source)
    attributes = [
        node.attr for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Attribute)
    ]
    assert not [name for name in attributes if name.startswith("_")]
    assert all(cell["execution_count"] for cell in book["cells"] if cell["cell_type"] == "code")
    for cell in book["cells"]:
        is_drawn = "mtlab-still" in json.dumps(cell.get("outputs"))
        assert is_drawn or "nbval" not in json.dumps(cell).casefold(), "nbval checks every cell"
    problems = exercise.bundled_assignment(book).problems
    assert problems == sets.bundled(chapter, max(sets.editions(chapter))), "ask for the newest"
    saved = {(r["problem"], r["part"]) for r in records.in_notebook(book) if "value" in r}
    assert saved == {(p.name, part.name) for p in problems for part in p.parts}
    headings = [exercise.source_of(cell).partition("\n")[0] for cell in book["cells"]]
    for number, problem in enumerate(problems, start=1):
        assert f"## {number}. {problem.title}" in headings, "each problem has its heading"


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_every_edition_keeps_its_solution(chapter):
    kept = editions.public_solutions(chapter)
    assert sorted(kept) == sets.editions(chapter), f"keep the old cells in {editions.EARLIER}"


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_exercise_is_the_blank_of_its_solution(chapter):
    solution, blank = notebook("solutions", chapter), notebook("exercises", chapter)
    assert blank == exercise.blank(solution), "run tools/refresh_notebooks.py on the solution"
    nbformat.validate(blank)
    hw = run(blank, "A0012345")
    assert hw.score == 0
    assert {hw._verdict(label).status for label in hw._parts} == {Status.NOT_ANSWERED}

    # Apart from its first cell and sympy's symbols, an exercise may hold only these lines.
    allowed = r'p\d+ = hw\.problem\(\d+\)|hw\.answer\("\w+", \.\.\.\)|hw\.progress\(\)|'
    first, *others = code(blank)
    assert f'mt.homework("{chapter}", ' in first and f'student="{PLACEHOLDER}"' in first
    for source in others:
        source = re.sub(r"(?m)^[\w, ]+ = sp\.symbols\([^)]*\)", "", source)
        lines = (line for line in source.splitlines() if not prompts.is_ours(line.strip()))
        assert all(re.fullmatch(allowed, line) for line in lines), source
    assert not list(records.in_notebook(blank))


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_exercise_shows_its_questions_before_it_is_run(chapter):
    blank = notebook("exercises", chapter)
    cells, assignment = blank["cells"], exercise.bundled_assignment(blank)
    sources, asked = list(map(exercise.source_of, cells)), []
    for above, source, cell in zip(sources, sources[1:], cells[1:], strict=False):
        shown = "".join(
            t for o in cell.get("outputs", []) for t in o["data"].get("text/markdown", ())
        )
        assert not cell.get("outputs") or shown.startswith("> **Practice numbers, not yours.**")
        if cell["cell_type"] != "code":
            continue
        for number in re.findall(r"hw\.problem\((\d+)\)", source):
            assert all(f"**{label}.** " in shown for label in assignment.labels_in(number))
        for label in re.findall(r'hw\.answer\("(\w+)"', source):
            asked.append(label)
            assert "raises-exception" in cell["metadata"]["tags"], "a typo must not stop Run All"
            assert above.startswith(f"**{label}.** ") and "<!-- question" in above
    assert asked == list(assignment.parts)
    labelled = re.findall(r"\*\*(\d+[a-z])\.\*\*", "".join(sources))
    assert labelled == asked, "an explanation lacks its tag"
    assert "[[" not in "".join(sources)
