"""Makes the blank exercise from a worked solution.

Cells tagged `solution` are the working. A Markdown one is dropped, and a code one is replaced by
an empty cell that holds only its `hw.answer` calls, with `...` for each answer. A cell tagged
`starter` keeps its code, all but the lines from `# BEGIN SOLUTION` to `# END SOLUTION`.
"""

import ast
import copy
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Any

from mtlab.homework.session import PLACEHOLDER

TAG = "solution"
STARTER = "starter"
_HIDDEN = re.compile(r"(?ims)^([ \t]*)#+ *BEGIN SOLUTION.*?(?:^[ \t]*#+ *END SOLUTION[^\n]*|\Z)")
WORK_HERE = "# Your working goes here."
WRITE_HERE = (
    "# Write in place of the dots, with maths between $ signs. To add a plot or a photo, put a\n"
    '# comma after the closing quotes, and then its axes, or its file as in "sketch.jpg".'
)
_STUDENT = re.compile(r"""student\s*=\s*("[^"\n]*"|'[^'\n]*')""")
_IPYTHON_LINE = re.compile(r"(?m)^([ \t]*)(?:(?:\w+ *= *)?(?:%|!(?!=)).*|\?.*|[\w.]+\?\??)$")


def source_of(cell: dict[str, Any]) -> str:
    return "".join(cell["source"])


def _parsed(source: str) -> ast.Module:
    """A cell's Python, with IPython's own syntax passed over and the lines left in place."""
    with suppress(SyntaxError):
        return ast.parse(source)
    try:
        return ast.parse(_IPYTHON_LINE.sub(r"\1pass", source))
    except SyntaxError:
        if source.lstrip().startswith("%%"):  # a cell in another language
            return ast.parse("")
        raise


def calls(source: str, method: str) -> Iterator[ast.Call]:
    """The calls of a function or method in a cell's code, in order. The code is not run."""
    found = [
        node
        for node in ast.walk(_parsed(source))
        if isinstance(node, ast.Call)
        and getattr(node.func, "attr", getattr(node.func, "id", None)) == method
    ]
    return iter(sorted(found, key=lambda node: (node.lineno, node.col_offset)))


def _blank_answer(call: ast.Call, by_hand: Collection[str]) -> str:
    if not call.args or not isinstance(call.args[0], ast.Constant):
        raise ValueError(f'Name the part in quotes, as in "2a", in {ast.unparse(call)}.')
    label = str(call.args[0].value)
    space = 'r"""\n...\n"""' if label in by_hand else "..."
    return f'{ast.unparse(call.func)}("{label}", {space})'


def _starter(source: str, answers: list[str]) -> str:
    lines = source.split("\n")
    for call in reversed(list(calls(source, "answer"))):
        lines[call.lineno - 1 : call.end_lineno] = []
    code = _HIDDEN.sub(r"\1...  # Your working goes here.", "\n".join(lines)).strip("\n")
    return "\n".join([code, "", *answers]).strip("\n")


def tags_of(cell: dict[str, Any]) -> list[str]:
    return [tag.casefold().removesuffix("s") for tag in cell.get("metadata", {}).get("tags", [])]


def blank(solution: dict[str, Any], by_hand: Collection[str] = ()) -> dict[str, Any]:
    """The exercise for a solution notebook. Both are notebooks as `json.load` gives them."""
    cells: list[dict[str, Any]] = []
    for original in solution["cells"]:
        source, is_code = source_of(original), original["cell_type"] == "code"
        tags, asked = tags_of(original), calls(source, "answer") if is_code else ()
        answers = list(dict.fromkeys(_blank_answer(call, by_hand) for call in asked))
        is_starter = is_code and STARTER in tags
        if is_starter:
            source = _starter(source, answers)
        elif answers:  # with or without the tag, so that forgetting it gives nothing away
            advice = WRITE_HERE if '"""' in answers[0] else WORK_HERE
            source = "\n".join([advice, "", *answers])
        elif TAG in tags:
            continue
        elif is_code and any(calls(source, "homework")):
            source = _STUDENT.sub(f'student="{PLACEHOLDER}"', source)
        elif is_code:
            source = _starter(source, []) if _HIDDEN.search(source) else source
        cell = {
            "cell_type": original["cell_type"],
            "id": f"cell-{len(cells) + 1}",
            "metadata": {"tags": [STARTER]} if is_starter else {},
            "source": source.splitlines(keepends=True),
        }
        if "attachments" in original:
            cell["attachments"] = copy.deepcopy(original["attachments"])
        cells.append(cell | ({"execution_count": None, "outputs": []} if is_code else {}))
    metadata = {
        k: v for k, v in solution["metadata"].items() if k in ("kernelspec", "language_info")
    }
    return {"cells": cells, "metadata": copy.deepcopy(metadata), "nbformat": 4, "nbformat_minor": 5}
