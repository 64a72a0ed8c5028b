"""What keeping the frozen months costs, and why an order inside them must move all the same."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Literal, NamedTuple

from ..data.plan import Change, Plan
from ..solving.changes import OwnCause, own_causes
from ..solving.frame import Frame
from ..solving.solver import Solver
from ..solving.totals import UNLIMITED
from .spares import plenty
from .whatif import a_best_plan, lost_hours_of

Cause = OwnCause | Literal["spares", "send_limit", "shop_capacity", "budget", "due"]


class Freeze(NamedTuple):
    cost: Fraction
    """The hours that a plan with no frozen months would save."""
    moved: tuple[tuple[Change, tuple[Cause, ...]], ...]
    """Each frozen change, with its causes: its own, or each rule whose lifting alone would keep more of the frozen
    orders. `due`: none would, or only several together; what falls due is no longer what was approved."""


def freeze(frame: Frame, plan: Plan, solver: Solver) -> Freeze | None:
    problem = frame.problem
    if not (problem.frozen_months and plan.changes and plan.lost_hours is not None and plan.status == "optimal"):
        return None
    free = lost_hours_of(frame._replace(problem=replace(problem, frozen_months=0)), solver)
    own = own_causes(problem, plan.changes)
    rules = tuple(_rules(frame, plan.changes.frozen, solver)) if None in own.values() else ()
    moved = tuple((change, (cause,) if cause else rules or ("due",)) for change, cause in own.items())
    return Freeze(plan.lost_hours - (free or 0), moved)


def _rules(frame: Frame, frozen: int, solver: Solver) -> Iterator[Cause]:
    problem, unlimited = frame.problem, [UNLIMITED] * len(frame.limits)
    lifted: dict[Cause, Frame] = {
        "spares": frame.with_extra(plenty(frame)),
        "send_limit": frame._replace(limits=unlimited),
        "shop_capacity": frame._replace(shop=unlimited),
        "budget": frame._replace(years=()),
        "max_months_early": frame._replace(problem=replace(problem, max_months_early=None)),
    }
    for cause, eased in lifted.items():
        if eased != frame and (plan := a_best_plan(eased, solver)) and plan.frozen < frozen:
            yield cause
