"""What an exercise shows before it is run: questions, where answers go, and practice numbers.

A cell's source is the same for every student, so it holds none of their numbers. The practice
numbers stand only in stored outputs, which are gone once their cell has run.
"""

import base64
import html
import keyword
import re
import zlib
from typing import Any

from mtlab.homework import kinds, wording
from mtlab.homework.drawing import picture
from mtlab.homework.drawing.kind import Drawing, paper_for
from mtlab.homework.problem import Part
from mtlab.homework.variant import Variant

WORK_HERE = "# Your working goes here."
WRITE_HERE = (
    "# Write in place of the dots, with maths between $ signs. To add a plot or a photo, put a\n"
    '# comma after the closing quotes, and then its axes, or its file as in "sketch.jpg".'
)
_ON_PAPER = "# Work it out on paper, or in Python here."
_REPLACE = "# Replace the three dots with"
_ADVICE = {
    "quantity": f'{_REPLACE} your number and its unit, in quotes, like this: "1.5 kg/s"',
    "number": f'{_REPLACE} your number, in quotes, like this: "0.25"',
    "whole": f"{_REPLACE} a whole number.",
    "step": f"{_REPLACE} the number of the step.",
    "choice": f"{_REPLACE} one of the options above, quotes and all.",
    "formula": f'{_REPLACE} your formula, in quotes, like this: "(a + b)/(2 c^3)"',
    "function": (
        "# Either replace the three dots in the last line with a formula, in quotes, like this:\n"
        '# "(a + b)/(2 c^3)". Or finish this function, and replace those dots with its name.'
    ),
    "drawing": "# Run this cell, and draw on the paper. Your drawing replaces the three dots.",
    "other": f"{_REPLACE} your answer.",
}
#: Every line of advice that an answer cell may have gone out with. Add to these; remove none.
ADVICE = frozenset("\n".join([WORK_HERE, _ON_PAPER, WRITE_HERE, *_ADVICE.values()]).splitlines())
_STUB = re.compile(r"def function_\d+[a-z]\([\w, ]*\):|return \.\.\.")
_SEAL = re.compile(r"(?m)^<!-- question ([0-9a-f]{8}) -->$")

PRACTICE = "Practice numbers, not yours."
_GET_YOURS = "Type your student ID in the first code cell, then choose **Run ▸ Run All Cells**"


def is_ours(line: str) -> bool:
    """Whether a line of an answer cell, without its indent, went out with it."""
    return line in ADVICE or bool(_STUB.fullmatch(line))


def _form(kind: kinds.Kind) -> str:
    if isinstance(kind, kinds.Number):
        return "quantity" if kind.unit else "whole" if kind.whole else "number"
    forms = {
        kinds.FaultyStep: "step",
        kinds.Choice: "choice",
        kinds.Function: "function",
        kinds.Expression: "formula",
        Drawing: "drawing",
    }
    return next((form for made_by, form in forms.items() if isinstance(kind, made_by)), "other")


def _stub(label: str, kind: kinds.Kind) -> str:
    names = (re.sub(r"\W|^(?=\d)", "_", name) for name in getattr(kind, "ranges", ()))
    arguments = ", ".join(name + "_" * keyword.iskeyword(name) for name in names)
    return f"def function_{label}({arguments}):\n    return ..."


def answer_code(call: str, label: str, part: Part | None, starter: str | None = None) -> str:
    """An answer cell. `call` is the text before the answer, and `starter` the author's own code."""
    if part and part.by_hand:
        return f'{WRITE_HERE if starter is None else starter}\n\n{call} r"""\n...\n""")'.lstrip()
    form = _form(part.kind) if part else "other"
    if form == "function" and part and starter is None:
        return f"{_ADVICE[form]}\n{_stub(label, part.kind)}\n\n\n{call} ...)"
    before = starter if starter is not None else "" if form == "drawing" else _ON_PAPER
    return f"{before}\n\n{_ADVICE['other' if form == 'function' else form]}\n{call} ...)".lstrip()


def _checksum(markdown: str) -> str:
    """Of the words alone, since releasing changes the addresses of links and pictures."""
    words = re.findall(r"\w+", re.sub(r"\]\([^)]*\)", "", markdown))
    return f"{zlib.crc32(' '.join(words).encode('utf-8', 'replace')):08x}"


def question_text(label: str, part: Part) -> str:
    """The Markdown above an answer cell.

    It ends with its own checksum. By that the grader knows it from a student's words, even if
    the question has been reworded since.
    """
    text = f"**{label}.** {wording.question_for_anyone(part)}"
    if wording.slots(part.question):
        text += f"\n\n*Your own values are printed in {label} above. Answer in the cell below.*"
    return f"{text}\n\n<!-- question {_checksum(text)} -->"


def without_question(markdown: str) -> tuple[str, bool]:
    """What a student has added to a Markdown cell, and whether it went out as a question."""
    if not (seal := _SEAL.search(markdown)):
        return markdown, False
    before, after = markdown[: seal.start()], markdown[seal.end() :]
    return after if _checksum(before) == seal[1] else before + after, True


def asks_already(markdown: str, label: str, part: Part) -> bool:
    """Whether an author's own text puts the question: it opens with its label, or quotes it."""
    number, letter = label[:-1], label[-1]
    named = rf"{number}(?:\.?|\.? ?\(){letter}\b|\({letter}\)|{letter}\)|(?<=part ){letter}\b"
    if re.search(rf"(?im)^[#*_> ]*(?:(?:part|question|problem) |q)?(?:{named})", markdown):
        return True
    asked, written = (" ".join(re.findall(r"\w+", t.casefold())) for t in (part.question, markdown))
    return bool(asked) and f" {asked} " in f" {written} "


def _output(data: dict[str, str]) -> dict[str, Any]:
    lines = {mime: text.splitlines(keepends=True) for mime, text in data.items()}
    return {"output_type": "display_data", "data": lines, "metadata": {}}


def _notice(what: str, more: str = "") -> dict[str, Any]:
    text = f"> **{PRACTICE}** {_GET_YOURS} to get {what}.\n\n{more}".strip()
    return _output({"text/markdown": text, "text/plain": PRACTICE})


def practice_problem(variant: Variant, number: int) -> list[dict[str, Any]]:
    """The stored outputs of a cell that shows a problem."""
    return [_notice("your own", wording.statement(variant, number, for_anyone=True))]


def practice_paper(variant: Variant, part: Part) -> list[dict[str, Any]]:
    """The stored outputs of an answer cell: blank graph paper, if the part is drawn."""
    if not isinstance(part.kind, Drawing):
        return []
    paper = paper_for(variant, part)
    encoded, words = (
        base64.b64encode(picture.svg(paper).encode()).decode(),
        picture.described(paper),
    )
    # As HTML, because JupyterLab hides an SVG output in a notebook from someone else.
    still = f'<img src="data:image/svg+xml;base64,{encoded}" alt="{html.escape(words)}">'
    return [
        _notice("your own paper, and to draw on it"),
        _output({"text/html": still, "text/plain": f"{PRACTICE} {words}"}),
    ]
