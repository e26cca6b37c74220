"""Design an oil absorber."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import across, kremser_stages, to_ratio
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    KREMSER,
    MULTIPLIED,
    ONE_TOO_FEW,
    ONE_TOO_MANY,
    OTHER_SHARE,
    ROUNDED_FIRST,
    STRAIGHT,
    TIMES_M,
    WHOLE,
    other_share,
    stepped,
)

problem = Problem(
    "stages_oil_design",
    "Design an oil absorber",
    """
    A clean oil is to absorb [[recovery:%]] of a light hydrocarbon from [[gas]] of gas with
    $y_\\mathrm{in}$ = [[y_in]]. Nothing else changes phase. Equilibrium is $y^* = mx$ in mole
    fractions, with $m$ = [[m]]. The oil flow is [[multiple]] times the minimum, and the oil's
    viscosity is [[viscosity]].
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.95, 0.01),
        "gas": draw.between(200, 400, 10, "kmol/h"),
        "y_in": draw.between(0.10, 0.14, 0.01),
        "m": draw.between(1.6, 2.0, 0.05),
        "multiple": draw.between(1.35, 1.6, 0.05),
        "viscosity": draw.between(0.4, 0.7, 0.05, "cP"),
    }


@problem.step("the solute absorbed", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


@absorbed.mistake(
    "left for absorbed", "That is the solute that escapes. How much must the oil carry?"
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * (1 - recovery)


@absorbed.mistake(
    "all the solute absorbed", "You have the oil take up all the solute. What share is asked for?"
)
def _(gas: Value, y_in: float) -> Value:
    return gas * y_in


@absorbed.mistake(
    "fractions with the solute-free flow",
    "You have multiplied the solute-free gas by a mole fraction. Which composition goes with that "
    "flow?",
)
def _(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * (1 - y_in) * y_in * recovery


@problem.step("the mole ratio of the oil in equilibrium with the entering gas")
def richest(y_in: float, m: float) -> Value:
    return to_ratio(y_in / m)


@richest.mistake("ratios for fractions", STRAIGHT)
def _(y_in: float, m: float) -> Value:
    return to_ratio(y_in) / m


@richest.mistake("m for 1/m", TIMES_M)
def _(m: float, y_in: float) -> Value:
    return to_ratio(m * y_in)


@richest.mistake(
    "fractions for ratios",
    "That is the dilute formula, which takes the flows as constant. This oil gains a good deal of "
    "solute. In which compositions is the balance exact?",
)
def _(y_in: float, m: float) -> float:
    return y_in / m


@problem.step("the minimum oil flow", "kmol/h")
def least(absorbed: Value, richest: float) -> Value:
    return absorbed / richest


@problem.number(
    "What is the molar flow of clean oil?",
    "kmol/h",
    sensible=(300, 1300),
    hints=[
        "With $m > 1$ the curve bends upwards in mole ratios. Where does the line touch it first?",
        "At the minimum, the oil leaves in equilibrium with the entering gas.",
    ],
)
def oil(multiple: float, least: Value) -> Value:
    return multiple * least


mistakes.minimum_for_actual(oil)
mistakes.total_for_solute_free(oil)


@oil.mistake(
    "multiple taken as A",
    "You have used the multiple as an absorption factor, as if the minimum were $mG$. What sets "
    "the minimum?",
)
def _(multiple: float, m: float, gas: Value) -> Value:
    return multiple * m * gas


@oil.mistake(
    "leaving for entering oil",
    "That is the liquid that leaves, with its solute. How much oil goes in?",
)
def _(multiple: float, least: Value, absorbed: Value) -> Value:
    return multiple * least + absorbed


def _count(Y_out: float, X_out: float, slope: float, m: float) -> float:
    return stepped(0, X_out, lambda X: across(Y_out + slope * X, m))


@problem.step("the operating line's slope, in mole ratios")
def slope(oil: Value, gas: Value, y_in: float) -> Value:
    return oil / (gas * (1 - y_in))


@slope.mistake(
    "total for solute-free flow",
    "You have divided the oil by the whole of the gas. Which gas flow goes with mole ratios?",
)
def _(oil: Value, gas: Value) -> Value:
    return oil / gas


@problem.step("the mole ratio of the gas that leaves")
def Y_out(recovery: float, y_in: float) -> Value:
    return (1 - recovery) * to_ratio(y_in)


@Y_out.mistake(
    "recovery on the mole fraction",
    "You have applied the recovery to the mole fraction. The gas shrinks as it rises: which "
    "composition is in proportion to the solute?",
    slight=True,
)
def _(recovery: float, y_in: float) -> Value:
    return to_ratio((1 - recovery) * y_in)


@problem.step("the mole ratio of the oil that leaves")
def X_out(y_in: float, Y_out: float, slope: float) -> Value:
    return (to_ratio(y_in) - Y_out) / slope


@problem.number(
    "How many ideal stages are needed? Step from the top, and count the last stage by its share "
    "of the step in $X$.",
    sensible=(2, 7),
    tolerance=0.02,
    hints=[
        "Find $Y_\\mathrm{out}$ and $X_\\mathrm{out}$ first: they are your start and stop.",
        "Go across to the curve and up to the line in turn, until $X$ passes $X_\\mathrm{out}$.",
    ],
)
def ideal(Y_out: float, X_out: float, slope: float, m: float) -> float:
    return _count(Y_out, X_out, slope, m)


@ideal.mistake("last step counted as an extra stage", ONE_TOO_MANY)
def _(ideal: float) -> float:
    return ideal + 1


@ideal.mistake("one stage short", ONE_TOO_FEW)
def _(ideal: float) -> float:
    return ideal - 1


@ideal.mistake("wrong share of the last step", OTHER_SHARE, slight=True)
def _(ideal: float) -> float:
    return other_share(ideal)


@ideal.mistake("last stage counted whole", WHOLE, slight=True)
def _(ideal: float) -> float:
    return math.ceil(ideal)


@ideal.mistake("last stage left out", WHOLE, slight=True)
def _(ideal: float) -> float:
    return math.floor(ideal)


@ideal.mistake("ratios for fractions", STRAIGHT, slight=True)
def _(X_out: float, Y_out: float, slope: float, m: float) -> float:
    return stepped(0, X_out, lambda X: (Y_out + slope * X) / m)


@ideal.mistake("Kremser for stepping", KREMSER, slight=True)
def _(slope: float, m: float, recovery: float) -> float:
    return kremser_stages(slope / m, recovery)


@ideal.mistake("Kremser on the entering flows", KREMSER)
def _(oil: Value, m: float, gas: Value, recovery: float) -> Value:
    return kremser_stages(float(oil / (m * gas)), recovery)


@problem.step("the logarithm of the viscosity")
def logarithm(viscosity: Value) -> Value:
    return math.log10(viscosity.m_as("cP"))


@logarithm.mistake(
    "ln for log₁₀", "You have taken a natural logarithm. Which base was the fit made with?"
)
def _(viscosity: Value) -> Value:
    return math.log(viscosity.m_as("cP"))


@logarithm.mistake(
    "viscosity in Pa s", "You have put the viscosity in Pa s. Which unit was the fit made in?"
)
def _(viscosity: Value) -> Value:
    return math.log10(viscosity.m_as("Pa*s"))


@logarithm.mistake(
    "sign of the logarithm",
    "You have lost a minus sign. What sign has the logarithm of a number below 1?",
)
def _(viscosity: Value) -> Value:
    return -math.log10(viscosity.m_as("cP"))


@problem.number(
    "What overall efficiency does Drickamer and Bradford's fit give?",
    sensible=(0.25, 0.45),
    possible=(0, 1),
    hints=["The fit takes the viscosity in cP. Mind the base of its logarithm, and the sign."],
)
def efficiency(logarithm: float) -> float:
    return 0.192 - 0.578 * logarithm


@problem.number(
    "How many real trays is that, before rounding?",
    sensible=(5, 22),
    possible=lambda ideal: (ideal, math.inf),
    tolerance=0.02,
    hints=["The overall efficiency is ideal stages over real trays."],
)
def real(ideal: float, efficiency: float) -> float:
    return ideal / efficiency


@real.mistake("multiplied by the efficiency", MULTIPLIED)
def _(ideal: float, efficiency: float) -> float:
    return ideal * efficiency


@real.mistake("stages rounded first", ROUNDED_FIRST, slight=True)
def _(ideal: float, efficiency: float) -> float:
    return math.ceil(ideal) / efficiency


@real.mistake("rounded up", "That is the number to order. What is it before rounding?", slight=True)
def _(real: float) -> float:
    return math.ceil(real)


@real.mistake("a stage taken off", ONE_TOO_FEW)
def _(ideal: float, efficiency: float) -> float:
    return (ideal - 1) / efficiency
