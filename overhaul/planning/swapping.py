"""Where each engine is once the first month has gone to plan, and what it has left."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import count

from ..data.fields import Engine
from ..data.lots import ON_AIRCRAFT, Life
from ..data.month import Month
from ..data.plan import Move, Schedule
from ..data.problem import Problem
from ..data.quantities import Number, Status, exact

STAND_IN = "TEMP-"


class Swaps:
    """The list and the counts that fall due. Spares are kept in the order in which they reached the shelf."""

    def __init__(self, problem: Problem, schedule: Schedule) -> None:
        self._problem, self._month = problem, problem.first_month
        self.due = Counter(problem.due)
        self._flying = {row: one for row, one in enumerate(problem.engines) if one.status in ON_AIRCRAFT}
        self._shelf = {one.serial: _with_its_rate(one, problem) for one in problem.engines if one.status == "spare"}
        self._away = {one.serial: one for one in problem.engines if one.status in ("at_shop", "awaiting")}
        for engine in list(self._away.values()):
            if engine.status == "at_shop" and engine.back_month == self._month:
                self._shelf[engine.serial] = _without_readings(self._away.pop(engine.serial), "spare")
        for sending in schedule.awaiting:
            if sending.send == self._month and sending.serial:
                self._send(self._away.pop(sending.serial))
        self._new_rows = count(len(problem.engines))
        self._rows: dict[tuple[str | None, int, Fraction], list[int]] = {}
        for lot in problem.lots:
            if lot.row >= 0:
                self._rows.setdefault((lot.serial, lot.due, lot.rate), []).append(lot.row)
        for move in schedule.moves:
            for _ in range(move.count if move.remove == self._month else 0):
                self._swap(move)

    def settle_shelf(self, in_hand: int) -> int:
        """The count of spares on the shelf. `in_hand` is that, less the engines fitted beyond those owned.

        An aircraft that waits for an engine, or has a leased one that must go back, takes an overhauled spare.
        """
        leased = self._problem.leases.get(self._month + 1, 0)
        unnamed = [row for row, engine in self._flying.items() if not engine.serial]
        for serial in [serial for serial in self._shelf if serial not in self._problem.part_used]:
            if len(self._shelf) - in_hand > leased:
                del self._shelf[serial]
                row = unnamed.pop() if unnamed else next(self._new_rows)
                self._flying[row] = replace(self._flying.get(row) or Engine("", status="fitted"), serial=serial)
        return max(in_hand, len(self._shelf))

    def engines(self, spares: int, returns: Mapping[Month, int], awaiting: int) -> list[Engine]:
        """A list that names one spare, return or item awaiting the shop must name them all: the rest get stand-ins."""
        stock = [replace(one, readings_as_of=None) for one in (*self._shelf.values(), *self._away.values())]
        named = Counter((one.status, one.back_month if one.status == "at_shop" else None) for one in stock)
        counted: Counter[tuple[Status, Month | None]] = Counter({("spare", None): spares, ("awaiting", None): awaiting})
        counted.update({("at_shop", month): items for month, items in returns.items()})
        taken, listed = {engine.serial for engine in self._problem.engines}, {one.status for one in stock}
        names = (name for number in count(1) if (name := f"{STAND_IN}{number}") not in taken)
        for status, back in (counted - named).elements():
            if status in listed:
                stock.append(Engine(next(names), status=status, back_month=back))
        stock.sort(key=lambda one: (("spare", "at_shop", "awaiting").index(one.status), one.back_month or self._month))
        flying = (engine for _, engine in sorted(self._flying.items()))
        known = (one for one in flying if one.serial or one.aircraft or self._problem.life_of(one) != Life(None))
        return [*map(self._aged, known), *stock]

    def _swap(self, move: Move) -> None:
        problem = self._problem
        row = self._row_of(move)
        spare = self._shelf.pop(move.fit or "", None)  # in a fallback, the one named may not be back yet
        if row is not None:
            off = self._flying[row]
            self._flying[row] = self._fitted(spare or Engine("", cycles_per_month=off.cycles_per_month), off)
            if off.serial and move.wait:
                self._away[off.serial] = _without_readings(off, "awaiting")
            elif off.serial:
                self._send(off)
            return
        self.due[move.due] -= 1
        if not spare and problem.fresh_life and problem.last_month:
            self.due[self._month + problem.falls_due(problem.fresh_life, move.hours_per_month, 0)] += 1
        elif spare or problem.fresh_life:  # with no last month it is not planned yet, but must not be forgotten
            self._flying[next(self._new_rows)] = self._fitted(spare or Engine(""), Engine(""))

    def _row_of(self, move: Move) -> int | None:
        """None for one of a monthly count."""
        rows = self._rows.get((move.serial, move.due - self._month, move.hours_per_month), [])
        if not rows:
            return None
        row = next((row for row in rows if self._flying[row].aircraft == move.aircraft), rows[0])
        rows.remove(row)
        return row

    def _send(self, engine: Engine) -> None:
        back = self._month + self._problem.turnaround
        self._away[engine.serial] = replace(_without_readings(engine, "at_shop"), back_month=back)

    def _fitted(self, spare: Engine, off: Engine) -> Engine:
        """With the life that the plan gave it, as of the start of the month."""
        problem = self._problem
        if not (spare.overhaul_interval or problem.overhaul_interval):
            spare = replace(spare, hours_since_overhaul=None)
        elif problem.life_of(spare).hours is None:
            spare = replace(spare, hours_since_overhaul=0)
        if problem.overhaul_interval and (problem.life_of(spare).hours or 0) > exact(problem.overhaul_interval):
            spare = replace(spare, hours_remaining=problem.overhaul_interval)
        return replace(
            spare,
            status="fitted",
            aircraft=off.aircraft,
            hours_per_month=off.hours_per_month,
            send_month=None,
            back_month=None,
            readings_as_of=self._month.first_day(),
        )

    def _aged(self, engine: Engine) -> Engine:
        problem, day = self._problem, engine.readings_as_of or self._problem.readings_as_of
        months = problem.programme.share(0) + (problem.programme.since(day) if day else 0)
        hours = months * exact(engine.hours_per_month or problem.hours_per_month or 0)
        return replace(
            engine,
            hours_remaining=_plus(engine.hours_remaining, -hours),
            hours_since_overhaul=_plus(engine.hours_since_overhaul, hours),
            cycles_remaining=_plus(engine.cycles_remaining, -months * problem.cycle_rate(engine)),
            send_month=None if engine.send_month == self._month else engine.send_month,
            readings_as_of=None,
        )


def _with_its_rate(spare: Engine, problem: Problem) -> Engine:
    """A spare with no rate of cycles takes the fastest in the list, whose engine may be the next to come off."""
    if spare.cycles_remaining is None or spare.cycles_per_month or problem.cycles_per_month:
        return spare
    return replace(spare, cycles_per_month=problem.cycle_rate(spare))


def _without_readings(engine: Engine, status: Status) -> Engine:
    """An overhaul makes them void."""
    return Engine(engine.serial, status=status, overhaul_interval=engine.overhaul_interval)


def _plus(reading: Number | None, flown: Fraction) -> Number | None:
    if reading is None:
        return None
    total = exact(reading) + flown
    return int(total) if total.denominator == 1 else total
