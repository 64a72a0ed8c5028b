"""What sharing a shop, a budget or spares means for a module, and for the modules of one workbook together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import takewhile

from ...data.month import Month
from ...planning.force import Lent
from ...planning.report import Outcome
from ...wording import Message, msg
from ..phrases import span, spans

_MOST_LOANS = 12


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
    reasons = sorted({pair for _, one in shared for pair in one.share.reasons})
    for reason in ("closed", "full", "at_limit"):
        if months := [month for month, why in reasons if why == reason]:
            yield msg(f"sharing.{reason}", months=spans(months))
    if years := sorted({year for _, one in shared for year in one.share.spent_years}):
        yield msg("sharing.spent", years=list(map(str, years)))
    for outcome, _ in shared:
        yield from loan_lines(outcome)


def loans_of(outcome: Outcome) -> list[Lent]:
    return sorted(outcome.sharing.share.loans, key=lambda loan: loan.first) if outcome.sharing else []


def loan_lines(outcome: Outcome) -> Iterator[Message]:
    loans = loans_of(outcome)
    yield from (loan_told(outcome, loan, "line") for loan in loans[:_MOST_LOANS])
    if len(loans) > _MOST_LOANS:
        yield msg("list.and_more", count=len(loans) - _MOST_LOANS)


def loan_tasks(outcome: Outcome, month: Month) -> Iterator[Message]:
    """What changes hands at the start of that month."""
    yield from (loan_told(outcome, loan, "end") for loan in loans_of(outcome) if loan.last + 1 == month)
    yield from (loan_told(outcome, loan, "start") for loan in loans_of(outcome) if loan.first == month)


def loan_told(outcome: Outcome, loan: Lent, form: str) -> Message:
    items = msg("items.module", count=loan.items, module=outcome.problem.module)
    earlier = takewhile(lambda other: other is not loan, loans_of(outcome))
    if form == "line" and any(other.other == loan.other and other.last >= loan.first for other in earlier):
        items = msg("items.further", items=items)
    return msg(
        f"borrow.{form}" if loan.is_borrowed else f"lend.{form}",
        items=items,
        unit=loan.name or f"#{loan.other + 1}",
        months=span(loan.first, loan.last),
    )
