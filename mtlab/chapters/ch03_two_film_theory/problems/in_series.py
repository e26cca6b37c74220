"""Two resistances in series."""

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FILM_FOR_OVERALL, FLUX, NO_SLOPE, RESISTANCE, TWO_SCALES
from .straight_line import add_wrong_forces, add_wrong_sums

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
    return numbers(draw, [0.27, 0.33, 0.43, 2.3, 2.9, 3.7])


def numbers(draw: Draw, splits: list[float]) -> Givens:
    """`splits` are the choices for the liquid film's resistance over the gas film's."""
    m, k_y = draw.between(6, 12, 0.5), draw.between(0.0008, 0.0016, 0.0001)
    liquid_over_gas = draw.choice(splits)
    return {
        "y": draw.between(0.036, 0.05, 0.002),
        "x": draw.between(0.001, 0.0015, 0.0001),
        "m": m,
        "k_y": Q(k_y, FLUX),
        "k_x": Q(rounded(m * k_y / liquid_over_gas, 2), FLUX),
    }


@problem.step("the gas film's resistance", RESISTANCE)
def in_gas(k_y: Value) -> Value:
    return 1 / k_y


@problem.step("the liquid film's resistance, on the gas's scale", RESISTANCE)
def in_liquid(k_x: Value, m: float) -> Value:
    return m / k_x


@problem.number(
    "What is the overall coefficient $K_y$?",
    FLUX,
    sensible=(1e-4, 1.5e-3),
    possible=lambda k_y: (0, k_y),
    hints=[
        "Resistances add; coefficients do not.",
        "Each film's resistance must be on the gas's scale before you add them.",
    ],
)
def K_y(in_gas: Value, in_liquid: Value) -> Value:
    return 1 / (in_gas + in_liquid)


add_wrong_sums(K_y)


@problem.number(
    "What share of the resistance is in the gas film?",
    sensible=(0.15, 0.85),
    possible=(0, 1),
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


_ONE_OVER_THE_OTHER = "That compares one film with the other. What is a share measured against?"


@gas_share.mistake("gas film over liquid film", _ONE_OVER_THE_OTHER)
def _(in_gas: Value, in_liquid: Value) -> Value:
    return in_gas / in_liquid


@gas_share.mistake("liquid film over gas film", _ONE_OVER_THE_OTHER)
def _(in_gas: Value, in_liquid: Value) -> Value:
    return in_liquid / in_gas


@gas_share.mistake("left out m", NO_SLOPE)
def _(k_y: Value, k_x: Value) -> Value:
    return k_x / (k_x + k_y)


@gas_share.mistake(
    "share of the coefficients",
    "That is $k_y$'s share of the sum of the coefficients. What is each film's resistance?",
    slight=True,  # a few of this problem's numbers make it right by chance; none of edition 2's do
)
def _(k_y: Value, k_x: Value) -> Value:
    return k_y / (k_x + k_y)


@problem.step("the overall driving force")
def force(y: float, x: float, m: float) -> float:
    return y - m * x


add_wrong_forces(force)


@problem.number(
    "What is the flux into the liquid?",
    FLUX,
    sensible=(2e-6, 6e-5),
    possible=lambda k_y, y: (0, k_y * y),
    hints=["An overall coefficient needs an overall driving force.", "Find $y^*$ first."],
)
def flux(K_y: Value, force: float) -> Value:
    return K_y * force


@flux.mistake("film coefficient used as overall", FILM_FOR_OVERALL)
def _(k_y: Value, force: float) -> Value:
    return k_y * force


@flux.mistake("k_y with y − x", TWO_SCALES + " And which coefficient spans both films?")
def _(k_y: Value, y: float, x: float) -> Value:
    return k_y * (y - x)


@flux.mistake(
    "k_x with the gas's driving force",
    "You have paired $k_x$ with $y - y^*$. Which coefficient goes with that difference?",
)
def _(k_x: Value, force: float) -> Value:
    return k_x * force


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
