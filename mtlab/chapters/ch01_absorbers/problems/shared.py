"""What several of this chapter's problems use."""

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil
from mtlab.homework import Problem
from mtlab.units import Value

#: As the statements print it, and to more figures for an answer that is given by mass.
M_WATER = Q(18, "kg/kmol")
M_WATER_IN_FULL = Q(18.015, "kg/kmol")


def add_the_solute_caught(problem: Problem, solute: str) -> None:
    """Add the step `caught`, for a problem with the givens gas, y_in and recovery."""

    @problem.step(f"the flow of {solute} that is absorbed", "kmol/h")
    def caught(gas: Value, y_in: float, recovery: float) -> Value:
        return recovery * gas * y_in

    spoil(
        caught,
        "left out the recovery",
        f"That counts all the {solute} that enters. How much of it must you catch?",
        lambda flow, r: flow / r,
        "recovery",
    )
    spoil(
        caught,
        "solute left for solute absorbed",
        f"That counts the {solute} that escapes with the gas. Which share goes into the liquid?",
        lambda flow, r: flow * (1 - r) / r,
        "recovery",
    )
    spoil(
        caught,
        "solute-free for total flow",
        "You have multiplied the mole fraction by the flow of carrier. A mole fraction is a share "
        "of which flow?",
        lambda flow, y: flow * (1 - y),
        "y_in",
    )
    spoil(
        caught,
        "total for solute-free flow",
        "You have multiplied a mole ratio by the total flow, or taken the given flow as carrier "
        f"alone. Does that flow include the {solute}?",
        lambda flow, y: flow / (1 - y),
        "y_in",
    )
    spoil(
        caught,
        "whole gas for solute",
        f"That has the liquid take up the carrier too. What share of the gas is {solute}?",
        lambda flow, y: flow / y,
        "y_in",
    )
