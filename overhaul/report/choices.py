"""The choices side by side: do nothing, buy, lease, or follow the staff's plan."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from ..advice.spares import Option, cost_of, evenly
from ..data.month import Month
from ..data.plan import Recommended
from ..data.quantities import exact
from ..planning.report import Outcome
from ..wording import Message, Money, msg
from .story.buying import money, order_day, other_schedule, recommended
from .tables import Table, table

_MOST_PURCHASES = 4


class Choice(NamedTuple):
    name: Message
    extra: int
    lease_months: int
    lost_hours: Fraction
    waiting: int
    cost: Fraction | None
    keeps_rules: bool = True
    needed: Month | None = None
    """When its first new spare must be on the shelf."""


def choices(outcome: Outcome) -> Table:
    """Choices that come to the same share a row. One alone is no choice, and gives no table."""
    alike: dict[tuple[object, ...], Choice] = {}
    for choice in _choices(outcome):
        figures = choice[1:5]
        if figures not in alike:
            alike[figures] = choice
        elif choice.name.key == "choice.staff":
            alike[figures] = alike[figures]._replace(name=msg("choice.as_staff", choice=alike[figures].name))
    listed, best = list(alike.values()), outcome.plan.recommended
    advised = best and (best.extra, sum(best.leases.values()), best.lost_hours, 0)
    marked = [at for at, choice in enumerate(listed) if choice[1:5] == advised and choice.keeps_rules]
    leases, waits = (any(getattr(choice, name) for choice in listed) for name in ("lease_months", "waiting"))
    word = "choice.recommended" if best and best.proved else "choice.cheapest_found"
    rows = [
        [
            msg(word, choice=choice.name) if at in marked else choice.name,
            choice.needed and order_day(outcome, choice.needed),
            choice.lease_months if leases else None,
            choice.lost_hours,
            choice.waiting if waits or leases or outcome.advice.staff else None,
            None if choice.cost is None else Money(choice.cost, outcome.problem.currency),
        ]
        for at, choice in enumerate(listed)
    ]
    day = "first_order" if outcome.problem.purchase_lead_time else "first_needed"
    return table(f"choice {day} lease_months lost_hours waiting total_cost", rows if len(rows) > 1 else [], marked)


def _choices(outcome: Outcome) -> Iterator[Choice]:
    problem, plan, advice = outcome.problem, outcome.plan, outcome.advice
    if (now := plan.schedule) and now.lost_hours is not None:
        name = msg("choice.fallback" if plan.fallback else "choice.this")
        waiting, cost = plan.fallback.waiting if plan.fallback else 0, cost_of(problem, now.lost_hours, 0)
        yield Choice(name, 0, 0, now.lost_hours, waiting, cost, not plan.fallback)
    paid = [_paid(best) for best in (other_schedule(outcome), advice.leasing) if best and (best.extra or best.leases)]
    told = [choice[1:3] for choice in paid if choice.name.key != "freeze.choice"]
    for option in shown_options(outcome, _MOST_PURCHASES + 1):
        if option.extra and (option.extra, 0) not in told:
            cost = cost_of(problem, option.lost_hours, option.extra)
            name, needed = msg("choice.buy", count=option.extra), min(dict(option.needed), default=None)
            paid.append(Choice(name, option.extra, 0, option.lost_hours, 0, cost, needed=needed))
    yield from sorted(paid, key=lambda choice: (bool(choice.lease_months), choice.extra))
    if (staff := advice.staff) and staff.lost_hours is not None:
        buys = staff.extra and msg("choice.buys", count=staff.extra)
        name = msg("choice.staff_invalid" if staff.breaches else "choice.staff", buys=buys or "")
        cost = cost_of(problem, staff.lost_hours, staff.extra)
        yield Choice(name, staff.extra, 0, staff.lost_hours, staff.waiting or 0, cost, not staff.breaches)


def _paid(best: Recommended) -> Choice:
    kind = "buy_and_lease" if best.extra and best.leases else "buy" if best.extra else "lease"
    name = msg(f"choice.{kind}", count=best.extra, most=max(best.leases.values(), default=0))
    name = msg("freeze.choice", choice=name) if best.lifts_freeze else name
    hours, needed = best.lost_hours or Fraction(), min(dict(best.needed), default=None)
    return Choice(name, best.extra, sum(best.leases.values()), hours, 0, best.cost, needed=needed)


def savings(outcome: Outcome) -> Iterator[Message]:
    """What the plan saves against the staff's own."""
    hours, staff = outcome.plan.lost_hours, outcome.advice.staff
    if hours is not None and staff and not staff.breaches and staff.lost_hours is not None:
        saving = money(outcome, staff.lost_hours - hours, staff.extra)
        if saving and float(saving.amount) > 0:
            yield msg("staff.costs_more", saving=saving)


def shown_options(outcome: Outcome, most: int) -> list[Option]:
    options = {option.extra: option for option in outcome.advice.options}
    return [options[extra] for extra in evenly(list(options), most, keep={outcome.advice.best_extra, 1})]


def options(outcome: Outcome, most: int) -> Table:
    """Each count of extra spares, with no lease."""
    problem, best = outcome.problem, outcome.advice.best_extra
    shown, price = shown_options(outcome, most), problem.spare_price
    rows = []
    for option in shown:
        needed = option.needed[0][0] if option.needed else None
        rows.append(
            [
                option.extra,
                option.lost_hours,
                money(outcome, option.lost_hours, 0),
                None if price is None else Money(exact(price) * option.extra, problem.currency),
                None if best is None else money(outcome, option.lost_hours, option.extra),
                needed and needed.first_day(),
                order_day(outcome, needed) if needed and problem.purchase_lead_time else None,
                msg("choice.is_cheapest" if problem.lease_per_month is None else "choice.is_cheapest_bought")
                if option.extra == best
                else None,
            ]
        )
    marked = [at for at, option in enumerate(shown) if option.extra == best]
    return table("extra lost_hours lost_cost spares_cost total_cost first_needed first_order remark", rows, marked)


def orders(outcome: Outcome, most: int) -> Table:
    """For each option: when each of its spares is needed, and when to order it."""
    rows: list[list[object]] = []
    marked, advised = [], recommended(outcome)
    for option in shown_options(outcome, most):
        bought = 0
        for month, count in option.needed:
            if advised and (option.extra, option.lost_hours) == advised[:2]:
                marked.append(len(rows))
            which = str(bought + 1) if count == 1 else f"{bought + 1}–{bought + count}"
            order = order_day(outcome, month) if outcome.problem.purchase_lead_time else None
            rows.append([option.extra, which, count, month.first_day(), order])
            bought += count
    return table("extra which_spares items needed order_by", rows, marked)
