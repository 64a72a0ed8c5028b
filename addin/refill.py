"""Putting sheets into an open workbook.

A sheet that is there is filled anew, never deleted or renamed, so all that the user has pointed at it stays as it is.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from overhaul.data.findings import Finding, refusal, warning
from overhaul.reading.grid import Box, Position
from overhaul.reading.stamp import STAMP_AT
from overhaul.report.sheets.sheet import Sheet
from overhaul.wording import Voice
from overhaul.xlsx.worksheet import printed_marking

from .charts import point_charts
from .live_grid import HEAD, LiveGrid
from .native import Excel, Workbook, Worksheet, softly
from .staging import staged

_TITLE = Box(1, 1, 1, 1)


def put_sheets(
    excel: Excel, book: Workbook, sheets: Sequence[Sheet], voice: Voice, refilling: Sequence[LiveGrid] = ()
) -> list[Finding]:
    """Ends on the first of the sheets, and returns what the user should be told.

    `refilling` are those of them that the workbook has. Each says that it is unfinished until it is filled, which is
    one call, and the first is filled last. So whatever stops the work, no sheet passes old figures off as new.
    """
    old = {grid.name.casefold(): grid for grid in refilling}
    new = [sheet for sheet in sheets if sheet.name.casefold() not in old]
    kept = [(old[sheet.name.casefold()], sheet) for sheet in sheets if sheet.name.casefold() in old]
    if new and book.has_protected_structure():
        raise refusal("excel.protected_structure")
    date1904 = refilling[0].date1904 if refilling else book.counts_from_1904()
    unmarked = []
    with staged(excel, book, sheets, date1904) as (source, last_row):
        _mark_unfinished(refilling, voice)
        for sheet in new:
            book.add_copy(source, sheet.name)
        for grid, sheet in reversed(kept):
            if not _lay_out(book, grid, sheet):  # first, since a filled sheet is taken to have been laid out
                unmarked.append(sheet.name)
            _fill(grid.sheet, source, last_row)
        point_charts(book, source, [(grid.sheet, sheet) for grid, sheet in kept])
    first = old.get(sheets[0].name.casefold())
    softly(lambda: (first.sheet if first else book.sheet(sheets[0].name)).show())  # the user may have hidden it
    return [warning("excel.no_printer", sheets=unmarked[::-1])] if unmarked else []


def put_input_sheet(excel: Excel, book: Workbook, sheet: Sheet, from_row: int = 1) -> None:
    """Add it, with its looks and drop-downs, and end on it. If the workbook has a sheet of that name, the rows above
    `from_row` stay as the user left them, and all the others are replaced in one call."""
    target = next((one for one in book.worksheets() if one.name.casefold() == sheet.name.casefold()), None)
    if target and target.is_protected():
        raise refusal("excel.protected_sheet", sheet=target.name)
    if not target and book.has_protected_structure():
        raise refusal("excel.protected_structure")
    with staged(excel, book, [sheet], book.counts_from_1904()) as (source, last_row):
        if target:
            target.paste_rows(source, from_row, last_row)
        else:
            book.add_copy(source, sheet.name)
    softly(lambda: book.sheet(sheet.name).show(f"A{from_row}"))


def _fill(target: Worksheet, source: Workbook, last_row: int) -> None:
    target.remove_charts()
    try:
        target.paste_rows(source, 1, last_row)
    except Exception:
        target.remove_filter()
        target.remove_charts()
        target.paste_rows(source, 1, last_row)


def _mark_unfinished(grids: Sequence[LiveGrid], voice: Voice) -> None:
    """All or none. Only a refusal is worth the call that asks whether a sheet is protected."""
    for done, grid in enumerate(grids):
        try:
            grid.sheet.write(_TITLE, [[voice.say("excel.unfinished")]])
        except Exception:
            for marked in grids[:done]:
                softly(marked.sheet.write, _TITLE, [[f"'{marked.cells.get(_TITLE[:2], '')}"]])
            if softly(grid.sheet.is_protected):
                raise refusal("excel.protected_sheet", sheet=grid.name) from None
            raise


def _lay_out(book: Workbook, old: LiveGrid, sheet: Sheet) -> bool:
    """What no paste brings: frozen panes and the printed page. False if the marking is missing from that page."""
    target, marking = old.sheet, printed_marking(sheet)
    if sheet.pages_wide > 1:
        softly(target.set_page, "pages_wide", sheet.pages_wide)
    if _has_same_head(old.cells, sheet):
        return True
    titles = f"${sheet.frozen[0]}:${sheet.frozen[0]}" if sheet.frozen[0] else ""
    if softly(target.page, "title_rows") != titles:
        softly(book.activate)
        softly(target.set_view, sheet.frozen, sheet.gridlines)
        softly(target.set_page, "title_rows", titles)
        softly(target.set_page, "landscape", sheet.landscape)
    return bool(softly(_set_marking, target, marking)) or not marking or sheet.marking in old.cells.values()


def _has_same_head(cells: Mapping[Position, object], sheet: Sheet) -> bool:
    """From under the stamp down to the frozen heading. If so, neither the marking nor that heading has changed."""
    last = max(STAMP_AT[0] + 1, sheet.frozen[0])
    head = [(row, 1) for row in range(STAMP_AT[0] + 1, last + 1)]
    return last <= HEAD.bottom and all(cells.get(at) == sheet.cells.get(at) for at in head)


def _set_marking(target: Worksheet, marking: str) -> bool:
    """Raises on a machine with no printer."""
    if target.page("header") != marking:
        target.set_page("footer", marking)
        target.set_page("header", marking)
    return True
