"""What the remarks in a list say of an engine's return or its limits."""

from __future__ import annotations

import re

from ..cells.months import Habits, read_months
from ..cells.spellings import days_in
from ..cells.text import plain
from ..grid import Cell
from .columns import Field
from .items import Fact, Item, add_fact
from .ledger import Ledger
from .phrases import phrase_of
from .vocabulary import Vocabulary
from .workings import READABLE

_WORTH_A_LOOK = re.compile(r"\d|exten|reduc|shorten|연장|단축", re.IGNORECASE)
_NOT_GRANTED = re.compile(
    r"reject|refus|denied|declin|withdrawn|revok|cancel|lapsed|pending|requested|applied for|under review"
    r"|not (?:yet )?(?:approv|grant)|awaiting approv"
    r"|반려|불승인|미승인|기각|철회|취소|(?:신청|검토|심의) ?중|승인 ?대기",
    re.IGNORECASE,
)
_OWN_INTERVAL = re.compile(r"(?:tbo|주기)\W{0,3}\d[\d,]{2}", re.IGNORECASE)
_COUNTED = re.compile(
    r"\d\s*(?:h|fh|cyc|fc|%|시간|사이클)|ext|reduc|shorten|연장|단축|tbo|주기|limit|llp|한계", re.IGNORECASE
)


def read_remarks(
    slot: list[Field], items: dict[int, Item], vocabulary: Vocabulary, habits: Habits, ledger: Ledger
) -> None:
    """A date of return among the remarks is read. What sounds like a limit is asked about."""
    _withhold_extensions(slot, items, ledger)
    for one in (one for one in slot if one.name in ("note", "status", "place") and one.holds == "#text"):
        for number, item in items.items():
            cell = one.cells[number]
            if type(cell.value) is str and item.status != "retired" and _WORTH_A_LOOK.search(cell.value):
                _remark(item, cell, one, vocabulary, habits, ledger)


def _withhold_extensions(slot: list[Field], items: dict[int, Item], ledger: Ledger) -> None:
    """One that has not been granted gives no hours."""
    for one in (one for one in slot if one.holds == "#text") if any("extension" in o.name for o in slot) else ():
        for number, item in items.items():
            cell, keys = one.cells[number], [key for key in item.facts if "extension" in key[0]]
            for key in keys if _NOT_GRANTED.search(cell.text) else ():
                fact = item.facts.pop(key)
                ledger.leave_out(fact.cell, fact.cell, cell.text, "not_granted")


def _remark(item: Item, cell: Cell, one: Field, vocabulary: Vocabulary, habits: Habits, ledger: Ledger) -> None:
    days, first = days_in(cell.text), habits.first_month
    if not days and not _COUNTED.search(cell.text) and not vocabulary.answer(cell.text):
        return
    months = read_months([cell._replace(value=day) for day in days], habits, [])
    coming = [month for month in months if month and (not first or month >= first)]
    answer, ideas = vocabulary.answer(cell.text), phrase_of(cell.text[:200]).ideas
    hours = re.findall(r"(\d[\d,]*)\s*(?:h\b|hrs?|hours?|fh|시간)", plain(cell.text))
    if item.status in ("at_shop", "ordered"):
        if len(coming) == 1:
            item.facts.setdefault(("back_month", ""), Fact(coming[0], cell, one))
    elif answer and answer.name in READABLE:
        kind = READABLE[answer.name].kind
        values = coming if kind == "month" else [int(text.replace(",", "")) for text in hours] * (kind == "hours")
        if len(values) == 1:
            add_fact(item, (answer.name, ""), Fact(values[0], cell, one), ledger)
        else:
            ledger.refuse("cell.no_one_value", cell, text=cell.text[:60])
    elif answer or item.status == "awaiting" or _is_about_something_else(ideas):
        return
    elif ("reduced" in ideas and ideas & {"interval", "limit", "life", "overhaul"}) or _OWN_INTERVAL.search(cell.text):
        if not {("overhaul_interval", ""), ("hours_remaining", "")} & item.facts.keys():
            ledger.ask("ask.remark", cell, cell.text, "overhaul_interval" * bool(hours))
    elif "extension" in ideas and ("hours_extension", "") not in item.facts:
        if not {("overhaul_interval", ""), ("hours_remaining", ""), ("hours_due_at", "")} & item.facts.keys():
            ledger.ask("ask.remark", cell, cell.text, "hours_extension")
    elif coming and ideas & {"booked", "send", "in"}:
        ledger.ask("ask.remark", cell, cell.text, "send_month")
    elif coming and ideas & {"due", "limit", "life", "must", "removal", "calendar", "remaining", "part"}:
        item.doubtful["due_month", cell.text] = Fact(min(coming), cell, one)
    elif (
        ideas & {"limit", "life", "part", "must", "remaining"}
        and ideas & {"hours", "cycles"}
        and re.search(r"\d", cell.text)
    ):
        ledger.ask("ask.remark", cell, cell.text, "hours_remaining" * bool(hours))


def _is_about_something_else(ideas: frozenset[str]) -> bool:
    """Oil or a borescope is, unless it takes the engine off."""
    return "other" in ideas or bool(ideas & {"minor", "idle"} and not ideas & {"removal", "overhaul", "reduced"})
