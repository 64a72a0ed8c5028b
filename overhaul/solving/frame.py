"""A problem as lists indexed by month, which is how the model and the sweep take it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from ..data.lots import Lot
from ..data.month import Month
from ..data.problem import Problem

UNLIMITED = 10**8


class Group(NamedTuple):
    """The items that fly at one rate, and so can stand in for each other."""

    rate: Fraction
    due: list[int]
    """By month, leaving out committed serials."""
    committed: list[int]
    life: int | None
    """Months until a fitted spare falls due itself; None if that is never inside the plan."""


class Frame(NamedTuple):
    turnaround: int
    stock: list[int]
    """Spares less the reserve, by month. It can be negative."""
    shop: list[int]
    """Room at the shop, by month."""
    limits: list[int]
    max_early: int | None
    groups: list[Group]
    committed: list[int]
    committed_too_early: list[int]

    @property
    def months(self) -> int:
        return len(self.stock)

    @property
    def repeats(self) -> bool:
        return any(group.life for group in self.groups)

    @property
    def sweep_is_optimal(self) -> bool:
        """Whether the sweep finds the best plan."""
        return len(self.groups) <= 1 and self.sweep_decides

    @property
    def sweep_decides(self) -> bool:
        """Whether the sweep tells if any plan exists."""
        return not self.repeats or (len(self.groups) == 1 and not any(self.committed))

    def due(self) -> list[int]:
        """Uncommitted items due, by month, at any rate."""
        if len(self.groups) == 1:
            return self.groups[0].due
        return [sum(counts) for counts in zip([0] * self.months, *(group.due for group in self.groups), strict=True)]

    def room(self) -> list[int]:
        """How many may be away in each month."""
        return [
            shop if shop < stock else stock if stock > 0 else 0
            for stock, shop in zip(self.stock, self.shop, strict=True)
        ]

    def with_extra(self, count: int, month: int = 0) -> Frame:
        """With `count` more spares from `month` on."""
        return self._replace(stock=self.stock[:month] + [stock + count for stock in self.stock[month:]])


def frame_of(problem: Problem) -> Frame:
    months = problem.months

    def by_month(counts: Mapping[Month, int], default: int = 0) -> list[int]:
        return spread(counts, problem.first_month, months, default)

    bought, back = accumulate(by_month(problem.purchases)), list(accumulate(by_month(problem.returns)))
    shop = [UNLIMITED] * months
    if problem.shop_capacity is not None:
        free_at_start = problem.shop_capacity - sum(problem.returns.values())
        shop = [max(0, free_at_start + returned) for returned in back]
    committed, too_early = [0] * months, [0] * months
    groups = []
    for rate, lots in lots_by_rate(problem).items():
        lasts = life_months(problem, rate)
        group = Group(rate, [0] * months, [0] * months, lasts if lasts and lasts < months else None)
        for lot in lots:
            if lot.committed is None:
                group.due[lot.due] += lot.size
                continue
            group.committed[lot.committed] += 1
            committed[lot.committed] += 1
            if problem.max_months_early is not None and lot.due - lot.committed > problem.max_months_early:
                too_early[lot.committed] += 1
        if any(group.due) or group.life:
            groups.append(group)
    return Frame(
        turnaround=problem.turnaround,
        stock=[problem.spares - problem.reserve + new + returned for new, returned in zip(bought, back, strict=True)],
        shop=shop,
        limits=by_month(problem.send_limit_by_month, UNLIMITED if problem.send_limit is None else problem.send_limit),
        max_early=problem.max_months_early,
        groups=groups,
        committed=committed,
        committed_too_early=too_early,
    )


def life_months(problem: Problem, rate: Fraction) -> int | None:
    return problem.falls_due(problem.fresh_life, rate, 0) if problem.last_month and problem.fresh_life else None


def lots_by_rate(problem: Problem) -> dict[Fraction, list[Lot]]:
    lots: dict[tuple[int, int], list[Lot]] = {}  # a fraction is slow to hash
    for lot in problem.lots:
        lots.setdefault(lot.rate.as_integer_ratio(), []).append(lot)
    return dict(sorted((alike[0].rate, alike) for alike in lots.values()))


def spread(counts: Mapping[Month, int], first: Month, months: int, default: int = 0) -> list[int]:
    """Counts by month as a list of `months` entries."""
    listed = [default] * months
    for month, count in counts.items():
        if 0 <= (index := month - first) < months:
            listed[index] = count
    return listed


def away(sends: Sequence[int], turnaround: int) -> list[int]:
    """How many are at the shop in each month."""
    sent = list(accumulate(sends))
    return sent[:turnaround] + [now - before for now, before in zip(sent[turnaround:], sent, strict=False)]
