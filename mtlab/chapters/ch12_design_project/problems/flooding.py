"""The mistakes on the way from a column's flows to its diameter, which are alike for both."""

import math
from typing import NamedTuple

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import flood_capacity
from mtlab.homework.problem import Part
from mtlab.units import Value


class Fluids(NamedTuple):
    """A column of the statement's table, in SI units."""

    M_gas: float
    rho_G: float
    rho_L: float
    viscosity: float


COLD, HOT = Fluids(29, 1.16, 995, 0.00076), Fluids(18, 0.59, 958, 0.00028)


def diameter(gas: Value, water: Value, flood: float, fluids: Fluids) -> Value:
    """The whole calculation at once, for a mistake in what goes into it."""
    M_gas, rho_G, rho_L, viscosity = fluids
    W_G, W_L = M_gas * gas.m_as("kmol/s"), 18 * water.m_as("kmol/s")
    C = flood_capacity(W_L / W_G * math.sqrt(rho_G / rho_L), 40, viscosity)
    velocity = flood * C * math.sqrt((rho_L - rho_G) / rho_G)
    return Q(math.sqrt(4 * W_G / (math.pi * rho_G * velocity)), "m")


def add_mistakes(parameter: Part, capacity: Part, width: Part, fluids: Fluids) -> None:
    """For the flow parameter, C and the diameter of one column."""
    M_gas, rho_G, rho_L, viscosity = fluids
    root = math.sqrt(rho_G / rho_L)
    mistakes.times(
        parameter,
        root,
        "root left out",
        "You have the ratio of the densities itself. What is its power?",
    )
    mistakes.times(
        parameter,
        1 / root**2,
        "densities upside down",
        "Your densities are upside down. Which is on top in the flow parameter?",
    )
    mistakes.spoil(
        parameter,
        "G/L for L/G",
        "Your flows are upside down. Should more liquid make the flow parameter larger?",
        lambda F: root**2 / F,
    )
    mistakes.times(
        capacity,
        1000**-0.05,
        "viscosity in cP",
        "Your viscosity is in centipoise. Which unit does this flood line take?",
    )
    mistakes.times(
        capacity,
        math.sqrt(0.3048),
        "F_p in 1/m",
        "You have turned $F_p$ into 1/m. Which unit does this flood line take?",
    )
    mistakes.times(
        capacity,
        viscosity**0.05,
        "viscosity left out",
        "You have left out the viscosity. What is in the ordinate, beside $C$ and $F_p$?",
    )
    mistakes.spoil(
        capacity,
        "C² for C",
        "You have $C^2$. To what power does $C$ stand in the flood line's ordinate?",
        lambda C: C * C.magnitude,
    )
    mistakes.spoil(
        capacity,
        "log₁₀ for ln",
        "You have put logarithms to base 10 into the flood line. Which does it take?",
        lambda _, F: Q(flood_capacity(F, 40, viscosity, math.log10), "m/s"),
        parameter.name,
    )
    mistakes.sized_at_flood(
        width,
        "A column of that diameter is just flooding. What share of that velocity is asked for?",
        fraction="flood",
    )
    mistakes.spoil(
        width,
        "divided by the fraction of flood",
        "Your gas goes faster than at flood. Should a margin make the column narrower, or wider?",
        lambda D, flood: D * flood,
        "flood",
    )
    mistakes.spoil(
        width,
        "margin on the diameter",
        "You have divided the diameter at flood by the fraction. Of what is it a fraction?",
        lambda D, flood: D / math.sqrt(flood),
        "flood",
    )
    mistakes.lost_3600(
        width, "Your gas flow is per hour. In what unit of time is the velocity?", power=0.5
    )
    mistakes.times(width, 1 / 2, "radius for diameter", "That is the radius. What is asked for?")
    mistakes.times(
        width,
        ((rho_L - rho_G) / rho_G) ** 0.25,
        "C for the velocity",
        "You have used $C$ as the velocity. What do the two densities do to it?",
    )
    mistakes.times(
        width,
        math.sqrt(rho_G),
        "mass flow for volume flow",
        "You have divided a mass flow by a velocity. Which kind of flow gives an area?",
    )
    mistakes.times(
        width,
        M_gas**-0.5,
        "molar flow for mass flow",
        "You have divided a molar flow by a density in kg/m³. What turns kmol into kg?",
    )
