"""Design by the group method."""

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share, kremser_stages
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import INVERTED, MIXED_LOGS

problem = Problem(
    "kremser_group_design",
    "Design by the group method",
    """
    A clean oil is to absorb [[recovery:%]] of the butane from [[gas]] of natural gas. By moles,
    the gas holds 1 % of butane, [[propane:%]] of propane and no oil. The K-values are
    [[K_butane]] for butane, [[K_propane]] for propane and [[K_oil]] for the oil. The oil flow is
    [[multiple]] times the minimum. Use the group method, with every factor taken on the entering
    flows.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.90, 0.96, 0.01),
        "gas": draw.between(400, 800, 20, "kmol/h"),
        "propane": draw.between(0.015, 0.03, 0.005),
        "K_butane": draw.between(0.18, 0.22, 0.01),
        "K_propane": draw.between(0.56, 0.64, 0.02),
        "K_oil": draw.between(0.0002, 0.0006, 0.0001),
        "multiple": draw.between(1.5, 1.8, 0.05),
    }


@problem.number(
    "What is the oil flow?",
    "kmol/h",
    sensible=(90, 320),
    hints=[
        "Which component's recovery is specified? That is the key.",
        "At the minimum, the key's factor equals the share of it that is to be absorbed.",
    ],
)
def oil(gas: Value, recovery: float, K_butane: float, multiple: float) -> Value:
    return multiple * recovery * K_butane * gas


mistakes.minimum_for_actual(oil)


@oil.mistake(
    "minimum taken at A = 1",
    "You have put the minimum at $A = 1$, where endless stages absorb everything. Do you need "
    "everything?",
)
def _(oil: Value, recovery: float) -> Value:
    return oil / recovery


@oil.mistake("wrong key component", "That uses propane's K-value. Whose recovery is specified?")
def _(oil: Value, K_butane: float, K_propane: float) -> Value:
    return oil * K_propane / K_butane


@problem.number(
    "How many ideal stages are needed? Keep the fraction, here and below.",
    sensible=(2.5, 7),
    tolerance=0.02,
    hints=["The key alone fixes $N$. Find its absorption factor."],
)
def ideal(oil: Value, gas: Value, K_butane: float, recovery: float) -> float:
    return kremser_stages(float(oil / (K_butane * gas)), recovery)


mistakes.log_10_for_ln(ideal, MIXED_LOGS)


@problem.number(
    "How much propane is absorbed?",
    "kmol/h",
    sensible=(2, 16),
    hints=["Propane passes through the same stages, but has its own factor."],
)
def absorbed(oil: Value, gas: Value, propane: float, K_propane: float, ideal: float) -> Value:
    return propane * gas * kremser_share(float(oil / (K_propane * gas)), ideal)


@absorbed.mistake("A for 1/A", INVERTED)
def _(oil: Value, gas: Value, propane: float, K_propane: float, ideal: float) -> Value:
    return propane * gas * kremser_share(float(K_propane * gas / oil), ideal)


@absorbed.mistake(
    "key's recovery for every component",
    "You have given propane the butane's recovery. Is it as soluble as butane?",
)
def _(gas: Value, propane: float, recovery: float) -> Value:
    return propane * gas * recovery


@problem.number(
    "How much oil is lost with the gas?",
    "kmol/h",
    sensible=(0.05, 0.6),
    hints=[
        "The oil enters in the liquid, so it is stripped. Which factor does that take?",
        "When a factor is far below 1, what does the share transferred come to?",
    ],
)
def lost(oil: Value, gas: Value, K_oil: float, ideal: float) -> Value:
    return oil * kremser_share(float(K_oil * gas / oil), ideal)


@lost.mistake(
    "K in place of S",
    "You have put the oil's K-value where its stripping factor belongs. It is the gas that carries "
    "the oil away: where is the gas flow in your answer?",
)
def _(oil: Value, K_oil: float, ideal: float) -> Value:
    return oil * kremser_share(K_oil, ideal)


@lost.mistake(
    "A for 1/A",
    "You have lost all of the oil, by using its absorption factor. Which way does the oil move?",
)
def _(oil: Value, gas: Value, K_oil: float, ideal: float) -> Value:
    return oil * kremser_share(float(oil / (K_oil * gas)), ideal)
