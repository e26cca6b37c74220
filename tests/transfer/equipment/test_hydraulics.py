import math
import re

import numpy as np
import pytest
import reference
from pytest import approx

import mtlab as mt
from mtlab import Q


def streams(given):
    return {
        "gas": Q(given["gas_kg_s"], "kg/s"),
        "liquid": Q(given["liquid_kg_s"], "kg/s"),
        "gas_density": Q(given["rho_gas_kg_m3"], "kg/m^3"),
        "liquid_density": Q(given["rho_liquid_kg_m3"], "kg/m^3"),
    }


AMMONIA, AMMONIA_RIGHT, TOLERANCE = reference.case("benitez_4.3")
ETHANOL, ETHANOL_RIGHT, _ = reference.case("benitez_4.6")
SCRUBBER = {**streams(AMMONIA), "liquid_viscosity": Q(AMMONIA["mu_liquid_Pa_s"], "Pa*s")}
PACKED = {**SCRUBBER, "F_p": Q(179, "1/ft")}
TRAYS = {
    **streams(ETHANOL),
    "surface_tension": Q(ETHANOL["sigma_N_m"], "N/m"),
    "spacing": Q(ETHANOL["tray_spacing_m"], "m"),
    "foaming_factor": ETHANOL["foaming_factor"],
    "downcomer_fraction": ETHANOL["downcomer_fraction"],
}
#: Perry's example of Robbins's equation, on 2 in metal Pall rings.
PERRY = {
    "gas": Q("2.03 kg/s"),
    "liquid": Q("12.2 kg/s"),
    "gas_density": Q("1.1853 kg/m^3"),
    "liquid_density": Q("1000 kg/m^3"),
    "liquid_viscosity": Q("1 cP"),
    "F_p": Q(27, "1/ft"),
    "area": Q("1 m^2"),
}
both = pytest.mark.parametrize(
    ("size", "given", "least"),
    [
        (mt.packed_hydraulics, PACKED, 0.428069 * math.sqrt(0.7)),
        (mt.tray_hydraulics, TRAYS, 0.989115 * math.sqrt(0.8)),
    ],
    ids=["packing", "trays"],
)


def test_benitez_packed_scrubber():
    F_p = Q(AMMONIA["Fp_per_ft"], "1/ft")
    tower = mt.packed_hydraulics(**SCRUBBER, F_p=F_p, fraction_of_flood=0.7)
    assert tower.flow_parameter == approx(AMMONIA_RIGHT["flow_parameter"], rel=1e-5)
    assert tower.flood_velocity.m_as("m/s") == approx(AMMONIA_RIGHT["flood_velocity_m_s"], rel=1e-5)
    assert tower.diameter.m_as("m") == approx(AMMONIA_RIGHT["diameter_m"], rel=1e-5)
    with pytest.warns(mt.RangeWarning, match="179.0 1/ft .* Kister and Gill"):
        drop = mt.flood_pressure_drop(F_p=F_p)
    assert drop.m_as("Pa/m") == approx(AMMONIA_RIGHT["flood_dP_Pa_m"], rel=TOLERANCE)


def test_benitez_sieve_trays():
    trays = mt.tray_hydraulics(**TRAYS, fraction_of_flood=ETHANOL["fraction_of_flood"])
    assert trays.flow_parameter == approx(ETHANOL_RIGHT["flow_parameter"], rel=1e-5)
    assert trays.flood_velocity.m_as("m/s") == approx(ETHANOL_RIGHT["flood_velocity_m_s"], rel=1e-5)
    assert trays.diameter.m_as("m") == approx(ETHANOL_RIGHT["diameter_m"], rel=1e-5)
    assert "net area" in repr(trays)


def test_tray_capacity_falls_with_the_liquid_load():
    liquid = TRAYS["gas"] * math.sqrt(986 / 1.923) * 10**-0.5
    plain = {"liquid": liquid, "surface_tension": Q("20 mN/m"), "foaming_factor": 1}
    trays = mt.tray_hydraulics(**TRAYS | plain, fraction_of_flood=0.8)
    assert trays.flood_capacity.m_as("m/s") == approx(0.04893 / 2 + 0.0302)


@both
def test_rating_undoes_design(size, given, least):
    design = size(**given, fraction_of_flood=0.55)
    assert design.least_diameter.m_as("m") == approx(least, rel=1e-5)
    assert size(**given, diameter=design.diameter.to("in")).fraction_of_flood == approx(0.55)
    assert size(**given, area=design.area).velocity.m == approx(0.55 * design.flood_velocity.m)


@both
@pytest.mark.parametrize(
    "small",
    [{"diameter": Q("0.3 m")}, {"area": Q("0.05 m^2")}, {"fraction_of_flood": 1},
     {"fraction_of_flood": 1.2}],
    ids=str,
)  # fmt: skip
def test_a_flooded_column_gives_the_least_diameter(size, given, least, small):
    with pytest.raises(mt.InfeasibleError, match=f"more than {least:.4f} m"):
        size(**given, **small)


@both
def test_a_sweep_blanks_only_the_flooded_designs(size, given, least):
    with pytest.warns(mt.InfeasibleWarning, match="1 of 3") as caught:
        sweep = size(**given, diameter=Q(least * np.array([0.9, 2, 4]), "m"))
    assert len(caught) == 1
    assert sweep.fraction_of_flood == approx([np.nan, 1 / 4, 1 / 16], rel=1e-5, nan_ok=True)


@both
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"fraction_of_flood": 70}, "For 70 %, write 0.7"),
        ({"fraction_of_flood": 0}, "greater than zero"),
        ({"fraction_of_flood": None}, "Give one of"),
        ({"diameter": Q("1 m")}, "only one"),
        ({"gas": 0.2}, "gas needs a unit"),
        ({"gas": Q("20 kmol/h")}, "Multiply it by the stream's molar mass"),
        ({"liquid": Q("0 kg/s")}, "liquid must be greater than zero"),
        ({"gas_density": Q("2000 kg/m^3")}, "swapped"),
        ({"gas": Q([1, 2], "kg/s"), "fraction_of_flood": [0.5, 0.6, 0.7]}, "cannot be paired"),
    ],
)
def test_bad_input(size, given, least, change, message):
    with pytest.raises(ValueError, match=message):
        size(**given | {"fraction_of_flood": 0.7} | change)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({}, "Give one of packing= or F_p="),
        ({"packing": "1 in metal Pall rings"}, "mt.packing"),
        ({"F_p": 56}, "F_p needs a unit"),
        ({"packing": mt.Packing("rings", "metal", Q("1 in"))}, "no F_p on record"),
        ({"F_p": Q(56, "1/ft"), "minimum_wetting": Q("0.1 m^2/h")}, "needs packing="),
    ],
)
def test_bad_packing(change, message):
    with pytest.raises(ValueError, match=message):
        mt.packed_hydraulics(**SCRUBBER, fraction_of_flood=0.7, **change)


def test_a_packing_is_its_factor_in_any_unit():
    sized = {**SCRUBBER, "fraction_of_flood": 0.7}
    named = mt.packed_hydraulics(**sized, packing=mt.packing("1 in metal Pall rings"))
    metric = mt.packed_hydraulics(**sized, F_p=Q(56 / 0.3048, "1/m"))
    assert (named.diameter.m, metric.diameter.m) == approx(
        [0.428069 * (56 / 179) ** 0.25] * 2, 1e-5
    )
    assert metric.wetting_rate is None
    assert "wetting" in repr(named) and "wetting" not in repr(metric)


def test_wetting():
    given = {**SCRUBBER, "packing": mt.packing("1 in metal Pall rings")}
    tower = mt.packed_hydraulics(**given, area=Q("0.1 m^2"))
    assert tower.wetting_rate.m_as("m^2/h") == approx(0.420917 * 3.6 / 0.1 / (63 / 0.3048))
    widest = mt.packed_hydraulics(**given, diameter=tower.wetting_diameter)
    assert widest.wetting_rate.m_as("m^2/h") == approx(0.08)
    lenient = mt.packed_hydraulics(**given, area=tower.area, minimum_wetting=Q("0.02 m^2/h"))
    assert lenient.wetting_diameter.m == approx(2 * tower.wetting_diameter.m)


def test_less_liquid_never_needs_a_wider_column():
    liquid = Q(np.geomspace(1e-5, 10, 50), "kg/s")
    with pytest.warns(mt.RangeWarning, match="stops at 0.01"):
        sweep = mt.packed_hydraulics(**PACKED | {"liquid": liquid}, fraction_of_flood=0.7)
    assert (np.diff(sweep.diameter.m) >= 0).all()


def test_trays_outside_the_chart():
    sized = TRAYS | {"fraction_of_flood": 0.8}
    with pytest.warns(mt.RangeWarning, match="spacing = 1.200 m"):
        mt.tray_hydraulics(**sized | {"spacing": Q("1.2 m")})
    with pytest.warns(mt.RangeWarning, match="flow parameter = 2.006"):
        mt.tray_hydraulics(**sized | {"liquid": Q("100 kg/s")})
    with pytest.raises(mt.InfeasibleError, match="no gas at all"):
        mt.tray_hydraulics(**sized | {"liquid": Q("300 kg/s")})
    with pytest.warns(mt.RangeWarning), pytest.warns(mt.InfeasibleWarning, match="1 of 2"):
        sweep = mt.tray_hydraulics(**sized | {"liquid": Q([0.804, 300], "kg/s")})
    assert sweep.diameter.m == approx([0.989115, np.nan], rel=1e-5, nan_ok=True)


def test_perrys_pressure_drop():
    tower = mt.packed_hydraulics(**PERRY)
    drop = mt.packed_pressure_drop(tower, F_pd=Q(24, "1/ft"))
    assert drop.m_as("inH2O/ft") == approx(0.38, abs=0.005)
    assert mt.packed_pressure_drop(tower) == mt.packed_pressure_drop(tower, F_pd=Q(27, "1/ft"))
    assert mt.packed_pressure_drop(tower) > drop


def test_pressure_drop_of_a_sweep_keeps_its_gaps():
    with pytest.warns(mt.InfeasibleWarning):
        sweep = mt.packed_hydraulics(**PERRY | {"area": Q([0.1, 1], "m^2")})
    drop = mt.packed_pressure_drop(sweep, F_pd=Q(24, "1/ft"))
    assert drop.m_as("Pa/m") == approx([np.nan, 309.83], abs=0.01, nan_ok=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"liquid": Q("24 kg/s"), "gas": Q("1 kg/s")}, "liquid load L_f = 205"),
        ({"F_p": Q(10, "1/ft")}, "F_p = 10.00 1/ft"),
        ({"gas_density": Q("10 kg/m^3")}, "gas_density = 10.00"),
        ({"area": Q("0.7 m^2")}, "Kister and Gill expect"),
    ],
)
def test_pressure_drop_warnings(change, message):
    tower = mt.packed_hydraulics(**PERRY | change)
    with pytest.warns(mt.RangeWarning, match=message):
        mt.packed_pressure_drop(tower)


def test_pressure_drop_refusals():
    with pytest.raises(ValueError, match="not a TrayHydraulics"):
        mt.packed_pressure_drop(mt.tray_hydraulics(**TRAYS, fraction_of_flood=0.8))
    with pytest.warns(mt.RangeWarning), pytest.raises(ValueError, match="far beyond"):
        mt.packed_pressure_drop(mt.packed_hydraulics(**PERRY), F_pd=Q(1e9, "1/ft"))


AIR_AND_WATER = {
    "gas": Q("1 kg/s"),
    "gas_density": Q("1.2 kg/m^3"),
    "liquid_density": Q("1000 kg/m^3"),
    "F_p": Q(20, "1/ft"),
}


def test_the_warning_on_robbins_liquid_load_allows_for_viscosity():
    """L_f = G_x (62.4 / ρ_L) √(F_pd / 20) μ^0.1, in lb, ft, h and cP, may reach 20,000."""

    def drop(load):
        flux = Q(load / (62.4 / 62.428 * 10**0.1), "lb/ft^2/h")
        tower = mt.packed_hydraulics(
            **AIR_AND_WATER, liquid=flux * Q("1 m^2"), area=Q("1 m^2"), liquid_viscosity=Q("10 cP")
        )
        return mt.packed_pressure_drop(tower)

    drop(19_800)  # a RangeWarning would fail the test
    with pytest.warns(mt.RangeWarning, match="liquid load"):
        drop(20_200)


def test_the_diameter_advised_for_a_flooded_column_gives_70_per_cent_of_flood():
    given = {**AIR_AND_WATER, "liquid": Q("3 kg/s"), "liquid_viscosity": Q("1 cP")}
    with pytest.raises(mt.InfeasibleError) as error:
        mt.packed_hydraulics(**given, diameter=Q("0.2 m"))
    advised = float(re.search(r"([\d.]+) m would give 70 %", str(error.value))[1])
    tower = mt.packed_hydraulics(**given, diameter=Q(advised, "m"))
    assert tower.fraction_of_flood == approx(0.7, abs=1e-3)
