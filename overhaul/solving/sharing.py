"""What joined schedules use of their depot, and what they leave for each module."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..data.fleet import Depot
from ..data.month import Month
from ..data.plan import Schedule
from ..data.quantities import exact
from .balance import Flow, on_calendar
from .frame import ALONE, Rest
from .model import Joined
from .totals import UNLIMITED


class Year(NamedTuple):
    year: int
    start: Month
    spent: Fraction
    budget: Fraction | None


class Load(NamedTuple):
    """Of one depot. The lists run by month from `first_month` until all is back."""

    first_month: Month
    sent: list[int]
    send_limits: list[int | None]
    in_shop: list[int]
    """With `returns`."""
    returns: list[int]
    """At the shop from the start, and not yet back."""
    capacity: int | None
    years: list[Year]
    """Those with spending or a budget. Empty if the overhaul costs are in several currencies."""
    currency: str | None

    @property
    def full(self) -> list[Month]:
        """The months in which the depot could take no more."""
        return list(self.reasons)

    @property
    def reasons(self) -> dict[Month, str]:
        """Each of those months, with why."""
        months = zip(self.sent, self.send_limits, self.in_shop, strict=True)
        return {
            self.first_month + month: "closed" if limit == 0 else "full" if is_full else "at_limit"
            for month, (sent, limit, there) in enumerate(months)
            if (is_full := self.capacity is not None and there >= self.capacity) or sent == limit
        }


class Sharing:
    """The schedules of joined modules, on one calendar."""

    def __init__(self, joined: Joined, schedules: Sequence[Schedule]) -> None:
        self._joined, self._first = joined, joined.first_month
        self._flows = [Flow.of(frame, schedule) for frame, schedule in zip(joined.frames, schedules, strict=True)]
        self._starts = [frame.problem.first_month - self._first for frame in joined.frames]
        self._busy = max(start + len(flow.sent) for start, flow in zip(self._starts, self._flows, strict=True))
        changing = (month - self._first + 2 for depot, _ in joined.depots for month in depot.shared_send_limit_by_month)
        self._months = max(self._busy, *changing, 0)
        self._sent = [self._placed(member, flow.entering()) for member, flow in enumerate(self._flows)]
        self._in_shop = [
            self._placed(member, flow.in_shop(joined.frames[member].problem.turnaround))
            for member, flow in enumerate(self._flows)
        ]
        self._loads = [self._load(depot, members) for depot, members in joined.depots]

    def loads(self) -> list[Load]:
        """One for each of the depots."""
        lists = ("sent", "send_limits", "in_shop", "returns")
        end = max((month + 1 for load in self._loads for month, there in enumerate(load.in_shop) if there), default=1)
        return [load._replace(**{name: getattr(load, name)[:end] for name in lists}) for load in self._loads]

    def rests(self) -> list[Rest]:
        rests = [ALONE] * len(self._flows)
        for (_, members), load in zip(self._joined.depots, self._loads, strict=True):
            for member in members:
                rests[member] = self._within(load, member, rests[member])
        for members in self._joined.pools():
            stocks = [self._stock(member) for member in members] if len(members) > 1 else []
            totals = [_added(lists) for lists in zip(*stocks, strict=True)]
            for member, stock in zip(members, stocks, strict=False):
                owned, held, away = (self._less(member, *pair) for pair in zip(totals, stock, strict=True))
                rests[member] = rests[member]._replace(owned=owned, held=held, away=away)
        return rests

    def _placed(self, member: int, values: Sequence[int]) -> list[int]:
        return on_calendar(values, self._starts[member], self._months)

    def _less(self, member: int, total: Sequence[int], own: Sequence[int]) -> list[int]:
        return [everyone - one for everyone, one in zip(total, own, strict=True)][self._starts[member] :]

    def _stock(self, member: int) -> list[list[int]]:
        frame, flow = self._joined.frames[member], self._flows[member]
        held_for = frame.problem.turnaround + frame.margin
        return [self._placed(member, one) for one in (flow.owned(frame, held_for), frame.held, flow.away(held_for))]

    def _load(self, depot: Depot, members: Sequence[int]) -> Load:
        problems = {member: self._joined.frames[member].problem for member in members}
        returns = [0] * self._months
        for member, problem in problems.items():
            for back, count in problem.returns.items():
                for month in range(self._starts[member], min(back - self._first, self._months)):
                    returns[month] += count
        charged = {member: problem for member, problem in problems.items() if problem.overhaul_cost is not None}
        currencies = {problem.currency for problem in charged.values()} - {None}
        by_month = depot.shared_send_limit_by_month
        return Load(
            first_month=self._first,
            sent=_added(self._sent[member] for member in members),
            send_limits=[by_month.get(self._first + month, depot.shared_send_limit) for month in range(self._months)],
            in_shop=_added([returns, *(self._in_shop[member] for member in members)]),
            returns=returns,
            capacity=depot.shared_shop_capacity,
            years=list(self._years(depot, charged)) if charged and len(currencies) < 2 else [],
            currency=next(iter(currencies)) if len(currencies) == 1 else depot.currency,
        )

    def _years(self, depot: Depot, members: Iterable[int]) -> Iterator[Year]:
        for year in sorted({*depot.budget, *(depot.year_of(self._first + month) for month in range(self._busy))}):
            start = depot.start_of(year)
            spent = sum((self._sent_in(member, start) * self._cost(member) for member in members), Fraction())
            if spent or year in depot.budget:
                yield Year(year, start, spent, exact(depot.budget[year]) if year in depot.budget else None)

    def _sent_in(self, member: int, start: Month) -> int:
        first = start - self._first
        return sum(self._sent[member][max(0, first) : max(0, first + 12)])

    def _cost(self, member: int) -> Fraction:
        return exact(self._joined.frames[member].problem.overhaul_cost or 0)

    def _within(self, load: Load, member: int, rest: Rest) -> Rest:
        """`rest`, narrowed to what the others leave of this depot."""
        start, first = self._starts[member], self._joined.frames[member].problem.first_month
        if any(limit is not None for limit in load.send_limits):
            others = zip(load.send_limits[start:], self._less(member, load.sent, self._sent[member]), strict=True)
            left = [UNLIMITED if limit is None else limit - sent for limit, sent in others]
            rest = rest._replace(limits=list(map(min, left, on_calendar(rest.limits, 0, len(left)))))
        if load.capacity is not None:
            left = [max(0, load.capacity - there) for there in self._less(member, load.in_shop, self._in_shop[member])]
            rest = rest._replace(shop=list(map(min, left, on_calendar(rest.shop, 0, len(left)))))
        for year in load.years if (cost := self._cost(member)) else ():
            if year.budget is not None and (begins := year.start - first) > -12:
                most = (year.budget - year.spent) // cost + self._sent_in(member, year.start)
                rest = rest._replace(years=(*rest.years, (begins, begins + 11, most)))
        return rest


def _added(lists: Iterable[Sequence[int]]) -> list[int]:
    return [sum(counts) for counts in zip(*lists, strict=True)]
