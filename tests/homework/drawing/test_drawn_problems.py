"""A drawn part among others: follow-through, vetting, release, and the chapters' own."""

import json
from dataclasses import replace

import numpy as np
import pytest

import mtlab as mt
from mtlab.homework import Problem, sealed, sets
from mtlab.homework.assignment import Assignment
from mtlab.homework.drawing.construction import parsed
from mtlab.homework.drawing.kind import paper_for
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.soundness import faults
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant

problem = Problem("drawn_test", "Drawn", "The gas enters at [[y_in]], and $b$ = [[b]].")
problem.numbers(lambda draw: {"y_in": 9, "b": draw.between(0, 0.01, 0.001) if draw.variant else 0})


def sheet(b, y_in):
    return Paper.of(lambda x: 0.5 * x / (1 + b * x), marks={"y_in": (None, y_in)})


@problem.number("What leaves?")
def x_out(y_in):
    return (y_in - 1) / 0.8


@problem.drawing("Draw the line, and step off the stages.", sheet)
def staircase(b, y_in, x_out):
    return sheet(b, y_in).operating_line((0, 1), (x_out, y_in)).stages((0, 1))


@problem.number("How many?", whole=True)
def count(staircase):
    return staircase.whole_stages


FIRST = Variant(problem, 0)
RIGHT = "line (0,1) (10,9); steps (0,1) (2,1) (2,2.6) (5.2,2.6) (5.2,5.16) (10.32,5.16)"
STEEPER = "line (0,1) (5,9); steps (0,1) (2,1) (2,4.2) (8.4,4.2)"


def statuses(leaving, drawn, stages):
    answers = {"x_out": leaving, "staircase": parsed(drawn), "count": stages}
    readings = {name: Reading(value) for name, value in answers.items()}
    return [judge(FIRST, part, readings).status for part in problem.parts]


def test_follow_through_into_a_drawing_and_out_of_it():
    assert statuses(10, RIGHT, 3) == [Status.RIGHT] * 3
    assert statuses(5, STEEPER, 2)[1:] == [Status.FOLLOW_THROUGH] * 2
    assert statuses(10, STEEPER, 2)[1:] == [Status.KNOWN_MISTAKE, Status.FOLLOW_THROUGH]
    assert statuses(10, "line (0,1) (10,9)", 2)[2] == Status.WRONG


def test_an_unfinished_drawing_deserves_no_follow_through():
    kind, key = staircase.kind, FIRST.key(staircase)
    assert kind.can_carry(parsed(STEEPER), key)
    assert not kind.can_carry(parsed("line (0,1) (10,9); steps (0,1) (2,1)"), key)


PLAIN = Paper.of(0.5, x=(0, 20), y=(0, 10))
CURVED = Paper.of(lambda x: x / (1 + 0.05 * x), x=(0, 12), y=(0, 8))


@pytest.mark.parametrize(
    ("task", "says"),
    [
        (PLAIN.operating_line((0, 1), (30, 9)), "off the paper"),
        (PLAIN.operating_line((0, 1), (1, 2)), "too short"),
        (PLAIN.operating_line((0, 0.1), (10, 9)).stages(), "too fine"),
        (PLAIN.operating_line((0, 1), (19, 9)).stages(), "steps pinch"),
        (PLAIN.operating_line((0, 1), (10, 9)).stages((10, 9), murphree=0.98), "efficiency passes"),
        (PLAIN.tie_lines(-0.01, [(0, 10.5)]), "leaves the paper"),
        (PLAIN.tie_lines(-1.02, [(2, 7)]), 'upside down" passes'),
        (PLAIN.tie_lines(-50, [(2, 7)]), "vertical' passes"),
        (CURVED.limiting_line((0, 1), y=5.6), "misses the tangent passes"),
        (CURVED.limiting_line((0, 1), y=7.4), ""),
    ],
)
def test_an_unfair_drawing_is_found(task, says):
    own = Problem("drawn_unfair", "Unfair")
    part = own.drawing("Draw.", lambda: task.paper)(lambda: task)
    found = " ".join(what for what, _ in faults(Variant(own, 0), part))
    assert says in found and bool(says) == bool(found)


def test_the_key_must_use_the_students_paper():
    own = Problem("drawn_two_papers", "Two papers")
    part = own.drawing("Draw.", lambda: CURVED)(lambda: PLAIN.operating_line((0, 1), (10, 9)))
    assert "another paper" in next(faults(Variant(own, 0), part))[0]


@pytest.fixture(scope="module")
def line():
    return sealed.seal(Assignment("own", [problem]))


class TestRelease:
    def test_each_variant_has_its_paper_and_no_key(self, line):
        (posted,) = sealed.unseal(sealed.without_keys(line), {}).problems
        assert not posted.has_key and len(line) < 5000
        for number in range(0, 200, 23):
            got, made = (paper_for(Variant(p, number), p.parts[1]) for p in (posted, problem))
            assert replace(got, curve=()) == replace(made, curve=())
            xs, ys = np.transpose(made.curve)
            assert np.interp(xs, *np.transpose(got.curve)) == pytest.approx(ys, abs=0.01)
        assert "10.0" not in json.dumps(sealed._unpacked(line)).replace('"high": 10.0', "")

    def test_a_student_can_answer(self, line):
        hw = mt.homework("own.py", student="s1", problems=line)
        assert hw.answer("1b", RIGHT).status == Status.SAVED
        assert hw.answer("1b", "line (0, 1)").status == Status.MALFORMED

    def test_format_3_only_when_it_is_needed(self, line, monkeypatch):
        def version(problems, **settings):
            return sealed._unpacked(sealed.seal(Assignment("a", problems, **settings)))["format"]

        first = sets.bundled("06_kremser")
        assert version(first) == 1 and version(first, edition=2) == 3
        monkeypatch.setattr(sets, "bundled", lambda chapter, edition=1: first[1:])
        assert version(first[1:]) == 1 and version(first) == 3
        monkeypatch.setattr(sealed, "FORMAT", 2)
        with pytest.raises(ValueError, match="Update yours"):
            sealed.unseal(line, {})


@pytest.mark.parametrize(
    ("chapter", "number", "right", "wrong", "name"),
    [
        (
            *("03_two_film_theory", 3, "tie (0.01, 0.05) (0.02, 0.03)"),
            *("tie (0.01, 0.05) (0.0275, 0.041)", "tie line's slope upside down"),
        ),
        (
            *("04_operating_lines", 4, "line (0, 0.002) (0.0225, 0.02)"),
            *("line (0, 0.002) (0.0144, 0.02)", "slope upside down"),
        ),
        (
            *("04_operating_lines", 5, "line (0, 0.002) (0.39, 0.04)"),
            *("line (0, 0.002) (0.444, 0.04)", "missed tangent"),
        ),
        (
            *("05_equilibrium_stages", 3),
            "steps (0, .002) (.0035, .002) (.0035, .0048) (.0085, .0048) (.0085, .0088) "
            "(.0155, .0088) (.0155, .0144) (.0255, .0144)",
            *("steps (0.0225, 0.02) (0.0225, 0.0127)", "steps from the other end"),
        ),
        (
            *("07_packed_height", 3),
            "tie (0, .006) (.0019, .0023); tie (.004, .014) (.0069, .0083); "
            "tie (.008, .022) (.0119, .0143)",
            *("tie (0.004, 0.014) (0.004, 0.0048)", "tie line vertical"),
        ),
    ],
)
def test_a_chapters_construction_as_its_answer_gives_it(chapter, number, right, wrong, name):
    assert mt.quick_check(chapter, number, right).status == Status.RIGHT
    assert mt.quick_check(chapter, number, wrong).mistake == name
