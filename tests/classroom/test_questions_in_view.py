"""What a posted notebook shows before it is run, and what the grader makes of those cells."""

import json

import made_up_class as made_up
import pytest
from made_up_class import cell

import mtlab as mt
from mtlab.homework import Problem, exercise, records
from mtlab.homework.assignment import Assignment

FUNCTION = """
@ratios.function("Give $y$ for any $Y$.", {"Y": (0.2, 2.0), "lambda": (1.0, 2.0)})
def back(Y):
    return Y / (1 + Y)

PROBLEMS ="""
LONG = " ".join(f"Consider the item numbered {n} with some care." for n in range(30))


def sources(book):
    return list(map(exercise.source_of, book["cells"]))


def stored(book):
    outputs = (o["data"] for c in book["cells"] for o in c.get("outputs", []))
    return "".join(records.joined(data.get("text/markdown")) for data in outputs)


def test_practice_numbers_stand_only_in_outputs_and_go_with_the_run(course):
    practice = mt.homework(course.solution.with_name("week3.py"), term="spring").problem(1)
    numbers = f"is {practice.D.magnitude:g} m, and the height is {practice.Z.magnitude:g} m"
    assert "Practice numbers, not yours" in stored(course.released)
    assert numbers in stored(course.released) and numbers not in "".join(sources(course.released))
    assert not list(records.in_notebook(course.released))
    assert "Practice" not in stored(course.done("s1"))


def test_each_part_has_one_cell_below_its_question(course):
    for label, words in {"1b": "Find the volume.", "2b": '`"fraction"`, `"ratio"`'}.items():
        above = sources(course.released)[made_up.answer_cell(course.released, label)[1] - 1]
        assert above.startswith(f"**{label}.** ") and words in above


def test_an_untouched_notebook_earns_no_flag_but_for_its_outputs(course, grade):
    quoted = made_up.filled(course.released, "s2", {"1a": '"..."', "1b": '""'})
    files = {"a.ipynb": made_up.filled(course.released, "s1", {}), "b.ipynb": made_up.run(quoted)}
    assert grade(files) == [("s1", 0, "no outputs"), ("s2", 0, "ok")]


def test_a_stub_is_no_answer_and_no_working_until_it_is_touched(own, grade):
    def change(posted):
        posted.edit("PROBLEMS =", FUNCTION)
        posted.add_cells(cell('hw.answer("2c", TELLTALE)'))

    posted = own(change=change)
    stub = exercise.source_of(made_up.answer_cell(posted.released, "2c")[0])
    assert "def function_2c(Y, lambda_):\n    return ...\n" in stub and "a formula" in stub

    def finished(student, **answers):
        book = posted.typed(student, **answers)
        entry = made_up.answer_cell(book, "2c")[0]
        entry["source"] = entry["source"].replace("return ...", "return Y / (1 + Y)")
        return made_up.run(book)

    untouched = posted.done("s1")
    assert "**2c** **○ Not answered yet" in stored(untouched)
    books = [untouched, finished("s2"), finished("s3", _2c="function_2c")]
    books.append(posted.done("s4", _2c='"Y/(1 + Y)"'))
    assert grade({f"{n}.ipynb": book for n, book in enumerate(books)}) == [
        ("s1", 6, "ok"),
        ("s2", 6, "answers not entered"),
        ("s3", 7, "ok"),
        ("s4", 7, "ok"),
    ]


def test_working_above_the_question_still_counts_for_it(course, grade):
    book = course.typed("s1", _1b="...")
    book["cells"].insert(made_up.answer_cell(book, "1b")[1] - 1, cell("volume = p1.Z * p1.D**2"))
    assert grade({"a.ipynb": made_up.run(book)}) == [("s1", 4, "answers not entered")]


def test_a_question_reworded_since_is_nobodys_work_but_words_typed_in_it_are(own, grade):
    posted = own(by_hand=True, change=lambda p: p.edit("and sketch the pressure drop.", LONG))
    books = [posted.done(f"s{n}") for n in range(4)]
    for book, old in zip(books[2:], ("<!--", "-->"), strict=True):
        question = book["cells"][made_up.answer_cell(book, "3a")[1] - 1]
        new = f"The gas drags.\n{old}" if old == "<!--" else f"{old}\nThe gas drags."
        question["source"] = question["source"].replace(old, new)
    posted.edit(LONG, "briefly.")
    rows = grade({f"{n}.ipynb": book for n, book in enumerate(books)})
    assert [row[2] for row in rows[:2]] == ["ok", "ok"] and grade.held == ["s2", "s3"]


def blank_of(*cells, question="What is the flow?"):
    problem = Problem("test_flow", "Flow")
    problem.numbers(lambda draw: {"m": draw.between(101, 199, 1)})

    @problem.number(question)
    def first():
        return 1

    @problem.number("And the next?")
    def second():
        return 2

    return exercise.blank(made_up.notebook(list(cells)), Assignment("test", [problem]))


@pytest.mark.parametrize(
    ("text", "is_question"),
    [
        ("**1a.** How much flows?", True),
        ("### Part (a)\nHow much flows?", True),
        ("Question 1a: how much?", True),
        ("a) How much flows?", True),
        ("Now: what is the *flow*?", True),
        ("## 1. A flow", False),
        ("## 1. a flow of air", False),
        ("A table of data may help.", False),
        ('Answer as in `hw.answer("1a", "2 m")`.', False),
    ],
)
def test_a_lecturers_own_question_is_not_doubled(text, is_question):
    book = blank_of(cell(text, "markdown"), cell('hw.answer("1a", 1)\nhw.answer("1b", 1)'))
    assert ["<!-- question" in source for source in sources(book)] == [
        False,
        *[True] * (not is_question),
        *(False, True, False),
    ]


def test_a_part_answered_twice_gets_one_cell_and_a_question_holds_no_ones_number():
    answers = (cell('hw.answer("1a", 1)'), cell('hw.answer("1 (A)", 2)'))
    book = blank_of(*answers, question="With [[m]], or $m = [[m]]$?")
    assert json.dumps(sources(book)).count("hw.answer") == 1
    gap = "‹see the problem above›"
    assert rf"With {gap}, or $m = \text{{{gap}}}$?" in sources(book)[0]
