"""Starting another program, so that it ends when we do, even if we are killed outright."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

_running: set[subprocess.Popen[bytes]] = set()
_is_tied = False


def run_child(command: Sequence[str], folder: str | None, seconds: float) -> subprocess.CompletedProcess[bytes]:
    """Run it with no window, and keep what it prints. Raises `subprocess.TimeoutExpired` after `seconds`."""
    pipe = subprocess.PIPE
    with tied_child(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=pipe, stderr=pipe) as child:
        _running.add(child)
        try:
            printed = child.communicate(timeout=seconds)
            if child not in _running:  # stopped on purpose, which is no crash to try again
                raise subprocess.TimeoutExpired(command, seconds)
        finally:
            _running.discard(child)
    return subprocess.CompletedProcess(command, child.returncode, *printed)


def rely_on_own_tie() -> None:
    """For a process that is itself a `tied_child`: what it starts ends with it already, and needs no watcher."""
    global _is_tied
    _is_tied = True


def stop_children() -> None:
    """End the time of every `run_child`, in any thread. Ctrl-C does not reach them by itself."""
    with suppress(KeyError):
        while True:
            _running.pop().kill()


@contextmanager
def tied_child(command: Sequence[str], **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """A process that ends, with those that it starts, when the block does or when this process does."""
    with _tied(command, options) as child:
        try:
            yield child
        finally:
            child.kill()
            child.wait()
            for pipe in filter(None, (child.stdin, child.stdout, child.stderr)):
                with suppress(OSError):
                    pipe.close()


if sys.platform == "win32":
    import ctypes
    from ctypes import wintypes

    _EXTENDED_LIMITS, _KILL_ON_JOB_CLOSE, _SET_QUOTA_AND_TERMINATE = 9, 0x2000, 0x0101

    class _BasicLimits(ctypes.Structure):
        _fields_ = (
            ("times", ctypes.c_int64 * 2),
            ("flags", wintypes.DWORD),
            ("working_set", ctypes.c_size_t * 2),
            ("processes", wintypes.DWORD),
            ("affinity", ctypes.c_size_t),
            ("classes", wintypes.DWORD * 2),
        )

    class _Limits(ctypes.Structure):
        """JOBOBJECT_EXTENDED_LIMIT_INFORMATION."""

        _fields_ = (("basic", _BasicLimits), ("io", ctypes.c_uint64 * 6), ("memory", ctypes.c_size_t * 4))

    @contextmanager
    def _tied(command: Sequence[str], options: dict[str, Any]) -> Iterator[subprocess.Popen[bytes]]:
        """Windows ends a job's processes when its last handle closes. Where policy allows no job, we do without."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = wintypes.HANDLE
        job, limits = wintypes.HANDLE(kernel.CreateJobObjectW(None, None)), _Limits()
        limits.basic.flags = _KILL_ON_JOB_CLOSE
        with ExitStack() as stack:
            stack.callback(kernel.CloseHandle, job)
            kernel.SetInformationJobObject(job, _EXTENDED_LIMITS, ctypes.byref(limits), ctypes.sizeof(limits))
            child = subprocess.Popen(command, creationflags=subprocess.CREATE_NO_WINDOW, **options)
            process = wintypes.HANDLE(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, child.pid))
            kernel.AssignProcessToJobObject(job, process)
            kernel.CloseHandle(process)
            yield child

else:
    _WATCH = ["/bin/sh", "-c", "trap '' HUP INT TERM; read -r _; kill -s KILL 0"]

    @contextmanager
    def _tied(command: Sequence[str], options: dict[str, Any]) -> Iterator[subprocess.Popen[bytes]]:
        """A shell leads a new process group, waits for our end of a pipe to close, and then kills its group.

        The child is born into that group, so it is never unwatched. Linux's own signal for this needs a slow fork,
        and macOS has none.
        """
        with ExitStack() as stack:
            group = None
            if not _is_tied:
                with suppress(FileNotFoundError):  # a system with no shell
                    pipes: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
                    watch = subprocess.Popen(_WATCH, stdin=subprocess.PIPE, process_group=0, **pipes)
                    group = stack.enter_context(watch).pid
                    stack.callback(_kill_group, group)
            yield subprocess.Popen(command, process_group=group, **options)

    def _kill_group(group: int) -> None:
        with suppress(OSError):
            os.killpg(group, signal.SIGKILL)
