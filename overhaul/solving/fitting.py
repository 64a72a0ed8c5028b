"""Which spare goes on which aircraft, where the list names the spares."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Sequence
from fractions import Fraction

from ..data.plan import Sending
from .frame import Frame, lasting
from .pairing import Removal


def name_spares(frame: Frame, removals: Sequence[Removal], awaiting: Sequence[Sending], *, may_wait: bool) -> None:
    """Overhauled spares go on first, the longest on the shelf first; then part-used ones, the longest life first.

    The model has chosen the months of those that could fall due inside the plan. A spare with no name leaves `fit`
    empty. Where aircraft `may_wait`, the one that has waited longest gets the next spare that comes.
    """
    problem, first = frame.problem, frame.problem.first_month
    chosen = {serial for serials in frame.worn.values() for serial in serials}
    part_used = [serial for serial in problem.part_used if serial not in chosen]
    fastest = max((group.rate for group in frame.groups), default=Fraction(1))
    part_used.sort(key=lambda serial: -problem.falls_due(problem.part_used[serial], fastest, 0))
    arriving: dict[int, list[str | None]] = defaultdict(list)
    for engine in problem.engines:
        if engine.status == "spare" and engine.serial not in problem.part_used:
            arriving[0].append(engine.serial)
        elif engine.status == "at_shop" and engine.back_month:
            arriving[engine.back_month - first].append(engine.serial)
    counted = {month: len(serials) for month, serials in arriving.items()}  # these are among those owned already
    for sending in awaiting:
        arriving[sending.send - first + problem.turnaround] += [sending.serial] * sending.items
    coming_off, waiting, fresh = deque(removals), deque[Removal](), deque[str]()
    sent: dict[int, list[Removal]] = defaultdict(list)
    end = max((one.month + one.wait + problem.turnaround + 1 for one in removals), default=0)
    unnamed = -len(problem.part_used)  # with what is owned, the spares on the shelf that have no name
    for month, owned in enumerate(lasting(frame.owned, end)):
        back = [*arriving[month], *(removal.engine for removal in sent[month - problem.turnaround])]
        fresh += filter(None, back)
        unnamed += back.count(None) - counted.get(month, 0)
        while coming_off and coming_off[0].month == month:
            removal = coming_off.popleft()
            sent[month + removal.wait].append(removal)
            if not removal.fit:
                waiting.append(removal)
        while waiting and (fresh or part_used or owned + unnamed > 0 or not may_wait):
            removal = waiting.popleft()
            removal.fit = fresh.popleft() if fresh else part_used.pop(0) if part_used else None
            unnamed -= removal.fit is None
