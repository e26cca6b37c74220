"""What students really hand in. None of it stops the run, or costs a mark without saying so."""

import copy
import json
import os
import re
import zipfile

import made_up_class as made_up
import pytest
from made_up_class import as_bytes, cell, zipped

from mtlab.classroom.handed_in import collect
from mtlab.homework.records import MIME

A, B, C, D = 4, 6, 8, 10  # the positions of the answer cells, each below its question


def saved(book):
    return [
        o["data"][MIME] for c in book["cells"] for o in c.get("outputs", []) if MIME in o["data"]
    ]


def test_marks_follow_through_and_reports(course, grade):
    slip = {f"_{label}": answer for label, answer in made_up.RADIUS_SLIP.items()}
    files = {
        "a.ipynb": course.done("s1"),
        "b.ipynb": course.done("s2", **slip),
        "c.ipynb": course.done("s3", _1a=slip["_1a"], _1b="5", _2a="...", _2b='"fraction"'),
    }
    assert grade(files) == [("s1", 6, "ok"), ("s2", 4, "ok"), ("s3", 0, "ok")]
    assert [grade.rows[1][k] for k in ("max_score", "problem_1", "problem_2")] == ["6", "2", "2"]
    page = grade.page("feedback/s2.html")
    assert "4 of 6" in page and "Follow-through" in page and "TELLTALE" in page and "<math" in page
    assert "No unit" in grade.page("feedback/s3.html")
    report = grade.page("report.html")
    assert re.search(r"diameter for radius</td>.*?>1a</td>.*?>2</td>", report)
    assert report.index("1. A tower") < report.index("2. Ratios") and "Mean 3.33" in report
    assert not re.search(r"<script|<link|src=|href=\"http", page + report)


def copied(book):
    book["cells"].append(copy.deepcopy(book["cells"][A]))


def split(book):
    whole = book["cells"][A]
    book["cells"].insert(A + 1, cell(whole["source"][10:]))
    whole["source"] = whole["source"][:10]


def reordered(book):
    book["cells"].reverse()


def unknown_kernel(book):
    book["metadata"]["kernelspec"] = {"name": "conda-env-mine", "display_name": "mine"}


def by_colab(book):
    book.update(nbformat_minor=0, metadata={"colab": {"provenance": []}})
    for entry in book["cells"]:
        entry.pop("id")
        entry["source"] = entry["source"].splitlines(keepends=True)
        entry["metadata"] = {"id": "Xq3", "colab": {"base_uri": "", "height": 35}, "outputId": "9"}
        for output in entry.get("outputs", []):
            output["metadata"] = {}


def by_vs_code(book):
    for output in (o for entry in book["cells"] for o in entry.get("outputs", [])):
        if MIME in output["data"]:
            output["data"][MIME] = json.dumps(output["data"][MIME], indent=1).splitlines(True)


def with_50_mb_of_output(book):
    book["cells"][2]["outputs"].append(
        {"output_type": "stream", "name": "stdout", "text": "x" * 50 * 2**20}
    )


@pytest.mark.parametrize(
    "change", [copied, split, reordered, unknown_kernel, by_colab, by_vs_code, with_50_mb_of_output]
)
def test_harmless_changes(course, grade, change):
    change(book := course.done("s1"))
    assert grade({"week3.ipynb": book}) == [("s1", 6, "ok")]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", ["Untitled (3).IPYNB", "week3.ipynb.txt", "作业/Ünï 😀.ipynb"])
def test_encodings_and_names(course, grade, encoding, name):
    text = json.dumps(course.done("zoë"), ensure_ascii=False, indent=1).replace("\n", "\r\n")
    assert grade({name: text.encode(encoding, "replace")}) == [("zoë", 6, "ok")]
    assert grade.rows[0]["file"] == name


def test_a_variable_reused_later(course, grade):
    book = course.typed("s1", _1a="value", _1b="value")
    book["cells"][A]["source"] = f"value = {made_up.RIGHT['1a']}\n{book['cells'][A]['source']}"
    book["cells"][B]["source"] = f"value *= p1.Z\n{book['cells'][B]['source']}\nvalue = p1 = 0"
    assert grade({"a.ipynb": made_up.run(book)}) == [("s1", 6, "ok")]


def test_a_deleted_cell_and_one_turned_to_markdown(course, grade):
    deleted, prose = course.done("s1"), course.done("s2")
    del deleted["cells"][B]
    prose["cells"][B] = cell(prose["cells"][B]["source"], "markdown")
    assert grade({"a.ipynb": deleted, "b.ipynb": prose}) == [
        ("s1", 4, "cells deleted"),
        ("s2", 4, "answers not saved"),
    ]
    assert all("1b" in row["notes"] for row in grade.rows)


def test_of_two_answers_the_one_run_last_counts(course, grade):
    def twice(student, order):
        book = course.typed(student)
        book["cells"].append(cell('hw.answer("2b", "fraction")'))
        return made_up.run(book, order)

    files = {"a.ipynb": twice("s1", [1, 2, 12, A, B, C, D]), "b.ipynb": twice("s2", None)}
    assert grade(files) == [("s1", 6, "ok"), ("s2", 5, "answered twice")]


def test_outputs_cleared_or_older_than_the_code(course, grade):
    stale = course.done("s2", _2b="...")
    stale["cells"][D]["source"] = 'hw.answer("2b", "ratio")'
    assert grade({"a.ipynb": course.typed("s1"), "b.ipynb": stale}) == [
        ("s1", 0, "no outputs"),
        ("s2", 5, "answers not saved"),
    ]
    assert "--execute" in grade.rows[0]["notes"] and "Marked 1 of 2" in grade.result.output


def test_the_placeholder_id_and_one_changed_halfway(course, grade):
    changed = course.done("s9")
    changed["cells"][A] = course.done("your ID here")["cells"][A]
    assert grade({"a.ipynb": course.done("your ID here"), "b.ipynb": changed}) == [
        ("a.ipynb", 6, "no ID"),
        ("s9", 4, "ID changed"),
    ]
    assert "would earn 6" in grade.rows[1]["notes"]


def test_a_shared_id_is_not_taken_for_a_second_attempt(course, grade):
    files = {"first.ipynb": course.done("s1"), "other.ipynb": course.done(" S1 ")}
    files |= {"week3.ipynb": course.done("s2", _2b="..."), "week3 (1).ipynb": course.done("s2")}
    assert grade(files) == [
        ("s1", 6, "shared ID"),
        ("S1", 6, "shared ID"),
        ("s2", 6, "several attempts"),
    ]
    assert "week3.ipynb (5 marks)" in grade.rows[2]["notes"]
    assert len({row["feedback"].casefold() for row in grade.rows}) == 3
    assert "other.ipynb" not in grade.page(grade.rows[0]["feedback"])


def test_the_wrong_assignment(course, grade):
    other = made_up.run(
        made_up.notebook([cell('import mtlab\nmtlab.homework("07_packed_height", "s1")')])
    )
    last_term = json.dumps(course.done("s2")).replace("spring", "autumn").encode()
    files = {"a.ipynb": other, "b.ipynb": last_term, "c.ipynb": made_up.notebook([cell("1 + 1")])}
    assert [status for _, _, status in grade(files)] == ["wrong assignment"] * 3
    assert "07_packed_height" in grade.rows[1]["notes"] and "autumn" in grade.rows[2]["notes"]


def test_files_that_cannot_be_marked(course, grade):
    whole = as_bytes(course.done("s1"))
    expected = {
        "a.ipynb": (b"", "empty file"),
        "b.ipynb": (whole[: len(whole) // 2], "unreadable"),
        "c.pdf": (b"%PDF-1.7", "not a notebook"),
        "d.html": (b"<html>", "not a notebook"),
        "e.py": (b"import mtlab", "not a notebook"),
        "f.ipynb": (b"%PDF-1.7", "not a notebook"),
        "g.ipynb": (b"[" * 100_000, "unreadable"),
        "h.ipynb": (b'{"cells": 3}', "not a notebook"),
        "i.zip": (b"PK broken", "unreadable"),
        "j.ipynb": (
            whole.replace(b'"format": 1', b'"format": 2').replace(b"s1", b"j.ipynb"),
            "newer format",
        ),
    }
    clutter = {
        "__MACOSX/._z.ipynb": b"\0",
        ".ipynb_checkpoints/z-checkpoint.ipynb": whole,
        ".DS_Store": b"0",
    }
    rows = grade(
        {name: content for name, (content, _) in expected.items()} | clutter | {"z.ipynb": whole}
    )
    assert rows == [*((name, 0, status) for name, (_, status) in expected.items()), ("s1", 6, "ok")]


def test_zips_within_zips(course, grade):
    deep = zipped({"b.zip": zipped({"c.zip": zipped({"x.ipynb": course.done("s2")})})})
    rows = grade(
        {"one.zip": zipped({"two.zip": zipped({"x.ipynb": course.done("s1")})}), "a.zip": deep}
    )
    assert rows == [("a.zip/b.zip/c.zip", 0, "unreadable"), ("s1", 6, "ok")]


def test_an_edited_record_gains_nothing(course, grade):
    claims = course.done("s1", _1a='"9 m^2"', _1b='"1 m^3"', _2a="1", _2b='"fraction"')
    for record in saved(claims):
        record.update(score=6, status="right", unit="cm^2", givens={"D": 3.385}, variant=0)
    borrowed = course.done("s2")
    borrowed["cells"][A : B + 1] = course.done("s3")["cells"][A : B + 1]
    junk = course.done("s4")
    for record, value in zip(
        saved(junk)[1:], [float("nan"), True, [1e999] * 8, {"a": []}], strict=True
    ):
        record["value"] = value
    junk["cells"] += [None, {"outputs": [7, {"data": {MIME: {"part": [], "student": "\ud800"}}}]}]
    rows = grade({"a.ipynb": claims, "b.ipynb": borrowed, "c.ipynb": junk})
    assert rows == [
        ("s1", 0, "answers damaged"),
        ("s2", 2, "ID changed"),
        ("s4", 0, "answers damaged"),
    ]


def test_damaged_answers_are_held_back_and_their_keys_are_not_shown(course, grade):
    book = course.done("s1")
    for record in saved(book)[1:3]:
        record["value"] = str(record["value"])
    assert grade({"a.ipynb": book}) == [("s1", 2, "answers damaged")] and grade.held == ["s1"]
    page = grade.page("feedback/s1.html")
    assert "1a, 1b are damaged" in page and "not final" in page and "To settle it" not in page
    assert f"{float(saved(book)[1]['value']):.4g}" not in page
    grade.correct("s1,1a,2", "s1,1b,2")
    assert grade(None)[0][1] == 6 and grade.held == []


def test_a_typo_holds_only_its_own_answer_back(course, grade):
    book = course.done("s1")
    broken = book["cells"][A]
    assert "raises-exception" in broken["metadata"]["tags"]
    broken["source"] = 'hw.answer("1a", 2 m2)'
    broken["outputs"] = [{"output_type": "error", "ename": "SyntaxError", "traceback": []}]
    assert grade({"a.ipynb": book}) == [("s1", 4, "answers not saved")] and grade.held == ["s1"]


def test_a_students_text_stays_text(course, grade):
    script = course.done("<script>alert(1)</script>", _1a='"1 <img src=x>"')
    grade({"@x.ipynb": script, "b.ipynb": course.done("=1+1"), "c.ipynb": course.done("../../con")})
    assert {row["student"] for row in grade.rows} >= {"'=1+1"} and "'@x.ipynb" in str(grade.rows)
    pages = list(grade.out.rglob("*.html"))
    assert len(pages) == 4
    assert not any(re.search("<script|<img", page.read_text(encoding="utf-8")) for page in pages)


def test_an_archive_writes_nothing_outside_and_is_not_changed(course, grade, tmp_path):
    files = {"../../escape.ipynb": course.done("s1"), f"{tmp_path}/abs.ipynb": course.done("s2")}
    assert [score for _, score, _ in grade(files)] == [6, 6]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["download.zip", "out"]
    assert not list(tmp_path.parent.parent.glob("escape*"))
    assert zipfile.ZipFile(grade.download).read("../../escape.ipynb") == as_bytes(
        files["../../escape.ipynb"]
    )


def test_limits(course, grade):
    bomb = b"{" + b" " * collect.MOST_NOTEBOOK_BYTES
    assert grade({"a.ipynb": bomb, "b.ipynb": course.done("s1")}) == [
        ("a.ipynb", 0, "too large"),
        ("s1", 6, "ok"),
    ]
    refused = grade.run({f"{n}.ipynb": b"" for n in range(collect.MOST_FILES + 1)})
    assert refused.exit_code == 1 and "more than 20,000 files" in refused.output
    grade.download.write_bytes(b"half a zip")
    assert "Download it again" in grade.run(None).output
    assert len(grade.table("grades.csv")) == 2


def test_a_folder_that_holds_the_results_too(course, tmp_path):
    (tmp_path / "s1.ipynb").write_bytes(before := as_bytes(course.done("s1")))
    for _ in range(2):
        result = course.command("grade", course.solution, tmp_path, "--out", tmp_path / "out")
        assert "Marked 1 of 1" in result.output
    assert (tmp_path / "s1.ipynb").read_bytes() == before
    assert course.command("grade", course.solution, tmp_path, "--out", tmp_path).exit_code == 1


def test_a_blank_copy_run_later_does_not_replace_the_answered_one(course, grade):
    files = {"week3.ipynb": course.done("s1")}
    files["week3 (1).ipynb"] = made_up.run(made_up.filled(course.released, "s1", {}))
    assert grade(files) == [("s1", 6, "several attempts")]


def test_a_right_answer_between_two_wrong_ones_is_pointed_out(course, grade):
    book = course.typed("s1", _2b='"fraction"')
    book["cells"] += [cell('hw.answer("2b", "ratio")'), cell('hw.answer("2b", "fraction")')]
    assert grade({"a.ipynb": made_up.run(book)}) == [("s1", 5, "answered twice")]


def test_an_id_typed_after_the_last_run_still_says_whose_it_is(course, grade):
    book = course.done("your ID here")
    book["cells"][1]["source"] = course.typed("s1")["cells"][1]["source"]
    assert grade({"a.ipynb": book}, roster="ID\ns1\n") == [("s1", 6, "no ID")]
    assert "not run again" in grade.rows[0]["notes"]


def test_folders_in_a_zip_from_powershell_are_not_files(course, grade):
    assert grade({"all\\": b"", "all\\a.ipynb": course.done("s1")}) == [("s1", 6, "ok")]


def test_a_folder_that_cannot_be_opened_has_a_row(course, grade, tmp_path, monkeypatch):
    grade.download = tmp_path / "handed in"
    (grade.download / "locked").mkdir(parents=True)
    (grade.download / "a.ipynb").write_bytes(as_bytes(course.done("s1")))
    scandir = os.scandir

    def refusing(path):
        if str(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", str(path))
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refusing)
    assert grade(None) == [("locked", 0, "unreadable"), ("s1", 6, "ok")]


def test_a_variables_name_is_not_taken_for_the_id(course, grade):
    book = json.dumps(course.typed("s1")).replace(r"student=\"s1\"", "student=my_id").encode()
    assert [row[0] for row in grade({"a.ipynb": book, "b.ipynb": book})] == ["a.ipynb", "b.ipynb"]
