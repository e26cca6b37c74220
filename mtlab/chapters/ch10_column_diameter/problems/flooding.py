"""What goes wrong between the flows and the diameter, wherever a problem takes that road."""

import math

from mtlab.chapters.common.mistakes import lost_3600, spoil, times
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.transfer.equipment.chart import flood_line

from .shared import AT_FLOOD, LOST_3600, plain

DENSITIES = (
    "densities upside down",
    "You have the densities as in Souders–Brown. The square of the flow parameter compares the "
    "liquid's $\\rho u^2$ with the gas's: which density then goes on top?",
)
FLOWS = (
    "flows upside down",
    "Your ratio of flows is upside down. Does the flow parameter grow with the liquid or the gas?",
)
NO_ROOT = "densities without their root", "Your ratio of densities has no square root. Should it?"
NO_DENSITIES = "densities left out", "That uses the ratio of mass flows alone. What corrects it?"
C_AS_VELOCITY = (
    "C for the velocity",
    "You have taken $C$ for the gas's velocity. What was taken out of the velocity to make it?",
)
VELOCITY_NO_ROOT = (
    "left out the square root",
    "You have multiplied $C$ by the ratio of densities itself. As what power of the velocity does "
    "the drag on a drop grow?",
)
VELOCITY_UPSIDE_DOWN = (
    "densities upside down",
    "Your ratio of densities is upside down. Should a heavier liquid be easier to blow away?",
)
MASS_FOR_VOLUME = (
    "mass for volume flow",
    "You have used the gas's mass flow as a volume flow. What turns the one into the other?",
)
OVER_THE_FRACTION = (
    "over the fraction of flood",
    "Your gas runs faster than at flood. Does the fraction multiply the velocity, or divide it?",
)
F_P_PER_METRE = "F_p per metre", "You have converted $F_p$ to 1/m. For which unit is the chart?"


def density_mistakes(F_LG: Part, gas: str = "gas", liquid: str = "liquid") -> None:
    """From the right flow parameter and the two mass flows, whose names are given."""
    spoil(F_LG, *DENSITIES, lambda F, W_L, W_G: plain(W_L / W_G) ** 2 / F, liquid, gas)
    spoil(F_LG, *NO_DENSITIES, lambda F, W_L, W_G: plain(W_L / W_G), liquid, gas)


def flood_line_step(problem: Problem) -> None:
    """Add the step ordinate, from a flow parameter called F_LG."""

    @problem.step("the flood line's height, $F_p\\,C^2\\mu_L^{0.1}$")
    def ordinate(F_LG: float) -> float:
        return math.exp(-(3.5021 + 1.028 * math.log(F_LG) + 0.11093 * math.log(F_LG) ** 2))

    @ordinate.also("the line held level past its peak, as in the toolbox")
    def _(F_LG: float) -> float:
        return float(flood_line(F_LG))

    base_10 = "You have taken the logarithm of $F_{LG}$ to base 10. Which one is in the fit?"

    @ordinate.mistake("log₁₀ for ln", base_10)
    def _(F_LG: float) -> float:
        return math.exp(-(3.5021 + 1.028 * math.log10(F_LG) + 0.11093 * math.log10(F_LG) ** 2))

    @ordinate.mistake("log₁₀ for ln", base_10)
    def _(F_LG: float) -> float:
        return 10 ** -(3.5021 + 1.028 * math.log10(F_LG) + 0.11093 * math.log10(F_LG) ** 2)

    @ordinate.mistake(
        "square inside the logarithm", "You have squared $F_{LG}$. What does the last term square?"
    )
    def _(F_LG: float) -> float:
        return math.exp(-(3.5021 + 1.028 * math.log(F_LG) + 0.11093 * math.log(F_LG**2)))

    @ordinate.mistake(
        "sign of the squared term",
        "The fit's last term has the wrong sign. What is the square of a negative number?",
    )
    def _(F_LG: float) -> float:
        return math.exp(-(3.5021 + 1.028 * math.log(F_LG) - 0.11093 * math.log(F_LG) ** 2))


def capacity_mistakes(capacity: Part) -> None:
    """For C from the flood line's height."""
    feedback = "Your viscosity went in as centipoise, or not at all. For which unit is the line?"
    times(capacity, 1000**-0.05, "cP for Pa s", feedback)
    times(capacity, math.sqrt(0.3048), *F_P_PER_METRE)
    feedback = "You have used $C^2$ as $C$. What power of $C$ is in the flood line's height?"
    spoil(capacity, "C² for C", feedback, lambda C: C * C.m_as("m/s"))


def velocity_mistakes(velocity: Part, capacity: str) -> None:
    """For Souders–Brown, from the capacity factor of the name given."""
    spoil(velocity, *C_AS_VELOCITY, lambda u, C: C, capacity)
    spoil(velocity, *VELOCITY_NO_ROOT, lambda u, C: u**2 / C, capacity)
    spoil(velocity, *VELOCITY_UPSIDE_DOWN, lambda u, C: C**2 / u, capacity)


def margin_mistakes(area: Part) -> None:
    """For a cross-section at a given called fraction."""
    spoil(area, "sized at flood", AT_FLOOD, lambda A, share: A * share, "fraction")
    spoil(area, *OVER_THE_FRACTION, lambda A, share: A * share**2, "fraction")
    spoil(
        area,
        "the margin for the fraction",
        "You have run at one minus the fraction of flood. Is it the velocity, or the margin?",
        lambda A, share: A * share / (1 - share),
        "fraction",
    )
    lost_3600(area, LOST_3600)


def diameter_mistakes(diameter: Part) -> None:
    times(diameter, 1 / 2, "radius for diameter", "Which length is in $\\pi r^2$?")
    times(
        diameter, math.sqrt(math.pi) / 2, "a square tower", "That is a square's side. And a circle?"
    )


def area_for_diameter(diameter: Part) -> None:
    feedback = "That number is the cross-section. How wide is a circle of that area?"
    spoil(diameter, "area for diameter", feedback, lambda D: math.pi / 4 * D * D.magnitude)
