"""A sheet as plain data. The converter writes it into the result, and the add-in into a file that Excel copies from."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from typing import Literal, NamedTuple

from ...data.month import Month
from ...reading.grid import Box, Position
from ...wording import Money, Voice
from ..tables import Table

Content = str | int | float | date | None

NAVY, GREY, RED, AMBER, PALE, LINE = "1F3550", "5F6B7A", "A61C1C", "FFE2A8", "EEF2F6", "D5DBE3"
TO_FILL = "FFF2B3"
MONTH_FORMAT, DAY_FORMAT = "yyyy-mm", "yyyy-mm-dd"
CHART_COLORS = {"column": ("A9B4C0", NAVY), "line": (NAVY, "C2570C")}
_LINE_HEIGHT = 1.36  # of the font size
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_TALLEST = 380  # Excel allows 409 points


class Style(NamedTuple):
    size: int = 10
    bold: bool = False
    color: str | None = None
    fill: str | None = None
    number_format: str | None = None
    align: Literal["left", "center", "right"] | None = None
    wrap: bool = False
    ruled: bool = False
    struck: bool = False


TITLE = Style(16, bold=True, color=NAVY)
STAMP = Style(8, color=GREY)
HEADING = Style(12, bold=True, color=NAVY)
HEADER = Style(bold=True, color="FFFFFF", fill=NAVY, align="center", wrap=True)
PROSE = Style(wrap=True, align="left")
TEXT = Style(ruled=True, align="left")
COUNT = Style(ruled=True, number_format="#,##0", align="right")
MONTH = Style(ruled=True, number_format=MONTH_FORMAT, align="center")
NOTE = Style(color=GREY)
TOTAL = COUNT._replace(bold=True, fill=PALE, ruled=False, align="center")


class Block(NamedTuple):
    """Cells of one style. Only a style with a fill or a rule shows on those that are empty."""

    box: Box
    style: Style
    merged: bool = False
    """Whether each row is one merged cell."""


class Mark(NamedTuple):
    """Cells to highlight."""

    cells: list[Position]
    fill: str = AMBER


class Chart(NamedTuple):
    kind: Literal["column", "line"]
    title: str
    series: Box
    """A column for each series, with its name in the first row."""
    categories: int
    """The column that labels the points."""
    at: Position
    width: int = 480
    height: int = 230


class Validation(NamedTuple):
    box: Box
    kind: Literal["whole", "decimal", "date", "list"]
    least: int
    message: str
    choices: Box | None = None
    """For a drop-down list: the cells of this sheet that hold its entries. Written out, they could be only 255
    characters in all."""


@dataclass
class Sheet:
    name: str
    widths: list[float] = field(default_factory=list)
    cells: dict[Position, Content] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    merged: list[Box] = field(default_factory=list)
    """With the next three: only for inputs that are carried into a new file."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    heights: dict[int, float] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    validations: list[Validation] = field(default_factory=list)
    frozen: Position = (0, 0)
    """How many rows and columns stay in view. They are repeated on each printed page."""
    gridlines: bool = False
    landscape: bool = False
    pages_wide: int = 1
    marking: str = ""
    """Printed at the top and bottom of every page."""
    row: int = 1
    """Where the next line or table goes."""

    def column(self, top: int, column: int, values: Iterable[Content], style: Style) -> None:
        row = top - 1
        for row, value in enumerate(values, top):
            if value is not None:
                self.cells[row, column] = value
        if row >= top:
            self.style(Box(top, column, row, column), style)

    def across(self, row: int, left: int, values: Sequence[Content], style: Style) -> None:
        self.cells.update(((row, column), value) for column, value in enumerate(values, left) if value is not None)
        self.style(Box(row, left, row, left + len(values) - 1), style)

    def style(self, box: Box, style: Style) -> None:
        last = self.blocks[-1] if self.blocks else None
        if (
            last
            and last.style == style
            and not last.merged
            and last.box[::2] == box[::2]
            and last.box.right + 1 == box.left
        ):
            box = box._replace(left=self.blocks.pop().box.left)
        self.blocks.append(Block(box, style))

    def line(self, text: str, style: Style, *, gap: int = 0) -> None:
        self.row += gap
        self.across(self.row, 1, [text], style)
        self.heights[self.row] = round(style.size * _LINE_HEIGHT + 4)
        self.row += 1

    def prose(self, paragraphs: Sequence[str], style: Style = PROSE, columns: int | None = None) -> None:
        """Wrapped text across the columns. Excel does not size merged rows, so their height is estimated."""
        columns = columns or len(self.widths)
        pending: list[str] = []
        lines = 0
        for paragraph in [*filter(None, paragraphs), None]:
            more = self._lines(paragraph, style, 1, columns) if paragraph else 0
            if pending and (paragraph is None or _height_of(lines + more, style) > _TALLEST):
                self.cells[self.row, 1] = "\n".join(pending)
                self.blocks.append(Block(Box(self.row, 1, self.row, columns), style, merged=True))
                self.heights[self.row] = _height_of(lines, style)
                self.row, pending, lines = self.row + 1, [], 0
            pending, lines = [*pending, paragraph or ""], lines + more

    def headers(self, texts: Sequence[str], style: Style = HEADER) -> None:
        self.across(self.row, 1, texts, style)
        self.heights[self.row] = max(self._height(text, style, at, at) for at, text in enumerate(texts, 1))
        self.row += 1

    def table(self, table: Table, voice: Voice) -> Box:
        """Returns where the table stands, header included."""
        columns = list(zip(*table.rows, strict=True))
        self.headers(
            [voice.text(header) + _currency(values) for header, values in zip(table.headers, columns, strict=True)]
        )
        top = self.row
        self.blocks.pop()  # each header is aligned as its column is
        styles = [style_for(values) for values in columns]
        for at, (values, style) in enumerate(zip(columns, styles, strict=True), 1):
            cells = [content(value, voice) for value in values]
            is_short = all(not isinstance(cell, str) or len(cell) < self.widths[at - 1] for cell in cells)
            if is_short and style.align == ("right" if at == 1 else "left"):  # so that neighbours do not run together
                styles[at - 1] = style = style._replace(align="center")
            self.column(top, at, cells, style)
        for at, style in enumerate(styles, 1):
            self.style(Box(top - 1, at, top - 1, at), HEADER._replace(align=style.align))
        for at, style in enumerate(styles, 1):  # a previewer does not grow a row to its wrapped text
            for row in range(top, top + len(table.rows)) if style.wrap else ():
                if isinstance(text := self.cells.get((row, at)), str) and text_width(text) > self.widths[at - 1]:
                    self.heights[row] = max(self.heights.get(row, 0), self._height(text, style, at, at))
        self.row += len(table.rows)
        if table.marked:
            marked = [(top + row, column) for row in sorted(table.marked) for column in range(1, len(columns) + 1)]
            self.marks.append(Mark(marked))
        return Box(top - 1, 1, self.row - 1, len(columns))

    def _height(self, text: str, style: Style, left: int, right: int) -> float:
        return _height_of(self._lines(text, style, left, right), style)

    def _lines(self, text: str, style: Style, left: int, right: int) -> int:
        room = sum(self.widths[left - 1 : right]) * 10.6 / style.size / (1.08 if style.bold else 1) - 1
        return sum(math.ceil(text_width(line) / room) or 1 for line in text.split("\n"))


def _height_of(lines: int, style: Style) -> int:
    return min(409, round(lines * style.size * _LINE_HEIGHT + 6))


def text_width(text: str) -> float:
    """In the width of a digit."""
    if text.isascii():
        return len(text)
    return len(text) + 0.9 * sum(unicodedata.east_asian_width(letter) in "WF" for letter in _NOT_ASCII.findall(text))


def content(value: object, voice: Voice) -> Content:
    if value is None or isinstance(value, str | int | float | date):
        return value
    if isinstance(value, Month):
        return value.first_day()
    if isinstance(value, Money):
        return round(float(value.amount), 2)
    if isinstance(value, Fraction):
        return int(value) if value.denominator == 1 else float(value)
    return voice.show(value)


def style_for(values: Sequence[object]) -> Style:
    kinds = set(map(type, values)) - {type(None)}
    if kinds == {Month}:
        return MONTH
    if kinds == {date}:
        return MONTH._replace(number_format=DAY_FORMAT)
    if kinds == {Money}:
        return COUNT
    if kinds <= {int, Fraction, float}:
        whole = all(value % 1 == 0 for value in values if isinstance(value, Fraction | float))
        return COUNT if whole else COUNT._replace(number_format="#,##0.0#")
    return TEXT._replace(wrap=True)


def _currency(values: Sequence[object]) -> str:
    currencies = {value.currency for value in values if isinstance(value, Money)}
    return f" ({currency})" if len(currencies) == 1 and (currency := currencies.pop()) else ""


def free_name(wanted: str, taken: set[str]) -> str:
    """A name that Excel accepts and that is not among `taken`, which it joins. Excel ignores letter case."""
    base = "".join(" " if letter in "[]:*?/\\" or not letter.isprintable() else letter for letter in wanted)
    name, number = "", 0
    while not name or name.casefold() in taken:
        number += 1
        suffix = f" ({number})" if number > 1 else ""
        fitting = base.encode("utf-16-le")[: 2 * (31 - len(suffix))].decode("utf-16-le", "ignore")
        name = (fitting.strip("' ") or "_") + suffix
    taken.add(name.casefold())
    return name
