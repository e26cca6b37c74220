"""What the water can hold."""

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import M_WATER_IN_FULL, add_the_solute_caught

problem = Problem(
    "absorbers_least_water",
    "What the water can hold",
    """
    A sour gas flows at [[gas]] in all, and holds [[y_in:%]] of H₂S by moles. It is washed
    counter-currently with clean water at [[temperature]] and [[pressure]], where Henry's constant
    is $H$ = [[H]]. The pressure is absolute, and only the H₂S changes phase.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    celsius, H = draw.choice([(15, 430), (20, 490), (25, 550), (30, 620)])
    return {
        "gas": draw.between(20, 60, 2, "kmol/h"),
        "y_in": draw.between(0.03, 0.06, 0.005),
        "temperature": Q(celsius, "degC"),
        "pressure": draw.between(5, 12, 0.5, "bar"),
        "H": Q(H, "bar"),
        "recovery": draw.between(0.85, 0.95, 0.01),
    }


@problem.step("the partial pressure of H₂S in the entering gas", "bar")
def partial_pressure(y_in: float, pressure: Value) -> Value:
    return y_in * pressure


@partial_pressure.mistake(
    "total for partial pressure",
    "That is what the water would hold under pure H₂S. How much of the pressure is the H₂S's?",
)
def _(pressure: Value) -> Value:
    return pressure


@partial_pressure.mistake(
    "mole fraction for partial pressure",
    "You have divided a mole fraction by $H$, which is a pressure. What stands on the left of "
    "Henry's law?",
)
def _(y_in: float) -> Value:
    return Q(y_in, "bar")


@partial_pressure.mistake(
    "leaving gas for entering gas",
    "That uses the treated gas, which the water meets at the top. Where is the water richest?",
)
def _(partial_pressure: Value, recovery: float) -> Value:
    return partial_pressure * (1 - recovery)


@partial_pressure.mistake(
    "recovery in the partial pressure",
    "That counts only the H₂S that will be caught. Does the rest exert no pressure in the raw gas?",
)
def _(partial_pressure: Value, recovery: float) -> Value:
    return partial_pressure * recovery


@partial_pressure.mistake(
    "absolute pressure taken as gauge",
    "You have added an atmosphere to the pressure. Is it a gauge's reading?",
)
def _(y_in: float, pressure: Value) -> Value:
    return y_in * (pressure + Q(1, "atm"))


@problem.number(
    "What is the highest mole fraction of H₂S that the water can reach?",
    sensible=(2e-4, 2e-3),
    hints=[
        "The water meets the richest gas just before it leaves.",
        "Henry's law needs the partial pressure of H₂S in that gas.",
    ],
)
def x_star(partial_pressure: Value, H: Value) -> Value:
    return partial_pressure / H


@x_star.mistake(
    "P/H for H/P",
    "You have multiplied $y$ by $H/P$, which leads from a liquid to a gas. Should a higher "
    "pressure dissolve more, or less?",
)
def _(y_in: float, pressure: Value, H: Value) -> Value:
    return y_in * H / pressure


@x_star.mistake(
    "H times p", "You have multiplied by $H$. In $p = Hx$, what must you do to get $x$ alone?"
)
def _(partial_pressure: Value, H: Value) -> float:
    return partial_pressure.m_as("bar") * H.m_as("bar")


add_the_solute_caught(problem, "H₂S")


@problem.number(
    "What is the least flow of water that can absorb [[recovery:%]] of the H₂S?",
    "kmol/h",
    sensible=(500, 8000),
    molar_mass=M_WATER_IN_FULL,
    hints=[
        "How many kmol/h of H₂S must the water carry away?",
        "The flow is least when the water leaves saturated, as in (a).",
    ],
)
def least_water(caught: Value, x_star: float) -> Value:
    return caught * (1 / x_star - 1)


@least_water.also("a dilute liquid")
def _(caught: Value, x_star: float) -> Value:
    return caught / x_star


spoil(
    least_water,
    "one stage for counter-current",
    "That has the water leaving in equilibrium with the treated gas, as in a stirred vessel. Which "
    "gas does it meet last in this column?",
    lambda flow, r: flow / (1 - r),
    "recovery",
)
spoil(
    least_water,
    "actual for minimum flow",
    "That is half as much again as the least, as a real column might use. Which is asked for?",
    lambda flow: 1.5 * flow,
)


@least_water.mistake(
    "stripper's formula for an absorber",
    "That has $P/H$, as for a stripper. Should a gas that dissolves poorly need more water, or "
    "less?",
)
def _(gas: Value, recovery: float, pressure: Value, H: Value) -> Value:
    return recovery * gas * pressure / H
