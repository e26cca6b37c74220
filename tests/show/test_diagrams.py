"""Derivations refuse wrong steps, diagrams plot the right points, and results print tidily."""

import dataclasses
import math

import numpy as np
import pytest
import sympy as sp
from pytest import approx

import mtlab as mt
from mtlab import Q, show
from mtlab.results import figures
from mtlab.show.notation import latex

G, Y, y, y_i, y_in, y_out, z, Z, dy, dz = sp.symbols("G Y y y_i y_in y_out z Z dy dz")
RATIO = show.derive("definition", Y, y / (1 - y))
SLICE = show.derive("slice", dz, -G * dy / (y - y_i))
HEIGHT = SLICE.integrate("sum", (z, 0, Z), (y, y_in, y_out))


@pytest.mark.parametrize(
    "step",
    [
        lambda: RATIO.solve_for("sign", y, form=Y / (1 - Y)),
        lambda: RATIO.rewrite("dilute is not exact", y),
        lambda: RATIO.rewrite("tiny error", y / (1 - y) * (1 + sp.Rational(1, 10**15))),
        lambda: RATIO.substitute("absent symbol", {G: 1}),
        lambda: RATIO.both_sides("one side only", lambda side: side + 1, form=(Y, 1 / (1 - y))),
        lambda: RATIO.combine("wrong sum", RATIO, lambda a, b: a + b, form=y / (1 - y)),
        lambda: show.derive("two roots", Y, y**2).solve_for("ambiguous", y),
        lambda: RATIO.integrate("no differential", (z, 0, Z), (y, y_in, y_out)),
        lambda: HEIGHT.rewrite("lost sign", sp.Integral(G / (y - y_i), (y, y_in, y_out))),
        lambda: HEIGHT.rewrite("wrong force", sp.Integral(G / (1 - y_i), (y, y_out, y_in))),
        lambda: HEIGHT.rewrite("wrong limit", sp.Integral(G / (y - y_i), (y, 0, y_in))),
        lambda: HEIGHT.rewrite("y taken outside", sp.Integral(G, (y, y_out, y_in)) / (y - y_i)),
        lambda: RATIO.function(Y),
    ],
)
def test_a_wrong_step_is_refused(step):
    with pytest.raises(show.DerivationError):
        step()


def test_right_steps_chain_and_become_a_function():
    turned = RATIO.continued().solve_for("turn round", y, form=1 - 1 / (1 + Y))
    assert turned.function(Y)(0.25) == approx(0.2)
    assert turned._repr_markdown_().startswith("**2.** turn round")
    assert len(RATIO.steps) == 1
    assert HEIGHT.rewrite("swap", G * sp.Integral(1 / (y - y_i), (y, y_out, y_in))).lhs == Z


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (sp.Symbol("k_ya_prime"), "k'_{y}a"),
        (y_in, r"y_{\mathrm{in}}"),
        (1 + Y, "1 + Y"),
        (y_i - y, "y_{i} - y"),
        (dy * (1 - y), r"\left(1 - y\right) \mathrm{d}y"),
    ],
)
def test_notation(expression, expected):
    assert latex(expression) == expected


def drawn(result, **options):
    return {line.get_label(): line.get_xydata() for line in mt.plot(result, **options).lines}


def test_a_beds_diagram():
    column = mt.absorber(mt.Henry(m=2), gas=1, y_in=0.2, y_out=0.02, liquid=4)
    lines = drawn(mt.packed_height(column, k_ya=1, k_xa=3, area=1))
    assert lines["equilibrium"][:, 1] == approx(2 * lines["equilibrium"][:, 0])
    X, Y = (lines["operating line"] / (1 - lines["operating line"])).T
    assert approx(0.02 / 0.98 + 4 / 0.8 * X) == Y
    bulk, interface = lines["tie lines"][0::3], lines["tie lines"][1::3]
    assert interface[:, 1] == approx(2 * interface[:, 0])
    assert (interface - bulk)[:, 1] == approx(-3 * (interface - bulk)[:, 0])


@pytest.mark.parametrize("absorbs", [True, False])
def test_the_line_of_minimum_flow_runs_through_the_pinch(absorbs):
    duty = {"recovery": 0.95, "times_minimum": 1.5}
    column = (
        mt.absorber(mt.Henry(m=0.125), gas=1, y_in=0.02, **duty)
        if absorbs
        else mt.stripper(mt.Henry(m=3.157), liquid=1, x_in=0.106, **duty)
    )
    lines = drawn(column, ratios=True)
    X, Y = lines["pinch"][0]
    assert column.pinch.tangent and np.interp(X, *lines["minimum flow"].T) == approx(Y)


def test_a_staircase_with_parallel_lines_has_equal_steps():
    column = mt.absorber(mt.Henry(m=1), gas=1, y_in=3e-9, y_out=1e-9, liquid=1)
    corners = [[0, 1], [1, 1], [1, 2], [2, 2], [2, 3]]
    assert drawn(mt.stages(column))["stages"][:5] * 1e9 == approx(np.array(corners))


def test_the_other_diagrams():
    line = mt.Henry(m=1)
    tie = drawn(mt.interface(line, x=0.01, y=0.05, k_x=1, k_y=1))["tie line"]
    assert tie == approx(np.array([[0.01, 0.05], [0.03, 0.03]]))
    stages = drawn(mt.crosscurrent(line, gas=1, y_in=8e-9, liquid=2, stages=2))
    assert stages["stage 2"][[0, -1]] * 1e9 == approx(np.array([[0, 4], [2, 2]]))
    assert drawn(mt.Tabulated([0, 0.1], [0, 0.3]))["table"].tolist() == [[0, 0], [0.1, 0.3]]
    x, y = drawn(lambda x: math.tanh(2 * x))["equilibrium"].T
    assert y == approx(np.tanh(2 * x))


def test_results_are_frozen_and_show_as_tables():
    column = mt.absorber(
        mt.Henry(m=0.57), gas=Q("180 kmol/h"), y_in=0.02, recovery=0.97, times_minimum=2
    )
    assert "96.03 kmol/h" in repr(column) and "96.03 kmol/h</td>" in column._repr_html_()
    with pytest.raises(dataclasses.FrozenInstanceError):
        column.y_in = 0.5
    assert "<b>" not in show.values({"<b>": 1})._repr_html_()


@pytest.mark.parametrize(
    ("value", "text"),
    [(999.96, "1000"), (0.15, "0.1500"), (2e-7, "2.000e-07"), (-12.345, "-12.35")],
)
def test_four_figures(value, text):
    assert figures(value) == text


def test_on_ratio_axes_the_curve_does_not_dwarf_a_rich_column():
    duty = {"recovery": 0.9, "times_minimum": 1.5}
    boiling = drawn(mt.stripper(mt.Henry(m=3), liquid=1, x_in=0.33, **duty), ratios=True)
    soluble = drawn(mt.absorber(mt.Henry(m=0.1), gas=1, y_in=0.4, **duty), ratios=True)
    for lines in (boiling, soluble):
        assert (lines["equilibrium"].max(axis=0) < 3.01 * lines["minimum flow"].max(axis=0)).all()


def test_a_flat_curve_is_named_above_the_axis():
    ax = mt.plot(mt.absorber(mt.Henry(m=0.01), gas=1, y_in=0.02, recovery=0.4, liquid=1))
    (name,) = (text for text in ax.texts if text.get_text() == "equilibrium")
    assert name.get_verticalalignment() == "bottom"
