"""One workbook, from its file to the content of its outputs. Nothing is written here."""

from __future__ import annotations

from collections.abc import Callable

from overhaul.data.findings import InputError, error
from overhaul.planning.report import Report, make_report
from overhaul.reading.book import Book

from ..formats.opening import open_book
from ..formats.result import questions_workbook, result_workbook
from .briefing import Briefing
from .options import Options, checksum
from .outputs import Outputs, held_back
from .sources import Source, read_file
from .task import unexpected
from .telling import outputs_of, rejection, what_if_of

_NO_BRIEFING = Briefing()


def convert_one(
    source: Source, options: Options, briefing: Briefing = _NO_BRIEFING, heartbeat: Callable[[], None] | None = None
) -> Outputs:
    content, part = None, briefing.part
    if failures := [finding for finding in (part.findings if part else ()) if finding.severity == "error"]:
        return rejection(source, failures, options, briefing, part and part.content, settled=False)
    try:
        data = read_file(source.path)
        content = checksum(data)
        if part and part.content != content:
            changed = [error("hq.changed_meanwhile")]
            return held_back(rejection(source, changed, options, briefing, content, settled=False))
        book = open_book(data, source.name)
        report = _report(source, book, options, briefing, heartbeat)
        books = {}
        if report.outcomes:
            suffix, result = result_workbook(data, book, report, options.marking)
            books["workbook"] = f"{source.stem}.plan{suffix}", result
        elif asking := questions_workbook(data, book, report):
            books["questions"] = f"{source.stem}{'.more' * briefing.spare_questions}.questions{asking[0]}", asking[1]
        return outputs_of(source, report, options, briefing, books, content)
    except InputError as fault:
        return rejection(source, fault.findings, options, briefing, content)
    except Exception as fault:
        return rejection(source, [unexpected(fault)], options, briefing, content, settled=False)


def _report(
    source: Source, book: Book, options: Options, briefing: Briefing, heartbeat: Callable[[], None] | None
) -> Report:
    overrides, part = options.overrides, briefing.part
    if part and overrides:
        from .own_files import for_units

        overrides = for_units(overrides)
    report = make_report(
        source.name,
        book.grids,
        language=options.language,
        overrides=overrides,
        solver=options.solver,
        time_limit=part.seconds if part else options.time_limit,
        findings=book.findings,
        on_module=heartbeat,
        headings=options.answers,
        shares=part.shares if part else (),
    )
    if part:
        report.what_if = what_if_of(options)
        after = [finding.severity == "error" or finding.message.key == "engine.overdue" for finding in report.findings]
        report.findings[sum(after) : sum(after)] = part.findings  # a long list of warnings is cut from its end
    return report
