"""Split the resistance."""

from mtlab import Q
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


@problem.numbers
def _(draw: Draw) -> Givens:
    k_ya, m = draw.between(0.03, 0.05, 0.001), draw.between(1.8, 2.6, 0.1)
    share = draw.choice([0.52, 0.78]) + draw.between(0, 0.04, 0.002)
    liquid_film = (1 - share) / share / k_ya
    slow, fast = (rounded(1 / (1 / k + liquid_film) + 1e-9) for k in (k_ya, k_ya * _FASTER))
    return {"slow": Q(slow, PER_VOLUME), "fast": Q(fast, PER_VOLUME), "m": m}


@problem.number(
    "What is $k_ya$ at the lower gas flow?",
    PER_VOLUME,
    sensible=(0.025, 0.055),
    tolerance=0.02,
    hints=[
        "Write the resistances in series for each run.",
        "Subtract one equation from the other, and the liquid film drops out.",
    ],
)
def gas_film(slow: Value, fast: Value) -> Value:
    return (1 - 1 / _FASTER) / (1 / slow - 1 / fast)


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


@problem.number(
    "What is $k_xa$?",
    PER_VOLUME,
    sensible=(0.05, 0.65),
    tolerance=0.04,
    hints=["Take the gas film's resistance from the total. The faster run loses fewer figures."],
)
def liquid_film(fast: Value, m: float, gas_film: Value) -> Value:
    return m / (1 / fast - 1 / (_FASTER * gas_film))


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
