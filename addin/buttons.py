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

from overhaul import __version__
from overhaul.data.findings import InputError, refusal
from overhaul.wording import Voice

from . import actions, connection, routine
from .actions import Press
from .answer import Answer
from .native import Excel, softly
from .places import places

BUTTONS: dict[str, Callable[[Press], Answer]] = {
    "new": actions.add_inputs,
    "example": partial(actions.add_inputs, example="t59"),
    "solve": actions.solve,
    "summary": partial(actions.share, as_mail=False),
    "email": partial(actions.share, as_mail=True),
    "approve": routine.approve,
    "next": routine.next_month,
}
"""By the `tag` of each in ribbon.xml. One that cannot work raises a refusal."""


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
        choices = choices._replace(language=language or choices.language)
        return BUTTONS[button](Press(excel, workbook, voice, choices)), excel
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


def _logged(button: str) -> str:
    log = places().log
    with suppress(OSError):
        os.makedirs(log.parent, exist_ok=True)
        with log.open("a", encoding="utf-8") as file:
            versions = f"Overhaul Planner {__version__}, Python {sys.version.split()[0]}, {sys.platform}"
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} {button}: {versions}\n{traceback.format_exc()}\n")
    return str(log)
