import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import mtlab as mt
from mtlab import Q

OXIDE = {"H_G": 1.0, "H_L": 1.7, "m": 0.85, "gas": 2500, "liquid": 3500}


@pytest.mark.parametrize("A", [0.3, 0.9, 1.0, 1.4, 50.0])
def test_hetp_is_the_height_across_one_stage(A):
    # With clean liquid and m = 1, a stage whose streams both leave at 1 takes in gas at 1 + A.
    units = quad(lambda y: 1 / (y - (y - 1) / A), 1, 1 + A)[0]
    assert mt.hetp_from_htu(0.6, A) == approx(0.6 * units)
    assert mt.htu_from_hetp(0.6 * units, A) == approx(0.6)


def test_hetp_is_smooth_through_a_factor_of_one():
    step = np.array([-1e-7, -1e-12, -2e-16, 0, 2e-16, 1e-12, 1e-7])
    assert mt.hetp_from_htu(1, 1 + step) == approx(1 + step / 2, rel=1e-14, abs=0)
    assert mt.htu_from_hetp(1, 1 + step) == approx(1 - step / 2, rel=1e-14, abs=0)


def test_both_sides_give_one_hetp():
    A = 3500 / (0.85 * 2500)
    assert mt.hetp_from_htu(mt.H_OL(**OXIDE), 1 / A) == approx(mt.hetp_from_htu(1 + 1.7 / A, A))


def test_heights_keep_the_first_unit_and_broadcast():
    flows = {"gas": Q("1 kmol/s"), "liquid": Q([3600, 7200], "kmol/h")}
    height = mt.H_OG(H_G=Q("1 ft"), H_L=Q("0.3048 m"), m=np.array([[1], [2]]), **flows)
    assert height.magnitude == approx(np.array([[2, 1.5], [3, 2]]))
    assert mt.hetp_from_htu(Q("2 ft"), 1).magnitude == approx(2)
    assert mt.htu_from_hetp(Q([50, 60], "cm"), 1).magnitude == approx([50, 60])


def test_with_no_back_pressure_only_the_gas_film_counts():
    assert mt.H_OG(**{**OXIDE, "m": 0}) == 1.0


def test_inert_factors_give_the_height_that_the_flux_does():
    """A made-up point on y* = 2x², with the coefficients that put the interface there."""
    x, x_i, x_star, flux, G, L = 0.1, 0.3, 0.5, 0.7, 3.0, 11.0
    y_star, y_i, y = (2 * value**2 for value in (x, x_i, x_star))

    def height(flow, high, low):
        return flow * math.log((1 - low) / (1 - high)) / flux

    def inert(high, low):
        return (high - low) / math.log((1 - low) / (1 - high))

    films = {"H_G": height(G, y, y_i), "H_L": height(L, x_i, x), "gas": G, "liquid": L}
    films |= {"y_BM": inert(y, y_i), "x_BM": inert(x_i, x)}
    on_gas = mt.H_OG(m=(y_i - y_star) / (x_i - x), y_BM_star=inert(y, y_star), **films)
    on_liquid = mt.H_OL(m=(y - y_i) / (x_star - x_i), x_BM_star=inert(x_star, x), **films)
    assert (on_gas, on_liquid) == approx((height(G, y, y_star), height(L, x_star, x)))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"H_G": -1}, "H_G cannot be negative"),
        ({"liquid": 0}, "liquid must be greater than zero"),
        ({"m": -1}, "m cannot be negative"),
        ({"H_G": Q("1 ft")}, "H_G has a unit but H_L has none"),
        ({"H_G": Q("1 kg")}, "H_G must be a length"),
        ({"y_BM": 0.9}, "give x_BM= and y_BM_star= too"),
        ({"y_BM": 90, "x_BM": 1, "y_BM_star": 1}, "write 0.9"),
        ({"y_BM": 1, "x_BM": 1, "y_BM_star": 0}, "y_BM_star must lie between"),
        ({"m": [1, 2], "gas": [1, 2, 3]}, "cannot be paired up"),
    ],
)
def test_bad_input_to_the_overall_height(change, words):
    with pytest.raises(ValueError, match=words):
        mt.H_OG(**{**OXIDE, **change})


def test_the_liquid_side_needs_a_slope():
    with pytest.raises(ValueError, match="m must be greater than zero"):
        mt.H_OL(**{**OXIDE, "m": 0})


@pytest.mark.parametrize("convert", [mt.hetp_from_htu, mt.htu_from_hetp])
@pytest.mark.parametrize(
    ("height", "factor", "words"),
    [
        (1, 0, "factor must be greater than zero"),
        (1, math.inf, "factor is infinite"),
        (-1, 2, "must be greater than zero"),
        (1, Q("2 ft"), "factor is a pure number"),
        ([1, 2], [1, 2, 3], "cannot be paired up"),
    ],
)
def test_bad_input_to_the_conversions(convert, height, factor, words):
    with pytest.raises(ValueError, match=words):
        convert(height, factor)
