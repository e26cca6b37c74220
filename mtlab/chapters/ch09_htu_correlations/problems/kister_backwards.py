"""Kister's rules, used backwards to choose a packing."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "htu_kister_backwards",
    "Which packing fits the shell?",
    """
    An old shell, [[diameter]] across, has [[inside]] of height inside. Distributors and supports
    will take [[fittings]] of that. It is to give [[stages]] equilibrium stages at an absolute
    pressure of [[pressure]], with a liquid of low viscosity. Coarse packing is cheaper, so you want
    the coarsest that will do. Use Kister's rules. 1 atm is 14.7 psi, and 1 ft is 0.3048 m.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    stages, fittings = draw.between(7, 12, 1), draw.between(4, 6, 1)
    return {
        "diameter": draw.between(4, 7, 0.5, "ft"),
        "inside": Q(round(stages * draw.between(2.3, 2.9, 0.1)) + fittings, "ft"),
        "fittings": Q(fittings, "ft"),
        "stages": stages,
        "pressure": Q(draw.choice([1.2, 15]), "psi"),
    }


@problem.step("the tallest HETP that fits", "ft")
def hetp(inside: Value, fittings: Value, stages: int) -> Value:
    return (inside - fittings) / stages


@hetp.mistake("the whole shell packed", "You have filled the shell. What else must go into it?")
def _(inside: Value, stages: int) -> Value:
    return inside / stages


@hetp.mistake("fittings added", "Do the fittings give the packing more room, or less?")
def _(inside: Value, fittings: Value, stages: int) -> Value:
    return (inside + fittings) / stages


@hetp.mistake(
    "the bed for the HETP", "A rule gives the height of one stage. How many share the bed?"
)
def _(inside: Value, fittings: Value) -> Value:
    return inside - fittings


def _allowance(pressure: Value) -> float:
    """In feet."""
    return 0.5 if pressure.m_as("psi") < 7 else 0


@problem.number(
    "What is the largest size of dumped rings that would do? Do not round it to a stock size.",
    "in",
    sensible=(1.1, 2.1),
    points=2,
    hints=[
        "How much height can each stage have?",
        "Two rules are for dumped packing. The pressure decides between them.",
    ],
)
def largest_rings(hetp: Value, pressure: Value) -> Value:
    return Q((hetp.m_as("ft") - _allowance(pressure)) / 1.5, "in")


@largest_rings.mistake(
    "the other rule for dumped packing",
    "That is by the other rule for dumped packing. Is this tower under vacuum, or not?",
)
def _(hetp: Value, pressure: Value) -> Value:
    return Q((hetp.m_as("ft") - 0.5 + _allowance(pressure)) / 1.5, "in")


@largest_rings.mistake(
    "allowance added",
    "You have added half a foot to the room for a stage. Does a vacuum make rings work better?",
)
def _(hetp: Value) -> Value:
    return Q((hetp.m_as("ft") + 0.5) / 1.5, "in")


mistakes.times(
    largest_rings,
    12,
    "wrong unit in a rule of thumb",
    "A rule of thumb works only in its own units. In which are its HETP and its $d_p$?",
)
mistakes.times(
    largest_rings,
    1.5**2,
    "rule not turned round",
    "You have multiplied by 1.5. The rule gives the HETP from the size: which do you know?",
)


@problem.number(
    "What is the least surface per volume, $a_t$, of a structured packing that would do?",
    "m^2/m^3",
    sensible=(110, 190),
    points=2,
    hints=["Solve the rule for $a_t$. In what unit does it come out?"],
)
def least_area(hetp: Value) -> Value:
    return Q(100 / (hetp.m_as("ft") - 0.333), "1/ft")


@least_area.mistake(
    "wrong unit in a rule of thumb",
    "A rule of thumb works only in its own units. In which does it give $a_t$?",
)
def _(hetp: Value) -> Value:
    return Q(100 / (hetp.m_as("ft") - 0.333), "1/m")


mistakes.times(
    least_area,
    0.3048**2,
    "conversion upside down",
    "Your conversion is upside down. Is there more surface per metre, or per foot?",
)


@least_area.mistake(
    "constant left out", "Your HETP is $100/a_t$ alone. What else does the rule have?"
)
def _(hetp: Value) -> Value:
    return Q(100 / hetp.m_as("ft"), "1/ft")


@least_area.mistake(
    "vacuum allowance on sheets",
    "You have allowed half a foot for vacuum as well. For which kind of packing is that?",
)
def _(hetp: Value) -> Value:
    return Q(100 / (hetp.m_as("ft") - 0.833), "1/ft")
