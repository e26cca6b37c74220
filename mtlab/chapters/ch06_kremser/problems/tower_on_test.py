"""Find a tower's stages from a test, and predict another run."""

from mtlab import Q
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import (
    CLEAN,
    ENDLESS,
    EXPONENT,
    INVERTED,
    SHARES_SWAPPED,
    WITHOUT_M,
    add_left_and_power,
    designed_wrongly,
    stages_from,
)

problem = Problem(
    "kremser_tower_on_test",
    "A tower on test",
    """
    A dilute absorber has been tested, and two more runs are planned. In all three the gas enters
    with $y_\\mathrm{in}$ = [[y_in]], and the solvent with $x_\\mathrm{in}$ = [[x_in]]. Equilibrium
    is $p = Hx$ with $H$ = [[henry]]. The temperature and the trays' efficiency do not change. The
    data are made up.

    | Run | Absolute pressure | Gas | Solvent | $y_\\mathrm{out}$ |
    | --- | --- | --- | --- | --- |
    | 1, the test | [[pressure]] | [[gas]] | [[liquid]] | [[y_out]] |
    | 2 | [[new_pressure]] | [[new_gas]] | [[liquid]] | ? |
    | 3 | [[new_pressure]] | [[new_gas]] | [[low_liquid]] | ? |
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    henry, gas, liquid = (
        draw.between(330, 350, 5),
        draw.between(96, 104, 2),
        draw.between(240, 260, 5),
    )
    y_in, x_in = draw.between(0.015, 0.019, 0.001), draw.between(0.0004, 0.0006, 0.00005)
    m, stages = henry / 200, draw.choice([3.3, 3.4, 3.5, 3.6, 3.7, 4.3, 4.4, 4.5])
    y_out = y_in - kremser_share(liquid / (m * gas), stages) * (y_in - m * x_in)
    return {
        "y_in": y_in,
        "x_in": x_in,
        "henry": Q(henry, "kPa"),
        "pressure": Q(200, "kPa"),
        "gas": Q(gas, "kmol/h"),
        "liquid": Q(liquid, "kmol/h"),
        "y_out": rounded(y_out),
        "new_pressure": draw.between(300, 320, 10, "kPa"),
        "new_gas": draw.between(124, 130, 2, "kmol/h"),
        "low_liquid": draw.between(85, 100, 5, "kmol/h"),
    }


_OLD_M = "You have kept the test's $m$. Henry's constant is the same, but is $y^*/x$?"


@problem.step("the slope $m$ in the test")
def m(henry: Value, pressure: Value) -> Value:
    return henry / pressure


@m.mistake(
    "1/m for m",
    "You have divided the pressure by Henry's constant. With $p = yP$, what is $y^*/x$?",
)
def _(pressure: Value, henry: Value) -> Value:
    return pressure / henry


@problem.step("the absorption factor in the test")
def factor(liquid: Value, m: float, gas: Value) -> Value:
    return liquid / (m * gas)


@factor.mistake("L/G for A", WITHOUT_M)
def _(liquid: Value, gas: Value) -> Value:
    return liquid / gas


add_left_and_power(problem, "the share left behind in the test")


@problem.number(
    "How many ideal stages is the tower worth? Keep the fraction.",
    sensible=(3, 5),
    tolerance=0.02,
    hints=[
        "The test is a design problem: the flows and both ends are known.",
        "First turn $H$ into $m$.",
    ],
    points=2,
)
def worth(power: float, factor: float, left: float) -> float:
    return stages_from(power, factor, left)


designed_wrongly(worth, "factor")


@problem.step("the slope $m$ at the new pressure")
def new_m(henry: Value, new_pressure: Value) -> Value:
    return henry / new_pressure


@new_m.mistake("m of the old pressure", _OLD_M)
def _(henry: Value, pressure: Value) -> Value:
    return henry / pressure


@new_m.mistake(
    "m rises with pressure",
    "Your $m$ rises with the pressure. Does squeezing a gas make it dissolve more, or less?",
)
def _(henry: Value, new_pressure: Value, pressure: Value) -> Value:
    return henry * new_pressure / pressure**2


@problem.step("the absorption factor in run 2")
def new_factor(liquid: Value, new_m: float, new_gas: Value) -> Value:
    return liquid / (new_m * new_gas)


@new_factor.mistake("A for 1/A", INVERTED)
def _(new_m: float, new_gas: Value, liquid: Value) -> Value:
    return new_m * new_gas / liquid


@new_factor.mistake(
    "the test's gas flow", "You have kept the test's gas flow. What flows in this run?"
)
def _(liquid: Value, new_m: float, gas: Value) -> Value:
    return liquid / (new_m * gas)


@new_factor.mistake(
    "the test's factor", "You have kept the test's factor. Which of $L$, $m$ and $G$ have changed?"
)
def _(liquid: Value, pressure: Value, henry: Value, gas: Value) -> Value:
    return liquid * pressure / (henry * gas)


@problem.step("the share left behind in run 2")
def new_left(new_factor: float, worth: float) -> float:
    return 1 - kremser_share(new_factor, worth)


@new_left.mistake("N for N + 1", EXPONENT)
def _(new_factor: float, worth: float) -> float:
    return 1 - kremser_share(new_factor, worth - 1)


@new_left.mistake("f for φ", SHARES_SWAPPED)
def _(new_factor: float, worth: float) -> float:
    return kremser_share(new_factor, worth)


@problem.step("the gas in equilibrium with the entering solvent, at the new pressure")
def floor(new_m: float, x_in: float) -> float:
    return new_m * x_in


@floor.mistake("solvent taken as clean", CLEAN)
def _() -> float:
    return 0


@problem.number(
    "What will $y_\\mathrm{out}$ be in run 2?",
    sensible=(0.0005, 0.0025),
    possible=lambda floor, y_in: (floor, y_in),
    tolerance=0.02,
    hints=["The tower keeps its stages. What does the pressure change, besides the factor?"],
    points=2,
)
def outlet(floor: float, new_left: float, y_in: float) -> float:
    return floor + new_left * (y_in - floor)


@outlet.mistake(
    "floor of the old pressure",
    "Your factor is for the new pressure, but your $mx_\\mathrm{in}$ is for the old. Which $m$ "
    "holds in this run?",
)
def _(m: float, x_in: float, new_left: float, y_in: float) -> float:
    return m * x_in + new_left * (y_in - m * x_in)


@outlet.mistake(
    "floor not added back",
    "That is how far the leaving gas is above $mx_\\mathrm{in}$. What is the gas itself?",
)
def _(new_left: float, y_in: float, floor: float) -> float:
    return new_left * (y_in - floor)


@outlet.mistake("limit of endless stages", ENDLESS)
def _(floor: float) -> float:
    return floor


@problem.step("the absorption factor in run 3")
def low_factor(low_liquid: Value, new_m: float, new_gas: Value) -> Value:
    return low_liquid / (new_m * new_gas)


@low_factor.mistake(
    "the test's gas flow", "You have kept the test's gas flow. What flows in this run?"
)
def _(low_liquid: Value, new_m: float, gas: Value) -> Value:
    return low_liquid / (new_m * gas)


@problem.number(
    "Suppose that any number of stages could be added for run 3. What is the least "
    "$y_\\mathrm{out}$ that they could give?",
    sensible=(0.003, 0.009),
    possible=lambda floor, y_in: (floor, y_in),
    tolerance=0.02,
    hints=["Find the factor. At which end of the column do the lines meet?"],
    points=2,
)
def leanest(y_in: float, low_factor: float, floor: float) -> float:
    return y_in - low_factor * (y_in - floor)


@leanest.mistake(
    "pinch at the wrong end",
    "That gas is in equilibrium with the entering solvent. Is there enough solvent to carry all "
    "that solute away?",
)
def _(floor: float) -> float:
    return floor


@leanest.mistake(
    "endless stages absorb everything",
    "Even endless stages leave some solute. What limits the share transferred when the factor is "
    "below 1?",
)
def _() -> float:
    return 0


@leanest.mistake(
    "the tower as it is",
    "That is what the tower gives as it stands. What would more stages bring it to?",
)
def _(y_in: float, low_factor: float, worth: float, floor: float) -> float:
    return y_in - kremser_share(low_factor, worth) * (y_in - floor)


@leanest.mistake("change for value", "That is the fall in $y$. What is left in the gas?")
def _(low_factor: float, y_in: float, floor: float) -> float:
    return low_factor * (y_in - floor)


@leanest.mistake(
    "floor not added back",
    "That is how far the leaving gas is above $mx_\\mathrm{in}$. What is the gas itself?",
)
def _(low_factor: float, y_in: float, floor: float) -> float:
    return (1 - low_factor) * (y_in - floor)


@leanest.mistake("f for φ", SHARES_SWAPPED)
def _(floor: float, low_factor: float, y_in: float) -> float:
    return floor + low_factor * (y_in - floor)
