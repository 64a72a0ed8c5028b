"""What a depot could gain from more places, sends, money or pooling; and with no plan, which limit rules one out."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal, NamedTuple

from ..data.findings import OutOfTime
from ..data.fleet import Depot
from ..data.plan import Fallback, Plan, Schedule
from ..data.problem import Problem
from ..data.quantities import MAX_ITEMS, MOST_MONEY, exact
from ..solving import objectives
from ..solving.best import best_plans, without_ties
from ..solving.fallback import least_bad
from ..solving.model import Joined
from ..solving.search import have_plan, least
from ..solving.sharing import Load
from ..solving.solver import Solver

_MORE_MONEY = Fraction(1, 10)
_MOST_YEARS = 3

Cause = Literal["limit", "limits", "units", "unknown"]
"""Why there is no plan: a shared limit that would give one if it alone were eased, only several of them together, or
something of the units' own. The last is for when time ran out."""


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

    name: Literal["shop_place", "send_limit", "monthly_limits", "budget", "budgets", "no_pooling"]
    value: Fraction | None
    """The new capacity or limit, or the money added."""
    year: int | None
    figures: Figures | None
    """None if time ran out, or if there would be no schedule at all."""
    step: int = 1
    """By how much a capacity or the send limit grows."""
    cures: bool = False
    """Whether there is no plan, and it is proved that this would give one."""


class _Limit(NamedTuple):
    """A shared limit, eased by so many steps."""

    eased: Callable[[int], tuple[Lever, Depot]]
    most: int
    usual: int = 0
    """The steps that are tried to see what it would bring. 0 if it is only of interest as a way to a plan."""


def figures_of(problems: Sequence[Problem], plans: Sequence[Plan]) -> Figures | None:
    schedules = [schedule for plan in plans if (schedule := plan.schedule)]
    return _figures(problems, schedules, plans[0].status != "feasible") if schedules else None


def cures(joined: Joined, load: Load, solver: Solver) -> tuple[Cause, list[tuple[Lever, Depot]]]:
    """For joined modules with no plan: each limit of the widest depot that alone would give one, eased just enough."""
    (depot, members), *inner = joined.depots

    def works(changed: Depot) -> bool:
        return have_plan(joined._replace(depots=[(changed, members), *inner]), solver)

    def just_enough(limit: _Limit) -> Iterator[tuple[Lever, Depot]]:
        if steps := least(lambda steps: works(limit.eased(steps)[1]), 1, limit.most):
            lever, changed = limit.eased(steps)
            yield lever._replace(cures=True), changed

    found: list[tuple[Lever, Depot]] = []
    try:
        if not (depot.limits_the_shop and works(Depot(pool_spares=depot.pool_spares))):
            return "units", []
        problems = [frame.problem for frame in joined.frames]
        for limit in (*_budgets(depot, load, problems), *_shop_limits(depot)):
            found += just_enough(limit)
        if len(depot.budget) > 1 and not any(lever.name == "budget" for lever, _ in found):
            found += just_enough(_budget(depot, list(depot.budget), problems))
    except OutOfTime:
        return "limit" if found else "unknown", found
    return "limit" if found else "limits", found


def levers(
    joined: Joined, load: Load, solver: Solver, seconds: float = 0, known: Sequence[tuple[Lever, Depot]] = ()
) -> Iterator[Lever]:
    """For the widest depot that has a rule, the `known` cures first. They share the time that is left.

    `seconds` is what the plan took. Each gets as much while it lasts, since one answer is better than none of three.
    """
    (depot, members), *inner = joined.depots
    problems = [frame.problem for frame in joined.frames]
    cured = {(lever.name, lever.year) for lever, _ in known}
    changes = [*known, *(one for one in _changes(depot, load, problems) if (one[0].name, one[0].year) not in cured)]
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
    limits = (*_shop_limits(depot), *_budgets(depot, load, problems))
    yield from (limit.eased(limit.usual) for limit in limits if 0 < limit.usual <= limit.most)


def _shop_limits(depot: Depot) -> Iterator[_Limit]:
    places, usual, by_month = depot.shared_shop_capacity, depot.shared_send_limit, depot.shared_send_limit_by_month

    def roomier(step: int) -> tuple[Lever, Depot]:
        value = (places or 0) + step
        return Lever("shop_place", Fraction(value), None, None, step), replace(depot, shared_shop_capacity=value)

    def faster(step: int) -> tuple[Lever, Depot]:
        value = (usual or 0) + step
        return Lever("send_limit", Fraction(value), None, None, step), replace(depot, shared_send_limit=value)

    def opened(value: int) -> tuple[Lever, Depot]:
        raised = {month: max(value, limit) for month, limit in by_month.items()}
        return Lever("monthly_limits", Fraction(value), None, None), replace(depot, shared_send_limit_by_month=raised)

    if places is not None:
        yield _Limit(roomier, MAX_ITEMS - places, 1)
    if usual is not None:
        yield _Limit(faster, MAX_ITEMS - usual, 1)
    if by_month:
        yield _Limit(opened, MAX_ITEMS)


def _budgets(depot: Depot, load: Load, problems: Sequence[Problem]) -> Iterator[_Limit]:
    """More money is tried in the tightest year, and in a few others that could not pay for one more overhaul."""
    dearest = _unit(problems)
    years = [year for year in load.years if year.budget is not None and load.first_month - year.start < 12]
    left = {year.year: ((year.budget or 0) - year.spent) // dearest for year in years}
    tightest = sorted(years, key=lambda year: (left[year.year], -year.spent))[:_MOST_YEARS]
    for year in years:
        limit = _budget(depot, [year.year], problems)
        if year == tightest[0] or (year in tightest and year.spent and not left[year.year]):
            limit = limit._replace(usual=max(1, (year.budget or 0) * _MORE_MONEY // dearest))
        yield limit


def _budget(depot: Depot, years: Sequence[int], problems: Sequence[Problem]) -> _Limit:
    """The same sum more in each of these years."""
    unit = _unit(problems)

    def richer(steps: int) -> tuple[Lever, Depot]:
        more = steps * unit
        lever = Lever("budgets", more, None, None) if years[1:] else Lever("budget", more, years[0], None)
        raised = {year: exact(depot.budget[year]) + more for year in years}
        return lever, replace(depot, budget={**depot.budget, **raised})

    return _Limit(richer, min(MAX_ITEMS, (MOST_MONEY - max(exact(depot.budget[year]) for year in years)) // unit))


def _unit(problems: Sequence[Problem]) -> Fraction:
    """Money is added in whole overhauls, of the dearest kind."""
    return max(exact(problem.overhaul_cost or 0) for problem in problems) or Fraction(1)


def _figures(problems: Sequence[Problem], schedules: Sequence[Schedule], is_proved: bool) -> Figures:
    fallbacks = [schedule for schedule in schedules if isinstance(schedule, Fallback)]
    hours = [schedule.lost_hours or Fraction() for schedule in schedules]
    cost = None
    if objectives.one_currency(problems) and all(problem.cost_per_lost_hour for problem in problems):
        priced = zip(problems, hours, strict=True)
        cost = sum((exact(problem.cost_per_lost_hour or 0) * lost for problem, lost in priced), Fraction())
    is_proved = is_proved and all(fallback.proved for fallback in fallbacks)
    return Figures(not fallbacks, sum(hours, Fraction()), cost, sum(one.waiting for one in fallbacks), is_proved)
