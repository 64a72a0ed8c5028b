"""Month by month, with charts: the plan or the fallback, the recommended schedule, and a shared shop."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ...advice.timeline import Timeline, timeline_of
from ...data.month import Month
from ...data.plan import Recommended
from ...planning.force import Joint
from ...planning.report import Outcome
from ...reading.grid import Box
from ...wording import Money, Voice
from ..joint import load_by_month
from ..story.buying import lifting, spending
from ..story.sharing import loan_lines
from .sheet import COUNT, MONTH, NOTE, PALE, PROSE, TEXT, TOTAL, Chart, Content, Mark, Sheet

_ALWAYS = ("due", "sent", "early", "away", "pool", "back", "bought", "shelf")
_SUMMED = ("due", "sent", "early", "back", "bought", "removed", "leased", "aircraft_waiting")
_WORDS = ("which", "coming_off")
_CHART_ROWS, _CHART_COLUMNS = 16, 9
_MOST_COLUMNS_BESIDE, _MOST_MONTHS_ABOVE = 9, 36
_WAITING = "F4B6B0"

_Columns = dict[str, Sequence[Content]]


def schedule(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    plan, timeline = outcome.plan, outcome.timeline
    columns = _columns(timeline)
    if plan.fallback and (which := {one.month: ", ".join(one.which) for one in plan.fallback.short if one.which}):
        columns["which"] = [which.get(month) for month in timeline.months]
    if risk := plan.risk:
        columns["chance"] = [round(100 * risk.chances[m], 1) if m in risk.chances else None for m in timeline.months]
    sheet.line(voice.say("sheet.schedule_note"), NOTE)
    if loans := " ".join(map(voice.text, loan_lines(outcome))):
        sheet.widths = _widths(columns)
        sheet.prose([loans], PROSE._replace(bold=True, fill=PALE), len(columns) + 1)
    _lay_out(sheet, timeline.months, columns, voice)
    if plan.fallback:
        sheet.charts = [one._replace(title=voice.say("chart.fallback", title=one.title)) for one in sheet.charts]
    return sheet


def recommended(sheet: Sheet, outcome: Outcome, best: Recommended, voice: Voice) -> Sheet:
    timeline = timeline_of(outcome.problem, best)
    columns = _columns(timeline)
    serials: dict[Month, list[str]] = defaultdict(list)
    for move in best.moves:
        serials[move.remove] += filter(None, [move.serial or move.engine])
    if any(serials.values()):
        columns["coming_off"] = [", ".join(serials[month]) or None for month in timeline.months]
    sheet.widths = _widths(columns)
    cost, spend = Money(best.cost, outcome.problem.currency), spending(outcome, best) or lifting(outcome, best)
    lines = [voice.say("sheet.recommended_figures", hours=best.lost_hours, cost=cost)]
    lines += [voice.say("sheet.recommended_spend", spend=spend)] if spend else []
    lines += [voice.say("sheet.recommended_note")]
    sheet.prose([" ".join(lines)], PROSE._replace(bold=True, fill=PALE), len(columns) + 1)
    _lay_out(sheet, timeline.months, columns, voice)
    return sheet


def depot(sheet: Sheet, joint: Joint, voice: Voice) -> Sheet:
    load = load_by_month(joint)
    sheet.widths = [12.0] * len(load.headers) + [3]
    sheet.line(voice.say("sheet.depot_note"), NOTE)
    box = sheet.table(load, voice)
    series = box._replace(left=2, right=3 if joint.load and joint.load.capacity is not None else 2)
    sheet.charts.append(Chart("line", voice.say("chart.depot"), series, 1, (box.top + 1, len(sheet.widths) + 1)))
    sheet.frozen, sheet.landscape = (box.top, 0), True
    return sheet


def _columns(timeline: Timeline) -> _Columns:
    """Those of a rule that is not used are left out. They come last, so that the others never move."""
    columns: _Columns = {name: getattr(timeline, name) for name in _ALWAYS}
    columns["shelf"] = [max(0, left) for left in timeline.shelf]
    if timeline.removed != timeline.sent or any(timeline.queued):
        columns |= {"removed": timeline.removed, "queued": timeline.queued}
    further = {"leased": timeline.leased, "borrowed": timeline.borrowed, "aircraft_waiting": timeline.waiting}
    return columns | {name: counts for name, counts in further.items() if any(counts)}


def _widths(columns: _Columns) -> list[float]:
    return [10.0, *(26 if name in _WORDS else 9.5 if name in _ALWAYS else 12 for name in columns), 3]


def _lay_out(sheet: Sheet, months: Sequence[Month], columns: _Columns, voice: Voice) -> None:
    at = {name: column for column, name in enumerate(columns, 2)}
    sheet.widths = _widths(columns)
    sheet.headers([voice.say(f"column.{name}") for name in ("month", *columns)])
    top, bottom = sheet.row, sheet.row + len(months) - 1
    sheet.column(top, 1, [month.first_day() for month in months], MONTH)
    for name, values in columns.items():
        shown = {"shelf": "#,##0", "chance": '0.0;-0.0;"–"'}.get(name, '#,##0;-#,##0;"–"')
        style = TEXT._replace(wrap=True) if name in _WORDS else COUNT._replace(align="center", number_format=shown)
        sheet.column(top, at[name], values, style)
    totals = [
        sum(n for n in values if isinstance(n, int)) if name in _SUMMED else None for name, values in columns.items()
    ]
    sheet.across(bottom + 1, 1, [voice.say("column.total"), *totals], TOTAL)
    sheet.marks.append(Mark([(row, at["shelf"]) for row, left in enumerate(columns["shelf"], top) if not left]))
    if waiting := columns.get("aircraft_waiting"):
        sheet.marks.append(Mark([(row, at["aircraft_waiting"]) for row, n in enumerate(waiting, top) if n], _WAITING))
    drawn = [("sent", "due", "sent"), ("load", "away", "pool")]
    drawn += [
        (title, name, name) for title, name in (("waiting", "aircraft_waiting"), ("chance", "chance")) if name in at
    ]
    for number, (title, left, right) in enumerate(drawn):
        series, place = Box(top - 1, at[left], bottom, at[right]), (top + _CHART_ROWS * number, len(sheet.widths) + 1)
        if len(columns) > _MOST_COLUMNS_BESIDE and len(months) <= _MOST_MONTHS_ABOVE:
            place = (bottom + 3 + _CHART_ROWS * (number // 2), 1 + _CHART_COLUMNS * (number % 2))
        sheet.charts.append(
            Chart("line" if title == "load" else "column", voice.say(f"chart.{title}"), series, 1, place)
        )
    sheet.frozen, sheet.landscape = (top - 1, 0), True
