"""Pin every library at its newest version: python run.py lock

The lock is written only if each of its Pythons, on each system, can install the course from
wheels alone, since students have no compiler. Run `.ci/run` before you commit it.
"""

import subprocess
import sys
import tempfile
import tomllib
from itertools import product
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
#: Add a Python once the tests have passed on it.
PYTHONS = ("3.11", "3.12", "3.13")
#: uv's name for each system, and the marker that picks it out.
SYSTEMS = {
    "x86_64-pc-windows-msvc": "sys_platform == 'win32'",
    "aarch64-apple-darwin": "sys_platform == 'darwin' and platform_machine == 'arm64'",
    "x86_64-apple-darwin": "sys_platform == 'darwin' and platform_machine == 'x86_64'",
    "x86_64-manylinux_2_28": "sys_platform == 'linux'",
}
HEADER = f"""# The versions that `python run.py` installs. `python run.py lock` writes this file.
# For Python {PYTHONS[0]} to {PYTHONS[-1]}
"""


def resolved(requirements: list[str], *options: str) -> str:
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--no-header", "--no-annotate"]
    listed = "\n".join(requirements)
    done = subprocess.run(
        [*command, *options], input=listed, cwd=ROOT, capture_output=True, encoding="utf-8"
    )
    if done.returncode:
        sys.exit(f"The lock is unchanged. With {' '.join(options)}:\n{done.stderr}")
    return done.stdout


def from_wheels(requirements: list[str], python: str, system: str, *options: str) -> set[str]:
    target = [f"--python-version={python}", f"--python-platform={system}"]
    return set(resolved(requirements, "--only-binary=:all:", *target, *options).split())


def held_back(course: list[str]) -> list[str]:
    """A ceiling for each library whose newest version has no wheel for one of the systems."""
    ceilings = []
    for python, (system, marker) in product(PYTHONS, SYSTEMS.items()):
        newest = resolved(course, f"--python-version={python}", f"--python-platform={system}")
        ceilings += [
            f"{pin.replace('==', '<=')}; {marker} and python_version == '{python}'"
            for pin in sorted(from_wheels(course, python, system) - set(newest.split()))
        ]
    return ceilings


def main() -> None:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    extras = settings["project"]["optional-dependencies"]
    # hatchling asks for `editables` only once it is building.
    course = [*settings["project"]["dependencies"], *settings["build-system"]["requires"]]
    course += ["editables", "pip", "uv"]
    tools = [line for extra in extras.values() for line in extra]
    everything = [*course, *tools, *held_back(course)]
    lock = HEADER + resolved(everything, "--universal", f"--python-version={PYTHONS[0]}")
    with tempfile.TemporaryDirectory() as scratch:
        (trial := Path(scratch, "lock.txt")).write_text(lock, encoding="utf-8")
        for python, system in product(PYTHONS, SYSTEMS):
            from_wheels(course, python, system, f"--constraint={trial}")
    (ROOT / "requirements.lock").write_text(lock, encoding="utf-8", newline="\n")
    print(f"Pinned {lock.count('==')} versions in requirements.lock. Now run .ci/run")


if __name__ == "__main__":
    main()
