"""Whether any plan exists, and where a problem without one falls short."""

from __future__ import annotations

from collections.abc import Callable

from .frame import UNLIMITED, Frame
from .model import any_plan
from .program import Solver
from .sweep import latest_sends

MOST_SHORTAGES = 12


def has_plan(frame: Frame, solver: Solver) -> bool:
    if frame.sweep_decides:
        return latest_sends(frame) is not None
    first_overhauls = frame._replace(groups=[group._replace(life=None) for group in frame.groups])
    return latest_sends(first_overhauls) is not None and any_plan(frame, solver)


def least(works: Callable[[int], bool], low: int, high: int) -> int | None:
    """The least number from `low` to `high` that works, given that all above it work too."""
    if low > high or not works(high):
        return None
    step = 1
    while low < high:  # the answer is usually near `low`, so the steps start small
        probe = min(low + step - 1, (low + high) // 2)
        if works(probe):
            high = probe
        else:
            low, step = probe + 1, step * 2
    return high


def shortages(frame: Frame, solver: Solver) -> list[tuple[int, int]]:
    """The first months whose items cannot all be sent in time, with how many cannot."""
    found: list[tuple[int, int]] = []
    while len(found) < MOST_SHORTAGES and (shortage := _first_shortage(frame, solver, found[-1][0] if found else 0)):
        found.append(shortage)
        month, count = shortage
        due = list(frame.due())
        if frame.repeats or count > due[month] or frame.committed[month]:
            break  # later months depend on which items are held back
        due[month] -= count
        frame = frame._replace(groups=[frame.groups[0]._replace(due=due)])
    return found


def _first_shortage(frame: Frame, solver: Solver, start: int) -> tuple[int, int] | None:
    month = least(lambda last: not has_plan(_until(frame, last, 0), solver), start, frame.months - 1)
    if month is None:
        return None
    count = least(lambda relief: has_plan(_until(frame, month, relief), solver), 1, UNLIMITED // 100)
    return month, count or frame.committed_too_early[month]


def _until(frame: Frame, last: int, relief: int) -> Frame:
    """The frame cut off after month `last`, in which `relief` more items may go than the rules allow."""
    end = last + 1

    def eased(values: list[int]) -> list[int]:
        return [*values[:last], max(0, values[last]) + relief]

    return frame._replace(
        stock=eased(frame.stock),
        shop=eased(frame.shop),
        limits=eased(frame.limits),
        committed=frame.committed[:end],
        committed_too_early=frame.committed_too_early[:end],
        groups=[
            group._replace(
                due=group.due[:end],
                committed=group.committed[:end],
                life=group.life if group.life and group.life < end else None,
            )
            for group in frame.groups
        ],
    )
