"""What there is to mail in an output folder."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from email.message import EmailMessage
from functools import partial
from typing import Any, NamedTuple

from overhaul.data.findings import refusal
from overhaul.report.pages.message import compose
from overhaul.report.pages.render import Site
from overhaul.report.roll_up import RollUp, roll_up_page, roll_up_subject
from overhaul.wording import Message, Voice, msg

from ..batch.news import as_first_release, digest_sum, is_of_first_release, told
from ..batch.records import ROLL_UP, Record, Store
from ..batch.roster import Roster, Unit, digests, load_roster, told_missing
from .calendar import issue_calendar
from .recipients import Recipients

Line = tuple[Message, bool]
"""What happened to a letter, and whether that is as it should be."""


class Letter(NamedTuple):
    name: str
    stem: str
    unit: str
    plan: str | None
    """What the first release's ledger holds for this letter."""
    told: str | None
    """A checksum of all that it tells. None while the result is itself the first release's."""
    to: list[str]
    subject: str
    page: str
    attachment: tuple[str, bytes] | None
    calendar: Callable[[], tuple[str, bytes] | None] | None = None
    """Called only for a letter that goes, since it records what it gives."""

    def message(self, sender: str | None) -> EmailMessage:
        return compose(self.subject, self.page, self.attachment, self.to, sender, self.calendar and self.calendar())


class _News(NamedTuple):
    unit: str
    plan: str | None
    told: str | None


def finished_run(store: Store) -> dict[str, Any]:
    if run := store.last_run():
        return run
    raise refusal("mail.no_run", name=str(store.root))


def letters(store: Store, recipients: Recipients) -> Iterator[Letter | Line]:
    """Each letter, or why there is none."""
    run, roster = finished_run(store), load_roster(store)
    units = {unit.stem: unit for unit in roster.present}
    routed, dead = recipients.among([unit.source for unit in units.values()], [one.source for one in roster.missing])
    yield from ((route, True) for route in dead)
    news, whole = [], True
    for stem in run["stems"]:
        unit, record = units.get(stem), store.record(stem)
        if unit and unit.superseded_by:
            yield msg("mail.superseded", name=unit.source, other=unit.superseded_by), True
        elif not (unit and record and _is_intact(store, record)):
            whole = False
            yield msg("mail.stale", name=unit.source if unit else stem), False
        else:
            all_told = None if is_of_first_release(record) else told(record)
            news.append(_News(unit.id, as_first_release(record, unit.first_release), all_told))
            if routed[unit.source]:
                calendar = partial(issue_calendar, store, unit.id, record, run["marking"])
                yield _of_unit(store, unit, record, news[-1], routed[unit.source])._replace(calendar=calendar)
            elif recipients.want_workbooks:
                yield msg("mail.unrouted", name=unit.source), False
    if recipients.of_roll_up:
        page, book = run["files"]
        if whole and store.intact(run["files"]):
            yield _roll_up(store, run, roster, news, recipients.of_roll_up)._replace(
                attachment=_attachment(store, book)
            )
        else:
            yield msg("mail.stale", name=page), False


def _is_intact(store: Store, record: Record) -> bool:
    names = set(filter(None, record.digest["outputs"].values()))
    is_whole = bool(names) and names == record.head.files.keys() and not record.digest.get("unwritten")
    return is_whole and store.intact(record.head.files)


def _of_unit(store: Store, unit: Unit, record: Record, news: _News, to: list[str]) -> Letter:
    outputs = record.digest["outputs"]
    page = (store.root / outputs["html"]).read_text("utf-8")
    attachment = _attachment(store, outputs["workbook"] or outputs.get("questions"))
    return Letter(unit.source, unit.stem, *news, to, record.digest["subject"], page, attachment)


def _attachment(store: Store, name: str | None) -> tuple[str, bytes] | None:
    return (name.rpartition("/")[2], (store.root / name).read_bytes()) if name else None


def _roll_up(store: Store, run: dict[str, Any], roster: Roster, news: list[_News], to: list[str]) -> Letter:
    missing, name = told_missing(roster), next(iter(run["files"]))
    labels = run.get("missing", [unit.label for unit in missing])
    roll_up = RollUp(digests(roster.present, store.record), labels, run.get("joint"), run.get("gone", ()))
    voice = Voice(run["language"] or roll_up.language)
    page = roll_up_page(roll_up, voice, Site(run["templates"], run["marking"]), None)
    plan = None if missing else digest_sum([(one.unit, one.plan) for one in news])
    results = sorted((one.unit, one.told or one.plan) for one in news)
    tells: list[object] = [results, sorted(unit.id for unit in missing)]
    if joint := run.get("joint"):
        tells += [joint["load"], joint["levers"]]
    all_told = digest_sum(tells) if any(one.told for one in news) else None
    return Letter(
        name, name.removesuffix(".html"), ROLL_UP, plan, all_told, to, roll_up_subject(roll_up, voice), page, None
    )
