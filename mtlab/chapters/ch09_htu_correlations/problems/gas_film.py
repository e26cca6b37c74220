"""The gas film, and scaling it."""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import films
from .shared import PACKINGS, POWER, WETTING, mccabe_H_y

problem = Problem(
    "htu_gas_film",
    "The gas film, and scaling it",
    """
    A pilot tower of 1.5 in ceramic Raschig rings gives $H_y$ = [[pilot]]. The plant will treat the
    same fluids in [[packing]] ($F_p$ = [[F_p]] ft⁻¹, $f_p$ = [[f_p]]), with [[more_gas]] times the
    pilot's gas flux and [[more_liquid]] times its liquid flux.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "pilot": draw.between(1.6, 2.4, 0.1, "ft"),
        "more_gas": draw.between(1.2, 1.5, 0.1),
        "more_liquid": draw.between(2.0, 3.0, 0.2),
        **draw.choice(PACKINGS),
    }


@problem.function(
    "Give McCabe's correlation for $H_y$ in feet, with the fluxes in lb/(ft² h). Leave the units "
    "out of the formula.",
    {"G_x": (600.0, 4000.0), "G_y": (200.0, 900.0), "Sc": (0.9, 2.2), "f_p": (1.1, 1.8)},
    hints=["Test it on the reference experiment, in which every correction is 1."],
)
def correlation(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p)


@correlation.mistake(*POWER)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p) * math.sqrt(Sc / 0.66)


@correlation.mistake(*films.SWAPPED)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_y, G_x, Sc, f_p)


@correlation.mistake(*WETTING)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(1500**2 / G_x, G_y, Sc, f_p)


@correlation.mistake(*films.POWERS_SWAPPED)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p) * math.pow(G_y / 500 * G_x / 1500, 0.1)


@correlation.mistake(*films.OTHER_CONSTANT)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p) * 0.9 / 1.4


@correlation.mistake(*films.OTHER_REFERENCE)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc * 0.66 / 381, f_p)


@correlation.mistake(
    "reference fluxes swapped",
    "Each flux is set against the other's reference value. Was there more water or more air?",
)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(3 * G_x, G_y / 3, Sc, f_p)


@problem.step("the factor by which the extra gas multiplies $H_y$")
def for_gas(more_gas: float) -> float:
    return math.pow(more_gas, 0.3)


mistakes.spoil(
    for_gas,
    "gas flux left out",
    "You have not allowed for the extra gas. Is it in $H_y$?",
    lambda _: 1,
)
mistakes.upside_down(
    for_gas,
    "gas's bracket upside down",
    "More gas makes your unit shorter. But there is more of it to treat: which way should it go?",
)


@problem.step("the factor by which the extra liquid multiplies $H_y$")
def for_liquid(more_liquid: float) -> float:
    return math.pow(more_liquid, -0.4)


mistakes.upside_down(for_liquid, *WETTING)
mistakes.spoil(
    for_liquid,
    "liquid flux left out",
    "You have not allowed for the extra liquid. What does it do to the wetted area?",
    lambda _: 1,
)


@for_liquid.mistake("H_x for H_y", "That is how the liquid changes $H_x$. Which film is this?")
def _(more_liquid: float) -> float:
    return math.pow(more_liquid, 0.3)


@problem.number(
    "Scale the pilot's measurement by the correlation. What is the plant's $H_y$?",
    "ft",
    sensible=(0.5, 2),
    hints=[
        "Divide the correlation for the plant by that for the pilot. The fluids cancel.",
        "The pilot's rings are the reference packing, so what is their $f_p$?",
    ],
)
def plant(pilot: Value, for_gas: float, for_liquid: float, f_p: float) -> Value:
    return pilot * for_gas * for_liquid / f_p


films.packing_mistakes(plant)


@plant.mistake(*films.POWERS_SWAPPED)
def _(plant: Value, more_gas: float, more_liquid: float) -> Value:
    return plant * (more_gas * more_liquid) ** 0.1


@plant.mistake(*films.SWAPPED)
def _(plant: Value, more_gas: float, more_liquid: float) -> Value:
    return plant * (more_liquid / more_gas) ** 0.7


@plant.mistake("powers left out", "Your height follows each flux in proportion. Does $H_y$?")
def _(pilot: Value, more_gas: float, more_liquid: float, f_p: float) -> Value:
    return pilot * more_gas / more_liquid / f_p


@plant.mistake(
    "the reference height for the pilot's",
    "You have scaled the correlation's own 1.4 ft. What was measured on these fluids?",
)
def _(plant: Value, pilot: Value) -> Value:
    return plant * 1.4 / pilot.m_as("ft")


@plant.mistake(
    "scaled from plant to pilot", "Both ratios of fluxes are upside down. Which tower has more?"
)
def _(pilot: Value, for_gas: float, for_liquid: float, f_p: float) -> Value:
    return pilot / (for_gas * for_liquid * f_p)
