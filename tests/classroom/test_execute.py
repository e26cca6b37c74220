"""--execute, in real kernels. The guards are tried only on the test's own files and socket."""

import os
import socket

import made_up_class as made_up
import nbformat
import pytest
from made_up_class import cell
from nbclient import NotebookClient
from nbformat.v4 import new_output

from mtlab.classroom.handed_in import execute, sandbox

OPTIONS = ("--execute", "--no-sandbox-ok")


def executed(book):
    book["cells"] = [entry | {"id": f"c{n}"} for n, entry in enumerate(book["cells"])]
    client = NotebookClient(nbformat.from_dict(book), kernel_name="python3", timeout=120)
    # nbclient's stand-in for an Output widget sends while it awaits a reply, and may then miss it.
    client.widget_registry.clear()
    return client.execute()


def with_cell(book, source, position=3):
    book["cells"].insert(position, cell(source))
    return book


def test_missing_answers_are_recovered_and_failures_cost_only_their_own(course, grade):
    awkward = course.typed("s1", _2b="choice")
    for source in (
        "!pip install mtlab",
        "%pip install mtlab",
        "exit()",
        "1 / 0",
        "def broken(:",
        "choice = input()",
    ):
        with_cell(awkward, source)
    moved = course.typed("s2")
    moved["cells"].reverse()
    answer, position = made_up.answer_cell(moved, "2a")
    moved["cells"][position] = cell(answer["source"], "markdown")
    untouched = with_cell(course.done("s3"), "while True: pass")
    files = {"a.ipynb": awkward, "b.ipynb": moved, "c.ipynb": untouched}
    assert grade(files, *OPTIONS) == [
        ("s1", 5, "answers not saved; run again"),
        ("s2", 6, "run again"),
        ("s3", 6, "ok"),
    ]


def test_the_limits_on_time_memory_and_output(course, grade):
    endless = with_cell(course.typed("s1", _2b="choice"), 'while True: pass\nchoice = "ratio"')
    with_cell(endless, "import os; os._exit(1)")
    greedy = with_cell(course.typed("s2"), 'hw = [b"x" * 10**8 for _ in range(30)]')
    with_cell(greedy, 'for _ in range(10**9): display("x" * 10**6)')
    rows = grade(
        {"a.ipynb": endless, "b.ipynb": greedy}, *OPTIONS, "--seconds", "10", "--memory", "1024"
    )
    assert rows == [("s1", 6, "run again"), ("s2", 6, "run again")]
    assert (
        "took too long" in grade.rows[0]["notes"] and "ended the kernel" in grade.rows[0]["notes"]
    )
    assert "too much output" in grade.rows[1]["notes"]


def test_the_sandbox_hides_the_network_the_keys_and_other_submissions(
    course, grade, tmp_path, monkeypatch
):
    if not sandbox.available():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("bubblewrap is not available")
    monkeypatch.setenv("ASSISTANTS_SECRET", "1")
    with socket.create_server(("127.0.0.1", 0)) as server:
        probes = f"""
import os, pathlib, socket
from mtlab.chapters.ch06_kremser import figures
from mtlab.homework import sets
seen = [
    socket.socket().connect_ex({server.getsockname()}) == 0,
    os.path.exists({str(course.solution.with_name("week3.py"))!r}),
    os.path.exists({str(grade.download)!r}),
    "ASSISTANTS_SECRET" in os.environ,
    bool(sets.chapters()),
    any(pathlib.Path(figures.__file__).parents[1].glob("*/problems/*")),
    any(variant.problem.has_key for variant in hw._variants),
]
try:
    pathlib.Path(mt.__file__).with_name("probe").touch()
    seen.append(True)
except OSError:
    pass
"""
        book = with_cell(course.typed("s1", _2b='"fraction" if any(seen) else "ratio"'), probes)
        assert grade({"a.ipynb": book}, "--execute") == [("s1", 6, "run again")]


def test_without_a_sandbox_it_asks_first(course, grade, monkeypatch, tmp_path):
    monkeypatch.setattr(sandbox, "available", lambda: False)
    witness = tmp_path / "ran"
    files = {"a.ipynb": with_cell(course.typed("s1"), f"open({str(witness)!r}, 'w').close()")}
    grade(files)
    refused = grade.run(files, "--execute", input="\n")
    assert (
        refused.exit_code == 1 and "no working sandbox" in refused.output and not witness.exists()
    )
    assert grade(files, "--execute", input="y\n") == [("s1", 6, "run again")] and witness.exists()


def test_answers_saved_by_a_real_kernel_are_read(course, grade):
    book = nbformat.from_dict(course.typed("s1", **made_up.RADIUS_SLIP))
    NotebookClient(book, kernel_name="python3").execute()
    assert grade({"a.ipynb": nbformat.writes(book).encode()}) == [("s1", 4, "ok")]


def test_shell_commands_are_skipped_in_every_spelling():
    cells = ["%%bash\npip install x", "files = !ls", "%sx ls", "%%time\nx = 1", "y = 2"]
    assert len(execute.statements(cells)) == 2


def test_the_sandbox_covers_the_solutions_that_an_installed_copy_carries(tmp_path, monkeypatch):
    (carried := tmp_path / "mtlab" / "course_files").mkdir(parents=True)
    monkeypatch.setattr(sandbox, "_PACKAGE", carried.parent)
    monkeypatch.setattr(sandbox, "available", lambda: True)
    command = sandbox.kernel_command(tmp_path / "scratch", 2**30, [])
    assert command[command.index(str(carried)) - 1] == "--tmpfs"


@pytest.mark.parametrize("as_stream", [False, True])
def test_answers_survive_an_editor_that_keeps_only_plain_text(course, grade, as_stream):
    book = course.typed("zoë", _2b='"fraction"')
    book["cells"].append(cell('hw.answer("2b", "ratio")'))
    book = executed(book)
    book.cells.reverse()  # so that only the times tell which answer came last
    for entry in (entry for entry in book.cells if entry.cell_type == "code"):
        assert not any('"format"' in output.data["text/markdown"] for output in entry.outputs)
        texts = [output.data["text/plain"] for output in entry.outputs]
        if as_stream:
            entry.outputs = [new_output("stream", text="\r\n".join(texts))]
        else:
            entry.outputs = [new_output("display_data", {"text/plain": text}) for text in texts]
    assert grade({"a.ipynb": nbformat.writes(book).encode()}) == [("zoë", 6, "ok")]


def test_an_answer_in_a_widget_is_not_called_saved_and_a_captured_one_is_saved(course, grade):
    book = course.typed("s1", _2b='"fraction"', _1a="...")
    book["cells"] += [
        cell(f'%%capture\nhw.answer("1a", {made_up.RIGHT["1a"]})'),
        cell('from ipywidgets import interact\ninteract(lambda x: hw.answer("2b", x), x="ratio")'),
        cell(f'hw.answer("2a", {made_up.RIGHT["2a"]})'),
    ]
    book = executed(book)
    in_widgets = str(book.cells[-2].outputs)
    assert "This is not saved" in in_widgets and "Saved" not in in_widgets
    assert "Saved" in book.cells[-1].outputs[0].data["text/markdown"]
    assert grade({"a.ipynb": nbformat.writes(book).encode()})[0][:2] == ("s1", 5)
