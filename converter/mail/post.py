"""Drafting and sending, so that a letter goes when it has news and only then."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from overhaul.report.pages.message import as_draft
from overhaul.wording import msg

from ..batch.records import DRAFTS, Store
from .ledger import Ledger
from .letters import Letter, Line, finished_run, letters
from .recipients import Recipients
from .server import NoConnection, Server


def draft(out: Path, recipients: Recipients, sender: str | None) -> Iterator[Line]:
    store = Store(out)
    finished_run(store)
    with store.locked():
        store.remove_drafts()
        for letter in letters(store, recipients):
            if not isinstance(letter, Letter):
                yield letter
                continue
            name = f"{DRAFTS}/{letter.stem}.eml"
            if os.path.lexists(store.root / name):
                yield msg("output.set_aside", name=name, copy=store.set_aside(name)), True
            store.write(name, as_draft(letter.message(sender)))
            yield msg("mail.drafted", name=letter.name, draft=str(out / name)), True


def rehearse(out: Path, recipients: Recipients, *, sending: bool) -> Iterator[Line]:
    """Who would get what. Nothing is written, and no server is called."""
    store = Store(out)
    finished_run(store)
    ledger = Ledger(store)
    for letter in letters(store, recipients):
        if not isinstance(letter, Letter):
            yield letter
            continue
        if had := [one for one in letter.to if sending and ledger.has(letter, one)]:
            yield msg("mail.already", name=letter.name, to=had), True
        if to := [one for one in letter.to if one not in had]:
            key = "mail.would_send" if sending else "mail.would_draft"
            yield msg(key, name=letter.name, to=to, subject=letter.subject), True


def send(out: Path, recipients: Recipients, sender: str, server: Server) -> Iterator[Line]:
    store = Store(out)
    finished_run(store)
    with store.locked(), closing(server):
        ledger = Ledger(store)
        ledger.begin()
        store.remove_drafts()  # sent by hand, they would arrive a second time
        try:
            for letter in letters(store, recipients):
                yield from _send(letter, sender, server, ledger) if isinstance(letter, Letter) else [letter]
        except NoConnection as trouble:
            yield trouble.message, False


def _send(letter: Letter, sender: str, server: Server, ledger: Ledger) -> Iterator[Line]:
    if had := [one for one in letter.to if ledger.has(letter, one)]:
        ledger.add(letter, had)
        yield msg("mail.already", name=letter.name, to=had), True
    if missing := [one for one in letter.to if one not in had]:
        for outcome in server.send(letter.message(sender), sender, missing):
            if isinstance(outcome, list):
                ledger.add(letter, outcome)
                yield msg("mail.sent", name=letter.name, to=outcome), True
            else:
                yield msg("mail.failed", name=letter.name, to=outcome[0], detail=outcome[1]), False
