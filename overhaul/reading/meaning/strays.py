"""What is left over beside the tables, and looks as if it belonged to them."""

from __future__ import annotations

import re

from ..cells.shapes import is_figure, looks_like_a_month, pattern_of, shape_of
from ..cells.statuses import UNCLEAR, status_of
from ..cells.text import plain
from ..layout.page import Page
from ..layout.table import Table
from .groups import is_old
from .items import Item
from .ledger import Ledger
from .phrases import phrase_of
from .vocabulary import Vocabulary
from .whereabouts import OFF_AIRCRAFT

_WORD = re.compile(r"[A-Za-z\d][A-Za-z\d-]+")
_FIGURE = re.compile(r"\d\d")
_MARK = re.compile(r"[*†‡#★☆]")
_COLOUR = re.compile(
    r"\b(?:red|amber|orange|yellow|green|blue|gr[ae]y|shaded|highlighted|colou?red|bold|marked|starred)\b"
    r"|음영|[적황청녹회]색|(?:빨간|노란|파란|붉은) ?(?:색|글|칸|행)|굵은|표시"
)


def stray_rows(tables: list[Table], items: list[Item], vocabulary: Vocabulary, ledger: Ledger) -> None:
    """A serial like those listed, or a month in a table's own column, with a figure beside it that nothing has read."""
    serials = {item.serial for item in items}
    patterns = {pattern_of(item.serial) for item in items[:200] if len(item.serial) > 3}
    patterns = {pattern for pattern in patterns if pattern.strip("9") or len(pattern) > 5}
    listed = {item.listing.table for item in items}
    for table in tables:
        way = table.way
        for at in sorted(way.page.free):
            (row, column), cell = way.view.position(*at), way.page.cell(at)
            if table in listed:
                is_like = pattern_of(cell.text) in patterns and cell.text not in serials
                is_stray = is_like and any(is_figure(way.get(row, column + step)) for step in range(1, 9))
                is_stray &= shape_of(cell.value) == "code" or column == table.key
            else:
                is_like = column == table.key and row > table.header and looks_like_a_month(way.page.free[at])
                is_stray = is_like and shape_of(way.get(row, column + 1)) == "number"
            if is_stray and not vocabulary.answer(cell.text):
                ledger.ask("ask.stray", cell, cell.text, other=str(table.corner.place))


def notes_on_serials(page: Page, items: list[Item], vocabulary: Vocabulary, ledger: Ledger) -> None:
    """A footnote may say of an engine what its row does not."""
    notes = [page.cell(at) for at in page.texts if at in page.free]
    serials = {item.serial: item for item in items if len(item.serial) > 3} if notes else {}
    for cell in notes:
        named = [serials[word] for word in _WORD.findall(cell.text) if word in serials]
        if not named or vocabulary.answer(cell.text):
            continue
        said, ideas = status_of(cell.text), phrase_of(cell.text[:200]).ideas
        is_elsewhere = said in (*OFF_AIRCRAFT, UNCLEAR) and any(item.status not in OFF_AIRCRAFT for item in named)
        if is_elsewhere or (
            ideas & {"extension", "limit", "must", "booked", "removal", "due"} and "minor" not in ideas
        ):
            ledger.ask("ask.note", cell, cell.text)


def notes_on_some_rows(page: Page, items: list[Item], vocabulary: Vocabulary, ledger: Ledger) -> None:
    """A footnote may give other limits to the rows that bear a mark or a colour."""
    if not any(item.listing.table.way.page is page for item in items):
        return
    for cell in (page.cell(at) for at in page.texts if at in page.free):
        ideas = phrase_of(cell.text[:200]).ideas
        is_marked = _COLOUR.search(plain(cell.text)) or (
            (mark := _MARK.match(cell.text)) and any(mark[0] in item.serial for item in items)
        )
        is_another_limit = ideas & {"reduced", "extension", "must"} or (
            ideas & {"interval", "limit"} and re.search(r"\d{3}", cell.text) and "remaining" not in ideas
        )
        if is_marked and is_another_limit and not vocabulary.answer(cell.text):
            ledger.ask("ask.note", cell, cell.text)


def orders_on_serials(page: Page, items: list[Item], vocabulary: Vocabulary, ledger: Ledger) -> None:
    """A line on any sheet, such as a bulletin's, may name an engine and say by when it must come off."""
    if is_old(page.grid.name):
        return
    notes = [page.cell(at) for at in page.texts if at in page.free and _FIGURE.search(str(page.free[at]))]
    serials = {item.serial for item in items if len(item.serial) > 3} if notes else set()
    for cell in notes:
        ideas = phrase_of(cell.text[:200]).ideas
        is_an_order = ideas & {"removal", "overhaul"} and ideas & {"must", "due", "limit"} and "other" not in ideas
        if not is_an_order or vocabulary.answer(cell.text):
            continue
        line = " ".join(page.cell((cell.row, at)).text for at in page.ways[0].filled[cell.row])
        if not serials.isdisjoint(_WORD.findall(line)):
            ledger.ask("ask.note", cell, cell.text)
