"""The chapter's quick checks, which are not marked."""

import math

from mtlab.chapters.ch05_equilibrium_stages.problems.drawn_checks import step_off
from mtlab.homework import Problem

first_move = Problem("stages_check_first_move", "The first move")


@first_move.choice(
    "From the lean end, a stripper's staircase starts upwards, and an absorber's starts across. "
    "Which stream leaves the column at a stripper's lean end?",
    {"liquid": "", "gas": "That is so in an absorber. Where does the steam enter here?"},
    hints=["A stripper's lean end is its bottom."],
)
def leaving() -> str:
    return "liquid"


shortcut = Problem("stages_check_rounding", "Rounding early")


@shortcut.number(
    "A colleague rounds the 6.326 stages up first, and then divides by $E_o$ = 0.554. How many "
    "trays does the colleague order?",
    whole=True,
    hints=["There are two roundings, both upwards."],
)
def ordered() -> int:
    return math.ceil(7 / 0.554)


@ordered.mistake("rounded once", "That is the right order. What does starting from 7 stages give?")
def _() -> int:
    return math.ceil(6.326 / 0.554)


CHECKS = [first_move, shortcut, step_off]
