import pytest
from henry_guideline import IAPWS, guideline
from pytest import approx

import mtlab as mt
from mtlab import Q
from mtlab.data import properties
from mtlab.data.bundled import rows


@pytest.mark.parametrize("gas", IAPWS)
@pytest.mark.parametrize(("T", "within"), [(273.15, 0.08), (298.15, 0.03), (323.15, 0.11)])
def test_henry_against_the_iapws_guideline(gas, T, within):
    found = mt.henry_in_water(gas, Q(T, "K")).p_over_x.m_as("Pa")
    assert found == approx(guideline(gas, T), rel=within)


def test_henry_against_the_textbooks():
    assert mt.henry_in_water("CO₂", Q("30 degC")).m(Q("110 kPa")) == approx(1770, rel=0.02)
    assert mt.henry_in_water("ammonia", Q("293 K")).m(Q("1 atm")) == approx(0.768, rel=0.07)
    assert mt.henry_in_water("TCE", Q("20 degC")).m(Q("1 atm")) == approx(416.7, rel=0.02)


def test_henry_warns_far_from_ambient():
    assert mt.henry_in_water("O2", Q([32, 122], "degF")).p_over_x.shape == (2,)
    with pytest.warns(mt.RangeWarning, match=r"353\.1 K"):
        mt.henry_in_water("O2", Q("353.1 K"))


@pytest.mark.parametrize(
    ("name", "celsius", "kPa"),
    [
        ("ethanol", 30, 10.5), ("H2O", 30, 4.24), ("water", 100, 101.325),
        ("toluene", 110.6, 101.325), ("Benzene", 80.1, 101.325), ("acetone", 56.1, 101.325),
        ("n-hexane", 68.7, 101.325), ("NH3", -33.3, 101.325), ("CO2", 20, 5729),
        ("67-56-1", 64.6, 101.325),
    ],
)  # fmt: skip
def test_vapour_pressure(name, celsius, kPa):
    assert mt.vapour_pressure(name, Q(celsius, "degC")).m_as("kPa") == approx(kPa, rel=0.01)


def test_a_substance_that_perry_lacks():
    """The VDI fit for trichloroethylene is 2.6 % high at the normal boiling point."""
    found = mt.vapour_pressure("TCE", Q([20, 87], "degC"))
    assert found.m_as("mmHg") == approx([58, 760], rel=0.03)


def test_vapour_pressure_of_a_frozen_liquid_warns():
    with pytest.warns(mt.RangeWarning, match="liquid benzene"):
        pressures = mt.vapour_pressure("benzene", Q([0, 20], "degC"))
    assert pressures[1].m_as("kPa") == approx(10.0, rel=0.01)


@pytest.mark.parametrize(
    ("name", "M"),
    [("CO", 28.01), ("O2", 32.00), ("hydrogen", 2.016), ("sulphur dioxide", 64.06), ("air", 28.96),
     ("toluene", 92.14), ("n-butanol", 74.12), ("HCl", 36.46), ("ethylene oxide", 44.05)],
)  # fmt: skip
def test_molar_mass(name, M):
    assert mt.molar_mass(name).m_as("g/mol") == approx(M, abs=0.006)


def test_every_substance_of_the_bundled_tables_is_known():
    for row in rows("henry_water"):
        assert properties._cas_number(row["solute"]) == row["cas"]
    for row in rows("gases_in_air"):
        assert 2 < mt.molar_mass(row["gas"]).m_as("g/mol") < 160


def test_no_two_substances_share_a_spelling():
    assert all(properties._cas_number(n) == cas for n, cas in properties._cas_numbers().items())


@pytest.mark.parametrize(
    ("celsius", "rho", "cP", "sigma", "cp"),
    [(0, 999.84, 1.792, 75.65, 4.219), (20, 998.21, 1.002, 72.74, 4.184),
     (100, 958.35, 0.2817, 58.91, 4.216), (200, 864.7, 0.1346, 37.67, 4.496)],
)  # fmt: skip
def test_water_against_steam_tables(celsius, rho, cP, sigma, cp):
    water = mt.water_properties(Q(celsius, "degC"))
    assert water.density.m_as("kg/m^3") == approx(rho, rel=1e-4)
    assert water.molar_density.m_as("mol/L") == approx(rho / 18.015, rel=1e-4)
    assert water.viscosity.m_as("cP") == approx(cP, rel=2e-3)
    assert water.surface_tension.m_as("mN/m") == approx(sigma, rel=1e-3)
    assert water.heat_capacity.m_as("J/g/K") == approx(cp, rel=1e-3)
    assert water.molar_heat_capacity.m_as("J/mol/K") == approx(cp * 18.015, rel=1e-3)


def test_air_against_the_handbook():
    air = mt.air_properties(Q([300, 400], "K"), Q("1 bar"))
    assert air.density.m_as("kg/m^3") == approx([1.1614, 0.8711], rel=1e-3)
    assert air.viscosity.m_as("Pa*s") == approx([184.6e-7, 230.1e-7], rel=5e-3)
    assert air.heat_capacity.m_as("kJ/kg/K") == approx([1.007, 1.014], rel=1e-3)
    assert "surface" not in repr(air)


def test_air_is_nearly_an_ideal_gas():
    air = mt.air_properties(Q("300 K"), Q("5 bar"))
    assert air.molar_density.m_as("mol/m^3") == approx(5e5 / 8.3145 / 300, rel=2e-3)


@pytest.mark.parametrize(
    ("function", "given", "advice"),
    [
        (mt.henry_in_water, ("amonia", Q("20 degC")), "nearest are 'ammonia'"),
        (mt.henry_in_water, ("O2", 25), "needs a unit"),
        (mt.henry_in_water, ("O2", Q("25 K")), "25 degC"),
        (mt.vapour_pressure, ("tolune", Q("20 degC")), "nearest are 'toluene'"),
        (mt.vapour_pressure, ("O2", Q("20 degC")), "use Henry's law"),
        (mt.molar_mass, ("???",), "CAS number.$"),
        (mt.molar_mass, (None,), "no substance called None"),
        (mt.water_properties, (Q("-5 degC"),), "liquid water run from 273"),
        (mt.air_properties, (Q("300 K"), Q("2000 bar")), "end at 100"),
        (mt.air_properties, (Q([300, 310], "K"), Q([1, 2, 3], "bar")), "cannot be paired"),
    ],
)
def test_bad_input(function, given, advice):
    with pytest.raises(ValueError, match=advice):
        function(*given)
