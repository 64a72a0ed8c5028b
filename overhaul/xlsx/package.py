"""An .xlsx file as a zip of parts, and how they point to each other."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from functools import lru_cache
from typing import IO, NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from ..data.findings import refusal
from ..defaults import MB
from .markup import STRICT, TRANSITIONAL, Dialect
from .splice import Element

CONTENT_TYPES = "[Content_Types].xml"
_LARGEST_MB = 32


class Link(NamedTuple):
    identifier: str
    kind: str
    part: str


class Package:
    """Read access. Part names are found whatever their letter case or slashes, as Excel finds them."""

    def __init__(self, data: bytes) -> None:
        self.zip = zipfile.ZipFile(io.BytesIO(data))
        self._names = {key_of(name): name for name in self.zip.namelist()}
        self._texts: dict[str, str] = {}
        self.workbook = next((link.part for link in self.links("") if link.kind == "officeDocument"), "")

    def __contains__(self, part: str) -> bool:
        return key_of(part) in self._names

    def name(self, part: str) -> str:
        return self._names[key_of(part)]

    def open(self, part: str) -> IO[bytes]:
        return self.zip.open(self.name(part))

    def read(self, part: str) -> bytes:
        """For the parts that describe a workbook. Those that hold its cells are streamed."""
        if self.zip.getinfo(self.name(part)).file_size > _LARGEST_MB * MB:
            raise refusal("limit.part", part=part, most=_LARGEST_MB)
        return self.zip.read(self.name(part))

    def text(self, part: str) -> str:
        """Parts are edited as text, so one that is not well formed is refused here, before it can reach a result."""
        if part not in self._texts:
            self._texts[part] = self._checked(self.read(part))
        return self._texts[part]

    @staticmethod
    def _checked(data: bytes) -> str:
        declared = re.match(rb"""<\?xml[^>]*encoding=["']([\w-]+)""", data)
        usual = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        xml = data.decode(declared[1].decode() if declared else usual)
        if "<!DOCTYPE" in xml:
            raise ValueError("not the XML of a spreadsheet")
        expat.ParserCreate("utf-8", " ").Parse(xml, True)
        return xml

    def links(self, part: str) -> list[Link]:
        if links_part(part) not in self:
            return []
        entries = Element.parse(self.text(links_part(part))).children()
        return [link for entry in entries if (link := _link(part, entry))]


@lru_cache(maxsize=128)
def _link(part: str, entry: Element) -> Link | None:
    if entry.get("TargetMode") == "External":
        return None
    target = posixpath.join("/", posixpath.dirname(part), (entry.get("Target") or "").replace("\\", "/"))
    kind = (entry.get("Type") or "").rpartition("/")[2]
    return Link(entry.get("Id") or "", kind, posixpath.normpath(target).lstrip("/"))


def dialect_of(xml: str) -> Dialect:
    return STRICT if STRICT.main in xml else TRANSITIONAL


@lru_cache(maxsize=512)
def links_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


@lru_cache(maxsize=512)
def key_of(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()
