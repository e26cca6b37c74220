"""The cheapest flow, and a margin."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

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


@problem.numbers
def _(draw: Draw) -> Givens:
    while True:  # until one design is clearly the cheapest
        scale = draw.between(0.9, 1.1, 0.05)
        diameter = draw.between(1.0, 1.2, 0.1, "m")
        heights = [round(scale * Z + 1e-9, 1) for Z in (15.4, 8.0, 5.3, 4.0)]
        steam = [0.80, 0.95, 1.17, 1.46]
        bed = draw.choice([2000, 2500, 3000, 6000, 10_000, 12_000, 14_000])
        tonne = draw.between(6, 30, 1)
        least, next_least, *_ = sorted(_costs(diameter, heights, steam, bed, tonne))
        if next_least > 1.02 * least:
            table = {"diameter": diameter, "heights": heights, "steam": steam}
            prices = {"bed_price": bed, "steam_price": tonne}
            return {**table, **prices, "spread": draw.between(0.20, 0.30, 0.01)}


@problem.number(
    "What does the design at 1.3 times the minimum cost, in thousands of dollars a year?",
    sensible=(50, 400),
    hints=["The bed is priced by its volume, and the steam by the tonnes used in a year."],
)
def cost(diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int) -> float:
    return _costs(diameter, heights, steam, bed_price, steam_price)[1]


@cost.mistake("diameter for radius", mistakes.RADIUS)
def _(diameter: Value, heights: Value, steam: Value, bed_price: int, steam_price: int) -> float:
    return _costs(2 * diameter, heights, steam, bed_price, steam_price)[1]


mistakes.times(
    cost, 1000, "dollars for thousands", "That is in dollars. What unit does the question ask for?"
)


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
def safe_height(heights: Value, cheapest: str, spread: float) -> Value:
    return Q(heights[_MULTIPLES.index(cheapest)], "m") * math.exp(1.645 * spread)


@safe_height.mistake(
    "margin on the wrong side",
    "That is shorter than the calculated bed. Which do you fear, a high coefficient or a low one?",
)
def _(safe_height: Value, spread: float) -> Value:
    return safe_height * math.exp(-2 * 1.645 * spread)


@safe_height.mistake(
    "normal for log-normal",
    "You have added 1.645 standard deviations as a percentage. It is the logarithm of the factor "
    "that is normal. How do you get back from a logarithm?",
)
def _(safe_height: Value, spread: float) -> Value:
    return safe_height * math.exp(-1.645 * spread) * (1 + 1.645 * spread)
