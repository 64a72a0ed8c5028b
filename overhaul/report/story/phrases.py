"""Lists, spans of months and chances, as people say them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...data.month import Month
from ...data.problem import Problem
from ...wording import Message, Span, msg

_MOST_LISTED = 6


def some(items: Sequence[object], most: int = _MOST_LISTED) -> object:
    listed = list(items)
    return listed if len(listed) <= most else msg("list.more", items=listed[:most], count=len(listed) - most)


def counted(months: Sequence[tuple[Month, int]], most: int = _MOST_LISTED) -> object:
    return some([msg("list.count_in", count=count, month=month) for month, count in months], most)


def span(first: Month, last: Month) -> object:
    return first if first == last else Span(first, last)


def runs(counts: Iterable[tuple[Month, int]]) -> list[tuple[Month, Month, int]]:
    """Months in a row that have the same count: the first, the last, and the count."""
    found: list[tuple[Month, Month, int]] = []
    for month, count in counts:
        if found and month - found[-1][1] == 1 and count == found[-1][2]:
            found[-1] = (found[-1][0], month, count)
        elif count:
            found.append((month, month, count))
    return found


def spans(months: Iterable[Month]) -> object:
    return some([span(first, last) for first, last, _ in runs((month, 1) for month in months)], 4)


def counted_spans(counts: Iterable[tuple[Month, int]]) -> object:
    return some([msg("list.count_in", count=count, month=span(first, last)) for first, last, count in runs(counts)], 4)


def percent(chance: float) -> Message:
    """Rounding never makes a chance read as none, or as a certainty."""
    if 1e-9 < chance < 0.01:
        return msg("percent.under")
    return msg("percent.over") if 0.99 < chance < 1 - 1e-9 else msg("percent.of", value=round(100 * chance))


def items(problem: Problem, count: int, serials: Iterable[str | None] = ()) -> Message:
    """So many engines, or of that module, with the serials that are known."""
    what = (
        msg("items.module", count=count, module=problem.module) if problem.module else msg("items.engines", count=count)
    )
    named = [serial for serial in serials if serial]
    return msg("items.named", items=what, serials=some(named)) if named else what


def clauses(parts: Sequence[Message]) -> object:
    """Each may hold commas of its own."""
    told: object = parts[-1] if len(parts) <= _MOST_LISTED else msg("list.rest", count=len(parts) - _MOST_LISTED + 1)
    for part in reversed(parts[: min(len(parts), _MOST_LISTED) - 1]):
        told = msg("list.clauses", one=part, other=told)
    return told


def sentences(*parts: Message | None) -> Message:
    first, *rest = filter(None, parts)
    return msg("list.sentences", one=first, other=sentences(*rest)) if rest else first
