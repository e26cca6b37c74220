"""Calculator working, with every intermediate rounded to three figures, earns its marks."""

from math import exp, log, pi, sqrt, tanh
from types import SimpleNamespace

from mtlab.chapters.ch11_heat_and_reaction import problems
from mtlab.homework import rounded as r
from mtlab.homework.draws import VARIANTS
from mtlab.homework.variant import Variant


def passes(problem, work):
    for number in range(VARIANTS):
        variant = Variant(problem, number)
        plain = {name: getattr(value, "magnitude", value) for name, value in variant.givens.items()}
        for name, value in work(SimpleNamespace(**plain)).items():
            part = variant.parts[name]
            assert part.kind.gap(value, variant.key(part)) <= part.kind.tolerance, (number, name)


def test_warm_outlet():
    def work(p):
        absorbed = r(p.gas * p.y_in * p.recovery)
        x = r(absorbed / r(p.water + absorbed))
        rise = r(35_000 * x / 75.3)
        exponent = r(r(35_000 / 8.314) * rise / (p.T_in * r(p.T_in + rise)))
        return {"x_out": x, "rise": rise, "back_pressure": r(r(p.m * x) * r(exp(exponent)))}

    passes(problems.warm_outlet, work)


def test_bottom_tray():
    def work(p):
        Y_in, ratio = r(p.y_in / (1 - p.y_in)), r(r(p.gas * (1 - p.y_in)) / p.oil)
        Y_out = r(Y_in * (1 - p.recovery))
        h_in = r(r(r(35.6 + 120 * Y_in) * p.T_gas_in) + r(27_800 * Y_in))
        h_out = r(r(r(35.6 + 120 * Y_out) * (p.T_oil + 1)) + r(27_800 * Y_out))
        h_L = r(r(377 * p.T_oil) + r(ratio * r(h_in - h_out)))
        return {"h_in": h_in / 1000, "T_out": r(h_L / r(377 + 178 * r(ratio * (Y_in - Y_out))))}

    passes(problems.bottom_tray, work)


def test_enhancement_between_slow_and_fast():
    def work(p):
        Ha = r(r(sqrt(r(p.k_2 * p.c_B) * p.D_A)) / p.k_L)
        return {"beta": r(Ha / r(tanh(Ha)))}

    passes(problems.find_the_error, work)


def test_caustic_scrubber():
    def work(p):
        beta = r(r(sqrt(p.k_1 * p.D_A)) / p.k_L)
        K_ya = r(1 / r(r(1 / p.k_ya) + r(1650 / r(beta * p.k_xa))))
        H_OG = r(r(p.gas / 3600) / (K_ya * r(pi * p.diameter**2 / 4)))
        return {"factor": beta, "K_ya": K_ya, "height": r(H_OG * r(log(1 / (1 - p.recovery))))}

    passes(problems.design, work)
