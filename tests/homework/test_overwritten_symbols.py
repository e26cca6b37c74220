"""A symbol that has since been given a number costs no mark, and earns none for a wrong formula."""

import linecache
import zipfile
from pathlib import Path

import nbformat
import numpy as np
import pytest
import sympy as sp
from nbclient import NotebookClient

import mtlab as mt
from mtlab.homework import Problem, records, sealed
from mtlab.homework.assignment import Assignment
from mtlab.homework.judging import judge
from mtlab.homework.kinds import Status
from mtlab.homework.session import Homework
from mtlab.homework.variant import variant_for

COURSE = Path(__file__).parents[1] / "stored" / "release_1" / "course.zip"
p = Problem("overwritten", "Overwritten")


@p.expression("?", {"L": (150.0, 300.0), "G": (30.0, 60.0), "m": (1.3, 2.2), "z": (1.0, 2.0)})
def recovery(L, G, m):
    return L / (L + m * G)


def run(cells, source, problem=p):
    hw = Homework(Assignment("overwritten", [problem]), "s1")
    names = {"hw": hw, "sp": sp, "np": np, "mt": mt}
    for cell in ['L, G, m, z = sp.symbols("L G m z", positive=True)', *cells]:
        file = f"<cell {hash(cell)} {source}>"
        if source:
            linecache.cache[file] = (len(cell), None, cell.splitlines(keepends=True), file)
        exec(compile(cell, file, "exec"), names)
    return hw, names["verdict"]


RIGHT = [
    ["m = 1.6", 'verdict = hw.answer("1a", L / (L + m * G))'],
    ["L, G, m = 200, 40, 1.6", 'A = L / (m * G)\nr = A / (1 + A)\nverdict = hw.answer("1a", r)'],
    ["m = 1", 'verdict = hw.answer("1a", sp.simplify(1 / (1 + m * G / L)))'],
    ["m = np.float64(2); L = 9.0; G = 1", 'verdict = hw.answer("1a", np.exp(-np.log(1 + m*G/L)))'],
    ['L = mt.Q(70, "kmol/h"); G = L / 3; m = 2', 'verdict = hw.answer("1a", L / (L + m * G))'],
    ['m = sp.Symbol("H") / 2', 'verdict = hw.answer("1a", L / (L + m * G))'],
    ["m = 1.6",
     'r = sp.symbols("r")\n(r,) = sp.solve(G*r - L*(1-r)/m, r)\nverdict = hw.answer("1a", r)'],
    ["m, *rest = 1.6, 2, 3", 'a, *b, c = 1, 2\nverdict = hw.answer("1a", L / (L + m * G))'],
    ["z = 3", "for _ in [1]:\n    r = L / (L + m * G)", 'verdict = hw.answer("1a", r)'],
    ['m = L / (L + m * G)\nverdict = hw.answer("1a", m)'],
]  # fmt: skip
WRONG = [
    ["m = 1", 'verdict = hw.answer("1a", L / (L + G))'],
    ["m = 1", 'verdict = hw.answer("1a", L / (L + G / m))'],
    ["m = 1.6", 'verdict = hw.answer("1a", L / (L + 1.6 * G))'],
    ["m = 1.6", 'm = 1 / m\nverdict = hw.answer("1a", L / (L + m * G))'],
    ["m = 1.6", 'r = L / (L + m * G)\nr *= 2\nverdict = hw.answer("1a", r)'],
    ["m = 1.6", 'r = L / (L + m * G)\nif m:\n    r = L / G\nverdict = hw.answer("1a", r)'],
    ["m = 1.6", 'r = L / G\nif not m:\n    r = L / (L + m * G)\nverdict = hw.answer("1a", r)'],
    ["m = 1.6", 'verdict = hw.answer("1a", L / G if m else L / (L + m * G))'],
    ["m = 1.6", 'r = [L / (L + m * G)]\nr[0] = L / G\nverdict = hw.answer("1a", r[0])'],
]


@pytest.mark.parametrize("source", [True, False], ids=["source", "exec"])
def test_the_formula_is_marked_as_it_was_written(source):
    assert [cells for cells in RIGHT if run(cells, source)[1].status != Status.RIGHT] == []
    assert [cells for cells in WRONG if run(cells, source)[1].earns_marks] == []


def test_working_that_cannot_be_followed_names_the_symbol():
    cells = ["m = 1.6", "r = L / (L + m * G)", 'verdict = hw.answer("1a", r)']
    assert "given m a value" in run(cells, source=False)[1].message


def test_it_needs_no_key(capsys):
    (keyless,) = sealed.unseal(sealed.seal(Assignment("overwritten", [p])), {}).problems
    hw, verdict = run(RIGHT[1], True, keyless)
    (saved,) = hw._answers.values()
    assert verdict.status == Status.SAVED and "put back" in capsys.readouterr().out
    assert judge(variant_for(p, "s1"), recovery, saved).status == Status.RIGHT


def test_a_released_exercise_in_a_real_kernel(tmp_path):
    with zipfile.ZipFile(COURSE) as course:
        text = course.read("exercises/06_kremser.ipynb").decode("utf-8")
    notebook = nbformat.reads(text.replace("your ID here", "s4417"), as_version=4)
    formula = "(y_in - (y_in - y_out) / share(A, N)) / m"
    own = [
        "A^(N+1)",
        "import pint\npint.UnitRegistry(None).Quantity(2) * pint.UnitRegistry(None).Quantity(2)",
        "m = Q(2, 'm')\nsp.solve(y_in - 1, m.magnitude)[1]",
        "m = 1.6\ny_in, y_out, N = 0.02, 0.005, 4\nA = 90 / (m * 40)",
        "def share(A, N):\n    top = A ** (N + 1)\n    return (top - A) / (top - 1)",
        f"x = {formula}",
        "m = 2.5\nhw.answer('2a', 2 * x)",
        "hw.answer('2a', x)",
    ]
    notebook.cells += map(nbformat.v4.new_code_cell, own)
    NotebookClient(notebook, kernel_name="python3", allow_errors=True).execute(cwd=str(tmp_path))
    said = [
        " ".join(output.get("data", {}).get("text/markdown", "") for output in cell.outputs)
        for cell in notebook.cells[-len(own) :]
    ]
    assert "a power is written" in said[0] and "your own `UnitRegistry()`" in said[1]
    assert "given `m` a value" in said[2]
    assert "✗" in said[-2] and "✓ Right" in said[-1] and "put back" in said[-1]

    record = list(records.in_notebook(notebook))[-1]
    variant, part = mt.homework("06_kremser", student="s4417")._parts["2a"]
    saved = {part.name: records.reading_of(record, variant, part)}
    assert judge(variant, part, saved).status == Status.RIGHT
