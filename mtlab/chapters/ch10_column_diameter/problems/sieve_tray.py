"""A sieve tray's pressure drop, weeping and downcomer."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import flooding
from .shared import DENSITY

problem = Problem(
    "diameter_sieve_tray",
    "Between weeping and backing up",
    """
    A sieve tray passes [[gas]] of gas, of density $\\rho_G$ = [[rho_G]]. Its active area is
    $A_a$ = [[active]], of which [[holes:%]] is holes of $d_o$ = [[d_o]], with $C_o$ = [[C_o]].
    The liquid has $\\rho_L$ = [[rho_L]] and $\\sigma$ = [[sigma]]. The weir is $h_w$ = [[weir]]
    high. As clear liquid, the tray holds $h_l$ = [[clear]], the crest over the weir is [[crest]],
    and [[apron]] is lost under the downcomer's edge. Take those three as constant, and
    $g$ = 9.81 m/s².
    """,
)
_G = Q(9.81, "m/s^2")


@problem.numbers
def _(draw: Draw) -> Givens:
    active, holes = draw.between(0.8, 1.4, 0.1), draw.between(0.08, 0.11, 0.01)
    rho_G, jet = draw.between(1.6, 2.2, 0.1), draw.between(13, 16, 0.5)
    return {
        "gas": Q(rounded(rho_G * jet * holes * active + 1e-9, 2), "kg/s"),
        "rho_G": Q(rho_G, DENSITY),
        "active": Q(active, "m^2"),
        "holes": holes,
        "d_o": draw.between(4, 5, 0.5, "mm"),
        "C_o": draw.between(0.72, 0.78, 0.01),
        "rho_L": draw.between(960, 1000, 10, DENSITY),
        "sigma": draw.between(0.06, 0.07, 0.005, "N/m"),
        "weir": draw.between(45, 60, 5, "mm"),
        "clear": draw.between(24, 30, 1, "mm"),
        "crest": draw.between(18, 22, 1, "mm"),
        "apron": draw.between(6, 9, 1, "mm"),
    }


@problem.step("the gas's velocity in the holes, $u_o$", "m/s")
def u_o(gas: Value, rho_G: Value, holes: float, active: Value) -> Value:
    return gas / (rho_G * holes * active)


@u_o.mistake("active area for holes", "That is on the whole active area. Where can the gas pass?")
def _(u_o: Value, holes: float) -> Value:
    return u_o * holes


@u_o.mistake(*flooding.MASS_FOR_VOLUME)
def _(u_o: Value, rho_G: Value) -> Value:
    return u_o * rho_G.m_as(DENSITY)


@problem.step("the head lost in the holes, $h_d$", "mm", tolerance=0.015)
def dry(u_o: Value, C_o: float, holes: float, rho_G: Value, rho_L: Value) -> Value:
    return rho_G * (u_o / C_o) ** 2 * (1 - holes**2) / (2 * rho_L * _G)


@dry.mistake("C_o left out", "Your jet fills the hole. What allows for its being narrower?")
def _(dry: Value, C_o: float) -> Value:
    return dry * C_o**2


@dry.mistake("C_o not squared", "The jet's velocity is $u_o/C_o$. Did you square all of it?")
def _(dry: Value, C_o: float) -> Value:
    return dry * C_o


mistakes.times(dry, 2, "the half left out", "What is the kinetic energy of a cubic metre of gas?")


@problem.step("the head that blows the bubbles, $h_\\sigma$", "mm")
def bubbles(sigma: Value, d_o: Value, rho_L: Value) -> Value:
    return 6 * sigma / (rho_L * _G * d_o)


mistakes.times(bubbles, 2, "radius for diameter", "You have used the hole's radius. What is $d_o$?")
mistakes.times(
    bubbles,
    0,
    "bubbles left out",
    "Surface tension costs your gas nothing. Is it there, with $d_o$ in m?",
)


@problem.number(
    "What is the gas's pressure drop across the tray?",
    "Pa",
    sensible=(500, 950),
    tolerance=0.015,
    points=2,
    hints=["The gas pays three times. Find each as a head of clear liquid, and add them."],
)
def drop(dry: Value, clear: Value, bubbles: Value, rho_L: Value) -> Value:
    return rho_L * _G * (dry + clear + bubbles)


@drop.mistake("weir for clear liquid", "You have used the weir's height. Is the pool all liquid?")
def _(dry: Value, weir: Value, bubbles: Value, rho_L: Value) -> Value:
    return rho_L * _G * (dry + weir + bubbles)


@drop.mistake("a dry tray", "That is for the holes alone. What else must the gas get through?")
def _(dry: Value, rho_L: Value) -> Value:
    return rho_L * _G * dry


@drop.mistake("liquid left out", "Your gas lifts no liquid. What lies on the tray?")
def _(dry: Value, bubbles: Value, rho_L: Value) -> Value:
    return rho_L * _G * (dry + bubbles)


@drop.mistake(
    "the downcomer's heads",
    "You have added heads that only the liquid meets. Where does the gas go?",
)
def _(drop: Value, crest: Value, apron: Value, rho_L: Value) -> Value:
    return drop + rho_L * _G * (crest + apron)


@drop.mistake(
    "head of gas", "You have turned the head into a pressure with $\\rho_G$. A head of what?"
)
def _(drop: Value, rho_G: Value, rho_L: Value) -> Value:
    return drop * rho_G / rho_L


@problem.step("the velocity in the holes at which it starts to weep", "m/s")
def slowest(clear: Value, rho_G: Value, rho_L: Value) -> Value:
    return 0.5 * (rho_L * _G * clear / rho_G) ** 0.5


@slowest.mistake(
    "weir for clear liquid", "You have used the weir's height. What must the jets hold up?"
)
def _(slowest: Value, weir: Value, clear: Value) -> Value:
    return slowest * (weir / clear) ** 0.5


@slowest.mistake(
    "total head for clear liquid",
    "You have used the tray's whole head. What must the jets hold up?",
)
def _(drop: Value, rho_G: Value) -> Value:
    return 0.5 * (drop / rho_G) ** 0.5


mistakes.times(slowest, 2, "Froude number of 1", "At what Froude number does weeping start?")
mistakes.times(
    slowest,
    math.sqrt(2),
    "limit under the root",
    "Is the limit on the Froude number, or its square?",
)
mistakes.times(slowest, math.sqrt(1000), "head in mm", "Your head went in as millimetres. And $g$?")


@problem.number(
    "To what mass flow can the gas be turned down before the tray weeps?",
    "kg/s",
    sensible=(0.5, 2.4),
    possible=lambda gas: (0, gas),
    tolerance=0.015,
    points=2,
    hints=["Set the holes' Froude number to its limit, and work back to the flow."],
)
def least_gas(slowest: Value, rho_G: Value, holes: float, active: Value) -> Value:
    return rho_G * slowest * holes * active


@least_gas.mistake("active area for holes", "That is on the whole active area. Where are the jets?")
def _(least_gas: Value, holes: float) -> Value:
    return least_gas / holes


@least_gas.mistake("volume for mass flow", "That number is in m³/s. What does a cubic metre weigh?")
def _(least_gas: Value, rho_G: Value) -> Value:
    return least_gas / rho_G.m_as(DENSITY)


@problem.step("the clear liquid in the downcomer", "mm")
def backup(drop: Value, rho_L: Value, weir: Value, crest: Value, apron: Value) -> Value:
    return weir + crest + drop / (rho_L * _G) + apron


@backup.mistake(
    "gas's head left out",
    "Your downcomer ignores the gas. Is the pressure the same on the two trays that it joins?",
)
def _(weir: Value, crest: Value, apron: Value) -> Value:
    return weir + crest + apron


def _without(name: str, what: str) -> None:
    feedback = f"You have left out {what}. What must the liquid in the downcomer push against?"
    mistakes.spoil(backup, f"{name} left out", feedback, lambda whole, head: whole - head, name)


_without("weir", "the weir's height")
_without("crest", "the crest")
_without("apron", "the loss under the edge")


@problem.number(
    "At the full gas flow, what is the least tray spacing that stops the downcomer overflowing? "
    "Its froth is half gas.",
    "m",
    sensible=(0.18, 0.36),
    hints=[
        "Add up the clear liquid that the downcomer must hold. One term comes from (a).",
        "The froth may rise to the top of the weir on the tray above.",
    ],
)
def least_spacing(backup: Value, weir: Value) -> Value:
    return 2 * backup - weir


@least_spacing.mistake(
    "upper weir left out", "Your froth stops at the floor of the tray above. Where would it spill?"
)
def _(backup: Value) -> Value:
    return 2 * backup


@least_spacing.mistake("clear liquid for froth", "That is for clear liquid. How tall is its froth?")
def _(backup: Value, weir: Value) -> Value:
    return backup - weir


@least_spacing.mistake("upper weir added", "Does the weir above give the froth more room, or less?")
def _(backup: Value, weir: Value) -> Value:
    return 2 * backup + weir
