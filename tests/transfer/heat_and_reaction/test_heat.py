import numpy as np
import pytest
import reference
from pytest import approx
from scipy.optimize import fsolve

import mtlab as mt
from mtlab import Q
from mtlab.transfer.heat_and_reaction.heat_tower import Climb, Tower

WATER = {
    "T_in": Q(293, "K"),
    "heat_of_solution": Q("35 kJ/mol"),
    "heat_capacity": Q("75.3 J/mol/K"),
}


def line(isotherm=None, **changes):
    return mt.Adiabatic(isotherm or mt.Henry(m=0.8), **WATER | changes)


def y_star(x, heat=35_000, x_in=0.0):
    """From the balance in mole ratios: the solution's heat capacity takes all the heat."""
    X, X_in = reference.ratio(x), reference.ratio(x_in)
    T = 293 + heat * (X - X_in) / ((1 + X) * 75.3)
    return 0.8 * x * np.exp(heat / 8.314462618 * (1 / 293 - 1 / T))


@pytest.mark.parametrize("x_in", [0, 0.01])
def test_line_its_inverse_and_its_slope(x_in):
    curve, x = line(x_in=x_in), np.array([x_in, 0.02, 0.05, 0.1])
    assert curve.y(x) == approx(y_star(x, x_in=x_in), rel=1e-12)
    assert curve.x(y_star(x, x_in=x_in)) == approx(x, rel=1e-10)
    chord = (y_star(x + 1e-7, x_in=x_in) - y_star(x - 1e-7, x_in=x_in)) / 2e-7
    assert curve.slope(x) == approx(chord, rel=1e-7)
    assert y_star(curve.x_range[1], x_in=x_in) == approx(1)


def test_temperature_comes_in_the_users_unit():
    assert line(T_in=Q("68 degF")).temperature(0.03).magnitude == approx(68 + 1.8 * 1050 / 75.3)


@pytest.mark.parametrize("kelvin", [303, 313])
def test_line_crosses_the_measured_ammonia_isotherms(kelvin):
    """Whatever the heat capacity, at the x where it reaches that temperature."""
    for x, measured in zip(*mt.solubility("NH3", Q(kelvin, "K")).points, strict=True):
        c_p = Q(35_000 * x / (kelvin - 293), "J/mol/K")
        curve = line(mt.solubility("NH3", Q(293, "K")), heat_capacity=c_p)
        assert curve.y(x) == approx(measured, rel=0.05)


def test_sweep_of_pinches_stages_and_heights():
    heats = [0, 15_000, 35_000]
    curve = line(heat_of_solution=Q(heats, "J/mol"))
    column = mt.absorber(curve, gas=100, y_in=0.1, recovery=0.98, liquid=300)
    heights = mt.packed_height(column, area=1, k_ya=200, k_xa=900).height
    counts = mt.stages(column).count
    Y_out, X_out = 0.02 / 9, 9.8 / 300
    for i, heat in enumerate(heats):

        def y(x, heat=heat):
            return y_star(x, heat)

        ends = 0.1, reference.fraction(Y_out), 0, reference.fraction(X_out)
        tower = reference.Tower(y, 0.2, 90, *ends)
        steepest = reference.greatest(
            lambda x: (reference.ratio(y(x)) - Y_out) / reference.ratio(x), 0, tower.x_star(0.1)
        )
        assert column.minimum[i] == approx(90 * steepest, rel=1e-7)
        assert heights[i] == approx(tower.height(200, 900), rel=1e-6)
        X = [0.0]
        while X[-1] < X_out:
            X.append(reference.ratio(tower.x_star(reference.fraction(Y_out + X[-1] * 300 / 90))))
        assert counts[i] == approx(np.interp(X_out, X, range(len(X))))


def test_heat_cannot_lift_a_curve_of_zero_slope():
    column = mt.absorber(line(mt.Henry(m=0)), gas=100, y_in=0.1, recovery=0.98, liquid=300)
    assert column.minimum == 0


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"heat_of_solution": Q("-35 kJ/mol")}, "drop its minus sign"),
        ({"heat_of_solution": Q("35000 kJ/mol")}, "far too large"),
        ({"heat_of_solution": 35}, "needs a unit"),
        ({"heat_capacity": Q("4.18 kJ/kg/K")}, "Multiply it by the stream's molar mass"),
        ({"T_in": Q(-5, "K")}, "greater than zero"),
        ({"isotherm": mt.Tabulated(x=[0.03, 0.07], y=[0.04, 0.1])}, "Add points at the dilute"),
    ],
)
def test_line_refuses(changes, words):
    with pytest.raises(ValueError, match=words):
        line(**changes)


@pytest.mark.parametrize(("lines", "columns"), [(0.001, 0), (0, 0.001), (0.001, 0.002)])
def test_liquid_other_than_the_lines_own(lines, columns):
    feeds = {"gas": 100, "y_in": 0.1, "liquid": 300, "x_in": columns}
    with pytest.raises(mt.InfeasibleError, match="the same x_in"):
        mt.absorber(line(x_in=lines), recovery=0.9, **feeds)
    with pytest.raises(mt.InfeasibleError, match="the same x_in"):
        mt.rate_absorber(line(x_in=lines), stages=3, **feeds)


def test_sweep_of_entering_liquids():
    duty = {"gas": 100, "y_in": 0.1, "recovery": 0.9, "liquid": 300, "x_in": [0, 0.002]}
    assert np.isfinite(mt.stages(mt.absorber(line(x_in=[0, 0.002]), **duty)).count).all()
    with pytest.warns(mt.InfeasibleWarning, match="1 of 2.*the same x_in"):
        assert np.isnan(mt.absorber(line(), **duty).x_out).tolist() == [False, True]


GIVEN, RIGHT, _ = reference.case("treybal_8.4")
PENTANE = {
    "m": GIVEN["m_table"]["m"],
    "temperatures": Q(GIVEN["m_table"]["T_C"], "degC"),
    "gas": Q(GIVEN["gas_in_kmol"], "kmol/s"),
    "y_in": GIVEN["y_in"],
    "T_gas_in": Q(GIVEN["T_gas_in_C"], "degC"),
    "liquid": Q(GIVEN["solvent_kmol"], "kmol/s"),
    "T_liquid_in": Q(GIVEN["T_liquid_in_C"], "degC"),
    "recovery": GIVEN["recovery"],
    "heat_of_solution": Q(GIVEN["latent_heat_at_0C_kJ_kmol"], "J/mol"),
    "T_reference": Q(0, "degC"),
    "cp_carrier": Q(GIVEN["cp_inert_kJ_kmol_K"], "J/mol/K"),
    "cp_vapour": Q(GIVEN["cp_solute_vapour_kJ_kmol_K"], "J/mol/K"),
    "cp_solvent": Q(GIVEN["cp_solvent_kJ_kmol_K"], "J/mol/K"),
    "cp_dissolved": Q(GIVEN["cp_solute_liquid_kJ_kmol_K"], "J/mol/K"),
}


def trays(**changes):
    return mt.adiabatic_stages(**PENTANE | changes)


def test_treybal_8_4():
    found = trays()
    assert found.T.m_as("degC") == approx(RIGHT["T_bottom_up_C"], abs=0.01)
    assert found.T_liquid_out.m_as("degC") == approx(RIGHT["T_liquid_out_C"], abs=0.01)
    assert found.T_gas_out.m_as("degC") == approx(GIVEN["T_gas_out_assumed_C"], abs=0.2)
    assert found.x_out == approx(RIGHT["x_out"], rel=1e-5)
    assert found.y[:2] == approx(RIGHT["y_bottom_two_trays"], rel=1e-3)
    assert found.count == approx(RIGHT["stages"], rel=1e-3)


@pytest.mark.parametrize(("cp_solvent", "heat"), [(376.8, 27_820), (25, 4000), (10, 1500)])
def test_four_whole_trays_solved_all_at_once(cp_solvent, heat):
    """The last case has more heat capacity in the gas than in the liquid."""

    def balances(unknowns):
        x, T = unknowns[:4] / 100, unknowns[4:]
        X, Y = reference.ratio(x), reference.ratio((0.5 + 0.01 * T) * x)
        X, T_L = np.append(X, 0.001), np.append(T, 35)
        Y, T_G = np.append(1 / 3, Y), np.append(27, T)
        liquid = 2 * (cp_solvent + 10 * X) * T_L
        gas = 0.75 * ((35.59 + 119.75 * Y) * T_G + heat * Y)
        return [*100 * np.diff(2 * X - 0.75 * Y), *np.diff(liquid - gas) / 100]

    solution = fsolve(balances, [10, 5, 2, 1, 40, 40, 40, 40], xtol=1e-12)
    y_out = (0.5 + 0.01 * solution[-1]) * solution[3] / 100
    found = trays(
        m=[0.5, 1.5],
        temperatures=Q([0, 100], "degC"),
        x_in=reference.fraction(0.001),
        liquid=Q(2.002, "kmol/s"),
        recovery=1 - 3 * reference.ratio(y_out),
        heat_of_solution=Q(heat, "J/mol"),
        cp_solvent=Q(cp_solvent, "J/mol/K"),
        cp_dissolved=Q(10, "J/mol/K"),
    )
    assert found.count == approx(4, abs=1e-6)
    assert found.T.m_as("degC")[:4] == approx(solution[4:], abs=1e-6)


@pytest.mark.parametrize(("count", "cp_solvent"), [(12, 0.5), (25, 2), (40, 4)])
def test_tall_column_whose_gas_has_the_greater_heat_capacity(count, cp_solvent):
    """Stepping would magnify an error in the top temperature more than 10¹⁵ times."""

    def balances(unknowns):
        x, T = unknowns[:count] / 100, unknowns[count:]
        X, Y = reference.ratio(x), reference.ratio((0.5 + 0.01 * T) * x)
        X, T_L = np.append(X, 0), np.append(T, 35)
        Y, T_G = np.append(1 / 49, Y), np.append(27, T)
        liquid = (cp_solvent + 10 * X) * T_L
        gas = 0.98 * ((35.59 + 119.75 * Y) * T_G + 20_000 * Y)
        return [*100 * np.diff(X - 0.98 * Y), *np.diff(liquid - gas) / 100]

    solution = fsolve(balances, [*np.linspace(2, 0, count), *[30] * count], xtol=1e-12)
    y_out = (0.5 + 0.01 * solution[-1]) * solution[count - 1] / 100
    found = trays(
        m=[0.5, 1.5],
        temperatures=Q([0, 100], "degC"),
        y_in=0.02,
        liquid=Q(1, "kmol/s"),
        recovery=1 - 49 * reference.ratio(y_out),
        heat_of_solution=Q(20_000, "J/mol"),
        cp_solvent=Q(cp_solvent, "J/mol/K"),
        cp_dissolved=Q(10, "J/mol/K"),
    )
    assert found.count == approx(count, abs=1e-5)
    assert found.T.m_as("degC")[:count] == approx(solution[count:], abs=1e-5)


def test_stepping_and_solving_at_once_agree_on_a_part_tray(monkeypatch):
    stepped = trays()
    stuck = Climb([], np.nan, np.nan)
    monkeypatch.setattr(Tower, "_by_stepping", lambda self, m: stuck)
    at_once = trays()
    assert at_once.count == approx(stepped.count, rel=1e-8)
    assert at_once.y == approx(stepped.y, rel=1e-8)
    assert at_once.T_gas_out.magnitude == approx(stepped.T_gas_out.magnitude, rel=1e-8)


def test_sweep_blanks_the_impossible():
    with pytest.warns(mt.InfeasibleWarning, match="1 of 3"):
        found = trays(liquid=Q([0.5, 2, 6], "kmol/s"))
    assert np.isnan(found.count[0]) and np.isnan(found.x[0]).all() and np.isnan(found.y_out[0])
    assert found.count[1] == approx(RIGHT["stages"], rel=1e-3)
    assert found.T.shape == (3, 4) and np.isnan(found.y[2, -1])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"liquid": Q("0.3 kmol/s")}, "more, colder or cleaner solvent"),
        ({"x_in": 0.02}, "more, colder or cleaner solvent"),
        ({"liquid": Q("1.5 kmol/s")}, "covers only 20 °C to 43 °C"),
        ({"m": 1.0}, "two lists of one length"),
        ({"m": [1, 2, 3, 2, 5, 6]}, "cannot fall"),
        ({"T_gas_in": 27}, "needs a unit"),
        ({"recovery": 98}, "write 0.98"),
    ],
)
def test_trays_refuse(changes, words):
    with pytest.raises(ValueError, match=words):
        trays(**changes)
