"""The chapter's quick checks, which are not marked."""

import math

from mtlab.homework import Problem

squares = Problem("lab_check_squares", "Two errors")


@squares.number(
    "In one run $N_{OG}$ has a standard deviation of 1.5 %, and $G$ one of 2 %. What is that of "
    "$K_ya$, as a fraction of it?",
    hints=["$K_ya$ is proportional to their product.", "Independent errors add as squares."],
)
def combined() -> float:
    return math.hypot(0.015, 0.02)


@combined.mistake("errors added directly", "That assumes that both always err the same way.")
def _() -> float:
    return 0.035


averaging = Problem("lab_check_averaging", "What more runs cure")


@averaging.choice(
    "You repeat every run four times. Which error in $K_ya$ does that halve?",
    {
        "a bobbing float": "",
        "a wrong m": "The same $m$ goes into every run. Can its error cancel between them?",
        "a wrong calibration": "That moves every reading the same way. Can it cancel between runs?",
    },
    hints=["Averaging helps only with an error that is sometimes high and sometimes low."],
)
def halved() -> str:
    return "a bobbing float"


CHECKS = [squares, averaging]
