"""Chapter 10's homework by calculator, with every intermediate rounded to three figures."""

from math import exp, log, log10, pi, sqrt

from by_hand import misses

from mtlab.chapters.ch10_column_diameter.problems import acetone_design, find_the_error, spare_shell
from mtlab.homework import rounded as r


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


def test_tray_diameter():
    def working(p):
        F_LG = r(r(p.liquid / p.gas) * r(sqrt(p.rho_G / p.rho_L)))
        slope, intercept = r(0.0744 * p.spacing + 0.01173), r(0.0304 * p.spacing + 0.015)
        C = r(r(slope * r(log10(1 / F_LG)) + intercept) * r((p.sigma / 0.02) ** 0.2))
        u = r(0.8 * r(C * r(sqrt((p.rho_L - p.rho_G) / p.rho_G))))
        area = r(r(p.gas / p.rho_G / u) / (1 - p.downcomer))
        return {"tray_diameter": r(sqrt(4 * area / pi))}

    assert misses(find_the_error.problem, working) == []


def test_acetone_scrubber():
    def working(p):
        absorbed, X = r(p.gas * p.y_in * p.recovery), r(p.y_in / 2 / (1 - p.y_in / 2))
        liquid = r(r(18 * r(p.multiple * r(absorbed / X))) + r(58 * absorbed))
        gas = r(p.gas * r(29 + 29 * p.y_in))
        F_LG = r(r(liquid / gas) * r(sqrt(1.2 / 995)))
        u = r(p.fraction * flood_velocity(F_LG, p.F_p, 0.9, 1.2, 995))
        area = r(r(gas / 3600 / 1.2) / u)
        return {"rich_liquid": liquid, "tower_diameter": r(sqrt(4 * area / pi))}

    assert misses(acetone_design.problem, working) == []
