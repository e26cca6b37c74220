"""A folder that is graded again gives the right marks, or stops and names what changed."""

import json
import subprocess
import sys
from pathlib import Path

import made_up_class as made_up
import pytest
from made_up_class import RADIUS_SLIP, cell

from mtlab.classroom.marks import ledger

SOLUTIONS = Path(__file__).parents[2] / "solutions"
ROSTER = "Student,ID,SIS User ID,Section,week3 (7)\nPoints Possible,,,,6\nA,1,s1,A,\nB,2,s2,A,\n"
WRONG_KEY = ("return area * Z", "return 2 * area * Z")


def uploaded(grade):
    return {row["SIS User ID"]: row["week3 (7)"] for row in grade.table("upload.csv")[1:]}


def test_another_assignments_folder_is_refused(course, tmp_path):
    def grade(name):
        solution = SOLUTIONS / f"{name}.ipynb"
        (handed := tmp_path / f"{name}.ipynb").write_bytes(solution.read_bytes())
        return course.command("grade", solution, handed, "--out", tmp_path / "marks")

    grade("06_kremser")
    before = (tmp_path / "marks" / "grades.csv").read_bytes()
    refused = grade("07_packed_height")
    assert refused.exit_code == 1 and "another assignment: 06_kremser" in refused.output
    assert (tmp_path / "marks" / "grades.csv").read_bytes() == before


@pytest.mark.parametrize("what", ["term", "problems"])
def test_the_same_name_does_not_make_it_the_same_assignment(own, grade, what):
    posted = own()
    grade({"a.ipynb": posted.done("s1")})
    posted.edit(*(("spring", "autumn", posted.solution) if what == "term" else ("test_", "next_")))
    assert "another assignment" in grade.run(None).output


def test_another_weeks_download_is_refused(course, grade):
    grade({"a.ipynb": course.done("s1")})
    other = (SOLUTIONS / "06_kremser.ipynb").read_bytes()
    assert "Nothing was changed" in grade.run({"b.ipynb": other, "c.ipynb": other}).output
    assert grade({"a.ipynb": course.done("s1")})[0][:2] == ("s1", 6) and len(grade.rows) == 1


def test_a_unit_changed_after_posting_leaves_the_marks(own, grade):
    posted = own()
    files = {"a.ipynb": posted.done("s1"), "b.ipynb": posted.done("s2", **RADIUS_SLIP)}
    posted.edit('"m^2"', '"cm^2"')
    posted.edit('"m^3"', '"L"')
    assert grade(files) == [("s1", 6, "ok"), ("s2", 4, "ok")]


@pytest.mark.parametrize("graded_before", [False, True])
@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("2, 9, 0.1", "2, 7, 0.1", "in test_tower, the given Z has changed"),
        ("(0.2, 0.6)", "(0.1, 0.6)", "ranges of the part Y"),
        ('"ratio"', '"mole ratio"', "an option of the part larger"),
        ('"m^3")\ndef volume(area, Z):\n    return area *',
         '"m")\ndef volume(Z):\n    return', "dimension"),
        ("def volume", "def capacity", "1b (test_tower, volume) is withdrawn"),
        ("[tower, ratios]", "[ratios, tower]", "1a (test_tower, area) is now 2a"),
        ("[tower, ratios]", "[tower]", "2a (test_ratios, Y) is withdrawn"),
    ],
)  # fmt: skip
def test_an_edit_after_posting_stops_the_run(own, grade, graded_before, old, new, named):
    posted = own()
    files = {f"{n}.ipynb": posted.done(f"s{n}") for n in range(3)}
    if graded_before:
        grade(files)
    posted.edit(old, new)
    stopped = grade.run(files)
    assert stopped.exit_code == 1 and named in stopped.output
    posted.problems.write_text(made_up.PROBLEMS, encoding="utf-8")
    assert grade(files) == [(f"s{n}", 6, "ok") for n in range(3)]


def test_answers_on_other_numbers_are_held_once_the_change_is_accepted(own, grade):
    posted = own()
    files = {"a.ipynb": posted.done("s1")}
    posted.edit("2, 9, 0.1", "12, 19, 0.1")
    for options in (["--accept-changes"], []):
        assert grade(files, *options, roster=ROSTER)[0][2] == "problem changed"
        assert uploaded(grade) == {}
    grade.correct("everyone,1,full")
    assert grade(None)[0][1] == 6 and uploaded(grade) == {"s1": "6"}


def test_a_correction_follows_its_problem_when_an_earlier_one_is_withdrawn(own, grade):
    posted = own()
    grade({"a.ipynb": posted.done("s1", _2b='"fraction"')})
    grade.correct("s1,2b,0.5,", "s1,1b,0,")  # typed from the results that are on show
    posted.edit("[tower, ratios]", "[ratios]")
    posted.edit(r"\"1\": 4", "", posted.solution)
    for options in (["--accept-changes"], []):
        assert grade(None, *options) == [("s1", 1.5, "ok")]
        assert grade.rows[0]["max_score"] == "2" and "volume, now withdrawn" in grade.result.output


def test_a_late_batch_leaves_the_first_and_its_corrections_alone(course, grade):
    grade({"a_1_10_w.ipynb": course.done("s1", _2b='"fraction"')}, roster=ROSTER)
    grade.correct("s1,2b,0.5,")
    grade(None)
    assert grade({"b_2_20_w.ipynb": course.done("s2")}) == [("s1", 5.5, "ok"), ("s2", 6, "ok")]
    assert uploaded(grade) == {"s1": "5.5", "s2": "6"}


def test_a_penalty_follows_a_mended_key_and_a_total_is_reported_as_stale(own, grade):
    posted = own()
    posted.edit(*WRONG_KEY)
    grade({"a.ipynb": posted.done("s1"), "b.ipynb": posted.done("s2")}, roster=ROSTER)
    grade.correct("s1,penalty,0.5,late", "s2,,3.5,late")
    assert grade(None) == [("s1", 3.5, "ok"), ("s2", 3.5, "ok")]
    posted.edit(*reversed(WRONG_KEY))
    assert grade(None) == [("s1", 5.5, "ok"), ("s2", 3.5, "stale correction")]
    assert "in place of 4, which is now 6" in grade.rows[1]["notes"]
    assert uploaded(grade) == {"s1": "5.5"}
    grade.correct("s2,settled")
    assert grade(None) and uploaded(grade) == {"s1": "5.5", "s2": "3.5"}


def test_a_total_that_hides_a_later_correction_is_stale(course, grade):
    grade({"a.ipynb": course.done("s1", _2b='"fraction"')})
    grade.correct("s1,,4,")
    grade(None)
    grade.correct("s1,2b,1,")
    assert grade(None) == [("s1", 4, "stale correction")]


@pytest.mark.parametrize("graded_between", [False, True])
def test_a_correction_stays_with_the_attempt_that_it_was_made_on(course, grade, graded_between):
    first = {f"w_s{n}.ipynb": course.done(f"s{n}", _1a='"9 m^2"', _2b="...") for n in (1, 2)}
    grade(first)
    grade.correct("s1,1a,0.5,", "s2,1a,0.5,")
    if graded_between:
        grade(None)
    again = {"w_s1.ipynb": course.done("s1", _1a='"9 m^2"'), "w_s2.ipynb": course.done("s2")}
    for files in (again, first):  # the old download, given once more, brings nothing back
        assert grade(files) == [
            ("s1", 4.5, "several attempts"),
            ("s2", 6, "several attempts; corrected earlier"),
        ]
        assert grade.held == ["s2"]


def test_a_resubmission_that_cannot_be_read_or_came_out_of_turn_is_held(course, grade):
    early, late = course.done("s2"), course.done("s2", _2b="...")
    grade({"w_s1.ipynb": course.done("s1", _2b="..."), "w_s2.ipynb": late})
    grade({"w_s1.ipynb": course.typed("s1"), "w_s2.ipynb": early})
    assert grade.held == ["s1", "s2"]


def test_a_download_and_its_unpacked_folder_are_the_same_work(course, grade, tmp_path):
    grade({"all/a.ipynb": (book := course.done("your ID here"))})
    grade.download = tmp_path / "unpacked"
    grade.download.mkdir()
    (grade.download / "a.ipynb").write_bytes(made_up.as_bytes(book))
    assert grade(None) == [("all/a.ipynb", 6, "no ID")]


def test_a_new_roster_keeps_work_and_decisions(course, grade):
    grade({"a.ipynb": course.done("s1"), "b.ipynb": course.done("s2")}, roster=ROSTER)
    grade.correct("s1,penalty,1,", "s2,1a,0,")
    grade(None)
    renumbered = "Student ID,Username\n1001,s1\n1003,s3\n"
    assert grade(None, roster=renumbered) == [
        ("1001", 5, "ok"),
        ("1003", 0, "no submission"),
        ("s2", 4, "not in roster"),
    ]


def test_recovered_answers_stay(course, grade):
    files = {"a.ipynb": course.typed("s1")}
    assert grade(files, "--execute", "--no-sandbox-ok") == [("s1", 6, "run again")]
    assert grade(files) == [("s1", 6, "run again")]


def test_execute_reads_labels_as_they_were_posted(own, grade):
    posted = own()
    files = {"a.ipynb": posted.typed("s1", _2b='"fraction"')}
    posted.edit("[tower, ratios]", "[ratios, tower]")
    # The 4 points of "1" are now those of the ratios, of which one part is right.
    assert grade(files, "--execute", "--no-sandbox-ok", "--accept-changes") == [
        ("s1", 4, "run again")
    ]


def test_a_deleted_line_is_taken_back_but_a_lost_file_is_not(course, grade):
    grade({"a.ipynb": course.done("007")})
    grade.correct("007,penalty,1.50,Très tard", "007,2b,0,")
    assert grade(None)[0][1] == 3.5
    (path := grade.out / "corrections.csv").unlink()
    assert grade(None)[0][1] == 3.5 and "007,penalty,1.50" in grade.page("corrections.csv")
    path.write_bytes("student;part;marks;comment\n7;penalty;1,5;Très tard\n".encode("cp1252"))
    assert grade(None)[0][1] == 4.5
    with ledger.opened(grade.out) as kept:
        assert [d.kind for d in kept.history()] == ["adjustment", "marks", "withdrawn"]
        assert all(d.who and d.at for d in kept.history())


def test_a_lost_or_damaged_ledger_is_not_passed_over(course, grade):
    grade({"a.ipynb": course.done("s1")})
    (grade.out / ledger.FILE).write_bytes(b"not a database" * 100)
    assert "do not delete it" in grade.run(None).output
    (grade.out / ledger.FILE).unlink()
    assert "has lost marks.sqlite" in grade.run(None).output


KILL = """
import os, pathlib, sys
from mtlab import cli
from mtlab.classroom.marks.ledger import Ledger
owner, name, left = {where}
real = getattr(owner, name)
def dying(*arguments, **options):
    global left
    left -= 1
    return os._exit(9) if left < 0 else real(*arguments, **options)
setattr(owner, name, dying)
cli.main(sys.argv[1:])
"""


@pytest.mark.parametrize(
    "where",
    [
        'Ledger, "add_file", 1',
        'Ledger, "count_run", 0',
        'pathlib.Path, "write_bytes", 2',
        *(f'pathlib.Path, "replace", {moves}' for moves in (1, 5, 8)),
    ],
)
def test_nothing_is_lost_if_the_command_is_killed(course, grade, where):
    grade({"a.ipynb": course.done("s1")}, roster=ROSTER)
    grade.correct("s1,penalty,1,")
    late = {"b.ipynb": course.done("s2"), "c.ipynb": course.done("s3")}
    grade.download.write_bytes(made_up.zipped(late))
    arguments = ["grade", course.solution, grade.download, "--out", grade.out]
    killed = subprocess.run([sys.executable, "-c", KILL.format(where=where), *arguments])
    assert killed.returncode == 9
    assert [row[:2] for row in grade(None)] == [("s1", 5), ("s2", 6), ("s3", 6)]
    assert not list(grade.out.glob("edited*"))


def test_working_with_the_dots_left_in_is_flagged(course, grade):
    inside, before, none = (made_up.filled(course.released, s, {}) for s in ("s1", "s2", "s3"))
    first = made_up.answer_cell(inside, "1a")[0]
    first["source"] = f"area = math.pi * p1.D**2 / 4\n{first['source']}"
    before["cells"].insert(made_up.answer_cell(before, "1b")[1], cell("volume = p1.Z * p1.D**2"))
    books = {f"{n}.ipynb": made_up.run(book) for n, book in enumerate([inside, before, none])}
    assert [row[2] for row in grade(books)] == ["answers not entered"] * 2 + ["ok"]
    assert grade.held == ["s1", "s2"] and "working for 1b" in grade.rows[1]["notes"]


def test_two_notebooks_with_no_id_and_the_same_answers_are_held(course, grade):
    book = course.done("your ID here")
    grade({"a_1_10_w.ipynb": book, "b_2_20_w.ipynb": book}, roster=ROSTER)
    assert grade.held == ["s1", "s2"] and uploaded(grade) == {}
    assert "b_2_20" not in grade.page("feedback/s1.html")


def test_the_feedback_setting_is_part_of_what_was_posted(course, grade, tmp_path):
    text = made_up.from_release_1("solutions/06_kremser.ipynb").decode()
    grade.solution = tmp_path / "six.ipynb"
    opening = r"student=\"worked example\")"
    grade.solution.write_text(text.replace(opening, "feedback='form')"), encoding="utf-8")
    said = course.command("release", grade.solution, "--out", tmp_path / "post").output
    assert "Students will see this code" not in said
    posted = json.loads((tmp_path / "post" / "06_kremser.ipynb").read_bytes())

    def without(student, *starts):
        book = made_up.filled(posted, student, {"1a": "p1.liquid / (p1.m * p1.gas)"})
        lines = book["cells"][1]["source"].splitlines(keepends=True)
        book["cells"][1]["source"] = "".join(s for s in lines if not s.strip().startswith(starts))
        return made_up.run(book)

    books = {
        "a.ipynb": without("s1", "feedback="),
        "b.ipynb": without("s2", "feedback=", "problems="),
    }
    assert ["Right" in json.dumps(book) for book in books.values()] == [False, True]
    assert grade(books) == [("s1", 1, "ok"), ("s2", 1, "checked early")] and grade.held == ["s2"]


def test_someone_who_may_hand_in_again_is_not_shown_the_keys(course, grade):
    unsaved = course.done("s2", _1a="...")
    made_up.answer_cell(unsaved, "1a")[0]["source"] = 'hw.answer("1a", "1 m^2")'
    grade(
        {"a.ipynb": course.typed("s1"), "b.ipynb": unsaved, "c.ipynb": course.done("s3", _1a="...")}
    )
    assert ["The answer is" in grade.page(r["feedback"]) for r in grade.rows] == [
        False,
        False,
        True,
    ]


def test_the_report_links_to_everyone(course, grade):
    grade({"a.ipynb": course.done("s1")})
    assert 'href="feedback/s1.html"' in grade.page("report.html")
