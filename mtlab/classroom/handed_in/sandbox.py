"""The command and environment for a kernel that runs a student's code."""

import os
import shutil
import site
import subprocess
import sys
from functools import cache
from importlib.util import cache_from_source, find_spec
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
_SYSTEM = ("/usr", "/bin", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives", "/etc/fonts")
MOST_FILE_BYTES = 50 * 2**20

# The limits are set before the kernel starts, and an unprivileged process cannot raise them again.
_LAUNCH = """
import sys
if sys.platform == "linux":
    import resource
    for limit, most in ((resource.RLIMIT_DATA, {memory}), (resource.RLIMIT_FSIZE, {file})):
        resource.setrlimit(limit, (most, most))
from ipykernel.kernelapp import launch_new_instance
launch_new_instance()
"""


def _cover(path: Path) -> list[str]:
    if path.is_dir():
        return ["--tmpfs", str(path), "--remount-ro", str(path)]
    return ["--ro-bind", "/dev/null", str(path)]


def _walls(scratch: Path, hidden: list[Path]) -> list[str]:
    """bubblewrap's arguments: Python and mtlab to read, one folder to write, and nothing else."""
    libraries = [sys.prefix, sys.base_prefix]
    libraries += [site.getusersitepackages()] if site.ENABLE_USER_SITE else []
    visible = [*map(Path, (*_SYSTEM, *libraries)), _PACKAGE]
    command = ["bwrap", "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"]
    for path in visible:
        command += ["--ro-bind-try", str(path), str(path)]
    keys = [*_PACKAGE.glob("chapters/*/problems"), _PACKAGE / "course_files"]
    keys += _PACKAGE.glob("classroom/posting/earlier_solutions")
    for path in [*keys, *(path.resolve() for path in hidden)]:
        if path.exists() and any(path.is_relative_to(folder) for folder in visible):
            command += _cover(path)
    command += ["--proc", "/proc", "--dev", "/dev", "--bind", str(scratch), str(scratch)]
    return [*command, "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", str(scratch / "work")]


@cache
def available() -> bool:
    """Whether bubblewrap is installed, and this system lets it work."""
    if not shutil.which("bwrap"):
        return False
    trial = ["bwrap", "--unshare-all", "--ro-bind", "/", "/", "--proc", "/proc", "true"]
    return subprocess.run(trial, capture_output=True).returncode == 0


def compile_libraries() -> None:
    """A kernel in the sandbox cannot save what it compiles, so each would do it all again."""
    sources = (getattr(find_spec(name), "origin", "") for name in ("sympy", "scipy", "ipykernel"))
    if not all(Path(cache_from_source(source)).exists() for source in sources):
        imports = "import ipykernel.kernelapp, matplotlib.pyplot, scipy.integrate, sympy"
        subprocess.run([sys.executable, "-c", imports], capture_output=True)


def kernel_command(scratch: Path, memory: int, hidden: list[Path]) -> list[str]:
    launch = _LAUNCH.format(memory=memory, file=MOST_FILE_BYTES)
    options = ["-f", "{connection_file}", "--HistoryManager.enabled=False"]
    walls = _walls(scratch, hidden) if available() else []
    return [*walls, sys.executable, "-c", launch, *options]


def prepare(scratch: Path) -> dict[str, str]:
    """Set up a kernel's folder, and give an environment that holds none of the assistant's own."""
    import matplotlib

    (scratch / "work").mkdir()
    (scratch / "home").mkdir()
    for fonts in Path(matplotlib.get_cachedir()).glob("fontlist*.json"):  # slow to build afresh
        shutil.copy(fonts, scratch / "home")
    needed = ("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "OPENBLAS_CORETYPE")
    homes = ("HOME", "USERPROFILE", "TMPDIR", "TEMP", "IPYTHONDIR", "MPLCONFIGDIR")
    return {
        **{name: os.environ[name] for name in needed if name in os.environ},
        **dict.fromkeys(homes, str(scratch / "home")),
        **dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONUTF8"), "1"),
        "PYTHONUSERBASE": site.getuserbase(),
        "PYTHONPATH": str(_PACKAGE.parent),
        "MPLBACKEND": "Agg",
    }
