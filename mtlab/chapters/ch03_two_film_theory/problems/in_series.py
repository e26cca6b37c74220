"""Two resistances in series."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLUX, NO_SLOPE, TWO_SCALES

problem = Problem(
    "films_in_series",
    "Two resistances in series",
    """
    At one level of an absorber the gas has $y$ = [[y]] and the liquid has $x$ = [[x]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. The film coefficients are $k_y$ = [[k_y]] and
    $k_x$ = [[k_x]]. Use the dilute flux law, without stagnant-film factors.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    m, k_y = draw.between(6, 12, 0.5), draw.between(0.0008, 0.0016, 0.0001)
    liquid_over_gas = draw.choice([0.27, 0.33, 0.43, 2.3, 2.9, 3.7])
    return {
        "y": draw.between(0.036, 0.05, 0.002),
        "x": draw.between(0.001, 0.0015, 0.0001),
        "m": m,
        "k_y": Q(k_y, FLUX),
        "k_x": Q(rounded(m * k_y / liquid_over_gas, 2), FLUX),
    }


@problem.number(
    "What is the overall coefficient $K_y$?",
    FLUX,
    sensible=(1e-4, 1.5e-3),
    hints=[
        "Resistances add; coefficients do not.",
        "Each film's resistance must be on the gas's scale before you add them.",
    ],
)
def K_y(k_y: Value, k_x: Value, m: float) -> Value:
    return 1 / (1 / k_y + m / k_x)


@K_y.mistake("left out m", NO_SLOPE)
def _(k_y: Value, k_x: Value) -> Value:
    return 1 / (1 / k_y + 1 / k_x)


@K_y.mistake(
    "m on the wrong film",
    "You have put $m$ with the gas film. Which film's drop is not yet on the gas's scale?",
)
def _(k_y: Value, k_x: Value, m: float) -> Value:
    return 1 / (m / k_y + 1 / k_x)


@K_y.mistake(
    "K_x for K_y", "That is $K_x$, which goes with $x^* - x$. Which sum goes with $y - y^*$?"
)
def _(K_y: Value, m: float) -> Value:
    return m * K_y


@problem.number(
    "What share of the resistance is in the gas film?",
    sensible=(0.15, 0.85),
    hints=["Divide the gas film's resistance by the total resistance."],
)
def gas_share(K_y: Value, k_y: Value) -> Value:
    return K_y / k_y


@gas_share.mistake(
    "the other film's share", "That is the liquid film's share. Which term is the gas film's?"
)
def _(K_y: Value, k_y: Value) -> Value:
    return 1 - K_y / k_y


@gas_share.mistake(
    "coefficients for resistances",
    "A share cannot be above 1. You have divided the coefficients: what are the resistances?",
)
def _(K_y: Value, k_y: Value) -> Value:
    return k_y / K_y


@problem.number(
    "What is the flux into the liquid?",
    FLUX,
    sensible=(2e-6, 6e-5),
    hints=["An overall coefficient needs an overall driving force.", "Find $y^*$ first."],
)
def flux(K_y: Value, y: float, x: float, m: float) -> Value:
    return K_y * (y - m * x)


@flux.mistake("y − x as the driving force", TWO_SCALES)
def _(K_y: Value, y: float, x: float) -> Value:
    return K_y * (y - x)


@flux.mistake(
    "film coefficient used as overall",
    "You have paired $k_y$ with $y - y^*$, which spans both films. Which coefficient does too?",
)
def _(k_y: Value, y: float, x: float, m: float) -> Value:
    return k_y * (y - m * x)


@problem.choice(
    "You can afford to double one film's coefficient. Which one raises the flux more?",
    {
        "gas": "Compare $1/k_y$ with $m/k_x$, not $k_y$ with $k_x$. Which is the larger?",
        "liquid": "That halves only the liquid film's resistance. How much of the total is it?",
        "no difference": "That is so only if the films share the resistance equally. Do they?",
    },
    hints=["Doubling a coefficient halves that film's resistance. Look at your part (b)."],
)
def better_film(gas_share: float) -> str:
    return "gas" if gas_share > 0.5 else "liquid"
