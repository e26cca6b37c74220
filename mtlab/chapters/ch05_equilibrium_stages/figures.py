"""Drawings for the chapter on equilibrium stages."""

from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.style import EQUILIBRIUM, GAS, LIQUID, OPERATING, label


def cascade() -> Figure:
    """An absorber's stages, and one of them with the streams that leave it and pass below it."""
    ax = sketch.sheet(
        "An absorber with stages numbered from the top, and stage n enlarged. The two streams "
        "that leave it are in equilibrium. The two that pass below it lie on the operating line.",
        9.2,
        4.6,
    )
    streams = (
        r"$Y_{N+1} = Y_\mathrm{in}$",
        r"$Y_1 = Y_\mathrm{out}$",
        r"$X_0 = X_\mathrm{in}$",
        r"$X_N = X_\mathrm{out}$",
    )
    sketch.tower(ax, (1.2, 0.65), 1.4, 3.3, streams)
    for height, name in ((3.25, "1"), (2.7, "2"), (1.9, "$n$"), (1.1, "$N$")):
        sketch.box(ax, (1.2, height), 1.4, 0.32, fc=sketch.LIQUID_TINT)
        label(ax, name, 1.9, height + 0.15, side="centre")
    for height in (2.46, 1.66):
        label(ax, r"$\vdots$", 1.9, height, side="centre")

    sketch.box(ax, (4.2, 1.85), 2.2, 0.9, fc=sketch.LIQUID_TINT)
    label(ax, "stage $n$", 5.3, 2.3, side="centre")
    for low, high in ((1.05, 1.85), (2.75, 3.55)):
        sketch.arrow(ax, (4.7, low), (4.7, high), style=GAS)
        sketch.arrow(ax, (5.9, high), (5.9, low), style=LIQUID)
    label(ax, "$Y_n$", 4.7, 3.55, GAS, "above")
    label(ax, "$Y_{n+1}$", 4.7, 1.05, GAS, "below")
    label(ax, "$X_{n-1}$", 5.9, 3.55, LIQUID, "above")
    label(ax, "$X_n$", 5.9, 1.05, LIQUID, "below")
    label(ax, "$X_n$ and $Y_n$ leave together:\nequilibrium curve", 6.5, 2.3, EQUILIBRIUM)
    label(ax, "$X_n$ passes $Y_{n+1}$:\noperating line", 6.5, 1.15, OPERATING)
    return sketch.finished(ax)
