import numpy as np
import pytest
import reference
from pytest import approx

import mtlab as mt
from mtlab import Q

COLD, HOT = mt.Henry(m=0.125), mt.Henry(m=3.157)
BENZENE = {"gas": 38.61, "y_in": 0.02, "recovery": 0.95, "x_lean": 0.005}
DESIGN = {**BENZENE, "times_minimum": 1.5, "stripping_times_minimum": 1.5}
TRAYS = {"absorber": {"stages": 3}, "stripper": {"stages": 4}}
PLANT = {"gas": 38.61, "y_in": 0.02, "solvent": 6.3, "stripping_gas": 2.5, **TRAYS}


def test_design_closes_both_balances():
    loop = mt.solvent_loop(COLD, HOT, **DESIGN, stripping_y_in=0.001)
    moved, ratio = 38.61 * 0.02 * 0.95, reference.ratio
    assert loop.solvent * (ratio(loop.x_rich) - ratio(0.005)) == approx(moved)
    assert loop.stripping_gas * (ratio(loop.stripper.y_out) - ratio(0.001)) == approx(moved)
    assert (loop.stripper.x_in, loop.stripper.x_out) == approx((loop.x_rich, 0.005))


def test_each_minimum_is_the_steepest_chord():
    loop, ratio = mt.solvent_loop(COLD, HOT, **DESIGN), reference.ratio
    x = np.linspace(0.0051, 0.16, 200_001)
    chords = (ratio(0.125 * x) - 0.05 * ratio(0.02)) / (ratio(x) - ratio(0.005))
    assert loop.solvent == approx(1.5 * 38.61 * 0.98 * chords.max())
    x = np.linspace(0.0051, loop.x_rich, 200_001)
    chords = (ratio(x) - ratio(0.005)) / ratio(3.157 * x)
    assert loop.stripping_gas == approx(1.5 * loop.solvent * chords.max())


def test_flows_with_units():
    flows = {"gas": Q("38.61 kmol/h"), "solvent": Q("6300 mol/h"), "stripping_gas": Q("3 kmol/h")}
    loop = mt.solvent_loop(COLD, HOT, **BENZENE | flows)
    assert (loop.solvent.m_as("kmol/h"), loop.stripping_gas.m_as("kmol/h")) == approx((6.3, 3))
    assert reference.ratio(loop.stripper.y_out) == approx(38.61 * 0.02 * 0.95 / 3)
    rated = mt.rate_loop(COLD, HOT, **PLANT | flows)
    assert rated.x_lean == approx(mt.rate_loop(COLD, HOT, **PLANT | {"stripping_gas": 3}).x_lean)


@pytest.mark.parametrize(
    ("name", "good", "bad", "why"),
    [
        ("times_minimum", 1.5, 0.9, "Too little solvent"),
        ("stripping_times_minimum", 1.5, 0.9, "Too little stripping gas"),
        ("x_lean", 0.005, 0.02, "beyond equilibrium"),
        ("x_lean", 0.005, 0, "No stripper can reach"),
    ],
)
def test_an_impossible_design_alone_and_in_a_sweep(name, good, bad, why):
    with pytest.raises(mt.InfeasibleError, match=why):
        mt.solvent_loop(COLD, HOT, **DESIGN | {name: bad})
    with pytest.warns(mt.InfeasibleWarning, match=f"1 of 2 .*{why}") as caught:
        sweep = mt.solvent_loop(COLD, HOT, **DESIGN | {name: [good, bad]})
    assert len(caught) == 1
    one = mt.solvent_loop(COLD, HOT, **DESIGN)
    for field in ("x_lean", "x_rich", "solvent", "stripping_gas", "recovery"):
        assert getattr(sweep, field) == approx([getattr(one, field), np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"solvent": 6}, "solvent= or times_minimum="),
        ({"stripping_times_minimum": None}, "stripping_gas= or stripping_times_minimum="),
        ({"stripping_times_minimum": 1}, "In the stripper.*stripping_times_minimum must be above"),
        ({"x_lean": -1}, "x_lean must lie"),
        ({"recovery": 95}, "write 0.95"),
        ({"gas": None}, "gas is missing"),
        ({"times_minimum": None, "solvent": Q("6 kmol/h")}, "solvent has a unit but gas has none"),
        ({"x_lean": [0.001, 0.002], "recovery": [0.8, 0.9, 0.95]}, "cannot be paired"),
    ],
)
def test_design_refuses(change, message):
    with pytest.raises(ValueError, match=message):
        mt.solvent_loop(COLD, HOT, **DESIGN | change)


@pytest.mark.parametrize(("A", "S"), [(2, 2), (0.7, 3), (1.4, 0.5), (30, 0.02), (0.05, 20)])
def test_dilute_trays_match_a_linear_solve_of_every_stage(A, S):
    # The liquid visits stages 0-2 in the absorber, 3-6 in the stripper, and starts again.
    vapour = np.array([1 / A] * 3 + [S] * 4)
    balances = np.roll(np.eye(7), 1, axis=0) - np.diag(1 + vapour)
    for stage in (0, 1, 3, 4, 5):
        balances[stage, stage + 1] += vapour[stage]
    x = np.linalg.solve(balances, -1e-8 / A * np.eye(7)[2])
    flows = {"gas": 1, "y_in": 1e-8, "solvent": A, "stripping_gas": S * A / 10}
    loop = mt.rate_loop(mt.Henry(m=1), mt.Henry(m=10), **flows, **TRAYS)
    assert (loop.x_lean, loop.x_rich) == approx((x[6], x[2]), rel=1e-5, abs=0)


@pytest.mark.parametrize("y_strip", [0, 0.004])
def test_rating_undoes_design_on_curved_lines(y_strip):
    design = mt.solvent_loop(COLD, HOT, **DESIGN, stripping_y_in=y_strip)
    bed = {"area": 1, "k_ya": 50, "k_xa": 30}
    rated = mt.rate_loop(
        COLD,
        HOT,
        gas=38.61,
        y_in=0.02,
        solvent=design.solvent,
        stripping_gas=design.stripper.gas_in,
        stripping_y_in=y_strip,
        absorber={**bed, "height": mt.packed_height(design.absorber, **bed).height},
        stripper={"stages": mt.stages(design.stripper).count},
    )
    assert (rated.x_lean, rated.recovery) == approx((0.005, 0.95), rel=1e-6)


def test_a_huge_stripper_returns_clean_solvent():
    loop = mt.rate_loop(COLD, HOT, **PLANT | {"stripping_gas": 50, "stripper": {"stages": 60}})
    alone = mt.rate_absorber(COLD, gas=38.61, y_in=0.02, liquid=6.3, stages=3)
    assert loop.x_lean < 1e-30 and loop.recovery == approx(alone.recovery)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"stripping_y_in": 0.6}, "moves no solute"),
        ({"absorber": 6}, "absorber= describes the equipment"),
        ({"stripper": {"stage": 6}}, "nearest are 'stages'"),
        ({"stripper": {}}, "In the stripper: Give one of stages= or height="),
        ({"solvent": [6, 7]}, "one design at a time"),
        ({"stripper": {"stages": [3, 4]}}, "one design at a time"),
        ({"solvent": 0}, "solvent must be greater than zero"),
    ],
)
def test_rating_refuses(change, message):
    with pytest.raises(ValueError, match=message):
        mt.rate_loop(COLD, HOT, **PLANT | change)


def test_treybals_wash_oil():
    _, right, tolerance = reference.case("treybal_8.2_absorber")
    loop = mt.solvent_loop(COLD, HOT, **DESIGN)
    assert loop.solvent / 3600 == approx(right["solvent_kmol_s"], rel=tolerance)
    assert reference.ratio(loop.x_rich) == approx(right["X_out"], rel=tolerance)


def test_a_table_need_only_reach_the_answer():
    def up_to(x):
        return mt.Tabulated([0, x / 2, x], [0, 3.157 * x / 2, 3.157 * x])

    whole = mt.rate_loop(COLD, HOT, **PLANT)
    short = mt.rate_loop(COLD, up_to(1.0001 * whole.x_rich), **PLANT)
    assert short.x_lean == approx(whole.x_lean)
    with pytest.raises(mt.InfeasibleError, match=r"In the stripper.*beyond"):
        mt.rate_loop(COLD, up_to(0.9999 * whole.x_rich), **PLANT)
