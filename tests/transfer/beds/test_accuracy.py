"""Heights, transfer units and minimum flows against slow, independent methods, at the extremes."""

import math

import numpy as np
import pytest
import reference
from pytest import approx
from reference import Tower, ratio

import mtlab as mt

WAVY_X = [0, 0.02, 0.05, 0.08, 0.1, 0.16, 0.2, 0.4, 0.6, 0.9]
WAVY_Y = [0, 0.05, 0.07, 0.08, 0.19, 0.21, 0.33, 0.45, 0.8, 0.95]


def bent(x):
    return 0.6 * x + 1.5 * x**2


def kinked(x):
    return np.interp(x, WAVY_X, WAVY_Y)


#: name: mtlab's curve, the same as a plain function, and its last x
CURVES = {
    "m=0.9": (mt.Henry(m=0.9), lambda x: 0.9 * x, 1 - 1e-12),
    "m=40": (mt.Henry(m=40), lambda x: 40 * x, (1 - 1e-12) / 40),
    "table": (mt.Tabulated(WAVY_X, WAVY_Y), reference.pchip(WAVY_X, WAVY_Y), 0.9),
    "function": (mt.FunctionCurve(bent), bent, 0.64),
    "kinked": (mt.FunctionCurve(kinked), kinked, 0.9),
}


def design(kind, name, y_rich, recovery, multiple):
    curve, y_star, x_max = CURVES[name]
    duty = {"recovery": recovery, "times_minimum": multiple}
    if kind == "absorber":
        column = mt.absorber(curve, gas=1, y_in=y_rich, **duty)
    else:
        column = mt.stripper(curve, liquid=1, x_in=curve.x(y_rich), **duty)
    return column, Tower.like(column, y_star, x_max)


@pytest.mark.parametrize("kind", ["absorber", "stripper"])
@pytest.mark.parametrize("name", CURVES)
@pytest.mark.parametrize(
    ("y_rich", "recovery", "multiple", "stagnant"),
    [
        (1e-9, 0.9999, 1.01, False),
        (0.8, 0.9999, 1.01, True),
        (0.8, 0.9, 1.01, False),
        (0.3, 0.9999, 3, False),
    ],
)
def test_height_and_transfer_units(kind, name, y_rich, recovery, multiple, stagnant):
    column, tower = design(kind, name, y_rich, recovery, multiple)
    bed = mt.packed_height(column, k_ya=2, k_xa=5, area=0.5, stagnant=stagnant)
    assert bed.height == approx(tower.height(2, 5, 0.5, stagnant), rel=1e-6)
    assert bed.z[-1] == approx(bed.height, rel=1e-6)
    units = mt.transfer_units(column, stagnant=stagnant)
    assert units == approx(tower.overall_gas_units(stagnant), rel=1e-6)


@pytest.mark.parametrize("kind", ["absorber", "stripper"])
@pytest.mark.parametrize("name", CURVES)
@pytest.mark.parametrize(
    ("y_rich", "recovery"), [(1e-9, 0.9), (0.8, 0.9999), (0.4, 0.8), (0.2, 0.3)]
)
def test_minimum_flow(kind, name, y_rich, recovery):
    column, tower = design(kind, name, y_rich, recovery, 1.5)
    if kind == "absorber":
        feed, end = column.carrier, tower.x_star(y_rich)

        def chord(x):
            return (ratio(tower.y_star(x)) - ratio(column.y_out)) / ratio(x)
    else:
        feed, end = column.solvent, column.x_in

        def chord(x):
            return (ratio(x) - ratio(column.x_out)) / ratio(tower.y_star(x))

    steepest = reference.greatest(chord, 0, end)
    assert column.minimum == approx(feed * steepest, rel=1e-7)
    assert chord(column.pinch.x) == approx(steepest, rel=1e-7)
    assert column.pinch.tangent == (steepest > chord(end) * (1 + 1e-9))


@pytest.mark.parametrize("stagnant", [False, True])
@pytest.mark.parametrize("kind", ["absorber", "stripper"])
def test_transfer_units_on_the_other_driving_forces(kind, stagnant):
    column, tower = design(kind, "table", 0.5, 0.99, 1.2)

    def dx_dy(y):
        return tower.carrier / tower.solvent * ((1 - tower.x(y)) / (1 - y)) ** 2

    def per_unit(bulk, other):
        return 1 / (reference.drop(bulk, other, stagnant) * (1 - bulk if stagnant else 1))

    def y_i(y):
        return tower.y_i(y, 2, 5, stagnant)

    expected = {
        "G": lambda y: per_unit(y, y_i(y)),
        "L": lambda y: per_unit(tower.x(y), tower.x_star(y_i(y))) * dx_dy(y),
        "OL": lambda y: per_unit(tower.x(y), tower.x_star(y)) * dx_dy(y),
    }
    for basis, integrand in expected.items():
        films = {} if basis == "OL" else {"k_ya": 2, "k_xa": 5}
        found = mt.transfer_units(column, basis, stagnant, **films)
        assert found == approx(tower.integral(integrand), rel=1e-6), basis


@pytest.mark.parametrize("y_in", [1e-9, 0.8])
@pytest.mark.parametrize("k_xa", [None, 1e-3, 50])
def test_m_zero_has_a_closed_form(y_in, k_xa):
    column = mt.absorber(mt.Henry(m=0), gas=1, y_in=y_in, recovery=0.9999, liquid=3)
    Y_in, Y_out = ratio(y_in), ratio(y_in) * 1e-4
    # dZ = G_s dY / (k y) with y = Y / (1 + Y)
    expected = (1 - y_in) / 2 * (math.log(Y_in / Y_out) + Y_in - Y_out)
    assert mt.packed_height(column, k_ya=2, k_xa=k_xa, area=1).height == approx(expected, rel=1e-8)
    assert column.minimum == 0 and math.isnan(column.pinch.x) and not column.pinch.tangent


@pytest.mark.parametrize(("k_ya", "k_xa"), [(1e12, 1), (1, 1e12)])
def test_one_film_may_hold_all_the_resistance(k_ya, k_xa):
    column, _ = design("absorber", "m=0.9", 1e-9, 0.99, 1.5)
    A = column.solvent / (0.9 * column.carrier)
    units = math.log((1 - 1 / A) * 100 + 1 / A) / (1 - 1 / A)
    height = mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=1).height
    assert height == approx((1 / k_ya + 0.9 / k_xa) * units, rel=1e-6)


@pytest.mark.parametrize("with_units", [False, True])
def test_geankoplis_coefficients_that_vary_with_the_local_flows(with_units):
    given, right, _ = reference.case("geankoplis_10.7-1")
    area = given["area_m2"]

    def unit(value, name):
        return mt.Q(value, name) if with_units else value

    def mass_flux(flow, fraction, inert):
        flow = flow.m_as("kmol/s") if with_units else flow
        return flow * (fraction * given["M_solute_kg_kmol"] + (1 - fraction) * inert) / area

    def k_ya(gas, liquid, x, y):
        return unit(
            0.0594 * mass_flux(gas, y, 29) ** 0.7 * mass_flux(liquid, x, 18) ** 0.25, "kmol/m^3/s"
        )

    def k_xa(gas, liquid, x):  # written for single numbers, as a student might
        return unit(0.152 * math.pow(mass_flux(liquid, x, 18), 0.82), "kmol/m^3/s")

    column = mt.absorber(
        mt.Tabulated(**given["equilibrium"]),
        gas=unit(given["inert_gas_kmol_s"] / 0.8 * (3600 if with_units else 1), "kmol/h"),
        liquid=unit(given["solvent_kmol_s"], "kmol/s"),
        y_in=0.2,
        y_out=0.02,
    )
    bed = mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=unit(area, "m^2"), stagnant=True)
    height = bed.height.m_as("m") if with_units else bed.height
    units = mt.transfer_units(column, "G", True, k_ya=k_ya, k_xa=k_xa)
    assert column.x_out == approx(right["x_out"], rel=1e-5)
    assert (height, units, height / units) == approx(
        (right["height_m"], right["N_G"], right["H_G_m"]), rel=1e-4
    )


def test_kremsers_outlet_keeps_its_digits_when_almost_nothing_is_left():
    left = 999 / (1000**7 - 1)
    cascade = mt.kremser_stripper(m=1000, gas=1, liquid=1, x_in=1e-4, stages=6)
    assert cascade.x_out / 1e-4 / left == approx(1)
    tower = mt.kremser_multicomponent(
        K={"a": 1e-3, "b": 0}, gas={"a": 1}, liquid={"b": 1}, stages=6
    )
    assert tower.gas_out["a"] / left == approx(1)
    assert mt.kremser_stages(1e17, 0.9) == approx(1 / 17)


def test_cross_current_stages_may_take_out_every_trace():
    contact = mt.crosscurrent(mt.Henry(m=0.01), gas=1, liquid=1000, y_in=1e-9, stages=200)
    assert contact.recovery == 1 and contact.x_out / 1e-12 == approx(1)
