"""A stripper in US units, from its tangent pinch to its real trays."""

import math

from mtlab import Q
from mtlab.chapters.common.equations import across
from mtlab.homework import Draw, Givens, Paper, Problem
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from .shared import MULTIPLIED, ROUNDED_FIRST, STRAIGHT, UPSIDE_DOWN, is_clear, miscounted, stepped

problem = Problem(
    "stages_steam_stripper",
    "A steam stripper",
    """
    Clean steam strips a light hydrocarbon from [[oil]] of solute-free oil, whose molar mass is
    [[molar_mass]]. The oil's mole ratio must fall from $X_\\mathrm{in}$ = [[X_in]] to
    $X_\\mathrm{out}$ = [[X_out]]. No steam condenses. Equilibrium is $y^* = mx$ with $m$ = [[m]],
    which is a curve in mole ratios. The design uses [[multiple]] times the least steam.

    For the trays, take the liquid as the oil alone, with a viscosity of [[viscosity]] and a
    density of [[density]].
    """,
)


def _in_pounds(steam: Value) -> Value:
    return steam * Q(18.015, "lb/lbmol")


def _tangent_slope(X_out: float, m: float) -> float:
    return m / (1 - math.sqrt((m - 1) * X_out)) ** 2


def _count(X_in: float, X_out: float, m: float, slope: float) -> float:
    return stepped(X_out, X_in, lambda X: X_out + across(X, 1 / m) / slope)


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:
        X_in, X_out = draw.between(0.18, 0.195, 0.005), draw.between(0.016, 0.020, 0.001)
        m, multiple = draw.between(3.0, 3.3, 0.05), draw.between(1.6, 2.0, 0.05)
        if (
            is_clear(count := _count(X_in, X_out, m, _tangent_slope(X_out, m) / multiple))
            and count < 4.5
        ):
            return {
                "oil": draw.between(8000, 16000, 500, "lb/h"),
                "molar_mass": draw.between(200, 240, 10, "lb/lbmol"),
                "X_in": X_in,
                "X_out": X_out,
                "m": m,
                "multiple": multiple,
                "viscosity": draw.between(0.5, 0.8, 0.05, "cP"),
                "density": draw.between(48, 52, 1, "lb/ft^3"),
            }


def sheet(X_in: float, X_out: float, m: float) -> Paper:
    marks = {"X_out": (X_out, None), "X_in": (X_in, None)}
    return Paper.of(lambda X: across(X, 1 / m), x=X_in, labels=("X", "Y"), marks=marks)


@problem.drawing(
    "Draw the operating line for the least steam.",
    sheet,
    hints=[
        "At which end do you know both streams? Swing the line about that end.",
        "Less steam makes the line steeper. Where does it first touch the curve?",
    ],
    points=2,
)
def limit(X_in: float, X_out: float, m: float) -> Task:
    return sheet(X_in, X_out, m).limiting_line((X_out, 0), x=X_in)


@problem.step("the oil's molar flow", "lbmol/h")
def oil_moles(oil: Value, molar_mass: Value) -> Value:
    return oil / molar_mass


@problem.step("the slope of your line", tolerance=0.04)
def steepest(limit: Drawn) -> float:
    return limit.slope


@steepest.also("the tangent by calculus")
def _(X_out: float, m: float) -> float:
    return _tangent_slope(X_out, m)


@steepest.mistake(
    "end pinch for tangent",
    "Your steam leaves in equilibrium with the entering oil. Can a straight line get there without "
    "crossing the curve?",
)
def _(X_in: float, m: float, X_out: float) -> float:
    return across(X_in, 1 / m) / (X_in - X_out)


@steepest.mistake("ratios for fractions", STRAIGHT)
def _(m: float, X_in: float, X_out: float) -> float:
    return m * X_in / (X_in - X_out)


@steepest.mistake(
    "m for the line's slope",
    "You have used $m$ as the operating line's slope. What is the slope of the line that you drew?",
)
def _(m: float) -> float:
    return m


@problem.step("the least molar flow of steam", "lbmol/h", tolerance=0.04)
def steam_moles(oil_moles: Value, steepest: float) -> Value:
    return oil_moles / steepest


@steam_moles.mistake("operating line's slope upside down", UPSIDE_DOWN)
def _(oil_moles: Value, steepest: float) -> Value:
    return oil_moles * steepest


@problem.number(
    "From your line, what is the least steam, in lb/h?",
    "lb/h",
    sensible=(110, 350),
    tolerance=0.04,
    hints=["The line's slope is a ratio of molar flows. Which is on top?"],
)
def least(steam_moles: Value) -> Value:
    return _in_pounds(steam_moles)


@least.mistake(
    "slope taken by mass",
    "You have divided the oil's mass flow by the slope. Is the slope a ratio of pounds, or of "
    "moles?",
)
def _(oil: Value, steepest: float) -> Value:
    return oil / steepest


@least.mistake("actual for minimum flow", "That is the design's flow. What is it a multiple of?")
def _(multiple: float, steam_moles: Value) -> Value:
    return multiple * _in_pounds(steam_moles)


def _slope(oil: Value, molar_mass: Value, steam: Value) -> float:
    return float(_in_pounds(oil / molar_mass) / steam)


def _line(X_in: float, X_out: float, m: float, slope: float) -> Task:
    return sheet(X_in, X_out, m).operating_line((X_out, 0), (X_in, slope * (X_in - X_out)))


@problem.drawing(
    "Draw the design's operating line, and step off the ideal stages from the column's bottom.",
    sheet,
    hints=[
        "More steam leaves leaner. By what factor does the slope change?",
        "Start at the lean end. Go up to the curve and across to the line, and repeat.",
    ],
    points=2,
)
def staircase(
    X_in: float,
    X_out: float,
    m: float,
    oil: Value,
    molar_mass: Value,
    multiple: float,
    least: Value,
) -> Task:
    return _line(X_in, X_out, m, _slope(oil, molar_mass, multiple * least)).stages((X_out, 0))


@staircase.mistake(
    "minimum for actual flow",
    "That is the line for the least steam. How many stages would it need?",
)
def _(X_in: float, X_out: float, m: float, oil: Value, molar_mass: Value, least: Value) -> Task:
    return _line(X_in, X_out, m, _slope(oil, molar_mass, least))


@problem.number(
    "How many ideal stages is that? Count the last by its share of the step in $Y$.",
    sensible=(3, 6),
    tolerance=0.04,
    hints=["Each corner on the curve is a stage. How much of the last leg up is needed?"],
    points=2,
)
def ideal(staircase: Drawn, X_in: float) -> float:
    return staircase.stages_to((X_in, staircase.y_at(X_in)))


@ideal.also("stepping by calculator")
def _(
    X_in: float,
    X_out: float,
    m: float,
    oil: Value,
    molar_mass: Value,
    multiple: float,
    least: Value,
) -> Value:
    return _count(X_in, X_out, m, _slope(oil, molar_mass, multiple * least))


miscounted(ideal)


def _group(m: float, molar_mass: Value, viscosity: Value, density: Value) -> float:
    return float(m * molar_mass.m_as("lb/lbmol") * viscosity.m_as("cP") / density.m_as("lb/ft^3"))


@problem.step("O'Connell's group, $m M_L \\mu_L/\\rho_L$")
def group(m: float, molar_mass: Value, viscosity: Value, density: Value) -> Value:
    return _group(m, molar_mass, viscosity, density)


@group.mistake(
    "density in SI", "You have put the density in kg/m³. Which unit was the chart drawn in?"
)
def _(group: float) -> float:
    return group / Q(1, "lb/ft^3").m_as("kg/m^3")


@group.mistake(
    "viscosity in Pa s", "You have put the viscosity in Pa s. Which unit was the chart drawn in?"
)
def _(group: float) -> float:
    return group / 1000


@group.mistake(
    "steam's molar mass for the oil's",
    "You have used the molar mass of water. Which phase does $M_L$ describe?",
)
def _(m: float, viscosity: Value, density: Value) -> Value:
    return _group(m, Q(18.015, "lb/lbmol"), viscosity, density)


@group.mistake(
    "1/m for m", "You have divided by $m$. Should a less soluble gas raise the group, or lower it?"
)
def _(group: float, m: float) -> Value:
    return group / m**2


@problem.step("its logarithm, $z$")
def z(group: float) -> float:
    return math.log10(group)


@z.mistake("ln for log₁₀", "You have taken a natural logarithm. Which base was the fit made with?")
def _(group: float) -> float:
    return math.log(group)


@problem.step("the overall efficiency")
def efficiency(z: float) -> Value:
    return 10 ** (1.597 - 0.199 * z - 0.0896 * z**2) / 100


@efficiency.mistake(
    "Drickamer and Bradford for O'Connell",
    "That is Drickamer and Bradford's fit, which knows only the viscosity. Which fit allows for "
    "solubility?",
)
def _(viscosity: Value) -> Value:
    return 0.192 - 0.578 * math.log10(viscosity.m_as("cP"))


@efficiency.mistake(
    "logarithm for efficiency",
    "You have used the fit's right-hand side as the efficiency. What is on its left?",
)
def _(z: float) -> Value:
    return 1.597 - 0.199 * z - 0.0896 * z**2


@problem.number(
    "By O'Connell's fit, how many real trays is that, before rounding?",
    sensible=(12, 28),
    possible=lambda ideal: (ideal, math.inf),
    tolerance=0.02,
    hints=["The fit is in the chapter. It takes cP and lb/ft³, and gives $\\log_{10}(100\\,E_o)$."],
)
def real(ideal: float, efficiency: float) -> float:
    return ideal / efficiency


@real.mistake("multiplied by the efficiency", MULTIPLIED)
def _(ideal: float, efficiency: float) -> float:
    return ideal * efficiency


@real.mistake("rounded up", "That is the number to order. What is it before rounding?", slight=True)
def _(real: float) -> float:
    return math.ceil(real)


@real.mistake("stages rounded first", ROUNDED_FIRST)
def _(ideal: float, efficiency: float) -> float:
    return math.ceil(ideal) / efficiency
