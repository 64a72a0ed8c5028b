"""Purchases and leases: what they cost, and the day by which each must be ordered."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from fractions import Fraction

from ...advice.spares import Option, cost_of
from ...data.month import Month
from ...data.plan import Recommended
from ...planning.report import Outcome
from ...solving.changes import own_causes
from ...wording import Message, Money, msg
from ..phrases import some, spans


def recommended(outcome: Outcome) -> Option | None:
    """The purchase that we advise: the cheapest, or without prices the least that gives a plan."""
    if (best := outcome.plan.recommended) and best.lost_hours is not None:
        return Option(best.extra, best.lost_hours, best.needed)
    advice = outcome.advice
    return advice.option(advice.fewest_extra if advice.best_extra is None else advice.best_extra)


def other_schedule(outcome: Outcome) -> Recommended | None:
    """The recommended schedule, unless that is the plan itself, or only the plan with no frozen months."""
    plan, best = outcome.plan, outcome.plan.recommended
    if best and best.lifts_freeze and not (best.extra or best.leases or outcome.sharing):
        return None
    differs = best and (best.extra or best.leases or plan.status == "infeasible" or best.moves != plan.moves)
    return best if differs else None


def order_day(outcome: Outcome, needed: Month) -> date:
    """The last day on which to order a spare that must be on the shelf on the first day of `needed`."""
    return (needed + -outcome.problem.purchase_lead_time).first_day()


def order_month(outcome: Outcome, needed: Month) -> Month:
    """The last month in all of which that order is in time."""
    return needed + -(outcome.problem.purchase_lead_time + 1)


def money(outcome: Outcome, hours: Fraction, extra: int) -> Money | None:
    cost = cost_of(outcome.problem, hours, extra)
    return None if cost is None else Money(cost, outcome.problem.currency)


def purchase(outcome: Outcome, needed: Sequence[tuple[Month, int]], extra: int, said: date | None = None) -> Message:
    """With no lead time to go by, it gives the day on which the spares must be on the shelf. A day that was just
    `said` is not said again."""
    if outcome.problem.purchase_lead_time and [order_day(outcome, month) for month, _ in needed] == [said]:
        return msg("purchase.order_then", count=extra)
    key = "purchase.order" if outcome.problem.purchase_lead_time else "purchase.shelf"
    days: list[object] = [msg("list.count_by", count=count, day=order_day(outcome, month)) for month, count in needed]
    if len(needed) == 1:
        days = [msg("list.by", day=order_day(outcome, needed[0][0]))]
    return msg(key, count=extra, days=some(days, 3)) if needed else msg("purchase.undated", count=extra)


def spending(outcome: Outcome, best: Recommended, said: date | None = None) -> Message | None:
    """What a recommended schedule buys and leases, and the freeze that must be lifted for it."""
    buy = purchase(outcome, best.needed, best.extra, said) if best.extra else None
    lease = None
    if counts := best.leases.values():
        key = "purchase.lease" if min(counts) == max(counts) else "purchase.lease_up_to"
        lease = msg(key, count=max(counts), months=spans(best.leases))
        lease = msg("purchase.beyond", lease=lease) if any(outcome.problem.leases.values()) else lease
    spend = msg("purchase.both", buy=buy, lease=lease) if buy and lease else buy or lease
    return msg("freeze.and_lift", spend=spend, lift=lift) if spend and (lift := lifting(outcome, best)) else spend


def lifting(outcome: Outcome, best: Recommended) -> Message | None:
    """What the recommended schedule needs besides money, with the frozen orders that it changes."""
    if not best.lifts_freeze:
        return None
    moved = [change for change, cause in own_causes(outcome.problem, best.changes).items() if not cause]
    if not moved:
        return msg("freeze.lift_others")
    serials = [change.serial for change in moved if change.serial]
    which = some(serials) if serials else msg("items.engines", count=sum(change.items for change in moved))
    return msg("freeze.lift_all" if outcome.sharing else "freeze.lift", which=which)
