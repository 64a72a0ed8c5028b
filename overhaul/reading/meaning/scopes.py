"""Which sheets' settings count, and for which of the tables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...data.findings import warning
from ...data.inputs import INPUTS
from ..cells.shapes import is_figure
from ..layout.page import Page
from ..layout.table import Table
from .givens import HINTS, NEEDED, TEXTS, Given
from .groups import Names, is_old, is_unit_name, key_of, type_in
from .labels import is_template_sheet
from .ledger import Ledger, meaning_label
from .survey import title_above

_COVER = 80  # cells: a sheet with no more is a cover, whose date is that of the whole workbook


class Sheet(NamedTuple):
    page: Page
    given: list[Given]
    ledger: Ledger

    @property
    def filled(self) -> list[Given]:
        return [one for one in self.given if one.cell.value is not None and one.name not in (*TEXTS, *HINTS)]


def input_sheets(sheets: list[Sheet], used: list[Table], ledger: Ledger) -> Iterator[Sheet]:
    """A lone "Last month" on a sheet about something else is not a setting."""
    with_tables = {table.way.page for table in used}

    def is_input(sheet: Sheet) -> bool:
        name, names = sheet.page.grid.name, {one.name for one in sheet.filled}
        if sheet.page in with_tables or is_template_sheet(name, "settings"):
            return True
        if _is_a_table_of_its_own(sheet):
            return False
        is_ours = len(names) > 1 and (not names.isdisjoint(NEEDED) or all(one.is_exact for one in sheet.filled))
        return is_ours and not is_old(name) and not sheet.page.grid.hidden

    known = {one.name for sheet in sheets if is_input(sheet) for one in sheet.filled}
    for sheet in sheets:
        new = [one for one in sheet.filled if one.name not in known]
        is_cover = len(sheet.page.grid.cells) <= _COVER and not is_old(sheet.page.grid.name)
        wanted = (*NEEDED, "overhaul_interval", "cycles_per_month", "readings_as_of") if is_cover else NEEDED
        if is_input(sheet) or any(one.name in wanted or one.scope or _is_shared(one) for one in new):
            yield sheet
            continue
        is_cover &= not _is_a_table_of_its_own(sheet)
        if is_cover and (doubts := [one for one in sheet.given if one.name == "doubt" and one.guess in NEEDED]):
            yield Sheet(sheet.page, doubts, Ledger())
        for one in new:
            if not isinstance(one.cell.value, str) and one.is_exact:
                ledger.findings.append(warning("setting.stray", one.cell.place, label=meaning_label(one.name)))


def _is_a_table_of_its_own(sheet: Sheet) -> bool:
    """Such as a budget, with a line for spares and several columns of figures."""
    spares = [one.cell for one in sheet.filled if one.name == "spares" and one.scope is None]
    has_columns = any(is_figure(cell.grid.cells.get((cell.row, cell.column + 1))) for cell in spares)
    return has_columns and {one.name for one in sheet.filled}.intersection(NEEDED) == {"spares"}


def _is_shared(one: Given) -> bool:
    return one.is_exact and one.name in INPUTS and INPUTS[one.name].shared


def scoped(sheets: list[Sheet], used: list[Table], names: Names) -> list[Given]:
    """A setting that stands beside each of several tables holds for its own."""
    given = [one for sheet in sheets for one in _by_block(sheet, names)]
    sure = {(one.name, one.scope) for one in given if not one.guess and one.cell.value is not None}
    given = [one._replace(name="doubt") if one.guess and (one.name, one.scope) in sure else one for one in given]
    with_tables = {table.way.page.grid.name for table in used}
    values: dict[str, dict[str, object]] = defaultdict(dict)
    for one in given:
        if one.scope is None and one.cell.grid.name in with_tables and one.cell.value is not None:
            values[one.name][one.cell.grid.name] = one.cell.value
    own = values["spares"]
    are_named = all(type_in(sheet) or is_unit_name(sheet) for sheet in own)
    titles = {table.title for table in used if table.way.page.grid.name in own}
    are_apart = len(own) > 1 and (are_named or len(titles) > 1 or len(set(own.values())) > 1)
    result = []
    for one in given:
        sheet, on_sheets = one.cell.grid.name, values[one.name]
        is_common = one.name in ("title", "organisation") or (one.name in INPUTS and INPUTS[one.name].shared)
        if one.scope is None and sheet in on_sheets and not is_common:
            is_lent = len(on_sheets) == 1 and one.name in NEEDED
            if (are_apart and not is_lent) or len(set(on_sheets.values())) > 1:
                names.add(sheet)
                one = one._replace(scope=key_of(sheet))
        result.append(one)
    return result


def _by_block(sheet: Sheet, names: Names) -> Iterator[Given]:
    """Where a sheet gives Spares once for each type, under a heading that names it."""

    def title(one: Given) -> str | None:
        key = names.exactly(title_above(one.label, one.label.column - 1, one.label.column + 1, sheet.page))
        return key if key in names.spelt else None

    blocks = {title(one) for one in sheet.filled if one.name == "spares" and one.scope is None}
    counts = [one.name for one in sheet.filled]
    for one in sheet.given:
        is_own = len(blocks) > 1 and one.scope is None and (counts.count(one.name) > 1 or one.name not in NEEDED)
        yield one._replace(scope=title(one)) if is_own and one.name not in TEXTS else one
