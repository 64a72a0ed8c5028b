"""Objectives taken in order: each is made least among the solutions that are best for those before it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from ..data.findings import OutOfTime
from .descent import Descent
from .narrowing import Narrowed, holding
from .solver import Solver
from .totals import NOTHING, Factor, Program, Total, common_step

_BEFORE_THE_REST = 0.7  # of the time, so that the later objectives get some
_FOR_A_WISH = 0.25  # of the time that is left
_FINEST = 10**5  # steps in a row's largest factor that a solver can still tell apart


class Least(NamedTuple):
    values: list[int]
    proved: int
    """How many of the objectives, from the first on, are proved least."""
    bound: float
    """Of the first one that is not."""


class _Left:
    """The solutions that are best for the objectives so far, as a program that grows smaller."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._steps: list[Narrowed] = []

    def total(self, total: Total) -> Total:
        for step in self._steps:
            total = step.total(total)
        return total

    def narrowed(self, values: list[int]) -> list[int]:
        for step in self._steps if values else ():
            values = step.narrowed(values)
        return values

    def widened(self, values: list[int]) -> list[int]:
        for step in reversed(self._steps):
            values = step.widened(values)
        return values

    def keep(self, objective: Total, values: list[int], descent: Descent | None) -> None:
        """Only solutions that are as good as `values` are left."""
        value = objective.value(values)
        if step := descent and descent.as_good_as(value):
            self._take(step)
        objective, self.program = self.total(objective), self.program.copy()
        if factors := objective.factors():
            finest, largest = common_step(factors.values()), max(*factors.values(), -min(factors.values()))
            unit = max(finest, Fraction(largest) / _FINEST)
            spare = 0 if unit == finest else max(finest / unit / 2, Fraction(1, 10**4))
            most = (value - objective.constant) / unit + spare
            self.program.at_most(Total(Total(tuple(factors.items())).scaled(1 / unit)), most)

    def hold(self, objective: Total, values: list[int]) -> None:
        """Only solutions that agree with `values` in all that the objective counts are left."""
        self._take(holding(self.program, self.total(objective).factors(), self.narrowed(values)))

    def _take(self, step: Narrowed) -> None:
        self.program = step.program
        self._steps.append(step)


def least_in_order(
    program: Program, objectives: Sequence[Total], solver: Solver, wish: Total = NOTHING
) -> Least | None:
    """None if the program has no solution. Raises `OutOfTime` if none was found, and none was ruled out.

    Where one objective is not proved least, the later ones still get what they can without changing it. A `wish`
    comes after them all. It takes no time from them, and need not be proved.
    """
    if program.impossible:
        return None
    left, least = _Left(program), Least([], len(objectives), math.inf)
    counted = [number for number, objective in enumerate(objectives) if objective.factors()] or [0]
    pending: list[Callable[[], None]] = []
    last = len(objectives)
    objectives = [*objectives, wish]
    for number in counted + [last] * bool(wish.factors()):
        objective, values = objectives[number], least.values
        solver = solver.share(_FOR_A_WISH) if number == last else solver
        if values and not objective.value(values):
            pending.append(partial(left.keep, objective, values, None))
            continue
        try:
            solver.check_time()
            for narrow in pending:
                narrow()
            descent = Descent(left.program, left.total(objective), solver)
            settled = {one for earlier in objectives[:number] for one in left.total(earlier).factors()}
            time = solver if number >= counted[-1] else solver.share(_BEFORE_THE_REST)
            solution = descent.solve(time, left.narrowed(values), settled)
        except OutOfTime:
            if not values:
                raise
            return _unproved(least, number, 0)
        if solution.status == "infeasible":
            return _unproved(least, number, 0) if values else None
        if not program.holds(found := left.widened(solution.values)):
            if not values:
                raise solver.disagrees("solver.breaks_a_row")
            return _unproved(least, number, 0)
        if not values or _rank(objectives[: number + 1], found, values) <= 0:
            least = least._replace(values=found)
        if solution.status == "optimal":
            pending = [partial(left.keep, objective, least.values, descent)]
        else:
            least, pending = _unproved(least, number, solution.bound), [partial(left.hold, objective, least.values)]
    return least


def _unproved(least: Least, number: int, bound: float) -> Least:
    return least if least.proved < number else Least(least.values, number, max(0, bound))


def _rank(objectives: Sequence[Total], values: Sequence[int], others: Sequence[int]) -> Factor:
    """Below 0 if `values` are better. Exact, so that a solver's tolerance cannot give away an earlier objective."""
    return next(filter(None, (one.value(values) - one.value(others) for one in objectives)), 0)
