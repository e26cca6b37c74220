"""Design an acetone absorber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    FLUX,
    MASS_RATIO,
    PACKINGS,
    POWER,
    SI_FLUX,
    F_p_for_f_p,
    liquid_weight,
    mass_flux,
    mccabe_H_x,
    mccabe_H_y,
)

problem = Problem(
    "htu_acetone_design",
    "Design an acetone absorber",
    """
    Clean water, at [[water]], is to absorb [[recovery:%]] of a trace of acetone from [[air]] of
    air, at 25 °C and 1 atm, where $m$ = 2.0. The tower is [[diameter]] across, and holds
    [[packing]] ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]). The water has 18.0 g/mol and 0.891 cP, and
    the air 29.0 g/mol. The Schmidt numbers are 1.60 in the gas and 700 in the liquid. Take both
    flows as constant, and use McCabe's correlations. 1 kg/(m² s) is 737.3 lb/(ft² h).
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "water": draw.between(7200, 8400, 200, "kg/h"),
        "recovery": draw.between(0.95, 0.99, 0.01),
        "air": draw.between(1500, 1900, 100, "kg/h"),
        "diameter": draw.between(1.0, 1.1, 0.05, "m"),
        **draw.choice(PACKINGS),
    }


def _gas_film(water: Value, air: Value, diameter: Value, f_p: float, unit: str = FLUX) -> Value:
    G_x, G_y = (mass_flux(flow, diameter).m_as(unit) for flow in (water, air))
    return Q(mccabe_H_y(G_x, G_y, 1.6, f_p), "ft")


@problem.number(
    "What is $H_y$?",
    "ft",
    sensible=(0.7, 2),
    hints=[
        "Find both mass fluxes first, in the correlation's unit.",
        "The gas film needs the gas's Schmidt number, and the factor that rates mass transfer.",
    ],
)
def H_y(water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return _gas_film(water, air, diameter, f_p)


F_p_for_f_p(H_y)


@H_y.mistake(*POWER)
def _(H_y: Value) -> Value:
    return H_y * math.sqrt(1.6 / 0.66)


@H_y.mistake(*SI_FLUX)
def _(water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return _gas_film(water, air, diameter, f_p, "kg/m^2/s")


@H_y.mistake(
    "the other phase's Schmidt number",
    "You have used the liquid's Schmidt number. Through which phase does this film run?",
)
def _(H_y: Value) -> Value:
    return H_y * math.sqrt(700 / 1.6)


def _liquid_film(water: Value, diameter: Value, f_p: float) -> Value:
    return Q(mccabe_H_x(mass_flux(water, diameter).m_as(FLUX), 0.891, 700, f_p), "ft")


@problem.number(
    "What is $H_{Oy}$?",
    "ft",
    sensible=(0.9, 2.5),
    hints=["You need $H_x$ too.", "Its weight in the sum has the molar flows in it."],
)
def H_Oy(H_y: Value, water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return H_y + liquid_weight(water, air) * _liquid_film(water, diameter, f_p)


@H_Oy.mistake(*MASS_RATIO)
def _(H_y: Value, water: Value, air: Value, diameter: Value, f_p: float) -> Value:
    return H_y + 2.0 * air / water * _liquid_film(water, diameter, f_p)


@H_Oy.mistake(
    "heights added without a weight",
    "You have added the two heights as they stand. They count units of different driving forces. "
    "What turns a change in $x$ into one in $y$?",
)
def _(H_y: Value, water: Value, diameter: Value, f_p: float) -> Value:
    return H_y + _liquid_film(water, diameter, f_p)


@problem.number(
    "How tall is the bed?",
    "ft",
    sensible=(3, 16),
    hints=[
        "Both lines are straight, so chapter 8 has a formula for the number of units.",
        "Colburn's equation needs $1/A$, which you found as the weight of $H_x$.",
    ],
)
def height(H_Oy: Value, water: Value, air: Value, recovery: float) -> Value:
    return H_Oy * colburn_units(1 / float(liquid_weight(water, air)), recovery)


@height.mistake(
    "stages for transfer units",
    "You have multiplied by Kremser's number of stages. What is $H_{Oy}$ the height of?",
)
def _(H_Oy: Value, water: Value, air: Value, recovery: float) -> Value:
    return H_Oy * kremser_stages(1 / float(liquid_weight(water, air)), recovery)


mistakes.log_10_for_ln(height)


@height.mistake(
    "no back-pressure",
    "You have counted the units as if $y^*$ were zero all the way down. Is the water still clean "
    "at the bottom?",
)
def _(H_Oy: Value, recovery: float) -> Value:
    return H_Oy * -math.log(1 - recovery)
