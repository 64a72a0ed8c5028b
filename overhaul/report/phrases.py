"""Lists, spans of months and chances, as people say them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..data.month import Month
from ..wording import Message, Span, msg

_MOST_LISTED = 6


def some(items: Sequence[object], most: int = _MOST_LISTED) -> object:
    listed = list(items)
    return listed if len(listed) <= most else msg("list.more", items=listed[:most], count=len(listed) - most)


def counted(months: Sequence[tuple[Month, int]], most: int = _MOST_LISTED) -> object:
    return some([msg("list.count_in", count=count, month=month) for month, count in months], most)


def span(first: Month, last: Month) -> object:
    return first if first == last else Span(first, last)


def spans(months: Iterable[Month]) -> object:
    """Months in a row as one span."""
    runs: list[list[Month]] = []
    for month in months:
        if runs and month - runs[-1][1] == 1:
            runs[-1][1] = month
        else:
            runs.append([month, month])
    return some([span(first, last) for first, last in runs], 4)


def percent(chance: float) -> Message:
    """Rounding never makes a chance read as none, or as a certainty."""
    if 1e-9 < chance < 0.01:
        return msg("percent.under")
    return msg("percent.over") if 0.99 < chance < 1 - 1e-9 else msg("percent.of", value=round(100 * chance))


def clauses(parts: Sequence[Message]) -> object:
    """Each may hold commas of its own."""
    told: object = parts[-1] if len(parts) <= _MOST_LISTED else msg("list.rest", count=len(parts) - _MOST_LISTED + 1)
    for part in reversed(parts[: min(len(parts), _MOST_LISTED) - 1]):
        told = msg("list.clauses", one=part, other=told)
    return told


def sentences(*parts: Message | None) -> Message:
    first, *rest = filter(None, parts)
    return msg("list.sentences", one=first, other=sentences(*rest)) if rest else first


def in_one(without: Sequence[Message]) -> Message | None:
    """That the joint plan was made without the rejected, and without the missing."""
    if len(without) < 2:
        return next(iter(without), None)
    return msg("without.both", rejected=without[0].args["names"], missing=without[1].args["names"])
