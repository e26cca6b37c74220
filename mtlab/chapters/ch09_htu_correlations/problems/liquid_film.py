"""The liquid film."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLUX, PACKINGS, POWER, SI_FLUX, F_p_for_f_p, mass_flux, mccabe_H_x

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


@problem.number(
    "What is the liquid's mass flux, $G_x$?",
    FLUX,
    sensible=(1500, 6000),
    hints=["It is the mass flow over the cross-section of the empty tower."],
)
def flux(water: Value, diameter: Value) -> Value:
    return mass_flux(water, diameter)


mistakes.diameter_for_radius(flux, "Did the diameter go into $\\pi r^2$?")
mistakes.lost_3600(flux, "The flow is per hour. Did you treat it as per second?")


@problem.number(
    "What is the solute's Schmidt number in the water?",
    sensible=(500, 1100),
    hints=["It is the kinematic viscosity over the diffusivity, and has no unit."],
)
def schmidt(diffusivity: Value) -> Value:
    return Q(0.001 / 998, "m^2/s") / diffusivity


mistakes.times(
    schmidt,
    1000,
    "cP for Pa s, or no density",
    "That is about a thousand times too large. Is the viscosity in Pa s, and is the density there?",
)


@problem.number(
    "What is $H_x$, by McCabe's correlation?",
    "ft",
    sensible=(0.6, 1.8),
    hints=["Each bracket compares your value with the reference one, so they need the same unit."],
)
def H_x(flux: Value, schmidt: float, f_p: float) -> Value:
    return Q(mccabe_H_x(flux.m_as(FLUX), 1, schmidt, f_p), "ft")


F_p_for_f_p(H_x)


@H_x.mistake(*POWER)
def _(H_x: Value, schmidt: float) -> Value:
    return H_x * math.sqrt(schmidt / 381)


@H_x.mistake(*SI_FLUX)
def _(flux: Value, schmidt: float, f_p: float) -> Value:
    return Q(mccabe_H_x(flux.m_as("kg/m^2/s"), 1, schmidt, f_p), "ft")
