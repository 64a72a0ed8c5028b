"""Units by months: how many engines come off, and how hard that is on the spares."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...data.month import Month
from ..strains import STRAINS
from .tally import Line, Link, RollUp, month_of


class Spot(NamedTuple):
    removed: int
    strain: str
    """One of `STRAINS`: that of the period's worst month. Empty outside the module's own months."""


def worst_first(roll_up: RollUp) -> list[Line]:
    """Only those that have a schedule."""

    def badness(line: Line) -> tuple[float, ...]:
        return line.waiting, line.facts["strain"].count(str(STRAINS.index("empty"))), line.facts["lost_hours"] or 0

    return sorted((line for line in roll_up.lines if line.facts.get("strain")), key=badness, reverse=True)


def name_of(roll_up: RollUp, line: Line) -> Link:
    link = roll_up.short(line.entry)
    return link._replace(text=" · ".join(filter(None, [link.text, line.module])))


def spots(line: Line, periods: Sequence[tuple[Month, int]]) -> list[Spot]:
    """`periods` has each one's first month and its length."""
    first, strain = month_of(line.facts["first_month"]), line.facts["strain"]
    removed = [0] * len(strain)
    for month, count in line.facts["removed"].items():
        removed[month_of(month) - first] = count
    found = []
    for start, months in periods:
        span = slice(max(0, start - first), max(0, start - first + months))
        found.append(Spot(sum(removed[span]), STRAINS[int(max(strain[span]))] if strain[span] else ""))
    return found
