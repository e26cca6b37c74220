"""Drawings for the chapter on packed height."""

from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.style import GAS, GUIDE, LIQUID, TIE, label


def bed_and_slice() -> Figure:
    """A packed absorber, and one thin slice of it enlarged."""
    ax = sketch.sheet(
        "A packed column with gas rising and liquid falling. A thin slice of height dz is "
        "enlarged to show solute crossing from the gas to the liquid.",
        9.0,
        4.6,
    )
    streams = (
        r"gas in, $y_\mathrm{in}$",
        r"gas out, $y_\mathrm{out}$",
        r"liquid in, $x_\mathrm{in}$",
        r"liquid out, $x_\mathrm{out}$",
    )
    sketch.tower(ax, (1.4, 0.65), 1.3, 3.3, streams)
    sketch.packing(ax, (1.4, 1.1), 1.3, 2.4)
    sketch.box(ax, (1.4, 2.2), 1.3, 0.2, fc=TIE["color"])
    sketch.arrow(ax, (1.05, 1.1), (1.05, 3.5))
    label(ax, "$z = 0$", 1.05, 1.15, side="left")
    label(ax, "$z = Z$", 1.05, 3.45, side="left")
    for near, far in ((2.4, 2.9), (2.2, 1.7)):
        ax.plot([2.7, 4.6], [near, far], **GUIDE)

    sketch.box(ax, (4.6, 1.7), 1.8, 1.2, fc=sketch.GAS_TINT)
    sketch.box(ax, (6.4, 1.7), 1.8, 1.2, fc=sketch.LIQUID_TINT)
    sketch.arrow(ax, (5.3, 1.1), (5.3, 1.7), style=GAS)
    sketch.arrow(ax, (5.3, 2.9), (5.3, 3.5), style=GAS)
    sketch.arrow(ax, (7.5, 3.5), (7.5, 2.9), style=LIQUID)
    sketch.arrow(ax, (7.5, 1.7), (7.5, 1.1), style=LIQUID)
    label(ax, "$G_s Y$", 5.3, 1.1, GAS, "below")
    label(ax, r"$G_s (Y + \mathrm{d}Y)$", 5.3, 3.5, GAS, "above")
    label(ax, r"$L_s (X + \mathrm{d}X)$", 7.5, 3.5, LIQUID, "above")
    label(ax, "$L_s X$", 7.5, 1.1, LIQUID, "below")
    sketch.arrow(ax, (5.7, 2.2), (7.1, 2.2), style={**TIE, "linewidth": 2.4})
    label(ax, r"$N_A\, a\, A_T\, \mathrm{d}z$", 5.8, 2.25, TIE, "above")
    label(ax, "gas", 4.6, 1.7, GAS, "above right")
    label(ax, "liquid", 8.2, 1.7, LIQUID, "above left")
    label(ax, r"$\mathrm{d}z$", 8.2, 2.3)
    return sketch.finished(ax)
