"""The liquid film."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import area_step, diameter_as_radius
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import films
from .shared import FLUX, PACKINGS, POWER

problem = Problem(
    "htu_liquid_film",
    "The liquid film",
    """
    Water at 20 °C runs at [[water]] down a tower [[diameter]] across, filled with [[packing]]
    ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). Its viscosity is 1.00 cP, which is 0.00100 Pa s, and
    its density is 998 kg/m³. A trace solute has a diffusivity of [[diffusivity]] in it.
    1 kg/(m² s) is 737.3 lb/(ft² h).
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "water": draw.between(6000, 10_000, 500, "kg/h"),
        "diameter": draw.between(0.7, 0.9, 0.05, "m"),
        "diffusivity": draw.between(1.0e-9, 1.7e-9, 1e-10, "m^2/s"),
        **draw.choice(PACKINGS),
    }


diameter_as_radius(area_step(problem), mistakes.PI_R_SQUARED)


@problem.number(
    "What is the liquid's mass flux, $G_x$?",
    FLUX,
    sensible=(1500, 6000),
    hints=["It is the mass flow over the cross-section of the empty tower."],
)
def flux(water: Value, area: Value) -> Value:
    return water / area


mistakes.lost_3600(flux, "The flow is per hour. Did you treat it as per second?")
mistakes.times(flux, math.pi / 4, "a square tower", "You have used $D_T^2$. What shape is it?")
_UNCONVERTED = "SI number, US unit", "That number is right in SI units. Is it in the unit you gave?"
mistakes.times(flux, films.PER_SECOND, *_UNCONVERTED)
mistakes.times(flux, films.PER_HOUR, *_UNCONVERTED)
mistakes.times(
    flux,
    films.PER_SECOND**2,
    "conversion upside down",
    "You have divided by the conversion factor. Which of the two units is the larger?",
)
mistakes.times(
    flux,
    1 / 0.3048**2,
    "square metres for square feet",
    "That is in pounds an hour for each square metre. Did you convert the area too?",
)


@problem.number(
    "What is the solute's Schmidt number in the water?",
    sensible=(500, 1100),
    hints=["It is the kinematic viscosity over the diffusivity, and has no unit."],
)
def schmidt(diffusivity: Value) -> Value:
    return Q(0.001 / 998, "m^2/s") / diffusivity


mistakes.times(schmidt, 1000, "cP for Pa s", "That is far too large. Is the viscosity in Pa s?")
mistakes.times(schmidt, 998, "density left out", "That is $\\mu/D$. What makes its units cancel?")
mistakes.times(
    schmidt, 998**2, "times the density", "You have multiplied by the density. Do the units cancel?"
)
mistakes.times(
    schmidt,
    0.891,
    "the reference viscosity",
    "You have used 0.891 cP, which is for water at 25 °C. What is this water's viscosity?",
)


@schmidt.mistake("the reference Sc", "That is for oxygen, the reference solute. And for this one?")
def _() -> float:
    return 381


@problem.step("the correction for the flux and the viscosity, with its power")
def for_flux(flux: Value) -> float:
    return math.pow(flux.m_as(FLUX) / (1500 / 0.891), 0.3)


mistakes.times(
    for_flux,
    0.891**-0.3,
    "viscosities left out",
    "You have compared the fluxes alone. Is this water as viscous as the reference water?",
)
mistakes.times(
    for_flux,
    0.891**-0.6,
    "viscosities upside down",
    "Your ratio of viscosities is upside down. Does each flux go over its own viscosity?",
)


@problem.step("the correction for the Schmidt number, with its power")
def for_solute(schmidt: float) -> float:
    return math.sqrt(schmidt / 381)


mistakes.spoil(for_solute, *POWER, lambda root: root**2)
mistakes.spoil(for_solute, *films.NO_SCHMIDT, lambda root: 1)
mistakes.spoil(
    for_solute,
    "the flux's power on Sc",
    "Your Schmidt number has the flux's power. What power does its own bracket carry?",
    lambda root: root**0.6,
)


@problem.number(
    "What is $H_x$, by McCabe's correlation?",
    "ft",
    sensible=(0.6, 1.8),
    hints=["Each bracket compares your value with the reference one, so they need the same unit."],
)
def H_x(for_flux: float, for_solute: float, f_p: float) -> Value:
    return Q(0.9, "ft") * for_flux * for_solute / f_p


films.liquid_film_mistakes(H_x)
