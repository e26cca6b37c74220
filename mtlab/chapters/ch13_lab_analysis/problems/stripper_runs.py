"""A table of runs on a stripper, with only the water analysed."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME, colburn_units, kremser_stages
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import shared

#: The mole fraction of toluene in water that one part per million by mass is.
_PER_PPMW = 1e-6 * 18.0 / 92.1

problem = Problem(
    "lab_stripper_runs",
    "Three runs on a stripper",
    """
    Clean air strips toluene (92.1 kg/kmol) from water (18.0 kg/kmol) in a bed [[height]] deep and
    [[diameter]] across. Only the water is analysed, in parts per million by mass (ppmw). In mole
    fractions, equilibrium is $y^* = m x$ with $m$ = [[m]]. These runs are made up.

    | Run | Air, $G$ | Water, $L$ | Toluene in, ppmw | Toluene out, ppmw |
    | --- | --- | --- | --- | --- |
    | 1 | [[gas]] | [[trickle]] | [[in_1]] | [[out_1]] |
    | 2 | [[gas]] | [[liquid]] | [[in_2]] | [[out_2]] |
    | 3 | [[little_gas]] | [[liquid]] | [[in_3]] | [[out_3]] |
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    height, m = draw.between(1.3, 1.6, 0.1), draw.between(350, 380, 5)
    gas, little_gas = draw.between(4.6, 5.4, 0.2), draw.between(0.24, 0.28, 0.01)
    trickle, liquid = draw.between(10, 12, 0.5), draw.between(50, 58, 1)
    H_OL, power = draw.between(0.62, 0.7, 0.01), draw.between(0.7, 0.78, 0.01)
    givens = {
        "height": Q(height, "m"),
        "diameter": draw.between(0.2, 0.25, 0.01, "m"),
        "m": m,
        "gas": Q(gas, "kmol/h"),
        "little_gas": Q(little_gas, "kmol/h"),
        "trickle": Q(trickle, "kmol/h"),
        "liquid": Q(liquid, "kmol/h"),
    }
    # The gas film adds a little to the height of a unit when the air is turned down.
    runs = [(gas, trickle, 1), (gas, liquid, 1), (little_gas, liquid, 1.08)]
    for run, (G, L, taller) in enumerate(runs, start=1):
        units, S = height / (taller * H_OL * (L / liquid) ** (1 - power)), m * G / L
        entering = draw.between(110, 160, 1)
        left = (1 - 1 / S) / (math.exp(units * (1 - 1 / S)) - 1 / S)
        givens |= {f"in_{run}": entering, f"out_{run}": rounded(entering * left)}
    return givens


@problem.step("the mole fraction in run 3's entering water")
def x_in(in_3: float) -> float:
    return in_3 * _PER_PPMW


@problem.step("the mole fraction in run 3's leaving water")
def x_out(out_3: float) -> float:
    return out_3 * _PER_PPMW


@problem.number(
    "What is the mole fraction of toluene in the air that leaves in run 3?",
    sensible=(0.002, 0.007),
    possible=lambda m, x_in: (0, m * x_in),
    hints=[
        "Turn the water's two analyses into mole fractions.",
        "The air gains what the water loses, and both streams are dilute.",
    ],
)
def y_out(liquid: Value, little_gas: Value, x_in: float, x_out: float) -> Value:
    return liquid / little_gas * (x_in - x_out)


mistakes.times(
    y_out,
    92.1 / 18.0,
    "ppm by mass taken as by moles",
    "You have used the analyses as mole fractions. They are by mass: what converts them?",
)
mistakes.times(
    y_out,
    (92.1 / 18.0) ** 2,
    "molar masses upside down",
    "Your molar masses are upside down. Toluene is heavier than water, so is its share by moles "
    "more than its share by mass, or less?",
)


@y_out.mistake(
    "equilibrium for the balance",
    "That air is in equilibrium with the entering water, which needs an endless bed. What does "
    "the balance give?",
)
def _(m: float, x_in: float) -> float:
    return m * x_in


@y_out.mistake(
    "equilibrium for the balance",
    "That air is in equilibrium with the leaving water, as on one ideal stage. What does the "
    "balance give?",
)
def _(m: float, x_out: float) -> float:
    return m * x_out


@y_out.mistake("all the toluene stripped", "That puts all the toluene in the air. Is none left?")
def _(liquid: Value, little_gas: Value, x_in: float) -> Value:
    return liquid / little_gas * x_in


@y_out.mistake(
    "solute left for solute stripped",
    "You have given the air the toluene that stays in the water. How much does the water lose?",
)
def _(liquid: Value, little_gas: Value, x_out: float) -> Value:
    return liquid / little_gas * x_out


@y_out.mistake("flows upside down", "You have used $G/L$. Which flow multiplies the change in $x$?")
def _(liquid: Value, little_gas: Value, x_in: float, x_out: float) -> Value:
    return little_gas / liquid * (x_in - x_out)


@y_out.mistake("another run's flow", "That is the air flow of runs 1 and 2. What is run 3's?")
def _(liquid: Value, gas: Value, x_in: float, x_out: float) -> Value:
    return liquid / gas * (x_in - x_out)


@problem.step("the driving force at the top, in the water")
def top(x_in: float, y_out: float, m: float) -> float:
    return x_in - y_out / m


@problem.step("the log mean of the driving forces")
def mean_force(top: float, x_out: float) -> float:
    return (top - x_out) / math.log(top / x_out)


mistakes.log_10_for_ln(mean_force, power=-1)


@mean_force.mistake(
    "arithmetic for log mean",
    "You have used the plain average of the driving forces. Which mean does the integral give?",
)
def _(top: float, x_out: float) -> float:
    return (top + x_out) / 2


@mean_force.mistake("one end's driving force", "That is the force at the top alone. Is it steady?")
def _(top: float) -> float:
    return top


@mean_force.mistake(
    "one end's driving force", "That is the force at the bottom alone. Is it steady?"
)
def _(x_out: float) -> float:
    return x_out


@problem.number(
    "What is $N_{OL}$ in run 3?",
    sensible=(1.5, 2.6),
    hints=[
        "Work out $S = mG/L$. Is it large enough for the shortcut?",
        "The driving force is $x - y/m$. The entering water meets the leaving air.",
    ],
)
def N_OL(x_in: float, x_out: float, mean_force: float) -> float:
    return (x_in - x_out) / mean_force


@N_OL.mistake(
    "back-pressure left out",
    "That is the shortcut, which holds if the air stays nearly clean. How large is $S$ in run 3?",
)
def _(in_3: float, out_3: float) -> float:
    return math.log(in_3 / out_3)


@N_OL.mistake(
    "gas units for liquid units",
    "That is $N_{OG}$, which counts the change in the air. Whose change does $N_{OL}$ count?",
)
def _(y_out: float, m: float, mean_force: float) -> float:
    return y_out / m / mean_force


@N_OL.mistake(
    "stages for transfer units",
    "That is the number of ideal stages, by Kremser's equation. What counts transfer units?",
)
def _(m: float, little_gas: Value, liquid: Value, in_3: float, out_3: float) -> float:
    return kremser_stages(float(m * little_gas / liquid), 1 - out_3 / in_3)


@N_OL.mistake(
    "logarithm of the forces alone",
    "That is the logarithm of the ratio of the driving forces. It is $N_{OL}$ only if the force "
    "changes by as much as $x$ does. Does it here?",
)
def _(top: float, x_out: float) -> float:
    return math.log(top / x_out)


shared.add_area(problem)


@problem.step("run 3's $H_{OL}$", "m")
def H_OL(height: Value, N_OL: float) -> Value:
    return height / N_OL


@H_OL.mistake("depth for the height of a unit", "That makes the bed one unit. How many is it?")
def _(height: Value) -> Value:
    return height


@H_OL.mistake("depth times units", "You have multiplied. How tall is each of the bed's units?")
def _(height: Value, N_OL: float) -> Value:
    return height * N_OL


@problem.number(
    "What is $K_xa$ in run 3?",
    PER_VOLUME,
    sensible=(0.3, 0.85),
    hints=["Find $H_{OL}$, and turn round its definition. Which flow is in it?"],
)
def K_xa(liquid: Value, area: Value, H_OL: Value) -> Value:
    return liquid / (H_OL * area)


mistakes.lost_3600(K_xa)


@K_xa.mistake("air flow for water flow", "You have used the air's flow. Which is in $H_{OL}$?")
def _(little_gas: Value, area: Value, H_OL: Value) -> Value:
    return little_gas / (H_OL * area)


@K_xa.mistake("gas basis for liquid basis", "That is $K_ya$. Which force does $K_xa$ go with?")
def _(K_xa: Value, m: float) -> Value:
    return K_xa / m


@problem.step("run 1's $N_{OL}$", tolerance=0.03)
def units_1(in_1: float, out_1: float) -> float:
    return math.log(in_1 / out_1)


@problem.step("run 2's $N_{OL}$", tolerance=0.03)
def units_2(in_2: float, out_2: float) -> float:
    return math.log(in_2 / out_2)


@problem.step("run 2's $K_xa$ over run 1's", tolerance=0.02)
def ratio(liquid: Value, trickle: Value, units_1: float, units_2: float) -> Value:
    return liquid * units_2 / (trickle * units_1)


@ratio.mistake(
    "ratio of the heights upside down",
    "You have made $K_xa$ grow faster than $L$. Do fewer units mean a larger coefficient?",
)
def _(liquid: Value, trickle: Value, units_1: float, units_2: float) -> Value:
    return liquid * units_1 / (trickle * units_2)


@ratio.mistake(
    "share stripped for transfer units",
    "You have compared the shares of the toluene that are stripped. Is the driving force the same "
    "in both runs?",
)
def _(liquid: Value, trickle: Value, units_1: float, units_2: float) -> Value:
    return liquid * math.expm1(-units_2) / (trickle * math.expm1(-units_1))


@problem.number(
    "From runs 1 and 2, what is the exponent $b_L$ in $K_xa \\propto L^{b_L}$?",
    sensible=(0.65, 0.82),
    possible=(-math.inf, math.inf),
    tolerance=0.02,
    points=2,
    hints=[
        "These two runs have plenty of air. What does $N_{OL}$ become when $S$ is large?",
        "On one bed, $K_xa$ is proportional to $L\\,N_{OL}$.",
    ],
)
def exponent(ratio: float, liquid: Value, trickle: Value) -> float:
    return math.log(ratio) / math.log(liquid / trickle)


@exponent.also("allowing for the toluene in the air")
def _(m: float, gas: Value, trickle: Value, liquid: Value, units_1: float, units_2: float) -> float:
    first, second = (
        colburn_units(float(m * gas / L), -math.expm1(-shortcut))
        for L, shortcut in ((trickle, units_1), (liquid, units_2))
    )
    return 1 + math.log(second / first) / math.log(liquid / trickle)


@exponent.mistake(
    "ratios divided without logarithms",
    "You have divided one ratio by the other. What brings an exponent down?",
)
def _(units_1: float, units_2: float) -> float:
    return units_2 / units_1


mistakes.spoil(
    exponent,
    "exponent of N_OL for that of K_xa",
    "That is how $N_{OL}$ changes with the water flow. What else in $K_xa$ changes?",
    lambda power: power - 1,
)
mistakes.spoil(
    exponent,
    "exponent of H_OL for that of K_xa",
    "That is how $H_{OL}$ changes with the water flow. How is $K_xa$ found from $H_{OL}$?",
    lambda power: 1 - power,
)
