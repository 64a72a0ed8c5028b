"""A sheet as plain values: all that a door hands to the reader."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from ..data.findings import Finding, Place, error

MAX_CELLS = 1_000_000
"""The most filled cells read from one workbook, which keeps memory under 1 GB."""

_ERROR_CODES = re.compile(
    r"#(N/A|NAME\?|GETTING_DATA|(NULL|DIV/0|VALUE|REF|NUM|SPILL|CALC|FIELD|BLOCKED|BUSY|CONNECT|UNKNOWN|PYTHON|ERROR)!)"
)


@dataclass(frozen=True, slots=True)
class Fault:
    """A cell that has no value: an error such as #REF!, or (with no code) a formula that was never calculated."""

    code: str = ""

    def finding(self, place: Place) -> Finding:
        return error("cell.error", place, code=self.code) if self.code else error("cell.uncalculated", place)


Value = str | float | date | Fault
Position = tuple[int, int]


class Box(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    def turned(self) -> Box:
        return Box(self.left, self.top, self.right, self.bottom)

    def holds(self, other: Box) -> bool:
        return (
            self.top <= other.top
            and self.left <= other.left
            and other.bottom <= self.bottom
            and other.right <= self.right
        )

    def meets(self, other: Box) -> bool:
        return (
            self.top <= other.bottom
            and other.top <= self.bottom
            and self.left <= other.right
            and other.left <= self.right
        )


@dataclass
class Grid:
    """Filled cells by (row, column), counted from 1. A live sheet overrides the methods to ask only when needed."""

    name: str
    cells: dict[Position, Value] = field(default_factory=dict)
    date1904: bool = False
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Box] = field(default_factory=list)
    formats: dict[Position, str] = field(default_factory=dict)
    struck: set[Position] = field(default_factory=set)

    def put(self, row: int, column: int, value: Value | None) -> None:
        if isinstance(value, str):
            value = value.strip().strip("\u200b\ufeff")
            if _ERROR_CODES.fullmatch(value):
                value = Fault(value)
        elif isinstance(value, int) and abs(value) > 10**300:  # past any float
            value = Fault("#NUM!")
        elif isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
            value = int(value)
        if value is not None and value != "":
            self.cells[row, column] = value

    def hidden_in(self, box: Box) -> tuple[set[int], set[int]]:
        """The hidden rows and columns, at least those that cross the box."""
        return self.hidden_rows, self.hidden_columns

    def merged_in(self, box: Box) -> list[Box]:
        return [merged for merged in self.merged if merged.meets(box)]

    def struck_in(self, box: Box) -> set[Position]:
        """The filled cells whose font is struck through, at least those in the box."""
        return self.struck

    def number_format(self, row: int, column: int) -> str:
        return self.formats.get((row, column), "")


class Cell(NamedTuple):
    grid: Grid
    row: int
    column: int
    value: Value | None

    @property
    def place(self) -> Place:
        return Place(self.grid.name, self.row, self.column)

    @property
    def text(self) -> str:
        """The value as it would be typed."""
        if isinstance(self.value, Fault):
            return self.value.code
        if isinstance(self.value, date):
            return f"{self.value.year:04}-{self.value.month:02}-{self.value.day:02}"
        if isinstance(self.value, float):
            return f"{self.value:.15g}"
        return "" if self.value is None else str(self.value)

    @property
    def number_format(self) -> str:
        return self.grid.number_format(self.row, self.column)


class View(NamedTuple):
    """A grid as it is, or turned, so that what runs across can be read as if it ran down."""

    grid: Grid
    turned: bool

    def position(self, row: int, column: int) -> Position:
        """From the view to the grid, or back."""
        return (column, row) if self.turned else (row, column)

    def get(self, row: int, column: int) -> Value | None:
        return self.grid.cells.get((column, row) if self.turned else (row, column))

    def cell(self, row: int, column: int) -> Cell:
        if self.turned:
            row, column = column, row
        return Cell(self.grid, row, column, self.grid.cells.get((row, column)))

    def merged_in(self, box: Box) -> list[Box]:
        if self.turned:
            return [merged.turned() for merged in self.grid.merged_in(box.turned())]
        return self.grid.merged_in(box)

    def hidden_in(self, box: Box) -> tuple[set[int], set[int]]:
        if self.turned:
            columns, rows = self.grid.hidden_in(box.turned())
            return rows, columns
        return self.grid.hidden_in(box)

    def covered_in(self, box: Box) -> dict[Position, Cell]:
        """For each position of the box that lies under a filled, merged cell: that cell."""
        covered = {}
        for merged in self.merged_in(box):
            cell = self.cell(merged.top, merged.left)
            if cell.value is not None:
                for row in range(max(box.top, merged.top), min(box.bottom, merged.bottom) + 1):
                    for column in range(max(box.left, merged.left), min(box.right, merged.right) + 1):
                        covered[row, column] = cell
        return covered
