"""The project's own rules: its packaging, the direction of its imports, and its notebooks."""

import re
import subprocess
import sys
import tomllib
from itertools import chain, pairwise
from pathlib import Path

import nbformat
import pytest
import yaml
from click.testing import CliRunner
from packaging.requirements import Requirement

from mtlab import cli

ROOT = Path(__file__).parents[2]
CHAPTERS = sorted((ROOT / "notebooks").glob("*.ipynb"))


def test_the_lock_pins_every_requirement_within_its_open_bounds_and_holds_no_address():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lock = (ROOT / "requirements.lock").read_text(encoding="utf-8")
    pins = [line for line in lock.splitlines() if not line.startswith("#")]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/]+)?", pin) for pin in pins)
    for line in chain(project["dependencies"], *project["optional-dependencies"].values()):
        wanted = Requirement(line)
        versions = re.findall(rf"(?m)^{wanted.name}==(\S+)", lock)
        assert versions and all(version in wanted.specifier for version in versions), line
        assert [bound.operator for bound in wanted.specifier] == [">="]


def test_binder_can_read_the_python_version_and_it_is_one_that_the_lock_is_for():
    python, _, from_pip = yaml.safe_load((ROOT / "environment.yml").read_bytes())["dependencies"]
    version = re.fullmatch(r"python=(3\.\d+)", python)[1]  # repo2docker takes = but not >=
    assert f" to {version}\n" in (ROOT / "requirements.lock").read_text(encoding="utf-8")
    assert from_pip["pip"] == ["--constraint requirements.lock", "--editable ."]


def test_a_design_in_plain_numbers_loads_no_heavy_library():
    script = (
        "import sys, mtlab as mt\n"
        "column = mt.absorber(mt.Henry(m=1), gas=1, y_in=0.1, recovery=0.9, liquid=2)\n"
        "mt.packed_height(column, K_ya=1, area=1)\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    heavy = {"matplotlib", "sympy", "ipywidgets", "pint", "scipy", "chemicals", "fluids"}
    assert not heavy & set(loaded.stdout.split())


def test_the_engineering_imports_nothing_above_it():
    above = r"(from|import) (matplotlib|sympy|ipywidgets|mtlab\.(show|data|homework|classroom))"
    for path in (ROOT / "mtlab" / "transfer").glob("*.py"):
        assert not re.search(rf"^\s*{above}", path.read_text(encoding="utf-8"), re.M), path.name


def test_lab_copies_the_chapters_and_keeps_edits(tmp_path, monkeypatch):
    launched = []
    monkeypatch.setattr(cli, "_launch", launched.append)
    arguments = ["lab", str(tmp_path), "--port", "9000"]
    assert CliRunner().invoke(cli.main, arguments).exit_code == 0
    copies = sorted((tmp_path / "notebooks").iterdir())
    assert [path.name for path in copies] == [path.name for path in CHAPTERS]
    assert launched[0][-2:] == ["--port", "9000"]
    copies[0].write_text("my work", encoding="utf-8")
    CliRunner().invoke(cli.main, arguments)
    assert copies[0].read_text(encoding="utf-8") == "my work"


def test_lab_names_a_folder_that_it_cannot_use(tmp_path):
    (tmp_path / "a file").touch()
    outcome = CliRunner().invoke(cli.main, ["lab", str(tmp_path / "a file")])
    assert outcome.exit_code == 1 and "Name another folder" in outcome.output


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_chapter_is_strictly_checked_and_reads_without_a_kernel(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    explorers = 0
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", cell.source):
                assert (path.parent / target).exists(), f"broken link to {target}"
            continue
        assert cell.execution_count, "nbval does not compare a cell that was never run"
        assert "NBVAL" not in cell.source
        exempt = [
            tag for tag in cell.metadata.get("tags", []) if tag.startswith(("nbval", "raises"))
        ]
        if exempt:
            assert exempt == ["nbval-ignore-output"]
            assert re.fullmatch(r"explore\w*\.\w+\(.*\)", cell.source, re.S), "not a widget cell"
            assert "image/png" in cell.outputs[0].data, "an explorer leaves a still picture"
            explorers += 1
        for output in cell.outputs:
            assert output.output_type != "error" and output.get("name") != "stderr"
            if "image/png" in output.get("data", {}):
                assert output.metadata["image/png"]["alt"]
            assert not re.search(r"\.\d{9}", output.get("data", {}).get("text/plain", "")), (
                "raw float"
            )
    assert explorers


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("[ens]*/*.ipynb")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_the_first_cell_is_calm_and_someone_without_mtlab_is_told_what_to_do(path):
    cells = nbformat.read(path, as_version=4).cells
    note, first = next(pair for pair in pairwise(cells) if pair[1].cell_type == "code")
    assert "try:" not in first.source
    assert "import mtlab as mt  # Not found? The note" in first.source  # the error shows this line
    assert re.search(r"(?s)<details.*No module named mtlab.*python run\.py.*Colab", note.source)


def test_units_are_never_spelt_by_pint():
    for path in (ROOT / "mtlab").rglob("*.py"):
        assert not re.search(r"(?m)^(?! *>>>).*~[PLH]?\}", path.read_text(encoding="utf-8")), path


def test_no_page_installs_the_project_by_its_bare_name():
    for path in [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("[ens]*/*.ipynb")]:
        assert not re.search(r"install (-\S+ )*[\"']?mtlab", path.read_text(encoding="utf-8"))
