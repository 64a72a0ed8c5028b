"""Objectives taken in order: each is made least among the solutions that are best for those before it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from ..data.findings import OutOfTime
from .solver import Loaded, Solution, Solver
from .totals import Factor, Program, Total, common_step

LARGE = 3000
"""Variables, from which a program is started from its relaxation."""
_FINEST = 10**5  # steps in a row's largest factor that a solver can still tell apart
_WHOLE = 1e-6


class Least(NamedTuple):
    values: list[int]
    proved: int
    """How many of the objectives, from the first on, are proved least."""
    bound: float
    """Of the first one that is not."""


def least_in_order(
    program: Program, objectives: Sequence[Total], solver: Solver, *, sure: bool = False
) -> Least | None:
    """None if the program has no solution. Raises `OutOfTime` if none was found, and none was ruled out."""
    if program.impossible:
        return None
    solver.check_time()
    loaded = Loaded(program)
    values: list[int] = []
    kept: list[Total] = []
    for number, objective in enumerate(objectives):
        is_last = number == len(objectives) - 1
        if (values or not is_last) and not objective.factors():
            continue
        if not values or objective.value(values):
            for earlier in kept:
                _keep(loaded, earlier, earlier.value(values))
            kept.clear()
            try:
                solution = _least(program, loaded, objective, solver, values, sure)
            except OutOfTime:
                if not values:
                    raise
                return Least(values, number, 0)
            if solution.status == "infeasible" and not values:
                return None
            is_sound = solution.status != "infeasible" and (sure or program.holds(solution.values))
            if not (is_sound or values):
                raise solver.disagrees("solver.breaks_a_row")
            if is_sound and (not values or _rank(objectives[: number + 1], solution.values, values) <= 0):
                values = solution.values
            if not is_sound or solution.status != "optimal":
                return Least(values, number, max(0, solution.bound) if is_sound else 0)
        kept.append(objective)
    return Least(values, len(objectives), math.inf)


def _rank(objectives: Sequence[Total], values: Sequence[int], others: Sequence[int]) -> Factor:
    """Below 0 if `values` are better. Exact, so that a solver's tolerance cannot give away an earlier objective."""
    return next(filter(None, (one.value(values) - one.value(others) for one in objectives)), 0)


def _keep(loaded: Loaded, objective: Total, value: Factor) -> None:
    factors = objective.factors()
    step, largest = common_step(factors.values()), max(*factors.values(), -min(factors.values()))
    unit = max(step, Fraction(largest) / _FINEST)
    spare = 0 if unit == step else max(step / unit / 2, Fraction(1, 10**4))
    loaded.add_row(Total(tuple(factors.items())).scaled(1 / unit), (value - objective.constant) / unit + spare)


def _least(
    program: Program, loaded: Loaded, objective: Total, solver: Solver, known: list[int], sure: bool
) -> Solution:
    if sure or len(program.least) < LARGE:
        return loaded.minimise(objective, solver, sure=sure)
    relaxed = loaded.minimise(objective, solver, relaxed=True)
    if relaxed.status != "optimal":
        return relaxed
    rounded = list(map(round, relaxed.values))
    if all(abs(value - whole) < _WHOLE for value, whole in zip(relaxed.values, rounded, strict=True)):
        return Solution("optimal", rounded)
    return loaded.minimise(objective, solver, start=known)
