"""What happens to folders and workbooks that are dropped on the shortcut: they are planned, and the roll-up opens."""

from __future__ import annotations

import os
import sys
from contextlib import suppress
from pathlib import Path

from overhaul.console import prepare_console, tell
from overhaul.wording import Voice

from ..cli import in_plain_words, system_language
from ..places import places
from .command import converter
from .layout import NAME

assert sys.platform == "win32"

from . import shell  # noqa: E402


def main(*dropped: str) -> int:
    prepare_console()
    voice = Voice(places().kept_choices().language or system_language())
    code = in_plain_words(lambda: _convert([Path(os.path.abspath(path)) for path in dropped], voice), voice)
    if code:  # or the window would close on the message
        with suppress(EOFError, KeyboardInterrupt):
            input(voice.say("drop.close"))
    return code


def _convert(paths: list[Path], voice: Voice) -> int:
    if not paths:
        tell(voice.say("drop.how"))
        return 2
    out = _results_folder(paths)
    code = converter(["convert", *paths, "-o", out])
    with suppress(OSError):
        if code in (0, 1):
            os.startfile(out / "index.html")
        else:
            out.rmdir()
    return code


def _results_folder(paths: list[Path]) -> Path:
    """Beside what was dropped, or in Documents if that is a whole drive or cannot be written to."""
    first = paths[0]
    name = (first.parent.name if paths[1:] else first.name if first.is_dir() else first.stem) or "overhaul"
    if first.name:
        with suppress(OSError):
            (beside := first.with_name(f"{name}-plans")).mkdir(exist_ok=True)
            return beside
    return shell.documents() / NAME / f"{name}-plans"


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
