"""Real trays, stepped off with an efficiency that was measured on one of them."""

from mtlab.chapters.common.equations import kremser_stages
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task

from .shared import A_FOR_S, IDEAL_ONLY, ONE_TRAY, WITHOUT_M, is_clear, lewis, miscounted, stepped

problem = Problem(
    "stages_real_trays",
    "Stepping off real trays",
    """
    A dilute absorber must take a gas from $y_\\mathrm{in}$ = [[y_in]] down to $y_\\mathrm{out}$ =
    [[y_out]], with clean solvent. Equilibrium is $y^* = mx$ with $m$ = [[m]], and the graph paper
    shows the operating line. A test of the bottom tray, at the design's flows and compositions,
    gave these mole fractions, which are made up.

    | | Enters the tray | Leaves the tray |
    | --- | --- | --- |
    | Gas | [[y_in]] | [[y_above]] |
    | Liquid | [[x_above]] | [[x_out]] |
    """,
)


def _from_bottom(y_in: float, y_out: float, S: float, E: float = 1) -> float:
    return stepped(y_in, y_out, lambda y: y - E * (y - S * (y - y_out)))


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:
        y_in, y_out = draw.between(0.016, 0.0195, 0.0005), draw.between(0.0020, 0.0030, 0.0001)
        m, S = draw.between(1.3, 1.7, 0.05), draw.between(0.38, 0.46, 0.01)
        # The 1e-12 settles a tie.
        x_out = rounded((y_in - y_out) * S / m + 1e-12)
        y_above = rounded(y_in - draw.between(0.56, 0.64, 0.01) * (y_in - m * x_out) + 1e-12)
        x_above = rounded(x_out * (y_above - y_out) / (y_in - y_out) + 1e-12)
        if is_clear(_from_bottom(y_in, y_out, S, (y_in - y_above) / (y_in - m * x_out))):
            samples = {"y_above": y_above, "x_above": x_above, "x_out": x_out}
            return {"y_in": y_in, "y_out": y_out, "m": m, **samples}


def sheet(y_in: float, y_out: float, x_out: float, m: float) -> Paper:
    return Paper.of(m, x=x_out, y=y_in, line=((0, y_out), (x_out, y_in)))


@problem.step("the gas $y^*$ that Murphree's definition aims at")
def y_star(m: float, x_out: float) -> float:
    return m * x_out


@y_star.mistake(
    "entering for leaving liquid",
    "You have taken $y^*$ from the liquid that enters the tray. Which liquid does Murphree use?",
)
def _(m: float, x_above: float) -> float:
    return m * x_above


@y_star.mistake(
    "mean for leaving liquid",
    "You have taken $y^*$ from the mean of the two liquids. Which one does Murphree use?",
)
def _(m: float, x_above: float, x_out: float) -> float:
    return m * (x_above + x_out) / 2


@y_star.mistake(
    "x for y*",
    "You have set the gas against the liquid's own mole fraction. What gas is in equilibrium with "
    "that liquid?",
)
def _(x_out: float) -> float:
    return x_out


@y_star.mistake("1/m for m", "You have divided by $m$. In $y^* = mx$, which one do you know?")
def _(x_out: float, m: float) -> float:
    return x_out / m


@y_star.mistake(
    "tray's recovery for its efficiency",
    "You have measured the tray against taking out all the solute. Could even an ideal stage do "
    "that?",
)
def _() -> float:
    return 0


@problem.number(
    "What is the tray's Murphree gas efficiency?",
    sensible=(0.52, 0.68),
    possible=(0, 2),
    tolerance=0.02,
    hints=["Compare the fall in $y$ with the fall that would bring the gas to $y^*$. Whose $y^*$?"],
)
def murphree(y_in: float, y_above: float, y_star: float) -> float:
    return (y_in - y_above) / (y_in - y_star)


@murphree.mistake(
    "efficiency on the liquid",
    "That is the liquid's approach to equilibrium. Which phase is asked for?",
)
def _(x_out: float, x_above: float, y_above: float, m: float) -> float:
    return (x_out - x_above) / (y_above / m - x_above)


@murphree.mistake(
    "gap from the leaving gas",
    "You have divided by the gap that is left after the tray. Which gap was there to close?",
)
def _(y_in: float, y_above: float, y_star: float) -> float:
    return (y_in - y_above) / (y_above - y_star)


@murphree.mistake(
    "column's outlet for the tray's",
    "You have used the gas that leaves the whole column. Which gas leaves this tray?",
)
def _(y_in: float, y_out: float, y_star: float) -> float:
    return (y_in - y_out) / (y_in - y_star)


@problem.drawing(
    "Every tray has that efficiency. Step off the real trays from the bottom of the column.",
    sheet,
    hints=[
        "The bottom of an absorber is the rich end of its operating line.",
        "Go down only the share $E_{MV}$ of the way to equilibrium, and then across to the line.",
    ],
    points=2,
)
def staircase(y_in: float, y_out: float, x_out: float, m: float, murphree: float) -> Task:
    return sheet(y_in, y_out, x_out, m).stages((x_out, y_in), murphree=murphree)


def _factor(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return m * x_out / (y_in - y_out)


@problem.number(
    "How many real trays is that? Count the last by its share of the step in $y$.",
    sensible=(2.5, 5.5),
    tolerance=0.04,
    hints=[
        "Each leg down is a tray. How much of the last one is needed to reach $y_\\mathrm{out}$?"
    ],
    points=2,
)
def real(staircase: Drawn, y_out: float) -> float:
    return staircase.stages_to((0, y_out))


@real.also("stepping by calculator")
def _(y_in: float, y_out: float, x_out: float, m: float, murphree: float) -> float:
    return _from_bottom(y_in, y_out, _factor(y_in, y_out, x_out, m), murphree)


miscounted(real)


@real.mistake("ideal stages for trays", IDEAL_ONLY)
def _(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return _from_bottom(y_in, y_out, _factor(y_in, y_out, x_out, m))


@problem.step("the stripping factor, from the slopes of the two lines")
def S(y_in: float, y_out: float, x_out: float, m: float) -> float:
    return _factor(y_in, y_out, x_out, m)


@problem.step("the ideal stages for the same duty", tolerance=0.04)
def ideal(y_in: float, y_out: float, S: float) -> float:
    return _from_bottom(y_in, y_out, S)


@ideal.also("stepping from the top")
def _(y_out: float, y_in: float, S: float) -> float:
    return stepped(y_out, y_in, lambda y: y_out + y / S)


@ideal.also("Kremser's equation")
def _(S: float, y_out: float, y_in: float) -> float:
    return kremser_stages(1 / S, 1 - y_out / y_in)


@problem.number(
    "What is the column's overall efficiency?",
    sensible=(0.4, 0.6),
    possible=(0, 1),
    tolerance=0.03,
    hints=[
        "Count the ideal stages for the same duty and compare, or use Lewis's relation.",
        "No flow is given, but the operating line's slope is their ratio.",
    ],
)
def overall(ideal: float, real: float) -> float:
    return ideal / real


@overall.also("Lewis's relation")
def _(murphree: float, S: float) -> float:
    return lewis(murphree, S)


@overall.mistake("A for 1/A", A_FOR_S)
def _(murphree: float, S: float) -> float:
    return lewis(murphree, 1 / S)


@overall.mistake("L/G for S", WITHOUT_M)
def _(murphree: float, m: float, S: float) -> float:
    return lewis(murphree, m / S)


@overall.mistake("E_MV for E_o", ONE_TRAY)
def _(murphree: float) -> float:
    return murphree


@overall.mistake(
    "recovery for efficiency",
    "That is the share of the solute that is absorbed. What does an overall efficiency compare?",
)
def _(y_out: float, y_in: float) -> float:
    return 1 - y_out / y_in


@overall.mistake(
    "real trays over ideal stages",
    "You have divided the real trays by the ideal stages. Should poor trays give more than 1?",
)
def _(real: float, ideal: float) -> float:
    return real / ideal
