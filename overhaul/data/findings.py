"""What was found wrong or doubtful, and the errors that carry it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..wording import Message, Voice, msg

Subject = tuple[object, ...]
"""The input a finding is about: `("spares",)`, `("due", month)` or `("engines", row, "send_month")`."""


class Place(NamedTuple):
    """A cell. Rows and columns count from 1."""

    sheet: str
    row: int
    column: int

    @property
    def cell(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{self.sheet}!{self.cell}"


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(65 + rest) + letters
    return letters


class Finding(NamedTuple):
    severity: Literal["error", "warning"]
    message: Message
    place: Place | None = None
    subject: Subject = ()

    def line(self, voice: Voice) -> str:
        text = voice.text(self.message)
        return f"{self.place}: {text}" if self.place else text


def error(key: str, place: Place | None = None, subject: Subject = (), /, **args: object) -> Finding:
    return Finding("error", msg(key, **args), place, subject)


def warning(key: str, place: Place | None = None, subject: Subject = (), /, **args: object) -> Finding:
    return Finding("warning", msg(key, **args), place, subject)


class InputError(ValueError):
    """The input cannot be used. The text names every fault found."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(finding.line(Voice("en")) for finding in self.findings)


class SolverError(RuntimeError):
    """The solver could not run, or its answer failed a check. This never means that there is no plan."""

    def __init__(self, message: Message) -> None:
        self.message = message
        super().__init__(message)

    def __str__(self) -> str:
        return Voice("en").text(self.message)


class OutOfTime(SolverError):
    """The time limit passed before there was an answer."""


def refusal(key: str, /, **args: object) -> InputError:
    """The error for a fault of the whole file."""
    return InputError([error(key, **args)])
