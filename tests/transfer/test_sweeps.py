"""Arrays broadcast, each entry equals the single design, and an impossible one is NaN."""

import numpy as np
import pytest
from pytest import approx

import mtlab as mt
from mtlab import Q

SO2 = mt.solubility("SO2", Q("303 K"))
FILMS = {"k_ya": 252, "k_xa": 3960, "area": 1}


def so2(**changes):
    return mt.absorber(
        SO2, **{"gas": 29.2, "y_in": 0.15, "recovery": 0.95, "liquid": 1667, **changes}
    )


def test_a_grid_of_designs_equals_its_single_designs():
    liquid, recovery, k_ya = (
        np.array([1300, 1700, 2500]),
        np.array([[0.8], [0.99]]),
        [200, 250, 300],
    )
    column = so2(liquid=liquid, recovery=recovery)
    bed, stages = mt.packed_height(column, **{**FILMS, "k_ya": k_ya}), mt.stages(column, 0.7)
    units = mt.transfer_units(column)
    for i, j in np.ndindex(2, 3):
        one = so2(liquid=liquid[j], recovery=recovery[i, 0])
        one_bed, its_stages = (
            mt.packed_height(one, **{**FILMS, "k_ya": k_ya[j]}),
            mt.stages(one, 0.7),
        )
        assert column.minimum[i, j] == approx(one.minimum)
        assert bed.height[i, j] == approx(one_bed.height)
        assert bed.y_i[i, j] == approx(one_bed.y_i) and bed.z[i, j] == approx(one_bed.z)
        assert stages.count[i, j] == approx(its_stages.count)
        assert stages.x[i, j, : its_stages.whole] == approx(its_stages.x)
        assert units[i, j] == approx(mt.transfer_units(one))


@pytest.mark.parametrize("absorbs", [True, False])
def test_the_slope_sweeps_too(absorbs):
    def results(m):
        curve, inlet = mt.Henry(m=m), {"y_in" if absorbs else "x_in": 0.1}
        make, rate = (mt.absorber, mt.rate_absorber) if absorbs else (mt.stripper, mt.rate_stripper)
        flows = {"gas": 1, "liquid": 5} if absorbs else {"gas": 5, "liquid": 1}
        column = make(curve, recovery=0.9, **flows, **inlet)
        return (
            column.minimum,
            mt.packed_height(column, k_ya=1, k_xa=3, area=1).height,
            mt.stages(column, 0.8).count,
            rate(curve, stages=2, **flows, **inlet).recovery,
            rate(curve, height=2, K_ya=1, area=1, **flows, **inlet).recovery,
            mt.interface(curve, x=0.01, y=0.1, k_x=3, k_y=1).K_x,
            mt.crosscurrent(curve, stages=2, **flows, **inlet).recovery,
        )

    slopes = [0.4, 1.0, 3.0]
    assert np.transpose(results(slopes)) == approx(np.array([results(m) for m in slopes]))


def test_impossible_designs_are_nan_with_one_warning():
    with pytest.warns(mt.InfeasibleWarning, match="2 of 3 designs.*at least 1062") as caught:
        column = so2(liquid=[500, 1667, 1000])
        bed = mt.packed_height(column, **FILMS)
        results = [column.x_out, bed.height, bed.z[:, -1], mt.stages(column).count]
        results += [mt.transfer_units(column), mt.log_mean_units(column)]
    assert len(caught) == 1 and caught[0].filename == __file__
    for values in results:
        assert np.isnan(values).tolist() == [True, False, True]
    assert bed.height[1] == approx(1.604, abs=5e-4)


@pytest.mark.parametrize(
    "changes", [{"y_in": [0.15, 0.5]}, {"x_in": [0, 0.002]}, {"recovery": [0.9, 1]}], ids=str
)
def test_each_kind_of_impossible_design_spares_the_others(changes):
    with pytest.warns(mt.InfeasibleWarning) as caught:
        height = mt.packed_height(so2(liquid=None, times_minimum=1.5, **changes), **FILMS).height
    assert len(caught) == 1 and height[0] > 0 and np.isnan(height[1])


def test_a_sweep_may_be_wholly_impossible_or_have_one_entry():
    with pytest.warns(mt.InfeasibleWarning):
        column = so2(liquid=[5, 6])
    assert np.isnan(mt.packed_height(column, **FILMS).height).all()
    assert np.isnan(mt.stages(column).count).all()
    assert mt.packed_height(so2(liquid=[1667]), **FILMS).height.shape == (1,)


def test_a_sweep_longer_than_one_batch():
    liquid = np.linspace(1100, 3000, 1500)
    heights = mt.packed_height(so2(liquid=liquid, recovery=0.95 + 0 * liquid), **FILMS).height
    assert (np.diff(heights) < 0).all()
    assert heights[1234] == approx(mt.packed_height(so2(liquid=liquid[1234]), **FILMS).height)


def test_kremser_blanks_what_no_number_of_stages_can_do():
    with pytest.warns(mt.InfeasibleWarning) as caught:
        stages = mt.kremser_stages([0.5, 1, 2], 0.75)
    assert len(caught) == 1 and stages == approx([np.nan, 3, np.log2(2.5)], nan_ok=True)


def test_a_result_does_not_follow_later_edits_to_its_arguments():
    y_in = np.array([0.1, 0.15])
    column = so2(y_in=y_in)
    y_in[:] = 0
    assert column.y_in.tolist() == [0.1, 0.15]


def test_the_log_mean_of_a_sweep_blanks_only_the_designs_without_an_x_star():
    column = mt.absorber(mt.Henry(m=[0, 1]), gas=1, y_in=1e-9, recovery=0.9, liquid=1)
    with pytest.warns(mt.InfeasibleWarning, match="1 of 2"):
        assert mt.log_mean_units(column, "OL") == approx([np.nan, 9], nan_ok=True)
    with pytest.warns(mt.InfeasibleWarning, match="beyond the table"):
        column = so2(y_in=[0.5, 0.15])
    assert np.isnan(mt.log_mean_units(column, "OL")).tolist() == [True, False]
