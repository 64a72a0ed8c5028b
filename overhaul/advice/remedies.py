"""Ways out when there is no plan: each single change that would work, proved by solving it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ..data.problem import Problem
from ..data.quantities import MAX_ITEMS, MAX_MONTHS
from ..solving.frame import Rest, frame_of
from ..solving.search import has_plan, least
from ..solving.solver import Solver
from .spares import fewest_extra, plenty
from .whatif import lost_hours_of

_SHOP_RULES = (("send_limit", "send_limit_by_month"), ("shop_capacity",), ("max_months_early",))
_EASED_WITH_SPARES = ("send_limit", "shop_capacity", "max_months_early", "max_wait")
_LONGEST_WAIT = 36


class Remedy(NamedTuple):
    change: str
    value: int
    lost_hours: Fraction


class Change(NamedTuple):
    """A setting that can be moved from `nearest` to `farthest`, each step helping at least as much as the last."""

    name: str
    nearest: int
    farthest: int
    apply: Callable[[int], Problem]


def remedies(problem: Problem, rest: Rest, solver: Solver) -> Iterator[Remedy]:
    worked = set()
    for change in _changes(problem):
        if change.name == "monthly_limits" and "send_limit" in worked:
            continue
        value = _smallest_step(change, lambda changed: has_plan(frame_of(changed, rest), solver))
        if value is not None and (hours := lost_hours_of(frame_of(change.apply(value), rest), solver)) is not None:
            worked.add(change.name)
            yield Remedy(change.name, value, hours)


def with_purchases(problem: Problem, rest: Rest, solver: Solver) -> Iterator[tuple[Remedy, int]]:
    """Where no spares would do alone: each least change to a rule that lets them, and the fewest to buy with it."""
    lead_time = problem.purchase_lead_time

    def with_plenty(changed: Problem) -> bool:
        frame = frame_of(changed, rest)
        return has_plan(frame.with_extra(plenty(frame), lead_time), solver)

    for change in _changes(problem):
        if change.name in _EASED_WITH_SPARES and (value := _smallest_step(change, with_plenty)) is not None:
            frame = frame_of(change.apply(value), rest)
            extra = fewest_extra(frame, solver)
            if extra and (hours := lost_hours_of(frame.with_extra(extra, lead_time), solver)) is not None:
                yield Remedy(change.name, value, hours), extra


def blocking_rules(problem: Problem, rest: Rest, solver: Solver) -> Iterator[tuple[str, int]]:
    """Each shop rule that alone rules out a plan, however many spares there are, and the least value that does not."""

    def with_plenty(changed: Problem) -> bool:
        frame = frame_of(changed, rest)
        return has_plan(frame.with_extra(plenty(frame)), solver)

    free = replace(problem, send_limit=None, send_limit_by_month={}, shop_capacity=None, max_months_early=None)
    for names in _SHOP_RULES:
        alone = replace(free, **{name: getattr(problem, name) for name in names})
        if alone != free and not with_plenty(alone):
            for change in _rule_changes(alone):
                if (value := _smallest_step(change, with_plenty)) is not None:
                    yield change.name, value
                    break


def _smallest_step(change: Change, works: Callable[[Problem], bool]) -> int | None:
    direction = 1 if change.farthest >= change.nearest else -1
    span = abs(change.farthest - change.nearest)
    steps = least(lambda step: works(change.apply(change.nearest + direction * step)), 0, span)
    return None if steps is None else change.nearest + direction * steps


def _changes(problem: Problem) -> Iterator[Change]:
    yield from _rule_changes(problem)
    if problem.purchase_lead_time and problem.spares < MAX_ITEMS:  # without a lead time, buying says the same
        yield Change("spares", problem.spares + 1, MAX_ITEMS, lambda value: replace(problem, spares=value))
    if problem.turnaround > 1:
        yield Change("turnaround", problem.turnaround - 1, 1, lambda value: replace(problem, turnaround=value))
    if problem.send_limit is not None or problem.send_limit_by_month or problem.shop_capacity is not None:
        longest = max(_LONGEST_WAIT, problem.max_wait)
        yield Change("max_wait", problem.max_wait, longest, lambda value: replace(problem, max_wait=value))
    if margin := problem.turnaround_margin:
        yield Change("turnaround_margin", margin - 1, 0, lambda value: replace(problem, turnaround_margin=value))
    if problem.reserve:
        yield Change("reserve", problem.reserve - 1, 0, lambda value: replace(problem, reserve=value))
    if count := sum(engine.send_month is not None for engine in problem.engines):
        released = [replace(engine, send_month=None) for engine in problem.engines]
        yield Change("send_month", count, count, lambda _: replace(problem, engines=released))


def _rule_changes(problem: Problem) -> Iterator[Change]:
    def limits_raised(value: int) -> Problem:
        return replace(
            problem,
            send_limit=None if problem.send_limit is None else max(value, problem.send_limit),
            send_limit_by_month={month: max(value, limit) for month, limit in problem.send_limit_by_month.items()},
        )

    if problem.send_limit is not None:
        yield Change("send_limit", problem.send_limit, MAX_ITEMS, lambda n: replace(problem, send_limit=n))
    if problem.send_limit_by_month:
        yield Change("monthly_limits", 1, MAX_ITEMS, limits_raised)
    if problem.shop_capacity is not None:
        yield Change("shop_capacity", problem.shop_capacity, MAX_ITEMS, lambda n: replace(problem, shop_capacity=n))
    if (early := problem.max_months_early) is not None:
        yield Change("max_months_early", early, MAX_MONTHS, lambda n: replace(problem, max_months_early=n))
