"""Choose the equipment."""

import math

from mtlab import Q
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "absorbers_equipment",
    "Choose the equipment",
    """
    You are asked about three jobs. Use the chapter's tables and rules of thumb.

    - **Job 1.** A tray column must work at every gas flow from [[least_gas]] to [[most_gas]].
    - **Job 2.** [[column_job]]
    - **Job 3.** [[other_job]]
    """,
)

_COLUMN_JOBS = [
    ("A column 2 m across treats a dusty gas, and needs cooling coils inside it.", "trays"),
    ("A column 3 m across takes a trickle of liquid, which carries solids.", "trays"),
    ("A column 0.4 m across treats a clean gas with a corrosive acid.", "random packing"),
    ("A column 1 m across runs at 40 bar, with a clean liquid that foams.", "random packing"),
    (
        "A clean stripper with a light liquid load runs under deep vacuum, and must have the "
        "lowest pressure drop at any price.",
        "structured packing",
    ),
    (
        "An old tray column at 2 bar, with a clean and light liquid load, must give more capacity "
        "and more separation from the same shell.",
        "structured packing",
    ),
]
_OTHER_JOBS = [
    ("A slow reaction needs a large volume of liquid, with no moving parts.", "bubble column"),
    ("A laboratory must measure a rate of transfer across a known area.", "wetted wall"),
    ("A duty of several stages must fit under a deck with little headroom.", "centrifugal"),
    ("A dusty gas needs one stage, and has no fan: the liquid must draw it in.", "venturi"),
]


@problem.numbers
def _(draw: Draw) -> Givens:
    least = draw.between(40, 120, 20)
    ratio = draw.choice([1.4, 1.6, 1.8, 2.6, 3.0, 3.4, 4.4, 4.6, 4.8])
    column_job, internals = draw.choice(_COLUMN_JOBS)
    other_job, contactor = draw.choice(_OTHER_JOBS)
    return {
        "least_gas": Q(least, "kmol/h"),
        "most_gas": Q(round(least * ratio), "kmol/h"),
        "column_job": column_job,
        "other_job": other_job,
        "_internals": internals,
        "_contactor": contactor,
    }


@problem.number(
    "What turndown does job 1 need?",
    sensible=(1, 5),
    possible=(1, math.inf),
    hints=["Turndown compares the two ends of the range of gas flows."],
)
def turndown(least_gas: Value, most_gas: Value) -> Value:
    return most_gas / least_gas


@turndown.mistake(
    "turndown upside down", "A turndown is never less than 1. Which flow belongs on top?"
)
def _(least_gas: Value, most_gas: Value) -> Value:
    return least_gas / most_gas


_A_RANGE = "That rests on the difference between the flows. How many times the least is the most?"


@turndown.mistake("range for ratio", _A_RANGE)
def _(least_gas: Value, most_gas: Value) -> float:
    return (most_gas - least_gas).m_as("kmol/h")


@turndown.mistake("range over the most", _A_RANGE)
def _(least_gas: Value, most_gas: Value) -> Value:
    return (most_gas - least_gas) / most_gas


@turndown.mistake("range over the least", _A_RANGE)
def _(least_gas: Value, most_gas: Value) -> Value:
    return (most_gas - least_gas) / least_gas


@turndown.mistake(
    "mean flow for least flow",
    "That sets the most gas against the mean flow. How low must the trays still work?",
)
def _(least_gas: Value, most_gas: Value) -> Value:
    return 2 * most_gas / (most_gas + least_gas)


@problem.choice(
    "Which is the cheapest kind of tray that can do job 1?",
    {
        "sieve": "Only the gas holds the liquid on a sieve tray. What happens at your least flow?",
        "valve": "Set your turndown beside the table. Is it beyond valves, or within the reach "
        "of something cheaper?",
        "bubble cap": "Bubble caps would work, but cost the most. Do you need all their range?",
    },
    hints=["The chapter's table of trays gives a typical turndown and a relative cost for each."],
)
def tray(turndown: float) -> str:
    return "sieve" if turndown <= 2 else "valve" if turndown <= 4 else "bubble cap"


@problem.choice(
    "What would you put in the column of job 2? Spend no more than the job needs.",
    {
        "trays": "On a tray the gas is forced through a pool, which costs pressure and room, and "
        "raises foam. Does anything in this job need a pool?",
        "random packing": "Random packing is cheap and comes in ceramic, but it clogs, must be "
        "kept wet, and is not the best packing in capacity or pressure drop. Which matters here?",
        "structured packing": "Structured packing is costly, and dislikes dirt, high pressure "
        "and extreme liquid loads. Does this job suit it, and repay its price?",
    },
    hints=[
        "List the job's features, and put each on the side of trays or of packing.",
        "If packing wins, ask whether anything calls for the expensive kind.",
    ],
)
def internals(_internals: str) -> str:
    return _internals


@problem.choice(
    "Which contactor suits job 3?",
    {
        "bubble column": "There the gas must push through a deep pool, and the bubbles' area is "
        "unknown. Does this job need so much liquid?",
        "wetted wall": "One film in one tube has very little surface. Is that a help in this job?",
        "centrifugal": "A rotor saves space, at the price of moving parts and seals. Is space "
        "short in this job?",
        "venturi": "A venturi gives one brief, co-current contact, driven by its liquid jet. Is "
        "that what this job needs?",
    },
    hints=["Each of these has one strength that the others lack. Which does the job ask for?"],
)
def contactor(_contactor: str) -> str:
    return _contactor
