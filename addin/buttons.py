"""Where a press of a button arrives. Whatever happens, the user gets plain words."""

from __future__ import annotations

import os
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, suppress
from datetime import datetime
from functools import partial
from io import StringIO
from typing import NamedTuple

from overhaul import __version__
from overhaul.data.findings import InputError, refusal
from overhaul.planning.report import Report
from overhaul.report import story
from overhaul.wording import Voice

from . import actions, connection
from .actions import Press
from .native import Excel, Workbook, softly
from .places import places

BUTTONS: dict[str, Callable[[Press], Report | None]] = {
    "solve": actions.solve,
    "new": actions.add_inputs,
    "example": partial(actions.add_inputs, example="t59"),
    "summary": partial(actions.share, as_mail=False),
    "email": partial(actions.share, as_mail=True),
}
"""By the `tag` of each in ribbon.xml. One that returns a report has its findings said; one that cannot work raises
a refusal."""

_MOST_FAULTS = 6


class Answer(NamedTuple):
    text: str = ""
    went_well: bool = True
    needs_saying: bool = False
    """Whether the sheets do not already say it plainly enough."""


def press(button: str, language: str) -> None:
    """Called by the VBA, with the ribbon's language."""
    with redirect_stderr(StringIO()):  # on macOS, anything written there is shown as an error
        answer, excel = _act(button, Voice(language))
        if answer.needs_saying:
            connection.alert(excel, answer.text, went_well=answer.went_well)


def act(button: str, voice: Voice, language: str | None = None) -> Answer:
    """`language` overrides that of the workbook."""
    return _act(button, voice, language)[0]


def _act(button: str, voice: Voice, language: str | None = None) -> tuple[Answer, Excel | None]:
    excel = None
    try:
        excel = connection.users_excel()
        workbook = excel.active_workbook()
        if workbook is None:
            raise refusal("excel.protected_view" if excel.in_protected_view() else "excel.no_workbook")
        choices = places().choices()
        report = BUTTONS[button](Press(excel, workbook, voice, choices._replace(language=language or choices.language)))
        return _answer(workbook, report) if report else Answer(), excel
    except InputError as fault:
        text = "\n\n".join(finding.line(voice) for finding in fault.findings)
    except Exception as trouble:
        if connection.is_not_permitted(trouble):
            text = voice.say("excel.not_permitted")
        else:
            text = voice.say("excel.unexpected", log=_logged(button))
    finally:
        if excel:
            softly(setattr, excel.app, "status_bar", False)
    return Answer(text, False, True), excel


def _answer(workbook: Workbook, report: Report) -> Answer:
    """Warnings are said too, since the summary lists them below its first screen."""
    voice = report.voice
    findings = [finding for finding in report.findings if report.outcomes or finding.severity == "error"]
    lines = [voice.text(story.headline(report)), *(finding.line(voice) for finding in findings[:_MOST_FAULTS])]
    if len(findings) > _MOST_FAULTS:
        lines.append(voice.say("list.and_more", count=len(findings) - _MOST_FAULTS))
    if not report.outcomes:
        lines.append(voice.say("excel.unchanged"))
        if place := next((finding.place for finding in findings if finding.place), None):
            with suppress(Exception):  # a hidden or protected sheet allows no selection; the message names the cell
                workbook.sheet(place.sheet).show(place.cell)
    return Answer("\n\n".join(lines), report.status == "planned", bool(findings))


def _logged(button: str) -> str:
    log = places().log
    with suppress(OSError):
        os.makedirs(log.parent, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            versions = f"Overhaul Planner {__version__}, Python {sys.version.split()[0]}, {sys.platform}"
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {button}: {versions}\n{traceback.format_exc()}\n")
    return str(log)
