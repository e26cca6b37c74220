"""The code and commands in the manual run as printed, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import made_up_class as made_up
import pytest
from click.testing import CliRunner
from manual import assert_python_runs_as_printed, blocks

import mtlab as mt
from mtlab import cli

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(text_of(page), "python")], ids=lambda p: p.name
)
def test_python(page, tmp_path):
    assert_python_runs_as_printed(text_of(page), tmp_path)


def test_the_grading_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "solutions", "solutions")
    worked = Path("solutions/07_packed_height.ipynb").read_bytes()
    Path("submissions.zip").write_bytes(made_up.zipped({"hw.ipynb": worked}))
    Path("gradebook.csv").write_text("Username\nworked example\n", encoding="utf-8")
    lines = [
        line
        for _, text in blocks(text_of(ROOT / "docs/grading.md"), "sh")
        for line in text.splitlines()
    ]
    assert len(lines) == 6
    for line in lines:
        assert CliRunner().invoke(cli.main, shlex.split(line)[1:]).exit_code == 0, line
    assert "worked example,27,27,ok" in Path("week7/grades.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links(page):
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", text_of(page)):
        assert (page.parent / target).exists(), target


def test_every_public_function_is_in_the_manual():
    manual = "".join(map(text_of, PAGES))
    assert [name for name in mt.__all__ if name[0].islower() and name not in manual] == []
