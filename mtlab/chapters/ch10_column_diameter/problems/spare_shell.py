"""Will the spare tower do?"""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import area_step, diameter_as_radius
from mtlab.chapters.common.equations import cross_section, flood_capacity
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import flooding
from .shared import DENSITY, LOST_3600, PACKINGS, density_root, plain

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
    possible=(0, math.inf),
    hints=["It is the ratio of the mass flows, corrected for the densities."],
)
def F_LG(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return plain(liquid / gas * (rho_G / rho_L) ** 0.5)


flooding.density_mistakes(F_LG)


@F_LG.mistake(*flooding.NO_ROOT)
def _(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return plain(liquid / gas * rho_G / rho_L)


@F_LG.mistake("volume for mass flows", "Your ratio is of volume flows. Which does $F_{LG}$ take?")
def _(F_LG: float, rho_G: Value, rho_L: Value) -> float:
    return F_LG * plain(rho_G / rho_L)


flooding.flood_line_step(problem)


@problem.step("the capacity factor at flood, $C$", "m/s")
def capacity(ordinate: float, F_p: Value, viscosity: Value) -> Value:
    return Q(math.sqrt(ordinate / (F_p.m_as("1/ft") * viscosity.m_as("Pa*s") ** 0.1)), "m/s")


flooding.capacity_mistakes(capacity)


@capacity.mistake(
    "f_p for F_p", "You have used $f_p$, which rates mass transfer. Which factor rates obstruction?"
)
def _(capacity: Value, F_p: Value, f_p: float) -> Value:
    return capacity * math.sqrt(F_p.m_as("1/ft") / f_p)


@capacity.mistake("a_t for F_p", "You have used the dry surface. Which number rates obstruction?")
def _(capacity: Value, F_p: Value, a_t: float) -> Value:
    return capacity * math.sqrt(F_p.m_as("1/ft") / a_t)


@problem.step("the flooding velocity", "m/s")
def u_flood(capacity: Value, rho_G: Value, rho_L: Value) -> Value:
    return capacity * density_root(rho_G, rho_L)


flooding.velocity_mistakes(u_flood, "capacity")


area = area_step(problem)
diameter_as_radius(area, mistakes.PI_R_SQUARED)
mistakes.times(area, 4 / math.pi, "a square tower", "You have used $D_T^2$. What shape is it?")


@problem.step("the gas's velocity in the empty tower", "m/s")
def velocity(gas: Value, rho_G: Value, area: Value) -> Value:
    return gas / (rho_G * area)


mistakes.lost_3600(velocity, LOST_3600)


@velocity.mistake(*flooding.MASS_FOR_VOLUME)
def _(velocity: Value, rho_G: Value) -> Value:
    return velocity * rho_G.m_as(DENSITY)


@problem.number(
    "At what fraction of flood would it run?",
    sensible=(0.5, 0.99),
    possible=(0, math.inf),
    tolerance=0.015,
    hints=[
        "The flood line gives $C$, and Souders–Brown turns that into a velocity.",
        "The fit needs $F_p$ in 1/ft and the viscosity in Pa s.",
        "Compare the gas's velocity in the empty tower with the flooding velocity.",
    ],
)
def share_of_flood(velocity: Value, u_flood: Value) -> float:
    return plain(velocity / u_flood)


mistakes.spoil(
    share_of_flood,
    "ratio of ordinates",
    "That is the ratio of two heights on the chart. What power of the velocity do they hold?",
    lambda share: share**2,
)
mistakes.spoil(
    share_of_flood,
    "ratio of diameters",
    "That compares the diameter that floods with this one. How does the velocity depend on it?",
    math.sqrt,
)


@problem.step("the liquid's volume flow", "m^3/h")
def liquid_volume(liquid: Value, rho_L: Value) -> Value:
    return liquid / rho_L


mistakes.times(
    liquid_volume, 1000, "mass for volume flow", "That is with the mass flow. What is its volume?"
)


@liquid_volume.mistake("the gas's density", "You have used the gas's density. Whose flow is it?")
def _(liquid: Value, rho_G: Value) -> Value:
    return liquid / rho_G


@problem.number(
    "What would the wetting rate be?",
    "m^2/h",
    sensible=(0.04, 0.13),
    hints=["It is the liquid's volume flow for each metre of edge that a slice of the bed cuts."],
)
def wetting(liquid_volume: Value, area: Value, a_t: float) -> Value:
    return liquid_volume / (area * Q(a_t, "1/m"))


@wetting.mistake(
    "left out the cross-section",
    "$a_t$ is the length of edge in each square metre of the slice. How many square metres is it?",
)
def _(wetting: Value, area: Value) -> Value:
    return wetting * area.m_as("m^2")


@wetting.mistake(
    "left out the dry surface",
    "That is the flow for each square metre of tower. How much edge does a square metre cut?",
)
def _(wetting: Value, a_t: float) -> Value:
    return wetting * a_t


@wetting.mistake("F_p for a_t", "You have divided by $F_p$. Which number measures the surface?")
def _(wetting: Value, a_t: float, F_p: Value) -> Value:
    return wetting * a_t / F_p.m_as("1/ft")


@wetting.mistake(
    "the wall for the packing", "That is for each metre of wall. What is to be wetted?"
)
def _(liquid_volume: Value, diameter: Value) -> Value:
    return liquid_volume / (math.pi * diameter)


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
