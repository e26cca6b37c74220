"""Does this run count?"""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded

from . import shared

problem = Problem(
    "lab_does_it_count",
    "Does this run count?",
    """
    In a run on an absorber, $y_\\mathrm{in}$ = [[y_in]] with a standard deviation of 1.5 % of the
    reading, and $x_\\mathrm{out}$ = [[x_out]] with one of 3 %. Equilibrium is $y^* = m x$ with
    $m$ = [[m]] exactly. The top of the column is far from a pinch. The closure is [[closes]],
    with a standard deviation of 0.04.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    y_in, m = draw.between(0.008, 0.012, 0.0002), draw.between(1.8, 2.2, 0.1)
    approach, closes = draw.choice([(0.76, 0.96), (0.76, 0.76), (0.95, 0.96), (1.25, 1.02)])
    return {
        "y_in": y_in,
        "m": m,
        "x_out": rounded((approach + draw.between(0, 0.02, 0.001) + 1e-7) * y_in / m),
        "closes": round(closes + draw.between(0, 0.05, 0.01), 2),
    }


@problem.step("the driving force at the bottom")
def force(y_in: float, x_out: float, m: float) -> float:
    return y_in - m * x_out


@problem.step("the standard deviation of $y_\\mathrm{in}$")
def of_gas(y_in: float) -> float:
    return 0.015 * y_in


@problem.step("the standard deviation of $y^*$")
def of_liquid(x_out: float, m: float) -> float:
    return 0.03 * m * x_out


@of_liquid.mistake(
    "m not squared", "You have left $m$ outside the square. What is the error of $mx$ itself?"
)
def _(x_out: float, m: float) -> float:
    return 0.03 * math.sqrt(m) * x_out


@of_liquid.mistake("m upside down", "You have divided by $m$. Which way does $y^* = mx$ go?")
def _(x_out: float, m: float) -> float:
    return 0.03 * x_out / m


@problem.number(
    "What is the standard deviation of the driving force at the bottom?",
    sensible=(1e-4, 6e-4),
    possible=lambda y_in: (0, y_in),
    hints=[
        "The driving force is a difference of two terms. Find the error of each, in mole fraction."
    ],
)
def sigma_force(force: float, of_gas: float, of_liquid: float) -> float:
    # The force is named only so that a student can check it, and be told if they hand it in.
    return math.sqrt(of_gas**2 + of_liquid**2)


@sigma_force.mistake(
    "errors added directly",
    "That is the worst case, in which both readings err the unlucky way at once. How do "
    "independent errors add?",
)
def _(of_gas: float, of_liquid: float) -> float:
    return of_gas + of_liquid


@sigma_force.mistake(
    "errors cancelled",
    "You have subtracted the errors, as the terms are subtracted. Must they err the same way?",
)
def _(of_gas: float, of_liquid: float) -> float:
    return of_liquid - of_gas


@sigma_force.mistake(
    "squares subtracted",
    "You have subtracted the squares. Can a second doubtful reading make a result more certain?",
)
def _(of_gas: float, of_liquid: float) -> float:
    return math.sqrt(of_liquid**2 - of_gas**2)


@sigma_force.mistake("one reading only", "That is the gas's error alone. Is the liquid exact?")
def _(of_gas: float) -> float:
    return of_gas


@sigma_force.mistake("one reading only", "That is the error of $y^*$ alone. Is the gas exact?")
def _(of_liquid: float) -> float:
    return of_liquid


@sigma_force.mistake(
    "percentages combined",
    "You have combined the two percentages. What is each error, as a mole fraction?",
)
def _() -> float:
    return math.hypot(0.015, 0.03)


@sigma_force.mistake(
    "percentages combined",
    "You have combined the two percentages, with $m$ on one. What is each a percentage of?",
)
def _(m: float) -> float:
    return math.hypot(0.015, 0.03 * m)


@sigma_force.mistake(
    "percentages exchanged", "Each reading has the other's percentage. Which is the less certain?"
)
def _(of_gas: float, of_liquid: float) -> float:
    return math.hypot(2 * of_gas, of_liquid / 2)


mistakes.spoil(sigma_force, "variance for standard deviation", shared.NO_ROOT, lambda s: s**2)
mistakes.times(
    sigma_force,
    2,
    "two standard deviations for one",
    "That is the reach of a 95 % interval. How many standard deviations are asked for?",
)
mistakes.times(
    sigma_force,
    3,
    "three standard deviations for one",
    "That is the limit that the rule sets. How many standard deviations are asked for?",
)


@sigma_force.mistake(
    "relative errors in a difference",
    "Percentages combine like that in a product. In a difference, which errors add as squares?",
)
def _(y_in: float, x_out: float, m: float) -> float:
    return math.hypot(0.015, 0.03) * abs(y_in - m * x_out)


@sigma_force.mistake("m left out", "An error in $x$ is not yet an error in $y^*$. What links them?")
def _(y_in: float, x_out: float) -> float:
    return math.hypot(0.015 * y_in, 0.03 * x_out)


@problem.choice(
    "Judge the run by the chapter's rule of three standard deviations.",
    {
        "counts": "Test both the driving force and the closure against their standard deviations.",
        "impossible": "Is the driving force negative, by more than three standard deviations?",
        "near a pinch": "How many standard deviations is the driving force from zero?",
        "balance fails": "How many standard deviations is the closure from 1?",
    },
    hints=[
        "Divide the driving force by its standard deviation. Do the same for the closure less 1."
    ],
)
def verdict(force: float, closes: float, sigma_force: float) -> str:
    if force < 3 * sigma_force:
        return "impossible" if force < -3 * sigma_force else "near a pinch"
    return "balance fails" if abs(closes - 1) > 3 * 0.04 else "counts"
