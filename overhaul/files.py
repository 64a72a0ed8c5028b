"""Writing a file so that it appears whole or not at all, and what Windows needs for that."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

_AnyPath = TypeVar("_AnyPath", str, Path)
_UNLIMITED = "\\\\?\\"
_LONGEST_PLAIN = 200  # Windows stops at 247 for a folder; this leaves room for a short name inside it
_PAUSES = (0.02, 0.05, 0.1, 0.3) if sys.platform == "win32" else ()


def write_whole(path: Path, data: bytes, scratch: Path | None = None) -> None:
    """`scratch` is a folder on the same disk for the unfinished file; by default, the file's own."""
    unfinished = reachable((scratch or path.parent) / f".unfinished-{os.getpid()}")
    path = reachable(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        unfinished.write_bytes(data)
        patiently(unfinished.replace, path)
    except BaseException:
        with suppress(OSError):
            unfinished.unlink()
        raise


def patiently(move: Callable[[Path], object], target: Path) -> None:
    """On Windows a virus scanner or the search indexer holds a new file for a moment, and it cannot be moved."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            move(target)
            return
        time.sleep(pause)
    move(target)


def reachable(path: _AnyPath) -> _AnyPath:
    """The path in a form that Windows opens past 260 characters, which by default it will not. Not for showing."""
    if sys.platform == "win32":
        full = os.path.abspath(path)
        if len(full) > _LONGEST_PLAIN and not full.startswith(_UNLIMITED):
            return type(path)(_UNLIMITED + (f"UNC{full[1:]}" if full.startswith("\\\\") else full))
    return path
