"""What sharing a shop, a budget or spares means for a module, and for the modules of one workbook together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction

from ...planning.report import Outcome
from ...wording import Message, msg
from .phrases import counted_spans, spans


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
    for outcome, _ in shared:
        borrowed = (outcome.plan.schedule or outcome.plan).borrowed
        for key, sign in (("sharing.borrows", 1), ("sharing.lends", -1)):
            if months := [(month, sign * count) for month, count in borrowed.items() if sign * count > 0]:
                yield msg(key, module=outcome.problem.module, months=counted_spans(months))
