"""Numbers as people type them."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ...data.findings import Finding, InputError, error
from ...data.quantities import Input, Kind, exact
from ...wording import msg
from ..grid import Cell, Fault
from .number_formats import kind_of_format
from .text import plain
from .units import DAY, Reading, is_unit, read_unit

_DAYS = (DAY, 7 * DAY)
_ROUNDED_UP = ("turnaround", "purchase_lead_time", "turnaround_margin", "longest_delay", "shortest_lease")
_REMARK = re.compile(r"(?<=\S)\s*\([^\d()]*\)$")
_SAID_OF_IT = re.compile(r"(?<=[가-힣]) ?(?:보유|소요|기준|적용)$| (?:on hand|in stock|serviceable|available)$")
_SERIAL = re.compile(r"[a-z]+-?\d[\w-]*|\d{4,}")
_ROUGHLY = re.compile(r"^(?:approx\w*\.?|about|약|~)\s*")
_NUMBER = re.compile(r"([0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)")


class Amount(NamedTuple):
    value: Fraction | int
    currency: str | None = None
    in_days: bool = False
    """Whether a time in months was given in days or weeks."""


def read_number(cell: Cell, quantity: Input, unit: str = "") -> Amount:
    """The quantity in a cell, whose label carries `unit`. Raises `InputError` unless that is beyond doubt."""
    amount = measure(cell, quantity, unit)
    number = math.ceil(amount.value) if amount.in_days and quantity.name in _ROUNDED_UP else amount.value
    if message := quantity.fault(number):
        raise InputError([Finding("error", message, cell.place)])
    return amount._replace(value=int(number)) if number.denominator == 1 else amount


def measure(cell: Cell, quantity: Input, unit: str = "") -> Amount:
    """The same, neither rounded nor held to the quantity's bounds."""
    value = cell.value
    if isinstance(value, Fault):
        raise InputError([value.finding(cell.place)])
    labelled = _labelled(unit, quantity.kind)
    if labelled is None:
        raise foreign(cell, quantity, unit)
    if isinstance(value, str):
        return _from_text(cell, quantity, labelled)
    if not isinstance(value, int | float) or isinstance(value, bool) or not abs(value) < 1e300:
        raise _refusal("value.not_a_number", cell, quantity)
    if quantity.kind.startswith("hours") and kind_of_format(cell.number_format) == "duration":
        value, labelled = round(value * 24, 9), labelled._replace(measure=None)
    elif quantity.kind == "percent" and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        value *= 100
    if type(value) is int and not unit:
        return Amount(value)
    return Amount(exact(value) * labelled.factor, labelled.currency, labelled.measure in _DAYS)


@lru_cache(maxsize=256)
def _labelled(unit: str, kind: Kind) -> Reading | None:
    return read_unit(unit, kind, remarks=True)


def _from_text(cell: Cell, quantity: Input, labelled: Reading) -> Amount:
    text = _REMARK.sub(lambda remark: remark[0] if is_unit(remark[0]) else "", plain(cell.text))
    text = _SAID_OF_IT.sub("", text)
    if aside := re.fullmatch(r"(.*\d.*?)\s*\(([^()]*\d[^()]*)\)", text):
        return _with_aside(cell, quantity, labelled, aside[1], aside[2])
    if quantity.kind != "items":
        text = _ROUGHLY.sub("", text)
    if len(text) > 60:
        raise _refusal("value.not_a_number", cell, quantity)
    sign = 1
    if negative := re.fullmatch(r"[-−–△▲]\s*(.+)|\(([\d.,:]+)\)|([\d.,]+)-", text):
        sign, text = -1, negative[1] or negative[2] or negative[3]
    if quantity.kind.startswith("hours") and (
        clock := re.fullmatch(r"([0-9]+(?:,[0-9]{3})?)[:+]([0-5][0-9])(?::00)?", text)
    ):
        return Amount(sign * (int(clock[1].replace(",", "")) + Fraction(int(clock[2]), 60)) * (labelled.period or 1))
    if re.fullmatch(r"[0-9](\.[0-9]+)?e\+?[0-9]{1,2}", text):
        return Amount(sign * Fraction(text) * labelled.factor, labelled.currency)
    before, *rest = _NUMBER.split(text.removeprefix("+"))
    if not rest:
        raise _refusal("value.not_a_number", cell, quantity)
    total, last_factor, currency, in_days = Fraction(), None, labelled.currency, False
    for digits, after in zip(rest[::2], rest[1::2], strict=True):  # several parts, as in "3억 7,500만" or "1년 6개월"
        own = read_unit(f"{before} {after}", quantity.kind)
        if own is None:
            raise _refusal("value.not_a_number", cell, quantity) if before else foreign(cell, quantity, after.strip())
        factor = own.over(labelled).factor
        unclear_scale = own.currency and labelled.scale and not own.scale
        if unclear_scale or "-" in before + after or (last_factor is not None and factor >= last_factor):
            raise _refusal("value.not_a_number", cell, quantity)
        total += _digits(digits, cell, quantity) * factor
        last_factor, currency, in_days = factor, own.currency or currency, own.over(labelled).measure in _DAYS
    return Amount(sign * total, currency, in_days)


def _with_aside(cell: Cell, quantity: Input, labelled: Reading, main: str, aside: str) -> Amount:
    """What is in brackets must say the same in another unit, or name the items that are counted."""
    with suppress(InputError):
        amount = _from_text(cell._replace(value=main), quantity, labelled)
        if (
            quantity.kind == "items"
            and len(_SERIAL.findall(aside)) == amount.value
            and not re.sub(r"and|\W", "", _SERIAL.sub("", aside))
        ):
            return amount
        if math.isclose(_from_text(cell._replace(value=aside), quantity, labelled).value, amount.value, rel_tol=0.1):
            return amount
    raise _refusal("value.not_a_number", cell, quantity)


def _digits(digits: str, cell: Cell, quantity: Input) -> Fraction:
    digits = re.sub("[ '’]", "", digits)
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        as_thousands = int(re.sub(r"\D", "", digits))
        if "," in digits:
            return Fraction(as_thousands)
        if as_thousands <= quantity.most:
            raise _refusal("value.point_or_thousands", cell, quantity)
    if re.fullmatch(r"\d*[.,]?\d+", digits):
        return Fraction(digits.replace(",", "."))
    for thousands, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{point}\d+)?", digits):
            return Fraction(digits.replace(thousands, "").replace(point, "."))
    raise _refusal("value.not_a_number", cell, quantity)


def _refusal(key: str, cell: Cell, quantity: Input) -> InputError:
    return InputError([error(key, cell.place, label=quantity.label, value=cell.text[:60])])


def foreign(cell: Cell, quantity: Input, unit: str) -> InputError:
    ours = msg(f"unit.{quantity.kind}")
    label = quantity.label
    return InputError([error("value.unit", cell.place, label=label, value=cell.text[:60], unit=unit, ours=ours)])
