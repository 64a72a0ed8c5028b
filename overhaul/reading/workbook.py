"""The one reader: grids in; problems, and everything wrong or doubtful, out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..data.findings import Finding, InputError, error, warning
from ..data.fleet import Depot, Fleet
from ..data.inputs import INPUTS, label_for
from ..data.quantities import MAX_MODULES
from ..wording import msg
from .account import Line, Missing, Question
from .engines import Listed, read_engines
from .grid import Grid, View
from .labels import is_korean, is_template_sheet
from .module import REQUIRED, Module, assemble
from .monthly import Entry, read_monthly
from .months import Habits
from .numbers import read_number
from .rows import module_key
from .settings import TEXTS, Given, find_settings
from .spellings import month_of, readings, year_alone
from .stamp import is_result
from .tables import LEVELS, Table, find_tables, labels_in
from .values import Settings, overriding, settle
from .year_grid import read_year_grid


@dataclass
class Workbook:
    """What a workbook asks. `modules` is empty if any finding is an error."""

    modules: list[Module] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    language: str = "en"
    title: str | None = None
    organisation: str | None = None
    fleet: Fleet | None = None
    account: list[Line] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    missing: list[Missing] = field(default_factory=list)


def read_workbook(
    grids: Iterable[Grid],
    overrides: Mapping[str, object] | None = None,
    findings: Iterable[Finding] = (),
    headings: Mapping[str, str] | None = None,
) -> Workbook:
    """`overrides` replace settings, by label. `findings` are the door's own."""
    book = Workbook(findings=list(findings))
    sheets = [(grid, labels_in(grid)) for grid in grids if not is_result(grid)]
    tables = [table for grid, labels in sheets for table in find_tables(grid, labels)]
    habits = Habits()
    for grid, labels in sheets:  # a first month that is beyond doubt helps to settle the tables' months
        for (row, column), label in labels.items():
            if (
                label.name == "first_month"
                and len(days := readings(grid.cells.get((row, column + 1)), grid.date1904)) == 1
            ):
                habits.first_month = month_of(*days.values())
    entries, used = read_monthly([t for t in tables if t.kind == "month"], habits, book.findings)
    engines, used_too = read_engines([t for t in tables if t.kind == "serial"], habits, book.findings)
    used += used_too
    has_dues = any(table.kind == "serial" or "due" in table.columns for table in used)
    if not has_dues and (by_year := read_year_grid((grid for grid, _ in sheets), book.findings)) is not None:
        entries, has_dues = entries + by_year, True
    names = _module_names(entries, engines)

    found = []
    for grid, labels in sheets:
        doubts: list[Finding] = []
        here = [table for table in tables if table.view.grid is grid]
        found.append((grid, find_settings(grid, labels, here, set(names), doubts), doubts))
    given = list(_on_input_sheets(found, used, book.findings))
    habits.first_month = None
    settings = settle(given, habits, book.findings)
    for name, setting in overriding(overrides or {}):
        replaced = {known.place for key, known in settings.items() if key[0] == name}
        book.findings = [f for f in book.findings if f.place is None or f.place not in replaced]
        settings = {key: known for key, known in settings.items() if key[0] != name} | {(name, None): setting}

    words = [one.label for one in given] + [t.view.get(t.header, at) for t in used for at in t.columns.values()]
    votes = Counter(is_korean(word) for word in words if word)
    book.language = "ko" if votes[True] > votes[False] else "en"
    book.title, book.organisation = (_text(settings, name) for name in ("title", "organisation"))
    if not used and not given:
        book.findings.append(error("workbook.no_inputs"))
    elif len(names) > MAX_MODULES:
        book.findings.append(error("limit.modules", count=len(names), most=MAX_MODULES))
    else:
        if not has_dues:
            empty = next((table.place for table in tables if not table.rows), None)
            book.findings.append(error("workbook.empty_table" if empty else "workbook.no_table", empty))
        book.modules = list(_modules(names, settings, entries, engines, book.findings))
    try:
        depot = _depot([grid for grid, _ in sheets], settings, entries)
        book.fleet = Fleet([module.problem for module in book.modules], depot)
    except InputError as fault:
        book.findings += fault.findings
    for module in book.modules:
        for name, one in module.sources.settings.items():
            if one.place and one.value is not None:
                book.account.append(
                    Line(True, one.place.sheet, one.place.cell, "", msg("account.read", label=label_for(name)))
                )
    book.missing = [
        Missing(str(f.subject[0]), None, f.place)
        for f in book.findings
        if f.message.key in ("setting.missing", "setting.empty")
    ]
    book.findings = list({(f.place, repr(f.message)): f for f in book.findings}.values())
    if any(finding.severity == "error" for finding in book.findings):
        book.modules, book.fleet = [], None
    return book


def read_depot(grids: Iterable[Grid]) -> Depot:
    """The rules of a workbook that holds nothing else. Raises `InputError` if they cannot be used."""
    sheets = [(grid, labels_in(grid)) for grid in grids if not is_result(grid)]
    findings: list[Finding] = []
    tables = [table for grid, labels in sheets for table in find_tables(grid, labels)]
    entries, _ = read_monthly([table for table in tables if table.kind == "month"], Habits(), findings)
    given = [one for grid, labels in sheets for one in find_settings(grid, labels, tables, set(), findings)]
    settings = settle(given, Habits(), findings)
    if faults := [finding for finding in findings if finding.severity == "error"]:
        raise InputError(faults)
    return _depot([grid for grid, _ in sheets], settings, entries)


def _depot(grids: list[Grid], settings: Settings, entries: list[Entry]) -> Depot:
    rules: dict[str, Any] = {
        name: one.value for (name, _), one in settings.items() if INPUTS[name].shared and one.value is not None
    }
    limits = {entry.month: entry.value for entry in entries if entry.column == "shared_send_limit"}
    budget = {}
    for grid in grids:
        for (row, column), label in labels_in(grid).items():
            if label.name == "budget":
                while year := year_alone(grid.cells.get(((row := row + 1), column - 1))):
                    budget[year] = read_number(View(grid, False).cell(row, column), "budget", label.unit).value
    return Depot(shared_send_limit_by_month=limits, budget=budget, **rules)


def _text(settings: Settings, name: str) -> str | None:
    setting = settings.get((name, None))
    return str(setting.value) if setting and setting.value else None


def _module_names(entries: list[Entry], engines: list[Listed]) -> dict[str, str]:
    names: dict[str, str] = {}
    for name in dict.fromkeys([entry.module for entry in entries] + [row.module for row in engines]):
        if name:
            names.setdefault(module_key(name), name)
    return names


def _on_input_sheets(
    found: list[tuple[Grid, list[Given], list[Finding]]], tables: list[Table], findings: list[Finding]
) -> Iterator[Given]:
    """A lone "Last month" on a sheet about something else is not a setting."""

    def is_input(grid: Grid, given: list[Given]) -> bool:
        names = {one.name for one in given if one.cell.value is not None} - set(TEXTS)
        has_table = any(table.view.grid is grid for table in tables)
        return (
            has_table or is_template_sheet(grid.name, "settings") or (len(names) > 1 and not names.isdisjoint(REQUIRED))
        )

    known = {
        one.name for grid, given, _ in found if is_input(grid, given) for one in given if one.cell.value is not None
    }
    for grid, given, doubts in found:
        filled = [one for one in given if one.cell.value is not None and one.name not in known]
        if is_input(grid, given) or any(one.name in (*REQUIRED, "hours_per_month") for one in filled):
            findings += doubts
            yield from given
            continue
        for one in filled:
            if one.name not in TEXTS and not isinstance(one.cell.value, str):
                findings.append(warning("setting.stray", one.cell.place, label=label_for(one.name)))


def _modules(
    names: dict[str, str], settings: Settings, entries: list[Entry], engines: list[Listed], findings: list[Finding]
) -> Iterator[Module]:
    entries_of: dict[str, list[Entry]] = defaultdict(list)
    engines_of: dict[str, list[Listed]] = defaultdict(list)
    keys = {name: module_key(name or "") for name in {entry.module for entry in entries} | {e.module for e in engines}}
    for entry in entries:
        entries_of[keys[entry.module]].append(entry)
    for row in engines:
        engines_of[keys[row.module]].append(row)
    shared_entries, shared_engines = entries_of.pop("", []), engines_of.pop("", [])
    if len(names) > 1:  # only a send limit can hold for every module
        strays = [entry.cell.place for entry in shared_entries if entry.column not in LEVELS and entry.value]
        strays += [row.place("serial") for row in shared_engines]
        if strays and not any(finding.message.key == "table.no_module" for finding in findings):
            findings.append(error("table.no_module", strays[0]))
        shared_entries, shared_engines = [entry for entry in shared_entries if entry.column in LEVELS], []
    modules: dict[str, str | None] = dict(names) or {"": None}
    for key, name in modules.items():
        own = {setting: value for (setting, module), value in settings.items() if module is None}
        for (setting, module), value in settings.items():
            if module == key and (value.value is not None or value.faulty or setting not in own):
                own[setting] = value
        if module_ := assemble(name, own, shared_entries + entries_of[key], shared_engines + engines_of[key], findings):
            yield module_
