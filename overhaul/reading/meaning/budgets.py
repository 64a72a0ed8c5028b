"""The table of years and their budgets."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...data.findings import InputError
from ...data.inputs import INPUTS, label_for
from ...data.quantities import Number
from ..cells.numbers import read_number
from ..cells.spellings import is_year
from ..cells.text import is_blank, is_total
from ..grid import Cell
from ..layout.page import Page
from .calendars import year_of
from .labels import label_within, name_of
from .ledger import Ledger
from .vocabulary import Vocabulary

_YEAR_AT = ((1, -1), (1, -2), (1, 1), (-1, 1), (-2, 1))
"""Where the first year may stand, from the heading of the budgets."""


class Budget(NamedTuple):
    year: int
    amount: Number
    currency: str | None
    cell: Cell


def find_budgets(page: Page, vocabulary: Vocabulary, ledger: Ledger) -> Iterator[Budget]:
    for at in page.words:
        text = str(page.grid.cells[at])
        if at not in page.free or (name_of(text) not in ("", "budget") and not vocabulary.answer(text)):
            continue
        near = ((at[0] + down, at[1] + along) for down, along in _YEAR_AT)
        if not any(is_year(page.free.get(one)) for one in near):
            continue
        sense = vocabulary.sense([text], "setting", "#number")
        label = vocabulary.answer(text) or label_within(text)
        is_budget = (
            label.name == "budget"
            if label
            else sense.name == "budget" and not sense.phrase.unknown and not sense.says("actual", "used", "remaining")
        )
        for way in page.ways if is_budget and at in page.free else ():
            row, column = way.view.position(*at)
            years = next((column + step for step in (-1, -2, 1) if is_year(way.get(row + 1, column + step))), None)
            if years is None or (is_year(way.get(row + 1, column)) and years > column):
                continue
            cells = [way.view.cell(row, years), way.view.cell(row, column)]
            while way.get(row := row + 1, years) is not None or way.get(row, column) is not None:
                head, cell = way.view.cell(row, years), way.view.cell(row, column)
                year = year_of(head.value)
                if not year and vocabulary.setting(head.value):
                    break
                cells += [head, cell]
                if is_blank(cell.value) or is_total(head.value):
                    continue
                if not year:
                    ledger.refuse("month.unreadable_year", head, value=head.text[:60])
                    continue
                try:
                    amount = read_number(cell, INPUTS["budget"], (label and label.unit) or sense.unit)
                    yield Budget(year.number, amount.value, amount.currency, cell)
                except InputError as fault:
                    ledger.findings += fault.findings
            ledger.read(cells[min(3, len(cells) - 1)], cells[-1], text, "budget")
            for cell in cells:
                page.take(cell)
            break


def by_year(budgets: list[Budget], ledger: Ledger) -> dict[int, Number]:
    first: dict[int, Budget] = {}
    for budget in budgets:
        if (known := first.setdefault(budget.year, budget)).amount != budget.amount:
            ledger.refuse("setting.twice", budget.cell, label=label_for("budget"), other=str(known.cell.place))
    return {year: budget.amount for year, budget in first.items()}
