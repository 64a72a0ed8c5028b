"""B_ij, as the paper lays it out."""

from __future__ import annotations

from collections import Counter

from ...planning.report import Outcome
from ...reading.grid import Box
from ...wording import Voice
from .sheet import HEADER, MONTH, MONTH_FORMAT, NOTE, PALE, TOTAL, Mark, Sheet, Style

_MONTH_HEADER = HEADER._replace(number_format=MONTH_FORMAT, wrap=False)


def b_ij(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    """Rows run from the first month with a send, and columns from the first with anything due."""
    timeline, first = outcome.timeline, outcome.problem.first_month
    counts: Counter[tuple[int, int]] = Counter()
    for move in (outcome.plan.schedule or outcome.plan).moves:
        counts[move.remove - first, move.due - first] += move.count
    sends, dues = (range(min(used), max(used) + 1) for used in zip(*(counts or [(0, 0)]), strict=True))
    sheet.line(voice.say("sheet.b_ij_note"), NOTE)
    header, top, bottom, right = sheet.row, sheet.row + 1, sheet.row + len(sends), len(dues) + 1
    days = [month.first_day() for month in timeline.months]
    total = voice.say("column.total")
    sheet.widths = [16.0] + [9] * (len(dues) + 1)
    sheet.across(header, 1, [voice.say("column.sent_by_due"), *days[dues.start : dues.stop], total], _MONTH_HEADER)
    sheet.column(top, 1, days[sends.start : sends.stop], MONTH._replace(bold=True, fill=PALE, ruled=False))
    body, early = Box(top, 2, bottom, right), []
    for (send, due), count in counts.items():
        position = (top + send - sends.start, 2 + due - dues.start)
        sheet.cells[position] = count
        if send < due:
            early.append(position)
    sheet.style(body, Style(align="center"))
    sheet.column(top, right + 1, [count or None for count in timeline.removed[sends.start : sends.stop]], TOTAL)
    due_totals = [count or None for count in timeline.due[dues.start : dues.stop]]
    sheet.across(bottom + 1, 1, [total, *due_totals, sum(counts.values())], TOTAL)
    sheet.marks.append(Mark(early))
    sheet.frozen, sheet.gridlines, sheet.landscape, sheet.pages_wide = (header, 1), True, True, -(-len(dues) // 20)
    return sheet
