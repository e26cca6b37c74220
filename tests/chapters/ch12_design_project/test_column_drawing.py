import numpy as np
import pytest
from legibility import assert_legible
from matplotlib.backends.backend_agg import FigureCanvasAgg
from pytest import approx

from mtlab import Q
from mtlab.chapters.ch12_design_project.column_drawing import draw_to_scale


def pixels(figure, gid):
    return [p.get_window_extent() for p in figure.axes[0].patches if p.get_gid() == gid]


@pytest.mark.parametrize(
    ("diameter", "packed", "beds"), [(1.1, 10.5, 2), (0.3, 1, 1), (4, 6, 1), (2, 25, 5)]
)
def test_one_scale_for_widths_heights_and_both_columns(diameter, packed, beds):
    figure = draw_to_scale(
        absorber=(Q(diameter, "m"), Q(packed, "m")), stripper=(Q("2 ft"), Q("10 ft"))
    )
    FigureCanvasAgg(figure).draw()
    ax = figure.axes[0]
    metre = np.diff(ax.transData.transform([(0, 0), (0, 1)])[:, 1]).item()
    (shell,), packing = pixels(figure, "absorber shell"), pixels(figure, "absorber bed")
    assert shell.size / metre == approx([diameter, packed + 3.5 + beds - 1])
    assert len(packing) == beds and sum(bed.height for bed in packing) / metre == approx(packed)
    assert all(shell.y0 < bed.y0 and bed.y1 < shell.y1 for bed in packing)
    assert pixels(figure, "stripper bed")[0].size / metre == approx([0.6096, 3.048])
    assert_legible(figure, ax.texts)


@pytest.mark.parametrize(
    ("size", "message"),
    [
        ((1, 8), "needs a unit"),
        (Q("1 m"), "a diameter and a height"),
        ((Q("1 m"), Q("-8 m")), "greater than zero"),
        ((Q("1 m"), Q([7, 8], "m")), "not an array"),
        ((Q("1 m"), Q("8 km")), "too much to draw"),
    ],
)
def test_refusals(size, message):
    with pytest.raises(ValueError, match=message):
        draw_to_scale(absorber=size)
