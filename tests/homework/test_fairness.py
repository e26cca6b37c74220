"""Follow-through, steps, honest methods, and what `vet` finds in a lecturer's problem."""

import math

import pint
import pytest

import mtlab as mt
from mtlab import Q
from mtlab.homework import Problem, sealed, vet
from mtlab.homework.assignment import Assignment
from mtlab.homework.kinds import Status
from mtlab.homework.session import Homework
from mtlab.homework.vetting import grave

p = Problem("fair", "A slice", "$y$ = [[y]], $x$ = [[x]], $G$ = [[gas]], [[diameter]] wide")
p.numbers(lambda draw: {"y": 0.15, "x": 0.02, "gas": Q(60, "kmol/h"), "diameter": Q(0.8, "m")})


@p.number("What is the mole fraction at the interface?", possible=lambda x, y: (2 * x, y))
def y_i(x, y):
    return (y + 6 * x) / 4


@p.step("the cross-section", "m^2")
def area(diameter):
    return math.pi * diameter**2 / 4


@area.mistake("the rim", "That is the rim's length.")
def _(diameter):
    return math.pi * diameter * Q(1, "m")


@p.step("the driving force")
def force(y, y_i):
    return y - y_i


@p.number("What depth?", "m", hints=["One slice."])
def depth(gas, area, force):
    return gas / (Q(900, "kmol/m^3/h") * area * force)


@depth.also("a shortcut")
def _(depth):
    return 1.03 * depth


@p.number("What is $y$ at the outlet?")
def outlet(y, depth):
    return y * math.exp(-depth.m_as("m"))


AREA, FORCE = 0.50265, 0.0825
DEPTH = 60 / (900 * AREA * FORCE)


@pytest.fixture
def hw():
    return Homework(Assignment("fair", [p]), "s1")


def depth_from(y_i):
    return f"{60 / (900 * AREA * (0.15 - y_i))} m"


@pytest.mark.parametrize(("wrong", "earns"), [(0.1, True), (0.2, False), (0.03, False)])
def test_only_a_possible_value_carries_forward(hw, wrong, earns):
    hw.answer("1a", wrong)
    verdict = hw.answer("1b", depth_from(wrong))
    assert verdict.earns_marks == earns and (earns or "physically impossible" in verdict.message)


@pytest.mark.parametrize(("metres", "earns"), [(0.001, False), (0.1, True), (16, True)])
def test_a_carried_value_must_leave_something_to_do(hw, metres, earns):
    hw.answer("1b", f"{metres} m")
    assert hw.answer("1c", 0.15 * math.exp(-metres)).earns_marks == earns


def test_a_fraction_above_one_earns_nothing_though_no_range_is_stated():
    problem = Problem("unstated", "", "")

    @problem.number("What is the flow?")
    def flow():
        return 20.0

    @problem.number("What is the recovery?")
    def recovery(flow):
        return flow / 25

    for wrong, earns in [(24, True), (125, False)]:
        hw = Homework(Assignment("unstated", [problem]), "s1")
        hw.answer("1a", wrong)
        assert hw.answer("1b", wrong / 25).earns_marks == earns


def test_another_honest_method_is_right(hw):
    assert hw.answer("1b", f"{1.03 * DEPTH} m").status == Status.RIGHT
    assert not hw.answer("1b", f"{0.97 * DEPTH} m").earns_marks


def test_a_steps_mistake_is_named_in_the_answer(hw):
    verdict = hw.answer("1b", f"{60 / (900 * math.pi * 0.8 * FORCE):.3g} m")
    assert verdict.mistake == "the rim" and "at the cross-section" in verdict.message


def test_steps_are_listed_and_the_first_astray_is_shown_but_not_given(hw, capsys):
    hw.answer("1b", "7.77 m")
    assert 'hw.steps("1b")' in capsys.readouterr().out
    hw.steps("1b")
    hw.steps("1b", "0.503 m2", 0.0911)
    hw.steps("1b", "0.6 m2", 0.0911)
    hw.steps("1b", ..., "0.0825")
    listed, second, first, none = capsys.readouterr().out.split("1b ")[1:]
    assert "1. The cross-section" in listed and "2. The driving force" in listed
    assert "Step 2 is the first" in second and "0.08" not in second
    assert "Step 1 is the first" in first and "Step 2" not in first and "0.50" not in first
    assert "last step" in none and hw.score == 0


def test_steps_follow_the_students_own_earlier_answer(hw, capsys):
    hw.answer("1a", 0.1)
    hw.steps("1b", ..., 0.05)
    assert "right, for your own earlier answer" in capsys.readouterr().out


@pytest.mark.parametrize("withheld", ["form", "sealed"])
def test_steps_tell_nothing_of_a_withheld_key(withheld, capsys):
    assignment = Assignment("fair", [p], feedback="form" if withheld == "form" else "full")
    if withheld == "sealed":
        assignment = sealed.unseal(sealed.seal(assignment), {})
    hw = Homework(assignment, "s1")
    for values in [(), ("0.503 m2", 0.0825), ("9 m2", 0.5)]:
        hw.steps("1b", *values)
    replies = capsys.readouterr().out.splitlines()
    assert len(replies) == 3 and len(set(replies)) == 1 and "cross-section" not in replies[0]


def test_running_the_first_cell_again_keeps_the_marks():
    cell, names = 'hw = mt.homework("07_packed_height", student="{}")', {"mt": mt}
    exec(cell.format("s4417"), names)
    given = names["hw"].problem(1)
    ratio = (given.k_xa / given.k_ya).m_as("")
    names["hw"].answer("1a", given.m * (given.y + ratio * given.x) / (given.m + ratio))
    exec(cell.format(" S4417"), names)
    assert names["hw"].score == 1
    assert mt.homework("07_packed_height", student="s4417").score == 0, "a program starts afresh"
    exec(cell.format("someone else"), names)
    assert names["hw"].score == 0


def lecturers(statement="$y_1$ = [[y_in]], $y_2$ = [[y_out]], $x$ = [[x_in]]"):
    problem = Problem("lecturers", "", statement)

    @problem.numbers
    def _(draw):
        y_in, y_out = draw.between(0.05, 0.09, 0.001), draw.between(0.0003, 0.0009, 0.0001)
        return {"y_in": y_in, "y_out": y_out, "x_in": 0.00001}

    return problem


def printed(y_in):
    return y_in


def loading_hardly_counts(y_in, x_in):
    return 3 * (y_in - 2 * x_in)


def magnified(y_in, y_out):
    share = 1 - y_out / y_in
    return 1 / (1 - share)


def magnified_in_one_line(y_in, y_out):
    return 1 / (1 - (1 - y_out / y_in))


def log_mean(y_in):
    top = 0.8 * y_in
    return (y_in - top) / math.log(y_in / top)


def ratio(y_in, y_out):
    return y_in / y_out


@pytest.mark.parametrize(
    ("question", "key", "finding"),
    [
        ("?", printed, "the answer is printed in the problem, as the given y_in"),
        ("?", loading_hardly_counts, "a wrong method (x_in left out) lands within tolerance"),
        ("?", magnified, "three-figure working fails"),
        ("?", magnified_in_one_line, "three-figure working fails, in a small difference"),
        ("?", log_mean, "a wrong method (arithmetic for log mean) lands within tolerance"),
        ("It is $2.5\\times10^{-4}$.", lambda: 0.00025, "the answer is printed in the problem"),
        ("What percentage is left?", ratio, 'needs the unit "%"'),
        ("Read it off the graph.", ratio, "needs a tolerance of 0.03"),
    ],
)
def test_vet_finds_unfairness_and_it_stops_no_release(question, key, finding):
    problem = lecturers()
    problem.number(question)(key)
    assert any(finding in found for found in vet(problem, 40))
    assert grave(problem) == []


def test_vet_finds_what_would_be_carried_wrongly():
    problem = lecturers()

    @problem.number("How much gets through?")
    def through(y_in, y_out):
        return y_out / y_in

    @problem.number("?")
    def doubled(through):
        return 200 * through + 2

    @problem.number("?")
    def again(y_in, y_out):
        return 7 + 900 * (y_out / y_in)

    found = " ".join(vet(problem, 20))
    assert "part through: a value above 1 would be carried forward" in found
    assert "part again: the key works out through again" in found


def test_a_step_lets_three_figure_working_pass_however_much_it_is_magnified():
    problem = Problem("magnified", "", "")

    @problem.step("the share absorbed")
    def share():
        return 0.98755

    problem.number("?")(lambda share: 1 / (1 - share))
    hw = Homework(Assignment("magnified", [problem]), "s1")
    assert hw.answer("1a", 83.3).status == Status.RIGHT  # 1 / (1 - 0.988), for 80.3
    assert not hw.answer("1a", 82.0).earns_marks


def test_a_sound_problem_has_no_finding():
    problem = lecturers()
    problem.number("?")(ratio)
    assert vet(problem) == []


def test_an_unknown_edition_is_refused_with_those_that_there_are():
    with pytest.raises(ValueError, match="no edition 99, only 1"):
        mt.homework("07_packed_height", edition=99)


@pytest.mark.parametrize("posted", [False, True])
def test_a_pure_flow_may_be_given_by_mass(posted, capsys):
    problem = Problem("by_mass", "", "")
    problem.number("The water flow?", "kmol/h", molar_mass=Q(18, "g/mol"))(lambda: Q(50, "kmol/h"))
    assignment = Assignment("by_mass", [problem])
    hw = Homework(sealed.unseal(sealed.seal(assignment), {}) if posted else assignment, "s1")
    assert hw.answer("1a", "0.25 kg/s").status == (Status.SAVED if posted else Status.RIGHT)
    assert "50 kmol/h" in capsys.readouterr().out
    assert hw.answer("1a", "900 kg").status == Status.WRONG_DIMENSION


def test_a_given_mixes_with_the_students_own_unit_registry(hw):
    own, given = pint.UnitRegistry(), hw.problem(1)
    assert (given.gas * own.hour).m_as("kmol") == (own.hour * given.gas).m_as("kmol") == 60
    assert (20 * own.cm + given.diameter).m_as("m") == pytest.approx(1)
    coefficient = 900 * own.kmol / own.m**3 / own.hour
    assert hw.answer("1b", given.gas / (coefficient * AREA * own.m**2 * FORCE)).earns_marks
    with pytest.raises(ValueError, match="different registries"):
        own.m * pint.UnitRegistry().m


def test_a_slight_mistake_keeps_its_mark_but_is_pointed_out():
    hw = mt.homework("12_design_project", student="s4417")
    loop_ignored, loop_closed = hw.answer("6g", 0.8761), hw.answer("6g", 0.8780)
    assert loop_ignored.earns_marks and loop_ignored.mistake == "lean loading taken as fixed"
    assert loop_closed.earns_marks and not loop_closed.message
