"""What several of this chapter's problems use."""

import math

from mtlab import Q
from mtlab.chapters.common.mistakes import times
from mtlab.homework import Problem
from mtlab.units import Value

H_CP_UNIT = "mol/m^3/Pa"
C_WATER = Q(55_400, "mol/m^3")
T_TABLE = 298.15
#: 1/T − 1/T_0 is a difference of near-equal numbers, which three-figure working blurs.
VAN_T_HOFF_TOLERANCE = 0.03
#: The same blur, in the difference itself.
EXPONENT_TOLERANCE = 0.06


def add_the_exponent(problem: Problem, B: float, solute: str) -> None:
    """Add the step `exponent` of van 't Hoff's equation, for a given temperature below T_0."""

    @problem.step("the exponent $B\\,(1/T - 1/T_0)$", tolerance=EXPONENT_TOLERANCE)
    def exponent(temperature: Value) -> float:
        return B * (1 / temperature.m_as("K") - 1 / T_TABLE)

    times(
        exponent,
        -1,
        "wrong sign in van 't Hoff's equation",
        f"You have made {solute} less soluble in the cold. Should $H_\\mathrm{{cp}} = c_A/p$ rise "
        "as the water cools, or fall? And $H = p/x$?",
    )
    times(
        exponent,
        0,
        "left at 25 °C",
        "That uses the constant as it stands, at $T_0$. How cold is this water?",
    )
    times(
        exponent,
        math.log(10),
        "10 for e",
        "You have raised 10 to the power. What is the base of exp?",
    )
    times(
        exponent,
        1 / 8.314,
        "B divided by R",
        "You have divided $B$ by the gas constant. Look at its unit: is $R$ not in it already?",
    )

    @exponent.mistake("°C for K", "Your temperatures are in °C. Which scale does $1/T$ need?")
    def _(temperature: Value) -> float:
        return B * (1 / temperature.m_as("degC") - 1 / 25)

    @exponent.mistake(
        "0 °C for the table's temperature",
        "You have taken $T_0$ as 273 K. At what temperature is the constant given?",
    )
    def _(temperature: Value) -> float:
        return B * (1 / temperature.m_as("K") - 1 / 273.15)
