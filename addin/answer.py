"""What the user is told after a press."""

from __future__ import annotations

from typing import NamedTuple

from overhaul.planning.report import Report
from overhaul.report import story

_MOST_FAULTS = 6


class Answer(NamedTuple):
    text: str = ""
    went_well: bool = True
    needs_saying: bool = False
    """Whether the sheets do not already say it plainly enough."""
    report: Report | None = None


def answer_for(report: Report, *closing: str) -> Answer:
    """Warnings are said too, since the summary lists them below its first screen."""
    voice = report.voice
    findings = [finding for finding in report.findings if report.outcomes or finding.severity == "error"]
    lines = [voice.text(story.headline(report)), *(finding.line(voice) for finding in findings[:_MOST_FAULTS])]
    if len(findings) > _MOST_FAULTS:
        lines.append(voice.say("list.and_more", count=len(findings) - _MOST_FAULTS))
    return Answer("\n\n".join([*lines, *closing]), report.status == "planned", bool(findings), report)
