"""A first look at the whole workbook: where its tables are, and which groups they name."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import islice

from ..cells.shapes import is_figure
from ..grid import Cell, Grid
from ..layout.page import Page
from ..layout.table import Table
from .budgets import Budget, find_budgets
from .groups import Names, is_unit_name, key_of, type_in
from .labels import name_of
from .ledger import Ledger
from .lists import Listing, find_lists, find_lists_without_serials
from .phrases import phrase_of
from .series import Timeline, find_timelines
from .vocabulary import Vocabulary

_NAMING = ("module", "type", "unit", "carrier", "group", "place", "aircraft")
_TOP = 50_000  # cells at the head of a huge sheet, which tell what it is about


@dataclass
class Survey:
    pages: list[Page]
    listings: list[Listing] = field(default_factory=list)
    timelines: list[Timeline] = field(default_factory=list)
    budgets: list[Budget] = field(default_factory=list)
    names: Names = field(default_factory=Names)

    @property
    def tables(self) -> list[Table]:
        return [one.table for one in self.listings] + [one.table for one in self.timelines]

    @property
    def input_tables(self) -> list[Table]:
        tables = [one.table for one in self.listings if one.has_limits]
        return tables + [one.table for one in self.timelines if one.has_labels or one.has("quantity")]


def survey(grids: list[Grid], vocabulary: Vocabulary, ledger: Ledger) -> Survey:
    found = Survey([Page(grid) for grid in grids])
    found.listings = [listing for page in found.pages for listing in find_lists(page, vocabulary)]
    if not any(listing.has_limits for listing in found.listings):
        labels = [{name_of(page.grid.cells[at]) for at in page.words} for page in found.pages]
        if not any({"month", "due"} <= names for names in labels):
            found.listings += [one for page in found.pages for one in find_lists_without_serials(page, vocabulary)]
    found.budgets = [budget for page in found.pages for budget in find_budgets(page, vocabulary, ledger)]
    found.timelines = [timeline for page in found.pages for timeline in find_timelines(page, vocabulary)]
    _name_groups(found, vocabulary)
    return found


def has_tables(grid: Grid) -> bool:
    head = Grid(grid.name, dict(islice(grid.cells.items(), _TOP)))
    return bool(survey([head], Vocabulary({}), Ledger()).input_tables)


def _name_groups(found: Survey, vocabulary: Vocabulary) -> None:
    names = found.names
    fields = [one for table in found.listings for one in table.fields]
    fields += [
        one for table in found.timelines for one in table.fields if all(one is not s.field for s in table.series)
    ]
    for one in sorted((one for one in fields if one.name in _NAMING), key=lambda one: _NAMING.index(one.name)):
        for value in dict.fromkeys(cell.value for cell in one.cells):
            if (isinstance(value, str) and not vocabulary.setting(value)) or (
                isinstance(value, int) and one.name == "module"
            ):
                names.add(str(value))
                names.modules.update([key_of(str(value))] * (one.name == "module"))
    for one in fields:
        names.add(one.part)
    for timeline in found.timelines:
        for series in timeline.series:
            names.add(series.group)
    for table in found.tables:
        title = title_above(table.corner, table.box_on_sheet.left - 1, table.box_on_sheet.right, table.way.page)
        sheet = table.way.page.grid.name
        table.title = "" if vocabulary.status(type_in(sheet) or title) else type_in(sheet) or title
        names.add(table.title)
        for text in [cell.text for cell in (*table.sections.values(), *table.caption[:1])] + [sheet]:
            names.add(text if is_unit_name(text) else type_in(text))


def title_above(cell: Cell, left: int, right: int, page: Page) -> str:
    """The engine type that the nearest heading above a cell names."""
    cells, rows = page.grid.cells, page.ways[0].filled
    for row in range(cell.row - 1, max(0, cell.row - 16), -1):
        line = [column for column in rows.get(row, ()) if left <= column <= right]
        texts = [str(cells[row, column]) for column in line]
        if len(line) < 3 and not any(is_figure(cells[row, column]) for column in line):
            is_a_serial = len(line) == 2 and phrase_of(texts[0][:40]).ideas & {"serial", "number", "aircraft"}
            if not is_a_serial and (code := next(filter(None, map(type_in, [*texts, ": ".join(texts)])), "")):
                return code
    return ""
