"""Solving a changed problem: by the sweep where that is exact, otherwise by the solver."""

from __future__ import annotations

from fractions import Fraction

from ..data.findings import OutOfTime
from ..data.plan import hours_lost
from ..data.problem import Problem
from ..solving.frame import frame_of
from ..solving.program import Solver
from ..solving.solve import best_plan, swept_moves
from ..wording import msg


def lost_hours_of(problem: Problem, solver: Solver) -> Fraction | None:
    """The hours lost by the best plan, which has passed the checker. None if there is no plan."""
    frame = frame_of(problem)
    if frame.sweep_is_optimal:
        moves = swept_moves(problem, frame)
        return None if moves is None else hours_lost(moves)
    plan = best_plan(problem, frame, solver)
    if plan and plan.status != "optimal":
        raise unproved()
    return plan.lost_hours if plan else None


def unproved() -> OutOfTime:
    """A what-if is shown only when it is proved."""
    return OutOfTime(msg("advice.out_of_time"))
