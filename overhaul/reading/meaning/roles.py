"""What is done with each column of a list: it is read, left out for a reason, or asked about."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import date
from itertools import permutations
from typing import NamedTuple

from ...data.month import Month
from ..account import IGNORE
from ..cells.shapes import is_figure
from ..cells.spellings import day_in, month_of, readings
from ..cells.text import plain
from .columns import Field
from .ledger import Ledger
from .lists import GIVE_A_LIMIT
from .workings import IN_CYCLES, READ_AS

_GROUPING = {"module": "module", "type": "module", "status": "status", "measure": "measure", "minutes": "minutes"}
_WORDS_ONLY = ("idle", "note", "position", "place", "unit", "carrier", "group", "class", "task", "by_month")
_DIRECT = ("hours_remaining", "cycles_remaining", "months_remaining", "due_month")
_OF_THE_ENGINE = ("aircraft", "readings_as_of", "hours_per_month", "cycles_per_month", "send_month", "back_month")
_OF_HOURS = ("hours_remaining", "hours_since_overhaul", "hours_used")
_WHOLE = re.compile("[0-9]{1,18}")
_RECENT = 12  # months: dates that are older than this are not those of readings


class Role(NamedTuple):
    field: Field
    name: str
    family: str = ""
    doubtful: bool = False
    as_of: date | None = None
    """The date in its heading."""


def judge_by_dates(slot: list[Field], first: Month | None) -> None:
    """Returns that all lie in the past are history, and do not put an engine at the shop. So are approvals."""
    for one in (one for one in slot if one.name == "approved_month" and one.sense.trust == "words"):
        if first and max(_months(one), default=first) < first:
            one.rename("idle")
    for one in slot if first and all(other.name != "status" for other in slot) else ():
        if (
            one.name == "back_month"
            and one.sense.trust == "words"
            and first
            and max(_months(one), default=first) < first
        ):
            one.rename("returned_on")


def judge_by_rows(slot: list[Field], statuses: dict[int, str], first: Month | None) -> None:
    """A column that is filled in only for engines at the shop holds no limit. Its dates to come are their returns."""
    for one in slot[1:] if "at_shop" in statuses.values() else ():
        is_open = one.sense.trust in ("guess", "strange") or one.name in (
            "due_month",
            "projection",
            "end",
            "overhaul_date",
        )
        filled = {status for number, status in statuses.items() if is_figure(one.cells[number].value)}
        if (
            is_open
            and one.sense.trust not in ("answered", "label")
            and filled
            and filled <= {"at_shop", "awaiting", "retired"}
        ):
            months = _months(one) if one.holds == "#date" else []
            is_back = (
                first and months and max(months) >= first and not one.sense.says("limit", "life", "calendar", "send")
            )
            is_first = not any(other.name == "back_month" and other is not one for other in slot)
            one.sense = one.sense._replace(name="back_month" if is_back and is_first else "idle", trust="words")


def _months(one: Field) -> list[Month]:
    return [month_of(day) for cell in one.sample for day in readings(cell.value, cell.grid.date1904).values()]


def roles_of(slot: list[Field], first: Month | None, stating: list[Field], ledger: Ledger) -> list[Role]:
    """Of the columns whose values are to be read. Those in `stating` have given a status already."""
    slot[0].note_read(ledger, "sent_on" if slot[0].name == "sent_on" else "serial")
    filled = [one for one in slot[1:] if one.holds != "#empty"]
    for one in slot[1:]:
        if one.holds == "#empty":
            one.note_left(ledger, "empty")
    for one in [one for one in filled if one in stating and one.name in _WORDS_ONLY]:
        one.note_read(ledger, "status")
        filled.remove(one)
    sure = {one.name for one in filled if one.sense.is_sure and not one.family}
    roles = [role for one in filled for role in _role(one, slot, sure, first, ledger)]
    roles += [Role(slot[0], slot[0].name)] * (slot[0].name in ("aircraft", "sent_on"))
    kept = []
    for role in roles:
        later = [o for o in roles if o[1:3] == role[1:3] and o.as_of and role.as_of and o.as_of > role.as_of]
        if later:
            role.field.note_left(ledger, "older")
        else:
            kept.append(role)
    return sorted(kept, key=lambda role: role.name != "aircraft")


def is_a_lone_limit(one: Field, used: set[Field]) -> bool:
    """Whether a column that no sum has taken is all that speaks of some part's or directive's limit."""
    is_a_limit = one.sense.says("removal", "must", "limit", "due") and one.sense.trust != "answered"
    return is_a_limit and one.holds == "#number" and one.family not in {"", *(other.family for other in used)}


def _role(one: Field, slot: list[Field], sure: set[str], first: Month | None, ledger: Ledger) -> Iterator[Role]:
    name, sense = _settled(one, slot, sure, first), one.sense
    if name in _GROUPING:
        one.note_read(ledger, _GROUPING[name])
    elif name == IGNORE:
        one.note_left(ledger, "ignored")
    elif name in _WORDS_ONLY:
        one.note_left(ledger, "idle")
    elif name == "due_month" and sense.trust == "guess" and not sure.isdisjoint(GIVE_A_LIMIT):
        yield Role(one, name, one.heading, doubtful=True)
    elif _is_of_either_measure(one, slot):
        one.ask(ledger, guess="")
    elif name not in READ_AS or sense.trust == "guess":
        if _follows_from_others(one, slot):
            one.note_left(ledger, "derived")
        else:
            one.ask(ledger, guess=name)
    else:
        family = "" if name in _OF_THE_ENGINE or sense.trust == "answered" else one.family
        if sense.says("aircraft") and name in ("total_hours", "hours_used", "total_cycles", "cycles_used"):
            name, family = ("total_cycles" if "cycles" in name else "total_hours"), "aircraft"
        is_an_inspection = sense.says("inspection") and not sense.says("overhaul") and bool(family)
        has_rival = name in sure or (name in GIVE_A_LIMIT and not sure.isdisjoint(_DIRECT))
        if is_an_inspection and not sense.says("hot", "part", "limit", "life", "removal", "assembly"):
            one.note_left(ledger, "inspection")
        elif sense.trust == "strange" and name in _DIRECT and not sure.isdisjoint(GIVE_A_LIMIT):
            yield Role(one, name, one.heading, doubtful=True)
        elif sense.trust == "strange" and has_rival and not family and name != "aircraft":
            if name in GIVE_A_LIMIT:
                one.note_left(ledger, "idle")
            else:
                one.ask(ledger)
        else:
            as_of = day_in(one.heading) if name in IN_CYCLES or name in IN_CYCLES.values() else None
            as_of = as_of or next((day_in(o.heading) for o in slot if o.sense.says("asof", "basis")), None)
            yield Role(one, name, family, is_an_inspection, as_of)


def _settled(one: Field, slot: list[Field], sure: set[str], first: Month | None) -> str:
    """A heading that could mean several things is settled by its values and by the other columns."""
    name, sense = one.name, one.sense
    if sense.trust == "answered":
        return name
    if name == "hours_since_overhaul" and not sense.says("since"):
        one.rename(name := "hours_used")
    elif name == "hours_used" and sense.phrase.ideas <= {"hours", "time"} and sure.isdisjoint(_DIRECT):
        one.sense = sense._replace(trust="guess")  # used, or left?
        return "total_hours" if "hours_since_overhaul" in sure else "hours_since_overhaul"
    if name in _OF_HOURS and _is_in_per_cent(one):
        one.sense = sense._replace(trust="guess")  # a share of the interval, which is rounded
        return "idle" if any(other.name in _OF_HOURS and not _is_in_per_cent(other) for other in slot) else ""
    if _is_a_name_or_a_year(one, first) and not sure.isdisjoint(GIVE_A_LIMIT):
        return "idle"
    is_extended = name == "overhaul_interval" and sense.says("extension")
    if is_extended and any(other.name == name and not other.sense.says("extension") for other in slot):
        return "hours_extension"
    if name == "flag":  # harmless if each engine's own figures are given anyway
        return "" if sure.isdisjoint(("hours_remaining", "hours_due_at", "hours_extension")) else "idle"
    if name == "quantity":
        return "idle" if all(cell.value == 1 for cell in one.sample) else ""
    if name == "lease_end" or (name == "end" and _is_about_leases(slot)):
        return "idle"
    if one.holds != "#date" or not (sense.trust == "guess" or name in ("overhaul_date", "end", "sent_on")):
        return name
    months = _months(one)
    is_past = bool(first and months and max(months) < first)
    if name == "overhaul_date":
        return "last_overhaul" if is_past else "projection"
    if name == "sent_on":
        if first and months and min(months) >= first:
            one.sense = sense._replace(trust="guess")
            return "projection" if sure.isdisjoint(GIVE_A_LIMIT) else "send_month"
        return name
    if first and months and max(months) <= first and name != "send_month":
        one.sense = sense._replace(trust="guess")
        return "readings_as_of" if first - min(months) <= _RECENT and "readings_as_of" not in sure else "idle"
    one.sense = sense._replace(trust="guess")
    return "due_month" if name == "end" else name


def _is_of_either_measure(one: Field, slot: list[Field]) -> bool:
    """Headed "hours or cycles", with nothing to say which."""
    is_either = {"hours", "cycles"} <= one.sense.phrase.ideas and re.search(
        r"\bor\b|또는|/", plain(one.column.path[-1].text)
    )
    is_told = one.sense.trust == "answered" or any(other.name == "measure" for other in slot)
    return (
        bool(is_either)
        and "per_" not in one.name
        and not is_told
        and not all(re.search(r"[^\d.,]", c.text) for c in one.sample)
    )


def _is_a_name_or_a_year(one: Field, first: Month | None) -> bool:
    """Numbers that can be no limit: too long for hours, or all of them years that have passed."""
    if one.sense.is_sure or one.sense.phrase.ideas - {"engine", "year", "aircraft"}:
        return False
    if not all(_WHOLE.fullmatch(cell.text) for cell in one.sample):
        return False
    numbers = {int(cell.text) for cell in one.sample}
    if len(numbers) < 3:
        return False
    return min(numbers) >= 100_000 or bool(first and min(numbers) >= 1950 and max(numbers) < first.year)


def _is_in_per_cent(one: Field) -> bool:
    return all("%" in cell.number_format for cell in one.sample)


def _is_about_leases(slot: list[Field]) -> bool:
    return any(
        "leas" in cell.text.casefold() or "임차" in cell.text for one in slot for cell in (one.head, *one.sample[:9])
    )


def _follows_from_others(one: Field, slot: list[Field]) -> bool:
    """Whether it is a copy, a sum or a difference of columns that are understood, a limit among them."""
    known = [other for other in slot if other.name in READ_AS and other.sense.is_sure and other.holds == "#number"]
    if one.holds != "#number" or not any(other.name.endswith("_remaining") for other in known):
        return False

    def numbers(other: Field) -> list[float]:
        return [cell.value if isinstance(cell.value, int | float) else float("nan") for cell in other.cells[:40]]

    def is_same(values: list[float]) -> bool:
        gaps = [abs(a - b) for a, b in zip(own, values, strict=True) if a == a and b == b]
        return len(gaps) > 2 and max(gaps) < 0.06

    own, columns = numbers(one), [numbers(other) for other in known[:12]]
    if any(is_same(column) for column in columns):
        return True
    for left, right in permutations(columns, 2):
        if any(is_same([a + sign * b for a, b in zip(left, right, strict=True)]) for sign in (1, -1)):
            return True
    for column in (numbers(other) for other in known if other.name.endswith("_remaining")):
        if len(set(own)) > 2 and is_same([own[0] + column[0] - value for value in column]):  # what has been used
            return True
    return False
