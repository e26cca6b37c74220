"""What goes wrong in McCabe's two heights and in their sum, wherever a problem works them out."""

import math

from mtlab import Q
from mtlab.chapters.common.mistakes import spoil, times, upside_down
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

from .shared import FLUX, MASS_RATIO, POWER, SI_FLUX, WETTING, mccabe_H_x

#: What a flux in lb/(ft² h) is multiplied by, in kg/(m² s) and in kg/(m² h).
PER_SECOND, PER_HOUR = (Q(1.0, FLUX).m_as(unit) for unit in ("kg/m^2/s", "kg/m^2/h"))
HOURLY_FLUX = (
    "flux in kg/(m² h)",
    "A flux went into the correlation in kg/(m² h). In what unit are its reference fluxes?",
)
OTHER_SCHMIDT = (
    "the other phase's Schmidt number",
    "You have used the other phase's Schmidt number. Through which phase does this film run?",
)
OTHER_REFERENCE = (
    "the other film's reference Sc",
    "You have divided the Schmidt number by the other film's reference value. Was this film "
    "measured on oxygen in water, or on ammonia in air?",
)
OTHER_CONSTANT = (
    "the other film's constant",
    "The height at the front is the other film's. Which measurement does this correlation scale?",
)
NO_SCHMIDT = (
    "Schmidt bracket left out",
    "That is for the reference solute. Which bracket allows for how fast yours diffuses?",
)
SWAPPED = (
    "G_x and G_y swapped",
    "Your two fluxes have changed places. Which phase does $x$ stand for?",
)
POWERS_SWAPPED = (
    "powers exchanged",
    "The powers of the two fluxes have changed places. Which flux matters more to the gas film?",
)
_GAS_FLUX = (
    "gas flux in the liquid film",
    "You have put the gas's flux into the liquid film's height. Which phase does $x$ stand for?",
)


def packing_mistakes(height: Part) -> None:
    spoil(
        height,
        "F_p for f_p",
        "That is far too short. You have divided by the packing factor for pressure drop. Which of "
        "the packing's two numbers describes mass transfer?",
        lambda H, f_p, F_p: H * f_p / F_p,
        "f_p",
        "F_p",
    )
    spoil(
        height,
        "f_p left out",
        "That is for the reference rings. How does the correlation allow for another packing?",
        lambda H, f_p: H * f_p,
        "f_p",
    )
    spoil(
        height,
        "times f_p for over f_p",
        "Your better packing has made the unit taller. Where does $f_p$ go?",
        lambda H, f_p: H * f_p**2,
        "f_p",
    )


def liquid_film_mistakes(height: Part) -> None:
    packing_mistakes(height)
    times(height, PER_SECOND**0.3, *SI_FLUX)
    times(height, PER_HOUR**0.3, *HOURLY_FLUX)
    times(height, math.sqrt(381 / 0.66), *OTHER_REFERENCE)
    times(height, 1.4 / 0.9, *OTHER_CONSTANT)
    feedback = "Your viscosity went in as Pa s. In what unit is the reference value, 0.891?"
    times(height, 1000**0.3, "Pa s for cP", feedback)


def acetone_gas_film_mistakes(height: Part) -> None:
    """The problem must have fluxes called G_x and G_y."""
    packing_mistakes(height)
    times(height, math.sqrt(1.6 / 0.66), *POWER)
    times(height, PER_SECOND**-0.1, *SI_FLUX)
    times(height, PER_HOUR**-0.1, *HOURLY_FLUX)
    times(height, math.sqrt(700 / 1.6), *OTHER_SCHMIDT)
    times(height, math.sqrt(0.66 / 381), *OTHER_REFERENCE)
    times(height, math.sqrt(0.66 / 1.6), *NO_SCHMIDT)
    times(height, 0.9 / 1.4, *OTHER_CONSTANT)
    spoil(height, *SWAPPED, lambda H, G_x, G_y: H * (G_x / G_y) ** 0.7, "G_x", "G_y")
    spoil(height, *WETTING, lambda H, G_x: H * (G_x.m_as(FLUX) / 1500) ** 0.8, "G_x")


def acetone_liquid_film(problem: Problem) -> None:
    """Add the step H_x, from a flux called G_x."""

    @problem.step("the liquid film's height $H_x$", "ft")
    def H_x(G_x: Value, f_p: float) -> Value:
        return Q(mccabe_H_x(G_x.m_as(FLUX), 0.891, 700, f_p), "ft")

    liquid_film_mistakes(H_x)
    times(H_x, math.sqrt(700 / 381), *POWER)
    times(H_x, math.sqrt(1.6 / 700), *OTHER_SCHMIDT)
    times(H_x, math.sqrt(381 / 700), *NO_SCHMIDT)
    spoil(H_x, *_GAS_FLUX, lambda H, G_x, G_y: H * (G_y / G_x) ** 0.3, "G_x", "G_y")


def weight_mistakes(weight: Part) -> None:
    """For m G / L with acetone, air and water."""
    times(weight, 29 / 18, *MASS_RATIO)
    feedback = (
        "Your ratio has each molar mass on the wrong side. How do kilograms become kilomoles?"
    )
    times(weight, (29 / 18) ** 2, "molar masses misplaced", feedback)
    feedback = "In your sum the liquid film counts for more as the solute gets more soluble. "
    upside_down(weight, "A for 1/A", feedback + "Should it?")
    feedback = "Your weight is $G/L$ alone. What turns a change in $x$ into one in $y$?"
    times(weight, 1 / 2, "m left out", feedback)
    feedback = (
        "You have divided by $m$. Should a less soluble gas make the liquid film matter less?"
    )
    times(weight, 1 / 4, "over m for times m", feedback)
    feedback = "You have $mL/G$. Should more liquid make its film matter more?"
    spoil(weight, "L and G swapped", feedback, lambda right: 4 / right)


def sum_mistakes(overall: Part, gas_film: str) -> None:
    """For H_Oy, from the steps H_x and weight, and the gas film's height of the name given."""
    packing_mistakes(overall)
    ways = {
        "heights added without a weight": (
            "You have added the two heights as they stand. They count units of different driving "
            "forces. What turns a change in $x$ into one in $y$?",
            lambda _, H_y, H_x, weight: H_y + H_x,
        ),
        "weight on the gas film": (
            "Your weight is on the gas film. Which height is already on the gas's basis?",
            lambda _, H_y, H_x, weight: H_x + weight * H_y,
        ),
        "H_Ox for H_Oy": (
            "That is $H_{Ox}$, the overall height on the liquid's basis. Which is asked for?",
            lambda _, H_y, H_x, weight: H_x + H_y / weight,
        ),
        "liquid film left out": (
            "That is the gas film alone. Is acetone so soluble that the liquid does not resist?",
            lambda _, H_y, H_x, weight: H_y,
        ),
        "heights added as reciprocals": (
            "You have added reciprocals, as for coefficients. Is a height more like a coefficient, "
            "or like a resistance?",
            lambda _, H_y, H_x, weight: 1 / (1 / H_y + weight / H_x),
        ),
        POWER[0]: (
            POWER[1],
            lambda _, H_y, H_x, weight: (
                H_y * (1.6 / 0.66) ** 0.5 + weight * H_x * (700 / 381) ** 0.5
            ),
        ),
        "Schmidt numbers swapped": (
            "Each film has the other's Schmidt number. In which phase is diffusion slow?",
            lambda _, H_y, H_x, weight: (
                H_y * (700 / 1.6) ** 0.5 + weight * H_x * (1.6 / 700) ** 0.5
            ),
        ),
        SI_FLUX[0]: (
            SI_FLUX[1],
            lambda _, H_y, H_x, weight: H_y * PER_SECOND**-0.1 + weight * H_x * PER_SECOND**0.3,
        ),
    }
    for name, (feedback, how) in ways.items():
        spoil(overall, name, feedback, how, gas_film, "H_x", "weight")
