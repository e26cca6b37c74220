"""Results print tidily, and cannot be changed."""

import dataclasses

import pytest

import mtlab as mt
from mtlab import Q, show
from mtlab.results import figures


def test_results_are_frozen_and_show_as_tables():
    column = mt.absorber(
        mt.Henry(m=0.57), gas=Q("180 kmol/h"), y_in=0.02, recovery=0.97, times_minimum=2
    )
    assert "96.03 kmol/h" in repr(column) and "96.03 kmol/h</td>" in column._repr_html_()
    with pytest.raises(dataclasses.FrozenInstanceError):
        column.y_in = 0.5
    assert "<b>" not in show.values({"<b>": 1})._repr_html_()


@pytest.mark.parametrize(
    ("value", "text"),
    [(999.96, "1000"), (0.15, "0.1500"), (2e-7, "2.000e-07"), (-12.345, "-12.35")],
)
def test_four_figures(value, text):
    assert figures(value) == text
