import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_bvp

import mtlab as mt
from mtlab import Q


def exact_film(Ha, supply):
    """β from both diffusion equations; `supply` is D_B c_B / (ν D_A c_Ai)."""

    def slopes(_, state):
        a, da, b, db = state
        return np.array([da, Ha**2 * a * b, db, Ha**2 * a * b / supply])

    def ends(interface, bulk):
        return np.array([interface[0] - 1, interface[3], bulk[0], bulk[2] - 1])

    depth = np.linspace(0, 1, 400)
    start = np.array([(1 - depth) ** 4, 0 * depth, depth**0.5, 0 * depth])
    solution = solve_bvp(slopes, ends, depth, start, tol=1e-6, max_nodes=50_000)
    assert solution.success
    return -solution.y[1, 0]


@pytest.mark.parametrize("Ha", [0.1, 1, 3, 20])
def test_first_order_is_the_exact_film(Ha):
    assert mt.enhancement(Ha) == approx(exact_film(Ha, np.inf), rel=1e-6)


@pytest.mark.parametrize("Ha", [0.5, 2, 4, 8, 20, 50])
@pytest.mark.parametrize("supply", [1, 2, 4, 10, 50])
def test_second_order_is_near_the_exact_film(Ha, supply):
    assert mt.enhancement(Ha, limit=1 + supply) == approx(exact_film(Ha, supply), rel=0.03)


def test_limit_is_the_film_with_a_very_fast_reaction():
    limit = mt.enhancement_limit(
        c_Ai=Q("0.1 mol/L"), c_B=Q("400 mol/m^3"), D_A=Q("2e-5 cm^2/s"), D_B=Q("3e-9 m^2/s"),
        moles_of_reagent=2,
    )  # fmt: skip
    assert limit == approx(exact_film(100, 3), rel=1e-4)


def test_smooth_at_zero_and_finite_far_out():
    small = np.array([0, 1e-200, 1e-8, 1e-4])
    assert mt.enhancement(small) == approx(1 + small**2 / 3, abs=1e-15)
    assert mt.enhancement(1e200) == 1e200
    assert mt.enhancement([0, 5, 1e12], limit=[[1], [7]])[:, [0, 2]].ravel() == approx([1, 1, 1, 7])


def test_second_order_satisfies_its_implicit_equation():
    Ha, limit = np.geomspace(0.01, 1e3, 30)[:, None], np.geomspace(1.5, 1e9, 30)
    beta = mt.enhancement(Ha, limit)
    reduced = Ha * np.sqrt((limit - beta) / (limit - 1))
    assert beta == approx(reduced / np.tanh(reduced), rel=1e-7)


def test_hatta_in_mixed_units():
    k_1 = Q("50 L/mol/s") * Q("2 kmol/m^3")
    assert mt.hatta(rate_constant=k_1, diffusivity=Q("1.6e-5 cm^2/s"), k_L=Q("0.72 m/h")) == approx(
        2
    )


def test_bad_input():
    film = {"diffusivity": Q("2e-9 m^2/s"), "k_L": Q("1e-4 m/s")}
    with pytest.raises(ValueError, match="multiply by the reagent's concentration"):
        mt.hatta(rate_constant=Q("8000 L/mol/s"), **film)
    with pytest.raises(ValueError, match="rate_constant has none"):
        mt.hatta(rate_constant=8000, **film)
    with pytest.raises(ValueError, match="cannot be negative"):
        mt.enhancement(-1)
    with pytest.raises(ValueError, match="at least 1"):
        mt.enhancement(2, limit=0.5)
    with pytest.raises(ValueError, match="cannot be paired"):
        mt.enhancement([1, 2, 3], limit=[4, 5])
