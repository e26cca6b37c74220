"""A drawn part, from posting to feedback. The constructions are worked out here, by hand."""

import base64
import json
import re
import shutil
import zipfile
from types import SimpleNamespace

import made_up_class as made_up
import pytest
from made_up_class import cell

from mtlab.classroom import to_gradescope
from mtlab.classroom.desk import screens
from mtlab.classroom.desk.server import Desk
from mtlab.homework import records

PROBLEMS = """
from mtlab.homework import Paper, Problem

p = Problem("test_drawn", "A washer", "Gas goes from $Y$ = [[Y_in]] to 0.02, and $Y^* = X$. "
            "The solvent is clean, and $L_s/G_s$ = 1.25.")

@p.numbers
def _(draw):
    return {"Y_in": draw.between(0.1, 0.11, 0.005)}

def sheet(Y_in):
    return Paper.of(1.0, x=0.1, y=0.12, labels=("X", "Y"), marks={"Y_in": (None, Y_in)})

@p.drawing("Draw the operating line, and step off the stages from the top.", sheet, points=2)
def staircase(Y_in):
    return sheet(Y_in).operating_line((0, 0.02), ((Y_in - 0.02) / 1.25, Y_in)).stages((0, 0.02))

PROBLEMS = [p]
"""
LINE = "line (0, 0.02) ({(p1.Y_in - 0.02) / 1.25}, {p1.Y_in})"
STEPS = "steps (0, 0.02) (0.02, 0.02) (0.02, 0.045) (0.045, 0.045) (0.045, 0.07625)"
RIGHT = f'f"{LINE}; {STEPS} (0.07625, 0.07625) (0.07625, 0.1153)"'
SHORT = f'f"{LINE}; {STEPS}"'


def pictures(page):
    """The words of each picture of graph paper, which must be whole."""
    found = re.findall(r'<img [^>]*?src="data:image/svg\+xml;base64,([^"]+)" alt="([^"]*)"', page)
    assert all(base64.b64decode(content).endswith(b"</svg>") for content, _ in found)
    return [words.partition("Drawn on it: ")[2].rpartition("; ")[2] for _, words in found]


@pytest.fixture(scope="module")
def drawn(course, tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawn")
    (folder / "week4.py").write_text(PROBLEMS, encoding="utf-8")
    cells = ['import mtlab as mt\nhw = mt.homework("week4.py", student="me")', "p1 = hw.problem(1)"]
    book = made_up.notebook([*map(cell, cells), cell(f'hw.answer("1a", {RIGHT})')])
    (solution := folder / "solution.ipynb").write_bytes(made_up.as_bytes(book))
    said = course.command("release", solution, "--out", folder)
    assert said.exit_code == 0, said.output
    released = json.loads((folder / "week4.ipynb").read_bytes())

    def typed(student, answer):
        return made_up.filled(released, student, {"1a": answer})

    return SimpleNamespace(
        solution=solution, released=released, typed=typed, done=lambda *a: made_up.run(typed(*a))
    )


@pytest.fixture
def grade(grade, drawn):
    grade.solution = drawn.solution
    return grade


def test_the_posted_notebook_shows_blank_practice_paper(drawn):
    entry = made_up.answer_cell(drawn.released, "1a")[0]
    notice, paper = (output["data"] for output in entry["outputs"])
    assert "Practice numbers" in records.joined(notice["text/markdown"])
    assert pictures(records.joined(paper["text/html"])) == [""]
    assert entry["source"][-1] == 'hw.answer("1a", ...)'


def test_drawings_are_marked_shown_and_grouped(drawn, grade):
    answers = [RIGHT, SHORT, SHORT, "..."]
    files = {f"s_{n}_9{n}_w.ipynb": drawn.done(f"s{n}", given) for n, given in enumerate(answers)}
    assert [row[1:] for row in grade(files)] == [(2, "ok"), (0, "ok"), (0, "ok"), (0, "ok")]
    shown = [pictures(grade.page(f"feedback/s{n}.html")) for n in (0, 1, 3)]
    assert shown == [["3 steps.", "3 steps."], ["2 steps.", "3 steps."], ["3 steps."]]
    assert "steps stop short" in grade.page("report.html")
    with zipfile.ZipFile(grade.out / "feedback.zip") as parcel:
        (returned,) = json.loads(parcel.read("s_1_91_w.ipynb"))["cells"]
    assert pictures(returned["source"]) == shown[1]

    desk = Desk(grade.out)
    page = desk.answer({"place": "part=1a"})["html"]
    whole = desk.answer({"place": screens.place_of(desk.book.rows[1])})["html"]
    desk.close()
    assert "Steps stop short: 2 students" in page and pictures(page) == shown[1]
    assert "a line and 2 steps" in whole


def test_the_right_one_is_kept_from_a_student_who_may_hand_in_again(drawn, grade):
    book = drawn.done("s1", SHORT)
    grade({"a_1_10_w.ipynb": book, "b_2_20_w.ipynb": book})
    assert len(grade.held) == 2 and pictures(grade.page("feedback/s1.html")) == ["2 steps."]


@pytest.mark.parametrize(
    "value",
    [
        {"line": [[0, "<script>"], [1, 1]]},
        {"steps": [[0, 0]] * 5000},
        {"line": [[0, 0], [float("nan"), 1]]},
        {"line": [[0, 0], [0, 0]], "ties": [[[1e11, -1e11], [0, 0]]]},
        [[0, 0], [1, 1]],
    ],
)
def test_an_edited_drawing_earns_nothing_and_breaks_nothing(drawn, grade, value):
    book = drawn.done("s1", RIGHT)
    made_up.answer_cell(book, "1a")[0]["outputs"][-1]["data"][records.MIME]["value"] = value
    is_a_drawing = "ties" in value
    assert grade({"a.ipynb": book}) == [("s1", 0, "ok" if is_a_drawing else "answers damaged")]
    assert "<script>" not in grade.page("feedback/s1.html")


def test_a_drawing_whose_output_was_lost_is_recovered_and_kept(drawn, grade):
    files = {"a.ipynb": drawn.typed("s1", RIGHT)}
    assert grade(files, "--execute", "--no-sandbox-ok") == [("s1", 2, "run again")]
    assert grade(None) == [("s1", 2, "run again")]
    assert len(pictures(grade.page("feedback/s1.html"))) == 2


def test_on_paper_and_on_gradescope(drawn, course, tmp_path):
    course.command("release", drawn.solution, "--paper", "--copies", 2, "--out", tmp_path)
    quiz, key = ((tmp_path / f"week4_{n}.html").read_text("utf-8") for n in ("quiz", "key"))
    assert pictures(quiz) == ["", ""] and pictures(key) == ["3 steps."] * 2

    shutil.copytree(drawn.solution.parent, tmp_path / "source" / "assignment")
    (tmp_path / "submission").mkdir()
    (tmp_path / "submission" / "a.ipynb").write_bytes(made_up.as_bytes(drawn.done("s1", RIGHT)))
    (test,) = to_gradescope.results(tmp_path)["tests"]
    assert (test["score"], test["output"]) == (2, "Right. You gave a line and 3 steps.")
