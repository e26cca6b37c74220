"""What the water can hold."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "absorbers_least_water",
    "What the water can hold",
    """
    A sour gas flows at [[gas]] in all, and holds [[y_in:%]] of H₂S by moles. It is washed
    counter-currently with clean water at [[temperature]] and [[pressure]], where Henry's constant
    is $H$ = [[H]]. Only the H₂S changes phase.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    celsius, H = draw.choice([(15, 430), (20, 490), (25, 550), (30, 620)])
    return {
        "gas": draw.between(20, 60, 2, "kmol/h"),
        "y_in": draw.between(0.03, 0.06, 0.005),
        "temperature": Q(celsius, "degC"),
        "pressure": draw.between(5, 12, 0.5, "bar"),
        "H": Q(H, "bar"),
        "recovery": draw.between(0.85, 0.95, 0.01),
    }


@problem.number(
    "What is the highest mole fraction of H₂S that the water can reach?",
    sensible=(2e-4, 2e-3),
    hints=[
        "The water meets the richest gas just before it leaves.",
        "Henry's law needs the partial pressure of H₂S in that gas.",
    ],
)
def x_star(y_in: float, pressure: Value, H: Value) -> Value:
    return y_in * pressure / H


@x_star.mistake(
    "total for partial pressure",
    "That is what the water would hold under pure H₂S. How much of the pressure is the H₂S's?",
)
def _(pressure: Value, H: Value) -> Value:
    return pressure / H


@x_star.mistake(
    "mole fraction for partial pressure",
    "You have divided a mole fraction by $H$, which is a pressure. What stands on the left of "
    "Henry's law?",
)
def _(y_in: float, H: Value) -> float:
    return y_in / H.m_as("bar")


@problem.number(
    "What is the least flow of water that can absorb [[recovery:%]] of the H₂S?",
    "kmol/h",
    sensible=(500, 8000),
    hints=[
        "How many kmol/h of H₂S must the water carry away?",
        "The flow is least when the water leaves saturated, as in (a).",
    ],
)
def least_water(gas: Value, y_in: float, recovery: float, x_star: float) -> Value:
    return recovery * gas * y_in * (1 / x_star - 1)


@least_water.mistake(
    "left out the recovery",
    "That water could hold all the H₂S that enters. How much of it must you catch?",
)
def _(least_water: Value, recovery: float) -> Value:
    return least_water / recovery


@least_water.mistake(
    "solute-free for total flow",
    "You have multiplied $y_\\mathrm{in}$ by the flow of carrier. A mole fraction is a share of "
    "which flow?",
)
def _(least_water: Value, y_in: float) -> Value:
    return least_water * (1 - y_in)
