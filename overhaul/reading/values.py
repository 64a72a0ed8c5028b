"""The value of each setting, from all the cells that give it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ..data.findings import Finding, InputError, Place, error, warning
from ..data.inputs import QUANTITIES, label_for
from .grid import Cell, Fault, Grid
from .labels import is_template_sheet, label_of, near_miss
from .months import Habits, read_months
from .number_formats import unit_in_format
from .numbers import is_blank, read_number
from .settings import TEXTS, Given
from .spellings import month_alone, readings
from .synonyms import ALL_SETTINGS as SETTINGS
from .units import currency_code, is_unit

_LONGEST_TEXT = 300


class Setting(NamedTuple):
    value: object
    """None if the cell is empty or could not be read."""
    place: Place | None
    faulty: bool = False
    currency: str | None = None


Settings = dict[tuple[str, str | None], Setting]
"""By name and module; a module of None holds for all."""


def settle(given: list[Given], habits: Habits, findings: list[Finding]) -> Settings:
    """Where cells disagree the template's sheet wins; otherwise that is an error."""

    def on_template_sheet(place: Place | None) -> bool:
        return place is not None and is_template_sheet(place.sheet, "settings")

    settings: Settings = {}
    for one in sorted(given, key=lambda one: not on_template_sheet(one.cell.place)):
        faults: list[Finding] = []
        setting = _read(one, habits, faults)
        known = settings.get((one.name, one.module))
        if known is None or (known.value is None and not known.faulty and (faults or setting.value is not None)):
            settings[one.name, one.module] = setting
            findings += faults
        elif setting.value not in (None, known.value) or faults:
            outranked = on_template_sheet(known.place) and not on_template_sheet(setting.place)
            finding, key = (
                (warning, "setting.passed_over") if outranked or one.name in TEXTS else (error, "setting.twice")
            )
            findings.append(finding(key, setting.place, label=label_for(one.name), other=str(known.place)))
    return settings


def _read(given: Given, habits: Habits, findings: list[Finding]) -> Setting:
    cell, name = given.cell, given.name
    if is_blank(cell.value):
        return Setting(0 if name == "spares" and cell.value is not None else None, cell.place)
    if name in TEXTS:
        if isinstance(cell.value, Fault):
            findings.append(cell.value.finding(cell.place)._replace(severity="warning"))
            return Setting(None, cell.place)
        text = cell.text[:_LONGEST_TEXT]
        return Setting(currency_code(text) if name == "currency" else text, cell.place)
    if name == "fiscal_year_starts" and month_alone(cell.value):
        return Setting(month_alone(cell.value), cell.place)
    if name == "pool_spares":
        return Setting(cell.text.casefold() in ("yes", "true", "1", "예"), cell.place)
    if name == "readings_as_of" and len(days := readings(cell.value, cell.grid.date1904)) == 1:
        return Setting(next(iter(days.values())), cell.place)
    if name not in QUANTITIES:
        month = read_months([cell], habits, findings)[0]
        return Setting(month, cell.place, faulty=month is None)
    shown = unit_in_format(cell.number_format) if isinstance(cell.value, int | float) else ""
    unit = f"{given.unit} {shown}" if is_unit(shown) and shown not in given.unit else given.unit
    try:
        amount = read_number(cell, name, unit.strip())
    except InputError as fault:
        findings += fault.findings
        return Setting(None, cell.place, faulty=True)
    return Setting(amount.value, cell.place, currency=amount.currency)


def overriding(overrides: Mapping[str, object]) -> Iterator[tuple[str, Setting]]:
    """Settings given outside the workbook, by label. Raises `InputError` if one cannot be used."""
    for text, value in overrides.items():
        label = label_of(text)
        if not label or label.name not in SETTINGS:
            near = near_miss(text, frozenset(SETTINGS))
            key = "label.near_miss" if near else "setting.no_such"
            raise InputError([error(key, text=text, label=label_for(near or "spares"))])
        faults: list[Finding] = []
        cell = Cell(Grid(""), 1, 1, value if isinstance(value, int | float) else str(value).strip() or None)
        setting = _read(Given(label.name, cell, label.unit, text), Habits(), faults)
        if faults:
            raise InputError(fault._replace(place=None) for fault in faults)
        yield label.name, setting._replace(place=None)
