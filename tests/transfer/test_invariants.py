"""What must hold for any design, tried on seeded random ones."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from reference import ratio

import mtlab as mt
from mtlab import Q


def powers_of_ten(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


lines = powers_of_ten(-0.3, 2).map(lambda m: mt.Henry(m=m))


@st.composite
def tables(draw):
    steps = st.lists(st.floats(0.2, 1), min_size=6, max_size=6).map(lambda s: np.cumsum([0, *s]))
    x, y = draw(steps), draw(steps)
    return mt.Tabulated(x / x[-1] * draw(st.floats(0.01, 0.6)), y / y[-1] * 0.6)


@st.composite
def duties(draw, curves=lines | tables(), richness=powers_of_ten(-6, -0.4)):  # noqa: B008
    """A feasible duty, as the function to call, the curve and the arguments."""
    curve, y_rich = draw(curves), draw(richness)
    duty = {"recovery": draw(st.floats(0.3, 0.995)), "times_minimum": draw(st.floats(1.1, 3))}
    loading = draw(st.sampled_from([0, 0.3])) * (1 - duty["recovery"])
    flow = draw(powers_of_ten(-2, 3))
    if isinstance(curve, mt.Tabulated):  # PCHIP may start flat, and then stripping needs no end
        y_rich, loading = max(y_rich, 0.05), 0.3 * (1 - duty["recovery"])
    if draw(st.booleans()):
        return (
            mt.absorber,
            curve,
            {"gas": flow, "y_in": y_rich, "x_in": curve.x(loading * y_rich), **duty},
        )
    x_in = curve.x(y_rich)
    return (
        mt.stripper,
        curve,
        {"liquid": flow, "x_in": x_in, "y_in": curve.y(loading * x_in), **duty},
    )


def columns(**options):
    return duties(**options).map(lambda duty: duty[0](duty[1], **duty[2]))


def rate(column, **equipment):
    streams = {"gas": column.gas_in, "liquid": column.liquid_in}
    rater = mt.rate_absorber if column.absorbs else mt.rate_stripper
    return rater(column.curve, y_in=column.y_in, x_in=column.x_in, **streams, **equipment)


@given(columns())
def test_the_solute_balance_closes(c):
    entering = c.gas_in * c.y_in + c.liquid_in * c.x_in
    assert c.gas_out * c.y_out + c.liquid_out * c.x_out == approx(entering, rel=1e-12, abs=0)
    assert c.gas_in + c.liquid_in == approx(c.gas_out + c.liquid_out, rel=1e-12)
    assert c.operating_y(c.x_out) == approx(c.y_in, rel=1e-9, abs=1e-18)
    assert c.operating_x(c.y_out) == approx(c.x_in, rel=1e-9, abs=1e-18)


@given(columns(), st.integers(1, 5))
def test_co_and_cross_current_close_and_end_on_the_curve(c, count):
    streams = {"gas": c.gas_in, "liquid": c.liquid_in, "y_in": c.y_in, "x_in": c.x_in}
    one, several = (
        mt.cocurrent(c.curve, **streams),
        mt.crosscurrent(c.curve, stages=count, **streams),
    )
    for contact in (one, several):
        lost = c.carrier * (ratio(c.y_in) - ratio(contact.y_out))
        assert lost == approx(c.solvent * (ratio(contact.x_out) - ratio(c.x_in)), rel=1e-9, abs=0)
        assert contact.y == approx(c.curve.y(contact.x), rel=1e-12, abs=0)
    assert one.recovery == approx(rate(c, stages=1).recovery, rel=1e-7)


@given(tables(), st.floats(0, 0.6))
def test_x_is_the_true_inverse_of_y(curve, y):
    assert curve.y(curve.x(y)) == approx(y, rel=1e-11, abs=1e-30)


@given(columns(), powers_of_ten(-1, 1), powers_of_ten(0, 2), st.booleans())
def test_the_forms_of_the_height_agree(column, k_ya, k_xa, stagnant):
    same = {"area": 2, "stagnant": stagnant}
    bed = mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, **same)
    handbook = {"k_Ga": k_ya / 101.3, "pressure": 101.3, "k_La": k_xa / 55, "molar_density": 55}
    assert mt.packed_height(column, **handbook, **same).height == approx(bed.height, rel=1e-9)
    local = mt.packed_height(column, k_ya=lambda gas, liquid: k_ya, k_xa=k_xa, **same)
    assert local.height == approx(bed.height, rel=1e-9)

    # The liquid-side integral, by Gauss's rule on interfaces that are solved apart from the bed.
    nodes, weights = np.polynomial.legendre.leggauss(64)
    low, high = bed.x[:-1, None], bed.x[1:, None]
    x = low + (high - low) * (nodes + 1) / 2
    x_i = mt.interface(
        column.curve, x=x, y=column.operating_y(x), k_x=k_xa, k_y=k_ya, stagnant=stagnant
    ).x_i
    force = np.log1p((x_i - x) / (1 - x_i)) if stagnant else x_i - x
    slices = (column.solvent / (k_xa * 2 * (1 - x) ** 2 * force) * (low - high) / 2) @ weights
    assert slices.cumsum() == approx(bed.z[1:], rel=1e-5)


@given(columns(curves=lines), powers_of_ten(-1, 1), powers_of_ten(0, 2))
def test_overall_coefficients_give_the_same_height_on_a_straight_curve(column, k_ya, k_xa):
    m = column.curve.m
    K_ya, K_xa = 1 / (1 / k_ya + m / k_xa), 1 / (1 / (m * k_ya) + 1 / k_xa)
    height = mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=1).height
    for form in (
        {"K_ya": K_ya},
        {"K_xa": K_xa},
        {"K_Ga": K_ya / 200, "pressure": 200},
        {"K_La": K_xa / 55, "molar_density": 55},
    ):
        assert mt.packed_height(column, area=1, **form).height == approx(height, rel=1e-7)


@given(lines, st.floats(0.5, 3), st.integers(1, 12), st.booleans(), st.floats(0.3, 1))
def test_stepping_tends_to_kremser_when_dilute(curve, factor, count, absorbs, murphree):
    slope_ratio = 1 / factor if absorbs else factor  # m G / L
    ideal = count if slope_ratio == 1 else (
        count * math.log1p(murphree * (slope_ratio - 1)) / math.log(slope_ratio)
    )  # fmt: skip
    ideal *= murphree if slope_ratio == 1 else 1  # Lewis's relation
    duty = {"gas": slope_ratio, "liquid": curve.m, "recovery": mt.kremser_fraction(factor, ideal)}
    column = (
        mt.absorber(curve, y_in=1e-12, **duty)
        if absorbs
        else mt.stripper(curve, x_in=1e-14, **duty)
    )
    assert mt.stages(column, murphree).count == approx(count, rel=1e-5)


@given(columns(curves=lines, richness=st.just(1e-10)))
def test_the_shortcuts_for_transfer_units_are_exact_when_dilute(c):
    m, A = c.curve.m, c.solvent / (c.curve.m * c.carrier)
    if c.absorbs:
        basis, factor, fraction = "OG", A, (c.y_in - c.y_out) / (c.y_in - m * c.x_in)
    else:
        basis, factor, fraction = "OL", 1 / A, (c.x_in - c.x_out) / (c.x_in - c.y_in / m)
    integral = mt.transfer_units(c, basis)
    assert mt.colburn_units(factor, fraction) == approx(integral, rel=1e-7)
    assert mt.log_mean_units(c, basis) == approx(integral, rel=1e-7)


@settings(max_examples=30)
@given(columns(), st.booleans(), st.sampled_from([1, 0.7, 0.3]))
def test_rating_undoes_design(column, stagnant, murphree):
    bed = {"k_ya": 2, "k_xa": 30, "area": 1.5, "stagnant": stagnant}
    for rated in (
        rate(column, height=mt.packed_height(column, **bed).height, **bed),
        rate(column, stages=mt.stages(column, murphree).count, murphree=murphree),
    ):
        assert (rated.x_out, rated.y_out) == approx((column.x_out, column.y_out), rel=1e-6, abs=0)
        assert rated.minimum == approx(column.minimum, rel=1e-5)


@given(
    duties(),
    st.sampled_from(["kmol/h", "mol/s", "lbmol/h", "mol/min"]),
    st.sampled_from(["m^2", "ft^2", "cm^2"]),
    st.sampled_from(["kmol/m^3/s", "lbmol/ft^3/h", "mol/L/min"]),
)
def test_the_units_chosen_change_nothing(duty, flow_unit, area_unit, coefficient_unit):
    make, curve, arguments = duty
    plain = make(curve, **arguments)
    feed = "gas" if plain.absorbs else "liquid"
    column = make(curve, **{**arguments, feed: Q(arguments[feed], "kmol/h").to(flow_unit)})
    k_ya, k_xa = Q(250, "kmol/m^3/h").to(coefficient_unit), Q(4000, "kmol/m^3/h")
    bed = mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=Q(2, "m^2").to(area_unit))
    expected = mt.packed_height(plain, k_ya=250, k_xa=4000, area=2)
    assert bed.height.m_as("m") == approx(expected.height, rel=1e-8)
    assert column.minimum.m_as("kmol/h") == approx(plain.minimum, rel=1e-10)
    assert column.minimum.units == Q(1, flow_unit).units
    assert type(expected.height) is float


@given(st.floats(0.2, 5), st.floats(0.1, 20))
def test_kremser_is_the_textbook_formula_and_inverts(A, N):
    fraction = mt.kremser_fraction(A, N)
    if abs(A - 1) > 1e-3:
        assert fraction == approx((A ** (N + 1) - A) / (A ** (N + 1) - 1), rel=1e-10)
    if fraction < min(A, 1) - 1e-7:
        assert mt.kremser_stages(A, fraction) == approx(N, rel=1e-6)
        assert mt.kremser_factor(N, fraction) == approx(A, rel=1e-6)


@pytest.mark.parametrize("offset", [0, 1e-15, -1e-15, 1e-12, -1e-10, 1e-8])
def test_the_closed_forms_are_smooth_through_one(offset):
    # First-order Taylor series about A = 1, for f = 0.9 and N = 9.
    assert mt.kremser_fraction(1 + offset, 9) == approx(0.9 + 0.45 * offset, rel=1e-13)
    assert mt.kremser_stages(1 + offset, 0.9) == approx(9 - 45 * offset, rel=1e-13)
    assert mt.colburn_units(1 + offset, 0.9) == approx(9 - 40.5 * offset, rel=1e-13)
    assert mt.log_mean(2 + 2 * offset, 2) == approx(2 + offset, rel=1e-14)
