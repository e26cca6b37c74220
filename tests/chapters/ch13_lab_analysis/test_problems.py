"""Chapter 13's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import misses, variants

from mtlab.chapters.ch13_lab_analysis.problems import (
    balance,
    end_effects,
    errors,
    find_the_error,
    one_run,
    pressure_drops,
    split,
    stripper_runs,
    wider_runs,
)
from mtlab.homework import rounded as r


def test_balance():
    def working(p):
        air = r(r(p.reading / 24.06) * r(math.sqrt(r(r(101.3 + p.gauge) / 101.3))))
        lost = r(air * r(r(p.y_in / (1 - p.y_in)) - r(p.y_out / (1 - p.y_out))))
        return {"air": air, "closure": r(p.water * p.strength) / lost}

    assert misses(balance.problem, working) == []


def test_one_run():
    def working(p):
        bottom = r(p.y_in - r(p.m * p.x_out))
        N = r(r(p.y_in - p.y_out) / r(r(bottom - p.y_out) / r(math.log(r(bottom / p.y_out)))))
        K_ya = r(p.gas / 3600) / r(r(p.height / N) * r(math.pi * p.diameter**2 / 4))
        return {"N_OG": N, "H_OG": p.height / N, "K_ya": K_ya}

    assert misses(one_run.problem, working) == []


def test_errors():
    def working(p):
        share = r(r(1.41 * p.y_error) / r(math.log(r(p.y_in / p.y_out))))
        return {"reach": 2 * r(math.sqrt(r(share**2) + r(p.flow_error**2)))}

    assert misses(errors.problem, working) == []


@pytest.mark.parametrize("module", [find_the_error, wider_runs])
def test_find_the_error(module):
    def working(p):
        ratio = r(r(p.gas_2 / p.gas_1) / r(p.units_1 / p.units_2))
        return {"exponent": r(math.log(ratio)) / r(math.log(r(p.gas_2 / p.gas_1)))}

    assert misses(module.problem, working) == []


def test_split():
    def working(p):
        gas_film = r(r(r(1 / p.slow) - r(1 / p.fast)) / r(1 - r(1 / r(4**0.7))))
        liquid_film = r(r(1 / p.fast) - r(gas_film / r(4**0.7)))
        return {"gas_film": 1 / gas_film, "liquid_film": p.m / liquid_film}

    assert misses(split.problem, working) == []


def test_stripper_runs():
    def working(p):
        x_in, x_out = (r(ppmw * 18.0 / 92.1 / 1e6) for ppmw in (p.in_3, p.out_3))
        y_out = r(r(p.liquid / p.little_gas) * r(x_in - x_out))
        S = r(p.m * p.little_gas / p.liquid)
        rest = r(1 - r(1 / S))
        N = r(r(math.log(r(rest * r(p.in_3 / p.out_3) + r(1 / S)))) / rest)
        K_xa = r(p.liquid / 3600) / r(r(p.height / N) * r(math.pi * p.diameter**2 / 4))
        first = r(p.trickle * r(math.log(p.in_1 / p.out_1)))
        second = r(p.liquid * r(math.log(p.in_2 / p.out_2)))
        power = r(math.log(r(second / first))) / r(math.log(r(p.liquid / p.trickle)))
        return {"y_out": y_out, "N_OL": N, "K_xa": K_xa, "exponent": power}

    assert misses(stripper_runs.problem, working, together=True) == []


def test_end_effects():
    def working(p):
        N_1, N_2 = r(math.log(r(p.in_1 / p.out_1))), r(math.log(r(p.in_2 / p.out_2)))
        H = r((p.deep - p.shallow) / (N_2 - N_1))
        share = r(math.sqrt(2 * r(1.41 * p.y_error) ** 2) / (N_2 - N_1))
        return {
            "H_OG": H,
            "K_ya": r(p.gas / 3600) / r(H * r(math.pi * p.diameter**2 / 4)),
            "depth": p.deep + r(H * (r(-math.log(1 - p.removal)) - N_2)),
            "on_units": share,
            "reach": 2 * r(math.sqrt(r(share**2) + r(p.flow_error**2))),
        }

    assert misses(end_effects.problem, working, together=True) == []


def test_pressure_drops():
    def working(p):
        area = r(math.pi * r(p.diameter / 12) ** 2 / 4)
        u = [r(flow / 60 / area) for flow in p.flows]
        friction = [r(drop / speed**2) for drop, speed in zip(p.wet, u, strict=True)]
        level = r(1.1 * min(friction))
        n = max(n for n in range(9) if friction[n] < level)
        loading = r(
            u[n] + (u[n + 1] - u[n]) * (level - friction[n]) / (friction[n + 1] - friction[n])
        )
        flooding = min(
            u[n] for n in range(1, 9) if p.wet[n] / p.wet[n - 1] > (u[n] / u[n - 1]) ** 8
        )
        section = r(r(p.plant / 60) / min(loading, r(0.7 * flooding)))
        rise, run = r(math.log10(p.dry[8] / p.dry[0])), r(math.log10(p.flows[8] / p.flows[0]))
        return {
            "dry_slope": rise / run,
            "loading": loading,
            "flooding": flooding,
            "plant_diameter": math.sqrt(r(4 * section / math.pi)),
        }

    assert misses(pressure_drops.problem, working, together=True) == []


def test_either_limit_may_set_the_plants_diameter():
    loads_first = [
        variant.key(variant.parts["loading"]) < 0.7 * variant.key(variant.parts["flooding"])
        for variant, _ in variants(pressure_drops.problem)
    ]
    assert 0.3 < sum(loads_first) / len(loads_first) < 0.7
