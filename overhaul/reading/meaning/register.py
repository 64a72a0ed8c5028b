"""All the lists of a workbook as one: those that continue each other, add to each other, or are rivals."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from ...data.findings import error, warning
from ..cells.months import Habits
from ..cells.spellings import day_in
from ..layout.page import Page
from .columns import leave_table
from .groups import is_superseded
from .items import Item
from .labels import is_template_sheet
from .ledger import Ledger
from .list_rows import read_items
from .lists import GIVE_A_LIMIT, Listing
from .phrases import family_of, phrase_of
from .repeats import IN_SERVICE, merge, one_row_each
from .vocabulary import Vocabulary
from .whereabouts import OFF_AIRCRAFT, Section, title_section

_EXTENSIONS = ("hours_extension", "cycles_extension")


@dataclass
class Register:
    items: list[Item] = field(default_factory=list)
    history: list[Item] = field(default_factory=list)
    """Past overhauls, each with its two dates."""
    approved: list[Item] = field(default_factory=list)
    used: list[Listing] = field(default_factory=list)


@dataclass(eq=False)
class _Read:
    listing: Listing
    items: list[Item]
    ledger: Ledger
    as_of: date | None

    def __post_init__(self) -> None:
        self.keys = {item.key for item in self.items if item.serial}
        self.plans = self.listing.has_limits and any(item.status not in OFF_AIRCRAFT for item in self.items)
        self.limits = {(one.name, one.family) for one in self.listing.fields if one.name in GIVE_A_LIMIT}
        self.sheet = self.listing.table.way.page.grid.name


def read_lists(
    listings: list[Listing],
    as_of: Mapping[Page, date],
    has_dues: bool,
    vocabulary: Vocabulary,
    habits: Habits,
    ledger: Ledger,
) -> Register:
    """`as_of` has the date that stands on a sheet. With `has_dues`, a table of months can be planned without a list."""
    register, lists = Register(), []
    ended: dict[object, Section] = {}
    for listing in listings:
        table, own = listing.table, Ledger()
        page = table.way.page
        like = (page, tuple(column.heading for column in table.columns))
        start = title_section(
            table,
            ended.get(like, Section()),
            vocabulary,
            alone=(len(listings) == 1 and not has_dues) or _is_on_aircraft(listing),
        )
        items, ended[like] = read_items(listing, start, vocabulary, habits, own)
        read = _Read(listing, items, own, as_of.get(page) or day_in(page.grid.name))
        if not listing.has_limits and listing.has("approved_month") and not listing.has("status", *_EXTENSIONS):
            register.approved += items
        elif _is_history(read):
            register.history += [item for item in items if {("sent_on", ""), ("returned_on", "")} <= item.facts.keys()]
            for one in listing.fields:
                if one.name in ("sent_on", "returned_on", "back_month"):
                    one.note_read(ledger, "sent_on" if one.name == "sent_on" else "returned_on")
            ledger.findings += [
                finding for finding in own.findings if finding.message.key.startswith(("month.", "cell."))
            ]
            continue
        else:
            lists.append(read)
            continue
        ledger.absorb(own)
    chosen = _chosen(lists, has_dues, ledger)
    known: dict[tuple[str, str], Item] = {}
    for read in chosen:
        ledger.absorb(read.ledger)
        register.used.append(read.listing)
        for item in one_row_each(read.listing.table, read.items, vocabulary, ledger):
            earlier = known.setdefault(item.key, item) if item.serial else item
            if earlier is item or earlier.listing is item.listing or _repeats(earlier, item):
                register.items.append(item)
            else:
                merge(earlier, item, ledger)
    register.items = [item for item in register.items if item.status != "retired"]
    return register


def _is_on_aircraft(listing: Listing) -> bool:
    """Whether it says for itself where its engines are, so that a title which only mentions spares does not."""
    return listing.has("status") or (listing.has_limits and listing.has("aircraft") and not listing.has("back_month"))


def _is_history(read: _Read) -> bool:
    dated = sum({("sent_on", ""), ("returned_on", "")} <= item.facts.keys() for item in read.items)
    is_current = read.listing.has("hours_remaining", "due_month", "cycles_remaining") or (
        read.listing.has("hours_since_overhaul") and not is_superseded(read.listing.table)
    )
    return dated > 0 and not is_current and not any(item.status in OFF_AIRCRAFT for item in read.items)


def _chosen(lists: list[_Read], has_dues: bool, ledger: Ledger) -> list[_Read]:
    def rank(read: _Read) -> tuple[bool, bool, bool, bool, int]:
        table = read.listing.table
        month = read.as_of.toordinal() if read.as_of else 0
        return (
            not read.plans,
            is_superseded(table),
            not is_template_sheet(read.sheet, "engines"),
            table.way.page.grid.hidden,
            -month,
        )

    chosen: list[_Read] = []
    for read in sorted(lists, key=rank):
        table = read.listing.table
        planned = [other for other in chosen if other.plans]
        overlapping = [other for other in chosen if other.keys & read.keys]
        rival = next((other for other in overlapping if read.plans and _are_rivals(read, other)), None)
        says_status = any(item.status in OFF_AIRCRAFT for item in read.items)
        if not read.items and not read.ledger.has_errors:
            continue
        if is_superseded(table) and (planned or has_dues) and not (says_status and not read.plans):
            leave_table(table, ledger, "old")
            if read.plans:
                ledger.findings.append(warning("table.old", table.corner.place))
        elif rival and (rank(rival) < rank(read) or _is_a_copy(read, rival)):
            leave_table(table, ledger, "rival", other=str(rival.listing.table.corner.place))
            if not _is_a_copy(read, rival):
                ledger.findings.append(
                    warning("table.passed_over", table.corner.place, other=str(rival.listing.table.corner.place))
                )
        elif rival:
            ledger.findings.append(error("table.two", table.corner.place, other=str(rival.listing.table.corner.place)))
        elif not (read.plans or says_status or overlapping) and (planned or has_dues):
            leave_table(table, ledger, "idle")
        elif planned and read.plans and not overlapping and _is_apart(read, planned[0]):
            leave_table(table, ledger, "rival", other=str(planned[0].listing.table.corner.place))
            ledger.findings.append(
                warning("table.passed_over", table.corner.place, other=str(planned[0].listing.table.corner.place))
            )
        elif has_dues and not planned and read.plans and not _has_our_labels(read.listing):
            leave_table(table, ledger, "idle")
        else:
            chosen.append(read)
    return sorted(chosen, key=lambda read: (not read.plans, lists.index(read)))


def _has_our_labels(listing: Listing) -> bool:
    """Whether it says outright when its engines fall due."""
    return listing.has(
        "hours_remaining", "hours_since_overhaul", "cycles_remaining", "due_month", "hours_due_at", "hours_at_overhaul"
    )


def _is_apart(read: _Read, main: _Read) -> bool:
    """Whether it lists other things than the engines: propellers, say."""
    table = read.listing.table
    titles = [read.sheet] * (read.sheet != main.sheet) + [cell.text for cell in table.caption[:1]]
    return any("other" in (ideas := phrase_of(title[:90]).ideas) and "engine" not in ideas for title in titles)


def _are_rivals(one: _Read, other: _Read) -> bool:
    """Two lists of the same engines with the same limits. Otherwise one adds to the other."""
    if not other.plans or 2 * len(one.keys & other.keys) < min(len(one.keys), len(other.keys)):
        return False
    if one.listing.has("task") or any(
        family_of(text) for text in (one.sheet, *(c.text for c in one.listing.table.caption[:1]))
    ):
        return False
    main = {"hours_remaining", "hours_since_overhaul", "hours_used", "due_month", "total_hours"}
    shared = {name for name, family in one.limits & other.limits if not family} & main
    return bool(shared - {"total_hours"}) or one.limits == other.limits


def _is_a_copy(read: _Read, other: _Read) -> bool:
    values = {item.key: item.facts for item in other.items}
    return all(
        (theirs := values.get(item.key)) is not None
        and all(
            key in theirs and theirs[key].value == fact.value
            for key, fact in item.facts.items()
            if key[0] in GIVE_A_LIMIT
        )
        for item in read.items
    )


def _repeats(earlier: Item, item: Item) -> bool:
    """Whether a serial stands twice in what is one list, on two pages say, with other readings."""
    same_columns = [one.heading for one in earlier.listing.fields] == [one.heading for one in item.listing.fields]
    in_service = earlier.status in IN_SERVICE and item.status in IN_SERVICE
    return same_columns and in_service and not item.task
