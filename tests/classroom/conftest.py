import csv
import json
import shutil
from types import SimpleNamespace

import made_up_class as made_up
import pytest
from click.testing import CliRunner

from mtlab import cli


def command(*arguments, **options):
    return CliRunner().invoke(
        cli.main, list(map(str, arguments)), catch_exceptions=False, **options
    )


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    solution = made_up.write_solution(folder)
    assert command("release", solution, "--out", folder / "post").exit_code == 0
    released = json.loads((folder / "post" / "week3.ipynb").read_bytes())

    def typed(student, **answers):
        changes = {label.lstrip("_"): answer for label, answer in answers.items()}
        return made_up.filled(released, student, made_up.RIGHT | changes)

    return SimpleNamespace(
        solution=solution,
        released=released,
        command=command,
        typed=typed,
        done=lambda student, **answers: made_up.run(typed(student, **answers)),
    )


@pytest.fixture
def grade(course, tmp_path):
    """grade(files, *options) zips the files, grades them, and gives the rows of grades.csv."""

    class Grader:
        out, download = tmp_path / "out", tmp_path / "download.zip"
        solution = course.solution

        def run(self, files, *options, roster=None, **more):
            if files is not None:
                self.download.write_bytes(made_up.zipped(files))
            if roster:
                content = roster if isinstance(roster, bytes) else roster.encode()
                (tmp_path / "roster.csv").write_bytes(content)
                options += ("--roster", tmp_path / "roster.csv")
            return command(
                "grade", self.solution, self.download, "--out", self.out, *options, **more
            )

        def __call__(self, files, *options, **more):
            self.result = self.run(files, *options, **more)
            assert self.result.exit_code == 0, self.result.output
            self.rows = self.table("grades.csv")
            return [(row["student"], float(row["score"]), row["status"]) for row in self.rows]

        def afresh(self, *arguments, **options):
            """Grade into an empty folder, since one that has been used keeps what it had."""
            shutil.rmtree(self.out, ignore_errors=True)
            return self(*arguments, **options)

        def correct(self, *lines):
            with (self.out / "corrections.csv").open("a", encoding="utf-8") as file:
                file.writelines(f"{line}\n" for line in lines)

        @property
        def held(self):
            return [row["student"] for row in self.table("grades.csv") if row["held"]]

        def table(self, name):
            return read_csv(self.out / name)

        def page(self, name):
            return (self.out / name).read_text(encoding="utf-8")

    return Grader()


@pytest.fixture
def own(course, grade, tmp_path):
    """own(...) posts a solution of this test's own, which `grade` then marks against."""

    class Posted:
        def __init__(self, settings="", by_hand=False, change=None):
            write = made_up.write_solution_by_hand if by_hand else made_up.write_solution
            grade.solution = write(
                tmp_path / "own", made_up.OPENING.replace("})", f"}}, {settings})")
            )
            self.solution, self.problems = grade.solution, grade.solution.with_name("week3.py")
            if change:
                change(self)
            self.output = command("release", self.solution, "--out", tmp_path / "post").output
            self.released = json.loads((tmp_path / "post" / "week3.ipynb").read_bytes())

        def typed(self, student, **answers):
            changes = {label.lstrip("_"): answer for label, answer in answers.items()}
            return made_up.filled(self.released, student, made_up.RIGHT | changes)

        def done(self, student, **answers):
            return made_up.run(self.typed(student, **answers))

        def edit(self, old, new, path=None):
            path = path or self.problems
            text = path.read_text(encoding="utf-8")
            assert old in text
            path.write_text(text.replace(old, new), encoding="utf-8")

        def add_cells(self, *cells):
            book = json.loads(self.solution.read_bytes())
            book["cells"] += cells
            self.solution.write_bytes(made_up.as_bytes(book))

    return Posted
