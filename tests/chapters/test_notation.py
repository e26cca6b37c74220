"""Every symbol in a chapter's prose or derivations is in the opening chapter's tables."""

import json
import re
from pathlib import Path

import pytest

START, *CHAPTERS = sorted((Path(__file__).parents[2] / "notebooks").glob("*.ipynb"))
#: Subscripts that the table of marks explains for any symbol.
MARKS = r"in|out|i|[nN]?[-+]?\d*|G|L|x|y|A|B|BM|lm|min"
MARKS += "|top|bottom|above|below|lean|rich|cold|flood|drop|real"
GREEK = "beta gamma delta Delta lambda mu nu phi varphi rho sigma alpha epsilon eta theta tau ell"
NOT_SYMBOLS = {"e", "erfc", "ft", "cP", "OG", "OL", "lm", "cold", "sat"}


def symbols(path):
    """Each symbol in a notebook's maths, as a letter and its subscripts."""
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    texts = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    outputs = (output for cell in cells for output in cell.get("outputs", []))
    texts += ["".join(output.get("data", {}).get("text/markdown", "")) for output in outputs]
    found = set()
    for maths in re.findall(r"\$\$?(.+?)\$\$?", "\n".join(texts), re.S):
        maths = re.sub(r"\\mathrm\{d\}|\\text\{[^}]*\}", "", maths)
        maths = re.sub(r"\\(?:mathrm|operatorname)\{([^}]*)\}", r"<\1>", maths)
        maths = re.sub(
            r"\\([A-Za-z]+)", lambda m: f"<{m[1]}>" if m[1] in GREEK.split() else " ", maths
        )
        pattern = r"(<[^>]+>|[A-Za-z])(?:'*|\^\{?\*\}?)(?:_(\{[^}]*\}|<[^>]*>|\w))?"
        for letter, below in re.findall(pattern, maths):
            subscripts = re.sub(r"[{}<> ]", "", below).split(",")
            found.add((letter.strip("<>"), *(s for s in subscripts if not re.fullmatch(MARKS, s))))
    return found


@pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem)
def test_the_notation_tables_cover_the_chapter(chapter):
    listed = symbols(START)
    listed |= {symbol[:1] for symbol in listed}
    used = {symbol for symbol in symbols(chapter) if symbol[0] not in NOT_SYMBOLS}
    assert sorted(used - listed) == [], "add these to the tables in 00_start_here"


def test_the_symbols_are_found():
    found = symbols(START.with_name("07_packed_height.ipynb"))
    assert {("A", "T"), ("G", "s"), ("N",), ("Y",), ("Z",), ("z",)} <= found
    assert all(map(symbols, CHAPTERS)), "a chapter has maths"
