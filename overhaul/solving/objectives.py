"""What the model is to make least. None of them can be below 0."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from itertools import accumulate

from ..data.problem import Problem
from ..data.quantities import exact
from .frame import lasting, spread
from .model import Aim, Earlier, Model, Part
from .totals import NOTHING, Total, at, summed


def weights(problems: Sequence[Problem]) -> list[Fraction]:
    """What a lost hour of each module counts for: its price, if all have one in the same currency."""
    if len(problems) > 1 and one_currency(problems) and all(problem.cost_per_lost_hour for problem in problems):
        return [exact(problem.cost_per_lost_hour or 0) for problem in problems]
    return [Fraction(1)] * len(problems)


def one_currency(problems: Iterable[Problem]) -> bool:
    return len({problem.currency for problem in problems}) == 1


def loss(model: Model) -> Total:
    priced = zip(model.parts, weights([part.problem for part in model.parts]), strict=True)
    return summed(lost_hours(part) * weight for part, weight in priced)


def lost_hours(part: Part) -> Total:
    return summed(group.lost_hours() for group in part.groups)


def cost(model: Model) -> Total:
    return summed(
        lost_hours(part) * exact(part.problem.cost_per_lost_hour or 0)
        + part.bought * exact(part.problem.spare_price or 0)
        + summed(part.leased) * exact(part.problem.lease_per_month or 0)
        for part in model.parts
    )


def purchases(model: Model) -> Total:
    return summed(part.bought for part in model.parts)


def lease_months(model: Model) -> Total:
    return summed(total for part in model.parts for total in part.leased)


def waits(model: Model) -> Total:
    """Item-months between coming off and entering the shop."""
    queued = (part for part in model.parts if part.wait)
    return summed(at(part.removed, month) - sent for part in queued for month, sent in enumerate(part.sent))


def awaiting_waits(model: Model) -> Total:
    """The same for the items that were awaiting the shop at the start."""
    return summed(Total((), part.problem.awaiting_shop) - sent for part in model.parts for sent in part.revived)


def loans(model: Model) -> Total:
    """Spare-months that the members of a pool need beyond their own."""
    borrowed = []
    for pool in (pool for pool in model.pools if len(pool) > 1):
        end = max(part.start + max(len(part.sent) + part.held_for, len(part.frame.owned)) for part in pool)
        for part in pool:
            for month, owned in enumerate(lasting(part.frame.owned, end - part.start)):
                away = at(part.removed, month) - at(part.sent, month - part.problem.turnaround)
                early = at(part.revived, month - part.problem.turnaround) - at(part.revived, month - part.held_for)
                lacking = away + part.unfitted(month) - part.gained(month) - early - owned
                if lacking.factors():
                    borrowed.append(model.program.variable())
                    model.program.at_most(lacking - borrowed[-1], 0)
    return summed(borrowed)


def tie_breaks(model: Model, departures: Departures) -> list[Total]:
    """Among schedules that are as good, the one nearest to the approved plan, then the least waits and loans."""
    return [departures.changes, departures.by_month, waits(model), awaiting_waits(model), loans(model)]


def distance(model: Model, earlier: Sequence[Mapping[Aim, Earlier]]) -> Total:
    """The item-months by which removals and sends lie from those of an earlier run."""
    sizes = []
    for part, schedules in zip(model.parts, earlier, strict=False):
        if was := schedules.get(model.aim):
            for totals, counts in [(part.removed, was.removals), (part.sent, was.sends)][: 1 + bool(part.wait)]:
                before = accumulate(spread(counts, part.problem.first_month, len(totals)))
                for more in (total - count for total, count in zip(totals, before, strict=False) if total.factors()):
                    sizes.append(model.program.variable())
                    model.program.at_most(more - sizes[-1], 0)
                    model.program.at_most(NOTHING - more - sizes[-1], 0)
    return summed(sizes)


def uncovered(model: Model) -> list[Total]:
    """The fewest items, and then the latest."""
    items = summed(part.uncovered[-1] for part in model.parts)
    return [items, summed(total for part in model.parts for total in part.uncovered)]


class Departures:
    """From the approved plans: inside the frozen months, in all, and by month where that is not what counts."""

    def __init__(self, model: Model) -> None:
        self._program = model.program
        frozen: list[Total] = []
        changes: list[Total] = []
        by_month: list[Total] = []
        for part in model.parts:
            months = self._by_month(part)
            if any(engine.approved_month for engine in part.problem.engines):
                moved = self._by_serial(part) if part.by_serial else (NOTHING, NOTHING)
                by_month += months
            else:
                moved = summed(months[: part.problem.frozen_months]), summed(months)
            frozen.append(moved[0])
            changes.append(moved[1])
        self.frozen, self.changes, self.by_month = summed(frozen), summed(changes), summed(by_month)

    def _by_month(self, part: Part) -> list[Total]:
        problem = part.problem
        if not (problem.approved_sends and problem.has_approved):
            return []
        months = max(part.frame.months, max(problem.approved_sends) - problem.first_month + 1)
        differences = []
        for month, approved in enumerate(spread(problem.approved_sends, problem.first_month, months)):
            more = at(part.removed, month) - at(part.removed, month - 1) - approved
            if approved and more.factors():
                size = self._program.variable()
                self._program.at_most(more - size, 0)
                self._program.at_most(NOTHING - more - size, 0)
                differences.append(size)
            else:
                differences.append(more * -1 if approved and more.constant < 0 else more)
        return differences

    def _by_serial(self, part: Part) -> tuple[Total, Total]:
        first_free, frozen, changes = part.problem.frozen_months, NOTHING, NOTHING
        for lot in part.problem.lots:
            if lot.approved is not None and lot.approved != lot.committed:
                changes += 1
                earliest = min(lot.approved, lot.approved if lot.committed is None else lot.committed)
                frozen += first_free > max(0, earliest)
        kept = [one for group in part.groups for one in group.approved]
        frozen -= summed(one.kept for one in kept if one.month < first_free)
        frozen += summed(at(group.listed[1][1].removed, first_free - 1) for group in part.groups)
        return frozen, changes - summed(one.kept for one in kept)
