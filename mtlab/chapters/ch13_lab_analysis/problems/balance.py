"""Rotameters and the balance."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import to_ratio
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_LITRES_PER_MOLE, _ROOM = 24.06, 101.3

problem = Problem(
    "lab_balance",
    "Rotameters and the balance",
    """
    An air rotameter reads [[reading]]. Its scale is true at 20 °C and 101.3 kPa, where a mole of
    gas fills 24.06 L. The air inside it is at 20 °C and [[gauge]] above the room's 101.3 kPa.
    The solute joins the air after the meter. The gas enters the column with $y_\\mathrm{in}$ =
    [[y_in]] and leaves with $y_\\mathrm{out}$ = [[y_out]]. Clean water enters at [[water]], and
    leaves with [[strength]] of solute. Take the liquid's volume flow as constant.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    reading, gauge = draw.between(60, 120, 5), draw.between(25, 45, 1)
    y_in, y_out = draw.between(0.11, 0.14, 0.002), draw.between(0.05, 0.06, 0.001)
    water = draw.between(3, 6, 0.5)
    air = reading / _LITRES_PER_MOLE * math.sqrt(1 + gauge / _ROOM)
    found = draw.between(0.78, 0.88, 0.01) * air * (to_ratio(y_in) - to_ratio(y_out))
    return {
        "reading": Q(reading, "L/min"),
        "gauge": Q(gauge, "kPa"),
        "y_in": y_in,
        "y_out": y_out,
        "water": Q(water, "L/min"),
        "strength": Q(rounded(found / water), "mol/L"),
    }


def _metered(reading: Value, gauge: Value, power: float, room: float = _ROOM) -> Value:
    return reading / Q(_LITRES_PER_MOLE, "L/mol") * ((gauge.m_as("kPa") + room) / _ROOM) ** power


@problem.step("the absolute pressure in the meter", "kPa")
def pressure(gauge: Value) -> Value:
    return gauge + Q(_ROOM, "kPa")


@problem.step("the molar flow that the reading means at the scale's own conditions", "mol/min")
def on_the_scale(reading: Value) -> Value:
    return reading / Q(_LITRES_PER_MOLE, "L/mol")


@on_the_scale.mistake(
    "molar volume at 0 °C", "A mole fills 22.4 L at 0 °C. At what temperature is this scale true?"
)
def _(reading: Value) -> Value:
    return reading / Q(22.41, "L/mol")


@problem.number(
    "What is the molar flow of air?",
    "mol/min",
    sensible=(2, 7),
    hints=[
        "First find the flow if the air were at the scale's own conditions. Then correct it.",
        "At one reading, the molar flow goes as the square root of the absolute pressure.",
    ],
)
def air(on_the_scale: Value, pressure: Value) -> Value:
    return on_the_scale * (pressure / Q(_ROOM, "kPa")) ** 0.5


@air.mistake(
    "rotameter not corrected",
    "That is the flow if the air in the meter were at 101.3 kPa. "
    "What does denser air do to the float?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 0)


@air.mistake(
    "reading taken as a true volume",
    "You have put the reading into the gas law at the meter's pressure. But denser air lifts the "
    "float to the same mark at a lower speed. How does the drag depend on density and speed?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 1)


@air.mistake(
    "pressure ratio upside down",
    "That factor corrects the volume flow, which does fall. Do more or fewer moles pass?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, -0.5)


@air.mistake(
    "gauge for absolute pressure",
    "You have used the pressure above the room's. Which pressure sets a gas's density?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 0.5, room=0)


@air.mistake(
    "volume shrunk by the pressure",
    "You have shrunk the reading by the whole ratio of the pressures, as if squeezing a fixed "
    "amount of air. At one mark, does denser air carry more moles or fewer?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, -1)


@air.mistake(
    "pressure corrected twice",
    "You have raised the volume flow by the root of the pressure ratio, and then used the meter's "
    "pressure in the gas law. Does denser air need more speed to hold the float up, or less?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 1.5)


@air.mistake(
    "gauge pressure in the gas law",
    "You have put the reading into the gas law with the pressure above the room's. Which pressure "
    "sets the density, and how does the float answer to it?",
)
def _(reading: Value, gauge: Value) -> Value:
    return _metered(reading, gauge, 1, room=0)


@air.mistake(
    "solute taken off the metered flow",
    "You have taken the solute off the metered flow. Was there any in it, where the meter stands?",
)
def _(air: Value, y_in: float) -> Value:
    return air * (1 - y_in)


@air.mistake(
    "total for solute-free flow",
    "That is the air with its solute, as it enters the column. What passes the meter?",
)
def _(air: Value, y_in: float) -> Value:
    return air / (1 - y_in)


@problem.step("the entering gas's mole ratio")
def Y_in(y_in: float) -> float:
    return y_in / (1 - y_in)


@problem.step("the leaving gas's mole ratio")
def Y_out(y_out: float) -> float:
    return y_out / (1 - y_out)


@problem.step("the solute that the gas loses", "mol/min")
def lost(air: Value, Y_in: float, Y_out: float) -> Value:
    return air * (Y_in - Y_out)


@lost.mistake(
    "total gas flow taken as constant",
    "You have multiplied the whole entering gas flow by the change in mole fraction. Is the "
    "whole flow the same at the top?",
)
def _(air: Value, y_in: float, y_out: float) -> Value:
    return air / (1 - y_in) * (y_in - y_out)


@lost.mistake(
    "total flow with mole ratios",
    "You have multiplied a change in mole ratio by the air and its solute together. A mole ratio "
    "counts solute per mole of what?",
)
def _(lost: Value, y_in: float) -> Value:
    return lost / (1 - y_in)


@lost.mistake(
    "solute taken off, and fractions for ratios",
    "You have taken the solute off the metered flow, and then used mole fractions. Was there any "
    "solute at the meter, and what counts solute per mole of air?",
)
def _(air: Value, y_in: float, y_out: float) -> Value:
    return air * (1 - y_in) * (y_in - y_out)


@lost.mistake(
    "solute fed for solute lost", "That is all the solute that enters. Does the gas lose it all?"
)
def _(air: Value, Y_in: float) -> Value:
    return air * Y_in


@problem.step("the solute that the water gains", "mol/min")
def gained(water: Value, strength: Value) -> Value:
    return water * strength


@problem.number(
    "What is the closure, the solute that the liquid gains over what the gas loses?",
    sensible=(0.7, 0.95),
    possible=(0, math.inf),
    tolerance=0.02,
    hints=[
        "The water's gain is its volume flow times its concentration.",
        "This gas is not dilute. Which of its flows is the same at both ends?",
    ],
)
def closure(gained: Value, lost: Value) -> Value:
    return gained / lost


@closure.mistake(
    "fractions for ratios",
    "You have multiplied the air flow by a change in mole fraction. "
    "What counts solute per mole of air?",
)
def _(air: Value, y_in: float, y_out: float, water: Value, strength: Value) -> Value:
    return water * strength / (air * (y_in - y_out))


mistakes.total_for_solute_free(
    closure,
    "You have taken the solute off the metered flow. Was there any in it, where the meter stands?",
)
mistakes.upside_down(
    closure,
    "closure upside down",
    "That is the gas's loss over the liquid's gain. Which is on top?",
)
mistakes.spoil(
    closure,
    "shortfall for closure",
    "That is the share of the solute that is missing. What share is found?",
    lambda found: 1 - found,
)
