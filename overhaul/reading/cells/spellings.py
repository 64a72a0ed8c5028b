"""The months that one cell could mean."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import date, timedelta

from ...data.month import Month
from ..grid import Value
from .text import plain

YEARS = range(1950, 2200)
CERTAIN = ""
Readings = dict[str, date]
"""By convention: `CERTAIN`, an order such as `dmy`, or for 1996.1 either `january` or `october`."""

_NAMES = "january february march april may june july august september october november december".split()  # noqa: SIM905
_BY_NAME = {name[:end]: number for number, name in enumerate(_NAMES, 1) for end in range(3, 10)}
_NAME = r"(?P<name>[a-z]{3,9})\.?"
_GAP = r"[\s,./'’`-]*"
_DAY = r"(?P<day>\d{1,2})(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_TIME = re.compile(r"(?:t|\s+)(?:오[전후]\s*)?\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:z|[ap]m|[+-]\d\d:?\d\d)?$")
_PATTERNS = [
    rf"(?P<year>\d{{4}})(?:\s*[-/.m]\s*|\s+)(?P<month>\d\d?)(?:\s*[-/.]\s*{_DAY})?",
    rf"['’‘`]?{_YEAR}\s*[년年]도?\s*(?P<month>\d\d?)\s*[월月]?(?:\s*{_DAY}\s*[일日]|\s*[초중말]순?)?",
    rf"['’‘`]?{_YEAR}\s*[-/.]\s*(?P<month>\d\d?)\s*월\s*[초중말]?",
    r"(?P<year>\d{4})\s*[-/.]\s*(?P<month>\d\d?)\.?\s*[초중말]",
    r"['’‘`](?P<year>\d\d)\s*[-/.]\s*(?P<month>\d\d?)(?:\s*[-/.]\s*(?P<day>\d\d?))?",
    r"(?P<month>\d\d?)\s*(?:[-/.\s]|월)\s*(?P<year>\d{4})",
    rf"{_NAME}{_GAP}{_YEAR}",
    rf"{_YEAR}{_GAP}{_NAME}",
    rf"(?P<year>\d{{4}}){_GAP}{_NAME}{_GAP}{_DAY}",
    rf"{_DAY}(?:\s*\d{{4}}[a-z]|\s+of)?{_GAP}{_NAME}{_GAP}{_YEAR}",  # also a date-time group, 151200ZJAN28
    rf"{_NAME}{_GAP}{_DAY}[\s,/-]+{_YEAR}",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)?",
]
_FISCAL = re.compile(
    r"(?P<mark>fy|fiscal(?: year)?|회계\s*연도)?\s*['’]?(?P<year>\d{4}|\d\d)(?:\s*[-/–]\s*(?P<end>\d{4}|\d\d))?"
    r"\s*(?P<after>fy|년?\s*회계\s*[연년]도)?"
)
_QUARTER = re.compile(
    r"(?<![a-z])(?:q|qtr\.? ?|quarter |h)[1-4](?!\d)|(?<!\d)[1-4](?:q|\w\w (?:quarter|qtr|half))|[1-4]\s*분기|반기"
)
_ANY_NAME = rf"(?:{'|'.join(sorted(_BY_NAME, key=len, reverse=True))})\.?"
_OPENING = re.compile(r"[\d'’‘`]|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec")
_WITHIN = re.compile(
    r"['’‘`]?(?<!\d)\d{2,4}\s*년\s*\d\d?\s*월(?:\s*\d\d?\s*일|\s*[초말])?"
    r"|(?:['’‘`]\d\d|(?<![\d-])\d{4})\s*[-/.]\s*\d\d?(?!\d)(?:\s*[-/.]\s*\d\d?(?!\d)|\s*월(?:\s*[초말])?|\.?\s*말)?"
    r"|(?<![\d.])\d\d?[-/.] ?\d\d?[-/.] ?(?:\d{4}|\d\d?)(?!\d)|(?<![\d/])\d\d?/\d{4}"
    rf"|(?<![a-z]){_ANY_NAME} \d\d?(?:st|nd|rd|th)?,? \d{{4}}"
    rf"|(?:(?<!\d)\d\d?(?:st|nd|rd|th)?[ -]?)?(?<![a-z]){_ANY_NAME}[ ,'’-]*(?:\d{{4}}|\d\d)(?!\d)"
)


def readings(value: Value | None, date1904: bool = False) -> Readings:
    """Empty if the value is no month. The year is not checked."""
    if isinstance(value, date):
        return {CERTAIN: value}
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return {}
    text = plain(value) if isinstance(value, str) else f"{value:.12g}"
    if len(text) > 40 or not _OPENING.match(text):
        return {}
    text = re.sub(r"\s*\([월화수목금토일]\)$", "", _TIME.sub("", text))
    if re.fullmatch(r"\d{5}(\.\d+)?", text):
        return {CERTAIN: (date(1904, 1, 1) if date1904 else date(1899, 12, 30)) + timedelta(int(text[:5]))}
    if decimal := re.fullmatch(r"(\d{4}|1[3-9]|[2-9]\d)\.1", text):  # as a number, 1996.10 loses its zero
        return _possible({"january": (decimal[1], 1, 1), "october": (decimal[1], 10, 1)})
    text = re.sub(r"(?<=[\d.]) 말$", "", text).rstrip(". ")
    if (short := re.fullmatch(r"(\d\d)(\d\d)", text)) and int(text) not in range(1900, YEARS.stop):
        return _possible({CERTAIN: (short[1], short[2], 1)} if int(short[1]) > 12 else {})
    for pattern in _PATTERNS:
        if match := re.fullmatch(pattern, text):
            parts = match.groupdict()
            month = parts.get("month") or _named(parts["name"]) or 0
            return _possible({CERTAIN: (parts["year"], month, parts.get("day") or 1)})
    if dotted := re.fullmatch(r"(\d\d?)\. ?(\d\d?)\. ?(\d{4})", text):  # nobody puts the month first with points
        return _possible({CERTAIN: (dotted[3], dotted[2], dotted[1])}) or _by_order(list(dotted.groups()))
    return _by_order(re.split(r"\s*[-/.]\s*", text))


def _by_order(parts: list[str]) -> Readings:
    if not all(re.fullmatch(r"\d{1,4}", part) for part in parts):
        return {}
    orders: dict[str, tuple[str, str | int, str | int]] = {}
    for order in {2: ("ym", "my"), 3: ("dmy", "mdy", "ymd")}.get(len(parts), ()):
        named = dict(zip(order, parts, strict=True))
        if len(named["y"]) in (2, 4):
            orders[order] = (named["y"], named["m"], named.get("d", 1))
    return _possible(orders)


def _possible(candidates: dict[str, tuple[str, str | int, str | int]]) -> Readings:
    found = {}
    for convention, (year, month, day) in candidates.items():
        with suppress(ValueError):
            found[convention] = date(_full_year(year), int(month), int(day))
    return found


def _full_year(year: str) -> int:
    return int(year) if len(year) > 2 else int(year) + (2000 if int(year) < 70 else 1900)


def _named(word: str) -> int | None:
    return _BY_NAME.get(word)


def month_alone(value: Value | None) -> int | None:
    """The month of 7, "Jul" or "7월"."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    text = plain(value).rstrip(".") if isinstance(value, str) else f"{value:g}"
    if number := re.fullmatch(r"(0?[1-9]|1[0-2])\s*[월月]?", text):
        return int(number[1])
    return _named(text)


def year_alone(value: Value | None, *, sure: bool = False) -> int | None:
    """The year of 1996, "1996년" or "'96"; of a bare 96 only if it is `sure` to be a year."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    text = plain(value) if isinstance(value, str) else f"{value:g}"
    match = re.fullmatch(r"(?:cy\s*)?(['’‘`]?)(\d{4}|\d\d)\s*([년年]도?)?\.?", text)
    if not match or (len(match[2]) == 2 and not (sure or match[1] or match[3])):
        return None
    year = _full_year(match[2])
    return year if sure or year in YEARS else None


def fiscal_year(value: Value | None) -> int | None:
    """The year in which FY27, FY 2026/27 or 2026-27 ends."""
    match = _FISCAL.fullmatch(plain(value)) if isinstance(value, str) else None
    if not match or not (match["mark"] or match["after"] or match["end"]):
        return None
    year = _full_year(match["year"])
    if match["end"]:
        return year + 1 if int(match["end"]) % 100 == (year + 1) % 100 and (match["mark"] or year % 100 > 11) else None
    return year


def is_year(value: Value | None) -> bool:
    return bool(year_alone(value) or fiscal_year(value))


def is_quarter(value: Value | None) -> bool:
    """Or a half year."""
    return isinstance(value, str) and len(value) < 30 and bool(_QUARTER.search(plain(value)))


def days_in(text: str) -> list[str]:
    """Each date or month that is written within a longer text."""
    if not re.search(r"\d\d", text):
        return []
    return [found[0].strip() for found in _WITHIN.finditer(plain(text)) if readings(found[0].strip())]


def ends_its_month(text: str) -> bool:
    return plain(text).endswith("말")


def last_day(day: date) -> date:
    return (month_of(day) + 1).first_day() - timedelta(1)


def day_in(text: str) -> date | None:
    """The one date that a heading or a sheet's name holds, if that is beyond doubt."""
    written = days_in(text)
    days = set(readings(written[0]).values()) if len(written) == 1 else set()
    if len(days) != 1:
        return None
    return last_day(days.pop()) if ends_its_month(written[0]) else days.pop()


def month_of(day: date) -> Month:
    return Month(day.year, day.month)
