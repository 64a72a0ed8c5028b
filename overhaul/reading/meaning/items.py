"""What the lists say of one engine."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...data.findings import InputError
from ..grid import Cell
from .columns import Field
from .groups import Tags, key_of
from .ledger import Ledger
from .lists import Listing

Key = tuple[str, str]
"""What a value is, and of which limit: the overhaul's (empty), or that of a part or an inspection."""


class Fact(NamedTuple):
    value: Any
    """An `InputError` if the cell could not be read, but may not be needed."""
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

    @property
    def key(self) -> tuple[str, str]:
        """Two modules may use the same serial."""
        return key_of(self.tags.module), self.serial


def add_fact(item: Item, key: Key, fact: Fact, ledger: Ledger, *, doubtful: bool = False) -> None:
    """Of two limits the earlier counts. Any other value must be the same wherever it is given."""
    facts = item.doubtful if doubtful else item.facts
    known = facts.setdefault(key, fact)
    if isinstance(known.value, InputError):
        known = facts[key] = fact
    if known is fact or known.value == fact.value or key[0] in ("aircraft", "sent_on", "returned_on"):
        return
    if key[0].endswith("_remaining") or key[0].endswith("_due_at") or key[0] in ("due_month", "projection"):
        facts[key] = min(known, fact, key=lambda one: one.value)
    elif not doubtful:
        ledger.ask("ask.second_column", fact.field.head, fact.field.heading, other=str(known.field.head.place))
        item.faulty = True
