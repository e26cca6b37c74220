"""Whether the words in a picture can be read."""

import itertools

from matplotlib.text import Text


def assert_legible(figure, texts, where=""):
    """No text leaves the picture, and no two texts overlap."""
    renderer = figure.canvas.get_renderer()
    boxes = []
    for text in texts:
        if text.get_text().strip() and text.get_visible():
            text.get_window_extent(renderer)  # places an annotation
            boxes.append((text.get_text(), Text.get_window_extent(text, renderer)))
    page = figure.bbox.padded(1)
    for words, box in boxes:
        assert page.contains(*box.min) and page.contains(*box.max), f"{words!r} is cut off {where}"
    for (first, a), (second, b) in itertools.combinations(boxes, 2):
        assert not a.padded(-1).overlaps(b.padded(-1)), f"{first!r} overlaps {second!r} {where}"
