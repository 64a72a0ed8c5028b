"""What makes a problem unusable, and what deserves a warning."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from .fields import Engine, Fields
from .findings import Finding, Subject, error, warning
from .inputs import INPUTS, label_for
from .lots import ON_AIRCRAFT, Dues
from .quantities import MAX_ITEMS, MAX_MONTHS
from .values import faulty

_NEAR = 12  # months: a fitted spare that falls due this soon is warned of, however short the plan is


def faulty_rows(problem: Fields) -> Iterator[Finding]:
    for row, engine in enumerate(problem.engines):
        for name, value in vars(engine).items():
            if value is not None and name != "serial":
                yield from faulty(INPUTS[name], value, ("engines", row, name))
    for row, days in enumerate(problem.past_overhauls):
        for name, day in zip(("sent_on", "returned_on"), days, strict=True):
            yield from faulty(INPUTS[name], day, ("past_overhauls", row, name))


def conflicts(problem: Dues) -> Iterator[Finding]:
    """Values that do not fit together."""
    first = problem.first_month
    if problem.last_month and problem.last_month < first:
        yield error("problem.last_before_first", None, ("last_month",), month=problem.last_month, first=first)
    if any(problem.due.values()):
        if any(engine.status == "installed" for engine in problem.engines):
            yield error("problem.due_and_engines")
        if not problem.hours_per_month:
            yield error("setting.missing", None, ("hours_per_month",), label=label_for("hours_per_month"))
    for name in ("due", "purchases", "returns", "staff_sends", "staff_purchases", "must_send"):
        for month, count in getattr(problem, name).items():
            if count and month < first:
                key = "problem.stock_before_first" if name in ("purchases", "returns") else "problem.before_first"
                yield error(key, None, (name, month), label=label_for(name), month=month, first=first)
    for row, (sent, returned) in enumerate(problem.past_overhauls):
        if returned < sent:
            yield error("problem.back_before_sent", None, ("past_overhauls", row, "returned_on"))
    yield from _engine_rows(problem)
    yield from _named_stock(problem)
    yield from _commitments(problem)
    yield from _size(problem)


def _engine_rows(problem: Dues) -> Iterator[Finding]:
    seen = set()
    for row, engine in enumerate(problem.engines):
        faults = dict(_engine_faults(problem, engine))
        if engine.serial in seen and (engine.serial or engine.status != "fitted"):
            faults["engine.twice"] = "serial"
        seen.add(engine.serial)
        for key, column in faults.items():
            yield error(key, None, ("engines", row, column), serial=engine.serial, first=problem.first_month)


def _engine_faults(problem: Dues, engine: Engine) -> Iterator[tuple[str, str]]:
    """The readings of an engine that is at the shop, or awaits it, do not matter: it comes back overhauled."""
    if engine.status == "at_shop" and not engine.back_month:
        yield "engine.no_back_month", "back_month"
    elif engine.status == "at_shop" and engine.back_month and engine.back_month < problem.first_month:
        yield "engine.back_before_first", "back_month"
    if engine.status in ("at_shop", "awaiting"):
        return
    if engine.status in ON_AIRCRAFT and not (engine.hours_per_month or problem.hours_per_month):
        yield "engine.no_rate", "hours_per_month"
    is_read = bool(engine.hours_since_overhaul) if engine.status == "spare" else engine.hours_since_overhaul is not None
    if is_read and not (engine.overhaul_interval or problem.overhaul_interval):
        yield "engine.no_interval", "hours_since_overhaul"
    if engine.cycles_remaining is not None and not problem.cycle_rate(engine):
        yield "engine.no_cycle_rate", "cycles_per_month"
    limits = (engine.hours_since_overhaul, engine.hours_remaining, engine.cycles_remaining, engine.due_month)
    if engine.status == "installed" and limits == (None, None, None, None):
        yield "engine.no_limit", "serial"


def _named_stock(problem: Dues) -> Iterator[Finding]:
    """The list names items that the counts already hold."""
    named = Counter(engine.status for engine in problem.engines)
    counts: list[tuple[Subject, int, int]] = [
        (("spares",), named["spare"], problem.spares + problem.spares_owed),
        (("awaiting_shop",), named["awaiting"], problem.awaiting_shop),
    ]
    back = Counter(engine.back_month for engine in problem.engines if engine.status == "at_shop")
    counts += [(("returns", month), count, problem.returns.get(month, 0)) for month, count in back.items() if month]
    for subject, listed, given in counts:
        if listed > given:
            yield error(
                "problem.named_too_many", None, subject, label=label_for(str(subject[0])), named=listed, given=given
            )
    if (must := sum(problem.must_send.values())) > problem.awaiting_shop:
        yield error("problem.must_send_too_many", None, ("awaiting_shop",), must=must, given=problem.awaiting_shop)
    coming = sum(problem.purchases.values()) + sum(problem.returns.values()) + problem.awaiting_shop
    if problem.spares_owed > problem.spares + coming:
        yield error("problem.owed_for_ever", None, ("spares_owed",), count=problem.spares_owed)


def _commitments(problem: Dues) -> Iterator[Finding]:
    first = problem.first_month
    for lot in problem.listed:
        if lot.committed is not None and not 0 <= lot.committed <= lot.due:
            key = "engine.sent_before_first" if lot.committed < 0 else "engine.sent_late"
            subject = ("engines", lot.row, "send_month")
            yield error(key, None, subject, serial=lot.serial, month=first + lot.committed, due=first + lot.due)


def _size(problem: Dues) -> Iterator[Finding]:
    if problem.months > MAX_MONTHS:
        last = problem.first_month + (problem.months - 1)
        subject: Subject = ("last_month",)
        if not problem.last_month:
            lot = max(problem.lots, key=lambda lot: lot.due)
            subject = ("due", last) if lot.row < 0 else ("engines", lot.row, "serial")
        yield error("limit.months", None, subject, month=last, count=problem.months, most=MAX_MONTHS)
    elif problem.last_month and problem.fresh_life and problem.lots:
        fastest = max(lot.rate for lot in problem.lots)
        busiest = max(range(problem.months), key=problem.programme.share)
        if problem.falls_due(problem.fresh_life, fastest, busiest) == busiest:
            yield error("problem.interval_too_short", None, ("overhaul_interval",))
    if (count := sum(lot.size for lot in problem.listed)) > MAX_ITEMS:
        yield error("limit.items", count=count, most=MAX_ITEMS)


def doubts(problem: Dues) -> Iterator[Finding]:
    """What the planner should know about a usable problem."""
    first = problem.first_month
    planned = {lot.row for lot in problem.lots}
    for lot in problem.listed:
        serial = ("engines", lot.row, "serial")
        if not problem.last_month and lot.row not in planned:
            if lot.due < max(problem.months, _NEAR + problem.turnaround):
                yield warning("advice.second_overhaul", None, serial, month=first + lot.due)
        elif lot.overdue:
            yield warning("engine.overdue", None, serial, serial=lot.serial, month=first)
        if lot.committed is not None and lot.committed < problem.months <= lot.due:
            yield warning("engine.commitment_left_out", None, ("engines", lot.row, "send_month"), serial=lot.serial)
    if problem.last_month and (left_out := sum(lot.size for lot in problem.listed if lot.due >= problem.months)):
        yield warning("problem.left_out", None, ("last_month",), count=left_out, month=problem.last_month)
    if not problem.lots and not (problem.last_month and problem.listed):
        yield warning("problem.nothing_due")
