"""Find the error in a loop's steam bill."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from .shared import IN_DOLLARS

problem = Problem(
    "loop_find_the_error",
    "Find the error",
    """
    Water goes round a loop at [[solvent]], between an absorber at 30 °C and a stripper at 100 °C.
    The stripper has $m$ = [[m]] and removes [[removed:%]] of a dilute solute, with [[multiple]]
    times the least clean steam. An exchanger warms the rich water to within [[approach]] of 100 °C,
    and more steam does the rest. Water has a heat capacity of 4.2 kJ/(kg K), a latent heat of
    2257 kJ/kg and a molar mass of 18 kg/kmol. Steam costs [[price]] dollars a tonne, and the plant
    runs for [[hours]] hours a year.

    A classmate works out the bill like this. One step is wrong, and any later step that needs its
    result carries it along.

    1. By the dilute formula for the least gas, the stripper is fed [[step_1]] kmol/h of steam.
    2. The heater takes [[step_2]] kmol/h of steam.
    3. Together, that is [[step_3]] tonnes an hour.
    4. The steam costs [[step_4]] thousand dollars a year.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    solvent, m = draw.between(600, 1200, 50), draw.between(25, 30, 1)
    removed, multiple = draw.between(0.96, 0.99, 0.01), draw.between(1.3, 1.7, 0.1)
    approach, price = draw.between(8, 14, 1), draw.between(12, 24, 1)
    hours, slip = draw.between(6000, 8000, 500), draw.choice([1, 2, 3, 4])
    # The 1e-9 keeps a tie from rounding either way.
    stripping = rounded((1 if slip == 1 else multiple) * removed * solvent / m + 1e-9, 4)
    heating = rounded(solvent * 4.2 * (70 - approach if slip == 2 else approach) / 2257, 4)
    tonnes = rounded((stripping + heating) * (29 if slip == 3 else 18) / 1000 + 1e-9, 4)
    bill = rounded(tonnes * price * (8760 if slip == 4 else hours) / 1000 + 1e-9, 4)
    steps = worked_steps(slip, stripping, heating, tonnes, bill)
    stripper = {"solvent": Q(solvent, "kmol/h"), "m": m, "removed": removed, "multiple": multiple}
    running = {"approach": Q(approach, "K"), "price": price, "hours": hours}
    return {**stripper, **running, **steps}


ask_for_the_wrong_step(problem, "Chapter 4 gives the least stripping gas for a dilute liquid.")


@problem.step("the stripping steam", "kmol/h")
def stripping(solvent: Value, m: int, removed: float, multiple: float) -> Value:
    return multiple * removed * solvent / m


mistakes.minimum_for_actual(
    stripping, "Your stripper runs on the least steam. How tall would it be?"
)


@stripping.mistake(
    "m for 1/m", "You have multiplied by $m$. Should a more volatile solute need more steam?"
)
def _(stripping: Value, m: int) -> Value:
    return stripping * m**2


@stripping.mistake(
    "left for removed", "You have used the share that stays in the water. Which share is stripped?"
)
def _(solvent: Value, m: int, removed: float, multiple: float) -> Value:
    return multiple * (1 - removed) * solvent / m


@problem.step("the heater's steam", "kmol/h")
def heating(solvent: Value, approach: Value) -> Value:
    return solvent * 4.2 * approach.magnitude / 2257


@heating.mistake(
    "exchanger left out",
    "You have heated the water all the way from 30 °C with steam. What does the exchanger do?",
)
def _(solvent: Value) -> Value:
    return solvent * 4.2 * 70 / 2257


@heating.mistake(
    "the exchanger's duty for the heater's",
    "You have used steam for the part of the heating that the exchanger does. What is left to do?",
)
def _(solvent: Value, approach: Value) -> Value:
    return solvent * 4.2 * (70 - approach.magnitude) / 2257


@heating.mistake(
    "temperature for rise",
    "You have used the water's temperature after the exchanger. By how much must it still rise?",
)
def _(solvent: Value, approach: Value) -> Value:
    return solvent * 4.2 * (100 - approach.magnitude) / 2257


for factor in (18, 1 / 18):
    mistakes.times(
        heating,
        factor,
        "kg and kmol mixed",
        "Your heater's steam is out by water's molar mass. Are both flows in kmol/h when you add "
        "them?",
    )


@problem.step("all the steam, by mass", "tonne/h")
def tonnes(stripping: Value, heating: Value) -> Value:
    return (stripping + heating) * Q(18, "kg/kmol")


mistakes.times(tonnes, 29 / 18, "air's molar mass", "You have used 29 kg/kmol. Which gas is this?")
mistakes.times(
    tonnes,
    1 / 18,
    "kmol for kg",
    "You have taken a kilomole of steam as a kilogram. What does it weigh?",
)


@problem.number(
    "What should the bill be, in thousands of dollars a year?",
    sensible=(40, 400),
    hints=["Steam is used in two places. Add them, and turn kilomoles into tonnes."],
)
def bill(tonnes: Value, price: int, hours: int) -> float:
    return float(tonnes.m_as("tonne/h") * price * hours / 1000)


@bill.mistake(
    "heater left out", "That pays for the stripping steam. What else in the loop uses steam?"
)
def _(bill: float, stripping: Value, heating: Value) -> Value:
    return bill * stripping / (stripping + heating)


@bill.mistake(
    "stripping steam left out", "That pays for the heater. What else in the loop uses steam?"
)
def _(bill: float, stripping: Value, heating: Value) -> Value:
    return bill * heating / (stripping + heating)


@bill.mistake(
    "every hour of the year", "You have paid for all 8760 hours. For how many does the plant run?"
)
def _(bill: float, hours: int) -> float:
    return bill * 8760 / hours


mistakes.times(bill, 1000, "dollars for thousands", IN_DOLLARS)
