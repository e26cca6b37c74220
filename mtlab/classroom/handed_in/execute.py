"""Runs a notebook again to recover answers that were not saved.

It goes one top-level statement at a time, so a failure costs only what depends on it. A statement
that hangs or kills the kernel is dropped, and the run starts again without it. The kernel gets the
problems without their keys, and all that is taken from it is the answers.
"""

import ast
import asyncio
import os
import re
import shutil
import subprocess
import tempfile
import time
import warnings
from collections.abc import AsyncIterator, Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event
from typing import Any

import psutil
from IPython.core.inputtransformer2 import TransformerManager
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import DeadKernelError
from nbformat.v4 import new_code_cell, new_notebook

from mtlab.classroom.handed_in import sandbox
from mtlab.classroom.handed_in.work import MOST_RECORDS, Work, cleaned
from mtlab.classroom.posting.solution import Solution
from mtlab.homework import records, sealed, written
from mtlab.homework.draws import normal_id

MOST_STARTS = 6
MOST_OUTPUT = 20 * 2**20
#: A whole notebook may take this many times the limit for one statement.
_STATEMENTS_WORTH = 10
_START_SECONDS = 120

#: A notebook, the records that running it gave, and a note on what was left out.
Recovered = tuple[Work, list[dict[str, Any]], str]

_PREAMBLE = """
def _prepare():
    import os, sys
    from mtlab.homework import sealed, session
    session.kernel.imposed = sealed.unseal({line!r}, {settings!r})
    sys.stdout = sys.stderr = open(os.devnull, "w", encoding="utf-8")
    shell = get_ipython()
    shell.ast_node_interactivity = "none"
    shell.showtraceback = shell.ask_exit = shell.system = lambda *args, **options: None
_prepare()
"""
_NOT_RUN = re.compile(
    r"([\w, ()]+ = )?get_ipython\(\)\.(getoutput\(|run_(line|cell)_magic\("
    r"'(pip|conda|mamba|uv|matplotlib|bash|sh|cmd|script|system|sx|!)')"
)


def statements(cells: list[str]) -> list[str]:
    """The top-level statements of the cells that are valid Python, less any that install things."""
    found = []
    for cell in cells:
        with (
            suppress(SyntaxError, ValueError, RecursionError, MemoryError),
            warnings.catch_warnings(action="ignore"),
        ):
            tree = ast.parse(TransformerManager().transform_cell(cell))
            found += [ast.unparse(node) for node in tree.body]
    return [statement for statement in found if not _NOT_RUN.match(statement)]


class _Client(NotebookClient):
    """Keeps the answers' records and pictures, and only counts the size of any other output."""

    found: list[dict[str, Any]]
    size = kept = 0
    error = ""

    def process_message(self, msg: dict[str, Any], cell: Any, cell_index: int) -> Any:
        if msg["msg_type"] == "status":
            return super().process_message(msg, cell, cell_index)
        self.size += len(str(msg["content"]))
        if len(self.found) < MOST_RECORDS:
            self.found += map(cleaned, records.in_output(msg["content"]))
        if self.found and isinstance(words := self.found[-1]["value"], str):
            self._keep_picture(msg["content"].get("data"), len(written.PICTURE.findall(words)))
        return None

    def _keep_picture(self, data: Any, expected: int) -> None:
        """An answer's pictures are the outputs that follow its record."""
        room = min(expected, written.MOST_PICTURES) - len(self.found[-1].get("pictures", ()))
        if room > 0 and isinstance(data, dict) and self.size + self.kept <= MOST_OUTPUT:
            for mime in (m for m in ("image/png", "image/jpeg") if isinstance(data.get(m), str)):
                self.found[-1].setdefault("pictures", []).append({mime: data[mime]})
                self.kept += len(data[mime])

    def note_error(self, execute_reply: dict[str, Any], **_: Any) -> None:
        self.error = str(execute_reply["content"].get("ename"))

    def begin(self, source: str) -> "asyncio.Future[Any]":
        self.nb.cells[0].source, self.size, self.error = source, 0, ""
        return asyncio.ensure_future(self.async_execute_cell(self.nb.cells[0], 0))


@asynccontextmanager
async def _kernel(scratch: Path, memory: int, hidden: list[Path]) -> AsyncIterator[_Client]:
    """A new kernel that works in `scratch`. It ends, with all that it started, with the block."""
    manager = AsyncKernelManager(connection_file=str(scratch / "kernel.json"))
    command = sandbox.kernel_command(scratch, memory, hidden)
    manager._kernel_spec = KernelSpec(argv=command, language="python")
    if sandbox.available():  # there is no network inside, not even localhost
        manager.transport, manager.ip = "ipc", str(scratch / "socket")
    client = _Client(
        new_notebook(cells=[new_code_cell()]),
        km=manager,
        allow_errors=True,
        record_timing=False,
        startup_timeout=_START_SECONDS,
    )
    client.on_cell_error = client.note_error
    try:
        await manager.start_kernel(
            cwd=str(scratch / "work"),
            env=sandbox.prepare(scratch),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            # In the sandbox a kernel cannot see its parent, and would take it for dead.
            independent=sandbox.available(),
        )
        await client.async_start_new_kernel_client()
        yield client
    except RuntimeError as error:
        raise ValueError(
            f"A kernel for --execute could not start ({error}). Try a higher --memory."
        ) from None
    finally:
        for process in _processes(manager):
            with suppress(psutil.Error):
                process.kill()
        if client.kc:
            client.kc.stop_channels()
        if manager.has_kernel:
            await manager.shutdown_kernel(now=True)


@dataclass
class Runner:
    """`seconds` limits each statement, and `memory` is in bytes. `hidden` must not be seen."""

    solution: Solution
    seconds: float
    memory: int
    hidden: list[Path]
    _stop: Event = field(default_factory=Event)

    def _preamble(self, line: str) -> str:
        """A notebook runs on the problems posted in it, so that its labels keep their meaning."""
        assignment = self.solution.assignment
        line = sealed.without_keys(line or sealed.seal(assignment))
        return _PREAMBLE.format(
            line=line, settings={"name": assignment.name, "term": assignment.term}
        )

    def __call__(self, works: list[tuple[Work, list[str]]]) -> Iterator[Recovered]:
        """Run the notebooks' code side by side, and give each outcome as it finishes."""
        sandbox.compile_libraries()
        preambles = {line: self._preamble(line) for line in {work.sealed for work, _ in works}}
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        workers = max(1, min(cores or 1, psutil.virtual_memory().total // self.memory))
        pool = ThreadPoolExecutor(workers)
        try:
            runs = [
                pool.submit(self._recover, work, statements(code), preambles[work.sealed])
                for work, code in works
            ]
            yield from (run.result() for run in as_completed(runs))
        finally:
            self._stop.set()
            pool.shutdown(cancel_futures=True)

    def _recover(self, work: Work, code: list[str], preamble: str) -> Recovered:
        found: list[dict[str, Any]] = []
        notes, deadline = [], time.monotonic() + _STATEMENTS_WORTH * self.seconds + _START_SECONDS
        for _ in range(MOST_STARTS):
            with (
                tempfile.TemporaryDirectory(prefix="mtlab", ignore_cleanup_errors=True) as scratch,
                # Windows's default loop cannot wait on ZeroMQ's sockets.
                asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as loop,
            ):
                folder = Path(scratch).resolve()
                fault = loop.run(self._run(code, preamble, folder, found, deadline))
            if fault is None:
                break
            position, why = fault
            notes.append(f"'{code.pop(position).splitlines()[0][:40]}' {why}, and was left out.")
            if time.monotonic() > deadline or self._stop.is_set():
                notes.append("Then the notebook's time was up.")
                break
        assignment = self.solution.assignment
        wanted = (assignment.name, normal_id(assignment.term))
        ours = [r for r in found if (r["assignment"], normal_id(r["term"])) == wanted]
        return work, ours, " ".join(notes)

    async def _run(
        self, code: list[str], preamble: str, scratch: Path, found: list[Any], deadline: float
    ) -> tuple[int, str] | None:
        """Run the statements in a new kernel. Gives the place and fault of one that ends it."""
        async with _kernel(scratch, self.memory, self.hidden) as client:
            client.found = found
            for name, path in self.solution.handouts.items():
                (scratch / "work" / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, scratch / "work" / name)
            fault = await self._execute(client, preamble, _START_SECONDS)
            if (
                fault or client.error in ("MemoryError", "ImportError")
            ) and not self._stop.is_set():
                raise RuntimeError(fault or client.error)
            if client.error:  # its sealed line is damaged
                return None
            # A cell may have been moved above one that it needs, so what met an undefined name is
            # tried again for as long as that helps.
            waiting = list(range(len(code)))
            while True:
                undefined: list[int] = []
                for position in waiting:
                    seconds = min(self.seconds, deadline - time.monotonic())
                    if fault := await self._execute(client, code[position], seconds):
                        return position, fault
                    if client.error == "NameError":
                        undefined.append(position)
                if undefined == waiting:
                    return None
                waiting = undefined

    async def _execute(self, client: _Client, source: str, seconds: float) -> str:
        """Run a statement, and give the limit that it broke, if any."""
        running = client.begin(source)
        end, fault = time.monotonic() + seconds, ""
        while not fault and not (await asyncio.wait([running], timeout=0.2))[0]:
            if time.monotonic() > end or self._stop.is_set():
                fault = "took too long"
            elif client.size > MOST_OUTPUT:
                fault = "gave too much output"
            elif _memory(client.km) > self.memory:
                fault = "took too much memory"
        running.cancel()
        try:
            await running
        except (DeadKernelError, asyncio.CancelledError):
            return fault or "ended the kernel"
        return fault


def _processes(manager: Any) -> list[Any]:
    with suppress(psutil.Error, AttributeError):
        if manager.provisioner.pid:
            kernel = psutil.Process(manager.provisioner.pid)
            return [*kernel.children(recursive=True), kernel]
    return []


def _memory(manager: Any) -> int:
    total = 0
    for process in _processes(manager):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total
