"""The user's answers: what each of their headings means."""

from __future__ import annotations

from collections.abc import Iterable

from ..data.inputs import INPUTS, label_for
from ..wording import Message, msg
from ..wording.voice import CATALOGUE
from .account import IGNORE
from .grid import Cell, Grid, Position
from .labels import squeezed

STATUSES = ("installed", "spare", "at_shop", "awaiting", "retired")
MEANINGS = (IGNORE, *INPUTS, "month", "year", "module", *STATUSES)
"""What a heading can be said to mean."""

_YOURS, _MEANS = ({squeezed(text) for text in CATALOGUE[f"headings.{key}"]} for key in ("yours", "means"))


def meaning_label(name: str) -> Message:
    return msg(f"status.{name}") if name in STATUSES else label_for(name)


def answers_at(grid: Grid) -> Position | None:
    """Where `Your heading | Means` stands, if this is a Headings sheet."""
    for row in range(1, 12):
        for column in range(1, 4):
            yours, means = (grid.cells.get((row, at)) for at in (column, column + 1))
            if isinstance(means, str) and squeezed(means) in _MEANS and squeezed(str(yours)) in _YOURS:
                return row, column
    return None


def read_headings(grids: Iterable[Grid]) -> dict[str, str]:
    """Each heading with its answer as it was typed. One that has no answer yet is left out."""
    answers = {}
    for grid in grids:
        if corner := answers_at(grid):
            for (row, column), value in sorted(grid.cells.items()):
                if column == corner[1] and row > corner[0] and (means := grid.cells.get((row, column + 1))):
                    answers[Cell(grid, row, column, value).text] = Cell(grid, row, column + 1, means).text
    return answers
