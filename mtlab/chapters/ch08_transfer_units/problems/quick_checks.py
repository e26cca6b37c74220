"""The chapter's quick checks, which are not marked."""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Problem

no_back_pressure = Problem("units_check_reaction", "No back-pressure")


@no_back_pressure.number(
    "A reaction destroys a dilute solute in the liquid, so $y^* = 0$. How many transfer units "
    "remove 99 % of it?",
    hints=["Put $y^* = 0$ into the integral that defines $N_{OG}$."],
)
def hundredfold() -> float:
    return math.log(100)


@hundredfold.mistake("log₁₀ for ln", mistakes.BASE_10)
def _() -> float:
    return 2


other_side = Problem("units_check_liquid_side", "The liquid side")


@other_side.choice(
    "$H_{OL}$ is much larger than $H_{OG}$. How does a bed designed on the liquid side compare?",
    {
        "taller": "Each unit is taller. But does the liquid side need as many of them?",
        "shorter": "The liquid side does need fewer units. By what factor, next to the heights'?",
        "the same": "",
    },
    hints=["Does the tower know which driving force you chose?"],
)
def compared() -> str:
    return "the same"


CHECKS = [no_back_pressure, other_side]
