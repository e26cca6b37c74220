"""What several of this chapter's problems use."""

import math

from mtlab import Q
from mtlab.homework import Problem
from mtlab.units import Value

WATER = Q(18.015, "kg/kmol")
CLEAN_WATER = "That would do for clean water. What does the water of a loop hold when it enters?"
IN_DOLLARS = "That is in dollars. What unit does the question ask for?"
SHARES_MULTIPLIED = (
    "That is $f_Af_S$, as if what the stripper misses were lost. Where does it really go?"
)
LOOP_IGNORED = (
    "You have held the lean water at its design loading. The stripper returns a share of what it "
    "is sent, so does that loading stay the same?"
)
S_FOR_A = (
    "You have $S$ in the stripper's term. That term came from the balance over the absorber: whose "
    "factor does it hold?"
)
A_LEFT_OUT = (
    "Your stripper's term has no $A$ in it. Does dirty solvent matter as much with more of it?"
)


def loop_recovery(A: Value, f_A: Value, f_S: Value) -> Value:
    return 1 / (1 / f_A + (1 - f_S) / (A * f_S))


def packed_share(factor: float, units: float) -> float:
    """Colburn's equation, solved for the share."""
    left = math.exp(-units * (1 - 1 / factor))
    return units / (units + 1) if factor == 1 else (1 - left) / (1 - left / factor)


def take_over(problem: Problem, questions: Problem) -> None:
    """Ask another problem's parts next, with this one's numbers."""
    problem.steps += questions.steps
    problem.parts += questions.parts
