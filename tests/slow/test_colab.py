"""The manual's install for Colab, into an environment with Colab's own versions.

Colab's page cannot be run here. The classic Notebook, which Colab has, stands in for it.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import browser
import nbformat
import pytest
from click.testing import CliRunner
from graph_paper import LINE, LINE_TEXT, Hand, write_notebook
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from mtlab import cli
from mtlab.homework import records

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[2]
VERSIONS = Path(__file__).with_name("colab_versions.txt")
WIDGET = "application/vnd.jupyter.widget-view+json"


def call(*arguments):
    done = subprocess.run(list(map(str, arguments)), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stdout


@pytest.fixture(scope="module")
def colab(tmp_path_factory, make_repository):
    """The environment's Python, and what it held before and after the course was installed."""
    folder = tmp_path_factory.mktemp("colab")
    python = folder / "env" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    call(sys.executable, "-m", "venv", folder / "env")
    call(sys.executable, "-m", "uv", "pip", "install", "--python", python, "-r", VERSIONS)
    before = set(call(python, "-m", "pip", "freeze", "--all").splitlines())
    archive = shutil.make_archive(folder / "course", "zip", folder, make_repository(folder).name)
    call(python, "-m", "pip", "install", archive)
    return python, before, set(call(python, "-m", "pip", "freeze", "--all").splitlines())


def executed(python, path, folder):
    manager = AsyncKernelManager()
    command = [str(python), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    manager._kernel_spec = KernelSpec(argv=command, language="python")
    notebook = nbformat.read(path, as_version=4)
    client = NotebookClient(notebook, km=manager, coalesce_streams=True, timeout=300)
    client.widget_registry.clear()  # its stand-in for an Output widget can make it miss a reply
    return client.execute(cwd=str(folder), cleanup_kc=True)


def words(cell):
    found = (o.get("text") or o.data.get("text/plain", "") for o in cell.outputs)
    return [records.without_time(text) for text in found if text]  # graph paper's widget has none


def test_nothing_that_colab_has_is_replaced(colab):
    _, before, after = colab
    assert {"ipywidgets==7.7.1", "ipykernel==6.17.1"} <= before and before < after


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("[ns]*/*.ipynb")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_a_notebook_says_there_what_it_says_here(colab, path, tmp_path):
    there = executed(colab[0], path, tmp_path)
    for stored, cell in zip(nbformat.read(path, as_version=4).cells, there.cells, strict=True):
        if cell.cell_type == "code":
            assert words(cell) == words(stored)
        if any(
            "mtlab-still" in o.get("data", {}).get("text/html", "") for o in cell.get("outputs", [])
        ):
            assert any(WIDGET in output.data for output in cell.outputs)  # graph paper
        elif "nbval-ignore-output" in cell.metadata.get("tags", []):
            assert {WIDGET, "image/png"} <= cell.outputs[0].data.keys()
    if path.parent.name == "solutions":
        nbformat.write(there, handed_in := tmp_path / "mine.ipynb")
        CliRunner().invoke(cli.main, ["grade", str(path), str(handed_in), f"--out={tmp_path}/out"])
        grades = (tmp_path / "out" / "grades.csv").read_text(encoding="utf-8")
        assert re.search(r"worked example,(\d+),\1,ok", grades)


def test_an_answer_in_colabs_widgets_is_not_called_saved(colab, tmp_path):
    sources = [
        'import mtlab as mt\nfrom ipywidgets import interact\nhw = mt.homework("06_kremser", "s1")',
        'interact(lambda x: hw.answer("1a", x), x=1.5);',
        '%%capture\nhw.answer("1b", 0.5)',
    ]
    book = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    nbformat.write(book, tmp_path / "mine.ipynb")
    there = executed(colab[0], tmp_path / "mine.ipynb", tmp_path)
    assert "This is not saved" in str(there.cells[1].outputs)
    assert [r["value"] for r in records.in_notebook(there) if "part" in r] == [0.5]


@contextmanager
def run_in_classic_notebook(python, path):
    port, token = browser.free_port(), os.urandom(12).hex()
    options = f"--no-browser --allow-root --ip=127.0.0.1 --port={port}".split()
    environment = {**os.environ, "JUPYTER_TOKEN": token, "JUPYTER_PREFER_ENV_PATH": "1"}
    environment["PATH"] = f"{python.parent}{os.pathsep}{os.environ['PATH']}"
    folder = path.parent
    with browser.chromium() as new_page, (log := folder / "server.log").open("wb") as sink:
        command = [python, "-m", "notebook", *options]
        server = subprocess.Popen(command, cwd=folder, env=environment, stdout=sink, stderr=sink)
        try:
            browser.wait_for_server(address := f"http://127.0.0.1:{port}", server, log)
            page = new_page(height=1000)
            page.goto(f"{address}/notebooks/{path.name}?token={token}")
            page.wait_for_function("window.Jupyter?.notebook?.kernel?.info_reply?.status == 'ok'")
            page.wait_for_function("Jupyter.notebook.kernel.widget_manager !== null")
            page.evaluate("Jupyter.notebook.execute_all_cells()")
            yield page
        finally:
            server.terminate()
            server.wait(60)


def test_a_slider_is_live_with_colabs_widgets(colab, tmp_path):
    path = Path(shutil.copy(ROOT / "notebooks" / "00_start_here.ipynb", tmp_path))
    with run_in_classic_notebook(colab[0], path) as page:
        box = page.locator(".widget-vbox").first
        before = box.locator("img").get_attribute("src")
        box.locator(".ui-slider-handle").first.press("End")
        box.locator(f"img:not([src={json.dumps(before)}])").wait_for()
        assert box.locator("img").evaluate("img => img.decode().then(() => img.naturalWidth)")


def test_a_drawing_is_saved_with_colabs_widgets(colab, tmp_path):
    path = write_notebook(tmp_path / "mine.ipynb", 'hw.answer("1a", ...)')
    with run_in_classic_notebook(colab[0], path) as page:
        hand = Hand(page.locator(".mtlab-paper"), 0.1, 0.1)
        hand.drag(LINE[0], pinch := (0.09, 0.09))
        written = 'hw.answer("1a", "line (0, 0.01) (0.09, 0.09)")'
        assert page.evaluate("Jupyter.notebook.get_cell(1).get_text()") == written

        # Colab shows an output in a frame of its own, from which no editor can be reached.
        page.evaluate("document.querySelectorAll('.CodeMirror').forEach(e => e.CodeMirror = null)")
        hand.drag(pinch, LINE[1])
        assert "would lose your drawing" in hand.root.get_by_role("alert").inner_text()
        to_paste = hand.root.get_by_label("The line to paste").input_value()
        assert to_paste == f'hw.answer("1a", "{LINE_TEXT}")'
        page.locator(f".mtlab-still[data-drawing='{LINE_TEXT}']").wait_for(state="attached")
        there = page.evaluate("JSON.stringify(Jupyter.notebook.toJSON())")
        answers = [r["value"] for r in records.in_notebook(json.loads(there)) if "part" in r]
        assert answers == [{"line": LINE}]
