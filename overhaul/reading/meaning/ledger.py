"""What became of each cell: read, left out for a reason, or asked about."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...data.findings import Finding, error
from ...data.inputs import label_for
from ...data.quantities import MONTH, SERIAL
from ...wording import Message, msg
from ..account import IGNORE, Line, Question
from ..grid import Cell
from .workings import READ_AS, READABLE

STATUSES = ("installed", "spare", "at_shop", "awaiting", "retired")
_OF_A_LIST = [name for name, row in READABLE.items() if SERIAL in row.where]
_OF_MONTHS = [name for name, row in READABLE.items() if MONTH in row.where]
MEANINGS = tuple(dict.fromkeys((IGNORE, *_OF_A_LIST, "module", *STATUSES, "month", "year", *_OF_MONTHS, *READABLE)))
"""What a heading can be said to mean: a list's columns first, then statuses, counts by month, and settings."""


def meaning_label(name: str) -> Message:
    if name in READ_AS:
        return msg("as_is", text=READ_AS[name].label)
    return msg(f"status.{name}") if name in STATUSES else label_for(name)


@dataclass
class Ledger:
    findings: list[Finding] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    _asked: set[str] = field(default_factory=set)

    def read(self, first: Cell, last: Cell, heading: str, name: str | Message) -> None:
        message = meaning_label(name) if isinstance(name, str) else name
        self.lines.append(Line(True, first.grid.name, _span(first, last), heading[:80], message))

    def leave_out(self, first: Cell, last: Cell, heading: str, reason: str, /, **args: object) -> None:
        self.lines.append(Line(False, first.grid.name, _span(first, last), heading[:80], msg(f"left.{reason}", **args)))

    def ask(self, key: str, cell: Cell, heading: str, guess: str = "", /, **args: object) -> None:
        """A question that the Headings sheet can answer. Each heading is asked about once."""
        heading = heading or str(cell.place)
        if heading not in self._asked:
            self._asked.add(heading)
            guess = guess if guess in MEANINGS else ""
            message = msg(key, text=heading[:80], **args)
            if guess and key != "label.near_miss":
                message = msg("ask.with_guess", question=message, guess=meaning_label(guess))
            self.findings.append(Finding("error", message, cell.place))
            self.questions.append(Question(cell.place, heading, guess))

    def refuse(self, key: str, cell: Cell, /, **args: object) -> None:
        self.findings.append(error(key, cell.place, **args))

    def absorb(self, other: Ledger) -> None:
        again = {question.place for question in other.questions if question.heading in self._asked}
        self._asked |= other._asked
        self.findings += [finding for finding in other.findings if finding.place not in again]
        self.questions += [question for question in other.questions if question.place not in again]
        self.lines += other.lines

    @property
    def has_errors(self) -> bool:
        return any(finding.severity == "error" for finding in self.findings)


def _span(first: Cell, last: Cell) -> str:
    first, last = sorted((first, last), key=lambda cell: cell.place)
    return first.place.cell if first.place == last.place else f"{first.place.cell}:{last.place.cell}"
