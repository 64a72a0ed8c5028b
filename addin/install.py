"""Putting the add-in where Excel loads it, and taking it away."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from overhaul.data.findings import refusal
from overhaul.files import write_whole
from overhaul.wording import Voice

from .build import build_addin, what_runs
from .places import Choices, Places
from .vba import APPLESCRIPT


def files_to_install(places: Places, python: str, voice: Voice) -> dict[Path, bytes]:
    if not places.addin:
        raise refusal("addin.no_excel")
    files = {places.addin: build_addin(python, voice)}
    if places.applescript:
        files[places.applescript] = Path(__file__).with_name(APPLESCRIPT).read_bytes()
    return files


def install(places: Places, python: str, voice: Voice, choices: Choices) -> None:
    files = files_to_install(places, python, voice)
    files[places.choices_file] = json.dumps({"format": 1, **choices._asdict()}).encode()
    for path, data in files.items():
        with _changing(path):
            if path == places.addin and path.exists() and what_runs(path.read_bytes()) == what_runs(data):
                continue  # the site may have signed it
            places.data.mkdir(parents=True, exist_ok=True)
            write_whole(path, data, places.data)  # Excel would try to open an unfinished file in its start-up folder


def remove(places: Places) -> list[Path]:
    """Returns what was there."""
    if not places.addin:
        raise refusal("addin.no_excel")
    found = [
        path for path in (places.addin, places.applescript, places.choices_file, places.log) if path and path.exists()
    ]
    for path in found:
        with _changing(path):
            path.unlink()
    with suppress(OSError):  # it stays if the user keeps something there
        places.data.rmdir()
    return found


@contextmanager
def _changing(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise refusal("addin.in_use", name=str(path)) from None
    except OSError as trouble:
        raise refusal("output.failed", name=str(path), detail=trouble.strerror) from None
