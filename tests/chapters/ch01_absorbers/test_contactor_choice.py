"""The expected advice is read from the lectures' comparisons of trays and packing."""

import pytest

from mtlab.chapters.ch01_absorbers.contactor_choice import Duty, advise


@pytest.mark.parametrize(
    ("duty", "choice", "word"),
    [
        (Duty(pressure=0.2), "packing", "vacuum"),
        (Duty(diameter=0.49), "packing", "0.5 m"),
        (Duty(features=["foaming"]), "packing", "foam"),
        (Duty(features=["corrosive"]), "packing", "corrosion"),
        (Duty(features=["low pressure drop"]), "packing", "pressure drop"),
        (Duty(features=["small hold-up"]), "packing", "less liquid"),
        (Duty(features=["retrofit"]), "packing", "old tray shell"),
        (Duty(turndown=2.1), "trays", "turns down"),
        (Duty(liquid_load="very low"), "trays", "wet"),
        (Duty(liquid_load="extreme"), "trays", "extreme"),
        (Duty(features=["solids"]), "trays", "clean"),
        (Duty(features=["cooling"]), "trays", "Cooling"),
    ],
)
def test_each_rule_alone_decides(duty, choice, word):
    advice = advise(duty)
    (reason,) = advice.trays.reasons + advice.packing.reasons
    assert advice.choice == choice
    assert word in reason


def test_a_duty_on_every_limit_breaks_none():
    advice = advise(Duty(pressure=1, diameter=0.5, turndown=2, liquid_load="high"))
    assert advice.choice == "either"
    assert advice.trays.reasons == advice.packing.reasons == ()


def test_opposed_reasons_are_both_kept():
    advice = advise(Duty(features=["solids", "foaming"]))
    assert advice.choice == "either"
    assert len(advice.trays.reasons) == len(advice.packing.reasons) == 1


def test_pressure_drop_counts_once_under_vacuum():
    assert len(advise(Duty(pressure=0.1, features=["low pressure drop"])).packing.reasons) == 1


@pytest.mark.parametrize(
    ("turndown", "kind"),
    [(1, "sieve"), (2, "sieve"), (2.1, "valve"), (4, "valve"), (4.1, "bubble-cap")],
)
def test_the_cheapest_tray_with_enough_turndown(turndown, kind):
    assert advise(Duty(turndown=turndown)).trays.kind == f"{kind} trays"


def test_a_turndown_beyond_every_tray_is_admitted():
    assert "even they" in advise(Duty(turndown=5.1)).trays.why
    assert "even they" not in advise(Duty(turndown=5)).trays.why


@pytest.mark.parametrize("need", ["low pressure drop", "retrofit"])
@pytest.mark.parametrize(
    ("conditions", "kind"),
    [
        ({"pressure": 199 * 0.0689476}, "structured"),
        ({"pressure": 201 * 0.0689476}, "random"),
        ({"liquid_load": "high"}, "random"),
        ({"liquid_load": "extreme"}, "random"),
    ],
)
def test_structured_packing_stops_at_200_psi_and_at_high_loads(need, conditions, kind):
    assert advise(Duty(features=[need], **conditions)).packing.kind == f"{kind} packing"


def test_a_retrofit_is_no_reason_where_structured_packing_is_barred():
    assert advise(Duty(pressure=40, features=["retrofit"])).packing.reasons == ()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"pressure": 0}, "more than 0 bar"),
        ({"diameter": float("nan")}, "more than 0 m"),
        ({"turndown": 0.5}, "at least 1"),
        ({"liquid_load": "hihg"}, "'high'"),
        ({"features": ["foamy"]}, "'foaming'"),
        ({"features": "solids"}, "as a list"),
    ],
)
def test_bad_duties_are_explained(given, message):
    with pytest.raises(ValueError, match=message):
        Duty(**given)
