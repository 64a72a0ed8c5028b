"""Text as people type it."""

from __future__ import annotations

import re
import unicodedata

_TOTAL = re.compile(
    r"\b(?:sub-? ?)?totals?\b|\bsum\b|[합소총누]\s*계|총\s*합|(?:^|[\s\d년기])계$|^합$|^전\s*체$|요약$"
    r"|\bthis page\b|\b(?:carried|brought) forward\b",
    re.IGNORECASE,
)
_STATISTIC = re.compile(
    r"(?:\w+ )?(?i:average|avg|mean|median|min(?:imum)?|max(?:imum)?|lowest|highest|count|peak)\b[^\d]{0,20}"
    r"|[가-힣 ]{0,5}(?:평\s*균|최[소대저고])[값치]?\W*"
)
_NONE = re.compile(r"[-‐‑‒–—―−ㅡᅳー_]+|none|nil|없음|해당\s*없음")
_NOT_APPLICABLE = re.compile(r"n/?a|n\.a\.?|not applicable|no limit|unlimited|미적용|제한\s*없음|무제한")
_DITTO = frozenset(['"', "''", "”", "“", "〃", "″", "′′", "ditto", "do.", "-do-", "same", "상동", "동일", "同", "↑"])
_BULLET = re.compile(r"^(?:[\s○●◦•·▪■□◆◇▶▷►※*ㅇᄋ-]+|(?:\d{1,2}|[a-z가나다라마바사아자차])[.)]\s+|\(\w\)\s*)+")


def plain(text: str) -> str:
    """With full-width forms, odd spaces and letter case made ordinary."""
    return (text if text.isascii() else unicodedata.normalize("NFKC", text)).casefold().strip()


def spaced(text: str) -> str:
    """With the words of HoursToRun apart."""
    return re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})", " ", text)


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain(text))


def unbulleted(text: str) -> str:
    """Plain, and without the bullet or number of a list."""
    return _BULLET.sub("", plain(re.sub("^[①-⑳]", "", text)))


def is_blank(value: object) -> bool:
    """Empty, or a dash or word for none."""
    return value is None or (isinstance(value, str) and len(value) < 40 and bool(_NONE.fullmatch(plain(value))))


def is_not_applicable(value: object) -> bool:
    return isinstance(value, str) and bool(_NOT_APPLICABLE.fullmatch(plain(value)))


def is_ditto(value: object) -> bool:
    return isinstance(value, str) and value.casefold() in _DITTO


def is_total(value: object) -> bool:
    return isinstance(value, str) and len(value) <= 60 and bool(_TOTAL.search(value))


def is_statistic(value: object) -> bool:
    """An average, a least or a most: a row that sums up others without being their sum."""
    return isinstance(value, str) and len(value) <= 40 and bool(_STATISTIC.fullmatch(value))


def is_korean(value: object) -> bool:
    return isinstance(value, str) and bool(re.search("[가-힣]", unicodedata.normalize("NFC", value)))


def yes_or_no(text: str) -> bool | None:
    word = plain(text)
    if word in ("yes", "y", "true", "1", "o", "○", "✓", "예", "네", "적용"):
        return True
    return False if word in ("no", "n", "false", "0", "x", "×", "아니요", "아니오", "미적용") else None
