"""The one writer of the clean form: blank, an example, or next month's. Both doors write from this description."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from overhaul.data.fleet import Depot, Fleet
from overhaul.data.inputs import INPUTS, TOPICS, inputs_in, label_for
from overhaul.data.quantities import HISTORY, MONTH, SERIAL, SETTING, YEAR, Where
from overhaul.report.sheets.sheet import GREY, HEADER, HEADING, TEXT, Sheet, Style, text_width
from overhaul.wording import Voice

from .approved import approved_sheet
from .entries import HELP, NEEDED, OPTIONAL, Row, headed, put_entries, put_table, widths_for
from .examples import DEPOT, FLEETS
from .rows import APPROVALS, budget_rows, history_rows, month_rows, serial_rows, setting_columns

_EMPTY_ROWS = 40
_ONLY_IF_USED = {"pool_spares", *(row.name for row in TOPICS["carried"])}
_RARE_COLUMNS = ("overhaul_interval", "readings_as_of", "shared_send_limit")
_TOPIC = HEADING._replace(size=11)


def input_sheets(voice: Voice, example: str | None = None) -> list[Sheet]:
    """The blank form, or an example by its name."""
    if example == "depot":
        return depot_sheets(voice, DEPOT)
    if example:
        return fleet_sheets(voice, FLEETS[example](voice), title=voice.say(f"example.{example}"))
    return fleet_sheets(voice, Fleet([]))


def fleet_sheets(voice: Voice, fleet: Fleet, title: str | None = None, organisation: str | None = None) -> list[Sheet]:
    """One workbook's modules and rules. Read again, the sheets give the same fleet."""
    problems = fleet.problems
    common, own = setting_columns(fleet)
    modules = [(one.module or "", values) for one, values in zip(problems, own, strict=True) if len(own) > 1]
    sheets = [
        _settings(voice, {**common, "title": title, "organisation": organisation}, modules),
        _table(voice, "due", ["month", "due"], _optional(MONTH, rows := month_rows(fleet)), rows),
    ]
    if (rows := serial_rows(problems)) or not problems:
        sheets.append(_table(voice, "engines", ["serial", "hours_remaining"], _optional(SERIAL, rows), rows))
    if rows := budget_rows(fleet.depot):
        sheets.append(_budget(voice, rows))
    if rows := history_rows(problems):
        sheets.append(_table(voice, "history", list(inputs_in(HISTORY)), ["module"], rows))
    if any(problem.has_approved for problem in problems):
        sheets.append(approved_sheet(voice, problems))
    return sheets


def depot_sheets(voice: Voice, depot: Depot) -> list[Sheet]:
    """The rules that join every workbook of a run."""
    fleet = Fleet([], depot)
    settings = _setting_sheet(voice, "depot", [])
    _put_settings(settings, voice, [*inputs_in(SETTING, shared=True), "currency"], setting_columns(fleet)[:1], OPTIONAL)
    by_month = ["month", *(row.name for row in inputs_in(MONTH, shared=True).values())]
    return [
        settings,
        _table(voice, "depot_months", by_month, [], month_rows(fleet)),
        _budget(voice, budget_rows(depot)),
    ]


def _optional(where: Where, rows: Sequence[Row]) -> list[str]:
    names = (row.name for row in inputs_in(where).values() if row.name not in APPROVALS)
    return [*(name for name in _offered(names, rows) if name not in _RARE_COLUMNS or _is_used(name, rows)), "module"]


def _offered(names: Iterable[str], rows: Sequence[Row]) -> list[str]:
    return [name for name in names if name not in _ONLY_IF_USED or _is_used(name, rows)]


def _is_used(name: str, rows: Sequence[Row]) -> bool:
    return any(row.get(name) is not None for row in rows)


def _settings(voice: Voice, common: Row, modules: Sequence[tuple[str, Row]]) -> Sheet:
    sheet = _setting_sheet(voice, "settings", [name for name, _ in modules])
    columns = [common, *(own for _, own in modules)]
    for topic, inputs in TOPICS.items():
        is_needed = any(row.required for row in inputs)
        if names := _offered((row.name for row in inputs if SETTING in row.where), columns):
            sheet.line(voice.say("form.required" if is_needed else f"topic.{topic}"), _TOPIC)
            _put_settings(sheet, voice, names, columns, NEEDED if is_needed else OPTIONAL)
        if is_needed:
            sheet.line(voice.say("form.optional"), HELP._replace(wrap=False), gap=1)
    sheet.row += 1
    sheet.prose([voice.say("form.modules_help"), voice.say("form.tables_help")], HELP, 3)
    return sheet


def _setting_sheet(voice: Voice, kind: str, modules: list[str]) -> Sheet:
    sheet = headed(voice, kind, [31, 38, 66, *(max(13.0, min(30, text_width(name) + 2)) for name in modules)])
    headers = [voice.text(label_for(name)) for name in ("setting", "value", "note")]
    sheet.headers(headers + modules, HEADER._replace(align="left"))
    sheet.frozen = (sheet.row - 1, 0)
    return sheet


def _put_settings(sheet: Sheet, voice: Voice, names: Sequence[str], columns: Sequence[Row], fill: str) -> None:
    """The first of `columns` is the Value column. The others are the modules', to the right of the notes."""
    sheet.column(sheet.row, 1, [voice.text(label_for(name)) for name in names], TEXT)
    sheet.column(sheet.row, 3, [voice.show(INPUTS[name].help) for name in names], TEXT._replace(color=GREY))
    for name in names:
        for column, values in ((2, columns[0]), *enumerate(columns[1:], 4)):
            put_entries(sheet, voice, name, (sheet.row, column), [values.get(name)], Style(fill=fill, align="left"))
        sheet.row += 1


def _budget(voice: Voice, rows: Sequence[Row]) -> Sheet:
    return _table(voice, "budget", ["year", *inputs_in(YEAR)], [], rows)


def _table(voice: Voice, kind: str, needed: Sequence[str], optional: Sequence[str], rows: Sequence[Row]) -> Sheet:
    fills = dict.fromkeys(needed, NEEDED) | {name: OPTIONAL for name in optional if name not in needed}
    if _is_used("module", rows):
        fills = {"module": NEEDED} | {name: fill for name, fill in fills.items() if name != "module"}
    widths = widths_for(list(fills), rows)
    sheet = headed(voice, kind, widths if len(widths) > 3 else [28.0] * len(widths))
    sheet.frozen, sheet.gridlines = (sheet.row, 0), True
    put_table(sheet, voice, fills, [*rows, *[{}] * max(5, (_EMPTY_ROWS if optional else 12) - len(rows))])
    return sheet
