"""Giving each workbook a name of its own for its outputs."""

from __future__ import annotations

import os
import unicodedata
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import count

from overhaul.data.findings import Finding, warning

from .records import ENDINGS, Store
from .sources import Source

_LONGEST_NAME = 200  # bytes, which leaves room for our endings
_OUR_PAGE = b'<link rel="icon" href="data:,">'


class Stems:
    """Stems differ even where letter case does not count, and no output lands on an input or on another's file."""

    def __init__(self, store: Store, sources: Sequence[Source], kept: Collection[str] = ()) -> None:
        """`kept` names files in OUT that the run reads, and steps around by itself."""
        self._root = store.root
        heads = [*store.heads(), *filter(None, [store.roll_up_head()])]
        self._written = {_folded(name) for head in heads for name in head.files} | set(map(_folded, kept))
        self._taken = {_folded(source.stem) for source in sources if source.stem}
        inside = f"{store.root}{os.sep}"
        for source in sources:
            if source.path.startswith(inside):
                relative = _folded(source.path[len(inside) :].replace(os.sep, "/"))
                self._taken |= {relative.removesuffix(ending) for ending in ENDINGS if relative.endswith(ending)}
        self.notes: list[Finding] = []

    def named(self, sources: Sequence[Source]) -> list[Source]:
        """A source that has a stem keeps it."""
        parts = [os.path.splitext(source.name) for source in sources]
        formats = Counter(stem for stem, _ in {(_folded(stem), suffix.lower()) for stem, suffix in parts})
        named = []
        for source, (stem, suffix) in zip(sources, parts, strict=True):
            ending = f"-{suffix[1:].lower()}" if formats[_folded(stem)] > 1 else ""
            folder, slash, name = stem.rpartition("/")
            stem = folder + slash + name.encode()[:_LONGEST_NAME].decode(errors="ignore") + ending
            named.append(source._replace(stem=source.stem or self.free(stem)))
        return named

    def free(self, wanted: str) -> str:
        in_the_way = None
        for number in count(1):
            stem = wanted if number == 1 else f"{wanted}-{number}"
            if _folded(stem) not in self._taken:
                if not (theirs := self._theirs(stem)):
                    break
                in_the_way = in_the_way or theirs
        if in_the_way:
            self.notes.append(warning("output.not_ours", name=in_the_way, other=f"{stem}.html"))
        self._taken.add(_folded(stem))
        return stem

    def _theirs(self, stem: str) -> str | None:
        """A file of this stem that we did not write. If our records were lost, a page still shows that it is ours."""
        names = [stem + ending for ending in ENDINGS if _folded(stem + ending) not in self._written]
        unknown = [name for name in names if os.path.lexists(f"{self._root}/{name}")]
        if f"{stem}.html" in unknown:
            try:
                with open(f"{self._root}/{stem}.html", "rb") as file:
                    return None if _OUR_PAGE in file.read(1000) else f"{stem}.html"
            except OSError:
                pass
        return unknown[0] if unknown else None


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
