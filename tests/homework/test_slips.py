"""Slips that are found from a key alone. Each wrong answer here is worked by hand."""

import math
import random

import pytest

from mtlab import Q
from mtlab.homework import Problem
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant, variant_for

p = Problem(
    "slips",
    "A scrubber",
    "[[gas]] of gas goes from $y_1$ = [[y_in]] to $y_2$ = [[y_out]] in a tower [[diameter]] wide, "
    "with $K_ya$ = [[K_ya]], at [[T]].",
)


@p.numbers
def _(draw):
    more = draw.variant / 1000
    return {
        "gas": Q(137 + draw.variant, "kmol/h"),
        "y_in": 0.083 + more / 10,
        "y_out": 0.0047 + more / 100,
        "diameter": Q(0.73 + more, "m"),
        "K_ya": Q(0.061 + more / 7, "kmol/m^3/s"),
        "T": Q(311 + draw.variant, "K"),
    }


@p.number("How tall?", "m")
def height(gas, y_in, y_out, diameter, K_ya):
    area = math.pi * diameter**2 / 4
    unit = gas * (1 - y_in) / (K_ya * area)
    return unit * math.log(y_in / y_out)


@p.number("What is the gas's volume flow at 1 atm?", "m^3/h")
def volume(gas, T):
    return gas * Q(0.082057, "m^3/kmol/K") * T


@p.expression("Kremser?", {"A": (1.1, 2.0), "N": (2.0, 8.0)})
def share(A, N):
    return (A ** (N + 1) - A) / (A ** (N + 1) - 1)


AREA = math.pi * 0.73**2 / 4
UNIT = 137 / 3600 * 0.917 / (0.061 * AREA)
UNITS = math.log(0.083 / 0.0047)


def verdict(part, value, figures=4, problem=p):
    rounded = value if isinstance(value, list) else float(f"{value:.{figures}g}")
    return judge(Variant(problem, 0), part, {part.name: Reading(rounded)})


@pytest.mark.parametrize(
    ("part", "value", "words"),
    [
        (height, UNIT * UNITS * 3600, "hours and seconds"),
        (height, UNIT * UNITS / 0.3048, "feet and metres"),
        (height, -UNIT * UNITS, "sign"),
        (height, 1 / (UNIT * UNITS), "one over"),
        (height, UNIT * math.log10(0.083 / 0.0047), r"\log_{10}"),
        (height, UNIT * UNITS / 0.917, r"(1 − \ldots)$ with $y_1$ = [[y_in]]"),
        (height, UNIT * UNITS * 0.061, "$K_ya$ = [[K_ya]] is left out"),
        (height, UNIT * UNITS * 0.73, "power or a root with the [[diameter]]"),
        (height, -UNIT * UNITS / 0.917 * (1 - 0.0047), "change places"),
        (volume, 137 * 0.082057 * 37.85, "°C where kelvin"),
    ],
)
def test_a_slip_is_named_though_no_author_foresaw_it(part, value, words):
    found = verdict(part, value)
    assert not found.earns_marks
    assert found.status == Status.KNOWN_MISTAKE and words in found.message


def test_an_intermediate_handed_in():
    assert verdict(height, UNIT).status == Status.KNOWN_MISTAKE


def test_a_formulas_slip():
    points = Variant(p, 0).points(share)
    values = [(q["A"] ** q["N"] - q["A"]) / (q["A"] ** q["N"] - 1) for q in points]
    assert "$N + 1$" in verdict(share, values).message


def test_the_practice_numbers_are_recognised():
    practice = variant_for(p, "your ID here")
    assert verdict(height, practice.key(height)).mistake == "the practice numbers"


def test_a_number_with_no_cause_is_seldom_given_one():
    chance = random.Random(7)
    values = [UNIT * UNITS * math.exp(chance.uniform(-2, 2)) for _ in range(150)]
    assert sum(bool(verdict(height, value).mistake) for value in values) <= 7


def test_two_slips_that_meet_by_chance_are_not_told_apart():
    problem = Problem("by_chance", "", "$a$ = [[a]], $b$ = [[b]], $c$ = [[c]]")
    problem.numbers(lambda draw: {"a": 3.7, "b": 3.7 + draw.variant, "c": 11.3})

    @problem.number("?")
    def product(a, b, c):
        return a * b * c

    assert verdict(product, 3.7 * 11.3, problem=problem).status == Status.WRONG
    assert verdict(product, 3.7 * 3.7, problem=problem).mistake == "c left out"


def test_two_foreseen_mistakes_with_one_answer_are_both_told():
    problem = Problem("both", "", "")
    trays = problem.number("?", whole=True)(lambda: 9)
    trays.mistake("rounded down", "Round up.")(lambda: 8)
    trays.mistake("one short", "Count again.")(lambda: 8)
    found = verdict(trays, 8, problem=problem)
    assert "Round up." in found.message and "Count again." in found.message


def test_a_key_that_loops_for_ever_on_a_spoilt_number_is_given_up():
    problem = Problem("looping", "", "$f$ = [[f]]")
    problem.numbers(lambda draw: {"f": 0.5})

    @problem.number("?")
    def halvings(f):
        left, count = 1.0, 0
        while left > 0.01:
            left, count = left * f, count + 1
        return count + 0.5

    assert verdict(halvings, 31.77, problem=problem).status == Status.WRONG


def test_a_key_without_source_still_has_slips():
    problem, names = Problem("typed_in", "", "$a$ = [[a]], $b$ = [[b]]"), {}
    problem.numbers(lambda draw: {"a": 3.7 + draw.variant, "b": 5.9})
    exec("def key(a, b): return a * (b + 2)", names)
    assert verdict(problem.number("?")(names["key"]), 7.9, problem=problem).mistake == "a left out"


def test_a_quick_diagnosis_finds_the_likelier_slips_alone():
    def quickly(value):
        return judge(Variant(p, 0), height, {"height": Reading(value)}, thorough=False)

    assert "hours and seconds" in quickly(UNIT * UNITS * 3600).message
    assert quickly(UNIT * UNITS * 0.061).status == Status.WRONG
