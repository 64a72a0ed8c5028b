"""A table's rows: where they end, and which of them are sections, totals or settings."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable

from ..cells.shapes import is_figure, pattern_of, shape_of
from ..cells.text import is_statistic, is_total
from ..grid import Value
from .table import Guide, Table

Line = dict[int, Value]


def find_rows(
    table: Table, guide: Guide, names_a_row: Callable[[Value], bool], belongs: Callable[[Line], bool] | None = None
) -> None:
    """Down to the last row that the key names, past gaps and page breaks, and the figures that hang beneath it.

    `belongs` vouches for a row whose key alone would not, if no gap comes before it.
    """
    way, key = table.way, table.key
    left, right = table.columns[0].at, table.columns[-1].at
    free, turned = way.page.free, way.turned

    def line_at(row: int) -> Line:
        columns = way.filled.get(row, ())
        within = columns[bisect_right(columns, left - 1) : bisect_right(columns, right)]
        return {at: value for at in within if (value := free.get((at, row) if turned else (row, at))) is not None}

    found: list[tuple[int, str]] = []
    last = previous = table.header
    patterns: set[str] = set()
    skip = 0
    for index in range(bisect_right(way.rows, table.header), len(way.rows)):
        row = way.rows[index]
        if row == skip or not (line := line_at(row)):
            continue
        after_gap, previous = row > previous + 1, row
        words = [at for at, value in line.items() if type(value) is str and shape_of(value) == "words"]
        named = key in line and names_a_row(line[key])
        if not (named or after_gap) and belongs and belongs(line):
            named = True
        elif words:
            if not named and _is_header(line, words, line_at(row + 1), key, after_gap, patterns, guide):
                break
            follows = (
                row == last + 1 and key not in words and all(shape_of(way.get(last, at)) == "words" for at in words)
            )
            if not (follows and patterns) and _is_setting(line, words, row, table, guide):
                continue
            if len(line) == 1 and guide.setting(line[words[0]]) and _is_lone_figure(line_at(row + 1), words[0]):
                skip = row + 1
                continue
        if after_gap and patterns and _is_timeline(line, key, named):
            break
        kind = _kind(line, words, key, named, patterns)
        if kind == "named":
            last = row
            if len(patterns) < 50 and key in line:
                patterns.add(pattern_of(str(line[key])))
        elif kind in ("total", "figures") and row <= last + 2:
            last = row
        found.append((row, kind))
    for row, kind in found:
        if row > last:
            break
        if kind == "total":
            table.totals.append(row)
        elif kind == "text" or (kind == "alone" and pattern_of(str(way.get(row, key))) not in patterns):
            table.sections[row] = way.view.cell(row, min(line_at(row)))
        else:
            table.rows.append(row)


def _kind(line: Line, words: list[int], key: int, named: bool, patterns: set[str]) -> str:
    if named and not words:
        is_new = len(line) == 1 and shape_of(line[key]) == "code" and pattern_of(str(line[key])) not in patterns
        return "alone" if is_new else "named"
    labels = [value for at, value in line.items() if at <= key or at == min(line)]
    if any(map(is_total, labels)) or (
        not (named and isinstance(line.get(key), str)) and any(map(is_statistic, labels))
    ):
        return "total"
    if named:
        return "named"
    return "figures" if any(map(is_figure, line.values())) else "text"


def _is_header(
    line: Line, words: list[int], beneath: Line, key: int, after_gap: bool, patterns: set[str], guide: Guide
) -> bool:
    """Whether another table, or this one's next page, starts here."""
    figures = [value for value in line.values() if is_figure(value)]
    if len(line) > 1 and any(guide.is_key(line[at]) for at in words if at == key or not figures or after_gap):
        return True
    if figures or len(words) < 2 or not (after_gap or key in words):
        return False
    if len(words) == 2 and pattern_of(str(beneath.get(key))) in patterns and not guide.is_column(line[words[1]]):
        return False
    return any(is_figure(beneath.get(at)) for at in words if at != key)


def _is_setting(line: Line, words: list[int], row: int, table: Table, guide: Guide) -> bool:
    """Every figure follows a label. But a row of data may well name its aircraft as "Spare"."""
    labels = [at for at in words if guide.setting(line[at])]
    if not labels:
        return False
    others = [at for at, value in line.items() if shape_of(value) in ("number", "month", "code")]
    if table.key in labels:
        return bool(others)
    return bool(others) and all(at - 1 in labels for at in others)


def _is_lone_figure(line: Line, at: int) -> bool:
    return len(line) == 1 and is_figure(line.get(at))


def _is_timeline(line: Line, key: int, named: bool) -> bool:
    """Months that run the other way are the headings of another table."""
    return sum(shape_of(value) == "month" for value in line.values()) > max(2, len(line) - 2)
