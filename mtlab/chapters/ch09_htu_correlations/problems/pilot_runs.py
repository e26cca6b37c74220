"""The liquid film's power law, from measured runs."""

import csv
import math
from functools import cache
from importlib import resources

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem
from mtlab.units import Value

problem = Problem(
    "htu_pilot_runs",
    "Your own correlation",
    """
    Clean air stripped toluene from water in a bed of [[packing]], [[depth]] deep. These are three
    of the runs that C. Wang measured (PhD dissertation, University of Texas at Austin, 2015).

    | Run | 1 | 2 | 3 |
    | --- | --- | --- | --- |
    | Water flux $u_L$, m³/(m² h) | [[fluxes:|]] |
    | Toluene in the water entering, ppm | [[entering:|]] |
    | Toluene in the water leaving, ppm | [[leaving:|]] |

    Toluene barely dissolves, so neglect both the gas film and the toluene in the air: $x^* = 0$.
    A plant, which is made up, will use this packing at $u_L$ = [[plant_flux]] m³/(m² h), and must
    remove [[removal:%]] of the toluene.
    """,
)

#: A packing, and the water fluxes of three runs at one air flow.
_CHOICES = [
    ("Mellapak 2X", [6.1, 12.2, 48.9]),
    ("Mellapak 2X", [6.1, 36.6, 61.1]),
    ("Mellapak 2X", [12.2, 36.6, 61.1]),
    ("Mellapak 250Y", [6.1, 24.4, 48.9]),
    ("Mellapak 250Y", [6.1, 36.7, 61.1]),
    ("Mellapak 250Y", [12.2, 24.4, 48.9]),
    ("Raschig Super-Ring 0.7", [12.2, 24.5, 48.9]),
    ("Raschig Super-Ring 0.7", [12.2, 36.7, 61.1]),
]


@cache
def _runs() -> dict[tuple[str, float], dict[str, str]]:
    sheet = resources.files("mtlab.data") / "lab" / "wang_2015_toluene_stripping.csv"
    rows = csv.DictReader(sheet.read_text(encoding="utf-8").splitlines())
    return {(row["packing"], float(row["water_m3_m2_h"])): row for row in rows}


@problem.numbers
def _(draw: Draw) -> Givens:
    packing, fluxes = draw.choice(_CHOICES)
    runs = [_runs()[packing, flux] for flux in fluxes]
    return {
        "packing": packing,
        "depth": Q(float(runs[0]["height_m"]), "m"),
        "fluxes": fluxes,
        "entering": [float(run["toluene_in_ppm"]) for run in runs],
        "leaving": [float(run["toluene_out_ppm"]) for run in runs],
        "plant_flux": draw.between(66, 73, 1),
        "removal": draw.between(0.96, 0.99, 0.005),
    }


@problem.step("the number of transfer units in run 1")
def first_units(entering: list[float], leaving: list[float]) -> float:
    return math.log(entering[0] / leaving[0])


mistakes.log_10_for_ln(first_units)


@first_units.mistake(
    "arithmetic mean force",
    "You have used the plain mean of the two driving forces. Does the force fall in a straight "
    "line down the bed?",
)
def _(entering: list[float], leaving: list[float]) -> float:
    return 2 * (entering[0] - leaving[0]) / (entering[0] + leaving[0])


@first_units.mistake(
    "share removed for units",
    "That keeps the inlet's driving force all the way down. What happens to it as toluene leaves?",
)
def _(entering: list[float], leaving: list[float]) -> float:
    return 1 - leaving[0] / entering[0]


@problem.number(
    "What is $H_x$ in run 1?",
    "m",
    sensible=(0.3, 0.6),
    hints=["With $x^* = 0$, what is the integral of $\\mathrm{d}x/(x - x^*)$?", "$Z = H_x N_x$."],
)
def first_height(depth: Value, first_units: float) -> Value:
    return depth / first_units


@first_height.mistake("another run", "That is the height in run 3. Which column is run 1?")
def _(last_height: Value) -> Value:
    return last_height


@problem.step("$H_x$ in run 3", "m")
def last_height(depth: Value, entering: list[float], leaving: list[float]) -> Value:
    return depth / math.log(entering[2] / leaving[2])


@problem.number(
    "Suppose that $H_x \\propto u_L^{\\,n}$. What is $n$, from runs 1 and 3?",
    sensible=(0.32, 0.45),
    possible=(0, 1),
    tolerance=0.015,
    hints=["Divide the law for run 3 by that for run 1, and take logarithms."],
)
def power(first_height: Value, last_height: Value, fluxes: list[float]) -> float:
    return math.log((last_height / first_height).m_as("")) / math.log(fluxes[2] / fluxes[0])


@power.mistake("McCabe's power", "That is McCabe's power. What do these runs give?")
def _() -> float:
    return 0.3


@power.mistake(
    "no logarithms", "You have divided the two ratios themselves. What brings a power down?"
)
def _(first_height: Value, last_height: Value, fluxes: list[float]) -> float:
    return float((last_height / first_height).m_as("") / (fluxes[2] / fluxes[0]))


@power.mistake(
    "slope on plain axes", "That is the slope on plain axes. On which is a power law straight?"
)
def _(first_height: Value, last_height: Value, fluxes: list[float]) -> float:
    return float((last_height - first_height).m_as("m") / (fluxes[2] - fluxes[0]))


mistakes.spoil(
    power,
    "the power of k a",
    "That is the power for the coefficient $k_L a$. How is a height related to it?",
    lambda n: 1 - n,
)
mistakes.times(
    power, -1, "units for heights", "That is how the number of units changes. And their height?"
)


@problem.step("the plant's $H_x$", "m")
def plant_height(first_height: Value, fluxes: list[float], plant_flux: int, power: float) -> Value:
    return first_height * (plant_flux / fluxes[0]) ** power


@plant_height.also("scaled from run 3")
def _(last_height: Value, fluxes: list[float], plant_flux: int, power: float) -> Value:
    return last_height * (plant_flux / fluxes[2]) ** power


_UNSCALED = (
    "height not scaled",
    "You have used a run's height as it is. Is the plant's flux the same?",
)


@plant_height.mistake(*_UNSCALED)
def _(first_height: Value) -> Value:
    return first_height


@plant_height.mistake(*_UNSCALED)
def _(last_height: Value) -> Value:
    return last_height


@plant_height.mistake(
    "McCabe's power", "You have scaled by McCabe's power. Which did the runs give?"
)
def _(first_height: Value, fluxes: list[float], plant_flux: int) -> Value:
    return first_height * (plant_flux / fluxes[0]) ** 0.3


@problem.step("the number of transfer units that the plant needs")
def plant_units(removal: float) -> float:
    return -math.log(1 - removal)


mistakes.log_10_for_ln(plant_units)


@plant_units.mistake(
    "removed for left", "The logarithm holds inlet over outlet. What share is left at the outlet?"
)
def _(removal: float) -> float:
    return -math.log(removal)


@problem.number(
    "By your power law through those two runs, how deep must the plant's bed be?",
    "m",
    sensible=(2, 6),
    tolerance=0.015,
    points=2,
    hints=["Scale a measured height to the plant's flux.", "Count the units as you did in (a)."],
)
def plant_depth(plant_height: Value, plant_units: float) -> Value:
    return plant_height * plant_units


@problem.step("the depth that the colleague builds", "m")
def built(first_height: Value, fluxes: list[float], plant_flux: int, plant_units: float) -> Value:
    return first_height * (plant_flux / fluxes[0]) ** 0.3 * plant_units


@problem.number(
    "A colleague sizes the bed from run 1 alone, with McCabe's power of the flux. If your law is "
    "the true one, what fraction of the toluene will be left in the water?",
    sensible=(0.01, 0.08),
    possible=(0, 1),
    tolerance=0.03,
    points=2,
    hints=["Find the colleague's depth. How many of the true transfer units fit into it?"],
)
def left(built: Value, plant_height: Value) -> float:
    return math.exp(-(built / plant_height).m_as(""))


mistakes.spoil(
    left, "removed for left", "That is the share removed. What is left?", lambda x: 1 - x
)


@left.mistake(
    "the colleague's own forecast",
    "That is what the colleague expects. How tall is a transfer unit really?",
)
def _(removal: float) -> float:
    return 1 - removal


@left.mistake(
    "removal in proportion to depth",
    "You have made the removal proportional to the depth. Does each metre take out the same "
    "amount, or the same share of what reaches it?",
)
def _(built: Value, plant_depth: Value, removal: float) -> float:
    return float(1 - removal * (built / plant_depth).m_as(""))


@left.mistake(
    "depths upside down", "Your bed does better than planned. Is it deeper than it need be?"
)
def _(built: Value, plant_depth: Value, removal: float) -> float:
    return math.pow(1 - removal, (plant_depth / built).m_as(""))
