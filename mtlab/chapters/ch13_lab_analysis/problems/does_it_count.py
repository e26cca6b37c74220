"""Does this run count?"""

import math

from mtlab.homework import Draw, Givens, Problem, rounded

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


@problem.number(
    "What is the standard deviation of the driving force at the bottom?",
    sensible=(1e-4, 6e-4),
    hints=[
        "The driving force is a difference of two terms. Find the error of each, in mole fraction."
    ],
)
def sigma_force(y_in: float, x_out: float, m: float) -> float:
    return math.hypot(0.015 * y_in, 0.03 * m * x_out)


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
def verdict(y_in: float, x_out: float, m: float, closes: float, sigma_force: float) -> str:
    force = y_in - m * x_out
    if force < 3 * sigma_force:
        return "impossible" if force < -3 * sigma_force else "near a pinch"
    return "balance fails" if abs(closes - 1) > 3 * 0.04 else "counts"
