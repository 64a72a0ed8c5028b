"""Solving a changed problem: by the sweep where that is exact, otherwise by the solver. Only what is proved counts."""

from __future__ import annotations

from fractions import Fraction
from operator import add
from typing import NamedTuple

from ..solving import objectives
from ..solving.balance import Flow
from ..solving.best import plan_objectives, without_ties
from ..solving.frame import Frame
from ..solving.model import Joined
from ..solving.optimise import Objectives, exactly
from ..solving.schedules import by_month
from ..solving.solver import Solver
from ..solving.sweep import Swept, decides, finds_the_hours, finds_the_plan, latest


class Tried(NamedTuple):
    lost_hours: Fraction
    flow: Flow
    frozen: int = 0
    """Changes inside the frozen months."""


def a_best_plan(frame: Frame, solver: Solver) -> Tried | None:
    """One that loses as few hours as the plan would. None if there is no plan."""
    return _tried(frame, solver, finds_the_hours(frame), without_ties)


def the_plan(frame: Frame, solver: Solver) -> Tried | None:
    """The very plan that solving would give."""
    return _tried(frame, solver, finds_the_plan(frame), plan_objectives)


def lost_hours_of(frame: Frame, solver: Solver) -> Fraction | None:
    tried = a_best_plan(frame, solver)
    return tried and tried.lost_hours


def _tried(frame: Frame, solver: Solver, by_sweep: bool, aims: Objectives) -> Tried | None:
    if by_sweep or decides(frame):
        if (swept := latest(frame)) is None:
            return None
        if by_sweep:
            return Tried(swept.hours(frame), _flow(frame, swept))
    found = exactly(Joined([frame]), "plan", aims, solver)
    if found is None:
        return None
    if not found.proves(len(found.objectives)):
        raise solver.out_of_time()
    (part,), values = found.model.parts, found.values
    flow = Flow.counted(frame, *(by_month(totals, values) for totals in (part.removed, part.sent, part.revived)))
    if frame.worn:
        flow = flow._replace(unfitted=[int(part.unfitted(month).value(values)) for month in range(frame.months)])
    return Tried(Fraction(objectives.lost_hours(part).value(values)), flow, int(found.objectives[0].value(values)))


def _flow(frame: Frame, swept: Swept) -> Flow:
    removed = list(map(add, swept.removals, frame.committed))
    return Flow.counted(frame, removed, swept.sends or removed)
