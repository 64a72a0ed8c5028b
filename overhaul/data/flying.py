"""The flying programme: how much is flown in each month, counted in usual months."""

from __future__ import annotations

import calendar
from bisect import bisect_right
from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from itertools import accumulate

from .month import Month
from .quantities import MAX_MONTHS, Number, exact


class Flying:
    """Months are counted from the first month, which is 0. All is exact."""

    def __init__(self, first: Month, percents: Mapping[Month, Number]) -> None:
        self._first = first
        self._shares = {month - first: exact(percent) / 100 for month, percent in percents.items() if percent != 100}
        listed = max((month + 1 for month in self._shares if month < 2 * MAX_MONTHS), default=0)
        self._totals: list[Fraction | int] = [0, *accumulate(self.share(month) for month in range(listed))]
        self.is_even = listed <= 0

    def share(self, month: int) -> Fraction | int:
        return self._shares.get(month, 1)

    def between(self, start: int, end: int) -> Fraction | int:
        """What is flown from the start of one month to the start of another."""
        return end - start if self.is_even else self._before(end) - self._before(start)

    def runs_out(self, life: Fraction, start: int = 0) -> int:
        """The first month whose flying would use up more than `life`. Before `start` if that is negative."""
        if self.is_even or life < 0:
            return start + life // 1
        limit = self._before(start) + life
        if limit >= self._totals[-1]:
            return len(self._totals) - 1 + (limit - self._totals[-1]) // 1
        return bisect_right(self._totals, limit) - 1

    def since(self, day: date) -> Fraction:
        """What is flown from that day to the start of the first month. A month's last day stands for its end."""
        month = Month(day.year, day.month) - self._first
        if month >= 0:
            return Fraction()
        days = calendar.monthrange(day.year, day.month)[1]
        rest = Fraction() if day.day == days else Fraction(days - day.day + 1, days)
        unusual = sum(share - 1 for when, share in self._shares.items() if month < when < 0)
        return rest * self.share(month) + (-1 - month) + unusual

    def _before(self, month: int) -> Fraction | int:
        listed = min(max(month, 0), len(self._totals) - 1)
        return self._totals[listed] + (month - listed)
