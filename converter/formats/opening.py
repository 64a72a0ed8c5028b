"""Telling a file's format from its content, and refusing what is too large or locked."""

from __future__ import annotations

import codecs
import io
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from overhaul.data.findings import InputError, refusal
from overhaul.defaults import MAX_UNPACKED_MB, MB
from overhaul.reading.book import Book
from overhaul.xlsx.package import CONTENT_TYPES, Package

from .xlsx import read_xlsx

_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_BARE_RECORDS = (b"\t\x00\x04\x00", b"\t\x02\x06\x00", b"\t\x04\x06\x00", b"\t\x08\x08\x00", b"\t\x08\x10\x00")
# A title in angle brackets, such as <Table 1>, is no markup.
_MARKUP = re.compile(
    r"(?is)\s*<(?:[?!]|(?:html|head|meta|body|style|script|div|(?:\w+:)?workbook)[\s>])|.{0,4000}?<tr[\s>]"
)
_DAMAGE = (
    ValueError,
    LookupError,
    TypeError,
    ArithmeticError,
    EOFError,
    OSError,
    NotImplementedError,
    ExpatError,
    ParseError,
    struct.error,
    zipfile.BadZipFile,
    zlib.error,
)


def open_book(data: bytes, name: str) -> Book:
    """Raises `InputError` if the file cannot be read."""
    if not data:
        raise refusal("file.empty")
    with refusing_damage():
        return _by_content(data, PurePath(name))


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE:
        raise refusal("file.not_workbook") from None


def _by_content(data: bytes, name: PurePath) -> Book:
    if data.startswith(b"PK"):
        return _zipped(data)
    if data.startswith((_COMPOUND_FILE, *_BARE_RECORDS)):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise refusal("file.password")
        from .xls import read_xls

        return read_xls(data)
    if re.match(rb"(?i)(\xef\xbb\xbf)?\s*([\w-]+:.*\n([ \t].*\n)*){0,20}MIME-Version:", data[:4096]):
        from .web_page import read_mhtml

        return read_mhtml(data.removeprefix(codecs.BOM_UTF8).lstrip(), name.stem)
    return _textual(data, name)


def _textual(data: bytes, name: PurePath) -> Book:
    from .decoding import decoded
    from .text import is_separated, read_separated

    named_csv = name.suffix.lower() == ".csv"
    try:
        text = decoded(data)
    except InputError:
        if named_csv:
            raise
        raise refusal("file.not_workbook") from None
    if _MARKUP.match(text):
        if re.search(r"<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet", text[:8192]):
            from .xml2003 import read_xml2003

            return read_xml2003(text)
        if re.search(r"(?i)<(html|body|table)[\s>]", text):
            from .web_page import read_html

            return read_html(text, name.stem)
    elif named_csv or is_separated(text):
        return read_separated(text, name.stem)
    raise refusal("file.not_workbook")


def _zipped(data: bytes) -> Book:
    archive = zipfile.ZipFile(io.BytesIO(data))
    # A false size gains nothing: zipfile stops reading a part at the size that it declares.
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * MB:
        raise refusal("limit.unpacked", most=MAX_UNPACKED_MB)
    if any(part.flag_bits & 1 for part in archive.infolist()):
        raise refusal("file.password")
    if "META-INF/manifest.xml" in archive.namelist() and CONTENT_TYPES not in archive.namelist():
        from .ods import read_ods

        return read_ods(archive)
    package = Package(data)
    if package.workbook.endswith(".bin"):
        from .xlsb import read_xlsb

        return read_xlsb(package)
    return read_xlsx(package)
