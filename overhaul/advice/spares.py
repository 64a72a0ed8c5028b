"""How many spares: the fewest that work, and what each extra one saves."""

from __future__ import annotations

import heapq
from fractions import Fraction
from operator import add, mul
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Plan
from ..data.problem import Problem
from ..data.quantities import exact
from ..solving.frame import UNLIMITED, Frame, away, spread
from ..solving.model import fewest_lost_hours
from ..solving.program import Solver
from ..solving.search import has_plan, least
from ..solving.sweep import latest_sends
from .whatif import unproved

MOST_SOLVED_OPTIONS = 12
MOST_SWEPT_OPTIONS = 1000  # each lists a month for every spare, so their size grows with the square


class Option(NamedTuple):
    extra: int
    lost_hours: Fraction
    needed: tuple[tuple[Month, int], ...]
    """The months in which the plan first cannot do without more of the extra spares, and how many more."""


def cost_of(problem: Problem, lost_hours: Fraction, extra: int) -> Fraction | None:
    """Lost hours and spares in money, if the prices that this takes are given."""
    if problem.cost_per_lost_hour is None or (extra and problem.spare_price is None):
        return None
    return lost_hours * exact(problem.cost_per_lost_hour) + extra * exact(problem.spare_price or 0)


def plenty(frame: Frame) -> int:
    """A number of extra spares beyond which none could be used: every item sent in every month."""
    items = sum(frame.due()) + sum(frame.committed)
    return min(UNLIMITED // 4, items * (frame.turnaround if frame.repeats else 1) + max(0, -frame.stock[0]))


def fewest_spares(problem: Problem, frame: Frame, solver: Solver) -> int | None:
    """The smallest `Spares` with which a plan exists."""
    none = frame.with_extra(-problem.spares)
    return least(lambda spares: has_plan(none.with_extra(spares), solver), 0, plenty(none))


def fewest_extra(problem: Problem, frame: Frame, solver: Solver) -> int | None:
    """The fewest purchases, none usable before the lead time, with which a plan exists."""
    return least(lambda extra: has_plan(frame.with_extra(extra, problem.purchase_lead_time), solver), 0, plenty(frame))


class TradeOff:
    """Lost hours against extra spares, from `first` (the fewest that work) up. Each count is solved once."""

    def __init__(self, problem: Problem, frame: Frame, plan: Plan, solver: Solver, first: int) -> None:
        self._problem, self._frame, self._solver, self._first = problem, frame, solver, first
        self._solved: dict[int, Option] = {}
        self._committed_hours = sum(
            lot.rate * (lot.due - lot.committed) for lot in problem.lots if lot.committed is not None
        )
        if plan.status == "optimal" and plan.lost_hours is not None:
            self._keep(0, plan.lost_hours, spread(plan.sends, problem.first_month, frame.months))

    def options(self) -> tuple[list[Option], int | None]:
        """The options to show, and the cheapest count if both prices are given."""
        first, last = self._first, self._last()
        best = None
        if self._problem.cost_per_lost_hour is not None and self._problem.spare_price is not None:
            best = self._cheapest(first, last)
        most = MOST_SWEPT_OPTIONS if self._frame.sweep_is_optimal else MOST_SOLVED_OPTIONS
        counts = evenly(list(range(first, last + 1)), most, keep={first + 1, best})
        return [self._option(extra) for extra in counts], best

    def solved(self) -> list[Option]:
        """What was proved before time ran out."""
        return [self._solved[extra] for extra in evenly(sorted(self._solved), MOST_SOLVED_OPTIONS, keep=set())]

    def _last(self) -> int:
        """The count beyond which more stop helping."""
        unlimited = self._option(plenty(self._frame))
        used = sum(count for _, count in unlimited.needed)
        if unlimited.extra > used:
            del self._solved[unlimited.extra]
        self._solved[used] = unlimited._replace(extra=used)
        fewer = least(lambda less: self._option(used - less).lost_hours > unlimited.lost_hours, 1, used - self._first)
        return self._first if fewer is None else used - fewer + 1

    def _cheapest(self, first: int, last: int) -> int:
        """Branch and bound: between two counts, none has fewer spares than the one or fewer hours than the other."""

        def cost(hours_of: int, spares: int) -> Fraction:
            return cost_of(self._problem, self._option(hours_of).lost_hours, spares) or Fraction()

        best = min((cost(extra, extra), extra) for extra in (first, last))
        spans = [(cost(last, first + 1), first, last)]
        while spans:
            floor, low, high = heapq.heappop(spans)
            if high - low > 1 and (floor, low + 1) < best:
                middle = (low + high) // 2
                best = min(best, (cost(middle, middle), middle))
                heapq.heappush(spans, (cost(middle, low + 1), low, middle))
                heapq.heappush(spans, (cost(high, middle + 1), middle, high))
        return best[1]

    def _option(self, extra: int) -> Option:
        if extra not in self._solved:
            frame = self._frame.with_extra(extra, self._problem.purchase_lead_time)
            hours, all_sends = Fraction(self._committed_hours), frame.committed
            for group, sends in zip(frame.groups, self._sends(frame), strict=False):
                due = group.due
                if group.life:
                    fitted = [0] * group.life + list(map(add, sends, group.committed))
                    due = list(map(add, due, fitted))
                months = range(frame.months)
                hours += group.rate * (sum(map(mul, due, months)) - sum(map(mul, sends, months)))
                all_sends = list(map(add, all_sends, sends))
            self._keep(extra, hours, all_sends)
        return self._solved[extra]

    def _sends(self, frame: Frame) -> list[list[int]]:
        if frame.sweep_is_optimal and (sends := latest_sends(frame)) is not None:
            return [sends]
        best = fewest_lost_hours(frame, self._solver)
        if not (best and best.proved):
            raise unproved()
        return best.sends

    def _keep(self, extra: int, hours: Fraction, sends: list[int]) -> None:
        needed, bought = [], 0
        for month, (load, stock) in enumerate(zip(away(sends, self._frame.turnaround), self._frame.stock, strict=True)):
            if load and load - stock > bought:
                needed.append((self._problem.first_month + month, load - stock - bought))
                bought = load - stock
        self._solved[extra] = Option(extra, hours, tuple(needed))


def evenly(counts: list[int], most: int, keep: set[int | None]) -> list[int]:
    """At most `most` of the counts, evenly spread, with the first, the last and those in `keep`."""
    if len(counts) <= most:
        return counts
    kept = {count for count in counts if count in keep}
    steps = most - len(kept) - 1
    return sorted(kept | {counts[step * (len(counts) - 1) // steps] for step in range(steps + 1)})
