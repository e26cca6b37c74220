"""What a student drew: as the text in their cell, and as the JSON data that is saved.

The text is `line (0, 0.005) (0.031, 0.111); steps (0, 0.005) (0.004, 0.005); tie (1, 8) (2, 5)`.
The data has "line" (two points), "steps" (the start, then every corner) and "ties" (pairs of
points), each only if it is drawn.
"""

import re
from typing import Any

from mtlab.homework.kinds import UnreadableError

Construction = dict[str, Any]

MOST_LETTERS = 20_000
MOST_CORNERS = 201
MOST_TIES = 40
_LARGEST = 1e12
_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?"
_POINT = re.compile(rf"[(\[] ?({_NUMBER})(?: ?[,;] ?| )({_NUMBER}) ?[)\]]")
_NAME = re.compile(r"(tie[ -]?lines?|ties?|(?:operating )?line|steps?|stages?)")
_FILLER = re.compile(r"from|to|and|[ ,;:=>→()\[\]-]")
_HOW = (
    'Draw on the paper, or type points as in "line (0, 0.01) (0.03, 0.11)". The other words are '
    '"steps" and "tie".'
)


def _points(text: str) -> list[list[float]]:
    if _FILLER.sub("", _POINT.sub("", text)):
        raise UnreadableError(f"Each point must be two numbers in brackets. {_HOW}")
    points = [[float(f"{float(n):.7g}") for n in pair] for pair in _POINT.findall(text)]
    if not all(map(_is_point, points)):
        raise UnreadableError("One of those points is far off the paper.")
    return points


def parsed(text: str) -> Construction:
    """The construction that a text describes, which is empty if the text is."""
    if len(text) > MOST_LETTERS or re.search(r"\d{40}", text):
        raise UnreadableError("That is too long for a drawing. Clear it, and draw it again.")
    plain = " ".join(text.lower().replace("\N{MINUS SIGN}", "-").split())
    before, *pieces = _NAME.split(plain)
    if before.strip(" ;.…"):
        raise UnreadableError(f"That is not a drawing. {_HOW}")
    found: Construction = {}
    for word, rest in zip(pieces[::2], pieces[1::2], strict=True):
        name = "ties" if word[0] == "t" else "steps" if word[0] == "s" else "line"
        points = _points(rest.rstrip(". "))
        if name == "ties":
            if not points or len(points) % 2:
                raise UnreadableError("A tie line needs two points, one for each end.")
            found.setdefault(name, []).extend(points[i : i + 2] for i in range(0, len(points), 2))
        elif name in found:
            raise UnreadableError(f'"{name}" is there twice. Keep one.')
        elif name == "line" and len(points) != 2:
            raise UnreadableError("A line needs two points, one for each end.")
        elif not points:
            raise UnreadableError("Steps need their start, and then every corner.")
        else:
            found[name] = points
    if found and not fits(found):
        raise UnreadableError(
            f"A drawing may have up to {MOST_CORNERS // 2} steps and {MOST_TIES} tie lines."
        )
    return found


def as_text(construction: Construction) -> str:
    pieces: list[tuple[str, Any]] = [
        (name, construction[name]) for name in ("line", "steps") if name in construction
    ]
    pieces += [("tie", tie) for tie in construction.get("ties", ())]
    return "; ".join(
        " ".join([name, *(f"({x:.7g}, {y:.7g})" for x, y in points)]) for name, points in pieces
    )


def _is_list(value: Any, fewest: int, most: int) -> bool:
    return isinstance(value, list) and fewest <= len(value) <= most


def _is_point(value: Any) -> bool:
    return _is_list(value, 2, 2) and all(
        type(n) in (int, float) and abs(n) < _LARGEST for n in value
    )


def _is_path(value: Any, fewest: int = 2, most: int = 2) -> bool:
    return _is_list(value, fewest, most) and all(map(_is_point, value))


def fits(value: Any) -> bool:
    """Whether stored data, which may have been edited, are a construction with something in it."""
    if not isinstance(value, dict) or not value or not set(value) <= {"line", "steps", "ties"}:
        return False
    return (
        ("line" not in value or _is_path(value["line"]))
        and ("steps" not in value or _is_path(value["steps"], 1, MOST_CORNERS))
        and (
            "ties" not in value
            or (_is_list(value["ties"], 1, MOST_TIES) and all(map(_is_path, value["ties"])))
        )
    )
