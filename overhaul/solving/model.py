"""The rules as an integer program.

The paper has a variable B_ij for each pair of send and due month. Items at one rate stand in for each other, so one
running total of sends for each rate and month says as much, and B_ij follows by first due, first sent.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from .frame import UNLIMITED, Frame, Group
from .program import Program, Solution, Solver


class Total(NamedTuple):
    """A sum of some variables and a constant."""

    variables: tuple[int, ...] = ()
    constant: int = 0

    def plus(self, other: Total) -> Total:
        return Total(self.variables + other.variables, self.constant + other.constant)

    def value(self, solution: Solution) -> int:
        return self.constant + sum(solution.values[number] for number in self.variables)


class Best(NamedTuple):
    sends: list[list[int]]
    """Uncommitted sends, by group and month."""
    proved: bool
    slack: float
    """How many hours a better plan could save at most."""


def fewest_lost_hours(frame: Frame, solver: Solver) -> Best | None:
    model = Model(frame)
    model.spares_cover_everything_away()
    objective = model.lost_hours()
    model.program.minimise(objective)
    solution = solver.run(model.program)
    if solution.status == "infeasible":
        return None
    sends = [[b - a for a, b in pairwise([0, *(total.value(solution) for total in sent)])] for sent in model.sent]
    reached = sum(factor * solution.values[number] for number, factor in objective.items())
    return Best(sends, solution.status == "optimal", reached - solution.bound)


def any_plan(frame: Frame, solver: Solver) -> bool:
    model = Model(frame)
    model.spares_cover_everything_away()
    model.program.minimise({})
    return solver.run(model.program).status != "infeasible"


def least_waiting(frame: Frame, solver: Solver) -> int | None:
    """The fewest aircraft-months without a spare that keep every other rule; None if that was not proved."""
    if not frame.repeats:
        frame = frame._replace(groups=[Group(Fraction(1), frame.due(), frame.committed, None)])
    model = Model(frame)
    waiting = model.aircraft_wait_for_spares()
    model.program.minimise(dict.fromkeys(waiting, 1))
    solution = solver.run(model.program)
    return sum(solution.values[number] for number in waiting) if solution.status == "optimal" else None


class Model:
    """Every rule but the one on spares, which is kept in one of two ways."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.program = Program()
        self.program.impossible = any(frame.committed_too_early)
        self.program.variable(0, 0)  # so that a problem with nothing to choose is still a program
        self.sent = [self._group(group) for group in frame.groups]
        self.all_sent = [
            self._named(_sum([Total((), committed), *(sent[month] for sent in self.sent)]))
            for month, committed in enumerate(accumulate(frame.committed))
        ]
        self._send_limits()

    def lost_hours(self) -> dict[int, float]:
        """Up to a constant: each month, every item that is sent and not yet due loses a month's flying."""
        hours: dict[int, float] = defaultdict(float)
        for group, sent in zip(self.frame.groups, self.sent, strict=True):
            rate = float(group.rate)
            # With second overhauls, a total cancels against the same total falling due one life later.
            for total in sent[-group.life :] if group.life else sent:
                for number in total.variables:
                    hours[number] += rate
        return hours

    def spares_cover_everything_away(self) -> None:
        for month, room in enumerate(self.frame.room()):
            self._away_at_most(month, room)

    def aircraft_wait_for_spares(self) -> list[int]:
        waiting = []
        for month, (stock, shop) in enumerate(zip(self.frame.stock, self.frame.shop, strict=True)):
            self._away_at_most(month, shop)
            waiting.append(self.program.variable(0, UNLIMITED))
            self._away_at_most(month, max(0, stock), Total((waiting[-1],)))
        return waiting

    def _send_limits(self) -> None:
        for (before, now), limit in zip(pairwise([Total(), *self.all_sent]), self.frame.limits, strict=True):
            self._within(now, before, limit)

    def _away_at_most(self, month: int, room: int, excused: Total | None = None) -> None:
        back = _at(self.all_sent, month - self.frame.turnaround)
        self._within(self.all_sent[month], back.plus(excused) if excused else back, room)

    def _group(self, group: Group) -> list[Total]:
        listed = self._listed_go_in_time(group)
        return self._fitted_spares_go_in_time(group, group.life, listed) if group.life else listed

    def _listed_go_in_time(self, group: Group) -> list[Total]:
        due = list(accumulate(group.due))
        sent = []
        for month, least in enumerate(due):
            most = due[self._reach(month)]
            sent.append(Total((), least) if least == most else Total((self.program.variable(least, most),)))
        self._never_falls(sent)
        return sent

    def _fitted_spares_go_in_time(self, group: Group, life: int, listed: list[Total]) -> list[Total]:
        again: list[Total] = []
        fitted: list[Total] = []
        for month, committed in enumerate(accumulate(group.committed)):
            again.append(Total((self.program.variable(0, UNLIMITED),)))
            self._within(_at(fitted, month - life), again[month], 0)
            self._within(again[month], _at(fitted, min(month - 1, self._reach(month) - life)), 0)
            fitted.append(_sum([listed[month], again[month], Total((), committed)]))
        self._never_falls(again)
        return [one.plus(other) for one, other in zip(listed, again, strict=True)]

    def _reach(self, month: int) -> int:
        """The last due month whose items may be sent in `month`."""
        last = self.frame.months - 1
        return last if self.frame.max_early is None else min(last, month + self.frame.max_early)

    def _never_falls(self, totals: list[Total]) -> None:
        for before, now in pairwise(totals):
            if before.variables and now.variables:
                self._within(before, now, 0)

    def _named(self, total: Total) -> Total:
        """One variable in place of a long sum, which keeps the rows that use it short."""
        if len(total.variables) < 2:
            return total
        name = self.program.variable(0, UNLIMITED)
        self.program.equal({name: 1} | dict.fromkeys(total.variables, -1), total.constant)
        return Total((name,))

    def _within(self, larger: Total, smaller: Total, most: int) -> None:
        """larger - smaller <= most"""
        if most < UNLIMITED // 2:
            terms = dict.fromkeys(larger.variables, 1)
            for number in smaller.variables:
                terms[number] = terms.get(number, 0) - 1
            self.program.at_most(terms, most - larger.constant + smaller.constant)


def _at(totals: list[Total], month: int) -> Total:
    return totals[month] if month >= 0 else Total()


def _sum(totals: Iterable[Total]) -> Total:
    totals = list(totals)
    return Total(tuple(n for total in totals for n in total.variables), sum(total.constant for total in totals))
