"""Hands a program to PuLP, and PuLP's model to CBC or HiGHS. The only module that imports PuLP."""

from __future__ import annotations

import copy
import math
import os
import subprocess
import tempfile
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

import pulp

from ..data.findings import OutOfTime, SolverError
from ..wording import msg
from . import cbc
from .totals import UNLIMITED, Program, Total

_LARGEST_COST = 10**6  # prices in won are scaled down to this, since the solvers' tolerances are absolute


class Solution(NamedTuple):
    status: Literal["optimal", "feasible", "infeasible"]
    values: list[Any]
    """Whole numbers, unless the program was relaxed."""
    bound: float = -math.inf
    """The least the objective can be, where time ran out or the program was relaxed."""
    prices: Sequence[float] = ()
    """What one more of each variable would cost."""
    row_prices: Sequence[float] = ()


class Solver:
    """CBC or HiGHS, with one time limit for all that it is asked."""

    def __init__(self, choice: str | None, time_limit: float) -> None:
        if choice not in (None, "cbc", "highs"):
            raise ValueError(f"solver is 'cbc' or 'highs', not {choice!r}")
        if not 0 < time_limit < math.inf:
            raise ValueError(f"time_limit is a number of seconds above 0, not {time_limit!r}")
        self.time_limit = time_limit
        self._deadline = time.monotonic() + time_limit
        self.shape: cbc.Shape = "usual"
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

    def for_shape(self, shape: cbc.Shape) -> Solver:
        """HiGHS does as it always does."""
        other = copy.copy(self)
        other.shape = shape
        return other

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


def minimise(
    program: Program,
    objective: Total,
    solver: Solver,
    *,
    relaxed: bool = False,
    priced: bool = False,
    below: float = math.inf,
) -> Solution:
    """Raises `OutOfTime` if the limit passes with neither a solution nor a proof that there is none.

    A program that is `relaxed` may take broken numbers, and can be `priced`. Solutions that are not `below` that value
    may be passed over.
    """
    solver.check_time()
    costs = {number: float(factor) for number, factor in objective.factors().items()}
    largest = max(map(abs, costs.values()), default=1.0)
    scale = _LARGEST_COST / largest if largest > _LARGEST_COST else 1 / largest if largest < 1 else 1
    lp, variables, rows = _loaded(program)
    # Every variable is named here, since PuLP does not write out one that appears nowhere.
    lp.setObjective(pulp.LpAffineExpression([(one, costs.get(n, 0) * scale) for n, one in enumerate(variables)]))
    try:
        solver.check_time()
        if solver.name == "HiGHS":
            ran = _run_highs(lp, solver, relaxed)
        else:
            cutoff = (below - objective.constant) * scale
            ran = _run_cbc(lp, solver, cbc.Task(relaxed, priced, cutoff, solver.shape, len(variables)))
        # PuLP's `status` says Optimal after a time-out too; `sol_status` tells them apart.
        is_proved = lp.sol_status == pulp.LpSolutionOptimal
        if not is_proved and (relaxed or lp.sol_status != pulp.LpSolutionIntegerFeasible):
            if solver.seconds_left <= 0 or lp.status != pulp.LpStatusInfeasible:
                raise TimeoutError  # a CBC that is stopped early can also claim "infeasible"
            return Solution("infeasible", [])
    except (TimeoutError, subprocess.TimeoutExpired):
        raise solver.out_of_time() from None
    except (OSError, pulp.PulpSolverError) as trouble:
        raise SolverError(msg("solver.failed", solver=solver.name, detail=str(trouble))) from trouble
    values = [one.varValue or 0 for one in variables]
    if not relaxed:
        bound = ran.bound / scale + objective.constant
        return Solution("optimal" if is_proved and ran.is_trusted else "feasible", list(map(round, values)), bound)
    value = math.fsum(cost * values[number] for number, cost in costs.items()) + objective.constant
    if not priced:
        return Solution("optimal", values, value)
    prices = [(one.dj or 0) / scale for one in variables]
    return Solution("optimal", values, value, prices, [(row.pi or 0) / scale for row in rows])


def _loaded(program: Program) -> tuple[Any, list[Any], list[Any]]:
    """Variables are named by number, since Korean names collide. A huge bound would mislead the simplex method."""
    lp, rows = pulp.LpProblem("overhaul", pulp.LpMinimize), []
    variables = [
        lp.add_variable(f"v{number}", least, most if most < UNLIMITED else None, pulp.LpInteger)
        for number, (least, most) in enumerate(zip(program.least, program.most, strict=True))
    ]
    for (is_equation, terms), most in program.rows.items():
        row = pulp.LpAffineExpression([(variables[n], by if type(by) is int else float(by)) for n, by in terms])
        sense = pulp.LpConstraintEQ if is_equation else pulp.LpConstraintLE
        rows.append(pulp.LpConstraint(row, sense, rhs=most if type(most) is int else float(most)))
        lp.addConstraint(rows[-1])
    return lp, variables, rows


def _run_cbc(lp: Any, solver: Solver, task: cbc.Task) -> cbc.Ran:
    """PuLP writes the model and reads the answer."""
    with tempfile.TemporaryDirectory(prefix="overhaul-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        variables, names, row_names, _ = lp.writeMPS(str(folder / cbc.MODEL), rename=1)
        solver.check_time()
        ran = cbc.run(_cbc_path(), folder, task, solver.seconds_left)
        reader = pulp.COIN_CMD(path=_cbc_path(), msg=False)
        answer = reader.readsol_MPS(str(folder / cbc.ANSWER), lp, variables, names, row_names)
    status, values, prices, row_prices, _, quality = answer
    lp.assignVarsVals(values)
    if task.priced:
        lp.assignVarsDj(prices)
        lp.assignConsPi(row_prices)
    lp.assignStatus(status, quality)
    return ran


@cache
def _cbc_path() -> str:
    """PuLP has no CBC for Windows on ARM, which can run the one for Intel. The path ends in .exe there already."""
    path = Path(os.path.normpath(pulp.PULP_CBC_CMD.pulp_cbc_path))
    return str(path.parents[1] / "i64" / path.name if path.parts[-3:-1] == ("win", "arm64") else path)


@cache
def _highs_instead() -> bool:
    """Whether HiGHS is there and the bundled CBC does not start, as on Apple Silicon without Rosetta."""
    return bool(pulp.HiGHS().available()) and not cbc.starts(_cbc_path())


def _run_highs(lp: Any, solver: Solver, relaxed: bool) -> cbc.Ran:
    highs = pulp.HiGHS(mip=not relaxed, msg=False, timeLimit=max(0.001, solver.seconds_left), gapRel=0)
    if not highs.available():
        raise SolverError(msg("solver.no_highs"))
    lp.solve(highs)
    return cbc.Ran(float(lp.solverModel.getInfo().mip_dual_bound), True)
