"""Replays a plan against the rules, month by month. It shares no code with the model or the sweep, on purpose."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Move
from ..data.problem import Problem
from ..data.quantities import exact
from ..wording import Message, msg


class Breach(NamedTuple):
    month: Month
    rule: str
    by: int

    @property
    def message(self) -> Message:
        return msg(f"breach.{self.rule}", month=self.month, count=self.by)


def breaches(problem: Problem, moves: Sequence[Move]) -> list[Breach]:
    """Every rule that the moves break, earliest month first."""
    return sorted([*_timing(problem, moves), *_coverage(problem, moves), *_load(problem, moves)])


def _timing(problem: Problem, moves: Sequence[Move]) -> Iterator[Breach]:
    promised = {engine.serial: engine.send_month for engine in problem.engines}
    for move in moves:
        early = move.due - move.send
        if move.count < 1:
            yield Breach(move.send, "not_due", move.count)
        if early < 0:
            yield Breach(move.due, "late", move.count)
        if move.send - problem.first_month < 0:
            yield Breach(move.send, "before_first_month", move.count)
        if problem.max_months_early is not None and early > problem.max_months_early:
            yield Breach(move.send, "max_months_early", move.count)
        if move.serial is not None and (month := promised.get(move.serial)) and month != move.send:
            yield Breach(month, "send_month", move.count)


def _coverage(problem: Problem, moves: Sequence[Move]) -> Iterator[Breach]:
    """Exactly what falls due is sent, and no spare leaves again before it was fitted."""
    first = problem.first_month
    listed: Counter[tuple[int, str | None, tuple[int, int]]] = Counter()
    for lot in problem.lots:
        listed[lot.due, lot.serial, lot.rate.as_integer_ratio()] += lot.size
    owed = listed.copy()
    interval: Fraction | None = None
    if problem.last_month and problem.overhaul_interval:
        interval = exact(problem.overhaul_interval)
    for move in moves:
        rate = move.hours_per_month.as_integer_ratio()
        key = (move.due - first, move.serial, rate)
        owed[key] -= move.count
        if interval:
            lasts = interval // move.hours_per_month
            if (again := move.send - first + lasts) < problem.months:
                owed[again, None, rate] += move.count
            if move.due - move.send >= lasts:
                listed[key] -= move.count
                if listed[key] < 0:
                    yield Breach(move.send, "not_due", move.count)
    for (month, _, _), count in owed.items():
        if count:
            yield Breach(first + month, "late" if count > 0 else "not_due", abs(count))


def _load(problem: Problem, moves: Sequence[Move]) -> Iterator[Breach]:
    leaving: Counter[int] = Counter()
    for move in moves:
        leaving[move.send - problem.first_month] += move.count
    owned, at_shop, not_back = problem.spares, 0, sum(problem.returns.values())
    for index in range(problem.months):
        month = problem.first_month + index
        returned = problem.returns.get(month, 0)
        owned += problem.purchases.get(month, 0) + returned
        not_back -= returned
        at_shop += leaving[index] - leaving[index - problem.turnaround]
        if (over := at_shop - max(0, owned - problem.reserve)) > 0:
            yield Breach(month, "spares", over)
        if problem.shop_capacity is not None and (over := at_shop - max(0, problem.shop_capacity - not_back)) > 0:
            yield Breach(month, "shop_capacity", over)
        limit = problem.send_limit_by_month.get(month, problem.send_limit)
        if limit is not None and leaving[index] > limit:
            yield Breach(month, "send_limit", leaving[index] - limit)
