"""The code and commands in the manual run as printed, and its links lead somewhere."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import made_up_class as made_up
import pytest
from click.testing import CliRunner

import mtlab as mt
from mtlab import cli

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    """Each fenced block of a language, as its title (a file's name, if it has one) and its text."""
    pattern = rf'^```{language}(?: title="(.+?)")?\n(.*?)^```'
    return re.findall(pattern, page.read_text(encoding="utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=lambda p: p.name)
def test_python(page, tmp_path):
    script = ["import matplotlib; matplotlib.use('Agg')"]
    for title, code in blocks(page, "python"):
        if title:
            (tmp_path / title).write_text(code, encoding="utf-8")
        else:
            script.append(code)
    (tmp_path / "page.py").write_text("\n".join(script), encoding="utf-8")
    command = [sys.executable, "-X", "utf8", "page.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    for promised in re.findall(r"(?m)^print\(.*\)  # (.+)$", "\n".join(script)):
        assert promised in done.stdout


def test_the_grading_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "solutions", "solutions")
    worked = Path("solutions/07_packed_height.ipynb").read_bytes()
    Path("submissions.zip").write_bytes(made_up.zipped({"hw.ipynb": worked}))
    Path("gradebook.csv").write_text("Username\nworked example\n", encoding="utf-8")
    lines = [
        line for _, text in blocks(ROOT / "docs/grading.md", "sh") for line in text.splitlines()
    ]
    assert len(lines) == 6
    for line in lines:
        assert CliRunner().invoke(cli.main, shlex.split(line)[1:]).exit_code == 0, line
    assert "worked example,10,10,ok" in Path("week7/grades.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links(page):
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


def test_every_public_function_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [name for name in mt.__all__ if name[0].islower() and name not in manual] == []
