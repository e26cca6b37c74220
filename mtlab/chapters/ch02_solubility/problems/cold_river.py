"""Oxygen in a mountain river."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import H_CP_UNIT, VAN_T_HOFF_TOLERANCE, van_t_hoff_exponent

problem = Problem(
    "solubility_cold_river",
    "Oxygen in a mountain river",
    """
    A river at [[temperature]] is saturated with air, at a total pressure of [[pressure]]. Take the
    air as 21 mol % oxygen, which is 32 g/mol. For oxygen in water, $H_\\mathrm{cp} = c_A/p$ is
    1.3 × 10⁻⁵ mol/(m³ Pa) at $T_0$ = 298.15 K, and $B$ = 1500 K.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "temperature": draw.between(4, 14, 1, "degC"),
        "pressure": draw.between(76, 92, 1, "kPa"),
    }


@problem.number(
    "What is $H_\\mathrm{cp}$ in the river?",
    H_CP_UNIT,
    sensible=(1.5e-5, 2e-5),
    tolerance=VAN_T_HOFF_TOLERANCE,
    hints=[
        "Should cold water hold more oxygen, or less?",
        "Use van 't Hoff's equation in kelvin, and keep every figure of $1/T$ and $1/T_0$.",
    ],
)
def H_cp(temperature: Value) -> Value:
    return Q(1.3e-5, H_CP_UNIT) * math.exp(van_t_hoff_exponent(1500, temperature))


@H_cp.mistake(
    "wrong sign in van 't Hoff's equation",
    "You have made oxygen less soluble in the cold. That sign belongs to $H = p/x$. Which way up "
    "is $H_\\mathrm{cp}$?",
)
def _(temperature: Value) -> Value:
    return Q(1.3e-5, H_CP_UNIT) * math.exp(-van_t_hoff_exponent(1500, temperature))


@H_cp.mistake("10 for e", "You have raised 10 to the power. What is the base of exp?")
def _(temperature: Value) -> Value:
    return Q(1.3e-5, H_CP_UNIT) * 10 ** van_t_hoff_exponent(1500, temperature)


@problem.number(
    "What mass of oxygen does the water hold, per unit of volume?",
    "mg/L",
    sensible=(7, 13),
    hints=[
        "$H_\\mathrm{cp}$ times oxygen's partial pressure, in Pa, is a concentration in mol/m³.",
        "A gram in a cubic metre is a milligram in a litre.",
    ],
)
def oxygen(H_cp: Value, pressure: Value) -> Value:
    return H_cp * 0.21 * pressure * Q(32, "g/mol")


@oxygen.mistake(
    "total for partial pressure",
    "That is what the river would hold under pure oxygen. Which pressure is in Henry's law?",
)
def _(oxygen: Value) -> Value:
    return oxygen / 0.21


mistakes.times(
    oxygen,
    0.001,
    "kPa for Pa",
    "You are a thousand times too low. Which unit of pressure is in $H_\\mathrm{cp}$?",
)


@problem.expression(
    "Now take any gas with a constant $B$, at a fixed partial pressure. At what absolute "
    "temperature does water hold only the fraction $r$ of what it holds at $T_0$?",
    {"T_0": (280.0, 300.0), "B": (1300.0, 2400.0), "r": (0.5, 0.8)},
    hints=[
        "At a fixed partial pressure, $r$ is a ratio of two values of $H_\\mathrm{cp}$.",
        "Take the logarithm of van 't Hoff's equation. In sympy, ln is `sp.log`.",
    ],
)
def warm_enough(T_0: float, B: float, r: float) -> float:
    return 1 / (1 / T_0 + math.log(r) / B)


@warm_enough.mistake(
    "wrong sign in van 't Hoff's equation",
    "Your temperature is below $T_0$, where water holds more gas. What sign has $\\ln r$?",
)
def _(T_0: float, B: float, r: float) -> float:
    return 1 / (1 / T_0 - math.log(r) / B)


@warm_enough.mistake("log₁₀ for ln", "That has the logarithm to base 10. Which one undoes exp?")
def _(T_0: float, B: float, r: float) -> float:
    return 1 / (1 / T_0 + math.log10(r) / B)
