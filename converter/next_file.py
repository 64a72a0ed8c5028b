"""`overhaul next`: from this month's file to next month's."""

from __future__ import annotations

import os
from pathlib import Path

from overhaul.console import tell
from overhaul.data.findings import InputError, refusal
from overhaul.files import reachable, write_whole
from overhaul.planning.joint_record import report_to_follow
from overhaul.wording import Voice
from overhaul.workbook_templates.next_workbook import next_workbook

from .batch.sources import read_file
from .formats.opening import open_book


def write_next(source: str, target: str, language: str | None) -> int:
    """The exit code: 1 if the workbook has no next month. Raises `InputError` for a wrong call."""
    if Path(target).suffix.lower() != ".xlsx":
        raise refusal("call.wrong_suffix", name=target, suffix=".xlsx")
    if not os.path.lexists(reachable(source)):
        raise refusal("call.no_such_path", name=source)
    _must_be_new(target)
    data, voice = read_file(reachable(source)), Voice(language or "en")
    try:
        book = open_book(data, source)
        report = report_to_follow(Path(source).name, book, language=language)
        voice = report.voice
        if not report.outcomes:
            raise InputError(finding for finding in report.findings if finding.severity == "error")
        rolled = next_workbook(report)
    except InputError as fault:
        for finding in fault.findings:
            tell(f"{source}: {finding.line(voice)}", trouble=True)
        return 1
    for finding in report.findings:
        tell(f"{source}: {finding.line(voice)}", trouble=True)
    _must_be_new(target)  # solving may have taken minutes
    try:
        write_whole(Path(target), rolled.data)
    except OSError as trouble:
        raise refusal("output.failed", name=target, detail=trouble.strerror) from None
    tell(voice.say("confirm.written", name=target))
    for line in rolled.to_confirm:
        tell(f"    {line}")
    return 0


def _must_be_new(target: str) -> None:
    if os.path.lexists(reachable(target)):
        raise refusal("call.exists", name=target)
