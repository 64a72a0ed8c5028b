"""Modules that share their spares: who lends to whom, and when."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeVar

from ..data.month import Month
from ..data.plan import Schedule
from .balance import Flow, on_calendar
from .model import Joined

_Kind = TypeVar("_Kind", bound=Schedule)


class Loan(NamedTuple):
    """Lender and borrower are positions among the joined modules. Both months are included."""

    lender: int
    borrower: int
    first: Month
    last: Month
    items: int


class Pool:
    """The members' figures, by month from the first of all joined modules, as they would really be: with no margin."""

    def __init__(self, joined: Joined, members: Sequence[int], schedules: Sequence[Schedule]) -> None:
        self.members, self.first_month = members, joined.first_month
        frames = [joined.frames[member] for member in members]
        flows = [Flow.of(joined.frames[member], schedules[member]) for member in members]
        starts = [frame.problem.first_month - self.first_month for frame in frames]
        self.months = max(start + len(flow.sent) for start, flow in zip(starts, flows, strict=True))
        self.away, self.owned, self.reserve, self.usable = [], [], [], []
        """The last is the shelf, without part-used spares whose months the model has chosen."""
        for frame, flow, start in zip(frames, flows, starts, strict=True):
            turnaround = frame.problem.turnaround
            usable = [-lacking for lacking in flow.lacking(frame, turnaround)]
            self.away.append(on_calendar(flow.away(turnaround), start, self.months))
            self.owned.append(on_calendar(flow.owned(frame, turnaround), start, self.months))
            self.reserve.append(on_calendar([frame.problem.reserve], start, self.months))
            self.usable.append(on_calendar(usable, start, self.months))

    def lending(self) -> Iterator[Counter[tuple[int, int]]]:
        """For each month, the spares on loan by lender and borrower. A loan that can go on, does."""
        before: Counter[tuple[int, int]] = Counter()
        for month in range(self.months):
            left = [usable[month] for usable in self.usable]
            now: Counter[tuple[int, int]] = Counter()
            for (lender, borrower), count in before.items():
                if (kept := min(count, left[lender], -left[borrower])) > 0:
                    now[lender, borrower] = kept
                    left[lender], left[borrower] = left[lender] - kept, left[borrower] + kept
            for borrower in range(len(left)):
                while left[borrower] < 0 < max(left):
                    lender = max(range(len(left)), key=lambda at: (left[at] > 0, left[at] - self.reserve[at][month]))
                    count = min(-left[borrower], max(1, left[lender] - self.reserve[lender][month]))
                    now[lender, borrower] += count
                    left[lender], left[borrower] = left[lender] - count, left[borrower] + count
            yield now
            before = now

    def borrowed(self) -> list[list[int]]:
        """By member and month. Below 0 for a lender."""
        net = [[0] * self.months for _ in self.members]
        for month, loans in enumerate(self.lending() if len(self.members) > 1 else ()):
            for (lender, borrower), count in loans.items():
                net[lender][month] -= count
                net[borrower][month] += count
        return net

    def loans(self) -> Iterator[Loan]:
        begun: dict[tuple[int, int], list[int]] = {}
        ended: Counter[tuple[int, int, int, int]] = Counter()
        for month, now in enumerate([*self.lending(), Counter()]):
            for pair in {*begun, *now}:
                months = begun.setdefault(pair, [])
                months += [month] * (now[pair] - len(months))
                while len(months) > now[pair]:
                    ended[months.pop(), month - 1, *pair] += 1
        for (first, last, lender, borrower), count in sorted(ended.items()):
            yield Loan(
                self.members[lender], self.members[borrower], self.first_month + first, self.first_month + last, count
            )


def with_loans(joined: Joined, schedules: Sequence[_Kind]) -> list[_Kind]:
    result = list(schedules)
    for members in joined.pools():
        if len(members) > 1:
            pool = Pool(joined, members, schedules)
            for member, net in zip(members, pool.borrowed(), strict=True):
                borrowed = {pool.first_month + month: count for month, count in enumerate(net) if count}
                result[member] = replace(result[member], borrowed=borrowed)
    return result
