"""Random terms of late batches, resubmissions, edits and corrections, against a simple model.

The model knows only which answers it made right. It reads no notebook, and uses no grader code.
"""

import csv
import json
import shutil
import tempfile
from pathlib import Path

import made_up_class as made_up
import pytest
from click.testing import CliRunner
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule
from hypothesis.stateful import run_state_machine_as_test as play

from mtlab import cli
from mtlab.classroom.desk.server import Desk

STUDENTS = ("s1", "s2", "s3")
POINTS = {"area": 1, "volume": 1, "Y": 1, "larger": 1}
POSTED = dict(zip(POINTS, ("1a", "1b", "2a", "2b"), strict=True))
WRONG = {"1a": '"1e9 m^2"', "1b": '"1e9 m^3"', "2a": "7", "2b": '"fraction"'}
students, parts = st.sampled_from(STUDENTS), st.sampled_from(list(POINTS))
rights = st.frozensets(parts)


def command(*arguments):
    return CliRunner().invoke(cli.main, list(map(str, arguments)), catch_exceptions=False)


class Term(RuleBasedStateMachine):
    posted = None

    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.solution = made_up.write_solution(self.folder, 'mt.homework("week3.py", "{}")')
        if Term.posted is None:
            command("release", self.solution, "--out", self.folder)
            Term.posted = json.loads((self.folder / "week3.ipynb").read_bytes())
        self.uploads, self.batches, self.waiting = 0, [], {}
        self.attempts = {student: [] for student in STUDENTS}  # the parts that each has right
        self.set_by_hand, self.penalties = {}, dict.fromkeys(STUDENTS, 0)
        self.enrolled = set(STUDENTS)
        self.key_is_wrong = self.unit_is_changed = self.draw_is_changed = False
        self.withdrawn = self.shown_withdrawn = False
        self.shown_wrong_key, self.lines = False, 0

    def teardown(self):
        shutil.rmtree(self.folder)

    @initialize(right=rights)
    def first_week(self, right):
        self.hand_in("s1", right)
        self.grade()

    @rule(student=students, right=rights)
    def hand_in(self, student, right):
        answers = {POSTED[p]: (made_up.RIGHT if p in right else WRONG)[POSTED[p]] for p in POINTS}
        self.uploads += 1
        name = f"{student}name_{student[1]}_{self.uploads}_week3.ipynb"
        self.waiting[name] = (
            student,
            right,
            made_up.run(made_up.filled(Term.posted, student, answers)),
        )

    @rule(what=st.sampled_from(["key_is_wrong", "unit_is_changed"]))
    def edit_and_grade(self, what):
        setattr(self, what, not getattr(self, what))
        self.grade()

    @rule()
    def change_a_draw_and_put_it_back(self):
        self.draw_is_changed = True
        assert "the given D has changed" in self.run({}).output or self.withdrawn
        self.draw_is_changed = False

    @precondition(lambda self: not self.withdrawn)
    @rule()
    def withdraw_the_first_problem(self):
        self.withdrawn = True
        assert "1a (test_tower, area) is withdrawn" in self.run({}).output
        self.grade(options=["--accept-changes"])

    @rule(student=students)
    def join_or_leave(self, student):
        self.enrolled = (self.enrolled ^ {student}) or {student}

    @rule(student=students, part=parts, marks=st.sampled_from([0, 0.5, 1]))
    def correct(self, student, part, marks):
        """Written from the results on show, which know nothing of files not yet graded."""
        if self.attempts[student] and not (self.shown_withdrawn and part in ("area", "volume")):
            label = POSTED[part].replace("2", "1") if self.shown_withdrawn else POSTED[part]
            self.write(f"{student},{label},{marks}")
            self.note(student, part, marks)

    @rule(student=students, part=st.sampled_from(["Y", "larger"]), marks=st.sampled_from([0, 1]))
    def overrule_on_the_marking_page(self, student, part, marks):
        self.grade()
        if not self.attempts[student]:
            return
        desk = Desk(self.folder / "marks")
        row = next(row for row in desk.book.rows if row.student == student)
        label, item = desk.book.assignment.label_of["test_ratios", part], ("none", "full")[marks]
        page = desk.answer({"place": f"part={label}&at={row.attempt}&alone=1"})
        for _ in range(1 + (item in row.ticks.get(label, ()))):  # a press on a ticked item unticks
            page = desk.answer(page | {"action": "tick", "form": {"item": item}})
        desk.close()
        self.note(student, part, marks)

    def note(self, student, part, marks):
        right = self.attempts[student][-1]
        made_on = len(self.attempts[student]), part in right
        was = self.earns(right, part, self.shown_wrong_key)
        self.set_by_hand.setdefault((student, part), []).append((marks, *made_on, was))

    @rule(student=students)
    def penalise(self, student):
        if self.attempts[student]:
            self.write(f"{student},penalty,0.25")
            self.penalties[student] += 0.25

    def write(self, line):
        self.lines += 1
        with (self.folder / "marks" / "corrections.csv").open("a", encoding="utf-8") as file:
            file.write(f"{line},note {self.lines}\n")

    def run(self, files, *options):
        text = made_up.PROBLEMS
        for is_on, old, new in [
            (self.key_is_wrong, "return y / (1 - y)", "return y / (1 + y)"),
            (self.unit_is_changed, '"m^2"', '"ft^2"'),
            (self.draw_is_changed and not self.withdrawn, "0.5, 1.9", "2.5, 3.9"),
            (self.withdrawn, "[tower, ratios]", "[ratios]"),
        ]:
            text = text.replace(old, new) if is_on else text
        if self.draw_is_changed and self.withdrawn:
            return command("--version")
        (self.folder / "week3.py").write_text(text, encoding="utf-8")
        (download := self.folder / "download.zip").write_bytes(made_up.zipped(files))
        lines = [f"{s},{s[1]},{s},A," for s in sorted(self.enrolled)]
        roster = "\n".join(["Student,ID,SIS User ID,Section,week3", "Points Possible,,,,4", *lines])
        (self.folder / "roster.csv").write_text(roster, encoding="utf-8")
        where = ["--out", self.folder / "marks", "--roster", self.folder / "roster.csv"]
        return command("grade", self.solution, download, *where, *options)

    def earns(self, right, part, key_is_wrong):
        return int(part in right and not (part == "Y" and key_is_wrong))

    def expected(self, student):
        """The student's score, and whether a person must look before it is uploaded."""
        right, score, held = self.attempts[student][-1], 0, False
        for part in ("Y", "larger") if self.withdrawn else POINTS:
            marks = automatic = self.earns(right, part, self.key_is_wrong)
            history = self.set_by_hand.get((student, part), [])
            # The same answer in a new attempt keeps its correction. A new answer does not.
            if kept := [entry for entry in history if entry[2] == (part in right)]:
                marks, *_, was = kept[-1]
                held |= was != automatic and marks != automatic
            held |= bool(history) and history[-1][2] != (part in right)
            score += marks
        return max(0, score - self.penalties[student]), held

    @rule(with_old=st.booleans())
    def grade(self, with_old=False, options=()):
        files = {name: book for name, (_, _, book) in self.waiting.items()}
        self.batches.append(files)
        done = self.run(self.batches[0] | files if with_old else files, *options)
        assert done.exit_code == 0, done.output
        for student, right, _ in self.waiting.values():
            self.attempts[student].append(right)
        self.waiting, self.shown_withdrawn, self.shown_wrong_key = (
            {},
            self.withdrawn,
            self.key_is_wrong,
        )

        def table(name):
            with (self.folder / "marks" / name).open(encoding="utf-8-sig", newline="") as file:
                return list(csv.DictReader(file))

        model = {s: self.expected(s) for s in STUDENTS if self.attempts[s]}
        rows = {r["student"]: (float(r["score"]), bool(r["held"])) for r in table("grades.csv")}
        assert rows == dict.fromkeys(self.enrolled, (0, False)) | model
        scale = 2 if self.withdrawn else 1
        settled = {
            s: scale * m for s, (m, held) in model.items() if s in self.enrolled and not held
        }
        assert {r["SIS User ID"]: float(r["week3"]) for r in table("upload.csv")[1:]} == settled


@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_random_terms():
    play(Term, settings=settings(max_examples=20, stateful_step_count=25))
