"""Two tests on one column part its two films, and predict what more gas will do."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import STAGES, UNWEIGHTED, add_the_factor, share_left

problem = Problem(
    "units_acid_and_water",
    "Two tests on a column",
    """
    A pilot column holds [[height]] of packing. It is tested twice, each time with [[gas]] of air
    that carries a trace of ammonia, and [[liquid]] of liquid. The data are made up.

    | Test | Liquid | Ammonia absorbed |
    | --- | --- | --- |
    | 1 | Acid, which destroys ammonia as soon as it reaches the interface | [[by_acid:%]] |
    | 2 | Clean water, with $y^* = [[m]]\\,x$ | [[by_water:%]] |

    The gas film is the same in both tests. In this packing $k_ya$ is in proportion to $G^{0.7}$,
    and $k_xa$ does not depend on the gas flow. The liquid flow never changes, and the column is
    always far from flooding.
    """,
)

#: k_ya goes as the gas flow to this power.
_POWER = 0.7
#: A difference, a power and Colburn's 1 − f each magnify rounding to three figures.
_ROUNDING = 0.025


@problem.numbers
def _(draw: Draw) -> Givens:
    gas, m = draw.between(10, 14, 1), draw.between(0.66, 0.76, 0.02)
    liquid = round(gas * m * draw.between(2.1, 2.3, 0.1))
    by_acid = draw.between(0.988, 0.992, 0.001)
    units = -math.log(1 - by_acid) * draw.between(0.58, 0.66, 0.01)
    return {
        "height": draw.between(1.5, 1.9, 0.1, "m"),
        "gas": Q(gas, "kmol/h"),
        "liquid": Q(liquid, "kmol/h"),
        "m": m,
        "by_acid": by_acid,
        "by_water": round(1 - share_left(liquid / (m * gas), units), 3),
        "least": draw.between(0.974, 0.978, 0.002),
        "more_gas": Q(round(gas * draw.between(1.5, 1.6, 0.05)), "kmol/h"),
    }


@problem.step("the number of transfer units in test 1")
def N_G(by_acid: float) -> float:
    return -math.log(1 - by_acid)


add_the_factor(problem)


@problem.step("$N_{OG}$ in test 2")
def N_OG(A: float, by_water: float) -> float:
    return colburn_units(A, by_water)


@problem.number(
    "In test 2, what share of the overall resistance lies in the liquid film?",
    sensible=(0.3, 0.45),
    possible=(0, 1),
    tolerance=_ROUNDING,
    hints=[
        "With acid, $y$ at the interface is zero. Which height of a unit does test 1 measure?",
        "Count the units in each test. The two terms of $H_{OG} = H_G + H_L/A$ are the two "
        "resistances.",
    ],
    points=2,
)
def in_liquid(N_OG: float, N_G: float) -> float:
    return 1 - N_OG / N_G


@in_liquid.mistake("the other film's share", "That is the share of the film that both tests have.")
def _(N_OG: float, N_G: float) -> float:
    return N_OG / N_G


@in_liquid.mistake(
    "one film over the other",
    "You have compared the liquid film with the gas film. What is the whole resistance?",
)
def _(N_OG: float, N_G: float) -> float:
    return N_G / N_OG - 1


@in_liquid.mistake(
    "recoveries for units",
    "You have compared the shares absorbed. Does twice the coefficient absorb twice as much, or "
    "give twice as many of something else?",
)
def _(by_water: float, by_acid: float) -> float:
    return 1 - by_water / by_acid


@in_liquid.mistake(
    "no back-pressure",
    "You have counted test 2's units as you did test 1's. Is $y^*$ zero over water that has "
    "taken up ammonia?",
)
def _(by_water: float, N_G: float) -> float:
    return 1 + math.log(1 - by_water) / N_G


@in_liquid.mistake(*STAGES)
def _(A: float, by_water: float, N_G: float) -> float:
    return 1 - kremser_stages(A, by_water) / N_G


@in_liquid.mistake(
    "films' heights compared as they are",
    "That is $H_L/(H_G + H_L)$. What weight has $H_L$ in the overall height?",
)
def _(A: float, N_OG: float, N_G: float) -> float:
    return 1 - N_OG / (N_OG + A * (N_G - N_OG))


@problem.step("the number of units that the lower recovery needs")
def fewest(least: float) -> float:
    return -math.log(1 - least)


@problem.step("the factor by which $H_G$ may grow")
def growth(N_G: float, fewest: float) -> float:
    return N_G / fewest


@growth.mistake(
    "recoveries for units",
    "You have compared the shares absorbed. What is the bed's depth shared among?",
)
def _(by_acid: float, least: float) -> float:
    return by_acid / least


@growth.mistake(
    "shares left for units",
    "You have compared the shares that escape. How does that share depend on the number of units?",
)
def _(by_acid: float, least: float) -> float:
    return (1 - least) / (1 - by_acid)


@problem.number(
    "With acid, what is the most gas that this bed can take, and still absorb [[least:%]]?",
    "kmol/h",
    sensible=(14, 42),
    possible=lambda gas: (gas, gas * math.inf),
    tolerance=_ROUNDING,
    hints=[
        "The depth is fixed, so fewer units allow each to be taller. By what factor?",
        "The gas flow comes into $H_G = G/(k_ya\\,A_T)$ twice. What power of it is left?",
    ],
    points=2,
)
def most_gas(gas: Value, growth: float) -> Value:
    return gas * growth ** (1 / (1 - _POWER))


_FIXED_FILM = "You have kept $k_ya$ as it was. What does faster gas do to its film?"
_OWN_POWER = "You have given $H_G$ the power that $k_ya$ has. Where else is $G$ in $H_G$?"

most_gas.mistake("coefficient held constant", _FIXED_FILM)(lambda gas, growth: gas * growth)
most_gas.mistake("k's power for H's", _OWN_POWER)(lambda gas, growth: gas * growth ** (1 / _POWER))


@most_gas.mistake(
    "power not undone",
    "You have raised the ratio of the heights to the power that belongs on the flows. Which of "
    "the two ratios do you know?",
)
def _(gas: Value, growth: float) -> Value:
    return gas * growth ** (1 - _POWER)


@most_gas.mistake(
    "ratio of units upside down",
    "That is less gas than in the test, for an easier duty. Do fewer units mean taller or shorter?",
)
def _(gas: Value, growth: float) -> Value:
    return gas / growth ** (1 / (1 - _POWER))


@problem.step("$H_{OG}$ in test 2", "m")
def H_OG(height: Value, N_OG: float) -> Value:
    return height / N_OG


@problem.step("the gas film's term of $H_{OG}$, at the new flow", "m")
def gas_term(H_OG: Value, in_liquid: float, more_gas: Value, gas: Value) -> Value:
    return H_OG * (1 - in_liquid) * (more_gas / gas) ** (1 - _POWER)


# The same for the right share. After a wrong one, it is still an honest way to carry on.
@gas_term.also("from test 1")
def _(height: Value, N_G: float, more_gas: Value, gas: Value) -> Value:
    return height / N_G * (more_gas / gas) ** (1 - _POWER)


def _wrong_power(name: str, feedback: str, power: float) -> None:
    gas_term.mistake(name, feedback)(
        lambda H_OG, in_liquid, more_gas, gas: H_OG * (1 - in_liquid) * (more_gas / gas) ** power
    )


_wrong_power("coefficient held constant", _FIXED_FILM, 1)
_wrong_power("k's power for H's", _OWN_POWER, _POWER)
_wrong_power("H_G held constant", "You have kept $H_G$. Does $k_ya$ keep pace with the flow?", 0)


@problem.step("the liquid film's term of $H_{OG}$, at the new flow", "m")
def liquid_term(H_OG: Value, in_liquid: float, more_gas: Value, gas: Value) -> Value:
    return H_OG * in_liquid * more_gas / gas


@liquid_term.mistake(
    "liquid film's term held constant",
    "$H_L$ does stay the same, but you have kept its weight too. What does more gas do to $A$?",
)
def _(H_OG: Value, in_liquid: float) -> Value:
    return H_OG * in_liquid


@liquid_term.mistake(
    "gas film's power on both films",
    "You have scaled the liquid film's term like the gas film's. Does $k_xa$ rise with the gas?",
)
def _(H_OG: Value, in_liquid: float, more_gas: Value, gas: Value) -> Value:
    return H_OG * in_liquid * (more_gas / gas) ** (1 - _POWER)


@liquid_term.mistake(*UNWEIGHTED)
def _(H_OG: Value, in_liquid: float, A: float) -> Value:
    return H_OG * in_liquid * A


@problem.step("the absorption factor at the new flow")
def new_A(liquid: Value, m: float, more_gas: Value) -> Value:
    return liquid / (m * more_gas)


@problem.step("$N_{OG}$ at the new flow")
def new_N_OG(new_A: float, by_water: float) -> float:
    return colburn_units(new_A, by_water)


new_N_OG.mistake(*STAGES)(lambda new_A, by_water: kremser_stages(new_A, by_water))
mistakes.log_10_for_ln(new_N_OG)


@new_N_OG.mistake(
    "same recovery, same units",
    "You have kept test 2's number of units. The recovery is the same, but is the driving force?",
)
def _(N_OG: float) -> float:
    return N_OG


@problem.number(
    "With water, the gas flow is raised to [[more_gas]]. What depth of packing would still absorb "
    "[[by_water:%]]?",
    "m",
    sensible=(2, 4.2),
    possible=lambda height: (height, height * math.inf),
    tolerance=_ROUNDING,
    hints=[
        "Split test 2's $H_{OG}$ into its two terms. How does each change with $G$?",
        "The absorption factor changes too, so count the units again.",
    ],
    points=2,
)
def depth(gas_term: Value, liquid_term: Value, new_N_OG: float) -> Value:
    return (gas_term + liquid_term) * new_N_OG


@depth.mistake(
    "H_OG held constant",
    "You have kept test 2's height of a unit. Which of its terms depend on the gas flow?",
)
def _(H_OG: Value, new_N_OG: float) -> Value:
    return H_OG * new_N_OG
