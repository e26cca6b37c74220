"""The cheapest flow, and a margin."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import IN_DOLLARS

problem = Problem(
    "loop_cost_and_margin",
    "The cheapest flow, and a margin",
    """
    Four designs meet the same duty, each with an absorber [[diameter]] across.

    | $L/L_\\mathrm{min}$ | 1.1 | 1.3 | 1.6 | 2.0 |
    | --- | --- | --- | --- | --- |
    | the absorber's calculated height, m | [[heights:|]] |
    | all the steam, tonnes an hour | [[steam:|]] |

    Each cubic metre of the absorber's bed costs [[bed_price]] dollars a year. Steam costs
    [[steam_price]] dollars a tonne, and the plant runs for 8000 hours a year. Take all other costs
    to be the same for the four, and leave them out.
    """,
)

_MULTIPLES = ["1.1", "1.3", "1.6", "2.0"]


def _costs(diameter: Value, heights: Value, steam: Value, bed: int, tonne: int) -> list[float]:
    """Each design's cost, in thousands of dollars a year."""
    area = cross_section(diameter.m_as("m"))
    return [(bed * area * Z + 8000 * tonne * W) / 1000 for Z, W in zip(heights, steam, strict=True)]


def four_designs(draw: Draw, diameters: tuple[float, float], bed_prices: list[int]) -> Givens:
    while True:  # until one design is clearly the cheapest
        scale = draw.between(0.9, 1.1, 0.05)
        diameter = draw.between(*diameters, 0.1, "m")
        heights = [round(scale * Z + 1e-9, 1) for Z in (15.4, 8.0, 5.3, 4.0)]
        steam = [0.80, 0.95, 1.17, 1.46]
        bed = draw.choice(bed_prices)
        tonne = draw.between(6, 30, 1)
        least, next_least, *_ = sorted(_costs(diameter, heights, steam, bed, tonne))
        if next_least > 1.02 * least:
            table = {"diameter": diameter, "heights": heights, "steam": steam}
            prices = {"bed_price": bed, "steam_price": tonne}
            return {**table, **prices, "spread": draw.between(0.20, 0.30, 0.01)}


@problem.numbers
def _(draw: Draw) -> Givens:
    return four_designs(draw, (1.0, 1.2), [2000, 2500, 3000, 6000, 10_000, 12_000, 14_000])


@problem.step("the bed's volume", "m^3")
def volume(diameter: Value, heights: list[float]) -> Value:
    return math.pi * diameter**2 / 4 * Q(heights[1], "m")


mistakes.times(volume, 4, "diameter for radius", mistakes.RADIUS)


@volume.mistake(
    "cross-section for volume", "You have priced the cross-section alone. How tall is the bed?"
)
def _(diameter: Value) -> Value:
    return cross_section(diameter) * Q(1, "m")


@volume.mistake(
    "height for volume", "You have priced the height alone. How wide is the bed?", slight=True
)
def _(heights: list[float]) -> Value:
    return Q(heights[1], "m^3")


@volume.mistake("wall for volume", "You have $\\pi D Z$, which is the wall. What is priced?")
def _(diameter: Value, heights: list[float]) -> Value:
    return math.pi * diameter * Q(heights[1], "m^2")


@problem.step("the bed's cost, in thousands of dollars a year")
def bed_cost(volume: Value, bed_price: int) -> float:
    return float(volume.m_as("m^3") * bed_price / 1000)


@problem.step("the steam's cost, in thousands of dollars a year")
def steam_cost(steam: list[float], steam_price: int) -> float:
    return steam[1] * 8000 * steam_price / 1000


mistakes.times(
    steam_cost,
    8760 / 8000,
    "every hour of the year",
    "You have paid for all 8760 hours. For how many does the plant run?",
)
mistakes.times(
    steam_cost,
    1 / 8000,
    "an hour's steam",
    "You have paid for one hour's steam. How many are in the plant's year?",
)
mistakes.times(
    steam_cost,
    1.3,
    "multiple counted twice",
    "You have multiplied the steam by 1.3. Does the table not give it for that design already?",
)


@problem.number(
    "What does the design at 1.3 times the minimum cost, in thousands of dollars a year?",
    sensible=(50, 400),
    hints=["The bed is priced by its volume, and the steam by the tonnes used in a year."],
)
def cost(bed_cost: float, steam_cost: float) -> float:
    return bed_cost + steam_cost


mistakes.times(cost, 1000, "dollars for thousands", IN_DOLLARS)


@cost.mistake("steam left out", "That pays for the bed. What else does the design cost?")
def _(bed_cost: float) -> float:
    return bed_cost


@cost.mistake("bed left out", "That pays for the steam. What else does the design cost?")
def _(steam_cost: float) -> float:
    return steam_cost


@problem.choice(
    "Which multiple of the minimum is the cheapest?",
    {
        "1.1": "That uses the least steam, but it is close to the pinch. What does its bed cost?",
        "1.3": "That was the cheapest at the chapter's prices. Is it at yours? Cost all four.",
        "1.6": "Compare it with 1.3. Does the shorter bed pay for the extra steam?",
        "2.0": "That has the shortest bed, but all its water must be stripped. At what cost?",
    },
    hints=["Repeat part (a) for the other three columns of the table."],
)
def cheapest(
    diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int
) -> str:
    costs = _costs(diameter, heights, steam, bed_price, steam_price)
    return _MULTIPLES[costs.index(min(costs))]


@problem.step("the cheapest design's calculated height", "m")
def calculated(heights: list[float], cheapest: str) -> Value:
    return Q(heights[_MULTIPLES.index(cheapest)], "m")


for places in (1, 2, 3):
    mistakes.spoil(
        calculated,
        "another design's height",
        "You have started from another column of the table. Which design did you find cheapest?",
        lambda _, heights, best, n=places: Q(heights[_MULTIPLES.index(best) - n], "m"),
        *("heights", "cheapest"),
    )


@problem.step("the factor on $K_ya$ that only 5 % of cases fall below")
def low_factor(spread: float) -> float:
    return math.exp(-1.645 * spread)


mistakes.upside_down(
    low_factor,
    "margin on the wrong side",
    "That makes the bed shorter than calculated. Which do you fear, a high coefficient or a low "
    "one?",
)
_LOG_NORMAL = (
    "You have taken 1.645 standard deviations as a percentage. It is the logarithm of the factor "
    "that is normal. How do you get back from a logarithm?"
)


@low_factor.mistake("normal for log-normal", _LOG_NORMAL)
def _(spread: float) -> float:
    return 1 - 1.645 * spread


@low_factor.mistake(
    "one standard deviation",
    "You have gone out by one standard deviation. How many does it take to leave only 5 % beyond?",
)
def _(spread: float) -> float:
    return math.exp(-spread)


@low_factor.mistake(
    "two tails for one",
    "You have used 1.96, which leaves 5 % in the two tails together. Are both tails a danger?",
)
def _(spread: float) -> float:
    return math.exp(-1.96 * spread)


@low_factor.mistake("10 for e", "You have raised 10 to that power. Which logarithm is normal?")
def _(spread: float) -> float:
    return float(10 ** (-1.645 * spread))


@problem.number(
    "The true $K_ya$ is the calculated one times a random factor, whose natural logarithm is "
    "normal with a mean of 0 and a standard deviation of [[spread]]. For the cheapest design, what "
    "height is enough in 95 % of cases? Do not round it up. A normal variable falls more than "
    "1.645 standard deviations below its mean in 5 % of cases.",
    "m",
    sensible=(5, 28),
    hints=[
        "How does the height depend on $K_ya$?",
        "Find the factor that the coefficient falls below in only 5 % of cases.",
    ],
)
def safe_height(calculated: Value, low_factor: float) -> Value:
    return calculated / low_factor


@safe_height.mistake("normal for log-normal", _LOG_NORMAL)
def _(calculated: Value, spread: float) -> Value:
    return calculated * (1 + 1.645 * spread)


@safe_height.mistake(
    "spread as a percentage",
    "You have added one standard deviation as a percentage. How many leave only 5 % beyond, and of "
    "what is it the deviation?",
)
def _(calculated: Value, spread: float) -> Value:
    return calculated * (1 + spread)


@safe_height.mistake(
    "spread in metres",
    "You have added the standard deviations as metres. Of what is it the standard deviation?",
)
def _(calculated: Value, spread: float) -> Value:
    return calculated + Q(1.645 * spread, "m")


@safe_height.mistake("the margin alone", "That is the extra height. How tall is the whole bed?")
def _(safe_height: Value, calculated: Value) -> Value:
    return safe_height - calculated
