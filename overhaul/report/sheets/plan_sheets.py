"""The sheets that lay the plan out in time: Schedule, B_ij and Engine plan."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...data.lots import Lot
from ...data.plan import Move
from ...planning.report import Outcome
from ...reading.grid import Box
from ...wording import Voice, msg
from .. import story
from ..tables import table
from .sheet import COUNT, GREY, HEADER, MONTH, MONTH_FORMAT, NAVY, PALE, PROSE, Chart, Mark, Sheet, Style, text_width

_NOTE = Style(color=GREY)
_MONTH_HEADER = HEADER._replace(number_format=MONTH_FORMAT, wrap=False)
_TOTAL = COUNT._replace(bold=True, fill=PALE, ruled=False, align="center")
_MOST_GANTT_COLUMNS = 72
AWAY, EARLY, DUE = "■", "·", "▲"


def schedule(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    timeline, short = outcome.timeline, dict(outcome.plan.shortages)
    columns: dict[str, Sequence[int]]
    if short:
        uncovered = [short.get(month, 0) for month in timeline.months]
        columns = {"due": timeline.due, "uncovered": uncovered, "away_if_due": timeline.away, "pool": timeline.pool}
        marked = "uncovered"
    else:
        columns = {
            name: getattr(timeline, name)
            for name in ("due", "sent", "early", "away", "pool", "back", "bought", "shelf")
        }
        marked = "shelf"
    at = {name: column for column, name in enumerate(columns, 2)}
    sheet.widths = [10.0] + [13 if short else 9.5] * len(columns) + [3]
    sheet.line(voice.text(story.verdict(outcome)) if short else voice.say("sheet.schedule_note"), _NOTE)
    sheet.headers([voice.say(f"column.{name}") for name in ("month", *columns)])
    top, bottom = sheet.row, sheet.row + len(timeline.months) - 1
    sheet.column(top, 1, [month.first_day() for month in timeline.months], MONTH)
    for name, values in columns.items():
        sheet.column(
            top,
            at[name],
            values,
            COUNT._replace(align="center", number_format='#,##0;-#,##0;"–"' if name != "shelf" else "#,##0"),
        )
    summed = ("due", "sent", "early", "back", "bought", "uncovered")
    totals = [sum(values) if name in summed else None for name, values in columns.items()]
    sheet.across(bottom + 1, 1, [voice.say("column.total"), *totals], _TOTAL)
    cells = [(row, at[marked]) for row, value in enumerate(columns[marked], top) if bool(value) == bool(short)]
    sheet.marks.append(Mark(cells))
    beside = len(sheet.widths) + 1
    sheet.charts += [
        Chart(
            "column", voice.say("chart.short" if short else "chart.sent"), Box(top - 1, 2, bottom, 3), 1, (top, beside)
        ),
        Chart("line", voice.say("chart.load"), Box(top - 1, at["pool"] - 1, bottom, at["pool"]), 1, (top + 16, beside)),
    ]
    sheet.frozen, sheet.landscape = (top - 1, 0), True
    return sheet


def b_ij(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    """Rows run from the first month with a send, and columns from the first with anything due."""
    timeline, first = outcome.timeline, outcome.problem.first_month
    counts: Counter[tuple[int, int]] = Counter()
    for move in (outcome.plan.schedule or outcome.plan).moves:
        counts[move.remove - first, move.due - first] += move.count
    sends, dues = (range(min(used), max(used) + 1) for used in zip(*(counts or [(0, 0)]), strict=True))
    sheet.line(voice.say("sheet.b_ij_note"), _NOTE)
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
    sheet.column(top, right + 1, [count or None for count in timeline.removed[sends.start : sends.stop]], _TOTAL)
    due_totals = [count or None for count in timeline.due[dues.start : dues.stop]]
    sheet.across(bottom + 1, 1, [total, *due_totals, sum(counts.values())], _TOTAL)
    sheet.marks.append(Mark(early))
    sheet.frozen, sheet.gridlines, sheet.landscape, sheet.pages_wide = (header, 1), True, True, -(-len(dues) // 20)
    return sheet


def engine_plan(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    problem = outcome.problem
    lots = {lot.serial: lot for lot in problem.lots}
    moves = (outcome.plan.schedule or outcome.plan).moves
    listed = table(
        "serial aircraft items due_in binds send back_in months_early lost_hours hours_left remark",
        [_engine_row(outcome, move, lots.get(move.serial)) for move in moves],
    )
    if all(move.count == 1 for move in moves):
        gone = listed.headers.index(msg("column.items"))
        del listed.headers[gone]
        for values in listed.rows:
            del values[gone]
    longest = [
        max(text_width(voice.show(value)) for value in values) for values in zip(*listed.rows[:500], strict=True)
    ]
    sheet.widths = [min(30, max(9.5, width + 2)) for width in longest]
    start = moves[0].send
    end = max(max(move.due for move in moves), moves[-1].send + (problem.turnaround - 1))
    step = next(months for months in (1, 3, 12, 24) if (end - start) // months < _MOST_GANTT_COLUMNS)
    sheet.prose(
        [voice.say("sheet.gantt_note", away=AWAY, early=EARLY, due=DUE, months=step)], PROSE._replace(color=GREY)
    )
    sheet.row += 1  # for the years over the Gantt chart
    box = sheet.table(listed, voice)
    left, columns = box.right + 1, (end - start) // step + 1
    sheet.widths += [2.8] * columns
    periods = [start + step * column for column in range(columns)]
    years = [
        str(now.year)
        if (now.month <= step or now == start)
        and (step < 12 or at % 3 == 0)
        and (at or now.month + step <= 12 or step > 3)
        else None
        for at, now in enumerate(periods)
    ]
    sheet.across(box.top - 1, left, years, Style(9, bold=True, color=NAVY, align="left"))
    sheet.across(box.top, left, [period.month for period in periods], HEADER._replace(size=8, wrap=False))
    away = []
    for row, move in enumerate(moves, box.top + 1):
        send, back, due = (
            left + (month - start) // step for month in (move.send, move.send + (problem.turnaround - 1), move.due)
        )
        sheet.cells.update(((row, column), EARLY) for column in range(back + 1, due))
        away += [(row, column) for column in range(send, back + 1)]
        sheet.cells.update(((row, column), AWAY) for column in range(send, back + 1))
        sheet.cells[row, due] = DUE
    chart = Box(box.top + 1, left, box.bottom, left + columns - 1)
    sheet.style(chart, Style(9, color=NAVY, align="center"))
    sheet.marks.append(Mark([at for at in away if sheet.cells[at] == AWAY], "C5D5E8"))
    sheet.frozen, sheet.landscape = (box.top, 1), True
    return sheet


def _engine_row(outcome: Outcome, move: Move, lot: Lot | None) -> list[object]:
    problem = outcome.problem
    hours_left, remark = None, None
    if lot:
        if lot.hours_left is not None:
            hours_left = lot.hours_left - lot.rate * (move.send - problem.first_month)
        remark = msg("remark.overdue") if lot.overdue else None if lot.committed is None else msg("remark.committed")
    return [
        move.serial or msg("remark.fitted_spare"),
        problem.engines[lot.row].aircraft if lot else None,
        move.count,
        move.due,
        msg(f"binds.{lot.binds if lot else 'hours'}"),
        move.send,
        move.send + problem.turnaround,
        move.months_early,
        move.hours_per_month * move.months_early * move.count,
        hours_left,
        remark,
    ]
