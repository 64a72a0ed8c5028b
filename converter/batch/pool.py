"""Worker processes, each replaced if a file crashes or hangs it.

They are started afresh, not through `multiprocessing`, which would run a calling script again on Windows and macOS,
and whose pools cannot tell which job took a worker down.
"""

from __future__ import annotations

import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from overhaul.data.findings import Finding, error

from .options import Options
from .sources import Source

COMMAND = [sys.executable, "-P", "-m", f"{__package__}.worker"]  # -P: never import from the current folder
SECONDS_TO_READ = 120

Reply = tuple[Source, tuple[Any, ...] | Finding]
"""The fields of the outputs, or what became of the worker."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Work starts at once. Use it in a `with` block, and iterate for the replies as they come."""

    def __init__(self, sources: Sequence[Source], options: Options, jobs: int | None) -> None:
        self._waiting = deque(sources)
        self._count = len(sources)
        size = min(jobs or cores(), len(sources))
        self._replies: queue.Queue[Reply] = queue.Queue(maxsize=8 * size)
        self._workers = [_Worker(options) for _ in range(size)]
        for worker in self._workers:
            threading.Thread(target=self._feed, args=(worker,), daemon=True).start()

    def __enter__(self) -> Pool:
        return self

    def __exit__(self, *_: object) -> None:
        self._waiting.clear()
        for worker in self._workers:
            worker.close()

    def __iter__(self) -> Iterator[Reply]:
        while self._count:
            for worker in self._workers:
                worker.stop_if_hung()
            with suppress(queue.Empty):
                yield self._replies.get(timeout=0.2)
                self._count -= 1

    def _feed(self, worker: _Worker) -> None:
        with suppress(IndexError):
            while True:
                source = self._waiting.popleft()
                self._replies.put((source, worker.ask(source)))


class _Worker:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._patience = SECONDS_TO_READ + 2 * options.time_limit  # a module's plan, then its advice
        self._process: subprocess.Popen[bytes] | None = None
        self._heard: float | None = None
        self._hung = False

    def ask(self, source: Source) -> tuple[Any, ...] | Finding:
        self._heard, self._hung = time.monotonic(), False
        try:
            if not self._process or self._process.poll() is not None:
                self._process = _start()
            assert self._process.stdin and self._process.stdout
            pickle.dump((source, self._options), self._process.stdin)
            self._process.stdin.flush()
            while (reply := pickle.load(self._process.stdout)) is None:
                self._heard = time.monotonic()
            return tuple(reply)
        except (OSError, EOFError, ValueError, MemoryError, pickle.UnpicklingError):
            self.close()
            return error("batch.hung", seconds=round(self._patience)) if self._hung else error("batch.crashed")
        finally:
            self._heard = None

    def stop_if_hung(self) -> None:
        heard, process = self._heard, self._process
        if heard and process and time.monotonic() - heard > self._patience:
            self._hung = True
            _stop(process)

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            if self._heard is None:
                process.kill()  # idle, so there is nothing to clear up
            _stop(process)
            for pipe in filter(None, (process.stdin, process.stdout)):
                with suppress(OSError):
                    pipe.close()


def _start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        COMMAND,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # where HiGHS brings numpy, its threads only slow the start
    )


def _stop(process: subprocess.Popen[bytes]) -> None:
    process.terminate()
    force = threading.Timer(2, process.kill)
    force.start()
    process.wait()
    force.cancel()
