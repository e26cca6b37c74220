"""More gas through the same tower."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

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


@problem.number(
    "It carries [[gas]] at an absolute pressure of [[before]]. How much can it carry at [[after]], "
    "at the same temperature and fraction of flood? The gas is ideal, and now far lighter than "
    "the liquid.",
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
