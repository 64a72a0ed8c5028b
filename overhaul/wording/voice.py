"""Turning messages, months, numbers and money into a language."""

from __future__ import annotations

import math
from datetime import date
from numbers import Real
from typing import NamedTuple, Protocol, SupportsFloat

from ..defaults import LANGUAGES
from . import (
    account,
    advice,
    converter,
    excel,
    faults,
    files,
    forms,
    headings,
    headquarters,
    installing,
    reading,
    results,
    routine,
    since,
    workbook,
)

CATALOGUE: dict[str, tuple[str, str]] = {
    key: texts
    for part in (
        workbook,
        account,
        advice,
        reading,
        faults,
        results,
        headings,
        headquarters,
        converter,
        files,
        excel,
        installing,
        forms,
        routine,
        since,
    )
    for key, texts in part.TEXTS.items()
}
"""key -> (English, Korean). In English, `{count:item|items}` gives "1 item", and `{count:?is|are}` the word alone."""

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_SYMBOLS = {"KRW": "₩", "USD": "$", "EUR": "€", "GBP": "£", "JPY": "¥"}


class Message(NamedTuple):
    """Something to say, kept as data until the language is known."""

    key: str
    args: dict[str, object]


def msg(key: str, /, **args: object) -> Message:
    return Message(key, args)


class Words(NamedTuple):
    """A text in both languages."""

    en: str
    ko: str


class Money(NamedTuple):
    amount: SupportsFloat
    currency: str | None


class _Dated(Protocol):
    @property
    def year(self) -> int: ...
    @property
    def month(self) -> int: ...


class Span(NamedTuple):
    """From one month to another. A year that both share is said once."""

    first: _Dated
    last: _Dated


class Voice:
    def __init__(self, language: str) -> None:
        self.language = language
        self._index = LANGUAGES.index(language)

    def say(self, key: str, /, **args: object) -> str:
        text = CATALOGUE[key][self._index]
        return text.format_map({name: _Shown(self, value) for name, value in args.items()}) if args else text

    def text(self, message: Message) -> str:
        return self.say(message.key, **message.args)

    def show(self, value: object) -> str:
        """Any value that a message or a table may hold."""
        if isinstance(value, str):
            return value
        if value is None:
            return ""
        if type(value) is int:
            return f"{value:,}"
        if isinstance(value, Message):
            return self.text(value)
        if isinstance(value, Words):
            return value[self._index]
        if isinstance(value, Money):
            return self._money(float(value.amount), value.currency)
        if isinstance(value, list):
            return ", ".join(map(self.show, value))
        if isinstance(value, int | Real):
            return _number(float(value), 2 if abs(float(value)) >= 1 else 4)
        if isinstance(value, Span):
            return self._span(*value)
        if isinstance(value, date):
            whole = self._month(value.year, value.month)
            return f"{whole} {value.day}일" if self.language == "ko" else f"{value.day} {whole}"
        if (month := getattr(value, "month", None)) and (year := getattr(value, "year", None)):
            return self._month(year, month)
        return str(value)

    def _span(self, first: _Dated, last: _Dated) -> str:
        start, end, is_one_year = self.show(first), self.show(last), first.year == last.year
        if self.language == "ko":
            return f"{start}~{end.partition(' ')[2] if is_one_year else end}"
        return f"{start.partition(' ')[0] if is_one_year else start}–{end}"

    def _month(self, year: int, month: int) -> str:
        return f"{year}년 {month}월" if self.language == "ko" else f"{_MONTHS[month - 1]} {year}"

    def _money(self, amount: float, currency: str | None) -> str:
        sign, amount = "-" if amount < 0 else "", abs(amount)
        if self.language == "ko":
            steps, least, after = ((1e12, "조"), (1e8, "억"), (1e4, "만")), 1e5, {"KRW": "원", "USD": "달러"}
        else:
            steps, least, after = ((1e12, " trillion"), (1e9, " billion"), (1e6, " million")), 1e6, {}
        text = _number(amount, 0 if amount >= 1000 else 2)
        for size, word in steps:
            if amount >= max(size * 0.9995, least):
                scaled = amount / size
                decimals = max(0, 2 - math.floor(math.log10(scaled)))  # three figures, or four if that is exact
                text = _number(scaled, decimals + (round(scaled, decimals + 1) == scaled)) + word
                break
        if currency in after:
            return f"{sign}{text}{'' if currency == 'KRW' else ' '}{after[currency]}"
        if currency in _SYMBOLS:
            return f"{sign}{_SYMBOLS[currency]}{text}"
        return f"{sign}{text} {currency}" if currency else sign + text


def _number(value: float, decimals: int) -> str:
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


class _Shown(NamedTuple):
    voice: Voice
    value: object

    def __format__(self, forms: str) -> str:
        text = self.voice.show(self.value)
        if not forms:
            return text
        word = forms.removeprefix("?").split("|")[self.value != 1]
        return word if forms.startswith("?") else f"{text} {word}"
