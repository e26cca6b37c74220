"""The parts of a whole design that find its stripper's steam and height."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import colburn_units, kremser_stages
from mtlab.homework import Problem
from mtlab.units import Value

from .shared import WATER

flow = Problem("loop_steam_parts", "Find the steam")
bed = Problem("loop_stripper_parts", "Find the stripper's height")


@flow.step("the rich water's mole fraction")
def x_rich(gas: Value, y_in: float, recovery: float, water: Value, x_lean: float) -> Value:
    return x_lean + gas * y_in * recovery / water


@x_rich.mistake(
    "equilibrium for balance",
    "That water is in equilibrium with the entering air, as at the least flow. What does a balance "
    "give for your flow?",
    slight=True,
)
def _(y_in: float, m_cold: float) -> float:
    return y_in / m_cold


@flow.step("the share $f_S$ that the stripper must remove")
def f_S(x_rich: float, x_lean: float) -> float:
    return (x_rich - x_lean) / x_rich


_WHOSE_SHARE = (
    "You have used the absorber's {}. From what loading to what must the stripper take the water?"
)


@f_S.mistake("recovery for the stripper's share", _WHOSE_SHARE.format("recovery"), slight=True)
def _(recovery: float) -> float:
    return recovery


@flow.number(
    "What flow of stripping steam is needed?",
    "kmol/h",
    molar_mass=WATER,
    sensible=(22, 130),
    hints=[
        "A balance on the absorber gives $x_\\mathrm{rich}$, which is what the stripper is fed.",
        "At the minimum, the steam would leave in equilibrium with the rich water.",
    ],
)
def steam(f_S: float, water: Value, m_hot: int, steam_multiple: float) -> Value:
    return steam_multiple * f_S * water / m_hot


mistakes.minimum_for_actual(
    steam, "That is the minimum. How tall would the stripper be?", multiple="steam_multiple"
)


@steam.mistake(
    "the absorber's m in the stripper",
    "That uses the slope for cold water. Why do we go to the trouble of heating it?",
)
def _(steam: Value, m_cold: float, m_hot: int) -> Value:
    return steam * m_hot / m_cold


@steam.mistake(
    "lean solvent taken as clean",
    "That is the steam for a stripper that removes all of the acetone. What share must this one?",
)
def _(water: Value, m_hot: int, steam_multiple: float) -> Value:
    return steam_multiple * water / m_hot


@steam.mistake(
    "the absorber's formula in a stripper",
    "You have multiplied by $m$, as for an absorber's least liquid. Should a more volatile solute "
    "need more steam?",
)
def _(steam: Value, m_hot: int) -> Value:
    return steam * m_hot**2


@steam.mistake(
    "wrong end of the column",
    "Your steam leaves in equilibrium with the lean water. Which water does it meet last?",
)
def _(steam: Value, x_rich: float, x_lean: float) -> Value:
    return steam * x_rich / x_lean


@steam.mistake(
    "the air's composition for the steam's",
    "Your steam leaves no richer than the feed air. With what could it reach equilibrium?",
)
def _(gas: Value, recovery: float, steam_multiple: float) -> Value:
    return steam_multiple * gas * recovery


@steam.mistake(
    "the least water for the actual",
    "You have stripped the least flow of water. How much really goes round?",
)
def _(steam: Value, water_multiple: float, f_S: float) -> Value:
    return steam / (1 + (water_multiple - 1) * f_S)


@bed.step("the stripping factor $S$")
def S(m_hot: int, steam: Value, water: Value) -> Value:
    return m_hot * steam / water


@S.mistake(
    "multiple taken as S",
    "You have used the multiple of the least steam as $S$. How is the factor defined?",
    slight=True,
)
def _(steam_multiple: float) -> float:
    return steam_multiple


@S.mistake("feed gas for steam", "You have used the air's flow. What flows up the stripper?")
def _(m_hot: int, gas: Value, water: Value) -> Value:
    return m_hot * gas / water


@bed.step("the number of transfer units, $N_{OL}$", tolerance=0.02)
def N_OL(S: float, f_S: float) -> float:
    return colburn_units(S, f_S)


mistakes.log_10_for_ln(
    N_OL, "Your number of transfer units is too small. Which logarithm did you take?"
)


@N_OL.mistake(
    "stages for transfer units",
    "You have counted Kremser's stages. What does $H_{OL}$ multiply?",
)
def _(S: float, f_S: float) -> float:
    return kremser_stages(S, f_S)


@N_OL.mistake("recovery for the stripper's share", _WHOSE_SHARE.format("recovery"), slight=True)
def _(S: float, recovery: float) -> float:
    return colburn_units(S, recovery)


@N_OL.mistake("f_A for f_S", _WHOSE_SHARE.format("share"), slight=True)
def _(S: float, f_A: float) -> float:
    return colburn_units(S, f_A)


@N_OL.mistake(
    "A for S", "You have used the absorber's factor. What is the stripper's?", slight=True
)
def _(A: float, f_S: float) -> float:
    return colburn_units(A, f_S)


@N_OL.mistake(
    "N_OG for N_OL",
    "You have counted transfer units on the gas side. On which side is the height that is given?",
)
def _(N_OL: float, S: float) -> float:
    return N_OL / S


@N_OL.mistake(
    "N_OL converted twice",
    "You have multiplied by $S$, as if Colburn had given $N_{OG}$. With $S$ and the liquid's "
    "share, which does it give?",
)
def _(N_OL: float, S: float) -> float:
    return N_OL * S


@N_OL.mistake(
    "no back-pressure",
    "That is $\\ln(x_\\mathrm{rich}/x_\\mathrm{lean})$, which is for steam that stays clean. "
    "Does it?",
)
def _(f_S: float) -> float:
    return -math.log(1 - f_S)


@N_OL.mistake(
    "arithmetic mean for log mean",
    "You have used the plain mean of the driving forces at the two ends. Which mean goes with "
    "straight lines?",
)
def _(S: float, f_S: float) -> float:
    return 2 * f_S / (2 - f_S - f_S / S)


@bed.number(
    "What height of packing does the stripper need?",
    "m",
    sensible=(1, 3.5),
    tolerance=0.02,
    hints=["Colburn's equation gives $N_{OL}$, if you use $S$ and the liquid's share."],
)
def stripper_height(H_OL: Value, N_OL: float) -> Value:
    return H_OL * N_OL
