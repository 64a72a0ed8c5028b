"""How a workbook was understood: each input with its cells, and what was left out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..data.inputs import INPUTS, inputs_in, label_for
from ..data.quantities import SETTING
from ..planning.report import Outcome, Report
from ..reading.account import Line
from ..wording import Message, Money, msg
from .phrases import counted, some
from .tables import Table, table

_SETTINGS = [name for name in inputs_in(SETTING) if INPUTS[name].kind != "text"]
_HARMLESS = ("left.idle", "left.derived", "left.not_needed")
_NO_DATA = ("left.empty", "left.note", "left.total", "left.sheet")


def inputs(outcome: Outcome) -> Table:
    return table("input value read_from", list(_inputs(outcome)))


def _inputs(outcome: Outcome) -> Iterator[list[object]]:
    problem, sources = outcome.problem, outcome.sources
    for name in _SETTINGS:
        setting = sources.settings.get(name)
        if setting and setting.value is not None:
            value: Any = getattr(problem, name, setting.value)
            if isinstance(value, bool):
                value = msg("input.yes" if value else "input.no")
            source = str(setting.place) if setting.place else msg("input.set")
            yield [label_for(name), Money(value, problem.currency) if INPUTS[name].kind == "money" else value, source]
    if sources.engines:
        yield [msg("input.serials"), len(sources.engines), str(sources.engines[0].place("serial"))]
    for name, counts in sources.counts.items():
        is_summed = name not in ("send_limit", "shared_send_limit", "flying", "leases", "margin_held")
        months = sorted((month, count) for month, (count, _) in counts.items() if count or not is_summed)
        if months and not (name == "due" and sources.engines):
            value = counted(months, 3)
            if name == "flying" or len(months) > 3:
                total = sum(count for _, count in months) if is_summed else len(months)
                key = "input.between" if is_summed else "input.months"
                value = msg(key, count=total, first=months[0][0], last=months[-1][0])
            yield [label_for(name), value, str(counts[months[0][0]][1])]


def account(report: Report, *, used: bool) -> list[Message]:
    """The cells that gave inputs, or those that were left out."""
    return [_told(line) for line in report.account if line.used == used]


def left_out_in_brief(report: Report) -> list[Message]:
    """For the page: each line that a commander could doubt, and then only the headings of the plainly harmless."""
    lines = [line for line in report.account if not line.used]
    harmless = dict.fromkeys(line.heading for line in lines if line.message.key in _HARMLESS and line.heading)
    told = [_told(line) for line in lines if line.message.key not in (*_HARMLESS, *_NO_DATA)]
    return told + [msg("input.unused", headings=some(list(harmless), 12))] * bool(harmless)


def _told(line: Line) -> Message:
    place = f"{line.sheet}!{line.cells}" if line.cells else line.sheet
    return msg("input.headed" if line.heading else "input.cells", place=place, heading=line.heading, what=line.message)
