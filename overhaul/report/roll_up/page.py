"""The roll-up as a page. Its pictures are tables, which every mail program draws."""

from __future__ import annotations

from itertools import groupby
from typing import Any, NamedTuple

from ...data.month import Month
from ...wording import Message, Span, Voice, msg
from ..pages.render import MOST_BYTES, Site, render
from ..periods import fold
from ..tables import Table
from . import decisions, heat, levers, news, results
from .load import Series, Year, busy_months, load_of, years_of
from .tally import RollUp

_MOST_PERIODS, _MOST_HEAT_ROWS, _MOST_FIRST = 42, 100, 8
_HEIGHT, _DIGITS_ACROSS = 84, 130


class Bar(NamedTuple):
    """For a period's busiest month. Heights are in pixels."""

    items: int
    height: int
    room: int | None
    """Up to the limit, if there is one."""
    is_full: bool


def roll_up_subject(roll_up: RollUp, voice: Voice) -> str:
    since = news.lead(roll_up)
    result = f"{voice.say('run.title')}: {voice.text(decisions.headline(roll_up))}"
    parts = [decisions.what_if(roll_up, "what_if.subject"), since and since.subject, result]
    return " · ".join(filter(None, map(voice.show, parts)))


def roll_up_page(roll_up: RollUp, voice: Voice, site: Site, workbook: str | None) -> str:
    """With no `workbook` to link to, it is the page for mail: no links, and small enough not to be clipped."""
    context = _context(roll_up, voice)
    for most in (None,) if workbook else (100, 50, 25, 10, 2):
        page = render("index.html.j2", voice, site, workbook=workbook, most=most, **context)
        if workbook or len(page.encode("utf-8", "replace")) <= MOST_BYTES:
            break
    return page


def _context(roll_up: RollUp, voice: Voice) -> dict[str, Any]:
    load, years, attention = load_of(roll_up), years_of(roll_up), decisions.attention(roll_up)
    months, lines = busy_months(roll_up, load), heat.worst_first(roll_up)
    periods = [(months[positions[0]], len(positions)) for _, positions in fold(months, _MOST_PERIODS)]
    first = len(attention.rows) if len(attention.rows) <= _MOST_FIRST + 2 else _MOST_FIRST
    absent = [row for row in attention.rows[:first] if row[1] in (msg("status.rejected"), msg("status.missing"))]
    are_listed = len(absent) == len(roll_up.joint["without"] if roll_up.joint else ())
    changes = news.changes(roll_up, in_full=False)
    other_changes = news.changes(roll_up, in_full=False, told={str(row[0]) for row in absent})
    return {
        "subject": roll_up_subject(roll_up, voice),
        "status": "infeasible" if decisions.is_troubled(roll_up) else "planned",
        "is_risky": bool(decisions.at_risk(roll_up)),
        "title": voice.say("run.title"),
        "byline": list(map(voice.show, _byline(roll_up, months))),
        "headline": decisions.headline(roll_up),
        "what_if": decisions.what_if(roll_up),
        "overdue": decisions.not_in_the_plan(roll_up),
        "without": decisions.not_in_the_plan(roll_up, by_name=not are_listed),
        "since": news.lead(roll_up),
        "changes": changes,
        "other_changes": other_changes,
        "could_help": decisions.could_help(roll_up),
        "for_the_force": list(decisions.for_the_force(roll_up)),
        "first_matters": Table(attention.headers, attention.rows[:first]),
        "other_matters": Table(attention.headers, attention.rows[first:]),
        "is_joint": bool(roll_up.joint),
        "together": list(levers.together(roll_up)),
        "axis": _axis(periods),
        "charts": [_chart(series, periods) for series in load],
        "years": [(year, *_widths(year, years)) for year in years],
        "heat": [
            (heat.name_of(roll_up, line), heat.spots(line, periods)) for line in lines[:_MOST_HEAT_ROWS] if periods
        ],
        "heat_rows": len(lines),
        "levers": levers.levers(roll_up.joint),
        "pooling": levers.pooling(roll_up.joint),
        "loans": levers.loans(roll_up),
        "totals_notes": results.totals_notes(roll_up),
        "tables": {  # a site's own template may loop over these
            "attention": attention,
            "units": results.units(roll_up),
            "totals": results.totals(roll_up),
            "sends": results.sends(roll_up, folded=True),
        },
    }


def _byline(roll_up: RollUp, months: list[Month]) -> list[object]:
    how = msg("force.joint" if roll_up.joint else "force.apart")
    return [how, Span(months[0], months[-1])] if len(months) > 1 else [how]


def _axis(periods: list[tuple[Month, int]]) -> dict[str, Any]:
    """Each period's label, and above them the years. On a phone only the labels that are `main` have room."""
    size, many = max((months for _, months in periods), default=1), len(periods) > 16
    labels: list[tuple[object, bool]] = [
        (f"’{start.year % 100:02}", not many or start.year % 5 == 0) for start, _ in periods
    ]
    if size == 1:
        labels = [(start.month, not many or start.month % 3 == 1) for start, _ in periods]
    elif size <= 3:
        labels = [((start.month + 2) // 3, not many or start.month < 4) for start, _ in periods]
    years = [(str(year), len(list(group))) for year, group in groupby(start.year for start, _ in periods)]
    unit: Message = msg("load.by_month" if size == 1 else "load.by_quarter" if size <= 3 else "load.by_year")
    return {"labels": labels, "years": years if size <= 3 else [], "unit": unit, "is_folded": size > 1}


def _chart(series: Series, periods: list[tuple[Month, int]]) -> dict[str, Any]:
    def pixels(count: int) -> int:
        return max(1, round(_HEIGHT * count / top)) if count else 0

    top, bars = max([*series.counts.values(), *series.limits.values()]), []
    for start, size in periods:
        months = [start + ahead for ahead in range(size)]
        month = max(months, key=lambda month: (series.counts.get(month, 0), series.is_full(month)))
        count, limit = series.counts.get(month, 0), series.limits.get(month)
        room = None if limit is None else max(0, pixels(limit) - pixels(count))
        bars.append(Bar(count, pixels(count), room, series.is_full(month)))
    limits = sorted(set(series.limits.values()) - {0})
    return {
        "name": series.name,
        "limit": (limits[0] if len(limits) == 1 else f"{limits[0]:,}–{limits[-1]:,}") if limits else None,
        "words": list(series.in_words()),
        "bars": bars,
        "has_numbers": len(str(top)) * len(bars) <= _DIGITS_ACROSS,
    }


def _widths(year: Year, years: list[Year]) -> tuple[int, int]:
    """Of what is spent and what is left, in percent of the largest sum in that currency."""
    same = [
        money for one in years for money in (one.spent, one.budget) if money and money.currency == year.spent.currency
    ]
    top = max(float(money.amount) for money in same) or 1
    spent, budget = (round(100 * float(money.amount) / top) if money else 0 for money in (year.spent, year.budget))
    return spent, max(0, budget - spent)
