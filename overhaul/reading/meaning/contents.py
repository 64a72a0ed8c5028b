"""What a column of a list is, judged by what stands in it."""

from __future__ import annotations

import re
from itertools import accumulate

from ..cells.shapes import pattern_of, shape_of
from ..cells.spellings import days_in, month_alone
from ..cells.statuses import FLAGGED, SERVICEABLE, status_alone, status_of, statuses_in
from ..cells.text import plain, yes_or_no
from ..cells.units import is_unit
from ..grid import Cell
from .columns import Field
from .groups import is_unit_name, type_in
from .labels import is_template_sheet, near_miss
from .phrases import phrase_of
from .workings import READ_AS, READABLE

_OF_NAMES = ("", "class", "place", "task", "unit", "status", "type", "note")
_MINUTES = re.compile(r"\(?(?:mm|mins?|minutes|분)\)?")
POSITION = re.compile(r"#?[1-4]|no\.? ?[1-4]|[lr]h?|[lr]/h|left|right|port|stbd|[좌우]측?|[1-4]번")


def judge_by_values(one: Field) -> None:
    """What stands in a column can say more than its heading does."""
    texts = [cell.text for cell in one.sample]
    head = one.column.path[-1].value if one.column.path else None
    if not texts:
        return
    if (
        all(_flag(text) is not None for text in texts)
        and (one.holds == "#text" or status_of(one.heading))
        and _judge_flags(one)
    ):
        return
    is_index = one.is_index(from_one=False) and one.name in ("", "quantity")
    if is_index or _counts_overhauls(one, texts) or _names_who_did_it(one):
        one.rename("idle")
    elif one.holds == "#text" and _are_measures(texts):
        one.rename("measure")
    elif one.name in ("", "place", "class", "type", "unit") and all(POSITION.fullmatch(plain(t)) for t in texts):
        one.rename("position" if one.holds == "#text" or one.name else "")
    elif one.holds == "#text" and one.name in _OF_NAMES:
        one.rename(_kind_of_names(one, texts))
        if one.name == "status" and _heads_its_rows(one, texts):
            one.cells = list(accumulate(one.cells, _own_or_above))
    elif (
        one.name == "module"
        and not one.heading.casefold().startswith(("module", "모듈"))
        and _lists_other_things(texts)
    ):
        one.rename("task")
    elif (
        one.holds == "#text"
        and one.name in READ_AS
        and READ_AS[one.name].kind not in ("text", "status")
        and one.sense.trust != "label"
    ):
        if 2 * sum(text[0].isdigit() or bool(days_in(text)) for text in texts) < len(texts):
            one.rename("note")
    elif (
        not one.name
        and one.holds == "#number"
        and (shape_of(head) == "month" or month_alone(head) or days_in(one.heading))
    ):
        one.rename("by_month")
    if (
        (not one.name or one.sense.trust in ("guess", "strange"))
        and one.holds in ("#number", "#date")
        and one.name != "idle"
    ) and (meant := near_miss(one.heading, READABLE)):
        one.sense = one.sense._replace(name=meant, trust="guess")


def add_minutes(hours: Field, minutes: Field) -> None:
    """Where one heading stands over a column of hours and one of minutes."""
    above, own = hours.column.path[:-1], minutes.column.path
    if not above or above != own[:-1] or not _MINUTES.fullmatch(plain(own[-1].text)) or hours.holds != "#number":
        return
    pairs = [(whole.value, part.value or 0) for whole, part in zip(hours.cells, minutes.cells, strict=True)]
    if all(part == 0 or (type(whole) is type(part) is int and whole >= 0 and 0 < part < 60) for whole, part in pairs):
        hours.cells = [
            cell._replace(value=f"{whole}:{part:02}") if part else cell
            for cell, (whole, part) in zip(hours.cells, pairs, strict=True)
        ]
        minutes.rename("minutes")


def _counts_overhauls(one: Field, texts: list[str]) -> bool:
    is_open = not one.name or (one.name == "total_hours" and not one.sense.says("hours", "time", "cycles"))
    return is_open and one.sense.says("overhaul", "repair") and all(re.fullmatch(r"1?\d", text) for text in texts)


def _names_who_did_it(one: Field) -> bool:
    """Under "Approved by", OEM does not say where an engine is."""
    return not one.name and one.holds == "#text" and one.sense.says("approved", "updated", "actual", "last")


def _are_measures(texts: list[str]) -> bool:
    """Hours and other units. Where two are among them, so may a word be that we do not know."""
    units = {plain(text) for text in texts if is_unit(text)}
    has_hours = any(re.search("h|시간", unit) for unit in units)
    return has_hours and (all(map(is_unit, texts)) or (len(units) > 1 and max(map(len, texts)) < 12))


def _own_or_above(above: Cell, cell: Cell) -> Cell:
    return above if cell.value is None else cell


def _heads_its_rows(one: Field, texts: list[str]) -> bool:
    """Whether each status is written once, in the margin. On our own form a blank means installed."""
    is_our_form = one.sense.trust == "label" and is_template_sheet(one.head.grid.name, "engines")
    return len(set(texts)) == len(texts) > 1 and status_of(one.cells[0].text) == "installed" and not is_our_form


def _flag(text: str) -> bool | None:
    return yes_or_no({"v": "y", "●": "y", "✔": "y", "유": "y", "무": "n"}.get(plain(text), text))


def _judge_flags(one: Field) -> bool:
    """A column of yes and no may give a status, or say that another limit holds. False if it does neither."""
    leaf = one.column.path[-1].text if one.column.path else ""
    words = re.sub(r"\?|\(?y/n\)?|여부|유무", "", plain(leaf if status_alone(leaf) else one.heading)).strip()
    marks = {plain(cell.text) for cell in one.sample}
    status = status_alone(words)

    def is_yes(cell: Cell) -> bool:
        return bool(_flag(cell.text)) or (marks == {"x"} and cell.value is not None)

    if status and status != FLAGGED:
        no = f"{one.heading}: " if status in ("installed", SERVICEABLE) else None  # what it is instead is not said
        one.cells = [
            cell._replace(value=words if is_yes(cell) else no and cell.value and f"{no}{cell.text}?")
            for cell in one.cells
        ]
        one.sample, one.holds = [cell for cell in one.cells[:60] if cell.value], "#text"
        one.rename("status")
    elif one.sense.says("interval", "limit", "life", "extension", "reduced") and not one.sense.says("due", "remaining"):
        one.rename("flag" if any(map(is_yes, one.sample)) else "idle")
    else:
        return False
    return True


def _lists_other_things(texts: list[str]) -> bool:
    """Whether engines stand among propellers and the like."""
    ideas = [phrase_of(text[:60]).ideas for text in texts]
    return any("other" in said for said in ideas) and any("engine" in said for said in ideas)


def _kind_of_names(one: Field, texts: list[str]) -> str:
    stated = sum(bool(statuses_in(text) or status_of(text) == SERVICEABLE) and len(text) < 30 for text in texts)
    if one.name == "note" and one.sense.says("task") and not one.sense.says("note"):
        return "task"
    if one.name in ("status", "note"):
        return one.name
    if one.name in ("", "class") and all(phrase_of(text[:60])[:2] == (frozenset(["overhaul"]), ()) for text in texts):
        return "task"
    is_one_series = len(set(texts)) == len(texts) > 9 and len(set(map(pattern_of, texts))) == 1
    if one.name == "type" and one.sense.trust != "label" and is_one_series:
        return "idle"  # such as registrations, under "Mark"
    if one.name in ("", "class", "type") and 2 * stated > len(texts):
        return "status"
    if one.name in ("", "class") and 2 * len(set(texts)) <= len(texts):
        if all(type_in(text) == text for text in texts):
            return "type" if one.name else "group"
        return "unit" if any(map(is_unit_name, texts)) else "place"
    return {"": "note", "class": "place"}.get(one.name, one.name)
