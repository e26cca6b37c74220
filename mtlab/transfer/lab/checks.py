"""One laboratory run: its balance, its transfer units, their errors, and why it may not count."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from mtlab.transfer.equilibrium.curves import Curve
from mtlab.transfer.lab.runs import READINGS
from mtlab.units import FloatArray

#: A gap smaller than this many standard deviations could be the readings' own error.
SIGNIFICANT = 3

# Points along the operating line, crowded towards both ends, where a pinch makes 1/(y − y*) steep.
_U = np.linspace(-24, 24, 961)
_ALONG = np.concatenate([[0], 1 / (1 + np.exp(-_U)), [1]])
_WEIGHTS = _ALONG * (1 - _ALONG) * (_U[1] - _U[0])
_STEP = 1e-5


class Run(NamedTuple):
    """What one run gives. Each array has the value, then its change for each error in turn.

    The errors are one standard deviation in each of `READINGS`, and last in the equilibrium curve.
    """

    flag: str
    closure: FloatArray
    units: FloatArray
    #: K_ya A_T Z, in the unit of the flows.
    conductance: FloatArray


def spread(changes: FloatArray) -> Any:
    """The standard deviation from independent errors, for an array laid out as in `Run`."""
    return np.sqrt(np.sum(changes[..., 1:] ** 2, axis=-1))


def _ratio(fraction: Any) -> Any:
    return fraction / (1 - fraction)


def _propagated(function: Callable[..., Any], values: FloatArray, sigmas: FloatArray) -> Any:
    """A function's value, then its change for one standard deviation in each argument."""
    centre = np.asarray(function(*values))
    nudged = (values + _STEP * shift for shift in np.diag(sigmas))
    return np.stack([centre, *((function(*point) - centre) / _STEP for point in nudged)], axis=-1)


def _unusable(curve: Curve, readings: dict[str, float]) -> str:
    for name, value in readings.items():
        if np.isnan(value):
            return f"incomplete: there is no reading of {name}"
        if name in ("gas", "liquid"):
            if not 0 < value < 1e9:
                return f"impossible: the {name} flow is zero, negative or absurdly large"
        elif not 0 <= value < 1:
            return f"impossible: {name} = {value:.4g} is not a mole fraction"
    for name in ("x_in", "x_out"):
        if not curve._covers(name, np.float64(readings[name])):
            return f"off the curve: {curve._beyond(name, readings[name], float).rstrip('.')}"
    if readings["y_in"] == readings["y_out"]:
        return "no transfer: y_out equals y_in"
    return ""


def one_run(curve: Curve, readings: FloatArray, sigmas: FloatArray, m_error: float) -> Run:
    """Analyse a run from its readings and their standard deviations, in the order of `READINGS`."""
    blank = np.full(len(READINGS) + 2, np.nan)
    if flag := _unusable(curve, dict(zip(READINGS, readings, strict=True))):
        return Run(flag, blank, blank, blank)
    values, sigmas = np.append(readings, 1.0), np.append(sigmas, m_error)
    sign = np.sign(readings[2] - readings[3])  # +1 if the gas loses solute

    def moved(G: Any, L: Any, y_in: Any, y_out: Any, x_in: Any, x_out: Any, _: Any) -> Any:
        lost = G * (1 - y_in) * (_ratio(y_in) - _ratio(y_out))
        gained = L * (1 - x_in) * (_ratio(x_out) - _ratio(x_in))
        return np.array([lost, gained - lost, gained / lost])

    def line(y_in: Any, y_out: Any, x_in: Any, x_out: Any, scale: Any) -> tuple[Any, Any]:
        """y and the driving force from the top to the bottom, on a line straight in mole ratios."""
        X = _ratio(x_in) + _ALONG * (_ratio(x_out) - _ratio(x_in))
        Y = _ratio(y_out) + _ALONG * (_ratio(y_in) - _ratio(y_out))
        return Y / (1 + Y), Y / (1 + Y) - scale * curve._y(X / (1 + X))

    def integrals(G: Any, _: Any, y_in: Any, y_out: Any, *others: Any) -> Any:
        y, force = line(y_in, y_out, *others)
        dY = (_ratio(y_in) - _ratio(y_out)) * _WEIGHTS
        return np.array([np.sum((1 - y) ** 2 * dY / force), G * (1 - y_in) * np.sum(dY / force)])

    lost, excess, closure = _propagated(moved, values, sigmas)
    force = _propagated(lambda *point: sign * line(*point[2:])[1], values, sigmas)
    margin = force[:, 0] / np.maximum(spread(force), 1e-300)
    worst = int(margin.argmin())
    where = "inside the bed" if 0.02 < _ALONG[worst] < 0.98 else "at the top"
    where = "at the bottom" if _ALONG[worst] >= 0.98 else where

    if margin[worst] < -SIGNIFICANT:
        giver, taker = ("gas", "liquid") if sign > 0 else ("liquid", "gas")
        flag = (
            f"impossible: the gas {'loses' if sign > 0 else 'gains'} solute, yet {where} the "
            f"{taker} is richer than equilibrium with the {giver} allows"
        )
    elif margin[worst] < SIGNIFICANT:
        flag = (
            f"too near a pinch: {where} the driving force is {force[worst, 0]:.1e}, and its "
            f"standard deviation is {spread(force[worst]):.1e}"
        )
    elif abs(lost[0]) < SIGNIFICANT * spread(lost):
        flag = "too little transfer: y_in and y_out differ by no more than their errors could"
    elif abs(excess[0]) > SIGNIFICANT * spread(excess):
        flag = (
            f"balance fails: the liquid accounts for {100 * closure[0]:.0f} % of the solute that "
            f"the gas {'loses' if sign > 0 else 'gains'}"
        )
    if margin[worst] <= 1e-3:
        return Run(flag, closure, blank, blank)
    return Run(flag, closure, *_propagated(integrals, values, sigmas))
