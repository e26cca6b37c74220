"""Three cures for a bed that is poorly wetted, each from ratios alone."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import flood_capacity
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import plain

problem = Problem(
    "diameter_dry_packing",
    "Three cures for dry packing",
    """
    A first design for a scrubber uses [[packing]], with $F_p$ = [[F_p]] and a dry surface of
    [[a_t]] m² per m³. Its flow parameter is [[F_LG]], and it runs at [[share:%]] of flood. But its
    wetting rate is only [[wetting]], and Morris and Jackson ask for 0.08 m²/h. Each part tries one
    cure, starting from this first design. The fluids and the gas's flow never change. Use
    Benitez's fit of the flood line where you need one.
    """,
)

_LEAST = Q(0.08, "m^2/h")
#: Name, F_p in 1/ft, dry surface in m²/m³, and a flow parameter at which it wets just below flood.
_FINE = [
    ("1 in ceramic Raschig rings", 155, 190, 0.092),
    ("1 in ceramic Berl saddles", 110, 249, 0.104),
    ("1 in ceramic Intalox saddles", 92, 256, 0.096),
]
_COARSE = [("1.5 in ceramic Berl saddles", 65, 151), ("1.5 in metal Pall rings", 40, 128)]


@problem.numbers
def _(draw: Draw) -> Givens:
    packing, F_p, a_t, lowest = draw.choice(_FINE)
    new_packing, new_F_p, new_a_t = draw.choice(_COARSE)
    F_LG = rounded(lowest + draw.between(0, 0.012, 0.002), 3)
    share = draw.between(0.46, 0.58, 0.02)
    # The liquid's superficial velocity is F_LG times the working C, so the givens fit a real bed.
    wetting = 3600 * F_LG * share * flood_capacity(F_LG, F_p, 0.001) / a_t
    return {
        "packing": packing,
        "F_p": Q(F_p, "1/ft"),
        "a_t": a_t,
        "F_LG": F_LG,
        "share": share,
        "wetting": Q(rounded(wetting, 2), "m^2/h"),
        "new_packing": new_packing,
        "new_F_p": Q(new_F_p, "1/ft"),
        "new_a_t": new_a_t,
    }


@problem.step("the factor by which the liquid's flux must grow")
def shortfall(wetting: Value) -> float:
    return plain(_LEAST / wetting)


mistakes.upside_down(
    shortfall,
    "wetting rates upside down",
    "Your cure spreads the liquid more thinly still. Does each metre of edge need more, or less?",
)


@problem.number(
    "The tower is made narrower, until the packing is just wetted well enough. At what fraction of "
    "flood does it run?",
    sensible=(0.8, 0.99),
    possible=(0, 1),
    points=2,
    hints=[
        "Neither flow changes. What does that mean for $F_{LG}$, and for the flooding velocity?",
        "How do the wetting rate and the gas's velocity each depend on the cross-section?",
    ],
)
def narrowed(share: float, shortfall: float) -> float:
    return share * shortfall


@narrowed.mistake(
    "velocity scaled by the diameter",
    "Your gas speeds up only as the diameter shrinks. What does it flow through?",
)
def _(share: float, shortfall: float) -> float:
    return share * math.sqrt(shortfall)


@narrowed.mistake(
    "ratio of areas squared",
    "You have squared the ratio of wetting rates. Is it a ratio of diameters, or of areas?",
)
def _(share: float, shortfall: float) -> float:
    return share * shortfall**2


@narrowed.mistake(
    "flow parameter raised by narrowing",
    "You have moved along the flood line. Both fluxes grow together: does $F_{LG}$ change?",
)
def _(narrowed: float, F_LG: float, shortfall: float) -> float:
    return narrowed * math.sqrt(_line(F_LG) / _line(F_LG * shortfall))


@narrowed.mistake(
    "shortfall as a share of the target",
    "You have added the share of 0.08 m²/h that is missing. By what factor must the rate grow?",
)
def _(share: float, shortfall: float) -> float:
    return share * (2 - 1 / shortfall)


def _line(F_LG: float, base: float = math.e) -> float:
    logarithm = math.log(F_LG, base)
    return math.exp(-(3.5021 + 1.028 * logarithm + 0.11093 * logarithm**2))


@problem.step("the flow parameter with the extra liquid")
def wetter_F_LG(F_LG: float, shortfall: float) -> float:
    return F_LG * shortfall


@wetter_F_LG.mistake(
    "flows under the root", "You have put the liquid's flow under the root. What alone is there?"
)
def _(F_LG: float, shortfall: float) -> float:
    return F_LG * math.sqrt(shortfall)


@wetter_F_LG.mistake(
    "flood line left alone",
    "Your flooding velocity has not changed. Is there as much room for the gas as before?",
)
def _(F_LG: float) -> float:
    return F_LG


@problem.step("the flood line's new height over its old one")
def lowered(F_LG: float, wetter_F_LG: float) -> float:
    return _line(wetter_F_LG) / _line(F_LG)


@lowered.mistake(
    "log₁₀ for ln", "You have taken the logarithm of $F_{LG}$ to base 10. Which one is in the fit?"
)
def _(F_LG: float, wetter_F_LG: float) -> float:
    return _line(wetter_F_LG, 10) / _line(F_LG, 10)


@problem.number(
    "The tower keeps its first diameter, and more liquid is pumped over it, until the packing is "
    "just wetted well enough. At what fraction of flood does it run?",
    sensible=(0.5, 0.72),
    tolerance=0.015,
    possible=(0, 1),
    points=2,
    hints=[
        "The gas's velocity stays the same. What happens to the flow parameter?",
        "Find the flood line's height before and after. $F_p$ and $\\mu_L$ cancel in the ratio.",
    ],
)
def pumped(share: float, lowered: float) -> float:
    return share / math.sqrt(lowered)


@pumped.mistake(
    "ratio of ordinates",
    "You have scaled by two heights on the chart. What power of the velocity do they hold?",
)
def _(share: float, lowered: float) -> float:
    return share / lowered


@pumped.mistake(
    "scaled like the flooding velocity",
    "More liquid takes your tower further from flood. Is the flooding velocity on top, or below?",
)
def _(share: float, lowered: float) -> float:
    return share * math.sqrt(lowered)


@pumped.mistake(
    "in proportion to the liquid",
    "That would hold if the gas's flux grew as the liquid's does. Does it, this time?",
)
def _(share: float, shortfall: float) -> float:
    return share * shortfall


@problem.step("the new packing's flooding velocity over the old one's")
def faster(F_p: Value, new_F_p: Value) -> float:
    return math.sqrt(plain(F_p / new_F_p))


mistakes.spoil(
    faster,
    "packing factors without their root",
    "Your flooding velocity goes as $1/F_p$. What power of $C$ is in the flood line's height?",
    lambda ratio: ratio**2,
)
mistakes.spoil(
    faster,
    "the diameter's power for the velocity's",
    "The fourth root of $F_p$ scales the diameter. What scales the velocity, and the area?",
    math.sqrt,
)
mistakes.spoil(
    faster,
    "same flooding velocity",
    "Your new packing floods at the same velocity as the old. What does $F_p$ measure?",
    lambda _: 1,
)
mistakes.upside_down(
    faster,
    "packing factors upside down",
    "Your new packing floods sooner. Does a smaller $F_p$ obstruct the gas more, or less?",
)


@problem.step("the first cross-section over the new one")
def squeezed(share: float, faster: float) -> float:
    return faster * 0.75 / share


@squeezed.mistake(
    "the old fraction of flood", "That is at the first design's fraction of flood. Which is it now?"
)
def _(faster: float) -> float:
    return faster


@squeezed.mistake("sized at flood", "That tower would be just flooding. How near is it to run?")
def _(share: float, faster: float) -> float:
    return faster / share


@squeezed.mistake(
    "the same tower", "That is in the first design's shell. How wide is the tower now?"
)
def _() -> float:
    return 1


@problem.number(
    "The liquid keeps its first flow, but the packing is changed to [[new_packing]], with $F_p$ = "
    "[[new_F_p]] and [[new_a_t]] m² per m³. The tower is sized anew, for 75 % of flood. What is "
    "the wetting rate?",
    "m^2/h",
    sensible=(0.1, 0.25),
    tolerance=0.015,
    points=2,
    hints=[
        "The flow parameter is that of the first design, so $F_p\\,C^2$ at flood is too.",
        "Find how much the cross-section shrinks. Then ask how much edge each square metre cuts.",
    ],
)
def repacked(wetting: Value, squeezed: float, a_t: int, new_a_t: int) -> Value:
    return wetting * squeezed * a_t / new_a_t


@repacked.mistake(
    "the old dry surface", "You have kept the old packing's surface. How much edge is there now?"
)
def _(wetting: Value, squeezed: float) -> Value:
    return wetting * squeezed


@repacked.mistake(
    "surfaces upside down",
    "More surface raises your wetting rate. If the same liquid has more edge to cover, should it?",
)
def _(wetting: Value, squeezed: float, a_t: int, new_a_t: int) -> Value:
    return wetting * squeezed * new_a_t / a_t
