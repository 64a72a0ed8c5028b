"""How fragile a plan is: a slower shop, late purchases, and failures."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from ..data.month import Month
from ..data.problem import Problem
from ..data.quantities import MAX_MONTHS
from ..solving.frame import Frame, away, frame_of
from ..solving.program import Solver
from .spares import fewest_extra
from .timeline import Timeline
from .whatif import lost_hours_of

PURCHASE_DELAY = 3
COVER = 0.95


class Setback(NamedTuple):
    name: str
    short: tuple[tuple[Month, int], ...]
    """Months in which the plan as it stands would lack spares, and how many."""
    replanned_hours: Fraction | None
    """None if no plan would be left."""
    extra_needed: int | None
    """If no plan would be left: the purchases that would bring one back."""


class Failures(NamedTuple):
    mean_away: float
    worst_month: Month
    chance: float
    reserve: int


def setbacks(problem: Problem, timeline: Timeline, solver: Solver) -> Iterator[Setback]:
    if problem.turnaround < MAX_MONTHS:
        yield _setback("slower_shop", replace(problem, turnaround=problem.turnaround + 1), timeline, solver)
    if any(problem.purchases.values()):
        late = {month + PURCHASE_DELAY: count for month, count in problem.purchases.items()}
        yield _setback("late_purchase", replace(problem, purchases=late), timeline, solver)


def _setback(name: str, changed: Problem, timeline: Timeline, solver: Solver) -> Setback:
    frame = frame_of(changed)
    hours = lost_hours_of(changed, solver)
    extra = fewest_extra(changed, frame, solver) if hours is None else None
    return Setback(name, tuple(_short(frame, timeline)), hours, extra)


def _short(frame: Frame, timeline: Timeline) -> Iterator[tuple[Month, int]]:
    load = away(timeline.sent, frame.turnaround)
    for month, gone, stock in zip(timeline.months, load, frame.stock, strict=False):
        if gone > max(0, stock):
            yield month, gone - max(0, stock)


def failures(problem: Problem, timeline: Timeline) -> Failures | None:
    """Failed items away at any time are taken to be Poisson, with mean rate x turnaround."""
    if problem.unscheduled_removals_per_year is None:
        return None
    mean = float(problem.unscheduled_removals_per_year) * problem.turnaround / 12
    shelf = min(timeline.shelf)
    chance, reserve = 0.0, None
    for failed, at_most in enumerate(_poisson(mean)):
        if failed == shelf:
            chance = max(0.0, 1 - at_most)
        if reserve is None and at_most >= COVER:
            reserve = failed
        if reserve is not None and failed >= shelf:
            break
    return Failures(mean, timeline.months[timeline.shelf.index(shelf)], chance, reserve or 0)


def _poisson(mean: float) -> Iterator[float]:
    """The chances of at most 0, 1, 2, ... Logarithms, because exp(-mean) is 0 for a large fleet."""
    total = 0.0
    for failed in count():
        total += math.exp(failed * math.log(mean) - mean - math.lgamma(failed + 1)) if mean else float(failed == 0)
        yield total
