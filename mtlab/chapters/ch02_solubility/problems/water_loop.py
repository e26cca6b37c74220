"""Use the water again."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import C_WATER, H_CP_UNIT, VAN_T_HOFF_TOLERANCE, van_t_hoff_exponent

problem = Problem(
    "solubility_water_loop",
    "Use the water again",
    """
    A counter-current absorber washes CO₂ from [[gas]] of biogas with $y_\\mathrm{in}$ = [[y_in]],
    at [[temperature]] and [[pressure]]. The rich water is warmed to 25 °C and let down into a drum,
    where it reaches equilibrium with pure CO₂ at [[drum_pressure]]. It is then cooled, and pumped
    back to the top of the absorber.

    For CO₂ in water, $H_\\mathrm{cp}$ is 3.3 × 10⁻⁴ mol/(m³ Pa) at $T_0$ = 298.15 K, and $B$ =
    2400 K. Take $c$ = 55 400 mol/m³ throughout. The gas is ideal, and only CO₂ changes phase.
    """,
)

_H_CO2 = C_WATER / Q(3.3e-4, H_CP_UNIT)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(16, 24, 1, "kmol/h"),
        "y_in": draw.between(0.38, 0.45, 0.01),
        "temperature": draw.choice([Q(celsius, "degC") for celsius in (8, 10, 12, 15)]),
        "pressure": draw.between(1000, 1300, 50, "kPa"),
        "drum_pressure": draw.between(105, 120, 5, "kPa"),
        "recovery": draw.between(0.70, 0.80, 0.01),
    }


@problem.number(
    "What is $m$ in the absorber?",
    sensible=(70, 140),
    tolerance=VAN_T_HOFF_TOLERANCE,
    hints=[
        "Move $H_\\mathrm{cp}$ to the absorber's temperature, keeping every figure of $1/T$.",
        "Turn it into $H = p/x$ with $c$, and then into $m$.",
    ],
)
def absorber_slope(temperature: Value, pressure: Value) -> Value:
    return _H_CO2 / pressure * math.exp(-van_t_hoff_exponent(2400, temperature))


@absorber_slope.mistake(
    "left at 25 °C", "That is the slope at the table's temperature. How cold is the absorber?"
)
def _(pressure: Value) -> Value:
    return _H_CO2 / pressure


@absorber_slope.mistake(
    "wrong sign in van 't Hoff's equation",
    "Your $m$ is larger than it would be at 25 °C. Is CO₂ less soluble in the cold?",
)
def _(temperature: Value, pressure: Value) -> Value:
    return _H_CO2 / pressure * math.exp(van_t_hoff_exponent(2400, temperature))


@problem.number(
    "What mole fraction of CO₂ is left in the water that leaves the drum?",
    sensible=(6e-4, 8e-4),
    hints=["The drum has its own temperature and pressure, and its gas has $y = 1$."],
)
def x_lean(drum_pressure: Value) -> Value:
    return drum_pressure / _H_CO2


@x_lean.mistake(
    "absorber's temperature in the drum",
    "That uses Henry's constant at the absorber's temperature. How warm is the drum?",
)
def _(drum_pressure: Value, absorber_slope: float, pressure: Value) -> Value:
    return drum_pressure / (absorber_slope * pressure)


@x_lean.mistake(
    "absorber's gas in the drum",
    "That uses the biogas's mole fraction. What is the gas in the drum made of?",
)
def _(x_lean: float, y_in: float) -> float:
    return x_lean * y_in


@problem.number(
    "What is the lowest $y_\\mathrm{out}$ that the absorber could reach with this water, however "
    "tall it is and however much water flows?",
    sensible=(0.04, 0.10),
    hints=["Which liquid does the gas meet last, and at what temperature and pressure?"],
)
def cleanest_gas(absorber_slope: float, x_lean: float) -> float:
    return absorber_slope * x_lean


@cleanest_gas.mistake(
    "drum's temperature in the absorber",
    "That uses Henry's constant at 25 °C. What has happened to the water since the drum?",
)
def _(drum_pressure: Value, pressure: Value) -> Value:
    return drum_pressure / pressure


@problem.number(
    "What is the least flow of water, not counting its CO₂, that absorbs [[recovery:%]] of the CO₂ "
    "in the biogas?",
    "kmol/h",
    sensible=(900, 3500),
    hints=[
        "At best the water leaves the absorber in equilibrium with the raw biogas.",
        "Each kmol of water carries away the difference between its mole ratios out and in.",
    ],
)
def circulation(
    gas: Value, y_in: float, recovery: float, absorber_slope: float, x_lean: float
) -> Value:
    return recovery * gas * y_in / (y_in / (absorber_slope - y_in) - x_lean / (1 - x_lean))


@circulation.mistake(
    "clean for loaded solvent",
    "That would do if the water came back clean. How much of its capacity is used up already?",
)
def _(gas: Value, y_in: float, recovery: float, absorber_slope: float) -> Value:
    return recovery * gas * (absorber_slope - y_in)


mistakes.total_for_solute_free(
    circulation,
    "You have multiplied the gas's mole ratio by its total flow. A mole ratio counts solute per "
    "mole of what?",
)
