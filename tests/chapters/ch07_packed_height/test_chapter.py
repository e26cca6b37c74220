import numpy as np
import pytest
import reference
from pytest import approx
from scipy.integrate import quad

import mtlab as mt
from mtlab import Q
from mtlab.chapters.ch07_packed_height import explorers

CARRIER = 1000 / 34.25 * 0.85
FILMS = {"k_ya": Q("0.07 kmol/m^3/s"), "k_xa": Q("1.1 kmol/m^3/s"), "area": Q("1 m^2")}


def tower(water=30_000 / 18, recovery=0.95):
    Y_in = 0.15 / 0.85
    y_out, x_out = map(
        reference.fraction, (Y_in * (1 - recovery), Y_in * recovery * CARRIER / water)
    )
    return reference.Tower(reference.so2, reference.SO2_X_MAX, CARRIER, 0.15, y_out, 0, x_out)


@pytest.fixture(scope="module")
def column():
    gas, water = Q("1000 kg/h") / Q("34.25 kg/kmol"), Q("30000 kg/h") / Q("18 kg/kmol")
    so2 = mt.solubility("SO2", Q("303 K"))
    return mt.absorber(so2, gas=gas, y_in=0.15, recovery=0.95, liquid=water)


def test_so2_balance(column):
    assert column.carrier.m_as("kmol/h") == approx(24.818, abs=5e-4)
    assert column.y_out == approx(0.008746, abs=5e-7)
    assert column.x_out == approx(0.002490, abs=5e-7)
    assert column.minimum.m_as("kmol/h") == approx(1061.7, abs=0.05)


@pytest.mark.parametrize(("stagnant", "metres"), [(False, 1.604), (True, 1.574)])
def test_so2_height(column, stagnant, metres):
    bed = mt.packed_height(column, stagnant=stagnant, **FILMS)
    assert bed.height.m_as("m") == approx(metres, abs=5e-4)


def test_trapezoids_on_the_lectures_table(column):
    y = np.array([0.0102, 0.0154, 0.0325, 0.05618, 0.0796, 0.1176, 0.145, 0.15])
    y_i = np.array([0.0062, 0.01056, 0.0259, 0.0473, 0.0685, 0.104, 0.13, 0.14])
    area = np.trapezoid(1 / ((1 - y) * (y - y_i)), y)
    mean_gas = (column.gas_in + column.gas_out).m_as("kmol/h") / 2
    assert (area, mean_gas) == approx((16.29, 27.12), abs=5e-3)
    assert area * mean_gas / 252 == approx(1.75, abs=5e-3)

    ruled = np.interp(y, [column.y_out, column.y_in], [0, column.x_out])
    found = mt.interface(column.curve, x=ruled, y=y, k_x=1.1, k_y=0.07).y_i
    assert found[:-1] == approx(y_i[:-1], rel=0.01)
    assert found[-1] == approx(0.134, abs=5e-4)


def test_hand_method_starts_at_the_hand_result():
    assert "Z = 1.78" in explorers.hand_method().caption


@pytest.mark.parametrize(
    ("line", "gas", "metres"),
    [
        ("ruled straight", "mean of the ends", 1.745),
        ("true curve", "mean of the ends", 1.634),
        ("true curve", "local", 1.604),
    ],
)
def test_hand_method_converges_to_each_rung(line, gas, metres):
    explorer = explorers.hand_method()
    explorer.move(tie_lines=explorer.controls["tie_lines"].high, line=line, gas=gas)
    assert f"Z = {metres} m" in explorer.caption
    y, integrand = explorer.data["trapezoids"]
    assert np.trapezoid(integrand, y) == approx(metres, abs=5e-4)


def test_two_tie_lines_join_the_ends_to_the_curve():
    x, y = explorers.hand_method().move(tie_lines=2).data["tie lines"]
    assert (x[[0, 3]], y[[0, 3]]) == (
        approx([0, 0.00249], abs=1e-6),
        approx([0.008746, 0.15], 1e-4),
    )
    assert y[[1, 4]] == approx([reference.so2(x[1]), reference.so2(x[4])])
    assert (y[[1, 4]] - y[[0, 3]]) / (x[[1, 4]] - x[[0, 3]]) == approx(-1.1 / 0.07)


@pytest.mark.parametrize(
    "change",
    [{}, {"water": 4000}, {"recovery": 0.5}, {"recovery": 0.995}, {"k_ya": 0.02}, {"k_ya": 0.28},
     {"k_xa": 0.4}, {"k_xa": 4.4}],
    ids=str,
)  # fmt: skip
def test_bed_explorer_plots_the_right_profile(change):
    explorer = explorers.so2_bed().move(**change)
    at = explorer.values
    expected = tower(at["water"], at["recovery"])
    k_ya, k_xa = 3600 * at["k_ya"], 3600 * at["k_xa"]
    y, z = explorer.data["bulk gas"]
    assert z[-1] == approx(expected.height(k_ya, k_xa), rel=1e-5)
    assert f"Z = {z[-1]:.3f} m" in explorer.caption
    assert explorer.data["operating line"][0] == approx(expected.x(y), abs=1e-12)
    assert explorer.data["interface"][0][20] == approx(expected.y_i(y[20], k_ya, k_xa))

    def slice_height(y):
        return CARRIER / (k_ya * (1 - y) ** 2 * (y - expected.y_i(y, k_ya, k_xa)))

    assert z[20] == approx(quad(slice_height, y[20], 0.15, epsrel=1e-6)[0], rel=1e-5)


def test_bed_explorer_explains_too_little_water():
    explorer = explorers.so2_bed().move(water=800)
    assert "at least 1062 kmol/h" in explorer.problem
    assert "bulk gas" not in explorer.data


def test_doubling_the_liquid_coefficient_saves_more_than_twice_as_much():
    base = tower().height(252, 3960)
    saved = (base - tower().height(252, 7920)) / (base - tower().height(504, 3960))
    assert saved > 2
