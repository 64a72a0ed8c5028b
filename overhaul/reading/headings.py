"""The user's answers: what each of their headings means."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from ..data.findings import Finding, error
from ..wording.voice import CATALOGUE
from .cells.text import squeezed
from .grid import Cell, Grid, Position
from .meaning.ledger import MEANINGS, meaning_label
from .meaning.vocabulary import meaning_of

__all__ = ["MEANINGS", "answers_at", "meaning_label", "read_headings", "unknown_answers"]

_YOURS, _MEANS = ({squeezed(text) for text in CATALOGUE[f"headings.{key}"]} for key in ("yours", "means"))


def answers_at(grid: Grid) -> Position | None:
    """Where `Your heading | Means` stands, if this is a Headings sheet."""
    for row in range(1, 12):
        for column in range(1, 4):
            means = grid.cells.get((row, column + 1))
            if (
                isinstance(means, str)
                and squeezed(means) in _MEANS
                and squeezed(str(grid.cells.get((row, column)))) in _YOURS
            ):
                return row, column
    return None


def read_headings(grids: Iterable[Grid]) -> dict[str, str]:
    """Each heading with its answer as it was typed. One that has no answer yet is left out."""
    return {heading.text: means.text for heading, means in _answers(grids)}


def unknown_answers(grids: Iterable[Grid], others: Mapping[str, str]) -> Iterator[Finding]:
    """Of a workbook's own answers, and of `others` from outside it, those that are none of our labels."""
    answers = [(heading, means, None) for heading, means in others.items()]
    for heading, means, place in answers + [(one.text, means.text, means.place) for one, means in _answers(grids)]:
        if not meaning_of(means):
            yield error("headings.unknown", place, text=heading[:60], means=means[:60])


def _answers(grids: Iterable[Grid]) -> Iterator[tuple[Cell, Cell]]:
    for grid in grids:
        if corner := answers_at(grid):
            for (row, column), value in sorted(grid.cells.items()):
                if column == corner[1] and row > corner[0] and (means := grid.cells.get((row, column + 1))):
                    yield Cell(grid, row, column, value), Cell(grid, row, column + 1, means)
