"""Writing a file so that it appears whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path


def write_whole(path: Path, data: bytes, scratch: Path | None = None) -> None:
    """`scratch` is a folder on the same disk for the unfinished file; by default, the file's own."""
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = (scratch or path.parent) / f".unfinished-{os.getpid()}"
    try:
        unfinished.write_bytes(data)
        os.replace(unfinished, path)
    except BaseException:
        with suppress(OSError):
            unfinished.unlink()
        raise
