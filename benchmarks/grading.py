"""`mtlab grade` beside `nbgrader autograde`, on one assignment and a made-up class.

    python benchmarks/grading.py [CHAPTER]

Each is timed as a whole command, start-up included. It needs the `slow` extra.
"""

import copy
import csv
import json
import random
import re
import sys
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

import psutil
from timing import report

from mtlab.classroom.posting.solution import Solution, read_solution
from mtlab.homework import exercise, records
from mtlab.homework.drawing.tasks import Task
from mtlab.homework.judging import Reading
from mtlab.homework.kinds import Number
from mtlab.homework.variant import variant_for

RUN_AGAIN = 12


def timed(folder: Path, *arguments: object) -> tuple[float, float]:
    """The seconds that `python -m arguments` takes, and its peak resident memory in MB."""
    start, peak = time.perf_counter(), 0
    with (folder / "log.txt").open("wb") as log:
        command = [sys.executable, "-m", *map(str, arguments)]
        process = psutil.Popen(command, cwd=folder, stdout=log, stderr=log)
        while process.poll() is None:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.02)
    if process.returncode:
        sys.exit((folder / "log.txt").read_text(encoding="utf-8"))
    return time.perf_counter() - start, peak / 1e6


def under_id(solution: Solution, student: str) -> dict[str, Any]:
    return json.loads(json.dumps(solution.notebook).replace("worked example", student))


def with_saved_answers(solution: Solution, student: str) -> dict[str, Any]:
    """Seven answers in ten are right, two are a known mistake, and one is just wrong.

    One student in ten has copied the solution's working. The others' lines all differ from it.
    """
    notebook, luck = under_id(solution, student), random.Random(student)
    problems = {problem.name: problem for problem in solution.assignment.problems}
    for cell in notebook["cells"] if luck.random() > 0.1 else ():
        if cell["cell_type"] == "code" and "homework(" not in exercise.source_of(cell):
            lines = exercise.source_of(cell).splitlines()
            cell["source"] = [f"{line}; {luck.randrange(100)}\n" for line in lines if line]
    for output in (o for cell in notebook["cells"] for o in cell.get("outputs", [])):
        if "part" in (record := output.get("data", {}).get(records.MIME, {})):
            variant = variant_for(problems[record["problem"]], student)
            part, roll = variant.parts[record["part"]], luck.random()
            value = variant.key(part)
            if roll > 0.8 and part.mistakes:
                value = variant.evaluate(part, luck.choice(part.mistakes).compute)
            elif roll > 0.7 and isinstance(part.kind, Number):
                value *= 1.17
            value = value.right if isinstance(value, Task) else value
            record |= records.of_answer(variant, part, Reading(records.stored(value)), True)
            output["data"]["text/plain"] = records.as_line(record)
    return notebook


def with_outputs_cleared(solution: Solution, student: str, extra: list[Any]) -> dict[str, Any]:
    notebook = under_id(solution, student)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
    notebook["cells"] += copy.deepcopy(extra)
    return notebook


def canvas_zip(path: Path, count: int, make: Any) -> Path:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for n in range(count):
            archive.writestr(
                f"student_{n}_{n + 90000}_hw.ipynb", json.dumps(make(f"s{n:04}"), indent=1)
            )
    return path


def scores(path: Path) -> list[float]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [float(row["score"]) for row in csv.DictReader(file)]


def main(chapter: str, folder: Path) -> bool:
    solution = read_solution(
        Path(__file__).resolve().parent.parent / "solutions" / f"{chapter}.ipynb"
    )
    timed(folder, "mtlab", "export", "nbgrader", solution.path, "--out", folder)
    timed(folder, "nbgrader", "generate_assignment", chapter)
    released = json.loads((folder / "release" / chapter / f"{chapter}.ipynb").read_bytes())
    tests = [cell for cell in released["cells"] if re.match("# Problem", exercise.source_of(cell))]
    for n in range(RUN_AGAIN):
        (target := folder / "submitted" / f"s{n:04}" / chapter).mkdir(parents=True)
        notebook = with_outputs_cleared(solution, f"s{n:04}", tests)
        (target / f"{chapter}.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    peer = timed(folder, "nbgrader", "autograde", chapter)[0] / RUN_AGAIN
    timed(folder, "nbgrader", "export")
    full_marks = [solution.assignment.max_score] * RUN_AGAIN
    assert scores(folder / "grades.csv") == full_marks
    print(f"{chapter}: nbgrader takes {peer:.2f} s for each of {RUN_AGAIN} submissions")

    def grade(download: Path, *options: str) -> tuple[float, float]:
        return timed(
            folder, "mtlab", "grade", solution.path, download, "--out", download.stem, *options
        )

    met, seconds = True, {}
    for count in (300, 3000):
        download = canvas_zip(
            folder / f"{count}.zip", count, lambda s: with_saved_answers(solution, s)
        )
        seconds[count], memory = grade(download)
        assert len(scores(folder / str(count) / "grades.csv")) == count
        print(f"A class of {count}: {seconds[count]:.1f} s, peak memory {memory:.0f} MB")
        met &= report("  for each submission", peer * count / seconds[count], 100) and memory < 500
    download = canvas_zip(
        folder / "cleared.zip", RUN_AGAIN, lambda s: with_outputs_cleared(solution, s, [])
    )
    each = grade(download, "--execute")[0] / RUN_AGAIN
    assert scores(folder / "cleared" / "grades.csv") == full_marks
    print(f"With --execute: {each:.2f} s each")
    return (
        report("  for each submission", peer / each, 1.5)
        and met
        and seconds[3000] < 11 * seconds[300]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(sys.argv[1] if sys.argv[1:] else "06_kremser", Path(scratch)))
