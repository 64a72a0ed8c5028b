"""The content of a workbook's outputs, and of the run's."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from overhaul.data.findings import Finding, InputError
from overhaul.planning.report import Report
from overhaul.reading.labels import is_korean
from overhaul.report.as_json import report_json
from overhaul.report.digest import digest_of
from overhaul.report.pages.summary import Site, summary_page
from overhaul.report.roll_up import Digest, RollUp
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook

from .options import Options
from .records import ROLL_UP_BOOK, ROLL_UP_PAGE
from .sources import Source


class Outputs(NamedTuple):
    files: dict[str, bytes]
    digest: dict[str, Any]
    line: str
    content: str | None
    """The source's checksum, if the same file and options would surely give the same outputs again."""


def outputs_of(
    source: Source, report: Report, options: Options, workbook: tuple[str, bytes] | None, content: str | None
) -> Outputs:
    page = f"{source.stem}.html"
    files = dict([workbook] if workbook else [])
    files[page] = summary_page(report, Site(options.templates, options.marking)).encode("utf-8", "replace")
    names = {"workbook": workbook[0] if workbook else None, "html": page}
    return Outputs(files, digest_of(report, names), json.dumps(report_json(report, names)), content)


def rejection(source: Source, findings: Iterable[Finding], options: Options, content: str | None = None) -> Outputs:
    """For a file whose labels were never seen, its name is the only hint of a language."""
    report = Report(source.name, Voice(options.language or ("ko" if is_korean(source.name) else "en")), list(findings))
    try:
        return outputs_of(source, report, options, None, content)
    except InputError:  # the site's template is itself the fault
        return outputs_of(source, report, options._replace(templates=None), None, None)


def without_page(outputs: Outputs) -> Outputs:
    """A rejection whose page could not be written must not point to it."""
    none = {"outputs": {"workbook": None, "html": None}}
    return Outputs({}, outputs.digest | none, json.dumps(json.loads(outputs.line) | none), None)


def roll_up_files(digests: Iterable[Digest], options: Options) -> dict[str, bytes]:
    roll_up = RollUp(digests)
    voice = Voice(options.language or roll_up.language)
    page = roll_up.page(voice, Site(options.templates, options.marking), ROLL_UP_BOOK)
    return {
        ROLL_UP_PAGE: page.encode("utf-8", "replace"),
        ROLL_UP_BOOK: new_workbook(roll_up.sheets(voice, options.marking)),
    }
