"""Every row of every bundled table, against its source or a relation that it must obey.

A second copy of a table shows that an entry has changed. It cannot show that the source is right.
"""

import math

import numpy as np
import pytest
from pytest import approx

import mtlab as mt
from mtlab import Q
from mtlab.data.bundled import rows

#: McCabe, Smith and Harriott, Table 18.1: lb/ft³, ft²/ft³, porosity, F_p in 1/ft, and f_p.
PACKINGS = {
    "0.5 in ceramic Raschig rings": (55, 112, 0.64, 580, 1.52),
    "1 in ceramic Raschig rings": (42, 58, 0.74, 155, 1.36),
    "1.5 in ceramic Raschig rings": (43, 37, 0.73, 95, 1.0),
    "2 in ceramic Raschig rings": (41, 28, 0.74, 65, 0.92),
    "1 in metal Pall rings": (30, 63, 0.94, 56, 1.54),
    "1.5 in metal Pall rings": (24, 39, 0.95, 40, 1.36),
    "2 in metal Pall rings": (22, 31, 0.96, 27, 1.09),
    "1 in plastic Pall rings": (5.5, 63, 0.90, 55, 1.36),
    "1.5 in plastic Pall rings": (4.8, 39, 0.91, 40, 1.18),
    "0.5 in ceramic Berl saddles": (54, 142, 0.62, 240, 1.58),
    "1 in ceramic Berl saddles": (45, 76, 0.68, 110, 1.36),
    "1.5 in ceramic Berl saddles": (40, 46, 0.71, 65, 1.07),
    "0.5 in ceramic Intalox saddles": (46, 190, 0.71, 200, 2.27),
    "1 in ceramic Intalox saddles": (42, 78, 0.73, 92, 1.54),
    "1.5 in ceramic Intalox saddles": (39, 59, 0.76, 52, 1.18),
    "2 in ceramic Intalox saddles": (38, 36, 0.76, 40, 1.0),
    "3 in ceramic Intalox saddles": (36, 28, 0.79, 22, 0.64),
    "1 in ceramic Super Intalox saddles": (None, None, None, 60, 1.54),
    "2 in ceramic Super Intalox saddles": (None, None, None, 30, 1.0),
    "1 in metal IMTP": (None, None, 0.97, 41, 1.74),
    "1.5 in metal IMTP": (None, None, 0.98, 24, 1.37),
    "2 in metal IMTP": (None, None, 0.98, 18, 1.19),
    "1 in metal Hy-Pak": (19, 54, 0.96, 45, 1.54),
    "1.5 in metal Hy-Pak": (None, None, None, 29, 1.36),
    "2 in metal Hy-Pak": (14, 29, 0.97, 26, 1.09),
    "1 in plastic Tri-Pac": (6.2, 85, 0.90, 28, None),
    "2 in plastic Tri-Pac": (4.2, 48, 0.93, 16, None),
}
#: Sander's compilation: c/p at 298.15 K in mol/(m³ Pa), and d ln(c/p) / d(1/T) in K.
HENRY = {
    "O2": (1.3e-5, 1500),
    "N2": (6.4e-6, 1300),
    "CO2": (3.3e-4, 2400),
    "H2S": (1.0e-3, 2100),
    "SO2": (1.3e-2, 2900),
    "NH3": (5.9e-1, 4200),
    "Cl2": (9.2e-4, 2000),
    "CH4": (1.4e-5, 1600),
    "trichloroethylene": (1.0e-3, 4600),
    "benzene": (1.7e-3, 4200),
    "toluene": (1.5e-3, 4300),
}


def column(table, name):
    return np.array([float(row[name]) for row in rows(table)])


def grams_per_100_g_of_water(x, molar_mass):
    return 100 * x / (1 - x) * molar_mass / 18.015


def test_no_packing_or_henry_constant_goes_unchecked():
    assert [packing.name for packing in mt.packings()] == list(PACKINGS)
    assert [row["solute"] for row in rows("henry_water")] == list(HENRY)


@pytest.mark.parametrize("name", PACKINGS)
def test_packing_is_as_published(name):
    def plain(value, unit):
        return None if value is None else value.m_as(unit)

    p = mt.packing(name)
    found = plain(p.bulk_density, "lb/ft^3"), plain(p.area, "1/ft"), p.porosity
    assert (*found, plain(p.F_p, "1/ft"), p.f_p) == approx(PACKINGS[name])


def test_only_the_footnoted_packings_were_rated_with_ammonia():
    for p in mt.packings():
        footnoted = "Berl" in p.name or ("Raschig" in p.name and not p.name.startswith("1.5"))
        system = "NH3-water" if footnoted else "CO2-NaOH"
        assert p.f_p_system == (system if p.f_p else None), p.name


@pytest.mark.parametrize("name", [row["gas"] for row in rows("gases_in_air")])
def test_diffusivity_times_schmidt_number_is_the_kinematic_viscosity_of_air(name):
    """Sherwood and Pigford took 0.512 ft²/h, and gave Sc to two decimals."""
    gas = mt.gas_in_air(name)
    assert gas.schmidt == approx(0.512 / gas.diffusivity.m_as("ft^2/h"), abs=0.0075)


@pytest.mark.parametrize("T", [278.15, 298.15, 318.15])
@pytest.mark.parametrize("solute", HENRY)
def test_henry_constant_is_as_published(solute, T):
    at_298, B = HENRY[solute]
    found = mt.henry_in_water(solute, Q(T, "K")).c_over_p.m_as("mol/m^3/Pa")
    assert found == approx(at_298 * math.exp(B * (1 / T - 1 / 298.15)))


def test_so2_at_293_K_is_a_table_of_round_loadings_and_pressures():
    """The mole fractions were converted from g per 100 g of water, and from mmHg."""
    x, y = mt.solubility("SO2", Q(293, "K")).points
    grams = [0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2.5, 5, 7.5, 10]
    mmHg = [0, 0.5, 1.2, 3.2, 5.8, 8.5, 14.1, 26, 39, 59, 92, 161, 336, 517, 698]
    assert grams_per_100_g_of_water(x, 64.06) == approx(grams, rel=0.006)
    assert 760 * y == approx(mmHg, rel=0.003)


def test_so2_at_303_K_is_as_published():
    x, y = mt.solubility("SO2", Q(303, "K")).points
    grams = [0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5]
    assert grams_per_100_g_of_water(x, 64.06) == approx(grams)
    assert 760 * y == approx([0, 0.6, 1.7, 4.7, 8.1, 11.8, 19.7, 36, 52, 79, 123.4])


@pytest.mark.parametrize(("T", "scatter"), [(293, 0.03), (303, 0.015)])
def test_so2_dissolves_as_molecules_and_as_ions(T, scatter):
    """Henry's law for the molecules and one ionisation give c = a p + b √p."""
    x, y = mt.solubility("SO2", Q(T, "K")).points
    c = grams_per_100_g_of_water(x, 64.06)
    measurable = c > 0.09  # below this the pressure has only one or two figures
    terms = np.column_stack([y, np.sqrt(y)])[measurable] / c[measurable, None]
    constants = np.linalg.lstsq(terms, np.ones(len(terms)), rcond=None)[0]
    assert (constants > 0).all()
    assert terms @ constants == approx(1, abs=scatter)


def test_ammonia_at_293_K_is_a_table_of_round_loadings_and_pressures():
    x, y = mt.solubility("NH3", Q(293, "K")).points
    assert grams_per_100_g_of_water(x, 17.03) == approx([0, 2, 3, 4, 5, 7.5, 10, 15], rel=0.025)
    assert 760 * y == approx([0, 12, 18.2, 24.9, 31.7, 50, 69.6, 114], rel=1e-4)


def test_the_two_ammonia_tables_agree_at_293_K():
    x, y = column("nh3_water_isotherms", "x"), column("nh3_water_isotherms", "y_293K")
    assert grams_per_100_g_of_water(x, 17.03) == approx([3, 4, 5, 7.5], rel=0.002)
    assert y == approx(column("nh3_water_293K", "y")[2:6], abs=5e-5)


@pytest.mark.parametrize(("cold", "warm"), [(293, 303), (303, 313)])
def test_ammonia_isotherms_give_one_heat_of_solution_at_every_loading(cold, warm):
    """By van 't Hoff's equation. Sander's slope for infinite dilution is 4200 K."""
    low, high = (column("nh3_water_isotherms", f"y_{T}K") for T in (cold, warm))
    slopes = np.log(high / low) / (1 / cold - 1 / warm)
    assert slopes == approx(slopes.mean(), rel=0.025)
    assert slopes.mean() == approx(4200, rel=0.08)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: mt.solubility("SO2", Q("350 K")), "293, 303 K"),
        (lambda: mt.solubility("SO2", 303), "needs a unit"),
        (lambda: mt.packing("1 in plastic Pal rigns"), "nearest are '1 in plastic Pall rings'"),
        (lambda: mt.packing("Pall rings"), "fits several"),
        (lambda: mt.gas_in_air("tolune"), "nearest are 'toluene'"),
    ],
)
def test_what_is_not_in_a_table_is_explained(call, words):
    with pytest.raises(ValueError, match=words):
        call()
