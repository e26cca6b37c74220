"""More gas through the same tower."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from . import flooding

problem = Problem(
    "diameter_more_pressure",
    "More gas through the same tower",
    """
    A packed tower of diameter $D_T$ runs at a fraction $\\phi$ of flood. Its capacity factor at
    flood is $C$, which you may take as constant, and the densities are $\\rho_G$ and $\\rho_L$.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(2000, 5000, 100, "kg/h"),
        "before": draw.between(100, 140, 10, "kPa"),
        "after": draw.between(200, 300, 10, "kPa"),
    }


@problem.expression(
    "What mass flow of gas does it carry? Do not neglect $\\rho_G$ beside $\\rho_L$.",
    {
        "D_T": (0.5, 2.5),
        "phi": (0.5, 0.8),
        "C": (0.04, 0.1),
        "rho_G": (60.0, 120.0),
        "rho_L": (600.0, 900.0),
    },
    hints=["Mass flow is density times velocity times area.", "Souders–Brown gives the velocity."],
)
def throughput(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt(rho_G * (rho_L - rho_G))


@throughput.mistake("diameter for radius", "Look at your area. Did $D_T$ go into $\\pi r^2$?")
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 * phi * C * math.sqrt(rho_G * (rho_L - rho_G))


@throughput.mistake("volume for mass flow", "That is in m³/s. What does a cubic metre weigh?")
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt((rho_L - rho_G) / rho_G)


@throughput.mistake(
    "left out buoyancy", "That holds for a light gas only. What helps the drag to hold a drop up?"
)
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * math.sqrt(rho_G * rho_L)


@throughput.mistake("run at flood", "That is the flow at flood. At what velocity does it run?")
def _(D_T: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * C * math.sqrt(rho_G * (rho_L - rho_G))


@throughput.mistake(*flooding.VELOCITY_UPSIDE_DOWN)
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * rho_G * math.sqrt(rho_G / (rho_L - rho_G))


@throughput.mistake(*flooding.VELOCITY_NO_ROOT)
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * (rho_L - rho_G)


@throughput.mistake(*flooding.C_AS_VELOCITY)
def _(D_T: float, phi: float, C: float, rho_G: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * rho_G


@throughput.mistake(
    "the liquid's density", "You have weighed the flow as liquid. Whose flow is it?"
)
def _(D_T: float, phi: float, C: float, rho_G: float, rho_L: float) -> float:
    return math.pi * D_T**2 / 4 * phi * C * rho_L * math.sqrt((rho_L - rho_G) / rho_G)


@problem.number(
    "It carries [[gas]] at an absolute pressure of [[before]]. What mass flow can it carry at "
    "[[after]], at the same temperature and fraction of flood? The gas is ideal, and now far "
    "lighter than the liquid.",
    "kg/h",
    sensible=(2000, 9000),
    hints=["Which quantity in your expression changes with the pressure, and to what power?"],
)
def new_flow(gas: Value, before: Value, after: Value) -> Value:
    return gas * (after / before) ** 0.5


@new_flow.mistake(
    "velocity kept constant",
    "That keeps the velocity the same. Does a denser gas lift a drop at the same velocity?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * after / before


@new_flow.mistake(
    "mass flow scaled as velocity",
    "The flooding velocity does fall like that. But what happens to the mass in each cubic metre?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * (before / after) ** 0.5


@new_flow.mistake(
    "pressures upside down", "Your flow falls in proportion. Is it a volume that is asked for?"
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * before / after


@new_flow.mistake(
    "velocity scaled the wrong way",
    "Your denser gas also goes faster. Does it lift a drop more easily, or less?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * (after / before) ** 1.5


@new_flow.mistake("squared for the root", "You have squared the ratio. What power has $\\rho_G$?")
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * (after / before) ** 2


@new_flow.mistake(
    "flow scaled as a diameter",
    "A fourth root belongs to the diameter. What power of $\\rho_G$ is in the mass flow?",
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * (after / before) ** 0.25


@new_flow.mistake(
    "absolute taken as gauge", "You have added an atmosphere to each. Are they gauge?"
)
def _(gas: Value, before: Value, after: Value) -> Value:
    return gas * ((after.m_as("atm") + 1) / (before.m_as("atm") + 1)) ** 0.5


@new_flow.mistake("the increase for the flow", "That is the extra gas. What is the whole flow?")
def _(new_flow: Value, gas: Value) -> Value:
    return new_flow - gas
