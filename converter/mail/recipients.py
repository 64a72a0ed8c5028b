"""Who gets what. It is the operator who says so, never a workbook."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from overhaul.data.findings import refusal

_ADDRESS = r"[A-Za-z0-9.!#$%&'*+/^_`{|}~-]+@[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?"


def address(text: str) -> str:
    if not re.fullmatch(_ADDRESS, text):
        raise refusal("mail.bad_address", text=text)
    return text


class Recipients:
    """`roll_up` is None for nobody, and empty for those of `to`."""

    def __init__(self, to: Sequence[str], routes: str | None = None, roll_up: Sequence[str] | None = None) -> None:
        self._to = _addresses(to)
        self._routes = list(_routes(routes)) if routes else []
        self.of_roll_up = [] if roll_up is None else _addresses(roll_up) or self._to
        self.want_workbooks = bool(self._to or self._routes)
        if not (self.want_workbooks or self.of_roll_up) or (roll_up is not None and not self.of_roll_up):
            raise refusal("mail.no_recipients")

    def of(self, source: str) -> list[str]:
        routed = [one for pattern, some in self._routes if fnmatchcase(_plain(source), pattern) for one in some]
        return _addresses([*self._to, *routed])


def _addresses(texts: Iterable[str]) -> list[str]:
    found: dict[str, str] = {}
    for text in texts:
        for part in filter(None, re.split(r"[,; \t]+", text)):
            found.setdefault(part.lower(), address(part))
    return list(found.values())


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold().replace("\\", "/")


def _routes(name: str) -> Iterator[tuple[str, list[str]]]:
    try:
        data = Path(name).read_bytes()
    except OSError:
        raise refusal("call.no_such_path", name=name) from None
    try:
        text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp949", "replace")
    for number, line in enumerate(text.splitlines(), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            pattern, _, rest = line.rpartition("=")
            if not (pattern.strip() and rest.strip()):
                raise refusal("mail.bad_route", name=name, line=number)
            yield _plain(pattern.strip()), _addresses([rest])
