"""What next month's workbook takes for granted, each with the place to correct it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from overhaul.data.fleet import Fleet
from overhaul.data.inputs import label_for
from overhaul.data.lots import ON_AIRCRAFT
from overhaul.data.plan import Fallback, Schedule
from overhaul.data.problem import Problem
from overhaul.planning.rolling import follows_the_staff
from overhaul.wording import Message, Money, msg

_MOST_SERIALS = 12


class Check(NamedTuple):
    text: Message
    where: Message


def checks(before: Fleet, schedules: Sequence[Schedule], after: Fleet) -> Iterator[Check]:
    for was, schedule, now in zip(before.problems, schedules, after.problems, strict=True):
        parts = (_basis, _traffic, _stock, _flying, _second_overhauls) if now.first_month > was.first_month else ()
        for text, where in (check for part in parts for check in part(was, schedule, now)):
            yield Check(msg("in_module", module=was.module, text=text) if len(schedules) > 1 else text, where)
    currency = next((problem.currency for problem in after.problems if problem.currency), after.depot.currency)
    for year, amount in after.depot.budget.items():
        if amount != before.depot.budget[year]:
            yield Check(msg("confirm.budget", year=str(year), amount=Money(amount, currency)), _at("budget", "budget"))


def _basis(was: Problem, schedule: Schedule, now: Problem) -> Iterator[Check]:
    if isinstance(schedule, Fallback):
        yield Check(msg("confirm.fallback"), msg("approved.sheet"))
    if schedule.changes and schedule.changes.count:
        yield Check(msg("confirm.changed", count=schedule.changes.count), msg("approved.sheet"))
    if not follows_the_staff(was, schedule):
        yield Check(msg("confirm.staff"), _at("due", "staff_sends"))


def _traffic(was: Problem, schedule: Schedule, now: Problem) -> Iterator[Check]:
    month = was.first_month
    off = [move for move in schedule.moves if move.remove == month]
    sent = [move.serial for move in off if not move.wait] + [
        one.serial for one in schedule.awaiting if one.send == month
    ]
    by_serial = any(engine.status == "at_shop" for engine in now.engines)
    shop = _at("engines", "status", "back_month") if by_serial else _at("due", "returns")
    if count := schedule.inductions.get(month):
        yield Check(msg("confirm.sent", items=_items(count, sent), month=month + was.turnaround), shop)
    else:
        yield Check(msg("confirm.none_sent"), _at("engines", "status", "back_month") if now.engines else shop)
    if waiting := [move for move in off if move.wait]:
        items = _items(sum(move.count for move in waiting), (move.serial for move in waiting))
        where = _at("settings", "awaiting_shop")
        where = msg("confirm.both", one=where, other=_at("engines", "status")) if now.names_spares else where
        yield Check(msg("confirm.waiting", items=items), where)
    if count := was.returns.get(month):
        back = [engine.serial for engine in was.engines if engine.status == "at_shop" and engine.back_month == month]
        where = _at("engines", "status", "back_month") if back else _at("due", "returns")
        yield Check(msg("confirm.back", items=_items(count, back)), where)
    if count := was.purchases.get(month):
        yield Check(msg("confirm.bought", items=_items(count)), _at("due", "purchases"))


def _stock(was: Problem, schedule: Schedule, now: Problem) -> Iterator[Check]:
    flew = {engine.serial for engine in was.engines if engine.status in ON_AIRCRAFT}
    if fitted := [
        one.serial for one in now.engines if one.status == "fitted" and one.serial and one.serial not in flew
    ]:
        yield Check(msg("confirm.fitted", items=_items(len(fitted), fitted)), _at("engines", "status", "aircraft"))
    if schedule.removals.get(was.first_month) and (count := sum(not engine.serial for engine in now.engines)):
        yield Check(msg("confirm.unnamed", count=count), _at("engines", "serial"))
    known = {"", *(engine.serial for engine in was.engines)}
    if new := [engine.serial for engine in now.engines if engine.serial not in known]:
        yield Check(msg("confirm.stand_ins", items=_items(len(new), new)), _at("engines", "serial"))
    shelf, where = [engine.serial for engine in now.engines if engine.status == "spare"], _at("settings", "spares")
    where = msg("confirm.both", one=where, other=_at("engines", "status")) if shelf else where
    yield Check(msg("confirm.shelf", items=_items(now.spares, shelf)), where)
    if now.spares_owed:
        yield Check(msg("confirm.owed", count=now.spares_owed), _at("settings", "spares_owed"))


def _flying(was: Problem, schedule: Schedule, now: Problem) -> Iterator[Check]:
    readings = ("hours_remaining", "hours_since_overhaul", "cycles_remaining")
    if used := [name for name in readings if any(getattr(engine, name) is not None for engine in now.engines)]:
        yield Check(msg("confirm.flown", percent=100 * was.programme.share(0)), _at("engines", *used))
    if any(now.due.values()):
        yield Check(msg("confirm.due"), _at("due", "due"))


def _second_overhauls(was: Problem, schedule: Schedule, now: Problem) -> Iterator[Check]:
    """What it takes for the spares that are fitted to be planned in their turn."""
    rates = [move.hours_per_month for move in schedule.moves if move.remove == was.first_month]
    if rates and was.fresh_life and not was.last_month:
        month = was.first_month + was.falls_due(was.fresh_life, max(rates), 0)
        yield Check(msg("confirm.due_again", month=month), _at("settings", "last_month"))
    elif rates and not was.fresh_life:
        yield Check(
            msg("confirm.no_interval"),
            _at("engines", "hours_remaining", "status") if now.engines else _at("due", "due"),
        )


def _items(count: int, serials: Iterable[str | None] = ()) -> Message:
    named = [serial for serial in serials if serial]
    shown = named[:_MOST_SERIALS] + ["…"] * (len(named) > _MOST_SERIALS)
    return msg("confirm.named", count=count, serials=shown) if named else msg("confirm.count", count=count)


def _at(sheet: str, *names: str) -> Message:
    return msg("confirm.column", sheet=msg(f"form.{sheet}"), labels=[label_for(name) for name in names])
