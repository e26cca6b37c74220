"""From a new clone to chapter 7's 1.604 m in a browser, beside an earlier commit.

    python benchmarks/first_result.py [COMMIT]

Each side clones its commit, and runs `python run.py` with empty caches. It needs the internet.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import report

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests" / "support"))
import browser  # noqa: E402

RELEASE_1 = "7637201"
CACHES = (
    "PIP_CACHE_DIR",
    "UV_CACHE_DIR",
    "MPLCONFIGDIR",
    "IPYTHONDIR",
    "JUPYTERLAB_WORKSPACES_DIR",
)


def seconds_for(commit: str, folder: Path) -> float:
    port, token, log = browser.free_port(), os.urandom(12).hex(), folder / "log.txt"
    environment = {**os.environ, **browser.settings(folder), "JUPYTER_TOKEN": token}
    environment |= {name: str(folder / name) for name in CACHES}
    python = Path(sys.base_prefix, "python.exe" if os.name == "nt" else "bin/python3")
    with browser.chromium() as new_page, log.open("wb") as sink:
        start = time.perf_counter()
        subprocess.run(["git", "clone", "-q", ROOT, folder / "course"], check=True)
        subprocess.run(["git", "checkout", "-q", commit], cwd=folder / "course", check=True)
        command = [python, folder / "course" / "run.py", *browser.lab_options(port)]
        server = subprocess.Popen(command, env=environment, stdout=sink, stderr=sink)
        try:
            browser.wait_for_server(address := f"http://127.0.0.1:{port}", server, log, 900)
            opened, page = time.perf_counter() - start, new_page()
            page.goto(f"{address}/?token={token}")
            panel = browser.run_notebook(page, "notebooks/07_packed_height.ipynb")
            panel.locator(".jp-OutputArea", has_text="1.604 m").first.wait_for(state="attached")
            browser.move_first_slider(panel)
            seconds = time.perf_counter() - start
        finally:
            server.terminate()
            server.wait(60)
    files = (path for path in (folder / "course" / ".venv").rglob("*") if not path.is_symlink())
    size = sum(path.stat().st_size for path in files) / 1e6
    print(f"{commit}: open in {opened:.1f} s, a live result in {seconds:.1f} s, {size:.0f} MB")
    return seconds


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as new:
        before = seconds_for(sys.argv[1] if sys.argv[1:] else RELEASE_1, Path(old))
        sys.exit(not report("Clone to first result", before / seconds_for("HEAD", Path(new)), 3))
