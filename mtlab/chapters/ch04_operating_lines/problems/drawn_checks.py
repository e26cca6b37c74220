"""The chapter's construction, for the reader to make. The numbers are made up."""

from mtlab.homework import Problem
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.tasks import Task

lay = Problem("lines_check_lay", "Lay an operating line")


def ethanol() -> Paper:
    return Paper.of(lambda X: 0.57 * X / (1 + 0.43 * X), y=0.02, labels=("X", "Y"))


@lay.drawing(
    "Clean water takes the ethanol in a gas from $Y$ = 0.020 down to 0.002, with $L_s/G_s$ = 0.8. "
    "Draw the operating line.",
    ethanol,
    hints=[
        "Which gas passes the clean water?",
        "The balance over the whole column gives $X_\\mathrm{out}$.",
    ],
)
def line() -> Task:
    return ethanol().operating_line((0, 0.002), ((0.020 - 0.002) / 0.8, 0.020))


@line.mistake("slope upside down", "Your line's slope is $G_s/L_s$. Solve the balance for $Y$.")
def _() -> Task:
    return ethanol().operating_line((0, 0.002), ((0.020 - 0.002) * 0.8, 0.020))


swing = Problem("lines_check_swing", "Swing to the pinch")


def benzene() -> Paper:
    return Paper.of(
        lambda X: 0.125 * X / (1 + 0.875 * X), labels=("X", "Y"), marks={"Y_in": (None, 0.04)}
    )


@swing.drawing(
    "Clean oil must take the benzene in a gas from $Y$ = 0.040 down to 0.002. Draw the operating "
    "line for the least oil, as far as $Y_\\mathrm{in}$.",
    benzene,
    hints=[
        "Start at the top of the column, where both streams are known.",
        "Slide the other end along $Y_\\mathrm{in}$, and watch the middle of the line.",
    ],
)
def limit() -> Task:
    return benzene().limiting_line((0, 0.002), y=0.04)
