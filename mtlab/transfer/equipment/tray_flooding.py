"""Flooding and diameter of a tray column."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab.arguments import Units, fraction, sweep_shape, warn_outside
from mtlab.errors import Feasibility
from mtlab.results import figures
from mtlab.transfer.equipment.flooding import Hydraulics, below_flood, read_size, read_streams
from mtlab.units import LENGTH, SURFACE_TENSION, Value

_FAIR = "Fair's flooding chart"


@dataclass(frozen=True, repr=False, eq=False)
class TrayHydraulics(Hydraulics):
    """A tray column's size, and how near it runs to flooding. Velocities are on the net area."""

    def _summary(self) -> tuple[str, dict[str, str]]:
        meanings = super()._summary()[1]
        return "Tray column", {**meanings, "velocity": "gas velocity on the net area"}


def fair_capacity(flow_parameter: Any, spacing: Any) -> Any:
    """Treybal's fit of Fair's chart, in m/s, for a spacing in m and a liquid of 0.020 N/m."""
    slope, intercept = 0.0744 * spacing + 0.01173, 0.0304 * spacing + 0.015
    return slope * np.log10(1 / np.maximum(flow_parameter, 0.1)) + intercept


def tray_hydraulics(
    *,
    gas: Value,
    liquid: Value,
    gas_density: Value,
    liquid_density: Value,
    surface_tension: Value,
    spacing: Value,
    fraction_of_flood: Value = None,
    diameter: Value = None,
    area: Value = None,
    foaming_factor: Value = 1.0,
    downcomer_fraction: Value = 0.1,
) -> TrayHydraulics:
    r"""The diameter of a tray column for a fraction of flood, or the state of a given one.

    .. math::

        u_\mathrm{flood} = C_\mathrm{Fair} \left(\frac{\sigma}{0.020}\right)^{0.2} F_\mathrm{foam}
        \sqrt{\frac{\rho_L - \rho_G}{\rho_G}}

        C_\mathrm{Fair} = (0.0744\,t + 0.01173) \log_{10}\frac{1}{F_{LG}} + 0.0304\,t + 0.015

    This is Treybal's fit of Fair's chart for flooding by entrainment, in m/s, N/m and m. A flow
    parameter F_LG below 0.1 counts as 0.1. It warns outside F_LG of 0.01 to 1 and spacings t of
    0.15 to 0.9 m. It supposes holes of 13 mm or less over at least 10 % of the bubbling area, and
    a weir lower than 15 % of the spacing. Weeping and downcomer back-up are not checked.

    Parameters
    ----------
    gas, liquid
        Mass flows, at the level where they are greatest. Every dimensional argument needs a unit.
    spacing
        The distance between trays.
    fraction_of_flood, diameter, area
        Give one. A flooded column raises `InfeasibleError`, which gives the least diameter.
    foaming_factor
        1 for a liquid that does not foam, and less for one that does.
    downcomer_fraction
        The share of the cross-section that one downcomer takes. The rest is the net area.

    Examples
    --------
    >>> from mtlab import Q
    >>> trays = tray_hydraulics(
    ...     gas=Q("2.202 kg/s"), liquid=Q("0.804 kg/s"), gas_density=Q("1.923 kg/m^3"),
    ...     liquid_density=Q("986 kg/m^3"), surface_tension=Q("0.07 N/m"), spacing=Q("0.5 m"),
    ...     foaming_factor=0.9, fraction_of_flood=0.8,
    ... )
    >>> print(f"{trays.diameter:.3f~P}")
    0.989 m
    """
    units = Units(required=True)
    streams = read_streams(units, gas, liquid, gas_density, liquid_density)
    sigma = units.strip("surface_tension", surface_tension, SURFACE_TENSION)
    t = units.strip("spacing", spacing, LENGTH)
    foam = fraction("foaming_factor", foaming_factor, zero=False, one=True)
    downcomer = fraction("downcomer_fraction", downcomer_fraction)
    size = read_size(units, fraction_of_flood, diameter, area)
    tray = {"spacing": t, "foaming_factor": foam, "downcomer_fraction": downcomer}
    feasible = Feasibility(sweep_shape(**streams._asdict(), surface_tension=sigma, **tray, **size))
    streams.check_densities()

    F_LG = streams.flow_parameter
    chart = fair_capacity(F_LG, t)
    feasible.require(
        chart > 0,
        lambda at: (
            f"The flow parameter is {figures(at(F_LG))}, and {_FAIR} ends at 1. With so much "
            "liquid its fit allows no gas at all. Use less liquid, or try packing."
        ),
    )
    warn_outside(_FAIR, "The flow parameter", F_LG, 0.01, 1)
    warn_outside(_FAIR, "spacing", t, 0.15, 0.9, "m")
    capacity = feasible.blank(chart) * (sigma / 0.020) ** 0.2 * foam
    return TrayHydraulics(**below_flood(units, streams, capacity, size, feasible, 1 - downcomer))
