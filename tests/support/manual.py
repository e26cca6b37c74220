"""Runs the code in a page of the manual, as its reader would."""

import re
import subprocess
import sys


def blocks(text, language):
    """Each fenced block of a language, as its title (a file's name, if it has one) and its text."""
    return re.findall(rf'^```{language}(?: title="(.+?)")?\n(.*?)^```', text, re.S | re.M)


def assert_python_runs_as_printed(text, folder):
    script = ["import matplotlib; matplotlib.use('Agg')"]
    for title, code in blocks(text, "python"):
        if title:
            (folder / title).write_text(code, encoding="utf-8")
        else:
            script.append(code)
    (folder / "page.py").write_text("\n".join(script), encoding="utf-8")
    command = [sys.executable, "-X", "utf8", "page.py"]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    for promised in re.findall(r"(?m)^print\(.*\)  # (.+)$", "\n".join(script)):
        assert promised in done.stdout
