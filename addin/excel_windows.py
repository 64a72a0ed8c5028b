"""Excel for Windows, through COM. Even fetching a range is a call, so ranges are kept."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from overhaul.reading.grid import Box, Fault
from overhaul.xlsx.markup import quoted, reference

from . import native
from .native import PageSetting, Rows, boxes_at, halves, softly

if TYPE_CHECKING:
    import xlwings as xw

_SHEET_VISIBLE, _VISIBLE_CELLS, _XLS, _EXCEL_LINKS = -1, 12, 56, 1
_ADDRESS_CUT_NEAR = 230  # Excel drops the areas that do not fit in 255 characters
_LONGEST_FORMULA = 255  # that Evaluate takes
_ERROR_BASE = -2146828288
_ERRORS = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2046: "#CONNECT!",
    2047: "#BLOCKED!",
    2048: "#UNKNOWN!",
    2049: "#FIELD!",
    2050: "#CALC!",
}
_PAGE = {
    "header": "CenterHeader",
    "footer": "CenterFooter",
    "title_rows": "PrintTitleRows",
    "landscape": "Orientation",
    "pages_wide": "FitToPagesWide",
}


class Excel:
    def __init__(self, app: xw.App) -> None:
        self.app = app

    @cached_property
    def _books(self) -> Any:
        return self.app.api.Workbooks

    @property
    def copies_charts(self) -> bool:
        return bool(self.app.api.CopyObjectsWithCells)

    @copies_charts.setter
    def copies_charts(self, copies: bool) -> None:
        self.app.api.CopyObjectsWithCells = copies

    def active_workbook(self) -> Workbook | None:
        book = self.app.api.ActiveWorkbook if self._books.Count else None
        return None if book is None else Workbook(self.app, book)

    def in_protected_view(self) -> bool:
        return self.app.api.ActiveProtectedViewWindow is not None

    def add_workbook(self) -> Workbook:
        return Workbook(self.app, self._books.Add())

    def open(self, path: Path) -> Workbook:
        return Workbook(self.app, self._books.Open(str(path)), path.name)

    def readable_folder(self) -> None:
        return None


class Workbook:
    def __init__(self, app: xw.App, api: Any, name: str | None = None) -> None:
        self.app, self._api, self.name = app, api, name or api.Name

    def path(self) -> str:
        return str(self._api.FullName)

    def worksheets(self) -> list[native.Worksheet]:
        return [Worksheet(self, sheet, sheet.Name) for sheet in self._api.Worksheets]

    def sheet(self, name: str) -> Worksheet:
        return Worksheet(self, self._api.Worksheets(name), name)

    def glance(self, sheets: Sequence[native.Worksheet], column: Box) -> Rows:
        """CHOOSE sets the columns of many sheets side by side. It fails where references are shown as R1C1."""
        first, half = sheets[0], len(sheets) // 2
        assert isinstance(first, Worksheet)
        numbers = ",".join(str(number + 1) for number in range(len(sheets)))
        columns = ",".join(f"{quoted(sheet.name)}!{reference(column)}" for sheet in sheets)
        formula = f'CHOOSE({{{numbers}}},{columns})&""'
        if len(formula) > _LONGEST_FORMULA:
            return [*self.glance(sheets[:half], column), *self.glance(sheets[half:], column)]
        block = first.evaluate(formula)
        if isinstance(block, tuple) and all(isinstance(row, tuple) and len(row) == len(sheets) for row in block):
            return list(zip(*block, strict=True))
        return [[value for (value,) in sheet.values(column, dates=False)] for sheet in sheets]

    def chart_sheet_names(self) -> list[str]:
        return [chart.Name for chart in self._api.Charts]

    def counts_from_1904(self) -> bool:
        return self._api.Date1904 is True

    def has_protected_structure(self) -> bool:
        return self._api.ProtectStructure is True

    def has_old_grid(self) -> bool:
        return self._api.Excel8CompatibilityMode is True

    def ungroup(self) -> bool:
        """Excel selects only in the active workbook, which this nearly always is."""
        try:
            self._api.ActiveSheet.Select()
        except Exception:
            self.activate()
            self._api.ActiveSheet.Select()
        return True

    def links(self) -> list[str]:
        return list(self._api.LinkSources(_EXCEL_LINKS) or ())

    def link_to_itself(self, link: str) -> None:
        self._api.ChangeLink(link, self.path(), _EXCEL_LINKS)

    def add_copy(self, source: native.Workbook, name: str) -> None:
        assert isinstance(source, Workbook)
        last = self._sheets(self._sheets.Count)
        source._api.Worksheets(name).Copy(Before=None, After=last)  # pywin32 can pass a lone After as Before

    @cached_property
    def _sheets(self) -> Any:
        return self._api.Sheets

    def save_with_old_grid(self, path: Path) -> None:
        self._api.CheckCompatibility = False
        self._api.SaveAs(str(path), FileFormat=_XLS)

    def activate(self) -> None:
        self._api.Activate()

    def close(self) -> None:
        self._api.Close(SaveChanges=False)


class Worksheet:
    def __init__(self, book: Workbook, api: Any, name: str) -> None:
        self._book, self._app, self._api, self.name = book, book.app.api, api, name
        self._ranges: dict[Box, Any] = {}

    def _cells(self, box: Box) -> Any:
        if box not in self._ranges:
            self._ranges[box] = self._api.Range(reference(box))
        return self._ranges[box]

    @cached_property
    def _page(self) -> Any:
        return self._api.PageSetup

    def wrapped(self) -> xw.Sheet:
        return self._book.app.books[self._book.name].sheets[self.name]

    def evaluate(self, formula: str) -> object:
        return softly(self._api.Evaluate, formula)

    def is_visible(self) -> bool:
        return bool(self._api.Visible == _SHEET_VISIBLE)

    def is_protected(self) -> bool:
        return self._api.ProtectContents is True

    def used(self) -> Box:
        cells = self._api.UsedRange
        (box,) = boxes_at(cells.Address)
        self._ranges[box] = cells
        return box

    def is_empty(self, box: Box) -> bool:
        return bool(self._app.WorksheetFunction.CountA(self._cells(box)) == 0)

    def is_merged(self, box: Box) -> bool | None:
        return _yes_or_no(self._cells(box).MergeCells)

    def merge_area(self, cell: Box) -> Box:
        return boxes_at(self._cells(cell).MergeArea.Address)[0]

    def is_struck(self, box: Box) -> bool | None:
        return _yes_or_no(self._cells(box).Font.Strikethrough)

    def number_format(self, box: Box) -> str | None:
        code = self._cells(box).NumberFormat
        return code if isinstance(code, str) else None

    def values(self, box: Box, *, dates: bool = True) -> Rows:
        """Every number comes as a float, so an int is an error, also one that Excel has yet to invent."""
        block = self._cells(box).Value if dates else self._cells(box).Value2
        return [
            [Fault(_ERRORS.get(value - _ERROR_BASE, "#ERROR!")) if type(value) is int else value for value in row]
            for row in (block if isinstance(block, tuple) else [[block]])
        ]

    def hidden(self, box: Box) -> tuple[set[int], set[int]]:
        rows, columns = range(box.top, box.bottom + 1), range(box.left, box.right + 1)
        seen = softly(self._visible, box)
        if seen is None:  # the sheet is protected, and `Hidden` is only right for one line at a time
            unseen = self.evaluate(f"COUNTA({reference(box)})-SUBTOTAL(103,{reference(box)})")
            return (
                {row for row in rows if unseen != 0 and self._api.Rows(row).Hidden},
                {column for column in columns if self._api.Columns(column).Hidden},
            )
        return (
            set(rows).difference(*(range(part.top, part.bottom + 1) for part in seen)),
            set(columns).difference(*(range(part.left, part.right + 1) for part in seen)),
        )

    def _visible(self, box: Box) -> list[Box]:
        """Raises if none is. Of a single cell, Excel answers for the whole sheet."""
        address = self._cells(box).SpecialCells(_VISIBLE_CELLS).Address
        if len(address) < _ADDRESS_CUT_NEAR or box[:2] == box[2:]:
            return boxes_at(address)
        return [part for half in halves(box) if self._cells(half).Height for part in self._visible(half)]

    def write(self, box: Box, rows: Rows) -> None:
        self._cells(box).Value = rows

    def paste_rows(self, source: native.Workbook, top: int, bottom: int) -> None:
        rows = self._app.Range(f"{quoted(f'[{source.name}]{self.name}')}!{top}:{bottom}")
        rows.Copy(Destination=self._cells(Box(top, 1, top, 1)))

    def remove_filter(self) -> None:
        self._api.AutoFilterMode = False

    def remove_charts(self) -> None:
        charts = self._api.ChartObjects()
        if charts.Count:  # Excel refuses to delete none
            charts.Delete()

    def set_series(self, chart: int, formulas: Sequence[str]) -> None:
        drawn = self._api.ChartObjects(chart).Chart
        for number, formula in enumerate(formulas, 1):
            drawn.SeriesCollection(number).Formula = formula

    def page(self, setting: PageSetting) -> str:
        return str(getattr(self._page, _PAGE[setting]))

    def set_page(self, setting: PageSetting, value: object) -> None:
        setattr(self._page, _PAGE[setting], (2 if value else 1) if setting == "landscape" else value)

    def set_view(self, frozen: tuple[int, int], gridlines: bool) -> None:
        self.show()
        window = self._app.ActiveWindow
        window.DisplayGridlines, window.FreezePanes = gridlines, False
        window.ScrollRow = window.ScrollColumn = 1  # a split counts from the first row in view
        window.SplitRow, window.SplitColumn = frozen
        if any(frozen):
            window.FreezePanes = True

    def show(self, cell: str | None = None) -> None:
        """Not through xlwings, which refuses unless this Excel is the topmost."""
        self._api.Activate()
        if cell:
            self._api.Range(cell).Select()


def _yes_or_no(answer: object) -> bool | None:
    return None if answer is None else bool(answer)
