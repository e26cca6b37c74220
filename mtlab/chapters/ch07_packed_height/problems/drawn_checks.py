"""The chapter's construction, for the reader to make. The numbers are made up."""

from mtlab.homework import Problem
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task

along_the_bed = Problem("height_check_tie_lines", "Tie lines along a bed")


def sheet() -> Paper:
    return Paper.of(1.2, x=(0, 0.016), y=(0, 0.025), line=((0, 0.006), (0.008, 0.022)))


@along_the_bed.drawing(
    "A bed has $k_ya$ = 0.04 and $k_xa$ = 0.08 kmol/(m³ s). Draw three tie lines, spread from one "
    "end of its operating line to the other.",
    sheet,
    hints=[
        "Each has the slope $-k_xa/k_ya$, and ends on the equilibrium line.",
        "If $x$ rises by 0.002 along a tie line, how far does $y$ fall? Aim through that point.",
    ],
)
def interfaces() -> Task:
    return sheet().tie_lines(-0.08 / 0.04, 3)
