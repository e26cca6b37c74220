"""Find the error in a flux from a handbook's coefficients."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import NO_SLOPE, TWO_SCALES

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


def _overall(k_G: Value, k_L: Value, pressure: Value, m: float) -> Value:
    return 1 / (1 / (k_G * pressure) + m / (k_L * _WATER))


@problem.number(
    "With the right flux, how many kmol/h of solute cross [[area]] of interface?",
    "kmol/h",
    sensible=(1, 20),
    hints=["Mend the step, and carry on to the flux.", "The flux is per square metre and second."],
)
def rate(
    k_G: Value, k_L: Value, pressure: Value, m: float, x: float, y: float, area: Value
) -> Value:
    return _overall(k_G, k_L, pressure, m) * (y - m * x) * area


mistakes.lost_3600(
    rate, "That is the amount in one second. How many are there in an hour?", power=-1
)


@rate.mistake("y − x as the driving force", TWO_SCALES)
def _(rate: Value, m: float, x: float, y: float) -> Value:
    return rate * (y - x) / (y - m * x)


@rate.mistake("left out m", NO_SLOPE)
def _(k_G: Value, k_L: Value, pressure: Value, m: float, x: float, y: float, area: Value) -> Value:
    return _overall(k_G, k_L, pressure, 1) * (y - m * x) * area
