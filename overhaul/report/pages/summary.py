"""HTML pages, from the Jinja2 templates or a site's own."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from jinja2.bccache import Bucket
from markupsafe import escape

from ... import __version__
from ...data.findings import InputError, refusal
from ...planning.report import Outcome, Report
from ...templates import FOLDER
from ...wording import Voice, msg
from .. import choices, modules, story, understood
from ..joint import joint_tables
from ..since_words import Lead
from ..story import decisions, risks, routine
from ..story.opening import opening
from ..story.sharing import sharing
from .column_looks import column_looks
from .picture import counts_of, pictures, years_of

MOST_BYTES = 88_000
"""Gmail clips a message at about 102 KB."""

# Modules told in full, and the length of any list, for each try at fitting a page into MOST_BYTES.
_DETAIL = ((4, 100), (3, 40), (2, 30), (1, 20), (0, 10), (0, 2))
_MOST_CHANGES, _MOST_SAFER = 8, 4


class Site(NamedTuple):
    """What a site may change about every page."""

    templates: str | None = None
    marking: str = ""


def summary_page(report: Report, site: Site, since: Lead | None = None) -> str:
    """The commander's summary, or for a rejected workbook the page to send back to its author."""
    voice, outcomes = report.voice, modules.worst_first(report)
    several = len(outcomes) > 1
    detailed = [outcome for outcome in outcomes if not several or modules.trouble(outcome)]
    for most_modules, lines in _DETAIL:
        shown = outcomes[: lines // 4]
        page = render(
            "summary.html.j2",
            voice,
            site,
            subject=subject(report, since),
            since=since,
            status=report.status,
            title=report.title or voice.say("page.title"),
            byline=[part for part in (report.organisation, report.source) if part],
            headline=story.headline(report),
            what_if=story.what_if_notice(report),
            overdue=story.overdue_notice(report),
            is_risky=any(map(risks.is_risky, outcomes)),
            opening=opening(report),
            counts_of=counts_of,
            years_of=years_of,
            roll_up=modules.modules(report) if several else None,
            overview=list(zip((one.problem.module for one in shown), pictures(shown), strict=True))
            if several and shown
            else [],
            to_do=list(routine.to_do(outcomes)) if outcomes else [],
            sharing=list(sharing(outcomes)),
            joint=joint_tables(report.joint) if report.joint else [],
            modules=[_module(outcome, site) for outcome in detailed[:most_modules]],
            modules_left_out=len(outcomes) - len(detailed[:most_modules]),
            left_out=understood.left_out_in_brief(report) if outcomes else [],
            findings=report.findings,
            most=lines,
        )
        if len(page.encode("utf-8", "replace")) <= MOST_BYTES:
            break
    return page


def subject(report: Report, since: Lead | None = None) -> str:
    """The result in a line."""
    plans = [outcome.plan for outcome in report.outcomes]
    if report.status == "planned":
        hours = sum(plan.lost_hours or 0 for plan in plans)
        result = msg(
            "subject.feasible" if any(plan.status == "feasible" for plan in plans) else "subject.optimal", hours=hours
        )
        if risky := [one.plan.risk.chance for one in report.outcomes if one.plan.risk and risks.is_risky(one)]:
            result = msg("subject.risky", chance=story.percent(max(risky)), hours=hours)
    elif plans:
        months = [short.month for plan in plans if plan.fallback for short in plan.fallback.short if short.waiting]
        result = msg("subject.waiting", month=min(months)) if months else msg("subject.infeasible")
    else:
        result = story.headline(report)
    parts = [report.voice.text(result).rstrip("."), report.organisation, report.title or report.source]
    parts.insert(0, since and report.voice.text(since.subject))
    if report.overdue:
        parts.insert(0, report.voice.say("subject.overdue", count=len(report.overdue)))
    parts.insert(0, report.voice.show(story.what_if_notice(report, "what_if.subject")))
    return " · ".join(filter(None, parts))


def _module(outcome: Outcome, site: Site) -> dict[str, Any]:
    told: dict[str, Any] = {
        "name": outcome.problem.module,
        "short": outcome.plan.status == "infeasible",
        "has_schedule": outcome.plan.schedule is not None,
        "verdict": story.verdict(outcome),
        "decision": decisions.decision(outcome).line,
        "periods": pictures([outcome])[0],
        "changes": list(routine.changes(outcome, _MOST_CHANGES)),
        "shortage": list(decisions.shortage(outcome)),
        "comparison": choices.choices(outcome),
        "besides": list(decisions.besides(outcome)),
        "savings": [*choices.savings(outcome), *decisions.staff_faults(outcome)],
        "risks": list(risks.risks(outcome)),
        "safer": risks.safer(outcome, _MOST_SAFER),
        "inputs": understood.inputs(outcome),
        "proof": story.proof(outcome),
    }
    return told | _for_sites(outcome, told) if site.templates else told


def _for_sites(outcome: Outcome, told: dict[str, Any]) -> dict[str, Any]:
    """What a site's own templates may use, and ours leave to the workbook."""
    return {
        "figures": story.figures(outcome),
        "decisions": [told["decision"], *told["besides"]],
        "next_sends": routine.next_sends(outcome),
        "most_items": max([1, *(max(period.due, period.sent) for period in told["periods"])]),
        "most_spares": max([1, *(max(period.away, period.pool) for period in told["periods"])]),
        "fewest": None if told["short"] else outcome.advice.fewest,
        "spares": outcome.problem.spares,
        "options": choices.options(outcome, 7),
    }


def render(template: str, voice: Voice, site: Site, **context: object) -> str:
    shared = {"language": voice.language, "say": voice.say, "show": voice.show, "marking": site.marking}
    shared["column_looks"] = partial(column_looks, voice=voice)
    try:
        page = environment(site.templates).get_template(template).render(shared | context)
    except Exception as fault:  # a template can raise anything
        if not site.templates:
            raise
        raise _bad_template(template, fault) from None
    return _with_notice(page, voice.show(context.get("what_if")))


def _with_notice(page: str, notice: str) -> str:
    """A site's template may know nothing of what-ifs, and must not hide one."""
    text = str(escape(notice))
    if text in page:
        return page
    body = re.search(r"<body[^>]*>", page, re.IGNORECASE)
    at = body.end() if body else 0
    return f"{page[:at]}<p><b>{text}</b></p>{page[at:]}"


def check_templates(folder: str) -> None:
    """Raises `InputError` if a site's templates cannot even be loaded."""
    if not Path(folder).is_dir():
        raise refusal("call.no_folder", name=folder)
    for path in Path(folder).glob("*.j2"):
        try:
            environment(folder).get_template(path.name)
        except (jinja2.TemplateError, UnicodeError, OSError) as fault:
            raise _bad_template(path.name, fault) from None


def _bad_template(template: str, fault: Exception) -> InputError:
    where = f"{getattr(fault, 'name', None) or template}:{getattr(fault, 'lineno', '')}".rstrip(":")
    return refusal("page.bad_template", template=where, detail=str(fault))


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling the templates takes longer than planning a small workbook. A cache that fails is done without."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> jinja2.BytecodeCache | None:
    try:  # Jinja2 keeps them in a temporary folder that only this user can write to
        return _CompiledTemplates(pattern=f"overhaul-{__version__}-{jinja2.__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


@cache
def environment(site_templates: str | None) -> jinja2.Environment:
    ours = jinja2.FileSystemLoader(FOLDER)
    loaders = [jinja2.FileSystemLoader(site_templates, "utf-8-sig")] if site_templates else []
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader([*loaders, ours, jinja2.PrefixLoader({"default": ours})]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=_compiled_templates(),
    )
