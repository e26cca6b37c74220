"""A constant from a handbook."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.mistakes import spoil, times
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


@problem.step("the ratio with the gas on top, $c_\\mathrm{gas}/c_A$")
def gas_over_liquid(constant: float, top: str) -> float:
    return constant if top == "gas" else 1 / constant


mistakes.upside_down(
    gas_over_liquid,
    "Henry's constant upside down",
    "You have the handbook's ratio the wrong way up. Which phase is on top in the footnote, and "
    "which in $p/x$?",
)


@problem.step("the constant in the form $p/c_A$", "Pa*m^3/mol")
def p_over_c(gas_over_liquid: float, temperature: Value) -> Value:
    return gas_over_liquid * Q(8.314, "J/mol/K") * temperature.to("K")


spoil(
    p_over_c,
    "°C for K",
    "Your $RT$ has the temperature in °C. Which scale does the gas law need?",
    lambda form, T: form * T.m_as("degC") / T.m_as("K"),
    "temperature",
)
spoil(
    p_over_c,
    "0 °C for the given temperature",
    "Your $RT$ has 273 K. At what temperature is the constant given?",
    lambda form, T: form * 273.15 / T.m_as("K"),
    "temperature",
)


@p_over_c.mistake(
    "RT left out", "You have taken the gas's concentration as its pressure. What links the two?"
)
def _(gas_over_liquid: float) -> Value:
    return Q(gas_over_liquid, "Pa*m^3/mol")


@p_over_c.mistake(
    "divided by RT", "You have divided by $RT$. How does the gas law give $p$ from a concentration?"
)
def _(gas_over_liquid: float, temperature: Value) -> Value:
    return Q(gas_over_liquid / (8.314 * temperature.m_as("K")), "Pa*m^3/mol")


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
def H(p_over_c: Value) -> Value:
    return p_over_c * C_WATER


times(
    H,
    1000,
    "Pa for kPa",
    "You are a thousand times too high. What unit of pressure is a joule per m³?",
)
times(
    H,
    1 / 55_400,
    "p/c for p/x",
    "That number is $p/c_A$, in Pa m³/mol. What turns the liquid's concentration into $x$?",
)
times(H, 55_400**-2, "divided by c", "You have divided by $c$. If $x = c_A/c$, what is $p/x$?")
_NOT_M = (
    "You have multiplied a ratio of concentrations by a pressure, as if it were $m$. Is it a ratio "
    "of mole fractions?"
)


@H.mistake("ratio of concentrations times P", _NOT_M)
def _(gas_over_liquid: float, pressure: Value) -> Value:
    return gas_over_liquid * pressure


@H.mistake("ratio of concentrations times 1 atm", _NOT_M)
def _(gas_over_liquid: float) -> Value:
    return gas_over_liquid * Q(1, "atm")


@problem.number(
    "What is the slope $m$ of the $x$–$y$ diagram, for a stripper at [[pressure]]?",
    sensible=(100, 600),
    hints=["Put $p = yP$ into Henry's law, with both pressures in one unit."],
)
def stripper_slope(H: Value, pressure: Value) -> Value:
    return H / pressure


_NO_UNIT = (
    "That is the handbook's number{}. It has no unit, and nor has $m$, but is it a ratio of mole "
    "fractions?"
)


@stripper_slope.mistake("ratio of concentrations for m", _NO_UNIT.format(""))
def _(constant: float) -> float:
    return constant


@stripper_slope.mistake("inverse ratio of concentrations for m", _NO_UNIT.format(", turned over"))
def _(constant: float) -> float:
    return 1 / constant


@stripper_slope.mistake(
    "1 atm for the column's pressure",
    "That is the slope at 1 atm. $H$ does not depend on the total pressure, but does $m$?",
)
def _(H: Value) -> Value:
    return H / Q(1, "atm")


@stripper_slope.mistake(
    "H for m", "That is $H$ itself, in kPa. What turns a partial pressure into a mole fraction?"
)
def _(H: Value) -> float:
    return H.m_as("kPa")


mistakes.upside_down(
    stripper_slope,
    "1/m for m",
    "That is $x/y^*$. Does the equilibrium line change because the column is a stripper?",
)
