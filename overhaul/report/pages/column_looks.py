"""How each column of a table is set on a page, so that it reads on a phone too."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from ...wording import Money, Voice
from ..tables import Table

_FITS_A_PHONE = 6  # columns
_MINOR = ("column.lost_cost", "column.file")
_LONGEST_WHOLE_WORD = 11


class Look(NamedTuple):
    align: str
    classes: str
    """`gap` stands off from a number before it, `text` may break inside a word, `minor` is left out on a phone."""


def column_looks(table: Table, voice: Voice) -> list[Look]:
    looks: list[Look] = []
    for header, cells in zip(table.headers, zip(*table.rows, strict=True), strict=False):
        numeric = bool(looks) and all(isinstance(cell, int | float | Fraction | Money | None) for cell in cells)
        words = (word for cell in (header, *(() if numeric else cells)) for word in voice.show(cell).split())
        classes = {
            "gap": not numeric and bool(looks) and looks[-1].align == "right",  # or 3 and Sep 1996 read as one date
            "text": any(len(word) > _LONGEST_WHOLE_WORD for word in words),
            "minor": len(table.headers) > _FITS_A_PHONE and header.key in _MINOR,
        }
        looks.append(Look("right" if numeric else "left", " ".join(name for name, on in classes.items() if on)))
    return looks
