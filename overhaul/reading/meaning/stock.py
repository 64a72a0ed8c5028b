"""The spares, returns and waiting engines that a list names, held against the counts that are given as well."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any

from ...data.findings import error
from ...data.inputs import label_for
from ...data.month import Month
from .entries import Counts
from .items import Item
from .ledger import Ledger
from .pools import Pool
from .values import Setting


def count_stock(pool: Pool, counts: Counts, ledger: Ledger) -> None:
    """They are the same items, so they are never added. A list that names none says nothing of them."""
    by_status: dict[str, list[Item]] = defaultdict(list)
    for item in pool.items:
        by_status[item.status].append(item)
    is_unsure = "unclear" in by_status
    if not by_status["spare"]:
        _ask_about_unplaced(by_status[""], pool.settings["spares"].value if "spares" in pool.settings else None, ledger)
    owed = pool.settings["spares_owed"].value or 0 if "spares_owed" in pool.settings else 0
    for name, status in (("spares", "spare"), ("awaiting_shop", "awaiting")):
        named, given = by_status[status], pool.settings.get(name)
        if not named:
            continue
        if given is None or (given.value is None and not given.faulty):
            pool.settings[name] = Setting(len(named), named[0].status_cell.place)
        elif (
            given.place
            and not given.faulty
            and not is_unsure
            and len(named) not in (given.value, given.value + owed * (status == "spare"))
        ):
            other = named[0].status_cell.place
            ledger.findings.append(
                error(
                    "list.disagrees",
                    given.place,
                    label=label_for(name),
                    given=given.value,
                    named=len(named),
                    other=str(other),
                )
            )
            pool.settings[name] = given._replace(value=len(named))
    for name, status in (("returns", "at_shop"), ("purchases", "ordered")):
        by_month: dict[Month, list[Item]] = defaultdict(list)
        for item in by_status[status]:
            if fact := item.facts.get(("back_month", "")):
                by_month[fact.value].append(item)
            elif (status == "ordered" or not item.serial) and not any(count for count, _ in counts[name].values()):
                ledger.refuse("list.no_arrival", item.cell)
        undated = [item for item in by_status[status] if ("back_month", "") not in item.facts]
        given_counts = {month: count for month, (count, _) in counts[name].items() if count}
        listed = {month: len(items) for month, items in by_month.items()}
        if undated and sum(given_counts.values()) == len(by_status[status]):
            pool.items = [item for item in pool.items if item not in undated]  # the table says when they arrive
        elif listed and given_counts and listed != given_counts and not undated:
            month = min(month for month in {*listed, *given_counts} if listed.get(month) != given_counts.get(month))
            place, other = (
                counts[name].get(month, counts[name][min(given_counts)])[1],
                by_status[status][0].status_cell.place,
            )
            given_, named_ = given_counts.get(month, 0), listed.get(month, 0)
            ledger.findings.append(
                error(
                    "list.disagrees_in",
                    place,
                    label=label_for(name),
                    month=month,
                    given=given_,
                    named=named_,
                    other=str(other),
                )
            )
        for month, items in by_month.items():
            if counts[name].get(month, (0,))[0] < len(items):
                counts[name][month] = (len(items), items[0].facts["back_month", ""].cell.place)


def _ask_about_unplaced(items: list[Item], spares: int | None, ledger: Ledger) -> None:
    """Rows with no status and no aircraft, among rows that have one, may be the spares: if they are the freshest."""

    def freshness(item: Item) -> Any:
        left, since = (item.facts.get((name, "")) for name in ("hours_remaining", "hours_since_overhaul"))
        return left.value if left else -since.value if since else -math.inf

    placed = [item for item in items if ("aircraft", "") in item.facts]
    unplaced = (
        [item for item in items if ("aircraft", "") not in item.facts and item.listing.has("aircraft")]
        if placed
        else []
    )
    if unplaced and len(unplaced) <= len(placed) and min(map(freshness, unplaced)) > max(map(freshness, placed)):
        is_unused = all(("hours_since_overhaul", "") in item.facts and not freshness(item) for item in unplaced)
        for item in unplaced if is_unused or spares in (None, len(unplaced)) else ():
            ledger.ask("ask.no_aircraft", item.cell, item.serial, "spare")
