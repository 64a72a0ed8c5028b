"""The status of each row of a list: from its columns, its section, the table's title or the sheet's name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..account import IGNORE
from ..cells.shapes import shape_of
from ..cells.spellings import days_in
from ..cells.statuses import FLAGGED, SERVICEABLE, UNCLEAR, status_alone, status_of, statuses_in
from ..cells.text import is_blank, is_not_applicable, plain
from ..grid import Cell, Fault
from ..layout.table import Table
from .columns import Field
from .groups import is_unit_name, type_in
from .ledger import Ledger
from .phrases import phrase_of
from .vocabulary import Vocabulary

OFF_AIRCRAFT = ("spare", "at_shop", "awaiting", "retired", "ordered")
_SURE = ("installed", "fitted", *OFF_AIRCRAFT)
_OF_THE_WHOLE = re.compile(r"\bdue\b(?! back)|plan|forecast|\b(?:and|incl|excl|with)|[&+]|계획|소요|도래|및|포함|제외")
_ASIDE = re.compile(
    r"^\W*(?:[※*]|note|nb\b|page|주\s*[):]|참고|\d+\s*/\s*\d+\W*$)|cont(?:'|’|inue)d|계속|\d\s*쪽|페이지|^-\s*\d+\s*-$"
    r"|^count\W*\d+$|^\d+ \S+ (?:listed|found)$"
)


class Section(NamedTuple):
    """What the headings above a row say of it."""

    status: str = ""
    type: str = ""
    name: str = ""
    cell: Cell | None = None


def title_section(table: Table, before: Section, vocabulary: Vocabulary, *, alone: bool) -> Section:
    """What holds at the head of a table. `before` is how the sheet's last table ended, if this one is like it."""
    caption = [cell for cell in table.caption if shape_of(cell.value) in ("words", "code")]
    if before.status and all(_ASIDE.search(plain(cell.text)) for cell in caption[:1]):
        return before
    name = next((cell.text for cell in caption[:1] if len(cell.text) < 40), "")
    for cell in caption[:2]:
        if status := vocabulary.status(cell.text) or status_alone(cell.text):
            return Section(status, "", name, cell)
    said = statuses_in(caption[0].text) if caption and not alone and len(caption[0].text) < 70 else []
    if len(said) == 1 and not _OF_THE_WHOLE.search(plain(caption[0].text)):
        return Section(said[0], "", name, caption[0])
    sheet = table.way.page.grid.name
    status = vocabulary.status(sheet) or status_alone(sheet)
    if not status and not alone and re.fullmatch(r"shop|depot|repairs?|stock|창\s*정비|정비창|입고|재고", plain(sheet)):
        status = UNCLEAR
    return Section(status, "", name)


def sections(table: Table, start: Section, vocabulary: Vocabulary, ledger: Ledger) -> Iterator[Section]:
    """One for each row. Sections may lie within sections: those of the first kind are the outer ones."""
    now, outer = start, ""
    marks = sorted(table.sections.items(), reverse=True)
    for row in table.rows:
        while marks and marks[-1][0] < row:
            cell = marks.pop()[1]
            kind, value = _kind_of_section(cell, now, vocabulary, ledger)
            if kind:
                outer = outer or kind
                now = start if kind == outer else now
                now = Section(
                    value if kind == "status" else now.status,
                    value if kind == "type" else now.type,
                    value if kind == "name" else now.name,
                    cell if kind == "status" else now.cell,
                )
                table.way.page.take(cell)
                ledger.read(cell, cell, cell.text, "section")
        yield now


def _kind_of_section(cell: Cell, now: Section, vocabulary: Vocabulary, ledger: Ledger) -> tuple[str, str]:
    text = cell.text
    answer = vocabulary.answer(text)
    if status := vocabulary.status(text):
        return ("", "") if status == IGNORE else ("status", status)
    if answer and answer.name == "module":
        return "type", text
    ideas = phrase_of(text[:200]).ideas
    if "hours" in ideas and ideas & {"month", "year", "interval"} and re.search(r"\d", text) and not answer:
        ledger.ask("ask.note", cell, text)  # a rate or an interval of its own
    if status := status_alone(text):
        return "status", status
    if _ASIDE.search(plain(text)) or len(text) > 70:
        return "", ""
    if len(said := statuses_in(text)) == 1:
        return "status", said[0]
    if said or status_of(text) == UNCLEAR or (status_of(text) in OFF_AIRCRAFT and len(text.split()) < 3):
        ledger.ask("ask.section", cell, text)
    elif type_in(text) and not is_unit_name(text):
        return "type", type_in(text)
    elif now.status in OFF_AIRCRAFT and not is_unit_name(text):
        ledger.ask("ask.section", cell, text)
    return "name", text


class Whereabouts:
    """Reads the columns that say where the engines of one list are."""

    def __init__(self, slot: list[Field], vocabulary: Vocabulary, ledger: Ledger) -> None:
        self._vocabulary, self._ledger = vocabulary, ledger
        filled = [one for one in slot if one.holds != "#empty"]
        self._stating = [one for one in filled if one.name == "status"]
        self._placing = [one for one in filled[1:] if one.name in ("aircraft", "place", "position", "unit")]
        self._notes = [one for one in filled if one.name in ("note", "task")]
        self._aircraft = next((one for one in filled if one.name == "aircraft"), None)
        self._back = next((one for one in filled if one.name == "back_month"), None)
        self._names_installed = any(status_of(c.text) == "installed" for one in self._stating for c in one.sample)
        self.says_nothing = not (self._stating or self._placing or self._notes or self._back)

    def of(self, number: int, serial: Cell, section: Section) -> tuple[str, Cell]:
        """The status, which is empty if nothing says it, and the cell that gives it."""
        found = self._stated(number)
        sure = [(status, cell) for status, cell in found if status in _SURE]
        if section.status in (*_SURE, IGNORE) and (not sure or section.status in ("retired", IGNORE)):
            sure = [(section.status, section.cell or serial)]
        if ignored := [one for one in (*found, *sure) if one[0] == IGNORE]:
            return ignored[0]
        on_aircraft = self._is_on_aircraft(number)
        if sure:
            return self._agreed(sure, number, serial)
        back = self._back.cells[number] if self._back else None
        if back and not is_blank(back.value) and not is_not_applicable(back.value) and not on_aircraft:
            return "at_shop", back
        if noted := self._noted(number, on_aircraft):
            return noted
        for status, cell in [*found, (section.status, section.cell or serial)]:
            if status == UNCLEAR:
                self._ledger.ask("ask.status", cell, cell.text)
                return UNCLEAR, cell
            if status == SERVICEABLE and not on_aircraft and (self._aircraft or self._names_installed):
                return "spare", cell
        if self._aircraft and not on_aircraft and self._aircraft.cells[number].value is not None:
            self._ledger.ask("ask.no_aircraft", self._aircraft.cells[number], serial.text, "spare")
            return UNCLEAR, serial
        return "", serial

    def _is_on_aircraft(self, number: int) -> bool:
        value = self._aircraft.cells[number].value if self._aircraft else None
        return not is_blank(value) and not is_not_applicable(value)

    def _stated(self, number: int) -> list[tuple[str, Cell]]:
        found = []
        for one in self._stating:
            cell = one.cells[number]
            if isinstance(cell.value, Fault):
                self._ledger.findings.append(cell.value.finding(cell.place))
            elif not is_blank(cell.value):
                found.append((self._vocabulary.status(cell.text) or status_of(cell.text) or UNCLEAR, cell))
        for one in self._placing:
            cell = one.cells[number]
            if type(cell.value) is str and (shape_of(cell.value) == "words" or status_alone(cell.value)):
                status = self._vocabulary.status(cell.value) or status_of(cell.value)
                is_a_name = one.name == "unit" and not status_alone(cell.value)
                if status not in ("", FLAGGED) and not is_a_name:
                    found.append((status, cell))
        return found

    def _agreed(self, sure: list[tuple[str, Cell]], number: int, serial: Cell) -> tuple[str, Cell]:
        """The Status column comes first. A store or a shop is also where an unserviceable engine may be."""
        status, cell = sure[0]
        others = {other for other, _ in sure[1:]}
        back = self._back.cells[number] if self._back else None
        if status == "awaiting" and ("at_shop" in others or (back and shape_of(back.value) in ("month", "number"))):
            return "at_shop", cell
        if (status == "installed" and others & {"spare", "retired"}) or (
            status == "spare" and others & {"at_shop", "awaiting", "retired"}
        ):
            self._ledger.ask("ask.two_statuses", cell, serial.text, one=cell.text, other=sure[-1][1].text)
            return UNCLEAR, cell
        return status, cell

    def _noted(self, number: int, on_aircraft: bool) -> tuple[str, Cell] | None:
        for one in self._notes:
            cell = one.cells[number]
            if type(cell.value) is not str:
                continue
            if answer := self._vocabulary.status(cell.value):
                return None if answer == IGNORE else (answer, cell)
            status = status_of(cell.value)
            if status not in (*OFF_AIRCRAFT, UNCLEAR) or self._vocabulary.answer(cell.value):
                continue
            if one.name == "task" and status_alone(cell.value) not in ("spare", "retired"):
                continue
            opening = re.split(r"[,;(/]| - |\. ", cell.value)[0]
            for day in days_in(opening):
                opening = plain(opening).replace(day, "")
            is_plain = status != UNCLEAR and status_alone(opening) == status
            if is_plain or (self._aircraft and not on_aircraft and status != UNCLEAR):
                return status, cell
            if not on_aircraft or status == "retired":
                self._ledger.ask("ask.status", cell, cell.text, status)
                return UNCLEAR, cell
        return None
