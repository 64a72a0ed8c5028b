"""A workbook with several modules: one table of them all, and which are in trouble."""

from __future__ import annotations

from ..planning.report import Outcome, Report
from ..wording import msg
from .phrases import percent
from .story.buying import money, recommended
from .story.decisions import decision
from .story.risks import is_risky
from .tables import Table, table


def trouble(outcome: Outcome) -> int:
    """The higher, the worse. 0 if the table of modules says all that a commander needs."""
    plan = outcome.plan
    signs = [
        plan.fallback and plan.fallback.waiting,
        plan.status == "infeasible",
        any(lot.overdue for lot in outcome.problem.lots),
        outcome.advice.overruns,
        plan.changes and plan.changes.frozen,
        plan.recommended and (plan.recommended.extra or plan.recommended.leases),
        is_risky(outcome),
    ]
    return next((len(signs) - at for at, sign in enumerate(signs) if sign), 0)


def worst_first(report: Report) -> list[Outcome]:
    return sorted(report.outcomes, key=lambda outcome: -trouble(outcome))


def modules(report: Report) -> Table:
    outcomes, rows = worst_first(report), []
    for outcome in outcomes:
        plan, buy = outcome.plan, recommended(outcome)
        hours = (plan.schedule or plan).lost_hours
        status = "overrun" if outcome.advice.overruns and plan.status != "infeasible" else plan.status
        rows.append(
            [
                outcome.problem.module,
                msg("status.fallback" if plan.fallback else f"status.{status}"),
                hours,
                None if hours is None else money(outcome, hours, 0),
                plan.fallback and plan.fallback.waiting,
                plan.risk and percent(plan.risk.chance),
                (buy and buy.extra) or None,
                decision(outcome).by,
            ]
        )
    marked = [at for at, outcome in enumerate(outcomes) if outcome.plan.status == "infeasible"]
    return table("module result lost_hours lost_cost waiting worst_chance to_buy decide_by", rows, marked)
