"""Drafting and sending, with a ledger so that nobody gets the same plan twice."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from overhaul.data.findings import refusal
from overhaul.report.pages.message import as_draft
from overhaul.wording import Message, msg

from ..batch.records import DRAFTS, FORMAT, Store
from .letters import Letter, finished_run, letters
from .recipients import Recipients
from .server import NoConnection, Server

Line = tuple[Message, bool]
"""What happened to a letter, and whether that is as it should be."""


def draft(out: Path, recipients: Recipients, sender: str | None) -> Iterator[Line]:
    store = Store(out)
    finished_run(store)
    with store.locked():
        for letter in letters(store, recipients):
            if isinstance(letter, Letter):
                name = f"{DRAFTS}/{letter.stem}.eml"
                store.write(name, as_draft(letter.message(letter.to, sender)))
                yield msg("mail.drafted", name=letter.name, draft=str(out / name)), True
            else:
                yield letter, False


def send(out: Path, recipients: Recipients, sender: str, server: Server) -> Iterator[Line]:
    store = Store(out)
    finished_run(store)
    with store.locked(), closing(server), closing(_Ledger(store.state / "sent.jsonl")) as ledger:
        try:
            for letter in letters(store, recipients):
                if isinstance(letter, Letter):
                    yield from _send(letter, sender, server, ledger)
                else:
                    yield letter, False
        except NoConnection as trouble:
            yield trouble.message, False


def _send(letter: Letter, sender: str, server: Server, ledger: _Ledger) -> Iterator[Line]:
    missing = [one for one in letter.to if not ledger.has(letter, one)]
    if had := [one for one in letter.to if one not in missing]:
        yield msg("mail.already", name=letter.name, to=had), True
    if missing:
        refused = server.send(letter.message(letter.to, sender), sender, missing)
        if reached := [one for one in missing if one not in refused]:
            ledger.add(letter, reached)
            yield msg("mail.sent", name=letter.name, to=reached), True
        for one, reason in refused.items():
            yield msg("mail.failed", name=letter.name, to=one, detail=reason), False


class _Ledger:
    """The last plan that each recipient got of each workbook. Lines are only ever added."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._last: dict[tuple[str, str], str] = {}
        try:
            self._file = path.open("a+b", buffering=0)
            text = path.read_bytes()
            self._file.write(b"\n")  # ends a line that a kill cut short, and shows that there is room
        except OSError as trouble:
            raise refusal("output.failed", name=str(path), detail=trouble.strerror) from None
        for line in text.splitlines():
            with suppress(ValueError, LookupError, TypeError):
                entry = json.loads(line)
                self._last[entry["stem"], entry["to"]] = entry["plan"]

    def has(self, letter: Letter, recipient: str) -> bool:
        return self._last.get((letter.stem, recipient.lower())) == letter.plan

    def add(self, letter: Letter, recipients: list[str]) -> None:
        entries = (
            {"format": FORMAT, "stem": letter.stem, "to": one.lower(), "plan": letter.plan} for one in recipients
        )
        try:
            self._file.write("".join(f"{json.dumps(entry)}\n" for entry in entries).encode())
            os.fsync(self._file.fileno())
        except OSError as trouble:
            raise refusal("output.failed", name=str(self._path), detail=trouble.strerror) from None

    def close(self) -> None:
        self._file.close()
