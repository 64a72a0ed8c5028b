"""What the add-in asks of an open workbook, whichever Excel holds it.

Every call is a round trip, and a wrapper of xlwings makes several for one question. So xlwings finds Excel, and the
questions are put through its `api`: by `excel_windows` in the words of COM, by `excel_mac` in those of AppleScript.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal, ParamSpec, Protocol, TypeVar

from overhaul.reading.grid import Box

if TYPE_CHECKING:
    import xlwings as xw

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
OLD_LAST_ROW, OLD_LAST_COLUMN = 65_536, 256  # in an .xls

Rows = Sequence[Sequence[object]]
PageSetting = Literal["header", "footer", "title_rows", "landscape", "pages_wide"]
P = ParamSpec("P")
T = TypeVar("T")


def softly(call: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T | None:
    """For what the caller can do without."""
    with suppress(Exception):
        return call(*args, **kwargs)
    return None


def boxes_at(address: str) -> list[Box]:
    """Such as $A$1:$B$4,$D$6. Whole rows and whole columns have half a corner."""
    boxes = []
    for area in re.split("[,;]", address.replace("$", "")):
        first, _, last = area.rpartition("!")[2].partition(":")
        (top, left), (bottom, right) = _corner(first), _corner(last or first)
        boxes.append(Box(top or 1, left or 1, bottom or LAST_ROW, right or LAST_COLUMN))
    return boxes


def _corner(cell: str) -> tuple[int, int]:
    letters = cell.rstrip("0123456789")
    column = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    return int(cell[len(letters) :] or 0), column


def halves(box: Box) -> tuple[Box, Box]:
    if box.bottom - box.top < box.right - box.left:
        middle = (box.left + box.right) // 2
        return box._replace(right=middle), box._replace(left=middle + 1)
    middle = (box.top + box.bottom) // 2
    return box._replace(bottom=middle), box._replace(top=middle + 1)


class Worksheet(Protocol):
    """A question about a box is answered with None where its cells differ."""

    name: str

    def wrapped(self) -> xw.Sheet: ...
    def is_visible(self) -> bool: ...
    def is_protected(self) -> bool: ...
    def used(self) -> Box: ...
    def is_empty(self, box: Box) -> bool: ...
    def is_merged(self, box: Box) -> bool | None: ...
    def merge_area(self, cell: Box) -> Box: ...
    def is_struck(self, box: Box) -> bool | None: ...
    def number_format(self, box: Box) -> str | None: ...

    def values(self, box: Box, *, dates: bool = True) -> Rows:
        """An error is a `Fault`. Without `dates`, a date is the number that Excel stores."""

    def hidden(self, box: Box) -> tuple[set[int], set[int]]:
        """The hidden rows and columns that cross the box."""

    def write(self, box: Box, rows: Rows) -> None:
        """Excel takes text as if it were typed, unless it starts with an apostrophe."""

    def paste_rows(self, source: Workbook, top: int, bottom: int) -> None:
        """The same rows of the sheet of this name in `source`, with their looks and the charts on them."""

    def remove_filter(self) -> None: ...
    def remove_charts(self) -> None: ...
    def set_series(self, chart: int, formulas: Sequence[str]) -> None: ...
    def page(self, setting: Literal["header", "title_rows"]) -> str: ...
    def set_page(self, setting: PageSetting, value: object) -> None: ...

    def set_view(self, frozen: tuple[int, int], gridlines: bool) -> None:
        """Leaves the sheet active."""

    def show(self, cell: str | None = None) -> None: ...


class Workbook(Protocol):
    app: xw.App
    name: str

    def path(self) -> str:
        """A URL in the cloud, and only the name if it was never saved."""

    def worksheets(self) -> list[Worksheet]: ...
    def sheet(self, name: str) -> Worksheet: ...

    def glance(self, sheets: Sequence[Worksheet], column: Box) -> Rows:
        """For each sheet, these few cells of one column. Only text is sure to be right."""

    def chart_sheet_names(self) -> list[str]: ...
    def counts_from_1904(self) -> bool: ...
    def has_protected_structure(self) -> bool: ...

    def has_old_grid(self) -> bool:
        """Whether it has the few rows and columns of an .xls."""

    def ungroup(self) -> bool:
        """Whether just one sheet is now selected."""

    def links(self) -> list[str]:
        """The other workbooks that this one reads."""

    def link_to_itself(self, link: str) -> None: ...

    def add_copy(self, source: Workbook, name: str) -> None:
        """As the last sheet."""

    def save_with_old_grid(self, path: Path) -> None: ...
    def activate(self) -> None: ...

    def close(self) -> None:
        """Without saving."""


class Excel(Protocol):
    app: xw.App
    copies_charts: bool
    """Excel's option to cut, copy and sort objects with their cells."""

    def active_workbook(self) -> Workbook | None: ...
    def in_protected_view(self) -> bool: ...
    def add_workbook(self) -> Workbook: ...
    def open(self, path: Path) -> Workbook: ...

    def readable_folder(self) -> Path | None:
        """Where this Excel may open a file without asking. None for the usual temporary folder."""
