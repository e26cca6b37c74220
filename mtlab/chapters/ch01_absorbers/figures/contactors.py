"""Drawings of the gas-liquid contactors that have neither trays nor a fixed bed of packing."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.sketch import GAS_TINT, STEEL, arrow, pointer
from mtlab.show.style import GAS, GREY, INK, LIQUID, STEPS, label

from . import equipment
from .equipment import (
    GAS_PATH,
    LIQUID_PATH,
    bubbles,
    inlet,
    liquid,
    outlet,
    region,
    tank,
    title,
    wall,
)


def _sparger(ax: Axes, left: float, right: float, y: float) -> None:
    wall(ax, (left, y), (right, y), lw=5, solid_capstyle="butt")
    holes = [(x, y) for x in np.arange(left + 0.06, right - 0.03, 0.1)]
    equipment.dots(ax, holes, 0.035, facecolor="white", zorder=3)


def sparged_vessels() -> Figure:
    """An agitated vessel, beside a plain bubble column."""
    ax = sketch.sheet(
        "Left: a jacketed tank with baffles, in which an impeller breaks up the gas from a "
        "sparger. Right: a tall column of liquid, stirred only by the bubbles rising through it.",
        9.2,
        4.9,
    )
    title(ax, "Agitated vessel", 2.8, 4.65)
    sketch.vessel(ax, (1.55, 0.62), 2.5, 2.4, fc=STEEL, lw=1.2)
    tank(ax, (1.7, 0.77), 2.2, 3.0, 3.05)
    for left in (1.76, 3.68):
        sketch.box(ax, (left, 1.35), 0.16, 1.85, fc="#B5B5B5", zorder=2.4)
    bubbles(ax, (2.02, 3.58), (1.35, 2.95), 75, 0.075)
    wall(ax, (2.8, 1.55), (2.8, 4.05), lw=3)
    wall(ax, (2.45, 1.55), (3.15, 1.55))
    for left in (2.35, 3.03):
        sketch.box(ax, (left, 1.42), 0.22, 0.26, fc=INK, zorder=3)
    sketch.box(ax, (2.58, 4.05), 0.44, 0.36)
    label(ax, "motor", 2.58, 4.3, side="left")
    _sparger(ax, 2.5, 3.1, 1.15)
    inlet(ax, "gas in", "left", GAS, (1.1, 1.15), (2.5, 1.15))
    outlet(ax, "gas out", "right", GAS, (3.3, 3.77), (3.3, 4.1), (3.9, 4.1))
    inlet(ax, "liquid in", "left", LIQUID, (1.4, 3.95), (2.3, 3.95), (2.3, 3.2))
    outlet(ax, "liquid out", "right", LIQUID, (2.8, 0.77), (2.8, 0.25), (3.5, 0.25))
    pointer(ax, "baffle", (1.2, 2.9), (1.84, 2.9), "left")
    pointer(ax, "cooling\njacket", (1.2, 2.05), (1.62, 2.05), "left")
    pointer(ax, "impeller", (4.3, 1.55), (3.25, 1.55))
    pointer(ax, "sparger", (4.3, 0.95), (3.1, 1.15))

    title(ax, "Bubble column", 7.3, 4.65)
    tank(ax, (6.8, 0.65), 1.0, 3.35, 3.4)
    bubbles(ax, (6.92, 7.68), (1.25, 3.3), 50)
    _sparger(ax, 6.95, 7.65, 1.05)
    inlet(ax, "gas in", "left", GAS, (6.4, 1.05), (6.95, 1.05))
    outlet(ax, "gas out", "right", GAS, (7.3, 4.0), (7.3, 4.3), (7.9, 4.3))
    inlet(ax, "liquid in", "left", LIQUID, (6.3, 3.55), (6.8, 3.55))
    outlet(ax, "liquid out", "right", LIQUID, (7.3, 0.65), (7.3, 0.25), (7.9, 0.25))
    pointer(ax, "sparger", (8.1, 1.05), (7.65, 1.05))
    return sketch.finished(ax)


def bubble_columns() -> Figure:
    """The cascade, internal-loop, external-loop and slurry bubble columns."""
    ax = sketch.sheet(
        "Four bubble columns: a cascade divided by perforated plates; one with a draught tube, "
        "up which the bubbles lift the liquid; one with an outside loop through a pump and a "
        "cooler; and one with solid catalyst suspended in the liquid.",
        9.6,
        5.0,
    )
    kinds = (
        (0.6, "Cascade", "acetaldehyde to\nacetic acid"),
        (2.9, "Internal loop", "aerobic treatment\nof waste water"),
        (5.2, "External loop", "benzene to\ncyclohexane"),
        (7.8, "Slurry", "Fischer–Tropsch\nsynthesis"),
    )
    for left, name, use in kinds:
        middle = left + 0.5
        title(ax, name, middle, 4.75, use)
        tank(ax, (left, 0.65), 1.0, 3.15, 3.35)
        _sparger(ax, middle - 0.2, middle + 0.2, 0.95)
        inlet(ax, "gas", "right", GAS, (middle, 0.2), (middle, 0.92))
        arrow(ax, (middle, 3.8), (middle, 4.2), style=GAS)
        inlet(ax, "liquid", "below", LIQUID, (left - 0.3, 0.45), (left - 0.3, 1.0), (left, 1.0))
        arrow(ax, (left, 3.2), (left - 0.45, 3.2), style=LIQUID)

    for low in (1.0, 1.6, 2.2, 2.8):
        bubbles(ax, (0.72, 1.48), (low + 0.11, low + 0.42), 9 + round(low))
    for y in (1.6, 2.2, 2.8):
        liquid(ax, (0.6, 1.6), (y - 0.1, y), fc=GAS_TINT)
        equipment.plate(ax, (0.6, 1.6), y, 5)
    pointer(ax, "plates", (1.75, 2.45), (1.52, 2.2))

    for x in (3.18, 3.62):
        wall(ax, (x, 1.15), (x, 2.95))
    bubbles(ax, (3.27, 3.53), (1.1, 3.25), 24)
    for side in (-1, 1):
        path = (3.4 + 0.15 * side, 3.1), (3.4 + 0.36 * side, 3.1), (3.4 + 0.36 * side, 1.3)
        arrow(ax, *path, style=LIQUID_PATH)
    pointer(ax, "draught\ntube", (4.0, 2.3), (3.62, 2.1))

    bubbles(ax, (5.32, 6.08), (1.15, 3.25), 44)
    arrow(ax, (6.2, 3.05), (6.6, 3.05), (6.6, 1.05), (6.2, 1.05), style=LIQUID)
    sketch.box(ax, (6.45, 2.15), 0.3, 0.6, hatch="|||", zorder=4)
    label(ax, "cooler", 6.72, 2.45)
    equipment.pump(ax, (6.6, 1.55), -1j)
    label(ax, "pump", 6.74, 1.55)

    solids = equipment.scattered((7.87, 8.73), (1.05, 3.3), 170)
    equipment.dots(ax, solids, 0.035, facecolor=INK)
    bubbles(ax, (7.95, 8.6), (1.15, 3.25), 26, 0.11)
    grain = solids[np.linalg.norm(solids - (8.75, 2.1), axis=1).argmin()]
    pointer(ax, "solid\ncatalyst", (8.88, 2.3), tuple(grain))
    return sketch.finished(ax)


def venturi_and_spray() -> Figure:
    """Two contactors that break the liquid into drops."""
    ax = sketch.sheet(
        "Left: a venturi scrubber, whose liquid jet draws gas down through a throat and into a "
        "separator. Right: a spray tower, with drops falling through rising gas, and a mist "
        "eliminator above the nozzles.",
        9.2,
        5.2,
    )
    title(ax, "Venturi scrubber", 2.4, 4.95)
    tank(ax, (1.4, 0.6), 2.4, 1.05, 1.0)
    outline = (0.42, 4.15), (0.42, 3.5), (0.13, 2.95), (0.13, 2.65), (0.33, 1.5)
    left, right = ([(2.1 + side * dx, y) for dx, y in outline] for side in (-1, 1))
    region(ax, *left[::-1], *right, fc=GAS_TINT, zorder=2.6)
    wall(ax, *left[::-1], *right, zorder=2.7)
    region(ax, (1.98, 4.15), (2.22, 4.15), (2.14, 3.65), (2.06, 3.65), ec=INK, lw=1.4, zorder=3)
    across, up = equipment.scattered((-0.25, 0.25), (1.1, 3.6), 110).T
    width = np.interp(up, [1.1, 2.65, 3.1, 3.6], [1.3, 0.36, 0.4, 0.08])
    equipment.dots(ax, np.column_stack([2.1 + across * width, up]), 0.04, zorder=2.8)
    inlet(ax, "liquid in, pumped", "right", LIQUID, (2.7, 4.55), (2.1, 4.55), (2.1, 4.15))
    inlet(ax, "gas in", "left", GAS, (1.0, 3.8), (1.68, 3.8))
    outlet(ax, "gas out", "right", GAS, (3.35, 1.65), (3.35, 2.15))
    outlet(ax, "liquid out", "right", LIQUID, (2.6, 0.6), (2.6, 0.25), (3.2, 0.25))
    pointer(ax, "nozzle", (2.9, 3.85), (2.18, 3.85))
    pointer(ax, "throat", (2.9, 2.8), (2.23, 2.8))
    pointer(ax, "converging\nsection", (1.3, 3.15), (1.83, 3.22), "left")
    pointer(ax, "diverging\nsection", (1.3, 2.1), (1.87, 2.1), "left")
    pointer(ax, "separator", (1.15, 1.2), (1.4, 1.2), "left")

    title(ax, "Spray tower", 6.9, 4.95)
    tank(ax, (6.1, 0.6), 1.6, 3.75, 1.0)
    equipment.mesh(ax, (6.1, 3.65), 1.6, 0.22)
    wall(ax, (6.1, 3.35), (7.35, 3.35), lw=3.5)
    for x in (6.45, 6.9, 7.35):
        region(ax, (x, 3.35), (x - 0.06, 3.2), (x + 0.06, 3.2), fc=INK)
        equipment.spray(ax, (x, 3.2), 0.5, 0.6, 4)
    equipment.dots(ax, equipment.scattered((6.2, 7.6), (1.1, 2.5), 90), 0.045)
    for x in (6.6, 7.2):
        arrow(ax, (x, 1.45), (x, 2.25), style=GAS_PATH)
    inlet(ax, "liquid in", "left", LIQUID, (5.6, 3.35), (6.1, 3.35))
    inlet(ax, "gas in", "left", GAS, (5.6, 1.3), (6.1, 1.3))
    outlet(ax, "gas out", "right", GAS, (6.9, 4.35), (6.9, 4.6), (7.5, 4.6))
    outlet(ax, "liquid out", "right", LIQUID, (6.9, 0.6), (6.9, 0.25), (7.5, 0.25))
    pointer(ax, "mist\neliminator", (7.95, 3.85), (7.6, 3.76))
    pointer(ax, "nozzles", (7.95, 3.15), (7.4, 3.25))
    return sketch.finished(ax)


def wetted_wall_and_centrifugal() -> Figure:
    """Two contactors that spread the liquid as a film."""
    ax = sketch.sheet(
        "Left: a wetted-wall column, with a film of liquid running down inside a tube and gas "
        "rising up its middle. Right: a centrifugal contactor, whose spinning ring of packing "
        "flings liquid outwards while gas is pushed inwards.",
        9.2,
        4.9,
    )
    title(ax, "Wetted-wall column", 2.0, 4.65)
    liquid(ax, (1.65, 2.35), (0.6, 4.0), fc=GAS_TINT)
    for side in (-1, 1):
        inner, film, tube, cup = (2.0 + side * dx for dx in (0.16, 0.25, 0.35, 0.65))
        liquid(ax, (tube, cup), (3.7, 4.0), fc=GAS_TINT)
        liquid(ax, (tube, cup), (0.9, 1.25), fc=GAS_TINT)
        liquid(ax, (film, cup), (3.25, 3.72))
        liquid(ax, (film, tube), (0.9, 3.3))
        liquid(ax, (inner, cup), (0.6, 0.95))
        wall(ax, (film, 0.95), (film, 3.72), (cup, 3.72), color=LIQUID["color"], lw=1)
        wall(ax, (tube, 3.6), (tube, 1.25), (cup, 1.25), (cup, 0.6), (inner, 0.6), (inner, 1.1))
        wall(ax, (tube, 3.25), (cup, 3.25), (cup, 4.0), (inner, 4.0))
    arrow(ax, (2.0, 1.7), (2.0, 2.9), style=GAS_PATH)
    inlet(ax, "gas in", "left", GAS, (1.4, 0.25), (2.0, 0.25), (2.0, 1.0))
    outlet(ax, "gas out", "right", GAS, (2.0, 3.85), (2.0, 4.3), (2.6, 4.3))
    inlet(ax, "liquid in", "left", LIQUID, (0.9, 3.45), (1.35, 3.45))
    outlet(ax, "liquid\nout", "right", LIQUID, (2.65, 0.75), (3.1, 0.75))
    pointer(ax, "falling\nfilm", (2.75, 2.3), (2.3, 2.3))
    pointer(ax, "tube", (1.25, 2.3), (1.65, 2.3), "left")

    title(ax, "Centrifugal contactor", 6.5, 4.65)
    sketch.box(ax, (4.7, 1.3), 3.6, 2.0, fc=GAS_TINT, lw=2)
    liquid(ax, (4.72, 8.28), (1.32, 1.5))
    liquid(ax, (6.15, 6.85), (3.0, 3.75), fc=GAS_TINT)
    for side in (-1, 1):
        eye, rim = 6.5 + 0.45 * side, 6.5 + 1.45 * side
        sketch.packing(ax, (min(eye, rim), 1.85), 1.0, 1.1)
        wall(ax, (rim, 2.95), (6.5 + 0.35 * side, 2.95), (6.5 + 0.35 * side, 3.75), lw=2.6)
        arrow(ax, (6.5, 2.15), (rim + 0.2 * side, 2.15), style=LIQUID)
        path = (rim + 0.2 * side, 2.65), (6.5 + 0.2 * side, 2.65), (6.5 + 0.2 * side, 4.05)
        arrow(ax, *path, style=GAS)
        shower = equipment.scattered((rim + 0.1 * side, rim + 0.29 * side), (1.55, 2.02), 8)
        equipment.dots(ax, shower, 0.045)
    wall(ax, (5.05, 1.85), (7.95, 1.85), lw=3)
    wall(ax, (6.5, 1.82), (6.5, 0.5), lw=5)
    turn = np.linspace(0.65 * np.pi, 2.2 * np.pi, 30)
    circle = zip(6.5 + 0.4 * np.cos(turn), 0.85 + 0.13 * np.sin(turn), strict=True)
    arrow(ax, *circle, (6.62, 0.98), style={**STEPS, "color": GREY})
    label(ax, "shaft", 6.5, 0.5, side="below")
    inlet(ax, "liquid in", "left", LIQUID, (5.8, 4.3), (6.5, 4.3), (6.5, 2.15))
    label(ax, "gas out", 6.75, 4.0, GAS)
    inlet(ax, "gas in", "above", GAS, (8.85, 2.95), (8.85, 2.65), (8.3, 2.65))
    outlet(ax, "liquid out", "below", LIQUID, (7.9, 1.3), (7.9, 0.75))
    pointer(ax, "spinning ring\nof packing", (5.1, 3.45), (5.45, 2.82), "above")
    pointer(ax, "fixed casing", (5.1, 0.95), (5.1, 1.3), "below")
    return sketch.finished(ax)
