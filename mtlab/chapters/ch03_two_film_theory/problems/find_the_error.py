"""Find the error in a flux from a handbook's coefficients."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import FLUX
from .straight_line import add_wrong_forces, add_wrong_sums

problem = Problem(
    "films_find_the_error",
    "Find the error",
    """
    A gas with $y$ = [[y]] meets water with $x$ = [[x]], at a total pressure of [[pressure]].
    Equilibrium is $y^* = m x$ with $m$ = [[m]]. A handbook gives $k_G$ = [[k_G]] and
    $k_L$ = [[k_L]], and the water's molar density is 55.3 kmol/m³. A classmate finds the flux by
    the dilute flux law. One step is wrong, and the later ones carry its result along. Each result
    is in kmol/(m² s).

    1. The gas film's coefficient is $k_y$ = [[step_1]].
    2. The liquid film's coefficient is $k_x$ = [[step_2]].
    3. The overall coefficient is $K_y$ = [[step_3]].
    4. The flux is $N_A$ = [[step_4]].
    """,
)

_WATER = Q(55.3, "kmol/m^3")


@problem.numbers
def _(draw: Draw) -> Givens:
    y, x = draw.between(0.03, 0.04, 0.002), draw.between(0.0003, 0.0005, 0.00005)
    pressure, m = draw.between(150, 250, 10), draw.between(18, 28, 1)
    k_G, k_L = draw.between(3e-6, 6e-6, 5e-7), draw.between(1.5e-4, 3e-4, 1e-5)
    slip = draw.choice([1, 2, 3, 4])
    k_y = rounded(k_G * (pressure / 101.3 if slip == 1 else pressure), 4)
    k_x = rounded(k_L * (997 if slip == 2 else 55.3), 4)
    overall = rounded(1 / (1 / k_y + (1 if slip == 3 else m) / k_x), 4)
    N_A = rounded(overall * (y - (1 if slip == 4 else m) * x), 4)
    return {
        "y": y,
        "x": x,
        "pressure": Q(pressure, "kPa"),
        "m": m,
        "k_G": Q(k_G, "kmol/m^2/s/kPa"),
        "k_L": Q(k_L, "m/s"),
        "area": draw.between(120, 300, 20, "m^2"),
        **worked_steps(slip, k_y, k_x, overall, N_A),
    }


ask_for_the_wrong_step(problem)


@problem.step("the gas film's coefficient $k_y$", FLUX)
def k_y(k_G: Value, pressure: Value) -> Value:
    return k_G * pressure


@k_y.mistake("pressure in atmospheres", "Your pressure is in atmospheres. What is $k_G$ per?")
def _(k_G: Value, pressure: Value) -> Value:
    return k_G * pressure / 101.3


@k_y.mistake("1 atm for the pressure", "You have used 1 atm. What is the pressure of this gas?")
def _(k_G: Value) -> Value:
    return k_G * Q(101.3, "kPa")


@k_y.mistake(
    "partial for total pressure",
    "You have multiplied $k_G$ by the solute's partial pressure. Which pressure turns a drop in "
    "$y$ into a drop in $p$?",
)
def _(k_G: Value, pressure: Value, y: float) -> Value:
    return k_G * pressure * y


@problem.step("the liquid film's coefficient $k_x$", FLUX)
def k_x(k_L: Value) -> Value:
    return k_L * _WATER


@k_x.mistake(
    "mass for molar density",
    "You have used water's density in kg/m³. Which density turns a mole fraction into kmol/m³?",
)
def _(k_L: Value) -> Value:
    return k_L * Q(997, "kmol/m^3")


@problem.step("the overall coefficient $K_y$", FLUX)
def K_y(k_y: Value, k_x: Value, m: float) -> Value:
    return 1 / (1 / k_y + m / k_x)


add_wrong_sums(K_y)


@K_y.mistake(
    "k_G and k_L as they stand",
    "You have put $k_G$ and $k_L$ straight into the sum with $m$. Which coefficients go with mole "
    "fractions?",
)
def _(k_G: Value, k_L: Value, m: float) -> Value:
    return Q(1 / (1 / k_G.magnitude + m / k_L.magnitude), FLUX)


@problem.step("the overall driving force")
def force(y: float, x: float, m: float) -> float:
    return y - m * x


add_wrong_forces(force)


@problem.step("the flux", FLUX)
def flux(K_y: Value, force: float) -> Value:
    return K_y * force


@flux.mistake(
    "kept the classmate's flux",
    "That is the classmate's flux, which carries the wrong step along. What does it become once "
    "that step is mended?",
)
def _(step_4: float) -> Value:
    return Q(step_4, FLUX)


@problem.number(
    "With the right flux, how many kmol/h of solute cross [[area]] of interface?",
    "kmol/h",
    sensible=(1, 20),
    hints=["Mend the step, and carry on to the flux.", "The flux is per square metre and second."],
)
def rate(flux: Value, area: Value) -> Value:
    return flux * area


mistakes.lost_3600(
    rate, "That is the amount in one second. How many are there in an hour?", power=-1
)
