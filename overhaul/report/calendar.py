"""Removals and order dates as an iCalendar file (RFC 5545), whose entries a later file updates or cancels."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Mapping
from datetime import UTC, date, datetime, timedelta
from typing import Any, NamedTuple

from ..data.fleet import module_key
from ..data.month import Month
from ..planning.report import Report
from ..wording import Message, Voice, msg
from .as_json import report_json
from .digest import digest_of
from .phrases import some

_MOST_SERIALS = 500  # with more, an entry is a month's and not a serial's
_LONGEST_LINE = 75  # bytes
_EPOCH = datetime(2020, 1, 1, tzinfo=UTC)


class Entry(NamedTuple):
    day: str
    summary: str
    description: str
    sequence: int = 0
    is_cancelled: bool = False


def calendar_of(report: Report, stem: str, marking: str) -> tuple[str, bytes] | None:
    """Its name and content, where nothing is kept from month to month. It can update entries, but not cancel any."""
    digest, now = digest_of(report, {}), datetime.now(UTC)
    wanted = entries_of(calendar_name(digest, report.title or stem), digest, report_json(report, {}), marking)
    return (f"{stem}.ics", calendar_file(revised(wanted, {}, "", now), report.voice, now)) if wanted else None


def calendar_name(digest: Mapping[str, Any], otherwise: str) -> str:
    """What tells a unit's entries from another's."""
    parts = [digest["organisation"], digest.get("title")] if digest["organisation"] else [otherwise]
    return " ".join(map(module_key, parts))


def entries_of(name: str, digest: Mapping[str, Any], result: Mapping[str, Any], marking: str) -> dict[str, Entry]:
    """By UID."""
    voice, entries = Voice(digest["language"]), {}
    unit = digest["organisation"] or digest.get("title") or digest["source"]
    by_serial = sum(len(plan["moves"]) for plan in result["plans"]) <= _MOST_SERIALS
    for facts, plan in zip(digest["plans"], result["plans"], strict=True):
        for key, day, summary, lines in (*_removals(plan, by_serial), *_orders(facts)):
            uid = hashlib.sha256(json.dumps([name, module_key(plan["module"]), key]).encode()).hexdigest()[:32]
            title = " · ".join(filter(None, [voice.text(summary), plan["module"], unit]))
            text = "\n".join(filter(None, [marking, *map(voice.text, lines)]))
            entries[f"{uid}@overhaul-planner"] = Entry(day, title, text)
    return entries


_Event = tuple[tuple[object, ...], str, Message, list[Message]]


def _removals(plan: Mapping[str, Any], by_serial: bool) -> Iterator[_Event]:
    groups: dict[tuple[object, ...], list[dict[str, Any]]] = {}
    for move in (plan.get("fallback") or plan)["moves"]:
        key: tuple[object, ...] = (
            ("serial", move["serial"]) if by_serial and move["serial"] else ("month", move["remove"])
        )
        groups.setdefault(key, []).append(move)
    for key, moves in groups.items():
        move, count = moves[0], sum(move["count"] for move in moves)
        which = move["serial"] if key[0] == "serial" else msg("items.engines", count=count)
        lines = [msg("calendar.due", months=list(map(Month.parse, sorted({move["due"] for move in moves}))))]
        if key[0] == "serial":
            lines += [msg(f"calendar.{name}", name=move[name]) for name in ("aircraft", "fit") if move[name]]
        elif serials := [move["engine"] for move in moves if move["engine"]]:
            lines.append(msg("calendar.serials", serials=some(serials, 50)))
        if later := sorted({move["send"] for move in moves if move["send"] != move["remove"]}):
            lines.append(msg("calendar.enters", months=list(map(Month.parse, later))))
        lines += [msg("calendar.fallback")] * (plan["status"] == "infeasible")
        yield key, f"{move['remove']}-01", msg("calendar.remove", which=which), lines


def _orders(facts: Mapping[str, Any]) -> Iterator[_Event]:
    """The purchases that we advise, and those of the workbook that are still to be ordered."""
    for kind in ("purchases", "planned_purchases"):
        ahead = [one for one in facts[kind] if one["order"] >= facts["first_month"]]
        for number, one in enumerate(ahead):
            summary = msg("calendar.order" if facts["lead_time"] else "calendar.have", count=one["count"])
            line = msg(f"calendar.{kind}", day=Month.parse(one["needed"]).first_day())
            lifts = kind == "purchases" and facts.get("lifts_freeze", False)
            yield (kind, number), one["order"], summary, [line] + [msg("calendar.lifts_freeze")] * lifts


def revised(
    entries: Mapping[str, Entry], issued: Mapping[str, Entry], first_month: str, now: datetime
) -> dict[str, Entry]:
    """With what was `issued` and is no longer wanted as cancelled. Entries of months that have passed are left alone.

    A new or changed entry takes its sequence from the clock, so that it wins even where nothing was kept.
    """
    dropped = {uid: old._replace(is_cancelled=True) for uid, old in issued.items() if old.day >= first_month}
    result = {}
    for uid, entry in (dropped | dict(entries)).items():
        old = issued.get(uid)
        if old and entry._replace(sequence=old.sequence) == old:
            result[uid] = old
        else:
            result[uid] = entry._replace(
                sequence=max(int((now - _EPOCH).total_seconds()), old.sequence + 1 if old else 0)
            )
    return result


def calendar_file(entries: Mapping[str, Entry], voice: Voice, now: datetime) -> bytes:
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Overhaul Planner//EN", "METHOD:PUBLISH"]
    for uid, entry in sorted(entries.items(), key=lambda pair: pair[1]):
        day = date.fromisoformat(entry.day)
        # Some programs show a cancelled entry like any other.
        summary = voice.say("calendar.cancelled", text=entry.summary) if entry.is_cancelled else entry.summary
        lines += [
            "BEGIN:VEVENT",
            f"UID:{uid}",
            f"SEQUENCE:{entry.sequence}",
            f"DTSTAMP:{now.astimezone(UTC):%Y%m%dT%H%M%SZ}",
            f"DTSTART;VALUE=DATE:{day:%Y%m%d}",
            f"DTEND;VALUE=DATE:{day + timedelta(1):%Y%m%d}",
            f"SUMMARY:{_escaped(summary)}",
            f"DESCRIPTION:{_escaped(entry.description)}",
            f"STATUS:{'CANCELLED' if entry.is_cancelled else 'CONFIRMED'}",
            "TRANSP:TRANSPARENT",
            "END:VEVENT",
        ]
    return b"".join(map(_folded, [*lines, "END:VCALENDAR"]))


def _escaped(text: str) -> str:
    text = text.replace("\\", "\\\\").replace(";", "\\;").replace(",", "\\,")
    return "".join(letter if letter.isprintable() else " " for letter in "\\n".join(text.splitlines()))


def _folded(line: str) -> bytes:
    """Never inside a letter."""
    parts = [b""]
    for letter in line:
        if len(parts[-1]) + len(code := letter.encode()) > _LONGEST_LINE:
            parts.append(b" ")
        parts[-1] += code
    return b"\r\n".join(parts) + b"\r\n"
