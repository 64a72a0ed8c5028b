"""Figures that are not settings, held against what was read: each is harmless, or it is a question."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...data.findings import warning
from ..cells.months import Habits, read_days
from ..cells.spellings import days_in, month_of
from ..cells.text import plain
from ..grid import Cell
from .entries import Entry
from .givens import Given, could_be_a_rule
from .groups import Tags
from .items import Item
from .ledger import Ledger
from .phrases import phrase_of
from .values import Settings, read_setting

_FRESH = 30  # days: a report that is no older at the start is taken to have been written for it
_ONLY_ADVICE = ("cost_per_lost_hour", "spare_price", "lease_per_month", "overhaul_cost", "purchase_lead_time", "budget")
_RULES = ("send_limit", "shop_capacity", "reserve", "max_months_early")
_FOR_LISTS = (
    "readings_as_of",
    "cycles_per_month",
    "cycles_per_hour",
    "hours_per_cycle",
    "life_hours",
    "life_cycles",
    "extension",
    "scale",
    "calendar_interval",
)


def weigh_hints(
    hints: list[Given], settings: Settings, items: list[Item], entries: list[Entry], habits: Habits, ledger: Ledger
) -> None:
    known = {name for (name, _), one in settings.items() if one.value is not None or one.faulty}
    known |= {key[0] for item in items[:50] for key in item.facts} | {entry.column for entry in entries}
    known |= {"spares"} if any(item.status == "spare" for item in items) else set()
    known |= {"returns"} if any(item.status == "at_shop" for item in items) else set()
    known |= {"purchases"} if any(item.status == "ordered" for item in items) else set()
    known |= {"closures" for entry in entries if entry.column.endswith("send_limit") and not entry.value}
    known |= {"calendar_interval"} if "due_month" in known else set()
    has_readings = any(key[0].startswith(("hours_", "total_", "cycles_")) for item in items[:50] for key in item.facts)
    for hint in hints:
        name, label, cell = hint.guess or hint.name, hint.label, hint.cell
        day = None if isinstance(cell.value, int) else read_days([_dated(cell)], habits, [])[0]
        first = habits.first_month
        is_past = bool(day and first and month_of(day) < first)
        if name == "dated":
            if day and first and is_past and has_readings and "readings_as_of" not in known:
                if (first.first_day() - day).days > _FRESH and not re.search(
                    r"rev|form|issue|ref|근거|개정|관련", plain(label.text)
                ):
                    ledger.ask("ask.dated", label, label.text, "readings_as_of")
                    continue
                ledger.findings.append(warning("setting.dated", cell.place, text=label.text[:60]))
        elif name in ("hours_limit", "cycles_limit"):
            settings.setdefault((name, hint.scope), read_setting(hint, habits, ledger.findings))
            ledger.read(cell, cell, label.text, name)
            continue
        elif _matters(hint, name, known, is_past, bool(items)) or _is_another_interval(hint, name, settings, items):
            ledger.ask(
                "ask.scale" if name == "scale" else "ask.note" if label.place == cell.place or day else "ask.setting",
                label,
                label.text,
                name,
            )
            continue
        ledger.leave_out(label, cell, label.text, "idle")


def _dated(cell: Cell) -> Cell:
    """With the first date among its words as its value."""
    return next((cell._replace(value=day) for day in days_in(cell.text)), cell)


def _is_another_interval(hint: Given, name: str, settings: Settings, items: list[Item]) -> bool:
    """Where the list relies on the setting, a second figure for it may hold for some of the engines."""
    figure = re.match(r"\d[\d,]{2,}", hint.cell.text)
    if not figure or name not in ("overhaul_interval", "some_interval"):
        return False
    hours = int(figure[0].replace(",", ""))
    given = {one.value for (other, _), one in settings.items() if other == "overhaul_interval" and one.value}
    relies = any({("hours_remaining", ""), ("overhaul_interval", "")}.isdisjoint(item.facts) for item in items)
    return bool(given) and relies and hours not in given and min(given) < 3 * hours < 9 * max(given)


def _matters(hint: Given, name: str, known: set[str], is_past: bool, has_list: bool) -> bool:
    if name == "at_shop":
        return "returns" not in known and hint.is_exact and not re.match(r"0(?![\d.])", hint.cell.text)
    if name == "some_interval":
        return False
    if name == "fleet_rate":
        return "hours_per_month" not in known
    if name == "readings_as_of":
        return has_list and name not in known
    if (
        is_past
        or name in _ONLY_ADVICE
        or (name in _FOR_LISTS and not has_list)
        or (hint.cell.value == 0 and name != "send_limit")
    ):
        return False
    if name == "rule":
        return hint.is_exact and (hint.label.place != hint.cell.place or known.isdisjoint(_RULES))
    phrase = phrase_of(hint.label.text[:200])
    return (
        name not in known
        or name == "due_month"
        or "transit" in phrase.ideas
        or (hint.label.place != hint.cell.place and could_be_a_rule(phrase))
        or ("closed" in phrase.ideas and "closures" not in known)
    )


def dated_counts(hints: list[Given], tags: Tags, habits: Habits, ledger: Ledger) -> Iterator[Entry]:
    """Purchases and returns that the user has said a line with a date to be."""
    for hint in hints:
        words = plain(hint.label.text)
        for day in days_in(words):
            words = words.replace(day, " ")
        counts = re.findall(r"(?<![\w#-])\d{1,2}(?![\d-])", words)
        if day_ := read_days([_dated(hint.cell)], habits, ledger.findings)[0]:
            ledger.read(hint.label, hint.cell, hint.label.text, hint.name)
            yield Entry(hint.name, tags, month_of(day_), int(counts[0]) if len(counts) == 1 else 1, hint.cell, 0, None)
