import base64
import json
import os
import shutil
import subprocess
import sys
import zipfile

import made_up_class as made_up
import pytest

from mtlab.classroom import to_nbgrader
from mtlab.homework import session


@pytest.mark.slow
def test_the_real_nbgrader_gives_the_same_marks(course, grade, tmp_path):
    from nbgrader.api import Gradebook

    def nbgrader(*arguments):
        done = subprocess.run(
            [sys.executable, "-m", "nbgrader", *arguments],
            cwd=folder,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stderr

    folder = tmp_path / "course"
    assert course.command("export", "nbgrader", course.solution, "--out", folder).exit_code == 0
    nbgrader("generate_assignment", "week3")
    text = (folder / "release" / "week3" / "week3.ipynb").read_text(encoding="utf-8")
    assert "to_nbgrader" not in text

    answers = {
        "s1": made_up.RIGHT,
        "s2": made_up.RIGHT | made_up.RADIUS_SLIP,
        "s3": {"2b": '"ratio"'},
    }
    files = {}
    for student, typed in answers.items():
        files[f"{student}.ipynb"] = made_up.run(made_up.filled(json.loads(text), student, typed))
        (target := folder / "submitted" / student / "week3").mkdir(parents=True)
        (target / "week3.ipynb").write_bytes(made_up.as_bytes(files[f"{student}.ipynb"]))
    nbgrader("autograde", "week3")
    with Gradebook(f"sqlite:///{folder / 'gradebook.db'}") as book:
        theirs = [book.find_submission("week3", student) for student in answers]
        assert [(s.score, s.max_score) for s in theirs] == [(6, 6), (4, 6), (1, 6)]
    assert [score for _, score, _ in grade(files)] == [6, 4, 1]


@pytest.mark.skipif(os.name == "nt" or not shutil.which("bash"), reason="Gradescope runs bash")
def test_the_gradescope_bundle_runs_and_follows_the_spec(course, tmp_path):
    assert course.command("export", "gradescope", course.solution, "--out", tmp_path).exit_code == 0
    with zipfile.ZipFile(tmp_path / "week3_autograder.zip") as bundle:
        assert bundle.getinfo("run_autograder").external_attr >> 16 & 0o111
        assert "numpy>=" in bundle.read("requirements.txt").decode()
        bundle.extractall(source := tmp_path / "source")
    subprocess.run(["bash", "-n", source / "setup.sh"], check=True)
    (source / "venv").symlink_to(sys.prefix)  # in place of the one that setup.sh downloads
    (tmp_path / "submission").mkdir()
    metadata = {"users": [{"email": "s2@example.edu", "id": 1, "name": "Student Two"}]}
    (tmp_path / "submission_metadata.json").write_text(json.dumps(metadata), encoding="utf-8")

    def results(content):
        (tmp_path / "submission" / "mine.ipynb").write_bytes(made_up.as_bytes(content))
        environment = {**os.environ, "AUTOGRADER": str(tmp_path)}
        subprocess.run(["bash", source / "run_autograder"], check=True, env=environment)
        return json.loads((tmp_path / "results" / "results.json").read_bytes())

    found = results(course.done("s2", **made_up.RADIUS_SLIP))
    assert found["score"] == 4 and found["output"] == ""
    assert [(t["score"], t["max_score"]) for t in found["tests"]] == [
        (0, 2),
        (2, 2),
        (1, 1),
        (1, 1),
    ]
    assert {t["visibility"] for t in found["tests"]} == {"after_published"}
    assert "TELLTALE" in found["tests"][0]["output"]
    assert "not the student ID" in results(course.done("s3"))["output"]
    assert results(b"")["score"] == 0


def test_nbgrader_keeps_answers_past_a_leftover_blank_or_a_copied_first_cell(course, monkeypatch):
    monkeypatch.setattr(session, "kernel", type(session.kernel)())
    book = course.typed("s1")
    book["cells"] += [made_up.cell('hw.answer("1a", ...)'), book["cells"][1]]
    made_up.run(book)
    source = base64.b64encode(made_up.PROBLEMS.encode()).decode()
    assert to_nbgrader.marks(1, "week3", "spring", {"1": 4}, source) == 4


def test_a_hand_marked_part_becomes_an_nbgrader_task(own, course, tmp_path):
    posted = own(by_hand=True)
    assert course.command("export", "nbgrader", posted.solution, "--out", tmp_path).exit_code == 0
    cells = json.loads((tmp_path / "source" / "week3" / "week3.ipynb").read_bytes())["cells"]
    tags = [entry["metadata"].get("nbgrader", {}) for entry in cells]
    assert [tag["points"] for tag in tags if tag.get("task")] == [2]
    assert sum(tag["points"] for tag in tags if tag.get("grade")) == 6
