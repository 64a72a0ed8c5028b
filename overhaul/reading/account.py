"""How a workbook was read, and what must be asked before it can be."""

from __future__ import annotations

from typing import NamedTuple

from ..data.findings import Place
from ..wording import Message

IGNORE = "ignore"


class Line(NamedTuple):
    """One line of the account: some cells, and what was made of them."""

    used: bool
    sheet: str
    cells: str
    """As `B2` or `C5:C22`."""
    heading: str
    """The user's own words for them, if there are any."""
    message: Message
    """The input that they gave, or why they were left out."""


class Question(NamedTuple):
    """A heading that is not understood, and that the Headings sheet can explain."""

    place: Place
    heading: str
    guess: str
    """One of `headings.MEANINGS`, or empty. It is never used until it is confirmed."""


class Missing(NamedTuple):
    """A setting that the plan needs."""

    name: str
    module: str | None
    place: Place | None
    """Its empty cell, if the workbook has the label already."""
