"""Result sheets of an earlier plan that this one has nothing to show on.

They stay, and say why: the user's formulas, names and charts may point at them.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...defaults import LANGUAGES
from ...planning.report import Report
from ...reading.stamp import stamp
from ...wording import Voice
from .sheet import HEADING, PALE, PROSE, STAMP, TITLE, Sheet, free_name

_KINDS = ["summary", "schedule", "engine_plan", "work_order", "b_ij", "recommended", "spares", "depot", "joint"]


def vacant_sheets(report: Report, filled: Sequence[Sheet], earlier: Iterable[str], marking: str = "") -> list[Sheet]:
    """One for each name in `earlier` that none of `filled` has. The first of those is the summary."""
    names = {sheet.name.casefold() for sheet in filled}
    voice, sheets = report.voice, []
    for name in earlier:
        if name.casefold() not in names:
            sheet = Sheet(name, [16.0] * 6, marking=marking)
            sheet.line(name, TITLE)
            sheet.line(stamp(name, voice.say("sheet.stamp")), STAMP)
            if marking:
                sheet.line(marking, HEADING._replace(size=10))
            sheet.row += 1
            why = voice.say("vacant.sheet", why=voice.say(_why(report, name)), summary=filled[0].name)
            sheet.prose([why], PROSE._replace(size=11, fill=PALE))
            sheets.append(sheet)
    return sheets


def _why(report: Report, name: str) -> str:
    voice, several = report.voice, len(report.outcomes) > 1
    for kind in _KINDS:
        title = voice.say(f"sheet.{kind}")
        for outcome in report.outcomes:
            if name == free_name(f"{title} {outcome.problem.module}" if several else title, set()):
                if not outcome.plan.schedule:
                    return "vacant.no_plan"
                return (
                    "vacant.no_serials"
                    if kind == "engine_plan" and not any(lot.serial for lot in outcome.problem.lots)
                    else "vacant.unused"
                )
        if name.startswith(title) and (several or name != title):
            return "vacant.other_modules"
    titles = tuple(Voice(language).say(f"sheet.{kind}") for language in LANGUAGES for kind in _KINDS)
    return "vacant.other_language" if name.startswith(titles) else "vacant.unused"
