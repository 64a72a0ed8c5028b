"""Who gets what. It is the operator who says so, never a workbook."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from overhaul.data.findings import refusal
from overhaul.wording import Message, msg

from .addresses import addresses

_BRACKETS = re.compile(r"\[!?\]?[^\]]*\]")
_SURE_SET = re.compile(r"\[(!?([0-9]-[0-9]|[a-z]-[a-z])+|![0-9a-z]+|[\[\]*?])\]")
_LIKELY_SET = re.compile(r"\[([0-9]-[0-9]|[a-z]-[a-z]|[0-9a-z])+\]")


class Route(NamedTuple):
    line: int
    pattern: str
    to: list[str]


class Recipients:
    """`roll_up` is None for nobody, and empty for those of `to`."""

    def __init__(self, to: Sequence[str], routes: str | None = None, roll_up: Sequence[str] | None = None) -> None:
        self._to = addresses(to)
        self._file, self._routes = routes, list(_routes(routes)) if routes else []
        self.of_roll_up = [] if roll_up is None else addresses(roll_up) or self._to
        self.want_workbooks = bool(self._to or self._routes)
        if not (self.want_workbooks or self.of_roll_up) or (roll_up is not None and not self.of_roll_up):
            raise refusal("mail.no_recipients")

    def among(self, sources: Sequence[str], absent: Sequence[str]) -> tuple[dict[str, list[str]], list[Message]]:
        """Who gets each source, and a word on each route that leads nowhere. `absent` names those of earlier runs."""
        names = {source: _plain(source) for source in sources}
        known = [*names.values(), *map(_plain, absent)]
        routed, dead = {source: list(self._to) for source in sources}, []
        for route in self._routes:
            pattern = _as_meant(_plain(route.pattern), known)
            matches = [source for source, name in names.items() if fnmatchcase(name, pattern)]
            for source in matches:
                routed[source] += route.to
            if not matches:
                dead.append(
                    msg("mail.dead_route", name=self._file, line=route.line, pattern=route.pattern, to=route.to)
                )
        return {source: addresses(to) for source, to in routed.items()}, dead


def _as_meant(pattern: str, names: Sequence[str]) -> str:
    """Brackets are a set of letters only where they cannot be part of a name, as `[HQ]` in `[HQ] engines` is.

    Taken for a set by mistake, they would send one unit the plans of others; the other mistake is reported.
    """

    def meant(brackets: re.Match[str]) -> str:
        text, before, after = brackets[0], pattern[: brackets.start()], pattern[brackets.end() :]
        is_in_word = before[-1:] not in ("", "/", "*", " ") or after[:1] not in ("*", " ", "_", "-")
        is_set = _SURE_SET.fullmatch(text) or (is_in_word and _LIKELY_SET.fullmatch(text))
        return text if is_set and not any(text in name for name in names) else "[[]" + text[1:].replace("[", "[[]")

    return _BRACKETS.sub(meant, pattern)


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold().replace("\\", "/")


def _routes(name: str) -> Iterator[Route]:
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
            if not (pattern.strip() and (to := addresses([rest]))):
                raise refusal("mail.bad_route", name=name, line=number)
            yield Route(number, pattern.strip(), to)
