"""The roll-up as a workbook, with every row that the page leaves out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...data.month import Month
from ...reading.grid import Box, Position
from ...reading.stamp import stamp
from ...wording import Money, Voice, msg
from ..sheets.sheet import HEADER, HEADING, PROSE, RED, STAMP, TEXT, TITLE, Chart, Mark, Sheet, Style, text_width
from ..tables import Table
from . import decisions, heat, levers, news, results
from .load import busy_months, load_of, load_table, spending_table, years_of
from .tally import RollUp

_FILLS = {"in_use": "DCE6F2", "empty": "FFD98A", "waiting": "F1948A"}
_MOST_HEAT_CELLS = 100_000
_NARROWEST, _WIDEST, _LEAST_IN_ALL, _SAMPLE = 13, 80, 96, 500


def roll_up_sheets(roll_up: RollUp, voice: Voice, marking: str) -> list[Sheet]:
    load = load_of(roll_up)
    months, since = busy_months(roll_up, load), news.lead(roll_up)
    book = _Book(roll_up, voice, marking)
    book.add("changes", news.changes(roll_up, in_full=True), [since and since.line])
    own = [*decisions.for_the_force(roll_up), *decisions.could_help(roll_up)]
    if not book.add("attention", decisions.attention(roll_up), own) and own:
        book.begin("attention", [], own)
    book.add("units", results.units(roll_up), list(levers.together(roll_up)))
    book.add("totals", results.totals(roll_up), results.totals_notes(roll_up))
    book.add("sends", results.sends(roll_up, folded=False))
    by_month = load_table(load, months)
    if box := book.add("load", by_month, [None if roll_up.joint else msg("load.summed")]):
        book.sheets[-1].charts += _charts(by_month, box, voice)
    book.add("spending", spending_table(years_of(roll_up)))
    book.add_heat_map(months)
    book.add("levers", levers.levers(roll_up.joint))
    book.add("loans", levers.loans(roll_up), [levers.pooling(roll_up.joint)])
    book.add("inductions", results.inductions(roll_up))
    return book.sheets


class _Book:
    def __init__(self, roll_up: RollUp, voice: Voice, marking: str) -> None:
        self._roll_up, self._voice, self._marking = roll_up, voice, marking
        self._headline = decisions.headline(roll_up)
        self.sheets: list[Sheet] = []

    def add(self, name: str, listed: Table, notes: Sequence[object] = ()) -> Box | None:
        if not listed.rows:
            return None
        listed = _with_currency_column(listed)
        sheet = self.begin(name, _widths(listed, self._voice), notes)
        box = sheet.table(listed, self._voice)
        sheet.frozen = (box.top, 0)
        return box

    def add_heat_map(self, months: Sequence[Month]) -> None:
        lines = heat.worst_first(self._roll_up)
        if not (months and lines):
            return
        shown = lines[: _MOST_HEAT_CELLS // len(months)]
        notes = [msg("heat.legend"), msg("heat.worst", count=len(shown), total=len(lines)) if shown != lines else None]
        sheet = self.begin("heat", [34, *[3.6] * len(months)], notes)
        sheet.pages_wide = 1 + len(months) // 49
        years = [
            str(month.year) if month.month == 1 or month == months[0] < Month(month.year, 12) else None
            for month in months
        ]
        sheet.across(sheet.row, 1, [None, *years], HEADER._replace(align="left", wrap=False))
        sheet.across(sheet.row + 1, 1, [self._voice.say("column.unit")], HEADER._replace(align="left"))
        sheet.across(sheet.row + 1, 2, [month.month for month in months], HEADER)
        sheet.frozen, top = (sheet.row + 1, 1), sheet.row + 2
        sheet.column(top, 1, [heat.name_of(self._roll_up, line).text for line in shown], TEXT)
        sheet.style(Box(top, 2, top + len(shown) - 1, len(months) + 1), Style(ruled=True, align="center"))
        periods = [(month, 1) for month in months]
        strained: dict[str, list[Position]] = {}
        for row, line in enumerate(shown, top):
            for column, spot in enumerate(heat.spots(line, periods), 2):
                strained.setdefault(spot.strain, []).append((row, column))
                if spot.removed:
                    sheet.cells[row, column] = spot.removed
        sheet.marks += [Mark(strained[strain], fill) for strain, fill in _FILLS.items() if strain in strained]

    def begin(self, name: str, widths: list[float], notes: Sequence[object]) -> Sheet:
        voice, roll_up = self._voice, self._roll_up
        room = max(0, _LEAST_IN_ALL - sum(widths))  # for the sentences above a narrow table
        sheet = Sheet(voice.say(f"run.{name}"), [*widths, room] if room > 5 else widths, marking=self._marking)
        sheet.landscape = name != "inductions"
        sheet.line(f"{voice.say('run.title')} · {sheet.name}", TITLE)
        sheet.line(stamp(sheet.name, voice.say("run.stamp")), STAMP)
        if what_if := decisions.what_if(roll_up):
            sheet.line(voice.text(what_if), HEADING._replace(size=10, color=RED))
        sheet.prose([" · ".join(filter(None, [self._marking, voice.text(self._headline)]))], PROSE._replace(bold=True))
        sheet.prose([voice.show(decisions.not_in_the_plan(roll_up))], PROSE._replace(color=RED))
        sheet.prose([voice.show(note) for note in notes if note])
        self.sheets.append(sheet)
        return sheet


def _widths(listed: Table, voice: Voice) -> list[float]:
    step = 1 + len(listed.rows) // _SAMPLE
    widths: list[float] = []
    for header, cells in zip(listed.headers, zip(*listed.rows[::step], strict=True), strict=True):
        texts = (f"{float(cell.amount):,.0f}" if isinstance(cell, Money) else voice.show(cell) for cell in cells)
        widths.append(
            min(_WIDEST, max(_NARROWEST, text_width(voice.text(header)) / 2 + 4, max(map(text_width, texts)) + 3))
        )
    return widths


def _charts(by_month: Table, box: Box, voice: Voice) -> Iterator[Chart]:
    """A limit is drawn only if every month has one, since a chart takes an empty cell for 0."""
    columns = {header.key: at for at, header in enumerate(by_month.headers, 1)}
    row = box.top + 1
    for name, counts, limits in (
        ("in_shop", "column.at_shop", "column.shop_places"),
        ("sent", "column.sent", "column.may_send"),
    ):
        if left := columns.get(counts):
            has_limit = limits in columns and all(one[left] is not None for one in by_month.rows)
            series = Box(box.top, left, box.bottom, left + has_limit)
            yield Chart("line" if has_limit else "column", voice.say(f"load.{name}"), series, 1, (row, box.right + 1))
            row += 18


def _with_currency_column(listed: Table) -> Table:
    """In a sheet money is a bare number, so each row names its currency. A link to a file says nothing there."""
    if listed.headers[-1] == msg("column.file"):
        listed = listed._replace(headers=listed.headers[:-1], rows=[row[:-1] for row in listed.rows])
    currencies = [next((cell.currency for cell in row if isinstance(cell, Money)), None) for row in listed.rows]
    if not any(currencies):
        return listed
    rows = [
        [*(Money(cell.amount, None) if isinstance(cell, Money) else cell for cell in row), currency]
        for row, currency in zip(listed.rows, currencies, strict=True)
    ]
    return listed._replace(headers=[*listed.headers, msg("label.currency")], rows=rows)
