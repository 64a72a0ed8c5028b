"""Each unit's result, the totals, and the depot's induction list."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...data.month import Month
from ...wording import Message, msg
from ..periods import fold
from ..tables import Table, table
from .decisions import order_day
from .tally import Entry, Line, Link, RollUp, money

_OF_FALLBACK = {"lost_hours": "fallback_hours", "lost_cost": "fallback_cost"}
_MOST_MODULE_COLUMNS = 4
_MOST_ROWS = 1_000_000  # that a sheet has room for


def units(roll_up: RollUp) -> Table:
    lines: dict[Link, list[Line]] = {}
    for line in roll_up.lines:
        lines.setdefault(line.entry.link, []).append(line)
    rows: list[list[object]] = []
    for entry in roll_up.entries:
        rows += [_result(roll_up, line) for line in lines.get(entry.link, ())]
        if entry.link not in lines:
            rows.append([entry.link, None, msg("status.rejected"), *[None] * 5, _file(entry)])
    return table("workbook module result lost_hours from_sharing lost_cost to_buy order_by file", rows)


def _result(roll_up: RollUp, line: Line) -> list[object]:
    status, hours = line.facts["status"], line.facts["lost_hours"]
    if roll_up.joint:  # what holds for all of them is said once, at the top
        status = "optimal" if hours is not None else "waiting" if line.waiting else "fallback"
    if line.facts.get("risk"):
        status = "risk"
    if line.facts.get("overruns") and hours is not None:
        status = "overrun"
    more = None if hours is None or line.alone_hours is None else round(hours - line.alone_hours, 2)
    figures = [hours, more, line.money("lost_cost"), line.facts["to_buy"] or None, order_day(line)]
    return [line.entry.link, line.module, msg(f"status.{status}"), *figures, _file(line.entry)]


def _file(entry: Entry) -> Link | None:
    return Link(entry.workbook.rpartition(".")[2], entry.workbook) if entry.workbook else None


def totals(roll_up: RollUp) -> Table:
    """Engines and hours are added only within a named type, and money only within a currency."""
    groups: dict[tuple[str, str | None], list[Line]] = {}
    for line in sorted(roll_up.lines, key=lambda line: (not line.kind, line.kind)):
        groups.setdefault((line.kind, line.facts["currency"]), []).append(line)

    def named(name: object, currency: str | None) -> object:
        is_mixed = len({other for _, other in groups}) > 1
        return msg("force.in_currency", name=name, currency=currency) if is_mixed and currency else name

    rows = [
        _total(
            named(lines[0].module or msg("run.no_module"), currency), lines, is_one_type=bool(kind) or len(lines) == 1
        )
        for (kind, currency), lines in groups.items()
    ]
    marked = []
    for currency, count in Counter(currency for _, currency in groups).items():
        lines = [line for line in roll_up.lines if line.facts["currency"] == currency]
        row = _total(named(msg("force.all_types"), currency), lines, is_one_type=False)
        if currency and count > 1 and any(row[2:]):
            marked.append(len(rows))
            rows.append(row)
    return table("module workbooks sent lost_hours lost_cost to_buy spares_cost", rows, marked)


def _total(name: object, lines: Sequence[Line], *, is_one_type: bool) -> list[object]:
    def summed(figure: str) -> float | None:
        figures = (line.facts.get(_OF_FALLBACK.get(figure, "")) or line.facts[figure] for line in lines)
        known = [one for one in figures if one is not None]
        return sum(known) if known else None

    sent = sum(one.items for line in lines for one in line.inductions)
    items, hours, to_buy = (sent, summed("lost_hours"), summed("to_buy") or None) if is_one_type else (None,) * 3
    lost, spares = (
        money(amount, lines[0].facts["currency"]) for amount in (summed("lost_cost"), summed("buy_cost") or None)
    )
    return [name, len({line.entry.link for line in lines}), items, hours, lost, to_buy, spares]


def totals_notes(roll_up: RollUp) -> list[Message]:
    unnamed = sum(not line.module for line in roll_up.lines)
    return [msg("run.totals_note"), *([msg("force.unnamed", count=unnamed)] if unnamed > 1 else [])]


def sends(roll_up: RollUp, *, folded: bool) -> Table:
    by_kind: dict[str, Counter[Month]] = {}
    names: dict[str, Message] = {}
    for line in roll_up.lines:
        for month, _, count in line.inductions:
            if line.kind not in names:
                names[line.kind], by_kind[line.kind] = msg("as_is", text=line.module or msg("run.no_module")), Counter()
            by_kind[line.kind][month] += count
    months = sorted({month for counts in by_kind.values() for month in counts})
    periods = fold(months, 36) if folded else [(month, [at]) for at, month in enumerate(months)]
    rows: list[list[object]] = [
        [label, *(sum(counts[months[at]] for at in positions) or None for counts in by_kind.values())]
        for label, positions in periods
    ]
    if folded and len(names) > _MOST_MODULE_COLUMNS:  # too wide for a page: a line for each period and module
        long = [[row[0], name, n] for row in rows for name, n in zip(names.values(), row[1:], strict=True) if n]
        return table("period module sent", long)
    return Table([msg("column.period" if folded else "column.month"), *names.values()], rows)


def inductions(roll_up: RollUp) -> Table:
    by_month: dict[Month, list[list[object]]] = {}
    for line in roll_up.lines:
        unit, remark = (
            roll_up.short(line.entry).text,
            msg("status.fallback") if line.facts["lost_hours"] is None else None,
        )
        for month, serial, count in line.inductions:
            by_month.setdefault(month, []).append([month, unit, line.module, serial, count, remark])
    rows = [row for month in sorted(by_month) for row in by_month[month]]
    return table("month unit module serial items remark", rows[:_MOST_ROWS])
