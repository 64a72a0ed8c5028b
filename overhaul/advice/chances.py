"""The exact chance that an aircraft waits, from late overhauls and failures that come each on its own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import add, mul
from typing import NamedTuple

from ..data.plan import Risk
from ..data.problem import Problem
from ..solving.balance import Flow, on_calendar
from ..solving.frame import Frame, spread

_NEGLIGIBLE = 1e-18


class Exposure(NamedTuple):
    """One module's, by month from its first. The last entries hold for ever."""

    problem: Problem
    shelf: list[int]
    """Spares left if nothing is late and nothing fails."""
    late: list[list[tuple[int, float]]]
    """Items that should be back, each with its chance of being still away."""

    @classmethod
    def of(cls, frame: Frame, flow: Flow) -> Exposure:
        """`frame` is the module's own, with nothing of the others at its depot."""
        problem, share = frame.problem, float(frame.problem.late_overhauls or 0) / 100
        months, longest = len(flow.sent), problem.longest_delay
        back = list(
            map(add, spread(problem.returns, problem.first_month, months), [0] * problem.turnaround + flow.entering())
        )
        late: list[list[tuple[int, float]]] = [[] for _ in range(months + longest)]
        for month, count in enumerate(back if share else ()):
            for since in range(longest if count else 0):
                late[month + since].append((count, share * (longest - since) / longest))
        return cls(problem, flow.shelf(frame, problem.turnaround), late)


def asks_for_risk(problem: Problem) -> bool:
    return (problem.late_overhauls, problem.unscheduled_removals_per_year) != (None, None)


def mean_failed(problem: Problem) -> float:
    return float(problem.unscheduled_removals_per_year or 0) * problem.turnaround / 12


def risk_of(own: Exposure, others: Sequence[Exposure], months: int) -> Risk:
    """Over the first `months` of `own`. With `others` in its pool, it is that of the whole pool."""
    first = own.problem.first_month
    shelf, means, late = [0] * months, [0.0] * months, [list[tuple[int, float]]() for _ in range(months)]
    for member in (own, *others):
        start, mean = member.problem.first_month - first, mean_failed(member.problem)
        skipped = max(0, -start)
        shelf = list(map(add, shelf, on_calendar(member.shelf, start + skipped, months + skipped)[skipped:]))
        for month in range(max(0, start), months):
            means[month] += mean
            late[month] += member.late[month - start] if month - start < len(member.late) else ()
    figures = [_short(left, mean, tuple(items)) for left, mean, items in zip(shelf, means, late, strict=True)]
    chances = {first + month: chance for month, (chance, _) in enumerate(figures)}
    return Risk(chances=chances, waiting=math.fsum(waiting for _, waiting in figures))


@lru_cache(maxsize=4096)
def _short(shelf: int, mean: float, late: tuple[tuple[int, float], ...]) -> tuple[float, float]:
    """The chance that more are out than `shelf`, and by how many on average. Only the chances up to it are needed."""
    expected = mean + sum(count * chance for count, chance in late)
    if shelf < 0:
        return 1.0, expected - shelf
    if not mean and sum(count for count, _ in late) <= shelf:
        return 0.0, 0.0
    chances = poisson(mean, shelf)
    alike: dict[float, int] = {}
    for count, chance in late:
        alike[chance] = alike.get(chance, 0) + count
    for chance, count in alike.items():
        chances = _sum_of(chances, _binomial(count, chance, shelf), shelf)
    unused = math.fsum((shelf - out) * chance for out, chance in enumerate(chances))
    return max(0.0, 1 - math.fsum(chances)), max(0.0, expected - shelf + unused)


def poisson(mean: float, most: int) -> list[float]:
    """The chances of 0, 1, ... `most`, cut off where the rest are nothing. By logarithms: exp(-mean) can be 0."""
    if not mean:
        return [1.0]
    chances = []
    for failed in range(most + 1):
        chances.append(math.exp(failed * math.log(mean) - mean - math.lgamma(failed + 1)))
        if failed > mean and chances[-1] < _NEGLIGIBLE:
            break
    return chances


def _binomial(count: int, chance: float, most: int) -> list[float]:
    if chance >= 1:
        return [0.0] * count + [1.0]
    ways = (
        math.lgamma(count + 1) - math.lgamma(n + 1) - math.lgamma(count - n + 1) for n in range(min(count, most) + 1)
    )
    return [math.exp(way + n * math.log(chance) + (count - n) * math.log1p(-chance)) for n, way in enumerate(ways)]


def _sum_of(one: Sequence[float], other: Sequence[float], most: int) -> list[float]:
    """The chances of the sum of two counts, up to `most`."""
    backwards, last = other[::-1], len(other) - 1
    return [
        sum(map(mul, one[max(0, total - last) : total + 1], backwards[max(0, last - total) :]))
        for total in range(min(most, len(one) + last - 1) + 1)
    ]
