"""Mail addresses, as people type them and as Outlook copies them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from email.utils import formataddr

from overhaul.data.findings import refusal

_ADDRESS = r"[A-Za-z0-9.!#$%&'*+/^_`{|}~-]+@[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?"
_ASIDE = r'"(?:[^"\\]|\\.)*"|\([^()<>]*\)'  # a quoted name, or a comment


def addresses(texts: Iterable[str]) -> list[str]:
    """Each once, without its name. Raises `InputError` rather than drop anything that could be somebody."""
    found: dict[str, str] = {}
    for text in texts:
        if re.search(r"[\r\n]", text.strip()):
            raise refusal("mail.bad_address", text=text)
        bare = re.sub(_ASIDE, _unless_a_name, text)
        for part in bare.split(";"):
            for one in _in_part(part):
                found.setdefault(one.lower(), one)
    return list(found.values())


def mailbox(text: str) -> str:
    """One address with its name, if it has one, as a header gives them."""
    found = addresses([text])
    if len(found) != 1:
        raise refusal("mail.bad_address", text=text)
    return formataddr((text.rpartition("<")[0].strip().strip('"'), found[0]))


def _unless_a_name(aside: re.Match[str]) -> str:
    is_name = aside[0].startswith("(") or re.match(r"[^,;@]*<", aside.string[aside.end() :])
    return " " if is_name else aside[0].strip('"')


def _in_part(part: str) -> Iterator[str]:
    """Outlook does not quote the comma in `Kim, Minsu <a@b>`, so what stands before it is a name unless it has an @."""
    *named, rest = part.split(">")
    for piece in named:
        before, bracket, inside = piece.partition("<")
        *others, name = before.split(",")
        address = _address(inside.strip().removeprefix("mailto:")) if bracket else None
        if not address or ("@" in name and name.strip(" '").lower() != address.lower()):
            raise refusal("mail.bad_address", text=f"{piece.strip()}>")
        yield from (_address(word) for other in others if "@" in other for word in other.split())
        yield address
    yield from map(_address, rest.replace(",", " ").split())


def _address(text: str) -> str:
    bare = text[1:-1] if len(text) > 2 and text[0] == text[-1] == "'" else text
    name, at, domain = bare.rpartition("@")
    try:
        bare = name + at + (domain if domain.isascii() else domain.encode("idna").decode())
    except UnicodeError:
        raise refusal("mail.bad_address", text=text) from None
    if not re.fullmatch(_ADDRESS, bare):
        raise refusal("mail.bad_address", text=text)
    return bare
