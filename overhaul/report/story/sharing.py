"""What sharing a shop, a budget or spares means for a module, and for the modules of one workbook together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ...planning.report import Outcome
from ...wording import Message, msg
from ..phrases import clauses, span, spans


def sharing(outcomes: Sequence[Outcome]) -> Iterator[Message]:
    """Of these modules together."""
    shared = [(outcome, outcome.sharing) for outcome in outcomes if outcome.sharing]
    if not shared:
        return
    alone = [one.alone for _, one in shared if one.alone and one.alone.status != "feasible"]
    if len(alone) < len(shared):
        yield msg("sharing.unknown")
    elif any(plan.status == "infeasible" for plan in alone):
        has_plan = all(outcome.plan.status != "infeasible" for outcome, _ in shared)
        yield msg("sharing.gives_plan" if has_plan else "sharing.none_alone")
    else:
        hours = sum((plan.lost_hours or 0 for plan in alone), Fraction())
        together = [outcome.plan.lost_hours for outcome, _ in shared]
        more = sum(filter(None, together), Fraction()) - hours
        key = "takes_plan" if None in together else "costs" if more > 0 else "saves" if more else "free"
        yield msg(f"sharing.{key}", hours=abs(more), alone=hours)
    if full := sorted({month for _, one in shared for month in one.share.full}):
        yield msg("sharing.full", months=spans(full))
    if years := sorted({year for _, one in shared for year in one.share.spent_years}):
        yield msg("sharing.spent", years=list(map(str, years)))
    for outcome, one in shared:
        for key, is_borrowed in (("sharing.borrows", True), ("sharing.lends", False)):
            loans = [
                msg(
                    "sharing.loan",
                    count=loan.items,
                    unit=loan.name or f"#{loan.other + 1}",
                    months=span(loan.first, loan.last),
                )
                for loan in one.share.loans
                if loan.is_borrowed == is_borrowed
            ]
            if loans:
                yield msg(key, module=outcome.problem.module, loans=clauses(loans))
