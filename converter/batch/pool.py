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
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from overhaul.data.findings import Finding, error
from overhaul.processes import tied_child

from .guard import guarded
from .sources import Source
from .task import Task

COMMAND = [sys.executable, "-P", "-m", f"{__package__}.worker"]  # -P: never import from the current folder
SECONDS_TO_READ = 120
_SMALL_FILE = 100_000  # bytes

Reply = tuple[Source, tuple[Any, ...] | Finding]
"""The fields of the answer, or what became of the worker."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def replies(
    tasks: Sequence[Task], time_limit: float, jobs: int | None, progress: bool, *, alone: bool = False
) -> Iterator[Iterator[Reply]]:
    """The replies as they come. A small file that is `alone` in its run is not worth a worker's slow start."""
    patience = SECONDS_TO_READ + 2 * time_limit  # a module's plan, then its advice
    if alone and _is_small(tasks[0].source):
        yield iter([(tasks[0].source, guarded(tasks[0].do, patience))])
        return
    with Pool(tasks, patience, jobs) as pool:
        if progress:
            from tqdm import tqdm

            yield iter(tqdm(pool, total=len(tasks), unit="", leave=False))
        else:
            yield iter(pool)


def _is_small(source: Source) -> bool:
    try:
        return os.path.getsize(source.path) < _SMALL_FILE
    except OSError:
        return False


class Pool:
    """Work starts at once. Use it in a `with` block, and iterate for the replies as they come."""

    def __init__(self, tasks: Sequence[Task], patience: float, jobs: int | None) -> None:
        self._waiting = deque(tasks)
        self._count = len(tasks)
        size = min(jobs or cores(), len(tasks))
        self._replies: queue.Queue[Reply] = queue.Queue(maxsize=8 * size)
        self._workers = [_Worker(patience) for _ in range(size)]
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
                task = self._waiting.popleft()
                self._replies.put((task.source, worker.ask(task)))


class _Worker:
    def __init__(self, patience: float) -> None:
        self._patience = patience
        self._process: subprocess.Popen[bytes] | None = None
        self._tie = ExitStack()
        self._changing = threading.RLock()  # its thread starts it, and the main thread may end it at any moment
        self._heard: float | None = None
        self._hung = self._closed = False

    def ask(self, task: Task) -> tuple[Any, ...] | Finding:
        self._heard, self._hung = time.monotonic(), False
        try:
            process = self._running()
            assert process.stdin and process.stdout
            pickle.dump(tuple(task), process.stdin)
            process.stdin.flush()
            while (reply := pickle.load(process.stdout)) is None:
                self._heard = time.monotonic()
            return tuple(reply)
        except (OSError, EOFError, ValueError, MemoryError, pickle.UnpicklingError):
            self._end()
            return error("batch.hung", seconds=round(self._patience)) if self._hung else error("batch.crashed")
        finally:
            self._heard = None

    def stop_if_hung(self) -> None:
        with self._changing:
            heard, process = self._heard, self._process
            if heard and process and time.monotonic() - heard > self._patience:
                self._hung = True
                _stop(process)

    def close(self) -> None:
        self._closed = True
        self._end()

    def _running(self) -> subprocess.Popen[bytes]:
        with self._changing:
            if self._closed:
                raise EOFError
            if not self._process or self._process.poll() is not None:
                self._end()
                quick = {"OPENBLAS_NUM_THREADS": "1"}  # where HiGHS brings numpy, its threads only slow the start
                pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
                self._process = self._tie.enter_context(tied_child(COMMAND, env=os.environ | quick, **pipes))
            return self._process

    def _end(self) -> None:
        with self._changing:
            process, self._process = self._process, None
            if process and self._heard is not None:  # at work, so it has a solver's files to clear up
                _stop(process)
            self._tie.close()


def _stop(process: subprocess.Popen[bytes]) -> None:
    process.terminate()
    force = threading.Timer(2, process.kill)
    force.start()
    process.wait()
    force.cancel()
