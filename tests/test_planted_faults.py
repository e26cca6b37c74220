"""Checks that were added because a fault, planted on purpose, passed the other tests."""

import csv
import json
import re

import made_up_class as made_up
import numpy as np
import pytest
from click.testing import CliRunner
from pytest import approx

import mtlab as mt
from mtlab import Q, cli
from mtlab.chapters.ch11_heat_and_reaction import problems as ch11_heat_and_reaction
from mtlab.chapters.ch12_design_project import problems as ch12_design_project
from mtlab.homework import Problem
from mtlab.homework.draws import VARIANTS
from mtlab.homework.judging import Reading, judge
from mtlab.homework.kinds import Status
from mtlab.homework.variant import Variant

STREAMS = {
    "gas": Q("1 kg/s"),
    "gas_density": Q("1.2 kg/m^3"),
    "liquid_density": Q("1000 kg/m^3"),
    "F_p": Q(20, "1/ft"),
}


def variants(problem):
    for number in range(0, VARIANTS, 10):
        variant = Variant(problem, number)
        yield variant, {name: getattr(v, "magnitude", v) for name, v in variant.givens.items()}


def test_the_warning_on_robbins_liquid_load_allows_for_viscosity():
    """L_f = G_x (62.4 / ρ_L) √(F_pd / 20) μ^0.1, in lb, ft, h and cP, may reach 20,000."""

    def drop(load):
        flux = Q(load / (62.4 / 62.428 * 10**0.1), "lb/ft^2/h")
        tower = mt.packed_hydraulics(
            **STREAMS, liquid=flux * Q("1 m^2"), area=Q("1 m^2"), liquid_viscosity=Q("10 cP")
        )
        return mt.packed_pressure_drop(tower)

    drop(19_800)  # a RangeWarning would fail the test
    with pytest.warns(mt.RangeWarning, match="liquid load"):
        drop(20_200)


def test_the_diameter_advised_for_a_flooded_column_gives_70_per_cent_of_flood():
    given = {**STREAMS, "liquid": Q("3 kg/s"), "liquid_viscosity": Q("1 cP")}
    with pytest.raises(mt.InfeasibleError) as error:
        mt.packed_hydraulics(**given, diameter=Q("0.2 m"))
    advised = float(re.search(r"([\d.]+) m would give 70 %", str(error.value))[1])
    tower = mt.packed_hydraulics(**given, diameter=Q(advised, "m"))
    assert tower.fraction_of_flood == approx(0.7, abs=1e-3)


@pytest.mark.parametrize(("x", "y"), [(0.01, 0.06), (0.04, 0.02)], ids=["absorbs", "strips"])
def test_the_overall_driving_forces_are_drawn_from_the_bulk_to_the_curve(x, y):
    ax = mt.plot(mt.interface(mt.Henry(m=2), x=x, y=y, k_x=3, k_y=1))
    (line,) = (line for line in ax.lines if line.get_label() == "overall driving forces")
    assert line.get_xydata() == approx(np.array([[x, 2 * x], [x, y], [y / 2, y]]))


def test_the_key_for_the_leaving_oil_closes_the_enthalpy_balance():
    """With the statement's constants, in kJ/h from 0 °C."""
    for variant, p in variants(ch11_heat_and_reaction.bottom_tray):
        methane, pentane = p["gas"] * (1 - p["y_in"]), p["gas"] * p["y_in"]
        absorbed = p["recovery"] * pentane
        left, T_out = pentane - absorbed, variant.key(variant.parts["T_out"])
        gas_in = (35.6 * methane + 120 * pentane) * p["T_gas_in"] + 27_800 * pentane
        gas_out = (35.6 * methane + 120 * left) * (p["T_oil"] + 1) + 27_800 * left
        oil_in, oil_out = 377 * p["oil"] * p["T_oil"], (377 * p["oil"] + 178 * absorbed) * T_out
        assert gas_in + oil_in == approx(gas_out + oil_out)


@pytest.mark.parametrize(
    "mistake", ["heater left out", "exchanger left out", "minimum for actual flow"]
)
def test_each_slip_in_the_steam_bill_is_recognised_by_name(mistake):
    for variant, p in variants(ch12_design_project.find_the_error):
        kelvin = {"heater left out": 0, "exchanger left out": 100 - 30}.get(mistake, p["approach"])
        multiple = 1 if mistake == "minimum for actual flow" else p["multiple"]
        water = 18 * p["solvent"]  # kg/h
        steam = multiple * p["removed"] * water / p["m"] + water * 4.2 * kelvin / 2257
        answer = Reading(steam / 1000 * p["price"] * p["hours"] / 1000)
        assert judge(variant, variant.parts["bill"], {"bill": answer}).mistake == mistake


@pytest.mark.parametrize("power", [1, -1])
@pytest.mark.parametrize(
    ("factor", "status"),
    [(3600, Status.FOLLOW_THROUGH), (9900, Status.FOLLOW_THROUGH), (10_100, Status.WRONG)],
)
def test_an_answer_carries_forward_within_a_factor_of_ten_thousand(factor, status, power):
    problem = Problem("carrying", "Carrying")

    @problem.number("first")
    def first():
        return 2.0

    @problem.number("second")
    def second(first):
        return 3 * first

    answers = {"first": Reading(2 * factor**power), "second": Reading(6 * factor**power)}
    assert judge(Variant(problem, 0), second, answers).status == status


@pytest.fixture
def classroom(tmp_path):
    """The released notebook, and a function that grades files into tmp_path / "out"."""

    def command(*arguments):
        return CliRunner().invoke(cli.main, list(map(str, arguments)), catch_exceptions=False)

    def grade(files):
        (tmp_path / "class.zip").write_bytes(made_up.zipped(files))
        return command("grade", solution, tmp_path / "class.zip", "--out", tmp_path / "out")

    solution = made_up.write_solution(tmp_path / "course")
    assert command("release", solution, "--out", tmp_path / "post").exit_code == 0
    return json.loads((tmp_path / "post" / "week3.ipynb").read_bytes()), grade


@pytest.mark.parametrize(("part", "most"), [("1a", 2), ("1", 4), ("total", 6)])
def test_a_correction_may_give_full_marks_and_no_more(classroom, tmp_path, part, most):
    released, grade = classroom
    files = {"a.ipynb": made_up.run(made_up.filled(released, "s1"))}
    grade(files)
    for marks in (most, 0, most + 0.01, -0.01):
        entered = f"student,part,marks,comment\ns1,{part},{marks},\n"
        (tmp_path / "out" / "corrections.csv").write_text(entered, encoding="utf-8")
        refused = f"must be from 0 to {most}" in grade(files).output
        assert refused == (marks not in (0, most))


def test_a_later_attempt_without_answers_does_not_displace_one_with_them(classroom, tmp_path):
    released, grade = classroom
    done, cleared = made_up.run(made_up.filled(released, "s1")), made_up.filled(released, "s1")
    grade({"doejane_11_100_week3.ipynb": done, "doejane_11_200_week3.ipynb": cleared})
    with (tmp_path / "out" / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (float(row["score"]), row["status"]) == (6, "several attempts")
