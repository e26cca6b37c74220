"""Numbers, options and steps as students type them. The inputs are made up."""

import math
import random
import time

import numpy as np
import pint
import pytest

from mtlab import Q
from mtlab.homework import Problem
from mtlab.homework.kinds import Choice, FaultyStep, Kind, Number, Status, UnreadableError
from mtlab.homework.problem import Part
from mtlab.homework.reading import as_read, read_answer
from mtlab.homework.variant import Variant

MEANT = {
    (75.2, "kmol/h"): [
        "75.2 kmol H2O/h", "75.2 kmol/h of carrier", "Gs = 75.2 kmol/h", "75.2 KMOL/H",
        "Gs = 75.2 kmol H2O/h", "G_s=75.2kmol/hr", "G' = 75.2 kmol/h.",
        "75.2 kmol of water per hour",
        "75.2 kmol air/h", "75.2 kmol/h (solute-free)", "75.2 kmol/h solute-free", "75.2 kmol/H",
        "75.2 kmol CO₂/h", "75.2 kmol h⁻¹", "75.2 kmol·h−1", "75,2 kmol/h", "75.2 kmols/hr",
        "The carrier flow is 75.2 kmol/h", "Answer: 75.2 kmol/h", "Gs: 75.2 kmol/h",
        "75.2 kmol / h",
        "Gs = 80(1 - 0.06) = 75.2 kmol/h", "80*(1-0.06) kmol/h", "80 x 0.94 kmol/h",
        "75.2 (kmol/h)",
        "80 kmol/h × 0.94 = 75.2 kmol/h", "75.2 kmol/h = Gs", "75.2 kmol hexane/h", "75200 mol/h",
        "75.2\u00a0kmol/h\u200b", "75.2 kmol dry air/h", "75.2 kgmol NH3/hr", "７５.２ kmol/h",
        r"$75.2\ \mathrm{kmol/h}$", "75.2 kilomoles per hour", "75.2 kmol an hour",
        "75.2 kmol/h N2",
        "75.2 kmol/h at the top", "75.2 kmol/h, since 6 % is solute", "75.2 kmol(air)/h",
        "75.2 kmol/h (3 s.f.)", "L1 = 75.2 kmol/h", "75.2 kmol_H2O/h", "7.52E+01 kmol/h",
    ],
    (70, "kmol/h"): ["L = 1.4*50 = 70 kmol/h", "L = 1.4 Lmin = 1.4(50) = 70 kmol/h", "70. kmol/h"],
    (16, ""): [
        "approx 16", "approx. 16", "about 16 trays", "~16", "≈ 16", "N ≈ 16", "16 stages.",
        "sixteen",
        "N = 15.3 → 16", "16 (rounded up)", "We need 16 real trays", "16 [-]", "16 (-)", "ca. 16",
        "16 transfer units", "N_OG = 16", "16 (dimensionless)", "4^2", "4**2", "√256",
        "16, I think",
        "16 (fast)", "1600 % (16)", "16 times the minimum",
        "16 no units", "16 times", "'16'", "N = 16 at A = 1.4", "16 trays are needed",
    ],
    (7 / 207, ""): ["7/207", "y = 7/207", "7 / 207", "7/(200+7)", "7÷207", r"\frac{7}{207}"],
    (0.97, ""): [
        "0.97*100 %", "97 % recovery", "97 percent", "1 - 0.03", ".97", ",97", "97% removed",
        "97 % of flooding", "f = 0.97 = 97 %", "97 mol %", "0.97 mol CO2/mol air", "9.7 x 10-1",
        "9.7*10**-1", "9.7 × 10^(-1)", r"9.7 \times 10^{-1}", "0.97 mole fraction", "9.7E-1",
        "0.97 kmol SO2/kmol H2O", "9.7(10^-1)", "97 mol% CO2",
    ],
    (math.log(20), ""): ["ln(20)", "ln 20", "ln(0.1/0.005)"],
    (7.66, "bar"): ["7.66 bara", "7.66 BAR", "7.66 bar abs", "7.66 bar(a)", "766 KPA", "766000 pa",
                    "0.766 Mpa", "7.66 bars", "P = 7.66 bar absolute", "766 000 Pa",
                    "766,000.0 Pa"],
    (8.01325, "bar"): ["7 barg", "7 bar (gauge)", "7 bar, gauge"],
    (30.9, "kW"): ["30.9 kw", "30.9 KW", "30.9 kJ/s", "30900 watts", "Q = 30.9 kW of cooling"],
    (1.5, "m"): [
        "1.5 M", "1.5 m tall", "1.5 m of packing", "1.5 meters.", "Z = 1.5m", "1½ m", "1 1/2 m",
        "1500 e-3 m", "height 1.5 m", "z_2: 1.5 m",
        "3/2 m", "150 CM", "1.5 m in diameter", "1.5 ± 0.1 m", "1.5 m (4.92 ft)", "1.5 Metres",
        "Z = H × N = 0.5 m × 3 = 1.5 m", "(1.5, 'm')", "1500 MM", "1.5 m at 25 °C", "1.5e6 μm",
    ],
    (300, "K"): ["540 R", "540 °R"],
    (-5, "degC"): ["−5 °C", "-5 C", "minus 5 degrees C", "-5°c", "268.15 k", "-5 centigrade",
     "-5℃"],
    (0.01, "1/s"): ["0.01 1/s", "0.01/s", "0.01 s^-1", "0.01 per second", "36 1/h", "1/100 1/s"],
    (19.8, "t/h"): ["19.8 t/h", "19.8 tonnes/h", "19.8 metric tons/h", "19.8 T/H",
     "1.98e4 kg water/h"],
    (2, "m^2"): ["2 m2", "2 M2", "2 square metres", "2 metres squared", "2 sq m"],
    (3, "mg/L"): ["3 mg/l", "3 MG/L", "3 mg O2/L", "3 mg/L of oxygen", "3 mg TCE/L water",
     "3 g/m³"],
    (0.06, "kmol/m^3/s"): ["kya = 0.06 KMOL/M3 S", "0.06 kmol/(m3 s mol frac)", "0.06 kmol/m³·s."],
    (42, "mmH2O"): ["42 mm of water", "42 mm H2O", "dP = 4.2 cm water"],
}  # fmt: skip
ASKED = {
    "19.8 tons/h": "Which ton", "19.8 TONS/H": "Which ton", "19.8 tph": "Which ton",
    "19.8 tons of water per hour": "Which ton", "1,600 m": "1600 or 1.600", "5-6": "range",
    "6.46, so 7 trays": "more than one", "1.6 m, rounded to 2 m": "more than one",
    "2 kg/h, per m2": "per m2", "2 to the power 3": "power",
    "5 to 6": "more than one", "5 or 6": "more than one", "1.013 × 105 Pa": "power",
    "x = 0.1, y = 0.2": "more than one", "A = 1.4 so N = 6": "more than one",
    "log(20)": "Which log",
    "1/2(3)": "two ways", "7 (6.46)": "more than one", "< 16": "bound", "not 16": "bound",
    "16 thousand": "thousand", "3 bar guage": "guage", "5 ft 3 in": "one number", "1/0": "finite",
    "9^9^9^9": "finite", "at least 16": "no number", "1 2": "between", "16, 17": "more than one",
    "1/2 × 10^3": "above or below", "50 % of 30": "one number", "1" * 400: "too long",
    "__import__('os').getcwd()": "no number", "2 m (or 3 m)": "more than one",
}  # fmt: skip


def test_numbers_as_on_paper():
    misread = {}
    for (number, unit), texts in MEANT.items():
        for text in texts:
            try:
                if (found := Number(unit).read(text, [])) != pytest.approx(number, rel=1e-9):
                    misread[text] = found
            except UnreadableError as error:
                misread[text] = str(error)
    assert not misread


@pytest.mark.parametrize(("text", "asks"), ASKED.items(), ids=lambda text: text[:25])
def test_what_could_mean_two_things_is_asked_about(text, asks):
    with pytest.raises(UnreadableError, match=asks):
        Number().read(text, [])


def asked(kind):
    return Variant(Problem("typed", "Typed"), 0), Part("part", "?", kind, lambda: 1, (), 1)


def test_a_power_of_ten_that_has_lost_its_raising():
    for text in ("7.02*10-4", "7.02 * 10-4", "7.02X10-4", "7.02 10-4", "7.02*10−4", "7.02 x 10 -4"):
        assert Number().read(text, []) == pytest.approx(7.02e-4), text
    assert Number().read("7.02*10 - 4", []) == pytest.approx(66.2)
    assert Number().read("ln (4)/(2)", []) == pytest.approx(math.log(2))
    with pytest.raises(UnreadableError, match="1e-4"):
        Number().read("10-4", [])


@pytest.mark.parametrize("unit", ["%", "percent"])
def test_where_per_cent_is_asked_for_a_bare_number_is_one(unit):
    share = asked(Number(unit))
    for answer in (68, "68", "about 68", "68 %", Q(68, "%"), Q(0.68, ""), "0.68 mol/mol"):
        assert read_answer(*share, (answer,)).value == pytest.approx(68), answer
    assert as_read(*share, (68,)) == "Read as 68 %."
    assert read_answer(*share, ("0.5 %",)).value == pytest.approx(0.5)
    assert '"0.68 %" or "68 %"' in read_answer(*share, (0.68,)).reason
    assert read_answer(*asked(Number("m")), (68,)).status == Status.NO_UNIT
    with pytest.raises(UnreadableError):  # a key must still say which it is
        Number(unit).compute(lambda: 0.68, [])


def test_a_process_may_be_named_by_its_noun():
    way = asked(Choice(dict.fromkeys(["absorbed", "stripped", "nothing"], "")))
    meant = {
        "absorbed": ["absorption", "It absorbs.", "gas absorption"],
        "stripped": ["stripping", "strips", "desorption", "it is desorbed"],
        None: ["no absorption", "absorption or stripping", "adsorption"],
    }
    for option, texts in meant.items():
        assert [read_answer(*way, (text,)).value for text in texts] == [option] * len(texts)


def test_pairs_and_other_registries():
    own = pint.UnitRegistry(None)
    for line in ("kilo- = 1e3", "mole = [substance]", "second = [time]", "hour = 3600 second"):
        own.define(line)
    own.define("batch = 2000 mole")
    own.formatter.default_format = "~L"
    flow = asked(Number("kmol/h"))
    for given in [
        ((75.2, "kmol/h"),), (["75.2", "kmol H2O/h"],), (75.2, own.kilomole / own.hour),
        (75.2 * own.kilomole / own.hour,), (37.6 * own.batch / own.hour,), (Q(75.2, "kmol/h"),
         "kmol/h"),
    ]:  # fmt: skip
        assert read_answer(*flow, given).value == pytest.approx(75.2)
    with pytest.warns(UserWarning):
        tons = Q(19.8, "tons/h")
    assert "Which ton" in read_answer(*asked(Number("t/h")), (tons,)).reason
    assert read_answer(*asked(Number("lb/h")), ("1 short ton/h",)).value == 2000


PINCH, SIZE = ["top", "tangent", "bottom"], ["too short", "about right", "too tall"]
INTERNALS, YES = ["trays", "random packing", "structured packing"], ["no", "yes"]


@pytest.mark.parametrize(
    ("options", "meant", "answers"),
    [
        (["A", "B", "C"], "A", ["oil A", "a", "It is A."]),
        (["A", "B", "C"], "B", ["oil B", "a B"]),
        (PINCH, "tangent", ["tangent pinch", "A tangent.",
         "at the TANGENT, because it's not at the top"]),
        (PINCH, None, ["not tangent", "non-tangent", "it isn’t tangent", "top or tangent", "pinch",
                       "top and bottom", "no tangent", "anything but the top", "above the bottom",
                       "a"]),
        (YES, "no", [False, np.False_, "No.", "N", "false", "No, it is not"]),
        (YES, "yes", [True, "y", "Yes, because of the pinch"]),
        (YES, None, ["no idea", "yes and no", "not true", 0, "maybe"]),
        (INTERNALS, "random packing", ["random", "Random-packing", "use random packings"]),
        (INTERNALS, "trays", ["tray", "a tray column"]),
        (INTERNALS, None, ["packing", "random trays", "unstructured packing"]),
        (SIZE, "too short", ["short", "It is too short"]),
        (SIZE, None, ["too", "not too short"]),
        (["no change", "doubles", "halves"], "doubles", ["it doubles", "double", "doubled"]),
        (["no change", "doubles", "halves"], None, ["change", "no", "more than doubles"]),
        (["hardly changes", "halves"], None, ["it changes"]),
        (["1.1", "1.3", "2.0"], "2.0", [2, 2.0, "2", "2,0", "about 2"]),
        (["1.1", "1.3", "2.0"], None, ["-2", "1", "> 1.3"]),
        (["below 80 %", "at 80 %", "above 80 %"], "below 80 %", ["below 80%", "below"]),
        (["gas", "liquid"], "gas", ["the gas film controls", "gas-side"]),
    ],
)  # fmt: skip
def test_options_as_on_paper(options, meant, answers):
    question = asked(Choice(dict.fromkeys(options, "")))
    assert [read_answer(*question, (a,)).value for a in answers] == [meant] * len(answers)


def test_steps_as_on_paper():
    question = asked(FaultyStep(5))
    for text in ("the third", "step 3 is wrong", "3rd", "Step three.", "(3)", "#3", "the third one",
                 "step3", "Step 3, because step 2 gave 0.5", "iii", "no. 3"):  # fmt: skip
        assert read_answer(*question, (text,)).value == 3, text
    for text in (
        "not step 3",
        "step 3 is right",
        "2 or 3",
        "after step 3",
        "no error in 3",
        "6",
        "-3",
    ):
        assert read_answer(*question, (text,)).status == Status.MALFORMED, text


def test_the_reply_shows_how_it_was_read():
    height = asked(Number("m"))
    assert as_read(*height, ("Z = 160 CM of <b>",)) == as_read(*height, (...,)) == ""
    assert as_read(*height, ("Z = 160 CM tall",)) == "Read as 160 cm, which is 1.6 m."
    assert as_read(*height, (1.6, "m")) == "Read as 1.6 m."
    assert as_read(*asked(Number()), ("97 %",)) == "Read as 97 %, which is 0.97."
    assert as_read(*asked(Number()), ("3/4e7",)) == r"Read as $7.5 \times 10^{-8}$."
    assert as_read(*asked(FaultyStep(4)), ("the third",)) == "Read as step 3."
    assert as_read(*asked(Choice({"no": "", "yes": ""})), (False,)) == 'Read as `"no"`.'
    assert as_read(*height, ("1.6 kg",)) == as_read(*asked(Kind()), ("1",)) == ""


def test_any_text_is_read_or_refused_quickly():
    pieces = [*"0123456789.,-+*/^()=% mhex²½°", "kmol", " of ", " per ", "10", "ln", "H2O", " or "]
    draw, started = random.Random(14), time.process_time()
    for _ in range(1500):
        text = "".join(draw.choices(pieces, k=draw.choice([2, 4, 8, 100])))
        try:
            assert math.isfinite(Number(draw.choice(["", "m"])).read(text, []))
        except UnreadableError as error:
            assert str(error)
    assert time.process_time() - started < 10
