"""The diameter for a stated pressure drop, from readings of the chart, in US units."""

import math

import numpy as np

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import flooding
from .shared import LOST_3600, density_root, plain

#: The chapter's chart, on Strigle's ordinate for a liquid as dense as water.
FLOW_PARAMETERS = (0.04, 0.06, 0.08, 0.10, 0.15, 0.20)
CURVES = {
    0.25: (1.01, 0.99, 0.96, 0.93, 0.87, 0.82),
    0.5: (1.34, 1.31, 1.28, 1.25, 1.18, 1.12),
    1.0: (1.67, 1.61, 1.56, 1.52, 1.41, 1.33),
}
FLOOD = (2.37, 2.2, 2.07, 1.96, 1.75, 1.59)


def _row(heading: str, values: tuple[float, ...]) -> str:
    return f"| {heading} | {' | '.join(f'{value:.2f}' for value in values)} |"


_TABLE = "\n".join(
    [
        f"| $F_{{LG}}$ | {' | '.join(map(str, FLOW_PARAMETERS))} |",
        "| --- " * (len(FLOW_PARAMETERS) + 1) + "|",
        *(_row(f"{drop:.2f} in of water per ft", row) for drop, row in CURVES.items()),
        _row("Flood", FLOOD),
    ]
)

problem = Problem(
    "diameter_fan_limit",
    "The fan sets the diameter",
    "At the bottom of a scrubber, [[gas]] of gas, of density [[rho_G]], meets [[liquid]] of "
    "liquid, of density [[rho_L]] and kinematic viscosity $\\nu$ = [[nu]] cSt. The bed is "
    "[[depth]] of [[packing]], with $F_p$ = [[F_p]]. The fan can spare [[fan]] inches of water for "
    "the whole bed.\n\n"
    "The table gives the chapter's pressure-drop chart (Blackwell's fits of Eckert's curves, and "
    "Benitez's flood line) as the ordinate $C\\,F_p^{0.5}\\,\\nu^{0.05}$, with $C$ in ft/s, $F_p$ "
    f"in 1/ft and $\\nu$ in cSt. Interpolate along a row.\n\n{_TABLE}",
)


@problem.numbers
def _(draw: Draw) -> Givens:
    packing, F_p = draw.choice(
        [("1 in ceramic Intalox saddles", 92), ("1.5 in ceramic Berl saddles", 65)]
    )
    gas, depth = draw.between(6000, 9000, 250), draw.between(12, 24, 2)
    return {
        "gas": Q(gas, "lb/h"),
        "rho_G": draw.between(0.070, 0.078, 0.002, "lb/ft^3"),
        "liquid": Q(rounded(gas * draw.between(2.1, 3.6, 0.1), 2), "lb/h"),
        "rho_L": Q(62.3, "lb/ft^3"),
        "nu": draw.between(0.9, 1.2, 0.1),
        "depth": Q(depth, "ft"),
        "packing": packing,
        "F_p": Q(F_p, "1/ft"),
        "fan": depth * draw.choice([0.25, 0.5]),
    }


def _read(row: tuple[float, ...], F_LG: float) -> float:
    return float(np.interp(F_LG, FLOW_PARAMETERS, row))


def _curve(fan: float, depth: Value) -> float:
    return float(fan / depth.m_as("ft"))


@problem.step("the flow parameter")
def F_LG(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return plain(liquid / gas) * math.sqrt(plain(rho_G / rho_L))


@problem.step("the ordinate of the working point", tolerance=0.02)
def ordinate(F_LG: float, fan: float, depth: Value) -> float:
    return _read(CURVES[_curve(fan, depth)], F_LG)


_ROW = "the wrong curve", "That is on another curve. What drop can the fan spare for each foot?"


@ordinate.mistake(*_ROW)
def _(F_LG: float, fan: float, depth: Value) -> float:
    return _read(CURVES[0.75 - _curve(fan, depth)], F_LG)


@ordinate.mistake(*_ROW)
def _(F_LG: float) -> float:
    return _read(CURVES[1.0], F_LG)


@ordinate.mistake("the flood line", "That is on the flood line. What limits this tower?")
def _(F_LG: float) -> float:
    return _read(FLOOD, F_LG)


@problem.number(
    "What is the capacity factor $C$ at the working point?",
    "ft/s",
    sensible=(0.08, 0.18),
    tolerance=0.02,
    hints=[
        "The flow parameter gives the table's column. What drop in each foot uses up the fan?",
        "Solve the ordinate for $C$, in the units that the table states.",
    ],
)
def capacity(ordinate: float, F_p: Value, nu: float) -> Value:
    return Q(ordinate / (math.sqrt(F_p.m_as("1/ft")) * nu**0.05), "ft/s")


mistakes.times(capacity, math.sqrt(0.3048), *flooding.F_P_PER_METRE)
mistakes.times(
    capacity, 1 / 0.3048, "C in m/s", "You have read $C$ as m/s. For which unit is this table?"
)


@capacity.mistake(
    "another chart's ordinate",
    "You have read the ordinate as $F_p\\,C^2\\mu_L^{0.1}$. What does this table hold?",
)
def _(ordinate: float, F_p: Value, nu: float) -> Value:
    return Q(math.sqrt(ordinate / (F_p.m_as("1/ft") * (nu / 1000) ** 0.1)), "m/s")


@capacity.mistake("F_p without its root", "You have divided by $F_p$ itself. What is its power?")
def _(capacity: Value, F_p: Value) -> Value:
    return capacity / math.sqrt(F_p.m_as("1/ft"))


@problem.step("the gas's velocity", "ft/s")
def velocity(capacity: Value, rho_G: Value, rho_L: Value) -> Value:
    return capacity * density_root(rho_G, rho_L)


flooding.velocity_mistakes(velocity, "capacity")
mistakes.times(
    velocity,
    0.7,
    "a margin on the working point",
    "You have taken 70 % of the velocity. Was your reading a flood point, or the working point?",
)


@problem.step("the tower's cross-section", "ft^2")
def area(gas: Value, rho_G: Value, velocity: Value) -> Value:
    return gas / (rho_G * velocity)


mistakes.lost_3600(area, LOST_3600)


@area.mistake(*flooding.MASS_FOR_VOLUME)
def _(area: Value, rho_G: Value) -> Value:
    return area * rho_G.m_as("lb/ft^3")


@problem.number(
    "What is the least diameter that the fan allows?",
    "ft",
    sensible=(2, 5),
    tolerance=0.015,
    hints=[
        "Souders–Brown turns $C$ into a velocity. Is that the working one, or the flooding one?"
    ],
)
def width(area: Value) -> Value:
    return (4 * area / math.pi) ** 0.5


flooding.diameter_mistakes(width)
flooding.area_for_diameter(width)


@problem.step("the ordinate at flood", tolerance=0.02)
def at_flood(F_LG: float) -> float:
    return _read(FLOOD, F_LG)


@problem.number(
    "At what fraction of flood does that tower run?",
    sensible=(0.4, 0.75),
    possible=(0, 1),
    tolerance=0.02,
    hints=["You need no velocity. To what power of it is this ordinate proportional?"],
)
def share_of_flood(capacity: Value, at_flood: float, F_p: Value, nu: float) -> float:
    return float(capacity.m_as("ft/s") * math.sqrt(F_p.m_as("1/ft")) * nu**0.05 / at_flood)


mistakes.spoil(
    share_of_flood,
    "root of the ordinates",
    "You have taken a square root, as for a chart of $C^2$. What power of $C$ is in this one?",
    math.sqrt,
)
mistakes.spoil(
    share_of_flood,
    "ordinates squared",
    "You have squared the ratio. What power of the velocity is in this ordinate?",
    lambda share: share**2,
)


@share_of_flood.mistake(
    "ratio of pressure drops",
    "You have compared the drop with the drop at flood. What does a fraction of flood compare?",
)
def _(fan: float, depth: Value, F_p: Value) -> float:
    return float(_curve(fan, depth) / (0.115 * F_p.m_as("1/ft") ** 0.7))
