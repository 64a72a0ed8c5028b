"""A guard against a hang, for work that is done in this process."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from typing import TypeVar

from overhaul.data.findings import Finding, error
from overhaul.processes import stop_children

Answer = TypeVar("Answer")


def guarded(work: Callable[[Callable[[], None]], Answer], patience: float) -> Answer | Finding:
    """`work` is given a heartbeat to call, and is given up when it has not done so for `patience` seconds."""
    answers: list[Answer] = []
    faults: list[BaseException] = []
    heard = time.monotonic()

    def heartbeat() -> None:
        nonlocal heard
        heard = time.monotonic()

    def do() -> None:
        try:
            answers.append(work(heartbeat))
        except BaseException as fault:
            faults.append(fault)

    thread = threading.Thread(target=do, daemon=True)
    thread.start()
    try:
        while not (answers or faults):
            if time.monotonic() - heard > patience:
                return error("batch.hung", seconds=round(patience))
            thread.join(0.2)  # a wait without end would not let Ctrl-C through on Windows
    finally:
        if not (answers or faults):
            _abandon(thread)
    if faults:
        raise faults[0]
    return answers[0]


def _abandon(thread: threading.Thread) -> None:
    """The thread ends at its next line of Python, so that a caller who lives on is not left with it spinning."""
    import ctypes

    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread.ident or 0), ctypes.py_object(SystemExit))
    stop_children()
    thread.join(1)
