"""The cheapest mix of sending early, buying and leasing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import fields
from fractions import Fraction
from functools import partial

from ..data.month import Month
from ..data.plan import Plan, Recommended, Schedule
from ..data.problem import Problem
from ..data.quantities import exact
from . import objectives
from .balance import Flow, on_calendar, shortfall, steps
from .changes import own_causes
from .frame import lasting
from .model import Joined, Model
from .optimise import Found, attempts
from .schedules import checked, counts_of, schedules_of
from .solver import Solver
from .totals import Total


def is_priced(problems: Sequence[Problem]) -> bool:
    """Whether every lost hour has a price, in one currency, and a spare or a lease is on offer."""
    hours = all(problem.cost_per_lost_hour is not None for problem in problems) and objectives.one_currency(problems)
    return hours and any((problem.spare_price, problem.lease_per_month) != (None, None) for problem in problems)


def cheapest(
    joined: Joined, plans: Sequence[Plan], solver: Solver, swept: tuple[int, Fraction] | None = None
) -> list[Recommended] | None:
    """None without prices, or if no purchase or lease would give a plan.

    For one module that cannot lease, `swept` is the best count of extra spares and its hours, if the sweep knows them.
    """
    problems = [frame.problem for frame in joined.frames]
    if not is_priced(problems):
        return None
    if (swept and not swept[0]) or _cannot_be_bettered(problems, plans):
        return [_as_it_is(problem, plan) for problem, plan in zip(problems, plans, strict=True)]
    aims = partial(_buying, swept[0]) if swept else _objectives
    answers = [_answer(joined, one, solver) for one in attempts(joined, "recommended", aims, solver)]
    if swept and not (answers and (answers[0][0].lost_hours == swept[1] or not answers[0][0].proved)):
        raise solver.disagrees("solver.other_hours", hours=answers and answers[0][0].lost_hours, sweep=swept[1])
    if answers and not answers[-1][0].proved and plans[0].status != "infeasible":
        answers.insert(0, [_as_it_is(*pair, proved=False) for pair in zip(problems, plans, strict=True)])
    return min(answers, key=lambda answer: (not answer[0].proved, sum(one.cost for one in answer)), default=None)


def _objectives(model: Model) -> list[Total]:
    order = [objectives.cost(model), objectives.purchases(model), objectives.lease_months(model)]
    departures = objectives.Departures(model)
    return [*order, departures.frozen, *objectives.tie_breaks(model, departures)]


def _buying(extra: int, model: Model) -> list[Total]:
    model.program.at_most(objectives.purchases(model), extra)
    model.program.at_most(objectives.purchases(model) * -1, -extra)
    return [objectives.loss(model), objectives.waits(model)]


def _cannot_be_bettered(problems: Sequence[Problem], plans: Sequence[Plan]) -> bool:
    """The plan itself is the cheapest if its lost hours cost no more than anything that is on offer."""
    is_frozen = any(problem.frozen_months and problem.has_approved for problem in problems)
    if plans[0].status != "optimal" or is_frozen or not all(problem.cost_per_lost_hour for problem in problems):
        return False
    prices = [exact(one.spare_price) for one in problems if one.spare_price is not None]
    prices += [exact(one.lease_per_month) * one.shortest_lease for one in problems if one.lease_per_month is not None]
    cost = sum(_cost(problem, plan, 0, 0) for problem, plan in zip(problems, plans, strict=True))
    return all(cost <= price for price in prices)


def _as_it_is(problem: Problem, plan: Plan, *, proved: bool = True) -> Recommended:
    schedule = {field.name: getattr(plan, field.name) for field in fields(Schedule)}
    return Recommended(**schedule, cost=_cost(problem, plan, 0, 0), proved=proved)


def _cost(problem: Problem, schedule: Schedule, extra: int, lease_months: int) -> Fraction:
    hours = (schedule.lost_hours or 0) * exact(problem.cost_per_lost_hour or 0)
    return hours + extra * exact(problem.spare_price or 0) + lease_months * exact(problem.lease_per_month or 0)


def _answer(joined: Joined, found: Found, solver: Solver) -> list[Recommended]:
    parts, values = found.model.parts, found.values
    schedules = schedules_of(joined, [counts_of(part, values) for part in parts])
    extra = [int(part.bought.value(values)) for part in parts]
    leased = [[int(total.value(values)) for total in part.leased] for part in parts]
    needed: dict[int, tuple[tuple[Month, int], ...]] = {}
    for members in joined.pools():
        needed.update(_needed(joined, members, schedules, extra, leased))
    causes = (own_causes(part.problem, one.changes) for part, one in zip(parts, schedules, strict=True))
    lifts_freeze = any(None in own.values() for own in causes)
    answer = [
        Recommended(
            **vars(schedule),
            cost=_cost(part.problem, schedule, extra[number], sum(leased[number])),
            extra=extra[number],
            needed=needed[number],
            leases={part.problem.first_month + month: count for month, count in enumerate(leased[number]) if count},
            proved=found.proves(1),
            lifts_freeze=lifts_freeze,
        )
        for number, (part, schedule) in enumerate(zip(parts, schedules, strict=True))
    ]
    return checked(joined, answer, solver.name)


def _needed(
    joined: Joined,
    members: Sequence[int],
    schedules: Sequence[Schedule],
    extra: Sequence[int],
    leased: Sequence[list[int]],
) -> Iterator[tuple[int, tuple[tuple[Month, int], ...]]]:
    """The months from which a pool cannot do without each spare that it buys. The quickest to come go first."""
    first, frames = joined.first_month, joined.frames
    flows = {member: Flow.of(frames[member], schedules[member]) for member in members}
    months = max((frames[at].problem.first_month - first + len(flow.sent) for at, flow in flows.items()))
    lists: tuple[list[list[int]], ...] = [], [], [], []
    for member, flow in flows.items():
        frame = frames[member]
        start, held_for = frame.problem.first_month - first, frame.problem.turnaround + frame.margin
        owned = flow._replace(leased=lasting([*leased[member], 0], len(flow.sent))).owned(frame, held_for)
        for listed, values in zip(lists, (owned, frame.held, flow.away(held_for), flow.unfitted), strict=True):
            listed.append(on_calendar(values, start, months))
    owned, held, away, unfitted = ([sum(counts) for counts in zip(*listed, strict=True)] for listed in lists)
    needs = shortfall(owned, held, away, unfitted)
    wanted = [first + month for month, count in steps(needs) for _ in range(count)]
    usable = {
        member: frames[member].problem.first_month + frames[member].problem.purchase_lead_time for member in members
    }
    for member in sorted(members, key=usable.__getitem__):
        own, wanted = wanted[: extra[member]], wanted[extra[member] :]
        own = sorted([max(month, usable[member]) for month in own] + [usable[member]] * (extra[member] - len(own)))
        yield member, tuple((month, own.count(month)) for month in dict.fromkeys(own))
