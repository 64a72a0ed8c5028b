"""Finding the tables that have a row for each month, and settling what each of their columns counts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from ..account import IGNORE
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import is_year
from ..cells.text import is_total
from ..layout.page import Page
from ..layout.table import Table
from ..layout.timelines import is_month, timelines
from .calendars import Year, year_of
from .columns import Field, fields_of
from .groups import is_unit_name, type_in
from .labels import name_of, near_miss
from .vocabulary import COUNTS, Sense, Vocabulary


class Series(NamedTuple):
    """A column of figures by month."""

    field: Field
    sense: Sense
    year: Year | None = None
    group: str = ""
    """The unit or the engine type that it is of."""


@dataclass(eq=False)
class Timeline:
    table: Table
    fields: list[Field]
    years: Field | None
    series: list[Series]
    context: Sense | None
    """What its title says that it counts."""

    def has(self, name: str) -> bool:
        return any(one.sense.name == name and one.sense.trust != "guess" for one in self.series)

    @property
    def has_labels(self) -> bool:
        """Whether it is beyond doubt one of ours."""
        return any(one.sense.name in COUNTS and one.sense.is_sure for one in self.series)

    @property
    def may_have_labels(self) -> bool:
        """Whether one of our labels heads a column, be it under a strange heading."""
        return any(name_of(cell.value) in COUNTS for one in self.series for cell in one.field.column.path[-1:])


def find_timelines(page: Page, vocabulary: Vocabulary) -> Iterator[Timeline]:
    cells = page.grid.cells
    keys = [
        at
        for at in page.words
        if at in page.free and (vocabulary.key(cells[at]) == "month" or name_of(cells[at]) == "due_month")
    ]
    keys += [
        (row, column - 1)
        for row, column in page.words
        if name_of(cells[row, column]) == "quantity"
        and isinstance(cells.get((row + 1, column - 1)), date | str)
        and is_month(cells[row + 1, column - 1])
    ]
    before: Timeline | None = None
    for table in timelines(page, keys, vocabulary.guide):
        dated = [row for row in table.rows[:30] if is_month(table.cell(row, table.key).value)]
        labelled = [row for row in dated if vocabulary.setting(table.way.get(row, table.key - 1))]
        if labelled and len(dated) < 5:
            continue
        timeline = _timeline(table, vocabulary, before)
        is_dated = len(dated) > (0 if timeline.may_have_labels else 2) and timeline.series
        if timeline.has_labels or is_dated or (table.rows and timeline.has("quantity")):
            table.take()
            before = _timeline(table, vocabulary, before) if table.covered else timeline
            yield before


def _timeline(table: Table, vocabulary: Vocabulary, before: Timeline | None) -> Timeline:
    fields = [one for one in fields_of(table, vocabulary, "months") if one.column.at != table.key]
    years = next((one for one in fields if one.name == "year" and not _year_above(one, table)), None)
    years = years or next((one for one in fields if one.column.at < table.key and _holds_years(one)), None)
    if years:
        years.rename("year")
    counted = [one for one in fields if one is not years and _counts(one)]
    series = [_series(one, vocabulary) for one in counted]
    series = _as_parts(series)
    context = _context(table, series, vocabulary)
    if before and not context and not table.caption and before.table.corner.text == table.corner.text:
        context = before.context  # the same headings again, for more years or units
    is_named = any(one.sense.name in COUNTS and one.sense.is_sure and not is_total(one.field.heading) for one in series)
    for number, one in enumerate(series):
        if one.sense.name == "quantity" or (not one.sense.name and (one.group or one.year)):
            is_clear = not (is_named and context and context.name != "due") and one.sense.trust != "strange"
            is_clear &= not (
                is_named
                and one.group
                and any(o.sense.name == "due" and not o.group and not is_total(o.field.heading) for o in series)
            )
            unnamed = Sense("quantity", "", "words" if one.sense.name and is_clear else "guess")
            series[number] = one._replace(sense=context if context and is_clear else unnamed)
        elif not one.sense.is_sure and (meant := near_miss(one.field.heading, COUNTS)):
            series[number] = one._replace(sense=Sense(meant))
    return Timeline(table, fields, years, series, context)


def _as_parts(series: list[Series]) -> list[Series]:
    """Columns that add up to the total beside them count one thing, whatever their names happen to spell."""
    totals = [one for one in series if is_total(one.field.heading)]
    parts = [one for one in series if not is_total(one.field.heading)]
    if len(totals) != 1 or len(parts) < 2 or any(one.sense.name in COUNTS or one.year for one in parts):
        return series
    rows = zip(*([cell.value or 0 for cell in one.field.cells] for one in (*totals, *parts)), strict=True)
    sums = [all(type(value) is int for value in row) and 2 * row[0] == sum(row) for row in rows]
    if len(sums) < 3 or not all(sums) or all(one.sense.is_sure for one in parts):
        return series
    return [Series(one.field, Sense(), None, one.group or one.field.heading) if one in parts else one for one in series]


def _holds_years(one: Field) -> bool:
    sample = one.sample[:12]
    return bool(sample) and 2 * sum(is_year(cell.value) for cell in sample) >= len(sample)


def _counts(one: Field) -> bool:
    if one.name in COUNTS and one.sense.trust in ("label", "answered"):
        return True
    if one.name in ("module", "type", "unit", "status", "month", IGNORE) and not (
        one.name == "unit" and one.holds == "#number"
    ):
        return False
    return (
        any(shape_of(cell.value) == "number" for cell in one.sample)
        and one.holds != "#date"
        and not (one.is_index() and len(one.sample) == len(one.cells) > 3)
    )


def _year_above(one: Field, table: Table) -> Year | None:
    corner = next(column for column in table.columns if column.at == table.key).heading
    return next((year for cell in one.column.path if (year := year_of(cell.value, corner))), None)


def _series(one: Field, vocabulary: Vocabulary) -> Series:
    """A heading may name a year, a unit or a type beside what is counted."""
    year = _year_above(one, one.table)
    if one.sense.trust in ("label", "answered"):
        return Series(one, one.sense, year)
    words, group = [], ""
    for cell in one.column.path:
        text = cell.text
        alone = vocabulary.sense([text], "months", "#number")
        if is_year(cell.value) or (alone.name in ("module", "type") and cell is not one.column.path[-1]):
            continue
        if is_figure(cell.value):
            group = text
        elif code := type_in(text):
            group = code
            words += [rest] if (rest := text.replace(code, "").strip(" -/()")) else []
        elif (is_unit_name(text) and alone.name not in COUNTS) or (
            (words or group) and alone.phrase.unknown and not alone.name
        ):
            group = text
        else:
            words.append(text)
    if len(one.column.path) > 1 and is_total(one.column.path[-1].value):
        return Series(one, Sense("total", "", "words", one.sense.phrase), year)
    sense = vocabulary.sense(words, "months", "#number")
    return Series(one, sense, year, group)


def _context(table: Table, series: list[Series], vocabulary: Vocabulary) -> Sense | None:
    """What a table counts, where its columns do not say: from its total, its corner, its title or its sheet."""
    totals = [one.field.heading for one in series if is_total(one.field.heading)]
    key = next(column for column in table.columns if column.at == table.key)
    titles = [
        *totals,
        *(cell.text for cell in key.path),
        *(cell.text for cell in table.caption),
        table.way.page.grid.name,
    ]
    for title in titles:
        sense = vocabulary.sense([title[:120]], "months", "#number")
        if sense.name == "returns" and re.search(r"\breturn\b", title.casefold()):  # a report, in the forces' English
            sense = sense._replace(name="")
        if sense.name == IGNORE or sense.name in COUNTS:
            return sense._replace(trust="words") if sense.trust == "strange" else sense
        if sense.name == "hours_per_month":
            return sense
        if sense.says("due", "need", "overhaul", "removal") and not sense.says("actual", "money", "running", "hours"):
            return Sense("due", "", "words")
    return None
