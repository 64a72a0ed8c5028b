"""Excel for Mac, through AppleScript. A reference costs nothing, and is only a path of names."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from appscript import k

from overhaul.reading.grid import Box, Fault
from overhaul.xlsx.markup import quoted, reference

from . import native
from .native import PageSetting, Rows, boxes_at, halves

if TYPE_CHECKING:
    import xlwings as xw

_NO_TIME_LIMIT = -1
_PAGE = {
    "header": "center_header",
    "footer": "center_footer",
    "title_rows": "print_title_rows",
    "landscape": "page_orientation",
    "pages_wide": "fit_to_pages_wide",
}


class Excel:
    def __init__(self, app: xw.App) -> None:
        self.app = app

    @property
    def copies_charts(self) -> bool:
        return bool(self.app.api.copy_objects_with_cells.get())

    @copies_charts.setter
    def copies_charts(self, copies: bool) -> None:
        self.app.api.copy_objects_with_cells.set(copies)

    def active_workbook(self) -> Workbook | None:
        name = self.app.api.active_workbook.name.get() if len(self.app.books) else k.missing_value
        return None if name == k.missing_value else Workbook(self.app, name)

    def in_protected_view(self) -> bool:
        return False  # AppleScript has no word for it

    def add_workbook(self) -> Workbook:
        return Workbook(self.app, self.app.api.make(new=k.workbook).name.get())

    def open(self, path: Path) -> Workbook:
        self.app.api.open_workbook(workbook_file_name=str(path), add_to_mru=False, timeout=_NO_TIME_LIMIT)
        return Workbook(self.app, path.name)

    def readable_folder(self) -> Path | None:
        """Outside its sandbox, Excel asks for leave each time. macOS may keep us out of it, though."""
        folder = Path.home() / "Library" / "Containers" / "com.microsoft.Excel" / "Data"
        return folder if os.access(folder, os.W_OK) else None


class Workbook:
    def __init__(self, app: xw.App, name: str) -> None:
        self.app, self.name, self._api = app, name, app.api.workbooks[name]

    def path(self) -> str:
        return str(self._api.properties().get(k.full_name))

    def worksheets(self) -> list[native.Worksheet]:
        return [self.sheet(name) for name in self._names(self._api.worksheets, k.worksheet)]

    def sheet(self, name: str) -> Worksheet:
        return Worksheet(self, self._api.worksheets[name], name)

    def glance(self, sheets: Sequence[native.Worksheet], column: Box) -> Rows:
        blocks = (self._api.worksheets[sheet.name].cells[reference(column)].string_value.get() for sheet in sheets)
        return [[text for (text,) in _as_rows(block, column)] for block in blocks]

    def chart_sheet_names(self) -> list[str]:
        return self._names(self._api.chart_sheets, k.chart_sheet)

    def _names(self, sheets: Any, kind: object) -> list[str]:
        return [sheets[number + 1].name.get() for number in range(self._api.count(each=kind))]

    def counts_from_1904(self) -> bool:
        return self._api.date_1904.get() is True

    def has_protected_structure(self) -> bool:
        return self._api.protect_structure.get() is True

    def has_old_grid(self) -> bool:
        return bool(self._api.worksheets[1].count(each=k.row) == native.OLD_LAST_ROW)

    def ungroup(self) -> bool:
        """Unlike that of COM, this `select` is not documented to end a group, so the user is left to."""
        selected = native.softly(self._api.windows[1].selected_sheets.get)
        return not isinstance(selected, list) or len(selected) < 2

    def links(self) -> list[str]:
        links = self._api.link_sources(type=k.link_type_Excel_links)
        return links if isinstance(links, list) else []

    def link_to_itself(self, link: str) -> None:
        self._api.change_link(name=link, new_name=self.path(), type=k.link_type_Excel_links)

    def add_copy(self, source: native.Workbook, name: str) -> None:
        last = self._api.sheets[self._api.count(each=k.sheet)]
        self.app.api.workbooks[source.name].worksheets[name].copy_worksheet(after_=last, timeout=_NO_TIME_LIMIT)

    def save_with_old_grid(self, path: Path) -> None:
        self.app.books[self.name].save(path)
        self._api = self.app.api.workbooks[path.name]

    def activate(self) -> None:
        self._api.activate_object()

    def close(self) -> None:
        self._api.close(saving=k.no)


class Worksheet:
    def __init__(self, book: Workbook, api: Any, name: str) -> None:
        self._book, self._app, self._api, self.name = book, book.app.api, api, name

    def _cells(self, box: Box) -> Any:
        return self._api.cells[reference(box)]

    def wrapped(self) -> xw.Sheet:
        return self._book.app.books[self._book.name].sheets[self.name]

    def is_visible(self) -> bool:
        return bool(self._api.visible.get() == k.sheet_visible)

    def is_protected(self) -> bool:
        return self._api.protect_contents.get() is True

    def used(self) -> Box:
        return boxes_at(self._api.used_range.get_address())[0]

    def is_empty(self, box: Box) -> bool:
        sheet = quoted(f"[{self._book.name}]{self.name}")
        return bool(self._app.evaluate(name=f"COUNTA({sheet}!{reference(box)})") == 0)

    def is_merged(self, box: Box) -> bool | None:
        return _yes_or_no(self._cells(box).merge_cells.get())

    def merge_area(self, cell: Box) -> Box:
        return boxes_at(self._cells(cell).merge_area.get_address())[0]

    def is_struck(self, box: Box) -> bool | None:
        return _yes_or_no(self._cells(box).font_object.strikethrough.get())

    def number_format(self, box: Box) -> str | None:
        code = self._cells(box).number_format.get()
        return code if isinstance(code, str) else None

    def values(self, box: Box, *, dates: bool = True) -> Rows:
        """An error has no value, as a blank has none. Only the text that it shows tells them apart."""
        cells = self._cells(box)
        rows = _as_rows((cells.value if dates else cells.value2).get(), box)
        blanks = ("", k.missing_value)
        if not any(value in blanks for row in rows for value in row):
            return rows
        return [
            [_error_or_blank(text) if value in blanks else value for value, text in zip(row, texts, strict=True)]
            for row, texts in zip(rows, _as_rows(cells.string_value.get(), box), strict=True)
        ]

    def hidden(self, box: Box) -> tuple[set[int], set[int]]:
        rows, columns = box._replace(right=box.left), box._replace(bottom=box.top)
        return self._hidden(rows, across=False), self._hidden(columns, across=True)

    def _hidden(self, strip: Box, *, across: bool) -> set[int]:
        cells = self._cells(strip)
        lines = range(strip.left, strip.right + 1) if across else range(strip.top, strip.bottom + 1)
        answer = (cells.entire_column.columns if across else cells.entire_row.rows).hidden.get()
        if isinstance(answer, list) and len(answer) == len(lines):
            return {line for line, hidden in zip(lines, answer, strict=True) if hidden is True}
        if isinstance(answer, bool) or len(lines) == 1:
            return set(lines) if answer is True else set()
        return {line for half in halves(strip) for line in self._hidden(half, across=across)}

    def write(self, box: Box, rows: Rows) -> None:
        self._cells(box).value.set([["" if value is None else value for value in row] for row in rows])

    def paste_rows(self, source: native.Workbook, top: int, bottom: int) -> None:
        rows = self._app.workbooks[source.name].worksheets[self.name].cells[f"{top}:{bottom}"]
        rows.copy_range(destination=self._api.cells[f"A{top}"], timeout=_NO_TIME_LIMIT)

    def remove_filter(self) -> None:
        self._api.autofilter_mode.set(False)

    def remove_charts(self) -> None:
        for number in range(self._api.count(each=k.chart_object), 0, -1):
            self._api.chart_objects[number].delete()

    def set_series(self, chart: int, formulas: Sequence[str]) -> None:
        for number, formula in enumerate(formulas, 1):
            self._api.chart_objects[chart].chart.series_collection[number].formula.set(formula)

    def page(self, setting: PageSetting) -> str:
        text = getattr(self._api.page_setup_object, _PAGE[setting]).get()
        return text if isinstance(text, str) else ""

    def set_page(self, setting: PageSetting, value: object) -> None:
        if setting == "landscape":
            value = k.landscape if value else k.portrait
        getattr(self._api.page_setup_object, _PAGE[setting]).set(value)

    def set_view(self, frozen: tuple[int, int], gridlines: bool) -> None:
        self.show()
        window = self._app.active_window
        window.display_gridlines.set(gridlines)
        window.freeze_panes.set(False)
        window.scroll_row.set(1)  # a split counts from the first row in view
        window.scroll_column.set(1)
        window.split_row.set(frozen[0])
        window.split_column.set(frozen[1])
        if any(frozen):
            window.freeze_panes.set(True)

    def show(self, cell: str | None = None) -> None:
        self._api.activate_object()
        if cell:
            self._api.cells[cell].select()


def _as_rows(block: Any, box: Box) -> Rows:
    """One cell comes bare, and one line may come as a flat list."""
    if not isinstance(block, list):
        return [[block]]
    if block and isinstance(block[0], list):
        return block
    return [block] if box.top == box.bottom else [[value] for value in block]


def _error_or_blank(text: object) -> Fault | None:
    """The code is in Excel's own language, such as #WERT!, and is only #### in a narrow column."""
    if not (isinstance(text, str) and text.startswith("#")):
        return None
    return Fault(text if text.strip("#") else "#ERROR!")


def _yes_or_no(answer: object) -> bool | None:
    return answer if isinstance(answer, bool) else None
