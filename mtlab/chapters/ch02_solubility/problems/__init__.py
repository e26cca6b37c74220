"""Problems on solubility and the equilibrium curve."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    across,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_H_CP = "mol/m^3/Pa"
_C_WATER = Q(55_400, "mol/m^3")
_T_0 = 298.15
#: 1/T − 1/T_0 is a difference of near-equal numbers, which three-figure working blurs.
_VAN_T_HOFF_TOLERANCE = 0.03

which_way = Problem(
    "solubility_which_way",
    "Which way does it move?",
    """
    Air with acetone at $y$ = [[y]] meets water with acetone at $x$ = [[x]], at [[temperature]] and
    [[pressure]]. Acetone's vapour pressure there is [[P_sat]], and its activity coefficient in
    dilute solution is [[gamma]]. The gas is ideal.
    """,
)


@which_way.numbers
def _(draw: Draw) -> Givens:
    celsius, P_sat = draw.choice([(20, 24.7), (25, 30.8), (30, 38.0)])
    kPa, gamma = draw.between(100, 130, 5), draw.between(6.6, 7.4, 0.1)
    x = draw.between(0.004, 0.009, 0.001)
    off_the_curve = draw.choice([0.6, 0.75, 1.3, 1.5])
    return {
        "y": rounded(off_the_curve * gamma * P_sat / kPa * x * (1 + 1e-9), 2),
        "x": x,
        "temperature": Q(celsius, "degC"),
        "pressure": Q(kPa, "kPa"),
        "P_sat": Q(P_sat, "kPa"),
        "gamma": gamma,
    }


@which_way.number(
    "What is the slope $m$ of the equilibrium line?",
    sensible=(1, 3),
    hints=[
        "Is acetone in water an ideal solution?",
        "Write the partial pressure twice: once from the liquid, and once from the gas.",
    ],
)
def slope(gamma: float, P_sat: Value, pressure: Value) -> Value:
    return gamma * P_sat / pressure


@slope.mistake(
    "Raoult's law for a non-ideal solution",
    "That is the slope for an ideal solution. Which of your numbers says that this is not one?",
)
def _(P_sat: Value, pressure: Value) -> Value:
    return P_sat / pressure


mistakes.upside_down(slope, "1/m for m", "That is $x/y^*$. Which phase is on top in $m$?")


@slope.mistake(
    "H for m",
    "That is $p/x$ in kPa, which is Henry's constant. What turns a partial pressure into a mole "
    "fraction?",
)
def _(gamma: float, P_sat: Value) -> float:
    return gamma * P_sat.m_as("kPa")


@which_way.number(
    "What gas composition $y^*$ would be in equilibrium with this water?",
    sensible=(0.004, 0.03),
    hints=["Start from the liquid's composition, and go up to the line."],
)
def y_star(slope: float, x: float) -> float:
    return slope * x


@y_star.mistake("x/m for mx", "You have divided by $m$. That leads from a gas to a liquid.")
def _(slope: float, x: float) -> float:
    return x / slope


@which_way.choice(
    "What happens to the acetone?",
    {
        "absorbed": "That needs a gas richer than the one in equilibrium with the water. Did you "
        "compare $y$ with $x$, or with $y^*$?",
        "stripped": "That needs a gas leaner than the one in equilibrium with the water. Does your "
        "point lie above the line, or below it?",
        "nothing": "Transfer stops only at equilibrium. Is your point on the line?",
    },
    hints=["Mark the point $(x, y)$ on a sketch of the equilibrium line."],
)
def direction(y: float, y_star: float) -> str:
    return "absorbed" if y > y_star else "stripped"


forms = Problem(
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


@forms.numbers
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
    return gas_over_liquid * _C_WATER * Q(8.314, "J/mol/K") * temperature.to("K")


@forms.number(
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


@forms.number(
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


river = Problem(
    "solubility_cold_river",
    "Oxygen in a mountain river",
    """
    A river at [[temperature]] is saturated with air, at a total pressure of [[pressure]]. Take the
    air as 21 mol % oxygen, which is 32 g/mol. For oxygen in water, $H_\\mathrm{cp} = c_A/p$ is
    1.3 × 10⁻⁵ mol/(m³ Pa) at $T_0$ = 298.15 K, and $B$ = 1500 K.
    """,
)


@river.numbers
def _(draw: Draw) -> Givens:
    return {
        "temperature": draw.between(4, 14, 1, "degC"),
        "pressure": draw.between(76, 92, 1, "kPa"),
    }


def _exponent(B: float, temperature: Value) -> float:
    return B * (1 / temperature.m_as("K") - 1 / _T_0)


@river.number(
    "What is $H_\\mathrm{cp}$ in the river?",
    _H_CP,
    sensible=(1.5e-5, 2e-5),
    tolerance=_VAN_T_HOFF_TOLERANCE,
    hints=[
        "Should cold water hold more oxygen, or less?",
        "Use van 't Hoff's equation in kelvin, and keep every figure of $1/T$ and $1/T_0$.",
    ],
)
def H_cp(temperature: Value) -> Value:
    return Q(1.3e-5, _H_CP) * math.exp(_exponent(1500, temperature))


@H_cp.mistake(
    "wrong sign in van 't Hoff's equation",
    "You have made oxygen less soluble in the cold. That sign belongs to $H = p/x$. Which way up "
    "is $H_\\mathrm{cp}$?",
)
def _(temperature: Value) -> Value:
    return Q(1.3e-5, _H_CP) * math.exp(-_exponent(1500, temperature))


@H_cp.mistake("10 for e", "You have raised 10 to the power. What is the base of exp?")
def _(temperature: Value) -> Value:
    return Q(1.3e-5, _H_CP) * 10 ** _exponent(1500, temperature)


@river.number(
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


@river.expression(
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


measured = Problem(
    "solubility_measured_point",
    "A point from a measured table",
    """
    At 20 °C, a solution of [[grams]] g of ammonia in 100 g of water exerts [[mmHg]] mmHg of
    ammonia. You need this point for a column at [[pressure]]. Ammonia is 17.03 g/mol, water is
    18.02 g/mol, and 760 mmHg is 101.3 kPa.
    """,
)


@measured.numbers
def _(draw: Draw) -> Givens:
    grams, mmHg = draw.choice([(7.5, 50.0), (10.0, 69.6), (15.0, 114.0)])
    return {"grams": grams, "mmHg": mmHg, "pressure": draw.between(120, 220, 5, "kPa")}


def _moles_per_mole(grams: float) -> float:
    return grams / 17.03 / (100 / 18.02)


@measured.number(
    "What is the liquid's mole fraction, $x$?",
    sensible=(0.07, 0.14),
    hints=["Turn both masses into moles.", "A mole fraction is a share of all the moles."],
)
def liquid_fraction(grams: float) -> float:
    return _moles_per_mole(grams) / (1 + _moles_per_mole(grams))


mistakes.ratio_for_fraction(
    liquid_fraction,
    "That is $X$, the moles of ammonia for each mole of water. What goes underneath in a fraction?",
)


@liquid_fraction.mistake(
    "mass fraction for mole fraction",
    "That is ammonia's share of the mass. Do a gram of ammonia and a gram of water hold the same "
    "number of moles?",
)
def _(grams: float) -> float:
    return grams / (100 + grams)


@measured.number(
    "What is the mole fraction $y^*$ in the column's gas, in equilibrium with it?",
    sensible=(0.03, 0.13),
    hints=["The table fixes the partial pressure, whatever the total pressure is."],
)
def gas_fraction(mmHg: float, pressure: Value) -> Value:
    return mmHg / 760 * Q(101.3, "kPa") / pressure


@gas_fraction.mistake(
    "1 atm for the column's pressure",
    "That is the mole fraction at 760 mmHg. What is the total pressure in this column?",
)
def _(mmHg: float) -> float:
    return mmHg / 760


@gas_fraction.mistake(
    "mmHg over kPa", "You have divided mmHg by kPa. What must two pressures share to give a ratio?"
)
def _(mmHg: float, pressure: Value) -> float:
    return mmHg / pressure.m_as("kPa")


@measured.number(
    "Very dilute ammonia has $H$ = 77 kPa. How many times larger is the measured $y^*$ than the "
    "one that Henry's law predicts at this $x$?",
    sensible=(1.1, 1.5),
    hints=["Find $m$ at the column's pressure, and then $mx$."],
)
def over_henry(liquid_fraction: float, gas_fraction: float, pressure: Value) -> Value:
    return gas_fraction / (Q(77, "kPa") / pressure * liquid_fraction)


mistakes.upside_down(
    over_henry,
    "ratio upside down",
    "That is the prediction over the measurement. Does ammonia's curve bend above its line, or "
    "below?",
)


find_the_error = Problem(
    "solubility_find_the_error",
    "Find the error",
    """
    Pentane forms an ideal solution in a heavy oil. Its vapour pressure is [[P_sat]], and the total
    pressure is [[pressure]]. A classmate wants the gas's mole ratio in equilibrium with an oil that
    has $X$ = [[X]]. One step is wrong, and the later ones carry its result along.

    1. The equilibrium line has the slope $m$ = [[step_1]].
    2. The oil's mole fraction is $x$ = [[step_2]].
    3. The gas in equilibrium with it has $y^*$ = [[step_3]].
    4. As a mole ratio, that is $Y^*$ = [[step_4]].
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    P_sat, kPa = draw.between(60, 80, 2), draw.between(130, 180, 5)
    X, slip = draw.between(0.16, 0.26, 0.01), draw.choice([1, 2, 3, 4])
    # Every step is worked from unrounded numbers, and nudged so that no tie can round either way.
    m = kPa / P_sat if slip == 1 else P_sat / kPa
    x = X / (1 - X) if slip == 2 else X / (1 + X)
    y = m * (X if slip == 3 else x)
    Y = y / (1 + y) if slip == 4 else y / (1 - y)
    steps = (rounded(value * (1 + 1e-9), 4) for value in (m, x, y, Y))
    return {
        "P_sat": Q(P_sat, "kPa"),
        "pressure": Q(kPa, "kPa"),
        "X": X,
        **worked_steps(slip, *steps),
    }


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $Y^*$ be?",
    sensible=(0.04, 0.16),
    hints=["The line is straight only in fractions. Convert, use the line, and convert back."],
)
def Y_star(P_sat: Value, pressure: Value, X: float) -> Value:
    m = P_sat / pressure
    return m * X / (1 + (1 - m) * X)


@Y_star.mistake(
    "ratios for fractions",
    "That is $mX$. Raoult's law is written in mole fractions. Is this oil dilute enough for the "
    "difference not to matter?",
)
def _(P_sat: Value, pressure: Value, X: float) -> Value:
    return P_sat / pressure * X


@Y_star.mistake(
    "fractions for ratios",
    "That is the mole fraction, $y^*$. How much pentane is there for each mole of carrier?",
)
def _(P_sat: Value, pressure: Value, X: float) -> Value:
    return P_sat / pressure * X / (1 + X)


@find_the_error.expression(
    "Now go the other way. For any line $y^* = mx$, find the liquid's mole ratio $X^*$ in "
    "equilibrium with a gas of mole ratio $Y$.",
    {"Y": (0.1, 0.3), "m": (0.4, 0.8)},
    hints=[
        "Go from $Y$ to $y$, then to $x^*$, then to $X^*$.",
        "Or solve the chapter's formula for $X$.",
    ],
)
def X_star(Y: float, m: float) -> float:
    return across(Y, m)


@X_star.mistake(
    "ratios for fractions",
    "That makes the line straight in ratios. In which measure is it straight?",
)
def _(Y: float, m: float) -> float:
    return Y / m


@X_star.mistake(
    "fractions for ratios", "That is the mole fraction, $x^*$. Which conversion is still to do?"
)
def _(Y: float, m: float) -> float:
    return Y / (1 + Y) / m


@X_star.mistake(
    "m for 1/m",
    "You have swapped $X$ and $Y$ in the chapter's formula, but kept $m$. What is the slope of $x$ "
    "against $y$?",
)
def _(Y: float, m: float) -> float:
    return m * Y / (1 + (1 - m) * Y)


design = Problem(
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
_H_CO2 = _C_WATER / Q(3.3e-4, _H_CP)


@design.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(16, 24, 1, "kmol/h"),
        "y_in": draw.between(0.38, 0.45, 0.01),
        "temperature": draw.choice([Q(celsius, "degC") for celsius in (8, 10, 12, 15)]),
        "pressure": draw.between(1000, 1300, 50, "kPa"),
        "drum_pressure": draw.between(105, 120, 5, "kPa"),
        "recovery": draw.between(0.70, 0.80, 0.01),
    }


@design.number(
    "What is $m$ in the absorber?",
    sensible=(70, 140),
    tolerance=_VAN_T_HOFF_TOLERANCE,
    hints=[
        "Move $H_\\mathrm{cp}$ to the absorber's temperature, keeping every figure of $1/T$.",
        "Turn it into $H = p/x$ with $c$, and then into $m$.",
    ],
)
def absorber_slope(temperature: Value, pressure: Value) -> Value:
    return _H_CO2 / pressure * math.exp(-_exponent(2400, temperature))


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
    return _H_CO2 / pressure * math.exp(_exponent(2400, temperature))


@design.number(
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


@design.number(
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


@design.number(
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


PROBLEMS = [which_way, forms, river, measured, find_the_error, design]

toluene = Problem("solubility_check_toluene", "Toluene in oil and in water")


@toluene.number(
    "At 25 °C and 1 atm, toluene has $m = 0.038$ in an oil with which it is ideal, and $m = 360$ "
    "in water. What is its $\\gamma$ in water?",
    sensible=(1000, 20_000),
    hints=["What do the two slopes have in common?", "What is $\\gamma$ in the oil?"],
)
def activity() -> float:
    return 360 / 0.038


@activity.mistake(
    "ratio upside down",
    "A $\\gamma$ below 1 would mean that water holds toluene better than the oil does. Does it?",
)
def _() -> float:
    return 0.038 / 360


shortcut = Problem("solubility_check_shortcut", "A dilute liquid")


@shortcut.number(
    "A solute has $m = 40$, and the liquid has only $X = 0.004$. What is $Y^*$?",
    sensible=(0.1, 0.3),
    hints=["The liquid is dilute. Is the gas?"],
)
def gas_ratio() -> float:
    return 40 * 0.004 / (1 + (1 - 40) * 0.004)


@gas_ratio.mistake(
    "ratios for fractions",
    "That is the shortcut $Y = mX$, which needs both phases to be dilute. Is this gas dilute?",
)
def _() -> float:
    return 40 * 0.004


CHECKS = [toluene, shortcut]
