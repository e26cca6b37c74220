"""Flooding, diameter, wetting and pressure drop of a packed column."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab.arguments import Units, every, first_failure, sweep_shape, warn_outside
from mtlab.errors import Feasibility, RangeWarning, one_of, warn
from mtlab.results import figures
from mtlab.transfer.equipment.flooding import (
    Hydraulics,
    Streams,
    below_flood,
    circle_diameter,
    read_size,
    read_streams,
)
from mtlab.transfer.equipment.packing import Packing
from mtlab.transfer.equipment.tray_flooding import TrayHydraulics, tray_hydraulics
from mtlab.units import LENGTH, MASS_FLUX, SPECIFIC_AREA, VISCOSITY, Kind, Value

__all__ = [
    "PackedHydraulics",
    "TrayHydraulics",
    "flood_pressure_drop",
    "packed_hydraulics",
    "packed_pressure_drop",
    "tray_hydraulics",
]

_PACKING_FACTOR = Kind("a packing factor, one over a length", "1/ft")
_GRADIENT = Kind("a pressure drop per unit of height", "Pa/m")
_WETTING_RATE = Kind("a volume flow per length of wetted edge", "m^2/h")

_INCH_OF_WATER_PER_FOOT = 817.22  # Pa/m
_MORRIS_JACKSON = 0.08  # m³/(m h)
#: The fit of the flood line peaks here, and would fall again as the liquid dwindles.
_LEAST_FLOW_PARAMETER = 0.01
#: Robbins's equation is unfit above 3 bar. This is cool air's density there, in kg/m³.
_ROBBINS_GAS_DENSITY = 3.6
_ROBBINS = "Robbins's pressure-drop equation"


@dataclass(frozen=True, repr=False, eq=False)
class PackedHydraulics(Hydraulics):
    """A packed column's size, how near it runs to flooding, and how well it is wetted.

    Attributes
    ----------
    gas_flux, liquid_flux
        The mass flows over the cross-section, G_y and G_x.
    wetting_rate
        The liquid's volume flow per metre of packing edge, G_x/(ρ_L a_t). It and the next are
        None unless the packing's dry surface a_t is known.
    wetting_diameter
        The greatest diameter at which the wetting rate reaches its minimum.
    """

    gas_flux: Value
    liquid_flux: Value
    wetting_rate: Value
    wetting_diameter: Value
    F_p: Value
    _streams: Streams
    _viscosity: Any

    def _summary(self) -> tuple[str, dict[str, str]]:
        return "Packed column", {
            **super()._summary()[1],
            "wetting_rate": "wetting rate",
            "wetting_diameter": "greatest diameter for good wetting",
        }


def flood_line(flow_parameter: Any) -> Any:
    """Benitez's fit of F_p C² μ_L^0.1 at flood, with F_p in 1/ft, C in m/s and μ_L in Pa s."""
    log = np.log(np.maximum(flow_parameter, _LEAST_FLOW_PARAMETER))
    return np.exp(-(3.5021 + 1.028 * log + 0.11093 * log**2))


def _packing_factor(units: Units, packing: Packing | None, F_p: Value) -> Any:
    one_of(packing=packing, F_p=F_p)
    if packing is not None:
        if not isinstance(packing, Packing):
            raise ValueError(
                f"packing must be a Packing, not {packing!r}. Look one up by its name, as in "
                'mt.packing("1 in metal Pall rings"), or give F_p= instead.'
            )
        F_p = packing.require("F_p")
    return units.strip("F_p", F_p, _PACKING_FACTOR)


def packed_hydraulics(
    *,
    gas: Value,
    liquid: Value,
    gas_density: Value,
    liquid_density: Value,
    liquid_viscosity: Value,
    packing: Packing | None = None,
    F_p: Value = None,
    fraction_of_flood: Value = None,
    diameter: Value = None,
    area: Value = None,
    minimum_wetting: Value = None,
) -> PackedHydraulics:
    r"""The diameter of a packed column for a fraction of flood, or the state of a given one.

    .. math::

        \ln(F_p C^2 \mu_L^{0.1}) = -(3.5021 + 1.028 \ln F_{LG} + 0.11093 \ln^2 F_{LG}),
        \qquad u_\mathrm{flood} = C \sqrt{\frac{\rho_L - \rho_G}{\rho_G}}

    This is the fit of the flood line for dumped packings in Benitez, *Principles and Modern
    Applications of Mass Transfer Operations*, with F_p in 1/ft, C in m/s and μ_L in Pa s. A flow
    parameter F_LG below 0.01 counts as 0.01, with a warning; no upper limit is checked. The line
    is optimistic for open packings (F_p below 60/ft) and heavy liquid loads, so take
    `packed_pressure_drop` as a second opinion.

    Parameters
    ----------
    gas, liquid
        Mass flows, at the level where they are greatest: the bottom of an absorber, the top of a
        stripper. Every dimensional argument needs a unit.
    packing, F_p
        Give one: a `Packing`, or its packing factor. Only a `Packing` gives the wetting results.
    fraction_of_flood, diameter, area
        Give one. A flooded column raises `InfeasibleError`, which gives the least diameter.
    minimum_wetting
        The least wetting rate. If left out it is Morris and Jackson's 0.08 m³/(m h), for pieces up
        to 75 mm. It is a guide, so a design below it is reported and not refused.

    Examples
    --------
    >>> from mtlab import Q
    >>> tower = packed_hydraulics(
    ...     gas=Q("568 kg/h"), liquid=Q("1515 kg/h"), gas_density=Q("1.181 kg/m^3"),
    ...     liquid_density=Q("1000 kg/m^3"), liquid_viscosity=Q("1 cP"), F_p=Q(179, "1/ft"),
    ...     fraction_of_flood=0.7,
    ... )
    >>> print(f"{tower.diameter:.3f~P}")
    0.428 m
    """
    units = Units(required=True)
    streams = read_streams(units, gas, liquid, gas_density, liquid_density)
    mu = units.strip("liquid_viscosity", liquid_viscosity, VISCOSITY)
    factor = _packing_factor(units, packing, F_p)
    size = read_size(units, fraction_of_flood, diameter, area)
    surface, least_rate = None, _MORRIS_JACKSON
    if packing is not None and packing.area is not None:
        surface = units.strip("the packing's area", packing.area, SPECIFIC_AREA)
    if minimum_wetting is not None:
        least_rate = units.strip("minimum_wetting", minimum_wetting, _WETTING_RATE)
        if surface is None:
            raise ValueError("minimum_wetting= needs packing=, and one whose area is on record.")
    shape = sweep_shape(
        **streams._asdict(), liquid_viscosity=mu, F_p=factor, minimum_wetting=least_rate, **size
    )
    streams.check_densities()

    F_LG = streams.flow_parameter
    if not every(ok := F_LG >= _LEAST_FLOW_PARAMETER):
        warn(
            f"The flow parameter is {figures(first_failure(F_LG, ok))}, and the fit of the flood "
            f"line stops at {_LEAST_FLOW_PARAMETER}. Its value there is used.",
            RangeWarning,
        )
    capacity = np.sqrt(flood_line(F_LG) / (factor * mu**0.1))
    fields = below_flood(units, streams, capacity, size, Feasibility(shape))

    A_T = fields["area"].magnitude
    fields["wetting_rate"] = fields["wetting_diameter"] = None
    if surface is not None:
        hourly = 3600 * streams.liquid / streams.liquid_density
        widest = circle_diameter(hourly / (least_rate * surface))
        fields["wetting_rate"] = units.attach(hourly / (A_T * surface), _WETTING_RATE, shape)
        fields["wetting_diameter"] = units.attach(widest, LENGTH, shape)
    return PackedHydraulics(
        **fields,
        gas_flux=units.attach(streams.gas / A_T, MASS_FLUX, shape),
        liquid_flux=units.attach(streams.liquid / A_T, MASS_FLUX, shape),
        F_p=units.attach(factor, _PACKING_FACTOR),
        _streams=streams,
        _viscosity=mu,
    )


def _kister_gill(F_p: Any) -> Any:
    return 0.115 * F_p**0.7 * _INCH_OF_WATER_PER_FOOT


def flood_pressure_drop(*, packing: Packing | None = None, F_p: Value = None) -> Value:
    r"""The pressure drop per metre of bed at which a packing floods, by Kister and Gill.

    .. math:: \Delta P_\mathrm{flood}/Z = 0.115\,F_p^{0.7}

    in inches of water per foot, with F_p in 1/ft. It warns above an F_p of 60/ft.

    Examples
    --------
    >>> from mtlab import Q
    >>> round(flood_pressure_drop(F_p=Q(42, "1/ft")).m_as("Pa/m"))
    1286
    """
    units = Units(required=True)
    factor = _packing_factor(units, packing, F_p)
    if not every(ok := factor <= 60):
        warn(
            f"F_p = {figures(first_failure(factor, ok))} 1/ft is outside the range of Kister and "
            "Gill's rule, up to 60 1/ft. The result is an extrapolation.",
            RangeWarning,
        )
    return units.attach(_kister_gill(factor), _GRADIENT)


def packed_pressure_drop(tower: PackedHydraulics, *, F_pd: Value = None) -> Value:
    r"""The gas's pressure drop per metre of irrigated bed, by Robbins's equation in `fluids`.

    .. math:: \Delta P/Z = b + 0.4\,(L_f/20000)^{0.1}\,b^4, \qquad
        b = 7.4 \times 10^{-8}\,G_f^2\,10^{2.7 \times 10^{-5} L_f}

    in inches of water per foot. G_f and L_f are the mass fluxes in lb/(ft² h), scaled for the
    fluids and by √(F_pd/20) (Chem. Eng. Prog., May 1991, p. 87).

    It warns for L_f above 20,000, for F_pd outside 15 to 200/ft, and for a gas denser than air at
    3 bar. It also warns if the result is above `flood_pressure_drop`, since by that test the bed
    has flooded.

    Parameters
    ----------
    tower
        What `packed_hydraulics` returned.
    F_pd
        Robbins's dry packing factor, which is measured on a dry bed and is not quite F_p. If it is
        left out, F_p stands in for it. F_pd is mostly a little lower (24 against 27/ft for 2 in
        metal Pall rings), so the result then errs on the high side.

    Examples
    --------
    >>> from mtlab import Q
    >>> tower = packed_hydraulics(
    ...     gas=Q("2.03 kg/s"), liquid=Q("12.2 kg/s"), gas_density=Q("1.1853 kg/m^3"),
    ...     liquid_density=Q("1000 kg/m^3"), liquid_viscosity=Q("1 cP"), F_p=Q(27, "1/ft"),
    ...     area=Q("1 m^2"),
    ... )
    >>> round(packed_pressure_drop(tower, F_pd=Q(24, "1/ft")).m_as("Pa/m"))
    310
    """
    from fluids.packed_tower import Robbins

    if not isinstance(tower, PackedHydraulics):
        raise ValueError(
            "packed_pressure_drop takes what mt.packed_hydraulics returned, not a "
            f"{type(tower).__name__}."
        )
    units = Units(required=True)
    F_p = tower.F_p.magnitude
    dry = F_p if F_pd is None else units.strip("F_pd", F_pd, _PACKING_FACTOR)
    G_x, G_y, mu = tower.liquid_flux.magnitude, tower.gas_flux.magnitude, tower._viscosity
    rho_G, rho_L = tower._streams.gas_density, tower._streams.liquid_density
    shape = sweep_shape(tower=G_x, F_pd=dry)

    # A flooded design of a sweep is NaN, and has had its warning.
    L_f = np.nan_to_num(737.34 * G_x * 999.55 / rho_L * np.sqrt(dry / 20) * (1000 * mu) ** 0.1)
    warn_outside(_ROBBINS, "The liquid load L_f", L_f, 0, 20_000, "lb/(ft² h)")
    warn_outside(_ROBBINS, "F_p" if F_pd is None else "F_pd", dry, 15, 200, "1/ft")
    warn_outside(_ROBBINS, "gas_density", rho_G, 0, _ROBBINS_GAS_DENSITY, "kg/m³")
    if not every(L_f < 1e6):  # the equation's power of ten would soon overflow
        raise ValueError(f"The liquid load is far beyond {_ROBBINS}. Check the flows and F_pd.")
    with np.errstate(invalid="ignore"):
        drop = np.vectorize(Robbins, otypes=[float])(G_x, G_y, rho_L, rho_G, mu, 1.0, dry)[()]

    limit = _kister_gill(F_p)
    if not every(ok := ~(drop > limit)):
        warn(
            f"The pressure drop, {figures(first_failure(drop, ok))} Pa/m, is above the "
            f"{figures(first_failure(limit, ok))} Pa/m at which Kister and Gill expect this "
            "packing to flood. Choose a wider column.",
            RangeWarning,
        )
    return units.attach(drop, _GRADIENT, shape)
