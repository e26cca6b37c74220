"""The explorer of the opening chapter."""

import numpy as np

from mtlab.chapters.common.so2_absorber import (
    SECONDS_PER_HOUR,
    SO2_K_XA,
    SO2_K_YA,
    so2_absorber,
    so2_axes,
)
from mtlab.show import geometry
from mtlab.show.explorer import Explorer, Slider
from mtlab.show.style import GUIDE, OPERATING, RESULT, label
from mtlab.transfer.beds.height import Bed, packed_height
from mtlab.units import Value


def _bed(water: Value) -> Bed:
    k_ya, k_xa = SO2_K_YA * SECONDS_PER_HOUR, SO2_K_XA * SECONDS_PER_HOUR
    return packed_height(so2_absorber(water), k_ya=k_ya, k_xa=k_xa, area=1)


def solvent_flow() -> Explorer:
    """The SO₂ absorber's height against its flow of water."""
    water = Slider("water, kmol/h", 800, 4000, start=1667, step=1, format=".0f")
    explorer = Explorer(
        "The SO₂ absorber's operating line, beside the packed height for each flow of water.",
        {"water": water},
        columns=2,
    )
    diagram, heights = explorer.axes
    so2_axes(diagram)
    minimum = so2_absorber().minimum
    flows = minimum + np.geomspace(1, water.high - minimum, 100)
    heights.set(xlim=(0, 4100), ylim=(0, 5), xlabel="$L$, water, kmol/h")
    heights.set_ylabel("$Z$, height of packing, m")
    heights.plot(flows, _bed(flows).height, **RESULT)
    heights.axvline(minimum, **GUIDE)
    label(heights, "too little\nwater", minimum, 2.5, GUIDE, "left")

    def draw(water: float) -> str:
        bed = _bed(water)
        x, y = geometry.operating_points(bed.column)
        explorer.line(diagram, "operating line", x, y, **OPERATING)
        side = "above left" if x[-1] > 0.002 else "above right"
        explorer.label(diagram, "operating line", x[-1], y[-1], OPERATING, side)
        explorer.line(heights, "this design", water, bed.height, marker="o", ms=10, **OPERATING)
        return f"{water:.0f} kmol/h of water needs {bed.height:.2f} m of packing"

    return explorer.follow(draw)
