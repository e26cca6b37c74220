"""Integration along the operating line, for heights and for transfer units."""

from collections.abc import Callable
from typing import Any

import numpy as np

from mtlab.errors import Feasibility
from mtlab.transfer.beds.coefficients import Films, Place, place_at
from mtlab.transfer.beds.films import potential
from mtlab.transfer.columns.column import OperatingLine
from mtlab.transfer.columns.pinch import donor_at_equilibrium
from mtlab.transfer.equilibrium.composition import to_fraction, to_ratio
from mtlab.transfer.numerics import NODES, batches, integrate
from mtlab.units import FloatArray

#: What is integrated over n, the solute transferred.
Integrand = Callable[[OperatingLine, Place], FloatArray]

NO_X_STAR = (
    "The driving force x* − x does not exist all along this column: no liquid is in "
    "equilibrium with its richest gas (as with m = 0). Work on the gas side."
)

_QUARTERS = np.linspace(0, 1, 5)
_ENDS_AND_MIDDLE = np.array([0, 0.5, 1])


def volume_per_mole(line: OperatingLine, place: Place) -> FloatArray:
    """The design equation: dV = dn / rate."""
    return 1 / place.rate


def lean_scale(line: OperatingLine) -> FloatArray:
    """The amount of transfer over which the lean end's driving force about doubles.

    At a high recovery 1 / rate has a tall, thin spike at the lean end. Integrating over
    u = ln(1 + n / scale), in place of n, flattens it.
    """
    if line.absorbs:
        flow, donor, receiver = line.carrier, line.Y_lean, line.X_lean
    else:
        flow, donor, receiver = line.solvent, line.X_lean, line.Y_lean
    floor = donor_at_equilibrium(line.curve, line.absorbs, to_fraction(receiver))
    return flow * (donor - to_ratio(floor))


def _knot_places(line: OperatingLine, films: Films) -> FloatArray:
    """About the n at which the interface passes each point of a table, as a share of the total.

    The integrand is smooth between these places, so few nodes are needed there. They only save
    work: the integrator refines whatever they leave rough.
    """
    x, y = line.at(line.transferred * _ENDS_AND_MIDDLE)
    k_xa, k_ya = films.at(line, x, y)
    if k_xa is None or k_ya is None:
        k_xa, k_ya = (1.0, 0.0) if k_xa is None else (0.0, 1.0)
    x_knot, y_knot = (
        potential(knots, films.stagnant)[:, None, None] for knots in line.curve._knots
    )
    gap = k_ya * (potential(y, films.stagnant) - y_knot)
    gap += k_xa * (potential(x, films.stagnant) - x_knot)
    lean, middle, rich = gap.T
    # The zero of the hyperbola through the three gaps, exact when one phase's ratio governs.
    share = lean * (middle - rich) / (lean * (middle - rich) + rich * (middle - lean))
    return np.where(lean >= 0, 0, np.where(rich > 0, np.fmin(np.fmax(share, 0), 1), 1))


def between(
    line: OperatingLine, films: Films, integrand: Integrand, scale: FloatArray, edges: FloatArray
) -> FloatArray:
    """The integral between each pair of `edges`, which are values of u."""

    def in_u(rows: Any, u: FloatArray) -> FloatArray:
        some, stretch = line.take(rows), scale[rows]
        n = stretch * np.expm1(u)
        return integrand(some, place_at(some, films.take(rows), n)) * (n + stretch)

    return integrate(in_u, edges)


def along_bed(line: OperatingLine, films: Films, integrand: Integrand) -> FloatArray:
    """The integral from end to end for each design; NaN for those that are impossible."""
    totals = np.full(len(line.carrier), np.nan)
    (possible,) = (line.transferred[:, 0] > 0).nonzero()
    knots = line.curve._knots[0].size
    with np.errstate(all="ignore"):
        for batch in batches(possible.size, (knots + 4) * NODES.size):
            rows = possible[batch]
            some, their_films = line.take(rows), films.take(rows)
            scale = lean_scale(some)
            span = some.transferred / scale
            if knots:
                shares = np.empty((rows.size, knots + 2))
                shares[:, 0], shares[:, -1] = 0, 1
                shares[:, 1:-1] = _knot_places(some, their_films)
                shares.sort(axis=1)
                edges = np.log1p(span * shares)
            else:
                edges = np.log1p(span) * _QUARTERS
            totals[rows] = between(some, their_films, integrand, scale, edges).sum(axis=1)
    return totals


def checked_integral(
    line: OperatingLine, films: Films, integrand: Integrand, shape: tuple[int, ...]
) -> Any:
    """`along_bed` in the sweep's shape, with an error or a warning for what it cannot do."""
    totals = along_bed(line, films, integrand).reshape(shape)[()]
    check = Feasibility(shape)
    already_reported = np.isnan(line.transferred).reshape(shape)[()]
    check.require((totals > 0) | already_reported, lambda at: why_no_integral(films))
    check.report()
    return totals


def why_no_integral(films: Films) -> str:
    if films.gas is None:
        return NO_X_STAR
    return (
        "The rate of transfer cannot be found all along this column. Either the design is at its "
        "pinch (use more solvent or stripping gas), or x at the interface would pass 1 (check m "
        "and the coefficients, or use stagnant=True), or a function that you gave is erratic."
    )
