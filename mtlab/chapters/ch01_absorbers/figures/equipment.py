"""Pieces for drawing equipment in section: pools, bubbles, drops, perforated plates, streams."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import EllipseCollection
from matplotlib.patches import Circle, Polygon

from mtlab.show import sketch
from mtlab.show.sketch import GAS_TINT, LIQUID_TINT, Point
from mtlab.show.style import GAS, GREY, INK, LIQUID, label
from mtlab.units import FloatArray

Span = tuple[float, float]
#: Thin arrows, for flow inside a vessel.
GAS_PATH, LIQUID_PATH = {**GAS, "linewidth": 1.6}, {**LIQUID, "linewidth": 1.6}
NOTE = {"color": GREY}


def wall(ax: Axes, *path: Point, **look: Any) -> None:
    """Metal, seen edge on."""
    ax.plot(*np.transpose(path), **{"color": INK, "lw": 2, "zorder": 2.5, **look})


def region(ax: Axes, *corners: Point, **look: Any) -> None:
    """A filled shape, which is liquid unless `look` gives another colour."""
    ax.add_patch(Polygon(corners, **{"fc": LIQUID_TINT, "lw": 0, **look}))


def liquid(ax: Axes, across: Span, up: Span, **look: Any) -> None:
    """A rectangle of liquid."""
    (left, right), (low, high) = across, up
    region(ax, (left, low), (right, low), (right, high), (left, high), **look)


def disc(ax: Axes, centre: Point, radius: float, **look: Any) -> None:
    ax.add_patch(Circle(centre, radius, **{"fc": "white", "ec": INK, "lw": 1.6, **look}))


def pump(ax: Axes, centre: Point, heading: complex) -> None:
    """A pump that delivers towards `heading`: 1 is right, 1j is up, and so on."""
    disc(ax, centre, 0.17, zorder=4)
    tips = complex(*centre) + 0.16 * heading * np.exp(1j * np.array([0, 2.2, -2.2]))
    region(ax, *zip(tips.real, tips.imag, strict=True), fc=INK, zorder=4)


def tank(ax: Axes, corner: Point, width: float, height: float, level: float) -> None:
    """A vessel that holds liquid up to the height `level` on the sheet, and gas above."""
    sketch.vessel(ax, corner, width, height, fc=GAS_TINT, lw=0)
    shell = ax.patches[-1]
    liquid(ax, (corner[0], corner[0] + width), (corner[1], level))
    ax.patches[-1].set_clip_path(shell)
    sketch.vessel(ax, corner, width, height, fc="none", zorder=2.5)


def plate(ax: Axes, across: Span, y: float, holes: int, gap: float = 0.07) -> FloatArray:
    """A level plate with evenly spaced holes. Returns where they are."""
    centres = np.linspace(*across, 2 * holes + 1)[1::2]
    starts, ends = [across[0], *(centres + gap / 2)], [*(centres - gap / 2), across[1]]
    ax.hlines([y] * len(starts), starts, ends, color=INK, lw=2.6, zorder=2.5)
    return centres


def scattered(across: Span, up: Span, count: int) -> FloatArray:
    """Points that look random but do not clump, and are the same on every run."""
    size = np.array([np.ptp(across), np.ptp(up)])
    candidates = np.random.default_rng(count).random((count, 12, 2)) * size
    points = candidates[0, :1]
    for batch in candidates[1:]:
        clearance = np.linalg.norm(batch[:, None] - points, axis=2).min(axis=1)
        points = np.vstack([points, batch[clearance.argmax()]])
    return points + np.array([min(across), min(up)])


def dots(ax: Axes, points: Any, size: float, **look: Any) -> None:
    """Circles of about the diameter `size`, which are drops unless `look` says otherwise."""
    widths = size * np.resize([1.0, 0.75, 1.15, 0.85], len(points))
    look = {"facecolor": LIQUID["color"], "linewidth": 0, "zorder": 2, **look}
    place: dict[str, Any] = {"units": "xy", "offsets": points, "offset_transform": ax.transData}
    ax.add_collection(EllipseCollection(widths, widths, 0, **place, **look), autolim=False)


def bubbles(ax: Axes, across: Span, up: Span, count: int, size: float = 0.09) -> None:
    look = {"facecolor": GAS_TINT, "edgecolor": GAS["color"], "linewidth": 0.9}
    dots(ax, scattered(across, up, count), size, **look)


def spray(ax: Axes, nozzle: Point, spread: float, fall: float, rows: int = 6) -> None:
    """A cone of drops below a nozzle, `spread` wide after falling `fall`."""
    points = [
        (nozzle[0] + side * spread / 2 * share, nozzle[1] - fall * share)
        for ray, side in enumerate(np.linspace(-1, 1, 5))
        for share in (np.arange(1, rows + 1) - 0.4 * (ray % 2)) / rows
    ]
    dots(ax, points, 0.045)


def mesh(ax: Axes, corner: Point, width: float, height: float) -> None:
    """A pad of wire mesh."""
    sketch.box(ax, corner, width, height, fc="white", ec=GREY, hatch="xxxxx", lw=1)


def inlet(ax: Axes, text: str, side: str, look: Mapping[str, Any], *path: Point) -> None:
    """A stream, named where it starts."""
    sketch.arrow(ax, *path, style=look)
    label(ax, text, *path[0], look, side)


def outlet(ax: Axes, text: str, side: str, look: Mapping[str, Any], *path: Point) -> None:
    """A stream, named where it ends."""
    sketch.arrow(ax, *path, style=look)
    label(ax, text, *path[-1], look, side)


def title(ax: Axes, name: str, x: float, y: float, note: str = "") -> None:
    """The name of one drawing on a sheet, above (x, y), with a grey note below."""
    label(ax, name, x, y, side="above", fontweight="bold", position=(0, 1))
    if note:
        label(ax, note, x, y, NOTE, "below", fontsize=11, position=(0, -2))
