"""Size an acetone scrubber, and find what a stock shell leaves in hand."""

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import scrubber
from .shared import plain

problem = Problem(
    "diameter_stock_shell",
    "An acetone scrubber, with room to grow",
    scrubber.DUTY + " The packing is [[packing]], with $F_p$ = [[F_p]].",
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return scrubber.duty(draw) | {
        "fraction": draw.between(0.6, 0.7, 0.05),
        "shell": draw.between(1.0, 1.1, 0.05, "m"),
    }


scrubber.ask_for_the_rich_liquid(problem, points=2)
scrubber.find_the_flow_parameter(problem, asked=True)
scrubber.ask_for_the_diameter(problem)


@problem.step("the fraction of flood in the shell, with the present flows")
def at_present(fraction: float, tower_diameter: Value, shell: Value) -> float:
    return fraction * plain(tower_diameter / shell) ** 2


@at_present.mistake(
    "diameters not squared", "You have scaled by the diameters. What does the velocity depend on?"
)
def _(fraction: float, tower_diameter: Value, shell: Value) -> float:
    return fraction * plain(tower_diameter / shell)


@at_present.mistake("diameters upside down", "Your gas goes faster in the wider tower. Should it?")
def _(fraction: float, tower_diameter: Value, shell: Value) -> float:
    return fraction * plain(shell / tower_diameter) ** 2


@at_present.mistake("the same tower", "That is for the tower of (c). How wide is the one bought?")
def _(fraction: float) -> float:
    return fraction


@problem.number(
    "The plant buys a shell [[shell]] across. Later it raises the gas and the water in proportion. "
    "What molar flow of gas brings it to 80 % of flood?",
    "kmol/h",
    sensible=(100, 330),
    tolerance=0.015,
    points=2,
    hints=["If both flows grow together, what happens to $F_{LG}$, and to the flooding velocity?"],
)
def most_gas(gas: Value, at_present: float) -> Value:
    return gas * 0.8 / at_present


@most_gas.mistake("run at flood", "That flow would just flood it. How near may the plant go?")
def _(gas: Value, at_present: float) -> Value:
    return gas / at_present


@most_gas.mistake(
    "the old fraction of flood", "That is at the fraction of flood of (c). Which is allowed now?"
)
def _(most_gas: Value, fraction: float) -> Value:
    return most_gas * fraction / 0.8


@most_gas.mistake(
    "margin taken twice",
    "You have taken the present flow as the one that floods the tower of (c). Does it?",
)
def _(most_gas: Value, fraction: float) -> Value:
    return most_gas * fraction


@most_gas.mistake("the increase for the flow", "That is the extra gas. What is the whole flow?")
def _(most_gas: Value, gas: Value) -> Value:
    return most_gas - gas
