"""Design an oil absorber."""

import math

from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import across
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

from .shared import MULTIPLIED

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


@problem.number(
    "What is the oil flow?",
    "kmol/h",
    sensible=(300, 1300),
    hints=[
        "With $m > 1$ the curve bends upwards in mole ratios. Where does the line touch it first?",
        "At the minimum, the oil leaves in equilibrium with the entering gas.",
    ],
)
def oil(gas: Value, y_in: float, recovery: float, m: float, multiple: float) -> Value:
    return multiple * gas * recovery * (m - y_in)


mistakes.minimum_for_actual(oil)
mistakes.total_for_solute_free(oil)


@oil.mistake(
    "fractions for ratios",
    "That is the dilute formula, which takes the flows as constant. This oil gains a good deal of "
    "solute. In which compositions is the balance exact?",
)
def _(gas: Value, recovery: float, m: float, multiple: float) -> Value:
    return multiple * gas * recovery * m


def _count(
    gas: Value, oil: Value, y_in: float, recovery: float, m: float, straight: bool = False
) -> float:
    slope, Y_in = float(oil / gas) / (1 - y_in), y_in / (1 - y_in)
    Y_out, X_out, above = (1 - recovery) * Y_in, recovery * Y_in / slope, 0.0
    for done in range(1000):
        Y = Y_out + slope * above
        X = Y / m if straight else across(Y, m)
        if X_out <= X:
            return done + (X_out - above) / (X - above)
        above = X
    raise ValueError("This oil flow is below the minimum.")


@problem.number(
    "How many ideal stages are needed? Step from the top, and count the last stage by its share "
    "of the step in $X$.",
    sensible=(2, 7),
    tolerance=0.02,
    hints=[
        "Find $Y_\\mathrm{out}$ and $X_\\mathrm{out}$ first: they are your start and stop.",
        "Use the two rules of problem 1 in turn, until $X$ passes $X_\\mathrm{out}$.",
    ],
)
def ideal(gas: Value, oil: Value, y_in: float, recovery: float, m: float) -> float:
    return _count(gas, oil, y_in, recovery, m)


@ideal.mistake(
    "last step counted as an extra stage",
    "You have one stage too many. How many steps are complete before $X$ passes its target?",
)
def _(ideal: float) -> float:
    return ideal + 1


@problem.number(
    "What overall efficiency does Drickamer and Bradford's fit give?",
    sensible=(0.25, 0.45),
    hints=["The fit takes the viscosity in cP. Mind the base of its logarithm, and the sign."],
)
def efficiency(viscosity: Value) -> float:
    return 0.192 - 0.578 * math.log10(viscosity.m_as("cP"))


@efficiency.mistake(
    "ln for log₁₀", "You have taken a natural logarithm. Which base was the fit made with?"
)
def _(viscosity: Value) -> float:
    return 0.192 - 0.578 * math.log(viscosity.m_as("cP"))


@problem.number(
    "How many real trays is that, before rounding?",
    sensible=(5, 22),
    tolerance=0.02,
    hints=["The overall efficiency is ideal stages over real trays."],
)
def real(ideal: float, efficiency: float) -> float:
    return ideal / efficiency


@real.mistake("multiplied by the efficiency", MULTIPLIED)
def _(ideal: float, efficiency: float) -> float:
    return ideal * efficiency
