"""How warm does the water get?"""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import AMMONIA_STATEMENT, C_P, Q_S, WRONG_SIGN, ammonia_duty, van_t_hoff

problem = Problem("heat_warm_outlet", "How warm does the water get?", AMMONIA_STATEMENT)


@problem.numbers
def _(draw: Draw) -> Givens:
    return ammonia_duty(draw) | {"water": draw.between(300, 360, 10, "kmol/h")}


@problem.number(
    "The water flow is [[water]]. What is the mole fraction of ammonia in the leaving liquid?",
    sensible=(0.015, 0.04),
    hints=["How many kmol/h of ammonia dissolve, and how many kmol/h of solution leave?"],
)
def x_out(gas: Value, y_in: float, recovery: float, water: Value) -> Value:
    return gas * y_in * recovery / (water + gas * y_in * recovery)


mistakes.ratio_for_fraction(
    x_out, "That is ammonia per mole of water. What else is in the leaving liquid?"
)


@problem.number(
    "By how much does the liquid's temperature rise?",
    "delta_degC",
    sensible=(7, 19),
    hints=["Take one mole of the leaving solution. How much heat has it been given?"],
)
def rise(x_out: float) -> Value:
    return Q(Q_S * x_out / C_P, "delta_degC")


mistakes.times(rise, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $c_p$ is in J.")


@rise.mistake(
    "y for x", "You have used the gas's mole fraction. Whose ammonia has given out its heat?"
)
def _(y_in: float) -> Value:
    return Q(Q_S * y_in / C_P, "delta_degC")


@problem.number(
    "What is $y^*$ over the leaving liquid? By calculator, write $1/T_\\mathrm{in} - 1/T$ as "
    "$(T - T_\\mathrm{in})/(T_\\mathrm{in} T)$, which does not suffer from rounding.",
    sensible=(0.015, 0.085),
    tolerance=0.015,
    hints=["Find $y^*$ as if the liquid were still cold, then correct it by van 't Hoff."],
)
def back_pressure(m: float, x_out: float, T_in: Value, rise: Value) -> float:
    return m * x_out * van_t_hoff(T_in.magnitude, rise.magnitude)


@back_pressure.mistake(
    "isotherm for adiabatic line",
    "That is $y^*$ at the inlet temperature. Is the liquid still there?",
)
def _(m: float, x_out: float) -> float:
    return m * x_out


@back_pressure.mistake("wrong sign in van 't Hoff", WRONG_SIGN)
def _(m: float, x_out: float, T_in: Value, rise: Value) -> float:
    return m * x_out / van_t_hoff(T_in.magnitude, rise.magnitude)
