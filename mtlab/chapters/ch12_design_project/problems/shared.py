"""What several of this chapter's problems use."""

import math

from mtlab import Q
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem
from mtlab.homework.problem import Part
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


def recovery_mistakes(absorbed: Part) -> None:
    """For the acetone absorbed, from `gas`, `y_in` and `recovery`."""

    @absorbed.mistake(
        "all the solute absorbed", "That is all the acetone. What share must be taken?"
    )
    def _(gas: Value, y_in: float) -> Value:
        return gas * y_in

    @absorbed.mistake("left for absorbed", "That is what escapes. How much does the water take up?")
    def _(gas: Value, y_in: float, recovery: float) -> Value:
        return gas * y_in * (1 - recovery)


def draw_conditions(draw: Draw) -> Givens:
    """The compositions, the approach to flood and the slopes of a loop that is to be designed."""
    return {
        "y_in": draw.between(0.004, 0.005, 0.0002),
        "x_lean": draw.between(45e-6, 55e-6, 5e-6),
        "flood": draw.between(0.5, 0.6, 0.05),
        "m_cold": draw.between(2.9, 3.2, 0.1),
        "m_hot": draw.between(26, 30, 1),
    }


def draw_mass_transfer(draw: Draw) -> Givens:
    """The absorber's coefficients, and the stripper's height of a unit."""
    return {
        "k_ya": draw.between(0.08, 0.11, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.50, 0.70, 0.02, PER_VOLUME),
        "H_OL": draw.between(0.28, 0.40, 0.02, "m"),
    }
