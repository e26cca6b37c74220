"""From a capacity factor to a diameter."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import AT_FLOOD, DENSITY, LOST_3600, density_root, diameter_for

problem = Problem(
    "diameter_souders_brown",
    "From a capacity factor to a diameter",
    """
    A packed absorber takes [[gas]] of an ideal gas, of molar mass [[molar_mass]], at
    [[temperature]] and an absolute pressure of [[pressure]]. The liquid's density is [[rho_L]].
    For these flows the packing's maker gives a capacity factor at flood of $C$ = [[C]].
    Take $R$ = 8.314 J/(mol K).
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(100, 200, 10, "kmol/h"),
        "molar_mass": draw.between(26, 32, 1, "kg/kmol"),
        "temperature": draw.between(20, 40, 5, "degC"),
        "pressure": draw.between(200, 300, 10, "kPa"),
        "rho_L": draw.between(850, 1000, 10, DENSITY),
        "C": draw.between(0.06, 0.08, 0.002, "m/s"),
        "fraction": draw.between(0.6, 0.75, 0.05),
    }


@problem.number(
    "What is the gas's density?",
    DENSITY,
    sensible=(1.5, 4.5),
    hints=["The ideal-gas law gives the moles in a cubic metre. What does each one weigh?"],
)
def density(pressure: Value, molar_mass: Value, temperature: Value) -> Value:
    return pressure * molar_mass / (Q(8.314, "J/mol/K") * temperature.to("K"))


@density.mistake("°C for K", "That is far too dense. On which scale does the gas law need $T$?")
def _(density: Value, temperature: Value) -> Value:
    return density * temperature.m_as("K") / temperature.m_as("degC")


@problem.number(
    "At what gas velocity does the bed flood?",
    "m/s",
    sensible=(0.8, 2),
    hints=["$C$ is the flooding velocity with the densities taken out. Put them back."],
)
def u_flood(C: Value, density: Value, rho_L: Value) -> Value:
    return C * density_root(density, rho_L)


@u_flood.mistake(
    "left out the square root",
    "You have multiplied $C$ by the ratio of densities itself. As what power of the velocity does "
    "the drag on a drop grow?",
)
def _(C: Value, density: Value, rho_L: Value) -> Value:
    return C * density_root(density, rho_L) ** 2


@u_flood.mistake(
    "densities upside down",
    "Your ratio of densities is upside down. Should a heavier liquid be easier to blow away?",
)
def _(C: Value, density: Value, rho_L: Value) -> Value:
    return C / density_root(density, rho_L)


@problem.number(
    "What diameter makes it run at [[fraction:%]] of flood?",
    "m",
    sensible=(0.5, 1.3),
    hints=["Find the gas's volume flow.", "Volume flow over velocity is the cross-section."],
)
def width(gas: Value, molar_mass: Value, density: Value, u_flood: Value, fraction: float) -> Value:
    return diameter_for(gas * molar_mass, density, fraction * u_flood)


mistakes.lost_3600(width, LOST_3600, power=0.5)
mistakes.sized_at_flood(width, AT_FLOOD)


@width.mistake("radius for diameter", "Look at your last step. Which length is in $\\pi r^2$?")
def _(width: Value) -> Value:
    return width / 2


@width.mistake(
    "molar for mass flow",
    "You have divided kmol/h by a density in kg/m³. What turns the one flow into the other?",
)
def _(width: Value, molar_mass: Value) -> Value:
    return width / math.sqrt(molar_mass.m_as("kg/kmol"))
