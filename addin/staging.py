"""Sheets as a workbook of their own, open beside the user's for as long as it takes to copy from it.

It is written as the converter writes, so a sheet costs the same few calls whatever it holds, and no number format or
page setting has to pass through Excel's own language or through a printer driver.
"""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from overhaul.data.findings import refusal
from overhaul.report.sheets.sheet import Sheet
from overhaul.xlsx.graft import new_workbook

from . import native
from .native import Excel, Workbook, softly


@contextmanager
def staged(excel: Excel, book: Workbook, sheets: Sequence[Sheet], date1904: bool) -> Iterator[tuple[Workbook, int]]:
    """The staged workbook, and the last row of a sheet in it. Afterwards `book` is active again."""
    old_grid = book.has_old_grid()
    if old_grid and not all(map(_fits_old_grid, sheets)):
        raise refusal("excel.old_format")
    if not book.ungroup():  # what is pasted into one of a group lands in all
        raise refusal("excel.grouped")
    with ExitStack() as after:
        path = _written(excel, new_workbook(sheets, date1904=date1904), after)
        _quieten(excel, after)
        after.callback(_insist, book.activate)
        source = excel.open(path)
        after.callback(_insist, lambda: source.close())
        if old_grid:  # Excel copies no sheet, and no whole row, into a smaller grid
            source.save_with_old_grid(path.with_suffix(".xls"))
            source.close()
            source = excel.open(path.with_suffix(".xls"))
        yield source, native.OLD_LAST_ROW if old_grid else native.LAST_ROW


def _fits_old_grid(sheet: Sheet) -> bool:
    return all(row <= native.OLD_LAST_ROW and column <= native.OLD_LAST_COLUMN for row, column in sheet.cells)


def _written(excel: Excel, data: bytes, after: ExitStack) -> Path:
    """Under a name of its own, since Excel cannot open two workbooks of one name."""
    try:
        folder = Path(tempfile.mkdtemp(prefix="overhaul-", dir=excel.readable_folder()))
        after.callback(shutil.rmtree, folder, ignore_errors=True)
        path = folder / f"overhaul{os.urandom(4).hex()}.xlsx"
        path.write_bytes(data)
    except OSError as trouble:
        raise refusal("output.failed", name=str(trouble.filename or ""), detail=trouble.strerror) from None
    return path


def _quieten(excel: Excel, after: ExitStack) -> None:
    """Events are off so that the workbook's own macros do not run on our sheets."""
    app = excel.app
    for owner, option, value, was in (
        (app, "screen_updating", False, True),
        (app, "display_alerts", False, True),
        (app, "enable_events", False, app.enable_events),
        (excel, "copies_charts", True, excel.copies_charts),
    ):
        if value != was:
            after.callback(_insist, partial(setattr, owner, option, was))
            setattr(owner, option, value)


def _insist(call: Callable[[], object]) -> None:
    """Tidying up is tried twice, since Excel may be busy for a moment, and never hides what went wrong before."""
    try:
        call()
    except Exception:
        softly(call)
