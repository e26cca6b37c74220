"""The parts of a whole design that size its absorber."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    PER_VOLUME,
    colburn_units,
    flood_capacity,
    kremser_stages,
)
from mtlab.homework import Problem
from mtlab.units import Value

from . import flooding
from .flooding import COLD
from .shared import CLEAN_WATER, WATER, recovery_mistakes

questions = Problem("loop_absorber_parts", "Size the absorber")


@questions.step("the acetone that is absorbed", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


recovery_mistakes(absorbed)


@questions.step("the least water", "kmol/h", tolerance=0.015)
def least_water(absorbed: Value, y_in: float, m_cold: float, x_lean: float) -> Value:
    return absorbed / (y_in / m_cold - x_lean)


@least_water.mistake("lean solvent taken as clean", CLEAN_WATER)
def _(absorbed: Value, y_in: float, m_cold: float) -> Value:
    return absorbed / (y_in / m_cold)


@least_water.mistake(
    "m for 1/m", "You have multiplied $y$ by $m$. In $y^* = mx$, which of the two do you know?"
)
def _(absorbed: Value, y_in: float, m_cold: float, x_lean: float) -> Value:
    return absorbed / (y_in * m_cold - x_lean)


@least_water.mistake(
    "the stripper's m in the absorber", "That is the hot slope. Which column is this?"
)
def _(absorbed: Value, y_in: float, m_hot: int, x_lean: float) -> Value:
    return absorbed / (y_in / m_hot - x_lean)


@least_water.mistake(
    "wrong end of the column",
    "Your water leaves in equilibrium with the leaving air. In a counter-current tower, which air "
    "does it meet last?",
)
def _(absorbed: Value, y_in: float, recovery: float, m_cold: float, x_lean: float) -> Value:
    return absorbed / ((1 - recovery) * y_in / m_cold - x_lean)


@questions.number(
    "What is the water flow?",
    "kmol/h",
    molar_mass=WATER,
    sensible=(480, 1400),
    tolerance=0.015,
    hints=["At the minimum, the water would leave in equilibrium with the entering air."],
)
def water(least_water: Value, water_multiple: float) -> Value:
    return water_multiple * least_water


mistakes.minimum_for_actual(
    water, "That is the minimum. How tall would the absorber be?", multiple="water_multiple"
)


@water.mistake(
    "multiple taken as A",
    "That makes $A$ equal to the multiple. Is the least water $mG$, when only a share is absorbed?",
)
def _(gas: Value, m_cold: float, water_multiple: float) -> Value:
    return water_multiple * m_cold * gas


@questions.step("the air's mass flow", "kg/s")
def air_mass(gas: Value) -> Value:
    return gas * Q(COLD.M_gas, "kg/kmol")


@questions.step("the flow parameter")
def cold_parameter(water: Value, air_mass: Value) -> Value:
    return water * Q(18, "kg/kmol") / air_mass * math.sqrt(COLD.rho_G / COLD.rho_L)


@questions.step("the capacity factor $C$ at flood", "m/s")
def cold_capacity(cold_parameter: float) -> Value:
    return Q(flood_capacity(cold_parameter, 40, COLD.viscosity), "m/s")


@questions.step("the air's velocity at flood", "m/s")
def cold_flooding(cold_capacity: Value) -> Value:
    return cold_capacity * math.sqrt((COLD.rho_L - COLD.rho_G) / COLD.rho_G)


mistakes.times(
    cold_parameter,
    29 / 18,
    "molar flows in the flow parameter",
    "Your flow parameter has $L/G$ in moles. Which kind of flow is it defined on?",
)


@questions.number(
    "What is the absorber's diameter?",
    "m",
    sensible=(0.7, 1.4),
    hints=[
        "Go from the mass flows to the flow parameter, to $C$, and to the flooding velocity.",
        "The flood line takes $F_p$ in 1/ft and the viscosity in Pa s, and gives $C$ in m/s.",
    ],
)
def absorber_diameter(air_mass: Value, cold_flooding: Value, flood: float) -> Value:
    area = air_mass / (Q(COLD.rho_G, "kg/m^3") * flood * cold_flooding)
    return (4 * area / math.pi) ** 0.5


flooding.add_mistakes(cold_parameter, cold_capacity, absorber_diameter, COLD)


@questions.step("the overall coefficient $K_ya$", PER_VOLUME)
def K_ya(k_ya: Value, k_xa: Value, m_cold: float) -> Value:
    return 1 / (1 / k_ya + m_cold / k_xa)


@K_ya.mistake(
    "film coefficient used as overall",
    "That is right only if the liquid film has no resistance. How large is $m/k_xa$ beside "
    "$1/k_ya$?",
)
def _(k_ya: Value) -> Value:
    return k_ya


@K_ya.mistake(
    "m left out",
    "You have added $1/k_ya$ and $1/k_xa$, but one goes with a difference in $y$ and the other "
    "with a difference in $x$. What turns one into the other?",
)
def _(k_ya: Value, k_xa: Value) -> Value:
    return 1 / (1 / k_ya + 1 / k_xa)


@K_ya.mistake("K_x for K_y", "That is $K_xa$. Which overall coefficient goes with $H_{OG}$?")
def _(K_ya: Value, m_cold: float) -> Value:
    return K_ya * m_cold


@questions.step("the height of a transfer unit, $H_{OG}$", "m", tolerance=0.015)
def H_OG(gas: Value, K_ya: Value, absorber_diameter: Value) -> Value:
    return gas / (K_ya * math.pi * absorber_diameter**2 / 4)


mistakes.diameter_for_radius(H_OG)
mistakes.lost_3600(H_OG)


@H_OG.mistake("liquid for gas flow", "You have used the water's flow. Whose side is $H_{OG}$ on?")
def _(H_OG: Value, gas: Value, water: Value) -> Value:
    return H_OG * water / gas


@questions.step("the absorption factor $A$")
def A(water: Value, m_cold: float, gas: Value) -> Value:
    return water / (m_cold * gas)


@A.mistake("m left out", "That is $L/G$. With which slope does the factor compare it?")
def _(water: Value, gas: Value) -> Value:
    return water / gas


@A.mistake(
    "multiple taken as A",
    "You have used the multiple of the least water as $A$. How is the factor defined?",
    slight=True,
)
def _(water_multiple: float) -> float:
    return water_multiple


@questions.step("the absorber's share $f_A$ of its best")
def f_A(y_in: float, recovery: float, m_cold: float, x_lean: float) -> float:
    return recovery * y_in / (y_in - m_cold * x_lean)


@f_A.mistake(
    "recovery for share",
    "You have used the recovery, which is the share only for clean water. How lean could this "
    "water make the air, at best?",
    slight=True,  # it shortens the bed a good deal, but hardly moves a starved loop's lean water
)
def _(recovery: float) -> float:
    return recovery


@questions.step("the number of transfer units, $N_{OG}$", tolerance=0.02)
def N_OG(A: float, f_A: float) -> float:
    return colburn_units(A, f_A)


mistakes.log_10_for_ln(
    N_OG, "Your number of transfer units is too small. Which logarithm did you take?"
)


@N_OG.mistake(
    "stages for transfer units",
    "You have counted Kremser's stages. What does the height of a transfer unit multiply?",
)
def _(A: float, f_A: float) -> float:
    return kremser_stages(A, f_A)


@N_OG.mistake(
    "N_OL for N_OG",
    "You have counted transfer units on the liquid's side. On which side is your height of a unit?",
)
def _(N_OG: float, A: float) -> float:
    return N_OG / A


@N_OG.mistake(
    "no back-pressure",
    "That is $\\ln(y_\\mathrm{in}/y_\\mathrm{out})$, which is for $y^* = 0$. Does the acetone in "
    "the water not push back?",
)
def _(recovery: float) -> float:
    return -math.log(1 - recovery)


@N_OG.mistake(
    "arithmetic mean for log mean",
    "You have used the plain mean of the driving forces at the two ends. Which mean goes with "
    "straight lines?",
)
def _(A: float, f_A: float) -> float:
    return 2 * f_A / (2 - f_A - f_A / A)


@questions.number(
    "What height of packing does the absorber need?",
    "m",
    sensible=(2, 9),
    tolerance=0.025,
    hints=[
        "Find $H_{OG}$ from the two films and your cross-section, and $N_{OG}$ by Colburn.",
        "Colburn's $f$ is a share of the most that this lean water could absorb.",
    ],
)
def absorber_height(H_OG: Value, N_OG: float) -> Value:
    return H_OG * N_OG
