"""Design an SO₂ absorber."""

import mtlab as mt
from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, cross_section
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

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


_SO2 = mt.solubility("SO2", Q(293, "K"))


@problem.number(
    "What is the water flow?",
    "kmol/h",
    sensible=(500, 2000),
    hints=[
        "At the minimum, the water would leave in equilibrium with the entering gas.",
        "`mt.absorber` takes `times_minimum=`, and its result has `.solvent`.",
    ],
)
def water(gas: Value, y_in: float, recovery: float, multiple: float) -> Value:
    return mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, times_minimum=multiple).solvent


mistakes.minimum_for_actual(water, "That is the minimum. The tower runs at a multiple of it.")


def _bed(k_ya: Value, k_xa: Value, diameter: Value) -> Givens:
    return {"k_ya": k_ya, "k_xa": k_xa, "area": cross_section(diameter)}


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
    diameter: Value,
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, **_bed(k_ya, k_xa, diameter)).height


mistakes.diameter_for_radius(height)


@height.mistake(
    "film coefficient used as overall",
    "That is the height if the liquid film had no resistance. For SO₂ it has most of it.",
)
def _(
    gas: Value, y_in: float, recovery: float, water: Value, k_ya: Value, diameter: Value
) -> Value:
    column = mt.absorber(_SO2, gas=gas, y_in=y_in, recovery=recovery, liquid=water)
    return mt.packed_height(column, K_ya=k_ya, area=cross_section(diameter)).height


@problem.number(
    "Only half of that height gets packed. With the same flows, what is $y_\\mathrm{out}$?",
    sensible=(0.01, 0.08),
    hints=["The height is now known and the outlet is not, so this is a rating problem."],
)
def y_out(
    gas: Value, y_in: float, water: Value, height: Value, k_ya: Value, k_xa: Value, diameter: Value
) -> float:
    bed = _bed(k_ya, k_xa, diameter)
    return mt.rate_absorber(_SO2, gas=gas, y_in=y_in, liquid=water, height=height / 2, **bed).y_out


@y_out.mistake(
    "recovery in proportion to height",
    "You have halved the recovery. But the rich half of a bed absorbs far more than the lean half, "
    "because its driving force is larger.",
)
def _(y_in: float, recovery: float) -> float:
    return mt.mole_fraction(mt.mole_ratio(y_in) * (1 - recovery / 2))
