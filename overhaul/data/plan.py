"""The answers: what comes off when, and what to do when there is no plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from fractions import Fraction
from typing import Literal, NamedTuple

from .lots import Dues
from .month import Month


@dataclass(frozen=True, slots=True)
class Move:
    """`count` items that are due in one month, and come off in that month or an earlier one."""

    send: Month
    due: Month
    count: int
    hours_per_month: Fraction
    serial: str | None = None
    _: KW_ONLY
    wait: int = 0
    """Months between coming off and entering the shop."""
    fit: str | None = None
    """The spare that goes on, where the list names it."""
    aircraft: str | None = field(default=None, compare=False)
    engine: str | None = field(default=None, compare=False)
    """For a second overhaul, which has no `serial`: the named spare that comes off again."""

    @property
    def remove(self) -> Month:
        return self.send + -self.wait if self.wait else self.send

    @property
    def months_early(self) -> int:
        return self.due - self.send + self.wait


class Sending(NamedTuple):
    """Items that were awaiting the shop at the start, and enter it."""

    send: Month
    items: int
    serial: str | None = None


class Change(NamedTuple):
    """Removals that differ from the approved plan. `was` is None for one more, and `now` for one fewer."""

    serial: str | None
    was: Month | None
    now: Month | None
    items: int
    frozen: bool


@dataclass(frozen=True)
class Changes:
    """By serial, each serial that moves counts once. By month, an item that moves counts in both its months."""

    count: int
    frozen: int
    list: tuple[Change, ...]


@dataclass(frozen=True, kw_only=True)
class Schedule:
    """One module's moves, replayed by the checker."""

    moves: tuple[Move, ...] = ()
    awaiting: tuple[Sending, ...] = ()
    lost_hours: Fraction | None = None
    """Exact. None when there is no plan."""
    changes: Changes | None = None
    """None with nothing approved."""
    spending: Mapping[Month, Fraction] | None = field(default=None, hash=False)
    """By the first month of each fiscal year. None without an overhaul cost."""
    borrowed: Mapping[Month, int] = field(default_factory=dict, hash=False)
    """Where spares are pooled: those on loan from other units, by month. Below 0 for those lent."""

    @property
    def sends(self) -> dict[Month, int]:
        """Moves by the month in which they enter the shop. Months with none are left out."""
        return _by_month((move.send, move.count) for move in self.moves)

    @property
    def removals(self) -> dict[Month, int]:
        """Moves by the month in which they come off."""
        return _by_month((move.remove, move.count) for move in self.moves)

    @property
    def inductions(self) -> dict[Month, int]:
        """All that enters the shop: `sends`, and what was awaiting it."""
        return _by_month([*self.sends.items(), *((one.send, one.items) for one in self.awaiting)])


class Short(NamedTuple):
    """A month of a fallback in which spares are short."""

    month: Month
    waiting: int
    reserve_used: int
    which: tuple[str, ...] = ()
    """The aircraft that wait, or where none is named the serials that came off them."""


@dataclass(frozen=True, kw_only=True)
class Fallback(Schedule):
    """What to do when there is no plan: nothing passes its limit, and as few aircraft wait as can be."""

    short: tuple[Short, ...] = ()
    proved: bool = True
    """False if time ran out before it was proved the least bad."""

    @property
    def waiting(self) -> int:
        """In aircraft-months."""
        return sum(month.waiting for month in self.short)

    @property
    def reserve_used(self) -> int:
        return sum(month.reserve_used for month in self.short)


@dataclass(frozen=True, kw_only=True)
class Recommended(Schedule):
    """The schedule that keeps every rule at the least cost of lost hours, extra spares and leases."""

    cost: Fraction
    extra: int = 0
    needed: tuple[tuple[Month, int], ...] = ()
    """The months on whose first day more of the extra spares must be on the shelf, and how many more."""
    leases: Mapping[Month, int] = field(default_factory=dict, hash=False)
    """New leases in hand, by month."""
    proved: bool = True
    lifts_freeze: bool = False
    """True if it, or a module joined to it, changes a frozen order that a plan would keep if it could. Solving with
    its purchases and leases is then sure to give it only with no frozen months."""


@dataclass(frozen=True, kw_only=True)
class Risk:
    """What late overhauls and failures, each on its own, do to a schedule."""

    chances: Mapping[Month, float] = field(hash=False)
    """That an aircraft waits, in each month from the first to the last due month."""
    waiting: float
    """The aircraft-months to expect."""

    @property
    def worst_month(self) -> Month:
        return max(self.chances, key=lambda month: round(self.chances[month], 12))

    @property
    def chance(self) -> float:
        return self.chances[self.worst_month]


class Safer(NamedTuple):
    """The plan with this reserve and turnaround margin."""

    reserve: int
    margin: int
    lost_hours: Fraction
    chance: float
    waiting: float


@dataclass(frozen=True, kw_only=True)
class Plan(Schedule):
    """The answer to a problem: `optimal` is proved, `feasible` keeps every rule but time ran out before a proof."""

    status: Literal["optimal", "feasible", "infeasible"]
    solver: str
    bound: Fraction | None = None
    """No plan loses fewer hours than this. None for one of several joined modules."""
    shortages: tuple[tuple[Month, int], ...] = ()
    """When there is no plan: by month, the fewest items that must be left uncovered for the rest to have one."""
    joint_gap: float | None = None
    """For joined modules: the `gap` of them all."""
    fallback: Fallback | None = None
    recommended: Recommended | None = None
    risk: Risk | None = None
    """Of the plan, or with none of its fallback."""
    safer: tuple[Safer, ...] = ()
    complete: bool = True
    """False if time ran out, so that some of the four above, or `shortages`, is missing or not proved."""

    @property
    def gap(self) -> float | None:
        """The largest share of the loss that a better plan could save."""
        if self.lost_hours is None or self.bound is None:
            return self.joint_gap
        return float(1 - self.bound / self.lost_hours) if self.lost_hours else 0.0

    @property
    def schedule(self) -> Schedule | None:
        """What is to be done as things stand: the plan, or with none its fallback."""
        return self.fallback if self.status == "infeasible" else self


def hours_lost(problem: Dues, moves: Iterable[Move]) -> Fraction:
    months: dict[tuple[int, int], Fraction | int] = {}  # summed by rate first: fractions are slow
    first, flying = problem.first_month, problem.programme
    for move in moves:
        if early := move.months_early:
            rate, due = move.hours_per_month.as_integer_ratio(), move.due - first
            months[rate] = months.get(rate, 0) + move.count * flying.between(due - early, due)
    return sum((Fraction(top * count, bottom) for (top, bottom), count in months.items()), Fraction())


def _by_month(counts: Iterable[tuple[Month, int]]) -> dict[Month, int]:
    summed: Counter[Month] = Counter()
    for month, count in counts:
        summed[month] += count
    return dict(sorted(summed.items()))
