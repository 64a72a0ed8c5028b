"""Numbers as people type them."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

from ..data.findings import Finding, InputError, error
from ..data.inputs import QUANTITIES, label_for
from ..data.quantities import Input, exact
from ..wording import msg
from .grid import Cell, Fault, Value
from .labels import plain
from .number_formats import kind_of_format
from .spellings import readings
from .units import Reading, read_unit

_NONE = re.compile(r"[-‐‑‒–—―−ㅡᅳー_]+|none|nil|없음|해당\s*없음")
_NUMBER = re.compile(r"([0-9]{1,3}(?:[ '’][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*|\.[0-9]+)")


class Amount(NamedTuple):
    value: Fraction | int
    currency: str | None = None


def is_blank(value: Value | None) -> bool:
    """Empty, or a dash or word for none."""
    return value is None or (isinstance(value, str) and bool(_NONE.fullmatch(plain(value))))


def looks_like_number(value: Value | None) -> bool:
    if isinstance(value, str):
        return bool(re.fullmatch(r"\W{0,2}\d[\d., ]*\D{0,12}", plain(value)))
    return value is not None


def is_figure(value: Value | None) -> bool:
    """A number or a month, and not words."""
    return looks_like_number(value) or bool(readings(value))


def read_number(cell: Cell, name: str, unit: str = "") -> Amount:
    """The quantity `name` in a cell, whose label carries `unit`. Raises `InputError` unless that is beyond doubt."""
    value, quantity = cell.value, QUANTITIES[name]
    if isinstance(value, Fault):
        raise InputError([value.finding(cell.place)])
    labelled = read_unit(unit, quantity.kind, remarks=True) if unit else Reading()
    if labelled is None:
        raise _foreign(cell, name, unit)
    if (
        quantity.kind.startswith("hours")
        and isinstance(value, int | float)
        and kind_of_format(cell.number_format) == "duration"
    ):
        value, labelled = round(value * 24, 9), labelled._replace(measure=None)
    if isinstance(value, str):
        number, currency = _from_text(cell, name, labelled)
    elif type(value) is int and not unit:
        number, currency = value, None
    elif isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e300:
        number, currency = exact(value) * labelled.factor, labelled.currency
    else:
        raise _refusal("value.not_a_number", cell, name)
    if message := QUANTITIES[name].fault(number):
        raise InputError([Finding("error", message, cell.place)])
    return Amount(int(number) if number.denominator == 1 else number, currency)


def _from_text(cell: Cell, name: str, labelled: Reading) -> tuple[Fraction | int, str | None]:
    quantity = QUANTITIES[name]
    text = plain(cell.text)
    if len(text) > 60:
        raise _refusal("value.not_a_number", cell, name)
    sign = 1
    if negative := re.fullmatch(r"[-−–△▲]\s*(.+)|\(([\d.,]+)\)", text):
        sign, text = -1, negative[1] or negative[2]
    if quantity.kind.startswith("hours") and (clock := re.fullmatch(r"([0-9]+)[:+]([0-5][0-9])(?::00)?", text)):
        return sign * (int(clock[1]) + Fraction(int(clock[2]), 60)) * (labelled.period or 1), None
    if re.fullmatch(r"[0-9](\.[0-9]+)?e\+?[0-9]{1,2}", text):
        return sign * Fraction(text) * labelled.factor, labelled.currency
    before, *rest = _NUMBER.split(text.removeprefix("+"))
    if not rest:
        raise _refusal("value.not_a_number", cell, name)
    total, last_factor, currency = Fraction(), None, labelled.currency
    for digits, after in zip(rest[::2], rest[1::2], strict=True):  # several parts, as in "3억 7,500만" or "1년 6개월"
        own = read_unit(f"{before} {after}", quantity.kind)
        if own is None:
            raise _refusal("value.not_a_number", cell, name) if before else _foreign(cell, name, after.strip())
        factor = own.over(labelled).factor
        unclear_scale = own.currency and labelled.scale and not own.scale
        if unclear_scale or "-" in before + after or (last_factor is not None and factor >= last_factor):
            raise _refusal("value.not_a_number", cell, name)
        total += _digits(digits, cell, name, quantity) * factor
        last_factor, currency = factor, own.currency or currency
    return sign * total, currency


def _digits(digits: str, cell: Cell, name: str, quantity: Input) -> Fraction:
    digits = re.sub("[ '’]", "", digits)
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        as_thousands = int(re.sub(r"\D", "", digits))
        if "," in digits:
            return Fraction(as_thousands)
        if as_thousands <= quantity.most:
            raise _refusal("value.point_or_thousands", cell, name)
    if re.fullmatch(r"\d*[.,]?\d+", digits):
        return Fraction(digits.replace(",", "."))
    for thousands, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{thousands}\d{{3}})+(\{point}\d+)?", digits):
            return Fraction(digits.replace(thousands, "").replace(point, "."))
    raise _refusal("value.not_a_number", cell, name)


def _refusal(key: str, cell: Cell, name: str) -> InputError:
    return InputError([error(key, cell.place, label=label_for(name), value=cell.text[:60])])


def _foreign(cell: Cell, name: str, unit: str) -> InputError:
    ours = msg(f"unit.{QUANTITIES[name].kind}")
    label = label_for(name)
    return InputError([error("value.unit", cell.place, label=label, value=cell.text[:60], unit=unit, ours=ours)])
