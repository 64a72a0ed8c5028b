"""The sheets that go serial by serial: Engine plan, with its Gantt chart, and the Work order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...data.lots import Lot
from ...data.month import Month
from ...data.plan import Move, Schedule, hours_lost
from ...planning.report import Outcome
from ...reading.grid import Box
from ...wording import Message, Voice, msg
from ..story.sharing import loan_told, loans_of
from ..tables import Table, table
from .sheet import GREY, HEADER, NAVY, NOTE, PROSE, Mark, Sheet, Style, text_width

_MOST_GANTT_COLUMNS = 72
AWAY, EARLY, DUE, QUEUED = "■", "·", "▲", "○"


def engine_plan(sheet: Sheet, outcome: Outcome, schedule: Schedule, voice: Voice) -> Sheet:
    problem, moves = outcome.problem, schedule.moves
    lots = {lot.serial: lot for lot in problem.lots if lot.serial}
    shown = {"items": any(move.count > 1 for move in moves), "remove": any(move.wait for move in moves)}
    rows = [_engine_row(outcome, move, lots.get(move.serial or ""), shown) for move in moves]
    listed = table(
        "serial aircraft items due_in binds remove send back_in months_early lost_hours hours_left approved remark",
        rows,
    )
    sheet.widths = _fitting(listed, voice)
    start = min(move.remove for move in moves)
    end = max(max(move.due, move.send + (problem.turnaround - 1)) for move in moves)
    step = next(months for months in (1, 3, 12, 24) if (end - start) // months < _MOST_GANTT_COLUMNS)
    note = voice.say("sheet.gantt_note", away=AWAY, early=EARLY, due=DUE, months=step)
    queue = f"{voice.say('sheet.gantt_queue', queued=QUEUED)}    " if shown["remove"] else ""
    sheet.prose([queue + note], PROSE._replace(color=GREY))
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
        months = (move.remove, move.send, move.send + (problem.turnaround - 1), move.due)
        off, send, back, due = (left + (month - start) // step for month in months)
        sheet.cells.update(((row, column), QUEUED) for column in range(off, send))
        sheet.cells.update(((row, column), EARLY) for column in range(back + 1, due))
        away += [(row, column) for column in range(send, back + 1)]
        sheet.cells.update(((row, column), AWAY) for column in range(send, back + 1))
        sheet.cells[row, due] = DUE
    sheet.style(Box(box.top + 1, left, box.bottom, left + columns - 1), Style(9, color=NAVY, align="center"))
    sheet.marks.append(Mark([at for at in away if sheet.cells[at] == AWAY], "C5D5E8"))
    sheet.frozen, sheet.landscape = (box.top, 1), True
    return sheet


def _engine_row(outcome: Outcome, move: Move, lot: Lot | None, shown: dict[str, bool]) -> list[object]:
    problem = outcome.problem
    hours_left = remark = approved = None
    if lot:
        if lot.hours_left is not None:
            hours_left = lot.hours_left - lot.rate * problem.programme.between(0, move.remove - problem.first_month)
        approved = None if lot.approved is None else problem.first_month + lot.approved
        remarks = {
            "overdue": lot.overdue,
            "changed": approved not in (None, move.remove),
            "committed": lot.committed is not None,
        }
        remark = next((msg(f"remark.{name}") for name, holds in remarks.items() if holds), None)
    return [
        move.serial or move.engine or msg("remark.fitted_spare"),
        problem.engines[lot.row].aircraft if lot else move.aircraft,
        move.count if shown["items"] else None,
        move.due,
        msg(f"binds.{lot.binds if lot else 'hours'}"),
        move.remove if shown["remove"] else None,
        move.send,
        move.send + problem.turnaround,
        move.months_early,
        hours_lost(problem, [move]),
        hours_left,
        approved,
        remark,
    ]


def work_order(sheet: Sheet, outcome: Outcome, schedule: Schedule, voice: Voice) -> Sheet:
    """To print: in each month, what comes off which aircraft, and which spare goes on, and what is lent."""
    problem, waiting = outcome.problem, dict(zip(outcome.timeline.months, outcome.timeline.waiting, strict=True))
    short = outcome.plan.fallback.short if outcome.plan.fallback else ()
    waits = {(one.month, name) for one in short for name in one.which}
    limits = {id(one.move): one.due for one in outcome.advice.overruns}
    rows: list[Sequence[object]] = list(_handovers(outcome))
    lenders: dict[Month, list[Message]] = {}
    for loan in (loan for loan in loans_of(outcome) if loan.is_borrowed):
        lenders.setdefault(loan.first, []).extend([loan_told(outcome, loan, "fit")] * loan.items)
    for move in schedule.moves:
        off = move.serial or move.engine or msg("remark.fitted_spare")
        is_waiting = waiting.get(move.remove) and (move.remove, move.aircraft or move.serial) in waits
        fit: object = move.fit or msg("remark.no_spare" if is_waiting else "remark.any_spare")
        if move.fit and is_waiting:
            fit = msg("remark.fit_later", serial=move.fit)
        remark = msg("remark.overrun", month=due) if (due := limits.get(id(move))) else None
        for _ in range(move.count):
            lent = not (move.fit or is_waiting) and lenders.get(move.remove)
            back = move.send + problem.turnaround
            rows.append([move.remove, move.aircraft, off, lent.pop(0) if lent else fit, move.send, back, remark, ""])
    for one in schedule.awaiting:
        off = one.serial or msg("remark.any_spare")
        back = one.send + problem.turnaround
        rows += [[one.send, None, off, msg("remark.awaiting"), one.send, back, None, ""]] * one.items
    rows.sort(key=lambda row: str(row[0]))
    marked = [at for at, row in enumerate(rows) if isinstance(row[-2], Message) and row[-2].key == "remark.overrun"]
    listed = table("month aircraft take_off fit send back_in remark done", rows, marked)
    sheet.widths = [*(max(13, width) for width in _fitting(listed, voice)[:-1]), 24]
    sheet.line(voice.say("sheet.work_order_note"), NOTE)
    if loans_of(outcome):
        sheet.prose([voice.say("sharing.work_order_note")], PROSE._replace(color=GREY))
    box = sheet.table(listed, voice)
    sheet.frozen, sheet.landscape = (box.top, 0), msg("column.remark") in listed.headers
    return sheet


def _handovers(outcome: Outcome) -> Iterator[list[object]]:
    for loan in loans_of(outcome):
        for month, form in ((loan.first, "line"), (loan.last + 1, "end_line")):
            yield [month, *[None] * 5, loan_told(outcome, loan, form), ""]


def _fitting(listed: Table, voice: Voice) -> list[float]:
    columns = zip(*listed.rows[:500], strict=True)
    return [min(32, max(9.5, 2 + max(text_width(voice.show(value)) for value in values))) for values in columns]
