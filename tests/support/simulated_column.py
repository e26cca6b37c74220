"""A made-up acetone absorber with known film coefficients, and runs on it with known errors."""

import math
import random

import numpy as np

import mtlab as mt
from mtlab import Q

M, HEIGHT, DIAMETER = 2.0, 1.5, 0.2
AREA = math.pi * DIAMETER**2 / 4
ERRORS = {"flow_error": 0.02, "y_error": 0.01, "x_error": 0.02}
BED = {"height": Q(HEIGHT, "m"), "diameter": Q(DIAMETER, "m")}
METER = {
    "temperature": Q("25 degC"),
    "pressure": Q("101.3 kPa"),
    "calibrated_at": (Q("20 degC"), Q("1 atm")),
}
#: Rotameter settings, in L/min of air and of water.
SETTINGS = [(air, water) for air in (600, 1000, 1600, 2400) for water in (2, 3, 5, 8)]
#: In kmol/h for each L/min on the scales.
PER_AIR = 0.06 / 8314.462618 * math.sqrt(101_300 * 101_325 / (298.15 * 293.15))
PER_WATER = 0.06 * 55.4


def films(gas, liquid):
    """The true k_ya and k_xa in kmol/(m³ s), at entering flows in kmol/h."""
    return 0.07 * (gas / 3) ** 0.7 * (liquid / 13) ** 0.4, 0.30 * (liquid / 13) ** 0.7


def overall(gas, liquid):
    k_ya, k_xa = films(gas, liquid)
    return 1 / (1 / k_ya + M / k_xa)


def exact(settings=SETTINGS, K_ya=overall, y_in=0.01):
    """Error-free readings: gas, liquid, y_in, y_out, x_in and x_out, with a row for each."""
    air, water = np.transpose(settings)
    gas, liquid = air * PER_AIR / (1 - y_in), water * PER_WATER
    column = mt.rate_absorber(
        mt.Henry(m=M),
        gas=gas,
        liquid=liquid,
        y_in=y_in,
        height=HEIGHT,
        area=AREA,
        K_ya=3600 * K_ya(gas, liquid),
    )
    return np.array([gas, liquid, y_in + 0 * gas, column.y_out, 0 * gas, column.x_out])


def as_runs(readings):
    gas, liquid, y_in, y_out, x_in, x_out = readings
    flows = {"gas": Q(gas, "kmol/h"), "liquid": Q(liquid, "kmol/h")}
    return mt.LabRuns(**flows, y_in=y_in, y_out=y_out, x_in=x_in, x_out=x_out)


def sample_rows():
    """The rows of the sample sheet. The operator sets round readings, so the true flows err."""
    draw = random.Random(13)

    def misread(value, share):
        return value * (1 + share * draw.gauss())

    settings = [*SETTINGS, (2400, 0.5), (2400, 3), (1600, 5)]
    true = exact([(misread(air, 0.02), misread(water, 0.02)) for air, water in settings])
    slips = {18: 1.8, 19: 0.7}  # a wrong dilution, and a sample drawn before the steady state
    for run, ((air, water), (_, _, y_in, y_out, _, x_out)) in enumerate(
        zip(settings, true.T, strict=True), 1
    ):
        c_out = misread(55_400 * x_out, 0.02) * slips.get(run, 1)
        y_in, y_out = 1e6 * misread(y_in, 0.01), 1e6 * misread(y_out, 0.01)
        yield f"{run},{air},{water},{y_in:.0f},{y_out:.0f},0,{c_out:.1f}"
