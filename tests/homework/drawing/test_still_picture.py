"""The still picture, and the outputs that hold it and the record."""

import base64
import re
import sys
from types import SimpleNamespace
from xml.etree import ElementTree

import IPython.display
import pytest
from graph_paper import LINE, LINE_TEXT, STEPS
from hypothesis import given
from hypothesis import strategies as st

from mtlab.homework import records, showing
from mtlab.homework.drawing import live, picture
from mtlab.homework.drawing.paper import Axis, Line, Mark, Paper
from mtlab.show import style

PAPER = Paper.of(1.0, x=(0, 0.1), y=(0, 0.1), marks={"y_in": (None, 0.09)})


def elements(svg, name):
    return ElementTree.fromstring(svg).findall(f".//{{*}}{name}")


def paths(svg, colour):
    """Each path of a colour, as shares of the axes' width and height."""
    every = elements(svg, "path")
    left, top, bottom, right = map(float, re.findall(r"[\d.]+", every[2].get("d")))
    return [
        [
            pytest.approx(
                [(float(x) - left) / (right - left), (bottom - float(y)) / (bottom - top)], abs=3e-4
            )
            for x, y in re.findall(r"([\d.]+),([\d.]+)", path.get("d"))
        ]
        for path in every[3:]
        if path.get("stroke") == colour
    ]


def test_lines_are_where_their_numbers_say_and_stop_at_the_edge():
    svg = picture.svg(PAPER, {"line": LINE, "steps": STEPS, "ties": [[[0.02, 0.05], [1e9, -1e9]]]})
    assert paths(svg, picture.OPERATING) == [[[0, 0.1], [0.45, 1]], [[0, 0.1], [0.4, 0.9]]]
    assert paths(svg, picture.STEPS) == [[[10 * x, 10 * y] for x, y in STEPS]]
    assert paths(svg, picture.TIE) == [[[0.2, 0.5], [0.7, 0]]]
    words = ["".join(text.itertext()).strip("\u200b") for text in elements(svg, "text")]
    assert words[:6] == ["0.00", "0.02", "0.04", "0.06", "0.08", "0.10"]
    assert words[-5:] == ["1", "2", "3", "yin", "equilibrium"]
    assert len(svg) < 8000


def test_both_sheets_have_the_courses_colours():
    css = live._read("paper.css").upper()
    for name, colour, look in (
        ("CURVE", picture.CURVE, style.EQUILIBRIUM),
        ("OPERATING", picture.OPERATING, style.OPERATING),
        ("TIES", picture.TIE, style.TIE),
        ("SVG", picture.STEPS, style.STEPS),
    ):
        assert colour == look["color"] and f"{name} {{ COLOR: {colour}; }}" in css


numbers = st.floats(allow_nan=False, allow_infinity=False) | st.floats(0, 1)
points = st.tuples(numbers, numbers)
pairs = st.tuples(points, points)
labels = st.text(max_size=5) | st.just('"><script>_x&amp_\0</text>')


@given(labels, pairs, st.lists(points, max_size=4), pairs)
def test_any_finite_numbers_and_any_label_give_an_inert_picture(label, limits, path, line):
    axes = (Axis(label, *sorted(pair)) for pair in limits)
    marks = (Mark(label, *line[0]), Mark(label, None, line[1][1]), Mark(label, line[1][0], None))
    paper = Paper(*axes, tuple(path), tuple(path), (Line(label, line),), marks)
    svg = picture.svg(paper, {"line": line, "steps": path, "ties": [line]})
    tags = {node.tag.partition("}")[2] for node in ElementTree.fromstring(svg).iter()}
    assert tags <= {"svg", "rect", "path", "circle", "text", "tspan"} and len(svg) < 30_000
    for path in elements(svg, "path"):
        assert all(0 <= float(n) <= 560 for n in re.split("[MVH, ]", path.get("d")) if n)


@pytest.fixture
def outputs(monkeypatch):
    """What a notebook would hold, in a stand-in for a kernel."""
    shown = {}

    def display(bundle, raw, metadata=None, display_id=None, update=False):
        assert update == (display_id in shown)
        shown[display_id or len(shown)] = bundle

    monkeypatch.setattr(showing, "_shell", lambda: SimpleNamespace(kernel=1, display_pub=None))
    monkeypatch.setattr(IPython.display, "display", display)
    return shown.values()


def draw(outputs, text, check=False):
    from ipywidgets.widgets.widget import _instances

    widget = _instances[next(iter(outputs))[live.WIDGET]["model_id"]]
    widget._handle_custom_msg({"text": text, "check": check}, [])
    return widget


def test_each_change_is_saved_but_is_judged_aloud_only_when_asked(outputs):
    live.show_paper(PAPER, None, 'answer("1a",', lambda text: (f"Wrong: {text}", {"value": text}))
    assert draw(outputs, LINE_TEXT).construction == {"line": LINE}
    _, still, reply = outputs
    assert reply[records.MIME] == {"value": LINE_TEXT} and "Wrong" not in reply["text/markdown"]
    encoded = re.search('base64,(.*?)"', still["text/html"])[1]
    assert base64.b64decode(encoded).decode() == picture.svg(PAPER, {"line": LINE})
    draw(outputs, LINE_TEXT, check=True)
    assert list(outputs)[2]["text/markdown"] == f"Wrong: {LINE_TEXT}"


def test_a_quick_check_counts_only_the_tries_that_are_checked(outputs):
    heard = []
    live.show_paper(PAPER, None, 'quick_check("4", 1,', lambda t: (heard.append(t) or "", None))
    draw(outputs, "steps (0, 0)")
    assert "saved" not in list(outputs)[2]["text/markdown"]
    assert draw(outputs, LINE_TEXT, check=True).owner == "mt"
    assert heard == ["", LINE_TEXT]


def test_without_anywidget_points_can_be_typed(outputs, monkeypatch):
    monkeypatch.setitem(sys.modules, "anywidget", None)
    monkeypatch.setattr(live, "_widget_class", live._widget_class.__wrapped__)
    live.show_paper(PAPER, {"line": LINE}, 'answer("1a",', lambda text: ("Right", {"value": text}))
    still, reply = outputs
    assert "anywidget is missing" in still["text/html"] and "line (x, y)" in still["text/html"]
    assert reply[records.MIME] == {"value": LINE_TEXT}


def test_outside_a_notebook_only_the_reply_is_printed(capsys, monkeypatch):
    monkeypatch.setattr(showing, "_shell", lambda: None)
    live.show_paper(PAPER, {"line": LINE}, 'answer("1a",', lambda text: (f"**{text}**", None))
    assert capsys.readouterr().out == f"{LINE_TEXT}\n"
