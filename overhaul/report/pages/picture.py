"""The picture on a page: due, sent and spares in use, folded into few enough periods to take in at once."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ...data.month import Month
from ...planning.report import Outcome
from ...wording import msg

MOST_PERIODS = 20


class Period(NamedTuple):
    label: object
    due: int
    sent: int
    """With no plan: how many cannot be covered."""
    away: int
    pool: int
    """With `away`, for the period's tightest month."""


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


def picture(outcome: Outcome) -> list[Period]:
    timeline, short = outcome.timeline, dict(outcome.plan.shortages)
    sent = [short.get(month, 0) for month in timeline.months] if short else timeline.sent
    start = next((at for at, count in enumerate(timeline.sent) if count), len(sent))
    periods = []
    for label, positions in fold(timeline.months[start:]):
        span = slice(start + positions[0], start + positions[-1] + 1)
        away, pool = max(zip(timeline.away[span], timeline.pool[span], strict=True), key=lambda pair: pair[0] - pair[1])
        periods.append(Period(label, sum(timeline.due[span]), sum(sent[span]), away, pool))
    return periods
