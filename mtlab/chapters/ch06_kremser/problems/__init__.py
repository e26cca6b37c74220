"""Problems on Kremser's equation."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    kremser_share,
    kremser_stages,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_INVERTED = (
    "Your factor is upside down. The stream that takes up the solute belongs on top: should more "
    "of that stream raise the factor, or lower it?"
)
_CLEAN = (
    "That would be right for clean solvent. This one brings solute in with it. What is the "
    "leanest that the gas could ever get?"
)
_MIXED_LOGS = (
    "You have a base-10 logarithm on top and a natural one below. Either base will do, but can "
    "the two differ?"
)
_EXPONENT = "Look at your exponent. Which stream number does the feed gas have, below stage $N$?"


rating = Problem(
    "kremser_rating",
    "Rate an absorber",
    """
    A tower of [[stages]] ideal stages treats [[gas]] of gas, with $y_\\mathrm{in}$ = [[y_in]].
    It is fed [[liquid]] of solvent with $x_\\mathrm{in}$ = [[x_in]]. Equilibrium is $y^* = mx$
    with $m$ = [[m]]. Take the flows as constant.
    """,
)


@rating.numbers
def _(draw: Draw) -> Givens:
    return {
        "stages": draw.between(3, 4, 1),
        "gas": draw.between(96, 104, 2, "kmol/h"),
        "y_in": draw.between(0.010, 0.020, 0.001),
        "liquid": draw.between(200, 220, 5, "kmol/h"),
        "x_in": draw.between(0.0002, 0.0005, 0.0001),
        "m": draw.between(1.55, 1.7, 0.05),
    }


@rating.number(
    "What is the absorption factor?",
    sensible=(1.1, 1.5),
    hints=["It compares the slopes of the operating line and the equilibrium line."],
)
def factor(gas: Value, liquid: Value, m: float) -> Value:
    return liquid / (m * gas)


mistakes.upside_down(factor, "A for 1/A", _INVERTED)


@factor.mistake(
    "L/G for A", "That is the operating line's slope. Which other slope is it compared with?"
)
def _(gas: Value, liquid: Value) -> Value:
    return liquid / gas


@rating.number(
    "What share $f$ of the most that could be transferred does the tower transfer?",
    sensible=(0.75, 0.95),
    hints=["The stages are known, so use the rating form of Kremser's equation."],
)
def share(factor: float, stages: int) -> float:
    return kremser_share(factor, stages)


@share.mistake("A for 1/A", _INVERTED)
def _(factor: float, stages: int) -> float:
    return kremser_share(1 / factor, stages)


@share.mistake("N for N + 1", _EXPONENT)
def _(factor: float, stages: int) -> float:
    return kremser_share(factor, stages - 1)


@share.mistake("φ for f", "That is the share left behind. How much is transferred?")
def _(share: float) -> float:
    return 1 - share


@rating.number(
    "What is $y_\\mathrm{out}$?",
    sensible=(0.0008, 0.006),
    tolerance=0.02,
    hints=["Write down the definition of $f$. Only one thing in it is unknown."],
)
def outlet(share: float, y_in: float, x_in: float, m: float) -> float:
    return y_in - share * (y_in - m * x_in)


@outlet.mistake("solvent taken as clean", _CLEAN)
def _(share: float, y_in: float) -> float:
    return (1 - share) * y_in


how_clean = Problem(
    "kremser_how_clean",
    "How clean must the solvent be?",
    """
    An absorber has $N$ ideal stages and an absorption factor $A > 1$. It must take a dilute gas
    from $y_\\mathrm{in}$ down to $y_\\mathrm{out}$. Equilibrium is $y^* = mx$.
    """,
)


def _loading(y_in: float, y_out: float, m: float, f: float) -> float:
    return (y_in - (y_in - y_out) / f) / m


@how_clean.expression(
    "Find the greatest $x_\\mathrm{in}$ that the solvent may have.",
    {"y_in": (0.015, 0.02), "y_out": (0.004, 0.006), "m": (1.2, 2.5), "A": (1.3, 1.6), "N": (3, 5)},
    hints=[
        "$A$ and $N$ fix $f$, whatever the solvent holds.",
        "Set the definition of $f$ equal to Kremser's equation, and solve for $x_\\mathrm{in}$.",
    ],
)
def loading(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(A, N))


@loading.mistake(
    "limit of endless stages",
    "That solvent is in equilibrium with the leaving gas. How many stages would that take?",
)
def _(y_out: float, m: float) -> float:
    return y_out / m


@loading.mistake("N for N + 1", _EXPONENT)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(A, N - 1))


@loading.mistake("A for 1/A", _INVERTED)
def _(y_in: float, y_out: float, m: float, A: float, N: int) -> float:
    return _loading(y_in, y_out, m, kremser_share(1 / A, N))


stripper = Problem(
    "kremser_air_stripper",
    "An air stripper",
    """
    Clean air, [[air]] of it, is to strip [[removal:%]] of the benzene from [[water]] of slightly
    polluted water. Equilibrium is $y^* = mx$ with $m$ = [[m]]. Take the flows as constant.
    """,
)


@stripper.numbers
def _(draw: Draw) -> Givens:
    return {
        "air": draw.between(36, 44, 1, "kmol/h"),
        "removal": draw.between(0.95, 0.99, 0.005),
        "water": draw.between(5000, 5600, 100, "kmol/h"),
        "m": draw.between(260, 300, 10),
        "spare": draw.choice([draw.between(12, 15, 1), draw.between(23, 26, 1)]) * Q(1, "kmol/h"),
    }


@stripper.number(
    "What is the stripping factor?",
    sensible=(1.5, 2.8),
    hints=["It is the reciprocal of the absorption factor."],
)
def S(air: Value, water: Value, m: float) -> Value:
    return m * air / water


mistakes.upside_down(S, "A for 1/A", _INVERTED)


@S.mistake(
    "K in place of S",
    "That is the equilibrium slope alone. Could the factor be the same for any flow of air?",
)
def _(m: float) -> float:
    return m


@stripper.function(
    "Write a function that gives the ideal stages for any `factor` and share transferred, `f`. It "
    "must also work when the factor is exactly 1.",
    {"factor": (1.2, 1.6), "f": (0.3, 0.6)},
    also_at=[{"factor": 1.0, "f": 0.9}, {"factor": 0.8, "f": 0.7}],
    hints=[
        "Use the design form of Kremser's equation.",
        "At a factor of 1 it reads 0/0. Give that case its own formula, with `if`.",
    ],
)
def stages_for(factor: float, f: float) -> float:
    return kremser_stages(factor, f)


@stages_for.mistake(
    "A for 1/A", "Your factor and its reciprocal have changed places. Which is where?"
)
def _(factor: float, f: float) -> float:
    return kremser_stages(1 / factor, f)


@stages_for.mistake("log₁₀ for ln", _MIXED_LOGS)
def _(factor: float, f: float) -> float:
    return kremser_stages(factor, f) / (1 if factor == 1 else math.log(10))


@stripper.number(
    "How many ideal stages does this stripper need? Keep the fraction.",
    sensible=(2, 8),
    hints=["The air is clean, so what is $f$?"],
)
def count(S: float, removal: float) -> float:
    return kremser_stages(S, removal)


mistakes.log_10_for_ln(count, _MIXED_LOGS)


@count.mistake(
    "N + 1 for N", "You have solved for the exponent in Kremser's equation. Is the exponent $N$?"
)
def _(count: float) -> float:
    return count + 1


@stripper.choice(
    "The spare blower gives only [[spare]] of air. Could a taller tower meet the duty with it?",
    {
        "yes": "Work out the new factor. What share can endless stages transfer at that factor?",
        "no": "More stages fail only if the factor is below the share wanted. Is the new one?",
    },
    hints=["Compare the spare blower's flow with the least flow for this duty."],
)
def enough(spare: Value, water: Value, m: float, removal: float) -> str:
    return "yes" if m * spare / water > removal else "no"


find_the_error = Problem(
    "kremser_find_the_error",
    "Find the error",
    """
    An absorber must take [[gas]] of gas from $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ =
    [[y_out]], with [[liquid]] of solvent that has $x_\\mathrm{in}$ = [[x_in]]. The flows are
    constant, and $m$ = [[m]]. A classmate counts the stages like this. One step is wrong, and the
    later ones carry its result along.

    1. The absorption factor is $A$ = [[step_1]].
    2. The share left behind is $\\phi$ = [[step_2]].
    3. The design equation then gives $A^N$ = [[step_3]].
    4. So $N$ = [[step_4]].
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(76, 84, 2), draw.between(190, 220, 5)
    y_in, y_out = draw.between(0.015, 0.025, 0.001), draw.between(0.0008, 0.0012, 0.0001)
    x_in, m = draw.between(0.0002, 0.0003, 0.00005), draw.between(1.3, 1.5, 0.05)
    slip = draw.choice([1, 2, 3, 4])
    floor, tie = 0 if slip == 2 else m * x_in, 1e-12  # `tie` keeps a half from rounding either way
    A = rounded(liquid / gas / (1 if slip == 1 else m) + tie, 4)
    phi = rounded((y_out - floor) / (y_in - floor) + tie, 4)
    power = rounded((1 - 1 / A) / (1 - phi if slip == 3 else phi) + 1 / A + tie, 4)
    N = rounded((math.log10(power) if slip == 4 else math.log(power)) / math.log(A), 4)
    steps = worked_steps(slip, A, phi, power, N)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "y_in": y_in, "y_out": y_out, "x_in": x_in, "m": m, **steps}


ask_for_the_wrong_step(find_the_error)


@find_the_error.number(
    "What should $N$ be? Keep the fraction.",
    sensible=(2.5, 9),
    tolerance=0.02,
    hints=["Measure both gas compositions from the floor $mx_\\mathrm{in}$."],
)
def mended(gas: Value, liquid: Value, y_in: float, y_out: float, x_in: float, m: float) -> float:
    return kremser_stages(float(liquid / (m * gas)), (y_in - y_out) / (y_in - m * x_in))


@mended.mistake("solvent taken as clean", _CLEAN)
def _(gas: Value, liquid: Value, y_in: float, y_out: float, m: float) -> float:
    return kremser_stages(float(liquid / (m * gas)), 1 - y_out / y_in)


mistakes.log_10_for_ln(mended, _MIXED_LOGS)


design = Problem(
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


@design.numbers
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


@design.number(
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


@design.number(
    "How many ideal stages are needed? Keep the fraction, here and below.",
    sensible=(2.5, 7),
    tolerance=0.02,
    hints=["The key alone fixes $N$. Find its absorption factor."],
)
def ideal(oil: Value, gas: Value, K_butane: float, recovery: float) -> float:
    return kremser_stages(float(oil / (K_butane * gas)), recovery)


mistakes.log_10_for_ln(ideal, _MIXED_LOGS)


@design.number(
    "How much propane is absorbed?",
    "kmol/h",
    sensible=(2, 16),
    hints=["Propane passes through the same stages, but has its own factor."],
)
def absorbed(oil: Value, gas: Value, propane: float, K_propane: float, ideal: float) -> Value:
    return propane * gas * kremser_share(float(oil / (K_propane * gas)), ideal)


@absorbed.mistake("A for 1/A", _INVERTED)
def _(oil: Value, gas: Value, propane: float, K_propane: float, ideal: float) -> Value:
    return propane * gas * kremser_share(float(K_propane * gas / oil), ideal)


@absorbed.mistake(
    "key's recovery for every component",
    "You have given propane the butane's recovery. Is it as soluble as butane?",
)
def _(gas: Value, propane: float, recovery: float) -> Value:
    return propane * gas * recovery


@design.number(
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


PROBLEMS = [rating, how_clean, stripper, find_the_error, design]

parallel = Problem("kremser_check_parallel", "Parallel lines")


@parallel.number(
    "How many stages recover 99 % with clean solvent at $A = 1$?",
    whole=True,
    hints=["The general form reads 0/0 here. Use its limit."],
)
def needed() -> int:
    return 99


@needed.mistake("N + 1 for N", "That is $1/\\phi$. At $A = 1$, is $\\phi$ equal to $1/N$?")
def _() -> int:
    return 100


doubling = Problem("kremser_check_oxygen", "Twice the stages")


@doubling.choice(
    "The owner doubles the number of stages. What happens to the oxygen that dissolves?",
    {
        "no change": "",
        "doubles": "The water leaves saturated with oxygen already. Can it hold more?",
        "halves": "A stage never undoes another's work. Compare oxygen's share with its factor.",
    },
    hints=["What limits the share absorbed when $A$ is far below 1?"],
)
def oxygen() -> str:
    return "no change"


CHECKS = [parallel, doubling]
