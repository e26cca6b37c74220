"""A rich gas."""

import math
from collections.abc import Callable

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import tie_line_end
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import FLUX, UPSIDE_DOWN

#: A film's correction, from the solute's mole fractions at its two faces.
Factor = Callable[[float, float], float]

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
    "Give the flux through a stagnant gas film, in terms of $k'_y$, $y$ and $y_i$.",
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
_MULTIPLIED = "You have multiplied by $y_{BM}$, which lowers the flux. Does the drift do that?"
_BULK_ONLY = (
    "Your inert factor is taken in the bulk alone. It changes across the film: which mean of the "
    "two faces is needed?"
)
_ORDINARY_MEAN = "You have used the ordinary mean of the two faces. Which mean is exact?"
_LOGARITHM_ALONE = "You have divided by the logarithm alone. What else is in a log mean?"
_LOG_TEN = "You have used a logarithm to base 10. Which one comes from integrating $1/(1-u)$?"


@film_flux.mistake("equimolar for stagnant", _NO_DRIFT)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i)


@film_flux.mistake("log₁₀ for ln", _LOG_TEN)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log10((1 - y_i) / (1 - y))


@film_flux.mistake("multiplied by y_BM", _MULTIPLIED)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) ** 2 / math.log((1 - y_i) / (1 - y))


@film_flux.mistake(
    "log mean of the solute",
    "Your log mean is of $y$ and $y_i$. Whose mole fractions belong in $y_{BM}$?",
)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * math.log(y / y_i)


@film_flux.mistake("bulk fraction for the log mean", _BULK_ONLY)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) / (1 - y)


@film_flux.mistake("ordinary mean for the log mean", _ORDINARY_MEAN, slight=True)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) / (1 - (y + y_i) / 2)


@film_flux.mistake("divided by the logarithm", _LOGARITHM_ALONE)
def _(k_y_prime: float, y: float, y_i: float) -> float:
    return k_y_prime * (y - y_i) / math.log((1 - y_i) / (1 - y))


def _inert(one: float, other: float) -> float:
    """The log mean of what is not solute, at the two faces of a film."""
    return (one - other) / math.log((1 - other) / (1 - one))


def _by_trials(
    x: float,
    y: float,
    m: float,
    ratio: float,
    gas: Factor = _inert,
    liquid: Factor = _inert,
    corrections: int = 12,
) -> float:
    """y_i, from tie lines redrawn with each film's factor. `ratio` is k′_x/k′_y."""
    found = tie_line_end(x, y, m, ratio, 1)
    for _ in range(corrections):
        found = tie_line_end(x, y, m, ratio / liquid(found / m, x), 1 / gas(y, found))
    return float(found)


@problem.step("the ratio $k'_x/k'_y$")
def ratio(k_x_prime: Value, k_y_prime: Value) -> Value:
    return k_x_prime / k_y_prime


@ratio.mistake("tie line's slope upside down", UPSIDE_DOWN)
def _(k_x_prime: Value, k_y_prime: Value) -> Value:
    return k_y_prime / k_x_prime


@problem.step("the gas film's factor $y_{BM}$, at your last trial", tolerance=0.015)
def y_BM(x: float, y: float, m: float, ratio: float) -> float:
    return _inert(y, _by_trials(x, y, m, ratio))


@problem.step("the liquid film's factor $x_{BM}$, at your last trial", tolerance=0.015)
def x_BM(x: float, y: float, m: float, ratio: float) -> float:
    return _inert(_by_trials(x, y, m, ratio) / m, x)


@problem.number(
    "What is $y_i$?",
    sensible=(0.15, 0.4),
    tolerance=0.015,
    possible=lambda x, y, m: (m * x, y),
    hints=[
        "The liquid film obeys the same law, from $x_i$ to $x$. The two fluxes must be equal.",
        "Start from the dilute tie line. Its interface gives you $y_{BM}$ and $x_{BM}$, and they "
        "give a better slope. Two or three trials are enough.",
    ],
)
def y_i(x: float, y: float, m: float, ratio: float, y_BM: float, x_BM: float) -> Value:
    return tie_line_end(x, y, m, ratio / x_BM, 1 / y_BM)


@y_i.also("two trials")
def _(x: float, y: float, m: float, ratio: float) -> float:
    return _by_trials(x, y, m, ratio, corrections=1)


@y_i.mistake("equimolar for stagnant", _NO_DRIFT)
def _(x: float, y: float, m: float, ratio: float) -> Value:
    return tie_line_end(x, y, m, ratio, 1)


@y_i.mistake("x_i for y_i", "That is the liquid's side of the interface. What is the gas's?")
def _(y_i: float, m: float) -> float:
    return y_i / m


@y_i.mistake(
    "only the gas film stagnant",
    "You have corrected the gas film alone. How far from 1 is the liquid film's $x_{BM}$?",
)
def _(x: float, y: float, m: float, ratio: float) -> float:
    return _by_trials(x, y, m, ratio, liquid=lambda *_: 1)


@y_i.mistake(
    "only the liquid film stagnant",
    "You have corrected the liquid film alone. How far from 1 is the gas film's $y_{BM}$?",
)
def _(x: float, y: float, m: float, ratio: float) -> float:
    return _by_trials(x, y, m, ratio, gas=lambda *_: 1)


@y_i.mistake(
    "multiplied by the inert factors",
    "You have multiplied each coefficient by its inert factor. Does the drift help or hinder?",
)
def _(x: float, y: float, m: float, ratio: float) -> float:
    def upside_down(one: float, other: float) -> float:
        return 1 / _inert(one, other)

    return _by_trials(x, y, m, ratio, upside_down, upside_down)


@y_i.mistake("bulk fraction for the log mean", _BULK_ONLY)
def _(x: float, y: float, m: float, ratio: float) -> Value:
    return tie_line_end(x, y, m, ratio / (1 - x), 1 / (1 - y))


@y_i.mistake("ordinary mean for the log mean", _ORDINARY_MEAN, slight=True)
def _(x: float, y: float, m: float, ratio: float) -> float:
    def mean(one: float, other: float) -> float:
        return 1 - (one + other) / 2

    return _by_trials(x, y, m, ratio, mean, mean)


@y_i.mistake(
    "y* for y_i",
    "That is $y^*$, in equilibrium with the bulk liquid. Has the liquid film no resistance?",
)
def _(x: float, m: float) -> float:
    return m * x


@problem.step("the flux", FLUX)
def flux(k_y_prime: Value, y: float, y_i: float) -> Value:
    return k_y_prime * math.log((1 - y_i) / (1 - y))


@flux.also("through the liquid film")
def _(k_x_prime: Value, x: float, m: float, y_i: float) -> Value:
    return k_x_prime * math.log((1 - x) / (1 - y_i / m))


@flux.mistake("equimolar for stagnant", _NO_DRIFT)
def _(k_y_prime: Value, y: float, y_i: float) -> Value:
    return k_y_prime * (y - y_i)


@flux.mistake("equimolar liquid film", _NO_DRIFT)
def _(k_x_prime: Value, x: float, m: float, y_i: float) -> Value:
    return k_x_prime * (y_i / m - x)


@flux.mistake("equimolar throughout", _NO_DRIFT)
def _(k_y_prime: Value, x: float, y: float, m: float, ratio: float) -> Value:
    return k_y_prime * (y - tie_line_end(x, y, m, ratio, 1))


mistakes.log_10_for_ln(flux, _LOG_TEN)


@flux.mistake("multiplied by y_BM", _MULTIPLIED)
def _(k_y_prime: Value, y: float, y_i: float) -> Value:
    return k_y_prime * (y - y_i) * _inert(y, y_i)


@flux.mistake("bulk fraction for the log mean", _BULK_ONLY)
def _(k_y_prime: Value, y: float, y_i: float) -> Value:
    return k_y_prime * (y - y_i) / (1 - y)


@flux.mistake("ordinary mean for the log mean", _ORDINARY_MEAN, slight=True)
def _(k_y_prime: Value, y: float, y_i: float) -> Value:
    return k_y_prime * (y - y_i) / (1 - (y + y_i) / 2)


_SPAN = "You have let the gas film reach down to $y^*$. Where does that film end?"


@flux.mistake("y* for y_i", _SPAN)
def _(k_y_prime: Value, x: float, y: float, m: float) -> Value:
    return k_y_prime * math.log((1 - m * x) / (1 - y))


# For some of this problem's numbers the two errors cancel, which is why edition 2 has others.
@flux.mistake("y* for y_i, without the drift", _SPAN + " And what does the drift do?", slight=True)
def _(k_y_prime: Value, x: float, y: float, m: float) -> Value:
    return k_y_prime * (y - m * x)


@problem.number(
    "At these conditions, what area of interface would absorb [[duty]] of solute?",
    "m^2",
    sensible=(5, 30),
    tolerance=0.015,
    hints=["Your formula gives the flux. Put it and the duty in the same unit of time."],
)
def area_needed(duty: Value, flux: Value) -> Value:
    return duty / flux


mistakes.lost_3600(area_needed, "Your duty is per hour. What is your flux per?")
