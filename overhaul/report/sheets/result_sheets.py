"""Which result sheets a report has, and the two that are mostly words: Plan summary and Spares."""

from __future__ import annotations

from collections.abc import Iterable

from ...planning.report import Outcome, Report
from ...reading.grid import Box
from ...reading.stamp import stamp
from ...wording import Message, Voice, msg
from .. import story, tables
from . import plan_sheets
from .sheet import (
    GREY,
    HEADING,
    PALE,
    PROSE,
    RED,
    STAMP,
    TEXT,
    TITLE,
    Block,
    Chart,
    Sheet,
    content,
    free_name,
    style_for,
)

_MOST_FINDINGS = 200
_MOST_OPTIONS = 100
_MOST_ORDER_LISTS = 16
_ANSWER = PROSE._replace(size=13, bold=True, fill=PALE)
_ALARM = _ANSWER._replace(color=RED)


def result_sheets(report: Report, taken: Iterable[str], marking: str = "") -> list[Sheet]:
    """The sheets for a report that is not rejected. `taken` are the names of the user's own sheets."""
    voice, names = report.voice, {name.casefold() for name in taken}

    def new(kind: str, module: str | None = None) -> Sheet:
        wanted = " ".join(filter(None, [voice.say(f"sheet.{kind}"), module]))
        sheet = Sheet(free_name(wanted, names), marking=marking)
        sheet.line(" · ".join(filter(None, [wanted, report.title, report.organisation])), TITLE)
        sheet.line(stamp(sheet.name, voice.say("sheet.stamp")), STAMP)
        if marking:
            sheet.line(marking, HEADING._replace(size=10))
        if what_if := story.what_if_notice(report):
            sheet.line(voice.text(what_if), HEADING._replace(size=10, color=RED))
        if overdue := story.overdue_notice(report):
            sheet.line(voice.text(overdue), HEADING._replace(size=10, color=RED))
        if kind in ("b_ij", "engine_plan") and outcome.plan.status == "infeasible":
            sheet.line(voice.text(story.verdict(outcome)), HEADING._replace(size=10, color=RED))
        return sheet

    sheets = [_summary(new("summary"), report)]
    for outcome in report.outcomes:
        module = outcome.problem.module if len(report.outcomes) > 1 else None
        sheets.append(plan_sheets.schedule(new("schedule", module), outcome, voice))
        if (schedule := outcome.plan.schedule) and schedule.moves and outcome.problem.engines:
            sheets.append(plan_sheets.engine_plan(new("engine_plan", module), outcome, voice))
        if schedule:
            sheets.append(plan_sheets.b_ij(new("b_ij", module), outcome, voice))
        sheets.append(_spares(new("spares", module), outcome, voice))
    return sheets


def _summary(sheet: Sheet, report: Report) -> Sheet:
    voice, several = report.voice, len(report.outcomes) > 1
    sheet.widths = [32, 15, 16, 18, 18, 12]
    sheet.row += 1
    sheet.prose([voice.text(story.headline(report))], _ANSWER if report.status == "planned" else _ALARM)
    if several:
        sheet.row += 1
        sheet.table(tables.modules(report), voice)
    for outcome in report.outcomes:
        if several:
            sheet.line(outcome.problem.module or "", TITLE._replace(size=14), gap=1)
            sheet.prose([voice.text(story.verdict(outcome))], _ALARM if outcome.plan.shortages else _ANSWER)
        _module(sheet, outcome, voice)
    lines = [finding.line(voice) for finding in report.findings[:_MOST_FINDINGS]]
    if more := len(report.findings) - len(lines):
        lines.append(voice.say("list.and_more", count=more))
    _section(sheet, "warnings", lines, voice)
    return sheet


def _module(sheet: Sheet, outcome: Outcome, voice: Voice) -> None:
    sheet.row += 1
    for label, value in story.figures(outcome):
        currency = getattr(value, "currency", None)
        _pair(sheet, voice.text(label) + (f" ({currency})" if currency else ""), value, voice)
    _section(sheet, "short", story.shortage(outcome), voice)
    _section(sheet, "ways_out" if outcome.plan.shortages else "decide", story.decisions(outcome), voice)
    comparison = tables.comparison(outcome)
    _section(sheet, "cost", story.savings(outcome), voice, comparison)
    upcoming = tables.next_sends(outcome)
    lines = [
        msg(
            "next.serials" if len(row) == 5 and row[2] else "next.line",
            month=row[0],
            count=row[1],
            serials=row[2],
            due=row[-2],
        )
        for row in upcoming.rows
    ]
    _section(sheet, "next", lines, voice)
    _section(sheet, "risks", story.risks(outcome), voice)
    sheet.line(voice.say("section.inputs"), HEADING, gap=1)
    top = sheet.row
    for name, value, source in tables.inputs(outcome).rows:
        sheet.across(sheet.row, 1, [voice.show(name)], TEXT)
        sheet.cells[sheet.row, 2], sheet.cells[sheet.row, 5] = content(value, voice), voice.show(source)
        style = style_for([value])._replace(align="left", wrap=False)
        sheet.blocks.append(Block(Box(sheet.row, 2, sheet.row, 4), style, merged=True))
        sheet.row += 1
    sheet.style(Box(top, 5, sheet.row - 1, 6), TEXT._replace(color=GREY))
    sheet.row += 1
    sheet.prose([voice.text(story.proof(outcome))], PROSE._replace(color=GREY))


def _pair(sheet: Sheet, label: str, value: object, voice: Voice) -> None:
    sheet.across(sheet.row, 1, [label], TEXT)
    sheet.across(sheet.row, 2, [content(value, voice)], style_for([value])._replace(align="right", bold=True))
    sheet.row += 1


def _section(
    sheet: Sheet, name: str, lines: Iterable[Message | str], voice: Voice, table: tables.Table | None = None
) -> None:
    bullets = [f"•  {voice.show(line)}" for line in lines]
    if bullets or (table and table.rows):
        sheet.line(voice.say(f"section.{name}"), HEADING, gap=1)
        sheet.prose(bullets)
        if table and table.rows:
            sheet.table(table, voice)


def _spares(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    advice = outcome.advice
    sheet.widths = [13, 13, 17, 17, 17, 13, 13, 13]
    lines = list(story.shortage(outcome))
    if not lines and advice.fewest is not None:
        lines = [msg("short.fewest", fewest=advice.fewest, spares=outcome.problem.spares)]
    if advice.best_extra is None and len(advice.options) > 1:
        lines.append(msg("spares.give_prices"))
    sheet.row += 1
    sheet.prose([voice.text(line) for line in lines])
    options = tables.options(outcome, _MOST_OPTIONS)
    if options.rows:
        sheet.line(voice.say("section.options"), HEADING, gap=1)
        box = sheet.table(options, voice)
        if len(options.rows) > 1:
            priced = advice.best_extra is not None
            column = options.headers.index(msg("column.total_cost" if priced else "column.lost_hours")) + 1
            title = voice.say("chart.cost" if priced else "chart.hours")
            sheet.charts.append(Chart("column", title, box._replace(left=column, right=column), 1, (sheet.row + 1, 1)))
            sheet.row += 17
        _section(sheet, "orders", [], voice, tables.orders(outcome, _MOST_ORDER_LISTS))
    return sheet
