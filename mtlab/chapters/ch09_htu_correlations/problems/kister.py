"""A first guess."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "htu_kister",
    "A first guess",
    """
    A duty needs [[stages]] equilibrium stages, with a liquid of low viscosity. The tower is
    [[diameter]] across and runs at [[pressure]]. The supplier offers dumped Pall rings of
    [[size]], and a structured packing with $a_t$ = [[area]] m²/m³. You choose the [[kind]]
    packing. Use Kister's rules. 1 ft is 0.3048 m.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    rule = draw.choice(["random", "vacuum", "structured"])
    return {
        "stages": draw.between(6, 11, 0.5),
        "diameter": draw.between(4, 7, 0.5, "ft"),
        "pressure": Q(0.1 if rule == "vacuum" else 1.0, "atm"),
        "size": Q(draw.choice([1.5, 2.0, 3.0]), "in"),
        "area": draw.choice([125, 250, 350]),
        "kind": "structured" if rule == "structured" else "dumped",
        "_rule": rule,
    }


@problem.choice(
    "Which rule applies?",
    {
        "random": "That is for dumped packing that is not under vacuum. Are both true here?",
        "vacuum": "That is for dumped packing well below 1 atm. Are both true here?",
        "structured": "That is for stacked sheets. What does this tower hold?",
        "small tower": "That is for towers less than 2 ft across. How wide is this one?",
        "viscous": "That is for thick liquids. What are you told about this one?",
    },
    hints=["Look at the kind of packing, the pressure and the diameter, in turn."],
)
def rule(_rule: str) -> str:
    return _rule


def _by_rule(rule: str, size: Value, area: float, diameter: Value) -> Value:
    if rule == "structured":
        return Q(100 / (0.3048 * area) + 0.333, "ft")
    if rule == "small tower":
        return diameter
    if rule == "viscous":
        return Q(5.5, "ft")
    return Q(1.5 * size.m_as("in") + (0.5 if rule == "vacuum" else 0), "ft")


@problem.step("the HETP", "ft")
def hetp(rule: str, size: Value, area: float, diameter: Value) -> Value:
    return _by_rule(rule, size, area, diameter)


@hetp.also("the low end of a range")
def _(rule: str, size: Value, area: float, diameter: Value) -> Value:
    return Q(5, "ft") if rule == "viscous" else _by_rule(rule, size, area, diameter)


@hetp.also("the high end of a range")
def _(rule: str, size: Value, area: float, diameter: Value) -> Value:
    return Q(6, "ft") if rule == "viscous" else _by_rule(rule, size, area, diameter)


def _another_rule(other: str) -> None:
    feedback = f'That is by the "{other}" rule. Does it fit this packing, pressure and diameter?'

    # For some students it is the right rule, and for others it happens to agree with it.
    @hetp.mistake(f"the {other} rule", feedback, slight=True)
    def _(size: Value, area: float, diameter: Value) -> Value:
        return _by_rule(other, size, area, diameter)


for _other in ("random", "vacuum", "structured", "small tower"):
    _another_rule(_other)

_UNIT = (
    "wrong unit in a rule of thumb",
    "A rule of thumb works only in its own units. In which does it take $d_p$, or $a_t$?",
)


@hetp.mistake(*_UNIT)
def _(_rule: str, size: Value, area: float, diameter: Value) -> Value:
    return _by_rule(_rule, size / 12, area / 0.3048, diameter)


@hetp.mistake(*_UNIT)
def _(_rule: str, size: Value, area: float, diameter: Value) -> Value:
    return _by_rule(_rule, size * 0.0254, area / 0.3048**2, diameter)


@hetp.mistake("HETP in inches", "You have read the rule's result as inches. In what unit is it?")
def _(hetp: Value) -> Value:
    return hetp / 12


@problem.number(
    "What height of packing does it give? Do not round the stages.",
    "ft",
    sensible=(7, 62),
    hints=["The rule gives the HETP in feet, but only from the units that the chapter states."],
)
def guess(stages: float, hetp: Value) -> Value:
    return stages * hetp


@guess.mistake("HETP for the height", "That is the height of one stage. How many are there?")
def _(hetp: Value) -> Value:
    return hetp


@guess.mistake("stages rounded", "You have rounded the stages. Must packing be whole?", slight=True)
def _(stages: float, hetp: Value) -> Value:
    return math.ceil(stages) * hetp
