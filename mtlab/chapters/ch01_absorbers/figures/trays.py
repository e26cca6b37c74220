"""Drawings of trays: how one works, its three kinds, its flow regimes and its limits."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import RegularPolygon

from mtlab.show import sketch
from mtlab.show.sketch import GAS_TINT, LIQUID_TINT, arrow, pointer
from mtlab.show.style import GAS, GREEN, GUIDE, LIQUID, VERMILION, figure, label

from . import equipment
from .equipment import (
    GAS_PATH,
    LIQUID_PATH,
    bubbles,
    dots,
    liquid,
    plate,
    region,
    scattered,
    title,
    wall,
)


def _tray(ax: Axes, middle: float, y: float, side: int) -> None:
    """One tray in section, whose liquid runs to the right if `side` is 1, or left if -1."""
    shell_in, deck_in, weir, shell_out = (middle + side * dx for dx in (-1.6, -1.1, 1.1, 1.6))
    liquid(ax, (shell_in, deck_in), (y, y + 0.8))
    liquid(ax, (deck_in, weir), (y, y + 0.5))
    nappe = (0, 0.5), (0.14, 0.44), (0.25, 0.2), (0.3, -0.55), (0, -0.55)
    region(ax, *((weir + side * dx, y + dy) for dx, dy in nappe))
    bubbles(ax, (middle - 0.9, middle + 0.9), (y + 0.09, y + 0.45), 34, 0.085)
    dots(ax, scattered((middle - 0.9, middle + 0.9), (y + 0.55, y + 0.72), 12), 0.04)
    wall(ax, (shell_in, y), (deck_in, y), lw=2.6)
    holes = plate(ax, (middle - 1.1, middle + 1.1), y, 9)
    wall(ax, (weir, y + 0.3), (weir, y - 1.13))
    for x in holes[[2, 4, 6]]:
        arrow(ax, (x, y - 0.45), (x, y - 0.04), style=GAS_PATH)
    down = (weir + shell_out) / 2 - 0.1 * side
    path = (weir - 0.15 * side, y + 0.39), (down, y + 0.39), (down, y - 0.45)
    arrow(ax, *path, style=LIQUID_PATH)
    down = (deck_in + shell_in) / 2
    arrow(
        ax, (down, y + 0.6), (down, y + 0.09), (deck_in + 0.18 * side, y + 0.09), style=LIQUID_PATH
    )


def tray_column() -> Figure:
    """Three sieve trays in section, and one from above."""
    ax = sketch.sheet(
        "Three trays in section. Liquid crosses each tray, spills over a weir and runs down a "
        "downcomer to the next, while gas rises through holes and whips it into a froth. "
        "Beside them is one tray seen from above.",
        9.4,
        5.0,
    )
    title(ax, "From the side", 3.0, 4.75)
    liquid(ax, (1.4, 4.6), (0, 4.55), fc=GAS_TINT)
    for y, side in ((0.75, 1), (2.05, -1), (3.35, 1)):
        _tray(ax, 3.0, y, side)
    liquid(ax, (4.1, 4.6), (0, 0.25))
    wall(ax, (1.9, 3.52), (1.9, 4.55))
    for x in (1.4, 4.6):
        wall(ax, (x, 0), (x, 4.55))
    pointer(ax, "froth", (4.85, 4.2), (3.7, 3.75))
    pointer(ax, "weir", (4.85, 3.55), (4.1, 3.55))
    pointer(ax, "downcomer", (4.85, 2.65), (4.48, 2.65))
    pointer(ax, "perforated\ndeck", (4.85, 1.75), (3.85, 2.05))
    label(ax, "liquid", 1.4, 3.9, LIQUID, "left")
    label(ax, "gas", 3.0, 0.32, GAS, "below")
    for end in (0.75, 2.05):
        arrow(ax, (1.15, 1.4), (1.15, end))
    label(ax, "tray\nspacing", 1.15, 1.4, side="left")

    title(ax, "From above", 7.8, 4.75)
    equipment.disc(ax, (7.8, 2.5), 1.4, fc=LIQUID_TINT, lw=2)
    half_chord = np.sqrt(1.4**2 - 0.96**2)
    wall(ax, (6.84, 2.5 - half_chord), (6.84, 2.5 + half_chord), lw=1.2, ls="--")
    wall(ax, (8.76, 2.5 - half_chord), (8.76, 2.5 + half_chord))
    grid = [(0.2 * i + 0.1 * (j % 2), 0.175 * j) for i in range(-5, 5) for j in range(-7, 8)]
    holes = [(7.8 + x, 2.5 + y) for x, y in grid if abs(x) < 0.85 and np.hypot(x, y) < 1.3]
    ax.plot(*np.transpose(holes), "o", ms=3.2, mfc=GAS_TINT, mec=GAS["color"])
    for y in (1.89, 2.59, 3.11):
        arrow(ax, (6.66, y), (9.0, y), style=LIQUID)
    pointer(ax, "liquid lands", (6.9, 4.0), (6.62, 2.85), "above")
    pointer(ax, "liquid leaves", (8.7, 0.95), (8.98, 2.2), "below")
    return sketch.finished(ax)


def tray_kinds() -> Figure:
    """The openings of a sieve tray, a valve tray and a bubble-cap tray."""
    ax = sketch.sheet(
        "Three tray decks in section. A sieve tray has plain holes. A valve tray has discs that "
        "the gas lifts. A bubble-cap tray leads the gas up a riser and down under a slotted cap.",
        9.4,
        3.5,
    )
    kinds = (
        (1.5, "Sieve", "only the gas holds the liquid up"),
        (4.7, "Valve", "the opening follows the gas flow"),
        (7.9, "Bubble cap", "the riser keeps the liquid in"),
    )
    for middle, name, note in kinds:
        title(ax, name, middle, 3.25, note)
        liquid(ax, (middle - 1.4, middle + 1.4), (0.4, 2.85), fc=GAS_TINT)
        liquid(ax, (middle - 1.4, middle + 1.4), (1.1, 2.4))

    for index, x in enumerate(plate(ax, (0.1, 2.9), 1.1, 4, 0.16)):
        arrow(ax, (x, 0.55), (x, 1.25), style=GAS)
        bubbles(ax, (x - 0.17, x + 0.17), (1.38, 2.28), 6 + index % 3, 0.14)
    pointer(ax, "hole", (1.5, 0.36), (1.2, 1.08), "below")

    shut, lifted = plate(ax, (3.3, 6.1), 1.1, 2, 0.5)
    liquid(ax, (shut - 0.25, shut + 0.25), (1.08, 1.16), fc=GAS_TINT)
    liquid(ax, (lifted - 0.4, lifted + 0.4), (1.08, 1.42), fc=GAS_TINT)
    for x, y, state in ((shut, 1.16, "shut"), (lifted, 1.44, "open")):
        wall(ax, (x - 0.36, y), (x + 0.36, y), lw=4)
        label(ax, state, x, 0.36, side="below")
        for side in (-1, 1):
            leg = x + 0.21 * side
            wall(ax, (leg, y), (leg, y - 0.4), (leg + 0.12 * side, y - 0.4), lw=1.4)
    for side in (-1, 1):
        x = lifted + 0.08 * side
        arrow(ax, (x, 0.55), (x, 1.27), (lifted + 0.58 * side, 1.27), style=GAS)
        bubbles(ax, (lifted + 0.3 * side, lifted + 0.6 * side), (1.55, 2.28), 7 + side, 0.14)

    liquid(ax, (7.3, 8.5), (1.4, 2.1), fc=GAS_TINT)
    liquid(ax, (7.65, 8.15), (1.05, 1.5), fc=GAS_TINT)
    wall(ax, (7.3, 1.6), (7.3, 2.1), (8.5, 2.1), (8.5, 1.6), lw=3)
    for side in (-1, 1):
        riser, skirt, turn = (7.9 + side * dx for dx in (0.25, 0.6, 0.43))
        wall(ax, (7.9 + 1.38 * side, 1.1), (riser, 1.1), (riser, 1.75), lw=2.6)
        wall(ax, (skirt, 1.6), (skirt, 1.22), lw=3, ls=(0, (0.8, 0.8)))
        x = 7.9 + 0.09 * side
        path = (x, 0.55), (x, 1.92), (turn, 1.92), (turn, 1.46), (7.9 + 0.92 * side, 1.46)
        arrow(ax, *path, style=GAS)
        bubbles(ax, (7.9 + 0.78 * side, 7.9 + 1.2 * side), (1.62, 2.28), 7 + side, 0.14)
    pointer(ax, "cap", (7.9, 2.42), (7.9, 2.1), "above")
    pointer(ax, "riser", (7.25, 0.36), (7.65, 1.25), "below")
    pointer(ax, "slots", (8.8, 0.36), (8.5, 1.28), "below")
    return sketch.finished(ax)


def flow_regimes() -> Figure:
    """Five ways in which gas and liquid can mix on a tray."""
    ax = sketch.sheet(
        "Five flow regimes on a tray: separate bubbles in a quiet pool, cellular foam, churning "
        "froth, a spray of drops in gas, and an emulsion of fine bubbles swept along by liquid.",
        9.5,
        3.0,
    )
    regimes = (
        ("Bubble", "very little gas"),
        ("Cellular foam", "little gas, and\na liquid that foams"),
        ("Froth", "the usual state"),
        ("Spray", "much gas,\nlittle liquid"),
        ("Emulsion", "much liquid,\nhigh pressure"),
    )
    for index, (name, when) in enumerate(regimes):
        left = 0.1 + 1.9 * index
        across, inside = (left, left + 1.7), (left + 0.1, left + 1.6)
        title(ax, name, left + 0.85, 2.75, when)
        liquid(ax, across, (0.05, 2.2), fc=GAS_TINT)
        holes = plate(ax, across, 0.5, 3, 0.1)
        for x in holes:
            arrow(ax, (x, 0.12), (x, 0.48), style=GAS_PATH)
        if name == "Bubble":
            liquid(ax, across, (0.5, 1.4))
            rising = [(x + 0.03 * (-1) ** n, 0.65 + 0.28 * n) for x in holes for n in range(3)]
            dots(ax, rising, 0.15, facecolor=GAS_TINT, edgecolor=GAS["color"], linewidth=0.9)
        elif name == "Cellular foam":
            liquid(ax, across, (0.5, 0.8))
            for row in range(6):
                for x in left + 0.142 * np.arange(1 + row % 2, 12 - row % 2, 2):
                    look = {"fc": GAS_TINT, "ec": LIQUID["color"], "lw": 1.6}
                    ax.add_patch(RegularPolygon((x, 0.78 + 0.246 * row), 6, radius=0.164, **look))
        elif name == "Froth":
            x = np.linspace(0, 1.7, 60)
            surface = zip(
                left + x, 1.55 + 0.08 * np.sin(11 * x) + 0.05 * np.sin(23 * x), strict=True
            )
            region(ax, (left + 1.7, 0.5), (left, 0.5), *surface)
            bubbles(ax, inside, (0.6, 1.4), 55, 0.08)
            bubbles(ax, (left + 0.15, left + 1.55), (0.68, 1.35), 13, 0.21)
            dots(ax, scattered(inside, (1.7, 1.9), 10), 0.05)
        elif name == "Spray":
            liquid(ax, across, (0.5, 0.62))
            for x in holes:
                jet = (x - 0.05, 0.5), (x + 0.05, 0.5), (x + 0.13, 0.63), (x - 0.13, 0.63)
                region(ax, *jet, fc=GAS_TINT)
            dots(ax, scattered(inside, (0.7, 2.1), 120), 0.05)
        else:
            liquid(ax, across, (0.5, 1.5))
            bubbles(ax, inside, (0.58, 1.43), 150, 0.05)
            arrow(ax, (left + 0.3, 1.7), (left + 1.4, 1.7), style=LIQUID)
    return sketch.finished(ax)


def operating_window() -> Figure:
    """The gas and liquid flows between which a sieve tray works. It is not to scale."""
    ax = figure(
        "Gas flow against liquid flow for a sieve tray. The region of good operation is bounded "
        "below by weeping and then dumping, above by entrainment and flooding, on the right by "
        "downcomer flooding, and on the left by too little liquid to cover the tray.",
        size=(8.0, 4.8),
    )
    ax.set(xlim=(0, 10), ylim=(0, 10), xticks=[], yticks=[])
    ax.set(xlabel="liquid flow →", ylabel="gas flow →")
    x = np.linspace(1.5, 8.3, 120)
    weep = 2.1 + 0.13 * x
    flood = 9.2 - 0.12 * x - 0.014 * x**2
    entrainment = 5.6 + 2.0 * np.sqrt(x - 1.3)
    downcomer = weep[-1] + 3.2 * (8.3 - x)
    top = np.minimum.reduce([flood, entrainment, downcomer])
    ax.fill_between(x, weep, top, fc="#DDF0E8", ec=VERMILION, lw=2.4)
    ax.plot(x, weep - 1.6, **GUIDE)
    label(ax, "good\noperation", 3.4, 5.2, {"color": GREEN}, "centre", fontweight="bold")
    limits = (
        ("Entrainment flooding", "spray fills the space between trays", 6.3, 9.1),
        ("Entrainment", "drops carried up", 1.4, 8.75),
        ("Downcomer\nflooding", "liquid backs up", 8.9, 6.0),
        ("Weeping", "liquid leaks through the holes", 5.9, 2.0),
        ("Dumping", "none reaches the weir", 5.9, 0.6),
        ("Too little\nliquid", "gas blows\nthrough", 0.75, 4.2),
    )
    for name, meaning, across, up in limits:
        title(ax, name, across, up, meaning)
    for end in (np.interp(5.2, x, weep), np.interp(5.2, x, top)):
        arrow(ax, (5.2, 5), (5.2, end))
    label(ax, "turndown:\nmost gas\n÷ least gas", 5.2, 5.1)
    return sketch.finished(ax)
