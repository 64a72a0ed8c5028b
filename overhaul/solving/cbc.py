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
from typing import Literal, NamedTuple

from ..processes import run_child

MODEL, ANSWER = "model.mps", "answer.sol"

# With preprocessing, CBC 2.10.3 can call a worse answer optimal (coin-or/Cbc#293). Without it, it crashes now and
# then, above all where bounds alone show that there is no solution. So a crash is tried again by other routes.
_PREPROCESSED = "-preprocess on"
_ROUTES = ("-preprocess off", "-preprocess off -presolve off -cuts off -heuristics off", _PREPROCESSED)
_GRACE_SECONDS = 1  # CBC looks at the clock only now and then, so it is asked to stop early, and ended soon after
_ASKED_SHARE = 0.9
_BARRIER_FROM = 25_000  # variables: the simplex method's time grows with the square of a depot's modules


Shape = Literal["usual", "second_overhauls", "depot"]


class Task(NamedTuple):
    relaxed: bool
    priced: bool
    below: float
    shape: Shape
    variables: int

    def words(self, *, is_retry: bool) -> str:
        if self.relaxed:
            is_wide = self.shape == "depot" and self.variables >= _BARRIER_FROM and not is_retry
            return ("-barrier" if is_wide else "-initialSolve") + " -printingOptions all" * self.priced
        cutoff = f"-cutoff {self.below:.12g}" if self.below < math.inf else ""
        # Cuts close a depot's gap at once. On second overhauls they only make each step slow.
        return f"{cutoff} {'-cuts off -heuristics off' * (self.shape == 'second_overhauls')} -solve"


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
        words = f"{MODEL} {route} {limits} {task.words(is_retry=route != _ROUTES[0])} -solution {ANSWER}"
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
