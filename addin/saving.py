"""Where the files that a button makes are saved."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from overhaul.data.findings import refusal
from overhaul.files import write_whole

from .native import Workbook, softly


def save_beside(workbook: Workbook, stem: str, suffix: str, data: bytes, *, reuse: bool = True) -> Path:
    """Beside the workbook, or in Documents if it has no folder that can be written to. Nothing is overwritten.

    With `reuse`, a file that holds the same already will do.
    """
    saved_as = Path(softly(workbook.path) or "")
    folders = [saved_as.parent] * saved_as.is_absolute() + [Path.home() / "Documents" / "Overhaul Planner"]
    for folder in folders:
        names = (folder / f"{stem}{f'-{number}' * (number > 1)}{suffix}" for number in count(1))
        try:
            path = next(name for name in names if not name.exists() or (reuse and name.read_bytes() == data))
            write_whole(path, data)
        except OSError as trouble:
            detail = trouble.strerror
        else:
            return path
    raise refusal("output.failed", name=str(folders[-1]), detail=detail)
