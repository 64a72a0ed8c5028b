"""Where the add-in's files go on Windows and macOS, and the choices made when it was installed."""

from __future__ import annotations

import json
import os
import sys
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import InputError, refusal

from .vba import APPLESCRIPT

ADDIN = "overhaul.xlam"
_MAC_START_UP = "Library/Group Containers/UBF8T346G9.Office/User Content.localized/Startup.localized/Excel"


class Choices(NamedTuple):
    language: str | None = None
    """None to follow each workbook's labels."""
    marking: str = ""
    templates: str | None = None


class Places(NamedTuple):
    """All in the user's own folders, so that no administrator is needed."""

    data: Path
    addin: Path | None = None
    """None where there is no Excel."""
    applescript: Path | None = None

    @property
    def log(self) -> Path:
        return self.data / "add-in.log"

    @property
    def choices_file(self) -> Path:
        return self.data / "choices.json"

    def choices(self) -> Choices:
        """A marking that cannot be read must not be silently left off."""
        try:
            saved = json.loads(self.choices_file.read_bytes())
            return Choices(*(saved[name] for name in Choices._fields))
        except FileNotFoundError:
            return Choices()
        except (OSError, ValueError, LookupError, TypeError):
            raise refusal("addin.bad_choices", name=str(self.choices_file)) from None

    def kept_choices(self) -> Choices:
        """For installing again, which is also the cure for a file that cannot be read."""
        try:
            return self.choices()
        except InputError:
            return Choices()


def places(platform: str = sys.platform) -> Places:
    home = Path.home()
    if platform == "win32":
        roaming = Path(os.environ.get("APPDATA") or home / "AppData" / "Roaming")
        return Places(roaming / "Overhaul Planner", roaming / "Microsoft" / "Excel" / "XLSTART" / ADDIN)
    if platform == "darwin":
        scripts = home / "Library" / "Application Scripts" / "com.microsoft.Excel"
        data = home / "Library" / "Application Support" / "Overhaul Planner"
        return Places(data, home / _MAC_START_UP / ADDIN, scripts / APPLESCRIPT)
    return Places(home / ".local" / "state" / "overhaul-planner")
