"""`overhaul next OUT`: from a finished run to next month's workbooks, and next month's depot."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from overhaul.console import tell
from overhaul.data.findings import InputError, error, refusal
from overhaul.data.fleet import Depot, Fleet
from overhaul.files import reachable, write_whole
from overhaul.planning.approval import schedule_to_follow
from overhaul.planning.joint_record import report_to_follow
from overhaul.planning.report import Report
from overhaul.planning.rolling import next_month
from overhaul.solving.checker import breaches
from overhaul.wording import Voice, msg
from overhaul.workbook_templates.forms import depot_sheets
from overhaul.workbook_templates.next_workbook import next_workbook
from overhaul.xlsx.graft import new_workbook

from .batch.own_files import answers_in, depot_in
from .batch.records import Store
from .batch.roster import load_roster
from .batch.sources import read_file
from .formats.opening import open_book


def write_next_run(source: str, target: str, language: str | None) -> int:
    """The exit code: 1 if a unit is left out, or nothing can be written. Raises `InputError` for a wrong call."""
    store, voice = Store(Path(source)), Voice(language or "en")
    if os.path.lexists(reachable(target)):
        raise refusal("call.exists", name=target)
    if not store.last_run():
        raise refusal("next.no_run", name=source)
    with store.locked():
        roster = load_roster(store)
        depot = depot_in(roster.call["depot"], {}) if roster.call.get("depot") else None
        headings = answers_in(roster.call["headings"])[0] if roster.call.get("headings") else None
        units = [(unit, store.record(unit.stem)) for unit in roster.units if unit.counts]
        books = {unit.stem: name for unit, record in units if record and (name := record.digest["outputs"]["workbook"])}
        try:
            if any(record and record.digest.get("what_if") for _, record in units):
                raise refusal("next.what_if")
            reports = {stem: _report(store, name, language=language, headings=headings) for stem, name in books.items()}
            files = dict(_files(reports, depot, voice))
        except InputError as fault:
            for finding in fault.findings:
                tell(finding.line(voice), trouble=True)
            return 1
    for name, data in files.items():
        try:
            write_whole(Path(target, name), data)
        except OSError as trouble:
            raise refusal("output.failed", name=str(Path(target, name)), detail=trouble.strerror) from None
    if files:
        tell(voice.say("next.run_written", name=target, count=len(reports)))
    if files and depot:
        tell(voice.say("next.depot_written", name=str(Path(target, _depot_name(list(reports))))))
    if left_out := [unit.source for unit, _ in units if unit.stem not in books]:
        tell(voice.say("next.left_out", names=left_out), trouble=True)
    return int(bool(left_out))


def _report(store: Store, name: str, **options: Any) -> Report:
    with _naming(name):
        report = report_to_follow(name, open_book(read_file(reachable(str(store.root / name))), name), **options)
        if not report.outcomes:
            raise InputError(finding for finding in report.findings if finding.severity == "error")
        return report


def _files(reports: dict[str, Report], depot: Depot | None, voice: Voice) -> Iterator[tuple[str, bytes]]:
    for report in reports.values():  # so that a fault names its workbook
        with _naming(report.source):
            if depot and not report.is_share:
                raise refusal("next.solved_alone")
            if any(one.problem.last_month == one.problem.first_month for one in report.outcomes):
                next_workbook(report)
    rolled = _together(list(reports.values()), depot) if depot and reports else None
    for number, (stem, report) in enumerate(reports.items()):
        own = rolled.modules[number] if rolled else None
        with _naming(report.source):
            data = next_workbook(report, own if isinstance(own, Fleet) else None).data
        yield f"{stem}.xlsx", data
    if rolled:
        yield _depot_name(list(reports)), new_workbook(depot_sheets(voice, rolled.depot))


def _together(reports: Sequence[Report], depot: Depot) -> Fleet:
    """The whole joint plan is replayed, since the depot's file may have changed."""
    force = Fleet([report.fleet or Fleet([]) for report in reports], depot)
    plans = [outcome.plan for report in reports for outcome in report.outcomes]
    depots = [pair for pair in force.depots() if pair[0].joins]
    if broken := breaches(force.problems, list(map(schedule_to_follow, plans)), depots):
        raise refusal("next.depot_changed", breach=broken[0].message)
    return next_month(force, plans)


def _depot_name(stems: Sequence[str]) -> str:
    name = "depot"
    while name in map(str.casefold, stems):
        name += "_"
    return f"{name}.xlsx"


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as fault:
        texts = (
            msg("run.of_workbook", name=str(one.place), text=one.message) if one.place else one.message
            for one in fault.findings
        )
        raise InputError(error("run.of_workbook", name=name, text=text) for text in texts) from None
