"""A table as it stands on its sheet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..cells.shapes import is_figure
from ..cells.spellings import is_year
from ..cells.text import is_ditto
from ..grid import Box, Cell, Position
from .page import Way

_CAPTION_ROWS = 4


class Guide(NamedTuple):
    """The little that layout must know of words, to tell a table from its neighbours."""

    is_key: Callable[[object], bool]
    """Whether a text heads the column that names a table's rows."""
    is_column: Callable[[object], bool]
    setting: Callable[[object], str]
    """The setting that a text is the label of, if any."""


@dataclass(eq=False)
class Column:
    at: int
    path: list[Cell]
    """Its headings, from the top down."""

    @property
    def heading(self) -> str:
        return " / ".join(" ".join(cell.text.split()) for cell in self.path)


@dataclass(eq=False)
class Table:
    way: Way
    top: int
    header: int
    """The last row of the headings."""
    key: int
    columns: list[Column]
    rows: list[int] = field(default_factory=list)
    sections: dict[int, Cell] = field(default_factory=dict)
    """Lines of text among the rows, by row."""
    totals: list[int] = field(default_factory=list)
    covered: dict[Position, Cell] = field(default_factory=dict)
    _cells: dict[int, list[Cell]] = field(default_factory=dict)
    title: str = ""
    """The name of what it is about, if a heading above it gives one."""

    @property
    def corner(self) -> Cell:
        return self.head(next(column for column in self.columns if column.at == self.key))

    @property
    def box(self) -> Box:
        """As the table is read, which is turned if it runs across."""
        bottom = max(self.header, *self.rows[-1:], *self.totals[-1:], 0)
        return Box(self.top, self.columns[0].at, bottom, self.columns[-1].at)

    @property
    def box_on_sheet(self) -> Box:
        return self.box.turned() if self.way.turned else self.box

    def head(self, column: Column) -> Cell:
        return column.path[-1] if column.path else self.way.view.cell(self.header or 1, column.at)

    def cell(self, row: int, at: int) -> Cell:
        """The cell, or the merged cell that lies over it."""
        return self.covered.get((row, at)) or self.way.view.cell(row, at)

    def cells(self, at: int) -> list[Cell]:
        """One for each row. A ditto mark has the value above it."""
        if at not in self._cells:
            self._cells[at] = self._read(at)
        return self._cells[at]

    def _read(self, at: int) -> list[Cell]:
        grid = self.way.page.grid
        places = [(at, row) if self.way.turned else (row, at) for row in self.rows]
        values = list(map(grid.cells.get, places))
        cells = [Cell(grid, row, column, value) for (row, column), value in zip(places, values, strict=True)]
        if self.covered:
            cells = [self.covered.get((row, at), cell) for row, cell in zip(self.rows, cells, strict=True)]
        if not any(map(is_ditto, set(values))):
            return cells
        above = None
        for number, cell in enumerate(cells):
            if above is not None and type(cell.value) is str and is_ditto(cell.value):
                cells[number] = cell._replace(value=above)
            elif cell.value is not None:
                above = cell.value
        return cells

    def struck(self) -> set[Position]:
        """As the table is read."""
        return {self.way.view.position(*at) for at in self.way.page.grid.struck_in(self.box_on_sheet)}

    def take(self) -> None:
        """Claims its cells. Sections stay free, since a line among the rows may say more than where they belong."""
        page, view = self.way.page, self.way.view
        for column in self.columns:
            for cell in column.path:
                page.take(cell)
            for row in (*self.rows, *self.totals):
                page.free.pop((column.at, row) if view.turned else (row, column.at), None)
        self.caption  # noqa: B018 (settled now, before the settings above it are taken)
        if self.rows:
            self.covered = view.covered_in(self.box._replace(top=self.rows[0]))
        if self.covered:
            self._cells.clear()

    @cached_property
    def caption(self) -> list[Cell]:
        """The texts above it, the nearest first."""
        page, box = self.way.page, self.box_on_sheet
        caption: list[Cell] = []
        for row in range(box.top - 1, max(0, box.top - 1 - _CAPTION_ROWS), -1):
            line = [(row, column) for column in range(max(1, box.left - 1), min(box.right, box.left + 30) + 1)]
            if any(at in page.grid.cells and at not in page.free for at in line):
                break
            filled = [at for at in line if at in page.free]
            near = [(row, column + step) for _, column in filled for step in (1, 2)]
            near += [(row + 1, column) for _, column in filled if row + 1 < box.top]
            if not any(is_figure(page.free.get(at)) for at in near):
                caption += map(page.cell, filled)  # and not labels with their values
            elif len(filled) == 2 and is_year(page.free[filled[1]]):
                caption.append(page.cell(filled[1]))
        return caption
