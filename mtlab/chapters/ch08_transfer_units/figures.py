"""Drawings for the chapter on transfer units."""

import numpy as np
from matplotlib.figure import Figure

from mtlab.chapters.common.so2_absorber import SECONDS_PER_HOUR, SO2_K_XA, SO2_K_YA, so2_absorber
from mtlab.show import sketch
from mtlab.show.style import EQUILIBRIUM, GAS, GUIDE, LIQUID, RESULT, TIE, figure, label

from .groupings import along_bed


def three_units() -> Figure:
    """A bed of three transfer units, beside its gas composition and driving force."""
    ax = sketch.sheet(
        "A packed bed cut into three equal transfer units. Beside it the gas composition and its "
        "equilibrium value fall with height. Across the middle unit, the gas changes by as much "
        "as the mean gap between the two curves.",
        9.0,
        4.6,
    )
    sketch.tower(ax, (1.3, 0.6), 1.3, 3.4, ("gas in", "gas out", "liquid in", "liquid out"))
    for unit in range(3):
        sketch.packing(ax, (1.3, 0.95 + 0.9 * unit), 1.3, 0.9)
        label(ax, "$H_{OG}$", 1.3, 1.4 + 0.9 * unit, side="left")
    for level in 0.95 + 0.9 * np.arange(4):
        ax.plot([2.6, 8.6], [level, level], **{**GUIDE, "linewidth": 0.7})
    sketch.arrow(ax, (3.6, 0.95), (8.8, 0.95))
    sketch.arrow(ax, (3.6, 0.95), (3.6, 4.1))
    label(ax, "mole fraction in the gas", 6.2, 0.95, side="below")
    label(ax, "height", 3.6, 4.1, side="above")

    def point(units: np.ndarray | float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Where y and y* are drawn, and how high, so many units below the top at A = 1.4."""
        slope, top = 1 - 1 / 1.4, 0.82
        force = top * np.exp(slope * units)
        y = 3.6 + top + (force - top) / slope
        return y, y - force, 3.65 - 0.9 * np.asarray(units)

    y, y_star, z = point(np.linspace(0, 3, 50))
    ax.plot(y, z, **GAS)
    ax.plot(y_star, z, **EQUILIBRIUM)
    label(ax, "$y$", y[42], z[42], GAS, "above right")
    label(ax, "$y^*$", y_star[42], z[42], EQUILIBRIUM, "below left")
    (y_top, _, z_top), (y_bottom, _, z_bottom), middle = point(1), point(2), point(1.51)
    ax.plot([y_top, y_bottom], [z_top, z_top], **{**RESULT, "linewidth": 4})
    ax.plot([y_bottom, y_bottom], [z_top, z_bottom], **{**GUIDE, "color": RESULT["color"]})
    label(ax, "change in $y$ across one unit", y_top.item(), z_top.item(), RESULT, "above right")
    ax.plot(middle[:2], [middle[2]] * 2, **{**TIE, "linewidth": 4})
    label(ax, "its mean\ndriving force", y_bottom.item(), middle[2].item(), TIE)
    sketch.arrow(ax, (y_bottom.item() + 0.05, 2.29), (middle[0].item() + 0.08, 2.29), style=TIE)
    return sketch.finished(ax)


def local_heights() -> Figure:
    """How four heights of a transfer unit change along the concentrated SO₂ absorber."""
    ax = figure(
        "Four heights of a transfer unit along the SO₂ absorber, each divided by its value at the "
        "top. The liquid film's is flat; the other three change towards the rich end."
    )
    hourly = {"k_ya": SO2_K_YA * SECONDS_PER_HOUR, "k_xa": SO2_K_XA * SECONDS_PER_HOUR}
    local = along_bed(so2_absorber(), area=1, P=101.3, c=55.3, **hourly)
    curves = {
        "OG": ("G", "K_ya_prime", RESULT),
        "G": ("G", "k_ya_prime", GAS),
        "L": ("L", "k_xa_prime", LIQUID),
        "OL": ("L", "K_xa_prime", {**TIE, "linewidth": RESULT["linewidth"]}),
    }
    for name, (flow, coefficient, look) in curves.items():
        height = local[flow] / local[coefficient]
        ax.plot(local["y"], height / height[0], label=name, **look)
        label(ax, f"$H_{{{name}}}$", local["y"][-1], height[-1] / height[0], look)
    ax.set(xlim=(0, 0.165), xlabel="$y$, mole fraction in the gas")
    ax.set_ylabel("local height / height at the top")
    return sketch.finished(ax)
