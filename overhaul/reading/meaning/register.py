"""All the lists of a workbook as one: those that continue each other, add to each other, or are rivals."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from ...data.findings import error, warning
from ..account import IGNORE
from ..cells.months import Habits
from ..cells.spellings import day_in
from ..layout.page import Page
from .columns import leave_row, leave_table
from .groups import is_superseded, key_of
from .items import Item, Reader, add_fact, family_of_task
from .labels import is_template_sheet
from .ledger import Ledger
from .lists import GIVE_A_LIMIT, Listing
from .phrases import family_of, phrase_of
from .vocabulary import Vocabulary
from .whereabouts import OFF_AIRCRAFT, Section, title_section

_IN_SERVICE = ("", "installed", "fitted", "serviceable")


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
        self.keys = {_key(item) for item in self.items if item.serial}
        self.plans = self.listing.has_limits and any(item.status not in OFF_AIRCRAFT for item in self.items)
        self.limits = {(one.name, family_of(one.heading)) for one in self.listing.fields if one.name in GIVE_A_LIMIT}
        self.sheet = self.listing.table.way.page.grid.name


def _key(item: Item) -> tuple[str, str]:
    return key_of(item.tags.module) if item.tags.module else "", item.serial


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
        items, ended[like] = Reader(vocabulary, habits, own).items(listing, start)
        read = _Read(listing, items, own, as_of.get(page) or day_in(page.grid.name))
        if not listing.has_limits and listing.has("approved_month") and not listing.has("status"):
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
        for item in _one_row_each(read, vocabulary, ledger):
            earlier = known.setdefault(_key(item), item) if item.serial else item
            if earlier is item or earlier.listing is item.listing or _repeats(earlier, item):
                register.items.append(item)
            else:
                _merge(earlier, item, ledger)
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
    values = {_key(item): item.facts for item in other.items}
    return all(
        (theirs := values.get(_key(item))) is not None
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
    in_service = earlier.status in _IN_SERVICE and item.status in _IN_SERVICE
    return same_columns and in_service and not item.task


def _one_row_each(read: _Read, vocabulary: Vocabulary, ledger: Ledger) -> list[Item]:
    """A list of tasks or parts has several rows for an engine, and so has a log of readings."""
    table = read.listing.table
    title = next((t for t in (*(c.text for c in table.caption[:1]), read.sheet) if family_of(t)), "")
    has_tasks = len({item.task for item in read.items}) > 1
    if len(read.keys) == len(read.items) and not has_tasks and not title:
        return read.items
    counts = Counter(item.serial for item in read.items)
    rows: dict[object, list[Item]] = defaultdict(list)
    for item in read.items:
        family = family_of_task(item.task, has_others=counts[item.serial] > 1) if has_tasks else ""
        answer = vocabulary.answer(item.task or title)
        if (answer.name == IGNORE) if answer else family is None:
            leave_row(table, item.row, ledger, "other_task")
            continue
        is_repeated = len(read.keys) < len(read.items)
        if is_repeated and not family and title and "overhaul" not in phrase_of(title[:90]).ideas and not has_tasks:
            family = f"{title} {item.row}"
        if family and not answer and (is_repeated or "inspection" in phrase_of(family[:200]).ideas):
            _into_family(item, family)
        rows[_key(item) if item.serial else item].append(item)
    items = []
    for first, *rest in rows.values():
        days = [item.facts.get(("readings_as_of", "")) for item in (first, *rest)]
        if rest and not has_tasks and len({fact.value for fact in days if fact}) == len(days):
            *older, first = sorted([first, *rest], key=lambda item: item.facts["readings_as_of", ""].value)
            for item in older:
                leave_row(table, item.row, ledger, "older")
        elif has_tasks or title:
            for item in rest:
                _merge(first, item, ledger)
        else:
            items += [first, *rest]
            continue
        items.append(first)
    return items


def _into_family(item: Item, task: str) -> None:
    """The row's limits are those of its task. Unless that is a part's life, it may not take the engine off."""
    ideas = phrase_of(task[:200]).ideas
    is_sure = bool(ideas & {"part", "life", "assembly", "overhaul", "removal"}) and "inspection" not in ideas
    for key in [
        key for key in item.facts if key[0] not in ("aircraft", "readings_as_of", "send_month") and "per" not in key[0]
    ]:
        if item.facts[key].field.sense.says("overhaul") or key[0].startswith("total_"):
            continue
        fact = item.facts.pop(key)
        (item.facts if is_sure else item.doubtful)[key[0], f"{task} {key[1]}"] = (
            fact if is_sure else fact._replace(cell=fact.cell._replace(value=task))
        )


def _merge(item: Item, other: Item, ledger: Ledger) -> None:
    statuses = {item.status, other.status}
    if other.status not in _IN_SERVICE and item.status in ("", "serviceable"):
        item.status, item.status_cell = other.status, other.status_cell
    elif len(statuses - {"", "serviceable"}) > 1:
        ledger.ask(
            "ask.two_statuses", other.cell, other.serial, one=item.status_cell.text, other=other.status_cell.text
        )
        item.faulty = True
    for key, fact in other.facts.items():
        add_fact(item, key, fact, ledger)
    item.doubtful |= other.doubtful
    item.faulty |= other.faulty
    if other.tags.type and not item.tags.type:
        item.tags = item.tags._replace(type=other.tags.type, heading=other.tags.heading)
