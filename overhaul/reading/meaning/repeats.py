"""An engine that has several rows: one for each task, part or reading, or one in each of several lists."""

from __future__ import annotations

from collections import Counter, defaultdict

from ..account import IGNORE
from ..layout.table import Table
from .columns import leave_row
from .items import Item, add_fact
from .ledger import Ledger
from .phrases import family_of, phrase_of
from .vocabulary import Vocabulary

IN_SERVICE = ("", "installed", "fitted", "serviceable")


def one_row_each(table: Table, listed: list[Item], vocabulary: Vocabulary, ledger: Ledger) -> list[Item]:
    """A list of tasks or parts has several rows for an engine, and so has a log of readings."""
    is_repeated = len({item.key for item in listed if item.serial}) < sum(bool(item.serial) for item in listed)
    title = next((t for t in (*(c.text for c in table.caption[:1]), table.way.page.grid.name) if family_of(t)), "")
    has_tasks = len({item.task for item in listed}) > 1 or (is_repeated and _has_several_measures(listed[0]))
    if not is_repeated and not has_tasks and not title:
        return listed
    counts = Counter(item.serial for item in listed)
    rows: dict[object, list[Item]] = defaultdict(list)
    for item in listed:
        family = _family_of_task(item.task, has_others=counts[item.serial] > 1) if has_tasks else ""
        answer = vocabulary.answer(item.task or title)
        if (answer.name == IGNORE) if answer else family is None:
            leave_row(table, item.row, ledger, "other_task")
            continue
        if is_repeated and not family and title and "overhaul" not in phrase_of(title[:90]).ideas and not has_tasks:
            family = f"{title} {item.row}"
        if family and not answer and (is_repeated or "inspection" in phrase_of(family[:200]).ideas):
            _into_family(item, family)
        rows[item.key if item.serial else item].append(item)
    items = []
    for first, *rest in rows.values():
        days = [item.facts.get(("readings_as_of", "")) for item in (first, *rest)]
        if rest and not has_tasks and len({fact.value for fact in days if fact}) == len(days):
            *older, first = sorted([first, *rest], key=lambda item: item.facts["readings_as_of", ""].value)
            for item in older:
                leave_row(table, item.row, ledger, "older")
        elif has_tasks or title:
            for item in rest:
                merge(first, item, ledger)
        else:
            items += [first, *rest]
            continue
        items.append(first)
    return items


def _has_several_measures(item: Item) -> bool:
    return any(len({cell.text for cell in one.sample}) > 1 for one in item.listing.fields if one.name == "measure")


def _family_of_task(text: str, *, has_others: bool) -> str | None:
    """Which limit a row of a list of tasks is about. None if it has no bearing on the engine's removal."""
    ideas = phrase_of(text[:200]).ideas
    if "other" in ideas and "engine" not in ideas and len(text) < 40:
        return None
    if "minor" in ideas and "overhaul" not in ideas:
        return None if has_others else text
    return "" if "overhaul" in ideas and not family_of(text) else text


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


def merge(item: Item, other: Item, ledger: Ledger) -> None:
    statuses = {item.status, other.status}
    if other.status not in IN_SERVICE and item.status in ("", "serviceable"):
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
