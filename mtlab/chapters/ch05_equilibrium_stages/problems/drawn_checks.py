"""The chapter's construction, for the reader to make. The numbers are made up."""

from mtlab.homework import Problem
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task

step_off = Problem("stages_check_step_off", "Step off the stages")
TOP, BOTTOM = (0, 0.002), (0.0225, 0.020)


def sheet() -> Paper:
    return Paper.of(lambda X: 0.57 * X / (1 + 0.43 * X), labels=("X", "Y"), line=(TOP, BOTTOM))


@step_off.drawing(
    "This absorber recovers 90 % of the ethanol. Step off its ideal stages, from the top of the "
    "column.",
    sheet,
    hints=[
        "The top of an absorber is the lean end of its operating line.",
        "Go across to the curve and up to the line, until you pass the line's other end.",
    ],
)
def staircase() -> Task:
    return sheet().stages(TOP)
