"""What the planner must be told of a schedule, or of commitments that rule one out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..data.findings import Finding, error, warning
from ..data.inputs import label_for
from ..data.month import Month
from ..data.plan import Move, Schedule
from ..data.problem import Problem
from ..solving.frame import Frame, away

_NEAR = 12  # months that count as inside a plan, however short it is


class Overrun(NamedTuple):
    """A spare on an aircraft that reaches its own limit while the plan runs, and that the plan does not take off."""

    serial: str | None
    due: Month
    move: Move | None
    """The one that fits it. None if an earlier month's plan did."""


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


def overruns(problem: Problem, schedule: Schedule | None) -> list[Overrun]:
    """The soonest first. Counts by month may hold second overhauls already, so only a list of serials can have any."""
    if problem.last_month or not schedule or not problem.engines:
        return []
    first, planned = problem.first_month, {lot.row for lot in problem.lots}
    end = first + max(problem.months, _NEAR) + problem.turnaround
    found = [Overrun(lot.serial, first + lot.due, None) for lot in problem.listed if lot.row not in planned]
    found = [one for one in found if one.due < first + max(problem.months, _NEAR + problem.turnaround)]
    for move, due, is_part_used in _fitted(problem, schedule):
        if due < (end if is_part_used else first + problem.months):
            found.append(Overrun(move.fit, due, move))
    return sorted(found, key=lambda one: one.due)


def unplanned_removals(problem: Problem, schedule: Schedule | None, soon: Sequence[Overrun]) -> Iterator[Finding]:
    """Without a last month, a spare that is fitted is never taken off again."""
    if problem.last_month or not schedule:
        return
    soonest = end = problem.first_month + problem.months
    rows = {engine.serial: row for row, engine in enumerate(problem.engines)} if problem.part_used else {}
    for move, due, is_part_used in _fitted(problem, schedule):
        if move.fit and is_part_used:
            key = "advice.overrun" if Overrun(move.fit, due, move) in soon else "advice.part_used"
            subject = ("engines", rows[move.fit], "serial")
            yield warning(key, None, subject, serial=move.fit, fitted=move.remove, month=due)
        else:
            soonest = min(soonest, due)
    if soonest < end:
        yield warning("advice.second_overhaul", None, ("overhaul_interval",), month=soonest)


def _fitted(problem: Problem, schedule: Schedule) -> Iterator[tuple[Move, Month, bool]]:
    """Each move whose spare has a known limit, the month in which it is reached, and whether the spare is part-used."""
    first, part_used = problem.first_month, dict(problem.part_used)
    for move in schedule.moves if part_used or problem.fresh_life else ():
        own, fitted = part_used.pop(move.fit or "", None), move.remove - first
        if life := own or problem.fresh_life:
            yield move, first + max(fitted, problem.falls_due(life, move.hours_per_month, fitted)), own is not None
