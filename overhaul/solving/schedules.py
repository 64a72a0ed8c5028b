"""From a solution of the model, or of the sweep, to each module's schedule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, TypeVar

from ..data.findings import SolverError
from ..data.fleet import Depot
from ..data.month import Month
from ..data.plan import Schedule, Sending, hours_lost
from ..data.problem import Problem
from ..data.quantities import exact
from ..wording import msg
from .changes import changes_in
from .checker import breaches
from .fitting import name_spares
from .frame import Frame
from .model import Joined, Part
from .pairing import Queue, Stock, moves_of, removals_of, with_waits
from .pooling import with_loans
from .removals import Removals
from .sweep import Swept
from .totals import Total

_Kind = TypeVar("_Kind", bound=Schedule)


class Counts(NamedTuple):
    """What one module does, by month."""

    stocks: Sequence[Stock]
    sends: Sequence[int] = ()
    """Empty if nothing waits."""
    revived: Sequence[int] = ()


def counts_of(part: Part, values: Sequence[int]) -> Counts:
    sends = by_month(part.sent, values) if part.wait else ()
    return Counts([_stock(group, values) for group in part.groups], sends, by_month(part.revived, values))


def swept_counts(frame: Frame, swept: Swept) -> Counts:
    return Counts([Stock([Queue(frame.problem.lots, swept.removals)])], swept.sends)


def by_month(totals: Sequence[Total], values: Sequence[int]) -> list[int]:
    return [int(now - before) for before, now in pairwise([0, *(total.value(values) for total in totals)])]


def _stock(group: Removals, values: Sequence[int]) -> Stock:
    kept = {}
    for approved in group.approved:
        kept.update({lot.row: approved.month for lot in approved.lots[: int(approved.kept.value(values))]})
    removals = [by_month(stream.removed, values) for stream in group.streams]
    for fitted in removals[len(group.listed) :]:
        removals[0] = [listed + more for listed, more in zip(removals[0], fitted, strict=True)]
    lots = [
        [lot._replace(committed=kept[lot.row]) if lot.row in kept else lot for lot in some] for some, _ in group.listed
    ]
    lots[0] += [lot for lot in group.group.lots if lot.committed is not None]
    queues = [Queue(*pair) for pair in zip(lots, removals, strict=False)]
    return Stock(queues, {life: by_month(fits, values) for life, fits in group.fits.items()})


def schedules_of(joined: Joined, counts: Sequence[Counts], *, may_wait: bool = False) -> list[Schedule]:
    depots = {number: depot for depot, members in reversed(joined.depots) if depot.budget for number in members}
    usual = joined.depots[0][0] if joined.depots else Depot()
    return [
        schedule_of(frame, one, depots.get(number, usual), may_wait=may_wait)
        for number, (frame, one) in enumerate(zip(joined.frames, counts, strict=True))
    ]


def schedule_of(frame: Frame, counts: Counts, depot: Depot | None = None, *, may_wait: bool = False) -> Schedule:
    """First due, first sent, unless that would change more of an approved plan than the solution does."""
    in_turn = counts._replace(stocks=[stock.as_one_queue() for stock in counts.stocks])
    tried = [in_turn, counts] if frame.problem.frozen_months and frame.problem.has_approved else [in_turn]
    schedules = [_schedule(frame, one, depot, may_wait) for one in tried]
    return min(schedules, key=lambda one: (one.changes.frozen, one.changes.count) if one.changes else (0, 0))


def _schedule(frame: Frame, counts: Counts, depot: Depot | None, may_wait: bool) -> Schedule:
    problem = frame.problem
    removals = removals_of(problem, counts.stocks, frame.worn)
    if counts.sends:
        removals = with_waits(removals, counts.sends)
    awaiting = tuple(_awaiting(problem, counts.revived))
    if problem.names_spares:
        name_spares(frame, removals, awaiting, may_wait=may_wait)
    moves = moves_of(problem, removals)
    lost = hours_lost(problem, moves)
    schedule = Schedule(moves=moves, awaiting=awaiting, lost_hours=lost, changes=changes_in(problem, moves))
    if problem.overhaul_cost is None or depot is None:
        return schedule
    sent: Counter[Month] = Counter()
    for month, count in schedule.inductions.items():
        sent[depot.start_of(depot.year_of(month))] += count
    return replace(schedule, spending={start: count * exact(problem.overhaul_cost) for start, count in sent.items()})


def _awaiting(problem: Problem, revived: Sequence[int]) -> Iterator[Sending]:
    """Those with a serial go first, in the order of their approved months and then of the list."""
    named = [engine for engine in problem.engines if engine.status == "awaiting"] if revived else []
    named.sort(key=lambda engine: engine.approved_month or Month(9999, 12))
    for month, count in enumerate(revived):
        going, named = named[:count], named[count:]
        yield from (Sending(problem.first_month + month, 1, engine.serial) for engine in going)
        if count > len(going):
            yield Sending(problem.first_month + month, count - len(going))


def checked(joined: Joined, schedules: Sequence[_Kind], source: str) -> list[_Kind]:
    """With the loans between them. Raises `SolverError` if the checker finds a rule broken."""
    if broken := breaches([frame.problem for frame in joined.frames], schedules, joined.depots):
        raise SolverError(msg("solver.disagrees", solver=source, detail=broken[0].message))
    return with_loans(joined, schedules)


def total_loss(weights: Sequence[Fraction], schedules: Sequence[Schedule]) -> Fraction:
    return sum((weight * (one.lost_hours or 0) for weight, one in zip(weights, schedules, strict=True)), Fraction())
