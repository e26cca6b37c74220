"""Typos that stop a cell, and cells that are run again with something else in them."""

import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output

from mtlab.homework import session
from mtlab.homework.in_python import errors, runs

OPENING = 'import mtlab as mt\nhw = mt.homework("04_operating_lines", student="jk2291", edition=2)'
RIGHT = 'hw.answer("2a", "L/(L+mG)")'  # worth 2 marks


@pytest.fixture
def run(monkeypatch):
    """run(source, cell's id) runs it in IPython, and gives the Markdown that it shows."""
    shell = InteractiveShell.instance()
    monkeypatch.setattr(runs, "seen", runs.Runs())
    monkeypatch.setattr(session, "kernel", session._Kernel())
    monkeypatch.setattr(shell, "showtraceback", lambda *_, **__: None)
    errors.watch()
    runs.watch()
    said = []
    monkeypatch.setattr(session, "_show", lambda words, *_: said.append(words))

    def run(source, cell=None):
        said.clear()
        with capture_output() as shown:
            shell.run_cell(source, store_history=True, cell_id=cell)
        return "\n".join([*said, *(o.data.get("text/markdown", "") for o in shown.outputs)])

    run(OPENING, "first")
    yield run
    shell.restore_sys_module_state()
    InteractiveShell.clear_instance()


TOLD = {
    'hw.answer("1a", 79.6 kmol/h)': '`hw.answer("1a", "79.6 kmol/h")`',
    'hw.answer("1a", "79.6" kmol/h)  # mine': '`hw.answer("1a", "79.6 kmol/h")`',
    '\n\n# A note\nhw.answer("1c", L/(L+mG))': '`hw.answer("1c", "L/(L+mG)")`',
    'hw.answer("1c", tangent)': '`hw.answer("1c", "tangent")`',
    'hw.answer("1c", 2(1+3))': '`hw.answer("1c", "2(1+3)")`',
    'hw.answer("1c", 2.5^2)': '`hw.answer("1c", "2.5^2")`',
    'hw.answer("1c", "0.0933"...)': 'three dots.** Write: `hw.answer("1c", "0.0933")`',
    'hw.answer("1c", ...0.0933)': 'three dots.** Write: `hw.answer("1c", "0.0933")`',
    'hw.answer("1c", "L/(L+mG))': 'quote is missing.** Write: `hw.answer("1c", "L/(L+mG)")`',
    'hw.answer("1c", 0.0933")': 'quote is missing.** Write: `hw.answer("1c", "0.0933")`',
    'hw.answer("1c", “2 m”)': 'curly ones.** Write: `hw.answer("1c", "2 m")`',
    'hw.answer("1c", "2 m"': 'bracket is missing.** Write: `hw.answer("1c", "2 m")`',
    'hw.answer(1c, "2 m")': '`hw.answer("1c", "2 m")`',
    "hw.answer(1c, 2 * p1.gas)": '`hw.answer("1c", 2 * p1.gas)`',
    "hw.hint(1c)": '`hw.hint("1c")`',
    'hw.hint("1c)': '`hw.hint("1c")`',
    "hw.hint()": "Name the part",
    "hw.hint(c)": "Name the part",
    'hw.steps("1c", 2 m, ...)': '`hw.steps("1c", "2 m", "...")`',
    'hw.answer("1c", r"""\nBecause.\n)': "closing quotes are missing",
    'hw.answer("1c", p1.gas)': "cell that shows problem 1",
    'mt.quick_check("06_kremser", 1, 2 m)': '`mt.quick_check("06_kremser", 1, "2 m")`',
    'hw.answer("1c", `<b>x</b>` $y$)': '`hw.answer("1c", "<b>x</b> $y$")`',
}


@pytest.mark.filterwarnings("ignore::SyntaxWarning")
def test_a_typo_is_answered_with_the_students_own_line_mended(run):
    replies = {source: run(source) for source in TOLD}
    assert {source: reply for source, reply in replies.items() if TOLD[source] not in reply} == {}
    for unrelated in ("2 m", f"x = y\n{RIGHT}", "1/0"):
        assert run(unrelated) == ""


@pytest.mark.parametrize("cell", ["a", None])
def test_progress_names_a_cell_that_stopped_until_it_is_mended(run, cell):
    run('hw.answer("2a", L/(L+mG))', cell)
    assert "**Stopped with an error:** the cell for 2a [2]." in run("hw.progress()", "last")
    run(RIGHT, cell)
    listed = run("hw.progress()", "last")
    assert "Stopped" not in listed and "✓ Right: 2a" in listed


def test_an_answer_that_was_written_over_is_no_longer_counted(run):
    run(RIGHT, "a")
    run('hw.hint("2a")', "a")
    run(OPENING, "first")
    listed = run("hw.progress()", "last")
    assert listed.startswith("**0 of") and "**No longer saved:** 2a." in listed
    run(f'{RIGHT}\nhw.hint("2a")', "a")
    listed = run("hw.progress()", "last")
    assert listed.startswith("**2 of") and "No longer" not in listed


def test_an_answer_in_another_cell_then_counts_as_it_will_for_the_grader(run):
    run('hw.answer("2a", "L/G")', "a")
    run(RIGHT, "b")
    run('hw.answer("2a", ...)', "c")
    assert run("hw.progress()", "last").startswith("**2 of")
    run("1 + 1", "b")
    listed = run("hw.progress()", "last")
    assert listed.startswith("**0 of") and "No longer" not in listed and "✗" in listed


def test_a_deleted_cell_takes_its_answer_and_its_error_with_it(run, monkeypatch):
    run(RIGHT, "a")
    run("1/0", "b")
    assert "error:** cell [3]." in run("hw.progress()", "last")
    monkeypatch.setattr(runs, "_deleted_cells", lambda: ["a", "b"])
    listed = run("hw.progress()", "last")
    assert "**No longer saved:** 2a." in listed and "Stopped" not in listed
    run(RIGHT, "a")  # put back, while Run All still sends the same list
    assert run("hw.progress()", "last").startswith("**2 of")
