"""From sends by month to moves: first due, first sent."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Sequence

from ..data.lots import Lot
from ..data.plan import Move
from ..data.problem import Problem
from .frame import life_months


def pair(problem: Problem, lots: Iterable[Lot], sends: Sequence[int]) -> list[Move]:
    """Fill each month's `sends` with the lots due soonest. Committed serials go besides, in their own month."""
    months = [problem.first_month + index for index in range(len(sends))]
    committed: dict[int, list[Lot]] = {}
    listed = []
    for lot in lots:
        if lot.committed is None:
            listed.append(lot)
        else:
            committed.setdefault(lot.committed, []).append(lot)
    listed.sort(key=lambda lot: (lot.due, lot.hours_left is None, lot.hours_left or 0, lot.row))
    queue = [(lot.due, turn, lot.size, lot) for turn, lot in enumerate(listed)]
    turns = len(queue)
    moves: list[Move] = []
    for month, count in enumerate(sends):
        leaving = [(lot, 1) for lot in committed.get(month, ())]
        while count > 0 and queue:
            due, turn, waiting, lot = heapq.heappop(queue)
            leaving.append((lot, min(count, waiting)))
            if waiting > count:
                heapq.heappush(queue, (due, turn, waiting - count, lot))
            count -= waiting
        for lot, size in leaving:
            move = Move(months[month], months[lot.due], size, lot.rate, lot.serial)
            if moves and _alike(moves[-1], move):
                move = Move(move.send, move.due, moves.pop().count + size, lot.rate)
            moves.append(move)
            if (lasts := life_months(problem, lot.rate)) and month + lasts < len(months):
                turns += 1
                heapq.heappush(queue, (month + lasts, turns, size, Lot(month + lasts, size, lot.rate)))
    return moves


def _alike(one: Move, other: Move) -> bool:
    return (
        one.send is other.send
        and one.due is other.due
        and one.serial is other.serial is None
        and one.hours_per_month == other.hours_per_month
    )
