"""The values in one column of a list, each given to its engine."""

from __future__ import annotations

import re
from typing import Any

from ...data.findings import Finding, InputError
from ..cells.months import Habits, read_days, read_months
from ..cells.numbers import foreign, measure, read_number
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import days_in
from ..cells.text import is_blank, is_not_applicable, plain
from ..cells.units import is_unit
from ..grid import Cell
from .columns import Field, identifier
from .items import Fact, Item, Key, add_fact
from .labels import is_template_sheet
from .ledger import Ledger
from .lists import GIVE_A_LIMIT
from .phrases import phrase_of
from .roles import Role
from .workings import IN_CYCLES, READ_AS

_NEVER = re.compile(r"new|never|not yet|(?:1st|first) run|since new|tsn|신품|미실시|최초|미수행")
_OVERDUE = re.compile(r"overdue|expired|time.?ex|초과|만료")
_FOR_THE_SHOP = ("back_month", "sent_on", "returned_on", "aircraft", "overhaul_interval")
_NO_LIMIT = re.compile(r"on.condition|o/?c")
_NOT_YET = re.compile(r"not set|tb[adc]|미정")
_IF_NEEDED = (
    "total_hours",
    "total_cycles",
    "cycles_since_overhaul",
    "hours_at_overhaul",
    "cycles_at_overhaul",
    "total_at_fitting",
    "hours_when_fitted",
    "hours_since_fitted",
    "last_overhaul",
)
"""What a list may keep only for the record. A cell that cannot be read is a fault once a sum needs it."""


def read_column(role: Role, items: dict[int, Item], slot: list[Field], habits: Habits, ledger: Ledger) -> None:
    """`items` are by the number of their row."""
    one, name = role.field, role.name
    cells = _filled(role, items, ledger)
    faults: list[Finding] = []
    is_optional = name == "projection" or (name == "sent_on" and any(item.status for item in items.values()))
    for (number, cell), (own, value) in zip(cells.items(), _values(role, cells, slot, habits, faults), strict=True):
        item = items[number]
        if value is not None:
            add_fact(item, (own, role.family), Fact(value, cell, one), ledger, doubtful=role.doubtful)
            if role.as_of:
                item.facts.setdefault(("readings_as_of", ""), Fact(role.as_of, one.head, one))
        elif role.doubtful and is_figure(cell.value):
            one.ask(ledger)
        elif name in _IF_NEEDED:
            fault = InputError([next((f for f in reversed(faults) if f.place == cell.place), faults[0])])
            item.facts.setdefault((own, role.family), Fact(fault, cell, one))
        elif not (role.doubtful or is_optional):
            item.faulty = True
    if not (role.doubtful or is_optional or name in _IF_NEEDED):
        ledger.findings += faults
    is_our_form = is_template_sheet(one.head.grid.name, "engines") and one.sense.trust == "label"
    if name in ("hours_per_month", "cycles_per_month") and not is_our_form:  # there, a blank takes the setting
        _share_down(items, (name, ""))


def _filled(role: Role, items: dict[int, Item], ledger: Ledger) -> dict[int, Cell]:
    """The cells that say something of an engine to which it matters."""
    one, name, cells = role.field, role.name, {}
    kind, struck = READ_AS[name].kind, one.table.struck()
    for number, item in items.items():
        cell = one.cells[number]
        if cell.value is None or item.status == "retired":
            continue
        if item.status in ("at_shop", "awaiting", "ordered") and name not in _FOR_THE_SHOP:
            continue
        if name == "back_month" and item.status not in ("at_shop", "ordered", ""):
            continue
        if struck and (item.row, one.column.at) in struck:
            if name in GIVE_A_LIMIT:
                ledger.refuse("cell.struck", cell)
                item.faulty = True
        elif type(cell.value) is not str or (cell := _figure_in(cell, name, kind)).value is not None:
            cells[number] = cell
    return cells


def _values(
    role: Role, cells: dict[int, Cell], slot: list[Field], habits: Habits, faults: list[Finding]
) -> list[tuple[str, Any]]:
    """What each cell gives, and its value: None, with a fault, if it cannot be read."""
    name, kind = role.name, READ_AS[role.name].kind
    if kind in ("month", "date"):
        return [
            (name, when)
            for when in (read_months if kind == "month" else read_days)(list(cells.values()), habits, faults)
        ]
    measures = next((other for other in slot if other.name == "measure"), None)
    values: list[tuple[str, Any]] = []
    for number, cell in cells.items():
        own, unit = name, role.field.sense.unit
        if name in IN_CYCLES and (measures or type(cell.value) is str):
            own, unit = _in_own_measure(name, unit, f"{cell.text} {measures.cells[number].text if measures else ''}")
        try:
            if name in IN_CYCLES and measures and (said := measures.cells[number].text) and not is_unit(said):
                raise foreign(cell, READ_AS[own], said)
            read = measure if own == "months_remaining" else read_number
            values.append((own, identifier(cell) if kind == "text" else read(cell, READ_AS[own], unit).value))
        except InputError as fault:
            faults += fault.findings
            values.append((own, None))
    return values


def _figure_in(cell: Cell, name: str, kind: str) -> Cell:
    """Without a value, if its words say that there is none."""
    text = plain(cell.text)
    if is_blank(text) or is_not_applicable(text):
        return cell._replace(value=None)
    if kind == "text" or shape_of(cell.value) == "month":
        return cell
    if _NO_LIMIT.fullmatch(text) or (_NEVER.fullmatch(text) and "remaining" not in name):
        return cell._replace(value=None)
    if _NOT_YET.fullmatch(text) and name not in GIVE_A_LIMIT:
        return cell._replace(value=None)
    if _OVERDUE.fullmatch(text) and name.endswith("_remaining"):
        return cell._replace(value=-1)
    if (
        kind in ("month", "date")
        and len(days := days_in(text)) == 1
        and not re.search(r"\d", text.replace(days[0], ""))
    ):
        return cell._replace(value=days[0]) if not re.search("after|before|or|이후|이전|[?~]", text) else cell
    return cell


def _in_own_measure(name: str, unit: str, text: str) -> tuple[str, str]:
    """A list of tasks may count one row in hours, the next in cycles and a third in days."""
    ideas = phrase_of(re.sub(r"[\d.,]+", " ", text)).ideas
    if "cycles" in ideas and "hours" not in ideas:
        return IN_CYCLES[name], unit
    span = next((span for span in ("day", "week", "month", "year") if span in ideas), "")
    if span and "hours" not in ideas and name in ("hours_remaining", "overhaul_interval"):
        return ("months_remaining" if name == "hours_remaining" else "calendar_interval"), span
    return name, unit


def _share_down(items: dict[int, Item], key: Key) -> None:
    """An aircraft and its rate may be written once, on the first of its engines."""
    unnamed = [
        item for item in items.values() if ("aircraft", "") not in item.facts and item.status in ("", "installed")
    ]
    named = [item for item in items.values() if ("aircraft", "") in item.facts]
    if not named or any(key in item.facts for item in unnamed) or not all(key in item.facts for item in named):
        return
    above = None
    for item in items.values():
        if key in item.facts:
            above = item.facts[key]
        elif above and item.status in ("", "installed") and 2 * len(unnamed) >= len(named):
            item.facts[key] = above
