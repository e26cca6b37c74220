"""Design a stripper."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import UNWEIGHTED, colburn_mistakes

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


@problem.step("the stripping factor")
def S(gas: Value, liquid: Value, m: float) -> Value:
    return m * gas / liquid


@S.mistake("m left out of S", "That is $G/L$. Which two slopes does the factor compare?")
def _(gas: Value, liquid: Value) -> Value:
    return gas / liquid


@problem.number(
    "What is $H_{OL}$?",
    "m",
    sensible=(0.4, 0.9),
    possible=lambda H_L: (H_L, math.inf),
    hints=["Add the films' resistances on the liquid side.", "One film's height needs a weight."],
)
def H_OL(H_G: Value, H_L: Value, S: float) -> Value:
    return H_L + H_G / S


@H_OL.mistake(
    "A for 1/A",
    "In your sum the gas film counts for more as the solute gets more volatile. Should it?",
)
def _(H_G: Value, H_L: Value, S: float) -> Value:
    return H_L + S * H_G


@H_OL.mistake("H_OG for H_OL", "That is $H_{OG}$. Which film's height stands alone in $H_{OL}$?")
def _(H_G: Value, H_L: Value, S: float) -> Value:
    return H_G + S * H_L


@H_OL.mistake(*UNWEIGHTED)
def _(H_G: Value, H_L: Value) -> Value:
    return H_G + H_L


@H_OL.mistake("gas film left out", "That is the liquid film's alone. What does the gas film add?")
def _(H_L: Value) -> Value:
    return H_L


@H_OL.mistake(
    "flows left out of the weight",
    "You have weighted $H_G$ by $1/m$, as you would a resistance. Each height holds a flow too.",
)
def _(H_G: Value, H_L: Value, m: float) -> Value:
    return H_L + H_G / m


_COMPARE = "That film gives the smaller term of $H_{OL}$. Did you compare them after weighting?"


@problem.choice(
    "Which film holds more of the resistance?",
    {"gas": _COMPARE, "liquid": _COMPARE},
    hints=["Each term in your sum for $H_{OL}$ is one film's share."],
)
def film(H_OL: Value, H_L: Value) -> str:
    return "gas" if H_OL - H_L > H_L else "liquid"


@problem.step("$N_{OL}$")
def N_OL(S: float, recovery: float) -> float:
    return colburn_units(S, recovery)


colburn_mistakes(N_OL, "S", "recovery")


@problem.number(
    "How tall is the bed?",
    "m",
    sensible=(1.5, 8),
    hints=["$H_{OL}$ goes with $N_{OL}$.", "For a stripper, $S$ takes the place of $A$."],
)
def bed(H_OL: Value, N_OL: float) -> Value:
    return H_OL * N_OL


@bed.mistake("film's height for overall", "You have used $H_L$. Which height goes with $N_{OL}$?")
def _(H_L: Value, N_OL: float) -> Value:
    return H_L * N_OL


@bed.mistake("H_OG for H_OL", "You have used $H_{OG}$. Which height goes with $N_{OL}$?")
def _(H_OL: Value, N_OL: float, S: float) -> Value:
    return S * H_OL * N_OL


@problem.step("the number of equilibrium stages, not rounded")
def stages(S: float, recovery: float) -> float:
    return kremser_stages(S, recovery)


_WHOLE = "You have used a whole number of stages. Does packing come in whole stages?"
stages.mistake("stages rounded up", _WHOLE, slight=True)(lambda stages: math.ceil(stages))
stages.mistake("stages rounded down", _WHOLE, slight=True)(lambda stages: math.floor(stages))


@problem.number(
    "What is the packing's HETP in this duty?",
    "m",
    sensible=(0.5, 1.3),
    hints=["The same bed is also the HETP times Kremser's number of stages, not rounded."],
)
def hetp(bed: Value, stages: float) -> Value:
    return bed / stages


@hetp.also("from the height of a unit")
def _(H_OL: Value, S: float) -> Value:
    return H_OL * math.log(S) / (1 - 1 / S)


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
def _(H_OL: Value, S: float) -> Value:
    return H_OL * math.log(S) / (S - 1)


@hetp.mistake(
    "H_OG with the stripping factor",
    "You have put $H_{OG}$ with $S$. Which height goes with the stripping factor?",
)
def _(H_OL: Value, S: float) -> Value:
    return S * H_OL * math.log(S) / (1 - 1 / S)


@hetp.mistake(
    "units per stage upside down",
    "Your stage is shorter than a transfer unit. With $S$ above 1, which of the two does more?",
)
def _(H_OL: Value, S: float) -> Value:
    return H_OL * (1 - 1 / S) / math.log(S)


@hetp.mistake("divisor left out", "You have $H_{OL} \\ln S$. What is the logarithm divided by?")
def _(H_OL: Value, S: float) -> Value:
    return H_OL * math.log(S)


mistakes.log_10_for_ln(hetp)
