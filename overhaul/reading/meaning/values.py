"""The value of each setting, from all the cells that give it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any, NamedTuple

from ...data.findings import Finding, InputError, Place, error, warning
from ...data.inputs import inputs_in, label_for
from ...data.quantities import SETTING
from ..cells.months import Habits, read_days, read_months
from ..cells.number_formats import unit_in_format
from ..cells.numbers import read_number
from ..cells.spellings import month_alone
from ..cells.text import is_blank, is_not_applicable, yes_or_no
from ..cells.units import currency_code, is_unit
from ..grid import Cell, Fault, Grid
from .givens import TEXTS, Given
from .labels import is_template_sheet, label_of, label_within, near_miss
from .ledger import Ledger, meaning_label
from .phrases import phrase_of
from .workings import READ_AS

_LONGEST_TEXT = 300
_LONG_OVERHAUL = 40  # months: a greater number with no unit is more likely one of days
_YIELDING = ("first_month", "last_month", "horizon")
_SETTINGS = inputs_in(SETTING)


class Setting(NamedTuple):
    value: Any
    """None if the cell is empty or could not be read."""
    place: Place | None
    faulty: bool = False
    currency: str | None = None


Settings = dict[tuple[str, str | None], Setting]
"""By name and scope; a scope of None holds for all."""


def settle(given: list[Given], habits: Habits, ledger: Ledger) -> Settings:
    """Where cells disagree the template's sheet wins, or a month under our own label; else that is an error."""

    def rank(one: Given) -> tuple[bool, bool]:
        return not is_template_sheet(one.cell.grid.name, "settings"), not one.is_exact and one.name in _YIELDING

    settings: Settings = {}
    sources: dict[tuple[str, str | None], Given] = {}
    for one in sorted(given, key=rank):
        faults: list[Finding] = []
        key, setting = (one.name, one.scope), read_setting(one, habits, faults)
        known = settings.get(key)
        if known is None or (known.value is None and not known.faulty and (faults or setting.value is not None)):
            settings[key], sources[key] = setting, one
            ledger.findings += faults
        elif setting.value not in (None, known.value) or faults:
            label, other = meaning_label(one.name), str(known.place)
            if rank(sources[key]) < rank(one) or one.name in TEXTS:
                ledger.findings.append(warning("setting.passed_over", setting.place, label=label, other=other))
            elif one.is_exact and sources[key].is_exact:
                ledger.refuse("setting.twice", one.cell, label=label, other=other)
            else:
                vague, exact = (sources[key], one) if one.is_exact else (one, sources[key])
                ledger.ask(
                    "ask.second_setting", vague.label, vague.label.text, label=label, other=str(exact.cell.place)
                )
    for key, one in sources.items():
        if settings[key].value is not None:
            ledger.read(one.cell, one.cell, one.label.text, one.name)
    return settings


def read_setting(given: Given, habits: Habits, findings: list[Finding]) -> Setting:
    cell, name = given.cell, given.name
    row = READ_AS[name]
    if is_blank(cell.value) or (is_not_applicable(cell.value) and not row.required):
        return Setting(0 if name == "spares" and cell.value is not None else None, cell.place)
    if name in TEXTS:
        if isinstance(cell.value, Fault):
            findings.append(cell.value.finding(cell.place)._replace(severity="warning"))
            return Setting(None, cell.place)
        text = cell.text[:_LONGEST_TEXT]
        return Setting(currency_code(text) if name == "currency" else text, cell.place)
    value: object
    if row.kind == "month_of_year" and not isinstance(cell.value, int | float):
        words = re.sub(r"^1(?:st)? | 1(?:st)?$|\s*1일$", "", cell.text)
        value = cell.value.month if isinstance(cell.value, date) else month_alone(words)
        findings += [] if value else [error("setting.no_month_name", cell.place, value=cell.text[:60])]
    elif row.kind == "yes_no":
        value = yes_or_no(cell.text)
        findings += [error("setting.yes_or_no", cell.place, label=row.label, value=cell.text[:60])] * (value is None)
    elif row.kind in ("month", "date"):
        value = (read_months if row.kind == "month" else read_days)([cell], habits, findings)[0]
    else:
        return _amount(given, findings)
    return Setting(value, cell.place, faulty=value is None)


def _amount(given: Given, findings: list[Finding]) -> Setting:
    cell = given.cell
    shown = unit_in_format(cell.number_format) if isinstance(cell.value, int | float) else ""
    unit = f"{given.unit} {shown}" if is_unit(shown) and shown not in given.unit else given.unit
    try:
        amount = read_number(cell, READ_AS[given.name], unit.strip())
    except InputError as fault:
        findings += fault.findings
        return Setting(None, cell.place, faulty=True)
    is_bare = isinstance(cell.value, int | float) and not unit.strip() and given.label is not cell
    if (
        given.name == "turnaround"
        and is_bare
        and amount.value > _LONG_OVERHAUL
        and "month" not in phrase_of(given.label.text).ideas
    ):
        findings.append(error("setting.days_or_months", cell.place, value=cell.text))
        return Setting(None, cell.place, faulty=True)
    if amount.in_days:
        label = READ_AS[given.name].label
        findings.append(warning("setting.in_months", cell.place, label=label, count=amount.value))
    return Setting(amount.value, cell.place, currency=amount.currency)


def overriding(overrides: Mapping[str, object]) -> Iterator[tuple[str, Setting]]:
    """Settings given outside the workbook, by label. Raises `InputError` if one cannot be used."""
    for text, value in overrides.items():
        label = label_of(text) or label_within(text)
        if not label or label.name not in _SETTINGS:
            near = near_miss(text, _SETTINGS)
            key = "label.near_miss" if near else "setting.no_such"
            raise InputError([error(key, text=text, label=label_for(near or "spares"))])
        found: list[Finding] = []
        cell = Cell(Grid(""), 1, 1, value if isinstance(value, int | float) else str(value).strip() or None)
        setting = read_setting(Given(label.name, cell, label.unit, cell), Habits(), found)
        if faults := [finding._replace(place=None) for finding in found if finding.severity == "error"]:
            raise InputError(faults)
        yield label.name, setting._replace(place=None)
