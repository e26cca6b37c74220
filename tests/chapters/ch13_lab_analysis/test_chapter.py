"""The explorers of the chapter on laboratory runs, and what its prose claims."""

import numpy as np
import pytest

import mtlab as mt
from mtlab.chapters.ch13_lab_analysis import explorers


def colburn(approach):
    """N_OG from the flows, where the explorer takes the log mean of the ends."""
    return mt.colburn_units(0.6 / approach, 0.6)


@pytest.mark.parametrize(
    ("approach", "error"), [(0.3, 0.01), (0.3, 0.1), (0.9, 0.04), (0.99, 0.01)]
)
def test_pinch_explorer_plots_the_range_of_units(approach, error):
    explorer = explorers.near_a_pinch().move(approach=approach, error=error)
    assert explorer.data["operating line"][0][-1] == pytest.approx(0.005 * approach)
    assert explorer.data["run"][1] == pytest.approx(colburn(approach))
    ends = colburn(approach * np.array([1 - error, 1 + error]))
    assert explorer.data["range"][1][:2] == pytest.approx(ends)


def test_the_error_shrinks_then_grows_lopsidedly_then_has_no_limit():
    explorer = explorers.near_a_pinch()
    assert colburn(0.5 * 1.04) / colburn(0.5) < 1.04
    assert colburn(0.9 * 1.04) / colburn(0.9) - 1 > 1 - colburn(0.9 * 0.96) / colburn(0.9) > 0.04
    assert "no limit" not in explorer.move(approach=0.96).caption
    assert "no limit" in explorer.move(approach=0.97).caption


def intercept(explorer):
    low, high = explorer.data["intercept"][1]
    return (low + high) / 2, (high - low) / 2


def test_wilson_plot_holds_the_true_films_for_every_choice():
    explorer, widths = explorers.which_runs(), []
    for runs, count in zip(explorer.controls["runs"].options, (16, 17, 4, 4), strict=True):
        middle, width = intercept(explorer.move(runs=runs))
        assert len(explorer.data["counted"][0]) == count
        assert abs(middle - 1 / 0.07) < width
        widths.append(width)
    sound, with_bad_run, corners, middle_four = widths
    assert with_bad_run > 2 * sound and middle_four > 2 * corners > 2 * sound


@pytest.mark.parametrize("exponent", [0.5, 0.6, 0.8, 0.9])
def test_the_assumed_exponent_moves_the_line_beyond_its_interval(exponent):
    explorer = explorers.which_runs()
    start, width = intercept(explorer)
    middle, _ = intercept(explorer.move(exponent=exponent))
    assert abs(middle - start) > 3 * width
    across, up = explorer.data["counted"]
    assert np.interp(across, *explorer.data["fit"]) == pytest.approx(up, rel=0.15)
