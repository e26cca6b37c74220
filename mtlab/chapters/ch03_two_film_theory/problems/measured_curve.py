"""A tie line on measured data."""

from collections.abc import Sequence
from functools import cache

import numpy as np

import mtlab as mt
from mtlab import Q
from mtlab.homework import Draw, Givens, Paper, Problem, rounded
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.tasks import Task
from mtlab.units import Value

from . import shared
from .shared import FLUX

Row = Sequence[float]

problem = Problem(
    "films_measured_curve",
    "A tie line on measured data",
    """
    Sulfur dioxide is absorbed from air into water at 20 °C and 1 atm. These are its measured
    solubilities (Geankoplis, *Transport Processes and Unit Operations*, A.3-19).

    | $x$ | [[x_table:|]] |
    | --- | --- | --- | --- | --- | --- | --- | --- | --- |
    | $y^*$ | [[y_table:|]] |

    At one level, P, the gas has $y$ = [[y]] and the water has $x$ = [[x]]. The film coefficients,
    which are made up, are $k_y$ = [[k_y]] and $k_x$ = [[k_x]]. Use the dilute flux law.
    """,
)


@cache
def _table() -> list[list[float]]:
    """The origin and the seven rows that the paper shows clearly."""
    return [row[[0, *range(3, 10)]].tolist() for row in mt.solubility("SO2", Q(293, "K")).points]


@problem.numbers
def _(draw: Draw) -> Givens:
    k_y, steepness = draw.between(0.0008, 0.0014, 0.0001), draw.choice([16, 18, 20, 42, 45, 48])
    return {
        "y": draw.between(0.062, 0.072, 0.002),
        "x": draw.between(0.0005, 0.0008, 0.00005),
        "k_y": Q(k_y, FLUX),
        "k_x": Q(rounded(steepness * k_y, 2), FLUX),
        "x_table": _table()[0],
        "y_table": _table()[1],
    }


def sheet(x_table: Row, y_table: Row, x: float, y: float) -> Paper:
    return Paper.of((x_table, y_table), x=(0, 0.003), y=(0, 0.08), marks={"P": (x, y)})


def _meets(x_table: Row, y_table: Row, x: float, y: float, steepness: Value) -> float:
    """y_i for a tie line that falls so steeply, with the table's points joined by a ruler."""
    levels = np.add(y_table, float(steepness) * np.subtract(x_table, x))
    return float(np.interp(y, levels, y_table))


@problem.drawing(
    "Draw the tie line from P to the interface.",
    sheet,
    points=2,
    hints=[
        "Set the fluxes through the two films equal. What slope does that give?",
        "The axes have their own scales, so work out a second point of the line from the slope.",
    ],
)
def tie_line(x_table: Row, y_table: Row, x: float, y: float, k_x: Value, k_y: Value) -> Task:
    return sheet(x_table, y_table, x, y).tie_lines(-k_x / k_y, [(x, y)])


@problem.step("the gas at the interface, $y_i$", tolerance=0.03)
def y_i(tie_line: Drawn, x: float, y: float) -> float:
    return tie_line.interface((x, y))[1]


@y_i.mistake("tie line's slope upside down", shared.UPSIDE_DOWN)
def _(x_table: Row, y_table: Row, x: float, y: float, k_x: Value, k_y: Value) -> float:
    return _meets(x_table, y_table, x, y, k_y / k_x)


@problem.number(
    "From your drawing, what is the flux into the water?",
    FLUX,
    sensible=(1e-5, 6e-5),
    tolerance=0.04,
    possible=lambda k_y, y, y_star: (0, k_y * (y - y_star)),
    hints=["Read the interface off the end of your tie line. Either film then gives the flux."],
)
def flux(k_y: Value, y: float, y_i: float) -> Value:
    return k_y * (y - y_i)


@flux.also("through the liquid film")
def _(k_x: Value, tie_line: Drawn, x: float, y: float) -> Value:
    return k_x * (tie_line.interface((x, y))[0] - x)


@flux.mistake("film coefficient used as overall", shared.FILM_FOR_OVERALL)
def _(k_y: Value, y: float, y_star: float) -> Value:
    return k_y * (y - y_star)


@flux.mistake(
    "k_x used as overall",
    "You have paired $k_x$ with $x^* - x$, which spans both films. Where does the liquid film end?",
)
def _(k_x: Value, x: float, y: float, x_table: Row, y_table: Row) -> Value:
    return k_x * (np.interp(y, y_table, x_table) - x)


@flux.mistake("y − x as the driving force", shared.TWO_SCALES)
def _(k_y: Value, x: float, y: float) -> Value:
    return k_y * (y - x)


@flux.mistake(
    "the other film's drop",
    "You have used $y_i - y^*$, the liquid film's part of the drop. Which part is the gas film's?",
)
def _(k_y: Value, y_i: float, y_star: float) -> Value:
    return k_y * (y_i - y_star)


@flux.mistake(
    "the other film's coefficient",
    "You have paired $k_x$ with a drop in $y$. Which coefficient goes with the gas film?",
)
def _(k_x: Value, y: float, y_i: float) -> Value:
    return k_x * (y - y_i)


@flux.mistake(
    "liquid taken as clean", "You have used the whole of $x_i$. What does the bulk liquid hold?"
)
def _(flux: Value, k_x: Value, x: float) -> Value:
    return flux + k_x * x


@problem.step("the gas in equilibrium with the bulk liquid, $y^*$", tolerance=0.04)
def y_star(x_table: Row, y_table: Row, x: float) -> float:
    return float(np.interp(x, x_table, y_table))


@y_star.mistake("no back-pressure", shared.NO_BACK_PRESSURE)
def _() -> float:
    return 0.0


@problem.number(
    "What is the overall coefficient $K_y$ at P?",
    FLUX,
    sensible=(2e-4, 1e-3),
    tolerance=0.03,
    possible=lambda k_y: (0, k_y),
    hints=["$K_y$ is the flux over the overall driving force. Go straight down from P."],
)
def K_y(flux: Value, y: float, y_star: float) -> Value:
    return flux / (y - y_star)


@K_y.also("by adding the resistances")
def _(k_y: Value, k_x: Value, tie_line: Drawn, x: float, y: float, y_star: float) -> Value:
    x_end, y_end = tie_line.interface((x, y))
    return 1 / (1 / k_y + (y_end - y_star) / (x_end - x) / k_x)


@K_y.mistake(
    "film coefficient used as overall",
    "That is $k_y$, the flux over the gas film's drop. Which difference spans both films?",
)
def _(k_y: Value) -> Value:
    return k_y


@K_y.mistake("left out m", shared.NO_SLOPE)
def _(k_y: Value, k_x: Value) -> Value:
    return 1 / (1 / k_y + 1 / k_x)


@K_y.mistake("K_x for K_y", shared.K_X_FOR_K_Y)
def _(flux: Value, x: float, y: float, x_table: Row, y_table: Row) -> Value:
    return flux / (np.interp(y, y_table, x_table) - x)


@K_y.mistake(
    "slope at the origin",
    "You have used the slope of the table's first step. How steep is the curve across the liquid "
    "film?",
)
def _(k_y: Value, k_x: Value, x_table: Row, y_table: Row) -> Value:
    return 1 / (1 / k_y + y_table[1] / x_table[1] / k_x)


@K_y.mistake(
    "y*/x for the chord",
    "You have used $y^*/x$, a chord from the origin. Which chord spans the liquid film?",
)
def _(k_y: Value, k_x: Value, x: float, y_star: float) -> Value:
    return 1 / (1 / k_y + y_star / x / k_x)


@K_y.mistake(
    "chord from the origin",
    "You have used $y_i/x_i$, a chord from the origin. Where on the curve should the chord start?",
    slight=True,
)
def _(k_y: Value, k_x: Value, x_table: Row, y_table: Row, y_i: float) -> Value:
    return 1 / (1 / k_y + y_i / np.interp(y_i, y_table, x_table) / k_x)


@problem.step("the new tie line's steepness, $k_x/k_y$")
def steepness(k_x: Value, k_y: Value) -> Value:
    return 3 * k_x / k_y


@steepness.mistake(
    "tie line turned the wrong way",
    "Your tie line has become flatter. Does a better liquid film need a larger drop in $x$, or a "
    "smaller one?",
)
def _(k_x: Value, k_y: Value) -> Value:
    return k_x / k_y / 3


@problem.step("the new $y_i$", tolerance=0.03)
def new_y_i(x_table: Row, y_table: Row, x: float, y: float, steepness: float) -> float:
    return _meets(x_table, y_table, x, y, steepness)


@problem.number(
    "A new packing makes $k_x$ three times as large, and leaves $k_y$ as it is. What is the flux "
    "at P then?",
    FLUX,
    sensible=(2e-5, 8e-5),
    tolerance=0.04,
    hints=["The bulk point stays, but the tie line turns. Where does it meet the curve now?"],
)
def new_flux(k_y: Value, y: float, new_y_i: float) -> Value:
    return k_y * (y - new_y_i)


@new_flux.also("with the old chord")
def _(K_y: Value, k_y: Value, y: float, y_star: float) -> Value:
    return (y - y_star) / (1 / k_y + (1 / K_y - 1 / k_y) / 3)


@new_flux.mistake(
    "interface held still",
    "You have trebled the flux, as if the interface stayed put. Could the gas film carry that with "
    "the same drop?",
)
def _(flux: Value) -> Value:
    return 3 * flux


@new_flux.mistake(
    "flux held still",
    "That is the old flux. $k_y$ is the same, but is the drop across the gas film?",
)
def _(flux: Value) -> Value:
    return flux


@new_flux.mistake("liquid film ignored", shared.GAS_FILM_ALONE)
def _(k_y: Value, y: float, y_star: float) -> Value:
    return k_y * (y - y_star)
