"""Serves the marking page to this computer alone, at an address that nobody can guess."""

import json
import secrets
import subprocess
import sys
import threading
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import quote

from mtlab.classroom.decided import corrections
from mtlab.classroom.desk import actions, screens
from mtlab.classroom.grade import take_corrections, user_name
from mtlab.classroom.marks import book as books
from mtlab.classroom.reports import markup, views

_FILES = {"desk.js": "text/javascript", "desk.css": "text/css"}
#: Only this server's own script can run, and a picture can come only from the page itself.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_MOST_REQUEST = 2**20
#: The files for people are written again once nobody has decided anything for this long.
IDLE_SECONDS = 15


class Desk(ThreadingHTTPServer):
    # On Windows, reusing an address would let a second server take this one's port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, folder: Path, port: int = 0) -> None:
        self.folder, self.token, self.lock = folder, secrets.token_urlsafe(24), threading.Lock()
        self._open, self._timer = ExitStack(), threading.Timer(0, str)
        self._trouble = ""
        self._load()
        super().__init__(("127.0.0.1", port), _Handler)

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.server_port}/{self.token}/"

    def _load(self) -> None:
        self.book = self._open.enter_context(books.opened(self.folder))
        self._take_corrections()

    def _take_corrections(self) -> None:
        with self.book.ledger.writing():
            if corrections.have_changed(self.book.ledger):
                take_corrections(self.book, self.book.ledger.setting("shown"))
        if self.book.is_behind:
            self.book.refresh()

    def _write_files(self) -> None:
        """In a program of its own, so that the page stays quick meanwhile."""
        command = [sys.executable, "-X", "utf8", "-m", views.__name__, str(self.folder)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
        self._trouble = done.stderr.strip()[-500:] if done.returncode else ""

    def _write_soon(self) -> None:
        self._timer.cancel()
        self._timer = threading.Timer(IDLE_SECONDS, self._write_files)
        self._timer.daemon = True
        self._timer.start()

    def _do(self, visit: screens.Visit, asked: dict[str, Any]) -> str:
        action = asked.get("action")
        if action == "next":
            visit.place, said = screens.next_place(self.book, visit)
            return said
        if action == "write":
            self._timer.cancel()
            self._trouble = ""
            self._take_corrections()
            return "\n".join(
                [f"The results are written to {self.folder}.", *views.write(self.book)]
            )
        if asked.get("run") != self.book.run:
            raise ValueError(
                "The folder has just been graded again. Check this, and try once more."
            )
        form = {str(name): str(value) for name, value in dict(asked.get("form", {})).items()}
        said = actions.act(self.book, visit, str(action), form, int(asked.get("seen", 0)))
        self._write_soon()
        return said

    def answer(self, asked: dict[str, Any]) -> dict[str, Any]:
        who = str(asked.get("who") or "").strip()[:60] or user_name()
        visit = screens.Visit(
            who, str(asked.get("tab")), bool(asked.get("hide")), str(asked.get("place", ""))
        )
        said, failed = "", False
        with self.lock:
            if self.book.ledger.setting("run") != self.book.run:
                self._load()
            elif self.book.is_behind:
                self.book.refresh()
            try:
                said = self._do(visit, asked) if asked.get("action") else ""
            except (ValueError, OSError) as error:
                said, failed = f"{str(error)[:1].upper()}{str(error)[1:]}", True
            page = screens.render(self.book, visit)
            state = {"place": visit.place, "seen": self.book.last_step, "run": self.book.run}
        trouble, self._trouble = self._trouble, ""
        return {
            "html": page,
            "said": f"{said} {trouble}".strip(),
            "failed": failed,
            "urgent": bool(trouble),
            **state,
        }

    def close(self) -> list[str]:
        """Stop listening, and write the files if anything was decided since they last were."""
        self._timer.cancel()
        self.server_close()
        with self.lock, self._open:
            if self.book.ledger.setting("run") != self.book.run:
                self._load()
            ledger = self.book.ledger
            try:
                self._take_corrections()
            finally:  # a faulty line must not keep what was decided here out of the files
                is_written = ledger.setting("written") == ledger.last_step()
                messages = ledger.setting("warnings", []) if is_written else views.write(self.book)
            return messages


class _Handler(BaseHTTPRequestHandler):
    server: Desk

    def log_message(self, *_: Any) -> None:
        """Every address holds the token, so none is logged."""

    def _send(self, body: bytes, kind: str, status: int = 200, **headers: str) -> None:
        self.send_response(status)
        headers |= {
            "Content-Type": kind,
            "Content-Length": str(len(body)),
            "Content-Security-Policy": _POLICY,
            "X-Content-Type-Options": "nosniff",
            "Referrer-Policy": "no-referrer",
            "Cache-Control": "no-store",
        }
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def _allowed(self) -> str | None:
        """The path after the token. A web page cannot reach it under a name of its own."""
        _, token, rest = [*self.path.split("/", 2), "", ""][:3]
        is_local = self.headers.get("Host", "").partition(":")[0] in ("127.0.0.1", "localhost")
        if (
            is_local
            and secrets.compare_digest(token.encode(), self.server.token.encode())
            and self.path.count("/") > 1
        ):
            return rest
        self._send(b"Open the whole address that mtlab mark printed.", "text/plain", 403)
        return None

    def do_GET(self) -> None:
        if (path := self._allowed()) is None:
            return
        if path in _FILES:
            return self._send(
                Path(__file__).with_name(path).read_bytes(), f"{_FILES[path]}; charset=utf-8"
            )
        if not path:
            page = markup.render(
                "desk/frame.html", assignment=self.server.book.assignment, who=user_name()
            )
            return self._send(page.encode(), "text/html; charset=utf-8")
        with self.server.lock:
            work = next((w for w in self.server.book.works if path == f"file/{w.id}"), None)
            content = self.server.book.ledger.content(work.digest) if work else b""
        if not work:
            return self._send(b"There is no such page.", "text/plain", 404)
        saved_as = f"attachment; filename*=UTF-8''{quote(PurePosixPath(work.file).name, safe='')}"
        self._send(content, "application/octet-stream", 200, **{"Content-Disposition": saved_as})

    def do_POST(self) -> None:
        if self._allowed() is None:
            return
        try:
            if not 0 < (size := int(self.headers.get("Content-Length", 0))) <= _MOST_REQUEST:
                raise ValueError("The request is too large.")
            reply = json.dumps(self.server.answer(dict(json.loads(self.rfile.read(size)))))
        except Exception as error:  # the page must be able to say that nothing was saved
            return self._send(
                f"{type(error).__name__}: {error}".encode("utf-8", "replace"), "text/plain", 400
            )
        self._send(reply.encode(), "application/json")
