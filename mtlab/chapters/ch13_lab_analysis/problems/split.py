"""Split the resistance."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

problem = Problem(
    "lab_split",
    "Split the resistance",
    """
    At one water flow, a bed gives $K_ya$ = [[slow]]. At four times the gas flow it gives
    [[fast]]. Equilibrium is $y^* = m x$ with $m$ = [[m]]. Take $k_ya$ as proportional to
    $G^{0.7}$, and $k_xa$ as independent of $G$. Keep four figures as you work.
    """,
)

_FASTER = 4**0.7
_RESISTANCE = "m^3*s/kmol"


@problem.numbers
def _(draw: Draw) -> Givens:
    k_ya, m = draw.between(0.03, 0.05, 0.001), draw.between(1.8, 2.6, 0.1)
    share = draw.choice([0.52, 0.78]) + draw.between(0, 0.04, 0.002)
    liquid_film = (1 - share) / share / k_ya
    slow, fast = (rounded(1 / (1 / k + liquid_film) + 1e-9) for k in (k_ya, k_ya * _FASTER))
    return {"slow": Q(slow, PER_VOLUME), "fast": Q(fast, PER_VOLUME), "m": m}


@problem.step("the factor by which $k_ya$ grows")
def growth() -> float:
    return _FASTER


@growth.mistake("exponent of the height", "The power 0.3 belongs to $H_y$. Which has $k_ya$?")
def _() -> float:
    return 4**0.3


@growth.mistake("growth upside down", "You have made $k_ya$ fall. What does a faster gas do?")
def _() -> float:
    return 1 / _FASTER


@problem.step("the whole resistance at the lower gas flow", _RESISTANCE)
def slow_total(slow: Value) -> Value:
    return 1 / slow


@problem.step("the whole resistance at the higher gas flow", _RESISTANCE)
def fast_total(fast: Value) -> Value:
    return 1 / fast


@problem.number(
    "What is $k_ya$ at the lower gas flow?",
    PER_VOLUME,
    sensible=(0.025, 0.055),
    possible=lambda slow: (slow, math.inf),
    tolerance=0.02,
    hints=[
        "Write the resistances in series for each run.",
        "Subtract one equation from the other, and the liquid film drops out.",
    ],
)
def gas_film(growth: float, slow_total: Value, fast_total: Value) -> Value:
    return (1 - 1 / growth) / (slow_total - fast_total)


@gas_film.mistake(
    "film coefficient used as overall",
    "That is the overall coefficient. If the gas film were the only resistance, by what factor "
    "would the second run beat the first?",
)
def _(slow: Value) -> Value:
    return slow


@gas_film.mistake(
    "exponent left out", "You have made $k_ya$ four times larger. How does it depend on $G$?"
)
def _(slow: Value, fast: Value) -> Value:
    return 0.75 / (1 / slow - 1 / fast)


mistakes.times(
    gas_film, _FASTER, "the other run's film", "That is $k_ya$ at the higher flow. Which is asked?"
)
mistakes.spoil(
    gas_film,
    "m on the gas film",
    "You have put $m$ with the gas film. Whose resistance does it turn into gas units?",
    lambda film, m: film * m,
    "m",
)


@gas_film.mistake(
    "exponent used as a factor", "You have multiplied 4 by 0.7. What does $G^{0.7}$ mean?"
)
def _(slow: Value, fast: Value) -> Value:
    return (1 - 1 / (4 * 0.7)) / (1 / slow - 1 / fast)


@gas_film.mistake(
    "gas film gone from the faster run",
    "You have taken the whole fall in resistance as the gas film's resistance. Is none of it left "
    "at the higher flow?",
)
def _(slow: Value, fast: Value) -> Value:
    return 1 / (1 / slow - 1 / fast)


@gas_film.mistake(
    "coefficients added", "You have added the films' coefficients. What adds, for films in series?"
)
def _(slow: Value, fast: Value) -> Value:
    return (fast - slow) / (_FASTER - 1)


@gas_film.mistake(
    "overall coefficient scaled as a film",
    "You have scaled the faster run's $K_ya$ by the gas film's law. Does all of its resistance "
    "follow that law?",
)
def _(fast: Value) -> Value:
    return fast / _FASTER


@problem.step("the liquid film's resistance, in gas units", _RESISTANCE)
def liquid_resistance(fast_total: Value, growth: float, gas_film: Value) -> Value:
    return fast_total - 1 / (growth * gas_film)


@liquid_resistance.also("from the slower run")
def _(slow_total: Value, gas_film: Value) -> Value:
    return slow_total - 1 / gas_film


_MIXED = "You have taken one run's gas film from the other run's total. Is $k_ya$ the same in both?"
_NO_GAS_FILM = "You have given the liquid film the whole resistance. What holds the rest?"


@liquid_resistance.mistake("runs mixed", _MIXED)
def _(fast_total: Value, gas_film: Value) -> Value:
    return fast_total - 1 / gas_film


@liquid_resistance.mistake("runs mixed", _MIXED)
def _(slow_total: Value, gas_film: Value) -> Value:
    return slow_total - 1 / (_FASTER * gas_film)


@liquid_resistance.mistake("gas film left out", _NO_GAS_FILM)
def _(slow_total: Value) -> Value:
    return slow_total


@liquid_resistance.mistake("gas film left out", _NO_GAS_FILM)
def _(fast_total: Value) -> Value:
    return fast_total


@liquid_resistance.mistake(
    "gas film added to the total",
    "You have added the gas film's resistance to the total. Can a part exceed the whole?",
)
def _(slow_total: Value, gas_film: Value) -> Value:
    return slow_total + 1 / gas_film


@problem.number(
    "What is $k_xa$?",
    PER_VOLUME,
    sensible=(0.05, 0.65),
    possible=lambda slow, m: (m * slow, math.inf),
    tolerance=0.04,
    hints=["Take the gas film's resistance from the total. The faster run loses fewer figures."],
)
def liquid_film(m: float, liquid_resistance: Value) -> Value:
    return m / liquid_resistance


@liquid_film.mistake(
    "m upside down",
    "You have written the liquid film's resistance as $1/(m\\,k_xa)$. Does a less soluble gas, "
    "with a larger $m$, meet more resistance there or less?",
)
def _(liquid_film: Value, m: float) -> Value:
    return liquid_film / m**2


@liquid_film.mistake(
    "resistance for coefficient",
    "That is the liquid film's resistance. How is it related to $k_xa$?",
)
def _(liquid_resistance: Value) -> Value:
    return Q(liquid_resistance.m_as(_RESISTANCE), PER_VOLUME)


@liquid_film.mistake(
    "coefficients subtracted",
    "You have subtracted one coefficient from another. What adds, for films in series?",
)
def _(slow: Value, m: float, gas_film: Value) -> Value:
    return m * (gas_film - slow)


@liquid_film.mistake(
    "m left out", "That is one over the liquid film's resistance. Is that resistance just $1/k_xa$?"
)
def _(liquid_film: Value, m: float) -> Value:
    return liquid_film / m


@problem.choice(
    "Which film holds more of the resistance at the higher gas flow?",
    {
        "gas": "That is so at the lower flow. "
        "What is left of the gas film's resistance at the higher?",
        "liquid": "Compare $1/k_ya$ at the higher flow with $m/k_xa$. Which is larger?",
    },
    hints=["Compare resistances, not coefficients."],
)
def larger(m: float, gas_film: Value, liquid_film: Value) -> str:
    return "gas" if 1 / (_FASTER * gas_film) > m / liquid_film else "liquid"
