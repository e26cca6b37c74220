"""Drawings for the chapter on laboratory runs."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from mtlab.show import sketch
from mtlab.show.style import GAS, INK, LIQUID, STEPS, label


def _rotameter(ax: Axes, x: float, bottom: float, tint: str) -> None:
    top = bottom + 0.9
    tube = [(x - 0.08, bottom), (x + 0.08, bottom), (x + 0.17, top), (x - 0.17, top)]
    ax.add_patch(Polygon(tube, fc=tint, ec=INK, lw=1.2, zorder=3))
    ax.plot(x, bottom + 0.5, marker="v", color=INK, markersize=9, zorder=4)


def _sample(ax: Axes, name: str, x: float, y: float, look: dict[str, Any], side: str) -> None:
    ax.plot(x, y, marker="o", mfc="white", mec=look["color"], mew=2, markersize=10, zorder=4)
    label(ax, name, x + 0.05 * (side == "right"), y + 0.05 * (side == "above"), look, side)


def rig() -> Figure:
    """A laboratory absorber, with the six readings of a run."""
    ax = sketch.sheet(
        "A laboratory packed column. Air passes a rotameter, picks up acetone and enters at the "
        "bottom. Water passes another and enters at the top. All four streams are sampled.",
        9.0,
        4.8,
    )
    sketch.vessel(ax, (3.9, 0.8), 1.2, 3.3)
    sketch.packing(ax, (3.9, 1.55), 1.2, 1.9)
    label(ax, "$Z$ = 1.5 m\n0.2 m across", 5.1, 2.5, STEPS, "right")

    sketch.arrow(ax, (1.5, 0.5), (1.5, 2.3), (2.2, 2.3), (2.2, 1.25), (3.9, 1.25), style=GAS)
    _rotameter(ax, 1.5, 1.0, sketch.GAS_TINT)
    label(ax, "air", 1.5, 0.5, GAS, "below")
    label(ax, "rotameter,\n$G_s$", 1.35, 1.45, GAS, "left")
    sketch.arrow(ax, (2.7, 0.5), (2.7, 1.22))
    label(ax, "acetone", 2.7, 0.5, STEPS, "below")
    _sample(ax, r"$y_\mathrm{in}$", 3.25, 1.25, GAS, "above")
    sketch.arrow(ax, (4.5, 4.1), (4.5, 4.4), (2.6, 4.4), style=GAS)
    _sample(ax, r"$y_\mathrm{out}$", 3.5, 4.4, GAS, "above")
    label(ax, "to the vent", 2.6, 4.4, GAS, "left")

    sketch.arrow(ax, (7.3, 1.7), (7.3, 3.7), (5.1, 3.7), style=LIQUID)
    _rotameter(ax, 7.3, 2.2, sketch.LIQUID_TINT)
    label(ax, "water", 7.3, 1.7, LIQUID, "below")
    label(ax, "rotameter,\n$L$", 7.45, 2.65, LIQUID, "right")
    _sample(ax, r"$x_\mathrm{in}$", 6.1, 3.7, LIQUID, "above")
    sketch.arrow(ax, (4.5, 0.8), (4.5, 0.4), (6.6, 0.4), style=LIQUID)
    _sample(ax, r"$x_\mathrm{out}$", 5.6, 0.4, LIQUID, "above")
    label(ax, "to waste", 6.6, 0.4, LIQUID, "right")
    return sketch.finished(ax)
