"""Finding the workbooks."""

from __future__ import annotations

import os
import re
import stat
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import refusal
from overhaul.defaults import MAX_FILE_MB, MB

from .options import checksum
from .records import BOOK_ENDINGS, ROLL_UP, STATE, Store

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv")
_ROLL_UP_BOOK = re.compile(rf"{ROLL_UP}(-\d+)?\.plan\.xlsx")


class Source(NamedTuple):
    name: str
    """Relative to the folder given."""
    path: str
    stem: str = ""
    """Its outputs' path in OUT, without their endings."""
    call: int = 0
    """0, or which `--add` brought it."""


def find_sources(paths: Sequence[Path], store: Store, since: str | None = None) -> list[Source]:
    """Sorted by name. A file that is named outright is never passed over."""
    found: dict[str, Source] = {}
    named, earlier_runs = set(), [store]
    for path, is_named in _expanded(paths):
        if os.path.isdir(path):
            for source in _walk(os.path.realpath(path), earlier_runs):
                found.setdefault(source.path, source)
        elif os.path.exists(path) or os.path.islink(path):
            source = Source(_printable(path.name), os.path.realpath(path))
            named.update([source.path] * is_named)
            if not path.name.startswith("~$"):
                found.setdefault(source.path, source)
        else:
            raise refusal("call.no_such_path", name=str(path))
    for output in _outputs_among(found, store, earlier_runs, since) - named:
        found.pop(output, None)
    if not found:
        raise refusal("call.no_workbooks", name=[str(path) for path in paths])
    return sorted(found.values(), key=lambda source: source.name)


def _expanded(paths: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each path, and whether it was named outright. Command Prompt leaves a pattern such as *.xlsx as it is."""
    for path in paths:
        is_pattern = bool({"*", "?"} & set(path.name)) and not os.path.lexists(path)
        matches = sorted(path.parent.glob(path.name.replace("[", "[[]").replace("**", "*"))) if is_pattern else []
        yield from [(match, False) for match in matches] or [(path, True)]


def read_file(path: str) -> bytes:
    """Raises `InputError` if it cannot be read, or is too large."""
    try:
        status = os.stat(path)
        if stat.S_ISDIR(status.st_mode):
            os.listdir(path)  # a folder gets here only because it cannot be listed; this raises the cause
        if not stat.S_ISREG(status.st_mode):
            raise refusal("file.not_workbook")
        if status.st_size > MAX_FILE_MB * MB:
            raise refusal("limit.file", most=MAX_FILE_MB)
        with open(path, "rb") as file:
            return file.read()
    except OSError as trouble:
        raise refusal("file.unreadable", detail=trouble.strerror) from None


def content_of(path: str) -> str | None:
    """The file's checksum, if it can be read."""
    try:
        if not os.path.isfile(path):
            return None
        with open(path, "rb") as file:
            return checksum(file.read(min(os.fstat(file.fileno()).st_size, MAX_FILE_MB * MB) + 1))
    except OSError:
        return None


def _walk(root: str, earlier_runs: list[Store]) -> Iterator[Source]:
    """A folder that cannot be listed is a source too, so that it is rejected by name and not silently missed."""
    folders, seen = [(root, "")], {root}
    while folders:
        folder, prefix = folders.pop()
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError:
            yield Source(_printable(prefix.rstrip("/") or os.path.basename(folder)), folder)
            continue
        for entry in entries:
            if entry.name == STATE and prefix:
                earlier_runs.append(Store(Path(folder)))
            if _is_hidden(entry):
                continue
            path = os.path.realpath(entry) if entry.is_symlink() else entry.path
            if os.path.isdir(path):  # which, unlike the entry's own test, does not raise on a loop of links
                if path not in seen:
                    seen.add(path)
                    folders.append((path, f"{prefix}{entry.name}/"))
            elif entry.name.lower().endswith(SUFFIXES):
                yield Source(_printable(prefix + entry.name), path)


def _is_hidden(entry: os.DirEntry[str]) -> bool:
    if entry.name.startswith((".", "~$")) or entry.name == "__MACOSX":
        return True
    if os.name != "nt":
        return False
    return bool(getattr(entry.stat(follow_symlinks=False), "st_file_attributes", 0) & stat.FILE_ATTRIBUTE_HIDDEN)


def _outputs_among(found: dict[str, Source], store: Store, earlier_runs: list[Store], since: str | None) -> set[str]:
    """All outputs in OUT and in the run of `--since`; of another run, those whose source's folder is read too."""
    results = {path for path in found if path.endswith(BOOK_ENDINGS)}
    if not results:
        return set()
    outputs = set()
    ours = {store.root, Path(os.path.realpath(since or store.root))}
    folders = {os.path.dirname(path) for path in found.keys() - results}  # a source may have been renamed since
    for run in earlier_runs:
        for head in run.heads():
            if run.root in ours or head.path in found or os.path.dirname(head.path) in folders:
                outputs |= {str(run.root / name) for name in head.files}
    for path in results:
        beside = os.path.dirname(path)
        is_roll_up = _ROLL_UP_BOOK.fullmatch(os.path.basename(path)) and os.path.isdir(os.path.join(beside, STATE))
        has_page = store.root in Path(path).parents and os.path.exists(path.rsplit(".", 2)[0] + ".html")
        if is_roll_up or has_page:
            outputs.add(path)
    return outputs


def _printable(name: str) -> str:
    return name if name.isascii() else os.fsencode(name).decode("utf-8", "replace")
