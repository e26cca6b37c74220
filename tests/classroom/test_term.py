"""`mtlab term`, and the paper quiz. The totals here are worked out by hand."""

import csv
import math
import re

import made_up_class as made_up
import pytest

import mtlab as mt
from mtlab.classroom.reports import formulas
from mtlab.homework import Problem, bundled
from mtlab.homework.variant import variant_for


@pytest.fixture
def term(course, tmp_path):
    def total(*arguments):
        total.result = course.command("term", *arguments, "--out", tmp_path / "term")
        assert total.result.exit_code == 0, total.result.output
        with (tmp_path / "term" / "term.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["student"]: row["total"] for row in csv.DictReader(file)}

    return total


@pytest.fixture
def weeks(course, grade, tmp_path):
    """In per cent. s1: 100, 66.67, 83.33. s2: 66.67, 66.67, excused. s3: 100, nothing, held."""
    slip, wrong = made_up.RADIUS_SLIP, {"2b": '"fraction"'}
    handed = [{"s1": {}, "s2": slip, "s3": {}}, {"s1": slip, "s2": slip}, {"s1": wrong}]
    folders = []
    for number, week in enumerate(handed, start=1):
        grade.out = tmp_path / f"week{number}"
        folders.append(grade.out)
        files = {f"{s}.ipynb": course.done(s, **answers) for s, answers in week.items()}
        grade(
            files | ({"s3.ipynb": course.typed("s3")} if number == 3 else {}),
            roster="ID\ns1\ns2\ns3\n",
        )
    grade.correct("s2,excused")
    grade(None)
    return folders


def test_weights_drops_excusals_and_held_marks(term, weeks, tmp_path):
    assert term(*weeks) == {"s1": "83.33", "s2": "66.67", "s3": ""}
    assert "no total until a held mark is settled with mtlab mark: s3" in term.result.output
    assert term(*weeks, "--weights", "3,1,0") == {"s1": "91.67", "s2": "66.67", "s3": "75"}
    assert term(*weeks, "--weights", "1,1,3", "--drop", "1")["s1"] == "87.5"
    page = (tmp_path / "term" / "term.html").read_text(encoding="utf-8")
    counts = re.search(r"<td>diameter for radius</td>(.*)</tr>", page)[1]
    assert re.findall(r">(\d*)</td>", counts) == ["1", "2", "", "1"]


def test_a_folder_needs_nothing_beside_it_and_a_sheet_may_stand_in(own, grade, term, tmp_path):
    posted = own()
    grade({"a.ipynb": posted.done("s1")}, roster="Student ID,Username\n0041,s1\n")
    posted.problems.unlink()
    (quiz := tmp_path / "quiz.csv").write_text(
        "student;score;max_score\n41;2,5;5\n=1+1;1;5\nTotal;3,5;10\n", encoding="utf-8"
    )
    assert term(grade.out, quiz) == {"0041": "75", "'=1+1": "10"}
    assert "missing from some results" in term.result.output


@pytest.mark.parametrize(
    ("options", "words"),
    [(["--weights", "1,2"], "Give 3 weights"), (["--drop", "3"], "leave no assignment")],
)
def test_options_that_cannot_be_meant(course, weeks, tmp_path, options, words):
    assert words in course.command("term", *weeks, *options, "--out", tmp_path / "t").output
    assert "a folder of its own" in course.command("term", *weeks, "--out", weeks[0]).output


def test_a_paper_quiz_has_each_students_numbers_and_its_key_their_mistakes(own, course, tmp_path):
    posted = own(by_hand=True)
    (roster := tmp_path / "class.csv").write_text("ID,Name\ns1,<b>\ns2,Two\n", encoding="utf-8")
    course.command("release", posted.solution, "--paper", "--roster", roster, "--out", tmp_path)
    quiz, key = (
        (tmp_path / f"week3_{n}.html").read_text(encoding="utf-8") for n in ("quiz", "key")
    )
    assert "TELLTALE" not in quiz and "<b><bdi><b>" not in quiz and "TELLTALE: drag" in key
    sheets = zip(("s1", "s2"), quiz.split("<section")[1:], key.split("<section")[1:], strict=True)
    for student, sheet, answers in sheets:
        D = mt.homework(posted.problems, student, term="spring").problem(1).D.magnitude
        assert f"is {D:g} m, and" in sheet and f"{0.785398 * D**2:#.4g} m²" in answers
        assert f"{3.141593 * D**2:#.4g} m²</p>\n</b> &ensp;diameter for radius" in answers
        assert "<mfrac><mrow><mi>y</mi></mrow><mrow><mn>1</mn><mo>−</mo><mi>y</mi>" in answers


def test_a_markers_formula_is_the_keys_own_or_is_not_shown():
    problem = Problem("test_formulas", "Formulas")

    @problem.expression("", {"y": (0.2, 0.6)})
    def plain(y):
        return 2 * math.log(1 + y)

    @problem.expression("", {"y": (0.2, 0.6)})
    def branching(y):
        return y if y < 0.4 else 2 * y

    @problem.expression("", {"y": (0.2, 0.6)})
    def deceiving(y):
        return y if isinstance(y, float) else 2 * y

    variant = variant_for(problem, "s1")
    shown = [formulas.typeset(variant, part, part.key) for part in problem.parts]
    assert shown == [r"$\displaystyle 2 \, \ln{\left(1 + y \right)}$", "", ""]


def test_a_formula_may_come_from_the_equations_that_chapters_share():
    variant = variant_for(bundled("08_transfer_units")[1], "s1")
    part = variant.parts["colburn"]
    logarithm = r"\ln{\left(\frac{A - f}{A \, \left(1 - f\right)} \right)}"
    assert rf"\frac{{{logarithm}}}{{1 - \frac{{1}}{{A}}}}" in formulas.typeset(
        variant, part, part.key
    )


def test_the_lecturer_is_told_which_problems_cannot_be_done_on_paper(course, tmp_path):
    solution = tmp_path / "07_packed_height.ipynb"
    solution.write_bytes(made_up.from_release_1("solutions/07_packed_height.ipynb"))
    printing = ("release", solution, "--paper", "--copies", 1, "--out", tmp_path)
    assert "Problem 5 needs a computer" in course.command(*printing).output
    assert "computer" not in course.command(*printing, "--problems", "1,2").output
