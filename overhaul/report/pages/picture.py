"""The picture on a page: the schedule, folded into few enough periods to take in at once."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ...data.month import Month
from ...planning.report import Outcome
from ...wording import Message, msg

MOST_PERIODS = 20
_DIGITS_ON_A_PHONE = 40


class Period(NamedTuple):
    label: object
    due: int
    sent: int
    away: int
    pool: int
    """With `away`, `shelf` and `waiting`, for the period's tightest month."""
    shelf: int
    waiting: int
    removed: int
    chance: int | None
    """That an aircraft waits, in percent and in the worst month."""
    year: str
    short_label: object
    """Under its year."""
    is_planned: bool
    """False outside this module's own months."""


def fold(months: Sequence[Month], most: int = MOST_PERIODS) -> list[tuple[object, list[int]]]:
    """Months, quarters, years or runs of years: each with its label and the positions of its months."""
    for size in (1, 3, 12, 24, 60, 240):
        keys = [(month.year * 12 + month.month - 1) // size for month in months]
        if len(set(keys)) <= most:
            break
    periods: list[tuple[object, list[int]]] = []
    for _, group in groupby(range(len(months)), keys.__getitem__):
        positions = list(group)
        first, last = months[positions[0]], months[positions[-1]]
        label: object = first
        if size == 3:
            label = msg("period.quarter", year=str(first.year), quarter=(first.month + 2) // 3)
        elif size > 3:
            label = msg("period.year", year=str(first.year) if first.year == last.year else f"{first.year}–{last.year}")
        periods.append((label, positions))
    return periods


def busy_months(outcomes: Sequence[Outcome]) -> list[Month]:
    """From the first month in which anything happens."""
    timelines = [outcome.timeline for outcome in outcomes]
    busy = [
        month
        for one in timelines
        for month, *counts in zip(one.months, one.removed, one.sent, one.waiting, strict=True)
        if any(counts)
    ]
    if not busy:
        return []
    first = min(busy)
    return [first + ahead for ahead in range(max(one.months[-1] for one in timelines) - first + 1)]


def pictures(outcomes: Sequence[Outcome]) -> list[list[Period]]:
    """One for each module, all over the same periods. Larger numbers need wider columns, so fewer of them."""
    months = busy_months(outcomes)

    def drawn(most: int) -> list[list[Period]]:
        folded = [(label, [months[at] for at in positions]) for label, positions in fold(months, most)]
        return [[_period(outcome, *one) for one in folded] for outcome in outcomes]

    rows = drawn(MOST_PERIODS)
    digits = len(str(max((max(one.due, one.sent, one.shelf) for row in rows for one in row), default=0)))
    return rows if digits * len(rows[0]) <= _DIGITS_ON_A_PHONE else drawn(_DIGITS_ON_A_PHONE // (digits + 1))


def _period(outcome: Outcome, label: object, months: list[Month]) -> Period:
    timeline, risk, first = outcome.timeline, outcome.plan.risk, outcome.problem.first_month
    within = slice(max(0, months[0] - first), max(0, months[-1] - first + 1))
    positions = range(len(timeline.months))[within]
    tightest = min(positions, key=lambda at: (-timeline.waiting[at], timeline.shelf[at]), default=None)
    away, pool, shelf, waiting = (
        0 if tightest is None else max(0, counts[tightest])
        for counts in (timeline.away, timeline.pool, timeline.shelf, timeline.waiting)
    )
    worst = max((risk.chances[month] for month in months if month in risk.chances), default=None) if risk else None
    chance = None if worst is None else max(int(worst > 1e-9), round(100 * worst))
    due, sent, removed = (sum(counts[within]) for counts in (timeline.due, timeline.sent, timeline.removed))
    year: str = str(months[0].year)
    short: object = months[0].month
    if isinstance(label, Message):
        is_quarter = "quarter" in label.args
        year, short = (year, msg("period.in_year", **label.args)) if is_quarter else ("", f"’{year[2:]}")
    return Period(label, due, sent, away, pool, shelf, waiting, removed, chance, year, short, tightest is not None)
