"""Hand-marked parts, and the flagged files that the marking page settles, without a browser."""

import base64
import json
import re
import zlib

import made_up_class as made_up
import pytest
from made_up_class import cell

from mtlab.classroom.desk import screens
from mtlab.classroom.desk.server import Desk

ROSTER = "Student ID,Name\nab101,One\nab102,Two\n"
WORDS = '"The gas drags on the liquid."'


@pytest.fixture
def press(grade):
    """press(student, action, ...) uses one control, and gives grades.csv as it then is."""

    def on(student, action, /, part=None, refused=None, **form):
        desk = Desk(grade.out)
        row = next(row for row in desk.book.rows if row.student == student)
        place = screens.place(part=part, at=row.attempt) if part else screens.place_of(row)
        form = {name: value(row) if callable(value) else value for name, value in form.items()}
        reply = desk.answer(desk.answer({"place": place}) | {"action": action, "form": form})
        desk.close()
        assert reply["failed"] == bool(refused) and (refused or "") in reply["said"]
        return [
            (r["student"], float(r["score"]), bool(r["held"])) for r in grade.table("grades.csv")
        ]

    return on


def test_a_hand_marked_part_counts_and_holds_its_row_until_it_is_marked(own, grade, press):
    posted = own(by_hand=True)
    roster = "Student,ID,SIS User ID,Section,week3 (7)\nPoints Possible,,,,16\n"
    roster += "One,11,ab101,A,\nTwo,12,ab102,A,\n"
    files = {"a.ipynb": posted.done("ab101", _3a=WORDS), "b.ipynb": posted.done("ab102")}

    def uploaded():
        rows = (row for row in grade.table("upload.csv") if row["SIS User ID"])
        return {row["SIS User ID"]: float(row["week3 (7)"]) for row in rows}

    assert grade(files, roster=roster) == [("ab101", 6, "to mark by hand"), ("ab102", 6, "ok")]
    assert uploaded() == {"ab102": 12}
    assert press("ab101", "settled")[0] == ("ab101", 6, True)
    press("ab101", "marks", "3a", marks="2.5", refused="2")
    assert press("ab101", "marks", "3a", marks="1.5")[0] == ("ab101", 7.5, False)
    assert uploaded() == {"ab101": 15, "ab102": 12}
    assert grade(files)[0] == ("ab101", 7.5, "ok")


def test_a_blank_waits_for_a_person_if_the_answer_could_be_elsewhere(own, grade):
    posted = own(by_hand=True)
    beside = posted.done("ab101")
    beside["cells"].insert(-1, cell("It floods when the gas holds the liquid up.", "markdown"))
    files = {
        "a.ipynb": beside,
        "ab102/a.ipynb": posted.done("ab102"),
        "ab102/sketch.jpg": b"\xff\xd8\xff",
    }
    grade(files, roster=ROSTER)
    assert grade.held == ["ab101", "ab102"]


@pytest.mark.parametrize(("again", "expected"), [(WORDS, (8, [])), ('"No idea."', (6, ["ab101"]))])
def test_hand_marks_pass_to_a_resubmission_only_with_the_same_answer(
    own, grade, press, again, expected
):
    posted = own(by_hand=True)
    grade({"a.ipynb": posted.done("ab101", _3a=WORDS, _2b='"fraction"')})
    assert press("ab101", "tick", "3a", item="full") == [("ab101", 7, False)]
    ((_, score, _),) = grade({"a.ipynb": posted.done("ab101", _3a=again)})
    assert (score, grade.held) == expected


def test_rubric_items_follow_a_change_in_the_parts_points(own, grade, press):
    posted = own(by_hand=True)
    files = {"a.ipynb": posted.done("ab101", _3a=WORDS)}
    grade(files)
    press("ab101", "tick", "3a", item="author TELLTALE: drag holds the liquid up")
    press("ab101", "add", "3a", text="No units", points="-0.5")
    posted.edit('\\"1\\": 4', '\\"1\\": 4, \\"3\\": 10', posted.solution)
    assert grade(files) == [("ab101", 6 + 5 - 2.5, "ok")]


def test_a_file_is_given_to_its_owner(course, grade, press):
    grade({"a.ipynb": course.done("ab101"), "b.ipynb": course.done("ab120")}, roster=ROSTER)
    press("ab120", "owner", student="ab103", refused="not in the roster")
    press("ab120", "owner", student="ab102")
    assert press("ab102", "numbers", student="ab120") == [("ab101", 6, False), ("ab102", 6, False)]


def test_an_attempt_is_chosen_or_set_aside(course, grade, press):
    grade({"a.ipynb": course.done("ab101")})
    assert grade({"a.ipynb": course.done("ab101", **made_up.RADIUS_SLIP)})[0][1] == 4

    def first(row):
        return min(work.id for work in row.files)

    assert press("ab101", "counts", file=first) == [("ab101", 6, False)]
    assert press("ab101", "aside", file=first) == [("ab101", 4, False)]
    assert press("ab101", "undo") == [("ab101", 6, False)]


def test_held_and_unreadable_work_is_settled(course, grade, press):
    unsaved = course.done("ab101")
    next(c for c in unsaved["cells"] if '"2b"' in c["source"])["outputs"] = []
    grade({"a.ipynb": unsaved, "ab102.ipynb": b"not a notebook"}, roster=ROSTER)
    assert grade.held == ["ab101"]
    assert press("ab101", "marks", **{"marks 2b": "1"})[0] == ("ab101", 6, False)
    assert press("ab101", "word", word="penalty", amount="50%")[0] == ("ab101", 3, False)
    assert press("ab102", "marks", **{"marks 1a": "2"})[1] == ("ab102", 2, True)
    assert press("ab102", "settled")[1] == ("ab102", 2, False)
    press("ab102", "excused", value="yes")
    assert "excused" in grade.table("grades.csv")[1]["status"]


def test_a_press_made_on_the_marks_before_a_new_grading_is_refused(course, grade):
    grade({"a.ipynb": course.done("ab101")})
    desk = Desk(grade.out)
    seen = desk.answer({"place": "part=1a"})
    grade({"a.ipynb": course.done("ab101", **made_up.RADIUS_SLIP)})
    reply = desk.answer(seen | {"action": "tick", "form": {"item": "full"}})
    desk.close()
    assert "graded again" in reply["said"] and grade.table("grades.csv")[0]["score"] == "4"


def test_the_rubric_and_the_model_answer_are_not_posted(own):
    book = json.dumps(own(by_hand=True).done("ab101", _3a=WORDS))
    sealed = zlib.decompress(base64.b64decode(re.search(r"[\w+/=]{200,}", book)[0])).decode()
    assert "Explain why" in sealed and "TELLTALE" not in sealed + book


@pytest.mark.parametrize(
    ("action", "form", "after"),
    [
        ("tick", {"item": "none"}, (5, ["ab101"])),
        ("add", {"text": "Upside down", "points": "0.5"}, (6, ["ab101"])),
        ("tick", {"item": "full"}, (6, [])),
    ],
)
def test_a_tick_on_an_answer_that_a_mended_key_makes_right(own, grade, press, action, form, after):
    posted = own(change=lambda posted: posted.edit("y / (1 - y)", "y / (1 + y)"))
    assert grade({"a.ipynb": posted.done("ab101")}) == [("ab101", 5, "ok")]
    press("ab101", action, "2a", **form)
    posted.edit("y / (1 + y)", "y / (1 - y)")
    assert (grade(None)[0][1], grade.held) == after
    if grade.held:
        assert "in place of 0, which is now 1" in grade.rows[0]["notes"]
        assert press("ab101", "tick", "2a", item="full") == [("ab101", 6, False)]


def test_a_ticked_item_that_is_reworded_in_the_problem_file_loses_nobody_marks(own, grade, press):
    posted = own(by_hand=True)
    grade({"a.ipynb": posted.done("ab101", _3a=WORDS)})
    press("ab101", "tick", "3a", item="author TELLTALE: drag holds the liquid up")
    assert press("ab101", "add", "3a", text="Neat", points="1") == [("ab101", 8, False)]
    posted.edit("drag holds the liquid up", "drag holds it up")
    stopped = grade.run(None)
    assert stopped.exit_code and "“TELLTALE: drag holds the liquid up” has gone" in stopped.output
    assert grade(None, "--accept-changes") == [("ab101", 7, "stale correction")]
    assert grade(None) and grade.held == ["ab101"]
    marks = press("ab101", "tick", "3a", item="author TELLTALE: drag holds it up")
    assert marks == [("ab101", 8, False)]


@pytest.mark.parametrize(
    ("again", "day", "held"),
    [({}, 5, True), ({"_3a": '"No idea."'}, 6, True), ({"_3a": WORDS}, 6, False)],
)
def test_a_resubmission_never_costs_a_written_answer_unseen(own, grade, press, again, day, held):
    posted = own('due="2020-01-05", late_penalty=10', by_hand=True)
    first = posted.done("ab101", _3a=WORDS, _2b='"fraction"')
    grade({"a.ipynb": first}, "--received", "2020-01-05 09:00")
    grade({"a.ipynb": posted.done("ab101", **again)}, "--received", f"2020-01-0{day} 10:00")
    assert "(5 marks before hand marking)" in grade.rows[0]["notes"]
    assert press("ab101", "tick", "3a", item="none")[0][2] == held


def test_a_plot_that_is_recovered_by_running_again_is_shown_to_the_marker(own, grade):
    plot = '__import__("matplotlib.pyplot").pyplot.plot([1, 2])[0]'
    grade({"a.ipynb": own(by_hand=True).typed("ab101", _3a=plot)}, "--execute", "--no-sandbox-ok")
    desk = Desk(grade.out)
    page = desk.answer({"place": "part=3a"})["html"]
    desk.close()
    assert page.count('src="data:image/png;base64,iVBOR') == 1


def test_a_typed_total_does_not_hide_an_item_that_is_edited_afterwards(own, grade, press):
    grade({"a.ipynb": own(by_hand=True).done("ab101", _3a=WORDS)})
    item = "author TELLTALE: drag holds the liquid up"
    press("ab101", "tick", "3a", item=item)
    assert press("ab101", "marks", **{"marks ": "6"}) == [("ab101", 6, False)]
    assert press("ab101", "edit", "3a", item=item, text="Drag", points="2") == [("ab101", 6, True)]
    assert press("ab101", "marks", **{"marks ": ""}) == [("ab101", 8, False)]


def test_a_late_answer_that_missed_its_groups_marks_is_held(course, grade, press):
    slips = {f"{n}.ipynb": course.done(f"ab10{n}", **made_up.RADIUS_SLIP) for n in (1, 2, 3, 4)}
    grade({name: slips[name] for name in ("1.ipynb", "2.ipynb")})
    assert press("ab101", "marks", "1a", marks="1") == [("ab101", 5, False), ("ab102", 5, False)]
    assert grade(slips | {"5.ipynb": course.done("ab105")})[2] == ("ab103", 4, "missed its group")
    assert grade.held == ["ab103", "ab104"] and "were given 1" in grade.rows[2]["notes"]
    marks = press("ab103", "marks", "1a", marks="1")
    assert [row[1:] for row in marks] == [(5, False)] * 4 + [(6, False)]


def test_marking_takes_in_new_corrections_and_a_term_does_not_pass_over_them(course, grade, press):
    grade({"a.ipynb": course.done("ab101")})
    grade.correct("ab101,penalty,2")
    totalling = ("term", grade.out, "--out", grade.out.with_name("term"))
    assert "corrections.csv has changed" in course.command(*totalling).output
    assert press("ab101", "comment", text="Good") == [("ab101", 4, False)]
    assert course.command(*totalling).exit_code == 0


def rewrite(grade, *lines):
    (grade.out / "corrections.csv").write_text("student,part,marks,comment\n", encoding="utf-8")
    grade.correct(*lines)


def test_a_line_whose_comment_is_edited_is_the_same_decision(course, grade, press):
    grade({"a.ipynb": course.done("ab101", **made_up.RADIUS_SLIP)})
    rewrite(grade, "ab101,1a,0.5,Rihgt", "ab101,penalty,0.25,Untdiy")
    assert grade(None)[0][1] == 4.25 and press("ab101", "marks", "1a", marks="1.5")[0][1] == 5.25
    rewrite(grade, "ab101,1a,0.5,Sound method", "ab101,penalty,0.25,Untidy")
    assert grade(None) == [("ab101", 5.25, "ok")]
    page = grade.page("feedback/ab101.html")
    assert "Sound method" in page and "Untidy" in page and not re.search("Rihgt|Untdiy", page)
    grade({"a.ipynb": course.done("ab101")})
    assert press("ab101", "settled") == [("ab101", 5.75, False)]
    rewrite(grade, "ab101,1a,0.5,", "ab101,penalty,0.25,Untidy")
    assert grade(None)[0][1] == 5.75 and not grade.held


def test_a_line_that_is_only_spelt_another_way_is_the_same_decision(course, grade, press):
    roster = "Student ID,Username\nab101,one\n"
    grade({"a.ipynb": course.done("ab101", **made_up.RADIUS_SLIP)}, roster=roster)
    rewrite(grade, "ab101,1a,0.5,")
    assert grade(None)[0][1] == 4.5 and press("ab101", "marks", "1a", marks="1.5")[0][1] == 5.5
    rewrite(grade, "one,1A,.50,")
    assert grade(None) == [("ab101", 5.5, "ok")]


def test_an_edited_line_does_not_slide_to_the_problem_that_now_has_its_label(own, grade):
    posted = own()
    grade({"a.ipynb": posted.done("ab101", _2b='"fraction"')})
    rewrite(grade, "ab101,2b,0.5,")
    assert grade(None)[0][1] == 5.5
    posted.edit("[tower, ratios]", "[ratios, tower]")
    posted.edit('\\"1\\": 4', '\\"2\\": 4', posted.solution)
    assert grade(None, "--accept-changes")[0][1] == 5.5
    rewrite(grade, "ab101,2b,0.5,Nearly")
    assert grade(None)[0][1] == 5.5 and grade.rows[0]["comment"] == "1b: Nearly"
    rewrite(grade, "ab101,2b,0.75,Nearly")
    assert "2b was what is now 1b" in grade.run(None).output
    rewrite(grade, "everyone,2b,0.5,Nearly")
    assert "2b was what is now 1b" in grade.run(None).output
    rewrite(grade, "ab101,1b,0.75,Nearly")
    assert grade(None)[0][1] == 5.75
