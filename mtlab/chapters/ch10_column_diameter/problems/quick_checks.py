"""The chapter's quick checks, which are not marked."""

import math

from mtlab import Q
from mtlab.homework import Problem
from mtlab.units import Value

compressed = Problem("diameter_check_compressed", "A compressed gas")


@compressed.number(
    "A tower must be 1 m across. The same mass flow of gas is then compressed to four times the "
    "pressure. If $C$ stays the same, what diameter does it need?",
    "m",
    hints=["What happens to the gas's density, and so to its flooding velocity and volume flow?"],
)
def new_diameter() -> Value:
    return Q(math.sqrt(0.5), "m")


@new_diameter.mistake(
    "velocity kept constant",
    "Either you kept the velocity the same, though a denser gas floods at a lower one, or that is "
    "the factor on the area. Which?",
)
def _() -> Value:
    return Q(0.5, "m")


@new_diameter.mistake(
    "volume flow kept constant", "The gas must go slower, yes. But is its volume the same?"
)
def _() -> Value:
    return Q(math.sqrt(2), "m")


doubled = Problem("diameter_check_doubled", "Twice the gas")


@doubled.choice(
    "The 1 m² tower is at 40 % of flood on 1 in Raschig rings. The plant doubles the gas, but not "
    "the water. Where is it now?",
    {
        "below 80 %": "",
        "at 80 %": "That would be so if both flows doubled. What happens to $F_{LG}$ here?",
        "above 80 %": "$F_{LG}$ falls. Does the flood line go up or down towards the left?",
    },
    hints=["The velocity doubles. Does the flooding velocity stay the same?"],
)
def where() -> str:
    return "below 80 %"


CHECKS = [compressed, doubled]
