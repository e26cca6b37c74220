"""The chapter's quick checks, which are not marked."""

import math

from mtlab.homework import Problem

from .shared import WETTING

more_liquid = Problem("htu_check_more_liquid", "Twice the liquid")


@more_liquid.number(
    "The gas film holds nearly all the resistance in a tower. You double the liquid flow and leave "
    "the gas alone. By what factor is $H_{Oy}$ multiplied?",
    hints=["Here $H_{Oy}$ is nearly $H_y$. What power of $G_x$ does that have?"],
)
def factor() -> float:
    return math.pow(2, -0.4)


@factor.mistake(*WETTING)
def _() -> float:
    return math.pow(2, 0.4)


@factor.mistake("H_x for H_y", "That is how $H_x$ changes. Which film matters here?")
def _() -> float:
    return math.pow(2, 0.3)


high_pressure = Problem("htu_check_high_pressure", "High pressure")


@high_pressure.choice(
    "A colleague sizes a high-pressure absorber with structured packing as the number of stages "
    "times $(100/a_t + 0.333)$ ft. By Kister's rules, what will the bed be?",
    {
        "too short": "",
        "about right": "That is so at low or moderate pressure. What does the next rule say?",
        "too tall": "Is that value an upper or a lower bound at high pressure?",
    },
    hints=["Read the row for high pressure in the table of rules."],
)
def verdict() -> str:
    return "too short"


CHECKS = [more_liquid, high_pressure]
