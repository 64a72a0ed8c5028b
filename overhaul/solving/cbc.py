"""Runs the CBC program on files in a folder.

PuLP's own call splits paths at spaces (coin-or/pulp#811) and waits for ever. So CBC is started here, inside a
temporary folder, on bare file names.
"""

from __future__ import annotations

import math
import re
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

from ..processes import run_child

MODEL, ANSWER = "model.mps", "answer.sol"

# With preprocessing, CBC 2.10.3 can call a worse answer optimal (coin-or/Cbc#293). Without it, it crashes now and
# then, above all where bounds alone show that there is no solution. So a crash is tried again by other routes.
_PREPROCESSED = "-preprocess on"
_ROUTES = ("-preprocess off", "-preprocess off -presolve off -cuts off -heuristics off", _PREPROCESSED)
_GRACE_SECONDS = 1  # CBC looks at the clock only now and then, so it is asked to stop early, and ended soon after
_ASKED_SHARE = 0.9


class Task(NamedTuple):
    relaxed: bool
    priced: bool
    below: float
    is_plain: bool

    @property
    def words(self) -> str:
        if self.relaxed:
            return "-initialSolve -printingOptions all" if self.priced else "-initialSolve"
        cutoff = f"-cutoff {self.below:.12g}" if self.below < math.inf else ""
        return f"{cutoff} {'-cuts off -heuristics off' if self.is_plain else ''} -solve"


class Ran(NamedTuple):
    bound: float
    is_trusted: bool
    """False if a solution that it calls optimal need not be."""


def starts(program: str) -> bool:
    try:
        return run_child([program, "-quit"], None, 30).returncode == 0
    except (OSError, subprocess.TimeoutExpired):
        return False


def run(program: str, folder: Path, task: Task, seconds: float) -> Ran:
    """Solves MODEL into ANSWER. Raises `TimeoutError` if time ran out with no solution."""
    answer, deadline = folder / ANSWER, time.monotonic() + seconds
    for route in _ROUTES:
        limits = f"-sec {seconds * _ASKED_SHARE:.3f} -timeMode elapsed -ratio 0"
        words = f"{MODEL} {route} {limits} {task.words} -solution {ANSWER}"
        done = run_child([program, *words.split()], str(folder), seconds + _GRACE_SECONDS)
        if done.returncode == 0 and answer.exists():
            break
        seconds = deadline - time.monotonic()
        if seconds <= 0:
            raise TimeoutError
    else:
        raise OSError(f"exit code {done.returncode}")
    with answer.open("rb") as file:
        verdict = file.readline()
    # After a stop, the values can be those of the relaxation, which PuLP would pass off as a solution.
    was_stopped = verdict.startswith(b"Stopped") or b"Stopped on" in done.stdout
    if b"no integer solution" in verdict or (was_stopped and (task.relaxed or not verdict.startswith(b"Stopped"))):
        raise TimeoutError
    if route == _PREPROCESSED:
        return Ran(-math.inf, task.relaxed)
    bound = re.search(rb"Lower bound:\s+(-?[\d.]+)", done.stdout)
    return Ran(float(bound[1]) if bound else -math.inf, True)
