"""Onda's correlations for the wetted area and the film coefficients of a dumped packing."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from mtlab import arguments
from mtlab.arguments import Units
from mtlab.results import Result
from mtlab.transfer.equipment.correlations import as_packing
from mtlab.transfer.equipment.packing import Packing
from mtlab.units import (
    DENSITY,
    DIFFUSIVITY,
    LENGTH,
    MASS_FLUX,
    SPECIFIC_AREA,
    SURFACE_TENSION,
    TEMPERATURE,
    VELOCITY,
    VISCOSITY,
    Kind,
    Value,
)

__all__ = ["onda"]

_GRAVITY = 9.80665  # m/s²
_GAS_CONSTANT = 8314.462618  # Pa m³/(kmol K)
_RATE = Kind("a volumetric coefficient on a concentration difference", "1/s")
_PER_PRESSURE = Kind("a coefficient on a partial pressure difference", "kmol/m^2/s/kPa")
_VOLUMETRIC_PER_PRESSURE = Kind("a volumetric coefficient on partial pressure", "kmol/m^3/s/kPa")

#: The surface tension, in N/m, below which a liquid spreads over each material.
CRITICAL_SURFACE_TENSIONS = {"plastic": 0.033, "ceramic": 0.061, "metal": 0.075}
#: The mass fluxes of Onda's data, in kg/(m² s).
LIQUID_RANGE, GAS_RANGE = (0.75, 44), (0.013, 1.8)
_SIZE_RANGE = (0, 51)  # mm


@dataclass(frozen=True, repr=False, eq=False)
class OndaFilms(Result):
    """What Onda's correlations predict. See `onda`.

    Attributes
    ----------
    wetted_area, wetted_fraction
        The wet surface a_w per unit of packed volume, and its share of the whole surface.
    k_L, k_c
        The liquid's and the gas's film coefficients on concentrations, in m/s. Some books call
        the second one k_G.
    k_G
        The gas's coefficient on partial pressures, k_c / (R T). None without a temperature.
    k_La, k_Ga
        k_L a_w and k_G a_w, as `packed_height` takes them. k_Ga is None without a temperature.
    H_x, H_y
        The heights of a transfer unit, G_x / (ρ_L k_L a_w) and G_y / (ρ_G k_c a_w).
    """

    wetted_area: Value
    wetted_fraction: Value
    k_L: Value
    k_c: Value
    k_G: Value
    k_La: Value
    k_Ga: Value
    H_x: Value
    H_y: Value

    def _summary(self) -> tuple[str, dict[str, str]]:
        return "Onda's correlations", {
            "wetted_area": "wet surface per volume",
            "wetted_fraction": "share of the surface that is wet",
            "k_L": "liquid film, on concentration",
            "k_c": "gas film, on concentration",
            "k_G": "gas film, on partial pressure",
            "k_La": "liquid film, per volume",
            "k_Ga": "gas film, per volume",
            "H_x": "height of a liquid-film unit",
            "H_y": "height of a gas-film unit",
        }


def _critical_surface_tension(units: Units, packing: Packing, given: Value) -> Any:
    if given is not None:
        return units.strip("critical_surface_tension", given, SURFACE_TENSION)
    if (known := CRITICAL_SURFACE_TENSIONS.get(str(packing.material).casefold())) is None:
        raise ValueError(
            f"There is no critical surface tension on record for {packing.material!r}, only for "
            f"{', '.join(CRITICAL_SURFACE_TENSIONS)}. Give critical_surface_tension=."
        )
    return known


def onda(
    *,
    G_x: Value,
    G_y: Value,
    packing: Packing,
    liquid_density: Value,
    liquid_viscosity: Value,
    liquid_diffusivity: Value,
    surface_tension: Value,
    gas_density: Value,
    gas_viscosity: Value,
    gas_diffusivity: Value,
    temperature: Value = None,
    critical_surface_tension: Value = None,
) -> OndaFilms:
    r"""The wetted area and both film coefficients of a dumped packing.

    .. math::

        \frac{a_w}{a_t} &= 1 - \exp\left[-1.45 \left(\frac{\sigma_c}{\sigma}\right)^{0.75}
            Re^{0.1} Fr^{-0.05} We^{0.2}\right] \\
        k_L &= 0.0051 \left(\frac{G_x}{a_w \mu_L}\right)^{2/3} Sc_L^{-1/2} (a_t d_p)^{0.4}
            \left(\frac{\mu_L g}{\rho_L}\right)^{1/3} \\
        k_c &= C a_t D_G \left(\frac{G_y}{a_t \mu_G}\right)^{0.7} Sc_G^{1/3} (a_t d_p)^{-2}

    Here a_t is the packing's dry area and d_p its size, Re = G_x / (a_t μ_L),
    Fr = G_x² a_t / (ρ_L² g) and We = G_x² / (ρ_L σ a_t). C is 5.23 for pieces above 15 mm and 2.00
    for the rest. From Onda, Takeuchi and Okumoto, J. Chem. Eng. Japan 1, 56 (1968).

    It warns outside G_x of 0.75 to 44 and G_y of 0.013 to 1.8 kg/(m² s), and for pieces larger
    than 2 in. It does not check for flooding. Every argument but `packing` needs a unit.

    Parameters
    ----------
    G_x, G_y
        The liquid's and the gas's mass flows over the empty cross-section.
    packing
        From `mtlab.packing`, or your own `Packing(name, material, size, area)`.
    liquid_diffusivity, gas_diffusivity
        The solute's, in each phase, at the column's temperature and pressure.
    temperature
        Needed only for `k_G` and `k_Ga`.
    critical_surface_tension
        The packing material's σ_c, if it is not plastic, ceramic or metal.

    Examples
    --------
    >>> from mtlab import Q, packing
    >>> films = onda(
    ...     G_x=Q("5 kg/m^2/s"), G_y=Q("1 kg/m^2/s"), packing=packing("1 in metal Pall rings"),
    ...     liquid_density=Q("997 kg/m^3"), liquid_viscosity=Q("0.89 cP"),
    ...     liquid_diffusivity=Q("2e-9 m^2/s"), surface_tension=Q("0.072 N/m"),
    ...     gas_density=Q("1.18 kg/m^3"), gas_viscosity=Q("0.018 cP"),
    ...     gas_diffusivity=Q("2e-5 m^2/s"),
    ... )
    >>> print(f"{films.wetted_fraction:.2f}")
    0.57
    """
    units, packing = Units(required=True), as_packing(packing)
    given = {
        "G_x": (G_x, MASS_FLUX),
        "G_y": (G_y, MASS_FLUX),
        "the packing's area": (packing.require("area"), SPECIFIC_AREA),
        "the packing's size": (packing.require("size"), LENGTH),
        "liquid_density": (liquid_density, DENSITY),
        "liquid_viscosity": (liquid_viscosity, VISCOSITY),
        "liquid_diffusivity": (liquid_diffusivity, DIFFUSIVITY),
        "surface_tension": (surface_tension, SURFACE_TENSION),
        "gas_density": (gas_density, DENSITY),
        "gas_viscosity": (gas_viscosity, VISCOSITY),
        "gas_diffusivity": (gas_diffusivity, DIFFUSIVITY),
    }
    bare = {name: units.strip(name, value, kind) for name, (value, kind) in given.items()}
    liquid, gas, a_t, d_p, rho_L, mu_L, D_L, sigma, rho_G, mu_G, D_G = bare.values()
    sigma_c = _critical_surface_tension(units, packing, critical_surface_tension)
    T = None if temperature is None else units.strip("temperature", temperature, TEMPERATURE)
    shape = arguments.sweep_shape(**bare, critical_surface_tension=sigma_c, temperature=T)
    if not arguments.every(rho_L > rho_G):
        raise ValueError("liquid_density must be greater than gas_density. Are they swapped?")
    arguments.warn_outside("Onda's data", "G_x", liquid, *LIQUID_RANGE, "kg/(m² s)")
    arguments.warn_outside("Onda's data", "G_y", gas, *GAS_RANGE, "kg/(m² s)")
    arguments.warn_outside("Onda's data", "The packing's size", 1000 * d_p, *_SIZE_RANGE, "mm")

    Re = liquid / (a_t * mu_L)
    Fr = liquid**2 * a_t / (rho_L**2 * _GRAVITY)
    We = liquid**2 / (rho_L * sigma * a_t)
    wet = -np.expm1(-1.45 * (sigma_c / sigma) ** 0.75 * Re**0.1 * Fr**-0.05 * We**0.2)
    a_w = wet * a_t

    Sc_L, Sc_G = mu_L / (rho_L * D_L), mu_G / (rho_G * D_G)
    film_speed = (mu_L * _GRAVITY / rho_L) ** (1 / 3)
    k_L = 0.0051 * (liquid / (a_w * mu_L)) ** (2 / 3) * Sc_L**-0.5 * (a_t * d_p) ** 0.4 * film_speed
    C = np.where(d_p > 0.015, 5.23, 2.00)
    k_c = C * a_t * D_G * (gas / (a_t * mu_G)) ** 0.7 * Sc_G ** (1 / 3) * (a_t * d_p) ** -2.0

    k_G = k_Ga = None
    if T is not None:
        per_kilopascal = 1000 * k_c / (_GAS_CONSTANT * T)
        k_G = units.attach(per_kilopascal, _PER_PRESSURE, shape)
        k_Ga = units.attach(per_kilopascal * a_w, _VOLUMETRIC_PER_PRESSURE, shape)
    return OndaFilms(
        wetted_area=units.attach(a_w, SPECIFIC_AREA, shape),
        wetted_fraction=arguments.result(wet, shape),
        k_L=units.attach(k_L, VELOCITY, shape),
        k_c=units.attach(k_c, VELOCITY, shape),
        k_G=k_G,
        k_La=units.attach(k_L * a_w, _RATE, shape),
        k_Ga=k_Ga,
        H_x=units.attach(liquid / (rho_L * k_L * a_w), LENGTH, shape),
        H_y=units.attach(gas / (rho_G * k_c * a_w), LENGTH, shape),
    )
