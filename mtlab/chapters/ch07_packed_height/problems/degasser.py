"""A degasser in US units: a test, a rating and a design."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area, area_mistakes
from mtlab.chapters.common.equations import cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "height_degasser",
    "A degasser, in US units",
    """
    Nitrogen strips oxygen from boiler feed water, in such excess that $x^* = 0$. The tower is
    [[diameter]] across and holds [[height]] of packing. With [[flow]] of water it takes the oxygen
    from [[c_in]] down to [[c_out]]. For this packing, $K_La$ goes as the water's mass flux $G_x$
    (its flow per unit of cross-section) to the power [[power]]. A cubic foot is 7.481 US gallons.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    flow, diameter = draw.between(90, 120, 5), draw.between(3, 3.5, 0.5)
    return {
        "diameter": Q(diameter, "ft"),
        "height": draw.between(6, 8, 0.5, "ft"),
        "flow": Q(flow, "gal/min"),
        "c_in": draw.between(8.2, 9.6, 0.2, "mg/L"),
        "c_out": draw.between(0.7, 0.95, 0.05, "mg/L"),
        "power": draw.between(0.7, 0.76, 0.02),
        "new_flow": Q(flow + draw.between(60, 80, 10), "gal/min"),
        "new_diameter": Q(diameter + draw.between(2.5, 3, 0.5), "ft"),
        "limit": draw.between(0.1, 0.2, 0.02, "mg/L"),
    }


add_area(problem, "ft^2")
_GALLONS = "You have taken gallons for cubic feet. How many are there in one?"


@problem.step("the water's volume flow per unit of cross-section", "ft/h")
def velocity(flow: Value, area: Value) -> Value:
    return flow / area


mistakes.times(velocity, 7.481, "gallons for cubic feet", _GALLONS)
mistakes.times(velocity, 1 / 60, "a lost 60", "The flow is per minute. What is your answer per?")


@problem.step("the integral of d$x/(x - x^*)$")
def integral(c_in: Value, c_out: Value) -> float:
    return math.log(c_in / c_out)


mistakes.log_10_for_ln(integral)


@integral.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the two ends as the driving force. What is the integral "
    "of d$x/x$?",
)
def _(c_in: Value, c_out: Value) -> Value:
    return 2 * (c_in - c_out) / (c_in + c_out)


@integral.mistake(
    "share removed for share left",
    "Your logarithm has the oxygen that is removed. Which two concentrations are its limits?",
)
def _(c_in: Value, c_out: Value) -> float:
    return math.log(c_in / (c_in - c_out))


@integral.mistake(
    "inlet's force throughout", "You have used the inlet's driving force for the whole bed."
)
def _(c_in: Value, c_out: Value) -> Value:
    return (c_in - c_out) / c_in


@problem.number(
    "What is $K_La$ in this tower?",
    "1/h",
    sensible=(20, 80),
    hints=[
        "With $x^* = 0$ the liquid-side integral is a logarithm, and $L/c$ is the volume flow.",
        "Put the flow in ft³/h. The concentrations need no converting: why?",
    ],
    points=2,
)
def K_La(velocity: Value, integral: float, height: Value) -> Value:
    return velocity * integral / height


@problem.step("$K_La$ at the new flow", "1/h")
def faster(K_La: Value, flow: Value, new_flow: Value, power: float) -> Value:
    return K_La * (new_flow / flow) ** power


_CONSTANT = "coefficient held constant", "You have kept the old $K_La$. What does it depend on?"
_INVERTED = "flux ratio upside down", "Your $K_La$ falls as the flux rises. Which flux goes on top?"
_LINEAR = "power left out", "Your $K_La$ is in proportion to the flux. What is the power?"


@faster.mistake(*_CONSTANT)
def _(K_La: Value) -> Value:
    return K_La


@faster.mistake(*_INVERTED)
def _(K_La: Value, faster: Value) -> Value:
    return K_La**2 / faster


@faster.mistake(*_LINEAR)
def _(K_La: Value, flow: Value, new_flow: Value) -> Value:
    return K_La * new_flow / flow


@problem.step("$\\ln(x_\\mathrm{in}/x_\\mathrm{out})$ at the new flow")
def reach(faster: Value, diameter: Value, height: Value, new_flow: Value) -> Value:
    return faster * cross_section(diameter) * height / new_flow


@reach.also("scaling the test's logarithm")
def _(integral: float, flow: Value, new_flow: Value, power: float) -> Value:
    return integral * (new_flow / flow) ** (power - 1)


@reach.mistake(
    "old flow kept",
    "You have raised $K_La$ but kept the old flow. Where else is the flow in the design equation?",
)
def _(faster: Value, area: Value, height: Value, flow: Value) -> Value:
    return faster * area * height / flow


@problem.number(
    "The flow through this tower rises to [[new_flow]]. How much oxygen is left in the water now?",
    "mg/L",
    sensible=(0.8, 1.6),
    possible=lambda c_in: (0, c_in),
    tolerance=0.02,  # the exponential magnifies rounding
    points=2,
    hints=[
        "Two things in the design equation change. Which are they?",
        "The height is known, so solve for the logarithm, and then undo it.",
    ],
)
def outlet(c_in: Value, reach: float) -> Value:
    return c_in * math.exp(-reach)


@outlet.mistake(
    "outlet in proportion to flow",
    "You have scaled the outlet with the flow. Is the outlet inside or outside the logarithm?",
)
def _(c_out: Value, flow: Value, new_flow: Value) -> Value:
    return c_out * new_flow / flow


@outlet.mistake("removed for left", "That is the oxygen that is removed. How much stays?")
def _(c_in: Value, outlet: Value) -> Value:
    return c_in - outlet


@problem.step("the new tower's cross-section", "ft^2")
def new_area(new_diameter: Value) -> Value:
    return cross_section(new_diameter)


area_mistakes(new_area, "new_diameter")


@new_area.mistake("old tower's cross-section", "That is the old tower's. How wide is the new one?")
def _(area: Value) -> Value:
    return area


@problem.step("the new tower's volume flow per unit of cross-section", "ft/h")
def new_velocity(new_flow: Value, new_area: Value) -> Value:
    return new_flow / new_area


@new_velocity.mistake("old flow kept", "You have used the old flow. What must the new tower take?")
def _(flow: Value, new_area: Value) -> Value:
    return flow / new_area


@problem.step("$K_La$ in the new tower", "1/h")
def slower(K_La: Value, velocity: Value, new_velocity: Value, power: float) -> Value:
    return K_La * (new_velocity / velocity) ** power


@slower.mistake(*_CONSTANT)
def _(K_La: Value) -> Value:
    return K_La


@slower.mistake(*_INVERTED)
def _(K_La: Value, slower: Value) -> Value:
    return K_La**2 / slower


@slower.mistake(*_LINEAR)
def _(K_La: Value, velocity: Value, new_velocity: Value) -> Value:
    return K_La * new_velocity / velocity


@slower.mistake(
    "flow for flux",
    "You have scaled $K_La$ with the whole flow. Is each square foot of the wide tower wetter or "
    "drier than in the test?",
)
def _(faster: Value) -> Value:
    return faster


@problem.number(
    "A new tower, [[new_diameter]] across, is to take that larger flow down to [[limit]] with the "
    "same packing. How tall is its bed?",
    "ft",
    sensible=(6, 20),
    tolerance=0.015,
    points=2,
    hints=["How does the flow on each square foot compare with the test's?"],
)
def new_height(new_velocity: Value, slower: Value, c_in: Value, limit: Value) -> Value:
    return new_velocity / slower * math.log(c_in / limit)


@new_height.mistake("old outlet kept", "That bed gives the test's outlet. What is the new limit?")
def _(new_velocity: Value, slower: Value, integral: float) -> Value:
    return new_velocity / slower * integral


@new_height.mistake(
    "old outlet for the inlet",
    "Your logarithm starts from the test's outlet. What water enters the new tower?",
)
def _(new_velocity: Value, slower: Value, c_out: Value, limit: Value) -> Value:
    return new_velocity / slower * math.log(c_out / limit)


mistakes.log_10_for_ln(new_height)
