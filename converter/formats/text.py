"""Reading .csv, whatever its encoding and separator."""

from __future__ import annotations

import codecs
import csv
import io
import re
from itertools import islice

from overhaul.data.findings import refusal
from overhaul.reading.book import Book
from overhaul.reading.grid import Grid
from overhaul.reading.labels import label_of

_SEPARATORS = ",;\t|"
_ROWS_SAMPLED = 2000


def read_csv(data: bytes, name: str) -> Book:
    text = _decoded(data)
    if "\0" in text:
        raise refusal("file.not_workbook")
    book = Book()
    try:
        if stated := re.match(r'"?sep=(.)"?\r?\n', text):  # Excel's own way to name the separator
            separator, text = stated[1], text[stated.end() :]
        else:
            separator = max(_SEPARATORS, key=lambda separator: _labels_found(text, separator))
        with book.filling(Grid(name)) as grid:
            for row, fields in enumerate(
                csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True), 1
            ):
                for column, field in enumerate(fields, 1):
                    grid.put(row, column, _value(field))
                    book.check_room(grid)
    except csv.Error:
        raise refusal("file.quotes") from None
    return book


def _value(field: str) -> str | int:
    """Only what cannot be anything else becomes a number: 00417 and 1996.10 stay as they were written."""
    if re.fullmatch(r"0|[1-9][0-9]{0,14}", field):
        return int(field)
    return field[2:-1] if re.fullmatch(r'="[^"]*"', field) else field


def _labels_found(text: str, separator: str) -> int:
    """The right separator is the one that sets our labels apart from their neighbours."""
    rows = islice(csv.reader(io.StringIO(text[:500_000], newline=""), delimiter=separator), _ROWS_SAMPLED)
    try:
        return sum(label_of(field) is not None for fields in rows if len(fields) > 1 for field in fields)
    except csv.Error:
        return 0


def _decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:400]:
        encodings = ["utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp949", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Western accents can pass for CP949, but they never make two Korean syllables in a row.
        if encoding != "cp949" or re.search("[가-힣]{2}|[0-9][년월대]", text):
            return text
    raise refusal("file.encoding")
