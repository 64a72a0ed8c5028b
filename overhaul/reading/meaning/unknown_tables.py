"""Where no table was understood: questions about the headings of the block that looks most like one."""

from __future__ import annotations

from itertools import islice

from ..cells.shapes import is_figure, shape_of
from ..grid import Cell
from ..layout.page import Page
from .ledger import Ledger
from .vocabulary import Holds, Vocabulary

_DEEPEST_HEADER = 40
_SAMPLE = 12
_MOST_QUESTIONS = 20


def ask_about_headings(pages: list[Page], vocabulary: Vocabulary, ledger: Ledger) -> None:
    found = [(_size(heads), heads) for page in pages for heads in _rows_of_words(page, vocabulary)]
    size, heads = max(found, key=lambda one: one[0], default=(0, []))
    for head in heads[:_MOST_QUESTIONS] if size else ():
        values = _beneath(head)
        shapes = {shape_of(cell.value) for cell in values}
        holds: Holds = "#date" if "month" in shapes else "#number" if "number" in shapes else "#text"
        sense = vocabulary.sense([head.text], "list", holds)
        names_rows = head is heads[0] and shapes == {"code"} and len({cell.text for cell in values}) == len(values)
        if values and not sense.is_sure and not sense.says("year"):
            ledger.ask("ask.column", head, head.text, "serial" if names_rows else sense.name)


def _rows_of_words(page: Page, vocabulary: Vocabulary) -> list[list[Cell]]:
    rows = ([page.cell((row, at)) for at in columns] for row, columns in page.ways[0].filled.items())
    return [
        cells
        for cells in islice(rows, _DEEPEST_HEADER)
        if len(cells) > 1
        and all(shape_of(cell.value) == "words" for cell in cells)
        and not any(vocabulary.setting(cell.value) for cell in (cells[0], *_beneath(cells[0])))
    ]


def _beneath(head: Cell) -> list[Cell]:
    rows = range(head.row + 1, head.row + 1 + _SAMPLE)
    cells = (head._replace(row=row, value=head.grid.cells.get((row, head.column))) for row in rows)
    return [cell for cell in cells if cell.value is not None]


def _size(heads: list[Cell]) -> int:
    """Its cells, if it has a column of figures."""
    columns = [_beneath(head) for head in heads]
    has_figures = any(len(cells) > 2 and all(is_figure(cell.value) for cell in cells[:3]) for cells in columns)
    return sum(map(len, columns)) * has_figures
