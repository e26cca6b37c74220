"""The gas film, and scaling it."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import PACKINGS, POWER, WETTING, F_p_for_f_p, mccabe_H_y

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
    "Write McCabe's correlation for $H_y$, in feet, as a function of plain numbers. The fluxes are "
    "in lb/(ft² h).",
    {"G_x": (600.0, 4000.0), "G_y": (200.0, 900.0), "Sc": (0.9, 2.2), "f_p": (1.1, 1.8)},
    hints=["Test it on the reference experiment, in which every correction is 1."],
)
def correlation(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p)


@correlation.mistake(*POWER)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_x, G_y, Sc, f_p) * math.sqrt(Sc / 0.66)


@correlation.mistake(
    "G_x and G_y swapped", "Your two fluxes have changed places. Which phase does $x$ stand for?"
)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(G_y, G_x, Sc, f_p)


@correlation.mistake(*WETTING)
def _(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    return mccabe_H_y(1500**2 / G_x, G_y, Sc, f_p)


@problem.number(
    "Scale the pilot's measurement by the correlation. What is the plant's $H_y$?",
    "ft",
    sensible=(0.5, 2),
    hints=[
        "Divide the correlation for the plant by that for the pilot. The fluids cancel.",
        "The pilot's rings are the reference packing, so what is their $f_p$?",
    ],
)
def plant(pilot: Value, more_gas: float, more_liquid: float, f_p: float) -> Value:
    return pilot * more_gas**0.3 / more_liquid**0.4 / f_p


F_p_for_f_p(plant)


@plant.mistake(
    "times f_p for over f_p", "Your better packing has made the unit taller. Where does $f_p$ go?"
)
def _(plant: Value, f_p: float) -> Value:
    return plant * f_p**2
