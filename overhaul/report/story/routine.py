"""The third line, what goes to the shop next; what to do in the next three months; and what has changed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, islice

from ...advice.timeline import Timeline, timeline_of
from ...data.month import Month
from ...data.plan import Change, Recommended, Schedule
from ...data.problem import Problem
from ...planning.report import Outcome
from ...solving.changes import own_causes
from ...wording import Message, msg
from ..phrases import clauses, sentences, some, span
from ..tables import Table, table
from .buying import order_day, other_schedule
from .sharing import loan_tasks

_MONTHS_AHEAD = 3
_Tasks = dict[Month, list[Message]]


def next_line(outcomes: Sequence[Outcome]) -> Message | None:
    """None if there is no schedule to go by."""
    scheduled = [(outcome, schedule) for outcome in outcomes if (schedule := outcome.plan.schedule)]
    timelines = (outcome.timeline for outcome, _ in scheduled)
    months = [month for one in timelines for month in islice(compress(one.months, one.sent), 1)]
    if not months:
        return msg("next.nothing") if scheduled else None
    month = min(months)
    going = [(outcome, what) for outcome, schedule in scheduled if (what := _sent(outcome, schedule, month))]
    is_fallback = any(outcome.plan.status == "infeasible" for outcome, _ in going)
    return msg("next.fallback" if is_fallback else "next.shop", month=month, items=some([what for _, what in going], 4))


def _sent(outcome: Outcome, schedule: Schedule, month: Month) -> Message | None:
    going = [(move.count, move.serial or move.engine) for move in schedule.moves if move.send == month]
    going += [(one.items, one.serial) for one in schedule.awaiting if one.send == month]
    return _items(outcome.problem, sum(n for n, _ in going), (serial for _, serial in going)) if going else None


def to_do(outcomes: Sequence[Outcome]) -> Iterator[Message]:
    """For each of the next three months, what is to be done. Where our advice would change that, two whole lists."""
    first = min(outcome.problem.first_month for outcome in outcomes)
    months = [first + ahead for ahead in range(_MONTHS_AHEAD)]
    cases: dict[str, _Tasks] = {case: {month: [] for month in months} for case in ("month", "unchanged", "as_is", "or")}
    for outcome in outcomes:
        schedule = outcome.plan.schedule
        sends = {month: [*loan_tasks(outcome, month), *_tasks(outcome, schedule, month)] for month in months}
        arrivals = {month: list(_arrivals(outcome, outcome.timeline, month)) if schedule else [] for month in months}
        standing = {month: sends[month] + arrivals[month] for month in months}
        advised = _advised(outcome, months)
        lists = [("unchanged", sends), ("month", arrivals)] if outcome.plan.fallback else [("month", standing)]
        if advised:
            lists = [("month", standing)] if advised == standing else [("as_is", standing), ("or", advised)]
        for case, listed in lists:
            for month in months:
                cases[case][month] += listed[month]
    lines = [
        msg(f"to_do.{case}", month=month, tasks=clauses(tasks))
        for month in months
        for case in ("month", "unchanged")
        if (tasks := cases[case][month])
    ]
    if any((*cases["as_is"].values(), *cases["or"].values())):
        lines += [msg("to_do.as_is", months=_in_turn(cases["as_is"])), msg("to_do.or", months=_in_turn(cases["or"]))]
    yield from lines
    if not lines and all(outcome.plan.schedule for outcome in outcomes):
        yield msg("to_do.nothing", months=span(months[0], months[-1]))


def _advised(outcome: Outcome, months: Sequence[Month]) -> _Tasks | None:
    if not (best := other_schedule(outcome)):
        return None
    timeline = timeline_of(outcome.problem, best)
    return {
        month: [*_orders(outcome, best, month), *_tasks(outcome, best, month), *_arrivals(outcome, timeline, month)]
        for month in months
    }


def _in_turn(tasks: _Tasks) -> Message:
    told = [msg("to_do.month", month=month, tasks=clauses(listed)) for month, listed in tasks.items() if listed]
    return sentences(*told) if told else msg("to_do.none")


def _orders(outcome: Outcome, best: Recommended, month: Month) -> Iterator[Message]:
    problem = outcome.problem
    for needed, count in best.needed:
        if order_day(outcome, needed) == month.first_day():
            yield msg("to_do.order" if problem.purchase_lead_time else "to_do.have", items=_items(problem, count))
    if (more := best.leases.get(month, 0) - best.leases.get(month + -1, 0)) > 0:
        yield msg("to_do.lease", items=_items(problem, more))


def _tasks(outcome: Outcome, schedule: Schedule | None, month: Month) -> Iterator[Message]:
    if not schedule:
        return
    if held := [move for move in schedule.moves if move.wait and move.remove == month]:
        count = sum(move.count for move in held)
        yield msg("to_do.remove", items=_items(outcome.problem, count, (move.serial for move in held)))
    if sent := _sent(outcome, schedule, month):
        yield msg("to_do.send", items=sent)


def _arrivals(outcome: Outcome, timeline: Timeline, month: Month) -> Iterator[Message]:
    at = month - outcome.problem.first_month
    if 0 <= at < len(timeline.months) and (count := timeline.back[at] + timeline.bought[at]):
        yield msg("to_do.receive", items=_items(outcome.problem, count))


def next_sends(outcome: Outcome) -> Table:
    """The first three months in which anything is sent."""
    schedule, rows = outcome.plan.schedule or outcome.plan, []
    for month, count in list(schedule.sends.items())[:_MONTHS_AHEAD]:
        moves = [move for move in schedule.moves if move.send == month]
        serials, dues = [move.serial for move in moves if move.serial], [move.due for move in moves]
        back = month + outcome.problem.turnaround
        rows.append([month, count, some(serials, 12) if serials else None, span(min(dues), max(dues)), back])
    return table("send items serials due_in back_in", rows)


def changes(outcome: Outcome, most: int) -> Iterator[Message]:
    """Against the approved plan. Frozen orders that must move come first, each with its cause."""
    schedule, freeze = outcome.plan.schedule, outcome.advice.freeze
    if not schedule or not schedule.changes:
        return
    causes: dict[Change, Sequence[str]] = dict(freeze.moved if freeze else ())
    otherwise = ["fallback"] if outcome.plan.fallback else []
    for change, cause in own_causes(outcome.problem, schedule.changes).items():
        causes.setdefault(change, [cause] if cause else otherwise)
    listed = sorted(schedule.changes.list, key=lambda change: not change.frozen)
    for change in listed[:most]:
        line = _change(outcome, change)
        if change.frozen:
            if why := [msg(f"cause.{cause}") for cause in causes[change]]:
                line = msg("change.frozen_because", change=line, why=why)
            else:
                line = msg("change.frozen_unproved", change=msg("change.frozen", change=line))
        yield msg("change.line", change=line)
    if len(listed) > most:
        yield msg("list.and_more", count=len(listed) - most)
    if freeze and freeze.cost:
        yield msg("change.freeze_cost", months=outcome.problem.frozen_months, hours=freeze.cost)


def _change(outcome: Outcome, change: Change) -> Message:
    what = change.serial or _items(outcome.problem, change.items)
    key = "change.moved" if change.was and change.now else "change.dropped" if change.was else "change.added"
    return msg(key, what=what, was=change.was, now=change.now)


def _items(problem: Problem, count: int, serials: Iterable[str | None] = ()) -> Message:
    """So many engines, or of that module, with the serials that are known."""
    what = (
        msg("items.module", count=count, module=problem.module) if problem.module else msg("items.engines", count=count)
    )
    named = [serial for serial in serials if serial]
    return msg("items.named", items=what, serials=some(named)) if named else what
