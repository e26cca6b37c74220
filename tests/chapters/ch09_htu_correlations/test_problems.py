"""Chapter 9's homework by calculator, with every intermediate rounded to three figures."""

import math

import pytest
from by_hand import misses, variants

from mtlab.chapters.ch09_htu_correlations.problems import (
    acetone_design,
    acid_scrubber,
    channels,
    find_the_error,
    gas_film,
    kister,
    kister_backwards,
    liquid_film,
    pilot_runs,
)
from mtlab.homework import rounded as r
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.reading import read_answer
from mtlab.homework.variant import variant_for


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


def test_acid_scrubber_through_the_heights_of_its_units():
    def working(p):
        units = r(math.log(1 / p.tested))
        tested = r(p.depth / units)
        busy, needed = r(tested * r(p.more_gas**0.3)), r(p.depth / r(math.log(1 / p.allowed)))
        fluxes = r(1 / p.wider**2)
        second = r(tested * r(fluxes**0.3) / r(fluxes**0.4) * r(r(0.836 / 0.440) ** 0.5))
        return {
            "escaping": math.exp(-r(p.depth / busy)),
            "more_acid": r(busy / needed) ** 2.5,
            "second_bed": second * units,
        }

    assert misses(acid_scrubber.problem, working) == []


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


def test_kister_backwards():
    def working(p):
        hetp = r((p.inside - p.fittings) / p.stages)
        return {
            "largest_rings": (hetp - 0.5 * (p.pressure < 14.7)) / 1.5,
            "least_area": r(100 / r(hetp - 0.333)) / 0.3048,
        }

    assert misses(kister_backwards.problem, working) == []


@pytest.mark.parametrize("run", [0, 2])
def test_pilot_runs_scaled_from_either_end(run):
    def working(p):
        H = [r(p.depth / r(math.log(r(a / b)))) for a, b in zip(p.entering, p.leaving, strict=True)]
        n = r(r(math.log(r(H[2] / H[0]))) / r(math.log(r(p.fluxes[2] / p.fluxes[0]))))
        true = r(H[run] * r(r(p.plant_flux / p.fluxes[run]) ** n))
        units = r(math.log(1 / (1 - p.removal)))
        built = r(r(H[0] * r(r(p.plant_flux / p.fluxes[0]) ** 0.3)) * units)
        left = math.exp(-r(built / true))
        return {"first_height": H[0], "power": n, "plant_depth": true * units, "left": left}

    assert misses(pilot_runs.problem, working, together=True) == []


def test_channels_worked_again_at_the_higher_flux():
    def film(p, times):
        u, d_h = r(times * p.u_L / 3600), r(4 * p.porosity / p.a_t)
        h_L = r(r(0.012 * u * p.a_t**2 / (998 * 9.81)) ** (1 / 3))
        k_L = r(p.C_L * 1.51 * r(math.sqrt(u * p.D_L / (h_L * d_h))))
        return h_L, u / (k_L * r(p.a_fitted * times**-0.2 * (times**2) ** (0.75 - 0.45)))

    def working(p):
        return {"holdup": film(p, 1)[0], "H_x": film(p, 1)[1], "tripled": film(p, 3)[1]}

    assert misses(channels.problem, working) == []


def test_a_wrong_rule_of_thumb_is_followed_through():
    variant, p = next((v, p) for v, p in variants(kister.problem) if p._rule == "vacuum")
    answers = {"rule": Reading("random"), "guess": Reading(p.stages * 1.5 * p.size)}
    assert judge(variant, variant.parts["guess"], answers).status == Status.FOLLOW_THROUGH
    del answers["rule"]
    assert not judge(variant, variant.parts["guess"], answers).earns_marks


@pytest.mark.parametrize(
    ("problem", "name", "answer", "mistake"),
    [
        (gas_film, "plant", "2.225 ft", "liquid's bracket upside down"),
        (find_the_error, "mended", "1.857 ft", "heights added without a weight"),
        (acetone_design, "H_Oy", "3.819 ft", "A for 1/A"),
    ],
)
def test_a_likely_mistake_is_named(problem, name, answer, mistake):
    variant = variant_for(problem.problem, "s4417")
    part = variant.parts[name]
    assert judge(variant, part, {name: read_answer(variant, part, (answer,))}).mistake == mistake
