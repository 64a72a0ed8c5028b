"""A schedule as the approved plan of its problem."""

from __future__ import annotations

from dataclasses import replace

from ..data.findings import refusal
from ..data.lots import ON_AIRCRAFT
from ..data.month import Month
from ..data.plan import Plan, Schedule
from ..data.problem import Problem


def schedule_to_follow(plan: Plan) -> Schedule:
    """The plan, or with none its fallback. Raises `InputError` if there is neither."""
    if plan.schedule is None:
        raise refusal("routine.no_schedule")
    return plan.schedule


def approved(problem: Problem, schedule: Schedule) -> Problem:
    """The problem, with the schedule's removals from its first month on in place of whatever was approved before."""
    first = problem.first_month
    by_serial: dict[str, Month] = {}
    for move in () if any(problem.due.values()) else sorted(schedule.moves, key=lambda move: move.remove):
        if (serial := move.serial or move.engine) and move.remove >= first:
            by_serial.setdefault(serial, move.remove)
    engines = [
        replace(engine, approved_month=by_serial.get(engine.serial) if engine.status in ON_AIRCRAFT else None)
        for engine in problem.engines
    ]
    by_month = {month: count for month, count in schedule.removals.items() if month >= first}
    # With nothing left to remove, the month gone by shows that there is an approved plan.
    before = first + -1
    return replace(problem, engines=engines, approved_sends=by_month or {before: schedule.removals.get(before, 0)})
