"""A first guess."""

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


@problem.number(
    "What height of packing does it give? Do not round the stages.",
    "ft",
    sensible=(7, 62),
    hints=["The rule gives the HETP in feet, but only from the units that the chapter states."],
)
def guess(stages: float, _rule: str, size: Value, area: float) -> Value:
    dumped = 1.5 * size.m_as("in") + (0.5 if _rule == "vacuum" else 0)
    return stages * Q(100 / (0.3048 * area) + 0.333 if _rule == "structured" else dumped, "ft")


@guess.mistake("HETP for the height", "That is the height of one stage. How many are there?")
def _(guess: Value, stages: float) -> Value:
    return guess / stages


@guess.mistake(
    "wrong unit in a rule of thumb",
    "A rule of thumb works only in its own units. In which does it take $d_p$, or $a_t$?",
)
def _(stages: float, _rule: str, size: Value, area: float) -> Value:
    dumped = 1.5 * size.m_as("ft") + (0.5 if _rule == "vacuum" else 0)
    return stages * Q(100 / area + 0.333 if _rule == "structured" else dumped, "ft")
