"""Notices when the function that is handed in is one of mtlab's own, or only passes on to one."""

import math
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from types import FrameType
from typing import Any


def _in_toolbox(module: object) -> bool:
    return str(module).startswith(("mtlab.transfer", "mtlab.data", "mtlab.arguments"))


def _numbers(value: Any, depth: int = 2) -> Iterator[float]:
    if isinstance(value, tuple | dict):
        for item in (value.values() if isinstance(value, dict) else value) if depth else ():
            yield from _numbers(item, depth - 1)
    else:
        with suppress(Exception):
            yield float(value)


def borrowed_from(function: Any, call: Callable[[], float], point: Mapping[str, float]) -> str:
    """The name of the toolbox function that does all the work of `function`, or "".

    `call` runs it at `point`. Using the toolbox for one step, such as a mole ratio, is not that.
    """
    while isinstance(function, partial):
        function = function.func
    if _in_toolbox(getattr(function, "__module__", "")):
        return str(getattr(function, "__name__", "function"))
    if sys.getprofile() is not None:  # a profiler could not be put back afterwards
        return ""
    given_all: dict[FrameType, str] = {}
    results: list[tuple[str, float]] = []

    def watch(frame: FrameType, event: str, result: Any) -> None:
        if event == "call" and _in_toolbox(frame.f_globals.get("__name__")):
            if set(point.values()) <= set(_numbers(dict(frame.f_locals))):
                given_all[frame] = frame.f_code.co_name
        elif event == "return" and frame in given_all:
            results.extend((given_all[frame], number) for number in _numbers(result))

    sys.setprofile(watch)
    try:
        value = call()
    finally:
        sys.setprofile(None)
    same = [name for name, number in results if math.isclose(number, value, rel_tol=1e-3)]
    public = [name for name in same if hasattr(sys.modules["mtlab"], name)]
    return (public or same or [""])[-1]
