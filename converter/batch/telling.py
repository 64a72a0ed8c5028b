"""A report, or a rejection, as the content of a workbook's outputs."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping

from overhaul.data.findings import Finding, InputError
from overhaul.data.inputs import label_for
from overhaul.planning.report import Report
from overhaul.reading.cells.text import is_korean
from overhaul.reading.meaning.values import overriding
from overhaul.report.as_json import report_json
from overhaul.report.digest import digest_of
from overhaul.report.pages.render import Site
from overhaul.report.pages.summary import subject, summary_page
from overhaul.report.since_words import lead_of
from overhaul.wording import Message, Voice

from .briefing import Briefing
from .options import Options
from .outputs import Outputs, held_back
from .sources import Source, content_of


def outputs_of(
    source: Source,
    report: Report,
    options: Options,
    briefing: Briefing,
    books: Mapping[str, tuple[str, bytes]],
    content: str | None,
) -> Outputs:
    """`books` has the name and the content of the result workbook, or of that with the questions."""
    page = f"{source.stem}.html"
    files = dict(books.values())
    names: dict[str, str | None] = {"workbook": None, "html": page, "questions": None}
    names |= {kind: name for kind, (name, _) in books.items()}
    result = report_json(report, names) | (briefing.part.keys if briefing.part else {})
    digest = digest_of(report, names) | {"content": content, "joint": bool(briefing.part)}
    since = None
    if briefing.compared:
        from overhaul.report.since import Told, since_json

        was = briefing.was and Told(briefing.was.digest, json.loads(briefing.was.line))
        result["since"] = since_json(was, Told(digest, result))
        since = lead_of(result["since"])
        summary = f"{digest['summary']} {report.voice.text(since.line)}"
        digest |= {"compared": briefing.compared, "subject": subject(report, since), "summary": summary}
    files[page] = summary_page(report, Site(options.templates, options.marking), since).encode("utf-8", "replace")
    return Outputs(files, digest, json.dumps(result), content if report.settled else None)


def what_if_of(options: Options) -> list[tuple[Message, object]]:
    return [(label_for(name), setting.value) for name, setting in overriding(options.overrides or {})]


def rejection(
    source: Source,
    findings: Iterable[Finding],
    options: Options,
    briefing: Briefing,
    content: str | None,
    *,
    settled: bool = True,
) -> Outputs:
    """For a file whose labels were never seen, its name is the only hint of a language."""
    report = Report(source.name, Voice(options.language or ("ko" if is_korean(source.name) else "en")), list(findings))
    report.findings += (one for one in (briefing.part.findings if briefing.part else ()) if one.severity != "error")
    report.what_if, report.settled = what_if_of(options), settled
    try:
        return outputs_of(source, report, options, briefing, {}, content)
    except InputError:  # the site's template is itself the fault
        report.settled = False
        return outputs_of(source, report, options._replace(templates=None), briefing, {}, content)


def unwritten(source: Source, outputs: Outputs, findings: Iterable[Finding], options: Options) -> Outputs:
    options = options._replace(language=outputs.digest["language"])
    return held_back(rejection(source, findings, options, Briefing(), outputs.digest["content"], settled=False))


def of_lost_worker(source: Source, fate: Finding, options: Options, briefing: Briefing) -> Outputs:
    return rejection(source, [fate], options, briefing, content_of(source.path), settled=False)
