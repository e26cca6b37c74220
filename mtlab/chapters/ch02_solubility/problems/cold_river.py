"""Oxygen in a mountain river."""

import math

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import H_CP_UNIT, VAN_T_HOFF_TOLERANCE, add_the_exponent

problem = Problem(
    "solubility_cold_river",
    "Oxygen in a mountain river",
    """
    A river at [[temperature]] is saturated with air, at a total pressure of [[pressure]]. Take the
    air as 21 mol % oxygen, which is 32 g/mol. For oxygen in water, $H_\\mathrm{cp} = c_A/p$ is
    1.3 × 10⁻⁵ mol/(m³ Pa) at $T_0$ = 298.15 K, and $B$ = 1500 K.
    """,
)

_AT_T_0 = Q(1.3e-5, H_CP_UNIT)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "temperature": draw.between(4, 14, 1, "degC"),
        "pressure": draw.between(76, 92, 1, "kPa"),
    }


add_the_exponent(problem, 1500, "oxygen")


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
def H_cp(exponent: float) -> Value:
    return _AT_T_0 * math.exp(exponent)


@H_cp.mistake("exp left out", "You have multiplied by the exponent itself. What is done to it?")
def _(exponent: float) -> Value:
    return _AT_T_0 * exponent


spoil(
    H_cp,
    "constant scaled with pressure",
    "You have scaled the constant to the river's pressure. Does it depend on the total pressure?",
    lambda H, P: H * P.m_as("atm"),
    "pressure",
)


@problem.step("oxygen's partial pressure", "kPa")
def partial_pressure(pressure: Value) -> Value:
    return 0.21 * pressure


times(
    partial_pressure,
    1 / 0.21,
    "total for partial pressure",
    "That is what the river would hold under pure oxygen. Which pressure is in Henry's law?",
)
times(
    partial_pressure,
    0.79 / 0.21,
    "nitrogen's share for oxygen's",
    "That uses the share of the air that is not oxygen. Which gas is dissolving?",
)


@partial_pressure.mistake(
    "1 atm for the given pressure", "That is for sea level. What is the air's pressure up here?"
)
def _() -> Value:
    return Q(0.21, "atm")


@problem.step("oxygen's molar concentration in the water", "mol/m^3")
def concentration(H_cp: Value, partial_pressure: Value) -> Value:
    return H_cp * partial_pressure


@concentration.mistake(
    "left at 25 °C", "That uses the constant at $T_0$. Which one holds in the river?"
)
def _(partial_pressure: Value) -> Value:
    return _AT_T_0 * partial_pressure


@problem.number(
    "What mass of oxygen does the water hold, per unit of volume?",
    "mg/L",
    sensible=(7, 13),
    hints=[
        "$H_\\mathrm{cp}$ times oxygen's partial pressure, in Pa, is a concentration in mol/m³.",
        "A gram in a cubic metre is a milligram in a litre.",
    ],
)
def oxygen(concentration: Value) -> Value:
    return concentration * Q(32, "g/mol")


times(
    oxygen,
    0.001,
    "kPa for Pa",
    "You are a thousand times too low. Which unit of pressure is in $H_\\mathrm{cp}$, and how many "
    "mg/L make a g/m³?",
)
times(oxygen, 1 / 32, "moles for mass", "That number is in mol/m³. What does a mole of O₂ weigh?")
for _mass, _of in (16, "an oxygen atom"), (18, "water"), (29, "air"):
    times(
        oxygen,
        _mass / 32,
        f"molar mass of {_of}",
        f"That uses the molar mass of {_of}. Which molecule is dissolved?",
    )


@problem.expression(
    "Now take any gas with a constant $B$, at a fixed partial pressure. At what absolute "
    "temperature does water hold only the fraction $r$ of what it holds at $T_0$?",
    {"T_0": (280.0, 300.0), "B": (1300.0, 2400.0), "r": (0.5, 0.8)},
    hints=[
        "At a fixed partial pressure, $r$ is a ratio of two values of $H_\\mathrm{cp}$.",
        "Take the logarithm of van 't Hoff's equation. Then solve for $1/T$, and turn it over.",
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


@warm_enough.mistake(
    "inverted term by term",
    "You have turned each term of $1/T$ over on its own. Is $1/(a + b)$ the same as $1/a + 1/b$?",
)
def _(T_0: float, B: float, r: float) -> float:
    return T_0 + B / math.log(r)


@warm_enough.mistake(
    "fraction lost for fraction held",
    "That is where the water has lost the fraction $r$. How much should it still hold?",
)
def _(T_0: float, B: float, r: float) -> float:
    return 1 / (1 / T_0 + math.log(1 - r) / B)


@warm_enough.mistake(
    "solubility as 1/T",
    "Your formula has no $B$, so it treats all gases alike. Which equation moves "
    "$H_\\mathrm{cp}$ to another temperature?",
)
def _(T_0: float, r: float) -> float:
    return T_0 / r
