"""Bytes as text, in the encodings that exports come in."""

from __future__ import annotations

import codecs
import re

from overhaul.data.findings import refusal

_DECLARATION = re.compile(rb"""<(?:meta|\?xml)\s[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
# Exporters declare these whatever they write, and write CP949 under every Korean name.
_NOT_BELIEVED = re.compile(r"utf.*|ascii|iso8859-1|cp1252|euc_kr|cp949")


def decoded(data: bytes, charset: str | None = None) -> str:
    """`charset` is what the file's wrapping says of it."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:400]:
        encodings = ["utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8", *_declared(data, charset), "cp949", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        # Western accents can pass for CP949, but they never make two Korean syllables in a row.
        if encoding != "cp949" or re.search("[가-힣]{2}|[0-9][년월대]", text):
            return text.lstrip("\ufeff").removesuffix("\x1a")  # DOS programs end a file with that
    raise refusal("file.encoding")


def _declared(data: bytes, charset: str | None) -> list[str]:
    if found := _DECLARATION.search(data[:4096]):
        charset = charset or found[1].decode()
    try:
        name = codecs.lookup(charset or "ascii").name
    except LookupError:
        return []
    return [] if _NOT_BELIEVED.fullmatch(name) else [name]
