"""Putting new sheets into an open workbook, all or none.

They are painted under passing names. Only when all stand are the old ones put aside, and those are deleted last.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack

import xlwings as xw

from overhaul.report.sheets.sheet import Sheet
from overhaul.xlsx.markup import quoted

from . import native
from .live_grid import blocks, cells
from .painter import paint

UNFINISHED, _PUT_ASIDE = "OverhaulNew_", "OverhaulOld_"


def put_sheets(book: xw.Book, sheets: Sequence[Sheet], replacing: Sequence[str] = ()) -> None:
    """Ends on the first of the sheets. On any failure the workbook is as it was."""
    token = os.urandom(3).hex()
    new = {f"{UNFINISHED}{token}_{number}": sheet.name for number, sheet in enumerate(sheets)}
    old = {f"{_PUT_ASIDE}{token}_{number}": name for number, name in enumerate(replacing)}
    theirs = [sheet.name for sheet in book.sheets if sheet.name not in replacing]
    # Events stay off so that the workbook's own macros do not run on our sheets.
    with book.app.properties(screen_updating=False, display_alerts=False, enable_events=False):
        with ExitStack() as undo:
            undo.callback(_activate, book, native.softly(lambda: book.sheets.active.name)())
            for passing, sheet in zip(new, sheets, strict=True):
                undo.callback(_delete_if_there, book, passing)
                paint(_add(book, passing, before=sheet.name if sheet.name in replacing else None), sheet)
            if old:
                undo.callback(
                    _repoint, book, theirs, {passing: name for passing, name in new.items() if name in replacing}
                )
            for passing, name in old.items():
                _rename(book, name, passing, undo)
            for passing, name in new.items():
                _rename(book, passing, name, undo)
            if old:
                _repoint(book, theirs, {passing: name for passing, name in old.items() if name in new.values()})
            book.sheets[sheets[0].name].activate()
            undo.pop_all()
        for passing in old:
            book.sheets[passing].delete()


def _add(book: xw.Book, name: str, before: str | None) -> xw.Sheet:
    return book.sheets.add(name, before=book.sheets[before]) if before else book.sheets.add(name, after=book.sheets[-1])


def _rename(book: xw.Book, name: str, new_name: str, undo: ExitStack) -> None:
    """Always by name: on macOS a sheet object is no more than a name or a position."""
    book.sheets[name].name = new_name
    undo.callback(lambda: setattr(book.sheets[new_name], "name", name))


def _activate(book: xw.Book, name: str | None) -> None:
    if name in [sheet.name for sheet in book.sheets]:  # a chart sheet is not among them
        book.sheets[name].activate()


def _delete_if_there(book: xw.Book, name: str) -> None:
    if name in [sheet.name for sheet in book.sheets]:
        book.sheets[name].delete()


def _repoint(book: xw.Book, sheets: list[str], names: dict[str, str]) -> None:
    """The user's formulas follow a sheet that is renamed, and would become #REF! when it is deleted."""

    def repointed(formula: object) -> str | None:
        if not (isinstance(formula, str) and "Overhaul" in formula):
            return None
        text = formula
        for passing, name in names.items():
            text = text.replace(f"'{passing}'!", f"{passing}!").replace(f"{passing}!", f"{quoted(name)}!")
        return None if text == formula else text

    for sheet in (book.sheets[name] for name in sheets):
        for block in blocks(sheet):
            formulas = cells(sheet, block).formula
            for row, line in enumerate([[formulas]] if isinstance(formulas, str) else formulas, block.top):
                for column, formula in enumerate(line, block.left):
                    if text := repointed(formula):
                        cell = sheet.range((row, column))
                        if spilling := repointed(native.softly(getattr)(cell, "formula2")):  # not before Excel 2021
                            cell.formula2 = spilling
                        else:
                            cell.formula = text
    for defined in book.names:
        if text := repointed(defined.refers_to):
            defined.refers_to = text
