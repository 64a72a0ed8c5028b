"""A module's problem as lists indexed by month, which is how the model and the sweep take it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import accumulate
from operator import add
from typing import NamedTuple

from ..data.lots import Life, Lot
from ..data.month import Month
from ..data.problem import Problem
from ..data.quantities import MAX_MONTHS
from .totals import UNLIMITED


class Group(NamedTuple):
    """The items that fly at one rate, and so can stand in for each other."""

    rate: Fraction
    lots: list[Lot]
    again: Sequence[int] | None
    """By the month in which a fresh spare is fitted, the month in which it falls due. None if never in the plan."""


class Rest(NamedTuple):
    """What the other modules at a depot leave for one, by month, while their schedules stay as they are."""

    limits: Sequence[int] = (UNLIMITED,)
    shop: Sequence[int] = (UNLIMITED,)
    years: tuple[tuple[int, int, int], ...] = ()
    """First month, last month, and the most sends that the budget still pays for."""
    owned: Sequence[int] = (0,)
    """With `held` and `away`: of the others in its pool."""
    held: Sequence[int] = (0,)
    away: Sequence[int] = (0,)


ALONE = Rest()


class Frame(NamedTuple):
    """The lists from `owned` to `limits` have one length, and their last entries hold for ever."""

    problem: Problem
    owned: list[int]
    held: list[int]
    """Spares that the plan may not use: the reserve, and returns within their margin."""
    lent: list[int]
    """Spares of its pool that other modules are using."""
    shop: list[int]
    """Room at the shop."""
    limits: list[int]
    years: tuple[tuple[int, int, int], ...]
    groups: list[Group]
    due: list[int]
    """Uncommitted items, at any rate."""
    committed: list[int]
    too_early: list[int]
    """Commitments that break `max_months_early`."""
    worn: dict[Life, list[str]]
    """Part-used spares that could fall due inside the plan."""
    margin: int

    @property
    def months(self) -> int:
        return len(self.due)

    @property
    def repeats(self) -> bool:
        """Whether a spare that is fitted can fall due in its turn."""
        return bool(self.worn) or any(group.again for group in self.groups)

    @property
    def items(self) -> int:
        return sum(self.due) + sum(self.committed)

    def room(self) -> list[int]:
        """How many may be away in each month, as far as spares go. Below 0 if more are fitted than owned."""
        return [
            (owned - held if owned > held else owned if owned < 0 else 0) - lent
            for owned, held, lent in zip(self.owned, self.held, self.lent, strict=True)
        ]

    def with_extra(self, count: int, month: int = 0) -> Frame:
        """With `count` more spares from `month` on."""
        return self._replace(owned=self.owned[:month] + [owned + count for owned in self.owned[month:]])

    def as_one_rate(self) -> Frame:
        """For questions in which hours play no part: items that fall due alike need not be told apart."""
        return self._replace(groups=merged(self, [0] * len(self.groups)))


def frame_of(problem: Problem, rest: Rest = ALONE) -> Frame:
    first, months = problem.first_month, problem.months
    tables = (problem.purchases, problem.returns, problem.leases, problem.margin_held, problem.send_limit_by_month)
    changing = max((month - first + 2 for table in tables for month in table), default=0)
    length = max(months, min(changing, months + 2 * MAX_MONTHS), problem.purchase_lead_time + 1)
    length = max(length, *map(len, (rest.limits, rest.shop, rest.owned, rest.held, rest.away)))

    def by_month(counts: Mapping[Month, int], default: int = 0) -> list[int]:
        return spread(counts, first, length, default)

    back = list(accumulate(by_month(problem.returns)))
    bought = accumulate(by_month(problem.purchases))
    start = problem.spares - problem.spares_owed
    owned = [start + sum(more) for more in zip(back, bought, by_month(problem.leases), strict=True)]
    held = [problem.reserve + count for count in by_month(problem.margin_held)]
    shop = [UNLIMITED] * length
    if problem.shop_capacity is not None:
        free_at_start = problem.shop_capacity - sum(problem.returns.values())
        shop = [max(0, free_at_start + returned) for returned in back]
    limits = by_month(problem.send_limit_by_month, UNLIMITED if problem.send_limit is None else problem.send_limit)
    if rest != ALONE:
        owned = list(map(add, owned, lasting(rest.owned, length)))
        held = list(map(add, held, lasting(rest.held, length)))
        shop = list(map(min, shop, lasting(rest.shop, length)))
        limits = list(map(min, limits, lasting(rest.limits, length)))
    due, committed, too_early = [0] * months, [0] * months, [0] * months
    for lot in problem.lots:
        if lot.committed is None:
            due[lot.due] += lot.size
            continue
        committed[lot.committed] += 1
        if problem.max_months_early is not None and lot.due - lot.committed > problem.max_months_early:
            too_early[lot.committed] += 1
    groups = _groups(problem)
    return Frame(
        problem=problem,
        owned=owned,
        held=held,
        lent=lasting(rest.away, length),
        shop=shop,
        limits=limits,
        years=rest.years,
        groups=groups,
        due=due,
        committed=committed,
        too_early=too_early,
        worn=_worn(problem, groups),
        margin=problem.turnaround_margin,
    )


def _groups(problem: Problem) -> list[Group]:
    lots: dict[tuple[int, int], list[Lot]] = {}  # a fraction is slow to hash
    for lot in problem.lots:
        lots.setdefault(lot.rate.as_integer_ratio(), []).append(lot)
    fresh = problem.fresh_life if problem.last_month else None
    by_rate = sorted(lots.values(), key=lambda alike: float(alike[0].rate))
    return [Group(alike[0].rate, alike, fresh and due_again(problem, fresh, alike[0].rate)) for alike in by_rate]


def _worn(problem: Problem, groups: Sequence[Group]) -> dict[Life, list[str]]:
    worn: dict[Life, list[str]] = {}
    for serial, life in problem.part_used.items() if problem.last_month and groups else ():
        if problem.falls_due(life, groups[-1].rate, 0) < problem.months:
            worn.setdefault(life, []).append(serial)
    return worn


def due_again(problem: Problem, life: Life, rate: Fraction) -> Sequence[int] | None:
    """By the month in which a spare with this life is fitted, the month in which it falls due."""
    soonest, months = problem.falls_due(life, rate, 0), problem.months
    if soonest >= months:
        return None
    if problem.programme.is_even and life.calendar is None:
        return range(soonest, soonest + months)
    return tuple(min(months, problem.falls_due(life, rate, month)) for month in range(months))


def merged(frame: Frame, classes: Sequence[int]) -> list[Group]:
    """The groups of each class as one, at their slowest rate. Those whose spares fall due differently stay apart."""
    joined: dict[object, Group] = {}
    for number, group in zip(classes, frame.groups, strict=True):
        key = (number, group.again, *(due_again(frame.problem, life, group.rate) for life in frame.worn))
        joined.setdefault(key, group._replace(lots=[])).lots.extend(group.lots)
    return list(joined.values())


def spread(counts: Mapping[Month, int], first: Month, months: int, default: int = 0) -> list[int]:
    """Counts by month as a list of `months` entries."""
    listed = [default] * months
    for month, count in counts.items():
        if 0 <= (index := month - first) < months:
            listed[index] = count
    return listed


def lasting(values: Sequence[int], months: int) -> list[int]:
    """The first `months` entries of a list whose last entry holds for ever."""
    return [*values[:months], *[values[-1]] * (months - len(values))]


def away(sends: Sequence[int], turnaround: int) -> list[int]:
    """How many are at the shop in each month."""
    sent = list(accumulate(sends))
    return sent[:turnaround] + [now - before for now, before in zip(sent[turnaround:], sent, strict=False)]
