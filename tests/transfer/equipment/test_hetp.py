import numpy as np
import pytest
from pytest import approx

import mtlab as mt
from mtlab import Q


@pytest.mark.parametrize(
    ("rule", "given", "feet"),
    [
        ("random", {"size": Q([25.4, 38.1], "mm")}, [1.5, 2.25]),
        ("vacuum", {"size": Q("2 in")}, 3.5),
        ("structured", {"specific_area": Q("250 m^2/m^3")}, 100 / 76.2 + 0.333),
        ("Small-tower", {"diameter": Q([6, 18, 24], "in")}, [1, 1.5, 2]),
    ],
)
def test_rules_with_one_value(rule, given, feet):
    estimate = mt.kister_hetp(rule, **given)
    for value in (estimate.hetp, estimate.low, estimate.high):
        assert value.m_as("ft") == approx(feet, abs=5e-4)


def test_the_viscous_rule_is_a_range():
    estimate = mt.kister_hetp("viscous")
    assert (estimate.low.m_as("ft"), estimate.high.m_as("ft")) == approx((5, 6))
    assert "1.524 m" in repr(estimate) and "1.829 m" in repr(estimate)
    with pytest.raises(ValueError, match="a range"):
        _ = estimate.hetp


def test_the_high_pressure_rule_is_a_bound():
    estimate = mt.kister_hetp("high pressure", specific_area=Q("100 ft^2/ft^3"))
    assert estimate.low.m_as("ft") == approx(1.333, abs=5e-4)
    assert np.isposinf(estimate.high.magnitude) and "more than" in repr(estimate)
    with pytest.raises(ValueError, match="lower bound"):
        _ = estimate.hetp


def test_a_large_tower_is_outside_the_small_tower_rule():
    with pytest.warns(mt.RangeWarning, match="diameter"):
        mt.kister_hetp("small tower", diameter=Q("1 m"))


@pytest.mark.parametrize(
    ("rule", "given", "message"),
    [
        ("vacum", {}, "'vacuum'"),
        ("random", {}, "size is missing"),
        ("random", {"size": 1}, "size needs a unit"),
        ("random", {"size": Q("-1 in")}, "greater than zero"),
        ("structured", {"size": Q("1 in")}, "It takes specific_area="),
        ("structured", {"specific_area": Q("1 m^2")}, "per unit of volume"),
        ("viscous", {"diameter": Q("1 ft")}, "does not use diameter="),
    ],
)
def test_bad_input(rule, given, message):
    with pytest.raises(ValueError, match=message):
        mt.kister_hetp(rule, **given)
