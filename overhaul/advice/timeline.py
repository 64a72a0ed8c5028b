"""A plan month by month."""

from __future__ import annotations

from itertools import accumulate
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Plan
from ..data.problem import Problem
from ..solving.frame import away, spread


class Timeline(NamedTuple):
    """Lists with an entry a month. With no plan, it shows every item sent in its due month."""

    months: list[Month]
    due: list[int]
    sent: list[int]
    early: list[int]
    away: list[int]
    back: list[int]
    """From the shop, `Returns` included."""
    bought: list[int]
    pool: list[int]
    """Spares that may be used."""
    shelf: list[int]
    """Spares left, the reserve included."""


def timeline_of(problem: Problem, plan: Plan) -> Timeline:
    first, months = problem.first_month, problem.months
    due, sent, early = [0] * months, [0] * months, [0] * months
    for move in plan.moves:
        send_month, due_month = move.send - first, move.due - first
        due[due_month] += move.count
        sent[send_month] += move.count
        if send_month < due_month:
            early[send_month] += move.count
    if plan.status == "infeasible":
        for lot in problem.lots:
            due[lot.due] += lot.size
            sent[lot.due if lot.committed is None else lot.committed] += lot.size
    bought, returned = spread(problem.purchases, first, months), spread(problem.returns, first, months)
    owned = [problem.spares + more for more in accumulate(map(sum, zip(bought, returned, strict=True)))]
    gone = away(sent, problem.turnaround)
    return Timeline(
        months=[first + month for month in range(months)],
        due=due,
        sent=sent,
        early=early,
        away=gone,
        back=[old + new for old, new in zip(returned, [0] * problem.turnaround + sent, strict=False)],
        bought=bought,
        pool=[max(0, spares - problem.reserve) for spares in owned],
        shelf=[spares - load for spares, load in zip(owned, gone, strict=True)],
    )
