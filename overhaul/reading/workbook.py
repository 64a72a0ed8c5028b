"""The one reader: grids in; problems, and everything wrong or doubtful, out."""

from __future__ import annotations

import gc
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from ..data.findings import Finding, InputError, error, warning
from ..data.fleet import Depot, Fleet
from ..data.inputs import inputs_in
from ..data.quantities import MAX_MODULES, SETTING
from .account import Line, Missing, Question
from .cells.months import Habits
from .cells.spellings import month_of, readings
from .cells.text import is_korean
from .grid import Grid
from .headings import answers_at, read_headings, unknown_answers
from .layout.page import Page
from .layout.table import Table
from .meaning.approved import approve
from .meaning.budgets import by_year
from .meaning.entries import Entry
from .meaning.givens import HINTS, Given
from .meaning.groups import Tags, key_of
from .meaning.hints import dated_counts, weigh_hints
from .meaning.labels import is_template_sheet
from .meaning.ledger import Ledger
from .meaning.limits import Working
from .meaning.month_remarks import remarks_by_month
from .meaning.month_rows import Monthly
from .meaning.monthly import read_monthly
from .meaning.pools import pools_of
from .meaning.register import Register, read_lists
from .meaning.roles import is_a_lone_limit
from .meaning.scopes import Sheet, input_sheets, scoped
from .meaning.settings import find_settings
from .meaning.strays import notes_on_serials, notes_on_some_rows, orders_on_serials, stray_rows
from .meaning.survey import survey
from .meaning.unknown_tables import ask_about_headings
from .meaning.values import Settings, overriding, read_setting, settle
from .meaning.vocabulary import Vocabulary
from .meaning.workings import READ_AS
from .module import Module, assemble
from .stamp import is_result

_SHARED = inputs_in(SETTING, shared=True)
_MOST_LEFT = 30  # lines of the account for what else stands on one sheet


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


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes several objects a cell and frees few. Searching them again and again grows faster than the list."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_collector_paused()
def read_workbook(
    grids: Iterable[Grid],
    overrides: Mapping[str, object] | None = None,
    findings: Iterable[Finding] = (),
    headings: Mapping[str, str] | None = None,
) -> Workbook:
    """`overrides` replace settings, by label. `findings` are the door's own. The workbook's answers beat `headings`."""
    reading = _Reading(list(grids), overrides or {}, headings or {}, Ledger(list(findings)))
    book, ledger = Workbook(language=reading.language()), reading.ledger
    book.title, book.organisation = (reading.value(name) for name in ("title", "organisation"))
    if reading.says_something():
        book.modules = reading.modules(book.missing)
    try:
        book.fleet = Fleet([module.problem for module in book.modules], reading.depot(of_a_unit=True))
    except InputError as fault:
        ledger.findings += [
            finding._replace(place=reading.found.budgets[0].cell.place)
            if finding.subject[:1] == ("budget",)
            else finding
            for finding in fault.findings
        ]
    book.account, book.questions = reading.account(), ledger.questions
    book.findings = list({(f.place, repr(f.message)): f for f in ledger.findings}.values())
    if ledger.has_errors:
        book.modules, book.fleet = [], None
    return book


def read_depot(grids: Iterable[Grid]) -> Depot:
    """The rules of a workbook that holds nothing else. Raises `InputError` if they cannot be used."""
    reading = _Reading(list(grids), {}, {}, Ledger(), every_sheet=True)
    depot = reading.depot(of_a_unit=False)
    if faults := [finding for finding in reading.ledger.findings if finding.severity == "error"]:
        raise InputError(faults)
    return depot


class _Reading:
    """Tables are found first, then the settings among what is left; only then are the tables' cells read."""

    def __init__(
        self,
        grids: list[Grid],
        overrides: Mapping[str, object],
        headings: Mapping[str, str],
        ledger: Ledger,
        *,
        every_sheet: bool = False,
    ) -> None:
        self.ledger, self.habits = ledger, Habits()
        self.order = {grid.name: number for number, grid in enumerate(grids)}
        grids = [grid for grid in grids if not is_result(grid)]
        answers = [grid for grid in grids if answers_at(grid)]
        self.vocabulary = vocabulary = Vocabulary({**headings, **read_headings(answers)})
        ledger.findings += unknown_answers(answers, headings)
        self.found = found = survey(
            [grid for grid in grids if all(grid is not one for one in answers)], vocabulary, ledger
        )
        sheets = [
            Sheet(page, find_settings(page, found.names, vocabulary, own := Ledger()), own) for page in found.pages
        ]
        replaced = dict(overriding(overrides))
        likely = [one for sheet in input_sheets(sheets, found.input_tables, Ledger()) for one in sheet.given]
        self._first_look(likely, replaced["first_month"].value if "first_month" in replaced else None)
        fiscal = next(
            (read_setting(one, Habits(), []).value for one in likely if one.name == "fiscal_year_starts"), None
        )
        has_dues = any(timeline.has("due") and timeline.table.rows for timeline in found.timelines)
        self.register: Register = read_lists(found.listings, _dates(sheets), has_dues, vocabulary, self.habits, ledger)
        has_list = any(listing.has_limits for listing in self.register.used)
        self.monthly: list[Monthly] = read_monthly(found.timelines, has_list, fiscal, self.habits, ledger)
        self.used: list[Table] = [one.table for one in self.register.used] + [
            one.timeline.table for one in self.monthly
        ]
        self.entries: list[Entry] = [entry for table in self.monthly for entry in table.entries]
        dropped = {table.way.page for table in found.input_tables} - {table.way.page for table in self.used}
        rest = [sheet for sheet in sheets if sheet.page not in dropped]
        is_complete = {"first_month", "turnaround"} <= {one.name for sheet in rest for one in sheet.filled}
        self.sheets = sheets if every_sheet else list(input_sheets(rest if is_complete else sheets, self.used, ledger))
        for sheet in self.sheets:
            ledger.absorb(sheet.ledger)
        self.given = scoped(self.sheets, self.used, found.names)
        first, self.habits.first_month = self.habits.first_month, None
        self.settings: Settings = settle([one for one in self.given if one.name not in HINTS], self.habits, ledger)
        self.habits.first_month = first
        for name, setting in replaced.items():
            places = {known.place for key, known in self.settings.items() if key[0] == name}
            ledger.findings[:] = [f for f in ledger.findings if f.place is None or f.place not in places]
            self.settings = {key: one for key, one in self.settings.items() if key[0] != name} | {(name, None): setting}

    def _first_look(self, given: list[Given], replaced: Any) -> None:
        """A first month that is beyond doubt helps to settle the tables' months."""
        cells = [one.cell for one in sorted(given, key=lambda one: not one.is_exact) if one.name == "first_month"]
        months = [{month_of(day) for day in readings(cell.value, cell.grid.date1904).values()} for cell in cells]
        self.habits.first_month = replaced or min((min(one) for one in months if len(one) == 1), default=None)

    def value(self, name: str) -> Any:
        setting = self.settings.get((name, None))
        return setting.value if setting else None

    def language(self) -> str:
        words = [one.label.text for one in self.given] + [
            column.heading for table in self.used for column in table.columns
        ]
        votes = Counter(is_korean(word) for word in words if any(map(str.isalpha, word)))
        return "ko" if votes[True] > votes[False] else "en"

    def says_something(self) -> bool:
        tables, ledger = self.found.tables, self.ledger
        if not self.used and not any(one.name not in HINTS for one in self.given):
            ledger.findings.append(error("workbook.no_inputs"))
            return False
        has_dues = self.register.items or any(one.timeline.has("due") or one.fills("due") for one in self.monthly)
        if not has_dues and not any(
            f.place and f.severity == "error" and f.message.key.startswith(("ask.", "table.")) for f in ledger.findings
        ):
            empty = next((table.corner.place for table in tables if not table.rows), None)
            place = empty or self._largest_block()
            ledger.findings.append(error("workbook.empty_table" if empty else "workbook.no_table", place))
            if not empty:
                ask_about_headings(self.found.pages, self.vocabulary, ledger)
        return True

    def _largest_block(self) -> Any:
        """Where a table that was not understood most likely stands."""
        if self.found.tables:
            return self.found.tables[0].corner.place
        blocks = [
            ((box.bottom - box.top) * (box.right - box.left), cell.place)
            for page in self.found.pages
            for box, cell in page.blocks()
        ]
        return max((block for block in blocks if block[0] > 1), default=(0, None))[1]

    def modules(self, missing: list[Missing]) -> list[Module]:
        ledger, register, habits = self.ledger, self.register, self.habits
        hints = [one for one in self.given if one.name in HINTS]
        dated = [one for one in hints if one.name in ("purchases", "returns")]
        kept = [
            one
            for one in self.entries
            if one.column == "approved_sends" and is_template_sheet(one.tags.sheet, "approved")
        ]
        entries = [one for one in self.entries if one.column != "shared_send_limit" and not (kept and one in kept)]
        entries += dated_counts(dated, Tags(self.used[0]), habits, ledger) if self.used else ()
        weigh_hints([one for one in hints if one not in dated], self.settings, register.items, entries, habits, ledger)
        for sheet in self.sheets:
            notes_on_serials(sheet.page, register.items, self.vocabulary, ledger)
            notes_on_some_rows(sheet.page, register.items, self.vocabulary, ledger)
        for page in self.found.pages if register.items else ():
            orders_on_serials(page, register.items, self.vocabulary, ledger)
        for timeline in self.found.timelines:
            remarks_by_month(timeline, self.entries, self.vocabulary, habits, ledger)
        stray_rows(self.used, register.items, self.vocabulary, ledger)
        pools = pools_of(register.items, entries, self.settings, self.vocabulary, ledger)
        if len(pools) > MAX_MODULES:
            ledger.findings.append(error("limit.modules", count=len(pools), most=MAX_MODULES))
            return []
        working, modules = Working(ledger), []
        for pool in pools:
            ledger.findings += approve(pool, register.approved, kept, alone=len(pools) == 1)
            history = [
                one
                for one in register.history
                if len(pools) == 1 or key_of(one.tags.module or one.tags.type) in ("", key_of(pool.name))
            ]
            modules.append(assemble(pool, history, working, missing))
        told = {(line.sheet, line.heading) for line in ledger.lines}
        for listing in register.used:
            for one in listing.fields:
                if one in working.used:
                    one.note_read(ledger, one.name if one.name in READ_AS else "due_month")
                elif (one.head.grid.name, one.heading[:80]) in told:
                    continue
                elif not ledger.has_errors and is_a_lone_limit(one, working.used):
                    one.ask(ledger, guess="")
                else:
                    one.note_left(ledger, "not_needed")
        return [module for module in modules if module]

    def depot(self, *, of_a_unit: bool) -> Depot:
        rules = {name: value for name in _SHARED if (value := self.value(name)) is not None}
        limits = {entry.month: entry.value for entry in self.entries if entry.column == "shared_send_limit"}
        budgets = self.found.budgets
        if of_a_unit and budgets and not any(name == "overhaul_cost" for name, _ in self.settings):
            self.ledger.findings.append(warning("table.budget_unused", budgets[0].cell.place))
            budgets = []
        for table in self.monthly:
            if budgets and table.fiscal_start not in (None, 1) and "fiscal_year_starts" not in rules:
                self.ledger.refuse("table.fiscal_budget", table.timeline.table.corner)
        currency = next(
            (one.currency for one in budgets if one.currency), None if of_a_unit else self.value("currency")
        )
        return Depot(
            shared_send_limit_by_month=limits, budget=by_year(budgets, self.ledger), currency=currency, **rules
        )

    def account(self) -> list[Line]:
        """In the workbook's own order."""
        ledger, read = self.ledger, {sheet.page for sheet in self.sheets}
        for page in self.found.pages:
            blocks = list(page.blocks()) if page in read else []
            for box, cell in blocks[:_MOST_LEFT]:
                last = box if cell is not blocks[:_MOST_LEFT][-1][1] else box._replace(bottom=blocks[-1][0].bottom)
                ledger.leave_out(
                    page.cell((box.top, box.left)), page.cell((last.bottom, last.right)), cell.text, "note"
                )
            if page not in read and page.free and len(page.free) == len(page.grid.cells):
                ledger.leave_out(page.cell(min(page.free)), page.cell(max(page.free)), "", "sheet")
        lines = {(line.sheet, line.cells, line.used, line.message.key): line for line in ledger.lines}
        return sorted(lines.values(), key=lambda line: (self.order[line.sheet], not line.used))


def _dates(sheets: list[Sheet]) -> dict[Page, date]:
    """The date of the readings on each sheet that gives one."""
    found = (
        (sheet.page, read_setting(one, Habits(), []).value)
        for sheet in sheets
        for one in sheet.given
        if one.name == "readings_as_of"
    )
    return {page: day for page, day in found if day}
