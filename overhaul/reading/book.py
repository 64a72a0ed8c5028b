"""What a door fills: a workbook's sheets as grids, within a budget of memory."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from ..data.findings import Finding, Place, refusal, warning
from .grid import MAX_CELLS, Grid
from .meaning.labels import name_of
from .meaning.survey import has_tables
from .stamp import STAMP_AT


class SheetFull(Exception):
    """There is no room in memory for more of this sheet."""


@dataclass
class Book:
    grids: list[Grid] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    carried: bool = True
    """Whether the grids must be kept whole, to be carried into a new file."""
    room: int = MAX_CELLS

    @contextmanager
    def filling(self, grid: Grid) -> Iterator[Grid]:
        """A huge sheet about something else must not keep the plan from being made."""
        self.grids.append(grid)
        try:
            yield grid
        except SheetFull:
            if self.carried or has_tables(grid):
                raise refusal("limit.cells", most=MAX_CELLS) from None
            self.findings.append(warning("file.sheet_too_large", Place(grid.name, 1, 1), most=MAX_CELLS))
            _empty(grid)
        if not self.carried and len(grid.cells) > MAX_CELLS // 100 and not _has_labels(grid):
            _empty(grid)
        self.room -= len(grid.cells)

    def check_room(self, grid: Grid, coming: int = 0) -> None:
        if len(grid.cells) + len(grid.merged) + coming > self.room:
            raise SheetFull


def _has_labels(grid: Grid) -> bool:
    texts = (value for value in grid.cells.values() if type(value) is str)
    return any(map(name_of, texts)) or has_tables(grid)


def _empty(grid: Grid) -> None:
    grid.cells = {STAMP_AT: grid.cells[STAMP_AT]} if STAMP_AT in grid.cells else {}
    grid.formats, grid.merged, grid.hidden_rows, grid.struck = {}, [], set(), set()
