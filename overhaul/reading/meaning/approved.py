"""The approved plan that is kept on a sheet of its own. Where the user's own columns are filled in, they win."""

from __future__ import annotations

from ...data.findings import Finding, warning
from ...data.fleet import same_serials
from ...data.month import Month
from .entries import Entry
from .groups import Tags, key_of
from .items import Item
from .pools import Pool

_KEY = ("approved_month", "")


def approve(pool: Pool, serials: list[Item], months: list[Entry], *, alone: bool) -> list[Finding]:
    """A serial or a module that the workbook no longer has is passed over.

    Returns a warning for each such serial that was still to come off.
    """

    def is_own(tags: Tags) -> bool:
        return key_of(tags.module) == key_of(pool.name) or (alone and not (tags.module and pool.name))

    approved = {item.serial: item for item in serials if _KEY in item.facts and is_own(item.tags)}
    by_month = any(entry.column == "approved_sends" for entry in pool.entries)
    by_serial = any(_KEY in item.facts for item in pool.items) if months else False
    listed = same_serials((item.serial for item in pool.items), approved) if approved and not by_month else {}
    for item in pool.items if listed else ():
        if item.serial in listed:
            item.facts.setdefault(_KEY, approved[listed[item.serial]].facts[_KEY])
    if not by_month and not by_serial:
        pool.entries += [entry for entry in months if is_own(entry.tags)]
    first, found = pool.settings.get("first_month"), set(listed.values())
    if by_month or not (first and first.value):
        return []
    return [
        warning("approved.not_listed", item.cell.place, serial=serial, month=month)
        for serial, item in approved.items()
        if serial not in found and isinstance(month := item.facts[_KEY].value, Month) and month >= first.value
    ]
