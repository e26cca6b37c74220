"""The chapter's quick checks, which are not marked."""

import math

from mtlab.chapters.ch03_two_film_theory.problems.drawn_checks import tie_line
from mtlab.homework import Problem

either_basis = Problem("films_check_either_basis", "Either basis")


@either_basis.choice(
    "Ammonia is gas-film controlled. Does that make $N_A = K_x(x^* - x)$ wrong for it?",
    {"no": "", "yes": "Look at the sum for $1/K_x$. Is the gas film left out of it?"},
    hints=["$K_x$ is an overall coefficient, not the liquid film's $k_x$."],
)
def is_wrong() -> str:
    return "no"


drift = Problem("films_check_drift", "The drift")


@drift.number(
    "Across a stagnant gas film, $y$ falls from 0.50 to 0. By what factor does the drift raise "
    "the flux?",
    hints=["What are the carrier's mole fractions at the two faces?", "Take their log mean."],
)
def factor() -> float:
    return 2 * math.log(2)


@factor.mistake("multiplied by y_BM", "That is $y_{BM}$ itself. Does it multiply or divide $k'_y$?")
def _() -> float:
    return 0.5 / math.log(2)


@factor.mistake(
    "arithmetic for log mean", "You have used the ordinary mean. Which mean did the integral give?"
)
def _() -> float:
    return 1 / 0.75


CHECKS = [either_basis, drift, tie_line]
