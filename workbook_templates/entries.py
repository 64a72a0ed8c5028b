"""Cells to type in, with the format and the validation that suit their input."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction

from overhaul.data.inputs import INPUTS, label_for
from overhaul.reading.grid import Box, Position
from overhaul.report.sheets.sheet import (
    GREY,
    MONTH_FORMAT,
    PROSE,
    TITLE,
    TO_FILL,
    Content,
    Sheet,
    Style,
    Validation,
    content,
    text_width,
)
from overhaul.wording import Voice

Row = Mapping[str, object]
"""Values by the name of their input, or of one of the form's own headings: module, month or year."""

NEEDED, OPTIONAL = TO_FILL, "FFFCEC"
HELP = PROSE._replace(color=GREY)
_YEAR_1950 = 18264  # as Excel counts days
_OWN_KINDS = {"module": "text", "month": "month", "year": "year"}
_ALLOWANCES = ("hours_remaining", "cycles_remaining", "overhaul_interval", "budget")
_DIGITS = 12  # as many as are read
_NARROWEST, _WIDEST = 13.0, 40.0


def headed(voice: Voice, kind: str, widths: list[float]) -> Sheet:
    """A sheet with its title and its line of help."""
    sheet = Sheet(voice.say(f"form.{kind}"), widths, landscape=len(widths) > 5)
    sheet.line(voice.say(f"form.{kind}_title"), TITLE)
    sheet.prose([voice.say(f"form.{kind}_help")], HELP, min(len(widths), 8))
    return sheet


def widths_for(columns: Sequence[str], rows: Sequence[Row]) -> list[float]:
    texts = ([value for row in rows if isinstance(value := row.get(name), str)] for name in columns)
    return [min(_WIDEST, max([_NARROWEST, *(text_width(text) + 2 for text in some)])) for some in texts]


def put_table(sheet: Sheet, voice: Voice, fills: Mapping[str, str | None], rows: Sequence[Row]) -> None:
    """`fills` has the columns in their order, each with its colour."""
    sheet.headers([voice.text(label_for(name)) for name in fills])
    for column, (name, fill) in enumerate(fills.items(), 1):
        values = [row.get(name) for row in rows]
        put_entries(sheet, voice, name, (sheet.row, column), values, Style(fill=fill, align="center"))
    sheet.row += len(rows)


def put_entries(sheet: Sheet, voice: Voice, name: str, at: Position, values: Sequence[object], style: Style) -> None:
    """From `at` down."""
    box = Box(*at, at[0] + len(values) - 1, at[1])
    cells = [_cell(name, value, voice) for value in values]
    kind = _OWN_KINDS.get(name) or INPUTS[name].kind
    if kind == "month_of_year":  # its name will do too
        number_format = None
    elif (row := INPUTS.get(name)) and row.is_number:
        is_round = kind == "money" and all(isinstance(cell, int | None) for cell in cells) and any(cells)
        number_format = "#,##0" if is_round else None
        message = voice.say("form.enter_whole" if row.whole else "form.enter_decimal", least=row.least)
        sheet.validations.append(Validation(box, "whole" if row.whole else "decimal", row.least, message))
    elif kind in ("month", "date"):
        number_format, key = (MONTH_FORMAT, "form.enter_date") if kind == "month" else ("yyyy-mm-dd", "form.enter_day")
        sheet.validations.append(Validation(box, "date", _YEAR_1950, voice.say(key)))
    else:
        number_format = "0" if kind == "year" else "@"  # as text, so that Excel keeps a serial's leading zeros
    sheet.column(*at, cells, style._replace(ruled=True, number_format=number_format))


def _cell(name: str, value: object, voice: Voice) -> Content:
    if isinstance(value, bool):
        return voice.say("form.yes") if value else None
    if isinstance(value, date):
        return value
    if name == "status" and value:
        return voice.say(f"form.{value}")
    if isinstance(value, Fraction) and value.denominator > 1:
        # A third has no decimal. Rounded this way, a life of exactly so many months is not read as one fewer.
        digits = Context(_DIGITS, ROUND_CEILING if name in _ALLOWANCES else ROUND_FLOOR)
        return float(digits.divide(Decimal(value.numerator), Decimal(value.denominator)))
    return None if value == "" else content(value, voice)
