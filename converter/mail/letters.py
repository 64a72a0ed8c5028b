"""What there is to mail in an output folder."""

from __future__ import annotations

import json
from collections.abc import Iterator
from email.message import EmailMessage
from typing import Any, NamedTuple

from overhaul.data.findings import refusal
from overhaul.report.pages.message import compose
from overhaul.report.pages.summary import Site
from overhaul.report.roll_up import RollUp
from overhaul.wording import Message, Voice, msg

from ..batch.options import checksum
from ..batch.records import ROLL_UP, ROLL_UP_BOOK, ROLL_UP_PAGE, Record, Store
from .recipients import Recipients


class Letter(NamedTuple):
    name: str
    stem: str
    plan: str
    """A checksum of what the letter decides. Wording, language and solver do not change it."""
    to: list[str]
    subject: str
    page: str
    attachment: tuple[str, bytes] | None

    def message(self, to: list[str], sender: str | None) -> EmailMessage:
        return compose(self.subject, self.page, self.attachment, to, sender)


def finished_run(store: Store) -> dict[str, Any]:
    if run := store.last_run():
        return run
    raise refusal("mail.no_run", name=str(store.root))


def letters(store: Store, recipients: Recipients) -> Iterator[Letter | Message]:
    """Each letter, or why there is none."""
    run = finished_run(store)
    plans, whole = [], True
    for stem in run["stems"]:
        record = store.record(stem)
        if not record or not _is_intact(store, record):
            whole = False
            yield msg("mail.stale", name=record.digest["source"] if record else stem)
            continue
        name, outputs = record.digest["source"], record.digest["outputs"]
        plans.append((stem, _plan_of(record)))
        if to := recipients.of(name):
            page = (store.root / outputs["html"]).read_text("utf-8")
            yield Letter(
                name, stem, plans[-1][1], to, record.digest["subject"], page, _attachment(store, outputs["workbook"])
            )
        elif recipients.want_workbooks:
            yield msg("mail.unrouted", name=name)
    if recipients.of_roll_up:
        if whole and store.intact(run["files"]):
            yield _roll_up(store, run, checksum(json.dumps(plans).encode()), recipients.of_roll_up)
        else:
            yield msg("mail.stale", name=ROLL_UP_PAGE)


def _is_intact(store: Store, record: Record) -> bool:
    names = set(filter(None, record.digest["outputs"].values()))
    return bool(names) and names == record.head.files.keys() and store.intact(record.head.files)


def _plan_of(record: Record) -> str:
    result = json.loads(record.line)
    plans = [
        [
            plan["module"],
            plan["status"],
            plan["lost_hours"],
            plan["moves"],
            plan["shortages"],
            plan["spares"]["best_extra"],
        ]
        for plan in result["plans"]
    ]
    faults = [] if plans else result["problems"]
    return checksum(json.dumps([plans, faults, "overdue" in record.digest["attention"]]).encode())


def _attachment(store: Store, name: str | None) -> tuple[str, bytes] | None:
    return (name.rpartition("/")[2], (store.root / name).read_bytes()) if name else None


def _roll_up(store: Store, run: dict[str, Any], plan: str, to: list[str]) -> Letter:
    roll_up = RollUp(record.digest for stem in run["stems"] if (record := store.record(stem)))
    voice = Voice(run["language"] or roll_up.language)
    page = roll_up.page(voice, Site(run["templates"], run["marking"]), None)
    return Letter(ROLL_UP_PAGE, ROLL_UP, plan, to, roll_up.subject(voice), page, _attachment(store, ROLL_UP_BOOK))
