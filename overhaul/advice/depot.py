"""What a depot could gain: one more place at the shop, more money in the tightest year, and pooling its spares."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal, NamedTuple

from ..data.findings import OutOfTime
from ..data.fleet import Depot
from ..data.plan import Fallback, Plan, Schedule
from ..data.problem import Problem
from ..data.quantities import MAX_ITEMS, exact
from ..solving import objectives
from ..solving.best import best_plans, without_ties
from ..solving.fallback import least_bad
from ..solving.model import Joined
from ..solving.sharing import Load
from ..solving.solver import Solver

_MORE_MONEY = Fraction(1, 10)


class Figures(NamedTuple):
    """Of all joined modules: their plan, or with none their fallback."""

    has_plan: bool
    lost_hours: Fraction
    lost_cost: Fraction | None
    """If that is what the joint plan makes least."""
    waiting: int
    proved: bool
    """If not, a schedule with these figures exists, but a better one may."""


class Lever(NamedTuple):
    """A change to the depot, and the figures of a real solve with it."""

    name: Literal["shop_place", "send_limit", "budget", "no_pooling"]
    value: Fraction | None
    """The new capacity or limit, or the money added."""
    year: int | None
    figures: Figures | None
    """None if time ran out, or if there would be no schedule at all."""


def figures_of(problems: Sequence[Problem], plans: Sequence[Plan]) -> Figures | None:
    schedules = [schedule for plan in plans if (schedule := plan.schedule)]
    return _figures(problems, schedules, plans[0].status != "feasible") if schedules else None


def levers(joined: Joined, load: Load, solver: Solver, seconds: float = 0) -> Iterator[Lever]:
    """For the widest depot that has a rule. They share the time that is left.

    `seconds` is what the plan took. Each gets as much while it lasts, since one answer is better than none of three.
    """
    (depot, members), *inner = joined.depots
    problems = [frame.problem for frame in joined.frames]
    changes = list(_changes(depot, load, problems))
    for done, (lever, changed) in enumerate(changes):
        part = max(1 / (len(changes) - done), seconds / max(solver.seconds_left, seconds) if seconds > 0 else 0)
        eased, share = joined._replace(depots=[(changed, members), *inner]), solver.share(part)
        try:
            plans = best_plans(eased, share, without_ties)
            schedules: Sequence[Schedule] | None = plans or least_bad(eased, share)
        except OutOfTime:
            plans = schedules = None
        is_proved = not plans or plans[0].status == "optimal"
        yield lever._replace(figures=_figures(problems, schedules, is_proved) if schedules else None)


def _changes(depot: Depot, load: Load, problems: Sequence[Problem]) -> Iterator[tuple[Lever, Depot]]:
    if depot.pool_spares:
        yield Lever("no_pooling", None, None, None), replace(depot, pool_spares=False)
    if (places := depot.shared_shop_capacity) is not None and places < MAX_ITEMS:
        yield Lever("shop_place", Fraction(places + 1), None, None), replace(depot, shared_shop_capacity=places + 1)
    if (limit := depot.shared_send_limit) is not None and limit < MAX_ITEMS:
        yield Lever("send_limit", Fraction(limit + 1), None, None), replace(depot, shared_send_limit=limit + 1)
    years = [year for year in load.years if year.budget is not None and load.first_month - year.start < 12]
    if years:
        dearest = max(exact(problem.overhaul_cost or 0) for problem in problems)
        tightest = min(years, key=lambda year: (((year.budget or 0) - year.spent) // (dearest or 1), -year.spent))
        budget = tightest.budget or Fraction()
        more = dearest * max(1, budget * _MORE_MONEY // (dearest or 1))
        richer = replace(depot, budget={**depot.budget, tightest.year: budget + more})
        yield Lever("budget", more, tightest.year, None), richer


def _figures(problems: Sequence[Problem], schedules: Sequence[Schedule], is_proved: bool) -> Figures:
    fallbacks = [schedule for schedule in schedules if isinstance(schedule, Fallback)]
    hours = [schedule.lost_hours or Fraction() for schedule in schedules]
    cost = None
    if objectives.one_currency(problems) and all(problem.cost_per_lost_hour for problem in problems):
        priced = zip(problems, hours, strict=True)
        cost = sum((exact(problem.cost_per_lost_hour or 0) * lost for problem, lost in priced), Fraction())
    is_proved = is_proved and all(fallback.proved for fallback in fallbacks)
    return Figures(not fallbacks, sum(hours, Fraction()), cost, sum(one.waiting for one in fallbacks), is_proved)
