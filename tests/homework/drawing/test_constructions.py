"""The right constructions against closed forms, and the name of each wrong one."""

import math
import time

import numpy as np
import pytest
from pytest import approx

import mtlab as mt
from mtlab.homework.drawing.construction import as_text, fits, parsed
from mtlab.homework.drawing.drawn import Drawn
from mtlab.homework.drawing.kind import Drawing
from mtlab.homework.drawing.paper import Paper
from mtlab.homework.drawing.soundness import shaken
from mtlab.homework.kinds import UnreadableError

KIND = Drawing(paper=Paper.of)
# y* = x / 2 under a line of slope 0.8, and y* = 2 x over one of slope 1.25.
TOP, BOTTOM = (0, 1), (10, 9)
ABSORBER = Paper.of(0.5, x=(0, 20), y=(0, 10), line=(TOP, BOTTOM))
LEAN, RICH = (1, 0), (9, 10)
STRIPPER = Paper.of(2, x=(0, 10), y=(0, 20), line=(LEAN, RICH))
BULGING = Paper.of(lambda X: X / (1 + 0.05 * X), x=(0, 25), y=(0, 12))
SAGGING = Paper.of(lambda X: X / (1 - 0.05 * X), x=(0, 12), y=(0, 25))

TASKS = {
    "line": ABSORBER.operating_line(TOP, BOTTOM),
    "stripper's line": STRIPPER.operating_line(LEAN, RICH),
    "end pinch": ABSORBER.limiting_line(TOP, y=9),
    "stripper's end pinch": STRIPPER.limiting_line(LEAN, x=9),
    "tangent": BULGING.limiting_line(TOP, y=10),
    "stripper's tangent": SAGGING.limiting_line(LEAN, x=10),
    "co-current": ABSORBER.cocurrent_line((0, 9), -0.4),
    "co-current stripper": STRIPPER.cocurrent_line((9, 0), -2.5),
    "steps": ABSORBER.stages(TOP),
    "steps from the bottom": ABSORBER.stages(BOTTOM),
    "steps from either end": ABSORBER.stages(),
    "stripper's steps": STRIPPER.stages(LEAN),
    "stripper's steps from the top": STRIPPER.stages(RICH),
    "trays": ABSORBER.stages(BOTTOM, murphree=0.7),
    "trays from the top": ABSORBER.stages(TOP, murphree=0.7),
    "stripper's trays": STRIPPER.stages(LEAN, murphree=0.7),
    "own steps": ABSORBER.operating_line(TOP, BOTTOM).stages(TOP),
    "tie": ABSORBER.tie_lines(-0.25, [(2, 7)]),
    "stripper's tie": STRIPPER.tie_lines(-3, [(8, 4)]),
    "ties": ABSORBER.tie_lines(-0.5, 3),
    "own ties": STRIPPER.operating_line(LEAN, RICH).tie_lines(-2, 4),
}


def named(task, drawn):
    fault = KIND.fault(parsed(drawn) if isinstance(drawn, str) else drawn, TASKS[task])
    return fault and fault.name


def read(task):
    return Drawn(TASKS[task].right)


class TestTheRightOne:
    def test_an_end_pinch(self):
        assert read("end pinch").slope == approx(8 / 18)
        assert read("stripper's end pinch").y_at(9) == approx(18)

    def test_a_tangent(self):
        """From (0, Y0) to Y = m X / (1 + b X), the tangent's slope is (√m − √(b Y0))²."""
        slope = (1 - math.sqrt(0.05)) ** 2
        assert read("tangent").slope == approx(slope, rel=1e-4)
        assert read("tangent").x_at(10) == approx(9 / slope, rel=1e-4)
        assert read("stripper's tangent").slope == approx(1 / slope, rel=1e-4)

    def test_a_tangent_beyond_the_column_does_not_count(self):
        assert Drawn(BULGING.limiting_line(TOP, y=3).right).x_at(3) == approx(3 / 0.85, rel=1e-3)

    def test_a_line_swung_about_its_rich_end(self):
        assert Drawn(ABSORBER.limiting_line(BOTTOM, x=2).right).y_at(2) == approx(1)

    def test_stages(self):
        """x = 2 y and y = 1 + 0.8 x, in turn."""
        assert np.array(read("steps").stages) == approx(
            np.array([(2, 1), (5.2, 2.6), (10.32, 5.16)])
        )
        assert read("steps").stages_to(BOTTOM) == approx(2 + 4.8 / 5.12)
        assert read("stripper's steps").stages_to(RICH) == approx(2 + 4.8 / 5.12)
        assert read("steps from the bottom").stages_to(TOP) == approx(2 + 1.5 / 1.5625)
        assert read("steps").whole_stages == 3

    @pytest.mark.parametrize("task", ["trays", "trays from the top"])
    def test_each_tray_obeys_murphree(self, task):
        for x, y in read(task).stages:
            assert (1 + 0.8 * x - y) / (1 + 0.8 * x - x / 2) == approx(0.7)

    def test_tie_lines_and_co_current_lines(self):
        assert read("tie").interface((2, 7)) == approx((10, 5))
        assert read("stripper's tie").interface((8, 4)) == approx((5.6, 11.2))
        assert read("ties").interface(BOTTOM) == approx((14, 7))
        assert read("co-current").ends[1] == approx((10, 5))

    def test_a_slope_that_varies(self):
        task = ABSORBER.tie_lines(lambda x, y: -x / 8, [(2, 7), (4, 8)])
        assert Drawn(task.right).interface((4, 8)) == approx((10, 5))


@pytest.mark.parametrize("task", TASKS)
def test_a_hand_that_strays_by_five_pixels_in_500_passes(task):
    for seed in range(25):
        drawn = shaken(TASKS[task].paper, TASKS[task].right, 0.01, seed)
        assert named(task, as_text(drawn)) is None, seed


@pytest.mark.parametrize("task", TASKS)
def test_a_hand_that_strays_by_forty_does_not(task):
    paper, right = TASKS[task].paper, TASKS[task].right
    passed = [seed for seed in range(25) if not named(task, shaken(paper, right, 0.08, seed))]
    assert len(passed) <= 1  # a line's ends may both chance to move along it


STEPS = "steps (0, 1) (2, 1) (2, 2.6) (5.2, 2.6) (5.2, 5.16)"


@pytest.mark.parametrize(
    ("task", "drawn"),
    [
        ("line", "line (10, 9) (0, 1)"),
        ("line", "line (0, 1) (11, 9.8)"),
        ("co-current", "line (0, 9) (20, 1)"),
        ("steps", f"{STEPS} (10.32, 5.16)"),
        ("steps", f"{STEPS} (10.32, 5.16) (10.32, 9.26)"),
        ("steps", f"{STEPS} (10.32, 5.16) (10.32, 7)"),
        ("steps", f"{STEPS} (5.2, 5.16) (8, 5.16) (10.32, 5.16)"),
        ("steps from either end", "steps (10,9) (10,5) (5,5) (5,2.5) (1.875,2.5) (1.875,0.94)"),
        ("own steps", f"line (11, 9.8) (0, 1); {STEPS} (10.32, 5.16)"),
        ("tie", "tie (10, 5) (2, 7)"),
        ("ties", "tie (2.5, 3) (4.25, 2.125); tie (5, 5) (7.5, 3.75); tie (7.5, 7) (10.75, 5.375)"),
    ],
)
def test_other_right_ways(task, drawn):
    assert named(task, drawn) is None


def test_the_last_step_may_be_drawn_only_as_far_as_it_is_needed():
    task = ABSORBER.operating_line(TOP, (7.5, 7)).stages(TOP)
    assert not KIND.fault(parsed(f"line (0, 1) (7.5, 7); {STEPS} (7.5, 5.16) (7.5, 7)"), task)


def test_each_step_is_judged_from_the_last_corner():
    """Every corner errs the same way, so the last is far from the exact staircase's."""
    drift = "steps (0,1.12) (2.5,1.12) (2.5,3.12) (6.5,3.12) (6.5,6.32) (12.9,6.32)"
    assert named("steps", drift) is None


@pytest.mark.parametrize(
    ("task", "drawn", "name"),
    [
        ("line", "steps (0, 1)", "line not drawn"),
        ("line", "line (3, 3) (3, 3)", "line has no length"),
        ("line", "line (0, 9) (10, 1)", "ends paired as co-current"),
        ("line", "line (1, 0) (9, 10)", "axes swapped"),
        ("line", "line (4, 0) (18, 5)", "wrong side of the curve"),
        ("stripper's line", "line (0, 4) (5, 18)", "wrong side of the curve"),
        ("line", "line (0, 0) (16, 8)", "line on the curve"),
        ("line", "line (0, 2) (20, 7)", "line crosses the curve"),
        ("line", "line (0, 2) (18, 9)", "line pinches"),
        ("line", "line (0, 0) (10, 9)", "lean end misplaced"),
        ("line", "line (0, 1) (5, 5)", "line stops short"),
        ("line", "line (0, 1) (12, 9)", "rich end misplaced"),
        ("line", "line (0, 2) (10, 9)", "lean end misplaced"),
        ("line", "line (0, 3) (7, 9)", "both ends misplaced"),
        ("tangent", "line (0, 1) (20, 10)", "missed tangent"),
        ("stripper's tangent", "line (1, 0) (10, 20)", "missed tangent"),
        ("tangent", "line (0, 1) (13, 10)", "not swung far enough"),
        ("stripper's tangent", "line (1, 0) (10, 13)", "not swung far enough"),
        ("tangent", "line (0, 1) (17, 10)", "line crosses the curve"),
        ("tangent", "line (0, 1) (6, 4.6)", "line stops short"),
        ("end pinch", "line (0, 1) (20, 8)", "line crosses the curve"),
        ("end pinch", "line (0, 3) (18, 9)", "wrong fixed end"),
        ("end pinch", "line (0, 9) (2, 1)", "ends paired as co-current"),
        ("stripper's end pinch", "line (1, 0) (9, 15)", "not swung far enough"),
        ("co-current", "line (0, 5) (10, 9)", "ends paired as counter-current"),
        ("co-current", "line (0, 9) (3, 1.5)", "slope upside down"),
        ("co-current", "line (0, 9) (13, 6.5)", "wrong slope"),
        ("co-current", "line (0, 7) (8, 4)", "wrong fixed end"),
        ("co-current", "line (0, 9) (5, 7)", "line stops short"),
        ("own steps", "line (0, 1) (10, 9)", "steps not drawn"),
        ("steps", "steps (0, 1)", "steps stop short"),
        ("steps", STEPS, "steps stop short"),
        ("steps", "steps (10, 9) (10, 5)", "steps from the other end"),
        ("steps", "steps (2, 1) (2, 2.6)", "steps start in the wrong place"),
        ("steps", "steps (0, 1) (0, 0)", "step goes the wrong way"),
        ("steps", "steps (0, 1) (4, 2)", "leg not level or upright"),
        ("steps", "steps (0, 1) (2, 1) (2, 4) (8, 4)", "steps to the wrong line"),
        ("steps", "steps (0, 1) (2, 1) (2, 2) (4, 2)", "steps to the diagonal"),
        ("steps", "steps (0, 1) (1, 1) (1, 1.8)", "steps to the diagonal"),
        ("steps", "steps (0, 1) (2, 1) (2, 2.6) (4, 2.6)", "step stops short of the curve"),
        ("steps", "steps (0, 1) (4, 1)", "step runs past the curve"),
        ("steps", "steps (0, 1) (10, 1) (10, 9)", "step runs past the curve"),
        ("steps", f"{STEPS} (10.32, 5.16) (10.32, 9.26) (18.5, 9.26)", "steps run on"),
        ("trays", "steps (10, 9) (10, 5)", "efficiency left out"),
        ("trays", "steps (10, 9) (10, 7.8)", "efficiency from the curve"),
        ("trays", "steps (10, 9) (10, 7)", "wrong share of a step"),
        ("tie", "line (0, 1) (2, 2)", "ties not drawn"),
        ("tie", "tie (2, 7) (18, 9)", "tie line leans the wrong way"),
        ("tie", "tie (2, 7) (2, 1)", "tie line vertical"),
        ("tie", "tie (2, 7) (14, 7)", "tie line horizontal"),
        ("tie", "tie (2, 7) (3.33, 1.67)", "tie line's slope upside down"),
        ("stripper's tie", "tie (8, 4) (6.5, 13)", "tie line's slope in squares"),
        ("tie", "tie (2, 7) (6, 3)", "tie line too steep"),
        ("stripper's tie", "tie (8, 4) (4.5, 9)", "tie line too shallow"),
        ("tie", "tie (2, 7) (6, 6)", "tie line does not reach the curve"),
        ("tie", "tie (2, 7) (14, 4)", "tie line runs past the curve"),
        ("tie", "tie (2, 4) (6, 3)", "tie line starts in the wrong place"),
        ("ties", "tie (5, 5) (7.5, 3.75)", "too few tie lines"),
        ("ties", "tie (5, 5) (7.5, 3.75);" * 3, "tie lines bunched"),
    ],
)
def test_a_wrong_drawing_is_named(task, drawn, name):
    assert named(task, drawn) == name


@pytest.mark.parametrize(("end", "meets"), [("(20, 7)", "crosses"), ("(18, 9)", "touches")])
def test_the_wrong_end_is_named_before_what_follows_from_it(end, meets):
    name, feedback = KIND.fault(parsed(f"line (0, 1) {end}"), TASKS["line"])
    assert name == "rich end misplaced" and feedback.startswith("The lean end of your line is")
    assert f"{meets} the equilibrium curve" in feedback


def test_a_tangent_is_judged_at_its_pinch():
    """The tangent ends at X = 0.587. A line to 0.57 clears the curve by two pixels in 500."""
    paper = Paper.of(lambda X: 0.19 * X / (1 + 0.81 * X), x=(0, 0.8), y=(0, 0.1))
    task = paper.limiting_line((0.0183, 0.00625), y=0.0893)

    def fault(end):
        return KIND.fault(parsed(f"line (0.0183, 0.00625) {end}"), task)

    assert not fault((0.57, 0.0893)) and not fault((0.605, 0.0893))
    assert fault((0.3, 0.0487)).name == "line stops short"
    assert fault((0.759, 0.0893)).name == "missed tangent"
    assert "zoom in" in fault((0.555, 0.0893)).feedback
    assert "zoom in" in fault((0.62, 0.0893)).feedback
    assert "zoom in" not in fault((0.45, 0.0893)).feedback


def test_an_end_off_the_paper_is_drawn_to_the_edge():
    task = ABSORBER.operating_line(TOP, (40, 9))
    assert not KIND.fault(parsed("line (0, 1) (20, 5)"), task)


def test_no_scribble_passes_or_raises():
    generator, started = np.random.default_rng(7), time.process_time()
    for task in TASKS:
        for size in (0, 1e-300, 10, 10, 9e11):
            for corners, ties in (1, 1), (201, 40):
                shapes = {"line": (2, 2), "steps": (corners, 2), "ties": (ties, 2, 2)}
                drawn = {k: (size * generator.random(v)).tolist() for k, v in shapes.items()}
                assert fits(drawn) and named(task, drawn)
    assert time.process_time() - started < 10


class TestText:
    def test_there_and_back(self):
        drawn = {"line": [[0, 5e-7], [-1.5, 2]], "steps": [[1, 2]], "ties": [[[1, 2], [3, 4]]] * 2}
        assert parsed(as_text(drawn)) == drawn

    def test_as_a_person_types_it(self):
        typed = "Operating line: from (0, .5) to [1E-2 3]\nTie lines (1,2)-(3,4), (5,6)-(−7,8)."
        ties = [[[1, 2], [3, 4]], [[5, 6], [-7, 8]]]
        assert parsed(typed) == {"line": [[0, 0.5], [0.01, 3]], "ties": ties}

    @pytest.mark.parametrize(
        "text",
        [
            *("0.5", "line (0, 1)", "line (0,5, 1) (2, 3)", "tie (1, 2)", "steps", "circle (1, 2)"),
            *(
                "line (nan, 1) (2, 3)",
                "line (1e999, 1) (2, 3)",
                "line (0,1) (2,3); line (0,1) (2,3)",
            ),
            pytest.param("steps " + "(1, 2)" * 500, id="many corners"),
            pytest.param("line (" + "1" * 19_000, id="many digits"),
        ],
    )
    def test_refused(self, text):
        with pytest.raises(UnreadableError):
            parsed(text)

    @pytest.mark.parametrize(
        "value",
        [
            *(None, {}, [], "line", {"line": 1}, {"line": [[0, 1]]}, {"ties": []}, {"other": []}),
            *({"steps": [[0, n]]} for n in (math.nan, math.inf, 10**400, True, "1", None, [1])),
        ],
    )
    def test_a_damaged_record_does_not_fit(self, value):
        assert not fits(value)


class TestPaper:
    def test_round_limits_that_hold_the_pinch(self):
        paper = Paper.of(
            lambda X: 3 * X / (1 - 2 * X), y=0.9
        )  # X = 0.1875 there, and 0.5 is a pole
        assert (paper.x.high, paper.y.high) == (0.2, 1)
        assert Paper.of(mt.Henry(m=2), x=0.033).y.high == 0.07

    def test_a_table_is_dotted_and_joined_as_the_toolbox_does(self):
        table = [0, 0.05, 0.10, 0.15], [0, 0.022, 0.052, 0.087]
        for paper in Paper.of(table), Paper.of(mt.Tabulated(*table), y=0.087):
            xs, ys = np.transpose(paper.curve)
            assert paper.measured == tuple(zip(*table, strict=True)) and xs[-1] == 0.15
            assert ys == approx(mt.Tabulated(*table).y(xs), rel=1e-5)

    def test_data(self):
        paper = Paper.of(([0, 1], [0, 2]), line=((0, 1), (1, 3)), marks={"y_in": (None, 3)})
        assert Paper.from_data(paper.data()) == paper

    @pytest.mark.parametrize(
        ("make", "says"),
        [
            (lambda: Paper.of(2), "has no length"),
            (lambda: Paper.of(([0, 1, 2], [0, 2, 1])), "rise together"),
            (lambda: Paper.of(lambda x: x / (1 + x), y=2), "never reaches"),
            (lambda: Paper.of(2, x=mt.Q("1 kPa")), "plain numbers"),
            (lambda: BULGING.stages(), "no operating line"),
            (lambda: ABSORBER.stages((5, 5)), "start at an end"),
            (lambda: ABSORBER.stages(murphree=70), "share of 1"),
            (lambda: ABSORBER.limiting_line(TOP), "either x= or y="),
            (lambda: BULGING.limiting_line(TOP, y=11.5), "does not reach"),
            (lambda: ABSORBER.cocurrent_line((0, 9), 0.4), "−L/G"),
            (lambda: ABSORBER.tie_lines(2, 3), "−k_x/k_y"),
        ],
    )
    def test_an_authors_slip_is_named(self, make, says):
        with pytest.raises(ValueError, match=says):
            make()
