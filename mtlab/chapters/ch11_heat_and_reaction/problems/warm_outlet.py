"""How warm does the water get?"""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    AMMONIA_STATEMENT,
    C_P,
    Q_S,
    SLOPE_FOR_Y,
    WRONG_SIGN,
    R,
    add_ammonia_absorbed,
    add_warming_mistakes,
    ammonia_duty,
    van_t_hoff,
)

problem = Problem("heat_warm_outlet", "How warm does the water get?", AMMONIA_STATEMENT)


@problem.numbers
def _(draw: Draw) -> Givens:
    return ammonia_duty(draw) | {"water": draw.between(300, 360, 10, "kmol/h")}


add_ammonia_absorbed(problem)


@problem.step("the flow of solution that leaves", "kmol/h")
def solution(water: Value, absorbed: Value) -> Value:
    return water + absorbed


@solution.mistake(
    "gas counted in the liquid",
    "You have added the whole of the gas to the water. Which part of it dissolves?",
)
def _(water: Value, gas: Value) -> Value:
    return water + gas


@problem.number(
    "The water flow is [[water]]. What is the mole fraction of ammonia in the leaving liquid?",
    sensible=(0.015, 0.04),
    possible=lambda y_in, m: (0, y_in / m),
    hints=["How many kmol/h of ammonia dissolve, and how many kmol/h of solution leave?"],
)
def x_out(absorbed: Value, solution: Value) -> Value:
    return absorbed / solution


mistakes.ratio_for_fraction(
    x_out, "That is ammonia per mole of water. What else is in the leaving liquid?"
)


@x_out.mistake(
    "all the solute absorbed", "That has all of the ammonia dissolving. What share of it does?"
)
def _(gas: Value, y_in: float, water: Value) -> Value:
    return gas * y_in / (water + gas * y_in)


@x_out.mistake(
    "all the solute absorbed, as a ratio",
    "That is all the ammonia in the gas, per mole of water. What share dissolves, and what is a "
    "mole fraction a share of?",
)
def _(gas: Value, y_in: float, water: Value) -> Value:
    return gas * y_in / water


@x_out.mistake(
    "equilibrium for balance",
    "That is cold water in equilibrium with the entering gas. With the water flow given, what "
    "fixes the liquid's composition?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m


@problem.number(
    "By how much does the liquid's temperature rise?",
    "delta_degC",
    sensible=(7, 19),
    hints=["Take one mole of the leaving solution. How much heat has it been given?"],
)
def rise(x_out: float) -> Value:
    return Q(Q_S * x_out / C_P, "delta_degC")


add_warming_mistakes(rise)


@rise.mistake(
    "ratios for fractions",
    "You have given the heat to the water alone. The heat capacity is per mole of what?",
)
def _(rise: Value, x_out: float) -> Value:
    return rise / (1 - x_out)


@rise.mistake(
    "heat given to the gas's flow",
    "You have shared the heat among the moles of gas. Which stream keeps it?",
)
def _(y_in: float, recovery: float) -> Value:
    return Q(Q_S * y_in * recovery / C_P, "delta_degC")


@problem.step("$y^*$ if the liquid were still cold")
def y_cold(m: float, x_out: float) -> float:
    return m * x_out


@y_cold.mistake(
    "y for x", "You have multiplied $m$ by the gas's mole fraction. What does $y^* = mx$ take?"
)
def _(m: float, y_in: float) -> float:
    return m * y_in


@problem.step("the exponent in van 't Hoff's equation", tolerance=0.015)
def exponent(T_in: Value, rise: Value) -> float:
    cold, warming = T_in.magnitude, rise.magnitude
    return Q_S / R * warming / (cold * (cold + warming))


mistakes.times(exponent, -1, "wrong sign in van 't Hoff", WRONG_SIGN)
mistakes.times(exponent, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $R$ is in J.")
mistakes.times(
    exponent, R / C_P, "c_p for R", "You have divided $q_s$ by $c_p$. Which constant belongs here?"
)
mistakes.times(exponent, R, "R left out", "You have $q_s$ over a temperature. Has that no unit?")


@exponent.mistake("°C for K", "Your temperatures are in °C. Which scale does van 't Hoff need?")
def _(T_in: Value, rise: Value) -> float:
    cold = T_in.m_as("degC")
    return Q_S / R * (1 / cold - 1 / (cold + rise.magnitude))


@exponent.mistake(
    "mean temperature for outlet",
    "You have used the tower's mean temperature. How warm is the liquid where it leaves?",
)
def _(T_in: Value, rise: Value) -> float:
    return math.log(van_t_hoff(T_in.magnitude, rise.magnitude / 2))


@exponent.mistake(
    "inlet temperature squared",
    "You have $T_\\mathrm{in}^2$ underneath, which holds for a small rise. Which two temperatures "
    "belong there?",
    slight=True,
)
def _(T_in: Value, rise: Value) -> float:
    return Q_S / R * rise.magnitude / T_in.magnitude**2


@problem.number(
    "What is $y^*$ over the leaving liquid? By calculator, write $1/T_\\mathrm{in} - 1/T$ as "
    "$(T - T_\\mathrm{in})/(T_\\mathrm{in} T)$, which does not suffer from rounding.",
    sensible=(0.015, 0.085),
    tolerance=0.015,
    hints=["Find $y^*$ as if the liquid were still cold, then correct it by van 't Hoff."],
)
def back_pressure(y_cold: float, exponent: float) -> float:
    return y_cold * math.exp(exponent)


@back_pressure.mistake(
    "isotherm for adiabatic line",
    "That is $y^*$ at the inlet temperature. Is the liquid still there?",
)
def _(y_cold: float) -> float:
    return y_cold


@back_pressure.mistake("m for y*", SLOPE_FOR_Y)
def _(m: float, exponent: float) -> float:
    return m * math.exp(exponent)


@back_pressure.mistake(
    "exponential taken as straight",
    "You have put $1 + u$ for $e^u$. Is your exponent small enough for that?",
)
def _(y_cold: float, exponent: float) -> float:
    return y_cold * (1 + exponent)


@back_pressure.mistake(
    "exponent for factor",
    "You have multiplied by the exponent itself, which is the logarithm of the factor. What undoes "
    "a logarithm?",
)
def _(y_cold: float, exponent: float) -> float:
    return y_cold * exponent


@back_pressure.mistake(
    "m in proportion to T",
    "You have scaled $m$ with the temperature, like a gas's pressure. Which equation says how a "
    "solubility changes?",
)
def _(y_cold: float, T_in: Value, rise: Value) -> float:
    return y_cold * (1 + rise.magnitude / T_in.magnitude)
