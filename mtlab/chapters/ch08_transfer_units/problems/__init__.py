"""Problems on transfer units."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import (
    colburn_units,
    cross_section,
    kremser_stages,
    log_mean_units,
)
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

_STAGES = (
    "stages for transfer units",
    "You have counted equilibrium stages, by Kremser's equation. Colburn's has the same long "
    "logarithm, but what is it divided by?",
)


scrubber = Problem(
    "units_acid_scrubber",
    "A height times a number",
    """
    An acid wash removes [[recovery:%]] of a trace of ammonia from [[gas]] of air. The acid destroys
    the ammonia, so $y^* = 0$. The tower's diameter is [[diameter]], and $K_ya$ = [[K_ya]].
    """,
)


@scrubber.numbers
def _(draw: Draw) -> Givens:
    return {
        "recovery": draw.between(0.95, 0.995, 0.005),
        "gas": draw.between(80, 130, 5, "kmol/h"),
        "diameter": draw.between(0.9, 1.2, 0.05, "m"),
        "K_ya": draw.between(0.06, 0.09, 0.005, "kmol/m^3/s"),
    }


@scrubber.number(
    "What is $H_{OG}$?",
    "m",
    sensible=(0.2, 1),
    hints=[
        "It is the part of the design integral that comes outside the integral sign.",
        "Divide the gas flow by the coefficient and the cross-section, in one unit of time.",
    ],
)
def unit_height(gas: Value, K_ya: Value, diameter: Value) -> Value:
    return gas / (K_ya * cross_section(diameter))


mistakes.lost_3600(unit_height, "Your flow is per hour. What is your coefficient per?")


mistakes.diameter_for_radius(unit_height)


@scrubber.number(
    "What is $N_{OG}$?",
    sensible=(2.5, 6),
    hints=[
        "Put $y^* = 0$ into the integral that defines it.",
        "You need only the ratio of the inlet to the outlet, and the recovery gives that.",
    ],
)
def units(recovery: float) -> float:
    return -math.log(1 - recovery)


mistakes.log_10_for_ln(units)


@units.mistake(
    "share removed for share left",
    "Your logarithm has the share that is removed. What share is still in the gas at the top?",
)
def _(recovery: float) -> float:
    return -math.log(recovery)


@scrubber.number(
    "A new permit allows only a fifth of that outlet. How tall must the whole bed be now?",
    "m",
    sensible=(0.9, 7),
    hints=["Which of your two answers changes?", "The logarithm of a product is a sum."],
)
def taller(unit_height: Value, units: float) -> Value:
    return unit_height * (units + math.log(5))


@taller.mistake(
    "height in proportion to purity",
    "You have made the bed five times as tall. Is the outlet inside or outside the logarithm?",
)
def _(unit_height: Value, units: float) -> Value:
    return 5 * unit_height * units


@taller.mistake("extra height for whole height", "That is the packing to add. What was there?")
def _(unit_height: Value) -> Value:
    return unit_height * math.log(5)


formulas = Problem(
    "units_two_formulas",
    "Two formulas for the number of units",
    """
    Part (a) is for a dilute absorber with straight lines, and part (b) is for a rich gas.
    """,
)


@formulas.function(
    "Write $N_{OG}$ as a function of the absorption factor $A$ and the share transferred, $f$. "
    "It must also work when $A$ is exactly 1.",
    {"A": (1.1, 1.6), "f": (0.3, 0.6)},
    also_at=[{"A": 1.0}, {"A": 0.8}],
    hints=[
        "Colburn's equation gives 0/0 when the lines are parallel, so that case needs an `if`.",
        "With parallel lines the driving force is the same all through the bed.",
    ],
)
def colburn(A: float, f: float) -> float:
    return colburn_units(A, f)


@colburn.mistake(*_STAGES)
def _(A: float, f: float) -> float:
    return kremser_stages(A, f)


@colburn.mistake(
    "A for 1/A",
    "Your function asks for more packing when there is more solvent. Which belongs in the "
    "equation, $L/(mG)$ or $mG/L$?",
)
def _(A: float, f: float) -> float:
    return colburn_units(1 / A, f)


@colburn.mistake("log₁₀ for ln", mistakes.BASE_10)
def _(A: float, f: float) -> float:
    return colburn_units(A, f) / (1 if A == 1 else math.log(10))


@formulas.expression(
    "A solute diffuses from a rich gas through a stagnant film, and the liquid destroys it, so "
    "$y^* = 0$. Find $N_{OG}$, with its inert factors, from the mole fractions at the two ends.",
    {"y_in": (0.3, 0.6), "y_out": (0.02, 0.1)},
    hints=[
        "Take the first row of the ten groupings, in the stagnant column.",
        "Write out the log mean of $1 - y$ and 1. The driving force then cancels.",
        "Substitute $u = -\\ln(1 - y)$.",
    ],
)
def rich_units(y_in: float, y_out: float) -> float:
    return math.log(math.log(1 - y_in) / math.log(1 - y_out))


@rich_units.mistake(
    "dilute form for a rich gas",
    "That is the dilute result. Which two factors in the integrand are no longer 1?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / y_out)


@rich_units.mistake(
    "left out y_BM",
    "You have allowed for the shrinking gas flow. What does a stagnant film do to the flux?",
)
def _(y_in: float, y_out: float) -> float:
    return math.log(y_in / (1 - y_in) * (1 - y_out) / y_out)


column_test = Problem(
    "units_column_test",
    "A test on a column",
    """
    A pilot column, [[diameter]] across, holds [[height]] of packing. It takes acetone from [[gas]]
    of air, from $y_\\mathrm{in}$ = [[y_in]] to $y_\\mathrm{out}$ = [[y_out]]. The water flow is
    [[liquid]], and the water is recycled, so it enters with $x_\\mathrm{in}$ = [[x_in]].
    Equilibrium is $y^* = [[m]]\\,x$. Take both flows as constant.
    """,
)


@column_test.numbers
def _(draw: Draw) -> Givens:
    gas = draw.between(8, 12, 1)
    return {
        "diameter": draw.between(0.35, 0.45, 0.05, "m"),
        "height": draw.between(2.4, 3.2, 0.1, "m"),
        "gas": Q(gas, "kmol/h"),
        "y_in": draw.between(0.012, 0.016, 0.001),
        "y_out": draw.between(0.0012, 0.0016, 0.0001),
        "liquid": Q(4 * gas + draw.between(0, 8, 1), "kmol/h"),
        "x_in": draw.between(0.0002, 0.0003, 0.00005),
        "m": draw.between(1.9, 2.1, 0.1),
    }


@column_test.number(
    "What is the driving force $y - y^*$ at the bottom?",
    sensible=(0.004, 0.012),
    hints=["Which liquid passes the entering gas?", "A solute balance gives $x_\\mathrm{out}$."],
)
def bottom(y_in: float, y_out: float, x_in: float, m: float, gas: Value, liquid: Value) -> Value:
    return y_in - m * (x_in + gas / liquid * (y_in - y_out))


@bottom.mistake(
    "inlet paired with inlet",
    "You have paired the entering gas with the entering water. Do those two ever meet?",
)
def _(y_in: float, x_in: float, m: float) -> float:
    return y_in - m * x_in


@bottom.mistake(
    "loaded solvent taken as clean",
    "Your leaving water holds only what it absorbed. What did it bring in with it?",
)
def _(bottom: float, x_in: float, m: float) -> float:
    return bottom + m * x_in


@column_test.number(
    "How many transfer units, $N_{OG}$, does the bed give?",
    sensible=(2.5, 6),
    hints=[
        "Find the driving force at the top too.",
        "Divide the change in $y$ by the log mean of the two driving forces.",
    ],
)
def measured(y_in: float, y_out: float, x_in: float, m: float, bottom: float) -> float:
    return log_mean_units(y_in - y_out, bottom, y_out - m * x_in)


mistakes.log_10_for_ln(measured)


@measured.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the two driving forces. More of the bed works near the "
    "small one. Which mean allows for that?",
)
def _(y_in: float, y_out: float, x_in: float, m: float, bottom: float) -> float:
    return 2 * (y_in - y_out) / (bottom + y_out - m * x_in)


@measured.mistake(
    "loaded solvent taken as clean",
    "Your driving force at the top is $y_\\mathrm{out}$ itself. Is $y^*$ zero there?",
)
def _(y_in: float, y_out: float, bottom: float) -> float:
    return log_mean_units(y_in - y_out, bottom, y_out)


@column_test.number(
    "What is $K_ya$?",
    "kmol/m^3/s",
    sensible=(0.01, 0.08),
    hints=["The height and your number of units give $H_{OG}$. How is that defined?"],
)
def coefficient(gas: Value, measured: float, height: Value, diameter: Value) -> Value:
    return gas * measured / (height * cross_section(diameter))


mistakes.lost_3600(coefficient, "The flow is per hour. Does your unit say so?")


mistakes.diameter_for_radius(coefficient)


find_the_error = Problem(
    "units_find_the_error",
    "Find the error",
    """
    Clean water, at [[liquid]], is to absorb [[recovery:%]] of the solute from [[gas]] of a dilute
    gas, with $m$ = [[m]]. The films' heights are $H_G$ = [[H_G]] and $H_L$ = [[H_L]]. A classmate
    sizes the bed like this. One step is wrong, and the later ones carry its result along.

    1. The absorption factor is $A$ = [[step_1]].
    2. The height of an overall unit is $H_{OG}$ = [[step_2]] m.
    3. The number of units is $N_{OG}$ = [[step_3]].
    4. The height of the bed is $Z$ = [[step_4]] m.
    """,
)


@find_the_error.numbers
def _(draw: Draw) -> Givens:
    gas, liquid = draw.between(90, 110, 5), draw.between(250, 300, 10)
    m, recovery = draw.between(1.2, 1.5, 0.1), draw.between(0.94, 0.98, 0.01)
    H_G, H_L = draw.between(0.40, 0.60, 0.02), draw.between(0.24, 0.36, 0.02)
    slip = draw.choice([1, 2, 3, 4])
    # The 1e-9 keeps a tie from rounding either way.
    A = rounded(liquid / (gas if slip == 1 else m * gas) + 1e-9, 4)
    H_OG = rounded(H_G + (H_L * A if slip == 2 else H_L / A) + 1e-9, 4)
    N_OG = rounded((kremser_stages if slip == 3 else colburn_units)(A, recovery), 4)
    Z = rounded((H_G if slip == 4 else H_OG) * N_OG + 1e-9, 4)
    steps = worked_steps(slip, A, H_OG, N_OG, Z)
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return {**flows, "m": m, "recovery": recovery, "H_G": Q(H_G, "m"), "H_L": Q(H_L, "m"), **steps}


ask_for_the_wrong_step(find_the_error)


def _factor(gas: Value, liquid: Value, m: float) -> float:
    return float(liquid / (m * gas))


@find_the_error.number(
    "What should the height be?",
    "m",
    sensible=(1.5, 7),
    hints=["Mend the wrong step, and work the later ones again."],
)
def mended(gas: Value, liquid: Value, m: float, recovery: float, H_G: Value, H_L: Value) -> Value:
    A = _factor(gas, liquid, m)
    return (H_G + H_L / A) * colburn_units(A, recovery)


@mended.mistake(
    "A for 1/A",
    "In your $H_{OG}$ the liquid film counts for more as the solute gets more soluble. Should it?",
)
def _(gas: Value, liquid: Value, m: float, recovery: float, H_G: Value, H_L: Value) -> Value:
    A = _factor(gas, liquid, m)
    return (H_G + H_L * A) * colburn_units(A, recovery)


@mended.mistake(*_STAGES)
def _(gas: Value, liquid: Value, m: float, recovery: float, H_G: Value, H_L: Value) -> Value:
    A = _factor(gas, liquid, m)
    return (H_G + H_L / A) * kremser_stages(A, recovery)


design = Problem(
    "units_stripper_design",
    "Design a stripper",
    """
    Clean air, at [[gas]], is to strip [[recovery:%]] of a trace of solvent from [[liquid]] of
    water. Equilibrium is $y^* = [[m]]\\,x$, and both flows are constant. At these flows the
    packing has $H_G$ = [[H_G]] and $H_L$ = [[H_L]].
    """,
)


@design.numbers
def _(draw: Draw) -> Givens:
    gas_film, liquid_film = draw.choice([(0.8, 0.20), (0.34, 0.46)])
    return {
        "gas": draw.between(90, 110, 5, "kmol/h"),
        "recovery": draw.between(0.95, 0.99, 0.01),
        "liquid": draw.between(900, 1000, 20, "kmol/h"),
        "m": draw.between(18, 22, 1),
        "H_G": Q(round(gas_film + draw.between(0, 0.1, 0.02), 2), "m"),
        "H_L": Q(round(liquid_film + draw.between(0, 0.06, 0.02), 2), "m"),
    }


@design.number(
    "What is $H_{OL}$?",
    "m",
    sensible=(0.4, 0.9),
    hints=["Add the films' resistances on the liquid side.", "One film's height needs a weight."],
)
def H_OL(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_L + _factor(gas, liquid, m) * H_G


@H_OL.mistake(
    "A for 1/A",
    "In your sum the gas film counts for more as the solute gets more volatile. Should it?",
)
def _(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_L + H_G / _factor(gas, liquid, m)


@H_OL.mistake("H_OG for H_OL", "That is $H_{OG}$. Which film's height stands alone in $H_{OL}$?")
def _(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> Value:
    return H_G + H_L / _factor(gas, liquid, m)


_COMPARE = "That film gives the smaller term of $H_{OL}$. Did you compare them after weighting?"


@design.choice(
    "Which film holds more of the resistance?",
    {"gas": _COMPARE, "liquid": _COMPARE},
    hints=["Each term in your sum for $H_{OL}$ is one film's share."],
)
def film(gas: Value, liquid: Value, m: float, H_G: Value, H_L: Value) -> str:
    return "gas" if _factor(gas, liquid, m) * H_G > H_L else "liquid"


@design.number(
    "How tall is the bed?",
    "m",
    sensible=(1.5, 8),
    hints=["$H_{OL}$ goes with $N_{OL}$.", "For a stripper, $S$ takes the place of $A$."],
)
def bed(H_OL: Value, gas: Value, liquid: Value, m: float, recovery: float) -> Value:
    return H_OL * colburn_units(1 / _factor(gas, liquid, m), recovery)


@bed.mistake(*_STAGES)
def _(H_OL: Value, gas: Value, liquid: Value, m: float, recovery: float) -> Value:
    return H_OL * kremser_stages(1 / _factor(gas, liquid, m), recovery)


mistakes.log_10_for_ln(bed)


@design.number(
    "What is the packing's HETP in this duty?",
    "m",
    sensible=(0.5, 1.3),
    hints=["The same bed is also the HETP times Kremser's number of stages, not rounded."],
)
def hetp(H_OL: Value, gas: Value, liquid: Value, m: float) -> Value:
    A = _factor(gas, liquid, m)
    return H_OL * math.log(1 / A) / (1 - A)


@hetp.mistake(
    "stages for transfer units",
    "That is the height of a transfer unit. It is the HETP only if the lines are parallel. Are "
    "they?",
)
def _(H_OL: Value) -> Value:
    return H_OL


@hetp.mistake(
    "A for 1/A", "You have used the absorption factor. Which factor goes with the liquid side?"
)
def _(H_OL: Value, gas: Value, liquid: Value, m: float) -> Value:
    A = _factor(gas, liquid, m)
    return H_OL * math.log(A) / (1 - 1 / A)


PROBLEMS = [scrubber, formulas, column_test, find_the_error, design]

no_back_pressure = Problem("units_check_reaction", "No back-pressure")


@no_back_pressure.number(
    "A reaction destroys a dilute solute in the liquid, so $y^* = 0$. How many transfer units "
    "remove 99 % of it?",
    hints=["Put $y^* = 0$ into the integral that defines $N_{OG}$."],
)
def hundredfold() -> float:
    return math.log(100)


@hundredfold.mistake("log₁₀ for ln", mistakes.BASE_10)
def _() -> float:
    return 2


other_side = Problem("units_check_liquid_side", "The liquid side")


@other_side.choice(
    "$H_{OL}$ is much larger than $H_{OG}$. How does a bed designed on the liquid side compare?",
    {
        "taller": "Each unit is taller. But does the liquid side need as many of them?",
        "shorter": "The liquid side does need fewer units. By what factor, next to the heights'?",
        "the same": "",
    },
    hints=["Does the tower know which driving force you chose?"],
)
def compared() -> str:
    return "the same"


CHECKS = [no_back_pressure, other_side]
