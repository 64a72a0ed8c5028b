"""What xlwings does not wrap, in the words of Excel for Windows (COM) and for Mac (AppleScript).

None of it decides a plan's inputs alone, so each call gives None where it fails, and the caller does without.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import ParamSpec, TypeVar

import xlwings as xw

from overhaul.report.sheets.sheet import Sheet

MAC = sys.platform == "darwin"
_VISIBLE_CELLS, _PORTRAIT, _LANDSCAPE = 12, 1, 2

P = ParamSpec("P")
T = TypeVar("T")


def softly(call: Callable[P, T]) -> Callable[P, T | None]:
    @wraps(call)
    def attempt(*args: P.args, **kwargs: P.kwargs) -> T | None:
        with suppress(Exception):
            return call(*args, **kwargs)
        return None

    return attempt


@softly
def in_protected_view(app: xw.App) -> bool:
    return not MAC and app.api.ActiveProtectedViewWindow is not None


@softly
def has_protected_structure(book: xw.Book) -> bool:
    return (book.api.protect_structure.get() if MAC else book.api.ProtectStructure) is True


@softly
def counts_from_1904(book: xw.Book) -> bool:
    return (book.api.date_1904.get() if MAC else book.api.Date1904) is True


@softly
def is_empty(cells: xw.Range) -> bool:
    app = cells.sheet.book.app.api
    if MAC:
        return bool(app.evaluate(name=f"COUNTA({cells.get_address(external=True)})") == 0)
    return bool(app.WorksheetFunction.CountA(cells.api) == 0)


@softly
def is_all_visible(cells: xw.Range) -> bool:
    """On Windows, xlwings asks about each row in turn."""
    return not MAC and cells.api.SpecialCells(_VISIBLE_CELLS).Address == cells.address


@softly
def freeze(active: xw.Sheet, rows: int, columns: int) -> None:
    app = active.book.app.api
    if MAC:
        app.active_window.split_row.set(rows)
        app.active_window.split_column.set(columns)
        app.active_window.freeze_panes.set(True)
    else:
        window = app.ActiveWindow
        window.SplitRow, window.SplitColumn, window.FreezePanes = rows, columns, True


@softly
def set_up_page(target: xw.Sheet, sheet: Sheet) -> None:
    """This fails on a machine with no printer."""
    page, marking = target.page_setup.api, sheet.marking[:100].replace("&", "&&")
    header = f"${sheet.frozen[0]}:${sheet.frozen[0]}" if sheet.frozen[0] else ""
    if MAC:
        from appscript import k

        page.center_header.set(marking)
        page.center_footer.set(marking)
        page.page_orientation.set(k.landscape if sheet.landscape else k.portrait)
        page.zoom.set(False)
        page.fit_to_pages_wide.set(sheet.pages_wide)
        page.fit_to_pages_tall.set(999)
        page.print_title_rows.set(header)
    else:
        page.CenterHeader = page.CenterFooter = marking
        page.Orientation = _LANDSCAPE if sheet.landscape else _PORTRAIT
        page.Zoom, page.FitToPagesWide, page.FitToPagesTall = False, sheet.pages_wide, False
        page.PrintTitleRows = header
