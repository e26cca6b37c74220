import itertools

import numpy as np
import pytest
import reference
from pytest import approx

import mtlab as mt
from mtlab import Q

WATER = {"temperature": Q("298.15 K"), "molar_density": Q("997 kg/m^3") / Q("18.01528 g/mol")}
#: One constant in every form, from the converter of R. Sander's henrys-law.org.
SANDER = {
    "c_over_p": Q("101.325 mol/L/atm"),
    "liquid_over_gas": 2478.96,
    "x_over_p": Q(1.83089, "1/atm"),
    "p_over_x": Q("0.546182 atm"),
    "p_over_c": Q("9.86923e-6 atm*m^3/mol"),
    "gas_over_liquid": 0.000403395,
}


@pytest.mark.parametrize(("given", "wanted"), list(itertools.product(SANDER, SANDER)))
def test_every_form_gives_every_other(given, wanted):
    found = getattr(mt.henry_constant(**{given: SANDER[given]}, **WATER), wanted)
    assert float(found / SANDER[wanted]) == approx(1, rel=1e-5)


def test_m_belongs_to_a_pressure():
    henry = mt.henry_constant(m=0.546182 / 2, pressure=Q("2 atm"), **WATER)
    assert henry.liquid_over_gas == approx(2478.96, rel=1e-5)
    assert henry.curve(Q("4 atm")).y(0.1) == approx(0.0546182 / 4)


def test_mccabe_trichloroethylene():
    given, right, _ = reference.case("mccabe_22.4")
    henry = mt.henry_constant(
        p_over_c=Q(given["henry_atm_m3_mol"], "atm*m^3/mol"),
        molar_density=Q(given["water_mol_m3"], "mol/m^3"),
    )
    assert henry.m(Q(given["P_atm"], "atm")) == approx(right["m"], rel=1e-5)


def test_arrays_broadcast():
    henry = mt.henry_constant(p_over_x=Q([10, 20], "bar"))
    assert henry.m(Q([[1], [2]], "bar")) == approx(np.array([[10, 20], [5, 10]]))
    with pytest.raises(ValueError, match="cannot be paired"):
        henry.m(Q([1, 2, 3], "bar"))


def test_the_table_lists_only_the_forms_within_reach():
    table = repr(mt.henry_constant(p_over_x=Q("2 bar")))
    assert "200.0 kPa" in table and "x_over_p" in table and "p_over_c" not in table


@pytest.mark.parametrize(
    ("given", "wanted", "advice"),
    [
        ("p_over_x", "c_over_p", "molar_density="),
        ("p_over_c", "gas_over_liquid", "temperature="),
        ("liquid_over_gas", "p_over_x", "molar_density=.*temperature="),
    ],
)
def test_a_conversion_asks_for_what_it_needs(given, wanted, advice):
    with pytest.raises(ValueError, match=advice):
        getattr(mt.henry_constant(**{given: SANDER[given]}), wanted)


@pytest.mark.parametrize(("name", "really"), list(itertools.permutations(SANDER, 2)))
def test_a_value_under_the_wrong_name_is_refused(name, really):
    value = Q(SANDER[really])
    if value.dimensionless and Q(SANDER[name]).dimensionless:
        assert getattr(mt.henry_constant(**{name: value}), really) == approx(1 / SANDER[really])
        return
    with pytest.raises(ValueError, match=f"{really}="):
        mt.henry_constant(**{name: value})


@pytest.mark.parametrize(
    ("unnamed", "named", "advice"),
    [
        ([0.3], {}, "gas_over_liquid= or liquid_over_gas="),
        ([Q("3 atm")], {}, "give it as p_over_x="),
        ([], {}, "You gave none"),
        ([], {"m": 2, "gas_over_liquid": 3}, "gas_over_liquid and m"),
        ([], {"m": 2}, "pressure="),
        ([], {"m": Q("2 atm"), "pressure": Q("1 atm")}, "give it as p_over_x="),
        ([], {"p_over_x": Q("2 atm"), "pressure": Q("1 atm")}, r"\.m\(pressure\)"),
        ([], {"p_over_x": 1900}, "needs a unit"),
        ([], {"p_over_x": Q("-1 atm")}, "greater than zero"),
        ([], {"liquid_over_gas": 0}, "greater than zero"),
        ([], {"c_over_p": Q("0.034 mol/kg/bar")}, "solvent's density"),
        ([], {"c_over_p": Q("1.5 g/L/atm")}, "Divide it by the solute's molar mass"),
        ([], {"c_over_p": Q("1 m")}, "No form"),
        ([], {"gas_over_liquid": 0.3, "temperature": 25}, "temperature needs a unit"),
    ],
)
def test_bad_input(unnamed, named, advice):
    with pytest.raises(ValueError, match=advice):
        mt.henry_constant(*unnamed, **named)
