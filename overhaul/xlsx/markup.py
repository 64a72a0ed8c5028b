"""Namespaces, escaping and cell references."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from ..data.findings import column_letters
from ..reading.grid import Box

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
OFFICE_TYPE = "application/vnd.openxmlformats-officedocument"


class Dialect(NamedTuple):
    main: str
    relationships: str
    drawing: str


TRANSITIONAL = Dialect(
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "http://schemas.openxmlformats.org/drawingml/2006",
)
STRICT = Dialect(
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
    "http://purl.oclc.org/ooxml/drawingml",
)

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")

letters = cache(column_letters)


def escape(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    return _NOT_XML.sub(" ", text)


def cell_text(text: str) -> str:
    """Excel reads _x0041_ as A unless its underscore is escaped in the same way."""
    return _LOOKS_ESCAPED.sub("_x005F_", escape(text[:32767]))


def reference(box: Box) -> str:
    return f"{letters(box.left)}{box.top}:{letters(box.right)}{box.bottom}"


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def relationship(identifier: str, kind: str, target: str, dialect: Dialect) -> str:
    return f'<Relationship Id="{identifier}" Type="{dialect.relationships}/{kind}" Target="{escape(target)}"/>'


def relationships(entries: Iterable[str]) -> str:
    return f'{DECLARATION}<Relationships xmlns="{PACKAGE}/relationships">{"".join(entries)}</Relationships>'
