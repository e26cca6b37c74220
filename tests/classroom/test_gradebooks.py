"""The learning systems' layouts and rosters, corrections and regrading, on a made-up class."""

import re
from pathlib import Path

import pytest
from made_up_class import zipped

from mtlab.classroom.reports import pages

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (881),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,12.00,(read only)
"One, Student",101,0041,one,A,,
"Two, Student",102,0042,two,A,,
"Three, Student",103,0043,three,B,7,
"""
MOODLE = """Identifier,Full name,Email address,Status,Grade,Maximum Grade,Feedback comments
Participant 501,Студент Один,one@example.edu,Submitted,,6.00,
Participant 502,Student Two,two@example.edu,Submitted,,6.00,
"""
BLACKBOARD = """"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"HW [Total Pts: 6 Score] |77"
"One"\t"Student"\t"s_one"\t"0041"\t""
"Two"\t"Student"\t"two"\t"0042"\t""
"""


def test_canvas(course, grade):
    files = {
        "onestudent_101_9001_week3.ipynb": course.done("0041", _2b="..."),
        "onestudent_101_9002_week3.pdf": b"%PDF",
        "twostudent_LATE_102_9003_week3-1.ipynb": course.done("your ID here"),
    }
    assert grade(files, roster=CANVAS) == [
        ("0041", 5, "ok"),
        ("0042", 6, "no ID; late"),
        ("0043", 0, "no submission"),
    ]
    assert grade.page("upload.csv").lstrip("\ufeff").splitlines() == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (881)",
        "Points Possible,,,,,12",
        '"One, Student",101,0041,one,A,10',
        '"Two, Student",102,0042,two,A,12',
    ]
    assert "scaled from 6 to its 12" in grade.result.output


def test_an_id_that_is_mistyped_or_anothers(course, grade):
    files = {
        "onestudent_101_1_w.ipynb": course.done("ONE"),
        "twostudent_102_2_w.ipynb": course.done("ONE"),
        "threestudent_103_3_w.ipynb": course.done("0034"),
    }
    assert grade(files, roster=CANVAS) == [
        ("0041", 6, "ok"),
        ("0042", 1, "another's ID"),
        ("0043", 6, "not in roster"),
    ]
    assert [status for _, _, status in grade.afresh(files)] == ["ok", "shared ID", "shared ID"]


def test_names_that_only_look_like_canvas(course, grade):
    files = {f"{name}_3_2026_final.ipynb": course.done(name) for name in ("ab", "cd")}
    assert grade(files) == [("ab", 6, "ok"), ("cd", 6, "ok")]
    files = {f"hw_3_2026_{name}.ipynb": course.done(name) for name in ("ab", "cd")}
    assert grade.afresh(files) == [("ab", 6, "ok"), ("cd", 6, "ok")]


@pytest.mark.parametrize("joint", ["_/", "/", "_"])
def test_moodle(course, grade, joint):
    files = {
        f"Студент Один_501_assignsubmission_file{joint}w.ipynb": course.done("one"),
        f"Student Two_502_assignsubmission_file{joint}w.pdf": b"%PDF",
    }
    assert grade(files, roster=MOODLE) == [
        ("one@example.edu", 6, "ok"),
        ("two@example.edu", 0, "not a notebook"),
    ]
    upload = grade.table("upload.csv")
    assert [(row["Identifier"], row["Grade"]) for row in upload] == [("Participant 501", "6")]


def test_moodles_gradebook_export(course, grade):
    roster = (
        "First name,Last name,ID number,Department,Email address\nStudent,Two,42,,t@example.edu"
    )
    files = {"Student Two_502_assignsubmission_file_/w.ipynb": course.done("your ID here")}
    assert grade(files, roster=roster) == [("42", 6, "no ID")]
    assert list(grade.table("upload.csv")[0].items())[-2:] == [
        ("Email address", "t@example.edu"),
        ("week3", "6"),
    ]


def test_blackboard(course, grade):
    later, earlier = course.done("0041", _2b="..."), course.done("0041")
    files = {
        "Week_3_s_one_attempt_2026-03-01-09-00-00_w.ipynb": earlier,
        "Week_3_s_one_attempt_2026-03-01-09-00-00.txt": b"Name: Student One",
        "Week_3_s_one_attempt_2026-03-02-09-00-00_w.ipynb": later,
        "Week_3_two_attempt_2026-03-01-10-00-00_w.ipynb": course.done("two"),
        "Week_3_two_attempt_2026-03-01-10-00-00.txt": b"Name: Student Two",
    }
    rows = grade(files, "--column", "HW", roster=BLACKBOARD.encode("utf-16"))
    assert rows == [("0041", 5, "several attempts"), ("0042", 6, "ok")]
    assert [
        (r["Username"], r["HW [Total Pts: 6 Score] |77"]) for r in grade.table("upload.csv")
    ] == [("s_one", "5"), ("two", "6")]
    assert "no gradebook column" in grade.run(files, "--column", "Quiz", roster=BLACKBOARD).output


@pytest.mark.parametrize(
    "roster",
    [
        "Name;Student ID\nÜne;0041\nTwo;0042\n".encode("cp1252"),
        "Name,Student ID\r\nÜne,0041\r\nTwo,0042\r\n".encode("utf-16"),
        "Class list\n\nstudent_id,Name\n0041,Üne\n0042,Two\nA note\n".encode("utf-8-sig"),
        'Name,Student ID\nÜne,"=""0041"""\nTwo,\'0042\nTwo,0042\n'.encode(),
    ],
)
def test_rosters_as_people_save_them(course, grade, roster):
    files = {"a.ipynb": course.done("41"), "b.ipynb": course.done("77")}
    assert grade(files, roster=roster) == [
        ("0041", 6, "ok"),
        ("0042", 0, "no submission"),
        ("77", 6, "not in roster"),
    ]
    assert grade.rows[0]["name"] == "Üne"


@pytest.mark.parametrize(
    ("roster", "words"),
    [
        ("Name,Mark\nOne,3\n", "no column of IDs"),
        ("Name,ID\nOne,2.02612E+11\n", "Line 2 .* rounded the ID"),
        ("Name,ID\nOne,5\nTwo,5\n", "Line 3 .* and so has One"),
    ],
)
def test_a_roster_that_cannot_be_trusted(course, grade, roster, words):
    assert re.search(words, grade.run({"a.ipynb": course.done("5")}, roster=roster).output)


def test_corrections_survive_a_regrade(course, grade):
    files = {"a.ipynb": course.done("0041", _1a="...", _2b="..."), "b.pdf": b"%PDF"}
    assert grade(files) == [("0041", 3, "ok"), ("b.pdf", 0, "not a notebook")]
    entered = b"student;part;marks;comment\n41;1a;1,5;Good <b>\nb.pdf;;4;On paper\nnobody;;1;\n"
    (grade.out / "corrections.csv").write_bytes(entered)
    for _ in range(2):
        assert grade(files) == [("0041", 4.5, "ok"), ("b.pdf", 4, "not a notebook")]
        assert "Good &lt;b&gt;" in grade.page("feedback/0041.html")
        assert "Line 4 of corrections.csv was not applied" in grade.result.output
        assert (grade.out / "corrections.csv").read_bytes() == entered
    (grade.out / "corrections.csv").write_bytes(b"student,part,marks,comment\n0041,1a,20,\n")
    assert "from 0 to 2" in grade.run(files).output


def test_edits_made_straight_to_the_results_are_kept(course, grade):
    grade(files := {"a.ipynb": course.done("s1")})
    grade(files)
    assert not list(grade.out.glob("edited*"))
    (grade.out / "grades.csv").write_text("my own marks", encoding="utf-8")
    grade(files)
    (kept,) = grade.out.glob("edited*/grades.csv")
    assert (
        kept.read_text(encoding="utf-8") == "my own marks"
        and "corrections.csv" in grade.result.output
    )


def snapshot(folder):
    """Every file but the ledger, which keeps what came in even if writing the rest fails."""
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != "marks.sqlite")
    return {path: path.read_bytes() for path in files}


@pytest.mark.parametrize(
    "failure", [KeyboardInterrupt(), PermissionError(13, "locked", "grades.csv")]
)
@pytest.mark.parametrize("moves", [None, *range(8)])
def test_an_interrupted_run_leaves_the_earlier_results_whole(
    course, grade, monkeypatch, failure, moves
):
    grade({"a.ipynb": course.done("s1")})
    before, replace, left = snapshot(grade.out), Path.replace, [moves]

    def fail(*_):
        raise failure

    def failing_replace(self, target):
        left[0] -= 1
        return fail() if left[0] == -1 else replace(self, target)

    if moves is None:
        monkeypatch.setattr(pages, "feedback_page", fail)
    else:
        monkeypatch.setattr(Path, "replace", failing_replace)
    assert grade.run({"a.ipynb": course.done("s2")}).exit_code == 1
    assert snapshot(grade.out) == before


def test_a_folder_or_a_naming_rule_does_not_merge_the_class(course, grade):
    ids = ("0041", "0042", "0043")
    books, apart = [course.done(typed) for typed in ids], [(typed, 6, "ok") for typed in ids]
    for name in (
        "CHE_301_2026_week3/{}.ipynb",  # a folder that looks like one Canvas upload
        "CHE 101/work{}.ipynb",  # a folder that holds one student's Canvas number
        "HW_3_{}_final.ipynb",  # files that all look like the uploads of Canvas user 3
    ):
        files = {name.format(typed): book for typed, book in zip(ids, books, strict=True)}
        assert grade.afresh(files, roster=CANVAS) == apart
        assert grade.afresh(files) == apart


@pytest.mark.parametrize("folder", ["", "CHE_301_2026_week3/", "CHE_301_2026_week3.zip/"])
def test_canvas_survives_odd_names(course, grade, folder):
    book = course.done("your ID here")
    files = {
        f"{folder}शर्माराम_101_9001_w.ipynb": book,
        f"{folder}two-student_102_9002_w.zip": zipped({"hw_3_2026_final.ipynb": book}),
    }
    assert grade(files) == [("two-student 102", 6, "no ID"), ("शर्माराम 101", 6, "no ID")]


def test_blackboard_usernames_that_start_alike_and_a_download_handed_in_again(course, grade):
    first = "HW_s_one_attempt_2026-03-01-09-00-00_w.ipynb"
    book = course.done("your ID here")
    files = {
        first: book,
        f"HW_s_one_attempt_2026-03-02-09-00-00_{first}": book,
        "HW_s_two_attempt_2026-03-01-09-00-00_w.ipynb": book,
    }
    assert grade(files, roster=BLACKBOARD.replace('"two"', '"s_two"')) == [
        ("0041", 6, "no ID; several attempts"),
        ("0042", 6, "no ID"),
    ]


def test_a_students_stray_files_join_their_row(course, grade):
    files = {"0041.pdf": b"%PDF", "week3.ipynb": course.done("0041")}
    assert grade(files, roster="ID\n0041\n") == [("0041", 6, "ok")]
    assert "0041.pdf" in grade.rows[0]["notes"]


def test_marks_that_do_not_reach_the_upload_are_named(course, grade):
    files = {
        "0041.ipynb": course.done("your ID here"),
        "a.ipynb": course.done("0041"),
        "b.ipynb": course.done("77"),
    }
    grade(files, roster=CANVAS)
    assert "not in upload.csv: 0041 (several rows), 77 (not in the roster)" in grade.result.output


def test_moodles_dashes_come_back_as_they_were(course, grade):
    roster = MOODLE.replace("Status", "Last modified (grade)").replace("Submitted", "-")
    grade({"a.ipynb": course.done("one")}, roster=roster)
    assert grade.table("upload.csv")[0]["Last modified (grade)"] == "-"


def test_a_column_is_checked_before_any_work_is_done(grade):
    assert "needs --roster" in grade.run({}, "--column", "HW").output
    assert "no gradebook column" in grade.run({}, "--column", "HW", roster=CANVAS).output


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("0041,1a,1,5,Good", "decimal point"),
        ("0041,,+1,", "replace"),
        ("one,1a,1,", "Marked 1 of 3"),
    ],
)
def test_corrections_are_not_misread(course, grade, line, words):
    grade.out.mkdir()
    (grade.out / "corrections.csv").write_bytes(f"student,part,marks,comment\n{line}\n".encode())
    output = grade.run({"a.ipynb": course.done("0041")}, roster=CANVAS).output
    assert words in output and "not applied" not in output


def test_a_guessed_encoding_is_mentioned(course, grade):
    grade({"a.ipynb": course.done("5")}, roster="Name,ID\nÜne,5\n".encode("cp1252"))
    assert "read as cp1252" in grade.result.output


@pytest.mark.parametrize(("part", "most"), [("1a", 2), ("1", 4), ("total", 6)])
def test_a_correction_may_give_full_marks_and_no_more(course, grade, part, most):
    files = {"a.ipynb": course.done("s1")}
    grade(files)
    for marks in (most, 0, most + 0.01, -0.01):
        entered = f"student,part,marks,comment\ns1,{part},{marks},\n"
        (grade.out / "corrections.csv").write_text(entered, encoding="utf-8")
        refused = f"must be from 0 to {most}" in grade.run(files).output
        assert refused == (marks not in (0, most))


def test_a_later_attempt_without_answers_does_not_displace_one_with_them(course, grade):
    done, cleared = course.done("s1"), course.typed("s1")
    rows = grade({"doejane_11_100_week3.ipynb": done, "doejane_11_200_week3.ipynb": cleared})
    assert [row[1:] for row in rows] == [(6, "several attempts")]
