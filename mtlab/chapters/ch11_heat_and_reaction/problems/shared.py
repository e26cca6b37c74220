"""What several of this chapter's problems use."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens
from mtlab.units import Value

CONCENTRATION = "kmol/m^3"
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


def ammonia_duty(draw: Draw) -> Givens:
    T_in, m = draw.choice(_AMMONIA)
    return {
        "T_in": Q(T_in, "K"),
        "recovery": draw.between(0.92, 0.98, 0.01),
        "gas": draw.between(80, 100, 5, "kmol/h"),
        "y_in": draw.between(0.09, 0.12, 0.005),
        "m": m,
    }


def hatta_number(k_1: Value, D_A: Value, k_L: Value) -> float:
    return float(((k_1 * D_A) ** 0.5 / k_L).m_as(""))


def van_t_hoff(T_in: float, rise: float, q_s: float = Q_S) -> float:
    return math.exp(q_s / R * (1 / T_in - 1 / (T_in + rise)))


def overall_coefficient(k_ya: Value, k_xa: Value, m_0: float, beta: float) -> Value:
    return 1 / (1 / k_ya + m_0 / (beta * k_xa))
