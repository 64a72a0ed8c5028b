"""The calendar entries that each unit has been given, so that the next letter can update or cancel them."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from .options import checksum
from .records import FORMAT, Store


def issued(store: Store, unit: str) -> dict[str, Any] | None:
    """`name`, from which the UIDs are made, and `entries`. `unit` is its id."""
    try:
        stored: dict[str, Any] = json.loads(_path(store, unit).read_bytes())
        return stored if isinstance(stored["name"], str) and isinstance(stored["entries"], dict) else None
    except (OSError, ValueError, LookupError, TypeError):
        return None


def save_issued(store: Store, unit: str, name: str, entries: dict[str, Any]) -> None:
    store.write_state(_path(store, unit), json.dumps({"format": FORMAT, "name": name, "entries": entries}))


def carry_over(earlier: Store, was: str, out: Store, unit: str) -> None:
    """Into a folder that has given this unit no calendar yet."""
    if not issued(out, unit) and (stored := issued(earlier, was)):
        save_issued(out, unit, stored["name"], stored["entries"])


def _path(store: Store, unit: str) -> Path:
    return store.state / "calendars" / f"{checksum(unit.encode())[:24]}.json"
