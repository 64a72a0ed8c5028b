"""Whether any plan exists, and where a problem without one falls short."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

from ..data.month import Month
from . import objectives
from .frame import Frame
from .model import Aim, Joined
from .optimise import Found, Objectives, exactly
from .schedules import by_month
from .solver import Solver
from .sweep import decides, latest
from .totals import NOTHING, summed


def has_plan(frame: Frame, solver: Solver) -> bool:
    if decides(frame):
        return latest(frame) is not None
    first_overhauls = frame._replace(groups=[group._replace(again=None) for group in frame.groups], worn={})
    if decides(first_overhauls) and latest(first_overhauls) is None:
        return False
    return have_plan(Joined([frame]), solver)


def have_plan(joined: Joined, solver: Solver) -> bool:
    return _proved(joined, "any", lambda _: [NOTHING], solver) is not None


def fewest_more(frame: Frame, aim: Literal["spares", "purchases"], solver: Solver) -> int | None:
    """By the solver: the fewest more spares, at once or after the lead time, that give a plan. None if none do."""
    found = _proved(Joined([frame]), aim, lambda model: [objectives.purchases(model)], solver)
    return found and int(found.objectives[0].value(found.values))


def least(works: Callable[[int], bool], low: int, high: int, near: int | None = None) -> int | None:
    """The least number from `low` to `high` that works, given that all above it work too.

    The steps start small, from `near` or else from `low`, since the answer is usually there.
    """
    if near is not None and low <= near <= high:
        if not works(near):
            return least(works, near + 1, high)
        fewer = least(lambda less: less > near - low or not works(near - less), 1, near - low + 1)
        return near - (fewer or 1) + 1
    if low > high or not works(high):
        return None
    step = 1
    while low < high:
        probe = min(low + step - 1, (low + high) // 2)
        if works(probe):
            high = probe
        else:
            low, step = probe + 1, step * 2
    return high


def shortages(joined: Joined, solver: Solver) -> list[tuple[tuple[Month, int], ...]]:
    """For each module, the fewest items that must be left uncovered for the rest to have a plan, as late as can be."""
    found = _proved(joined, "uncovered", objectives.uncovered, solver)
    if found is None:
        return [() for _ in joined.frames]
    return [
        tuple((part.problem.first_month + at, n) for at, n in enumerate(by_month(part.uncovered, found.values)) if n)
        for part in found.model.parts
    ]


def least_shortfall(frame: Frame, solver: Solver) -> int | None:
    """The least sum of items away beyond the spares, with every other rule kept. None if those cannot be."""
    found = _proved(Joined([frame]), "shortfall", lambda model: [summed(model.shortfall)], solver)
    return found and int(found.objectives[0].value(found.values))


def _proved(joined: Joined, aim: Aim, aims: Objectives, solver: Solver) -> Found | None:
    found = exactly(joined._replace(frames=[frame.as_one_rate() for frame in joined.frames]), aim, aims, solver)
    if found and aim != "any" and not found.proves(1):
        raise solver.out_of_time()
    return found
