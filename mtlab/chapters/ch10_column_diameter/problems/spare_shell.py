"""Will the spare tower do?"""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section, flood_capacity
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import DENSITY, PACKINGS, density_root, plain

problem = Problem(
    "diameter_spare_shell",
    "Will the spare tower do?",
    """
    A spare tower, [[diameter]] across, holds [[packing]]. A table gives them $F_p$ = [[F_p]],
    $f_p$ = [[f_p]] and a dry surface of [[a_t]] m² per m³. At its bottom it would carry [[gas]] of
    gas, of density [[rho_G]], and [[liquid]] of liquid, of density [[rho_L]] and viscosity
    [[viscosity]]. Use Benitez's fit of the flood line.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    name, F_p, f_p, a_t = draw.choice(PACKINGS)
    diameter = draw.choice([0.6, 0.7, 0.8, 0.9])
    # The flows come from a wetting rate and a fraction of flood that are clear of both limits.
    wetting, share = draw.choice([(0.05, 0.62), (0.11, 0.62), (0.11, 0.92)])
    area = cross_section(diameter)
    liquid = rounded(wetting * draw.between(0.9, 1.1, 0.05) * 1000 * area * a_t, 2)
    rho_G, gas = draw.between(1.15, 1.25, 0.01), 2000.0
    for _ in range(20):
        capacity = flood_capacity(liquid / gas * math.sqrt(rho_G / 1000), F_p, 0.001)
        gas = 3600 * area * share * capacity * math.sqrt(1000 * rho_G)
    return {
        "diameter": Q(diameter, "m"),
        "packing": name,
        "F_p": Q(F_p, "1/ft"),
        "f_p": f_p,
        "a_t": a_t,
        "gas": Q(rounded(gas, 2), "kg/h"),
        "rho_G": Q(rho_G, DENSITY),
        "liquid": Q(liquid, "kg/h"),
        "rho_L": Q(1000, DENSITY),
        "viscosity": draw.between(0.9, 1.1, 0.1, "cP"),
    }


@problem.number(
    "What is the flow parameter?",
    sensible=(0.03, 0.6),
    hints=["It is the ratio of the mass flows, corrected for the densities."],
)
def F_LG(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return plain(liquid / gas * (rho_G / rho_L) ** 0.5)


@F_LG.mistake(
    "densities upside down",
    "You have the densities as in Souders–Brown. The square of the flow parameter compares the "
    "liquid's $\\rho u^2$ with the gas's: which density then goes on top?",
)
def _(F_LG: float, rho_G: Value, rho_L: Value) -> float:
    return F_LG * plain(rho_L / rho_G)


@problem.number(
    "At what fraction of flood would it run?",
    sensible=(0.5, 0.99),
    tolerance=0.015,
    hints=[
        "The flood line gives $C$, and Souders–Brown turns that into a velocity.",
        "The fit needs $F_p$ in 1/ft and the viscosity in Pa s.",
        "Compare the gas's velocity in the empty tower with the flooding velocity.",
    ],
)
def share_of_flood(
    F_LG: float,
    F_p: Value,
    viscosity: Value,
    gas: Value,
    diameter: Value,
    rho_G: Value,
    rho_L: Value,
) -> float:
    capacity = Q(flood_capacity(F_LG, F_p.m_as("1/ft"), viscosity.m_as("Pa*s")), "m/s")
    return plain(gas / (rho_G * cross_section(diameter)) / (capacity * density_root(rho_G, rho_L)))


@share_of_flood.mistake(
    "f_p for F_p", "You have used $f_p$, which rates mass transfer. Which factor rates obstruction?"
)
def _(share_of_flood: float, F_p: Value, f_p: float) -> float:
    return share_of_flood * math.sqrt(f_p / F_p.m_as("1/ft"))


@share_of_flood.mistake(
    "log₁₀ for ln", "You have taken the logarithm of $F_{LG}$ to base 10. Which one is in the fit?"
)
def _(share_of_flood: float, F_LG: float) -> float:
    return share_of_flood * flood_capacity(F_LG, 1, 1) / flood_capacity(F_LG, 1, 1, math.log10)


@share_of_flood.mistake(
    "cP for Pa s", "Your viscosity went in as centipoise. For which unit was the line fitted?"
)
def _(share_of_flood: float) -> float:
    return share_of_flood * 1000**0.05


mistakes.diameter_for_radius(share_of_flood, "Did the diameter go into $\\pi r^2$?")


@problem.number(
    "What would the wetting rate be?",
    "m^2/h",
    sensible=(0.04, 0.13),
    hints=["It is the liquid's volume flow for each metre of edge that a slice of the bed cuts."],
)
def wetting(liquid: Value, rho_L: Value, diameter: Value, a_t: float) -> Value:
    return liquid / (rho_L * cross_section(diameter) * Q(a_t, "1/m"))


@wetting.mistake(
    "left out the cross-section",
    "$a_t$ is the length of edge in each square metre of the slice. How many square metres is it?",
)
def _(wetting: Value, diameter: Value) -> Value:
    return wetting * cross_section(diameter.m_as("m"))


@problem.choice(
    "The plant allows up to 80 % of flood, and follows Morris and Jackson's wetting rule. What is "
    "your verdict on the tower?",
    {
        "too narrow": "A tower is too narrow if the gas is too fast. Is it past the plant's limit?",
        "too wide": "A tower is too wide if the liquid is spread too thinly. Is it, by the rule?",
        "suitable": "It must pass two tests, one on the gas and one on the liquid. Does it?",
    },
    hints=["Set each of your last two answers against its limit."],
)
def verdict(share_of_flood: float, wetting: Value) -> str:
    if share_of_flood > 0.8:
        return "too narrow"
    return "too wide" if wetting < Q(0.08, "m^2/h") else "suitable"
