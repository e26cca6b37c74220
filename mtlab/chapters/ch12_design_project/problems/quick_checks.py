"""The chapter's quick checks, which are not marked."""

from mtlab.homework import Problem
from mtlab.units import Value

from .shared import loop_recovery

endless_absorber = Problem("loop_check_endless_absorber", "An endless absorber")


@endless_absorber.number(
    "An infinitely tall absorber has $A = 1.25$ and $f_A = 1$. Its stripper removes 80 % of the "
    "solute. What is the recovery?",
    hints=["Step 11 gives $1/r$."],
)
def endless_recovery() -> Value:
    return loop_recovery(1.25, 1, 0.8)


@endless_recovery.mistake(
    "shares multiplied",
    "That is $f_Af_S$, as if what the stripper misses were lost. Where does it go?",
)
def _() -> float:
    return 0.8


@endless_recovery.mistake("1/r for r", "A recovery cannot be above 1. What does step 11 give?")
def _() -> float:
    return 1.2


more_samples = Problem("loop_check_more_samples", "More samples")


@more_samples.choice(
    "With a million samples, how would the spread of the heights compare with this one?",
    {
        "the same": "",
        "narrower": "More samples pin down the mean. But do they tell you more about the packing?",
        "wider": "You would meet a few rarer extremes. But would the middle 90 % of them move?",
    },
    hints=["Where did the width come from?"],
)
def width() -> str:
    return "the same"


CHECKS = [endless_absorber, more_samples]
