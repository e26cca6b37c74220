"""The steps and mistakes on the way to an enhanced overall coefficient."""

import math

from mtlab.chapters.common import mistakes
from mtlab.homework import Problem
from mtlab.homework.problem import Part
from mtlab.units import Value

#: A film's resistance is one over a volumetric coefficient.
RESISTANCE = "m^3*s/kmol"


def add_first_order_constant(problem: Problem) -> Part:
    @problem.step("the first-order constant $k_1$", "1/s")
    def k_1(k_2: Value, c_B: Value) -> Value:
        return k_2 * c_B

    mistakes.spoil(
        k_1,
        "k₂ for k₁",
        "You have used the second-order constant as it stands. What must multiply it to give 1/s?",
        lambda k_1, c_B: k_1 / c_B.magnitude,
        "c_B",
    )
    mistakes.spoil(
        k_1,
        "k₂ divided by c_B",
        "You have divided $k_2$ by $c_B$. Should more reagent make the reaction slower?",
        lambda k_1, c_B: k_1 / c_B.magnitude**2,
        "c_B",
    )
    return k_1


def add_hatta_mistakes(hatta: Part) -> None:
    mistakes.spoil(
        hatta,
        "Ha² for Ha",
        "You have the time to diffuse over the time to react. Is that Ha itself?",
        lambda Ha: Ha**2,
    )
    mistakes.spoil(
        hatta,
        "k_L under the root",
        "You have put $k_L$ under the square root as well. Do the units of your Ha cancel?",
        lambda Ha, k_L: Ha * math.sqrt(k_L.m_as("m/s")),
        "k_L",
    )


def add_hatta_number(problem: Problem) -> None:
    @problem.step("the Hatta number")
    def hatta(k_1: Value, D_A: Value, k_L: Value) -> Value:
        return (k_1 * D_A) ** 0.5 / k_L

    add_hatta_mistakes(hatta)


def add_enhancement_mistakes(beta: Part) -> None:
    """For Ha / tanh Ha, at any Ha."""

    @beta.mistake(
        "tan for tanh",
        "You have pressed tan. Which function came out of the film's profile?",
        slight=True,  # tan swings through 1 at some large Ha
    )
    def _(hatta: float) -> float:
        return hatta / math.tan(hatta)

    @beta.mistake(
        "tan for tanh",
        "You have pressed tan, in degrees. Which function came out of the film's profile?",
    )
    def _(hatta: float) -> float:
        return hatta / math.tan(math.radians(hatta))

    @beta.mistake(
        "1 + Ha for β",
        "You have added 1 to Ha. Which function of Ha came out of the film's profile?",
    )
    def _(hatta: float) -> float:
        return 1 + hatta

    @beta.mistake(
        "tanh Ha for β",
        "You have tanh Ha alone, which is never above 1. Can a reaction slow the absorption down?",
    )
    def _(hatta: float) -> float:
        return math.tanh(hatta)


def add_middling_mistakes(beta: Part) -> None:
    """For Ha / tanh Ha, where the reaction is neither slow nor fast."""
    add_enhancement_mistakes(beta)

    @beta.mistake(
        "Ha for β", "You have taken Ha for $\\beta$. Above what value may it stand in for it?"
    )
    def _(hatta: float) -> float:
        return hatta

    @beta.mistake(
        "Ha times tanh Ha",
        "You have multiplied Ha by tanh Ha. What must $\\beta$ become as Ha falls to zero?",
    )
    def _(hatta: float) -> float:
        return hatta * math.tanh(hatta)

    @beta.mistake(
        "surface renewal for film theory",
        "$\\sqrt{1 + \\mathrm{Ha}^2}$ belongs to the theory of surface renewal. What does the film "
        "theory give?",
    )
    def _(hatta: float) -> float:
        return math.sqrt(1 + hatta**2)


def add_overall_mistakes(K_ya: Part, liquid_film: Part, beta: str) -> None:
    """For K_ya from the steps `gas_film` and `liquid_film`. `beta` names the enhancement factor."""
    mistakes.spoil(
        liquid_film,
        "left out the enhancement",
        "That is for a liquid with no reagent. Where does $\\beta$ come in?",
        lambda resistance, factor: resistance * factor,
        beta,
    )
    mistakes.spoil(
        liquid_film,
        "resistance enhanced",
        "You have multiplied the resistance by $\\beta$. Does a reaction hinder the absorption?",
        lambda resistance, factor: resistance * factor**2,
        beta,
    )
    mistakes.spoil(
        K_ya,
        "both films enhanced",
        "You have multiplied the whole coefficient by $\\beta$. Does anything react in the gas "
        "film?",
        lambda _, gas, liquid, factor: factor / (gas + liquid * factor),
        *("gas_film", "liquid_film", beta),
    )
    mistakes.spoil(
        K_ya,
        "the wrong film enhanced",
        "You have put $\\beta$ on the gas film. In which film does the reaction happen?",
        lambda _, gas, liquid, factor: 1 / (gas / factor + liquid * factor),
        *("gas_film", "liquid_film", beta),
    )
    mistakes.spoil(
        K_ya,
        "m left out",
        "You have added $1/k_ya$ and $1/(\\beta k_xa)$, but one goes with a difference in $y$ and "
        "the other with a difference in $x$. What turns one into the other?",
        lambda _, gas, k_xa, factor: 1 / (gas + 1 / (factor * k_xa)),
        *("gas_film", "k_xa", beta),
    )
    mistakes.spoil(
        K_ya,
        "K_x for K_y",
        "That is $K_xa$, for a driving force in $x$. Which film's term has $m_0$ in it for $K_ya$?",
        lambda K, liquid, k_xa, factor: K * liquid * factor * k_xa,
        *("liquid_film", "k_xa", beta),
    )

    @K_ya.mistake(
        "m = 0 in the liquid film's resistance",
        "That is the gas film alone. The bulk liquid has $y^* = 0$, but what must the solute do at "
        "the interface before it can react?",
    )
    def _(k_ya: Value) -> Value:
        return k_ya

    @K_ya.mistake(
        "gas film left out",
        "That is the liquid film alone. What must the solute cross before it reaches the liquid?",
    )
    def _(liquid_film: Value) -> Value:
        return 1 / liquid_film

    @K_ya.mistake(
        "coefficients added",
        "You have added the films' coefficients. The solute crosses one film and then the other, "
        "so what adds?",
    )
    def _(gas_film: Value, liquid_film: Value) -> Value:
        return 1 / gas_film + 1 / liquid_film
