"""How a schedule differs from the approved plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal

from ..data.lots import Lot
from ..data.month import Month
from ..data.plan import Change, Changes, Move
from ..data.problem import Problem

OwnCause = Literal["due_sooner", "past", "committed", "max_months_early"]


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


def own_causes(problem: Problem, changes: Changes | None) -> dict[Change, OwnCause | None]:
    """Each frozen change, with what keeps that serial from its approved month in any schedule, if anything does."""
    frozen = [change for change in changes.list if change.frozen] if changes else []
    lots = {lot.serial: lot for lot in problem.lots if lot.serial} if frozen else {}
    return {change: _own_cause(problem, lots.get(change.serial or "")) for change in frozen}


def _own_cause(problem: Problem, lot: Lot | None) -> OwnCause | None:
    if lot is None or lot.approved is None:
        return None
    if lot.committed is not None:
        return "committed"
    if lot.approved < 0:
        return "past"
    if lot.due < lot.approved:
        return "due_sooner"
    too_early = problem.max_months_early is not None and lot.due - lot.approved > problem.max_months_early
    return "max_months_early" if too_early else None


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
