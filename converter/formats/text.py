"""Reading separated text, whatever its separator."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import Grid
from overhaul.reading.meaning.labels import label_of

from .stored import PLAIN, put_shown

_SEPARATORS = "\t;|,"  # the least likely to stand inside a value comes first
_ROWS_SAMPLED = 2000


def is_separated(text: str) -> bool:
    """Whether text under a workbook's name is a table, and not a document or the remains of a file."""
    start = text[:100_000]
    if start.startswith(("ID;P", "%PDF", "{\\rtf")) or re.search("[\0-\x08\x0e-\x1f]", start):
        return False
    return sum(any(separator in line for separator in _SEPARATORS) for line in start.splitlines()) > 1


def read_separated(text: str, name: str) -> Book:
    if "\0" in text:
        raise refusal("file.not_workbook")
    if stated := re.match(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', text):  # Excel's own way to name the separator
        separator, text = stated[1], text[stated.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda separator: _fit(text, separator))
    try:
        return _book(name, csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
    except csv.Error:
        if separator != "\t":
            raise refusal("file.quotes") from None
    # Databases write tabs between their fields, and quote nothing.
    return _book(name, (line.split("\t") for line in io.StringIO(text, newline=None)))


def _book(name: str, rows: Iterator[list[str]]) -> Book:
    book = Book()
    with book.filling(Grid(name)) as grid:
        for row, fields in enumerate(rows, 1):
            for column, field in enumerate(fields, 1):
                put_shown(grid, row, column, field, PLAIN)
                book.check_room(grid)
    return book


def _fit(text: str, separator: str) -> tuple[int, int]:
    """The right separator sets our labels apart from their neighbours, or else cuts most rows alike."""
    reader = csv.reader(io.StringIO(text[:500_000], newline=""), delimiter=separator)
    try:
        rows = [fields for fields in islice(reader, _ROWS_SAMPLED) if len(fields) > 1]
    except csv.Error:
        return 0, 0
    labels = sum(label_of(field) is not None for fields in rows for field in fields)
    return labels, max(Counter(map(len, rows)).values(), default=0)
