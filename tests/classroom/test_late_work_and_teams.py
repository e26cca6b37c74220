"""Due dates, extensions, excusals, teams, class-wide corrections, and the files that go out."""

import json
import zipfile

import made_up_class as made_up
import pytest
from made_up_class import cell
from PIL import Image

DUE = 'due="2020-01-05 23:59", late_penalty=10'


def sent(when, student="s1"):
    return f"HW_{student}_attempt_2020-01-{when}_w.ipynb"


@pytest.mark.parametrize(
    ("when", "line", "score"),
    [
        ("05-23-59-40", "", 6),
        ("06-00-00-00", "", 5.4),
        ("06-23-59-00", "", 5.4),
        ("07-00-00-00", "", 4.8),
        ("30-00-00-00", "", 0),
        ("07-00-00-00", "s1,extension,1", 5.4),
        ("07-00-00-00", "everyone,extension,2 days", 6),
        ("07-10-00-00", "s1,extension,2020-01-07", 6),
        ("07-00-00-00", "s1,days late,0", 6),
        ("06-00-00-00", "s1,bonus,5%", 5.7),
        ("05-00-00-00", "s1,penalty,1", 5),
    ],
)
def test_each_day_or_part_of_one_costs_its_share(own, grade, when, line, score):
    grade({sent(when): own(DUE).done("s1")})
    grade.correct(line)
    assert grade(None)[0][1] == score and not grade.held


def test_a_penalty_is_never_guessed(own, grade):
    posted = own(DUE)
    assert "due on Sunday 05 January 2020, at 23:59" in json.dumps(posted.done("s1"))
    canvas = {"a_1_10_w.ipynb": posted.done("s1"), "b_LATE_2_20_w.ipynb": posted.done("s2")}
    assert grade(canvas) == [("s1", 6, "ok"), ("s2", 6, "late")] and grade.held == ["s2"]
    assert grade(None, "--received", "2020-01-07 09:00") == [("s1", 6, "ok"), ("s2", 4.8, "late")]
    on_time = {"c.ipynb": posted.done("s3")}
    assert grade(on_time)[2] == ("s3", 6, "time unknown") and grade.held == ["s3"]
    grade(on_time, "--received", "2020-01-05")
    rows = grade(on_time | {"d.ipynb": posted.done("s4")}, "--received", "2020-01-06")
    assert rows[2:] == [("s3", 6, "ok"), ("s4", 5.4, "late")] and not grade.held


def test_a_late_resubmission_that_earns_less_is_left_to_a_person(own, grade):
    posted = own(DUE)
    files = {
        sent("05-10-00-00"): posted.done("s1", _2b="..."),
        sent("08-10-00-00"): posted.done("s1"),
    }
    assert grade(files) == [("s1", 4.2, "several attempts; late")] and grade.held == ["s1"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ('due="5/1/2027"', "year first"),
        ("late_penalty=10", "needs a due date"),
        ('due="2027-01-05", late_penalty=0.1', "write 10, not 0.1"),
        ('extra=["9z"]', "extra names '9z'"),
        ('files=["runs.csv"]', "not beside it"),
        ('files=["week3.py"]', "holds the keys"),
        ('files=["../runs.csv"]', "in the solution's folder"),
    ],
)
def test_a_slip_in_the_settings_is_explained(course, tmp_path, settings, words):
    solution = made_up.write_solution(tmp_path, f'mt.homework("week3.py", {settings})')
    assert words in course.command("release", solution, "--out", tmp_path / "post").output


def test_a_correction_for_everyone_spares_the_absent_and_does_not_hide_ones_own(course, grade):
    files = {f"{s}.ipynb": course.done(s, _2b='"fraction"') for s in ("s1", "s2")}
    grade(files, roster="ID\ns1\ns2\ns3\ns4\n")
    grade.correct("s2,2b,0,Copied")
    grade(None)
    grade.correct("everyone,2b,full,The question was unclear", "s3,excused")
    assert grade({"s4.ipynb": course.done("s4", _2b="...")}) == [
        ("s1", 6, "ok"),
        ("s2", 6, "stale correction"),
        ("s3", 0, "excused; no submission"),
        ("s4", 6, "ok"),
    ]
    assert "The question was unclear" in grade.page("feedback/s4.html")


def test_teams(course, grade, tmp_path):
    (teams := tmp_path / "teams.csv").write_text(
        "Student ID,Team\ns1,Red\ns2,Red\ns3,Blue\ns4,Blue\ns5,\n", encoding="utf-8"
    )
    files = {"a.ipynb": course.done("s2", _2b="..."), "b.ipynb": course.done("Blue")}
    grade(files | {"c.ipynb": course.done("s5")}, "--teams", teams)
    grade.correct("Red,2b,0.5,", "s4,penalty,1,", "s3,1a,0,")
    assert [row[1:] for row in grade(None)] == [(s, "ok") for s in (5.5, 5.5, 4, 5, 6)]
    teams.write_text("Student ID,Team\ns1,Red\ns1,Blue\n", encoding="utf-8")
    assert "two teams" in grade.run(None, "--teams", teams).output


def test_every_member_who_sent_a_file_gets_the_teams_feedback(course, grade, tmp_path):
    (teams := tmp_path / "teams.csv").write_text("ID,Team\ns1,Red\ns2,Red\n", encoding="utf-8")
    names = ["one_11_501_week3.ipynb", "two_12_502_week3.ipynb"]
    roster = "Student,ID,SIS User ID,Section,week3 (7)\nPoints Possible,,,,6\n"
    roster += "One,11,s1,A,\nTwo,12,s2,A,\n"
    grade({name: course.done("Red") for name in names}, "--teams", teams, roster=roster)
    with zipfile.ZipFile(grade.out / "feedback.zip") as returned:
        assert sorted(returned.namelist()) == names


def test_files_pictures_and_starter_code_go_out_and_reach_execute(own, grade, tmp_path):
    starter = 'def read():\n    # BEGIN SOLUTION\n    return "TELLTALE"\n    # END SOLUTION\n'

    def change(posted):
        folder = posted.solution.parent
        (folder / "data").mkdir()
        (folder / "data" / "pick.txt").write_text("ratio", encoding="utf-8")
        for name in ("rig.png", "tower.png"):
            Image.new("RGB", (8, 8)).save(folder / name)
        posted.edit("The diameter", "![A tower](tower.png) The diameter")
        posted.add_cells(
            cell("See [chapter 7](../notebooks/07.ipynb), and ![the rig](rig.png).", "markdown"),
            cell(f'{starter}hw.answer("2b", "TELLTALE")', tags=["starter", "solution"]),
        )

    posted = own('files=["data"]', change=change)
    assert "week3.zip" in posted.output and "Students will see" not in posted.output
    with zipfile.ZipFile(tmp_path / "post" / "week3.zip") as bundle:
        assert set(bundle.namelist()) == {
            f"week3/{n}" for n in ("week3.ipynb", "data/pick.txt", "tower.png")
        }
    prose, code = ("".join(c["source"]) for c in posted.released["cells"][-2:])
    assert prose.startswith("See chapter 7, and ![the rig](data:image/png;base64,")
    assert code == 'def read():\n    ...  # Your working goes here.\n\nhw.answer("2b", ...)'
    assert "Not found beside this notebook" in json.dumps(posted.done("s1"))

    files = {"a.ipynb": posted.typed("s1", _2b='open("data/pick.txt").read()')}
    assert grade(files, "--execute", "--no-sandbox-ok") == [("s1", 6, "run again")]
    assert '<img src="data:image/png' in grade.page("feedback/s1.html")
