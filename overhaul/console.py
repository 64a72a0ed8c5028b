"""What both command lines need of a process and its terminal."""

from __future__ import annotations

import atexit
import codecs
import gc
import io
import sys

_IN_ASCII = {"–": "-", "—": "-", "−": "-", "“": '"', "”": '"', "’": "'", "…": "...", "·": "-", "₩": "KRW "}


def collect_less_garbage() -> None:
    """Importing makes many objects and no garbage. Searching them, then and on leaving, slows a short run."""
    gc.set_threshold(400_000)
    atexit.register(gc.freeze)
    gc.callbacks.append(_as_usual)


def _as_usual(_phase: str, _info: dict[str, int]) -> None:
    """By the first collection the imports are done."""
    gc.set_threshold(50_000)


def prepare_console() -> None:
    """A Windows pipe or an old console may lack Korean letters; that must never end a run."""
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainer")


def _plainer(trouble: UnicodeError) -> tuple[str, int]:
    if not isinstance(trouble, UnicodeEncodeError):
        return "?", getattr(trouble, "end", 0)
    return "".join(_IN_ASCII.get(letter, "?") for letter in trouble.object[trouble.start : trouble.end]), trouble.end


def tell(text: str, *, trouble: bool = False) -> None:
    """Text from a workbook must not reach the terminal as control codes."""
    safe = text if text.isprintable() else "".join(c if c.isprintable() or c == "\n" else " " for c in text)
    print(safe, file=sys.stderr if trouble else sys.stdout)
