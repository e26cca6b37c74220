"""Drawings of packings, and of what else a packed column holds.

A piece of packing is a list of surfaces, and a surface is a grid of points in space.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.sketch import Point, arrow, pointer
from mtlab.show.style import GAS, INK, LIQUID
from mtlab.units import FloatArray

from . import equipment
from .equipment import GAS_PATH, inlet, liquid, outlet, region, title, wall

_CERAMIC, _METAL, _PLASTIC = "#EBDDC3", "#CBD5DE", "#8FCDB8"
_TURN = 2 * np.pi


def _surface(point: Callable[..., Any], first: Any, second: Any) -> FloatArray:
    """`point(u, v)` over a grid. Each of `first` and `second` is (from, to, how many)."""
    u, v = np.meshgrid(np.linspace(*first), np.linspace(*second))
    return np.stack(np.broadcast_arrays(*point(u, v)), axis=-1)


def _band(radius: float, low: float, high: float, arc: Any = (0, _TURN, 61)) -> FloatArray:
    return _surface(lambda t, z: (radius * np.cos(t), radius * np.sin(t), z), arc, (low, high, 7))


def _raschig_ring() -> list[FloatArray]:
    rim = _surface(lambda t, r: (r * np.cos(t), r * np.sin(t), 0.8), (0, _TURN, 61), (0.62, 0.8, 3))
    return [_band(0.8, -0.8, 0.8), _band(0.62, -0.8, 0.8), rim]


def _windowed_ring(radius: float, rows: list[tuple[float, float]], end: float) -> list[FloatArray]:
    """A thin ring with rows of windows, whose metal is bent inwards as tongues."""
    edges = [-end, *np.ravel(rows), end]
    parts = [_band(radius, low, high) for low, high in np.reshape(edges, (-1, 2))]
    for row, (low, high) in enumerate(rows):
        for start in _TURN / 5 * (np.arange(5) + row / 2 + 0.1):
            parts.append(_band(radius, low, high, (start, start + 0.55, 7)))

            def tongue(s: Any, z: Any, start: float = start) -> Any:
                reach, angle = radius * (1 - 0.85 * s), start - 0.8 * s
                return reach * np.cos(angle), reach * np.sin(angle), z

            parts.append(_surface(tongue, (0, 1, 9), (low, high, 5)))
    return parts


def _berl_saddle() -> list[FloatArray]:
    def point(t: Any, r: Any) -> Any:
        return r * np.cos(t), r * np.sin(t), 0.55 * r**2 * np.cos(2 * t - 0.9)

    return [_surface(point, (0, _TURN, 81), (0, 1, 16))]


def _intalox_saddle() -> list[FloatArray]:
    """The inner half of half a torus: a gutter, bent into an arch."""

    def point(t: Any, s: Any) -> Any:
        reach = 1.0 - 0.45 * np.cos(s)
        return reach * np.cos(t), 0.45 * np.sin(s), reach * np.sin(t) - 0.45

    return [_surface(point, (0, np.pi, 41), (-np.pi / 2, np.pi / 2, 21))]


def _tellerette() -> list[FloatArray]:
    """A coil, bent round until its ends meet."""

    def point(t: Any, w: Any) -> Any:
        reach = 0.62 + 0.42 * np.cos(11 * t)
        return reach * np.cos(t + w / reach), reach * np.sin(t + w / reach), 0.42 * np.sin(11 * t)

    return [_surface(point, (0, _TURN, 441), (-0.04, 0.04, 2))]


def _corrugated_sheets() -> list[FloatArray]:
    """Upright sheets whose folds slope at 45°, alternately left and right."""
    parts = []
    for layer in range(4):
        slope, top = (-1) ** layer, 0.1 + 0.25 * layer
        for fold in range(-12, 12):

            def point(s: Any, z: Any, k: int = fold, n: int = layer, lean: int = slope) -> Any:
                x = np.clip(0.2 * (k + s) + lean * z, -1, 1)
                phase = (x - lean * z) / 0.2
                return x, 0.2 * n - 0.3 + 0.16 * np.abs(phase % 2 - 1), z

            parts.append(_surface(point, (0, 1, 2), (-0.75, top, 50)))
    return parts


def _grid() -> list[FloatArray]:
    """Layers of slats on edge, each layer across the last."""
    parts = []
    for layer in range(2):
        for place in np.linspace(-0.8, 0.8, 5):
            heights = (0.16 * layer - 0.16, 0.16 * layer, 3)
            slat = _surface(lambda s, z, at=place: (s, at, z), (-0.95, 0.95, 20), heights)
            parts.append(slat[..., [1, 0, 2]] if layer % 2 else slat)
    return parts


def _solid(
    ax: Axes, parts: list[FloatArray], centre: Point, scale: float, colour: str, turn: float = 0.0
) -> None:
    """Draw shaded surfaces, seen from a little above, by painting the farthest facets first."""
    corners = [np.stack([p[:-1, :-1], p[1:, :-1], p[1:, 1:], p[:-1, 1:]], axis=2) for p in parts]
    x, y, z = np.concatenate([facets.reshape(-1, 4, 3) for facets in corners]).transpose(2, 0, 1)
    plan = (x + 1j * y) * np.exp(1j * turn)
    tilted = (plan.imag + 1j * z) * np.exp(0.55j)
    facets = np.stack([plan.real, tilted.imag, -tilted.real], axis=-1)  # right, up, towards us
    normals = np.cross(facets[:, 2] - facets[:, 0], facets[:, 3] - facets[:, 1])
    areas = np.linalg.norm(normals, axis=1)
    facets, normals = facets[areas > 1e-6], normals[areas > 1e-6] / areas[areas > 1e-6, None]
    lit = np.sign(normals[:, 2]) * (normals @ [-0.5, 0.62, 0.6])
    depth = facets[..., 2].mean(axis=1)
    shade = (0.66 + 0.36 * lit) * np.interp(depth, [depth.min(), depth.max()], [0.8, 1.05])
    order = depth.argsort()
    colours = np.clip(np.outer(shade, to_rgb(colour)), 0, 1)[order]
    outlines = list(facets[order, :, :2] * scale + centre)
    ax.add_collection(PolyCollection(outlines, fc=colours, ec=colours, lw=0.5), autolim=False)


def random_packings() -> Figure:
    """Six pieces of random packing."""
    ax = sketch.sheet(
        "Six random packings: a plain Raschig ring, a Berl saddle, an arched Intalox saddle, a "
        "Pall ring with windows and tongues, a squat open ring, and a coiled Tellerette.",
        9.0,
        5.2,
    )
    pall = _windowed_ring(0.8, [(-0.6, -0.1), (0.1, 0.6)], 0.8)
    squat = _windowed_ring(1.0, [(-0.18, 0.18)], 0.34)
    pieces = (
        ("Raschig ring", "a plain tube", _raschig_ring(), _CERAMIC, 0.0),
        ("Berl saddle", "no inside to trap liquid", _berl_saddle(), _CERAMIC, 0.0),
        ("Intalox saddle", "shaped so as not to nest", _intalox_saddle(), _CERAMIC, 0.45),
        ("Pall ring", "windows open up the inside", pall, _METAL, 0.0),
        ("Cascade Mini-Ring", "squat, so it lies open to the gas", squat, _METAL, 0.0),
        ("Tellerette", "loops that shed drops", _tellerette(), _PLASTIC, 0.0),
    )
    for index, (name, note, parts, colour, turn) in enumerate(pieces):
        x, y = 1.5 + 3.0 * (index % 3), 4.25 - 2.65 * (index // 3)
        _solid(ax, parts, (x, y), 0.8, colour, turn)
        title(ax, name, x, y - 1.22, note)
    return sketch.finished(ax)


def ordered_packings() -> Figure:
    """Structured packing and grid packing."""
    ax = sketch.sheet(
        "Left: structured packing, cut away to show upright corrugated sheets whose folds slope "
        "in alternate directions. Right: grid packing, an open lattice of crossed slats.",
        9.0,
        3.7,
    )
    _solid(ax, _corrugated_sheets(), (2.3, 2.05), 1.3, _METAL, -0.12)
    title(ax, "Structured packing", 2.3, 0.3, "the folds of neighbouring sheets cross")
    _solid(ax, _grid(), (6.7, 2.0), 1.5, _METAL, -0.6)
    title(ax, "Grid packing", 6.7, 0.3, "wide passages, little surface")
    return sketch.finished(ax)


def _distributor(ax: Axes, y: float) -> None:
    """A pan of liquid that drips through holes, with chimneys for the gas."""
    liquid(ax, (3.0, 5.0), (y, y + 0.14))
    for x in (3.64, 4.36):
        sketch.box(ax, (x - 0.06, y), 0.12, 0.24, fc=sketch.GAS_TINT, lw=0, alpha=0.6)
        for side in (-0.06, 0.06):
            wall(ax, (x + side, y), (x + side, y + 0.24), lw=1.2)
        arrow(ax, (x, y - 0.25), (x, y + 0.4), style={**GAS, "linewidth": 1.2})
    for left in (3.0, 3.71, 4.42):
        holes = equipment.plate(ax, (left, left + 0.58), y, 3, 0.05)
        equipment.dots(ax, [(x, y - fall) for x in holes for fall in (0.08, 0.16, 0.24)], 0.045)


def column_internals() -> Figure:
    """A column with two packed beds, and all that goes with them."""
    ax = sketch.sheet(
        "A packed column in section. From the top: mist eliminator, liquid distributor, hold-down "
        "grid, a bed of structured packing, its support, a liquid collector and redistributor, a "
        "bed of random packing, its support, the gas distributor and the sump.",
        8.6,
        7.4,
    )
    equipment.tank(ax, (3.0, 0.5), 2.0, 6.5, 1.0)
    equipment.mesh(ax, (3.0, 6.3), 2.0, 0.2)
    _distributor(ax, 5.6)
    for layer, hatch in enumerate(("////", "\\\\\\\\", "////")):
        sketch.box(ax, (3.0, 4.05 + 0.4 * layer), 2.0, 0.4, hatch=hatch, ec="#8A8A8A", lw=0.8)
    for shell, lip in ((3.0, 3.35), (5.0, 4.65)):
        region(ax, (shell, 3.9), (lip, 3.68), (shell, 3.78), fc=INK)
    _distributor(ax, 3.35)
    sketch.box(ax, (3.0, 1.75), 2.0, 1.25, lw=0)
    for index, (x, y) in enumerate(equipment.scattered((3.12, 4.88), (1.86, 2.88), 95)):
        look = {"fc": _CERAMIC, "ec": "#6B6B6B", "lw": 0.7}
        if index % 3:
            angle = 47.0 * index
            sketch.box(
                ax, (x - 0.07, y - 0.06), 0.14, 0.12, angle=angle, rotation_point="center", **look
            )
        else:
            equipment.disc(ax, (x, y), 0.07, **look)
            equipment.disc(ax, (x, y), 0.04, **{**look, "fc": "white"})
    for y in (1.73, 4.03):
        equipment.plate(ax, (3.0, 5.0), y, 10)
    for y in (3.02, 5.27):
        wall(ax, (3.0, y), (5.0, y), lw=1.4, ls=(0, (2, 1)))
    wall(ax, (3.0, 1.22), (4.7, 1.22), lw=5, solid_capstyle="butt")
    for x in (3.4, 3.8, 4.2, 4.6):
        arrow(ax, (x, 1.27), (x, 1.62), style=GAS_PATH)

    inlet(ax, "liquid in", "left", LIQUID, (2.3, 6.14), (4.0, 6.14), (4.0, 5.76))
    inlet(ax, "gas in", "left", GAS, (2.3, 1.22), (3.0, 1.22))
    outlet(ax, "gas out", "left", GAS, (4.0, 7.0), (4.0, 7.25), (3.2, 7.25))
    outlet(ax, "liquid out", "left", LIQUID, (4.0, 0.5), (4.0, 0.2), (3.2, 0.2))
    pointer(ax, "structured packing", (2.6, 4.65), (3.3, 4.65), "left")
    pointer(ax, "random packing", (2.6, 2.4), (3.2, 2.4), "left")
    parts = (
        ("mist eliminator: catches drops", 6.4, 6.4),
        ("distributor: wets the whole bed", 5.7, 5.7),
        ("hold-down grid: stops the bed lifting", 5.27, 5.27),
        ("support: carries the bed", 4.2, 4.03),
        ("collector: takes liquid off the wall", 3.8, 3.8),
        ("redistributor: spreads it again", 3.4, 3.45),
        ("hold-down grid", 3.0, 3.02),
        ("support", 1.73, 1.73),
        ("gas distributor", 1.22, 1.22),
        ("sump: seals the outlet against gas", 0.8, 0.85),
    )
    for name, at, to in parts:
        pointer(ax, name, (5.3, at), (4.7 if to < 1.5 else 4.9, to))
    fig = sketch.finished(ax)
    fig.set_size_inches(8.6, 6.0)  # no taller than a slide
    return fig
