"""A rich gas."""

import math

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import tie_line_end
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLUX

problem = Problem(
    "films_rich_gas",
    "A rich gas",
    """
    At the bottom of an absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The carrier gas does not dissolve and the solvent
    does not evaporate, so both films are stagnant. The equimolar coefficients are
    $k'_y$ = [[k_y_prime]] and $k'_x$ = [[k_x_prime]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "y": draw.between(0.54, 0.60, 0.01),
        "x": draw.between(0.02, 0.04, 0.005),
        "m": draw.between(1.2, 1.6, 0.05),
        "k_y_prime": draw.between(0.001, 0.0014, 0.0001, FLUX),
        "k_x_prime": draw.between(0.003, 0.004, 0.0002, FLUX),
        "duty": draw.choice([Q(n, "kmol/h") for n in (18, 27, 36)]),
    }


@problem.function(
    "Write the flux through a stagnant gas film as a function of plain numbers.",
    {"k_y_prime": (0.001, 0.003), "y": (0.3, 0.6), "y_i": (0.05, 0.2)},
    hints=[
        "The drift towards the interface makes the flux larger than $k'_y(y - y_i)$.",
        "Use the log mean of the carrier's mole fractions at the two faces of the film.",
    ],
)
def film_flux(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log((1 - y_i) / (1 - y))


_NO_DRIFT = (
    "That is for equimolar counter-diffusion. Here nothing comes back across the films. What does "
    "the drift do to the flux law?"
)
_LOG_TEN = "You have used a logarithm to base 10. Which one comes from integrating $1/(1-u)$?"


@film_flux.mistake("equimolar for stagnant", _NO_DRIFT)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i)


@film_flux.mistake("log₁₀ for ln", _LOG_TEN)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log10((1 - y_i) / (1 - y))


@film_flux.mistake(
    "multiplied by y_BM",
    "You have multiplied by $y_{BM}$, which lowers the flux. Does the drift help or hinder?",
)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) ** 2 / math.log((1 - y_i) / (1 - y))


@film_flux.mistake(
    "log mean of the solute",
    "Your log mean is of $y$ and $y_i$. Whose mole fractions belong in $y_{BM}$?",
)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log(y / y_i)


@problem.number(
    "What is $y_i$?",
    sensible=(0.15, 0.4),
    hints=[
        "The liquid film obeys the same law, from $x_i$ to $x$. The two fluxes must be equal.",
        "Search for $x_i$ with `brentq`, or use `mt.interface` with `stagnant=True`.",
    ],
)
def y_i(x: float, y: float, m: float, k_x_prime: Value, k_y_prime: Value) -> Value:
    return mt.interface(mt.Henry(m=m), x=x, y=y, k_x=k_x_prime, k_y=k_y_prime, stagnant=True).y_i


@y_i.mistake("equimolar for stagnant", _NO_DRIFT)
def _(x: float, y: float, m: float, k_x_prime: Value, k_y_prime: Value) -> Value:
    return tie_line_end(x, y, m, k_x_prime, k_y_prime)


@problem.number(
    "At these conditions, what area of interface would absorb [[duty]] of solute?",
    "m^2",
    sensible=(5, 30),
    hints=["Your function gives the flux. Put it and the duty in the same unit of time."],
)
def area_needed(duty: Value, k_y_prime: Value, y: float, y_i: float) -> Value:
    return duty / (k_y_prime * math.log((1 - y_i) / (1 - y)))


mistakes.lost_3600(area_needed, "Your duty is per hour. What is your flux per?")


@area_needed.mistake("equimolar for stagnant", _NO_DRIFT)
def _(duty: Value, k_y_prime: Value, y: float, y_i: float) -> Value:
    return duty / (k_y_prime * (y - y_i))


mistakes.log_10_for_ln(area_needed, _LOG_TEN, power=-1)
