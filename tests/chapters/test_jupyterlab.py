import base64
import io

import browser
from PIL import Image

from mtlab.chapters.ch07_packed_height import explorers


def pixels(png):
    return Image.open(io.BytesIO(png)).convert("RGB").tobytes()


def on_show(image):
    encoded = image.evaluate(
        """async img => {
            const reader = new FileReader(), blob = await (await fetch(img.src)).blob();
            reader.readAsDataURL(blob);
            return new Promise(done => { reader.onload = () => done(reader.result); });
        }"""
    )
    return pixels(base64.b64decode(encoded.partition(",")[2]))


def test_a_chapter_runs_in_jupyterlab_and_its_picture_follows_the_slider(tmp_path):
    with browser.course_in_browser(tmp_path) as page:
        page.wait_for_selector(".lm-TabBar-tabLabel:has-text('00_start_here')")
        panel = browser.run_notebook(page, "notebooks/07_packed_height.ipynb")
        assert panel.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0
        assert panel.locator("mjx-merror").count() == 0
        assert page.get_by_text("Jupyter news").count() == 0

        box = panel.locator(".widget-vbox").nth(1)
        image = box.locator("img")
        image.scroll_into_view_if_needed()
        before, source = on_show(image), image.get_attribute("src")
        assert before == pixels(explorers.so2_bed().image.value)

        box.locator(".noUi-handle").first.press("Home")
        box.locator(f"img:not([src='{source}'])").wait_for()
        assert on_show(image) == pixels(explorers.so2_bed().move(water=800).image.value) != before

        # A backlog would paint every move. The last picture must be that of the last position.
        moves = 300
        assert 0 < browser.drag(page, box, moves)["pictures"] < moves
        at_the_end = pixels(explorers.so2_bed().move(water=4000).image.value)
        for _ in range(60):
            if on_show(image) == at_the_end:
                break
            page.wait_for_timeout(500)
        assert on_show(image) == at_the_end
