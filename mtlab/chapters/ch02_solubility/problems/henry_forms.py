"""A constant from a handbook."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import C_WATER

problem = Problem(
    "solubility_henry_forms",
    "A constant from a handbook",
    """
    A handbook gives the "dimensionless Henry's constant" of [[solute]] in water at [[temperature]]
    as [[constant]]. A footnote defines it as the concentration in the [[top]] over that in the
    other phase. Water has $c$ = 55 400 mol/m³, the gas is ideal, and $R$ = 8.314 J/(mol K).
    """,
)

#: Solute, °C, and the constant with the gas on top and with the liquid on top.
_CONSTANTS = [
    ("benzene", 20, 0.19, 5.3),
    ("benzene", 25, 0.24, 4.2),
    ("toluene", 20, 0.21, 4.7),
    ("toluene", 25, 0.27, 3.7),
    ("hydrogen sulfide", 20, 0.36, 2.7),
    ("hydrogen sulfide", 25, 0.40, 2.5),
]


@problem.numbers
def _(draw: Draw) -> Givens:
    solute, celsius, gas_on_top, liquid_on_top = draw.choice(_CONSTANTS)
    top = draw.choice(["gas", "liquid"])
    return {
        "solute": solute,
        "temperature": Q(celsius, "degC"),
        "constant": gas_on_top if top == "gas" else liquid_on_top,
        "top": top,
        "pressure": draw.between(110, 180, 5, "kPa"),
    }


def _p_over_x(gas_over_liquid: float, temperature: Value) -> Value:
    return gas_over_liquid * C_WATER * Q(8.314, "J/mol/K") * temperature.to("K")


@problem.number(
    "What is Henry's constant in the form $H = p/x$?",
    "MPa",
    sensible=(20, 60),
    hints=[
        "First get the ratio with the gas on top.",
        "The ideal gas law turns the gas's concentration into $p$, and $c$ turns the liquid's "
        "into $x$.",
    ],
)
def H(constant: float, top: str, temperature: Value) -> Value:
    return _p_over_x(constant if top == "gas" else 1 / constant, temperature)


@H.mistake(
    "Henry's constant upside down",
    "You have the handbook's ratio the wrong way up. Which phase is on top in the footnote, and "
    "which in $p/x$?",
)
def _(constant: float, top: str, temperature: Value) -> Value:
    return _p_over_x(1 / constant if top == "gas" else constant, temperature)


@H.mistake("°C for K", "Your $RT$ has the temperature in °C. Which scale does the gas law need?")
def _(H: Value, temperature: Value) -> Value:
    return H * temperature.m_as("degC") / temperature.m_as("K")


mistakes.times(
    H,
    1000,
    "Pa for kPa",
    "You are a thousand times too high. What unit of pressure is a joule per m³?",
)


@problem.number(
    "What is the slope $m$ of the $x$–$y$ diagram, for a stripper at [[pressure]]?",
    sensible=(100, 600),
    hints=["Put $p = yP$ into Henry's law, with both pressures in one unit."],
)
def stripper_slope(H: Value, pressure: Value) -> Value:
    return H / pressure


@stripper_slope.mistake(
    "ratio of concentrations for m",
    "That is the handbook's number. It has no unit, and nor has $m$, but is it a ratio of mole "
    "fractions?",
)
def _(constant: float) -> float:
    return constant


@stripper_slope.mistake(
    "1 atm for the column's pressure",
    "That is the slope at 1 atm. $H$ does not depend on the total pressure, but does $m$?",
)
def _(H: Value) -> Value:
    return H / Q(1, "atm")
