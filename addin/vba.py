"""The add-in's one module of VBA, with this installation's Python and words filled in."""

from __future__ import annotations

import os
import re
from pathlib import Path

from overhaul.wording import Voice

RIBBON_MODULE = "OverhaulRibbon"
APPLESCRIPT = "overhaul.applescript"
_LONGEST_LITERAL = 200  # a line of VBA holds 1,023 characters


def ribbon_module(python: str, voice: Voice) -> str:
    python = _for_any_user(python)
    given = {"python": python, "language": voice.language, "applescript": APPLESCRIPT}
    source = Path(__file__).with_name(f"{RIBBON_MODULE}.bas").read_text("ascii")
    filled = re.sub(
        r'"\{([\w.]+)\}"', lambda name: _literal(given.get(name[1]) or voice.say(name[1], python=python)), source
    )
    return filled.replace("\n", "\r\n")


def _for_any_user(python: str) -> str:
    """Windows expands the variable when it starts the command, so a site can sign one add-in for all its users."""
    for name in ("LOCALAPPDATA", "APPDATA", "USERPROFILE"):
        folder = os.environ.get(name, "").rstrip("\\")
        if folder and python.lower().startswith(f"{folder.lower()}\\"):
            return f"%{name}%{python[len(folder) :]}"
    return python


def _literal(text: str) -> str:
    """As the module's `Unescaped` reads it."""
    data = text.encode("utf-16-be")
    units = [int.from_bytes(data[at : at + 2]) for at in range(0, len(data), 2)]
    escaped = "".join(chr(unit) if 32 <= unit < 126 and unit != ord('"') else f"~{unit:04X}" for unit in units)
    pieces = [escaped[at : at + _LONGEST_LITERAL] for at in range(0, len(escaped), _LONGEST_LITERAL)]
    return " & _\n        ".join(f'"{piece}"' for piece in pieces)
