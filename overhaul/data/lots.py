"""When things fall due: from monthly counts, or from each serial's hours, cycles and calendar."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from .fields import Engine, Fields
from .flying import Flying
from .quantities import exact

ON_AIRCRAFT = ("installed", "fitted")


class Lot(NamedTuple):
    """Items that are alike. Months are counted from the first month, which is 0."""

    due: int
    size: int
    rate: Fraction
    serial: str | None = None
    committed: int | None = None
    row: int = -1
    """Its position among the problem's engines, if it is one of them."""
    binds: str = ""
    """The limit that sets the due month: hours, cycles or calendar."""
    overdue: bool = False
    hours_left: Fraction | None = None
    """At the start of the first month."""
    approved: int | None = None


class Life(NamedTuple):
    """What an engine has left, each None if there is no such limit."""

    hours: Fraction | None
    cycle_months: Fraction | None = None
    """Its cycles, in months of the usual flying."""
    calendar: int | None = None

    def limits(self, flying: Flying, rate: Fraction, start: int = 0) -> dict[str, int]:
        """The month in which it reaches each limit, if it flies from `start`."""
        limits = {}
        if self.hours is not None:
            limits["hours"] = flying.runs_out(self.hours / rate, start)
        if self.cycle_months is not None:
            limits["cycles"] = flying.runs_out(self.cycle_months, start)
        if self.calendar is not None:
            limits["calendar"] = self.calendar
        return limits


class Dues(Fields):
    """The inputs, and what follows from them. Each is worked out once."""

    @cached_property
    def programme(self) -> Flying:
        return Flying(self.first_month, self.flying)

    @cached_property
    def listed(self) -> tuple[Lot, ...]:
        """Everything that falls due, also past the last month, but for an engine whose row says too little."""
        return tuple(self._listed())

    @cached_property
    def months(self) -> int:
        """From the first month to the last in which anything can fall due."""
        if self.last_month:
            return self.last_month - self.first_month + 1
        return max((lot.due for lot in self.listed if not self._is_fitted_spare(lot)), default=0) + 1

    @cached_property
    def lots(self) -> tuple[Lot, ...]:
        """What is to be planned."""
        planned = (lot for lot in self.listed if self.last_month or not self._is_fitted_spare(lot))
        return tuple(lot for lot in planned if lot.due < self.months)

    @cached_property
    def fresh_life(self) -> Life | None:
        """That of an engine just overhauled, if it is known."""
        return Life(exact(self.overhaul_interval)) if self.overhaul_interval else None

    @cached_property
    def part_used(self) -> dict[str, Life]:
        """The spares on the shelf that have a limit of their own, by serial."""
        lives = {}
        for engine in self.engines:
            if engine.status == "spare":
                life = self.life_of(engine)
                if (fresh := self.fresh_life) and fresh.hours and (life.hours is None or life.hours > fresh.hours):
                    life = life._replace(hours=fresh.hours)
                if life not in (fresh, Life(None)):
                    lives[engine.serial] = life
        return lives

    @property
    def names_spares(self) -> bool:
        return any(engine.status not in ON_AIRCRAFT for engine in self.engines)

    @property
    def has_approved(self) -> bool:
        """A month gone by counts even if it has 0: the plan that was approved may have nothing left to remove."""
        by_month = any(count or month < self.first_month for month, count in self.approved_sends.items())
        return by_month or any(engine.approved_month for engine in self.engines)

    def life_of(self, engine: Engine) -> Life:
        """At the start of the first month."""
        hours = []
        if engine.hours_remaining is not None:
            hours.append(exact(engine.hours_remaining))
        interval = engine.overhaul_interval or self.overhaul_interval
        if engine.hours_since_overhaul is not None and interval:
            hours.append(exact(interval) - exact(engine.hours_since_overhaul))
        left, cycle_months = min(hours, default=None), None
        if engine.cycles_remaining is not None and (cycles := self.cycle_rate(engine)):
            cycle_months = exact(engine.cycles_remaining) / cycles
        if (day := engine.readings_as_of or self.readings_as_of) and engine.status in ON_AIRCRAFT:
            flown, rate = self.programme.since(day), exact(engine.hours_per_month or self.hours_per_month or 0)
            left = None if left is None else left - flown * rate
            cycle_months = None if cycle_months is None else cycle_months - flown
        return Life(left, cycle_months, engine.due_month - self.first_month if engine.due_month else None)

    def cycle_rate(self, engine: Engine) -> Fraction:
        """0 if none is given. A spare could go on any aircraft, so it takes the fastest."""
        own = engine.cycles_per_month or self.cycles_per_month
        return exact(own or (0 if engine.status in ON_AIRCRAFT else self._fastest_cycles))

    def falls_due(self, life: Life, rate: Fraction, fitted: int) -> int:
        """The month in which a spare falls due, if it is fitted in month `fitted`."""
        return min(life.limits(self.programme, rate, fitted).values())

    @cached_property
    def _fastest_cycles(self) -> Fraction:
        return max((exact(engine.cycles_per_month or 0) for engine in self.engines), default=Fraction())

    def _is_fitted_spare(self, lot: Lot) -> bool:
        return lot.row >= 0 and self.engines[lot.row].status == "fitted"

    def _listed(self) -> Iterator[Lot]:
        first = self.first_month
        usual = exact(self.hours_per_month) if self.hours_per_month else None
        for month, count in sorted(self.due.items()):
            if count and usual:
                yield Lot(month - first, count, usual)
        for row, engine in enumerate(self.engines):
            rate = exact(engine.hours_per_month) if engine.hours_per_month else usual
            if not rate or engine.status not in ON_AIRCRAFT:
                continue
            life = self.life_of(engine)
            if limits := life.limits(self.programme, rate):
                binds = min(limits, key=limits.__getitem__)
                due, serial = limits[binds], engine.serial or None
                committed = engine.send_month - first if engine.send_month else None
                approved = engine.approved_month - first if engine.approved_month and serial else None
                yield Lot(max(0, due), 1, rate, serial, committed, row, binds, due < 0, life.hours, approved)
