"""Size an acetone scrubber."""

import mtlab as mt
from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import scrubber
from .shared import DENSITY

problem = Problem(
    "diameter_acetone_design",
    "Size an acetone scrubber",
    scrubber.DUTY + " The bed is [[height]] of [[packing]], with $F_p$ = [[F_p]].",
)

_FLUIDS: Givens = {
    "gas_density": Q(1.20, DENSITY),
    "liquid_density": Q(995, DENSITY),
    "liquid_viscosity": Q(0.9, "cP"),
}


@problem.numbers
def _(draw: Draw) -> Givens:
    return scrubber.duty(draw) | {
        "height": draw.between(4, 7, 0.5, "m"),
        "fraction": draw.between(0.6, 0.7, 0.05),
    }


scrubber.ask_for_the_rich_liquid(problem)
scrubber.find_the_flow_parameter(problem, asked=False)
scrubber.ask_for_the_diameter(problem)


def _tower(gas: Value, y_in: float, liquid: Value, F_p: Value, diameter: Value) -> Value:
    mass_flow = gas * Q(29 * (1 - y_in) + 58 * y_in, "kg/kmol")
    return mt.packed_hydraulics(gas=mass_flow, liquid=liquid, F_p=F_p, diameter=diameter, **_FLUIDS)


@problem.step("the pressure drop in each metre of bed", "Pa/m")
def gradient(
    gas: Value, y_in: float, rich_liquid: Value, F_p: Value, tower_diameter: Value
) -> Value:
    return mt.packed_pressure_drop(_tower(gas, y_in, rich_liquid, F_p, tower_diameter))


@gradient.mistake(
    "packing factor in the wrong unit",
    "Your packing factor went in as per metre. What is its unit?",
)
def _(gas: Value, y_in: float, rich_liquid: Value, F_p: Value, tower_diameter: Value) -> Value:
    tower = _tower(gas, y_in, rich_liquid, F_p, tower_diameter)
    return mt.packed_pressure_drop(tower, F_pd=F_p * 0.3048)


@gradient.mistake(
    "the drop at flood", "That is Kister and Gill's drop at flood. Does this tower run there?"
)
def _(F_p: Value) -> Value:
    return Q(0.115 * F_p.m_as("1/ft") ** 0.7 * 817.22, "Pa/m")


@problem.number(
    "What is the pressure drop over the whole bed? Use `mt.packed_pressure_drop` with the flows "
    "at the bottom, and let $F_p$ stand in for the dry packing factor.",
    "Pa",
    sensible=(1000, 5000),
    hints=["It takes what `mt.packed_hydraulics` returns. Look at the unit of its result."],
)
def bed_drop(gradient: Value, height: Value) -> Value:
    return gradient * height


@bed_drop.mistake("one metre for the bed", "That is for one metre. How many must the gas climb?")
def _(bed_drop: Value, height: Value) -> Value:
    return bed_drop / height.m_as("m")


@bed_drop.mistake("over the height", "You have divided by the depth. Does a deep bed resist less?")
def _(bed_drop: Value, height: Value) -> Value:
    return bed_drop / height.m_as("m") ** 2
