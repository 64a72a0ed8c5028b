"""A page as an email message."""

from __future__ import annotations

import re
from collections.abc import Sequence
from email.header import Header
from email.message import EmailMessage
from email.policy import SMTP
from html.parser import HTMLParser

_TYPES = {
    "xlsx": "vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "xlsm": "vnd.ms-excel.sheet.macroEnabled.12",
}
_LONGEST_SUBJECT = 200


def compose(
    subject: str,
    page: str,
    attachment: tuple[str, bytes] | None,
    to: Sequence[str] = (),
    sender: str | None = None,
    calendar: tuple[str, bytes] | None = None,
) -> EmailMessage:
    """With no Date or Message-ID: those are added on sending, and a draft must not have them."""
    message = EmailMessage(policy=SMTP.clone(cte_type="7bit", refold_source="none"))
    message.set_raw("Subject", _folded(_one_line(subject)[:_LONGEST_SUBJECT].rstrip()))
    if sender:
        message.set_raw("From", sender)
    if to:
        message["To"] = ", ".join(to)
    message.set_content(page_text(page), cte="quoted-printable")
    message.add_alternative(page, subtype="html", cte="quoted-printable")
    if attachment:
        name, data = attachment
        message.add_attachment(data, "application", _TYPES[name.rpartition(".")[2]], filename=_one_line(name))
    if calendar:
        details = {"method": "PUBLISH", "charset": "utf-8"}
        message.add_attachment(calendar[1], "text", "calendar", filename=_one_line(calendar[0]), params=details)
    return message


def _folded(subject: str) -> str:
    """Python's newer folding leaves spaces between encoded words, where a reader must ignore them (RFC 2047, 6.2)."""
    is_plain = subject.isascii() and all(len(word) < 60 for word in subject.split())
    return Header(subject, "us-ascii" if is_plain else "utf-8", 76, "Subject").encode(splitchars=" ")


def as_draft(message: EmailMessage) -> bytes:
    """An .eml file that classic Outlook opens ready to send."""
    message["X-Unsent"] = "1"
    return message.as_bytes()


def _one_line(text: str) -> str:
    """Text from a workbook must stay in its header: no line breaks, and nothing that decodes into one."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split()).replace("=?", "= ?")


def page_text(page: str) -> str:
    """The page's words, so that the text part says the same as the page, also under a site's own template."""
    parser = _Words()
    parser.feed(page)
    lines = (
        re.sub(r"( ?\| ?)+", " | ", " ".join(line.split())).strip("| ") for line in "".join(parser.parts).split("\n")
    )
    return "\n".join(line.replace("\0", "\n").replace("\n ", "\n") for line in lines if line).strip() + "\n"


class _Words(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._in_head = False
        self._depth = 0
        self._in_chart = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_head |= tag == "head"
        if tag in ("table", "style") and (
            self._in_chart or tag == "style" or "chart" in (dict(attrs).get("class") or "").split()
        ):
            self._in_chart += 1  # a picture that the words beside it tell too
        elif self._in_chart:
            pass
        elif tag == "table" and (self._depth or ("class", "bar") in attrs):
            self._depth += 1  # a bar and its number read as one cell
        elif not self._depth:
            marks = {"h1": "\n\0", "h2": "\n\0", "h3": "\n\0", "li": "\n- ", "td": " | ", "th": " | ", "br": " "}
            self.parts.append(marks.get(tag, "\n" if tag in ("p", "tr", "div", "table") else ""))

    def handle_endtag(self, tag: str) -> None:
        self._in_head &= tag != "head"
        if self._in_chart:
            self._in_chart -= tag in ("table", "style")
        elif tag == "table" and self._depth:
            self._depth -= 1
        elif tag in ("h1", "h2", "h3", "p", "table", "ul"):
            self.parts.append("\n")

    def handle_data(self, data: str) -> None:
        if not (self._in_head or self._in_chart):
            self.parts.append(data.replace("\n", " "))
