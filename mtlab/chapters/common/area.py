"""The step from a column's diameter to its cross-section, and what goes wrong in it."""

import math

from mtlab.chapters.common.equations import cross_section
from mtlab.chapters.common.mistakes import RADIUS, spoil, times
from mtlab.homework.problem import Part, Problem
from mtlab.units import Value


def area_step(problem: Problem, unit: str = "m^2", of: str = "tower") -> Part:
    """Add the step `area`, for a problem that gives a `diameter` and words its own mistakes."""

    @problem.step(f"the {of}'s cross-section", unit)
    def area(diameter: Value) -> Value:
        return cross_section(diameter)

    return area


def diameter_as_radius(area: Part, feedback: str = RADIUS) -> None:
    times(area, 4, "diameter for radius", feedback)


def area_mistakes(area: Part, diameter: str = "diameter") -> None:
    diameter_as_radius(area)
    times(area, 4 / math.pi, "square for circle", "That is $D^2$. Is the tower square?")
    spoil(
        area,
        "circumference for area",
        "That is the distance round the tower. What area do the streams flow through?",
        lambda right, across: right * 4 / across.magnitude,
        diameter,
    )


def add_area(problem: Problem, unit: str = "m^2") -> None:
    """Add the step `area` with its usual mistakes."""
    area_mistakes(area_step(problem, unit))
