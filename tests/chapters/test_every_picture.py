"""What must hold for every explorer and figure. Each chapter's own tests check its numbers."""

import importlib
import inspect
import io
import itertools
from pathlib import Path

import numpy as np
import pytest
from legibility import assert_legible
from matplotlib.text import Text
from PIL import Image

from mtlab import chapters


def public_functions(kind):
    """Those of every chapter's module of that name."""
    for path in sorted(Path(chapters.__file__).parent.glob(f"ch*/{kind}*")):
        module = importlib.import_module(f"{chapters.__name__}.{path.parent.name}.{kind}")
        for name, function in inspect.getmembers(module, inspect.isfunction):
            if function.__module__.startswith(module.__name__) and not name.startswith("_"):
                yield pytest.param(function, id=f"{path.parent.name}.{name}")


@pytest.mark.parametrize("make", list(public_functions("explorers")))
def test_explorer_at_the_ends_of_each_control(make):
    explorer = make()
    start = explorer.values
    assert explorer.caption and not explorer.problem
    fixed = [text for ax in explorer.figure.axes for text in ax.texts if not text.get_animated()]
    for name, control in explorer.controls.items():
        if step := getattr(control, "step", None):  # the browser snaps a slider to its steps
            span = (
                np.log10(control.start / control.low)
                if control.log
                else control.start - control.low
            )
            jumps = f"{name} must start a whole number of steps above its low end"
            assert span / step == pytest.approx(round(span / step), abs=1e-6), jumps
        pictures = set()
        for value in control.extremes:
            explorer.move(**start)
            explorer.widgets[name].value = value  # as the browser does it
            pictures.add(bytes(explorer.image.value))
            assert bool(explorer.caption) != bool(explorer.problem)
            if explorer.caption:
                assert "nan" not in explorer.caption.split()
                assert any(np.isfinite(y).any() for _, y in explorer.data.values())
            moving = [a for a in explorer._showing if isinstance(a, Text)]
            moving = [text for text in moving if text is not explorer._problem]
            assert_legible(explorer.figure, fixed + moving, f"at {name} = {value}")
            assert_legible(explorer.figure, [explorer._problem], f"at {name} = {value}")
        assert len(pictures) > 1, f"{name} changes nothing"


@pytest.mark.parametrize("make", list(public_functions("explorers")))
def test_explorer_survives_every_corner_and_comes_back(make):
    explorer = make()
    start, picture = explorer.values, bytes(explorer.image.value)
    ends = [(control.extremes[0], control.extremes[-1]) for control in explorer.controls.values()]
    for corner in itertools.product(*ends):
        explorer.move(**dict(zip(start, corner, strict=True)))
        assert explorer.caption or explorer.problem
    assert bytes(explorer.move(**start).image.value) == picture
    assert Image.open(io.BytesIO(picture)).width <= 1000


@pytest.mark.parametrize("make", list(public_functions("figures")))
def test_figure_is_described_and_legible(make):
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    figure = make()
    FigureCanvasAgg(figure).draw()
    assert len(figure.alt.split()) >= 6
    assert_legible(figure, [text for ax in figure.axes for text in ax.texts])
