"""A solvent that reacts."""

import math

from mtlab import Q
from mtlab.chapters.common.mistakes import times
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import M_WATER, add_the_solute_caught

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


add_the_solute_caught(problem, "CO₂")


@problem.step("the molar flow of MEA that binds it", "kmol/h")
def amine(caught: Value) -> Value:
    return 2 * caught


times(
    amine,
    1 / 2,
    "one amine for each CO₂",
    "That binds each CO₂ with one molecule of MEA. How many does it take?",
)
times(
    amine,
    1 / 4,
    "two CO₂ for each amine",
    "That has each molecule of MEA bind two of CO₂. Which way round is it?",
)


@problem.step("the mass flow of that MEA", "t/h")
def amine_mass(amine: Value) -> Value:
    return amine * Q(61.08, "kg/kmol")


times(
    amine_mass,
    44.01 / 61.08,
    "CO₂'s molar mass for MEA's",
    "That uses the molar mass of CO₂. Which substance are you weighing?",
)
times(
    amine_mass,
    1 / 61.08,
    "molar flow for mass flow",
    "You have taken kmol of MEA as kg. What does a kmol of it weigh?",
)


@problem.number(
    "What is the least mass flow of solution, if it enters free of CO₂?",
    "t/h",
    sensible=(5, 60),
    hints=["Go from kmol/h of CO₂ to kmol/h of MEA, then to its mass, then to the solution's."],
)
def fresh_solution(amine_mass: Value, strength: float) -> Value:
    return amine_mass / strength


@fresh_solution.mistake(
    "amine for solution", "That is the MEA alone. What else is in the solution that you pump?"
)
def _(amine_mass: Value) -> Value:
    return amine_mass


@fresh_solution.mistake(
    "multiplied by the strength",
    "You have multiplied the MEA by its share. Can the solution weigh less than the MEA in it?",
)
def _(amine_mass: Value, strength: float) -> Value:
    return amine_mass * strength


@fresh_solution.mistake(
    "water for solution", "That is the water alone. What else is in the solution that you pump?"
)
def _(fresh_solution: Value, amine_mass: Value) -> Value:
    return fresh_solution - amine_mass


@fresh_solution.mistake(
    "strength per mass of water",
    "You have taken the MEA as [[strength:%]] of the water's mass. Of what mass is it that share?",
)
def _(fresh_solution: Value, amine_mass: Value) -> Value:
    return fresh_solution + amine_mass


@fresh_solution.mistake(
    "strength by moles",
    "You have taken [[strength:%]] as the MEA's share of the moles. Of what is it a share?",
)
def _(amine: Value, amine_mass: Value, strength: float) -> Value:
    return amine_mass + amine * (1 - strength) / strength * M_WATER


@fresh_solution.mistake(
    "CO₂ counted in the solution",
    "That includes the CO₂ that the solution picks up. Which flow is asked for?",
)
def _(fresh_solution: Value, caught: Value) -> Value:
    return fresh_solution + caught * Q(44.01, "kg/kmol")


@problem.step("the moles of CO₂ that each mole of MEA can still pick up")
def capacity(lean: float) -> float:
    return 0.5 - lean


@capacity.mistake(
    "loading taken as the share used up",
    "You have taken [[lean]] as the share of the MEA that is already bound. How much MEA does each "
    "of those molecules of CO₂ tie up?",
)
def _(lean: float) -> float:
    return 0.5 * (1 - lean)


@capacity.mistake(
    "lean loading for working capacity",
    "You have divided by the CO₂ that the amine brings back. How much more can it pick up?",
)
def _(lean: float) -> float:
    return lean


@capacity.mistake(
    "full at one CO₂ for each amine",
    "That lets a mole of MEA fill up to a whole mole of CO₂. How much does it hold when full?",
)
def _(lean: float) -> float:
    return 1 - lean


@capacity.mistake(
    "full at two CO₂ for each amine",
    "That lets a mole of MEA fill up to two moles of CO₂. Which way round is the 2?",
)
def _(lean: float) -> float:
    return 2 - lean


@capacity.mistake(
    "lean loading added",
    "You have added the CO₂ that comes back to what the MEA can take. Does it help, or hinder?",
)
def _(lean: float) -> float:
    return 0.5 + lean


def _more_than_fresh(fresh_solution: Value) -> tuple[Value, float]:
    return fresh_solution, math.inf


@problem.number(
    "The stripper in fact returns the solution with [[lean]] mol of CO₂ on each mole of MEA. What "
    "is the least mass flow of solution now?",
    "t/h",
    sensible=(8, 100),
    possible=_more_than_fresh,
    hints=[
        "How many moles of CO₂ does a mole of MEA hold when it is full?",
        "Only the difference between that and what it comes back with does any work.",
    ],
)
def lean_solution(fresh_solution: Value, capacity: float) -> Value:
    return fresh_solution * 0.5 / capacity


_A_MARK_UP = (
    "You have added a share to the fresh flow, but the extra solution comes back loaded too. How "
    "much CO₂ can each mole of MEA still pick up?"
)


@lean_solution.mistake("loading added as a margin", _A_MARK_UP)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * (1 + lean)


@lean_solution.mistake("bound amine added as a margin", _A_MARK_UP)
def _(fresh_solution: Value, lean: float) -> Value:
    return fresh_solution * (1 + 2 * lean)


times(
    lean_solution,
    2,
    "two amines counted twice",
    "That is twice too much. If you divide the CO₂ by what a mole of MEA picks up, is the 2 of the "
    "reaction still needed?",
)


@lean_solution.mistake(
    "capacities upside down",
    "That is less than with fresh solution. Should a solution that can pick up less flow slower?",
)
def _(fresh_solution: Value, capacity: float) -> Value:
    return fresh_solution * capacity / 0.5


@lean_solution.mistake(
    "extra flow for whole flow", "That is the rise in the flow. What is the whole flow now?"
)
def _(lean_solution: Value, fresh_solution: Value) -> Value:
    return lean_solution - fresh_solution
