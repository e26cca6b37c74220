"""The critical concentration of a reagent, from a laboratory's table to a tower."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import CONCENTRATION

problem = Problem(
    "reaction_critical_reagent",
    "How strong must the caustic be?",
    """
    An acid gas reacts instantaneously with caustic soda, and each mole of it uses two moles of the
    soda. In a laboratory contactor, gas with $y$ = [[y_test]] is absorbed into solutions of five
    strengths, with the same stirring each time. These readings are made up.

    | caustic soda $c_B$, kmol/m³ | 0 | 0.1 | 0.2 | 0.6 | 0.8 |
    | --- | --- | --- | --- | --- | --- |
    | flux $N_A$, mmol/(m² s) | [[fluxes:|]] |

    A counter-current tower has the same two film coefficients. It must take [[recovery:%]] of the
    same solute from [[gas]] of gas with $y_\\mathrm{in}$ = [[y_in]], in [[liquid]] of solution.
    Treat the gas as dilute throughout.
    """,
)

_FLUX = "mmol/m^2/s"


@problem.numbers
def _(draw: Draw) -> Givens:
    y_test, k_y = draw.between(0.04, 0.06, 0.005), draw.between(350, 500, 10)
    unaided, critical = draw.between(0.22, 0.32, 0.01), draw.between(0.44, 0.54, 0.01)
    shares = [min(unaided + (1 - unaided) * c_B / critical, 1) for c_B in (0, 0.1, 0.2, 0.6, 0.8)]
    return {
        "y_test": y_test,
        # The 1e-9 keeps a tie from rounding either way.
        "fluxes": [rounded(k_y * y_test * share + 1e-9) for share in shares],
        "recovery": draw.between(0.85, 0.92, 0.01),
        "gas": draw.between(26, 36, 2, "kmol/h"),
        "y_in": draw.between(0.016, 0.024, 0.002),
        "liquid": draw.between(3, 4.5, 0.5, "m^3/h"),
    }


@problem.step("the flux when the gas film alone resists", _FLUX)
def plateau(fluxes: list[float]) -> Value:
    return Q(fluxes[-1], _FLUX)


@problem.number(
    "What is the gas film's coefficient, $k_y$?",
    "mol/m^2/s",
    sensible=(0.3, 0.55),
    points=2,
    hints=["Why does the flux stop rising? What is $y_i$ then?"],
)
def k_y(plateau: Value, y_test: float) -> Value:
    return plateau / y_test


@k_y.mistake(
    "overall for film coefficient",
    "That is the overall coefficient for plain water, in which both films resist. In which runs "
    "is $y_i$ zero?",
)
def _(fluxes: list[float], y_test: float) -> Value:
    return Q(fluxes[0], _FLUX) / y_test


for run in (1, 2):
    mistakes.spoil(
        k_y,
        "a run below the critical concentration",
        "In that run more reagent would still raise the flux, so the liquid film still resists. In "
        "which runs is $y_i$ zero?",
        lambda k_y, fluxes, run=run: k_y * fluxes[run] / fluxes[-1],
        "fluxes",
    )


@k_y.mistake(
    "all the runs averaged",
    "You have averaged all five runs. In which of them does the gas film alone resist?",
)
def _(fluxes: list[float], y_test: float) -> Value:
    return Q(sum(fluxes) / len(fluxes), _FLUX) / y_test


@k_y.mistake(
    "the tower's gas for the test's",
    "You have divided by the tower's $y_\\mathrm{in}$. With which gas was this flux measured?",
)
def _(plateau: Value, y_in: float) -> Value:
    return plateau / y_in


@problem.step("the rise in the flux from plain water to its greatest", _FLUX)
def shortfall(plateau: Value, fluxes: list[float]) -> Value:
    return plateau - Q(fluxes[0], _FLUX)


@shortfall.mistake(
    "plain water absorbs nothing",
    "You have divided the whole flux by the slope. Does the rising line start from zero?",
)
def _(plateau: Value) -> Value:
    return plateau


@problem.step("the slope of the flux against $c_B$, while it rises", "m/s", tolerance=0.02)
def slope(fluxes: list[float]) -> Value:
    return Q(fluxes[2] - fluxes[0], _FLUX) / Q(0.2, CONCENTRATION)


@problem.number(
    "What is the critical concentration of caustic soda, for the laboratory's gas?",
    CONCENTRATION,
    sensible=(0.42, 0.56),
    possible=(0.2, 0.6),
    tolerance=0.025,
    points=2,
    hints=[
        "Sketch the flux against $c_B$. What shape does the chapter give it below the critical "
        "concentration, and above?",
        "Extend the rising line until it meets the level one.",
    ],
)
def critical(shortfall: Value, slope: Value) -> Value:
    return shortfall / slope


for strength, which in {
    0.2: "the strongest run in which the flux is still rising",
    0.4: "halfway between two runs",
    0.6: "the weakest run in which the flux has stopped rising",
}.items():
    mistakes.spoil(
        critical,
        "read from the table",
        f"That is {which}. Where between the runs does the rising line reach the level one?",
        lambda _, strength=strength: Q(strength, CONCENTRATION),
    )

for run, strength in {1: 0.1, 2: 0.2}.items():
    mistakes.spoil(
        critical,
        "flux in proportion to the reagent",
        "You have taken the flux to be in proportion to $c_B$. What is it with no reagent at all?",
        lambda _, fluxes, run=run, c_B=strength: Q(c_B * fluxes[-1] / fluxes[run], CONCENTRATION),
        "fluxes",
    )


@problem.number(
    "What is the highest critical concentration anywhere in the tower?",
    CONCENTRATION,
    sensible=(0.1, 0.35),
    tolerance=0.025,
    points=2,
    hints=["How does the critical concentration depend on $y$? Where is $y$ highest?"],
)
def highest(critical: Value, y_in: float, y_test: float) -> Value:
    return critical * y_in / y_test


@highest.mistake(
    "critical concentration taken as fixed",
    "That is for the laboratory's gas. Does a leaner gas need as much reagent to meet it?",
)
def _(critical: Value) -> Value:
    return critical


@highest.mistake(
    "wrong end of the column",
    "That is at the top, where the gas is leanest. Where does the most solute arrive?",
)
def _(highest: Value, recovery: float) -> Value:
    return highest * (1 - recovery)


@highest.mistake(
    "ratio of the gases upside down",
    "Yours rises as the gas gets leaner. Should less solute need more reagent to meet it?",
)
def _(critical: Value, y_in: float, y_test: float) -> Value:
    return critical * y_test / y_in


mistakes.times(
    highest,
    2,
    "stoichiometry counted twice",
    "You have doubled it. Did the reaction in the laboratory not use two moles as well?",
)


@problem.step("the solute that the tower absorbs", "kmol/h")
def absorbed(gas: Value, y_in: float, recovery: float) -> Value:
    return gas * y_in * recovery


@absorbed.mistake(
    "all the solute absorbed", "That is all the solute that enters. What share of it reacts?"
)
def _(gas: Value, y_in: float) -> Value:
    return gas * y_in


@problem.step("the fall in $c_B$ from the top to the bottom", CONCENTRATION)
def used(absorbed: Value, liquid: Value) -> Value:
    return 2 * absorbed / liquid


mistakes.times(
    used, 1 / 2, "left out the stoichiometry", "How much soda does each mole of solute use?"
)
mistakes.times(
    used,
    1 / 4,
    "stoichiometry upside down",
    "You have divided by two. Is more soda used than solute, or less?",
)


@problem.number(
    "What is the weakest feed of caustic soda with which the gas film controls all through the "
    "tower?",
    CONCENTRATION,
    sensible=(0.25, 0.9),
    possible=lambda highest: (highest, math.inf),
    tolerance=0.02,
    points=2,
    hints=[
        "At which end is the solution weakest? How strong must it still be there?",
        "Add what the reaction uses on the way down.",
    ],
)
def feed(highest: Value, used: Value) -> Value:
    return highest + used


@feed.mistake(
    "reagent not used up",
    "That is what the solution must still hold at the bottom. What happens to it on the way there?",
)
def _(highest: Value) -> Value:
    return highest


@feed.mistake(
    "only what reacts",
    "That is just what the reaction uses, so none is left at the bottom. What must be left there?",
)
def _(used: Value) -> Value:
    return used


@feed.mistake(
    "wrong end of the column",
    "You have added what reacts to the critical concentration at the top. Which gas does the "
    "spent solution meet?",
)
def _(highest: Value, used: Value, recovery: float) -> Value:
    return highest * (1 - recovery) + used


@feed.mistake(
    "use subtracted",
    "You have taken away what reacts. Is the feed stronger than the spent solution, or weaker?",
)
def _(highest: Value, used: Value) -> Value:
    return highest - used
