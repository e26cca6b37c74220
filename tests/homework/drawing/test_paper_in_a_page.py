"""The graph paper in a plain web page, with no Jupyter. The curve is y = x, so that by hand the
line from (0, 0.01) to (0.04, 0.09) is y = 0.01 + 2x, and its steps end at x = 0.01, 0.03, 0.07."""

from pathlib import Path

import browser
import pytest
from graph_paper import LINE, STEPS, Hand

from mtlab.homework.drawing import construction, live
from mtlab.homework.drawing.paper import Paper

FILES = Path(live.__file__).parent
PAPER = Paper.of(
    1.0, x=(0, 0.1), y=(0, 0.1), marks={"y_in": (None, 0.09), "y_out": (None, 0.01)}
).data()
PAGE = """<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="stylesheet" href="paper.css"><main></main>"""
slow = pytest.mark.slow


@pytest.fixture(scope="module")
def new_page():
    with browser.chromium() as make:
        yield make


@pytest.fixture
def on_paper(new_page):
    pages, errors = [], []

    def serve(route):
        name = route.request.url.rpartition("/")[2]
        route.fulfill(
            **{"path": FILES / name} if name else {"body": PAGE, "content_type": "text/html"}
        )

    def start(drawn=None, paper=PAPER, **options):
        pages.append(page := new_page(**{"height": 900, **options}))
        page.on("pageerror", errors.append)
        page.route("**/*", serve)
        page.goto("http://localhost/")  # answered by `serve`, so nothing leaves the browser
        page.evaluate(
            """async ([paper, construction]) => (await import('./paper.js')).graphPaper(
                document.querySelector('main'),
                {paper, construction, onChange: text => window.text = text, onCheck() {}}
            ) && null""",
            [paper, drawn],
        )
        return Hand(page.locator(".mtlab-paper"), paper["x"]["high"], paper["y"]["high"])

    yield start
    for page in pages:
        page.close()
    assert not errors


def drawn(hand):
    return construction.parsed(hand.page.evaluate("window.text ?? ''"))


def test_a_shaky_mouse_draws_the_exact_construction_and_can_undo_it(on_paper):
    hand = on_paper()
    hand.drag(*LINE, off=(-1, 4))
    assert drawn(hand) == {"line": LINE}
    assert "slope = 2" in hand.root.locator(".readout").inner_text()
    hand.press("Steps")
    for corner in STEPS:
        hand.click(*corner, off=(4, -3))
    assert drawn(hand) == {"line": LINE, "steps": STEPS}
    assert hand.root.locator("text.steps").all_text_contents() == ["1", "2", "3"]
    hand.press("Clear")
    assert drawn(hand) == {}
    hand.press("Undo")
    hand.press("Undo")
    assert drawn(hand)["steps"] == STEPS[:-1]
    hand.press("Redo")
    assert drawn(hand)["steps"] == STEPS


@slow
def test_a_line_swings_about_either_end_and_catches_the_pinch(on_paper):
    hand = on_paper({"line": LINE})
    hand.drag(LINE[1], (0.09, 0.09), off=(3, 3))
    assert drawn(hand) == {"line": [[0, 0.01], [0.09, 0.09]]}
    hand.drag(LINE[0], (0, 0.04), off=(-5, 1))
    assert drawn(hand) == {"line": [[0, 0.04], [0.09, 0.09]]}
    hand.press("Undo")
    assert drawn(hand) == {"line": [[0, 0.01], [0.09, 0.09]]}


def test_reading_the_graph_leaves_the_line_alone(on_paper):
    hand = on_paper()
    hand.drag(*LINE)
    hand.drag((0.06, 0.02), (0.08, 0.04))
    for point in (0.02, 0.02), (0.07, 0.07), LINE[1], (0.05, 0.05):
        hand.click(*point)
    hand.page.mouse.move(0, 0)
    assert drawn(hand) == {"line": LINE}
    assert hand.root.locator(".readout span").all_inner_texts()[:2] == ["x = 0.05", "y = 0.05"]
    hand.press("Erase")
    hand.click(0, 0.02)
    hand.click(0.06, 0.08)
    assert drawn(hand) == {"line": [[0, 0.02], [0.06, 0.08]]}


@slow
@pytest.mark.parametrize("tool", ["Steps", "Tie lines"])
def test_after_check_a_click_adds_nothing_until_the_tool_is_taken_up(on_paper, tool):
    hand = on_paper()
    hand.press(tool)
    hand.click(*STEPS[0])
    hand.click(*STEPS[1])
    hand.press("Check")
    checked = drawn(hand)
    for corner in STEPS[2:4]:
        hand.click(*corner)
    assert drawn(hand) == checked and f"press {tool}" in hand.root.locator(".help").inner_text()
    hand.press(tool)
    for corner in STEPS[2:4]:
        hand.click(*corner)
    assert drawn(hand) in ({"steps": STEPS[:4]}, {"ties": [STEPS[:2], STEPS[2:4]]})


@slow
def test_a_typed_point_moves_the_selected_end_or_else_the_nearer(on_paper):
    hand = on_paper({"line": LINE})
    hand.type(0.05, 0.09)
    hand.type("", 0.02)
    assert drawn(hand) == {"line": [[0, 0.02], [0.05, 0.09]]}
    hand.click(0, 0.02)
    hand.type(0.04, 0.07)
    assert drawn(hand) == {"line": [[0.04, 0.07], [0.05, 0.09]]}
    hand = on_paper({"ties": [STEPS[:2], STEPS[2:4]]})
    hand.type(0.031, 0.031)
    assert drawn(hand) == {"ties": [STEPS[:2], [STEPS[2], [0.031, 0.031]]]}


@slow
def test_a_coordinate_is_read_as_it_is_written(on_paper):
    page = on_paper().page

    def read(text, high=2):
        return page.evaluate(
            "async given => String((await import('./typed.js')).typedNumber(...given))",
            [text, high],
        )

    for text in (
        *("1.00x10^-1", "1e-1", "1E−1", "0,1", ",1", "0,100", "1,00 × 10⁻¹", "1*10**-1"),
        *("10^-1", "10⁻¹", "1 X 10^(-1)", "1.0x10-1", "1,000e-1", "0.01·10^1"),
    ):
        assert read(text) == "0.1", text
    assert read("1,250") == "1.25" and read("1,250", high=2000) == "NaN"
    for text in "1 2", "1,2,3", "1x10", "1x102", "10-1", "x10^-1", "2^-1", "110^-1":
        assert read(text) == "NaN", text


@slow
def test_a_name_keeps_off_the_drawing_on_narrow_paper(on_paper):
    paper = Paper.of(1.0, x=(0, 0.1), y=(0, 0.1)).data()
    for line in [[0, 0.03], [0.06, 0.1]], [[0.03, 0], [0.1, 0.06]]:
        hand = on_paper(paper=paper, width=260)
        hand.drag(*line)
        box = hand.root.locator("text.curve").bounding_box()
        (x, y), (u, v) = (hand.at(*end) for end in line)
        for n in range(101):
            across, down = x + (u - x) * n / 100 - box["x"], y + (v - y) * n / 100 - box["y"]
            assert not (0 < across < box["width"] and 0 < down < box["height"])


@slow
def test_a_wrong_step_can_be_drawn(on_paper):
    hand = on_paper({"line": LINE})
    hand.press("Steps")
    for corner in (0.02, 0.05), (0.02, 0.03), (0.06, 0.031), (0.061, 0.089):
        hand.click(*corner)
    assert drawn(hand)["steps"] == [[0.02, 0.05], [0.02, 0.03], [0.06, 0.03], [0.06, 0.09]]


@slow
def test_a_finger_draws_on_a_phone(on_paper):
    hand = on_paper(width=390, has_touch=True, is_mobile=True)
    assert hand.page.evaluate("document.documentElement.scrollWidth") == 390
    top = hand.surface.bounding_box()["y"]
    hand.swipe(*LINE, off=(1, 7))
    hand.press("Steps")
    for corner in STEPS:
        hand.tap(*corner, off=(5, -5))
    assert drawn(hand) == {"line": LINE, "steps": STEPS}
    assert hand.surface.bounding_box()["y"] == top


@slow
def test_the_keyboard_alone_draws_and_is_told_where_it_is(on_paper):
    hand = on_paper()
    hand.keys("Tab " * 10 + "ArrowUp " * 5 + "Enter n n" + " ArrowLeft" * 25)
    assert "x = 0.04, y = 0.09, slope = 2, on y in" in hand.root.get_by_role("status").inner_text()
    hand.keys("Enter" + " Shift+Tab" * 8 + " Enter" + " Tab" * 8 + " Shift+N Shift+N Enter")
    hand.keys("n " + "n Enter " * 4)  # the first leg may go up, or across
    assert drawn(hand) == {"line": LINE, "steps": STEPS[:5]}
    hand.keys("Delete Delete Control+z")
    assert drawn(hand)["steps"] == STEPS[:4]


@slow
def test_typed_points_are_exact_and_bad_ones_are_refused(on_paper):
    hand = on_paper()
    hand.press("Tie lines")
    for bad in "abc", "0.2", "", "1e999", "0x0":
        hand.type(bad, 0.05)
        assert hand.root.locator(".readout").inner_text() == "Give x as a number from 0 to 0.1."
    hand.type("0,012", "5.01e-2")
    hand.type(0.03011, 0.0301)
    hand.press("Steps")
    hand.type(0, 0.01)
    hand.type(0.02, "")  # a leg needs only what changes
    hand.type(0.01, "")  # and is mended by typing that again
    hand.type(0.03, 0.03)  # by way of the corner
    assert drawn(hand) == {"steps": STEPS[:4], "ties": [[[0.012, 0.0501], [0.03011, 0.0301]]]}


@slow
def test_tie_lines_are_moved_and_erased_one_at_a_time(on_paper):
    hand = on_paper({"line": LINE})
    hand.press("Tie lines")
    hand.drag((0.02, 0.05), (0.04, 0.04))
    hand.drag((0.03, 0.07), (0.05, 0.05))
    hand.drag((0.04, 0.04), (0.03, 0.03))
    second = [[0.03, 0.07], [0.05, 0.05]]
    assert drawn(hand)["ties"] == [[[0.02, 0.05], [0.03, 0.03]], second]
    hand.click(0.02, 0.05)
    hand.press("Erase")
    assert drawn(hand) == {"line": LINE, "ties": [second]}


@slow
def test_zoom_keeps_the_last_point_in_view(on_paper):
    hand = on_paper({"steps": [[0, 0.001]]})
    hand.press("Steps")
    hand.press("Zoom in")
    hand.press("Zoom in")
    hand.highs = (0.025, 0.025)
    hand.click(0.001, 0.001, off=(4, 0))
    assert drawn(hand)["steps"] == [[0, 0.001], [0.001, 0.001]]


@slow
def test_the_paper_takes_no_more_than_can_be_read(on_paper):
    count = construction.MOST_CORNERS - 1
    hand = on_paper({"steps": [[(n + 1) // 2 / 1e4, n // 2 / 1e4] for n in range(count)]})
    hand.press("Steps")
    hand.click(0.01, 0.05)
    hand.click(0.08, 0.05)
    assert len(drawn(hand)["steps"]) == construction.MOST_CORNERS
    assert "no more" in hand.root.locator(".help").inner_text()


@slow
def test_only_the_papers_tools_are_offered_and_labels_stay_text(on_paper):
    label = '"><img src=x>'
    paper = Paper.of(1.0, x=1, labels=(label, label), marks={label: (0.5, 0.2)}).data()
    hand = on_paper(paper=paper | {"tools": ["ties"]})
    hand.click(0.5, 0.2)
    assert hand.root.locator("[data-tool]").all_inner_texts() == ["Tie lines"]
    assert hand.root.locator("img").count() == 0
    assert label in hand.root.locator(".readout").inner_text()


@slow
def test_only_the_answer_is_found_in_a_cell(on_paper):
    page = on_paper().page
    for code, expected in {
        'hw.answer("2a", ...)': 'hw.answer("2a", @)',
        "a.answer ( '2A' ,\n  'line (1, 2)' ,\n)  # x": "a.answer ( '2A' ,\n  @ ,\n)  # x",
        'hw.answer("2a", "line " r"""(1,\n2)""")': 'hw.answer("2a", @)',
        'hw.answer("2a")': 'hw.answer("2a", @)',
        'hw.answer("2a", answer=None)': 'hw.answer("2a", answer=@)',
        '# it\'s answer("2a", "")\nanswer("2a", "")': '# it\'s answer("2a", "")\nanswer("2a", @)',
        '"😀"; answer("12a", ...); answer("2a", ...)': '"😀"; answer("12a", ...); answer("2a", @)',
        "print('answer(\"2a\", ...)')": None,
        'hw.answer("2a", mine)': None,
        'hw.answer("2a", f"line {a}")': None,
        'hw.answer("2a", "line " + rest)': None,
        'hw.answer("2a", "line {}".format(a))': None,
        'hw.answer("2a", "line" # mine\n "(1, 2)")': None,
        'hw.answer("2a", "a", "b")': None,
        'hw.answer("2a", "line)': None,
        'hw.answer("2a", ...)\nhw.answer("2a", ...)': None,
        'my_answer("2a", ...)': None,
        'hw.answer("2a"': None,
    }.items():
        rewritten = page.evaluate(
            """async code => {
                const at = (await import('./source.js')).answerIn(code, 'answer("2a",');
                return at && code.slice(0, at.from) + at.lead + '@' + code.slice(at.to);
            }""",
            code,
        )
        assert rewritten == expected, code
