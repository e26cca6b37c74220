"""Laboratory runs: known coefficients come back, inside intervals that mean what they say."""

import numpy as np
import pytest
from simulated_column import AREA, BED, ERRORS, HEIGHT, METER, M, as_runs, exact, films, overall

import mtlab as mt
from mtlab import Q

AT = {"gas": Q("3 kmol/h"), "liquid": Q("13 kmol/h")}
SHARES = np.array([0.02, 0.02, 0.01, 0.01, 0.02, 0.02])[:, None]
GOOD = [2, 9, 0.01, 0.001, 0, 0.002]


def analyse(readings, curve=None, **more):
    return mt.analyse_runs(as_runs(readings), curve or mt.Henry(m=M), **BED, **ERRORS | more)


def holds(estimate, truth):
    low, high = (getattr(end, "magnitude", end) for end in (estimate.low, estimate.high))
    return (low < truth) & (truth < high)


def power(gas, liquid):
    return 0.05 * (gas / 3) ** 0.5 * (liquid / 13) ** 0.45


def test_exact_readings_give_the_exact_coefficients():
    readings = exact()
    lab = analyse(readings)
    assert not lab.flags
    assert lab.closure.value == pytest.approx(1)
    assert lab.K_ya.value.magnitude == pytest.approx(overall(*readings[:2]), rel=1e-5)
    split = lab.films(**AT)
    assert (split.k_ya.value.magnitude, split.k_xa.value.magnitude) == pytest.approx(
        films(3, 13), rel=1e-4
    )
    assert split.H_G.value.m_as("m") == pytest.approx(3 / 3600 / AREA / 0.07, rel=1e-4)
    assert split.gas_share.value == pytest.approx(overall(3, 13) / 0.07, rel=1e-4)
    law = analyse(exact(K_ya=power)).power_law(**AT)
    found = law.K_ya.value.magnitude, law.gas_exponent.value, law.liquid_exponent.value
    assert found == pytest.approx((0.05, 0.5, 0.45), rel=1e-4)


def test_the_sample_recovers_its_coefficients():
    runs = mt.read_lab_sheet(mt.lab_sample(), **METER, quiet=True)
    lab = mt.analyse_runs(runs, mt.Henry(m=M), **BED, **ERRORS)
    reasons = {name: why.partition(":")[0] for name, why in lab.flags.items()}
    assert reasons == {"17": "too near a pinch", "18": "impossible", "19": "balance fails"}
    split = lab.films(**AT)
    assert holds(split.k_ya, 0.07) and holds(split.k_xa, 0.30)


@pytest.mark.parametrize("m_error", [0, 0.02])
def test_intervals_hold_the_truth_95_times_in_100(m_error):
    draw, two_films, one_law = np.random.default_rng(1), exact(), exact(K_ya=power)
    hits = []
    for _ in range(150):
        curve = mt.Henry(m=M * (1 + m_error * draw.standard_normal()))
        first, second = (
            analyse(true * (1 + SHARES * draw.standard_normal(true.shape)), curve, m_error=m_error)
            for true in (two_films, one_law)
        )
        split, law = first.films(**AT), second.power_law(**AT)
        hits.append(
            [
                holds(first.K_ya, overall(*two_films[:2])).mean(),
                holds(split.k_ya, 0.07),
                holds(split.k_xa, 0.30),
                holds(split.gas_share, overall(3, 13) / 0.07),
                holds(law.K_ya, 0.05),
                holds(law.gas_exponent, 0.5),
                holds(law.liquid_exponent, 0.45),
            ]
        )
    shares = np.mean(hits, axis=0)
    assert shares.min() > 0.90 and shares.mean() < 0.98, shares


def test_a_curved_table_in_an_absorber_and_a_stripper():
    so2, flows = mt.solubility("SO2", Q("303 K")), {"times_minimum": 1.6}
    absorber = mt.absorber(so2, gas=3, y_in=0.15, recovery=0.9, **flows)
    stripper = mt.stripper(so2, liquid=90, x_in=0.003, recovery=0.8, **flows)
    for c in (absorber, stripper):
        lab = analyse([c.gas_in, c.liquid_in, c.y_in, c.y_out, c.x_in, c.x_out], so2)
        assert not lab.flags
        assert lab.N_OG.value[0] == pytest.approx(mt.transfer_units(c), rel=1e-5)
        K_ya = lab.K_ya.value[0].m_as("kmol/m^3/h")
        assert mt.packed_height(c, K_ya=K_ya, area=AREA).height == pytest.approx(HEIGHT, rel=1e-5)


def test_error_without_back_pressure_is_the_closed_form():
    lab = analyse([2, 9, 1e-4, 1e-5, 0, 2e-5], mt.Henry(m=0), y_floor=3e-7)
    assert lab.N_OG.value[0] == pytest.approx(np.log(10))
    assert lab.N_OG.sigma[0] == pytest.approx(np.sqrt(2e-4 + 0.003**2 + 0.03**2), rel=1e-4)


@pytest.mark.parametrize(
    ("run", "reason"),
    [
        ([2, 9, 0.01, 0.001, 0, 0.008], "impossible: the gas loses solute, yet"),
        ([2, 9, 0.001, 0.01, 0, 0.002], "impossible: the gas gains solute, yet"),
        ([0, 9, 0.01, 0.001, 0, 0.002], "impossible: the gas flow"),
        ([2, 9, 0.01, -0.001, 0, 0.002], "impossible: y_out"),
        ([2, 9, 0.01, np.nan, 0, 0.002], "incomplete"),
        ([2, 9, 0.01, 0.001, 0, 0.7], "off the curve"),
        ([2, 9, 0.01, 0.01, 0, 0], "no transfer"),
        ([2, 9, 0.01, 0.0099, 0, 0.00002], "too little transfer"),
        ([2, 2, 0.01, 0.005, 0, 0.00495], "too near a pinch: at the bottom"),
        ([2, 2, 0.01, 0.005, 0, 0.00505], "too near a pinch: at the bottom"),
        ([2, 9, 0.01, 0.00101, 0.0005, 0.0025], "too near a pinch: at the top"),
        ([2, 9, 0.01, 0, 0, 0.0022], "too near a pinch: at the top"),
        ([2, 9, 0.01, 0.001, 0, 0.001], "balance fails: the liquid accounts for 50 %"),
    ],
)
def test_a_bad_run_is_flagged_and_the_rest_go_on(run, reason):
    lab = analyse(np.transpose([GOOD, run]))
    assert list(lab.flags) == ["2"] and lab.flags["2"].startswith(reason), lab.flags
    assert lab.N_OG.value[0] == analyse(GOOD).N_OG.value[0]
    assert reason in repr(lab)


def test_a_pinch_inside_the_bed():
    lab = analyse([2, 4, 0.022, 0.002, 0, 0.01], lambda x: 4 * x / (1 + 100 * x))
    assert lab.flags["1"].startswith("impossible: the gas loses solute, yet inside the bed")
    assert np.isnan(lab.N_OG.value[0])


def test_choosing_the_runs_that_count():
    readings = exact(K_ya=power)
    readings[5, 0] *= 0.5
    lab = analyse(readings)
    assert lab.power_law().gas_exponent.value == pytest.approx(0.5, abs=1e-4)
    assert lab.including(1).power_law().gas_exponent.value > 0.51
    one_gas_flow = lab.without(*range(1, 13)).power_law()
    assert one_gas_flow.gas_exponent is None
    assert one_gas_flow.liquid_exponent.value == pytest.approx(0.45, abs=1e-4)
    with pytest.raises(ValueError, match="gas flow was not varied"):
        lab.without(*range(1, 13)).power_law(**AT)


def test_a_film_too_thin_to_see_has_no_coefficient():
    split = analyse(exact(K_ya=lambda gas, liquid: films(gas, liquid)[0])).films(**AT)
    assert split.k_xa is None and holds(split.gas_share, 1) and "not found" in repr(split)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: analyse(GOOD).power_law(), "at least 2 runs"),
        (lambda: analyse(GOOD).without(1).films(), "No run counts"),
        (lambda: analyse(GOOD).without(7), "no run called '7'"),
        (lambda: analyse([2, 9, 0.01, 0.001, 0, 0.008]).including(1), "no K_ya"),
        (lambda: analyse(np.transpose([GOOD] * 4)).power_law(), "Neither flow varies"),
        (lambda: analyse(np.transpose([GOOD] * 4)).films(), "same proportion"),
        (lambda: analyse(exact([(300 * n, n) for n in (2, 3, 4, 5)])).power_law(), "together"),
        (lambda: analyse(exact()).films(gas_film=0.7), "two exponents"),
        (lambda: analyse(GOOD, y_error=2), "write 0.02"),
        (lambda: analyse(GOOD, mt.Henry(m=[1, 2])), "one value"),
        (lambda: analyse([[2, 3], [9, 9, 9], 0.01, 0.001, 0, 0.002]), "gas has 2, liquid has 3"),
        (lambda: mt.LabRuns(gas=1, liquid=1, y_in=0, y_out=0, x_in=0, x_out=0), "gas needs a unit"),
        (lambda: mt.analyse_runs("runs.csv", mt.Henry(m=2), **BED, **ERRORS), "read_lab_sheet"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
