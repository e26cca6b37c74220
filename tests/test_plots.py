"""A table that is read with a fit is also drawn, but only where there is a notebook to show it."""

import nbformat
from matplotlib import pyplot
from nbclient import NotebookClient

import mtlab as mt

TABLE = "x,y\n0.01,0.021\n0.01,0.019\n0.02,0.04"


def test_in_a_notebook_a_fit_is_drawn_under_its_summary_unless_quiet():
    calls = [f"{TABLE!r}, fit='henry'", f"{TABLE!r}, fit='henry', quiet=True", r"'x,y\n0,0\n1,1'"]
    sources = [f"import mtlab as mt\ncurve = mt.read_equilibrium({call})" for call in calls]
    book = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    cells = NotebookClient(book, kernel_name="python3").execute().cells
    pictures = [["image/png" in output.data for output in cell.outputs] for cell in cells]
    assert pictures == [[False, True], [], [False]]


def test_a_script_gets_no_figure():
    mt.read_equilibrium(TABLE, fit="henry")
    assert not pyplot.get_fignums()
