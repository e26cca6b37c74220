import pytest
import reference
from pytest import approx

from mtlab.chapters.ch00_start_here import explorers


@pytest.mark.parametrize("water", [1100, 1667, 4000])
def test_the_marked_design_is_the_right_height(water):
    carrier, Y_in = 1000 / 34.25 * 0.85, 0.15 / 0.85
    y_out, x_out = map(reference.fraction, (0.05 * Y_in, 0.95 * Y_in * carrier / water))
    tower = reference.Tower(reference.so2, reference.SO2_X_MAX, carrier, 0.15, y_out, 0, x_out)
    data = explorers.solvent_flow().move(water=water).data
    assert data["this design"] == (approx([water]), approx([tower.height(252, 3960)], rel=1e-5))
    x, y = data["operating line"]
    assert x == approx(tower.x(y)) and y[[0, -1]] == approx([y_out, 0.15])


def test_too_little_water_is_explained():
    assert "at least 1062 kmol/h" in explorers.solvent_flow().move(water=800).problem
