"""Design by the group method."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import kremser_share
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import (
    INVERTED,
    M_MISPLACED,
    ONE_STAGE,
    WITHOUT_M,
    designed_wrongly,
    power_for,
    stages_from,
)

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


@problem.step("the minimum oil flow", "kmol/h")
def least(recovery: float, K_butane: float, gas: Value) -> Value:
    return recovery * K_butane * gas


@least.mistake(
    "minimum taken at A = 1",
    "You have put the minimum at $A = 1$, where endless stages absorb everything. Do you need "
    "everything?",
)
def _(K_butane: float, gas: Value) -> Value:
    return K_butane * gas


@least.mistake("wrong key component", "That uses propane's K-value. Whose recovery is specified?")
def _(recovery: float, K_propane: float, gas: Value) -> Value:
    return recovery * K_propane * gas


@least.mistake("the oil's K-value", "That uses the oil's K-value. Whose recovery is specified?")
def _(recovery: float, K_oil: float, gas: Value) -> Value:
    return recovery * K_oil * gas


@least.mistake(
    "stripper's form",
    "You have divided by $K$, as for a stripper's least gas. Should a more soluble gas need more "
    "oil, or less?",
)
def _(recovery: float, gas: Value, K_butane: float) -> Value:
    return recovery * gas / K_butane


@least.mistake(
    "solute's flow for the gas's",
    "You have used the flow of butane alone. Which flow is the $G$ of the absorption factor?",
)
def _(recovery: float, K_butane: float, gas: Value) -> Value:
    return recovery * K_butane * gas / 100


@least.mistake(
    "left for absorbed",
    "You have used the share of the butane that escapes. What share must the oil take?",
)
def _(recovery: float, K_butane: float, gas: Value) -> Value:
    return (1 - recovery) * K_butane * gas


@least.mistake(
    "divided by the recovery",
    "You have divided by the recovery. Should an easier duty need more oil, or less?",
)
def _(K_butane: float, gas: Value, recovery: float) -> Value:
    return K_butane * gas / recovery


@problem.number(
    "What is the molar flow of oil?",
    "kmol/h",
    sensible=(90, 320),
    hints=[
        "Which component's recovery is specified? That is the key.",
        "At the minimum, the key's factor equals the share of it that is to be absorbed.",
    ],
)
def oil(multiple: float, least: Value) -> Value:
    return multiple * least


mistakes.minimum_for_actual(oil)


@problem.step("the butane's absorption factor")
def A_butane(oil: Value, K_butane: float, gas: Value) -> Value:
    return oil / (K_butane * gas)


@A_butane.mistake(
    "multiple taken as A",
    "You have used the multiple of the minimum as the factor. Is the factor 1 at the minimum?",
)
def _(multiple: float) -> float:
    return multiple


@problem.step("the share of the butane that is left behind")
def left(recovery: float) -> float:
    return 1 - recovery


@problem.step("$A^N$, by the design equation")
def power(A_butane: float, left: float) -> float:
    return power_for(A_butane, left)


@problem.number(
    "How many ideal stages are needed? Keep the fraction, here and below.",
    sensible=(2.5, 7),
    tolerance=0.02,
    hints=["The key alone fixes $N$. Find its absorption factor."],
)
def ideal(power: float, A_butane: float, left: float) -> float:
    return stages_from(power, A_butane, left)


designed_wrongly(ideal, "A_butane")


@problem.step("the propane's absorption factor")
def A_propane(oil: Value, K_propane: float, gas: Value) -> Value:
    return oil / (K_propane * gas)


@A_propane.mistake("A for 1/A", INVERTED)
def _(K_propane: float, gas: Value, oil: Value) -> Value:
    return K_propane * gas / oil


@A_propane.mistake("L/G for A", WITHOUT_M)
def _(oil: Value, gas: Value) -> Value:
    return oil / gas


@A_propane.mistake("K for 1/K", M_MISPLACED)
def _(K_propane: float, oil: Value, gas: Value) -> Value:
    return K_propane * oil / gas


@A_propane.mistake(
    "minimum for actual flow", "You have taken the factor on the minimum oil. How much oil flows?"
)
def _(oil: Value, multiple: float, K_propane: float, gas: Value) -> Value:
    return oil / (multiple * K_propane * gas)


@problem.step("the share of the propane that is absorbed")
def taken(A_propane: float, ideal: float) -> float:
    return kremser_share(A_propane, ideal)


@taken.mistake(
    "key's recovery for every component",
    "You have given propane the butane's recovery. Is it as soluble as butane?",
)
def _(recovery: float) -> float:
    return recovery


@taken.mistake(
    "φ for f", "That is the propane that stays in the gas. How much leaves it?", slight=True
)
def _(A_propane: float, ideal: float) -> float:
    return 1 - kremser_share(A_propane, ideal)


@taken.mistake(
    "limit of endless stages",
    "You have taken the share as the factor itself. That is the limit of endless stages: is this "
    "factor far enough below 1 for it?",
    slight=True,
)
def _(A_propane: float) -> float:
    return A_propane


@taken.mistake("N for N + 1", "Look at your exponent. Is it $N$, or $N + 1$?", slight=True)
def _(A_propane: float, ideal: float) -> float:
    return kremser_share(A_propane, ideal - 1)


@taken.mistake("a single stage", ONE_STAGE)
def _(A_propane: float) -> float:
    return kremser_share(A_propane, 1)


@problem.step("the propane that enters", "kmol/h")
def fed(propane: float, gas: Value) -> Value:
    return propane * gas


@fed.mistake(
    "whole gas for the component",
    "You have applied the share to the whole gas. How much of the gas is propane?",
)
def _(gas: Value) -> Value:
    return gas


@fed.mistake(
    "butane's flow for propane's",
    "You have applied the share to the butane that enters. How much propane enters?",
)
def _(gas: Value) -> Value:
    return gas / 100


@problem.number(
    "What molar flow of propane is absorbed?",
    "kmol/h",
    sensible=(2, 16),
    possible=lambda gas, propane: (0, propane * gas),
    hints=["Propane passes through the same stages, but has its own factor."],
)
def absorbed(taken: float, fed: Value) -> Value:
    return taken * fed


@problem.step("the oil's stripping factor")
def S_oil(K_oil: float, gas: Value, oil: Value) -> Value:
    return K_oil * gas / oil


@S_oil.mistake(
    "K in place of S",
    "You have put the oil's K-value where its stripping factor belongs. It is the gas that carries "
    "the oil away: where is the gas flow in your answer?",
)
def _(K_oil: float) -> float:
    return K_oil


@S_oil.mistake(
    "flows swapped", "Your two flows have changed places. Should more gas strip more oil, or less?"
)
def _(K_oil: float, oil: Value, gas: Value) -> Value:
    return K_oil * oil / gas


@S_oil.mistake(
    "butane's K-value", "You have used the butane's K-value. Which component is being stripped?"
)
def _(K_butane: float, gas: Value, oil: Value) -> Value:
    return K_butane * gas / oil


@problem.number(
    "What molar flow of oil is lost with the gas?",
    "kmol/h",
    sensible=(0.05, 0.6),
    possible=lambda oil: (0, oil),
    hints=[
        "The oil enters in the liquid, so it is stripped. Which factor does that take?",
        "When a factor is far below 1, what does the share transferred come to?",
    ],
)
def lost(S_oil: float, oil: Value) -> Value:
    return S_oil * oil


@lost.also("Kremser's equation in full")
def _(S_oil: float, ideal: float, oil: Value) -> Value:
    return kremser_share(S_oil, ideal) * oil


@lost.mistake(
    "A for 1/A",
    "You have lost all of the oil, by using its absorption factor. Which way does the oil move?",
)
def _(S_oil: float, ideal: float, oil: Value) -> Value:
    return kremser_share(1 / S_oil, ideal) * oil


@lost.mistake(
    "share of the gas",
    "You have applied the share stripped to the gas. It is a share of which stream?",
)
def _(S_oil: float, gas: Value) -> Value:
    return S_oil * gas


@lost.mistake(
    "share for flow", "That is the share of the oil that is lost. What flow does it come to?"
)
def _(S_oil: float) -> float:
    return S_oil * Q(1, "kmol/h")


@lost.mistake(
    "loss on every stage",
    "You have counted the loss once for each stage. Can gas that is saturated with oil take up "
    "more?",
)
def _(ideal: float, S_oil: float, oil: Value) -> Value:
    return ideal * S_oil * oil
