"""Find the error in the diameter of a tray column."""

import math

from mtlab import Q
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import AT_FLOOD, DENSITY, density_root, diameter_for, plain

problem = Problem(
    "diameter_find_the_error",
    "Find the error",
    """
    A sieve-tray absorber carries [[gas]] of gas, of density [[rho_G]], and [[liquid]] of liquid,
    of density [[rho_L]]. The liquid does not foam, and its surface tension is [[sigma]]. The trays
    are [[spacing]] apart, and a downcomer takes [[downcomer:%]] of the cross-section. A classmate
    sizes it for 80 % of flood, with Treybal's fit of Fair's chart. One step is wrong, and the later
    ones carry its result along.

    1. The flow parameter is $F_{LG}$ = [[step_1]].
    2. The capacity factor, corrected for surface tension, is $C$ = [[step_2]] m/s.
    3. The net area is [[step_3]] m².
    4. The diameter is [[step_4]] m.
    """,
)


def _fair(log_term: float, t: float, sigma: float) -> float:
    return ((0.0744 * t + 0.01173) * log_term + 0.0304 * t + 0.015) * (sigma / 0.020) ** 0.2


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(2.0, 2.6, 0.1), draw.between(9, 13, 0.5)
    rho_G, rho_L = draw.between(2.0, 3.0, 0.1), draw.between(960, 1000, 10)
    t, sigma = draw.choice([0.45, 0.5, 0.6]), draw.between(0.05, 0.07, 0.005)
    downcomer, slip = draw.between(0.12, 0.16, 0.01), draw.choice([1, 2, 3, 4])
    F = rounded((gas / liquid if slip == 1 else liquid / gas) * math.sqrt(rho_G / rho_L), 4)
    log = math.log if slip == 2 else math.log10
    C = rounded(_fair(log(1 / max(F, 0.1)), t, sigma), 4)
    net = rounded(gas / ((1 if slip == 3 else 0.8) * C * math.sqrt(rho_G * (rho_L - rho_G))), 4)
    D = rounded(math.sqrt(4 / math.pi * net / (1 if slip == 4 else 1 - downcomer)), 4)
    return {
        "gas": Q(gas, "kg/s"),
        "rho_G": Q(rho_G, DENSITY),
        "liquid": Q(liquid, "kg/s"),
        "rho_L": Q(rho_L, DENSITY),
        "sigma": Q(sigma, "N/m"),
        "spacing": Q(t, "m"),
        "downcomer": downcomer,
    } | worked_steps(slip, F, C, net, D)


ask_for_the_wrong_step(problem)


@problem.number(
    "What should the diameter be?",
    "m",
    sensible=(0.9, 1.6),
    hints=["Mend the faulty step, and carry on.", "The net area is only part of the circle."],
)
def tray_diameter(
    gas: Value,
    liquid: Value,
    rho_G: Value,
    rho_L: Value,
    sigma: Value,
    spacing: Value,
    downcomer: float,
) -> Value:
    F = plain(liquid / gas * (rho_G / rho_L) ** 0.5)
    C = Q(_fair(math.log10(1 / F), spacing.m_as("m"), sigma.m_as("N/m")), "m/s")
    return diameter_for(gas, rho_G, 0.8 * C * density_root(rho_G, rho_L)) / math.sqrt(1 - downcomer)


@tray_diameter.mistake(
    "no room for the downcomer", "That circle holds just the net area. Where does the liquid go?"
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * math.sqrt(1 - downcomer)


@tray_diameter.mistake("sized at flood", AT_FLOOD)
def _(tray_diameter: Value) -> Value:
    return tray_diameter * math.sqrt(0.8)
