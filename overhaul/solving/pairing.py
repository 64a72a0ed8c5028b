"""From counts by month to moves: first due, first off; first off, first into the shop."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import NamedTuple

from ..data.lots import Life, Lot
from ..data.plan import Move
from ..data.problem import Problem


class Queue(NamedTuple):
    """Lots that stand in for each other, and how many of the uncommitted ones come off in each month."""

    lots: Sequence[Lot]
    removals: Sequence[int]


class Stock(NamedTuple):
    """One rate's queues, and the part-used spares that go on in each month. Fitted spares join the first queue."""

    queues: Sequence[Queue]
    fits: Mapping[Life, Sequence[int]] = MappingProxyType({})

    def as_one_queue(self) -> Stock:
        lots = [lot for queue in self.queues for lot in queue.lots]
        removals = [sum(counts) for counts in zip(*(queue.removals for queue in self.queues), strict=True)]
        return Stock([Queue(lots, removals)], self.fits)


@dataclass(slots=True)
class Removal:
    """A move, while it is being worked out. Months are counted from the first month."""

    lot: Lot
    month: int
    size: int
    after: Removal | None = None
    """The removal in which this item was fitted."""
    fit: str | None = None
    wait: int = 0

    @property
    def engine(self) -> str | None:
        return self.lot.serial or (self.after.fit if self.after else None)


def removals_of(problem: Problem, stocks: Sequence[Stock], worn: Mapping[Life, Sequence[str]]) -> list[Removal]:
    """In the order of their months, and then of their due months."""
    shelf = {life: iter(serials) for life, serials in worn.items()}
    removals = [removal for stock in stocks for removal in _paired(problem, stock, shelf)]
    return sorted(removals, key=lambda removal: (removal.month, removal.lot.due))


def _paired(problem: Problem, stock: Stock, shelf: Mapping[Life, Iterator[str]]) -> Iterator[Removal]:
    committed: dict[int, list[Removal]] = {}
    heaps: list[list[tuple[int, int, int, Lot, Removal | None]]] = []
    for queue in stock.queues:
        for lot in queue.lots:
            if lot.committed is not None:
                committed.setdefault(lot.committed, []).append(Removal(lot, lot.committed, 1))
        listed = [lot for lot in queue.lots if lot.committed is None]
        listed.sort(key=lambda lot: (lot.due, lot.hours_left is None, lot.hours_left or 0, lot.row))
        heaps.append([(lot.due, turn, lot.size, lot, None) for turn, lot in enumerate(listed)])
    turns, one_by_one = len(heaps[0]), problem.names_spares
    fresh = problem.fresh_life if problem.last_month else None
    for month in range(problem.months):
        leaving = committed.get(month, [])
        for heap, queue in zip(heaps, stock.queues, strict=True):
            count = queue.removals[month]
            while count > 0 and heap:
                due, turn, there, lot, after = heapq.heappop(heap)
                size = 1 if one_by_one else min(count, there)
                leaving.append(Removal(lot, month, size, after))
                if there > size:
                    heapq.heappush(heap, (due, turn, there - size, lot, after))
                count -= size
        part_used = [life for life, fits in stock.fits.items() for _ in range(fits[month])]
        for removal in leaving:
            life, rate = fresh, removal.lot.rate
            if part_used:
                life = part_used.pop()
                removal.fit = next(shelf[life])
            if life and (due := problem.falls_due(life, rate, month)) < problem.months:
                turns += 1
                lot = Lot(due, removal.size, rate, removal.fit)
                heapq.heappush(heaps[0], (due, turns, removal.size, lot, removal))
            yield removal


def with_waits(removals: Sequence[Removal], sends: Sequence[int]) -> list[Removal]:
    """Each enters the shop in its turn. One of several items is split if they go in different months."""
    waiting, sent = deque(removals), []
    for month, count in enumerate(sends):
        while count > 0 and waiting:
            removal = waiting.popleft()
            if removal.size > count:
                waiting.appendleft(replace(removal, size=removal.size - count))
                removal.size = count
            removal.wait = month - removal.month
            sent.append(removal)
            count -= removal.size
    return sent


def moves_of(problem: Problem, removals: Sequence[Removal]) -> tuple[Move, ...]:
    """Items with no name that move alike make one move."""
    months = [problem.first_month + at for at in range(problem.months + max((one.wait for one in removals), default=0))]
    moves: list[Move] = []
    before = None
    for removal in removals:
        lot, size, engine = removal.lot, removal.size, removal.engine
        aircraft = _aircraft(problem, removal) if engine or problem.names_spares else None
        alike = None if engine or removal.fit or aircraft else (removal.month, removal.wait, lot.due, lot.rate)
        if alike and alike == before:
            size += moves.pop().count
        before = alike
        send, due, again = months[removal.month + removal.wait], months[lot.due], None if lot.serial else engine
        named = {"fit": removal.fit, "aircraft": aircraft, "engine": again}
        moves.append(Move(send, due, size, lot.rate, lot.serial, wait=removal.wait, **named))
    return tuple(moves)


def _aircraft(problem: Problem, removal: Removal) -> str | None:
    while removal.after:
        removal = removal.after
    return problem.engines[removal.lot.row].aircraft if removal.lot.row >= 0 else None
