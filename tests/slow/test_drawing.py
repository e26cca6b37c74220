"""A drawing in real JupyterLab: made, kept through a restart and a copy, and marked."""

import csv
import shutil

import browser
import nbformat
import pytest
from click.testing import CliRunner
from graph_paper import LINE, LINE_TEXT, STEPS, STEPS_TEXT, Hand, write_notebook
from playwright.sync_api import expect

from mtlab import cli
from mtlab.homework import records

pytestmark = pytest.mark.slow
BLANK = 'hw.answer("1a", ...)'
PANEL = ".jp-NotebookPanel"
PATIENCE = {"timeout": 60_000}


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawing")
    with browser.course_in_browser(folder, windowed=True, height=1000, has_touch=True) as page:
        page.wait_for_selector(".lm-TabBar-tabLabel:has-text('00_start_here')")
        yield page, folder / "course"


@pytest.fixture
def opened(lab, request):
    """Gives open(*cells), which runs them in a new notebook and gives a hand on its paper."""
    page, course = lab

    def start(*sources):
        path = write_notebook(course / request.node.name / "mine.ipynb", *sources)
        browser.run_notebook(page, path.relative_to(course).as_posix())
        return hand_in(page), path

    yield start
    close(page)


def close(page):
    """Shut the notebook in front, and its kernel."""
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    page.evaluate("jupyterapp.shell.currentWidget.dispose()")


def hand_in(page, cell=1):
    page.evaluate("n => jupyterapp.shell.currentWidget.content.scrollToItem(n, 'start')", cell)
    (root := page.locator(f"{PANEL} .mtlab-paper")).wait_for()
    return Hand(root, 0.1, 0.1)


def command(page, name):
    page.evaluate("name => jupyterapp.commands.execute(name).then(() => null)", name)


def sources(page):
    return page.evaluate(
        "jupyterapp.shell.currentWidget.model.sharedModel.cells.map(cell => cell.source)"
    )


def replied(hand, words):
    expect(hand.page.locator(f"{PANEL} .jp-CodeCell:has(.mtlab-paper)")).to_contain_text(
        words, **PATIENCE
    )


def saved(page, path):
    """Save as soon as the kernel has caught up, and give the answers in the file."""
    cell = page.locator(f"{PANEL} .jp-CodeCell:has(.mtlab-paper)")
    text = sources(page)[1].split('"')[-2]
    cell.locator(f".mtlab-still[data-drawing='{text}']").wait_for(state="attached")
    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    return [r.get("value") for r in records.in_notebook(nbformat.read(path, 4)) if "part" in r]


def mark(path):
    solution = write_notebook(
        path.with_name("solution.ipynb"), f'hw.answer("1a", "{LINE_TEXT}; {STEPS_TEXT}")'
    )
    out = path.with_name("results")
    done = CliRunner().invoke(cli.main, ["grade", str(solution), str(path), f"--out={out}"])
    assert done.exit_code == 0, (done.output, done.exception)
    with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as table:
        (row,) = csv.DictReader(table)
    shutil.rmtree(out)
    return float(row["score"])


def test_a_drawing_outlasts_a_restart_and_a_copy_and_earns_its_mark(lab, opened):
    page, course = lab
    cell = "# mine\nhw.answer( '1a', {} )  # ..."
    hand, path = opened(cell.format("..."), *["1 + 1"] * 60)
    expect(page.locator(f"{PANEL} .mtlab-still")).to_be_hidden()
    hand.drag(*LINE, off=(1, 3))
    replied(hand, "Drawing saved")
    hand.press("Check")
    replied(hand, "Now draw the steps")

    hand.press("Steps")
    for corner in STEPS[:3]:
        hand.tap(*corner, off=(4, -4))
    hand.click(0.06, 0.03)
    before = sources(page)
    hand.keys("d d a b x m z 0 0 ArrowUp ArrowDown Escape")  # all Jupyter's own shortcuts
    assert sources(page) == before and page.locator(".jp-Dialog").count() == 0
    hand.keys("Control+z n Enter n Enter n Enter")
    text = f"{LINE_TEXT}; {STEPS_TEXT}"
    assert sources(page)[1] == cell.format(f'"{text}"')
    assert saved(page, path) == [{"line": LINE, "steps": STEPS}]
    assert mark(path) == 1
    assert hand.root.locator(".notice:visible").count() == 0
    expect(page.locator(f"{PANEL} p:has-text('Drawing saved')")).to_be_visible()

    page.evaluate("void jupyterapp.commands.execute('notebook:restart-run-all')")
    page.get_by_role("button", name="Confirm Kernel Restart").click()
    page.wait_for_function(
        "jupyterapp.shell.currentWidget.model.sharedModel.cells.at(-1).execution_count === null"
    )
    page.wait_for_function(
        "jupyterapp.shell.currentWidget.model.sharedModel.cells.at(-1).execution_count === 62"
    )
    hand = hand_in(page)
    replied(hand, "✓ Right")
    assert hand.root.locator("text.steps").all_text_contents() == ["1", "2", "3"]
    assert saved(page, path) == [{"line": LINE, "steps": STEPS}]
    assert mark(path) == 1

    copy = write_notebook(course / "elsewhere" / "copy.ipynb")
    shutil.copy(path, copy)
    close(page)
    page.evaluate(
        "jupyterapp.commands.execute('docmanager:open', {path: 'elsewhere/copy.ipynb'})"
        ".then(panel => panel.context.ready)"
    )
    still = page.locator(f"{PANEL} .mtlab-still img")
    expect(still).to_be_visible(**PATIENCE)
    assert "3 steps" in still.get_attribute("alt")
    assert still.evaluate("img => img.decode().then(() => img.naturalWidth)") == 560
    assert "widget" not in page.locator(f"{PANEL} .jp-Cell:has(.mtlab-still)").inner_text()
    browser.run_notebook(page, "elsewhere/copy.ipynb")
    hand = hand_in(page)
    for _ in range(3):
        hand.press("Erase")
    assert saved(page, copy) == [{"line": LINE, "steps": STEPS[:3]}]
    assert mark(copy) == 0
    hand.press("Clear")
    replied(hand, "Not answered yet")
    assert sources(page)[1] == cell.format("...")


def test_code_is_never_written_over_and_the_line_to_paste_is_given(opened):
    hand, _ = opened(cell := 'mine = ...\nhw.answer("1a", mine)')
    hand.drag(*LINE)
    expect(hand.root.get_by_text("would lose your drawing")).to_be_visible()
    hand.page.context.grant_permissions(["clipboard-read"])
    hand.press("Copy")
    assert hand.page.evaluate("navigator.clipboard.readText()") == f'hw.answer("1a", "{LINE_TEXT}")'
    assert sources(hand.page)[1] == cell


def test_points_typed_since_the_cell_ran_are_not_written_over(opened):
    hand, _ = opened(BLANK)
    hand.click(*LINE[0])
    hand.page.locator(f"{PANEL} .jp-Cell:has(.mtlab-paper) .cm-content").fill(
        typed := 'hw.answer("1a", "line (0, 0)")'
    )
    hand.click(*LINE[1])
    expect(hand.root.get_by_text("has been edited")).to_be_visible()
    assert sources(hand.page)[1] == typed


def test_a_change_that_cannot_reach_the_record_is_not_called_saved(opened):
    """A page that is loaded again finds its kernel and its widget, but loses the display ids."""
    hand, path = opened(BLANK)
    page = hand.page
    hand.drag(LINE[0], (0.09, 0.09))
    saved(page, path)
    page.wait_for_timeout(2000)  # for JupyterLab to note which tabs are open
    page.reload()
    page.wait_for_function("window.jupyterapp?.shell.currentWidget?.context?.isReady")
    hand = hand_in(page)
    expect(reply := page.locator(f"{PANEL} p:has-text('Drawing saved')")).to_be_visible()
    hand.drag((0.09, 0.09), LINE[1])
    assert reply.is_hidden()
    assert sources(page)[1] == f'hw.answer("1a", "{LINE_TEXT}")'
    expect(hand.root.get_by_text("not yet saved for marking")).to_be_visible(**PATIENCE)
    hand.keys("Control+Enter")
    assert saved(page, path) == [{"line": LINE}]


def test_a_drawing_made_after_the_kernel_restarts_is_kept_in_the_cell(opened):
    hand, _ = opened(BLANK)
    hand.page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    hand.drag(*LINE)
    assert sources(hand.page)[1] == f'hw.answer("1a", "{LINE_TEXT}")'
    assert "Placed" in hand.root.get_by_role("status").inner_text()
    expect(hand.root.get_by_text("not yet saved for marking")).to_be_visible(**PATIENCE)


def test_notebook_7_keeps_a_drawing_too(lab):
    page, course = lab
    path = write_notebook(course / "seven" / "mine.ipynb", BLANK)
    page.goto(f"{page.url.partition('/lab')[0]}/notebooks/seven/mine.ipynb")
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'"
    )
    command(page, "notebook:run-all-cells")
    hand_in(page).drag(*LINE)
    assert saved(page, path) == [{"line": LINE}]
