"""Read a measured table both ways."""

import numpy as np

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

#: Rows of the bundled table for 303 K.
GRAMS = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1.0]
MMHG = [1.7, 4.7, 11.8, 19.7, 36, 52, 79]
#: Straight lines between the rows and a smooth curve through them both pass.
_BETWEEN_ROWS = 0.015

problem = Problem(
    "solubility_so2_table",
    "A measured table",
    f"""
    A burner's gas, with $y_\\mathrm{{in}}$ = [[y_in]] of SO₂, is washed counter-currently with
    water at 30 °C and a total pressure of $P$ = [[pressure]]. These measurements at that
    temperature are from *Air Pollution and Greenhouse Gases*, Table 5.5. Join neighbouring points
    by straight lines.

    | SO₂, g per 100 g of water | {" | ".join(map(str, GRAMS))} |
    | --- |{" --- |" * len(GRAMS)}
    | Partial pressure of SO₂, mmHg | {" | ".join(map(str, MMHG))} |

    SO₂ is 64.06 g/mol, water is 18.02 g/mol, and 760 mmHg is 101.3 kPa.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    # Each pair puts the partial pressure well between two rows, so that neither will do.
    y_in, kPa = draw.choice(
        [
            (0.022, 145),
            (0.024, 135),
            (0.025, 140),
            (0.026, 125),
            (0.027, 130),
            (0.028, 135),
            (0.029, 120),
            (0.031, 125),
            (0.032, 115),
            (0.034, 120),
        ]
    )
    return {"y_in": y_in, "pressure": Q(kPa, "kPa"), "target": draw.between(0.78, 0.94, 0.02)}


def _mole_fraction(grams: float) -> float:
    return grams / 64.06 / (grams / 64.06 + 100 / 18.02)


@problem.step("the partial pressure of SO₂ in the entering gas", "mmHg")
def partial_pressure(y_in: float, pressure: Value) -> Value:
    return Q(y_in * pressure.m_as("kPa") * 760 / 101.3, "mmHg")


@partial_pressure.mistake(
    "1 atm for the column's pressure",
    "That is for a total pressure of 760 mmHg. What is the total pressure in this column?",
)
def _(y_in: float) -> Value:
    return Q(760 * y_in, "mmHg")


times(
    partial_pressure,
    101.3 / 760,
    "kPa for mmHg",
    "You have taken a pressure in kPa to the table. Which unit is the table in?",
)


@problem.step("the grams of SO₂ that 100 g of water holds under it", tolerance=_BETWEEN_ROWS)
def grams(partial_pressure: Value) -> float:
    return float(np.interp(partial_pressure.m_as("mmHg"), MMHG, GRAMS))


_A_ROW = "That is for one of the table's own points. Where between two of them does yours lie?"


@grams.mistake("point below for interpolation", _A_ROW)
def _(grams: float) -> float:
    return max(row for row in GRAMS if row <= grams)


@grams.mistake("point above for interpolation", _A_ROW)
def _(grams: float) -> float:
    return min(row for row in GRAMS if row >= grams)


@problem.number(
    "What is the highest mole fraction of SO₂ that the water can reach?",
    sensible=(9e-4, 1.3e-3),
    tolerance=_BETWEEN_ROWS,
    points=2,
    hints=[
        "Find the partial pressure of SO₂ in the entering gas, in the table's unit.",
        "Read the grams between two points of the table, and turn both masses into moles.",
    ],
)
def x_star(grams: float) -> float:
    return _mole_fraction(grams)


@x_star.mistake(
    "mass fraction for mole fraction",
    "That is SO₂'s share of the mass. Do a gram of SO₂ and a gram of water hold the same number of "
    "moles?",
)
def _(grams: float) -> float:
    return grams / (100 + grams)


times(
    x_star,
    (64.06 / 18.02) ** 2,
    "molar masses swapped",
    "You have the two molar masses the wrong way round. Which belongs to SO₂, and do you multiply "
    "by it or divide?",
)
times(
    x_star,
    1 / 18.02,
    "grams of water for moles",
    "You have divided the moles of SO₂ by 100. How many moles is 100 g of water?",
)


@problem.step("Henry's constant $H = p/x$ at the table's first point", "mmHg")
def H() -> Value:
    return Q(MMHG[0] / _mole_fraction(GRAMS[0]), "mmHg")


@H.mistake(
    "grams for mole fraction",
    "You have divided the pressure by the grams. Which measure of the liquid is in $H = p/x$?",
)
def _() -> Value:
    return Q(MMHG[0] / GRAMS[0], "mmHg")


@H.mistake(
    "mass fraction for mole fraction",
    "You have divided the pressure by SO₂'s share of the mass. What does $x$ count?",
)
def _() -> Value:
    return Q(MMHG[0] / GRAMS[0] * 100, "mmHg")


@H.mistake("last point for first", "That uses the strongest solution. Which point was chosen?")
def _() -> Value:
    return Q(MMHG[-1] / _mole_fraction(GRAMS[-1]), "mmHg")


@problem.number(
    "A classmate assumes Henry's law, and takes $H$ from the most dilute point alone. What mole "
    "fraction would they promise in place of your answer to (a)?",
    sensible=(1.8e-3, 2.7e-3),
    hints=["Turn the first point into $x$, and find $H = p/x$. Then use the gas's own pressure."],
    points=2,
)
def x_by_henry(partial_pressure: Value, H: Value) -> Value:
    return partial_pressure / H


spoil(
    x_by_henry,
    "total for partial pressure",
    "That is what the water would hold under pure SO₂. How much of the pressure is the SO₂'s?",
    lambda x, y: x / y,
    "y_in",
)


@x_by_henry.mistake(
    "first point for the prediction",
    "That is $x$ at the table's first point. Where does its line reach your gas's pressure?",
)
def _() -> float:
    return _mole_fraction(GRAMS[0])


@problem.step("the partial pressure of SO₂ over that solution", "mmHg", tolerance=_BETWEEN_ROWS)
def exerted(target: float) -> Value:
    return Q(float(np.interp(target, GRAMS, MMHG)), "mmHg")


@exerted.mistake("point below for interpolation", _A_ROW)
def _() -> Value:
    return Q(MMHG[-2], "mmHg")


@exerted.mistake("point above for interpolation", _A_ROW)
def _() -> Value:
    return Q(MMHG[-1], "mmHg")


@exerted.mistake(
    "pressure in proportion to strength",
    "You have scaled the pressure of (a) in proportion to the strength, which is Henry's law. Is "
    "the table a straight line through the origin?",
)
def _(partial_pressure: Value, grams: float, target: float) -> Value:
    return partial_pressure * target / grams


@exerted.mistake(
    "Henry's law for the table", "That uses the classmate's $H$. What does the table itself say?"
)
def _(H: Value, target: float) -> Value:
    return H * _mole_fraction(target)


@problem.number(
    "A customer wants a solution with [[target]] g of SO₂ in 100 g of water. What is the lowest "
    "total pressure at which the same gas could make it?",
    "kPa",
    sensible=(220, 460),
    tolerance=_BETWEEN_ROWS,
    points=2,
    hints=[
        "Read the table the other way, for the partial pressure that this solution exerts.",
        "Compressing the gas leaves its mole fraction as it is.",
    ],
)
def lowest_pressure(exerted: Value, y_in: float) -> Value:
    return exerted / y_in


times(
    lowest_pressure,
    760 / 101.3,
    "mmHg for kPa",
    "That number is the pressure in mmHg. Which unit did you give it?",
)


@lowest_pressure.mistake(
    "partial for total pressure",
    "That is the partial pressure of SO₂. What total pressure gives it, with this gas?",
)
def _(exerted: Value) -> Value:
    return exerted
