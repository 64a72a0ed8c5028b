"""Leasing alone, as a choice to set beside a recommendation that buys."""

from __future__ import annotations

from dataclasses import replace

from ..data.plan import Plan, Recommended
from ..solving.frame import Frame
from ..solving.model import Joined
from ..solving.recommend import cheapest
from ..solving.solver import Solver


def leasing(frame: Frame, plan: Plan, solver: Solver) -> Recommended | None:
    """The cheapest schedule that buys nothing. None if that is the recommended one, or if no lease gives a plan."""
    if frame.problem.lease_per_month is None or not (plan.recommended and plan.recommended.extra):
        return None
    found = cheapest(Joined([frame._replace(problem=replace(frame.problem, spare_price=None))]), [plan], solver)
    if found and not found[0].proved:
        raise solver.out_of_time()
    return found[0] if found else None
