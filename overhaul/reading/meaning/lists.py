"""Finding the tables that have a row for each engine, and settling what their columns are."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from ...data.inputs import INPUTS
from ...data.quantities import SETTING
from ..account import IGNORE
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import is_year
from ..cells.statuses import status_alone, status_of
from ..cells.text import plain, squeezed
from ..grid import Position, Value
from ..layout.headers import headed
from ..layout.page import Page, Way
from ..layout.rows import Line, find_rows
from ..layout.table import Column, Table
from .columns import Field, fields_of
from .contents import POSITION, add_minutes, judge_by_values
from .groups import part_in
from .labels import label_within, name_of
from .vocabulary import Vocabulary
from .workings import IN_CYCLES

_IN_HOURS = ("hours_remaining", "hours_since_overhaul", "total_hours", "hours_due_at", "hours_used")
GIVE_A_LIMIT = frozenset(
    {*_IN_HOURS, *(IN_CYCLES[name] for name in _IN_HOURS)}
    | {"due_month", "projection", "months_remaining", "last_overhaul", "hours_since_fitted", "hours_at_overhaul"}
)
_ADD_TO_A_LIST = {"status", "back_month", "send_month", "approved_month", "returned_on", "hours_extension"}
_ONLY_SETTINGS = {name for name, row in INPUTS.items() if row.where == {SETTING}}


@dataclass(eq=False)
class Listing:
    table: Table
    fields: list[Field]
    slots: list[list[Field]] = field(default_factory=list)
    """The columns of each engine that a row holds. The first of them is its serial."""

    def has(self, *names: str) -> bool:
        return any(one.name in names and one.holds != "#empty" for one in self.fields)

    @property
    def has_limits(self) -> bool:
        return any(
            one.name in GIVE_A_LIMIT and one.holds != "#empty" and one.sense.trust != "guess" for one in self.fields
        )


def find_lists(page: Page, vocabulary: Vocabulary) -> Iterator[Listing]:
    """Those with a column of serials, and those of past overhauls."""
    keys = [at for at in page.words if vocabulary.key(page.grid.cells[at]) == "serial"]
    keys += [at for at in page.words if name_of(page.grid.cells[at]) == "sent_on"]
    for at in keys:
        if listing := _either_way(page, at, vocabulary):
            yield listing


def find_lists_without_serials(page: Page, vocabulary: Vocabulary) -> Iterator[Listing]:
    """Where the rows are named by their aircraft, or under a heading that we do not know."""
    for at in page.words:
        if at not in page.free or not vocabulary.is_limit(page.free[at]):
            continue
        for way in page.ways:
            row, column = way.view.position(*at)
            if not any(is_figure(way.get(row + step, column)) for step in (1, 2, 3)):
                continue
            keys = [key for key in range(max(1, column - 12), column) if _could_name_rows(way, row, key, vocabulary)]
            if keys and (listing := _listing(way, row, keys[0], vocabulary)) and listing.has_limits:
                yield _taken(listing, vocabulary)
                break


def _could_name_rows(way: Way, row: int, column: int, vocabulary: Vocabulary) -> bool:
    heading = way.get(row, column)
    values = [value for step in range(1, 8) if (value := way.get(row + step, column)) is not None]
    if not isinstance(heading, str) or len(values) < 2 or vocabulary.key(heading) == "month":
        return False
    name = vocabulary.sense([heading], "list", "#text").name
    are_codes = sum(shape_of(value) == "code" and not is_year(value) for value in values) * 2 > len(values)
    return name == "aircraft" or (
        name in ("", "serial", "unit", "idle") and are_codes and len(set(values)) == len(values)
    )


def _either_way(page: Page, at: Position, vocabulary: Vocabulary) -> Listing | None:
    found = [
        one for way in page.ways if at in page.free and (one := _listing(way, *way.view.position(*at), vocabulary))
    ]
    best = max(found, key=_worth, default=None)
    return _taken(best, vocabulary) if best and _worth(best) else None


def _listing(way: Way, row: int, column: int, vocabulary: Vocabulary) -> Listing | None:
    beside = [way.get(row + down, column + step) for down in (0, 1) for step in (-2, -1, 1, 2)]
    beside += [
        way.get(row, column + step) for step in range(3, 26) if shape_of(way.get(row, column + step - 1)) == "month"
    ]
    beneath = next((value for step in (1, 2, 3) if (value := way.get(row + step, column)) is not None), None)
    is_a_label = vocabulary.setting(beneath) and not status_of(str(beneath)) and is_figure(way.get(row + 1, column + 1))
    if is_a_label or not any(shape_of(value) == "words" for value in beside):
        return None
    table = headed(way, row, column, vocabulary.guide)
    if table is None:
        return None
    heads = [cell.value for one in table.columns for cell in one.path[-1:]]
    heads += [one.path[0].value for one in table.columns if one.path[1:] and shape_of(one.path[-1].value) == "month"]
    if "month" in map(vocabulary.key, heads) and any(_counts_dues(table, one) for one in table.columns):
        return None  # counts by month, with their serials beside them
    if not any(map(vocabulary.is_limit, heads)) and 2 * sum(
        shape_of(value) == "words" or vocabulary.guide.is_column(value) for value in heads
    ) <= min(len(heads), 5):
        return None
    status_at = next((one.at for one in table.columns if name_of(one.heading) == "status"), 0)

    def has_a_status(line: Line) -> bool:
        """A fitted spare may have no serial, and a serial may have no digit."""
        status = status_alone(str(line.get(status_at, "")))
        return status == "fitted" or bool(status and table.key in line and not vocabulary.setting(line[table.key]))

    find_rows(table, vocabulary.guide, _names_a_row, has_a_status)
    return Listing(table, fields_of(table, vocabulary, "list"))


def _counts_dues(table: Table, column: Column) -> bool:
    label = label_within(column.heading)
    values = [table.way.get(table.header + step, column.at) for step in (1, 2, 3)]
    return bool(label and label.name == "due") and any(isinstance(value, int) and value < 1000 for value in values)


def _names_a_row(value: Value) -> bool:
    return shape_of(value) in ("code", "number", "month")


def _worth(listing: Listing) -> int:
    """How much speaks for its being a list of engines: nothing, if 0."""
    table = listing.table
    known = [one for one in listing.fields if one.sense.is_sure and one.name in (*GIVE_A_LIMIT, *_ADD_TO_A_LIST)]
    named = sum(_names_a_row(table.cell(row, table.key).value or "") for row in table.rows[:20])
    if not named and sum(name_of(one.heading) in _ONLY_SETTINGS for one in listing.fields) > 2:
        return 0  # a heading among the settings, such as "Engines"
    if not table.rows:
        return sum(one.sense.trust == "label" for one in known)
    if not named and not any(one.holds in ("#number", "#date") for one in known):
        return 0
    is_titled = any(status_alone(text) for text in (table.way.page.grid.name, *(c.text for c in table.caption)))
    return 10 * len(known) + (named if known or is_titled or named > 1 else 0)


def _taken(listing: Listing, vocabulary: Vocabulary) -> Listing:
    table = listing.table
    table.take()
    fields = listing.fields = fields_of(table, vocabulary, "list") if table.covered else listing.fields
    for one in fields:
        if one.sense.trust != "answered":
            judge_by_values(one)
    for hours, minutes in pairwise(fields):
        add_minutes(hours, minutes)
    serials = _serials(listing)
    for one in fields if not listing.has("type", "module") else ():
        if one.name == "carrier" and len({squeezed(cell.text)[:2] for cell in one.sample}) > 1:
            one.rename("type")  # aircraft that differ so much are not likely to share an engine
    others = [one for one in fields if one not in serials]
    listing.slots = [[serial] for serial in serials]
    positions = [serial.sense.phrase.position for serial in serials]
    parts = [part_in(serial.heading) for serial in serials]
    for one in fields if len(set(parts) - {""}) > 1 else ():
        one.part = part_in(one.heading) if part_in(one.heading) in parts else ""
    repeats = Counter(_unnumbered(one) for one in others)
    seen: Counter[str] = Counter()
    for one in others:
        text, position = _unnumbered(one), one.sense.phrase.position
        if one.part and parts.count(one.part) == 1:
            listing.slots[parts.index(one.part)].append(one)
        elif len(serials) > 1 and position and positions.count(position) == 1:
            listing.slots[positions.index(position)].append(one)
        elif len(serials) > 1 and repeats[text] == len(serials):
            listing.slots[seen[text]].append(one)
        elif (
            len(serials) > 1
            and one.name in GIVE_A_LIMIT
            and one.column.at > serials[0].column.at
            and not one.sense.says("aircraft")
        ):
            listing.slots[max(n for n, serial in enumerate(serials) if serial.column.at < one.column.at)].append(one)
        else:
            for slot in listing.slots:
                slot.append(one)
        seen[text] += 1
    return listing


def _unnumbered(one: Field) -> str:
    return re.sub(r"\d", "", squeezed(one.column.path[-1].text)) if one.column.path else ""


def _serials(listing: Listing) -> list[Field]:
    """One column, or one for each engine of an aircraft. In "Engine | Serial", the first is the type."""
    rivals = [one for one in listing.fields if one.name == "serial"]
    if not rivals:
        return [one for one in listing.fields if one.column.at == listing.table.key and one.name != IGNORE]

    def merit(one: Field) -> tuple[object, ...]:
        distinct = len({cell.text for cell in one.sample})
        is_named = one.sense.says("serial")
        is_the_engines = one.sense.says("serial", "number") and bool(re.search("eng|esn|엔진", plain(one.heading)))
        return (
            one.sense.trust == "answered",
            not one.is_index(),
            not one.sense.says("assembly"),
            is_the_engines,
            2 * distinct > len(one.sample),
            is_named,
            distinct,
        )

    best = max(rivals, key=merit)
    alike: dict[bool, list[Field]] = defaultdict(list)
    for one in rivals:
        is_twin = _unnumbered(one) == _unnumbered(best) or bool(
            one.sense.phrase.position and best.sense.phrase.position
        )
        if one.sense.says("assembly") and one is not best:
            is_twin = best.sense.says("assembly")
        alike[is_twin].append(one)
    for one in alike[False]:
        texts = [plain(cell.text) for cell in one.sample]
        repeats = len(set(texts)) < len(texts) and not one.sense.says("serial", "number")
        one.rename("position" if all(map(POSITION.fullmatch, texts)) else "type" if repeats else "idle")
    return alike[True]
