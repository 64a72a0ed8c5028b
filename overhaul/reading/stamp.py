"""How a result sheet is told from a user's: a line in cell A2 that names the sheet.

A cell survives every program and format that a workbook passes through. Because the line names its sheet, a result
that the user has renamed or copied is theirs to keep: it is not read as input, and it is never replaced.
"""

from __future__ import annotations

import re

from .grid import Grid

STAMP_AT = (2, 1)
_STAMP = re.compile(r"Overhaul Planner \[([^\]]+)\] ")  # no sheet name can hold a square bracket


def stamp(sheet: str, explanation: str) -> str:
    return f"Overhaul Planner [{sheet}] {explanation}"


def stamped_name(value: object) -> str | None:
    match = _STAMP.match(value) if isinstance(value, str) else None
    return match[1] if match else None


def is_result(grid: Grid) -> bool:
    return stamped_name(grid.cells.get(STAMP_AT)) is not None


def is_replaceable(grid: Grid) -> bool:
    return stamped_name(grid.cells.get(STAMP_AT)) == grid.name
