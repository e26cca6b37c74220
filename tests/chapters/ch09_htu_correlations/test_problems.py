"""Chapter 9's homework by calculator, with every intermediate rounded to three figures."""

import math

from by_hand import misses

from mtlab.chapters.ch09_htu_correlations.problems import (
    acetone_design,
    find_the_error,
    gas_film,
    liquid_film,
)
from mtlab.homework import rounded as r


def colburn(inverse, f):
    return r(r(math.log(r(r(r(1 - inverse) / (1 - f)) + inverse))) / r(1 - inverse))


def flux(flow, diameter):
    return r(737.3 * r(r(flow / 3600) / r(math.pi * diameter**2 / 4)))


def H_x(G_x, mu, Sc, f_p):
    return r(0.9 * r(r(r(G_x / mu) / r(1500 / 0.891)) ** 0.3) * r(r(Sc / 381) ** 0.5) / f_p)


def H_y(G_x, G_y, f_p):
    return r(1.4 * r(r(G_y / 500) ** 0.3) * r(r(1500 / G_x) ** 0.4) * r(r(1.6 / 0.66) ** 0.5) / f_p)


def test_liquid_film():
    def working(p):
        G_x, Sc = flux(p.water, p.diameter), r(0.001 / r(998 * p.diffusivity))
        return {"flux": G_x, "schmidt": Sc, "H_x": H_x(G_x, 1, Sc, p.f_p)}

    assert misses(liquid_film.problem, working) == []


def test_gas_film():
    def working(p):
        return {"plant": p.pilot * r(p.more_gas**0.3) / r(p.more_liquid**0.4) / p.f_p}

    assert misses(gas_film.problem, working) == []


def test_find_the_error():
    def working(p):
        weight = r(2 * r(p.G_y / 29) / r(p.G_x / 18))
        return {"mended": H_y(p.G_x, p.G_y, p.f_p) + r(weight * H_x(p.G_x, 0.891, 700, p.f_p))}

    assert misses(find_the_error.problem, working) == []


def test_acetone_design():
    def working(p):
        G_x, G_y = flux(p.water, p.diameter), flux(p.air, p.diameter)
        weight, film = r(2 * r(p.air / 29) / r(p.water / 18)), H_y(G_x, G_y, p.f_p)
        H_Oy = r(film + r(weight * H_x(G_x, 0.891, 700, p.f_p)))
        return {"H_y": film, "H_Oy": H_Oy, "height": H_Oy * colburn(weight, p.recovery)}

    assert misses(acetone_design.problem, working, together=True) == []
