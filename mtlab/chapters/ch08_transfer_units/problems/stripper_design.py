"""Design a stripper."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import STAGES, absorption_factor

problem = Problem(
    "units_stripper_design",
    "Design a stripper",
    """
    Clean air, at [[gas]], is to strip [[recovery:%]] of a trace of solvent from [[liquid]] of
    water. Equilibrium is $y^* = [[m]]\\,x$, and both flows are constant. At these flows the
    packing has $H_G$ = [[H_G]] and $H_L$ = [[H_L]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    gas_film, liquid_film = draw.choice([(0.8, 0.20), (0.34, 0.46)])
    return {
        "gas": draw.between(90, 110, 5, "kmol/h"),
        "recovery": draw.between(0.95, 0.99, 0.01),
        "liquid": draw.between(900, 1000, 20, "kmol/h"),
        "m": draw.between(18, 22, 1),
        "H_G": Q(round(gas_film + draw.between(0, 0.1, 0.02), 2), "m"),
        "H_L": Q(round(liquid_film + draw.between(0, 0.06, 0.02), 2), "m"),
    }


@problem.number(
    "What is $H_{OL}$?",
    "m",
    sensible=(0.4, 0.9),
    hints=["Add the films' resistances on the liquid side.", "One film's height needs a weight."],
)
def H_OL(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_L + absorption_factor(gas, liquid, m) * H_G


@H_OL.mistake(
    "A for 1/A",
    "In your sum the gas film counts for more as the solute gets more volatile. Should it?",
)
def _(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_L + H_G / absorption_factor(gas, liquid, m)


@H_OL.mistake("H_OG for H_OL", "That is $H_{OG}$. Which film's height stands alone in $H_{OL}$?")
def _(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_G + H_L / absorption_factor(gas, liquid, m)


_COMPARE = "That film gives the smaller term of $H_{OL}$. Did you compare them after weighting?"


@problem.choice(
    "Which film holds more of the resistance?",
    {"gas": _COMPARE, "liquid": _COMPARE},
    hints=["Each term in your sum for $H_{OL}$ is one film's share."],
)
def film(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> str:
    return "gas" if absorption_factor(gas, liquid, m) * H_G > H_L else "liquid"


@problem.number(
    "How tall is the bed?",
    "m",
    sensible=(1.5, 8),
    hints=["$H_{OL}$ goes with $N_{OL}$.", "For a stripper, $S$ takes the place of $A$."],
)
def bed(H_OL: Value, gas: Value, liquid: Value, m: float, recovery: float) -> Value:
    return H_OL * colburn_units(1 / absorption_factor(gas, liquid, m), recovery)


@bed.mistake(*STAGES)
def _(H_OL: Value, gas: Value, liquid: Value, m: float, recovery: float) -> Value:
    return H_OL * kremser_stages(1 / absorption_factor(gas, liquid, m), recovery)


mistakes.log_10_for_ln(bed)


@problem.number(
    "What is the packing's HETP in this duty?",
    "m",
    sensible=(0.5, 1.3),
    hints=["The same bed is also the HETP times Kremser's number of stages, not rounded."],
)
def hetp(H_OL: Value, gas: Value, liquid: Value, m: float) -> Value:
    A = absorption_factor(gas, liquid, m)
    return H_OL * math.log(1 / A) / (1 - A)


@hetp.mistake(
    "stages for transfer units",
    "That is the height of a transfer unit. It is the HETP only if the lines are parallel. Are "
    "they?",
)
def _(H_OL: Value) -> Value:
    return H_OL


@hetp.mistake(
    "A for 1/A", "You have used the absorption factor. Which factor goes with the liquid side?"
)
def _(H_OL: Value, gas: Value, liquid: Value, m: float) -> Value:
    A = absorption_factor(gas, liquid, m)
    return H_OL * math.log(A) / (1 - 1 / A)
