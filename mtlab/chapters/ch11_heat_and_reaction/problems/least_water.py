"""The least water, with heat."""

from mtlab.chapters.common import mistakes
from mtlab.homework import Problem
from mtlab.units import Value

from .shared import AMMONIA_STATEMENT, C_P, Q_S, WRONG_SIGN, ammonia_duty, van_t_hoff

problem = Problem("heat_least_water", "The least water, with heat", AMMONIA_STATEMENT)

problem.numbers(ammonia_duty)


@problem.function(
    "Write the adiabatic line, $y^*$, as a function for any such solute. Its arguments are plain "
    "numbers in K, J and mol.",
    {
        "x": (0.02, 0.05),
        "m": (0.5, 1.2),
        "T_in": (283.0, 303.0),
        "q_s": (25_000.0, 40_000.0),
        "c_p": (70.0, 90.0),
    },
    hints=["First find the temperature that goes with $x$.", "Then correct $m x$ by van 't Hoff."],
)
def line(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * x * van_t_hoff(T_in, q_s * x / c_p, q_s)


@line.mistake("wrong sign in van 't Hoff", WRONG_SIGN)
def _(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * x / van_t_hoff(T_in, q_s * x / c_p, q_s)


@line.mistake("m for y*", "That is the slope $y^*/x$ in the warm liquid. What is $y^*$ itself?")
def _(x: float, m: float, T_in: float, q_s: float, c_p: float) -> float:
    return m * van_t_hoff(T_in, q_s * x / c_p, q_s)


@problem.number(
    "At the minimum water flow, what is the mole fraction of the leaving liquid?",
    sensible=(0.03, 0.06),
    hints=[
        "The line bends upwards. At which end does the operating line touch it?",
        "Find the $x$ at which your function gives $y_\\mathrm{in}$, by trial or with `brentq`.",
    ],
)
def x_pinch(m: float, T_in: Value, y_in: float) -> float:
    from scipy.optimize import brentq

    kelvin = T_in.magnitude
    return brentq(lambda x: m * x * van_t_hoff(kelvin, Q_S * x / C_P) - y_in, 0, 0.3)


@x_pinch.mistake(
    "isotherm for adiabatic line",
    "Cold water could hold that much. How warm would it be, with so much ammonia in it?",
)
def _(m: float, y_in: float) -> float:
    return y_in / m


@problem.number(
    "What is the minimum water flow?",
    "kmol/h",
    sensible=(100, 300),
    hints=["Each mole of water can carry away only so much ammonia. How much must be carried?"],
)
def minimum(gas: Value, y_in: float, recovery: float, x_pinch: float) -> Value:
    return gas * y_in * recovery * (1 - x_pinch) / x_pinch


@minimum.mistake(
    "fractions for ratios",
    "That is the flow of solution that leaves. Is $x$ the ammonia per mole of water?",
)
def _(minimum: Value, x_pinch: float) -> Value:
    return minimum / (1 - x_pinch)


mistakes.total_for_solute_free(minimum)
