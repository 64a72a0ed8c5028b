"""The input sheets, blank or filled with an example. Both doors write them from this description."""

from __future__ import annotations

from overhaul.data.inputs import INPUTS, QUANTITIES, label_for
from overhaul.reading.grid import Box
from overhaul.reading.module import REQUIRED
from overhaul.reading.synonyms import SETTINGS
from overhaul.report.sheets.sheet import (
    GREY,
    HEADER,
    HEADING,
    MONTH_FORMAT,
    PROSE,
    TEXT,
    TITLE,
    Sheet,
    Style,
    Validation,
    content,
)
from overhaul.wording import Voice, msg

from .examples import BY_NAME, Example, Row

_NEEDED, _OPTIONAL = "FFF2B3", "FFFCEC"
_HELP = PROSE._replace(color=GREY)
_EMPTY_ROWS = 40
_YEAR_1950 = 18264  # as Excel counts days
_DUE = ("month", "due", "purchases", "returns", "send_limit", "staff_sends", "staff_purchases", "module")
_ENGINES = (
    "serial",
    "hours_remaining",
    "hours_since_overhaul",
    "cycles_remaining",
    "cycles_per_month",
    "due_month",
    "hours_per_month",
    "aircraft",
    "send_month",
    "module",
)


def input_sheets(voice: Voice, example: str | None = None) -> list[Sheet]:
    filled = BY_NAME[example] if example else Example()
    values = filled.settings | ({"title": msg(f"example.{example}")} if example else {})
    sheets = [_settings(voice, values, filled), _table(voice, "due", _DUE, filled.months)]
    if filled.engines or not example:
        sheets.append(_table(voice, "engines", _ENGINES, filled.engines))
    return sheets


def _start(voice: Voice, kind: str, widths: list[float]) -> Sheet:
    sheet = Sheet(voice.say(f"form.{kind}"), widths, landscape=kind == "settings")
    sheet.line(voice.say(f"form.{kind}_title"), TITLE)
    sheet.prose([voice.say(f"form.{kind}_help")], _HELP)
    return sheet


def _settings(voice: Voice, values: Row, example: Example) -> Sheet:
    sheet = _start(voice, "settings", [29, 34, 62, *[13.0] * len(example.modules)])
    headers = [voice.text(label_for(name)) for name in ("setting", "value", "note")]
    sheet.headers(headers + [voice.text(module) for module, _ in example.modules], HEADER._replace(align="left"))
    sheet.frozen = (sheet.row - 1, 0)
    required = [*REQUIRED, "hours_per_month"]
    for heading, names, fill in (
        ("form.required", required, _NEEDED),
        ("form.optional", [name for name in SETTINGS if name not in required], _OPTIONAL),
    ):
        sheet.line(voice.say(heading), HEADING._replace(size=11))
        sheet.column(sheet.row, 1, [voice.text(label_for(name)) for name in names], TEXT)
        sheet.column(sheet.row, 3, [voice.show(INPUTS[name].help) for name in names], TEXT._replace(color=GREY))
        for name in names:
            for column, given in ((2, values), *enumerate((own for _, own in example.modules), 4)):
                _inputs(sheet, voice, name, (sheet.row, column), [given.get(name)], Style(fill=fill, align="left"))
            sheet.row += 1
    sheet.row += 1
    sheet.prose([voice.say("form.modules_help")], _HELP)
    return sheet


def _table(voice: Voice, kind: str, columns: tuple[str, ...], rows: list[Row]) -> Sheet:
    sheet = _start(voice, kind, [13.0] * len(columns))
    sheet.headers([voice.text(label_for(name)) for name in columns])
    sheet.frozen = (sheet.row - 1, 0)
    rows = rows + [{}] * max(5, _EMPTY_ROWS - len(rows))
    for column, name in enumerate(columns, 1):
        style = Style(fill=_NEEDED if column <= 2 else _OPTIONAL, align="center")
        _inputs(sheet, voice, name, (sheet.row, column), [row.get(name) for row in rows], style)
    sheet.gridlines = True
    return sheet


def _inputs(sheet: Sheet, voice: Voice, name: str, at: tuple[int, int], values: list[object], style: Style) -> None:
    """Cells to type in, with the format and the validation that suit the input."""
    box = Box(*at, at[0] + len(values) - 1, at[1])
    if quantity := QUANTITIES.get(name):
        number_format = "#,##0" if quantity.kind == "money" and all(isinstance(v, int) for v in values) else None
        message = voice.say("form.enter_whole" if quantity.whole else "form.enter_decimal", least=quantity.least)
        sheet.validations.append(Validation(box, "whole" if quantity.whole else "decimal", quantity.least, message))
    elif name.endswith("month"):
        number_format = MONTH_FORMAT
        sheet.validations.append(Validation(box, "date", _YEAR_1950, voice.say("form.enter_date")))
    else:
        number_format = "@"  # so that Excel keeps a serial's leading zeros
    sheet.column(
        *at, (content(value, voice) for value in values), style._replace(ruled=True, number_format=number_format)
    )
