"""Find the error in a loop's steam bill."""

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.wrong_step import ask_for_the_wrong_step, worked_steps
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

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


def _bill(solvent: Value, stripping: float, kelvin: float, price: int, hours: int) -> Value:
    """Thousands of dollars a year. `stripping` is the stripper's steam per mole of water."""
    steam = solvent.m_as("kmol/h") * (stripping + 4.2 * kelvin / 2257)
    return steam * 18 / 1000 * price * hours / 1000


@problem.number(
    "What should the bill be, in thousands of dollars a year?",
    sensible=(40, 400),
    hints=["Steam is used in two places. Add them, and turn kilomoles into tonnes."],
)
def bill(
    solvent: Value, m: int, removed: float, multiple: float, approach: Value, price: int, hours: int
) -> Value:
    return _bill(solvent, multiple * removed / m, approach.magnitude, price, hours)


@bill.mistake(
    "heater left out", "That pays for the stripping steam. What else in the loop uses steam?"
)
def _(solvent: Value, m: int, removed: float, multiple: float, price: int, hours: int) -> Value:
    return _bill(solvent, multiple * removed / m, 0, price, hours)


@bill.mistake(
    "exchanger left out",
    "You have heated the water all the way from 30 °C with steam. What does the exchanger do?",
)
def _(solvent: Value, m: int, removed: float, multiple: float, price: int, hours: int) -> Value:
    return _bill(solvent, multiple * removed / m, 70, price, hours)


@bill.mistake(
    "minimum for actual flow", "Your stripper runs on the least steam. How tall would it be?"
)
def _(solvent: Value, m: int, removed: float, approach: Value, price: int, hours: int) -> Value:
    return _bill(solvent, removed / m, approach.magnitude, price, hours)


mistakes.times(
    bill, 1000, "dollars for thousands", "That is in dollars. What unit does the question ask for?"
)
