"""Plan a biogas scrubber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import M_WATER

problem = Problem(
    "absorbers_biogas_design",
    "Plan a biogas scrubber",
    """
    A digester makes [[gas]] of biogas at 1 bar. It is [[y_in:%]] CO₂ by moles, and the rest is
    methane. You must absorb [[recovery:%]] of the CO₂, at 25 °C, in a counter-current packed column
    [[diameter]] across. The site can supply [[water]] of clean water, and this must be [[multiple]]
    times the least water.

    Henry's constants are 1680 bar for CO₂ and 39 500 bar for methane. Water is 18 kg/kmol and
    1000 kg/m³, and $R$ = 8.314 J/(mol K). All pressures are absolute.
    """,
)

_H_CO2, _H_METHANE = Q(1680, "bar"), Q(39_500, "bar")


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(18, 26, 1, "kmol/h"),
        "y_in": draw.between(0.34, 0.44, 0.01),
        "recovery": draw.between(0.90, 0.96, 0.01),
        "diameter": draw.between(1.2, 1.5, 0.1, "m"),
        "water": draw.between(90, 120, 5, "t/h"),
        "multiple": draw.between(1.2, 1.4, 0.05),
    }


@problem.number(
    "At what pressure must the column run? For this part, only the CO₂ changes phase.",
    "bar",
    sensible=(4, 13),
    hints=[
        "Turn the supply into kmol/h, and find what the least water must be.",
        "The chapter's formula gives the least water from the pressure. Solve it for $P$.",
    ],
)
def column_pressure(
    gas: Value, y_in: float, recovery: float, water: Value, multiple: float
) -> Value:
    least = water / M_WATER / multiple
    return _H_CO2 / ((least / (recovery * gas)).m_as("") + y_in)


mistakes.minimum_for_actual(
    column_pressure,
    "At that pressure the supply is only just the least water, and the column would be endless. "
    "Where does the factor of [[multiple]] come in?",
)


@column_pressure.mistake(
    "margin on the wrong side",
    "At that pressure the least water is more than the supply. Which of the two should be larger?",
)
def _(column_pressure: Value, multiple: float) -> Value:
    return column_pressure / multiple**2


@problem.number(
    "What power does an ideal compressor, held at 25 °C, take to bring the biogas to it?",
    "kW",
    sensible=(15, 50),
    hints=[
        "The chapter gives this power in terms of $G$, $T$ and the ratio of the pressures.",
        "A flow in kmol/s, times J/mol, gives kW.",
    ],
)
def power(gas: Value, column_pressure: Value) -> Value:
    return gas * Q(8.314 * 298.15, "J/mol") * math.log(column_pressure.m_as("bar"))


mistakes.log_10_for_ln(
    power, "That uses the logarithm to base 10. Which one comes from integrating d$P/P$?"
)
mistakes.lost_3600(power, "Your flow is per hour. A watt is a joule per what?")


@power.mistake("°C for K", "You have put 25 into $RT$. Which temperature does the gas law need?")
def _(power: Value) -> Value:
    return power * 25 / 298.15


@problem.number(
    "The water leaves saturated with the methane of the raw biogas. How much methane does it take?",
    "kmol/h",
    sensible=(0.3, 1.5),
    hints=[
        "Henry's law holds for each gas on its own, with its own partial pressure.",
        "Multiply methane's mole fraction in the water by the flow that really goes through.",
    ],
)
def methane_lost(water: Value, y_in: float, column_pressure: Value) -> Value:
    return water / M_WATER * (1 - y_in) * column_pressure / _H_METHANE


@methane_lost.mistake(
    "total for partial pressure",
    "That is the loss under pure methane. How much of the raw gas's pressure is methane's?",
)
def _(methane_lost: Value, y_in: float) -> Value:
    return methane_lost / (1 - y_in)


mistakes.minimum_for_actual(
    methane_lost,
    "That is what the least water would take. How much water flows through this column?",
)


@problem.number(
    "What is the liquid load: the volume flow of water on each square metre of cross-section?",
    "m^3/m^2/h",
    sensible=(45, 110),
    hints=["Turn the water's mass flow into a volume flow, and find the area of the circle."],
)
def liquid_load(water: Value, diameter: Value) -> Value:
    return water / Q(1000, "kg/m^3") / cross_section(diameter)


mistakes.diameter_for_radius(liquid_load)
