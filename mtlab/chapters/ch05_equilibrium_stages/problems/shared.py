"""What several of this chapter's problems use."""

import math
from collections.abc import Callable

from mtlab.chapters.common.equations import across, to_fraction, to_ratio
from mtlab.chapters.common.mistakes import spoil
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

STRAIGHT = (
    "That takes equilibrium as $Y^* = mX$. But $m$ links mole fractions, and these streams are too "
    "rich for ratios to stand in for them. What must you do before and after you use $m$?"
)
UPSIDE_DOWN = (
    "Your two flows have changed places. Write the solute balance out: which flow multiplies the "
    "change in $X$, and which the change in $Y$?"
)
MULTIPLIED = "You have multiplied by the efficiency. Can poor trays need fewer than ideal ones?"
TIMES_M = "You have multiplied by $m$. In $y^* = mx$, which one do you know?"
NOT_CONVERTED = (
    "A mole ratio has gone into $y^* = mx$ as it stands. Which compositions does $m$ link?"
)
REVERSED = (
    "Your conversion between ratio and fraction runs the wrong way. Which of the two is always the "
    "larger?"
)
A_FOR_S = (
    "You have put $L/(mG)$ where the stripping factor belongs. The relation is the same for an "
    "absorber as for a stripper: which factor is it written in?"
)
WITHOUT_M = "Your factor is the ratio of the flows alone. Which other slope belongs in it?"
ONE_TRAY = "That is one tray's efficiency. When is the column's the same? Is it so here?"
BY_MURPHREE = (
    "You have divided the stages by $E_{MV}$, which describes one tray. Which efficiency describes "
    "the column?"
)
ROUNDED_DOWN = "You have dropped part of a tray. Will the tower meet its duty?"
ROUNDED_TWICE = (
    "You rounded the stages up and then the trays, and so pay for more than you need. Which of "
    "the two has to be a whole number?"
)
ROUNDED_FIRST = "You rounded the ideal stages up before dividing. Need they be a whole number?"
IDEAL_ONLY = "That counts ideal stages. Does a real tray do as much as one of them?"
ONE_TOO_MANY = "You have one stage too many. How many steps are complete before the last one?"
ONE_TOO_FEW = (
    "You have one stage too few. Does the first step count? And has this column a reboiler to do "
    "the work of one?"
)
WHOLE = "You have rounded to a whole number of stages. What share of the last one is needed?"
OTHER_SHARE = "You have counted the part of the last step that is not needed. Which part is?"
KREMSER = (
    "That is what Kremser's equation gives, and it needs two straight lines. Is equilibrium "
    "straight in mole ratios here?"
)


def lewis(murphree: float, S: float) -> float:
    return murphree if S == 1 else math.log(1 + murphree * (S - 1)) / math.log(S)


def stepped(start: float, end: float, onward: Callable[[float], float]) -> float:
    """The steps from one composition to another, with the last counted by its share."""
    here = start
    for done in range(200):
        there = onward(here)
        if (there - end) * (end - start) >= 0:
            return done + (end - here) / (there - here)
        here = there
    raise ValueError("The steps pinch before they reach the other end.")


def is_clear(count: float) -> bool:
    """Whether a drawing can tell a count from a whole number, and its last share from the rest."""
    return 0.15 < abs(count % 1 - 0.5) < 0.24


def other_share(count: float) -> float:
    return math.floor(count) + 1 - count % 1


def miscounted(count: Part) -> None:
    """Add the slips in counting the steps of a staircase."""
    spoil(count, "last step counted as an extra stage", ONE_TOO_MANY, lambda N: N + 1)
    spoil(count, "one stage short", ONE_TOO_FEW, lambda N: N - 1)
    spoil(count, "wrong share of the last step", OTHER_SHARE, other_share)
    spoil(count, "last stage counted whole", WHOLE, math.ceil)
    spoil(count, "last stage left out", WHOLE, math.floor)
    legs = "You have counted every leg of the staircase. How many legs make one stage?"
    spoil(count, "legs counted as stages", legs, lambda N: 2 * N)


def across_wrongly(liquid: Part, gas: str) -> None:
    """Add the slips in going from the mole ratio called `gas` to that of the `liquid`."""
    fraction = "That is the liquid's mole fraction. What is its mole ratio?"
    both = f"{TIMES_M} And which compositions does $m$ link?"
    ways: list[tuple[str, str, Callable[..., float]]] = [
        ("ratios for fractions", STRAIGHT, lambda _, Y, m: Y / m),
        ("fractions for ratios", fraction, lambda _, Y, m: to_fraction(Y) / m),
        ("m for 1/m", TIMES_M, lambda _, Y, m: across(Y, 1 / m)),
        ("m for 1/m, in ratios", both, lambda _, Y, m: m * Y),
        ("m for 1/m, left as a fraction", both, lambda _, Y, m: m * to_fraction(Y)),
        ("gas left as a ratio", NOT_CONVERTED, lambda _, Y, m: to_ratio(Y / m)),
        ("gas converted the wrong way", REVERSED, lambda _, Y, m: to_ratio(to_ratio(Y) / m)),
        (
            "liquid converted the wrong way",
            REVERSED,
            lambda _, Y, m: to_fraction(to_fraction(Y) / m),
        ),
        ("both converted the wrong way", REVERSED, lambda _, Y, m: to_fraction(to_ratio(Y) / m)),
    ]
    for name, feedback, how in ways:
        spoil(liquid, name, feedback, how, gas, "m")


def add_the_stripping_factor(problem: Problem) -> Part:
    """Add the step `S`, from `m`, `gas` and `liquid`."""

    @problem.step("the stripping factor")
    def S(m: float, gas: Value, liquid: Value) -> Value:
        return m * gas / liquid

    @S.mistake("A for 1/A", A_FOR_S)
    def _(liquid: Value, m: float, gas: Value) -> Value:
        return liquid / (m * gas)

    @S.mistake("m left out of the factor", WITHOUT_M)
    def _(gas: Value, liquid: Value) -> Value:
        return gas / liquid

    return S


def add_the_real_trays(problem: Problem) -> None:
    """Add the step `real`, from `stages` and the efficiency `overall`."""

    @problem.step("the real trays, before rounding")
    def real(stages: float, overall: float) -> float:
        return stages / overall


def ordered_wrongly(trays: Part) -> None:
    """Add the slips in going from the step `real` to a whole number of trays."""

    @trays.mistake("rounded down", ROUNDED_DOWN)
    def _(real: float) -> float:
        return math.floor(real)

    @trays.mistake("rounded twice", ROUNDED_TWICE)
    def _(stages: float, overall: float) -> float:
        return math.ceil(math.ceil(stages) / overall)

    @trays.mistake("multiplied by the efficiency", MULTIPLIED)
    def _(stages: float, overall: float) -> float:
        return math.ceil(stages * overall)

    @trays.mistake("ideal stages for trays", IDEAL_ONLY)
    def _(stages: float) -> float:
        return math.ceil(stages)
