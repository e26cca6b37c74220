"""What several of this chapter's problems use."""

from mtlab.chapters.common.equations import to_ratio
from mtlab.units import Value

FLOW = "kmol/h"
TOTAL_FLOW = (
    "You have multiplied a change in mole ratio by a total flow. A mole ratio counts solute per "
    "mole of what?"
)
FRACTIONS = (
    "You have put mole fractions where the balance needs mole ratios. These streams are too rich "
    "for that. In which units is the operating line straight?"
)


def end_pinch(absorbed: Value, x_star: float, x_in: float) -> Value:
    return absorbed / (to_ratio(x_star) - to_ratio(x_in))
