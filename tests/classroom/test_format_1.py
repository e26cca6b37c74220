"""Files that users stored with a release. They are never made again: they must go on working."""

import json
import shutil
from pathlib import Path

import made_up_class as made_up
from click.testing import CliRunner

from mtlab import cli
from mtlab.homework import records

FORMAT_1 = Path(__file__).parents[1] / "stored" / "format_1"


def test_a_submission_and_its_corrections_get_the_same_marks(tmp_path):
    shutil.copy(FORMAT_1 / "corrections.csv", tmp_path)
    files = [str(FORMAT_1 / name) for name in ("solution.ipynb", "submitted.ipynb")]
    assert CliRunner().invoke(cli.main, ["grade", *files, "--out", str(tmp_path)]).exit_code == 0
    assert "Ab123,4.5,6,ok,2.5,2" in (tmp_path / "grades.csv").read_text(encoding="utf-8")


def test_a_released_notebook_runs_and_gives_the_same_numbers():
    def answers(book):
        return [record["value"] for record in records.in_notebook(book) if "value" in record]

    book = json.loads((FORMAT_1 / "submitted.ipynb").read_bytes())
    before = answers(book)
    for cell in book["cells"]:
        cell.update(source="".join(cell["source"]), outputs=[])
    assert answers(made_up.run(book)) == before and len(before) == 4
