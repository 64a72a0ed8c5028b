"""The rows of a list: which are engines, and which are totals, notes or struck out."""

from __future__ import annotations

from collections.abc import Iterator

from ...data.findings import InputError
from ...data.inputs import INPUTS
from ..account import IGNORE
from ..cells.months import Habits
from ..cells.numbers import measure
from ..cells.shapes import is_figure, shape_of
from ..cells.statuses import UNCLEAR
from ..grid import Cell
from .columns import Field, identifier, leave_row, warn_of_hidden
from .facts import read_column
from .items import Item
from .ledger import Ledger
from .lists import GIVE_A_LIMIT, Listing
from .remarks import read_remarks
from .roles import judge_by_dates, judge_by_rows, roles_of
from .tagging import tags_of
from .vocabulary import Vocabulary
from .whereabouts import Section, Whereabouts, sections
from .workings import READABLE

_UNNAMED = ("fitted", "spare", "at_shop", "awaiting")
"""The statuses under which a row counts though it has no serial."""


def read_items(
    listing: Listing, start: Section, vocabulary: Vocabulary, habits: Habits, ledger: Ledger
) -> tuple[list[Item], Section]:
    """Also the section in which the list ends."""
    table, first = listing.table, habits.first_month
    within = list(sections(table, start, vocabulary, ledger))
    for row in table.totals:
        leave_row(table, row, ledger, "total")
    found: list[Item] = []
    for slot in listing.slots:
        judge_by_dates(slot, first)
        items = dict(_Rows(listing, slot, vocabulary, ledger).items(within))
        judge_by_rows(slot, {number: item.status for number, item in items.items()}, first)
        stating = [one for one in slot if any(one.cells[n] is item.status_cell for n, item in items.items())]
        asked = len(ledger.findings)
        roles = roles_of(slot, first, stating, ledger)
        for item in items.values() if len(ledger.findings) > asked else ():
            item.faulty = True  # what else the row lacks may be in the column that is asked about
        for role in roles:
            read_column(role, items, slot, habits, ledger)
        read_remarks(slot, items, vocabulary, habits, ledger)
        found += items.values()
    if len(listing.slots) > 1:
        found.sort(key=lambda item: item.row)
    used = [one for one in listing.fields if one.name in READABLE]
    warn_of_hidden(table, (item.row for item in found), used, ledger)
    return found, within[-1] if within else start


class _Rows:
    def __init__(self, listing: Listing, slot: list[Field], vocabulary: Vocabulary, ledger: Ledger) -> None:
        self.listing, self.table, self.slot, self.vocabulary, self.ledger = (
            listing,
            listing.table,
            slot,
            vocabulary,
            ledger,
        )
        self.where = Whereabouts(slot, vocabulary, ledger)
        self.limits = [one for one in slot[1:] if one.name in (*GIVE_A_LIMIT, "approved_month")]
        self.tasks = [one for one in slot if one.name == "task"]
        self.unexplained = _hidden_by_hand(listing)

    def items(self, within: list[Section]) -> Iterator[tuple[int, Item]]:
        struck, tags = self.table.struck(), tags_of(self.slot, within, self.ledger)
        before: Item | None = None
        for number, (row, cell) in enumerate(zip(self.table.rows, self.slot[0].cells, strict=True)):
            if struck and (row, self.slot[0].column.at) in struck:
                leave_row(self.table, row, self.ledger, "struck")
                continue
            item = Item("", cell, self.listing, row, "", cell, tags[number])
            if self.tasks:
                item.task = " ".join(one.cells[number].text for one in self.tasks)
            if self._is_an_engine(item, number, within[number], before):
                before = item
                yield number, item

    def _is_an_engine(self, item: Item, number: int, section: Section, before: Item | None) -> bool:
        """Gives it its serial and status, if it is. A retired one is kept, so that no other list revives it."""
        cell, shape = item.cell, shape_of(item.cell.value)
        figure = self._figure(number, cell) if shape in ("empty", "words") else None
        answer = self.vocabulary.status(cell.text)
        if answer:
            item.status = answer
        elif self.where.says_nothing and section.status != UNCLEAR:
            item.status, item.status_cell = section.status, section.cell or cell
        elif shape != "empty" or figure or any(one.cells[number].value for one in self.slot if one.name == "status"):
            item.status, item.status_cell = self.where.of(number, cell, section)
        has_own_status = item.status_cell not in (cell, section.cell)
        if item.status in ("retired", IGNORE):
            leave_row(self.table, item.row, self.ledger, "retired" if item.status == "retired" else "ignored")
            item.serial, item.status = cell.text, "retired"
            return shape != "empty"
        if shape == "empty" and figure and item.task and before:  # one more task of the engine above
            item.serial, item.cell, item.status, item.tags = before.serial, before.cell, before.status, before.tags
            return True
        if shape == "empty" and has_own_status and item.status in _UNNAMED:
            return True
        if shape == "empty" and figure and not _is_sum(figure, self.limits, number):
            self.ledger.refuse("table.no_serial", figure)
            return False
        if shape == "empty" or (shape == "words" and not figure and not has_own_status):
            if len(self.listing.slots) == 1 or shape != "empty":
                leave_row(self.table, item.row, self.ledger, "total" if figure else "note")
            return False
        if item.row in self.unexplained and not answer:
            self.ledger.ask("ask.hidden", cell, cell.text)
        try:
            item.serial, item.faulty = identifier(cell), item.status == UNCLEAR
        except InputError as fault:
            self.ledger.findings += fault.findings
            item.faulty = True
        return True

    def _figure(self, number: int, serial: Cell) -> Cell | None:
        """The row's first limit. A note that is merged across the table is none."""
        cells = (one.cells[number] for one in self.limits)
        return next((cell for cell in cells if is_figure(cell.value) and cell.place != serial.place), None)


def _is_sum(figure: Cell, limits: list[Field], number: int) -> bool:
    cells = next(one.cells for one in limits if one.cells[number] is figure)
    above, own = [one for one in map(_amount, cells[:number]) if one is not None], _amount(figure)
    return len(above) > 2 and own is not None and abs(sum(above) - own) < 0.01


def _amount(cell: Cell) -> float | None:
    if isinstance(cell.value, int | float):
        return cell.value
    try:
        return float(measure(cell, INPUTS["hours_remaining"]).value) if shape_of(cell.value) == "number" else None
    except InputError:
        return None


def _hidden_by_hand(listing: Listing) -> set[int]:
    """Several hidden rows that no filter would have hidden, since nothing in them sets them apart."""
    table = listing.table
    hidden = table.way.view.hidden_in(table.box)[0].intersection(table.rows)
    if len(hidden) in (0, 1, len(table.rows)) or all(row - 1 in table.sections or row - 1 in hidden for row in hidden):
        return set()
    for one in listing.fields:
        unseen = [cell.value for row, cell in zip(table.rows, one.cells, strict=True) if row in hidden]
        seen = [cell.value for row, cell in zip(table.rows, one.cells, strict=True) if row not in hidden]
        if (
            one.holds == "#text"
            and one.name != "serial"
            and set(unseen).isdisjoint(seen)
            and len(set(seen)) < len(seen)
        ):
            return set()
        numbers = [[value for value in part if isinstance(value, int | float)] for part in (unseen, seen)]
        if one.name.endswith("_remaining") and all(numbers) and len(hidden) > 2 and min(numbers[0]) > max(numbers[1]):
            return set()
    return hidden
