"""Find the error in the diameter of a tray column."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import flooding
from .shared import AT_FLOOD, DENSITY, density_root, plain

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


@problem.step("the flow parameter")
def F_LG(gas: Value, liquid: Value, rho_G: Value, rho_L: Value) -> float:
    return plain(liquid / gas * (rho_G / rho_L) ** 0.5)


flooding.density_mistakes(F_LG)


@F_LG.mistake(*flooding.FLOWS)
def _(F_LG: float, gas: Value, liquid: Value) -> float:
    return F_LG * plain(gas / liquid) ** 2


@problem.step("the capacity factor $C$, corrected for surface tension", "m/s")
def capacity(F_LG: float, spacing: Value, sigma: Value) -> Value:
    return Q(_fair(math.log10(1 / max(F_LG, 0.1)), spacing.m_as("m"), sigma.m_as("N/m")), "m/s")


@capacity.mistake("ln for log₁₀", "You have taken a natural logarithm. Which is in Treybal's fit?")
def _(F_LG: float, spacing: Value, sigma: Value) -> Value:
    return Q(_fair(math.log(1 / F_LG), spacing.m_as("m"), sigma.m_as("N/m")), "m/s")


@capacity.mistake(
    "flow parameter taken as 0.1", "You have counted $F_{LG}$ as 0.1. When does the fit do that?"
)
def _(spacing: Value, sigma: Value) -> Value:
    return Q(_fair(1, spacing.m_as("m"), sigma.m_as("N/m")), "m/s")


@capacity.mistake(*flooding.FLOWS)
def _(F_LG: float, gas: Value, liquid: Value, spacing: Value, sigma: Value) -> Value:
    log = math.log10(plain(liquid / gas) ** 2 / F_LG)
    return Q(_fair(log, spacing.m_as("m"), sigma.m_as("N/m")), "m/s")


@capacity.mistake(
    "surface tension left out", "That is for the chart's own liquid. What corrects it for this one?"
)
def _(capacity: Value, sigma: Value) -> Value:
    return capacity / (sigma.m_as("N/m") / 0.020) ** 0.2


@capacity.mistake(
    "surface tensions upside down",
    "Your high surface tension lowers $C$. But it makes larger drops: are they easier to lift?",
)
def _(capacity: Value, sigma: Value) -> Value:
    return capacity / (sigma.m_as("N/m") / 0.020) ** 0.4


mistakes.times(
    capacity, 1000**0.2, "σ in mN/m", "Your $\\sigma$ went in as mN/m. In what unit is the 0.020?"
)
mistakes.times(
    capacity, 0.9, "a foaming factor", "You have allowed for foam, with 0.9. Does this liquid foam?"
)


@problem.step("the flooding velocity", "m/s")
def u_flood(capacity: Value, rho_G: Value, rho_L: Value) -> Value:
    return capacity * density_root(rho_G, rho_L)


flooding.velocity_mistakes(u_flood, "capacity")


@problem.step("the net area", "m^2")
def net_area(gas: Value, rho_G: Value, u_flood: Value) -> Value:
    return gas / (rho_G * 0.8 * u_flood)


mistakes.times(net_area, 0.8, "sized at flood", AT_FLOOD)
mistakes.times(net_area, 0.8**2, *flooding.OVER_THE_FRACTION)


@net_area.mistake(*flooding.MASS_FOR_VOLUME)
def _(net_area: Value, rho_G: Value) -> Value:
    return net_area * rho_G.m_as(DENSITY)


@problem.number(
    "What should the diameter be?",
    "m",
    sensible=(0.9, 1.6),
    hints=["Mend the faulty step, and carry on.", "The net area is only part of the circle."],
)
def tray_diameter(net_area: Value, downcomer: float) -> Value:
    return (4 * net_area / (1 - downcomer) / math.pi) ** 0.5


flooding.diameter_mistakes(tray_diameter)


@tray_diameter.mistake(
    "no room for the downcomer", "That circle holds just the net area. Where does the liquid go?"
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * math.sqrt(1 - downcomer)


@tray_diameter.mistake(
    "downcomer taken off", "Your circle is smaller than the net area. Which is part of which?"
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * (1 - downcomer)


@tray_diameter.mistake(
    "two downcomers", "You have made room for two downcomers. How many block the gas above a tray?"
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * math.sqrt((1 - downcomer) / (1 - 2 * downcomer))


@tray_diameter.mistake(
    "downcomer's share on the diameter",
    "You have applied the downcomer's share to the diameter. Of what is it a share?",
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter / math.sqrt(1 - downcomer)


@tray_diameter.mistake(
    "downcomer as a share of the net area",
    "You have added that share of the net area. Of which area is it a share?",
    slight=True,
)
def _(tray_diameter: Value, downcomer: float) -> Value:
    return tray_diameter * math.sqrt(1 - downcomer**2)
