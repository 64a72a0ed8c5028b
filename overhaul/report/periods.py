"""Months folded into few enough periods to take in at once."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from ..data.month import Month
from ..wording import msg


def fold(months: Sequence[Month], most: int) -> list[tuple[object, list[int]]]:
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
