"""The backward sweep: the plan that removes everything as late as the rules allow, found without a solver.

Every rule that it knows bounds the difference of two running totals. Such a system has a least solution, and with one
flying rate that solution loses the fewest hours.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from operator import add, sub
from typing import NamedTuple

from ..data.inputs import inputs_in
from ..data.quantities import MONTH, SERIAL, SETTING
from .frame import Frame, away, lasting

# The inputs that the sweep follows, or that bear on no rule. Any other, a new one too, leaves all to the solver.
_FOLLOWED = {
    *("first_month", "spares", "turnaround", "hours_per_month", "due", "purchases", "returns", "last_month"),
    *("overhaul_interval", "cycles_per_month", "readings_as_of", "reserve", "send_limit", "send_limit_by_month"),
    *("shop_capacity", "max_months_early", "max_wait", "leases", "flying", "turnaround_margin", "spares_owed"),
    *("margin_held", "serial", "status", "aircraft", "hours_remaining", "hours_since_overhaul", "cycles_remaining"),
    *("due_month", "send_month", "back_month"),
}
_NO_RULE = {
    *("title", "organisation", "cost_per_lost_hour", "spare_price", "currency", "purchase_lead_time"),
    *("lease_per_month", "leases_available", "shortest_lease", "staff_sends", "staff_purchases", "overhaul_cost"),
    *("unscheduled_removals_per_year", "late_overhauls", "longest_delay"),
    *("frozen_months", "approved_sends", "approved_month"),
}
_OTHERS, _OTHERS_BY_SERIAL = (
    {name: row.default for name, row in inputs.items() if name not in _FOLLOWED | _NO_RULE}
    for inputs in (inputs_in(SETTING, shared=False) | inputs_in(MONTH, shared=False), inputs_in(SERIAL))
)


def decides(frame: Frame) -> bool:
    """Whether the sweep tells if any plan exists."""
    problem = frame.problem
    if frame.worn or any(getattr(problem, name) not in (default, {}) for name, default in _OTHERS.items()):
        return False
    if any(getattr(one, name) != default for name, default in _OTHERS_BY_SERIAL.items() for one in problem.engines):
        return False
    return not frame.repeats or (len(frame.groups) == 1 and not any(frame.committed) and problem.programme.is_even)


def finds_the_hours(frame: Frame) -> bool:
    """Whether no plan loses fewer hours than the sweep's, and the plan is free to lose no more."""
    free = (group for group in frame.groups if any(lot.committed is None for lot in group.lots))
    is_frozen = frame.problem.frozen_months and frame.problem.has_approved
    next(free, None)
    return next(free, None) is None and not is_frozen and decides(frame)


def finds_the_plan(frame: Frame) -> bool:
    """Whether the sweep's plan is the very one that solving gives, with no ties for waits or changes to break."""
    problem = frame.problem
    has_ties = frame.repeats or not problem.programme.is_even
    return not (problem.max_wait and has_ties) and finds_the_hours(frame) and not problem.has_approved


class Swept(NamedTuple):
    removals: list[int]
    """Uncommitted ones, by month."""
    sends: list[int]
    """All that enter the shop, by month. Empty if nothing may wait."""

    def hours(self, frame: Frame) -> Fraction:
        """What it loses, if all that is uncommitted flies at the slowest rate among them."""
        flying, due = frame.problem.programme, frame.due
        if frame.groups and (again := frame.groups[0].again):
            due = list(map(add, due, [0] * again[0] + self.removals))
        early = accumulate(map(sub, self.removals, due))
        months = sum(early) if flying.is_even else sum(n * flying.share(at) for at, n in enumerate(early) if n)
        rates = (group.rate for group in frame.groups if any(lot.committed is None for lot in group.lots))
        lots = frame.problem.lots if any(frame.committed) else ()
        fixed = (lot.rate * flying.between(lot.committed, lot.due) for lot in lots if lot.committed is not None)
        return months * next(rates, Fraction()) + sum(fixed)


def latest(frame: Frame) -> Swept | None:
    """None if there is no plan. Only for frames that it `decides`."""
    if any(frame.too_early):
        return None
    due = list(accumulate(frame.due))
    again = frame.groups[0].again if frame.groups else None
    early = frame.months if frame.problem.max_months_early is None else frame.problem.max_months_early
    pull = _Direct(frame) if _Direct.suits(frame) else _Queued(frame)
    removed = list(due)
    for _ in range(6 * frame.months + 2 * frame.problem.max_wait + 2):  # as in Bellman-Ford: more would never settle
        before = list(removed)
        if not pull.forward(removed):
            return None
        if again:
            if not _add_repeats(removed, due, again[0], early):
                return None
        elif removed[-1] > due[-1] or any(total > reach for total, reach in zip(removed, due[early:], strict=False)):
            return None
        if pull.is_settled and (not again or removed == before):
            return Swept(_by_month(removed), _by_month(_soonest_sent(frame, removed)) if frame.problem.max_wait else [])
    return None


def _soonest_sent(frame: Frame, removed: Sequence[int]) -> list[int]:
    """Running totals of what enters the shop, if nothing waits longer than it must."""
    turnaround, months = frame.problem.turnaround, frame.months + frame.problem.max_wait
    off = lasting(list(map(add, removed, accumulate(frame.committed))), months)
    shop, limits = lasting(frame.shop, months + turnaround), lasting(frame.limits, months)
    sent = [0] * turnaround  # the months before the first
    for month in range(months):
        room = min(map(add, sent[month : month + turnaround], shop[month : month + turnaround]))
        paid = (
            sent[max(0, first) + turnaround - 1] + most for first, last, most in frame.years if first <= month <= last
        )
        sent.append(min(off[month], sent[-1] + limits[month], room, *paid))
    return sent[turnaround:]


def _by_month(totals: Sequence[int]) -> list[int]:
    return [now - then for then, now in pairwise([0, *totals])]


class _Direct:
    """Each item enters the shop as it comes off, so that one running total and one pass are enough."""

    is_settled = True

    @staticmethod
    def suits(frame: Frame) -> bool:
        last = frame.months - 1
        later = (
            frame.owned[last:],
            frame.shop[last:],
            [-n for n in frame.held[last:]],
            [-n for n in frame.lent[last:]],
        )
        return not (frame.problem.max_wait or frame.margin or frame.years) and all(one == sorted(one) for one in later)

    def __init__(self, frame: Frame) -> None:
        self._turnaround = frame.problem.turnaround
        self._room = [room if room < shop else shop for room, shop in zip(frame.room(), frame.shop, strict=True)]
        self._limits = frame.limits
        if any(frame.committed):
            held = away(frame.committed, self._turnaround)
            self._room = [room - count for room, count in zip(self._room, held, strict=False)]
            self._limits = [limit - count for limit, count in zip(frame.limits, frame.committed, strict=False)]

    def forward(self, removed: list[int]) -> bool:
        """From the last month back, move what a month cannot take to the month before. False if some are left over."""
        room, limits, turnaround = self._room, self._limits, self._turnaround
        if min(room) < 0 or min(limits) < 0:
            return False
        windows: deque[tuple[int, int]] = deque()  # (month, items that must be back by then), tightest first
        for month in range(len(removed) - 1, -1, -1):
            total = removed[month]
            must_be_back = total - room[month]
            while windows and windows[-1][1] <= must_be_back:
                windows.pop()
            windows.append((month, must_be_back))
            if windows[0][0] >= month + turnaround:
                windows.popleft()
            earlier = total - limits[month]
            if windows[0][1] > earlier:
                earlier = windows[0][1]
            if month == 0:
                return earlier <= 0
            if earlier > removed[month - 1]:
                removed[month - 1] = earlier
        return True


class _Queued:
    """With a second running total, of what has entered the shop. A pass back and a pass on, until nothing moves."""

    def __init__(self, frame: Frame) -> None:
        self._frame, self._wait = frame, frame.problem.max_wait
        self._turnaround, self._held = frame.problem.turnaround, frame.problem.turnaround + frame.margin
        months = max(frame.months + self._wait + self._held, len(frame.owned))
        self._rules = [lasting(values, months) for values in (frame.room(), frame.shop, frame.limits)]
        self._committed = lasting(list(accumulate(frame.committed)), months)
        self._sent = [0] * months
        self.is_settled = False

    def forward(self, removed: list[int]) -> bool:
        sent, committed, last = self._sent, self._committed, len(removed) - 1
        before = [*sent, *removed]
        self._follow(removed)
        for month in range(len(sent) - 1, -1, -1):
            here = month if month < last else last
            if sent[month] - committed[month] > removed[here]:
                removed[here] = sent[month] - committed[month]
            room, shop, limit = self._rules[0][month], self._rules[1][month], self._rules[2][month]
            if not (
                self._by(month - self._held, removed[here] + committed[month] - room)
                and self._by(month - self._turnaround, sent[month] - shop)
                and self._by(month - 1, sent[month] - limit)
            ):
                return False
        for start, end, most in self._frame.years:
            if not self._by(min(start, len(sent)) - 1, sent[min(end, len(sent) - 1)] - most):
                return False
        self.is_settled = before == [*sent, *removed]
        return True

    def _follow(self, removed: list[int]) -> None:
        """Totals never fall, and what came off enters the shop within the longest wait."""
        removed[:] = accumulate(removed, max)
        off = [total + held for total, held in zip(lasting(removed, len(self._sent)), self._committed, strict=True)]
        self._sent[:] = accumulate(map(max, self._sent, [0] * self._wait + off), max)

    def _by(self, month: int, total: int) -> bool:
        """So many must have entered the shop by that month."""
        if month >= 0 and total > self._sent[month]:
            self._sent[month] = total
        return month >= 0 or total <= 0


def _add_repeats(removed: list[int], due: list[int], life: int, early: int) -> bool:
    """Raise the totals for the fitted spares that fall due in turn. False if that would break `early`."""
    last = len(removed) - 1
    for month in range(last + 1):
        reach = min(month + early, last)
        beyond_listed = removed[month] - due[reach]  # these must be second overhauls that are due within reach
        if reach >= life:
            removed[reach - life] = max(removed[reach - life], beyond_listed)
        elif beyond_listed > 0:
            return False
    for month in range(1, last + 1):
        repeated = removed[month - life] if month >= life else 0
        removed[month] = max(removed[month], removed[month - 1], due[month] + repeated)
    return True
