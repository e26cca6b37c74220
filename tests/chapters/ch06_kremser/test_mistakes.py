"""What a student is told in set 6."""

import pytest

import mtlab as mt
from mtlab.homework.kinds import Status

SET = "06_kremser"


@pytest.mark.parametrize(
    ("part", "answer", "named"),
    [
        ("3c", 4, "rounded up"),
        ("5b", 3.024, "multiple taken as A"),  # A = 1.65, which is L over its minimum
        ("5c", "7.005 kmol/h", "limit of endless stages"),  # the share absorbed taken as A
    ],
)
def test_a_likely_mistake_is_named(part, answer, named):
    assert mt.homework(SET, student="s4417").answer(part, answer).mistake == named


def test_the_design_equation_can_be_typed_though_it_reads_0_over_0_at_a_factor_of_1():
    typed = "ln((factor - f)/(1 - f))/ln(factor) - 1"
    assert mt.homework(SET, student="s4417").answer("3b", typed).status == Status.RIGHT


def test_a_factor_of_exactly_1_follows_through():
    hw = mt.homework(SET, student="s4417")
    hw.answer("3a", 1)
    f = hw.problem(3).removal
    assert hw.answer("3c", f / (1 - f)).status == Status.FOLLOW_THROUGH
