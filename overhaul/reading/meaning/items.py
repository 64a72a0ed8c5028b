"""The rows of a list, each as what it says of one engine."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...data.findings import InputError
from ..account import IGNORE
from ..cells.months import Habits, read_days, read_months
from ..cells.numbers import measure, read_number
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import days_in
from ..cells.statuses import UNCLEAR
from ..cells.text import is_blank, is_not_applicable, plain
from ..grid import Cell
from .columns import Field, identifier, leave_row, warn_of_hidden
from .groups import Tags, key_of
from .labels import is_template_sheet
from .ledger import Ledger
from .lists import GIVE_A_LIMIT, Listing
from .phrases import family_of, phrase_of
from .roles import Role, judge_by_dates, judge_by_rows, roles_of
from .vocabulary import Vocabulary
from .whereabouts import Section, Whereabouts, sections
from .workings import IN_CYCLES, READ_AS, READABLE

Key = tuple[str, str]
"""What a value is, and of which limit: the overhaul's (empty), or that of a part or an inspection."""

_NEVER = re.compile(r"new|never|not yet|(?:1st|first) run|since new|tsn|신품|미실시|최초|미수행")
_NO_LIMIT = re.compile(r"on.condition|o/?c|not set|tb[adc]|미정")
_OVERDUE = re.compile(r"overdue|expired|time.?ex|초과|만료")
_FOR_THE_SHOP = ("back_month", "sent_on", "returned_on", "aircraft", "overhaul_interval")
_COUNTED = re.compile(r"\d\s*(?:h|fh|cyc|fc|%|시간|사이클)|ext|연장|limit|llp|한계", re.IGNORECASE)


class Fact(NamedTuple):
    value: Any
    cell: Cell
    field: Field


@dataclass(eq=False, slots=True)
class Item:
    serial: str
    cell: Cell
    listing: Listing
    row: int
    status: str
    """Empty if nothing says it."""
    status_cell: Cell
    tags: Tags
    facts: dict[Key, Fact] = field(default_factory=dict)
    doubtful: dict[Key, Fact] = field(default_factory=dict)
    """Values that may be limits. They are asked about if they would come first."""
    task: str = ""
    faulty: bool = False


@dataclass
class Reader:
    vocabulary: Vocabulary
    habits: Habits
    ledger: Ledger

    def items(self, listing: Listing, start: Section) -> tuple[list[Item], Section]:
        """Also the section in which the list ends."""
        table = listing.table
        within = list(sections(table, start, self.vocabulary, self.ledger))
        for row in table.totals:
            leave_row(table, row, self.ledger, "total")
        found: list[Item] = []
        for slot in listing.slots:
            judge_by_dates(slot, self.habits.first_month)
            numbered = dict(self._rows(listing, slot, within))
            judge_by_rows(slot, {number: item.status for number, item in numbered.items()}, self.habits.first_month)
            asked = len(self.ledger.findings)
            roles = roles_of(slot, self.habits.first_month, self.ledger)
            for item in numbered.values() if len(self.ledger.findings) > asked else ():
                item.faulty = True  # what else the row lacks may be in the column that is asked about
            for role in roles:
                self._fill(role, numbered, slot)
            self._from_remarks(slot, numbered)
            found += numbered.values()
        if len(listing.slots) > 1:
            found.sort(key=lambda item: item.row)
        used = [one for one in listing.fields if one.name in READABLE]
        warn_of_hidden(table, (item.row for item in found), used, self.ledger)
        return found, within[-1] if within else start

    def _rows(self, listing: Listing, slot: list[Field], within: list[Section]) -> Iterator[tuple[int, Item]]:
        table, ledger = listing.table, self.ledger
        where = Whereabouts(slot, self.vocabulary, ledger)
        limits = [one for one in slot[1:] if one.name in GIVE_A_LIMIT]
        tasks = [one for one in slot if one.name == "task"]
        struck, unexplained = table.struck(), _hidden_by_hand(listing)
        before: Item | None = None
        for number, (row, cell, tags) in enumerate(
            zip(table.rows, slot[0].cells, _tags(slot, within, ledger), strict=True)
        ):
            section, shape = within[number], shape_of(cell.value)
            figure = None
            if shape in ("empty", "words"):
                cells = (one.cells[number] for one in limits)
                figure = next((c for c in cells if is_figure(c.value) and c.place != cell.place), None)
            if struck and ((row, slot[0].column.at) in struck):
                leave_row(table, row, ledger, "struck")
                continue
            if answer := self.vocabulary.status(cell.text):
                status, given_by = answer, cell
            elif where.says_nothing and section.status != UNCLEAR:
                status, given_by = section.status, section.cell or cell
            elif shape == "empty" and not figure and not any(o.cells[number].value for o in slot if o.name == "status"):
                status, given_by = "", cell
            else:
                status, given_by = where.of(number, cell, section)
            if status in ("retired", IGNORE):
                leave_row(table, row, ledger, "retired" if status == "retired" else "ignored")
                yield from [(number, Item(cell.text, cell, listing, row, "retired", given_by, tags))] * (
                    shape != "empty"
                )
                continue
            task = " ".join(one.cells[number].text for one in tasks) if tasks else ""
            is_unnamed = (
                shape == "empty"
                and given_by is not section.cell
                and status in ("fitted", "spare", "at_shop", "awaiting")
            )
            if shape == "empty" and figure and task and before:
                cell, status, tags = before.cell, before.status, before.tags
            elif shape == "empty" and figure and not is_unnamed:
                if _is_sum(figure, limits, number):
                    leave_row(table, row, ledger, "total")
                else:
                    ledger.refuse("table.no_serial", figure)
                continue
            elif shape in ("empty", "words") and not figure and not is_unnamed and given_by in (cell, section.cell):
                leave_row(table, row, ledger, "note")
                continue
            elif shape == "empty" and not is_unnamed and not figure:
                continue
            if row in unexplained and not answer:
                ledger.ask("ask.hidden", cell, cell.text)
            before = Item("", cell, listing, row, status, given_by, tags, task=task, faulty=status == UNCLEAR)
            try:
                before.serial = "" if is_unnamed else identifier(cell)
            except InputError as fault:
                ledger.findings += fault.findings
                before.faulty = True
            yield number, before

    def _fill(self, role: Role, items: dict[int, Item], slot: list[Field]) -> None:
        one, name = role.field, role.name
        kind = READ_AS[name].kind
        cells = {}
        for number, item in items.items():
            cell = one.cells[number]
            if cell.value is None or item.status == "retired":
                continue
            if item.status in ("at_shop", "awaiting", "ordered") and name not in _FOR_THE_SHOP:
                continue
            if name == "back_month" and item.status not in ("at_shop", "ordered", ""):
                continue
            if type(cell.value) is not str or (cell := _figure_in(cell, name, kind)).value is not None:
                cells[number] = cell
        if struck := one.table.struck():
            for number in [n for n in cells if (one.table.rows[n], one.column.at) in struck]:
                if name in GIVE_A_LIMIT:
                    self.ledger.refuse("cell.struck", cells[number])
                    items[number].faulty = True
                del cells[number]
        findings = [] if role.doubtful else self.ledger.findings
        measures = next((other for other in slot if other.name == "measure"), None)
        keys = dict.fromkeys(cells, (name, role.family))
        values: list[Any] = []
        if kind == "month":
            values += read_months(list(cells.values()), self.habits, findings)
        elif kind == "date":
            values += read_days(list(cells.values()), self.habits, findings)
        else:
            for number, cell in cells.items():
                own, unit = name, one.sense.unit
                if name in IN_CYCLES and (measures or type(cell.value) is str):
                    own, unit = _in_own_measure(
                        name, unit, cell.text + " " + (measures.cells[number].text if measures else "")
                    )
                    keys[number] = (own, role.family)
                try:
                    read = measure if own == "months_remaining" else read_number
                    values.append(identifier(cell) if kind == "text" else read(cell, READ_AS[own], unit).value)
                except InputError as fault:
                    findings += fault.findings
                    values.append(None)
        for (number, cell), value in zip(cells.items(), values, strict=True):
            if value is None:
                items[number].faulty |= not role.doubtful
            else:
                add_fact(items[number], keys[number], Fact(value, cell, one), self.ledger, doubtful=role.doubtful)
            if value is not None and role.as_of:
                items[number].facts.setdefault(("readings_as_of", ""), Fact(role.as_of, one.head, one))
        is_our_form = is_template_sheet(one.head.grid.name, "engines") and one.sense.trust == "label"
        if name in ("hours_per_month", "cycles_per_month") and not is_our_form:  # there, a blank takes the setting
            _share_down(items, (name, ""))

    def _from_remarks(self, slot: list[Field], items: dict[int, Item]) -> None:
        """A date of return among the remarks is read. What sounds like a limit is asked about."""
        for one in (one for one in slot if one.name in ("note", "status", "place") and one.holds == "#text"):
            for number, item in items.items():
                cell = one.cells[number]
                if type(cell.value) is str and item.status != "retired" and re.search(r"\d", cell.value):
                    self._from_remark(item, cell, one)

    def _from_remark(self, item: Item, cell: Cell, one: Field) -> None:
        days, first = days_in(cell.text), self.habits.first_month
        if not days and not _COUNTED.search(cell.text) and not self.vocabulary.answer(cell.text):
            return
        months = read_months([cell._replace(value=day) for day in days], self.habits, [])
        coming = [month for month in months if month and (not first or month >= first)]
        answer, ideas = self.vocabulary.answer(cell.text), phrase_of(cell.text[:200]).ideas
        hours = re.findall(r"(\d[\d,]*)\s*(?:h\b|hrs?|hours?|fh|시간)", plain(cell.text))
        if item.status in ("at_shop", "ordered"):
            if len(coming) == 1:
                item.facts.setdefault(("back_month", ""), Fact(coming[0], cell, one))
        elif answer and answer.name in READABLE:
            kind = READABLE[answer.name].kind
            values = coming if kind == "month" else [int(text.replace(",", "")) for text in hours] * (kind == "hours")
            if len(values) == 1:
                add_fact(item, (answer.name, ""), Fact(values[0], cell, one), self.ledger)
            else:
                self.ledger.refuse("cell.no_one_value", cell, text=cell.text[:60])
        elif answer or item.status == "awaiting" or ideas & {"minor", "other", "idle"}:
            return
        elif "extension" in ideas and ("hours_extension", "") not in item.facts:
            if not {("overhaul_interval", ""), ("hours_remaining", ""), ("hours_due_at", "")} & item.facts.keys():
                self.ledger.ask("ask.remark", cell, cell.text, "hours_extension")
        elif coming and ideas & {"booked", "send", "in"}:
            self.ledger.ask("ask.remark", cell, cell.text, "send_month")
        elif coming and ideas & {"due", "limit", "life", "must", "removal", "calendar", "remaining", "part"}:
            item.doubtful["due_month", cell.text] = Fact(min(coming), cell, one)
        elif ideas & {"limit", "life", "part", "must", "remaining"} and ideas & {"hours", "cycles"}:
            self.ledger.ask("ask.remark", cell, cell.text, "hours_remaining" * bool(hours))


def add_fact(item: Item, key: Key, fact: Fact, ledger: Ledger, *, doubtful: bool = False) -> None:
    """Of two limits the earlier counts. Any other value must be the same wherever it is given."""
    facts = item.doubtful if doubtful else item.facts
    known = facts.setdefault(key, fact)
    if known is fact or known.value == fact.value or key[0] in ("aircraft", "sent_on", "returned_on"):
        return
    if key[0].endswith("_remaining") or key[0].endswith("_due_at") or key[0] in ("due_month", "projection"):
        facts[key] = min(known, fact, key=lambda one: one.value)
    elif not doubtful:
        ledger.ask("ask.second_column", fact.field.head, fact.field.heading, other=str(known.field.head.place))
        item.faulty = True


def _figure_in(cell: Cell, name: str, kind: str) -> Cell:
    """Without a value, if its words say that there is none."""
    text = plain(cell.text)
    if is_blank(text) or is_not_applicable(text):
        return cell._replace(value=None)
    if kind == "text" or shape_of(cell.value) == "month":
        return cell
    if _NO_LIMIT.fullmatch(text) or (_NEVER.fullmatch(text) and "remaining" not in name):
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


def _is_sum(figure: Cell, limits: list[Field], number: int) -> bool:
    cells = next(one.cells for one in limits if one.cells[number] is figure)
    above = [cell.value for cell in cells[:number] if isinstance(cell.value, int | float)]
    return len(above) > 2 and isinstance(figure.value, int | float) and abs(sum(above) - figure.value) < 0.01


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


def _tags(slot: list[Field], within: list[Section], ledger: Ledger) -> list[Tags]:
    table = slot[0].table
    blank = [""] * len(table.rows)
    modules, types = (
        next((names_down(one, ledger) for one in slot if one.name == name), blank) for name in ("module", "type")
    )
    others = [names_down(one, ledger) for one in slot if one.name in ("unit", "carrier", "group", "place", "aircraft")]
    head = next((one for one in slot if one.name == "type"), None)
    made: dict[tuple[str, ...], Tags] = {}
    tags = []
    for names in zip(modules, types, (s.type for s in within), (s.name for s in within), *others, strict=True):
        if names not in made:
            made[names] = Tags(table, names[0], names[1] or names[2], names[3:], head.heading if head else "")
        tags.append(made[names])
    return tags


def names_down(one: Field, ledger: Ledger) -> list[str]:
    """Each row's name. One that is written once, at the head of its rows, holds for them all."""
    written = ["" if is_blank(cell.value) else cell.text for cell in one.cells]
    filled = [name for name in written if name]
    heads_its_rows = len({key_of(name) for name in set(filled)}) == len(filled)
    names: list[str] = []
    for name, cell in zip(written, one.cells, strict=True):
        if one.name == "module" and not isinstance(cell.value, str | int | float | None) and name.startswith("#"):
            ledger.refuse("cell.error", cell, code=name)
        names.append(name or (names[-1] if names and heads_its_rows else ""))
    return names


def family_of_task(text: str, *, has_others: bool) -> str | None:
    """Which limit a row of a list of tasks is about. None if it has no bearing on the engine's removal."""
    ideas = phrase_of(text[:200]).ideas
    if "other" in ideas and "engine" not in ideas and len(text) < 40:
        return None
    if "minor" in ideas and "overhaul" not in ideas:
        return None if has_others else text
    return "" if "overhaul" in ideas and not family_of(text) else text
