import base64
import json
import re
import zlib

import made_up_class as made_up
import nbformat
import pytest

import mtlab as mt


def shown(book):
    return "\n".join(
        o["data"]["text/markdown"] for c in book["cells"] for o in c.get("outputs", [])
    )


def test_the_released_notebook_holds_no_key(course):
    nbformat.validate(course.released)
    text = json.dumps(course.released)
    line = re.search(r'problems=\\"([^\\]+)', text)[1]
    everything = text.replace(line, "") + zlib.decompress(base64.b64decode(line)).decode()
    for telltale in ("TELLTALE", "31415", "math.pi", "1 - y", "diameter for radius", "week3.py"):
        assert telltale not in everything
    assert '"options":{"fraction":"","ratio":""}' in everything


def test_a_private_problem_is_checked_for_form_only(course):
    right, wrong = (
        shown(course.done("ab1")),
        shown(course.done("ab1", _1a='"99 m^2"', _2b='"fraction"')),
    )
    right, wrong = (re.sub(r"\n\nRead as .*", "", replies) for replies in (right, wrong))
    assert right == wrong and "Saved" in right and "Right" not in right
    assert "Wrong dimension" in shown(course.done("ab1", _1a='"2 m"'))


def test_students_get_the_lecturers_numbers_and_a_term_changes_them(course):
    own_file = course.solution.with_name("week3.py")

    def numbers(term):
        problems = (mt.homework(own_file, f"s{n}", term=term).problem(1) for n in range(5))
        return [f"is {p.D.magnitude:g} m, and the height is {p.Z.magnitude:g} m" for p in problems]

    assert all(words in shown(course.done(f"s{n}")) for n, words in enumerate(numbers("spring")))
    assert numbers("spring") != numbers("autumn")


@pytest.mark.parametrize(("feedback", "words"), [("full", "Right"), ("form", "Saved")])
def test_bundled_and_private_problems_mix(course, tmp_path, feedback, words):
    opening = (
        f'mt.homework("week3.py", student="{{}}", feedback="{feedback}", points={{{{"3a": 10}}}})'
    )
    solution = made_up.write_solution(tmp_path, opening)
    mix = 'from mtlab.homework import bundled\nPROBLEMS += [bundled("07_packed_height")[3]]\n'
    (tmp_path / "week3.py").write_text(made_up.PROBLEMS + mix, encoding="utf-8")
    refused = course.command("release", solution, "--out", tmp_path / "post")
    assert refused.exit_code == 1 and "no hw.answer(…) for 3a, 3b" in refused.output

    book = json.loads(solution.read_bytes())
    book["cells"] += map(
        made_up.cell, ["p3 = hw.problem(3)", 'hw.answer("3a", 1)\nhw.answer("3b", 2)']
    )
    solution.write_bytes(made_up.as_bytes(book))
    assert "15 marks" in course.command("release", solution, "--out", tmp_path / "post").output
    released = json.loads((tmp_path / "post" / "week3.ipynb").read_bytes())
    answer = {"3b": "p3.gas * p3.y_in * p3.recovery / p3.liquid"}
    assert re.search(
        rf"3b\*\* \*\*. {words}", shown(made_up.run(made_up.filled(released, "x1", answer)))
    )


def test_release_replaces_its_own_file_but_never_anyones_work(course, tmp_path):
    for _ in range(2):
        assert course.command("release", course.solution, "--out", tmp_path).exit_code == 0
    (tmp_path / "week3.ipynb").write_bytes(work := made_up.as_bytes(course.done("ab1")))
    assert "someone's work" in course.command("release", course.solution, "--out", tmp_path).output
    assert (tmp_path / "week3.ipynb").read_bytes() == work


def test_a_faulty_problem_is_not_released_and_untagged_working_is_pointed_out(course, tmp_path):
    solution = made_up.write_solution(tmp_path)
    book = json.loads(solution.read_bytes())
    book["cells"].append(made_up.cell("area = 3.14 * p1.D**2 / 4"))
    solution.write_bytes(made_up.as_bytes(book))
    assert "area = 3.14" in course.command("release", solution, "--out", tmp_path / "a").output
    faulty = made_up.PROBLEMS.replace("return math.pi * D**2\n", "return 3.14 * D**2 / 4\n")
    (tmp_path / "week3.py").write_text(faulty, encoding="utf-8")
    assert "too near the key" in course.command("release", solution, "--out", tmp_path / "b").output
    assert not (tmp_path / "b").exists()


def test_a_problem_that_is_only_unfair_is_released_with_a_warning(course, tmp_path):
    solution = made_up.write_solution(tmp_path)
    printed = made_up.PROBLEMS.replace("return area * Z", "return Z").replace('"m^3"', '"m"')
    (tmp_path / "week3.py").write_text(printed, encoding="utf-8")
    done = course.command("release", solution, "--out", tmp_path / "post")
    warning = r"Warning.*\n +test_tower, part volume: the answer is printed in the problem"
    assert done.exit_code == 0 and re.search(warning, done.output)


def test_the_released_notebook_is_not_taken_for_the_solution(course, tmp_path):
    released = course.solution.parent / "post" / "week3.ipynb"
    assert (
        "Give the solution"
        in course.command("grade", released, tmp_path, "--out", tmp_path / "o").output
    )


def release_with(course, tmp_path, change):
    solution = made_up.write_solution(tmp_path)
    book = json.loads(solution.read_bytes())
    change(book["cells"])
    solution.write_bytes(made_up.as_bytes(book))
    return course.command("release", solution, "--out", tmp_path / "post")


def test_working_in_the_opening_cell_or_in_a_comment_is_pointed_out(course, tmp_path):
    def change(cells):
        cells[1]["source"] += "\narea = lambda D: 3.14 * D**2 / 4"
        cells[2]["source"] += "\n# the ratio is larger"

    output = release_with(course, tmp_path, change).output
    assert output.splitlines()[-3:] == [
        "Students will see this code. If it is working, tag its cell 'solution':",
        "    area = lambda D: 3.14 * D**2 / 4",
        "    # the ratio is larger",
    ]


@pytest.mark.parametrize("tag", ["Solution", "solutions"])
def test_a_tag_spelt_a_little_differently_still_hides_its_cell(course, tmp_path, tag):
    release_with(course, tmp_path, lambda cells: cells[3]["metadata"].update(tags=[tag]))
    assert b"TELLTALE" not in (tmp_path / "post" / "week3.ipynb").read_bytes()


@pytest.mark.parametrize(
    "source", ["x = (1\n     != 2)", "%%bash\nls -l ~", "files = !ls", "hw.answer?", "%who\nx = 1"]
)
def test_any_cell_that_jupyter_runs_may_be_in_the_solution(course, tmp_path, source):
    done = release_with(course, tmp_path, lambda cells: cells.append(made_up.cell(source)))
    assert done.exit_code == 0, done.output


@pytest.mark.parametrize(
    ("opening", "words"),
    [
        ("mt.homework(7)", "in quotes"),
        ('mt.homework("week3.py", points=[1, 2])', "points must be like"),
    ],
)
def test_a_slip_in_the_settings_is_explained(course, tmp_path, opening, words):
    solution = made_up.write_solution(tmp_path, opening)
    assert words in course.command("release", solution, "--out", tmp_path / "post").output


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("import math", "import math)", "Line 2 of week3.py: SyntaxError"),
        ("import math", "imprt_math", "Line 2 of week3.py: NameError"),
        ("return area * Z", "return area * z", "test_tower .* NameError.*vet"),
        ("[tower, ratios]", "[]", "list of its problems"),
    ],
)
def test_a_slip_in_the_problems_is_explained(course, tmp_path, old, new, words):
    solution = made_up.write_solution(tmp_path)
    (tmp_path / "week3.py").write_text(made_up.PROBLEMS.replace(old, new), encoding="utf-8")
    (handed := tmp_path / "a.ipynb").write_bytes(made_up.as_bytes(course.done("s1")))
    done = course.command("grade", solution, handed, "--out", tmp_path / "out")
    assert done.exit_code == 1 and re.search(words, done.output)
