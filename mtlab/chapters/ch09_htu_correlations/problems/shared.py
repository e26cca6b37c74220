"""What several of this chapter's problems use."""

import math

from mtlab.homework import Givens
from mtlab.units import Value

FLUX = "lb/ft^2/h"
PACKINGS: list[Givens] = [
    {"packing": "1 in plastic Pall rings", "f_p": 1.36, "F_p": 55},
    {"packing": "1 in metal IMTP", "f_p": 1.74, "F_p": 41},
    {"packing": "2 in metal IMTP", "f_p": 1.19, "F_p": 18},
]
POWER = (
    "Sc to the power 1",
    "Your height is in proportion to the Schmidt number. What power does that bracket carry?",
)
SI_FLUX = (
    "SI flux in a US correlation",
    "A flux went into the correlation in kg/(m² s). In what unit are its reference fluxes?",
)
MASS_RATIO = (
    "mass for molar flows",
    "Your $mG/L$ is on a ratio of masses. The slope $m$ is on mole fractions, "
    "so what must $G$ and $L$ count?",
)


def mccabe_H_x(G_x: float, mu: float, Sc: float, f_p: float) -> float:
    """In feet, from lb/(ft² h) and cP."""
    return 0.9 * math.pow(G_x / mu / (1500 / 0.891), 0.3) * math.sqrt(Sc / 381) / f_p


def mccabe_H_y(G_x: float, G_y: float, Sc: float, f_p: float) -> float:
    """In feet, from lb/(ft² h)."""
    return 1.4 * math.pow(G_y / 500, 0.3) * math.pow(1500 / G_x, 0.4) * math.sqrt(Sc / 0.66) / f_p


WETTING = (
    "liquid's bracket upside down",
    "More liquid makes your unit taller. But it wets more packing: which way should the height go?",
)


def liquid_weight(G_x: Value, G_y: Value) -> Value:
    """m G / L for acetone, air and water."""
    return 2.0 * (G_y / 29) / (G_x / 18)
