"""Mistakes in K_y and in the flux, for a problem with the numbers x, y, m, k_x, k_y and K_y."""

from mtlab.homework.problem import Part
from mtlab.units import Value

from . import shared


def add_wrong_sums(overall: Part) -> None:
    @overall.mistake("left out m", shared.NO_SLOPE)
    def _(k_y: Value, k_x: Value) -> Value:
        return 1 / (1 / k_y + 1 / k_x)

    @overall.mistake("m on the wrong film", shared.SLOPE_ON_THE_GAS)
    def _(k_y: Value, k_x: Value, m: float) -> Value:
        return 1 / (m / k_y + 1 / k_x)

    @overall.mistake("m for 1/m", shared.SLOPE_UNDERNEATH)
    def _(k_y: Value, k_x: Value, m: float) -> Value:
        return 1 / (1 / k_y + 1 / (m * k_x))

    @overall.mistake("K_x for K_y", shared.K_X_FOR_K_Y)
    def _(K_y: Value, m: float) -> Value:
        return m * K_y

    @overall.mistake("coefficients added", shared.COEFFICIENTS_ADDED)
    def _(k_y: Value, k_x: Value, m: float) -> Value:
        return k_y + k_x / m

    @overall.mistake("coefficients added, without m", shared.COEFFICIENTS_ADDED)
    def _(k_y: Value, k_x: Value) -> Value:
        return k_y + k_x

    @overall.mistake("film coefficient used as overall", shared.GAS_FILM_ALONE)
    def _(k_y: Value) -> Value:
        return k_y

    @overall.mistake("liquid film alone", shared.LIQUID_FILM_ALONE)
    def _(k_x: Value, m: float) -> Value:
        return k_x / m


def add_wrong_forces(force: Part) -> None:
    @force.mistake("y − x as the driving force", shared.TWO_SCALES)
    def _(y: float, x: float) -> float:
        return y - x

    @force.mistake("no back-pressure", shared.NO_BACK_PRESSURE)
    def _(y: float) -> float:
        return y

    @force.mistake("x/m for m x", "You have divided $x$ by $m$. What is $y^*$ for this liquid?")
    def _(y: float, x: float, m: float) -> float:
        return y - x / m

    @force.mistake(
        "liquid's driving force with K_y",
        "You have used $x^* - x$, which goes with $K_x$. Which difference goes with $K_y$?",
    )
    def _(y: float, x: float, m: float) -> float:
        return y / m - x

    @force.mistake(
        "one film's drop with K_y",
        "You have used $y - y_i$, the drop across the gas film alone. How many films does $K_y$ "
        "span?",
    )
    def _(y: float, x: float, m: float, K_y: Value, k_y: Value) -> Value:
        return (y - m * x) * K_y / k_y
