"""Warnings that change what the headline means, and so stand beside it and not among the small print."""

from __future__ import annotations

from ...data.findings import Finding
from ...planning.report import Report
from ...wording import Message, msg
from ..phrases import in_one, sentences, some

_OF_THE_RUN = ("without.rejected", "without.missing", "hq.planned_alone")


def overrun_lines(report: Report) -> list[Message]:
    """That spares reach their limit and stay on, and then how to mend it. Each is short enough for a sheet's line."""
    found = sorted((one for outcome in report.outcomes for one in outcome.advice.overruns), key=lambda one: one.due)
    if not found:
        return []
    count, serials = sum(one.move.count if one.move else 1 for one in found), [one.serial for one in found]
    if count == 1:
        key, names = "notice.overrun" if serials[0] else "notice.overrun_unnamed", some(serials)
    else:
        key, names = "notice.overruns" if all(serials) else "notice.overruns_unnamed", some(serials, 4)
    return [msg(key, serials=names, count=count, month=found[0].due), msg("notice.overrun_fix", count=count)]


def overrun_notice(report: Report) -> Message | None:
    lines = overrun_lines(report)
    return sentences(*lines) if lines else None


def run_notice(report: Report) -> Message | None:
    """Who is not in the joint plan."""
    told = [finding.message for finding in report.findings if finding.message.key in _OF_THE_RUN]
    alone = [one for one in told if one.key == "hq.planned_alone"]
    without = in_one([one for one in told if one not in alone])
    return sentences(*alone, without) if told else None


def is_told_first(finding: Finding) -> bool:
    return finding.message.key in (*_OF_THE_RUN, "advice.overrun")
