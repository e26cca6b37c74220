"""An assignment as an nbgrader source notebook, with a hidden test for each problem."""

import base64
import shutil
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from mtlab.classroom.posting.release import released_notebook, write_notebook
from mtlab.classroom.posting.solution import Solution
from mtlab.homework import session, sets
from mtlab.homework.assignment import Assignment
from mtlab.homework.judging import judge
from mtlab.homework.problem import Problem
from mtlab.homework.variant import variant_for

_TEST = """# Problem {number} is marked here, after you hand in.
### BEGIN HIDDEN TESTS
from mtlab.classroom.to_nbgrader import marks

marks({number}, {name!r}, {term!r}, {weights!r}, {source!r}, {edition})
### END HIDDEN TESTS"""


@cache
def _problems(name: str, source: str, edition: int) -> list[Problem]:
    if not source:
        return sets.bundled(name, edition)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "problems.py").write_bytes(base64.b64decode(source))
        return sets.load(path, edition)[1]


def marks(
    number: int, name: str, term: str, weights: dict[str, float], source: str, edition: int = 1
) -> float:
    """One problem's marks for the answers given in this kernel. Exported notebooks call this."""
    hw = session.kernel.latest
    assignment = Assignment(name, _problems(name, source, edition), term, weights=weights)
    problem = assignment.problems[number - 1]
    if hw is None:
        return 0.0
    if (theirs := hw._assignment.edition) != edition:
        raise ValueError(f"This is edition {theirs} of {name}, not {edition}. Mark it by hand.")
    answers = session.kernel.given.get(problem.name, {})
    variant = variant_for(problem, hw.student, term)
    earned = [
        assignment.points[label]
        for label, part in zip(assignment.labels_in(number), problem.parts, strict=True)
        if judge(variant, part, answers, diagnose=False).earns_marks
    ]
    return round(float(sum(earned)), 6)


def export(solution: Solution, course: Path) -> Path:
    """Write the source notebook into an nbgrader course folder."""
    assignment, notebook = solution.assignment, released_notebook(solution)
    own = solution.problem_file
    settings: dict[str, Any] = {
        "name": assignment.name,
        "term": assignment.term,
        "edition": assignment.edition,
        "weights": dict(assignment.weights),
        "source": base64.b64encode(own.read_bytes()).decode() if own else "",
    }
    for number in range(1, len(assignment.problems) + 1):
        by_hand = [p for p in assignment.labels_in(number) if assignment.parts[p][1].by_hand]
        points = round(assignment.worth(number) - sum(map(assignment.worth, by_hand)), 6)
        grading = {"grade": True, "grade_id": f"problem_{number}", "points": points, "locked": True}
        grading |= {"solution": False, "task": False, "schema_version": 3}
        notebook["cells"].append({
            "cell_type": "code",
            "id": f"problem-{number}",
            "metadata": {"nbgrader": grading},
            "source": _TEST.format(number=number, **settings),
            "execution_count": None,
            "outputs": [],
        })  # fmt: skip
        for label in by_hand:
            task = grading | {"grade": False, "task": True, "grade_id": f"part_{label}"}
            notebook["cells"].append({
                "cell_type": "markdown",
                "id": f"part-{label}",
                "metadata": {"nbgrader": task | {"points": assignment.worth(label)}},
                "source": f"Part {label} is marked here by hand, after you hand in.",
            })  # fmt: skip
    notebook["metadata"]["kernelspec"] = {
        "display_name": "Python 3",
        "language": "python",
        "name": "python3",
    }
    folder = course / "source" / assignment.name
    target = write_notebook(notebook, folder / f"{assignment.name}.ipynb")
    for name, path in solution.handouts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, folder / name)
    return target
