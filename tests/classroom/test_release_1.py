"""What release 1 posted and wrote, opened by today's grader."""

import json
import shutil
from pathlib import Path

import made_up_class as made_up
import pytest

from mtlab.homework import records

STORED = Path(__file__).parent.parent / "stored" / "release_1"
THEN = [
    ("s1001", 4.5, "ok"),
    ("s1002", 6, "ok"),
    ("s1003", 0, "no outputs"),
    ("s1004", 4, "not a notebook"),
    ("s1005", 0, "no submission"),
]


@pytest.fixture
def old(grade, tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "old")
    grade.out, grade.solution = folder / "results", folder / "solution.ipynb"

    def regrade(download, *options):
        grade.download = folder / f"{download}.zip"
        return grade(None, "--roster", folder / "gradebook.csv", *options)

    return regrade


def uploaded(grade):
    return {row["SIS User ID"]: row["week3 (77)"] for row in grade.table("upload.csv")[1:]}


def test_the_same_command_gives_the_same_marks(old, grade):
    for _ in range(2):
        assert old("on_time") == THEN
        assert uploaded(grade) == {"s1001": "4.5", "s1002": "6", "s1004": "4"}
    assert not list(grade.out.glob("edited*"))


def test_a_late_batch_alone_keeps_the_marks_and_pages_that_were_there(old, grade):
    for download in ("late", "late", "on_time"):
        assert old(download) == [*THEN[:4], ("s1005", 5, "late")]
        assert uploaded(grade) == {"s1001": "4.5", "s1002": "6", "s1004": "4", "s1005": "5"}
        assert "Right method" in grade.page("feedback/s1001.html")
        assert "You gave" in grade.page("feedback/s1002.html")


def test_a_kept_row_takes_a_correction(old, grade):
    grade.correct("s1002,2b,0,")
    assert old("late")[1] == ("s1002", 5, "ok")


def test_kept_marks_are_held_after_an_edit_until_their_files_are_graded(old, grade):
    old("late")
    path = grade.solution.with_name("week3.py")
    path.write_text(made_up.PROBLEMS.replace("y / (1 - y)", "y / (1 + y)"), encoding="utf-8")
    old("late")
    assert grade.held == ["s1001", "s1002"]
    assert old("on_time")[:2] == [("s1001", 3.5, "ok"), ("s1002", 5, "ok")] and not grade.held


def test_a_correction_does_not_pass_to_a_resubmission(old, grade):
    posted = json.loads((STORED / "post" / "week3.ipynb").read_bytes())
    again = {"abelann_501_9100_week3.ipynb": made_up.run(made_up.filled(posted, "s1001"))}
    grade.solution.with_name("again.zip").write_bytes(made_up.zipped(again))
    assert old("again")[0] == ("s1001", 6, "several attempts; corrected earlier")


def test_its_folder_is_refused_for_another_assignment(old, grade):
    grade.solution = Path(__file__).parents[2] / "solutions" / "06_kremser.ipynb"
    assert "another assignment: week3" in grade.run({"a.pdf": b"%PDF"}).output
    assert grade.page("grades.csv") == (STORED / "results" / "grades.csv").read_text(
        encoding="utf-8"
    )


def test_its_answers_follow_a_change_of_unit_and_are_recovered(old, grade):
    path = grade.solution.with_name("week3.py")
    path.write_text(made_up.PROBLEMS.replace('"m^2"', '"cm^2"'), encoding="utf-8")
    rows = old("on_time", "--execute", "--no-sandbox-ok")
    assert rows[:3] == [*THEN[:2], ("s1003", 6, "run again")]


def test_its_posted_notebook_runs_and_its_folder_is_totalled(course, tmp_path):
    posted = json.loads((STORED / "post" / "week3.ipynb").read_bytes())
    saved = list(records.in_notebook(made_up.run(made_up.filled(posted, "s1"))))
    assert sum("value" in record for record in saved) == 4
    course.command("term", STORED / "results", "--out", tmp_path)
    lines = (tmp_path / "term.csv").read_text(encoding="utf-8").splitlines()[1:]
    assert [line.split('",')[1].split(",")[0] for line in lines] == ["75", "100", "", "66.67", "0"]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_its_corrections_are_held_if_the_points_change_at_the_first_grading(old, grade):
    edit(grade.solution, '\\"1\\": 4', '\\"1\\": 8')
    assert old("on_time")[1] == ("s1002", 10, "ok") and grade.held == ["s1001", "s1004"]


def test_its_correction_is_held_if_a_key_changes_at_the_first_grading(old, grade):
    problems = grade.solution.with_name("week3.py")
    edit(problems, "return math.pi * D**2\n", "return math.pi * D\n")
    edit(problems, "return math.pi * D**2 / 4", "return math.pi * D**2")
    assert old("on_time")[0] == ("s1001", 2.5, "stale correction") and grade.held == ["s1001"]


def test_its_corrections_follow_their_problems_to_new_places(old, grade):
    edit(grade.solution.with_name("week3.py"), "[tower, ratios]", "[ratios, tower]")
    edit(grade.solution, '\\"1\\": 4', '\\"2\\": 4')
    grade.download = grade.solution.with_name("late.zip")
    assert "earlier download again first" in grade.run(None, "--accept-changes").output
    assert old("on_time", "--accept-changes") == THEN
    assert [grade.rows[0][f"problem_{n}"] for n in (1, 2)] == ["2", "2.5"]


def test_kept_marks_do_not_outlast_their_correction_or_escape_a_due_date(old, grade):
    edit(grade.out / "corrections.csv", "s1001,1a,0.5,Right method", "")
    assert old("late")[0] == ("s1001", 4, "stale correction") and grade.held == ["s1001"]
    assert "If you have changed a key since" in grade.result.output
    grade.correct("s1001,settled")
    edit(grade.solution, "term=", 'due=\\"2020-01-05\\", late_penalty=10, term=')
    assert "time unknown" in old("late")[1][2] and "s1002" in grade.held
