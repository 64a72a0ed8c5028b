"""How fragile a plan is: a shop that slips as a whole, late purchases, and failures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from operator import sub
from typing import NamedTuple

from ..data.month import Month
from ..data.plan import Plan
from ..data.problem import Problem
from ..data.quantities import MAX_MONTHS
from ..solving.balance import Flow, shortfall
from ..solving.frame import ALONE, Frame, Rest, frame_of, lasting
from ..solving.solver import Solver
from ..solving.sweep import finds_the_hours
from .chances import mean_failed, poisson
from .spares import fewest_extra
from .timeline import Timeline
from .whatif import lost_hours_of

PURCHASE_DELAY = 3
COVER = 0.95


class Setback(NamedTuple):
    name: str
    short: tuple[tuple[Month, int], ...]
    """Months in which the plan as it stands would lack spares, and how many."""
    waiting: int
    """The aircraft-months that would cost, if the reserve were used."""
    replanned_hours: Fraction | None
    """None if no plan would be left."""
    extra_needed: int | None
    """If no plan would be left: the purchases that would bring one back."""
    hours_with_extra: Fraction | None = None
    breaks: tuple[str, tuple[Month, ...]] | None = None
    """Where the spares suffice: the rule that the plan as it stands would break, and when."""


class Failures(NamedTuple):
    mean_away: float
    worst_month: Month
    chance: float
    reserve: int


def setbacks(problem: Problem, rest: Rest, plan: Plan, solver: Solver) -> Iterator[Setback]:
    if problem.turnaround < MAX_MONTHS:
        yield _setback("slower_shop", _a_month_slower(problem), rest, plan, solver)
    if any(problem.purchases.values()) and not problem.spares_owed:
        late = {month + PURCHASE_DELAY: count for month, count in problem.purchases.items()}
        yield _setback("late_purchase", replace(problem, purchases=late), rest, plan, solver)


def _a_month_slower(problem: Problem) -> Problem:
    """What is at the shop already comes back later too. The slip is what a margin is for, so it uses that up."""
    return replace(
        problem,
        turnaround=problem.turnaround + 1,
        turnaround_margin=max(0, problem.turnaround_margin - 1),
        returns={month + 1: count for month, count in problem.returns.items()},
        engines=[replace(one, back_month=one.back_month + 1) if one.back_month else one for one in problem.engines],
    )


def _setback(name: str, changed: Problem, rest: Rest, plan: Plan, solver: Solver) -> Setback:
    frame, turnaround = frame_of(changed, rest), changed.turnaround
    hours = lost_hours_of(frame, solver)
    extra = fewest_extra(frame, solver) if hours is None else None
    flow = Flow.of(frame, plan)
    needs = enumerate(shortfall(flow.owned(frame, turnaround), frame.held, flow.all_away(frame, turnaround)))
    gone = flow.away(turnaround)
    short = tuple((changed.first_month + at, min(need, gone[at]) or need) for at, need in needs if need > 0)
    waiting = sum(-left for left in flow.shelf(frame, turnaround) if left < 0)
    is_quick = not frame.repeats or finds_the_hours(frame)  # with no spare to spare, second overhauls take long
    then = lost_hours_of(frame.with_extra(extra, changed.purchase_lead_time), solver) if extra and is_quick else None
    return Setback(name, short, waiting, hours, extra, then, None if short else _broken(frame, flow, rest))


def _broken(frame: Frame, flow: Flow, rest: Rest) -> tuple[str, tuple[Month, ...]] | None:
    problem, held_for = frame.problem, frame.problem.turnaround + frame.margin
    there = flow.in_shop(problem.turnaround)
    own = frame if rest == ALONE else frame_of(problem)
    excess = {
        "shop_capacity": list(map(sub, there, lasting(own.shop, len(there)))),
        "shared_shop": list(map(sub, there, lasting(frame.shop, len(there)))),
        "margin": shortfall(flow.owned(frame, held_for), frame.held, flow.all_away(frame, held_for)),
    }
    for rule, by_month in excess.items():
        if months := tuple(problem.first_month + at for at, over in enumerate(by_month) if over > 0):
            return rule, months
    return None


def failures(problem: Problem, timeline: Timeline) -> Failures | None:
    """Failed items away at any time are taken to be Poisson, with mean rate x turnaround."""
    if problem.unscheduled_removals_per_year is None:
        return None
    mean, shelf = mean_failed(problem), min(timeline.shelf)
    at_most = list(accumulate(poisson(mean, max(shelf, round(2 * mean) + 20))))
    chance = max(0.0, 1 - at_most[min(shelf, len(at_most) - 1)]) if shelf >= 0 else 1.0
    reserve = next(failed for failed, total in enumerate(at_most) if total >= COVER)
    return Failures(mean, timeline.months[timeline.shelf.index(shelf)], chance, reserve)
