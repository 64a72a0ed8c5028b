"""The least bad schedule, when there is no plan."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..data.plan import Fallback, Schedule, Short
from ..data.quantities import MAX_MONTHS
from . import objectives
from .model import Joined, Model
from .optimise import Found, attempts
from .pooling import Pool
from .schedules import checked, counts_of, schedules_of
from .solver import Solver
from .totals import UNLIMITED, Total, at, summed

_RANKED = 3  # the objectives that say which is least bad
_FIRST_SPAN, _LONGEST_SPAN = 18, 2 * MAX_MONTHS


def least_bad(joined: Joined, solver: Solver) -> list[Fallback] | None:
    """None if commitments, or a shop that takes nothing, rule out even this.

    Any wait for the shop is allowed, so no number of months is sure to be enough. A model that may leave items unsent
    at its end can only look better than the truth. So if its best leaves none, that is the best of all.
    """
    span = _FIRST_SPAN if _can_queue(joined) else 0
    while True:
        is_last = span >= _LONGEST_SPAN or _closes_for_ever(joined)
        waits = _waits(joined, span) if span else [0] * len(joined.frames)
        found = list(attempts(joined, "fallback", _finishing if is_last else _objectives, solver, waits))
        if not found:
            return None
        if finished := [one for one in found if not _leaves_some(one)]:
            best = min(finished, key=lambda one: not one.proves(_RANKED))
            schedules = schedules_of(joined, [counts_of(part, best.values) for part in best.model.parts], may_wait=True)
            short = _short_months(joined, schedules)
            proved = best.proves(_RANKED)
            fallbacks = [Fallback(**vars(one), short=short[n], proved=proved) for n, one in enumerate(schedules)]
            return checked(joined, fallbacks, solver.name)
        if is_last:
            return None
        span = min(_LONGEST_SPAN, 4 * span or _FIRST_SPAN)


def _objectives(model: Model) -> list[Total]:
    departures = objectives.Departures(model)
    ranked = [summed(model.waiting), summed(model.shortfall), objectives.loss(model)]
    return [*ranked, departures.frozen, *objectives.tie_breaks(model, departures)]


def _finishing(model: Model) -> list[Total]:
    for part in model.parts:
        model.program.at_most(part.removed[-1] - part.sent[-1], 0)
    return _objectives(model)


def _can_queue(joined: Joined) -> bool:
    own = any(min(*frame.limits, *frame.shop) < UNLIMITED // 2 for frame in joined.frames)
    return own or any(depot.limits_the_shop for depot, _ in joined.depots)


def _closes_for_ever(joined: Joined) -> bool:
    limits = [limit for frame in joined.frames for limit in (frame.limits[-1], frame.shop[-1])]
    return 0 in limits or any(0 in (depot.shared_send_limit, depot.shared_shop_capacity) for depot, _ in joined.depots)


def _waits(joined: Joined, span: int) -> list[int]:
    """For each module, the months from its last to the same month for all, `span` after the last change of a rule."""
    first = joined.first_month
    starts = [frame.problem.first_month - first for frame in joined.frames]
    ends = [start + len(frame.owned) for start, frame in zip(starts, joined.frames, strict=True)]
    if _closes_for_ever(joined):
        ends += [month - first + 1 for depot, _ in joined.depots for month in depot.shared_send_limit_by_month]
    return [max(ends) + span - start - frame.months for start, frame in zip(starts, joined.frames, strict=True)]


def _leaves_some(found: Found) -> bool:
    """Whether an item is still unsent at the end, or an aircraft still waits for one that was awaiting the shop."""
    for pool in found.model.pools:
        unsent = summed(part.removed[-1] - part.sent[-1] for part in pool)
        owned = summed(at(part.revived, len(part.revived)) + part.frame.owned[-1] for part in pool)
        if unsent.value(found.values) or owned.value(found.values) < 0:
            return True
    return False


def _short_months(joined: Joined, schedules: Sequence[Schedule]) -> dict[int, tuple[Short, ...]]:
    short = {}
    for members in joined.pools():
        pool = Pool(joined, members, schedules)
        pairs = zip(pool.usable, pool.borrowed(), strict=True)
        shelves = [[own + more for own, more in zip(*pair, strict=True)] for pair in pairs]
        used = list(zip(*(_reserve_used(pool, month, shelves) for month in range(pool.months)), strict=True))
        for member, shelf, reserve in zip(members, shelves, used, strict=True):
            short[member] = tuple(_short(pool, schedules[member], shelf, reserve))
    return short


def _reserve_used(pool: Pool, month: int, shelves: Sequence[Sequence[int]]) -> list[int]:
    """The pool's, put down to the members that are furthest below their own reserve."""
    away, owned, reserve = (sum(one[month] for one in figures) for figures in (pool.away, pool.owned, pool.reserve))
    covered = away + min(0, sum(shelf[month] for shelf in shelves))
    left, used = max(0, covered - max(0, owned - reserve)), [0] * len(shelves)
    for member in sorted(range(len(used)), key=lambda at: shelves[at][month] - pool.reserve[at][month]) if left else ():
        used[member] = min(left, pool.reserve[member][month])
        left -= used[member]
    return used


def _short(pool: Pool, schedule: Schedule, shelf: Sequence[int], used: Sequence[int]) -> Iterator[Short]:
    """Spares go to the aircraft that has waited longest, so those that wait are the last whose engines came off."""
    names: list[str | None] = []
    moves = list(reversed(schedule.moves))
    for number, (left, reserve) in enumerate(zip(shelf, used, strict=True)):
        month, waiting = pool.first_month + number, max(0, -left)
        while moves and moves[-1].remove <= month:
            move = moves.pop()
            names += [move.aircraft or move.serial or move.engine] * move.count
        if waiting or reserve:
            yield Short(month, waiting, reserve, tuple(filter(None, names[max(0, len(names) - waiting) :])))
