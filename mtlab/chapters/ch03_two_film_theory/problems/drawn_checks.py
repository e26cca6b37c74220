"""The chapter's construction, for the reader to make. The numbers are made up."""

from mtlab.homework import Problem
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task

tie_line = Problem("films_check_tie_line", "Draw a tie line")


def sheet() -> Paper:
    return Paper.of(1.5, x=(0, 0.04), y=(0, 0.06), marks={"bulk": (0.01, 0.05)})


@tie_line.drawing(
    "The bulk is at $x$ = 0.01 and $y$ = 0.05. The films have $k_y$ = 0.0004 and $k_x$ = 0.0008 "
    "kmol/(m² s). Draw the tie line to the interface.",
    sheet,
    hints=[
        "The tie line's slope is $-k_x/k_y$.",
        "If $x$ rises by 0.005 along it, how far does $y$ fall? Aim through that point.",
    ],
)
def interface() -> Task:
    return sheet().tie_lines(-0.0008 / 0.0004, [(0.01, 0.05)])
