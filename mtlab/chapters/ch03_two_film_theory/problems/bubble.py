"""A rising bubble."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "films_bubble",
    "A rising bubble",
    """
    A bubble of diameter [[diameter]] rises through water at [[speed]]. Its surface is swept clean
    each time it climbs its own diameter. The gas has a diffusivity in water of $D$ = [[D]].
    """,
)

_POWER = "Where does $D$ stand in the penetration model?"


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "diameter": draw.between(3, 6, 0.5, "mm"),
        "speed": draw.between(0.22, 0.26, 0.01, "m/s"),
        "D": draw.between(1.4e-9, 2.2e-9, 1e-10, "m^2/s"),
        "D_other": draw.between(4e-9, 7e-9, 5e-10, "m^2/s"),
    }


@problem.step("the contact time", "s")
def contact(diameter: Value, speed: Value) -> Value:
    return diameter / speed


@contact.mistake("radius for diameter", "How far does the bubble climb in that time?")
def _(diameter: Value, speed: Value) -> Value:
    return diameter / 2 / speed


@contact.mistake(
    "circumference for diameter", "You have used the bubble's girth. How far does it climb?"
)
def _(diameter: Value, speed: Value) -> Value:
    return math.pi * diameter / speed


@contact.mistake("millimetres for metres", "The diameter is in mm. What is the speed in?")
def _(diameter: Value, speed: Value) -> Value:
    return 1000 * diameter / speed


@contact.mistake("speed over diameter", "You have divided the speed by the length. Is that a time?")
def _(diameter: Value, speed: Value) -> Value:
    return Q((speed / diameter).m_as("1/s"), "s")


@problem.number(
    "What is $k_L$ by the penetration model?",
    "mm/s",
    sensible=(0.2, 0.6),
    hints=[
        "Find the contact time first, in seconds.",
        "You want the coefficient averaged over all ages up to the contact time.",
    ],
)
def penetration(D: Value, contact: Value) -> Value:
    return 2 * (D / (math.pi * contact)) ** 0.5


mistakes.times(
    penetration,
    1 / 2,
    "oldest surface for the average",
    "That is the coefficient of the oldest piece of surface, at $t = t_c$. Younger pieces absorb "
    "faster. What is the average over all the ages?",
)
mistakes.times(
    penetration,
    math.sqrt(math.pi) / 2,
    "surface renewal for penetration",
    "That is $\\sqrt{Ds}$ with $s = 1/t_c$, for a surface renewed at random. What is $k_L$ when "
    "every piece stays for the same time?",
)
mistakes.times(
    penetration, math.sqrt(math.pi), "left out π", "A constant is missing from under your root."
)
mistakes.times(
    penetration,
    1 / math.sqrt(2),
    "the 2 under the root",
    "You have put the 2 under the root. Where does averaging over the ages leave it?",
)


@penetration.mistake(
    "film as thick as the bubble",
    "That is the film model, with the diameter as the thickness. How does time enter the "
    "penetration model?",
)
def _(D: Value, diameter: Value) -> Value:
    return D / diameter


@problem.number(
    "How thick a film would give the same $k_L$?",
    "um",
    sensible=(2, 10),
    hints=["In the film model, $k_L$ depends only on the diffusivity and the thickness."],
)
def thickness(D: Value, penetration: Value) -> Value:
    return D / penetration


_DEPTH = (
    "That measures how deep the solute soaks in the contact time. What does the film model say "
    "that $k_L$ is?"
)


@thickness.mistake("depth of penetration for thickness", _DEPTH)
def _(D: Value, contact: Value) -> Value:
    return (D * contact) ** 0.5


@thickness.mistake("depth of penetration, with π", _DEPTH)
def _(D: Value, contact: Value) -> Value:
    return (math.pi * D * contact) ** 0.5


@thickness.mistake("depth of penetration, with 4", _DEPTH)
def _(D: Value, contact: Value) -> Value:
    return (4 * D * contact) ** 0.5


@problem.step("the second gas's diffusivity over the first's")
def faster(D: Value, D_other: Value) -> Value:
    return D_other / D


@faster.mistake(
    "diffusivities upside down", "Should a gas that diffuses faster have the smaller coefficient?"
)
def _(D: Value, D_other: Value) -> Value:
    return D / D_other


@problem.number(
    "A second gas in the same bubble has a diffusivity of [[D_other]]. What is its $k_L$ by the "
    "penetration model?",
    "mm/s",
    sensible=(0.35, 1),
    hints=["The contact time is the same. To what power of $D$ is $k_L$ proportional?"],
)
def other_gas(penetration: Value, faster: float) -> Value:
    return penetration * faster**0.5


@other_gas.mistake(
    "film model for penetration",
    "You have scaled $k_L$ in proportion to $D$, as for a film of fixed thickness. Where does $D$ "
    "stand in the penetration model?",
)
def _(penetration: Value, faster: float) -> Value:
    return penetration * faster


@other_gas.mistake("the analogy's power", f"You have used the power ⅔ of the analogy. {_POWER}")
def _(penetration: Value, faster: float) -> Value:
    return penetration * faster ** (2 / 3)


@other_gas.mistake("a gas film's power", f"You have used a wetted wall's gas-film power. {_POWER}")
def _(penetration: Value, faster: float) -> Value:
    return penetration * faster**0.56


@other_gas.mistake("square for root", f"You have squared the ratio of the diffusivities. {_POWER}")
def _(penetration: Value, faster: float) -> Value:
    return penetration * faster**2


@other_gas.mistake("the same k_L for both gases", f"That is the first gas's coefficient. {_POWER}")
def _(penetration: Value) -> Value:
    return penetration
