"""Van 't Hoff's equation from two values, and a gauge pressure, in US units."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import C_WATER, EXPONENT_TOLERANCE, T_TABLE, VAN_T_HOFF_TOLERANCE

problem = Problem(
    "solubility_carbonator",
    "Soda water",
    """
    A carbonator saturates water at [[temperature]] with pure CO₂. Its gauge reads [[gauge]], and
    the atmosphere is at 14.7 psi. You have only two values of $H = p/x$ for CO₂ in water:
    [[H_cool]] at [[cool]], and [[H_warm]] at [[warm]]. Both are calculated, not measured.

    Water has $c$ = 55.4 mol/L throughout, and CO₂ is 44 g/mol. Neglect the water vapour. To get
    kelvin, add 459.67 to °F and divide by 1.8.
    """,
)

_ATMOSPHERE = Q(14.7, "psi")


def _henry(temperature: Value) -> Value:
    """From the bundled constants for CO₂."""
    H_cp = 3.3e-4 * math.exp(2400 * (1 / temperature.m_as("K") - 1 / T_TABLE))
    return rounded((C_WATER / Q(H_cp, "mol/m^3/Pa")).to("psi"))


@problem.numbers
def _(draw: Draw) -> Givens:
    # For these pairs, rounding each 1/T to three figures hardly changes their difference.
    pair = draw.choice([(59, 84), (59, 86), (60, 85), (61, 88), (62, 89), (63, 90)])
    cool, warm = (Q(fahrenheit, "degF") for fahrenheit in pair)
    return {
        "temperature": draw.between(35, 40, 1, "degF"),
        "gauge": draw.between(20, 32, 1, "psig"),
        "cool": cool,
        "H_cool": _henry(cool),
        "warm": warm,
        "H_warm": _henry(warm),
    }


@problem.step("the logarithm of the warmer $H$ over the cooler")
def log_ratio(H_cool: Value, H_warm: Value) -> float:
    return math.log((H_warm / H_cool).m_as(""))


mistakes.log_10_for_ln(log_ratio, "That has the logarithm to base 10. Which one undoes exp?")


@problem.step("the cooler $1/T$ less the warmer", "1/K", tolerance=VAN_T_HOFF_TOLERANCE)
def gap(cool: Value, warm: Value) -> Value:
    return 1 / cool.to("K") - 1 / warm.to("K")


_ABSOLUTE = "Your temperatures are in {}. Which scale does $1/T$ need?"


@gap.mistake("°F for K", _ABSOLUTE.format("°F"))
def _(cool: Value, warm: Value) -> Value:
    return Q(1 / cool.m_as("degF") - 1 / warm.m_as("degF"), "1/K")


@gap.mistake("°C for K", _ABSOLUTE.format("°C"))
def _(cool: Value, warm: Value) -> Value:
    return Q(1 / cool.m_as("degC") - 1 / warm.m_as("degC"), "1/K")


@gap.mistake("273 added to °F", "You have added 273 to °F. How do you get from °F to kelvin?")
def _(cool: Value, warm: Value) -> Value:
    return Q(1 / (cool.m_as("degF") + 273.15) - 1 / (warm.m_as("degF") + 273.15), "1/K")


@gap.mistake(
    "one over the difference", "You have used $1/(T_2 - T_1)$. Is that the same as $1/T_1 - 1/T_2$?"
)
def _(cool: Value, warm: Value) -> Value:
    return 1 / (warm.to("K") - cool.to("K"))


times(gap, 1 / 1.8, "°R for K", "You have worked in °R. Which unit did you give the result?")


@problem.number(
    "What is the constant $B$ of van 't Hoff's equation?",
    "K",
    sensible=(2300, 2500),
    tolerance=VAN_T_HOFF_TOLERANCE,
    hints=[
        "$H = c/H_\\mathrm{cp}$, so a ratio of two values of $H$ is one of $H_\\mathrm{cp}$, "
        "turned over.",
        "Take one of your temperatures as $T_0$, and keep every figure of $1/T$.",
    ],
)
def B(log_ratio: float, gap: Value) -> Value:
    return log_ratio / gap


times(
    B,
    -1,
    "H for H_cp",
    "The sign is wrong. The chapter's equation is for $H_\\mathrm{cp} = c_A/p$: which way up is "
    "$H$?",
)
times(B, 8.314, "heat of solution for B", "That is the heat released, in J/mol. What is $B$?")


@problem.step(
    "the logarithm of the carbonator's $H$ over the cooler $H$", tolerance=EXPONENT_TOLERANCE
)
def exponent(B: Value, cool: Value, temperature: Value) -> Value:
    return B * (1 / cool.to("K") - 1 / temperature.to("K"))


times(
    exponent,
    -1,
    "wrong sign in van 't Hoff's equation",
    "You have made $H$ rise as the water cools. What do your two values show?",
)


@exponent.mistake(
    "25 °C for the value's own temperature",
    "You have taken $T_0$ as 298.15 K. At what temperature does the $H$ that you start from hold?",
)
def _(B: Value, temperature: Value) -> Value:
    return B * (1 / Q(T_TABLE, "K") - 1 / temperature.to("K"))


@problem.number(
    "What is $H$ in the carbonator?",
    "psi",
    sensible=(11_500, 14_000),
    tolerance=VAN_T_HOFF_TOLERANCE,
    hints=["Start from either of the two values, with its own temperature as $T_0$."],
)
def H(H_cool: Value, exponent: float) -> Value:
    return H_cool * math.exp(exponent)


@H.also("from the warmer value")
def _(H_warm: Value, B: Value, warm: Value, temperature: Value) -> Value:
    return H_warm * math.exp(B * (1 / warm.to("K") - 1 / temperature.to("K")))


@H.mistake(
    "straight line for van 't Hoff's equation",
    "That carries a straight line on from the two values. What is straight: $H$ against $T$, or "
    "$\\ln H$ against $1/T$?",
)
def _(H_cool: Value, H_warm: Value, cool: Value, warm: Value, temperature: Value) -> Value:
    return H_cool + (H_warm - H_cool) * ((temperature - cool) / (warm - cool))


@H.mistake(
    "one value with the other's temperature",
    "You have started from the warmer $H$, but from the cooler temperature. Which go together?",
)
def _(H_warm: Value, exponent: float) -> Value:
    return H_warm * math.exp(exponent)


@problem.step("the absolute pressure of CO₂ in the carbonator", "psi")
def absolute(gauge: Value) -> Value:
    return Q(gauge.m_as("psig"), "psi") + _ATMOSPHERE


@absolute.mistake(
    "gauge for absolute pressure",
    "That uses the gauge's reading as it stands. From what pressure does a gauge count?",
)
def _(absolute: Value) -> Value:
    return absolute - _ATMOSPHERE


@absolute.mistake(
    "atmosphere taken off",
    "You have taken the atmosphere off the gauge's reading. Is the true pressure more, or less?",
)
def _(absolute: Value) -> Value:
    return absolute - 2 * _ATMOSPHERE


@problem.step("the mole fraction of CO₂ in the soda water")
def x_soda(absolute: Value, H: Value) -> Value:
    return absolute / H


@problem.number(
    "What mass of CO₂ does the soda water hold, per unit of volume?",
    "g/L",
    sensible=(5.5, 10),
    points=2,
    hints=[
        "Henry's law needs an absolute pressure.",
        "A mole fraction times $c$ is a concentration in mol/L.",
    ],
)
def dissolved(x_soda: float) -> Value:
    return x_soda * C_WATER * Q(44, "g/mol")


times(dissolved, 1 / 44, "moles for mass", "That number is in mol/L. What does a mole weigh?")
times(
    dissolved,
    1000 / (55.4 * 44),
    "mole fraction for mass fraction",
    "You have taken $x$ as a share of the mass. Does a mole of CO₂ weigh the same as one of water?",
)
times(
    dissolved, 1 / 55.4, "c left out", "That is the CO₂ in a mole of water. How many fill a litre?"
)


@problem.step("the mass of CO₂ left in each litre", "g/L")
def left(H_warm: Value) -> Value:
    return _ATMOSPHERE / H_warm * C_WATER * Q(44, "g/mol")


@left.mistake(
    "warming left out", "That allows for the fall in pressure alone. What else has changed?"
)
def _(left: Value, H_warm: Value, H: Value) -> Value:
    return left * H_warm / H


@left.mistake(
    "fall in pressure left out", "That allows for the warming alone. What else has changed?"
)
def _(left: Value, absolute: Value) -> Value:
    return left * absolute / _ATMOSPHERE


@problem.number(
    "A bottle of it warms to [[warm]] with its cap loose, under pure CO₂ at atmospheric pressure. "
    "What fraction of its CO₂ does it lose?",
    sensible=(0.78, 0.9),
    possible=(0, 1),
    points=2,
    hints=["Find what the water can hold now, at its new temperature and pressure."],
)
def lost(left: Value, dissolved: Value) -> Value:
    return 1 - left / dissolved


spoil(
    lost,
    "fraction left for fraction lost",
    "That is the share that stays in the water. How much has gone?",
    lambda share: 1 - share,
)
spoil(
    lost,
    "lost over left",
    "That sets the loss against what is left. Of which amount is it a share?",
    lambda share: share / (1 - share),
)


@lost.mistake(
    "gauge pressure of zero",
    "It would lose everything only if no CO₂ pressed on it. What is the absolute pressure of the "
    "CO₂ under the cap?",
)
def _() -> float:
    return 1.0
