"""The backward sweep: the plan that sends everything as late as the rules allow, found without a solver.

Every rule bounds the difference of two running totals of sends. Such a system has a least solution, and with one
flying rate that solution loses the fewest hours.
"""

from __future__ import annotations

from collections import deque
from itertools import accumulate, pairwise

from .frame import Frame, away


def latest_sends(frame: Frame) -> list[int] | None:
    """Uncommitted sends by month, or None if there is no plan. Only for frames where `sweep_decides`."""
    room, limits = frame.room(), frame.limits
    if any(frame.committed):
        room = [free - held for free, held in zip(room, away(frame.committed, frame.turnaround), strict=True)]
        limits = [limit - held for limit, held in zip(limits, frame.committed, strict=True)]
        if min(room) < 0 or min(limits) < 0 or any(frame.committed_too_early):
            return None
    due = list(accumulate(frame.due()))
    life = frame.groups[0].life if frame.repeats else None
    early = frame.months if frame.max_early is None else frame.max_early
    sent = list(due)
    for _ in range(2 * frame.months + 2):  # as in Bellman-Ford: totals that still rise after this never settle
        before = list(sent)
        if not _pull_forward(sent, room, limits, frame.turnaround):
            return None
        if life is None:
            if any(total > within_reach for total, within_reach in zip(sent, due[early:], strict=False)):
                return None
        elif not _add_repeats(sent, due, life, early):
            return None
        if life is None or sent == before:
            return [now - then for then, now in pairwise([0, *sent])]
    return None


def _pull_forward(sent: list[int], room: list[int], limits: list[int], turnaround: int) -> bool:
    """From the last month back, move what a month cannot take to the month before. False if some are left over."""
    windows: deque[tuple[int, int]] = deque()  # (month, items that must be back by then), tightest first
    for month in range(len(sent) - 1, -1, -1):
        total = sent[month]
        must_be_back = total - room[month]
        while windows and windows[-1][1] <= must_be_back:
            windows.pop()
        windows.append((month, must_be_back))
        if windows[0][0] >= month + turnaround:
            windows.popleft()
        earlier = total - limits[month]
        if windows[0][1] > earlier:
            earlier = windows[0][1]
        if month == 0:
            return earlier <= 0
        if earlier > sent[month - 1]:
            sent[month - 1] = earlier
    return True


def _add_repeats(sent: list[int], due: list[int], life: int, early: int) -> bool:
    """Raise the totals for the fitted spares that fall due in turn. False if that would break `early`."""
    last = len(sent) - 1
    for month in range(last + 1):
        reach = min(month + early, last)
        beyond_listed = sent[month] - due[reach]  # these must be second overhauls that are due within reach
        if reach >= life:
            sent[reach - life] = max(sent[reach - life], beyond_listed)
        elif beyond_listed > 0:
            return False
    for month in range(1, last + 1):
        sent[month] = max(sent[month], sent[month - 1], due[month] + (sent[month - life] if month >= life else 0))
    return True
