"""How late the shop has really been."""

from __future__ import annotations

from datetime import date, timedelta
from typing import NamedTuple

from ..data.problem import Problem


class History(NamedTuple):
    """It changes no plan: the user enters `late_overhauls` and `longest_delay` to use it."""

    overhauls: int
    late: int
    late_overhauls: int
    """In percent."""
    longest_delay: int
    """In months. 0 if none was late."""
    mean_days: int


def history(problem: Problem) -> History | None:
    if not (past := problem.past_overhauls):
        return None
    delays = [delay for sent, back in past if (delay := _months(sent, back) - problem.turnaround) > 0]
    days = sum((back - sent).days for sent, back in past)
    return History(
        len(past), len(delays), round(100 * len(delays) / len(past)), max(delays, default=0), round(days / len(past))
    )


def _months(sent: date, back: date) -> int:
    """By the calendar, rounded up. From the last day of one month to the last of another is whole months."""
    is_over = back.day > sent.day and (sent + timedelta(days=1)).month == sent.month
    return 12 * (back.year - sent.year) + back.month - sent.month + is_over
