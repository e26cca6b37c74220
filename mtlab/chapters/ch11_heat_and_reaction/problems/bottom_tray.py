"""The bottom tray of an oil absorber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "heat_bottom_tray",
    "The bottom tray of an oil absorber",
    """
    An adiabatic tray column absorbs [[recovery:%]] of the pentane from [[gas]] of methane and
    pentane, which enters at [[T_gas_in]] with $y_\\mathrm{in}$ = [[y_in]]. It is fed [[oil]] of
    clean, involatile oil at [[T_oil]], and the gas leaves 1 K warmer than that.

    The heat capacities, in J/(mol K), are 35.6 for methane, 120 for pentane vapour, 377 for the oil
    and 178 for dissolved pentane. Pentane's heat of solution is 27.8 kJ/mol at 0 °C. Take the
    enthalpies of methane and both liquids as zero there.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.97, 0.01),
        "gas": draw.between(90, 110, 5, "kmol/h"),
        "T_gas_in": draw.between(24, 30, 1, "degC"),
        "y_in": draw.between(0.20, 0.28, 0.01),
        "oil": draw.between(180, 220, 10, "kmol/h"),
        "T_oil": draw.between(28, 34, 1, "degC"),
    }


@problem.step("the entering gas's mole ratio $Y$")
def Y_in(y_in: float) -> float:
    return y_in / (1 - y_in)


@Y_in.mistake(
    "fractions for ratios", "You have $y$ moles of pentane. How many come with a mole of methane?"
)
def _(y_in: float) -> float:
    return y_in


@problem.step("the sensible heat of a mole of methane and its pentane", "kJ/mol")
def sensible_heat(Y_in: float, T_gas_in: Value) -> Value:
    return Q((35.6 + 120 * Y_in) * T_gas_in.magnitude, "J/mol")


@sensible_heat.mistake("K for °C", "You have counted it from 0 K. Where is the zero here?")
def _(Y_in: float, T_gas_in: Value) -> Value:
    return Q((35.6 + 120 * Y_in) * T_gas_in.m_as("K"), "J/mol")


@sensible_heat.mistake(
    "the liquid's heat capacity for the vapour's",
    "You have used the heat capacity of dissolved pentane. It evaporates at 0 °C, so in what state "
    "is it warmed?",
)
def _(Y_in: float, T_gas_in: Value) -> Value:
    return Q((35.6 + 178 * Y_in) * T_gas_in.magnitude, "J/mol")


@sensible_heat.mistake(
    "the vapour is not warmed", "You have warmed the methane alone. What comes with it?"
)
def _(T_gas_in: Value) -> Value:
    return Q(35.6 * T_gas_in.magnitude, "J/mol")


@sensible_heat.mistake(
    "a mole of each gas",
    "You have warmed a whole mole of pentane. How much comes with a mole of methane?",
)
def _(T_gas_in: Value) -> Value:
    return Q((35.6 + 120) * T_gas_in.magnitude, "J/mol")


@problem.step("the latent heat of that pentane", "kJ/mol")
def latent_heat(Y_in: float) -> Value:
    return Q(27.8 * Y_in, "kJ/mol")


mistakes.times(
    latent_heat, 0.001, "kJ for J", "Your latent heat is in kJ, and your sensible heat is in J."
)
mistakes.times(
    latent_heat,
    -1,
    "latent heat subtracted",
    "You have taken the latent heat away. Has a vapour more enthalpy than its liquid, or less?",
)


@latent_heat.mistake(
    "latent heat of a whole mole",
    "That is for a whole mole of pentane. How much comes with a mole of methane?",
)
def _() -> Value:
    return Q(27.8, "kJ/mol")


@problem.number(
    "What is the entering gas's enthalpy, per mole of methane?",
    "kJ/mol",
    sensible=(8, 14),
    hints=["A mole of methane brings $Y$ moles of vapour, each with sensible and latent heat."],
)
def h_in(sensible_heat: Value, latent_heat: Value) -> Value:
    return sensible_heat + latent_heat


@h_in.mistake(
    "left out the latent heat",
    "The zero is for liquid pentane. What did it take to make the vapour?",
)
def _(sensible_heat: Value) -> Value:
    return sensible_heat


@h_in.mistake(
    "per mole of mixture", "That is per mole of the whole gas. How much of that mole is methane?"
)
def _(h_in: Value, y_in: float) -> Value:
    return h_in * (1 - y_in)


@problem.step("the moles of methane to each mole of oil")
def flow_ratio(gas: Value, y_in: float, oil: Value) -> Value:
    return gas * (1 - y_in) / oil


_TOTAL_GAS = "You have used the total gas flow. Your $h_G$ is per mole of what?"


@flow_ratio.mistake("total for solute-free flow", _TOTAL_GAS)
def _(gas: Value, oil: Value) -> Value:
    return gas / oil


mistakes.upside_down(
    flow_ratio, "L/G for G/L", "Your ratio is upside down. Should more oil make it leave hotter?"
)


@problem.step("the leaving gas's enthalpy, per mole of methane", "kJ/mol")
def h_out(Y_in: float, recovery: float, T_oil: Value) -> Value:
    Y_out = (1 - recovery) * Y_in
    return Q((35.6 + 120 * Y_out) * (T_oil.magnitude + 1) + 27_800 * Y_out, "J/mol")


mistakes.times(
    h_out,
    0,
    "leaving gas left out",
    "All of the gas's enthalpy has gone to your oil. Does none leave at the top?",
)


@problem.step("the leaving liquid's enthalpy, per mole of oil", "kJ/mol")
def h_L(T_oil: Value, flow_ratio: float, h_in: Value, h_out: Value) -> Value:
    return Q(377 * T_oil.magnitude, "J/mol") + flow_ratio * (h_in - h_out)


@h_L.mistake(
    "entering oil left out",
    "You have only what the gas gives up. What enthalpy did the oil bring in?",
)
def _(flow_ratio: float, h_in: Value, h_out: Value) -> Value:
    return flow_ratio * (h_in - h_out)


@h_L.mistake("total for solute-free flow", _TOTAL_GAS)
def _(T_oil: Value, gas: Value, oil: Value, h_in: Value, h_out: Value) -> Value:
    return Q(377 * T_oil.magnitude, "J/mol") + gas / oil * (h_in - h_out)


@h_L.mistake(
    "flows left out",
    "You have added an enthalpy per mole of methane to one per mole of oil. Are the flows equal?",
)
def _(T_oil: Value, h_in: Value, h_out: Value) -> Value:
    return Q(377 * T_oil.magnitude, "J/mol") + h_in - h_out


@problem.step("the leaving liquid's mole ratio $X$")
def X_out(flow_ratio: float, Y_in: float, recovery: float) -> float:
    return flow_ratio * recovery * Y_in


@problem.number(
    "At what temperature does the oil leave the bottom tray?",
    "degC",
    sensible=(31, 46),
    possible=lambda T_oil, T_gas_in: (min(T_oil, T_gas_in), math.inf),
    hints=[
        "Balance the enthalpy over the whole column, per mole of oil.",
        "A mole of the leaving oil holds $X$ moles of pentane, which must be warmed too.",
    ],
)
def T_out(h_L: Value, X_out: float) -> Value:
    return Q(h_L.m_as("J/mol") / (377 + 178 * X_out), "degC")


@T_out.mistake(
    "left out the dissolved solute",
    "You have divided by the heat capacity of clean oil. What else leaves in the liquid?",
)
def _(h_L: Value) -> Value:
    return Q(h_L.m_as("J/mol") / 377, "degC")


@T_out.mistake(
    "heat capacity per mole of mixture",
    "Your heat capacity is per mole of the whole liquid. Your $h_L$ is per mole of what?",
)
def _(h_L: Value, X_out: float) -> Value:
    return Q(h_L.m_as("J/mol") * (1 + X_out) / (377 + 178 * X_out), "degC")


@T_out.mistake(
    "a mole of each liquid",
    "You have added the two liquids' heat capacities. How much pentane is in a mole of oil?",
)
def _(h_L: Value) -> Value:
    return Q(h_L.m_as("J/mol") / (377 + 178), "degC")


@T_out.mistake("rise for temperature", "That is how much the oil warms. Where did it start?")
def _(T_out: Value, T_oil: Value) -> Value:
    return Q(T_out.magnitude - T_oil.magnitude, "degC")


_NO_GAS_HEAT = (
    "That puts the heat of solution into the oil, and counts nothing else. What else is warmed or "
    "cooled in the column?"
)


@T_out.mistake("heat of solution alone", _NO_GAS_HEAT, slight=True)
def _(T_oil: Value, X_out: float) -> Value:
    return Q(T_oil.magnitude + 27_800 * X_out / 377, "degC")


@T_out.mistake("heat of solution alone", _NO_GAS_HEAT, slight=True)
def _(T_oil: Value, X_out: float) -> Value:
    return Q(T_oil.magnitude + 27_800 * X_out / (1 + X_out) / 377, "degC")
