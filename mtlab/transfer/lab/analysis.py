"""Laboratory runs on a packed column, from readings to coefficients with their uncertainty."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mtlab import arguments
from mtlab.errors import one_of, unknown_name
from mtlab.results import Result, Table
from mtlab.transfer.equilibrium.curves import Curve, as_curve
from mtlab.transfer.lab import fits
from mtlab.transfer.lab.checks import one_run, spread
from mtlab.transfer.lab.estimates import Estimate
from mtlab.transfer.lab.fits import PER_VOLUME, FilmSplit, Points, PowerLaw
from mtlab.transfer.lab.runs import COMPOSITIONS, LabRuns
from mtlab.units import AREA, LENGTH, MOLAR_FLOW, FloatArray, Value

__all__ = ["LabRuns", "analyse_runs"]

_BY_CHOICE = "left out by choice"


@dataclass(frozen=True, repr=False, eq=False)
class LabAnalysis(Result):
    """What each run gives. See `analyse_runs`.

    Attributes
    ----------
    closure, N_OG, H_OG, K_ya
        Each has `.value`, `.sigma`, and the 95 % interval's `.low` and `.high`, with one entry for
        each run, and NaN where there is none. The closure is the solute that the liquid gains
        over what the gas loses.
    flags
        For each run that does not count, by name, the reason.
    """

    runs: LabRuns
    closure: Estimate
    N_OG: Estimate
    H_OG: Estimate
    K_ya: Estimate
    flags: dict[str, str]
    _points: Points

    @property
    def counts(self) -> Any:
        """True for each run that the fits use."""
        return np.array([name not in self.flags for name in self.runs.names])

    def _named(self, names: Iterable[object]) -> list[str]:
        listed = [str(name) for name in names]
        for name in set(listed) - set(self.runs.names):
            raise unknown_name("run", name, self.runs.names)
        return listed

    def without(self, *names: object) -> "LabAnalysis":
        """The same analysis, with these runs left out of the fits as well."""
        return replace(self, flags=dict.fromkeys(self._named(names), _BY_CHOICE) | self.flags)

    def including(self, *names: object) -> "LabAnalysis":
        """The same analysis, with these flagged runs counted after all."""
        wanted = self._named(names)
        for name in wanted:
            if np.isnan(self._points.K_ya[self.runs.names.index(name)]):
                raise ValueError(f"Run {name} has no K_ya to count. It is {self.flags[name]}.")
        return replace(self, flags={n: why for n, why in self.flags.items() if n not in wanted})

    def _counted(self, gas: Value, liquid: Value) -> tuple[Points, float, float]:
        if not self.counts.any():
            raise ValueError("No run counts, so there is nothing to fit. See the result's .flags.")
        arrays: dict[str, Any] = {
            n: getattr(self._points, n)[self.counts] for n in Points._fields[:5]
        }
        points = self._points._replace(**arrays)
        G_0, L_0 = (
            float(np.exp(np.log(arrays[name]).mean()))
            if given is None
            else _single(name, arguments.Units(required=True).strip(name, given, MOLAR_FLOW))
            for name, given in (("gas", gas), ("liquid", liquid))
        )
        return points, G_0, L_0

    def power_law(self, *, gas: Value = None, liquid: Value = None) -> PowerLaw:
        r"""Fit the exponents on the flows, weighting each run by its precision.

        .. math:: K_ya = (K_ya)_0 \, (G/G_0)^{b_G} \, (L/L_0)^{b_L}

        `gas` and `liquid` are the reference flows G₀ and L₀, by default the runs' geometric means.
        """
        return fits.power_law(*self._counted(gas, liquid))

    def films(
        self,
        *,
        gas: Value = None,
        liquid: Value = None,
        gas_film: Sequence[float] = (0.7, 0.4),
        liquid_film: Sequence[float] = (0.0, 0.7),
    ) -> FilmSplit:
        r"""Split the resistance between the films, by how it changes with the flows (Wilson).

        .. math:: \frac{1}{K_ya} = \frac{1}{k_ya} + \frac{m}{k_xa}

        `gas_film` and `liquid_film` are the exponents of k_ya and of k_xa on (G, L). They are
        assumed, and the intervals do not allow for their being wrong. The defaults are those of
        `H_y` and `H_x`. On a curve, m is the chord across each run's liquid, so the split is rough.
        """
        if np.shape(gas_film) != (2,) or np.shape(liquid_film) != (2,):
            raise ValueError("gas_film and liquid_film each take two exponents, as in (0.7, 0.4).")
        exponents = arguments.number("gas_film or liquid_film", [gas_film, liquid_film])
        return fits.split_films(*self._counted(gas, liquid), exponents)

    def _table(self) -> Table:
        def bare(estimate: Estimate, n: int) -> str:
            ends = estimate.value[n], estimate.low[n], estimate.high[n]
            return repr(Estimate(*(getattr(end, "magnitude", end) for end in ends)))

        results = self.closure, self.N_OG, self.H_OG, self.K_ya
        rows = [
            (name, *(bare(result, n) for result in results), self.flags.get(name, ""))
            for n, name in enumerate(self.runs.names)
        ]
        heading = ["run", "closure", "N_OG", "H_OG, m", "K_ya, kmol/(m³ s)", "set aside because"]
        return Table(heading, rows)

    def _repr_html_(self) -> str:
        return super()._repr_html_().replace(" ± ", "&nbsp;±&nbsp;")


def _single(name: str, value: Any) -> float:
    if np.ndim(value):
        raise ValueError(f"{name} must be one value for all the runs, not an array.")
    return float(value)


def _chord(curve: Curve, x_in: float, x_out: float) -> float:
    if x_in == x_out:
        return float(curve.slope(x_in))
    return float((curve.y(x_out) - curve.y(x_in)) / (x_out - x_in))


def analyse_runs(
    runs: LabRuns,
    curve: Curve | Callable[[Any], Value],
    *,
    height: Value,
    diameter: Value = None,
    area: Value = None,
    flow_error: Value,
    y_error: Value,
    x_error: Value,
    y_floor: Value = 0.0,
    x_floor: Value = 0.0,
    m_error: Value = 0.0,
) -> LabAnalysis:
    r"""Check each run of an absorber or a stripper, and find its N_OG, H_OG and K_ya.

    .. math:: N_{OG} = \int \frac{dy}{y - y^*}, \qquad H_{OG} = \frac{Z}{N_{OG}}, \qquad
              K_ya = \frac{G_s}{A_T Z} \int \frac{dY}{y - y^*}

    The operating line joins the measured ends, and is straight in mole ratios. K_ya is the value
    for which `packed_height` gives this bed back; in a dilute gas it is G / (H_OG A_T). Errors are
    carried through to first order. A run is flagged, and kept out of the fits, if it is incomplete
    or impossible, if its driving force or its change in y is within three standard deviations of
    zero, or if its balance misses by more than three.

    Parameters
    ----------
    height, diameter, area
        The depth of packing, and the tower's diameter or cross-section, with units.
    flow_error, y_error, x_error
        The standard deviation of one reading, as a share of it: 0.02 for 2 %.
    y_floor, x_floor
        A further standard deviation, in mole fraction, that stays however small the reading is.
    m_error
        The standard deviation of the curve's y*, as a share. Every run has the same error, so
        more runs do not shrink it.

    Examples
    --------
    >>> from mtlab import Henry, Q
    >>> flows = {"gas": Q("2 kmol/h"), "liquid": Q("9 kmol/h")}
    >>> runs = LabRuns(**flows, y_in=0.01, y_out=0.001, x_in=0, x_out=0.002)
    >>> bed = {"height": Q("1.5 m"), "diameter": Q("0.2 m")}
    >>> analyse_runs(runs, Henry(m=2), **bed, flow_error=0.02, y_error=0.01, x_error=0.02).N_OG
    [3.220 ± 0.063]
    """
    if not isinstance(runs, LabRuns):
        raise ValueError("The first argument must be the runs, from read_lab_sheet or LabRuns.")
    if not isinstance(curve, Curve) and not callable(curve):
        raise ValueError("The second argument must be an equilibrium curve, such as Henry(m=2).")
    curve, units = as_curve(curve), arguments.Units(required=True)
    if curve.shape:
        raise ValueError("m must be one value for all the runs, not an array.")
    Z = _single("height", units.strip("height", height, LENGTH))
    if one_of(diameter=diameter, area=area) == "area":
        A_T = _single("area", units.strip("area", area, AREA))
    else:
        A_T = np.pi / 4 * _single("diameter", units.strip("diameter", diameter, LENGTH)) ** 2
    shares = {"flow_error": flow_error, "y_error": y_error, "x_error": x_error}
    on_flow, on_y, on_x = (
        _single(n, arguments.fraction(n, v, zero=False)) for n, v in shares.items()
    )
    others = {"y_floor": y_floor, "x_floor": x_floor, "m_error": m_error}
    under_y, under_x, on_m = (_single(n, arguments.fraction(n, v)) for n, v in others.items())

    G, L = runs.gas.m_as("kmol/s"), runs.liquid.m_as("kmol/s")
    readings: FloatArray = np.column_stack([G, L, *(getattr(runs, name) for name in COMPOSITIONS)])
    floors = np.repeat([0, under_y, under_x], 2)
    sigmas = np.hypot(readings * np.repeat([on_flow, on_y, on_x], 2), floors)
    results = [one_run(curve, *pair, on_m) for pair in zip(readings, sigmas, strict=True)]
    reasons = [fault or run.flag for fault, run in zip(runs.faults, results, strict=True)]
    closure, N, conductance = (np.array([run[n] for run in results]) for n in (1, 2, 3))
    K = conductance / (A_T * Z)
    m = [
        np.nan if np.isnan(value) else _chord(curve, *ends)
        for value, ends in zip(K[:, 0], readings[:, 4:], strict=True)
    ]
    return LabAnalysis(
        runs,
        closure=Estimate.of(closure[:, 0], spread(closure)),
        N_OG=Estimate.of(N[:, 0], spread(N)),
        H_OG=Estimate.of(Z / N[:, 0], Z * spread(N) / N[:, 0] ** 2, "m"),
        K_ya=Estimate.of(K[:, 0], spread(K), PER_VOLUME),
        flags={name: why for name, why in zip(runs.names, reasons, strict=True) if why},
        _points=Points(G, L, np.array(m), K[:, 0], K[:, 1:] / K[:, :1], on_flow, on_m, A_T),
    )
