"""When things fall due: from monthly counts, or from each serial's hours, cycles and calendar."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from .quantities import exact

if TYPE_CHECKING:
    from .problem import Engine, Problem


class Lot(NamedTuple):
    """Items that are alike. Months are counted from the first month, which is 0."""

    due: int
    size: int
    rate: Fraction
    serial: str | None = None
    committed: int | None = None
    row: int = 0
    """Its position among the problem's engines."""
    binds: str = ""
    """The limit that sets the due month: hours, cycles or calendar."""
    overdue: bool = False
    hours_left: Fraction | None = None


def lots_of(problem: Problem) -> Iterator[Lot]:
    """The problem's lots, leaving out any engine whose row says too little."""
    rate = exact(problem.hours_per_month) if problem.hours_per_month else None
    for month, count in sorted(problem.due.items()):
        if count and rate:
            yield Lot(month - problem.first_month, count, rate)
    for row, engine in enumerate(problem.engines):
        own_rate = exact(engine.hours_per_month) if engine.hours_per_month else rate
        if own_rate and (lot := _lot(problem, engine, row, own_rate)):
            yield lot


def _lot(problem: Problem, engine: Engine, row: int, rate: Fraction) -> Lot | None:
    hours = []
    if engine.hours_remaining is not None:
        hours.append(exact(engine.hours_remaining))
    if engine.hours_since_overhaul is not None and problem.overhaul_interval:
        hours.append(exact(problem.overhaul_interval) - exact(engine.hours_since_overhaul))
    limits = {"hours": min(hours) // rate} if hours else {}
    if engine.cycles_remaining is not None and engine.cycles_per_month:
        limits["cycles"] = exact(engine.cycles_remaining) // exact(engine.cycles_per_month)
    if engine.due_month:
        limits["calendar"] = engine.due_month - problem.first_month
    if not limits:
        return None
    binds = min(limits, key=limits.__getitem__)
    committed = engine.send_month - problem.first_month if engine.send_month else None
    due = limits[binds]
    return Lot(max(0, due), 1, rate, engine.serial, committed, row, binds, due < 0, min(hours, default=None))


def life(problem: Problem, rate: Fraction) -> int | None:
    """Months from fitting a spare to its own overhaul, if second overhauls are planned."""
    if problem.last_month and problem.overhaul_interval:
        return exact(problem.overhaul_interval) // rate
    return None
