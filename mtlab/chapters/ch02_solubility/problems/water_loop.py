"""Use the water again."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import C_WATER, H_CP_UNIT, VAN_T_HOFF_TOLERANCE, add_the_exponent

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

_AT_T_0 = Q(3.3e-4, H_CP_UNIT)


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


add_the_exponent(problem, 2400, "CO₂")


@problem.step("$H_\\mathrm{cp}$ in the absorber", H_CP_UNIT, tolerance=VAN_T_HOFF_TOLERANCE)
def H_cp(exponent: float) -> Value:
    return _AT_T_0 * math.exp(exponent)


@problem.step("$H = p/x$ in the absorber", "MPa", tolerance=VAN_T_HOFF_TOLERANCE)
def H(H_cp: Value) -> Value:
    return C_WATER / H_cp


times(
    H,
    1 / 55_400,
    "p/c for p/x",
    "You have taken $1/H_\\mathrm{cp}$ as $H$, but that is $p/c_A$. What turns $c_A$ into $x$?",
)


@problem.number(
    "What is $m$ in the absorber?",
    sensible=(70, 140),
    tolerance=VAN_T_HOFF_TOLERANCE,
    hints=[
        "Move $H_\\mathrm{cp}$ to the absorber's temperature, keeping every figure of $1/T$.",
        "Turn it into $H = p/x$ with $c$, and then into $m$.",
    ],
)
def absorber_slope(H: Value, pressure: Value) -> Value:
    return H / pressure


@absorber_slope.mistake(
    "1 atm for the column's pressure", "That is the slope at 1 atm. Does $m$ depend on $P$?"
)
def _(H: Value) -> Value:
    return H / Q(1, "atm")


spoil(
    absorber_slope,
    "partial for total pressure",
    "You have divided $H$ by CO₂'s partial pressure. Which pressure is the $P$ of $p = yP$?",
    lambda m, y: m / y,
    "y_in",
)


@problem.step("the concentration of CO₂ in the drum's water", "mol/m^3")
def concentration(drum_pressure: Value) -> Value:
    return _AT_T_0 * drum_pressure


spoil(
    concentration,
    "absorber's gas in the drum",
    "That uses the biogas's mole fraction. What is the gas in the drum made of?",
    lambda c, y: c * y,
    "y_in",
)


@concentration.mistake(
    "1 atm for the drum's pressure", "That is for 1 atm. What is the pressure in the drum?"
)
def _() -> Value:
    return _AT_T_0 * Q(1, "atm")


@problem.number(
    "What mole fraction of CO₂ is left in the water that leaves the drum?",
    sensible=(6e-4, 8e-4),
    hints=["The drum has its own temperature and pressure, and its gas has $y = 1$."],
)
def x_lean(concentration: Value) -> Value:
    return concentration / C_WATER


times(
    x_lean,
    55_400,
    "concentration for mole fraction",
    "That is the concentration in mol/m³. How many moles are there in all, in a cubic metre?",
)


@x_lean.mistake(
    "absorber's temperature in the drum",
    "That uses Henry's constant at the absorber's temperature. How warm is the drum?",
)
def _(drum_pressure: Value, absorber_slope: float, pressure: Value) -> Value:
    return drum_pressure / (absorber_slope * pressure)


@x_lean.mistake(
    "absorber's slope in the drum",
    "That uses the absorber's $m$. Has the drum the same temperature and pressure?",
)
def _(absorber_slope: float) -> float:
    return 1 / absorber_slope


@x_lean.mistake(
    "rich water for lean water",
    "That is the richest water that can leave the absorber. What happens to it in the drum?",
)
def _(absorber_slope: float, y_in: float) -> float:
    return y_in / absorber_slope


def _leaner_than_the_feed(y_in: float) -> tuple[float, float]:
    return 0, y_in


@problem.number(
    "What is the lowest $y_\\mathrm{out}$ that the absorber could reach with this water, however "
    "tall it is and however much water flows?",
    sensible=(0.04, 0.10),
    possible=_leaner_than_the_feed,
    hints=["Which liquid does the gas meet last, and at what temperature and pressure?"],
)
def cleanest_gas(absorber_slope: float, x_lean: float) -> float:
    return absorber_slope * x_lean


mistakes.ratio_for_fraction(cleanest_gas)
times(
    cleanest_gas,
    0,
    "clean for loaded solvent",
    "Only clean water could take out all the CO₂. What does this water bring back from the drum?",
)


@cleanest_gas.mistake(
    "drum's temperature in the absorber",
    "That uses Henry's constant at 25 °C. What has happened to the water since the drum?",
)
def _(drum_pressure: Value, pressure: Value) -> Value:
    return drum_pressure / pressure


@cleanest_gas.mistake(
    "drum's pressure in the absorber",
    "That uses the drum's pressure for the slope. At what pressure does the treated gas leave?",
)
def _(cleanest_gas: float, drum_pressure: Value, pressure: Value) -> Value:
    return cleanest_gas * pressure / drum_pressure


@cleanest_gas.mistake(
    "duty for limit",
    "That is the gas that leaves when [[recovery:%]] is absorbed. What stops it getting cleaner "
    "still?",
)
def _(y_in: float, recovery: float) -> float:
    return (1 - recovery) * y_in / (1 - recovery * y_in)


@problem.step("the flow of CO₂ that is absorbed", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return recovery * gas * y_in


mistakes.total_for_solute_free(
    absorbed,
    "You have multiplied the gas's mole ratio by its total flow. A mole ratio counts solute per "
    "mole of what?",
)
spoil(
    absorbed,
    "solute-free for total flow",
    "You have multiplied a mole fraction by the flow of methane. Of which flow is it a share?",
    lambda flow, y: flow * (1 - y),
    "y_in",
)
spoil(
    absorbed,
    "left out the recovery",
    "That counts all the CO₂ that enters. How much of it must you catch?",
    lambda flow, r: flow / r,
    "recovery",
)


@absorbed.mistake(
    "constant gas flow",
    "That is $G\\,(y_\\mathrm{in} - y_\\mathrm{out})$. Does as much gas leave as enters?",
)
def _(absorbed: Value, y_in: float, recovery: float) -> Value:
    return absorbed * (1 - y_in) / (1 - recovery * y_in)


@problem.step("the highest mole fraction that the water can reach")
def x_rich(y_in: float, absorber_slope: float) -> float:
    return y_in / absorber_slope


@x_rich.mistake(
    "total for partial pressure",
    "That saturates the water with pure CO₂. Which gas does it meet at the bottom of the absorber?",
)
def _(absorber_slope: float) -> float:
    return 1 / absorber_slope


@x_rich.mistake(
    "ratios for fractions",
    "That is $Y/m$. The water is dilute, but is the gas? In which measure is the line straight?",
)
def _(x_rich: float, y_in: float) -> float:
    return x_rich / (1 - y_in)


@problem.step("the moles of CO₂ that each mole of water picks up")
def pick_up(x_rich: float, x_lean: float) -> float:
    return x_rich / (1 - x_rich) - x_lean / (1 - x_lean)


@pick_up.also("a dilute liquid")
def _(x_rich: float, x_lean: float) -> float:
    return x_rich - x_lean


@pick_up.mistake(
    "clean for loaded solvent",
    "That would do if the water came back clean. How much of its capacity is used up already?",
)
def _(x_rich: float) -> float:
    return x_rich / (1 - x_rich)


@pick_up.mistake(
    "lean water for pick-up",
    "You have divided by the CO₂ that the water brings back. How much more can it take?",
)
def _(x_lean: float) -> float:
    return x_lean


@problem.number(
    "What is the least flow of water, not counting its CO₂, that absorbs [[recovery:%]] of the CO₂ "
    "in the biogas?",
    "kmol/h",
    sensible=(900, 3500),
    molar_mass=Q(18.015, "kg/kmol"),
    hints=[
        "At best the water leaves the absorber in equilibrium with the raw biogas.",
        "Each kmol of water carries away the difference between its mole ratios out and in.",
    ],
)
def circulation(absorbed: Value, pick_up: float) -> Value:
    return absorbed / pick_up
