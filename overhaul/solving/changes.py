"""How a schedule differs from the approved plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ..data.month import Month
from ..data.plan import Change, Changes, Move
from ..data.problem import Problem


def changes_in(problem: Problem, moves: Sequence[Move]) -> Changes | None:
    """By serial if any has an approved month, else by month. None with nothing approved."""
    if not problem.has_approved:
        return None
    first_free = problem.first_month + problem.frozen_months
    if any(engine.approved_month for engine in problem.engines):
        moved = tuple(_by_serial(problem, moves, first_free))
        return Changes(len(moved), sum(change.frozen for change in moved), moved)
    more: Counter[Month] = Counter()
    for move in moves:
        more[move.remove] += move.count
    more.subtract({month: count for month, count in problem.approved_sends.items() if month >= problem.first_month})
    frozen = sum(abs(count) for month, count in more.items() if month < first_free)
    return Changes(sum(map(abs, more.values())), frozen, tuple(_by_month(more, first_free)))


def _by_serial(problem: Problem, moves: Sequence[Move], first_free: Month) -> Iterator[Change]:
    approved = {lot.serial: problem.first_month + lot.approved for lot in problem.lots if lot.approved is not None}
    for move in moves:
        if (was := approved.get(move.serial)) and was != move.remove:
            is_frozen = problem.frozen_months > 0 and min(was, move.remove) < first_free
            yield Change(move.serial, was, move.remove, 1, is_frozen)


def _by_month(more: Counter[Month], first_free: Month) -> Iterator[Change]:
    """Months with fewer and months with more are paired, the nearest first. What is left is new, or gone."""
    fewer, more = -more, +more
    for _, was, now in sorted((abs(now - was), was, now) for was in fewer for now in more):
        if count := min(fewer[was], more[now]):
            fewer[was] -= count
            more[now] -= count
            yield Change(None, was, now, count, min(was, now) < first_free)
    yield from (Change(None, was, None, count, was < first_free) for was, count in sorted(fewer.items()) if count)
    yield from (Change(None, None, now, count, now < first_free) for now, count in sorted(more.items()) if count)
