"""What the units ask of the shop by month, and what they spend by year."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...data.month import Month
from ...wording import Message, Money, msg
from ..phrases import spans
from ..tables import Table, table
from .tally import RollUp, money, month_of


class Series(NamedTuple):
    name: str
    counts: dict[Month, int]
    limits: dict[Month, int]

    def is_full(self, month: Month) -> bool:
        return month in self.limits and self.counts.get(month, 0) >= self.limits[month]

    def in_words(self) -> Iterator[Message]:
        peak = max(sorted(self.counts), key=self.counts.__getitem__)
        yield msg("load.peak", count=self.counts[peak], month=peak)
        closed = [month for month, limit in self.limits.items() if not limit]
        if full := [month for month, limit in self.limits.items() if limit and self.is_full(month)]:
            yield msg("load.full", count=len(full), months=spans(full))
        elif len(closed) < len(self.limits):
            yield msg("load.never_full")
        if closed:
            yield msg("load.closed", months=spans(closed))


class Year(NamedTuple):
    start: Month
    spent: Money
    budget: Money | None
    is_spent: bool = False
    """Whether what is left would not pay for some unit's next overhaul."""

    @property
    def name(self) -> Message:
        last = self.start + 11
        return msg("load.fiscal" if self.start.month > 1 else "period.year", year=str(last.year))

    @property
    def left(self) -> Money | None:
        return self.budget and self.budget._replace(amount=float(self.budget.amount) - float(self.spent.amount))


def load_of(roll_up: RollUp) -> list[Series]:
    """Those at the shop and those sent to it. With no depot, the sum of the units' own plans."""
    if load := roll_up.joint and roll_up.joint["load"]:
        months = [month_of(load["first_month"]) + ahead for ahead in range(len(load["sent"]))]
        places = {} if load["capacity"] is None else dict.fromkeys(months, load["capacity"])
        limits = {month: limit for month, limit in zip(months, load["send_limits"], strict=True) if limit is not None}
        in_shop, sent = (dict(zip(months, load[name], strict=True)) for name in ("in_shop", "sent"))
        both = [Series("in_shop", in_shop, places), Series("sent", sent, limits)]
    else:
        both = _summed(roll_up)
    return [series for series in both if any(series.counts.values())]


def _summed(roll_up: RollUp) -> list[Series]:
    sent: Counter[Month] = Counter()
    stays: Counter[tuple[Month, int]] = Counter()
    for line in roll_up.lines:
        for month, _, count in line.inductions:
            sent[month] += count
            stays[month, line.facts.get("turnaround", 0)] += count
        for back, count in line.facts.get("returns", {}).items():
            first = month_of(line.facts["first_month"])
            stays[first, month_of(back) - first] += count
    in_shop: Counter[Month] = Counter()
    if all("turnaround" in line.facts for line in roll_up.lines):
        for (first, months), count in stays.items():
            in_shop.update({first + ahead: count for ahead in range(months)})
    return [Series("in_shop", in_shop, {}), Series("sent", sent, {})]


def busy_months(roll_up: RollUp, load: list[Series]) -> list[Month]:
    busy = {month for series in load for month, count in series.counts.items() if count}
    for line in roll_up.lines:
        busy.update(map(month_of, [*line.facts.get("removed", ()), *line.facts.get("waiting", ())]))
    first = min(busy, default=None)
    return [first + ahead for ahead in range(max(busy) - first + 1)] if first else []


def load_table(load: list[Series], months: list[Month]) -> Table:
    by_name = {series.name: series for series in load}
    rows: list[list[object]] = [[month] for month in months]
    for series in (by_name.get("in_shop"), by_name.get("sent")):
        for month, row in zip(months, rows, strict=True):
            row += [series.counts.get(month, 0), series.limits.get(month)] if series else [None, None]
    marked = [at for at, month in enumerate(months) if any(series.is_full(month) for series in load)]
    return table("month at_shop shop_places sent may_send", rows, marked)


def years_of(roll_up: RollUp) -> list[Year]:
    load = roll_up.joint and roll_up.joint["load"]
    if load and load["years"]:
        currency, first = load["currency"], month_of(load["first_month"])
        spent_years = {year for line in roll_up.lines for year in line.spent_years}
        return [
            Year(
                month_of(year["start"]),
                Money(year["spent"], currency),
                money(year["budget"], currency),
                year["year"] in spent_years,
            )
            for year in load["years"]
            if first - month_of(year["start"]) < 12
        ]
    spent: dict[tuple[str, str], float] = {}
    for line in roll_up.lines:
        for start, amount in line.spending.items():
            key = line.facts["currency"] or "", start
            spent[key] = spent.get(key, 0) + amount
    return [Year(month_of(start), Money(spent[name, start], name or None), None) for name, start in sorted(spent)]


def spending_table(years: list[Year]) -> Table:
    rows = [[year.name, year.start, year.spent, year.budget, year.left] for year in years]
    return table("fiscal_year from spent budget left", rows)
