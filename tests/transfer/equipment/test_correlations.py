import numpy as np
import pytest
import reference
from pytest import approx

import mtlab as mt
from mtlab import Q

FLUX = "lb/ft^2/h"
OXYGEN = {"G_x": Q(1500, FLUX), "viscosity": Q("0.891 cP"), "schmidt": 381, "f_p": 1}
AMMONIA = {"G_x": Q(1500, FLUX), "G_y": Q(500, FLUX), "schmidt": 0.66, "f_p": 1}
BOTH = pytest.mark.parametrize(("height", "base"), [(mt.H_x, OXYGEN), (mt.H_y, AMMONIA)])


def test_mccabe_ethylene_oxide():
    given, right, tolerance = reference.case("mccabe_22.5")
    G_x, G_y = Q(right["Gx_lb_ft2_h"], FLUX), Q(right["Gy_lb_ft2_h"], FLUX)
    common = {"G_x": G_x, "f_p": given["relative_packing_factor_fp"]}
    H_x = mt.H_x(viscosity=Q(given["mu_liquid_cP"], "cP"), schmidt=given["Sc_liquid"], **common)
    with pytest.warns(mt.RangeWarning):
        H_y = mt.H_y(G_y=G_y, schmidt=given["Sc_gas"], **common)
    H_Oy = mt.H_Oy(H_y=H_y, H_x=H_x, m=given["m"], gas=1, liquid=given["L_over_V_molar"])
    expected = [right[name] for name in ("H_x_ft", "H_y_ft", "H_Oy_ft")]
    assert [H.m_as("ft") for H in (H_x, H_y, H_Oy)] == approx(expected, rel=tolerance)


@pytest.mark.parametrize(
    ("height", "base", "feet", "powers"),
    [
        (mt.H_x, OXYGEN, 0.9, {"G_x": 0.3, "viscosity": -0.3, "schmidt": 0.5, "f_p": -1}),
        (mt.H_y, AMMONIA, 1.4, {"G_x": -0.4, "G_y": 0.3, "schmidt": 0.5, "f_p": -1}),
    ],
)
def test_reference_points_and_powers(height, base, feet, powers):
    for name, power in powers.items():
        swept = height(**{**base, name: base[name] * np.array([1, 2])})
        assert swept.m_as("ft") == approx([feet, feet * 2**power])


def test_si_units_and_a_packing():
    fluxes = {"G_x": Q("2.03434 kg/m^2/s"), "G_y": Q("0.678115 kg/m^2/s")}
    height = mt.H_y(**fluxes, schmidt=0.66, packing=mt.packing("1 in metal Pall rings"))
    assert height.m_as("ft") == approx(1.4 / 1.54, rel=1e-5)


@BOTH
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"f_p": 55}, "looks like F_p"),
        ({"f_p": [1.2, 16]}, "is 16. That looks like F_p"),
        ({"f_p": Q("55 / ft")}, "looks like F_p"),
        ({"f_p": 0}, "greater than zero"),
        ({"f_p": None}, "neither"),
        ({"packing": mt.packing("1 in Tri-Pac")}, "only one"),
        ({"f_p": None, "packing": mt.packing("1 in Tri-Pac")}, "no f_p on record for 1 in plastic"),
        ({"f_p": None, "packing": "2 in IMTP"}, r'mt.packing\("2 in IMTP"\)'),
        ({"G_x": 1500}, "G_x needs a unit"),
        ({"G_x": Q("260 lb/h")}, "per unit of cross-section"),
        ({"G_x": Q(-1, FLUX)}, "greater than zero"),
        ({"G_x": Q([600, 700], FLUX), "f_p": [1, 1, 1]}, "cannot be paired"),
    ],
)
def test_bad_input(height, base, change, message):
    with pytest.raises(ValueError, match=message):
        height(**{**base, **change})


@pytest.mark.parametrize(
    ("height", "base", "name", "low", "high"),
    [
        (mt.H_x, OXYGEN, "G_x", 500, 15_000),
        (mt.H_y, AMMONIA, "G_x", 500, 4500),
        (mt.H_y, AMMONIA, "G_y", 170, 1500),
    ],
)
def test_warns_only_outside_its_limits(height, base, name, low, high):
    height(**{**base, name: Q([low, high], FLUX)})
    for flux in (low - 1, high + 1):
        with pytest.warns(mt.RangeWarning, match=f"{name} = {flux}"):
            height(**{**base, name: Q(flux, FLUX)})


@BOTH
def test_the_other_phases_schmidt_number(height, base):
    with pytest.warns(mt.RangeWarning, match="other phase"):
        height(**{**base, "schmidt": 381.66 - base["schmidt"]})


def test_overall_heights_match_resistances_in_series():
    G, L, m, k_ya, k_xa = 2500, 3500, 0.85, 200, 165
    films = {"H_y": Q(G / k_ya, "ft"), "H_x": Q(12 * L / k_xa, "in"), "m": m}
    flows = {"gas": Q(G, "kmol/h"), "liquid": Q(1000 * L, "mol/h")}
    assert mt.H_Oy(**films, **flows).magnitude == approx(G * (1 / k_ya + m / k_xa))
    assert mt.H_Ox(**films, **flows).magnitude == approx(12 * L * (1 / k_xa + 1 / (m * k_ya)))


def test_overall_heights_at_the_edges():
    plain = {"H_y": 2, "H_x": 1, "gas": 1, "liquid": 1}
    assert mt.H_Oy(**plain, m=[0, 1]) == approx([2, 3])
    with pytest.raises(ValueError, match="m must be greater than zero"):
        mt.H_Ox(**plain, m=0)
    with pytest.raises(ValueError, match="mass flow"):
        mt.H_Oy(H_y=2, H_x=1, m=1, gas=Q("1 kg/s"), liquid=Q("1 kg/s"))
    with pytest.raises(ValueError, match="H_y has a unit but H_x has none"):
        mt.H_Oy(H_y=Q("2 ft"), H_x=1, m=1, gas=1, liquid=1)
