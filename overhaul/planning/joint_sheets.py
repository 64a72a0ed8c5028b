"""The result sheets that tell whether a workbook carries a joint plan. The doors pass over the cells of all others."""

from __future__ import annotations

from ..defaults import LANGUAGES
from ..reading.grid import Grid
from ..reading.stamp import is_replaceable
from ..wording import Voice


def is_telling(grid: Grid) -> bool:
    return is_sheet(grid, "sheet.joint") or is_sheet(grid, "sheet.summary")


def is_sheet(grid: Grid, key: str) -> bool:
    return is_replaceable(grid) and grid.name.startswith(in_any_language(key))


def in_any_language(key: str) -> tuple[str, ...]:
    return tuple(Voice(language).say(key) for language in LANGUAGES)
