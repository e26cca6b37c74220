"""Drawings for the chapter on two-film theory."""

import numpy as np
from matplotlib.figure import Figure
from scipy.special import erfc

from mtlab.show import sketch
from mtlab.show.diagrams import FRACTION_AXES
from mtlab.show.style import (
    EQUILIBRIUM,
    GAS,
    GUIDE,
    INK,
    LIQUID,
    OPERATING,
    RESULT,
    STEPS,
    TIE,
    figure,
    label,
)


def film_profiles() -> Figure:
    """The solute's mole fraction from the bulk gas, through both films, to the bulk liquid."""
    ax = sketch.sheet(
        "The solute's mole fraction is level in the bulk gas, falls across the gas film, jumps at "
        "the interface, falls across the liquid film and is level again in the bulk liquid.",
        8.4,
        4.0,
    )
    sketch.box(ax, (0.5, 0.4), 3.8, 3.2, fc=sketch.GAS_TINT, lw=0)
    sketch.box(ax, (4.3, 0.4), 3.8, 3.2, fc=sketch.LIQUID_TINT, lw=0)
    ax.plot([4.3, 4.3], [0.4, 3.6], color=INK, linewidth=2)
    for edge in (2.8, 5.8):
        ax.plot([edge, edge], [0.4, 3.6], **GUIDE)
    zones = {"mixed gas": 1.65, "gas film": 3.55, "liquid film": 5.05, "mixed liquid": 6.95}
    for name, middle in zones.items():
        label(ax, name, middle, 3.6, side="above")
    label(ax, "interface", 4.3, 0.4, side="below")
    label(ax, "mole fraction of solute", 0.5, 2.0, side="left", rotation=90)

    ax.plot([0.5, 2.8, 4.3], [3.1, 3.1, 2.2], marker="o", markevery=[2], **GAS)
    ax.plot([4.3, 5.8, 8.1], [1.5, 0.9, 0.9], marker="o", markevery=[0], **LIQUID)
    label(ax, "$y$", 1.65, 3.1, GAS, "above", fontsize=15)
    label(ax, "$y_i$", 4.3, 2.2, GAS, "below left", fontsize=15)
    label(ax, "$x_i$", 4.3, 1.5, LIQUID, "above right", fontsize=15)
    label(ax, "$x$", 6.95, 0.9, LIQUID, "above", fontsize=15)
    sketch.arrow(ax, (3.9, 2.9), (5.5, 2.9), style={**TIE, "linewidth": 2.4})
    label(ax, "flux $N_A$", 5.0, 2.9, TIE, "above")
    return sketch.finished(ax)


def chords() -> Figure:
    """The tie line, the two overall driving forces, and the chords of slope m′ and m″."""
    ax = figure(
        "A tie line falls from the bulk point to a curved equilibrium line. One chord joins the "
        "interface to the curve below the bulk point, and another to the curve level with it."
    )
    ax.set(xlim=(0, 1.12), ylim=(0, 1.12), **FRACTION_AXES)
    along = np.linspace(0, 1.03, 100)
    xs = np.array([0.2, 0.62, 0.97])
    ys = 0.2 * xs + 0.8 * xs**3
    (x, x_i, x_star), (y_star, y_i, y) = xs, ys
    ax.plot(along, 0.2 * along + 0.8 * along**3, **EQUILIBRIUM)
    ax.plot([x, x, x_star], [y_star, y, y], **GUIDE)
    for across, up in zip(xs, ys, strict=True):
        ax.plot([0, across, across], [up, up, 0], **{**GUIDE, "linestyle": ":"})
    ax.plot(xs, ys, marker="o", **{**RESULT, "linewidth": 1.6})
    ax.plot([x, x_i], [y, y_i], marker="o", **{**TIE, "linewidth": 2.4})
    ax.plot(x, y, marker="o", **OPERATING)
    ax.set_xticks(xs, ["$x$", "$x_i$", "$x^*$"], fontsize=14)
    ax.set_yticks(ys, ["$y^*$", "$y_i$", "$y$"], fontsize=14)
    label(ax, "bulk", x, y, OPERATING, "above")
    label(ax, "interface", x_i, y_i, TIE, "below right")
    label(ax, "tie line,\nslope $-k_x/k_y$", 0.36, 0.68, TIE, "above right")
    label(ax, "slope $m'$", 0.41, (y_star + y_i) / 2, RESULT, "above left")
    label(ax, "slope $m''$", 0.76, 0.56, RESULT, "above left")
    label(ax, "equilibrium", 1.02, 1.05, EQUILIBRIUM, "left")
    return sketch.finished(ax)


def surface_models() -> Figure:
    """A steady film's profile, beside those in a piece of liquid as it ages at the surface."""
    film, fresh = figure(
        "In a steady film the concentration falls in a straight line. In fresh liquid it starts "
        "steep and flattens as the surface ages.",
        columns=2,
        size=(9.2, 3.4),
    )
    for ax, title in ((film, "Film: steady"), (fresh, "Penetration and renewal: unsteady")):
        ax.set(xlim=(0, 2), ylim=(-0.06, 1.06), xlabel="$w$, depth below the interface")
        ax.set_title(title, loc="left")
        ax.set_yticks([0, 1], ["bulk, $c_A$", "$c_{A,i}$"])
    film.set_xticks([0, 1], ["0", r"$\delta$"])
    fresh.set_xticks([0], ["0"])
    film.plot([0, 1, 2], [1, 0, 0], **LIQUID)
    depth = np.linspace(0, 2, 150)
    for reach in (0.25, 0.6, 1.2):
        fresh.plot(depth, erfc(depth / reach), **LIQUID)
    sketch.arrow(fresh, (0.08, 0.2), (0.85, 0.62))
    label(fresh, "older surface, gentler slope,\nsmaller flux", 0.85, 0.66, STEPS)
    return sketch.finished(film)
