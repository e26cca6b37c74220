"""A rising bubble."""

import math

from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "films_bubble",
    "A rising bubble",
    """
    A bubble of diameter [[diameter]] rises through water at [[speed]]. Its surface is swept clean
    each time it climbs its own diameter. The gas has a diffusivity of [[D]] in water.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "diameter": draw.between(3, 6, 0.5, "mm"),
        "speed": draw.between(0.22, 0.26, 0.01, "m/s"),
        "D": draw.between(1.4e-9, 2.2e-9, 1e-10, "m^2/s"),
        "D_other": draw.between(4e-9, 7e-9, 5e-10, "m^2/s"),
    }


@problem.number(
    "What is $k_L$ by the penetration model?",
    "mm/s",
    sensible=(0.2, 0.6),
    hints=[
        "Find the contact time first, in seconds.",
        "You want the coefficient averaged over all ages up to the contact time.",
    ],
)
def penetration(D: Value, diameter: Value, speed: Value) -> Value:
    return 2 * (D * speed / (math.pi * diameter)) ** 0.5


@penetration.mistake(
    "oldest surface for the average",
    "That is the coefficient of the oldest piece of surface, at $t = t_c$. Younger pieces absorb "
    "faster. What is the average over all the ages?",
)
def _(penetration: Value) -> Value:
    return penetration / 2


@penetration.mistake(
    "radius for diameter", "Look at your contact time. How far does the bubble climb in it?"
)
def _(penetration: Value) -> Value:
    return penetration * math.sqrt(2)


@problem.number(
    "How thick a film would give the same $k_L$?",
    "um",
    sensible=(2, 10),
    hints=["In the film model, $k_L$ depends only on the diffusivity and the thickness."],
)
def thickness(D: Value, penetration: Value) -> Value:
    return D / penetration


@problem.number(
    "A second gas in the same bubble has a diffusivity of [[D_other]]. What is its $k_L$ by the "
    "penetration model?",
    "mm/s",
    sensible=(0.35, 1),
    hints=["The contact time is the same. To what power of $D$ is $k_L$ proportional?"],
)
def other_gas(penetration: Value, D: Value, D_other: Value) -> Value:
    return penetration * (D_other / D) ** 0.5


@other_gas.mistake(
    "film model for penetration",
    "You have scaled $k_L$ in proportion to $D$, as for a film of fixed thickness. Where does $D$ "
    "stand in the penetration model?",
)
def _(penetration: Value, D: Value, D_other: Value) -> Value:
    return penetration * D_other / D
