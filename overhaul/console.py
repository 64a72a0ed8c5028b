"""What both command lines need of a terminal."""

from __future__ import annotations

import io
import sys


def prepare_console() -> None:
    """A Windows pipe or an old console may lack Korean letters; that must never end a run."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def tell(text: str, *, trouble: bool = False) -> None:
    """Text from a workbook must not reach the terminal as control codes."""
    safe = text if text.isprintable() else "".join(c if c.isprintable() or c == "\n" else " " for c in text)
    print(safe, file=sys.stderr if trouble else sys.stdout)
