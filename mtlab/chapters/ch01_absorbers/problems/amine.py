"""A solvent that reacts."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "absorbers_amine",
    "A solvent that reacts",
    """
    A flue gas flows at [[gas]] in all, with [[y_in:%]] of CO₂ by moles. You must catch
    [[recovery:%]] of the CO₂ in a solution that is [[strength:%]] MEA by mass, not counting its
    CO₂. MEA is 61.08 kg/kmol, and two molecules of it bind one of CO₂. Neglect the CO₂ that merely
    dissolves, and give flows of solution without their CO₂.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "gas": draw.between(200, 600, 20, "kmol/h"),
        "y_in": draw.between(0.10, 0.14, 0.01),
        "recovery": draw.between(0.85, 0.92, 0.01),
        "strength": draw.between(0.20, 0.30, 0.05),
        "lean": draw.between(0.16, 0.23, 0.01),
    }


@problem.number(
    "What is the least mass flow of solution, if it enters free of CO₂?",
    "t/h",
    sensible=(5, 60),
    hints=["Go from kmol/h of CO₂ to kmol/h of MEA, then to its mass, then to the solution's."],
)
def fresh_solution(gas: Value, y_in: float, recovery: float, strength: float) -> Value:
    return 2 * recovery * gas * y_in * Q(61.08, "kg/kmol") / strength


@fresh_solution.mistake(
    "one amine for each CO₂", "That binds each CO₂ with one molecule of MEA. How many does it take?"
)
def _(fresh_solution: Value) -> Value:
    return fresh_solution / 2


@fresh_solution.mistake(
    "amine for solution", "That is the MEA alone. What else is in the solution that you pump?"
)
def _(fresh_solution: Value, strength: float) -> Value:
    return fresh_solution * strength


@problem.number(
    "The stripper in fact returns the solution with [[lean]] mol of CO₂ on each mole of MEA. What "
    "is the least mass flow now?",
    "t/h",
    sensible=(8, 100),
    hints=[
        "How many moles of CO₂ does a mole of MEA hold when it is full?",
        "Only the difference between that and what it comes back with does any work.",
    ],
)
def lean_solution(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * 0.5 / (0.5 - lean)


@lean_solution.mistake(
    "loading taken as the share used up",
    "You have taken [[lean]] as the share of the MEA that is already bound. How much MEA does each "
    "of those molecules of CO₂ tie up?",
)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution / (1 - lean)


@lean_solution.mistake(
    "lean loading for working capacity",
    "You have divided by the CO₂ that the amine brings back. How much more can it pick up?",
)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * 0.5 / lean
