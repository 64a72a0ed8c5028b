"""A schedule month by month."""

from __future__ import annotations

from operator import add
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Fallback, Schedule
from ..data.problem import Problem
from ..solving.balance import Flow
from ..solving.frame import Frame, frame_of, lasting, spread


class Timeline(NamedTuple):
    """Lists with an entry a month, until nothing more falls due, enters the shop or waits. The margin is left out."""

    months: list[Month]
    due: list[int]
    removed: list[int]
    early: list[int]
    """Of those removed."""
    sent: list[int]
    """Into the shop, with those that were awaiting it at the start."""
    queued: list[int]
    """Off the aircraft, and not yet in the shop."""
    away: list[int]
    """Removed under this schedule, and not yet back."""
    back: list[int]
    """From the shop, `Returns` included."""
    bought: list[int]
    leased: list[int]
    borrowed: list[int]
    """From other units. Below 0 if lent."""
    pool: list[int]
    """Spares that may be used."""
    shelf: list[int]
    """Spares left, the reserve included. Below 0, aircraft wait."""
    waiting: list[int]
    """Aircraft with no engine."""


def timeline_of(problem: Problem, schedule: Schedule | None, frame: Frame | None = None) -> Timeline:
    """With no schedule, it shows every item sent in its due month. `frame` is the module's own, if it is at hand."""
    frame, first, turnaround = frame or frame_of(problem), problem.first_month, problem.turnaround
    if schedule is None:
        as_due = list(map(add, frame.due, frame.committed))
        flow, schedule = Flow.counted(frame, as_due, as_due), Schedule()
    else:
        flow = Flow.of(frame, schedule)
    short = {one.month: one.waiting for one in schedule.short} if isinstance(schedule, Fallback) else {}
    entering = flow.entering()
    last_send = max((month for month, count in enumerate(entering) if count), default=0)
    months = max(problem.months, last_send + 1, *(month - first + 1 for month in short))
    due, early = [0] * months, [0] * months
    for move in schedule.moves:
        due[move.due - first] += move.count
        early[move.send - first - move.wait] += move.count if move.months_early else 0
    for lot in () if schedule.moves else problem.lots:
        due[lot.due] += lot.size
    borrowed, away = spread(schedule.borrowed, first, months), lasting(flow.away(turnaround), months)
    owned = list(map(add, lasting(flow.owned(frame, turnaround), months), borrowed))
    shelf = [have - gone for have, gone in zip(owned, away, strict=True)]
    queued = zip(lasting(flow.away(0), months), lasting(flow.not_revived(problem.awaiting_shop), months), strict=True)
    return Timeline(
        months=[first + month for month in range(months)],
        due=due,
        removed=lasting(flow.removed, months),
        early=early,
        sent=lasting(entering, months),
        queued=[ours + earlier for ours, earlier in queued],
        away=away,
        back=list(map(add, spread(problem.returns, first, months), lasting([0] * turnaround + entering, months))),
        bought=list(map(add, spread(problem.purchases, first, months), lasting(flow.bought, months))),
        leased=list(map(add, spread(problem.leases, first, months), lasting(flow.leased, months))),
        borrowed=borrowed,
        pool=[max(0, spares - problem.reserve) for spares in owned],
        shelf=shelf,
        waiting=spread(short, first, months) if short else [max(0, -left) for left in shelf],
    )
