"""What makes a problem unusable, and what deserves a warning."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..wording import msg
from .findings import Finding, Subject, error, warning
from .lots import life
from .month import Month
from .quantities import MAX_ITEMS, MAX_MONTHS, QUANTITIES, out_of_range

if TYPE_CHECKING:
    from .problem import Problem

MONTHLY = {
    "due": "due",
    "purchases": "purchases",
    "returns": "returns",
    "send_limit_by_month": "send_limit",
    "staff_sends": "staff_sends",
    "staff_purchases": "staff_purchases",
}
"""Each field of a problem that is given by month, and the column it comes from."""

_NEVER_NONE = {"first_month", "spares", "turnaround", "reserve", "purchase_lead_time"}


def faulty_values(problem: Problem) -> Iterator[Finding]:
    """Values that are wrong whatever the others are."""
    for name, value in vars(problem).items():
        if name in MONTHLY:
            for month, count in value.items():
                yield from _faulty("month", month, (name, month))
                yield from _faulty(MONTHLY[name], count, (name, month))
        elif value is not None or name in _NEVER_NONE:
            yield from _faulty(name, value, (name,))
    for row, engine in enumerate(problem.engines):
        for name, value in vars(engine).items():
            if value is not None:
                yield from _faulty(name, value, ("engines", row, name))


def _faulty(name: str, value: object, subject: Subject) -> Iterator[Finding]:
    if name in QUANTITIES:
        if message := out_of_range(name, value):
            yield Finding("error", message, None, subject)
    elif name.endswith("month") and not isinstance(value, Month):
        yield error("problem.not_month_type", None, subject, value=repr(value))


def conflicts(problem: Problem) -> Iterator[Finding]:
    """Values that do not fit together."""
    first = problem.first_month
    if problem.last_month and problem.last_month < first:
        yield error("problem.last_before_first", None, ("last_month",), month=problem.last_month, first=first)
    if any(problem.due.values()):
        if problem.engines:
            yield error("problem.due_and_engines")
        if not problem.hours_per_month:
            yield error("setting.missing", None, ("hours_per_month",), label=msg("label.hours_per_month"))
    for name in ("due", "purchases", "returns", "staff_sends", "staff_purchases"):
        for month, count in getattr(problem, name).items():
            if count and month < first:
                key = "problem.stock_before_first" if name in ("purchases", "returns") else "problem.before_first"
                yield error(key, None, (name, month), label=msg(f"label.{name}"), month=month, first=first)
    yield from _engine_rows(problem)
    yield from _commitments(problem)
    yield from _size(problem)


def _engine_rows(problem: Problem) -> Iterator[Finding]:
    seen = set()
    for row, engine in enumerate(problem.engines):
        faults = {}
        if engine.serial in seen:
            faults["engine.twice"] = "serial"
        seen.add(engine.serial)
        if not (engine.hours_per_month or problem.hours_per_month):
            faults["engine.no_rate"] = "hours_per_month"
        if engine.hours_since_overhaul is not None and not problem.overhaul_interval:
            faults["engine.no_interval"] = "hours_since_overhaul"
        if engine.cycles_remaining is not None and not engine.cycles_per_month:
            faults["engine.no_cycle_rate"] = "cycles_per_month"
        limits = (engine.hours_since_overhaul, engine.hours_remaining, engine.cycles_remaining, engine.due_month)
        if limits == (None, None, None, None):
            faults["engine.no_limit"] = "serial"
        for key, column in faults.items():
            yield error(key, None, ("engines", row, column), serial=engine.serial)


def _commitments(problem: Problem) -> Iterator[Finding]:
    first = problem.first_month
    for lot in problem.listed:
        if lot.committed is not None and not 0 <= lot.committed <= lot.due:
            key = "engine.sent_before_first" if lot.committed < 0 else "engine.sent_late"
            subject = ("engines", lot.row, "send_month")
            yield error(key, None, subject, serial=lot.serial, month=first + lot.committed, due=first + lot.due)


def _size(problem: Problem) -> Iterator[Finding]:
    if problem.months > MAX_MONTHS:
        last = problem.first_month + (problem.months - 1)
        subject: Subject = ("last_month",)
        if not problem.last_month:
            lot = max(problem.listed, key=lambda lot: lot.due)
            subject = ("due", last) if lot.serial is None else ("engines", lot.row, "serial")
        yield error("limit.months", None, subject, month=last, count=problem.months, most=MAX_MONTHS)
    if (count := sum(lot.size for lot in problem.listed)) > MAX_ITEMS:
        yield error("limit.items", count=count, most=MAX_ITEMS)
    if problem.last_month and any(life(problem, rate) == 0 for rate in {lot.rate for lot in problem.lots}):
        yield error("problem.interval_too_short", None, ("overhaul_interval",))


def doubts(problem: Problem) -> Iterator[Finding]:
    """What the planner should know about a usable problem."""
    first = problem.first_month
    for lot in problem.listed:
        if lot.overdue:
            yield warning("engine.overdue", None, ("engines", lot.row, "serial"), serial=lot.serial, month=first)
        if lot.committed is not None and lot.committed < problem.months <= lot.due:
            yield warning("engine.commitment_left_out", None, ("engines", lot.row, "send_month"), serial=lot.serial)
    if left_out := sum(lot.size for lot in problem.listed if lot.due >= problem.months):
        yield warning("problem.left_out", None, ("last_month",), count=left_out, month=problem.last_month)
    if not problem.listed:
        yield warning("problem.nothing_due")
