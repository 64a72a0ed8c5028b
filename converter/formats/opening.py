"""Telling a file's format from its content, and refusing what is too large or locked."""

from __future__ import annotations

import io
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
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise refusal("file.password")
        from .xls import read_xls

        return read_xls(data)
    if name.suffix.lower() == ".csv":
        from .text import read_csv

        return read_csv(data, name.stem)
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
