"""The two result sheets that are mostly words: Plan summary and Spares."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...planning.report import Outcome, Report
from ...reading.grid import Box
from ...wording import Message, Voice, msg
from .. import choices, modules, story, understood
from ..joint import joint_tables
from ..story import decisions, notices, risks, routine
from ..story.opening import opening
from ..story.sharing import sharing
from ..tables import Table
from .sheet import GREY, HEADING, PALE, PROSE, RED, TEXT, TITLE, Block, Chart, Sheet, content, style_for

_MOST_LINES = 200
_MOST_OPTIONS = 100
_MOST_ORDER_LISTS = 16
_MOST_SAFER = 8
_ANSWER = PROSE._replace(size=13, bold=True, fill=PALE)
_ALARM = _ANSWER._replace(color=RED)
_OPENING = PROSE._replace(size=11, fill=PALE)


def summary(sheet: Sheet, report: Report) -> Sheet:
    voice, several = report.voice, len(report.outcomes) > 1
    listed = modules.modules(report) if several else None
    sheet.widths = [38, 17, 19, 18, 16, 12] + [12.0] * (len(listed.headers) - 6 if listed else 0)
    sheet.row += 1
    sheet.prose([voice.text(story.headline(report))], _ANSWER if report.status == "planned" else _ALARM)
    sheet.prose([voice.text(line) for line in opening(report)], _OPENING)
    sheet.prose([voice.show(notices.run_notice(report))], _OPENING._replace(bold=True, color=RED))
    sheet.row += 1
    if listed:
        sheet.table(listed, voice)
    else:
        _figures(sheet, report.outcomes[0], voice)
    _section(sheet, "to_do", routine.to_do(report.outcomes), voice)
    _section(sheet, "sharing", sharing(report.outcomes), voice, joint_tables(report.joint) if report.joint else [])
    for outcome in modules.worst_first(report):
        if several:
            sheet.line(outcome.problem.module or "", TITLE._replace(size=14), gap=1)
            sheet.prose([voice.text(story.verdict(outcome))], _ALARM if outcome.plan.lost_hours is None else _ANSWER)
            sheet.prose([voice.text(decisions.decision(outcome).line)], _OPENING)
        _module(sheet, outcome, voice)
    warnings = [one.line(voice) for one in report.findings if one.place or not notices.is_told_first(one)]
    _section(sheet, "warnings", _at_most(warnings), voice)
    _section(sheet, "left_out", understood.account(report, used=False), voice)
    _section(sheet, "read", _at_most(understood.account(report, used=True)), voice)
    return sheet


def _at_most(lines: Sequence[Message | str]) -> list[Message | str]:
    more = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], msg("list.and_more", count=more)] if more > 0 else list(lines)


def _figures(sheet: Sheet, outcome: Outcome, voice: Voice) -> None:
    for label, value in story.figures(outcome):
        currency = getattr(value, "currency", None)
        sheet.across(sheet.row, 1, [voice.text(label) + (f" ({currency})" if currency else "")], TEXT)
        sheet.across(sheet.row, 2, [content(value, voice)], style_for([value])._replace(align="right", bold=True))
        sheet.row += 1


def _module(sheet: Sheet, outcome: Outcome, voice: Voice) -> None:
    _section(sheet, "changes", routine.changes(outcome, _MOST_LINES), voice)
    _section(sheet, "short", decisions.shortage(outcome), voice)
    told = [*decisions.besides(outcome), *choices.savings(outcome), *decisions.staff_faults(outcome)]
    _section(sheet, "compare", told, voice, [choices.choices(outcome)], tables_first=True)
    _section(sheet, "risks", risks.risks(outcome), voice, [risks.safer(outcome, _MOST_SAFER)])
    sheet.line(voice.say("section.inputs"), HEADING, gap=1)
    top = sheet.row
    for name, value, source in understood.inputs(outcome).rows:
        sheet.across(sheet.row, 1, [voice.show(name)], TEXT)
        sheet.cells[sheet.row, 2], sheet.cells[sheet.row, 5] = content(value, voice), voice.show(source)
        style = style_for([value])._replace(align="left", wrap=False)
        sheet.blocks.append(Block(Box(sheet.row, 2, sheet.row, 4), style, merged=True))
        sheet.row += 1
    sheet.style(Box(top, 5, sheet.row - 1, 6), TEXT._replace(color=GREY))
    sheet.row += 1
    sheet.prose([voice.text(story.proof(outcome))], PROSE._replace(color=GREY))


def _section(
    sheet: Sheet,
    name: str,
    lines: Iterable[Message | str],
    voice: Voice,
    tables: Sequence[Table] = (),
    *,
    tables_first: bool = False,
) -> None:
    bullets, filled = [f"•  {voice.show(line)}" for line in lines], [table for table in tables if table.rows]
    if bullets or filled:
        sheet.line(voice.say(f"section.{name}"), HEADING, gap=1)
        sheet.prose([] if tables_first else bullets)
        for number, table in enumerate(filled):
            sheet.row += bool(number)
            sheet.table(table, voice)
        sheet.prose(bullets if tables_first else [])


def spares(sheet: Sheet, outcome: Outcome, voice: Voice) -> Sheet:
    advice = outcome.advice
    sheet.widths = [13, 13, 17, 17, 17, 13, 13, 13]
    lines = []
    if advice.fewest is not None:
        lines.append(msg("short.fewest", fewest=advice.fewest, spares=outcome.problem.spares))
    if advice.fewest_extra is None:
        lines += (line for line in decisions.shortage(outcome) if line not in lines)
    lines += decisions.one_more_spare(outcome)
    if outcome.problem.lease_per_month is not None:
        lines.append(msg("spares.no_lease"))
    if not advice.complete:
        lines.append(msg("advice.out_of_time"))
    elif advice.best_extra is None and len(advice.options) > 1:
        lines.append(msg("spares.give_prices"))
    sheet.row += 1
    sheet.prose([voice.text(line) for line in lines])
    options = choices.options(outcome, _MOST_OPTIONS)
    if options.rows:
        sheet.line(voice.say("section.options"), HEADING, gap=1)
        box = sheet.table(options, voice)
        if len(options.rows) > 1:
            priced = advice.best_extra is not None
            column = options.headers.index(msg("column.total_cost" if priced else "column.lost_hours")) + 1
            title = voice.say("chart.cost" if priced else "chart.hours")
            sheet.charts.append(Chart("column", title, box._replace(left=column, right=column), 1, (sheet.row + 1, 1)))
            sheet.row += 17
        _section(sheet, "orders", [], voice, [choices.orders(outcome, _MOST_ORDER_LISTS)])
    return sheet
