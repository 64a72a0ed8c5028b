"""A sheet while it is being read: which of its cells are still unexplained."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from ..cells.shapes import shape_of
from ..grid import Box, Cell, Grid, Position, Value, View

LONGEST_LABEL = 90
_VARIETY = 400  # different texts in one column, past which it is known to hold data


def _is_text(value: str) -> bool:
    shape = shape_of(value)
    return shape == "words" or (shape == "code" and not (value.isascii() and value.replace("-", "").isalnum()))


class Page:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.free: dict[Position, Value] = dict(grid.cells)
        """The cells that no table or setting has taken."""
        self.ways = (Way(self, turned=False), Way(self, turned=True))

    @cached_property
    def texts(self) -> list[Position]:
        """Where there is text that is no figure, in reading order. A lone code, such as a serial, is none."""
        cells, found = self.grid.cells, []
        seen: dict[int, set[str]] = defaultdict(set)
        for at in sorted(at for at, value in cells.items() if type(value) is str):
            (row, column), text = at, str(cells[at])
            if len(seen[column]) < _VARIETY:
                seen[column].add(text)
            elif text not in seen[column] and ((row - 1, column - 1) in cells or (row - 1, column + 1) in cells):
                continue  # deep in the body of a long table
            if _is_text(text):
                found.append(at)
        return found

    @cached_property
    def words(self) -> list[Position]:
        """The texts that are short enough to be labels."""
        return [at for at in self.texts if len(str(self.grid.cells[at])) <= LONGEST_LABEL]

    def cell(self, at: Position) -> Cell:
        return Cell(self.grid, *at, self.grid.cells.get(at))

    def take(self, cell: Cell) -> None:
        self.free.pop((cell.row, cell.column), None)

    def blocks(self) -> Iterator[tuple[Box, Cell]]:
        """What is left, in runs of rows, each with its first cell."""
        box, first = None, (0, 0)
        for row, column in sorted(self.free):
            if box and row > box.bottom + 1:
                yield box, self.cell(first)
                box = None
            if box is None:
                box, first = Box(row, column, row, column), (row, column)
            box = Box(box.top, min(box.left, column), row, max(box.right, column))
        if box:
            yield box, self.cell(first)


class Way:
    """A page as it is, or turned, so that what runs across can be read as if it ran down."""

    def __init__(self, page: Page, *, turned: bool) -> None:
        self.page, self.turned, self.view = page, turned, View(page.grid, turned)

    def get(self, row: int, column: int) -> Value | None:
        """None if the cell is empty or taken."""
        return self.page.free.get((column, row) if self.turned else (row, column))

    @cached_property
    def filled(self) -> dict[int, list[int]]:
        """The filled columns of each row, in order."""
        rows: dict[int, list[int]] = defaultdict(list)
        for row, column in self.page.grid.cells:
            if self.turned:
                rows[column].append(row)
            else:
                rows[row].append(column)
        return {row: sorted(rows[row]) for row in sorted(rows)}

    @cached_property
    def rows(self) -> list[int]:
        return list(self.filled)
