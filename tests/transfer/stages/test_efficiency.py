import numpy as np
import pytest
import sympy as sp
from pytest import approx

import mtlab as mt
from mtlab import Q


@pytest.mark.parametrize("murphree", [1e-9, 0.3, 0.9, 1])
@pytest.mark.parametrize("factor", [1e-30, 0.01, 0.7, 1 - 1e-15, 1 + 1e-15, 1 + 1e-8, 3, 1e30])
def test_lewis_against_exact_arithmetic(murphree, factor):
    E, S = sp.Rational(murphree), sp.Rational(factor)
    exact = sp.log(sp.Float(1 + E * (S - 1), 80)) / sp.log(sp.Float(S, 80))
    assert mt.lewis_efficiency(murphree, factor) == approx(float(exact), rel=1e-13, abs=0)


def test_lewis_with_parallel_lines_and_in_a_sweep():
    assert mt.lewis_efficiency(0.6, 1) == 0.6
    found = mt.lewis_efficiency([[0.5], [1]], [1 / 7, 1, 7])
    expected = [[np.log(4 / 7) / np.log(1 / 7), 0.5, np.log(4) / np.log(7)], [1, 1, 1]]
    assert found == approx(np.array(expected))


@pytest.mark.parametrize("S", [0.5, 1, 2])
def test_lewis_matches_trays_stepped_one_by_one(S):
    """Eight real trays and 8 E_o ideal stages, by Kremser's equation, absorb the same share."""
    column = mt.rate_absorber(mt.Henry(m=S), gas=1, liquid=1, y_in=1e-8, stages=8, murphree=0.4)
    N = 8 * mt.lewis_efficiency(0.4, S)
    left = 1 / (N + 1) if S == 1 else (1 / S - 1) / (S ** -(N + 1) - 1)
    assert column.recovery == approx(1 - left)


def test_real_trays_round_up_but_not_for_rounding_error():
    assert mt.real_trays(2.1, 0.3).whole == 7
    assert mt.real_trays(2.101, 0.3).whole == 8
    assert mt.real_trays(3, Q(40, "percent")).count == approx(7.5)
    assert "7.500" in repr(mt.real_trays(3, 0.4))


def test_real_trays_keep_the_gaps_of_a_sweep():
    trays = mt.real_trays([2.1, np.nan, 3], [0.5, 0.5, np.nan])
    assert trays.whole == approx([5, np.nan, np.nan], nan_ok=True)


def test_real_trays_take_ideal_stages_but_not_real_ones():
    column = mt.absorber(mt.Henry(m=0.57), gas=180, y_in=0.02, recovery=0.97, liquid=146.2)
    assert mt.real_trays(mt.stages(column), 0.5).count == approx(2 * 6.326, abs=1e-3)
    with pytest.raises(ValueError, match="real trays already"):
        mt.real_trays(mt.stages(column, murphree=0.5), 0.5)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("unit", ["cP", "Pa*s", "lb/ft/h"])
def test_drickamer_bradford_over_its_range(unit):
    found = mt.drickamer_bradford_efficiency(Q([0.2, 1, 1.6], "cP").to(unit))
    assert found == approx([0.5960, 0.192, 0.0740], abs=5e-5)


@pytest.mark.parametrize("centipoise", [0.1, 2])
def test_drickamer_bradford_warns_outside_its_range(centipoise):
    with pytest.warns(mt.RangeWarning, match=r"0\.2 to 1\.6 cP"):
        mt.drickamer_bradford_efficiency(Q(centipoise, "cP"))


@pytest.mark.parametrize("centipoise", [0.01, 3])
def test_drickamer_bradford_refuses_a_meaningless_efficiency(centipoise):
    with pytest.raises(mt.InfeasibleError, match="means nothing"):
        mt.drickamer_bradford_efficiency(Q(centipoise, "cP"))
    with pytest.warns(mt.InfeasibleWarning, match="1 of 2"):
        found = mt.drickamer_bradford_efficiency(Q([1, centipoise], "cP"))
    assert found == approx([0.192, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("function", "given", "message"),
    [
        (mt.lewis_efficiency, (65, 1), r"write 0\.65"),
        (mt.lewis_efficiency, (0, 1), "murphree"),
        (mt.lewis_efficiency, (0.5, 0), "stripping_factor must be greater"),
        (mt.lewis_efficiency, ([0.5, 0.6], [1, 2, 3]), "cannot be paired"),
        (mt.real_trays, (-1, 0.5), "stages must be greater"),
        (mt.real_trays, (float("nan"), 0.5), "stages is NaN"),
        (mt.real_trays, (5, 25), r"write 0\.25"),
        (mt.real_trays, (5, 0), "efficiency"),
        (mt.drickamer_bradford_efficiency, (0.5,), "needs a unit"),
        (mt.drickamer_bradford_efficiency, (Q("1 cSt"),), "must be a viscosity"),
        (mt.drickamer_bradford_efficiency, (Q("-1 cP"),), "greater than zero"),
    ],
)
def test_bad_input_is_explained(function, given, message):
    with pytest.raises(ValueError, match=message):
        function(*given)
