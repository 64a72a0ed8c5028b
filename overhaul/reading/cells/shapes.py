"""What a cell looks like, before anything is known of what it means."""

from __future__ import annotations

import re
from datetime import date
from functools import lru_cache
from typing import Literal

from ..grid import Value
from .spellings import is_quarter, month_alone, readings
from .text import is_blank, is_ditto, plain
from .units import is_unit

Shape = Literal["empty", "number", "month", "code", "words"]
"""A code is a name with a digit in it, such as E-4101."""

_PLAIN_CODE = re.compile(r"(?![A-Za-z]{3,9}[-/.]?(?:\d\d|\d{4})$)[A-Za-z][A-Za-z-]*\d[A-Za-z\d-]*")
_CODE = re.compile(r"(\S{1,4} )?\S*\d\S*")
_DIGITS = re.compile(r"[-−+△▲(~]?\s*[$€£₩¥\\]?\s*\d[\d.,' ]*(?:[:+]\d\d){0,2}(?:\)|(?<=[.,]\d)-|(?<=[.,]\d\d)-)?")
_PROSE = re.compile(r"(?!jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec)[a-z]", re.IGNORECASE | re.ASCII)
_NINES = str.maketrans("012345678", "9" * 9)
_MONTH_AND_DAY = re.compile(r"\d{4}\. ?\d\d?\.( ?\d\d?\.?)?|\d\d\.\d\d\.(\d\d|\d{4})\.?")


def shape_of(value: Value | None) -> Shape:
    if value is None:
        return "empty"
    if isinstance(value, str):
        return "code" if _PLAIN_CODE.fullmatch(value) and not value[-3:-2].isalpha() else _shape_of_text(value)
    return "month" if isinstance(value, date) else "number"


@lru_cache(maxsize=8192)
def _shape_of_text(value: str) -> Shape:
    if len(value) > 40:
        return "words"
    text = plain(value)
    if not re.search(r"\d", text):
        return "empty" if is_blank(text) or is_ditto(value) else "month" if month_alone(text) else "words"
    if _DIGITS.fullmatch(text) and not _MONTH_AND_DAY.fullmatch(text):
        return "number"
    if readings(text) or month_alone(text):
        return "month"
    if "/4" in text and is_quarter(text):
        return "code"
    if re.match(r"\d\d?[.)] +[^\W\d]{2}|\d+ spare", text):  # a numbered heading, or a sentence
        return "words"
    if _DIGITS.match(re.sub(r"^(?:(?!eng|pos)[a-z]{3} |약|대당|월)\s*", "", text)) and is_unit(
        re.sub(r"[\d.,]+|\(.*\)", " ", text)
    ):
        return "number"
    return "code" if _CODE.fullmatch(text) else "words"


def looks_like_a_month(value: Value) -> bool:
    """The same as its shape being a month, but quick to say no."""
    if type(value) is not str:
        return isinstance(value, date)
    return not _PROSE.match(value) and shape_of(value) == "month"


def is_figure(value: Value | None) -> bool:
    """A number or a month, and not words."""
    return shape_of(value) in ("number", "month")


def pattern_of(text: str) -> str:
    """What the serials of one series have in common."""
    return text.translate(_NINES)
