"""Runs at two depths, which part the packing from the spray above and below it."""

import math

from mtlab import Q
from mtlab.chapters.common import mistakes
from mtlab.chapters.common.equations import PER_VOLUME
from mtlab.homework import Draw, Givens, Problem, rounded
from mtlab.units import Value

from . import shared

problem = Problem(
    "lab_end_effects",
    "The packing and its ends",
    """
    A caustic solution destroys the SO₂ that it absorbs from $G$ = [[gas]] of air, in a column
    [[diameter]] across. The air is sampled in the inlet and outlet pipes, so the spray above and
    below the bed absorbs some too. These two made-up runs have the same flows and the same
    spray.

    | Run | Depth of packing | SO₂ in, ppm | SO₂ out, ppm |
    | --- | --- | --- | --- |
    | 1 | [[shallow]] | [[in_1]] | [[out_1]] |
    | 2 | [[deep]] | [[in_2]] | [[out_2]] |

    Each analysis has a standard deviation of $s$ = [[y_error:%]] of its reading, and their errors
    are independent. The flow $G$ was held steady, and is known with a standard deviation of
    [[flow_error:%]]. The depths and the diameter are exact. The same rig is next to remove
    [[removal:%]] of the SO₂, at the same flows.
    """,
)


@problem.numbers
def _(draw: Draw) -> Givens:
    H_OG, ends = draw.between(0.32, 0.37, 0.002), draw.between(0.7, 1.0, 0.01)
    shallow, deep = draw.between(0.4, 0.45, 0.05), draw.between(0.9, 0.95, 0.05)
    in_1, in_2 = draw.between(52, 60, 1), draw.between(72, 84, 1)
    return {
        "gas": draw.between(3, 4.6, 0.1, "kmol/h"),
        "diameter": draw.between(0.2, 0.25, 0.01, "m"),
        "shallow": Q(shallow, "m"),
        "deep": Q(deep, "m"),
        "in_1": in_1,
        "in_2": in_2,
        "out_1": rounded(in_1 * math.exp(-ends - shallow / H_OG)),
        "out_2": rounded(in_2 * math.exp(-ends - deep / H_OG)),
        "y_error": draw.between(0.03, 0.04, 0.005),
        "flow_error": draw.between(0.02, 0.03, 0.005),
        "removal": draw.choice([0.995, 0.996, 0.997, 0.998]),
    }


@problem.step("run 1's $N_{OG}$")
def units_1(in_1: float, out_1: float) -> float:
    return math.log(in_1 / out_1)


@problem.step("run 2's $N_{OG}$")
def units_2(in_2: float, out_2: float) -> float:
    return math.log(in_2 / out_2)


@problem.step("the transfer units in the extra packing")
def extra(units_1: float, units_2: float) -> float:
    return units_2 - units_1


mistakes.log_10_for_ln(extra)


@extra.mistake(
    "outlets compared", "You have compared the outlets alone. Did the runs have the same inlet?"
)
def _(out_1: float, out_2: float) -> float:
    return math.log(out_1 / out_2)


@problem.number(
    "What is $H_{OG}$ for the packing alone?",
    "m",
    sensible=(0.3, 0.39),
    points=2,
    hints=[
        "No SO₂ pushes back from the liquid. How many transfer units has each run?",
        "The spray gives the same number of units in both runs. What gives the difference?",
    ],
)
def H_OG(shallow: Value, deep: Value, extra: float) -> Value:
    return (deep - shallow) / extra


_ENDS = "That credits the packing with what the spray absorbs. What differs between the two runs?"


@H_OG.mistake("end effects left in", _ENDS)
def _(shallow: Value, units_1: float) -> Value:
    return shallow / units_1


@H_OG.mistake("end effects left in", _ENDS)
def _(deep: Value, units_2: float) -> Value:
    return deep / units_2


@H_OG.mistake(
    "runs averaged",
    "You have averaged the two runs, and both have the spray in them. What would cancel it?",
)
def _(shallow: Value, deep: Value, units_1: float, units_2: float) -> Value:
    return (shallow / units_1 + deep / units_2) / 2


@H_OG.mistake(
    "runs pooled",
    "You have added the two runs together, and both have the spray in them. What would cancel it?",
)
def _(shallow: Value, deep: Value, units_1: float, units_2: float) -> Value:
    return (shallow + deep) / (units_1 + units_2)


@H_OG.mistake(
    "whole depth for extra depth",
    "You have shared the whole deep bed among the extra units. How much packing gave those?",
)
def _(deep: Value, extra: float) -> Value:
    return deep / extra


shared.add_area(problem)


@problem.number(
    "What is $K_ya$ for the packing alone?",
    PER_VOLUME,
    sensible=(0.04, 0.14),
    hints=["Turn round the definition of $H_{OG}$. You need the cross-section."],
)
def K_ya(gas: Value, area: Value, H_OG: Value) -> Value:
    return gas / (H_OG * area)


mistakes.lost_3600(K_ya)


@K_ya.mistake(
    "depth for the height of a unit",
    "You have divided by the deep bed's depth, as if it were one transfer unit. Which height is "
    "in the definition?",
)
def _(gas: Value, area: Value, deep: Value) -> Value:
    return gas / (deep * area)


@problem.step("the transfer units that the removal needs")
def needed(removal: float) -> float:
    return math.log(1 / (1 - removal))


mistakes.log_10_for_ln(needed)


@needed.mistake(
    "removed for left", "You have used the share that is removed. What share is left in the air?"
)
def _(removal: float) -> float:
    return math.log(1 / removal)


@problem.step("the transfer units that the spray gives", tolerance=0.03)
def spray(units_1: float, shallow: Value, H_OG: Value) -> Value:
    return units_1 - shallow / H_OG


@spray.also("from the deeper run")
def _(units_2: float, deep: Value, H_OG: Value) -> Value:
    return units_2 - deep / H_OG


@problem.number(
    "What depth of packing does the rig need for that removal, with the spray's help?",
    "m",
    sensible=(1.3, 2.1),
    possible=lambda deep: (deep, math.inf),
    points=2,
    hints=[
        "How many units does the removal need in all?",
        "Take the packing's units from either run's total, to find the spray's.",
    ],
)
def depth(needed: float, spray: float, H_OG: Value) -> Value:
    return (needed - spray) * H_OG


@depth.mistake(
    "spray left out", "That packing would do the whole job alone. How many units come for nothing?"
)
def _(needed: float, H_OG: Value) -> Value:
    return needed * H_OG


@depth.mistake(
    "spray's units added", "You have added the spray's units. Does it leave more to do, or less?"
)
def _(needed: float, spray: float, H_OG: Value) -> Value:
    return (needed + spray) * H_OG


@depth.mistake(
    "extra depth for whole depth",
    "That is the packing to add to run 2's. How deep is the bed then?",
)
def _(needed: float, units_2: float, H_OG: Value) -> Value:
    return (needed - units_2) * H_OG


@depth.mistake(
    "depth scaled with the units",
    "You have scaled run 2's depth by the ratio of the units. Does the spray grow with the bed?",
)
def _(needed: float, units_2: float, deep: Value) -> Value:
    return deep * needed / units_2


@depth.mistake(
    "depth scaled with the units",
    "You have scaled run 1's depth by the ratio of the units. Does the spray grow with the bed?",
)
def _(needed: float, units_1: float, shallow: Value) -> Value:
    return shallow * needed / units_1


@problem.step("the standard deviation of the extra units")
def spread(y_error: float) -> float:
    return 2 * y_error


for _times, _name, _words in [
    (1, "one reading only", "You have counted one reading's error. How many are there?"),
    (2**0.5, "two readings for four", "You have counted two readings' errors. How many are there?"),
    (8**0.5, "runs' errors added directly", "You have added the runs' errors. What should add?"),
    (4, "readings' errors added directly", "You have added all four errors. What should add?"),
]:
    mistakes.times(spread, _times / 2, _name, _words)


@spread.mistake(
    "percentage given to the units",
    "You have given each $N_{OG}$ the percentage error of a reading. What does a logarithm do to "
    "a reading's relative error?",
)
def _(y_error: float, units_1: float, units_2: float) -> float:
    return y_error * math.hypot(units_1, units_2)


@problem.number(
    "What is the standard deviation of the packing's $H_{OG}$, as a fraction of it?",
    sensible=(0.03, 0.07),
    possible=(0, math.inf),
    tolerance=0.015,
    points=2,
    hints=[
        "A reading that is off by a small fraction $s$ moves its logarithm by $s$.",
        "How many readings go into the difference between the runs' units? $H_{OG}$ has the same "
        "relative error as that difference.",
    ],
)
def on_units(spread: float, extra: float) -> float:
    return spread / extra


@on_units.mistake(
    "absolute for relative error",
    "That is the error of the difference in units itself. What share of the difference is it?",
)
def _(spread: float) -> float:
    return spread


@on_units.mistake(
    "error in metres", "That is the standard deviation in metres. What share of $H_{OG}$ is it?"
)
def _(on_units: float, H_OG: Value) -> float:
    return on_units * H_OG.m_as("m")


@on_units.mistake(
    "relative errors in a difference",
    "You have combined the runs' relative errors, as for a quotient. In a difference, which "
    "errors add as squares?",
)
def _(y_error: float, units_1: float, units_2: float) -> float:
    return math.sqrt(2) * y_error * math.hypot(1 / units_1, 1 / units_2)


@on_units.mistake(
    "one run's error", "That is the relative error of run 2 alone. Which units gave you $H_{OG}$?"
)
def _(y_error: float, units_2: float) -> float:
    return math.sqrt(2) * y_error / units_2


shared.add_combined_error(problem)


@problem.number(
    "How far does the 95 % interval of the packing's $K_ya$ reach each way (two standard "
    "deviations), as a fraction of $K_ya$?",
    sensible=(0.07, 0.16),
    possible=(0, math.inf),
    hints=["$K_ya$ goes as $G/H_{OG}$. In a quotient, the relative errors add as squares."],
    points=2,
)
def reach(on_K_ya: float) -> float:
    return 2 * on_K_ya


shared.add_other_intervals(reach)
