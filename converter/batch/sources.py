"""Finding the workbooks, and giving each a name of its own for its outputs."""

from __future__ import annotations

import os
import stat
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import refusal

from .records import ROLL_UP, ROLL_UP_BOOK, STATE, Store

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv")
_RESULT_ENDINGS = (".plan.xlsx", ".plan.xlsm")
_LONGEST_NAME = 200  # bytes, which leaves room for our endings


class Source(NamedTuple):
    name: str
    """Relative to the folder given."""
    path: str
    stem: str = ""
    """Its outputs' path in OUT, without their endings."""


def find_sources(paths: Sequence[Path], store: Store) -> list[Source]:
    """Sorted by name. A file that is named outright is never passed over."""
    found: dict[str, Source] = {}
    named, earlier_runs = set(), [store]
    for path in paths:
        if os.path.isdir(path):
            for source in _walk(os.path.realpath(path), earlier_runs):
                found.setdefault(source.path, source)
        elif os.path.exists(path):
            source = Source(_printable(path.name), os.path.realpath(path))
            named.add(source.path)
            if not path.name.startswith("~$"):
                found.setdefault(source.path, source)
        else:
            raise refusal("call.no_such_path", name=str(path))
    for output in _outputs_among(found, store, earlier_runs) - named:
        found.pop(output, None)
    if not found:
        raise refusal("call.no_workbooks", name=[str(path) for path in paths])
    return _with_stems(sorted(found.values(), key=lambda source: source.name), store.root)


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
            if entry.is_dir():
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


def _outputs_among(found: dict[str, Source], store: Store, earlier_runs: list[Store]) -> set[str]:
    """All outputs in OUT; and in another run's folder, those whose own source is here too."""
    results = {path for path in found if path.endswith(_RESULT_ENDINGS)}
    if not results:
        return set()
    outputs = set()
    for run in earlier_runs:
        for head in run.heads():
            if run.root == store.root or head.path in found:
                outputs |= {str(run.root / name) for name in head.files}
    for path in results:
        beside = os.path.dirname(path)
        is_roll_up = os.path.basename(path) == ROLL_UP_BOOK and os.path.isdir(os.path.join(beside, STATE))
        has_page = store.root in Path(path).parents and os.path.exists(path[: -len(".plan.xlsx")] + ".html")
        if is_roll_up or has_page:
            outputs.add(path)
    return outputs


def _printable(name: str) -> str:
    return name if name.isascii() else os.fsencode(name).decode("utf-8", "replace")


def _with_stems(sources: list[Source], out: Path) -> list[Source]:
    """Stems differ even where letter case does not count, and no output lands on an input."""
    taken = {_folded(ROLL_UP)}
    inside = f"{out}{os.sep}"
    for source in sources:
        if source.path.startswith(inside) and source.path.lower().endswith((*_RESULT_ENDINGS, ".html")):
            relative = _folded(source.path[len(inside) :].replace(os.sep, "/"))
            taken.add(relative.rpartition(".")[0].removesuffix("" if relative.endswith(".html") else ".plan"))
    parts = [os.path.splitext(source.name) for source in sources]
    formats = Counter(stem for stem, _ in {(_folded(stem), suffix.lower()) for stem, suffix in parts})
    named = []
    for source, (stem, suffix) in zip(sources, parts, strict=True):
        ending = f"-{suffix[1:].lower()}" if formats[_folded(stem)] > 1 else ""
        folder, slash, name = stem.rpartition("/")
        stem = folder + slash + name.encode()[:_LONGEST_NAME].decode(errors="ignore") + ending
        free = next(free for n in count(1) if _folded(free := stem if n == 1 else f"{stem}-{n}") not in taken)
        taken.add(_folded(free))
        named.append(source._replace(stem=free))
    return named


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
