"""One objective made least: the relaxation first, and then whole numbers near it, ever further out."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from contextlib import suppress
from functools import cached_property

from ..data.findings import OutOfTime
from .narrowing import Narrowed, holding
from .rounding import WHOLE, Rounding
from .solver import Solution, Solver, minimise
from .totals import Factor, Program, Total, common_step

LARGE = 500
"""Variables, from which it pays to narrow a program."""
HUGE = 5000
_NOISE = 1e-5  # of the largest factor: what a solver's tolerances and its eight digits can hide
_FREED = (0.08, 0.3)  # the shares of the priced rows and variables that each search sets free, before the last


class Descent:
    def __init__(self, program: Program, objective: Total, solver: Solver) -> None:
        """Solves the relaxation, which is often all that it takes. If even that is too slow, any solution will do."""
        self._program, self._objective, self._check_time = program, objective, solver.check_time
        self._is_large = len(program.least) >= LARGE
        self._is_huge = len(program.least) >= HUGE
        self._best: list[int] = []
        try:
            time = solver.share(0.8) if self._is_huge else solver
            self._relaxed = minimise(program, objective, time, relaxed=True, priced=self._is_large)
        except OutOfTime:
            if not self._is_huge:
                raise
            blind = next(filter(None, Rounding.blind(program, objective, solver.check_time).solutions()), None)
            if not blind:
                raise
            self._relaxed = Solution("feasible", blind)

    def solve(self, solver: Solver, known: list[int], settled: Collection[int] = ()) -> Solution:
        """Raises `OutOfTime` if no solution is found, and none is ruled out.

        `known` is a solution, if there is one. A better one is first looked for with its `settled` variables held.
        """
        relaxed = self._relaxed
        if relaxed.status != "optimal":
            return relaxed
        whole = list(map(round, relaxed.values))
        is_whole = all(abs(value - near) < WHOLE for value, near in zip(relaxed.values, whole, strict=True))
        if is_whole and self._program.holds(whole):
            return Solution("optimal", whole)
        if not self._is_large:
            found = minimise(self._program, self._objective, solver)
            return found._replace(bound=max(found.bound, relaxed.bound))
        self._best = known
        self._round()
        if known and settled and not self._is_proved(relaxed.bound):
            with suppress(OutOfTime):
                self._search(holding(self._program, settled, known), solver.share(0.3))
        return self._outwards(solver)

    def as_good_as(self, value: Factor) -> Narrowed | None:
        """The program, without much of what no solution of that value uses. None if it is small already."""
        return self._within(value - self._relaxed.bound) if self._is_large else None

    def _round(self) -> None:
        """Until there is a solution. A small count is worth more tries, since rounding can well reach its least."""
        is_a_count = len(set(self._objective.factors().values())) == 1 and not self._is_huge
        with suppress(OutOfTime):
            for values in Rounding(self._program, self._relaxed.values, self._check_time).solutions():
                self._offer(values)
                if self._is_proved(self._relaxed.bound) or (self._best and not is_a_count):
                    return

    def _outwards(self, solver: Solver) -> Solution:
        """A solution that beats the best so far is within a known gap of the relaxation, and so in a small program."""
        floor = bound = self._relaxed.bound
        for gap in self._gaps():
            if self._is_proved(bound):
                break
            is_last = floor + gap >= self._target
            gap = min(gap, self._target - floor)
            with suppress(OutOfTime):
                solver.check_time()
                reached = self._search(self._within(gap), solver if is_last or self._best else solver.share(0.5))
                bound = max(bound, reached if is_last else min(reached, floor + gap))
            if is_last:
                break
        if self._is_proved(bound):
            return Solution("optimal" if self._best else "infeasible", self._best)
        if not self._best:
            raise solver.out_of_time()
        return Solution("feasible", self._best, bound)

    def _gaps(self) -> Iterator[float]:
        """None is too small to reach the first value that the objective can take."""
        relaxed, step, noise = self._relaxed, self._step, self._noise
        prices = sorted(abs(price) for price in (*relaxed.prices, *relaxed.row_prices) if abs(price) > noise)
        least = (self._objective.constant - relaxed.bound + noise) % step - noise
        below = [prices[int(share * len(prices))] - 2 * noise for share in _FREED if prices]
        yield from sorted({max(least, gap) for gap in below})
        yield math.inf

    def _search(self, narrowed: Narrowed, solver: Solver) -> float:
        """Returns the least that a solution of it can be, if it is to beat the best."""
        if narrowed.program.impossible:
            return math.inf
        objective, below = narrowed.total(self._objective), self._target + self._step / 2
        found = minimise(narrowed.program, objective, solver, below=below)
        if found.status != "infeasible":
            self._offer(narrowed.widened(found.values))
        return found.bound if found.status == "feasible" else math.inf

    def _offer(self, values: list[int] | None) -> None:
        if values and (not self._best or self._objective.value(values) < self._objective.value(self._best)):
            self._best = values

    def _is_proved(self, bound: float) -> bool:
        """Whether that `bound` on any better solution leaves no room for one."""
        if self._best and not self._objective.factors():
            return True
        return bound == math.inf or self._target + self._noise < bound

    @property
    def _target(self) -> float:
        """The most that a solution may be, to beat the best."""
        return self._objective.value(self._best) - self._step if self._best else math.inf

    @cached_property
    def _step(self) -> float:
        return float(common_step(self._objective.factors().values())) or 1.0

    @cached_property
    def _noise(self) -> float:
        return _NOISE * max((abs(float(by)) for by in self._objective.factors().values()), default=1.0)

    def _within(self, gap: float) -> Narrowed:
        return Narrowed(self._program, self._relaxed.prices, self._relaxed.row_prices, max(0, gap) + self._noise)
