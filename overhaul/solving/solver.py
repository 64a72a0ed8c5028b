"""Hands a program to PuLP, and PuLP's model to CBC or HiGHS. The only module that imports PuLP."""

from __future__ import annotations

import copy
import math
import os
import subprocess
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

import pulp

from ..data.findings import OutOfTime, SolverError
from ..wording import msg
from . import cbc
from .totals import Factor, Program, Terms, Total

_LARGEST_COST = 10**6  # prices in won are scaled down to this, since the solvers' tolerances are absolute


class Solution(NamedTuple):
    status: Literal["optimal", "feasible", "infeasible"]
    values: list[Any]
    """Whole numbers, unless the program was relaxed."""
    bound: float = -math.inf
    """The least the objective can be, where time ran out."""


class Solver:
    """CBC or HiGHS, with one time limit for all that it is asked."""

    def __init__(self, choice: str | None, time_limit: float) -> None:
        if choice not in (None, "cbc", "highs"):
            raise ValueError(f"solver is 'cbc' or 'highs', not {choice!r}")
        if not 0 < time_limit < math.inf:
            raise ValueError(f"time_limit is a number of seconds above 0, not {time_limit!r}")
        self.time_limit = time_limit
        self._deadline = time.monotonic() + time_limit
        self.name = "HiGHS" if choice == "highs" or (choice is None and _highs_instead()) else "CBC"

    @property
    def seconds_left(self) -> float:
        return self._deadline - time.monotonic()

    def afresh(self) -> Solver:
        """With the whole time limit again."""
        return self._until(self.time_limit)

    def share(self, part: float) -> Solver:
        """With that part of the time that is left."""
        return self._until(self.seconds_left * part)

    def check_time(self) -> None:
        if self.seconds_left <= 0:
            raise self.out_of_time()

    def out_of_time(self) -> OutOfTime:
        return OutOfTime(msg("solver.out_of_time", seconds=self.time_limit))

    def disagrees(self, key: str, /, **facts: object) -> SolverError:
        return SolverError(msg("solver.disagrees", solver=self.name, detail=msg(key, **facts)))

    def _until(self, seconds: float) -> Solver:
        other = copy.copy(self)
        other._deadline = time.monotonic() + seconds
        return other


class Loaded:
    """A program as PuLP holds it, to be solved for one objective after another."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._lp = pulp.LpProblem("overhaul", pulp.LpMinimize)
        self._variables = [  # named by number, since Korean names collide
            self._lp.add_variable(f"v{number}", least, most, pulp.LpInteger)
            for number, (least, most) in enumerate(zip(program.least, program.most, strict=True))
        ]
        for (is_equation, terms), most in program.rows.items():
            self.add_row(terms, most, is_equation=is_equation)

    def add_row(self, terms: Terms, most: Factor, *, is_equation: bool = False) -> None:
        variables = self._variables
        row = pulp.LpAffineExpression([(variables[n], by if type(by) is int else float(by)) for n, by in terms])
        sense = pulp.LpConstraintEQ if is_equation else pulp.LpConstraintLE
        self._lp.addConstraint(pulp.LpConstraint(row, sense, rhs=most if type(most) is int else float(most)))

    def minimise(
        self, objective: Total, solver: Solver, *, start: Sequence[int] = (), relaxed: bool = False, sure: bool = False
    ) -> Solution:
        """Raises `OutOfTime` if the limit passes with neither a solution nor a proof that there is none.

        `start` is a known solution. `sure` says that the program is an easy one whose best value the caller knows.
        """
        solver.check_time()
        lp, costs = self._lp, {number: float(factor) for number, factor in objective.factors().items()}
        largest = max(map(abs, costs.values()), default=1.0)
        scale = _LARGEST_COST / largest if largest > _LARGEST_COST else 1 / largest if largest < 1 else 1
        # Every variable is named here, since PuLP does not write out one that appears nowhere.
        lp.setObjective(pulp.LpAffineExpression([(v, costs.get(n, 0) * scale) for n, v in enumerate(self._variables)]))
        try:
            if solver.name == "HiGHS":
                bound = _run_highs(lp, solver, relaxed)
            else:
                bound = self._run_cbc(
                    solver, cbc.Task(relaxed, sure, len(self._variables), has_start=bool(start)), start
                )
            # PuLP's `status` says Optimal after a time-out too; `sol_status` tells them apart.
            if lp.sol_status not in (pulp.LpSolutionOptimal, pulp.LpSolutionIntegerFeasible):
                if solver.seconds_left <= 0 or lp.status != pulp.LpStatusInfeasible:
                    raise TimeoutError  # a CBC that is stopped early can also claim "infeasible"
                return Solution("infeasible", [])
        except (TimeoutError, subprocess.TimeoutExpired):
            raise solver.out_of_time() from None
        except (OSError, pulp.PulpSolverError) as trouble:
            raise SolverError(msg("solver.failed", solver=solver.name, detail=str(trouble))) from trouble
        values = [variable.varValue or 0 for variable in self._variables]
        status: Literal["optimal", "feasible"] = "optimal" if lp.sol_status == pulp.LpSolutionOptimal else "feasible"
        return Solution(status, values if relaxed else list(map(round, values)), bound / scale + objective.constant)

    def _run_cbc(self, solver: Solver, task: cbc.Task, start: Sequence[int]) -> float:
        """PuLP writes the model and reads the answer."""
        lp = self._lp
        with cbc.workplace(task) as folder:
            variables, names, row_names, _ = lp.writeMPS(str(folder / cbc.MODEL), rename=1)
            if start:
                lines = (f"{n} {names[v.name]} {start[n]} 0\n" for n, v in enumerate(self._variables))
                Path(folder, cbc.START).write_text("Stopped - objective value 0\n" + "".join(lines))
            solver.check_time()
            bound = cbc.run(_cbc_path(), folder, task, solver.seconds_left)
            reader = pulp.COIN_CMD(path=_cbc_path(), msg=False)
            status, values, *_, quality = reader.readsol_MPS(str(folder / cbc.ANSWER), lp, variables, names, row_names)
        lp.assignVarsVals(values)
        lp.assignStatus(status, quality)
        return bound


@cache
def _cbc_path() -> str:
    return os.path.normpath(str(pulp.PULP_CBC_CMD.pulp_cbc_path))  # which ends in .exe on Windows already


@cache
def _highs_instead() -> bool:
    """Whether HiGHS is there and the bundled CBC does not start, as on Apple Silicon and Windows on ARM."""
    return bool(pulp.HiGHS().available()) and not cbc.starts(_cbc_path())


def _run_highs(lp: Any, solver: Solver, relaxed: bool) -> float:
    highs = pulp.HiGHS(mip=not relaxed, msg=False, timeLimit=max(0.001, solver.seconds_left), gapRel=0)
    if not highs.available():
        raise SolverError(msg("solver.no_highs"))
    lp.solve(highs)
    return float(lp.solverModel.getInfo().mip_dual_bound)
