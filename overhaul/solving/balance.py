"""A schedule as lists by month: what is away, at the shop, and owned."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from operator import add, sub
from typing import NamedTuple

from ..data.plan import Recommended, Schedule
from .frame import Frame, away, lasting, spread


class Flow(NamedTuple):
    """By month. The lists have one length, and all is back before they end."""

    removed: list[int]
    sent: list[int]
    revived: list[int]
    """Sends of what was awaiting the shop at the start."""
    leased: list[int]
    bought: list[int]
    unfitted: Sequence[int] = (0,)
    """Part-used spares whose months the model chooses, and that are still on the shelf. The last holds for ever."""

    @classmethod
    def of(cls, frame: Frame, schedule: Schedule) -> Flow:
        problem, first = frame.problem, frame.problem.first_month
        last = max((month - first for month in schedule.inductions), default=0)
        leases, extra = {}, {}
        if isinstance(schedule, Recommended):
            leases, extra = dict(schedule.leases), dict(schedule.needed)
        months = max(len(frame.owned), last + problem.turnaround + frame.margin + 2)
        months = max(months, *(month - first + 2 for month in (first, *leases)))
        removed, sent, revived = [0] * months, [0] * months, [0] * months
        for move in schedule.moves:
            month = move.send - first
            sent[month] += move.count
            removed[month - move.wait] += move.count
        for sending in schedule.awaiting:
            revived[sending.send - first] += sending.items
        more = (spread(leases, first, months), spread(extra, first, months))
        return cls(removed, sent, revived, *more, _unfitted(frame, schedule))

    @classmethod
    def counted(cls, frame: Frame, removed: Sequence[int], sent: Sequence[int], revived: Sequence[int] = ()) -> Flow:
        months = max(len(frame.owned), len(sent), len(revived)) + frame.problem.turnaround + frame.margin + 1
        off, entering, more = ([*counts, *[0] * (months - len(counts))] for counts in (removed, sent, revived))
        return cls(off, entering, more, [0] * months, [0] * months)

    def not_revived(self, awaiting: int) -> list[int]:
        return [awaiting - total for total in accumulate(self.revived)]

    def entering(self) -> list[int]:
        return list(map(add, self.sent, self.revived))

    def in_shop(self, turnaround: int) -> list[int]:
        return away(self.entering(), turnaround)

    def away(self, held_for: int) -> list[int]:
        """From coming off until `held_for` months after entering the shop."""
        back = [0] * held_for + list(accumulate(self.sent))
        return [off - returned for off, returned in zip(accumulate(self.removed), back, strict=False)]

    def all_away(self, frame: Frame, held_for: int) -> list[int]:
        """With what the other modules of its pool have away."""
        return list(map(add, self.away(held_for), lasting(frame.lent, len(self.sent))))

    def owned(self, frame: Frame, held_for: int) -> list[int]:
        back = [0] * held_for + list(accumulate(self.revived))
        owned = lasting(frame.owned, len(self.sent))
        for gained in (back, self.leased, list(accumulate(self.bought))):
            owned = list(map(add, owned, gained)) if any(gained) else owned
        return owned

    def shelf(self, frame: Frame, held_for: int) -> list[int]:
        """Spares left, the reserve included. Below 0, aircraft wait."""
        return list(map(sub, self.owned(frame, held_for), self.all_away(frame, held_for)))

    def lacking(self, frame: Frame, held_for: int) -> list[int]:
        """Engines that aircraft lack, if part-used spares go on only when the schedule says. Below 0: spares left."""
        return list(map(sub, lasting(self.unfitted, len(self.sent)), self.shelf(frame, held_for)))


def _unfitted(frame: Frame, schedule: Schedule) -> list[int]:
    worn = {serial for serials in frame.worn.values() for serial in serials}
    total, fitted = len(worn), [0] * (frame.months if worn else 1)
    for move in schedule.moves if worn else ():
        if move.fit in worn:
            worn.remove(move.fit)
            fitted[move.remove - frame.problem.first_month] += 1
    return [total - count for count in accumulate(fitted)]


def on_calendar(values: Sequence[int], start: int, months: int) -> list[int]:
    """A module's list, whose last entry holds for ever, among months that begin `start` earlier than its own."""
    return ([0] * start + lasting(values, max(0, months - start)))[:months]


def shortfall(
    owned: Sequence[int], held: Sequence[int], gone: Sequence[int], unfitted: Sequence[int] = (0,)
) -> list[int]:
    """How many more spares each month would need for what is away, with those held back or not fitted left alone."""
    months = zip(owned, lasting(held, len(owned)), gone, lasting(unfitted, len(owned)), strict=False)
    return [(away + back if away and back > kept else away + kept) - have for have, back, away, kept in months]


def steps(needs: Sequence[int]) -> list[tuple[int, int]]:
    """The months in which the need passes all earlier ones, and by how much."""
    rises, most = [], 0
    for month, need in enumerate(needs):
        if need > most:
            rises.append((month, need - most))
            most = need
    return rises
