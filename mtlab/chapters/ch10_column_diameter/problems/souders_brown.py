"""From a capacity factor to a diameter."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import flooding
from .shared import DENSITY, density_root, plain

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


@density.mistake("at 0 °C", "That is for 0 °C. How warm is this gas?")
def _(density: Value, temperature: Value) -> Value:
    return density * temperature.m_as("K") / 273.15


@density.mistake("at 1 atm", "That is for 1 atm. At what pressure is this gas?")
def _(density: Value, pressure: Value) -> Value:
    return density / pressure.m_as("atm")


@density.mistake("absolute taken as gauge", "You have added an atmosphere. Is the pressure gauge?")
def _(density: Value, pressure: Value) -> Value:
    return density * (1 + 1 / pressure.m_as("atm"))


@density.mistake("22.4 m³/kmol", "That is for 0 °C and 1 atm. Is this gas at either?")
def _(molar_mass: Value) -> Value:
    return molar_mass / Q(22.414, "m^3/kmol")


_MOLES = "molar for mass density", "That counts the moles in a cubic metre. What does each weigh?"


@density.mistake(*_MOLES)
def _(density: Value, molar_mass: Value) -> Value:
    return density / molar_mass.m_as("kg/kmol")


@density.mistake(*_MOLES)
def _(density: Value, molar_mass: Value) -> Value:
    return density / molar_mass.m_as("kg/mol")


@problem.number(
    "At what gas velocity does the bed flood?",
    "m/s",
    sensible=(0.8, 2),
    hints=["$C$ is the flooding velocity with the densities taken out. Put them back."],
)
def u_flood(C: Value, density: Value, rho_L: Value) -> Value:
    return C * math.sqrt(plain((rho_L - density) / density))


flooding.velocity_mistakes(u_flood, "C")


@u_flood.mistake(
    "working for flooding velocity",
    "That has the fraction of flood in it. Which velocity does this part ask for?",
)
def _(u_flood: Value, fraction: float) -> Value:
    return u_flood * fraction


@u_flood.mistake(
    "over the liquid's density",
    "You have divided by the liquid's density. Which fluid's density sets the drag on a drop?",
)
def _(C: Value, density: Value, rho_L: Value) -> Value:
    return C * math.sqrt(plain((rho_L - density) / rho_L))


@u_flood.mistake(
    "air at 1 atm", "That is for a gas as light as room air. What did you find in (a)?"
)
def _(C: Value, rho_L: Value) -> Value:
    return C * density_root(Q(1.2, DENSITY), rho_L)


@problem.step("the gas's volume flow", "m^3/s")
def volume_flow(gas: Value, molar_mass: Value, density: Value) -> Value:
    return gas * molar_mass / density


@volume_flow.mistake(
    "molar for mass flow",
    "You have divided kmol/h by a density in kg/m³. What turns the one flow into the other?",
)
def _(volume_flow: Value, molar_mass: Value) -> Value:
    return volume_flow / molar_mass.m_as("kg/kmol")


@volume_flow.mistake(*flooding.MASS_FOR_VOLUME)
def _(volume_flow: Value, density: Value) -> Value:
    return volume_flow * density.m_as(DENSITY)


@volume_flow.mistake("22.4 m³/kmol", "That is its volume at 0 °C and 1 atm. And in the tower?")
def _(gas: Value) -> Value:
    return gas * Q(22.414, "m^3/kmol")


@volume_flow.mistake(
    "the liquid's density", "You have used the liquid's density. Whose flow is it?"
)
def _(gas: Value, molar_mass: Value, rho_L: Value) -> Value:
    return gas * molar_mass / rho_L


@problem.step("the tower's cross-section", "m^2")
def area(volume_flow: Value, u_flood: Value, fraction: float) -> Value:
    return volume_flow / (fraction * u_flood)


flooding.margin_mistakes(area)


@problem.number(
    "What diameter makes it run at [[fraction:%]] of flood?",
    "m",
    sensible=(0.5, 1.3),
    hints=["Find the gas's volume flow.", "Volume flow over velocity is the cross-section."],
)
def width(area: Value) -> Value:
    return (4 * area / math.pi) ** 0.5


flooding.diameter_mistakes(width)
flooding.area_for_diameter(width)


@width.mistake(
    "margin on the diameter",
    "You have divided the diameter by the fraction of flood. Which goes as one over the velocity: "
    "the diameter or the area?",
)
def _(width: Value, fraction: float) -> Value:
    return width / math.sqrt(fraction)
