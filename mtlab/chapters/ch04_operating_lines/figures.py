"""Drawings for the chapter on operating lines."""

from matplotlib.figure import Figure

from mtlab.show import geometry, sketch
from mtlab.show.diagrams import FRACTION_AXES, RATIO_AXES
from mtlab.show.style import EQUILIBRIUM, GAS, GREY, GUIDE, LIQUID, OPERATING, figure, label
from mtlab.transfer.columns.balances import absorber
from mtlab.transfer.equilibrium.curves import Henry


def three_contacts() -> Figure:
    """Counter-current, co-current and cross-current flow, with the balance envelopes."""
    ax = sketch.sheet(
        "Three ways to bring gas and liquid together. Counter-current: gas rises and liquid "
        "falls. Co-current: both fall. Cross-current: the gas passes through three vessels, each "
        "fed with fresh liquid. A dashed envelope encloses the top of each of the two columns.",
        9.4,
        4.7,
    )
    for left, name, gas_rises in ((1.0, "counter-current", True), (4.15, "co-current", False)):
        gas, liquid = left + 0.45, left + 1.05
        sketch.vessel(ax, (left, 0.7), 1.5, 2.8)
        sketch.box(ax, (left - 0.15, 2.1), 1.8, 1.5, fc="none", ec=GREY, ls="--")
        for low, high in ((0.15, 0.7), (1.75, 2.45), (3.5, 4.1)):
            start, end = (low, high) if gas_rises else (high, low)
            sketch.arrow(ax, (gas, start), (gas, end), style=GAS)
            sketch.arrow(ax, (liquid, high), (liquid, low), style=LIQUID)
        top, bottom = ("out", "in") if gas_rises else ("in", "out")
        label(ax, rf"$G_s,\ Y_\mathrm{{{top}}}$", gas, 3.9, GAS, "left")
        label(ax, rf"$G_s,\ Y_\mathrm{{{bottom}}}$", gas, 0.35, GAS, "left")
        label(ax, r"$L_s,\ X_\mathrm{in}$", liquid, 3.9, LIQUID)
        label(ax, r"$L_s,\ X_\mathrm{out}$", liquid, 0.35, LIQUID)
        label(ax, "$Y$", gas, 1.75, GAS, "below")
        label(ax, "$X$", liquid, 1.75, LIQUID, "below")
        label(ax, name, left + 0.75, 4.3, side="above", fontweight="bold")
    label(ax, "envelope", 3.32, 2.85, GUIDE, "centre")

    for base in (0.7, 1.75, 2.8):
        sketch.vessel(ax, (7.5, base), 0.9, 0.7)
        sketch.arrow(ax, (6.95, base + 0.45), (7.5, base + 0.45), style=LIQUID)
        sketch.arrow(ax, (8.4, base + 0.25), (8.95, base + 0.25), style=LIQUID)
        label(ax, "$L_s/3$", 6.95, base + 0.45, LIQUID, "left")
    for low, high in ((0.15, 0.7), (1.4, 1.75), (2.45, 2.8), (3.5, 4.1)):
        sketch.arrow(ax, (7.95, low), (7.95, high), style=GAS)
    label(ax, r"$G_s,\ Y_\mathrm{in}$", 7.95, 0.35, GAS)
    label(ax, r"$G_s,\ Y_\mathrm{out}$", 7.95, 3.9, GAS)
    label(ax, "cross-current", 7.95, 4.3, side="above", fontweight="bold")
    return sketch.finished(ax)


def ratios_and_fractions() -> Figure:
    """One balance on a rich, made-up gas, on axes of mole ratios and of mole fractions."""
    axes = figure(
        "One absorber drawn twice. In mole ratios its operating line is straight and its "
        "equilibrium line bends. In mole fractions it is the other way round.",
        columns=2,
    )
    column = absorber(Henry(m=2), gas=1, y_in=0.6, recovery=0.95, liquid=2.2)
    lines = geometry.operating_points(column), geometry.curve_points(column.curve, 0.27)
    views = (
        (map(geometry.in_ratios, lines), RATIO_AXES, 0.39, 1.7),
        (lines, FRACTION_AXES, 0.28, 0.68),
    )
    for ax, (((x, y), curve), names, width, height) in zip(axes, views, strict=True):
        ax.set(xlim=(0, width), ylim=(0, height), **names)
        ax.plot(*curve, **EQUILIBRIUM)
        ax.plot(x[[0, -1]], y[[0, -1]], **GUIDE)
        ax.plot(x, y, **OPERATING, marker="o", markevery=[0, -1], clip_on=False)
        label(ax, "operating line", x[38], y[38], OPERATING, "above left")
        label(ax, "bottom", x[-1], y[-1], OPERATING)
        label(ax, "equilibrium", curve[0][120], curve[1][120], EQUILIBRIUM, "below right")
    return sketch.finished(axes[0])
