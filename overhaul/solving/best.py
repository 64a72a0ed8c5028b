"""The plan: solved, replayed by the checker, and held against the sweep."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction

from ..data.findings import OutOfTime
from ..data.plan import Plan, Schedule
from . import objectives
from .frame import Frame
from .model import Joined, Model
from .optimise import Found, Objectives, attempts
from .schedules import checked, counts_of, schedules_of, swept_counts, total_loss
from .solver import Solver
from .sweep import Swept, decides, finds_the_hours, finds_the_plan, latest
from .totals import Total

LOSS = 1
"""Its place among a plan's objectives."""
_TOLERANCE = Fraction(1, 1000)  # of an hour: a solver cannot tell 30 from 30.000001


def plan_objectives(model: Model) -> list[Total]:
    """The fewest changes inside the frozen months, and the fewest lost hours. The rest only break ties."""
    departures = objectives.Departures(model)
    return [departures.frozen, objectives.loss(model), *objectives.tie_breaks(model, departures)]


def without_ties(model: Model) -> list[Total]:
    return [objectives.Departures(model).frozen, objectives.loss(model)]


def best_plans(joined: Joined, solver: Solver, aims: Objectives = plan_objectives) -> list[Plan] | None:
    """A plan for each module, or None if it is proved that there is none."""
    # To share a shop never helps. So a module with its own spares does no better than it would alone.
    own = (pool[0] for pool in joined.pools() if len(pool) == 1)
    apart = {member: latest(joined.frames[member]) for member in own if decides(joined.frames[member])}
    if None in apart.values():
        return None
    frame = joined.alone
    swept = apart.get(0) if frame else None
    try:
        found = list(attempts(joined, "plan", aims, solver))
    except OutOfTime:
        if not swept:
            raise
        found = []
    else:
        if not found and swept:
            raise solver.disagrees("solver.has_plan")
        if not found:
            return None
    weights = objectives.weights([one.problem for one in joined.frames])
    is_proved = any(one.proves(LOSS + 1) for one in found)
    answers = [_schedules(joined, one, solver) for one in reversed(found)]
    floor = max((one.floor(LOSS) for one in found), default=0.0)
    if frame and swept:
        answers = _held_against(joined, frame, swept, answers, is_proved, solver)
        floor = max(floor, float(swept.hours(frame)))  # no plan has fewer items off early in any month
    elif not is_proved:
        floor = max(floor, float(sum(weights[at] * one.hours(joined.frames[at]) for at, one in apart.items() if one)))
    best = min(answers, key=lambda schedules: (_frozen(schedules), total_loss(weights, schedules)))
    loss = total_loss(weights, best)
    bound = loss if is_proved else min(loss, Fraction(math.floor(floor)))
    gap = float(1 - bound / loss) if loss else 0.0
    return [
        Plan(
            **vars(schedule),
            status="optimal" if is_proved else "feasible",
            solver=solver.name,
            bound=bound if len(best) == 1 else None,
            joint_gap=None if len(best) == 1 else gap,
        )
        for schedule in best
    ]


def _schedules(joined: Joined, found: Found, solver: Solver) -> list[Schedule]:
    counts = [counts_of(part, found.values) for part in found.model.parts]
    return checked(joined, schedules_of(joined, counts), solver.name)


def _held_against(
    joined: Joined, frame: Frame, swept: Swept, answers: list[list[Schedule]], is_proved: bool, solver: Solver
) -> list[list[Schedule]]:
    """The answers to choose from, the sweep's among them. Raises `SolverError` if it shows a proof to be wrong."""
    (solved,) = answers[0] if answers else [None]
    if is_proved and solved and finds_the_hours(frame):
        if (hours := swept.hours(frame)) != solved.lost_hours:
            raise solver.disagrees("solver.other_hours", hours=solved.lost_hours, sweep=hours)
        if not finds_the_plan(frame) or (frame.problem.programme.is_even and not frame.repeats):
            return answers
    (latest_plan,) = other = checked(joined, schedules_of(joined, [swept_counts(frame, swept)]), "sweep")
    if is_proved and solved and not _frozen(other):
        hours, ceiling = solved.lost_hours or Fraction(), latest_plan.lost_hours or Fraction()
        if not swept.hours(frame) <= hours <= ceiling + _TOLERANCE:
            raise solver.disagrees("solver.other_hours", hours=hours, sweep=ceiling)
    # Second overhauls and months with no flying leave ties. The latest plan is the same whichever solver ran.
    return [other, *answers] if finds_the_plan(frame) else [*answers, other]


def _frozen(schedules: Sequence[Schedule]) -> int:
    return sum(schedule.changes.frozen for schedule in schedules if schedule.changes)
