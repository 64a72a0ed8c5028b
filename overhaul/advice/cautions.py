"""What the planner must be told of a schedule, or of commitments that rule one out."""

from __future__ import annotations

from collections.abc import Iterator

from ..data.findings import Finding, error, warning
from ..data.inputs import label_for
from ..data.plan import Schedule
from ..data.problem import Problem
from ..solving.frame import Frame, away


def impossible_commitments(frame: Frame) -> Iterator[Finding]:
    """Commitments that break a rule whatever else is sent."""
    problem, early = frame.problem, frame.problem.max_months_early
    load, room = away(frame.committed, problem.turnaround), frame.room()
    for lot in problem.lots:
        if (month := lot.committed) is None:
            continue
        broken = {
            "max_months_early": early is not None and lot.due - month > early,
            "send_limit": not problem.max_wait and frame.committed[month] > frame.limits[month],
            "shop_capacity": not problem.max_wait and load[month] > frame.shop[month],
            "spares": load[month] > room[month] + problem.awaiting_shop,
        }
        if rules := [label_for(rule) for rule, is_broken in broken.items() if is_broken]:
            subject, when = ("engines", lot.row, "send_month"), problem.first_month + month
            yield error("engine.cannot_be_kept", None, subject, serial=lot.serial, month=when, rules=rules)


def unplanned_removals(problem: Problem, schedule: Schedule | None) -> Iterator[Finding]:
    """Without a last month, a spare that is fitted is never taken off again."""
    if problem.last_month or not schedule or not (problem.fresh_life or problem.part_used):
        return
    first, soonest = problem.first_month, problem.months
    part_used = dict(problem.part_used)
    rows = {engine.serial: row for row, engine in enumerate(problem.engines)} if part_used else {}
    for move in schedule.moves:
        fitted = move.remove - first
        if move.fit and (life := part_used.pop(move.fit, None)):
            due = first + max(fitted, problem.falls_due(life, move.hours_per_month, fitted))
            subject = ("engines", rows[move.fit], "serial")
            yield warning("advice.part_used", None, subject, serial=move.fit, fitted=move.remove, month=due)
        elif problem.fresh_life and fitted < soonest:
            soonest = min(soonest, problem.falls_due(problem.fresh_life, move.hours_per_month, fitted))
    if soonest < problem.months:
        yield warning("advice.second_overhaul", None, ("overhaul_interval",), month=first + soonest)
