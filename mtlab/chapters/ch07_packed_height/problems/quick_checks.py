"""The chapter's quick checks, which are not marked."""

from mtlab import Q
from mtlab.chapters.ch07_packed_height.problems.drawn_checks import along_the_bed
from mtlab.homework import Problem
from mtlab.units import Value

better_packing = Problem("height_check_doubling", "Better packing")


@better_packing.number(
    "A better packing doubles both $k_ya$ and $k_xa$. How tall a bed of it would do the same duty "
    "as the 1.604 m one?",
    "m",
    hints=["Do the tie lines move?", "Where does $k_ya$ stand in the integrand?"],
)
def new_height() -> Value:
    return Q(1.604, "m") / 2


@new_height.mistake(
    "doubling counted twice",
    "The tie lines depend only on the ratio of the coefficients, so the doubling counts once.",
)
def _() -> Value:
    return Q(1.604, "m") / 4


lean_end = Problem("height_check_lean_end", "The lean end")


@lean_end.choice(
    "In this stripper, where is the lean end?",
    {"bottom": "", "top": "That is so in an absorber. Where does the loaded water enter here?"},
    hints=["The lean end is where both streams hold the least solute."],
)
def where() -> str:
    return "bottom"


CHECKS = [better_packing, lean_end, along_the_bed]
