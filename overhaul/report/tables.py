"""A small table, for sheets and pages alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..wording import Message, msg


class Table(NamedTuple):
    """Cells hold text, messages, numbers, months, days or money."""

    headers: list[Message]
    rows: list[list[object]]
    marked: frozenset[int] = frozenset()
    """The rows to draw the eye to."""


def table(headers: str, rows: Sequence[Sequence[object]], marked: Sequence[int] = ()) -> Table:
    """Columns with nothing in them are left out."""
    names = headers.split()
    kept = [at for at in range(len(names)) if not rows or any(row[at] is not None for row in rows)]
    return Table(
        [msg(f"column.{names[at]}") for at in kept], [[row[at] for at in kept] for row in rows], frozenset(marked)
    )
