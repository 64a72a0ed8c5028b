"""The approved plan that is kept on a sheet of its own. Where the user's own columns are filled in, they win."""

from __future__ import annotations

from .entries import Entry
from .groups import Tags, key_of
from .items import Item
from .pools import Pool

_KEY = ("approved_month", "")


def approve(pool: Pool, serials: list[Item], months: list[Entry], *, alone: bool) -> None:
    """A serial or a module that the workbook no longer has is passed over."""

    def is_own(tags: Tags) -> bool:
        return key_of(tags.module) == key_of(pool.name) or (alone and not (tags.module and pool.name))

    facts = {item.serial: item.facts[_KEY] for item in serials if _KEY in item.facts and is_own(item.tags)}
    by_month = any(entry.column == "approved_sends" for entry in pool.entries)
    by_serial = any(_KEY in item.facts for item in pool.items) if months else False
    for item in pool.items if facts and not by_month else ():
        if item.serial in facts:
            item.facts.setdefault(_KEY, facts[item.serial])
    if not by_month and not by_serial:
        pool.entries += [entry for entry in months if is_own(entry.tags)]
