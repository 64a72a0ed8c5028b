"""How many spares: the fewest that work, and what each extra one saves."""

from __future__ import annotations

import heapq
from fractions import Fraction
from operator import sub
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Plan
from ..data.problem import Problem
from ..data.quantities import exact
from ..solving.balance import Flow, shortfall, steps
from ..solving.frame import Frame
from ..solving.search import fewest_more, has_plan, least
from ..solving.solver import Solver
from ..solving.sweep import decides, finds_the_hours
from ..solving.totals import UNLIMITED
from .whatif import a_best_plan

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
    away_for = frame.problem.turnaround + frame.margin + frame.problem.max_wait
    lacking = max(frame.held) + max(frame.lent) - min(frame.owned) + sum(map(len, frame.worn.values()))
    return min(UNLIMITED // 4, frame.items * (away_for if frame.repeats else 1) + max(0, lacking))


def fewest_spares(frame: Frame, solver: Solver) -> int | None:
    """The smallest `Spares` with which a plan exists."""
    none = frame.with_extra(-frame.problem.spares)
    named = sum(map(len, frame.worn.values()))  # fewer than these cannot be said without choosing among them

    def works(spares: int) -> bool:
        return has_plan(none.with_extra(spares), solver)

    if decides(frame):
        return least(works, 0, plenty(none), near=frame.problem.spares)
    unhindered = max(named, *map(sub, none.held, none.owned))  # from here up, each spare is one more to use
    more = fewest_more(none.with_extra(unhindered), "spares", solver)
    if more == 0:
        fewer = least(works, named, unhindered - 1)
        return unhindered if fewer is None else fewer
    return more and unhindered + more


def fewest_extra(frame: Frame, solver: Solver) -> int | None:
    """The fewest purchases, none usable before the lead time, with which a plan exists."""
    if not decides(frame):
        return fewest_more(frame, "purchases", solver)
    lead_time = frame.problem.purchase_lead_time
    return least(lambda extra: has_plan(frame.with_extra(extra, lead_time), solver), 0, plenty(frame))


class TradeOff:
    """Lost hours against extra spares, from `first` (the fewest that work) up. Each count is solved once."""

    def __init__(self, frame: Frame, solver: Solver, first: int, plan: Plan) -> None:
        self._problem, self._frame, self._solver, self._first = frame.problem, frame, solver, first
        self._solved: dict[int, Option] = {}
        if plan.status == "optimal" and plan.lost_hours is not None:
            self._solved[0] = Option(0, plan.lost_hours, ())

    def options(self) -> tuple[list[Option], int | None]:
        """The options to show, and the cheapest count if both prices are given."""
        first, last = self._first, self._last()
        best = None
        if self._problem.cost_per_lost_hour is not None and self._problem.spare_price is not None:
            best = self._cheapest(first, last)
        most = MOST_SWEPT_OPTIONS if finds_the_hours(self._frame) else MOST_SOLVED_OPTIONS
        counts = evenly(list(range(first, last + 1)), most, keep={first + 1, best})
        return [self._option(extra) for extra in counts], best

    def cheapest(self) -> Option:
        return self._option(self._cheapest(self._first, self._last()))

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
            if (plan := a_best_plan(frame, self._solver)) is None:
                raise self._solver.disagrees("solver.has_plan")
            self._solved[extra] = Option(extra, plan.lost_hours, self._needed(plan.flow))
        return self._solved[extra]

    def _needed(self, flow: Flow) -> tuple[tuple[Month, int], ...]:
        frame, first = self._frame, self._problem.first_month
        held_for = self._problem.turnaround + frame.margin
        needs = shortfall(flow.owned(frame, held_for), frame.held, flow.all_away(frame, held_for), flow.unfitted)
        return tuple((first + month, count) for month, count in steps(needs))


def evenly(counts: list[int], most: int, keep: set[int | None]) -> list[int]:
    """At most `most` of the counts, evenly spread, with the first, the last and those in `keep`."""
    if len(counts) <= most:
        return counts
    kept = {count for count in counts if count in keep}
    steps = most - len(kept) - 1
    return sorted(kept | {counts[step * (len(counts) - 1) // steps] for step in range(steps + 1)})
