"""A made-up assignment, and notebooks as students would hand them in."""

import base64
import copy
import io
import json
import zipfile
from pathlib import Path
from unittest import mock

from mtlab.homework import records, session, showing

#: Marks: 1a and 1b two each, 2a one, 2b one. Total 6.
PROBLEMS = """
import math
from mtlab.homework import Problem

tower = Problem("test_tower", "A tower", "The diameter $D$ is [[D]], and the height is [[Z]].")

@tower.numbers
def _(draw):
    D, Z = draw.between(0.5, 1.9, 0.01, "m"), draw.between(2, 9, 0.1, "m")
    return {"D": D, "Z": Z, "_secret": 31415}

@tower.number("Find the cross-section.", "m^2", hints=["It is a circle.", "Use the radius."])
def area(D):
    return math.pi * D**2 / 4

@area.mistake("diameter for radius", "TELLTALE: is $D$ the radius?")
def _(D):
    return math.pi * D**2

@tower.number("Find the volume.", "m^3")
def volume(area, Z):
    return area * Z

ratios = Problem("test_ratios", "Ratios")

@ratios.expression("Give $Y$.", {"y": (0.2, 0.6)})
def Y(y):
    return y / (1 - y)

@ratios.choice("Which is larger?", {"ratio": "", "fraction": "TELLTALE: divide by less than 1."})
def larger():
    return "ratio"

PROBLEMS = [tower, ratios]
"""
OPENING = 'mt.homework("week3.py", student="{}", term="spring", points={{"1": 4}})'
RIGHT = {
    "1a": "math.pi * p1.D**2 / 4",
    "1b": "math.pi * p1.D**2 / 4 * p1.Z",
    "2a": 'sp.sympify("1/(1 - y) - 1")',
    "2b": '"ratio"',
}
RADIUS_SLIP = {"1a": "math.pi * p1.D**2", "1b": "math.pi * p1.D**2 * p1.Z"}


def cell(source, kind="code", **metadata):
    code = {"outputs": [], "execution_count": None} if kind == "code" else {}
    return {"cell_type": kind, "source": source, "metadata": metadata, **code}


def notebook(cells):
    return {"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}


def write_solution(folder, opening=OPENING):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "week3.py").write_text(PROBLEMS, encoding="utf-8")
    cells = [
        cell('Answer like this: `hw.answer("1a", "2 m")`.', "markdown"),
        cell(f"import math\nimport sympy as sp\nimport mtlab as mt\nhw = {opening.format('me')}"),
        cell("p1 = hw.problem(1)\np2 = hw.problem(2)"),
        cell("TELLTALE: a quarter of pi D squared.", "markdown", tags=["solution"]),
        *(cell(f'hw.answer("{k}", {v})', tags=["solution"]) for k, v in RIGHT.items()),
        cell("hw.progress()"),
    ]
    (folder / "solution.ipynb").write_bytes(as_bytes(notebook(cells)))
    return folder / "solution.ipynb"


def from_release_1(name):
    """The bytes of a file of the course as it was first released, such as a solution."""
    with zipfile.ZipFile(Path(__file__).parents[1] / "stored" / "release_1" / "course.zip") as old:
        return old.read(name)


def answer_cell(book, label):
    """The code cell that answers a part, and its position."""
    return next(
        (entry, position)
        for position, entry in enumerate(book["cells"])
        if entry["cell_type"] == "code" and f'.answer("{label}"' in "".join(entry["source"])
    )


def filled(released, student, answers=RIGHT):
    """The released notebook with an ID and answers typed in, not yet run."""
    book = copy.deepcopy(released)
    for entry in book["cells"]:
        source = "".join(entry["source"]).replace('"your ID here"', json.dumps(student))
        for label, answer in answers.items():
            source = source.replace(f'"{label}", ...)', f'"{label}", {answer})')
            source = source.replace(f'"{label}", r"""\n...\n""")', f'"{label}", {answer})')
        entry["source"] = source
    return book


def run(book, order=None):
    """Run the code cells in this process, and store what the homework displays."""
    namespace = {}
    for position in order or range(len(book["cells"])):
        entry = book["cells"][position]
        if entry["cell_type"] != "code":
            continue
        entry["outputs"] = []

        def display(markdown, record=None, *, outputs=entry["outputs"]):
            data = {"text/markdown": markdown, **({records.MIME: record} if record else {})}
            metadata = records.metadata() if record else {}
            outputs.append({"output_type": "display_data", "data": data, "metadata": metadata})

        def picture(shown, outputs=entry["outputs"]):
            data = {shown.mime: base64.b64encode(shown.content).decode()}
            outputs.append({"output_type": "display_data", "data": data, "metadata": {}})

        with (
            mock.patch.multiple(session, _show=display, show_picture=picture),
            mock.patch.object(showing, "show", display),  # a drawn part's reply
        ):
            exec(entry["source"], namespace)
    return json.loads(json.dumps(book))


def as_bytes(content):
    return content if isinstance(content, bytes) else json.dumps(content, indent=1).encode()


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, as_bytes(content))
    return buffer.getvalue()


#: A third problem, with one part of two marks that a person marks. The total is then 8.
BY_HAND = PROBLEMS.replace(
    "PROBLEMS = [tower, ratios]",
    """
why = Problem("test_why", "Why it floods", "The gas rises at [[u]].")

@why.numbers
def _(draw):
    return {"u": draw.between(1.0, 1.2, 0.1, "m/s")}

@why.by_hand(
    "Explain why a packed bed floods, and sketch the pressure drop.",
    {"TELLTALE: drag holds the liquid up": 1, "The curve turns upwards at $u_f$": 1},
)
def floods(u):
    return f"TELLTALE: above {u.magnitude:g} m/s the drag on the liquid matches its weight."

PROBLEMS = [tower, ratios, why]
""",
)


def write_solution_by_hand(folder, opening=OPENING):
    solution = write_solution(folder, opening)
    (folder / "week3.py").write_text(BY_HAND, encoding="utf-8")
    book = json.loads(solution.read_bytes())
    book["cells"][-1:-1] = [cell("p3 = hw.problem(3)"), cell('hw.answer("3a", "TELLTALE")')]
    solution.write_bytes(as_bytes(book))
    return solution
