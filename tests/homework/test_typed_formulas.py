"""Formulas as students type them. Python's own arithmetic gives each expected value."""

import functools
import math
import random
import time
from math import exp, log, pi, sqrt

import pytest
import sympy as sp
from latex2mathml.converter import convert

import mtlab as mt
from mtlab.homework import Problem
from mtlab.homework.kinds import Expression, Function, Status
from mtlab.homework.problem import Part, needs
from mtlab.homework.reading import as_read, read_answer
from mtlab.homework.typed import formulas
from mtlab.homework.typed.parser import read_formula
from mtlab.homework.variant import Variant

WRITTEN = [
    (lambda A, N: (A ** (N + 1) - A) / (A ** (N + 1) - 1), [
        "(A^(N+1) - A)/(A^(N+1) - 1)", "f = (A**(N+1)-A)/(A**(N+1)-1)",
        "[A^{N+1} − A] / [A^{N+1} − 1]",
        "(Aᴺ⁺¹ – A)÷(Aᴺ⁺¹ – 1)", r"$\frac{A^{N+1} - A}{A^{N+1} - 1}$",
        "\frac{A^{N+1}-A}{A^{N+1}-1}",
        "A(A^N - 1)/(A A^N - 1).", "f(A, N) = 1 - (A-1)/(A^(n+1)-1)", "A(A^N-1)/(A^(N+1)-1) = f",
    ]),
    (lambda L, G, m: L / (L + m * G), [
        "L/(L+m*G)", "L/(L+mG)", "L/(L + m G)", "L/(L + m·G)", "1/(1 + mG/L)", "(L/mG)/(1 + L/mG)",
        "r = A/(1+A) = L/(L+Gm)", "L/(L + m x G)", r"\dfrac{L}{L + m \cdot G}", "L(L+mG)^-1",
        "L(L+mG)⁻¹", "L/(L+m.G)", "L/(L + m . G)", "(L/m.G)/(1+L/m.G)", "A/(1+A) where A = L/mG",
        "r = A/(1 + A), with A=L/(m G).", "1/(1+S), S = mG/L", "A/(1+A) (where A = L/mG)",
        "1/(1+S) where S = 1/A and A = L/mG", "1/(1+λ) where λ = mG/L",
        "L/(L+mG) where L = the liquid flow", r"\frac{A}{1+A} \text{ where } A = \frac{L}{mG}",
        "\\left(1 + \\frac{mG}{L}\right)^{-1}",
    ]),
    (lambda G_s, k_ya, A_T, Y_in, Y_out: G_s / (k_ya * A_T) * (log(Y_in / Y_out) + Y_in - Y_out), [
        "Z = Gs/(kya AT) [ln(Yin/Yout) + Yin - Yout]",
        "G_s/(k_y a A_T) * (ln Y_in - ln Y_out + Y_in - Y_out)",
        "Gs{log(Y_in/Y_out) + (Y_in-Y_out)}/kyaAT", "Gs*(np.log(YIN/YOUT)+Yin-Yout)/kya/At",
        r"\frac{G_s}{k_{y}a A_T}"
        r"\left[\ln\frac{Y_\mathrm{in}}{Y_{\text{out}}} + Y_{in} - Y_{out}\right]",
        "Gₛ/(kya·AT)·(Ln(Yᵢₙ/Yₒᵤₜ) + Yᵢₙ − Yₒᵤₜ)",
    ]),
    (lambda D_T, phi, C, rho_G, rho_L: pi * D_T**2 / 4 * phi * C * sqrt(rho_G * (rho_L - rho_G)), [
        "π DT²/4 φ C √(ρG(ρL − ρG))", "(pi/4) D_T^2 phi C (rho_G (rho_L - rho_G))^0.5",
        r"\frac{\pi D_T^2}{4}\varphi C\sqrt{\rho_G(\rho_L-\rho_G)}", "¼πϕC D_T^2 √ρ_G √(ρ_L-ρ_G)",
        "0,25 pi phi C DT^2 (rhoG rhoL - rhoG^2)^(1/2)",
    ]),
    (lambda k_y_prime, y, y_i: k_y_prime * log((1 - y_i) / (1 - y)), [
        "k_y' ln((1-y_i)/(1-y))", "N_A = k'y ln[(1-yi)/(1-y)]", "k′_y·ln((1−yᵢ)/(1−y))",
        r"k_y^{\prime} \ln\frac{1-y_i}{1-y}", "k_y_prime*(ln(1-yi) - ln(1-y))",
        "ky'ln((1-yi)/(1-y))",
    ]),
    (lambda x, m, T_0: m * x * exp(2 / T_0), [
        "y* = m x exp(2/T0)", "mx e^(2/T₀)", "y^* = mxe^{2/To}", "m*x*EXP(2/T_0)",
        "m x 10^(2/(T0 ln10))",
    ]),
    (lambda y, y_star: y * (y - y_star), ["y(y - y*)", "y*(y-y^*)", "-(y* - y)y", "y*y - y* y",
     "y² - y ystar"]),
    (lambda A: 2 * A * math.log10(A), ["2A log10(A)", "2 A log₁₀ A", r"2A\log_{10}A", "2A lg(A)",
     "|-2A| lnA/ln 10"]),
    (lambda E, S: -(E**2) + exp(-S) + 2 ** (S**2), ["-E^2 + e^-S + 2^S^2", "2^(S²) + 1/e^S - EE"]),
]  # fmt: skip


@pytest.mark.parametrize(("meant", "texts"), WRITTEN, ids=[texts[0] for _, texts in WRITTEN])
def test_formulas_as_on_paper(meant, texts):
    point = {name: 0.31 + 0.13 * i for i, name in enumerate(needs(meant))}
    misread = {}
    for text in texts:
        try:
            tree = read_formula(text, needs(meant)).tree
            convert(formulas.typeset(tree))
            if formulas.value(tree, point) != pytest.approx(meant(**point), rel=1e-12):
                misread[text] = formulas.typeset(tree)
        except ValueError as error:
            misread[text] = str(error)
    assert not misread


def asked(kind):
    return Variant(Problem("typed", "Typed"), 0), Part("part", "?", kind, lambda: 1, (), 1)


FLOWS = asked(Expression({"L": (2.0, 3.0), "G": (1.0, 2.0), "m": (1.0, 2.0), "Y_in": (1, 2)}, 0.01))
REFUSED = {
    "L/(L+mG": "not closed", "L/(L+mG]": "not closed", "L+mG)": "too many", "L/": "missing",
    "L/(L+HG)": "has HG in it", "y_in": "has y_in in it", "L2": "has L2",
    "1/r = 1 + mG/L": "equation",
    "L if m == 1 else G": "one formula", "1,500 L": "1500 or 1.500", "9^9^9^9": "no finite",
    "ln(-L)": "no finite", "1/(L-L)": "no finite", "(" * 400 + "L" + ")" * 400: "too long",
    "(" * 99 + "L" + ")" * 99: "too many", "-" * 250 + "L": "too many",
    "L^" * 120 + "L": "too many",
    "L" * 999: "too long", "L+" * 10**6: "too long", "__import__('os')": "has __import__",
    "L.real": "has real in it", "L where m = 1": "one formula", "u where u = 2u": "itself",
    "u = L/G, f = u/m": "formula first", "u where u = L, u = G": "one formula",
    "u where u = H": "has H in it", "uuuuu where u = vvvvv, v = wwwww, w = LLLLL": "too long",
    "L + .": "missing", "1e999": "no finite", "(L+G)2": "^ or *", "√" * 200 + "L": "too many",
}  # fmt: skip


@pytest.mark.parametrize(("text", "why"), REFUSED.items(), ids=lambda text: text[:20])
def test_what_cannot_be_read_is_refused_quickly_with_the_cause(text, why):
    started = time.process_time()
    reading = read_answer(*FLOWS, (text,))
    assert time.process_time() - started < 0.5
    assert reading.status == Status.MALFORMED and why in reading.reason


def test_a_symbol_called_e_is_not_taken_for_a_power_of_ten():
    with pytest.raises(ValueError, match="symbol or a power of ten"):
        read_formula("2E-1", ["E"])


def test_the_reply_is_typeset_and_says_what_was_assumed():
    assert as_read(*FLOWS, ("L/(mG)",)) == r"Read as $\frac{L}{m\,G}$."
    assert as_read(*FLOWS, ("L/mG",)).startswith(r"Read as $\frac{L}{m\,G}$ (the product after")
    for text in ("m ln (1-L)/(1-G)", "m ln(1-L)/(1-G)", "ln (L)/G"):
        assert "add brackets round it" in as_read(*FLOWS, (text.replace("1-", "4-"),))
    for text in ("ln(L/G)/(4 - m)", "ln(L)/ln(4G)", "ln(L)/G", "ln((4-L)/(4-G))"):
        assert as_read(*FLOWS, (text,)).endswith("$.")
    assert "natural logarithm" in as_read(*FLOWS, ("log(L)",))
    assert as_read(*FLOWS, ("my words = L",)) == "Read as $L$."
    assert as_read(*FLOWS, (sp.log(sp.Symbol("Y}in")),)) == (
        r"Read as $\ln{\left(Y_{\mathrm{in}} \right)}$."
    )


@pytest.mark.parametrize(
    ("text", "at_one"),
    [
        ("ln((1 - 1/A)/(1 - f) + 1/A)/(1 - 1/A)", 9),
        ("ln((A - f)/(1 - f))/ln A - 1", 9),
        ("(A - 1 - ln A)/(A - 1)^2", 0.5),
        ("(A - 1)^2/ln A", 0),
        ("1/(A - 1)", None),
        ("1/(A - 1)^2", None),
        ("ln|A - 1|", None),
        ("|A - 1|/(A - 1)", None),
    ],
)
def test_zero_over_zero_is_taken_at_its_limit(text, at_one):
    question = asked(Function({"A": (1.2, 1.6), "f": (0.3, 0.6)}, 0.01, [{"A": 1.0, "f": 0.9}]))
    values = read_answer(*question, (text,)).value
    assert values is None if at_one is None else values[-1] == pytest.approx(at_one, rel=1e-4)


def random_formula(draw, depth):
    """Text, and its value at A = 1.3, k_y = 0.7, worked out while it is written."""
    if not depth:
        return draw.choice(
            [("A", 1.3), ("k_y", 0.7), ("ky", 0.7), ("2", 2), ("0.5", 0.5), ("π", pi)]
        )
    (a, x), (b, y) = (random_formula(draw, draw.randrange(depth)) for _ in range(2))
    p, q = (draw.choice(["({})", "[{}]", "{{{}}}", r"\left({}\right)"]).format(t) for t in (a, b))
    text, value = draw.choice([
        (f"{a} + {b}", lambda: x + y), (f"{a} − {q}", lambda: x - y), (f"{p}{q}", lambda: x * y),
        (f"{p} × {q}", lambda: x * y), (f"{p}/{q}", lambda: x / y), (f"2A{q}", lambda: 2.6 * y),
        (rf"\frac{{{a}}}{{{b}}}", lambda: x / y), (f"{p}^{q}", lambda: math.pow(x, y)),
        (f"-{p}²", lambda: -(x**2)), (f"ln{p}", lambda: log(x)), (f"√{p}", lambda: sqrt(x)),
        (f"e^{p}", lambda: exp(x)), (f"{p}/A*{q}", lambda: x / 1.3 * y),
    ])  # fmt: skip
    try:
        return (text, value()) if 1e-3 < abs(value()) < 1e3 else (a, x)
    except (ArithmeticError, ValueError):
        return a, x


def test_random_formulas_keep_their_value_when_read_and_when_typeset_and_read_again():
    draw, point = random.Random(14), {"A": 1.3, "k_y": 0.7}
    for _ in range(600):
        text, value = random_formula(draw, 5)
        tree = read_formula(text, list(point)).tree
        assert formulas.value(tree, point) == pytest.approx(value, rel=1e-7), text
        again = read_formula(formulas.typeset(tree), list(point)).tree
        assert formulas.value(again, point) == pytest.approx(value, rel=1e-7), text


def test_random_text_is_read_or_refused_and_never_crashes():
    pieces = [*"LGm0129.,+-*/^()[]{}|=_'\\ $√²ρ½<\n%", "ln", "e", "x", r"\frac", "Y_in", r"\sqrt"]
    draw, read = random.Random(15), 0
    for _ in range(5000):
        text = "".join(draw.choices(pieces, k=draw.choice([1, 2, 3, 5, 9, 60])))
        try:
            tree = read_formula(text, ["L", "G", "m", "Y_in"]).tree
        except ValueError:
            continue
        read += 1
        assert not math.isinf(formulas.value(tree, {"L": 2, "G": 3, "m": 0.5, "Y_in": 0.1}))
        assert not set(formulas.typeset(tree)) & set("<$\n")
    assert read > 200


def test_a_toolbox_function_is_not_an_answer():
    hw = mt.homework("08_transfer_units", student="s1")
    for borrowed in (
        mt.colburn_units,
        functools.partial(mt.colburn_units),
        lambda A, f: mt.colburn_units(A, f),
        lambda *both: float(mt.colburn_units(*both)) * 1,
    ):
        verdict = hw.answer("2a", borrowed)
        assert verdict.status == Status.MALFORMED and "own colburn_units" in verdict.message
    assert hw.answer("2a", "ln[(1 - 1/A)/(1 - f) + 1/A]/(1 - 1/A)").status == Status.RIGHT


def test_the_toolbox_may_do_one_step_of_a_function():
    def film_flux(k_y_prime, y, y_i):
        return k_y_prime * (y - y_i) / mt.log_mean(1 - y_i, 1 - y)

    assert mt.homework("03_two_film_theory", student="s1").answer("6a", film_flux).earns_marks
