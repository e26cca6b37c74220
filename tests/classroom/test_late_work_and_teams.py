"""Due dates, extensions, excusals, teams, class-wide corrections, and the files that go out."""

import json
import shutil
import zipfile
from itertools import permutations
from pathlib import Path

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
        ("07-00-00-00", "everyone,extension,2\ns1,extension,1", 6),
        ("07-00-00-00", "s1,extension,2\ns1,extension,1", 5.4),
        ("05-10-00-00", "s1,extension,2020-01-02", 6),
        ("05-10-00-00", "s1,days late,3\ns1,extension,1", 4.8),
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


def test_days_that_a_person_gave_follow_a_later_due_date(own, grade):
    posted = own(DUE)
    grade({"b_LATE_2_20_w.ipynb": posted.done("s1")})
    grade.correct("s1,days late,3")
    assert grade(None) == [("s1", 4.2, "late")]
    posted.edit("2020-01-05", "2020-01-07", posted.solution)
    assert grade(None) == [("s1", 5.4, "late")]
    posted.edit("late,3", "late,2", grade.out / "corrections.csv")
    assert grade(None) == [("s1", 6, "ok")]


@pytest.mark.parametrize("lines", [*permutations(["s1,days late,3", "everyone,extension,2"])])
def test_an_extension_comes_off_the_days_late_whichever_is_entered_first(own, grade, lines):
    grade({"b_LATE_2_20_w.ipynb": own(DUE).done("s1")})
    for line in lines:
        grade.correct(line)
        rows = grade(None)
    assert rows == [("s1", 5.4, "late")]


def test_a_groups_time_is_found_under_a_members_name(own, grade):
    sheet = "Identifier,Full name,Email address,Group,Grade,Last modified (submission)\n"
    sheet += 'Participant 6,One,s1@example.com,Red,,"Monday, 6 January 2020, 10:00 AM"\n'
    files = {"Red-One_6_assignsubmission_file/w.ipynb": own(DUE).done("s1")}
    assert grade(files, roster=sheet) == [("s1@example.com", 5.4, "late")]


def test_a_time_that_is_not_used_is_not_passed_over_in_silence(own, grade):
    grade({"a.ipynb": own(DUE).done("s1")}, "--received", "2020-01-07")
    assert "not used" not in grade.result.output
    grade(None, "--received", "2020-01-06")
    assert "--received was not used" in grade.result.output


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


def test_a_change_of_teams_stops_the_run_and_keeps_what_was_decided(course, grade, tmp_path):
    sheet, listing = tmp_path / "teams.csv", "ID,Team\ns1,Red\ns2,{}\ns3,Blue\n"
    sheet.write_text(listing.format("Red"), encoding="utf-8")
    files = {"a.ipynb": course.done("s1"), "b.ipynb": course.done("s3", **made_up.RADIUS_SLIP)}
    grade(files, "--teams", sheet)
    grade.correct("s2,penalty,1")
    assert [score for _, score, _ in grade(None)] == [6, 5, 4]
    sheet.write_text(listing.format("Blue"), encoding="utf-8")
    assert "s2 was in Red, and is now in Blue" in grade.run(None, "--teams", sheet).output
    assert [score for _, score, _ in grade(None)] == [6, 5, 4]
    assert [s for _, s, _ in grade(None, "--teams", sheet, "--accept-changes")] == [6, 3, 4]
    sheet.write_text("ID,Team\ns1,Red\ns2,Blue\n", encoding="utf-8")
    assert "s2 is in Blue, with no work" in grade.run(None, "--teams", sheet).output


def test_moodles_groups_outlast_a_newer_worksheet_or_another_export(grade):
    stored = Path(__file__).parent.parent / "stored" / "moodle"
    grade.solution, grade.download = stored / "solution.ipynb", stored / "groups.zip"

    def by_name(roster, *options):
        grade(None, *options, roster=roster)
        return {row["name"]: float(row["score"]) for row in grade.rows}

    export = (stored / "gradebook.csv").read_bytes()
    by_name(export, "--out-of", 6)
    assert "If they are groups" in grade.result.output
    shutil.rmtree(grade.out)
    first = by_name(sheet := (stored / "groups.csv").read_text(encoding="utf-8"))
    assert first["Ann Abel"] == first["Bo Müller"] != first["Cy O'Neil"] == first["Di Zhang"]
    line = 'box@example.com,"Submitted for grading",'
    assert by_name(sheet.replace(f'{line}"Bo\'s_team: 2"', f'{line}"Team A"')) == first
    assert "box@example.com in Team A, but they stay in Bo" in grade.result.output
    assert by_name(export, "--out-of", 6) == first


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
    prose, _, code = ("".join(c["source"]) for c in posted.released["cells"][-3:])
    assert prose.startswith("See chapter 7, and ![the rig](data:image/png;base64,")
    assert code == (
        "def read():\n    ...  # Your working goes here.\n\n"
        "# Replace the three dots with one of the options above, quotes and all.\n"
        'hw.answer("2b", ...)'
    )
    assert "Not found beside this notebook" in json.dumps(posted.done("s1"))

    files = {"a.ipynb": posted.typed("s1", _2b='open("data/pick.txt").read()')}
    assert grade(files, "--execute", "--no-sandbox-ok") == [("s1", 6, "run again")]
    assert '<img src="data:image/png' in grade.page("feedback/s1.html")
