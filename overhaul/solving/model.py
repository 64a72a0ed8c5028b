"""The variables of the one model: for each module, what has come off and what has entered the shop, month by month."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from ..data.fleet import Depot, module_key
from ..data.month import Month
from .frame import Frame
from .removals import Removals
from .totals import NOTHING, UNLIMITED, Program, Total, at, summed

Aim = Literal["any", "spares", "purchases", "plan", "recommended", "fallback", "shortfall", "uncovered"]
"""What is asked of the model. Only the last three let the rule on spares give way."""


class Earlier(NamedTuple):
    """A module's schedule in an earlier run, by month."""

    removals: Mapping[Month, int]
    sends: Mapping[Month, int]


class Joined(NamedTuple):
    """Modules that are solved as one, and each depot with the positions of those that it joins."""

    frames: Sequence[Frame]
    depots: Sequence[tuple[Depot, Sequence[int]]] = ()
    earlier: Sequence[Mapping[Aim, Earlier]] = ()
    """For each module, what an earlier run gave. It settles only the ties that every objective leaves."""

    @property
    def first_month(self) -> Month:
        return min(frame.problem.first_month for frame in self.frames)

    @property
    def alone(self) -> Frame | None:
        """The one module, if no rule joins it to anything."""
        return self.frames[0] if len(self.frames) == 1 and not any(one.joins for one, _ in self.depots) else None

    def pools(self) -> list[list[int]]:
        """The positions of the modules that share their spares."""
        keys: list[object] = list(range(len(self.frames)))
        for number, (depot, members) in reversed(list(enumerate(self.depots))):
            for member in members:
                if depot.pool_spares and (name := module_key(self.frames[member].problem.module)):
                    keys[member] = (number, name)
        pools: dict[object, list[int]] = {}
        for member, key in enumerate(keys):
            pools.setdefault(key, []).append(member)
        return list(pools.values())


class Part:
    """One module in the model. Its months count from its own first month, which is the model's month `start`."""

    def __init__(self, program: Program, frame: Frame, start: int, aim: Aim, wait: int) -> None:
        problem, months = frame.problem, frame.months
        self.frame, self.problem, self.start, self.wait = frame, problem, start, wait
        self.held_for = problem.turnaround + (0 if aim == "fallback" else frame.margin)
        self.by_serial = aim in ("plan", "recommended", "fallback") and any(
            lot.approved is not None for lot in problem.lots
        )
        self.groups = [Removals(program, frame, group, as_approved=self.by_serial) for group in frame.groups]
        self.all_removed = [program.named(summed(one.total(month) for one in self.groups)) for month in range(months)]
        self.uncovered = program.running_total(months) if aim == "uncovered" else []
        self.removed = [total - at(self.uncovered, month) for month, total in enumerate(self.all_removed)]
        self.sent = program.running_total(months + wait) if wait else self.removed
        deadlines = (month - problem.first_month + 1 for month in problem.must_send)
        last_use = max(len(self.sent), len(frame.owned), *deadlines)
        self.revived = program.running_total(last_use, problem.awaiting_shop) if problem.awaiting_shop else []
        """Of the items awaiting the shop at the start, those that have entered it."""
        buys = aim in ("spares", "purchases") or (aim == "recommended" and problem.spare_price is not None)
        self.bought = program.variable() if buys else NOTHING
        self._usable_from = 0 if aim == "spares" else problem.purchase_lead_time
        self.leased: list[Total] = []
        """New leases in hand, by month."""

    @property
    def sending(self) -> int:
        """The months in which anything can enter the shop."""
        return max(len(self.sent), len(self.revived))

    def entered(self, month: int) -> Total:
        return at(self.sent, month) + at(self.revived, month)

    def entering(self, first: int, last: int) -> Total:
        return self.entered(last) - self.entered(first - 1)

    def in_shop(self, month: int) -> Total:
        return self.entered(month) - self.entered(month - self.problem.turnaround)

    def away(self, month: int) -> Total:
        return at(self.removed, month) - at(self.sent, month - self.held_for)

    def gained(self, month: int) -> Total:
        """Spares that the schedule adds to those owned."""
        gained = at(self.revived, month - self.held_for)
        if month < len(self.leased):
            gained += self.leased[month]
        return gained + self.bought if month >= self._usable_from else gained

    def unfitted(self, month: int) -> Total:
        """Part-used spares that are still on the shelf."""
        fitted = summed(at(fits, month) for group in self.groups for fits in group.fits.values())
        return Total((), sum(map(len, self.frame.worn.values()))) - fitted


class Model:
    def __init__(self, joined: Joined, aim: Aim, waits: Sequence[int] | None = None) -> None:
        """`waits` replace each module's longest wait for the shop."""
        self.aim, self.first_month = aim, joined.first_month
        self.program = Program()
        self.program.variable(0, 0)  # so that a problem with nothing to choose is still a program
        waits = waits or [frame.problem.max_wait for frame in joined.frames]
        self.parts = [
            Part(self.program, frame, frame.problem.first_month - self.first_month, aim, wait)
            for frame, wait in zip(joined.frames, waits, strict=True)
        ]
        self.pools = [[self.parts[number] for number in pool] for pool in joined.pools()]
        self.depots = [(depot, [self.parts[number] for number in members]) for depot, members in joined.depots]
        self.waiting: list[Total] = []
        """Aircraft with no engine, for each pool and month."""
        self.shortfall: list[Total] = []
        """Items away beyond the spares that may be used, likewise. In a fallback, those that the reserve covers."""


def months_of(limits: Sequence[int], active: int) -> Iterator[tuple[int, int]]:
    """The months in which a limit can bind, with the limit: the first `active`, and any later in which it falls."""
    for month in range(max(active, len(limits))):
        limit = limits[min(month, len(limits) - 1)]
        if limit < UNLIMITED // 2 and (month < active or limit < limits[month - 1]):
            yield month, limit
