"""The picture on a page: the schedule, period by period."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, groupby, islice
from typing import NamedTuple

from ...data.month import Month
from ...planning.report import Outcome
from ...wording import Message
from ..periods import fold

MOST_PERIODS = 20
_DIGITS_ON_A_PHONE = 40
_SPARES_PIXELS, _CHANCE_PIXELS = 64, 30


class Period(NamedTuple):
    label: object
    due: int
    sent: int
    away: int
    pool: int
    """With `away`, `shelf` and `waiting`, for the period's tightest month."""
    shelf: int
    waiting: int
    removed: int
    chance: float
    """That an aircraft waits, in percent and in the worst month."""
    year: str
    short_label: str
    """Under its year."""
    is_planned: bool
    """False outside this module's own months."""


def busy_months(outcomes: Sequence[Outcome]) -> list[Month]:
    """From the first month in which anything happens."""
    timelines = [outcome.timeline for outcome in outcomes]
    busy = [
        month
        for one in timelines
        for counts in (one.removed, one.sent, one.waiting)
        for month in islice(compress(one.months, counts), 1)
    ]
    if not busy:
        return []
    first = min(busy)
    longest = max((one.months for one in timelines), key=lambda months: months[-1])
    return [first + ahead for ahead in range(longest[0] - first)] + longest[max(0, first - longest[0]) :]


def pictures(outcomes: Sequence[Outcome]) -> list[list[Period]]:
    """One for each module, all over the same periods. Larger numbers need wider columns, so fewer of them."""
    months = busy_months(outcomes)

    def drawn(most: int) -> list[list[Period]]:
        folded = [(label, [months[at] for at in positions]) for label, positions in fold(months, most)]
        return [[_period(outcome, *one) for one in folded] for outcome in outcomes]

    rows = drawn(MOST_PERIODS)
    digits = len(str(max((max(one.due, one.sent, one.shelf) for row in rows for one in row), default=0)))
    return rows if digits * len(rows[0]) <= _DIGITS_ON_A_PHONE else drawn(_DIGITS_ON_A_PHONE // (digits + 1))


def _period(outcome: Outcome, label: object, months: list[Month]) -> Period:
    timeline, risk, first = outcome.timeline, outcome.plan.risk, outcome.problem.first_month
    within = slice(max(0, months[0] - first), max(0, months[-1] - first + 1))
    positions = range(len(timeline.months))[within]
    tightest = min(positions, key=lambda at: (-timeline.waiting[at], timeline.shelf[at]), default=None)
    away = pool = shelf = waiting = 0
    if tightest is not None:
        away, pool, waiting = timeline.away[tightest], timeline.pool[tightest], timeline.waiting[tightest]
        shelf = max(0, timeline.shelf[tightest])
    worst = max((risk.chances[month] for month in months if month in risk.chances), default=0.0) if risk else 0.0
    chance = 100 * worst if worst > 1e-9 else 0.0
    due, sent, removed = sum(timeline.due[within]), sum(timeline.sent[within]), sum(timeline.removed[within])
    year, short = str(months[0].year), str(months[0].month)
    if isinstance(label, Message):
        is_quarter = "quarter" in label.args
        year, short = (year, f"Q{label.args['quarter']}") if is_quarter else ("", f"’{year[2:]}")
    return Period(label, due, sent, away, pool, shelf, waiting, removed, chance, year, short, tightest is not None)


class Counts(NamedTuple):
    """The rows of a picture, each with an entry a period."""

    due: list[int]
    removed: list[int]
    sent: list[int]
    shelf: list[int]
    waiting: list[int]
    chance: list[str]
    spare_bars: list[tuple[int, ...]]
    """The heights of aircraft waiting, spares on the shelf and spares in use."""
    chance_bars: list[int]


def counts_of(periods: Sequence[Period]) -> Counts:
    stacks = [(one.waiting, one.shelf, max(0, one.away - one.waiting)) for one in periods]
    chances = [one.chance for one in periods]
    tallest, likeliest = max([1, *map(sum, stacks)]), max([25.0, *chances])
    return Counts(
        due=[one.due for one in periods],
        removed=[one.removed for one in periods],
        sent=[one.sent for one in periods],
        shelf=[one.shelf for one in periods],
        waiting=[one.waiting for one in periods],
        chance=[
            "" if not one else "<1" if one < 1 else ">99" if 99 < one < 99.9999 else str(round(one)) for one in chances
        ],
        spare_bars=[tuple([size and max(2, _SPARES_PIXELS * size // tallest) for size in sizes]) for sizes in stacks],
        chance_bars=[round(_CHANCE_PIXELS * chance / likeliest) for chance in chances],
    )


def years_of(periods: Sequence[Period]) -> list[tuple[str, int]]:
    """Each year, and how many periods it spans."""
    return [(year, len(list(within))) for year, within in groupby(periods, lambda period: period.year)]
