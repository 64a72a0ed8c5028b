"""The calendar file that goes with a unit's letter."""

from __future__ import annotations

import json
from contextlib import suppress
from datetime import UTC, datetime

from overhaul.report.calendar import Entry, calendar_file, calendar_name, entries_of, revised
from overhaul.wording import Voice

from ..batch.calendars import issued, save_issued
from ..batch.records import Record, Store


def issue_calendar(store: Store, unit: str, record: Record, marking: str) -> tuple[str, bytes] | None:
    """It is recorded before it goes. A what-if has none, since it would move the entries of the real plan."""
    digest = record.digest
    if digest.get("what_if") or not (digest["plans"] and "purchases" in digest["plans"][0]):
        return None
    stored = issued(store, unit) or {"name": calendar_name(digest, unit), "entries": {}}
    before, now = {}, datetime.now(UTC)
    with suppress(TypeError):
        before = {uid: Entry(**entry) for uid, entry in stored["entries"].items()}
    wanted = entries_of(stored["name"], digest, json.loads(record.line), marking)
    if not (entries := revised(wanted, before, digest["first_month"], now)):
        return None
    if entries != before:
        save_issued(store, unit, stored["name"], {uid: entry._asdict() for uid, entry in entries.items()})
    return f"{record.head.stem.rpartition('/')[2]}.ics", calendar_file(entries, Voice(digest["language"]), now)
