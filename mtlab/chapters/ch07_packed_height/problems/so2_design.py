"""Design an SO₂ absorber."""

import math
from collections.abc import Callable

import numpy as np

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.area import add_area
from mtlab.chapters.common.equations import PER_VOLUME, log_mean_units, to_fraction, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import BY_EYE, film_force, simpson_rule

problem = Problem(
    "height_so2_design",
    "Design an SO₂ absorber",
    """
    Clean water is to absorb [[recovery:%]] of the SO₂ from [[gas]] of air with $y_\\mathrm{in}$ =
    [[y_in]], at 293 K and 1 atm. Take the equilibrium from `mt.solubility`. The water flow is
    [[multiple]] times the minimum, and the tower's diameter is [[diameter]]. The coefficients are
    $k_ya$ = [[k_ya]] and $k_xa$ = [[k_xa]], without stagnant-film factors.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.96, 0.01),
        "gas": draw.between(20, 30, 1, "kmol/h"),
        "y_in": draw.between(0.10, 0.18, 0.01),
        "multiple": draw.between(1.3, 1.7, 0.05),
        "diameter": draw.between(0.9, 1.1, 0.05, "m"),
        "k_ya": draw.between(0.05, 0.08, 0.005, PER_VOLUME),
        "k_xa": draw.between(0.8, 1.1, 0.05, PER_VOLUME),
    }


_SO2, _WARMER = (mt.solubility("SO2", Q(kelvin, "K")) for kelvin in (293, 303))
_TABLE = "You have used the table for 303 K. At what temperature does this tower run?"


@problem.step("the SO₂ absorbed", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


mistakes.total_for_solute_free(absorbed)


@absorbed.mistake(
    "fractions for ratios",
    "You have put mole fractions with the solute-free flow. Which composition goes with $G_s$?",
)
def _(absorbed: Value, y_in: float) -> Value:
    return absorbed * (1 - y_in)


@absorbed.mistake(
    "solute-free flow times the fall in y",
    "You have multiplied $G_s$ by a fall in mole fraction. Which composition goes with $G_s$?",
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * (1 - y_in) * (y_in - to_fraction((1 - recovery) * to_ratio(y_in)))


@absorbed.mistake(
    "constant gas flow",
    "You have multiplied the entering flow by the fall in $y$. Does as much gas leave?",
    slight=True,
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * (y_in - to_fraction((1 - recovery) * to_ratio(y_in)))


@absorbed.mistake("all of the solute absorbed", "That is all of the SO₂. How much is caught?")
def _(gas: Value, y_in: float) -> Value:
    return gas * y_in


@problem.step("the mole ratio of water in equilibrium with the entering gas")
def X_most(y_in: float) -> Value:
    return to_ratio(_SO2.x(y_in))


@X_most.also("a straight line between the table's points")
def _(y_in: float) -> Value:
    return to_ratio(np.interp(y_in, *_SO2.points[::-1]))


@X_most.mistake(
    "curve read at a ratio", "You have read the curve at $Y_\\mathrm{in}$. What are its axes?"
)
def _(y_in: float) -> Value:
    return to_ratio(_SO2.x(to_ratio(y_in)))


@X_most.mistake("table for another temperature", _TABLE)
def _(y_in: float) -> Value:
    last = _WARMER.points[1][-1]  # the richest feeds are past the end of that table
    return to_ratio(_WARMER.x(min(y_in, last)) * max(y_in / last, 1))


@problem.step("the minimum water flow", "kmol/h")
def least(absorbed: Value, X_most: float) -> Value:
    return absorbed / X_most


@problem.number(
    "What is the water flow?",
    "kmol/h",
    sensible=(500, 2000),
    possible=lambda least: (least, math.inf),
    molar_mass=Q(18.015, "kg/kmol"),
    hints=[
        "At the minimum, the water would leave in equilibrium with the entering gas.",
        "`mt.absorber` takes `times_minimum=`, and its result has `.solvent`.",
    ],
)
def water(least: Value, multiple: float) -> Value:
    return multiple * least


mistakes.minimum_for_actual(water, "That is the minimum. The tower runs at a multiple of it.")


@water.mistake(
    "multiple taken as an excess", "You have added [[multiple]] times the minimum to the minimum."
)
def _(least: Value, multiple: float) -> Value:
    return (1 + multiple) * least


@water.mistake(
    "fractions for ratios",
    "You have put mole fractions with the solute-free flows. Which composition goes with them?",
)
def _(water: Value, y_in: float, X_most: float) -> Value:
    return water * (1 - y_in) * (1 + X_most)


add_area(problem)


@problem.step("the leaving gas's mole fraction")
def y_top(y_in: float, recovery: float) -> Value:
    return to_fraction((1 - recovery) * to_ratio(y_in))


@problem.step("the leaving water's mole fraction")
def x_bottom(absorbed: Value, water: Value) -> Value:
    return absorbed / (water + absorbed)


@problem.step("the driving force $y - y_i$ at the bottom", tolerance=BY_EYE)
def bottom_force(x_bottom: float, y_in: float, k_ya: Value, k_xa: Value) -> Value:
    return film_force(_SO2, x_bottom, y_in, float(k_xa / k_ya))


@problem.number(
    "What height of packing is needed?",
    "m",
    sensible=(0.7, 5),
    hints=["Balance the column first, then give it to `mt.packed_height` with the cross-section."],
)
def height(
    gas: Value,
    y_in: float,
    recovery: float,
    water: Value,
    k_ya: Value,
    k_xa: Value,
    area: Value,
    y_top: float,  # these two are checkpoints for a student who works by hand
    bottom_force: float,
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=area).height


def _by_hand(
    points: int = 65,
    *,
    rule: Callable[..., Value] = simpson_rule,
    ruled: bool = False,
    flow: str = "local",
    dilute: bool = False,
    film: str = "both",
) -> Callable[..., Value]:
    """The height from evenly spaced tie lines, with any of the hand method's shortcuts."""

    def compute(
        gas: Value, y_in: float, y_top: float, water: Value, k_ya: Value, k_xa: Value, area: Value
    ) -> Value:
        y, ratio = np.linspace(y_top, y_in, points), float(k_xa / k_ya)
        x = to_fraction(float(gas * (1 - y_in) / water) * (to_ratio(y) - to_ratio(y_top)))
        x = np.linspace(0, x[-1], points) if ruled else x
        force = film_force(_SO2, x, y, {"both": ratio, "gas": 1e6, "liquid": 1e-6}[film])
        force = force * (ratio / 1e-6 if film == "liquid" else 1)
        local = (1 - y_in) / (1 - y)
        share = {"local": local, "mean": (local[0] + 1) / 2, "inlet": 1, "air": 1 - y_in}[flow]
        return gas / (k_ya * area) * rule(share / (force * (1 if dilute else 1 - y)), y)

    return compute


def _log_mean(values: Value, y: Value) -> Value:
    return log_mean_units(y[-1] - y[0], 1 / values[-1], 1 / values[0])


height.also("Simpson's rule on nine tie lines")(_by_hand(9))
mistakes.lost_3600(height)

_RULED = "You have ruled the operating line straight in $x$ and $y$. In which is it straight?"
_FEW = "That is what five tie lines give, and they miss the steep lean end. What do more give?"
_ONE_FLOW = "You have used one gas flow for the whole bed. How much does the gas shrink?"
_DILUTE = "You have left out $1 - y$ and held the gas flow constant. Is this gas dilute?"
_LOG_MEAN = "That is a log mean of the two ends. Are both lines straight here?"
for _name, _feedback, _compute in [
    ("ruled operating line", _RULED, _by_hand(ruled=True)),
    ("ruled line and mean gas flow", _RULED, _by_hand(ruled=True, flow="mean")),
    ("too few tie lines", _FEW, _by_hand(5)),
    ("trapezoids on too few tie lines", _FEW, _by_hand(5, rule=np.trapezoid)),
    ("mean gas flow", _ONE_FLOW, _by_hand(flow="mean")),
    ("inlet gas flow throughout", _ONE_FLOW, _by_hand(flow="inlet")),
    ("solute-free for total flow", _ONE_FLOW, _by_hand(flow="air")),
    ("dilute form for a rich gas", _DILUTE, _by_hand(flow="inlet", dilute=True)),
    ("dilute form on the solute-free flow", _DILUTE, _by_hand(flow="air", dilute=True)),
    (
        "log mean with the mean flow",
        _LOG_MEAN,
        _by_hand(2, rule=_log_mean, flow="mean", dilute=True),
    ),
    ("log mean on a curve", _LOG_MEAN, _by_hand(2, rule=_log_mean, flow="inlet", dilute=True)),
]:
    # Each is a shortcut of the hand method, and for some numbers it costs under 1 %.
    height.mistake(_name, _feedback, slight=True)(_compute)

height.mistake(
    "film coefficient used as overall",
    "That is the height if the liquid film had no resistance. For SO₂ it has most of it.",
)(_by_hand(film="gas"))
height.mistake(
    "gas film left out",
    "That is the height if the gas film had no resistance. What slope do the tie lines have?",
)(_by_hand(film="liquid"))


@height.mistake(
    "stagnant-film factors",
    "That has the stagnant-film factors in it. Which flux law does the problem ask for?",
    slight=True,
)
def _(
    gas: Value, y_in: float, recovery: float, water: Value, k_ya: Value, k_xa: Value, area: Value
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, k_ya=k_ya, k_xa=k_xa, area=area, stagnant=True).height


@problem.step("the height that is packed", "m")
def packed(height: Value) -> Value:
    return height / 2


@problem.number(
    "Only half of that height gets packed. With the same flows, what is $y_\\mathrm{out}$?",
    sensible=(0.01, 0.08),
    possible=lambda y_in: (0, y_in),
    hints=[
        "The height is now known and the outlet is not, so this is a rating problem.",
        "`mt.rate_absorber` takes `height=`, and its result has `.y_out`.",
    ],
)
def y_out(
    gas: Value, y_in: float, water: Value, packed: Value, k_ya: Value, k_xa: Value, diameter: Value
) -> float:
    bed = {"k_ya": k_ya, "k_xa": k_xa, "diameter": diameter}
    return mt.rate_absorber(_SO2, gas=gas, y_in=y_in, liquid=water, height=packed, **bed).y_out


mistakes.ratio_for_fraction(y_out)


@y_out.mistake(
    "recovery in proportion to height",
    "You have halved the recovery. But the rich half of a bed absorbs far more than the lean half, "
    "because its driving force is larger.",
)
def _(y_in: float, recovery: float) -> float:
    return to_fraction(to_ratio(y_in) * (1 - recovery / 2))


@y_out.mistake(
    "outlet halfway between the ends",
    "That is halfway between the inlet and the old outlet. Does $y$ fall evenly up a bed?",
)
def _(y_in: float, y_top: float) -> float:
    return (y_in + y_top) / 2


@y_out.mistake("the full bed's outlet", "That is what the whole height gives. How much is packed?")
def _(y_top: float) -> float:
    return y_top


@y_out.mistake(
    "outlet in inverse proportion to height",
    "You have doubled the outlet. Is the outlet a factor of the integral, or one of its limits?",
)
def _(y_top: float) -> float:
    return 2 * y_top


@y_out.mistake(
    "no back-pressure",
    "That takes each half of the bed to cut $y$ by the same factor, which needs $y_i = 0$. Is it?",
    slight=True,
)
def _(y_in: float, y_top: float) -> float:
    return math.sqrt(y_in * y_top)


@y_out.mistake(
    "the full bed's midpoint",
    "That is the gas halfway up the full bed, where the water is already loaded. What water "
    "enters the top of the short bed?",
)
def _(y_in: float, y_top: float, x_bottom: float, k_ya: Value, k_xa: Value) -> Value:
    y = np.geomspace(y_top, y_in, 200)
    X = np.interp(to_ratio(y), to_ratio(y[[0, -1]]), [0, to_ratio(x_bottom)])
    slices = 1 / ((1 - y) ** 2 * film_force(_SO2, to_fraction(X), y, float(k_xa / k_ya)))
    depth = np.cumsum([0, *(np.diff(y) * (slices[1:] + slices[:-1]) / 2)])
    return np.interp(depth[-1] / 2, depth, y)


@y_out.mistake(
    "share left for mole fraction",
    "That is the share of the SO₂ that escapes. What is its mole fraction in the leaving gas?",
)
def _(y_out: float, y_in: float) -> Value:
    return to_ratio(y_out) / to_ratio(y_in)


@y_out.mistake("recovery for outlet", "That is the short bed's recovery. What gas leaves it?")
def _(y_out: float, y_in: float) -> Value:
    return 1 - to_ratio(y_out) / to_ratio(y_in)
