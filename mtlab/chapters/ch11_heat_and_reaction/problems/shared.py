"""What several of this chapter's problems use."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

CONCENTRATION = "kmol/m^3"
WATER = Q(18.015, "kg/kmol")
R = 8.314
Q_S, C_P = 35_000, 75.3
#: Ammonia in water at 1 atm: a temperature in K, and the slope m there.
_AMMONIA = [(288, 0.61), (293, 0.78), (298, 0.99)]
AMMONIA_STATEMENT = """
    Clean water at [[T_in]] is to absorb [[recovery:%]] of the ammonia from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. At that temperature take $y^* = m x$, with $m$ = [[m]]. All the
    heat of solution, $q_s$ = 35 kJ/mol, stays in the liquid, whose heat capacity is
    $c_p$ = 75.3 J/(mol K) per mole of solution. No water evaporates. $R$ = 8.314 J/(mol K).
    """
WRONG_SIGN = "Your $y^*$ falls as the liquid warms. Is a gas more soluble in hot water, or less?"
SLOPE_FOR_Y = "That is the slope $y^*/x$ in the warm liquid. What is $y^*$ itself?"
TOO_COLD = "Cold water could hold that much. How warm would it be, with so much ammonia in it?"
DILUTE_AND_COLD = (
    "That is the formula for a dilute gas and a straight line. Does the line stay straight as the "
    "water warms?"
)


def ammonia_duty(draw: Draw) -> Givens:
    T_in, m = draw.choice(_AMMONIA)
    return {
        "T_in": Q(T_in, "K"),
        "recovery": draw.between(0.92, 0.98, 0.01),
        "gas": draw.between(80, 100, 5, "kmol/h"),
        "y_in": draw.between(0.09, 0.12, 0.005),
        "m": m,
    }


def van_t_hoff(T_in: float, rise: float, q_s: float = Q_S) -> float:
    return math.exp(q_s / R * (1 / T_in - 1 / (T_in + rise)))


def adiabatic_y(x: float, m: float, T_in: Value) -> float:
    """y* over water that has kept all the heat from its ammonia."""
    return m * x * van_t_hoff(T_in.magnitude, Q_S * x / C_P)


def overall_coefficient(k_ya: Value, k_xa: Value, m_0: float, beta: float) -> Value:
    return 1 / (1 / k_ya + m_0 / (beta * k_xa))


def add_ammonia_absorbed(problem: Problem) -> None:
    """The first step of every solute balance on the ammonia duty."""

    @problem.step("the ammonia that dissolves", "kmol/h")
    def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
        return gas * y_in * recovery

    mistakes.total_for_solute_free(absorbed)

    @absorbed.mistake(
        "solute-free flow times a fraction",
        "You have multiplied the flow of air alone by a mole fraction. Of which flow is $y$ a "
        "fraction?",
    )
    def _(absorbed: Value, y_in: float) -> Value:
        return absorbed * (1 - y_in)

    @absorbed.mistake(
        "left for absorbed", "That is the ammonia that escapes. How much does the water take up?"
    )
    def _(gas: Value, y_in: float, recovery: float) -> Value:
        return gas * y_in * (1 - recovery)


def add_warming_mistakes(rise: Part) -> None:
    """For the rise in temperature, q_s x / c_p."""
    mistakes.times(rise, 0.001, "kJ for J", "Your $q_s$ is in kJ, and your $c_p$ is in J.")
    mistakes.times(
        rise,
        C_P / 4.18,
        "heat capacity per gram",
        "You have used water's heat capacity per gram. The heat of solution is per what?",
    )
    for scale in ("K", "degC"):
        mistakes.spoil(
            rise,
            "temperature for rise",
            "That is the temperature at which the liquid leaves. By how much has it risen?",
            lambda up, T_in, scale=scale: up + Q(T_in.m_as(scale), "delta_degC"),
            "T_in",
        )

    @rise.mistake(
        "y for x", "You have used the gas's mole fraction. Whose ammonia has given out its heat?"
    )
    def _(y_in: float) -> Value:
        return Q(Q_S * y_in / C_P, "delta_degC")

    @rise.mistake(
        "isotherm for adiabatic line",
        "You have used the $x$ of cold water in equilibrium with the entering gas. Does this "
        "liquid get so rich?",
    )
    def _(y_in: float, m: float) -> Value:
        return Q(Q_S * y_in / m / C_P, "delta_degC")
