"""A Gradescope autograder bundle, and the program that runs inside it."""

import json
import sys
import zipfile
from importlib import metadata
from pathlib import Path
from typing import Any

from mtlab.classroom.handed_in import intake
from mtlab.classroom.handed_in.collect import collected
from mtlab.classroom.handed_in.senders import Sender
from mtlab.classroom.handed_in.work import Work, read_work
from mtlab.classroom.marks import gradebook
from mtlab.classroom.marks.marking import Marker
from mtlab.classroom.marks.statuses import Flag
from mtlab.classroom.posting.release import private_problems
from mtlab.classroom.posting.solution import Solution, read_solution
from mtlab.classroom.reports.pages import shown
from mtlab.homework import wording
from mtlab.homework.draws import normal_id
from mtlab.homework.kinds import Status
from mtlab.homework.variant import variant_for

_SETUP = """#!/usr/bin/env bash
set -euo pipefail
source="${AUTOGRADER:-/autograder}/source"
python=python3
if ! python3 -c 'import sys, ensurepip; sys.exit(sys.version_info < (3, 11))'; then
  apt-get update
  if apt-get install -y python3.11 python3.11-venv; then
    python=python3.11
  else
    apt-get install -y python3-venv
  fi
fi
"$python" -m venv "$source/venv"
"$source/venv/bin/python" -m pip install -r "$source/requirements.txt"
"""
_RUN = """#!/usr/bin/env bash
set -euo pipefail
root="${AUTOGRADER:-/autograder}"
cd "$root/source"
exec venv/bin/python -m mtlab.classroom.to_gradescope "$root"
"""
_SOLUTION = "assignment/solution.ipynb"
#: Gradescope keeps its own due dates, and the bundle runs no student's code.
_NOT_EXPORTED = ("due", "late_penalty", "files")
_NOT_FOR_GRADING = ("anywidget", "ipykernel", "ipywidgets", "jupyterlab", "nbclient")


def export(solution: Solution, out: Path) -> Path:
    """Write the zip to upload. It carries its own copy of mtlab, and the keys."""
    needed = [
        line
        for line in metadata.requires("mtlab") or []
        if "extra ==" not in line and not line.startswith(_NOT_FOR_GRADING)
    ]
    package = Path(__file__).parents[1]
    out.mkdir(parents=True, exist_ok=True)
    target = out / f"{solution.assignment.name}_autograder.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, script in {"setup.sh": _SETUP, "run_autograder": _RUN}.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 3  # Unix, so that it is executable whatever system wrote it
            entry.external_attr = 0o100755 << 16
            bundle.writestr(entry, script)
        bundle.writestr("requirements.txt", "\n".join(needed) + "\n")
        notebook, assignment = {"cells": [{"cell_type": "code", "source": ""}]}, solution.assignment
        name = solution.problem_file.name if solution.problem_file else assignment.name
        settings = {k: v for k, v in assignment.settings.items() if k not in _NOT_EXPORTED}
        arguments = [repr(name), *(f"{k}={v!r}" for k, v in settings.items())]
        notebook["cells"][0]["source"] = f"homework({', '.join(arguments)})"
        bundle.writestr(_SOLUTION, json.dumps(notebook))
        if solution.problem_file:
            bundle.write(solution.problem_file, f"assignment/{name}")
        for path in sorted(package.rglob("*")):
            if path.is_file() and not {"__pycache__", "course_files"} & set(
                path.relative_to(package).parts
            ):
                bundle.write(path, f"mtlab/{path.relative_to(package).as_posix()}")
    return target


def _id_note(root: Path, typed: str) -> str:
    """A word if the ID typed is none of those that Gradescope has for the sender."""
    try:
        users = json.loads((root / "submission_metadata.json").read_bytes())["users"]
    except (OSError, ValueError, KeyError):
        return ""
    emails = [str(user.get("email", "")) for user in users]
    known = [*emails, *(e.split("@")[0] for e in emails), *(user.get("sid") for user in users)]
    if normal_id(typed) in map(normal_id, known):
        return ""
    return f"The ID typed, {typed}, is not the student ID or email that Gradescope has for you."


def results(root: Path) -> dict[str, Any]:
    """The contents of results.json for the submission under `root`."""
    assignment = read_solution(root / "source" / _SOLUTION).assignment
    with collected(root / "submission", []) as files:
        works = [
            read_work(Work(file.name, id=n), intake.contents(file)[0], file.size, assignment)
            for n, file in enumerate(files, start=1)
        ]
    if not works:
        return {"score": 0, "output": "Nothing was handed in. Submit the .ipynb file."}
    (row,) = gradebook.rows_for(Marker(assignment), Sender(works), None, gradebook.Choices())
    if Flag.OTHER_EDITION in row.flags and row.work:  # Gradescope cannot hold a mark back
        return {
            "score": 0,
            "output": f"Not marked: this is edition {row.work.other_edition(assignment)} of "
            f"{assignment.name}, and edition {assignment.edition} was set. Hand in the notebook "
            "that was posted, or tell your lecturer.",
        }
    row.parts = row.automatic
    row.flags.pop(Flag.NOT_ENTERED, None)  # it cannot tell starter code from working
    summary = {"score": row.points(assignment), "output": row.notes, "output_format": "text"}
    if row.marks is None:
        return summary
    summary["output"] = f"{row.notes} {_id_note(root, row.marks.numbers_of)}".strip()
    private, tests = private_problems(assignment), []
    for label, (problem, part) in assignment.parts.items():
        if part.by_hand:  # for a question that is marked by hand in Gradescope
            continue
        verdict = row.marks.verdicts[label]
        variant = variant_for(problem, row.marks.numbers_of, assignment.term)
        by_author = verdict.status == Status.KNOWN_MISTAKE
        answer = shown(part, row.marks.readings[label].value)
        words = wording.fill(verdict.message, variant) if by_author else verdict.message
        at_once = assignment.feedback == "full" and problem not in private
        words = f"You gave {answer}. {words}" if answer else words
        tests.append({
            "name": f"{label}. {problem.title}",
            "score": row.marks.earned[label],
            "max_score": assignment.points[label] * (label not in assignment.extra_parts),
            "output": f"{verdict.status.capitalize()}. {words}".strip(),
            "output_format": "text",
            "visibility": "visible" if at_once else "after_published",
        })  # fmt: skip
    if any(test["visibility"] != "visible" for test in tests):  # these notes quote marks
        telling = {Flag.ID_CHANGED, Flag.SEVERAL_ATTEMPTS, Flag.ANSWERED_TWICE}
        plain = [note for flag, note in row.flags.items() if flag not in telling]
        plain += [
            f"Check this: {flag}." for flag in row.flags if flag in telling - {Flag.ANSWERED_TWICE}
        ]
        summary["output"] = " ".join([*plain, _id_note(root, row.marks.numbers_of)]).strip()
    return {**summary, "tests": tests}


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    (folder / "results").mkdir(exist_ok=True)
    (folder / "results" / "results.json").write_text(json.dumps(results(folder)), encoding="utf-8")
