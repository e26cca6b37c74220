"""Design an acetone absorber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import area_step, diameter_as_radius
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import films
from .shared import FLUX, MASS_RATIO, PACKINGS, liquid_weight, mccabe_H_y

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


diameter_as_radius(area_step(problem), mistakes.PI_R_SQUARED)


@problem.step("the water's mass flux $G_x$", FLUX)
def G_x(water: Value, area: Value) -> Value:
    return water / area


@problem.step("the air's mass flux $G_y$", FLUX)
def G_y(air: Value, area: Value) -> Value:
    return air / area


@problem.number(
    "What is $H_y$?",
    "ft",
    sensible=(0.7, 2),
    hints=[
        "Find both mass fluxes first, in the correlation's unit.",
        "The gas film needs the gas's Schmidt number, and the factor that rates mass transfer.",
    ],
)
def H_y(G_x: Value, G_y: Value, f_p: float) -> Value:
    return Q(mccabe_H_y(G_x.m_as(FLUX), G_y.m_as(FLUX), 1.6, f_p), "ft")


films.acetone_gas_film_mistakes(H_y)
mistakes.times(
    H_y,
    18**0.4 / 29**0.3,
    "molar for mass fluxes",
    "You have put molar fluxes into the correlation. What do $G_x$ and $G_y$ measure?",
)
mistakes.times(
    H_y, 3600**-0.1, "a lost 3600", "The flows are per hour. Did you treat them as per second?"
)
films.acetone_liquid_film(problem)


@problem.step("the ratio $mG/L$")
def weight(water: Value, air: Value) -> Value:
    return liquid_weight(water, air)


films.weight_mistakes(weight)


@problem.number(
    "What is $H_{Oy}$?",
    "ft",
    sensible=(0.9, 2.5),
    possible=lambda H_y: (H_y, math.inf),
    hints=["You need $H_x$ too.", "Its weight in the sum has the molar flows in it."],
)
def H_Oy(H_y: Value, H_x: Value, weight: float) -> Value:
    return H_y + weight * H_x


films.sum_mistakes(H_Oy, "H_y")


@problem.step("the number of transfer units $N_{Oy}$")
def units(weight: float, recovery: float) -> float:
    return math.log((1 - weight) / (1 - recovery) + weight) / (1 - weight)


mistakes.log_10_for_ln(units)


@units.mistake(
    "stages for transfer units",
    "You have counted Kremser's stages. What is $H_{Oy}$ the height of?",
)
def _(weight: float, recovery: float) -> float:
    return kremser_stages(1 / weight, recovery)


@units.mistake(
    "no back-pressure",
    "You have counted the units as if $y^*$ were zero all the way down. Is the water still clean "
    "at the bottom?",
)
def _(recovery: float) -> float:
    return -math.log(1 - recovery)


@units.mistake(*MASS_RATIO)
def _(water: Value, air: Value, recovery: float) -> float:
    return colburn_units(float(water / (2.0 * air)), recovery)


@units.mistake("m left out", "Your absorption factor is $L/G$ alone. Where does equilibrium enter?")
def _(weight: float, recovery: float) -> float:
    return colburn_units(2 / weight, recovery)


@units.mistake(
    "removed for left",
    "You have used the share absorbed as $y_\\mathrm{out}/y_\\mathrm{in}$. What share is left?",
)
def _(weight: float, recovery: float) -> float:
    return colburn_units(1 / weight, 1 - recovery)


@units.mistake(
    "Colburn's divisor left out", "That is Colburn's logarithm alone. What is it divided by?"
)
def _(units: float, weight: float) -> float:
    return units * (1 - weight)


@units.mistake(
    "N_Ox for N_Oy", "You have counted units on the liquid's basis. On which is $H_{Oy}$?"
)
def _(units: float, weight: float) -> float:
    return units * weight


@units.mistake(
    "arithmetic mean force",
    "You have used the plain mean of the driving forces at the ends. Which mean is exact here?",
)
def _(weight: float, recovery: float) -> float:
    return 2 * recovery / (2 - recovery - weight * recovery)


@problem.number(
    "How tall is the bed?",
    "ft",
    sensible=(3, 16),
    hints=[
        "Both lines are straight, so chapter 8 has a formula for the number of units.",
        "Colburn's equation needs $1/A$, which you found as the weight of $H_x$.",
    ],
)
def height(H_Oy: Value, units: float) -> Value:
    return H_Oy * units


@height.mistake("H_y for H_Oy", "You have used the gas film's height. Which goes with $N_{Oy}$?")
def _(H_y: Value, units: float) -> Value:
    return H_y * units
