"""Chapter 10's homework by calculator, with every intermediate rounded to three figures."""

from math import exp, log, log10, pi, sqrt

import numpy as np
import pytest
from by_hand import misses

from mtlab.chapters.ch10_column_diameter.problems import (
    acetone_design,
    dry_packing,
    fan_limit,
    find_the_error,
    sieve_tray,
    souders_brown,
    spare_shell,
    stock_shell,
)
from mtlab.homework import rounded as r
from mtlab.homework.judging import judge
from mtlab.homework.reading import read_answer
from mtlab.homework.variant import variant_for
from mtlab.transfer.equipment import chart


def flood_velocity(F_LG, F_p, centipoise, rho_G, rho_L):
    ln = r(log(F_LG))
    ordinate = r(exp(-r(3.5021 + r(1.028 * ln) + r(0.11093 * ln**2))))
    C = r(sqrt(ordinate / r(F_p * r((centipoise / 1000) ** 0.1))))
    return r(C * r(sqrt((rho_L - rho_G) / rho_G)))


def test_spare_shell():
    def working(p):
        F_LG = r(r(p.liquid / p.gas) * r(sqrt(p.rho_G / p.rho_L)))
        area = r(pi * p.diameter**2 / 4)
        u = r(r(p.gas / 3600 / p.rho_G) / area)
        return {
            "F_LG": F_LG,
            "share_of_flood": r(u / flood_velocity(F_LG, p.F_p, p.viscosity, p.rho_G, p.rho_L)),
            "wetting": r(r(p.liquid / p.rho_L) / r(area * p.a_t)),
        }

    assert misses(spare_shell.problem, working) == []


def test_dry_packing_in_a_tower_of_one_square_metre():
    def working(p):
        def flood(F_LG, F_p):
            return flood_velocity(F_LG, F_p, 1, 1.2, 1000)

        first = flood(p.F_LG, p.F_p)
        gas, liquid, needed = r(p.share * first), r(p.wetting * p.a_t), r(0.08 * p.a_t)
        area = r(gas / (0.75 * flood(p.F_LG, p.new_F_p)))
        return {
            "narrowed": gas / r(liquid / needed) / first,
            "pumped": gas / flood(r(p.F_LG * needed / liquid), p.F_p),
            "repacked": liquid / (area * p.new_a_t),
        }

    assert misses(dry_packing.problem, working) == []


def test_tray_diameter():
    def working(p):
        F_LG = r(r(p.liquid / p.gas) * r(sqrt(p.rho_G / p.rho_L)))
        slope, intercept = r(0.0744 * p.spacing + 0.01173), r(0.0304 * p.spacing + 0.015)
        C = r(r(slope * r(log10(1 / F_LG)) + intercept) * r((p.sigma / 0.02) ** 0.2))
        u = r(0.8 * r(C * r(sqrt((p.rho_L - p.rho_G) / p.rho_G))))
        area = r(r(p.gas / p.rho_G / u) / (1 - p.downcomer))
        return {"tray_diameter": r(sqrt(4 * area / pi))}

    assert misses(find_the_error.problem, working) == []


def scrubber(p):
    absorbed, X = r(p.gas * p.y_in * p.recovery), r(p.y_in / 2 / (1 - p.y_in / 2))
    liquid = r(r(18 * r(p.multiple * r(absorbed / X))) + r(58 * absorbed))
    gas = r(p.gas * r(29 + 29 * p.y_in))
    F_LG = r(r(liquid / gas) * r(sqrt(1.2 / 995)))
    flood = flood_velocity(F_LG, p.F_p, 0.9, 1.2, 995)
    area = r(r(gas / 3600 / 1.2) / r(p.fraction * flood))
    return {"rich_liquid": liquid, "tower_diameter": r(sqrt(4 * area / pi))}, F_LG, flood


def test_acetone_scrubber():
    assert misses(acetone_design.problem, lambda p: scrubber(p)[0]) == []


def test_stock_shell_from_its_flooding_velocity():
    def working(p):
        answers, F_LG, flood = scrubber(p)
        mass_flow = r(3600 * 1.2 * r(0.8 * flood) * r(pi * p.shell**2 / 4))
        return answers | {"F_LG": F_LG, "most_gas": mass_flow / r(29 + 29 * p.y_in)}

    assert misses(stock_shell.problem, working) == []


def test_fan_limit():
    def working(p):
        F_LG = r(r(p.liquid / p.gas) * r(sqrt(p.rho_G / p.rho_L)))
        rows = fan_limit.CURVES[p.fan / p.depth], fan_limit.FLOOD
        Y, Y_flood = (r(np.interp(F_LG, fan_limit.FLOW_PARAMETERS, row)) for row in rows)
        C = r(Y / r(sqrt(p.F_p)) / r(p.nu**0.05))
        u = r(C * r(sqrt(p.rho_L / p.rho_G)))
        area = r(r(p.gas / 3600 / p.rho_G) / u)
        return {"capacity": C, "width": sqrt(4 * area / pi), "share_of_flood": Y / Y_flood}

    assert misses(fan_limit.problem, working) == []


def test_the_fan_problems_table_is_the_chapters_chart():
    F_LG = np.array(fan_limit.FLOW_PARAMETERS)
    rows = [(row, chart.dumped_curve(F_LG, 817.22 * d)) for d, row in fan_limit.CURVES.items()]
    for row, heights in [*rows, (fan_limit.FLOOD, chart.flood_line(F_LG))]:
        C = np.sqrt(heights / (50 * 0.001**0.1))
        assert row == pytest.approx(C / 0.3048 * sqrt(50), abs=0.006)  # for water, of 1 cSt


def test_sieve_tray():
    def working(p):
        weight, open_area = r(p.rho_L * 9.81), r(p.holes * p.active)
        u_o = r(r(p.gas / p.rho_G) / open_area)
        jet = r(p.rho_G * r(u_o / p.C_o) ** 2 / 2 * r(1 - p.holes**2))
        drop = r(jet + r(weight * p.clear / 1000) + r(6000 * p.sigma / p.d_o))
        froude = r(u_o * r(sqrt(1000 * p.rho_G / (weight * p.clear))))
        backup = r(p.weir + p.crest + p.apron + r(1000 * drop / weight))
        spacing = (2 * backup - p.weir) / 1000
        return {"drop": drop, "least_gas": p.gas * 0.5 / froude, "least_spacing": spacing}

    assert misses(sieve_tray.problem, working) == []


@pytest.mark.parametrize(
    ("problem", "name", "answer", "mistake"),
    [
        (souders_brown, "density", "0.1108 kg/m^3", "molar for mass density"),
        (spare_shell, "F_LG", "0.02189", "gas and liquid swapped"),
        (spare_shell, "wetting", "2.733e-05 m^2/h", "a lost factor of 3600"),
        (acetone_design, "rich_liquid", "4071 kg/h", "acetone weighed as water"),
    ],
)
def test_a_likely_mistake_is_named(problem, name, answer, mistake):
    variant = variant_for(problem.problem, "s4417")
    part = variant.parts[name]
    assert judge(variant, part, {name: read_answer(variant, part, (answer,))}).mistake == mistake
