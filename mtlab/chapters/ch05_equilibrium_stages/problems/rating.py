"""Rate a tower."""

from mtlab.chapters.common.equations import across
from mtlab.homework import Draw, Givens, Problem

from .shared import STRAIGHT

problem = Problem(
    "stages_rating",
    "Rate a tower",
    """
    An absorber is worth three ideal stages. Its gas enters with a mole ratio $Y_\\mathrm{in}$ =
    [[Y_in]], and its solvent enters clean. The ratio of the solute-free flows is $L_s/G_s$ =
    [[flow_ratio]], and equilibrium is $y^* = mx$ in mole fractions, with $m$ = [[henry]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    slope = draw.choice([draw.between(1.5, 1.8, 0.05), draw.between(2.6, 3.0, 0.05)])
    return {
        "Y_in": draw.between(0.12, 0.18, 0.005),
        "flow_ratio": slope,
        "henry": draw.between(2.0, 2.2, 0.05),
    }


def _feed(Y_out: float, N: int, slope: float, m: float, straight: bool = False) -> float:
    Y = Y_out
    for _ in range(N):
        Y = Y_out + slope * (Y / m if straight else across(Y, m))
    return Y


def _outlet(Y_in: float, N: int, slope: float, m: float, straight: bool = False) -> float:
    from scipy.optimize import brentq

    return float(brentq(lambda Y: _feed(Y, N, slope, m, straight) - Y_in, 0, Y_in))


_ONE_SHORT = "That is one stage short. Which gas enters stage $N$: is it $Y_N$, or $Y_{N+1}$?"


@problem.function(
    "Write a function that steps down `N` stages from the leaving gas `Y_out`, with clean solvent "
    "and $L_s/G_s$ = `slope`, and returns the mole ratio of the gas that enters the bottom.",
    {"Y_out": (0.015, 0.03), "N": (3, 5), "slope": (2.4, 3.0), "m": (2.0, 2.2)},
    hints=["Start from `Y = Y_out`. Then, `N` times, go across to the curve and up to the line."],
)
def gas_entering(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N, slope, m)


@gas_entering.mistake("one stage short", _ONE_SHORT)
def _(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N - 1, slope, m)


@gas_entering.mistake("ratios for fractions", STRAIGHT)
def _(Y_out: float, N: int, slope: float, m: float) -> float:
    return _feed(Y_out, N, slope, m, straight=True)


@problem.number(
    "What is $Y_\\mathrm{out}$ for this tower?",
    sensible=(0.01, 0.09),
    tolerance=0.02,
    hints=[
        "Guess it, and see what entering gas your function gives. Then guess better.",
        "`brentq` can do the guessing, between 0 and $Y_\\mathrm{in}$.",
    ],
)
def outlet(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 3, flow_ratio, henry)


@outlet.mistake("one stage short", _ONE_SHORT)
def _(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 2, flow_ratio, henry)


@outlet.mistake("ratios for fractions", STRAIGHT)
def _(Y_in: float, flow_ratio: float, henry: float) -> float:
    return _outlet(Y_in, 3, flow_ratio, henry, straight=True)


@problem.choice(
    "The owner wants 97 % recovery with the same flows. Can more stages give it?",
    {
        "yes": "Work out the liquid that would have to leave. Can the feed gas make it so rich?",
        "no": "Only a pinch can stop them. Draw the line for 97 %: does it meet the curve?",
    },
    hints=["Compare the solvent flow with the minimum for the new duty."],
)
def reachable(Y_in: float, flow_ratio: float, henry: float) -> str:
    return "yes" if flow_ratio * across(Y_in, henry) > 0.97 * Y_in else "no"
