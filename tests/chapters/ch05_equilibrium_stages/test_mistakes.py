"""What a student is told in set 5, for mistakes that are worked here from the givens."""

import math

import pytest
from by_hand import variants

import mtlab as mt
from mtlab.chapters.ch05_equilibrium_stages.problems import to_trays
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status

SET = "05_equilibrium_stages"


@pytest.mark.parametrize(
    ("part", "answer", "named"),
    [
        ("3b", 14, "E_MV for E_o"),  # the stages over one tray's efficiency
        ("4b", 0.0785, "gas left as a fraction"),  # y_1 in the balance, in place of Y_1
        ("6b", 5, "last stage counted whole"),
        ("6d", 12.74, "stages rounded first"),
    ],
)
def test_a_likely_mistake_is_named(part, answer, named):
    assert mt.homework(SET, student="s4417").answer(part, answer).mistake == named


def test_dividing_by_the_murphree_efficiency_is_never_put_down_to_another_slip_alone():
    for variant, p in variants(to_trays.problem):
        answer = Reading(math.ceil(p.stages / p.murphree))
        verdict = judge(variant, variant.parts["trays"], {"trays": answer})
        assert verdict.status == Status.RIGHT or "E_MV for E_o" in verdict.mistake


def test_an_efficiency_above_1_carries_no_marks():
    hw = mt.homework(SET, student="s4417")
    hw.answer("3a", 2)
    assert not hw.answer("3b", math.ceil(hw.problem(3).stages / 2)).earns_marks


def test_steam_that_misses_the_tangent_is_named_and_follows_from_the_drawing():
    hw = mt.homework(SET, student="s4417", edition=2)
    p = hw.problem(6)
    Y_top = mt.mole_ratio(p.m * mt.mole_fraction(p.X_in))
    steam = p.oil / p.molar_mass * (p.X_in - p.X_out) / Y_top * mt.Q("18.015 lb/lbmol")
    assert hw.answer("6b", steam).mistake == "end pinch for tangent"
    assert not hw.answer("6a", f"line ({p.X_out}, 0) ({p.X_in}, {Y_top})").earns_marks
    assert hw.answer("6b", steam).status == Status.FOLLOW_THROUGH
