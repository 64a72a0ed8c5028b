"""The plan: what is sent when."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from .month import Month


@dataclass(frozen=True, slots=True)
class Move:
    """`count` items that are due in one month and sent in that month or an earlier one."""

    send: Month
    due: Month
    count: int
    hours_per_month: Fraction
    serial: str | None = None

    @property
    def months_early(self) -> int:
        return self.due - self.send


@dataclass(frozen=True, kw_only=True)
class Plan:
    """The answer to a problem: `optimal` is proved, `feasible` keeps every rule but time ran out before a proof."""

    status: Literal["optimal", "feasible", "infeasible"]
    solver: str
    moves: tuple[Move, ...] = ()
    lost_hours: Fraction | None = None
    """Exact. None when there is no plan."""
    bound: Fraction | None = None
    """No plan loses fewer hours than this."""
    shortages: tuple[tuple[Month, int], ...] = ()
    """When there is no plan: the first months whose items cannot all be sent in time, and how many cannot."""

    @property
    def sends(self) -> dict[Month, int]:
        """Items sent, by month. Months with none are left out."""
        sends: Counter[Month] = Counter()
        for move in self.moves:
            sends[move.send] += move.count
        return dict(sorted(sends.items()))

    @property
    def gap(self) -> float | None:
        """The largest share of the lost hours that a better plan could save."""
        if self.lost_hours is None or self.bound is None:
            return None
        return float(1 - self.bound / self.lost_hours) if self.lost_hours else 0.0


def hours_lost(moves: Iterable[Move]) -> Fraction:
    months: Counter[tuple[int, int]] = Counter()  # summed by rate first: fractions are slow
    for move in moves:
        months[move.hours_per_month.as_integer_ratio()] += move.count * move.months_early
    return sum((Fraction(top * count, bottom) for (top, bottom), count in months.items()), Fraction())
