"""Words beside a month that tell of a closure or an arrival which no column gives."""

from __future__ import annotations

from ..cells.months import Habits
from ..cells.spellings import month_of, readings
from ..cells.text import plain, yes_or_no
from .columns import Field
from .entries import Entry
from .groups import is_superseded
from .ledger import Ledger
from .phrases import phrase_of
from .series import Timeline
from .vocabulary import Vocabulary

_OURS = frozenset(("shop", "overhaul", "engine", "spare", "send", "in"))
_GIVEN_BY = {"closed": ("send_limit", "shared_send_limit"), "arrival": ("purchases", "returns", "leases")}


def remarks_by_month(
    timeline: Timeline, entries: list[Entry], vocabulary: Vocabulary, habits: Habits, ledger: Ledger
) -> None:
    table, first = timeline.table, habits.first_month
    for one in (one for one in timeline.fields if one.holds == "#text" and not vocabulary.answer(one.heading)):
        if _marks_closures(one) and not any(entry.column in _GIVEN_BY["closed"] for entry in entries):
            one.ask(ledger, "ask.note", "")
            continue
        if one.name in ("module", "type", "unit") or is_superseded(table):
            continue
        for row, cell in zip(table.rows, one.cells, strict=True):
            event = _event(cell.text)
            if not event or vocabulary.answer(cell.text):
                continue
            months = {month_of(day) for day in readings(table.cell(row, table.key).value).values()}
            is_given = any(
                entry.column in _GIVEN_BY[event]
                and (entry.month in months or (entry.row == row and entry.tags.table is table))
                for entry in entries
            )
            if not is_given and not (months and first and max(months) < first):
                ledger.ask("ask.note", cell, cell.text)


def _marks_closures(one: Field) -> bool:
    """Yes and no, or open and closed, under a heading that names the shop."""
    marks = {plain(cell.text) for cell in one.sample}
    is_closed = any("closed" in phrase_of(mark[:60]).ideas or mark in ("x", "불가") for mark in marks)
    are_answers = {yes_or_no(mark) for mark in marks} == {True, False}
    is_about_the_shop = one.sense.says("shop", "send", "in", "capacity", "closed")
    return is_about_the_shop and (is_closed or are_answers or (bool(marks) and one.sense.says("closed")))


def _event(text: str) -> str:
    ideas = phrase_of(text[:200]).ideas
    if ideas.isdisjoint(_OURS) or ideas & {"other", "minor", "piece", "money"}:
        return ""
    if "closed" in ideas:
        return "closed"
    arrives = ideas & {"purchase", "delivery", "back", "lease"} or {"new", "spare"} <= ideas
    return "arrival" if arrives else ""
