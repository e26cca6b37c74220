"""Steps and mistakes that several of the chapter's problems have."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import area_step, diameter_as_radius
from mtlab.homework import Problem
from mtlab.homework.problem import Part

NO_ROOT = "That is the variance. What step is left?"


def add_area(problem: Problem, unit: str = "m^2") -> None:
    """The step `area`, from the given `diameter`."""
    area = area_step(problem, unit, of="bed")
    diameter_as_radius(area)
    mistakes.spoil(
        area,
        "wall for cross-section",
        "You have used the distance round the bed. What area does the flow pass through?",
        lambda _, diameter: math.pi * diameter * Q(1, unit) ** 0.5,
        "diameter",
    )
    mistakes.spoil(
        area,
        "cross-section left out",
        "You have used the whole flow. What turns it into a flow through unit area?",
        lambda _: Q(1, unit),
    )


def add_other_intervals(reach: Part) -> None:
    """The honest and the wrong ways to the half-width of a 95 % interval, from `on_K_ya`."""

    @reach.also("1.96 standard deviations")
    def _(on_K_ya: float) -> float:
        return 1.96 * on_K_ya

    for factor, name, words in [
        (0.5, "one standard deviation for two", "That interval holds only 68 %. How wide is 95 %?"),
        (
            1.5,
            "three standard deviations for two",
            "Three standard deviations is the rule for setting a run aside. How many hold 95 %?",
        ),
        (
            2,
            "whole width of the interval",
            "That is the interval from end to end. How far does it reach each way?",
        ),
    ]:
        mistakes.times(reach, factor, name, words)


def add_combined_error(problem: Problem) -> Part:
    """The step `on_K_ya`, from the step `on_units` and the given `flow_error`."""

    @problem.step("the standard deviation of $K_ya$, as a fraction of it")
    def on_K_ya(on_units: float, flow_error: float) -> float:
        return math.sqrt(on_units**2 + flow_error**2)

    @on_K_ya.mistake(
        "errors added directly",
        "You have added the flow's error straight to the analyser's. Must they err together?",
    )
    def _(on_units: float, flow_error: float) -> float:
        return on_units + flow_error

    @on_K_ya.mistake(
        "flow's error left out", "That counts only the analyser. What else goes into $K_ya$?"
    )
    def _(on_units: float) -> float:
        return on_units

    @on_K_ya.mistake(
        "analyser's error left out", "That counts only the flow. What else goes into $K_ya$?"
    )
    def _(flow_error: float) -> float:
        return flow_error

    mistakes.spoil(
        on_K_ya,
        "variance for standard deviation",
        "You have added the squares, which gives the variance. What step is left?",
        lambda sigma: sigma**2,
    )
    return on_K_ya
