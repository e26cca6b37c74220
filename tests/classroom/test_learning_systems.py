"""Marks and feedback going back to each system. Moodle's files were written by a real Moodle."""

import json
import zipfile
from pathlib import Path

import nbformat
import pytest

STORED = Path(__file__).parent.parent / "stored"
ANN = "51234-98765 - Ann Abel - Jan 5, 2027 1130 PM"


def book(name):
    return (STORED / "gradebooks" / f"{name}.csv").read_bytes()


def returned(grade):
    with zipfile.ZipFile(grade.out / "feedback.zip") as parcel:
        return {name: parcel.read(name).decode() for name in parcel.namelist()}


def column(grade, name, by="Email address"):
    return {row[by].partition("@")[0]: row[name] for row in grade.table("upload.csv")}


@pytest.fixture
def moodle(grade):
    grade.solution = STORED / "moodle" / "solution.ipynb"

    def regrade(name, *options, roster=None):
        grade.download = STORED / "moodle" / f"{name}.zip"
        grade(None, "--roster", STORED / "moodle" / f"{roster or name}.csv", *options)

    return regrade


def test_moodles_round_trip(moodle, grade):
    """Of 6: Bo has 4. Cy has 5, less 10 % for a day late. Di was late, but had an extension."""
    moodle("single")
    assert column(grade, "Grade") == {"annx": "100", "box": "66.67", "cyx": "73.33", "dix": "100"}
    assert "tick 'Allow updating records" in grade.result.output
    assert "Last modified (grade)" in grade.page("upload.csv")  # Moodle refuses a file without it
    assert "check units" not in grade.page("upload.csv")  # so Moodle leaves that comment as it is
    pages = returned(grade)
    assert len(pages) == 4 and "4 of 6" in pages["Bo Müller_3_assignsubmission_file_feedback.html"]
    grade.correct("s1002,1a,1,Right method")
    moodle("single")
    assert column(grade, "Grade")["box"] == "83.33"
    moodle("resubmitted")
    assert "box" not in column(grade, "Grade") and len(returned(grade)) == 3
    grade.correct("s1002,settled")
    moodle("resubmitted")
    assert column(grade, "Grade")["box"] == "90"


def test_moodles_round_trip_in_groups(moodle, grade):
    moodle("groups")
    grade.correct("Team A,2b,0.5,", "annx@example.com,penalty,1,Did not take part")
    moodle("groups")
    assert column(grade, "Grade") == {"annx": "50", "box": "66.67", "cyx": "91.67", "dix": "91.67"}
    pages = returned(grade)
    assert "5.5 of 6" in pages["Team A_1_assignsubmission_file_feedback.html"]
    assert "take part" not in pages["Bos team 2_2_assignsubmission_file_feedback.html"]


def test_moodles_export_with_every_display_type(moodle, grade):
    moodle("single", "--out-of", "100", "--received", "2026-12-19", roster="gradebook")
    marks = column(grade, "Assignment: week3 (Real)")
    assert marks == {"annx": "100", "box": "66.67", "cyx": "83.33", "dix": "100"}


def test_a_column_with_no_maximum_is_asked_about(course, grade):
    grade(
        {"Ann Abel_6_assignsubmission_file/w.ipynb": course.done("s1001")},
        roster=book("moodle_gradebook"),
    )
    assert "--out-of" in grade.result.output and not (grade.out / "upload.csv").exists()
    for options in (["--out-of", "100"], []):
        grade(None, *options)
        assert column(grade, "Assignment: week3 (Real)") == {"annx": "100"}  # no blank lines
    assert (
        "says that the column is out of 10"
        in grade.run(None, "--out-of", "9", roster=book("brightspace")).output
    )


def test_in_a_worksheet_with_no_ids_the_sender_settles_it(course, grade):
    grade(
        {"Bo Müller_8_assignsubmission_file/w.ipynb": course.done("s1002")},
        roster=book("moodle_worksheet"),
    )
    grade.correct("s1002,2b,0,")
    assert ("box@example.com", 5, "ok") in grade(None)


def test_a_groups_number_is_not_taken_for_a_participants(course, grade):
    files = {"Team A_14_assignsubmission_file/week3.ipynb": course.done("s1003")}
    grade(files, roster=book("moodle_worksheet_groups"))
    assert column(grade, "Grade") == {"cyx": "100", "dix": "100"}


def test_canvas_keeps_an_excusal_reports_lateness_and_takes_feedback_back(course, grade):
    files = {
        "abelann_LATE_501_9001_week3.ipynb": course.done("s1001", _2b='"fraction"'),
        "mullerbo_502_9002_week3.ipynb": course.done("s1002"),
    }
    rows = grade(files, roster=book("canvas_excused"))
    assert rows[1:3] == [("s1001", 5, "late"), ("s1002", 6, "excused")]
    assert column(grade, "week3 (77)", "ID") == {"": "10", "501": "8.33", "502": "EX"}
    assert returned(grade).keys() == files.keys()
    feedback = json.loads(returned(grade)["abelann_LATE_501_9001_week3.ipynb"])
    nbformat.validate(feedback)
    assert (
        "5 of 6" in feedback["cells"][0]["source"] and "TELLTALE" in feedback["cells"][0]["source"]
    )


@pytest.mark.parametrize("joint", [" - ", "/"])
def test_brightspace(course, grade, joint):
    files = {
        f"{ANN}{joint}week3.ipynb": course.done("s1001", _2b="..."),
        f"51234-98765 - Ann Abel - Jan 5, 2027 930 AM{joint}week3.ipynb": course.done("s1001"),
        "index.html": b"<html>",
    }
    rows = grade(files, roster=book("brightspace"))
    assert rows == [("s1001", 5, "several attempts"), ("s1002", 0, "no submission")]
    assert grade.page("upload.csv").lstrip("\ufeff").splitlines() == [
        "OrgDefinedId,Username,week3 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator",
        "#s1001,#annx,8.33,#",
    ]
    assert list(returned(grade)) == [f"{ANN}{joint}feedback.html"]


def test_extra_credit_goes_above_full_marks_except_in_moodle(own, grade):
    posted = own('extra=["2b"]')
    assert "5 marks in all" in posted.output
    files = {"Ann Abel_6_assignsubmission_file/w.ipynb": posted.done("s1001")}
    grade(files, roster=book("moodle_worksheet"))
    assert (grade.rows[0]["score"], grade.rows[0]["max_score"]) == ("6", "5")
    assert column(grade, "Grade") == {"annx": "100"} and "no mark above 100" in grade.result.output
    grade(None, roster=book("canvas_excused"))
    assert column(grade, "week3 (77)", "ID")["501"] == "12"
