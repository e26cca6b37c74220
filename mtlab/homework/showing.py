"""Puts a reply, and the record that goes with it, where the notebook will save it."""

import base64
import html
import sys
from typing import Any

from mtlab.homework import records
from mtlab.homework.written import Picture


def _shell() -> Any:
    ipython = sys.modules.get("IPython")
    return ipython.get_ipython() if ipython else None


def in_a_notebook() -> bool:
    return hasattr(_shell(), "kernel")


def in_a_widget() -> bool:
    """Whether output is now going to a widget, as inside `interact`. No notebook saves that."""
    kernel, widgets = getattr(_shell(), "kernel", None), sys.modules.get("ipywidgets")
    if kernel is None or widgets is None:
        return False
    if kernel.get_parent().get("header", {}).get("msg_type") == "comm_msg":  # a button, say
        return True
    alive = getattr(sys.modules["ipywidgets.widgets.widget"], "_instances", None)
    alive = widgets.Widget.widgets if alive is None else alive  # its name in ipywidgets 7
    return any(isinstance(one, widgets.Output) and one.msg_id for one in list(alive.values()))


def _is_captured(shell: Any) -> bool:
    return type(shell.display_pub).__name__ == "CapturingDisplayPublisher"


def _display(shell: Any, bundle: dict[str, Any], must_show: bool, **how: Any) -> None:
    """Under %%capture, what must be saved is shown as soon as the capturing ends."""
    from IPython.display import display

    def when_free(*_: object) -> None:
        if not _is_captured(shell):
            shell.events.unregister("post_run_cell", when_free)
            display(bundle, raw=True, **how)

    if must_show and _is_captured(shell):
        shell.events.register("post_run_cell", when_free)
    else:
        display(bundle, raw=True, **how)


def show(
    markdown: str,
    record: records.Record | None = None,
    display_id: str | None = None,
    update: bool = False,
) -> None:
    """Display at once, so that it is saved even if it is not the last line of its cell.

    With `update`, it takes the place of what was shown under the same `display_id`.
    """
    plain = html.unescape(markdown).replace("**", "")
    if (shell := _shell()) is None:
        encoding = sys.stdout.encoding or "utf-8"
        print(plain.encode(encoding, "replace").decode(encoding))
        return
    bundle: dict[str, Any] = {"text/markdown": markdown, "text/plain": plain}
    if record:
        bundle[records.MIME] = record
        if hasattr(shell, "kernel"):  # a terminal saves nothing
            bundle["text/plain"] += f"\n{records.as_line(record)}"
    metadata = records.metadata() if record else None
    _display(shell, bundle, bool(record), metadata=metadata, display_id=display_id, update=update)


def show_bundle(
    bundle: dict[str, Any],
    display_id: str | None = None,
    update: bool = False,
    metadata: Any = None,
) -> None:
    _display(_shell(), bundle, True, metadata=metadata, display_id=display_id, update=update)


def show_picture(picture: Picture) -> None:
    if (shell := _shell()) is not None:
        encoded = base64.b64encode(picture.content).decode("ascii")
        _display(shell, {picture.mime: encoded, "text/plain": "Your picture"}, True)
