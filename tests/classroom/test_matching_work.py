"""Work that matches another's is shown to a person, and honest work is left alone."""

import ast
import json
import re

import made_up_class as made_up
import pytest
from PIL import Image

from mtlab.classroom.desk import screens
from mtlab.classroom.desk.server import Desk

SOLUTION = made_up.from_release_1("solutions/06_kremser.ipynb")
ESSAY = (
    "As the gas goes faster it drags harder on the film of liquid, so more liquid is held up in "
    "the bed, the passages narrow, and the pressure drop climbs until the liquid cannot drain."
)
ANOTHER = (
    "Flooding starts when the upward drag of the gas on the liquid matches its weight. The hold-up "
    "grows, which leaves less room for the gas, so the pressure drop rises steeply in the bed."
)


def run_as(student, solution, edit=str):
    book = json.loads(solution)
    for entry in (entry for entry in book["cells"] if entry["cell_type"] == "code"):
        source = re.sub(r'student="[^"]*"', f'student="{student}"', "".join(entry["source"]))
        entry.update(source=source if "homework(" in source else edit(source), outputs=[])
    return made_up.run(book)


def disguised(source):
    """Other names for the short variables, other quotes and spacing, and no comments."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Name) and node.id in ASSIGNED:
            node.id = f"my_{node.id}"
        elif isinstance(node, ast.arg) and node.arg in ASSIGNED:
            node.arg = f"my_{node.arg}"
    return ast.unparse(tree)


ASSIGNED = {
    name
    for entry in json.loads(SOLUTION)["cells"]
    if entry["cell_type"] == "code"
    for name in re.findall(r"(?m)^(\w+) = ", "".join(entry["source"]))
} - {"hw"}


@pytest.mark.parametrize("edit", [str, disguised])
def test_the_public_solution_under_ones_own_id_is_flagged_and_not_penalised(grade, edit):
    grade.solution = grade.download.with_name("06_kremser.ipynb")
    grade.solution.write_bytes(SOLUTION)
    assert grade({"a.ipynb": run_as("s1", SOLUTION, edit)}) == [("s1", 14, "matching work")]
    assert not grade.held and "match" not in grade.page("feedback/s1.html")
    desk = Desk(grade.out)
    page = desk.answer({"place": screens.place_of(desk.book.rows[0])})["html"]
    desk.close()
    assert "side by side" in page and page.count("<mark>") > 20


def test_written_answers_match_only_if_they_are_long_and_alike(own, grade):
    posted = own(by_hand=True)
    short = "The drag of the gas holds the liquid up."
    texts = [ESSAY, f"I think:  {ESSAY.upper()}", ANOTHER, short, short]
    grade({f"{n}.ipynb": posted.done(f"s{n}", _3a=repr(text)) for n, text in enumerate(texts)})
    assert [row["student"] for row in grade.rows if "matching" in row["status"]] == ["s0", "s1"]


def test_a_class_whose_short_working_is_identical_is_not_flagged(course, grade):
    rows = grade({f"{n}.ipynb": course.done(f"s{n}") for n in range(5)})
    assert {status for _, _, status in rows} == {"ok"}


def test_a_copy_is_still_shown_when_its_source_has_handed_in_something_else(own, grade):
    posted = own(by_hand=True)
    grade({f"{n}.ipynb": posted.done(f"s{n}", _3a=repr(ESSAY)) for n in (0, 1)})
    grade({"0.ipynb": posted.done("s0", _3a=repr(ANOTHER))})
    assert ["matching" in row["status"] for row in grade.rows] == [False, True]
    assert "matches another attempt of s0" in grade.rows[1]["notes"]
    desk = Desk(grade.out)
    page = desk.answer({"place": screens.place_of(desk.book.rows[1])})["html"]
    desk.close()
    assert page.partition("side by side")[2].partition("Files")[0].count(ESSAY) == 2


def test_nobody_matches_their_own_earlier_attempt(own, grade):
    posted = own(by_hand=True)
    for words in (ESSAY, ESSAY, f"{ESSAY} That is all."):
        rows = grade({"a.ipynb": posted.done("s0", _3a=repr(words))})
    assert rows == [("s0", 6, "several attempts; to mark by hand")]


def test_the_same_photograph_is_flagged_and_the_same_plot_is_not(own, grade, tmp_path):
    posted = own(by_hand=True)
    Image.new("RGB", (9, 9), "red").save(photograph := tmp_path / "sketch.png")
    plot = '__import__("matplotlib.pyplot").pyplot.plot([1, 2])[0]'
    answers = [repr(str(photograph))] * 2 + [plot] * 2
    grade({f"{n}.ipynb": posted.done(f"s{n}", _3a=given) for n, given in enumerate(answers)})
    assert ["matching" in row["status"] for row in grade.rows] == [True, True, False, False]
