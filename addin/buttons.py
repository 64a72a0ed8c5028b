"""Where a press of a button arrives. Whatever happens, the user gets plain words."""

from __future__ import annotations

import atexit
import os
import sys
import traceback
from contextlib import redirect_stderr, suppress
from datetime import datetime
from importlib import import_module
from io import StringIO
from typing import NamedTuple

import xlwings as xw

from overhaul import __version__
from overhaul.data.findings import InputError, refusal
from overhaul.planning.report import Report
from overhaul.report import story
from overhaul.wording import Voice

from . import actions, native
from .places import places

_MOST_FAULTS = 6


class Answer(NamedTuple):
    text: str = ""
    went_well: bool = True
    needs_saying: bool = False
    """Whether the sheets do not already say it plainly enough."""


def press(button: str, language: str) -> None:
    """Called by the VBA, with the ribbon's language."""
    with redirect_stderr(StringIO()):  # on macOS, anything written there is shown as an error
        answer = act(button, Voice(language))
        app = _excel()
        native.softly(setattr)(app, "status_bar", False)
        if answer.needs_saying:
            app.alert(answer.text, "Overhaul Planner", mode="info" if answer.went_well else "critical")


def act(button: str, voice: Voice, language: str | None = None) -> Answer:
    """`language` overrides that of the workbook."""
    try:
        workbook = _active_workbook()
        if button in ("new", "example"):
            actions.add_inputs(workbook, voice, "t59" if button == "example" else None)
            return Answer()
        choices = places().choices()
        choices = choices._replace(language=language or choices.language)
        if button == "solve":
            return _answer(workbook, actions.solve(workbook, choices))
        report = actions.share(workbook, choices, as_mail=button == "email")
        return Answer() if report.outcomes else _answer(workbook, report)
    except InputError as fault:
        return Answer("\n\n".join(finding.line(voice) for finding in fault.findings), False, True)
    except Exception:
        return Answer(voice.say("excel.unexpected", log=_logged(button)), False, True)


def _excel() -> xw.App:
    """On Windows several may be running, and the VBA passes the window of the one whose button was pressed."""
    if not xw.engines.active:
        raise refusal("addin.no_excel")
    if native.MAC:  # on leaving, xlwings would run any macro named CleanUp, even one of the user's
        atexit.unregister(import_module("xlwings._xlmac").cleanup)
    windows = [argument.removeprefix("--hwnd=") for argument in sys.argv if argument.startswith("--hwnd=")]
    if sys.platform == "win32" and windows:
        return xw.App(impl=import_module("xlwings._xlwindows").App(xl=int(windows[0])))
    app = xw.apps.active
    if app is None:
        raise refusal("excel.no_workbook")
    return app


def _active_workbook() -> xw.Book:
    app = _excel()
    if native.in_protected_view(app):
        raise refusal("excel.protected_view")
    workbook = app.books.active if len(app.books) else None
    if workbook is None or workbook.api is None:
        raise refusal("excel.no_workbook")
    return workbook


def _answer(workbook: xw.Book, report: Report) -> Answer:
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
                workbook.sheets[place.sheet].activate()
                workbook.sheets[place.sheet].range(place.cell).select()
    return Answer("\n\n".join(lines), report.status == "planned", bool(findings))


def _logged(button: str) -> str:
    log = places().log
    with suppress(OSError):
        os.makedirs(log.parent, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            versions = f"Overhaul Planner {__version__}, Python {sys.version.split()[0]}, {sys.platform}"
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {button}: {versions}\n{traceback.format_exc()}\n")
    return str(log)
