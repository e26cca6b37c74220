"""Words, plots and photos for a person to mark."""

import io

import pytest
import sympy as sp
from matplotlib import pyplot as plt
from PIL import Image

from mtlab import Q
from mtlab.homework import written
from mtlab.homework.kinds import UnreadableError


def test_words_keep_their_maths_even_without_an_r_before_the_quotes():
    text, pictures = written.gather(("$\frac{\rho}{\alpha} \times \beta$", Q("1.5 m"), sp.S.Half))
    assert text.split("\n\n") == [
        r"$\frac{\rho}{\alpha} \times \beta$",
        "1.500 m",
        r"$$\frac{1}{2}$$",
    ]
    assert not pictures


@pytest.mark.parametrize("given", ["figure", "axes", "lines", "pyplot"])
def test_a_plot_is_taken_however_it_is_named(given):
    figure, axes = plt.subplots()
    lines = axes.plot([0, 1], [0, 1], color="red", linewidth=9) + axes.plot([0, 1], [1, 0])
    named = {"figure": figure, "axes": axes, "lines": lines, "pyplot": plt}[given]
    _, (picture,) = written.gather((named,))
    drawn = Image.open(io.BytesIO(picture.content)).convert("RGB")
    assert (255, 0, 0) in {colour for _, colour in drawn.getcolors(2**20)}


def test_a_phones_photo_is_turned_upright_and_made_small(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (exif := Image.Exif())[0x0112] = 6  # the orientation tag: turn it a quarter clockwise
    Image.new("RGB", (4000, 3000)).save("my sketch.JPG", exif=exif)
    text, (picture,) = written.gather(("It is in my notes, as flooding.png", "my sketch.JPG"))
    assert text.startswith("It is in my notes")
    assert Image.open(io.BytesIO(picture.content)).size == (1200, 1600)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("lost.png", "no file lost.png"),
        ("scan.pdf", "PNG or JPEG"),
        ("x" * 20_001, "20,000 letters"),
        ({"a": 1}, "That is a dict"),
    ],
)
def test_what_cannot_be_saved_is_explained(tmp_path, monkeypatch, given, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "scan.pdf").write_bytes(b"%PDF-1.4")
    with pytest.raises(UnreadableError, match=words):
        written.gather((given,))
