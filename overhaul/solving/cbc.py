"""Runs the CBC program on files in a folder.

PuLP's own call splits paths at spaces (coin-or/pulp#811) and waits for ever. So CBC is started here, inside a
temporary folder, on bare file names.
"""

from __future__ import annotations

import math
import re
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..processes import run_child

MODEL, START, ANSWER = "model.mps", "start.sol", "answer.sol"

# With preprocessing, CBC 2.10.3 can call a worse answer optimal (coin-or/Cbc#293). Without it, it has been seen to
# crash, so a crash is tried once more by another route.
_ATTEMPTS = ("-preprocess off", "-preprocess off -presolve off -cuts off -heuristics off")
_GRACE_SECONDS = 1  # CBC looks at the clock only now and then, so it is asked to stop early, and ended soon after
_ASKED_SHARE = 0.9


class Task(NamedTuple):
    relaxed: bool
    sure: bool
    variables: int
    has_start: bool


def starts(program: str) -> bool:
    try:
        return run_child([program, "-quit"], None, 30).returncode == 0
    except (OSError, subprocess.TimeoutExpired):
        return False


@contextmanager
def workplace(task: Task) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="overhaul-", ignore_cleanup_errors=True) as folder:
        yield Path(folder)


def run(program: str, folder: Path, task: Task, seconds: float) -> float:
    """Solves MODEL into ANSWER, and returns the bound. Raises `TimeoutError` if time ran out with no solution."""
    answer = folder / ANSWER
    for attempt, options in enumerate(_ATTEMPTS):
        start = f"-mips {START}" if task.has_start and not attempt else ""
        limits = f"-sec {seconds * _ASKED_SHARE:.3f} -timeMode elapsed -ratio 0"
        words = f"{MODEL} {options} {start} {limits} {'-initialSolve' if task.relaxed else '-solve'} -solution {ANSWER}"
        done = run_child([program, *words.split()], str(folder), seconds + _GRACE_SECONDS)
        if done.returncode == 0 and answer.exists():
            break
    else:
        raise OSError(f"exit code {done.returncode}")
    with answer.open("rb") as file:
        verdict = file.readline()
    # After a stop, the values can be those of the relaxation, which PuLP would pass off as a solution.
    was_stopped = verdict.startswith(b"Stopped") or b"Stopped on" in done.stdout
    if b"no integer solution" in verdict or (was_stopped and (task.relaxed or not verdict.startswith(b"Stopped"))):
        raise TimeoutError
    bound = re.search(rb"Lower bound:\s+(-?[\d.]+)", done.stdout)
    return float(bound[1]) if bound else -math.inf
