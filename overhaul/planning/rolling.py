"""Next month's problems, as if this month went to plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, overload

from ..data.findings import refusal
from ..data.fleet import Depot, Fleet
from ..data.inputs import inputs_in
from ..data.month import Month
from ..data.plan import Plan, Schedule
from ..data.problem import Problem
from ..data.quantities import MONTH, exact
from .approval import approved, schedule_to_follow
from .swapping import Swaps


@overload
def next_month(solved: Problem, plans: Plan, /) -> Problem: ...
@overload
def next_month(solved: Fleet, plans: Sequence[Plan], /) -> Fleet: ...
def next_month(solved: Problem | Fleet, plans: Plan | Sequence[Plan], /) -> Problem | Fleet:
    """Next month's problem or fleet, from this month's and what `solve` or `solve_fleet` gave for it.

    What was sent is at the shop, what arrived is on the shelf, readings are aged, and the rest is approved. Where there
    is no plan, the fallback is followed. Modules that share a depot move by the calendar, so one that starts later
    stays where it is. Raises `InputError` if there is no schedule to follow, or no month left before `last_month`.
    """
    fleet = solved if isinstance(solved, Fleet) else Fleet([solved])
    given = [plans] if isinstance(plans, Plan) else plans
    if len(given) != len(fleet.problems):
        raise ValueError(f"{len(fleet.problems)} modules need as many plans, not {len(given)}")
    rolled = _fleet(fleet, [schedule_to_follow(plan) for plan in given], None)
    return rolled if isinstance(solved, Fleet) else rolled.problems[0]


def _fleet(fleet: Fleet, schedules: Sequence[Schedule], month: Month | None) -> Fleet:
    """`month` is the one that passes, if a wider depot says which."""
    if fleet.depot.joins and fleet.problems:
        month = month or min(problem.first_month for problem in fleet.problems)
    left = iter(schedules)
    modules = [
        _fleet(part, [next(left) for _ in part.problems], month)
        if isinstance(part, Fleet)
        else _module(part, next(left), month)
        for part in fleet.modules
    ]
    return Fleet(modules, _depot(fleet, schedules, month) if month else fleet.depot)


def _depot(fleet: Fleet, schedules: Sequence[Schedule], month: Month) -> Depot:
    depot = fleet.depot
    spent = sum(
        schedule.inductions.get(month, 0) * exact(problem.overhaul_cost or 0)
        for problem, schedule in zip(fleet.problems, schedules, strict=True)
    )
    budget = {
        year: exact(amount) - spent if year == depot.year_of(month) else amount
        for year, amount in depot.budget.items()
        if year >= depot.year_of(month + 1)
    }
    return replace(depot, budget=budget, shared_send_limit_by_month=_after(month, depot.shared_send_limit_by_month))


def _module(problem: Problem, schedule: Schedule, passing: Month | None) -> Problem:
    month = problem.first_month
    if passing and passing < month:
        return approved(problem, schedule)
    if problem.last_month == month:
        raise refusal("routine.plan_ends", month=month)
    fields: dict[str, Any] = {name: _after(month, getattr(problem, name)) for name in inputs_in(MONTH, shared=False)}
    fields |= _at_the_shop(problem, schedule) | _in_the_queue(problem, schedule)
    if not follows_the_staff(problem, schedule):
        fields |= {"staff_sends": {}, "staff_purchases": {}}
    arrived = problem.purchases.get(month, 0) + problem.returns.get(month, 0)
    in_hand = problem.spares - problem.spares_owed + arrived - schedule.removals.get(month, 0)
    swaps = Swaps(problem, schedule)
    fields["due"] = _after(month, +swaps.due)
    spares = swaps.settle_shelf(in_hand)
    rolled = replace(
        problem,
        **fields,
        first_month=month + 1,
        readings_as_of=None,
        spares=spares,
        spares_owed=spares - in_hand,
        engines=swaps.engines(spares, fields["returns"], fields["awaiting_shop"]),
    )
    return approved(rolled, schedule)


def follows_the_staff(problem: Problem, schedule: Schedule) -> bool:
    """Whether the staff's plan does the same in the first month. If not, the rest of it no longer adds up."""
    month = problem.first_month
    is_same = problem.staff_sends.get(month, 0) == schedule.removals.get(month, 0)
    return not any(problem.staff_sends.values()) or (is_same and not problem.staff_purchases.get(month))


def _at_the_shop(problem: Problem, schedule: Schedule) -> dict[str, Any]:
    """What was sent becomes a return, and keeps its margin, which other returns do not have."""
    month = problem.first_month
    back, sent = month + problem.turnaround, schedule.inductions.get(month, 0)
    margin = Counter({back + later: sent for later in range(problem.turnaround_margin)})
    return {
        "returns": _after(month, Counter(problem.returns) + Counter({back: sent})),
        "margin_held": _after(month, Counter(problem.margin_held) + margin),
    }


def _in_the_queue(problem: Problem, schedule: Schedule) -> dict[str, Any]:
    """What came off and was not sent awaits the shop, with what is left of its wait."""
    month = problem.first_month
    gone = sum(one.items for one in schedule.awaiting if one.send == month)
    waiting = [move for move in schedule.moves if move.remove == month and move.wait for _ in range(move.count)]
    # A fallback may wait for longer than the rule allows.
    deadlines = [max(by, month + 1) for by in _one_by_one(problem.must_send)][gone:]
    deadlines += [max(month + problem.max_wait, move.send) for move in waiting]
    return {"awaiting_shop": problem.awaiting_shop - gone + len(waiting), "must_send": Counter(deadlines)}


def _one_by_one(counts: Mapping[Month, int]) -> Iterator[Month]:
    return (month for month, count in sorted(counts.items()) for _ in range(count))


def _after(month: Month, table: Mapping[Month, Any]) -> dict[Month, Any]:
    return {later: value for later, value in sorted(table.items()) if later > month}
