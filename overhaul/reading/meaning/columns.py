"""A column of a table, with what stands in it and what its heading means."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import islice, pairwise

from ...data.findings import InputError, error, warning
from ..cells.shapes import shape_of
from ..cells.spellings import readings
from ..cells.text import is_blank, is_not_applicable
from ..grid import Cell, Fault
from ..layout.table import Column, Table
from .labels import name_of
from .ledger import Ledger
from .phrases import family_of, phrase_of
from .vocabulary import Context, Holds, Sense, Vocabulary

_SAMPLE = 60
_MONTH_AS_NUMBER = re.compile(r"(?:19|20|21)\d\d(?:\.\d\d?|[01]\d(?:[0-3]\d)?)")


@dataclass(eq=False)
class Field:
    table: Table
    column: Column
    cells: list[Cell]
    holds: Holds
    sense: Sense
    part: str = ""
    """The module that it is of, where each has columns of its own."""

    @property
    def name(self) -> str:
        return self.sense.name

    @property
    def head(self) -> Cell:
        return self.table.head(self.column)

    @cached_property
    def heading(self) -> str:
        return self.column.heading

    @cached_property
    def sample(self) -> list[Cell]:
        return _sample(self.cells)

    @property
    def family(self) -> str:
        """Which of an engine's limits it is about: see `family_of`."""
        return family_of(self.heading.replace(self.part, "") if self.part else self.heading)

    def rename(self, name: str) -> None:
        self.sense = self.sense._replace(name=name)

    def is_index(self, *, from_one: bool = True) -> bool:
        """Whether it only counts the rows."""
        numbers = [int(cell.text) for cell in self.sample if re.fullmatch(r"[1-9]\d{0,4}", cell.text)]
        counts_on = all(after in (before + 1, 1) for before, after in pairwise(numbers))
        return (
            len(numbers) == len(self.sample)
            and counts_on
            and (numbers[:2] == [1, 2] or (not from_one and len(set(numbers)) > 3))
        )

    def note_read(self, ledger: Ledger, name: str = "") -> None:
        ledger.read(*self._ends(), self.heading, name or self.name)

    def note_left(self, ledger: Ledger, reason: str) -> None:
        ledger.leave_out(*self._ends(), self.heading, reason)

    def ask(self, ledger: Ledger, key: str = "ask.column", guess: str | None = None) -> None:
        ledger.ask(key, self.head, self.heading, self.name if guess is None else guess)

    def _ends(self) -> tuple[Cell, Cell]:
        rows, view = self.table.rows or [self.table.header], self.table.way.view
        return view.cell(rows[0], self.column.at), view.cell(rows[-1], self.column.at)


def fields_of(table: Table, vocabulary: Vocabulary, context: Context) -> list[Field]:
    fields = []
    for column in table.columns:
        cells, path = table.cells(column.at), [cell.text for cell in column.path]
        holds = _holds(_sample(cells), " ".join(path), context)
        if path or holds != "#empty":
            fields.append(Field(table, column, cells, holds, vocabulary.sense(path, context, holds)))
    return fields


def _sample(cells: Iterable[Cell]) -> list[Cell]:
    filled = (cell for cell in cells if cell.value is not None)
    said = (c for c in filled if type(c.value) is not str or not (is_blank(c.value) or is_not_applicable(c.value)))
    return list(islice(said, _SAMPLE))


def _holds(sample: list[Cell], heading: str, context: Context) -> Holds:
    shapes = Counter(shape_of(cell.value) for cell in sample)
    if not sample:
        return "#empty"
    if 3 * (shapes["number"] + shapes["month"]) < len(sample):
        return "#text"
    if shapes["month"] >= shapes["number"]:
        return "#date"
    numbers = [cell for cell in sample if shape_of(cell.value) == "number" and not isinstance(cell.value, Fault)]
    return "#date" if context == "list" and numbers and are_dates(numbers, heading) else "#number"


def are_dates(numbers: list[Cell], heading: str) -> bool:
    """Whether numbers such as 202801, 2028.01 or a day's serial number stand for dates under this heading."""
    ideas = phrase_of(heading).ideas
    if ideas & {"hours", "cycles", "serial", "number", "since", "total", "money", "rate", "interval", "aircraft"}:
        return False
    if not all(readings(cell.value) for cell in numbers):
        return False
    if all(_MONTH_AS_NUMBER.fullmatch(cell.text) for cell in numbers):
        return bool(ideas & {"date", "month", "due", "back", "calendar", "asof", "start", "period"})
    return (bool(ideas & {"date", "month", "asof", "calendar"}) and "remaining" not in ideas) or name_of(
        heading
    ) == "due"


def identifier(cell: Cell) -> str:
    """A serial or tail number as it is shown, leading zeros included."""
    if type(cell.value) is str:
        return cell.value
    if isinstance(cell.value, Fault):
        raise InputError([cell.value.finding(cell.place)])
    if isinstance(cell.value, date):
        raise InputError([error("engine.serial_is_date", cell.place, value=cell.text)])
    if padded := re.fullmatch(r'(?:"([^"]*)")?(0+)', cell.number_format):
        return (padded[1] or "") + cell.text.zfill(len(padded[2]))
    return cell.text


def warn_of_hidden(table: Table, rows: Iterable[int], fields: Iterable[Field], ledger: Ledger) -> None:
    """If any of these rows or columns, which were counted, is out of sight."""
    view = table.way.view
    if view.grid.hidden:
        ledger.findings.append(warning("table.hidden_sheet", table.corner.place))
    hidden_rows, hidden_columns = view.hidden_in(table.box)
    unseen = [view.cell(row, table.key) for row in sorted(hidden_rows.intersection(rows))]
    unseen += [field.head for field in fields if field.column.at in hidden_columns]
    if unseen:
        ledger.findings.append(warning("table.hidden", unseen[0].place, count=len(unseen)))


def leave_table(table: Table, ledger: Ledger, reason: str, /, **args: object) -> None:
    box, page = table.box_on_sheet, table.way.page
    first, last = page.cell((box.top, box.left)), page.cell((box.bottom, box.right))
    ledger.leave_out(first, last, table.corner.text, reason, **args)


def leave_row(table: Table, row: int, ledger: Ledger, reason: str, /, **args: object) -> None:
    view = table.way.view
    first, last = view.cell(row, table.columns[0].at), view.cell(row, table.columns[-1].at)
    ledger.leave_out(first, last, view.cell(row, table.key).text or first.text, reason, **args)
