"""Several modules, and the depot that they share."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from .findings import Finding, InputError, error, warning
from .month import Month
from .problem import Problem
from .quantities import MAX_DEPOT_MODULES, MAX_MONTHS, Number
from .values import Checked


@dataclass(frozen=True, kw_only=True)
class Depot(Checked):
    """The rules that join modules. Raises `InputError`, naming every fault, if they make no sense."""

    shared_send_limit: int | None = None
    shared_send_limit_by_month: Mapping[Month, int] = field(default_factory=dict)
    shared_shop_capacity: int | None = None
    budget: Mapping[int, Number] = field(default_factory=dict)
    """By fiscal year, which is named for the year in which it ends."""
    fiscal_year_starts: int = 1
    pool_spares: bool = False
    currency: str | None = None
    """Of the budget, if it says."""

    def __post_init__(self) -> None:
        if faults := list(self.faulty_values()):
            raise InputError(faults)
        self.settle_values()

    @property
    def joins(self) -> bool:
        """Whether it has any rule at all."""
        return self.limits_the_shop or self.pool_spares

    @property
    def limits_the_shop(self) -> bool:
        limits = (self.shared_send_limit, self.shared_shop_capacity)
        return limits != (None, None) or bool(self.shared_send_limit_by_month or self.budget)

    def year_of(self, month: Month) -> int:
        return month.year + (1 < self.fiscal_year_starts <= month.month)

    def start_of(self, year: int) -> Month:
        return Month(year - (self.fiscal_year_starts > 1), self.fiscal_year_starts)


@dataclass(frozen=True)
class Fleet:
    """Modules that share a depot. One of them may be a fleet itself: a unit whose modules also have rules in common."""

    modules: Sequence[Problem | Fleet]
    depot: Depot = field(default_factory=Depot)

    def __post_init__(self) -> None:
        object.__setattr__(self, "modules", tuple(self.modules))
        if faults := list(self._conflicts()):
            raise InputError(faults)

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """Every module, in the order in which plans are given."""
        return tuple(one for part in self.modules for one in (part.problems if isinstance(part, Fleet) else [part]))

    def depots(self, start: int = 0) -> Iterator[tuple[Depot, range]]:
        """Each depot, the widest first, with the positions in `problems` of those that it joins."""
        yield self.depot, range(start, start + len(self.problems))
        for part in self.modules:
            if isinstance(part, Fleet):
                yield from part.depots(start)
            start += len(part.problems) if isinstance(part, Fleet) else 1

    def doubts(self) -> Iterator[tuple[int, Finding]]:
        """What the planner should know, with the position of the module that it is about."""
        for depot, members in self.depots():
            for number in members:
                if depot.budget and self.problems[number].overhaul_cost is None:
                    yield number, warning("depot.no_cost", None, ("overhaul_cost",))
                if depot.pool_spares and not self.problems[number].module:
                    yield number, warning("depot.not_pooled")

    def _conflicts(self) -> Iterator[Finding]:
        problems, depot = self.problems, self.depot
        if not (problems and depot.joins):
            return
        if len(problems) > MAX_DEPOT_MODULES:
            yield error("limit.depot_modules", count=len(problems), most=MAX_DEPOT_MODULES)
        first = min(problem.first_month for problem in problems)
        last = max(problem.first_month + (problem.months - 1) for problem in problems)
        if last - first >= MAX_MONTHS:
            yield error("limit.months", month=last, count=last - first + 1, most=MAX_MONTHS)
        if depot.budget:
            subject = ("budget", min(depot.budget))
            charged = [problem for problem in problems if problem.overhaul_cost is not None]
            currencies = {problem.currency for problem in charged} | {depot.currency}
            if not charged:
                yield error("depot.budget_without_cost", None, subject)
            elif len(named := sorted(filter(None, currencies))) > 1:
                yield error("depot.currencies", None, subject, currencies=named)


def module_key(name: str | None) -> str:
    """Names that differ only in letter case or spacing are one module's."""
    return "".join((name or "").casefold().split())


def serial_key(serial: str) -> str:
    """The same however letter case, width and spacing were typed."""
    return module_key(unicodedata.normalize("NFKC", serial))


def same_serials(ours: Iterable[str], theirs: Iterable[str]) -> dict[str, str]:
    """For each of ours, the same serial in another list: as it is typed, or else the only one with its key."""
    one, other = set(ours), set(theirs)
    alike: dict[str, tuple[list[str], list[str]]] = {}
    for serial in one ^ other:
        alike.setdefault(serial_key(serial), ([], []))[serial in other].append(serial)
    near = {left[0]: right[0] for left, right in alike.values() if len(left) == len(right) == 1}
    return {serial: serial for serial in one & other} | near
