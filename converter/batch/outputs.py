"""The content of a workbook's outputs, and of the run's."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any, NamedTuple

from overhaul.data.findings import Finding, InputError
from overhaul.data.inputs import label_for
from overhaul.planning.report import Report
from overhaul.reading.labels import is_korean
from overhaul.reading.values import overriding
from overhaul.report.as_json import report_json
from overhaul.report.digest import digest_of
from overhaul.report.pages.summary import Site, summary_page
from overhaul.report.roll_up import Digest, RollUp
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook

from .options import Options
from .sources import Source, content_of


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
    digest = digest_of(report, names) | {"content": content}
    return Outputs(files, digest, json.dumps(report_json(report, names)), content if report.settled else None)


def outputs_from(source: Source, reply: Finding | tuple[Any, ...], options: Options) -> Outputs:
    """From a worker's reply, or from what became of the worker."""
    if isinstance(reply, Finding):
        return rejection(source, [reply], options, content_of(source.path), settled=False)
    return Outputs(*reply)


def rejection(
    source: Source, findings: Iterable[Finding], options: Options, content: str | None, *, settled: bool = True
) -> Outputs:
    """For a file whose labels were never seen, its name is the only hint of a language."""
    report = Report(source.name, Voice(options.language or ("ko" if is_korean(source.name) else "en")), list(findings))
    report.what_if = [(label_for(name), setting.value) for name, setting in overriding(options.overrides or {})]
    report.settled = settled
    try:
        return outputs_of(source, report, options, None, content)
    except InputError:  # the site's template is itself the fault
        report.settled = False
        return outputs_of(source, report, options._replace(templates=None), None, content)


def unwritten(source: Source, outputs: Outputs, findings: Iterable[Finding], options: Options) -> Outputs:
    """The fault is the folder's and not the unit's, so this is not to be mailed."""
    options = options._replace(language=outputs.digest["language"])
    failed = rejection(source, findings, options, outputs.digest["content"], settled=False)
    return failed._replace(digest=failed.digest | {"unwritten": True})


def without_page(outputs: Outputs) -> Outputs:
    """A rejection whose page could not be written must not point to it."""
    none = {"outputs": {"workbook": None, "html": None}}
    return Outputs({}, outputs.digest | none, json.dumps(json.loads(outputs.line) | none), None)


def roll_up_files(digests: Iterable[Digest], missing: list[str], options: Options, stem: str) -> dict[str, bytes]:
    roll_up, book = RollUp(digests, missing), f"{stem}.plan.xlsx"
    voice = Voice(options.language or roll_up.language)
    page = roll_up.page(voice, Site(options.templates, options.marking), book)
    return {f"{stem}.html": page.encode("utf-8", "replace"), book: new_workbook(roll_up.sheets(voice, options.marking))}
