"""Units beside a number: converted to ours, or refused."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ...data.quantities import Kind
from .text import plain

_WORDS = {
    "item": "ea each pc pcs piece pieces unit units engine engines module modules item items spare spares removals "
    "eng ac no qty count number aircraft 엔진 개 대 기 식 건 회 대당 개당",
    "month": "month months mo mos mon mth mths 개월 달 월",
    "quarter": "quarter quarters 분기",
    "year": "year years yr yrs y 년",
    "hour": "h hr hrs hour hours fh efh flt flying flight 시간 비행시간",
    "minute": "min mins minute minutes 분",
    "cycle": "cycle cycles cyc fc efc 사이클",
    "day": "d day days 일 일간",
    "week": "wk wks w week weeks 주",
    "percent": "% percent",
    "foreign": "daily quarterly working business 근무일 영업일",
    "weekly": "weekly 주간 주당 매주",
    "monthly": "monthly 월간 매월 월당 월평균",
    "yearly": "yearly annual annually 연간 매년 연",
    "hourly": "hourly 시간당",
}
_KIND = {word: kind for kind, words in _WORDS.items() for word in words.split()}
_PERIODS = {
    "month": "monthly",
    "week": "weekly",
    "year": "yearly",
    "yearly": "yearly",
    "hour": "hourly",
    "item": "item",
}
_SCALES = {
    word: 10**power
    for power, words in {
        2: "백",
        3: "k thousand thousands 000 000s 천",
        4: "만",
        5: "십만",
        6: "m mn mil million millions 백만",
        7: "천만",
        8: "억",
        9: "bn billion billions 십억",
        12: "조",
    }.items()
    for word in words.split()
}
_CURRENCIES = {
    word: code
    for code, words in {
        "KRW": "krw won ₩ 원 원화 \\",
        "USD": "usd $ dollar dollars 달러",
        "EUR": "eur € euro euros 유로",
        "GBP": "gbp £ pound pounds",
        "JPY": "jpy ¥ yen 엔",
    }.items()
    for word in words.split()
}
_TWELFTH, _SIXTIETH = Fraction(1, 12), Fraction(1, 60)
DAY = Fraction(2, 61)
"""In months."""
_A_MONTH: dict[str, Fraction | int] = {"monthly": 1, "month": 1, "yearly": _TWELFTH, "year": _TWELFTH, "item": 1}
_A_MONTH["weekly"] = Fraction(52, 12)
_FACTORS: dict[Kind, dict[str, Fraction | int]] = {
    "items": {"item": 1, "monthly": 1, "month": 1},
    "months": {"month": 1, "quarter": 3, "year": 12, "day": DAY, "week": 7 * DAY},
    "hours": {"hour": 1, "minute": _SIXTIETH},
    "hours_a_month": {"hour": 1, "minute": _SIXTIETH, **_A_MONTH},
    "cycles": {"cycle": 1, "item": 1},
    "cycles_a_month": {"cycle": 1, **_A_MONTH},
    "items_a_year": {"item": 1, "yearly": 1, "year": 1, "monthly": 12, "month": 12},
    "money": {"item": 1, "hour": 1, "hourly": 1, "monthly": 1, "yearly": 1},
    "percent": {"percent": 1},
}


class Reading(NamedTuple):
    """What a unit says, one part at a time, so that a cell's own unit can overrule its label's."""

    measure: Fraction | int | None = None
    period: Fraction | int | None = None
    scale: int | None = None
    currency: str | None = None

    def over(self, other: Reading) -> Reading:
        return Reading(
            self.measure or other.measure,
            self.period or other.period,
            self.scale or other.scale,
            self.currency or other.currency,
        )

    @property
    def factor(self) -> Fraction:
        return Fraction((self.measure or 1) * (self.period or 1) * (self.scale or 1))


def _words(text: str) -> list[str]:
    words = []
    for word in re.findall(r"[^\W\d_]+|000s?|[^\w\s.,:()\[\]'’-]", plain(text)):
        words += [word[:-1], "원"] if word.endswith("원") and word[:-1] in _SCALES else [word]
    return words


def is_unit(value: object) -> bool:
    """Whether a cell holds nothing but a unit."""
    return isinstance(value, str) and len(value) <= 30 and _is_unit(value)


@lru_cache(maxsize=2048)
def _is_unit(value: str) -> bool:
    if re.search("[1-9]", value):
        return False
    words = [word for word in _words(value) if word not in ("per", "/", "a", "in", "calendar")]
    return bool(words) and all(word in _KIND or word in _SCALES or word in _CURRENCIES for word in words)


def read_unit(text: str, ours: Kind, *, remarks: bool = False) -> Reading | None:
    """None if the text is not a unit of this quantity. With `remarks`, words that are no unit at all are let pass."""
    reading, per = Reading(), False
    words = _words(text)
    for word in words:
        if word in ("per", "/", "a"):
            per = True
            continue
        kind = "month" if word == "m" and ours == "months" else _KIND.get(word)
        if remarks and len(word) == 1 and word.isascii() and word.isalpha() and ours != "money":
            continue  # the paper's letters, as in "Turnaround (k)"
        if kind:
            kind = _PERIODS.get(kind, "foreign") if per else kind
            if kind not in _FACTORS.get(ours, {}):
                return None
            if kind in ("weekly", "monthly", "yearly") or (kind in ("month", "year") and ours != "months"):
                reading = reading._replace(period=_FACTORS[ours][kind])
            elif kind != "item":
                reading = reading._replace(measure=_FACTORS[ours][kind])
        elif word in _SCALES:
            reading = reading._replace(scale=(reading.scale or 1) * _SCALES[word])
        elif word in _CURRENCIES:
            if ours != "money":
                return None
            reading = reading._replace(currency=_CURRENCIES[word])
        elif not remarks and word not in ("in", "us", "calendar", "avg", "average", "평균"):
            return None
        per = False
    return reading


def currency_code(text: str) -> str:
    """The code of a currency that we know by this name, or else the name itself."""
    return _CURRENCIES.get(plain(text), text.upper() if len(text) == 3 else text)
