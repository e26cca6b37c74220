"""Drawings for the design project."""

from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.style import GAS, LIQUID, label


def flowsheet() -> Figure:
    """The acetone absorber and its steam stripper, with the water going round."""
    ax = sketch.sheet(
        "Rich water leaves the bottom of an absorber, is warmed in an exchanger and a heater, and "
        "enters the top of a steam stripper. Lean water returns by the exchanger and a cooler.",
        9.2,
        4.8,
    )
    for left, name, side in ((1.5, "absorber\ncold", "left"), (6.9, "stripper\nhot", "right")):
        sketch.vessel(ax, (left, 0.9), 0.9, 3.0)
        sketch.packing(ax, (left, 1.6), 0.9, 1.6)
        label(ax, name, left if side == "left" else left + 0.9, 2.5, side=side)
    sketch.arrow(ax, (0.7, 1.35), (1.5, 1.35), style=GAS)
    label(ax, "air and acetone\n$G_s$, $Y_\\mathrm{in}$", 0.75, 1.3, GAS, "below")
    sketch.arrow(ax, (1.95, 3.9), (1.95, 4.4), style=GAS)
    label(ax, r"cleaned air, $Y_\mathrm{out}$", 1.95, 4.4, GAS, "above")
    sketch.arrow(ax, (8.6, 1.35), (7.8, 1.35), style=GAS)
    label(ax, "steam", 8.4, 1.3, GAS, "below")
    sketch.arrow(ax, (7.35, 3.9), (7.35, 4.4), style=GAS)
    label(ax, "steam and acetone, to a still", 7.35, 4.4, GAS, "above")

    rich = (1.95, 0.9), (1.95, 0.45), (3.3, 0.45), (3.3, 1.55), (5.7, 2.8), (5.7, 3.5), (6.9, 3.5)
    sketch.arrow(ax, *rich, style=LIQUID)
    sketch.arrow(ax, *((9.3 - x, y) for x, y in rich), style=LIQUID)
    for x, y, width, name in (
        (4.65, 2.25, 1.3, "exchanger"),
        (3.6, 3.5, 0.9, "cooler"),
        (5.7, 3.5, 0.9, "heater"),
    ):
        sketch.box(ax, (x - width / 2, y - 0.3), width, 0.6, zorder=3)
        label(ax, name, x, y, side="centre", zorder=4)
    label(ax, r"rich water: $L_s$, $X_\mathrm{rich}$", 2.7, 0.45, LIQUID, "below")
    label(ax, r"lean water: $L_s$, $X_\mathrm{lean}$", 6.6, 0.45, LIQUID, "below")
    return sketch.finished(ax)
