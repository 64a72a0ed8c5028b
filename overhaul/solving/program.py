"""An integer program and the solvers that run it. The only module that imports PuLP."""

from __future__ import annotations

import math
import os
import re
import subprocess
import tempfile
import time
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

import pulp

from ..data.findings import OutOfTime, SolverError
from ..processes import run_child
from ..wording import msg

Terms = Mapping[int, float]
"""A sum of variables, as variable number -> coefficient."""

# With preprocessing, CBC 2.10.3 can call a worse answer optimal (coin-or/Cbc#293). Without it, it has been seen to
# crash, so a crash is tried once more by another route.
_CBC_ATTEMPTS = (["preprocess off"], ["preprocess off", "presolve off", "cuts off", "heuristics off"])
_GRACE_SECONDS = 5  # CBC does not always keep its own time limit


class Solution(NamedTuple):
    status: Literal["optimal", "feasible", "infeasible"]
    values: list[int]
    bound: float = -math.inf
    """The least the objective can be, where time ran out."""


class Program:
    """Minimise a sum of whole-number variables under linear constraints."""

    def __init__(self) -> None:
        self.lp = pulp.LpProblem("overhaul", pulp.LpMinimize)
        self.variables: list[Any] = []
        self.impossible = False

    def variable(self, least: int, most: int) -> int:
        # Named by number: PuLP mangles other scripts' letters into names that collide.
        self.variables.append(self.lp.add_variable(f"v{len(self.variables)}", least, most, pulp.LpInteger))
        return len(self.variables) - 1

    def at_most(self, terms: Terms, most: int) -> None:
        self._constrain(terms, pulp.LpConstraintLE, most)

    def equal(self, terms: Terms, value: int) -> None:
        self._constrain(terms, pulp.LpConstraintEQ, value)

    def minimise(self, terms: Terms) -> None:
        # Every variable is named here, since PuLP does not write out one that appears nowhere.
        self.lp.setObjective(pulp.LpAffineExpression([(v, terms.get(i, 0)) for i, v in enumerate(self.variables)]))

    def _constrain(self, terms: Terms, sense: int, value: int) -> None:
        if pairs := [(self.variables[number], factor) for number, factor in terms.items() if factor]:
            self.lp.addConstraint(pulp.LpConstraint(pulp.LpAffineExpression(pairs), sense, rhs=value))
        elif value < 0 or (value and sense == pulp.LpConstraintEQ):
            self.impossible = True


class Solver:
    """CBC or HiGHS, with one time limit for all that it is asked."""

    def __init__(self, choice: str | None, time_limit: float) -> None:
        if choice not in (None, "cbc", "highs"):
            raise ValueError(f"solver is 'cbc' or 'highs', not {choice!r}")
        if not 0 < time_limit < math.inf:
            raise ValueError(f"time_limit is a number of seconds above 0, not {time_limit!r}")
        self._choice = choice
        self._seconds = time_limit
        self._deadline = time.monotonic() + time_limit
        self.name = "HiGHS" if choice == "highs" or (choice is None and _highs_instead()) else "CBC"

    def run(self, program: Program) -> Solution:
        """Raises `OutOfTime` if the limit passes with neither a solution nor a proof that there is none."""
        if program.impossible:
            return Solution("infeasible", [])
        seconds = self._deadline - time.monotonic()
        lp = program.lp
        try:
            if seconds <= 0:
                raise TimeoutError
            bound = _run_highs(lp, seconds) if self.name == "HiGHS" else _run_cbc(lp, seconds)
            # PuLP's `status` says Optimal after a time-out too; `sol_status` tells them apart.
            if lp.sol_status not in (pulp.LpSolutionOptimal, pulp.LpSolutionIntegerFeasible):
                if time.monotonic() >= self._deadline or lp.status != pulp.LpStatusInfeasible:
                    raise TimeoutError  # a CBC that is stopped early can also claim "infeasible"
                return Solution("infeasible", [])
        except (TimeoutError, subprocess.TimeoutExpired):
            raise OutOfTime(msg("solver.out_of_time", seconds=self._seconds)) from None
        except (OSError, pulp.PulpSolverError) as trouble:
            raise SolverError(msg("solver.failed", solver=self.name, detail=str(trouble))) from trouble
        values = [round(variable.varValue or 0) for variable in program.variables]
        return Solution("optimal" if lp.sol_status == pulp.LpSolutionOptimal else "feasible", values, bound)


def _cbc_path() -> str:
    return os.path.normpath(str(pulp.PULP_CBC_CMD.pulp_cbc_path))  # which ends in .exe on Windows already


@cache
def _highs_instead() -> bool:
    """Whether HiGHS is there and the bundled CBC does not start, as on Apple Silicon and Windows on ARM."""
    if not pulp.HiGHS().available():
        return False
    try:
        return _call_cbc(["-quit"], None, 30).returncode != 0
    except (OSError, subprocess.TimeoutExpired):
        return True


def _call_cbc(arguments: list[str], folder: str | None, seconds: float) -> subprocess.CompletedProcess[bytes]:
    return run_child([_cbc_path(), *arguments], folder, seconds)


def _run_cbc(lp: Any, seconds: float) -> float:
    # PuLP's own call splits paths at spaces (coin-or/pulp#811) and waits for ever. So CBC is started here, inside
    # the temporary folder, on bare file names; PuLP writes the model and reads the answer.
    with tempfile.TemporaryDirectory(prefix="overhaul-", ignore_cleanup_errors=True) as folder:
        answer = Path(folder, "answer.sol")
        variables, variable_names, constraint_names, _ = lp.writeMPS(str(Path(folder, "model.mps")), rename=1)
        for options in _CBC_ATTEMPTS:
            settings = [*options, f"sec {seconds:.3f}", "timeMode elapsed", "ratio 0", "solve", "solution answer.sol"]
            words = " ".join(f"-{setting}" for setting in settings).split()
            done = _call_cbc(["model.mps", *words], folder, seconds + _GRACE_SECONDS)
            if done.returncode == 0 and answer.exists():
                break
        else:
            raise pulp.PulpSolverError(f"exit code {done.returncode}")
        reader = pulp.COIN_CMD(path=_cbc_path(), msg=False)
        status, values, *_, quality = reader.readsol_MPS(str(answer), lp, variables, variable_names, constraint_names)
        if b"no integer solution" in answer.read_bytes()[:100]:
            raise TimeoutError  # the values are those of the relaxation, which PuLP would pass off as a solution
    lp.assignVarsVals(values)
    lp.assignStatus(status, quality)
    bound = re.search(rb"Lower bound:\s+(-?[\d.]+)", done.stdout)
    return float(bound[1]) if bound else -math.inf


def _run_highs(lp: Any, seconds: float) -> float:
    highs = pulp.HiGHS(msg=False, timeLimit=seconds, gapRel=0)
    if not highs.available():
        raise SolverError(msg("solver.no_highs"))
    lp.solve(highs)
    return float(lp.solverModel.getInfo().mip_dual_bound)
