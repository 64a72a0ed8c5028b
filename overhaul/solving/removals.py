"""What comes off, as running totals.

The paper has a variable B_ij for each pair of send and due month. Items at one rate stand in for each other, so one
running total for each rate and month says as much, and B_ij follows by first due, first sent.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from ..data.lots import Life, Lot
from .frame import Frame, Group, due_again
from .totals import NOTHING, Program, Total, at, summed


class Stream(NamedTuple):
    """Running totals of some items: those that have fallen due, and those that have come off."""

    due: Sequence[Total]
    removed: Sequence[Total]


class Approved(NamedTuple):
    """Serials with one due month and one approved month, and how many of them keep it."""

    lots: list[Lot]
    month: int
    kept: Total


class Removals:
    """One group's. Nothing comes off late, or earlier than `max_months_early`."""

    def __init__(self, program: Program, frame: Frame, group: Group, *, as_approved: bool) -> None:
        self._program, self._frame, self.group = program, frame, group
        self.approved: list[Approved] = []
        self.fits: dict[Life, list[Total]] = {}
        """Running totals of the part-used spares that this group takes."""
        free = [lot for lot in group.lots if lot.committed is None]
        self.listed = self._listed_as_approved(free) if as_approved else [(free, self._listed_go_in_time(free))]
        """Uncommitted lots, and the stream of those among them that do not keep an approved month."""
        self.streams = [stream for _, stream in self.listed]
        kept = [NOTHING] * frame.months
        for one in self.approved:
            kept[one.month] += one.kept
        fixed = self._counted([lot.committed for lot in group.lots if lot.committed is not None])
        self._fixed = [count + total for count, total in zip(fixed, self._running(kept), strict=True)]
        if group.again or frame.worn:
            self._fitted_spares_go_in_time()

    def total(self, month: int) -> Total:
        return summed([self._fixed[month], *(stream.removed[month] for stream in self.streams)])

    def lost_hours(self) -> Total:
        """Each month, every item that is off and not yet due loses that month's flying."""
        flying = self._frame.problem.programme
        early = [
            (removed - due) * flying.share(month)
            for stream in self.streams
            for month, (due, removed) in enumerate(zip(*stream, strict=True))
        ]
        early += [one.kept * flying.between(one.month, one.lots[0].due) for one in self.approved]
        fixed = sum(flying.between(lot.committed, lot.due) for lot in self.group.lots if lot.committed is not None)
        return (summed(early) + fixed) * self.group.rate

    def _listed_go_in_time(self, lots: Sequence[Lot]) -> Stream:
        counts = [0] * self._frame.months
        for lot in lots:
            counts[lot.due] += lot.size
        due = list(accumulate(counts))
        bounds = [(least, due[self._reach(month)]) for month, least in enumerate(due)]
        removed = [Total((), least) if least == most else self._program.variable(least, most) for least, most in bounds]
        self._program.never_falls(removed)
        return Stream([Total((), total) for total in due], removed)

    def _listed_as_approved(self, lots: list[Lot]) -> list[tuple[list[Lot], Stream]]:
        """Serials approved for after the frozen months go apart, since to move one into them is a frozen change."""
        frozen = self._frame.problem.frozen_months
        apart: tuple[list[Lot], list[Lot]] = [], []
        for lot in lots:
            apart[lot.approved is not None and lot.approved >= frozen > 0].append(lot)
        return [(alike, self._others_go_in_time(alike)) for alike in apart]

    def _others_go_in_time(self, lots: list[Lot]) -> Stream:
        alike: dict[tuple[int, int], list[Lot]] = {}
        for lot in lots:
            if lot.approved is not None and 0 <= lot.approved <= lot.due <= self._reach(lot.approved):
                alike.setdefault((lot.approved, lot.due), []).append(lot)
        if not alike:
            return self._listed_go_in_time(lots)
        falling_due = [NOTHING] * self._frame.months
        for lot in lots:
            falling_due[lot.due] += lot.size
        for (month, due_month), serials in alike.items():
            self.approved.append(Approved(serials, month, self._program.variable(0, len(serials))))
            falling_due[due_month] -= self.approved[-1].kept
        due, removed = self._running(falling_due), self._program.running_total(len(falling_due), len(lots))
        for month, total in enumerate(removed):
            self._program.at_most(due[month] - total, 0)
            self._program.at_most(total - due[self._reach(month)], 0)
        return Stream(due, removed)

    def _fitted_spares_go_in_time(self) -> None:
        """Whatever comes off, a spare goes on. It falls due in its turn, and cannot come off before it is fitted."""
        program, frame, months = self._program, self._frame, self._frame.months
        self.fits = {life: program.running_total(months, len(serials)) for life, serials in frame.worn.items()}
        kinds = [(due_again(frame.problem, life, self.group.rate), fits) for life, fits in self.fits.items()]
        fresh: list[Total] = []
        followed = [
            (again, fitted, [NOTHING] * months) for again, fitted in [*kinds, (self.group.again, fresh)] if again
        ]
        for again, _, removed in followed:
            removed[:] = [program.variable() for _ in again]
            self.streams.append(Stream([], removed))
        fresh += [self.total(month) - summed(fits[month] for fits in self.fits.values()) for month in range(months)]
        for number, (again, fitted, removed) in enumerate(followed, len(self.streams) - len(followed)):
            due = [at(fitted, bisect_right(again, month) - 1) for month in range(months)]
            for month, total in enumerate(removed):
                within_reach = min(month, bisect_right(again, self._reach(month))) - 1
                program.at_most(due[month] - total, 0)
                program.at_most(total - at(fitted, within_reach), 0)
            program.never_falls(removed)
            self.streams[number] = Stream(due, removed)
        for month in range(months) if self.fits else ():
            program.at_most(at(fresh, month - 1) - fresh[month], 0)

    def _reach(self, month: int) -> int:
        """The last due month whose items may come off in `month`."""
        last, early = self._frame.months - 1, self._frame.problem.max_months_early
        return last if early is None else min(last, month + early)

    def _counted(self, months: Sequence[int]) -> list[Total]:
        counts = [0] * self._frame.months
        for month in months:
            counts[month] += 1
        return [Total((), total) for total in accumulate(counts)]

    def _running(self, amounts: Sequence[Total]) -> list[Total]:
        totals = [NOTHING]
        for amount in amounts:
            totals.append(self._program.named(totals[-1] + amount) if amount.terms else totals[-1] + amount)
        return totals[1:]
