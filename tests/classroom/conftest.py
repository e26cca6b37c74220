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

        def run(self, files, *options, roster=None, **more):
            if files is not None:
                self.download.write_bytes(made_up.zipped(files))
            if roster:
                content = roster if isinstance(roster, bytes) else roster.encode()
                (tmp_path / "roster.csv").write_bytes(content)
                options += ("--roster", tmp_path / "roster.csv")
            return command(
                "grade", course.solution, self.download, "--out", self.out, *options, **more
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
