"""The drawing of the opening chapter."""

from matplotlib.figure import Figure

from mtlab.show import sketch
from mtlab.show.style import label


def so2_scrubber() -> Figure:
    """The course's first absorber, with its four streams."""
    ax = sketch.sheet(
        "A packed tower. Air with 15 % SO₂ enters at the bottom and clean water at the top.",
        7.0,
        4.2,
    )
    streams = (
        "29.2 kmol/h of air\nwith 15 % SO₂",
        "air with 5 % of\nthat SO₂ left",
        "1667 kmol/h of\nclean water",
        "water with the\nother 95 %",
    )
    sketch.tower(ax, (2.8, 0.65), 1.3, 2.9, streams)
    sketch.packing(ax, (2.8, 1.1), 1.3, 2.0)
    sketch.arrow(ax, (4.4, 2.1), (4.4, 3.1))
    sketch.arrow(ax, (4.4, 2.1), (4.4, 1.1))
    label(ax, "how much packing?", 4.4, 2.1)
    return sketch.finished(ax)
