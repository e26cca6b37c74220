"""Two editions of one set. The first is release 1's; the second is made up here."""

import json
import re
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace

import made_up_class as made_up
import pytest
from made_up_class import cell

from mtlab import chapters, course
from mtlab.classroom import to_gradescope, to_nbgrader
from mtlab.classroom.desk.server import Desk
from mtlab.homework import Problem, bundled, session

NAME = "06_kremser"
#: Problem 1 of edition 1, which is problem 2 of edition 2.
RATING = [
    "{p}.liquid / ({p}.m * {p}.gas)",
    "mt.kremser_fraction(({p}.liquid / ({p}.m * {p}.gas)).m_as(''), {p}.stages)",
]
FIRST = {f"1{at}": answer.format(p="p1") for at, answer in zip("ab", RATING, strict=True)}
FIRST |= {"3a": "p3.m * p3.air / p3.water"}  # 3 of 14
SECOND = {f"2{at}": answer.format(p="p2") for at, answer in zip("ab", RATING, strict=True)}
SECOND |= {"1a": "2 * p1.n"}  # 3 of 4

added = Problem("test_added", "Twice", "Take [[n]].")
added.numbers(lambda draw: {"n": draw.between(3, 90, 1)})


@added.number("Double it.")
def twice(n):
    return 2 * n


@pytest.fixture
def two(course, grade, tmp_path, monkeypatch):
    """The solution on disk is of edition 2, as after an update."""
    editions = {2: [added, bundled(NAME)[0]]}
    monkeypatch.setattr(chapters.homework_of(NAME), "EDITIONS", editions, raising=False)
    cells = [
        cell(f'import mtlab as mt\nhw = mt.homework("{NAME}", student="me", edition=2)'),
        *map(cell, ["p1 = hw.problem(1)", 'hw.answer("1a", 0)', "p2 = hw.problem(2)"]),
        *(cell(f'hw.answer("2{letter}", 0)') for letter in "abc"),
    ]
    grade.solution = tmp_path / "six.ipynb"
    grade.solution.write_bytes(made_up.as_bytes(made_up.notebook(cells)))

    def posted(*options):
        said = course.command("release", grade.solution, "--out", tmp_path / "post", *options)
        return json.loads((tmp_path / "post" / f"{NAME}.ipynb").read_bytes()), said.output

    plain = json.loads(made_up.from_release_1(f"exercises/{NAME}.ipynb"))
    return SimpleNamespace(
        posted=posted,
        plain=plain,
        first=lambda student, book=plain: made_up.run(made_up.filled(book, student, FIRST)),
        second=lambda student: made_up.run(made_up.filled(posted()[0], student, SECOND)),
    )


def test_edition_2_is_posted_and_marked(two, grade):
    book, said = two.posted()
    assert "This is edition 2" in said and "4 marks in all" in said
    files = {"a.ipynb": two.second("s1"), "b.ipynb": made_up.filled(book, "s2", SECOND)}
    assert grade(files, "--execute", "--no-sandbox-ok") == [("s1", 3, "ok"), ("s2", 3, "run again")]
    assert grade.rows[0]["max_score"] == "4" and "edition " not in grade.result.output


def test_edition_1_keeps_its_marks_when_the_solution_has_moved_on(two, grade, course, tmp_path):
    released = two.posted("--edition", 1)[0]
    files = {"a.ipynb": two.first("s1"), "b.ipynb": two.first("s2", released)}
    files["c.ipynb"] = made_up.filled(two.plain, "s3", FIRST)
    rows = grade(files, "--execute", "--no-sandbox-ok")
    assert rows == [("s1", 3, "ok"), ("s2", 3, "ok"), ("s3", 3, "run again")]
    assert "the marks of edition 1 of 06_kremser, because the class answered" in grade.result.output
    assert {row["max_score"] for row in grade.rows} == {"14"}

    desk = Desk(grade.out)
    assert "5d" in desk.answer({"place": ""})["html"]
    desk.close()
    course.command("term", grade.out, "--out", tmp_path / "term")
    assert "21.43" in (tmp_path / "term" / "term.csv").read_text(encoding="utf-8")


def test_the_very_same_command_after_an_update(course, grade, tmp_path):
    """With the real solution and the real edition 2, into the old folder and into a new one."""
    grade.solution = tmp_path / f"{NAME}.ipynb"
    grade.solution.write_bytes(made_up.from_release_1(f"solutions/{NAME}.ipynb"))
    plain = json.loads(made_up.from_release_1(f"exercises/{NAME}.ipynb"))
    files = {f"{s}.ipynb": made_up.run(made_up.filled(plain, s, FIRST)) for s in ("s1", "s2")}
    grade(files)
    grade.correct("s2,5d,0.5,")
    shutil.copy(Path(__file__).parents[2] / "solutions" / f"{NAME}.ipynb", grade.solution)
    assert grade(None) == [("s1", 3, "ok"), ("s2", 3.5, "ok")]
    assert grade.afresh(None) == [("s1", 3, "ok"), ("s2", 3, "ok")]
    assert grade.rows[0]["max_score"] == "14"


def test_a_copy_of_edition_1s_public_solution_is_still_noticed(two, grade):
    text = made_up.from_release_1(f"solutions/{NAME}.ipynb").decode()
    copied = made_up.filled(json.loads(text.replace("worked example", "s1")), "s1", {})
    assert grade({"a.ipynb": made_up.run(copied)}) == [("s1", 14, "matching work")]


def test_in_a_mixed_class_the_other_edition_is_held_and_explained(two, grade, course, tmp_path):
    files = {"a.ipynb": two.second("s1"), "b.ipynb": two.second("s2"), "c.ipynb": two.first("s3")}
    files |= {"d.ipynb": made_up.filled(two.plain, "s4", FIRST)}
    rows = grade(files, "--execute", "--no-sandbox-ok")
    assert [row[1:] for row in rows] == [(3, "ok")] * 2 + [(n, "other edition") for n in (2, 0)]
    assert grade.held == ["s3", "s4"] and "another edition: 2" in grade.result.output
    assert "earn 3 of 14, which is 0.86 of 4" in grade.rows[2]["notes"]
    assert "--edition" not in grade.page("feedback/s3.html")
    grade.correct("s3,,0.86,")
    assert grade(None)[2][1] == 0.86 and grade.held == ["s4"]

    assert "holds the marks of edition 2" in grade.run(None, "--edition", 1).output
    assert [row[1] for row in grade.afresh(None, "--edition", 1)] == [2, 2, 3, 0]
    assert grade.held == ["s1", "s2"]


def test_a_late_batch_does_not_change_a_folders_edition(two, grade):
    grade({"a.ipynb": two.first("s1")})
    rows = grade({"b.ipynb": two.second("s2"), "c.ipynb": two.second("s3")})
    assert rows[0] == ("s1", 3, "ok") and grade.held == ["s2", "s3"]
    assert "because this folder holds" in grade.result.output


def test_one_student_with_both_editions_is_held(two, grade):
    grade({"a_1_10_w.ipynb": two.second("s0"), "b_2_20_w.ipynb": two.first("s1")})
    assert grade({"b_2_21_w.ipynb": two.second("s1")})[1] == ("s1", 3, "several attempts")
    assert grade.held == ["s1"]


def test_a_solution_of_edition_1_never_marks_edition_2_unseen(two, grade):
    files = {"a.ipynb": two.second("s1"), "b.ipynb": two.second("s2")}
    grade.solution.write_bytes(made_up.from_release_1(f"solutions/{NAME}.ipynb"))
    assert {row[2] for row in grade(files)} == {"other edition"} and len(grade.held) == 2


def test_an_edition_that_there_is_not(two, grade):
    assert "has no edition 9" in grade.run({"a.pdf": b"%PDF"}, "--edition", 9).output


def test_paper_and_the_exports_follow_the_edition(two, grade, course, tmp_path, monkeypatch):
    course.command("release", grade.solution, "--paper", "--copies", 1, "--out", tmp_path)
    assert "Double it." in (tmp_path / f"{NAME}_quiz.html").read_text(encoding="utf-8")

    course.command("export", "gradescope", grade.solution, "--out", tmp_path)
    with zipfile.ZipFile(tmp_path / f"{NAME}_autograder.zip") as bundle:
        bundle.extract("assignment/solution.ipynb", tmp_path / "source")
    (handed := tmp_path / "submission" / "mine.ipynb").parent.mkdir()
    handed.write_bytes(made_up.as_bytes(two.second("s1")))
    assert to_gradescope.results(tmp_path)["score"] == 3
    handed.write_bytes(made_up.as_bytes(two.first("s1")))
    assert "Not marked: this is edition 1" in to_gradescope.results(tmp_path)["output"]

    course.command("export", "nbgrader", grade.solution, "--out", tmp_path)
    text = (tmp_path / "source" / NAME / f"{NAME}.ipynb").read_text(encoding="utf-8")
    monkeypatch.setattr(session, "kernel", type(session.kernel)())
    two.second("s1")
    tests = re.findall(r"marks\(\d.*?\)", text)
    assert [eval(test, {"marks": to_nbgrader.marks}) for test in tests] == [1, 2]
    two.first("s1")
    with pytest.raises(ValueError, match="edition 1"):
        eval(tests[1], {"marks": to_nbgrader.marks})


def test_a_reader_is_told_of_a_new_edition_and_keeps_their_work(tmp_path, monkeypatch):
    home, mine = tmp_path / "home", tmp_path / "mine"
    (home / "exercises").mkdir(parents=True)
    monkeypatch.setattr(course, "home", lambda: home)

    def publish(**settings):
        for name, more in settings.items():
            book = made_up.notebook([cell(f'mt.homework("{name}", student="x"{more})')])
            (home / "exercises" / f"{name}.ipynb").write_bytes(made_up.as_bytes(book))
        return course.copy_to(mine)

    assert publish(a="", b="", c="").new_editions == []
    begun = mine / "exercises" / "a.ipynb"
    begun.write_bytes(work := begun.read_bytes().replace(b'"x', b'"s1'))
    copied = publish(a=", edition=2", b=", edition=2", c=" ")
    assert copied.new_editions == ["exercises/a.ipynb", "exercises/b.ipynb"]
    assert copied.outdated == ["exercises/a.ipynb"] and begun.read_bytes() == work
