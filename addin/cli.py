"""The `overhaul-addin` command."""

from __future__ import annotations

import argparse
import locale
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from overhaul.console import prepare_console, tell
from overhaul.data.findings import InputError, refusal
from overhaul.defaults import LANGUAGES
from overhaul.wording import Voice

from .places import Choices, places


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_console()
    call = parser().parse_args(arguments)
    voice = Voice(call.lang or _system_language())
    try:
        return int(call.run(call, voice))
    except InputError as fault:
        for finding in fault.findings:
            tell(finding.line(voice), trouble=True)
        return 1
    except KeyboardInterrupt:
        return 130


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="overhaul-addin", description="The Overhaul tab in Excel.")
    commands = top.add_subparsers(dest="command", required=True)
    for name, run, purpose in (
        ("install", _install, "build the add-in for this Python, and put it in Excel's start-up folder"),
        ("remove", _remove, "take the add-in away"),
        ("doctor", _doctor, "check each link, and say how to mend what fails"),
        ("build", _build, "write the add-in to a file"),
        ("solve", _solve, "do what the Solve button does, to the active workbook"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.set_defaults(run=run)
        command.add_argument("--lang", choices=LANGUAGES, help="default: the system's, and for results the workbook's")
        if name == "build":
            command.add_argument("file", metavar="FILE", help="the .xlam file to write")
        if name == "install":
            command.add_argument("--marking", default="", metavar="TEXT", help="a line for every output")
            command.add_argument("--templates", metavar="FOLDER", help="the site's own Jinja2 templates")
    return top


def _system_language() -> str:
    if sys.platform == "darwin":  # a terminal's locale may not be the system's
        name = subprocess.run(
            ["/usr/bin/defaults", "read", "-g", "AppleLocale"], capture_output=True, text=True, check=False
        ).stdout
    else:
        try:
            name = locale.getlocale()[0] or ""
        except ValueError:
            name = ""
    return "ko" if name.lower().startswith(("ko_", "korean")) else "en"


def _install(call: argparse.Namespace, voice: Voice) -> int:
    from overhaul.report.pages.summary import check_templates

    from .install import install

    templates = os.path.abspath(call.templates) if call.templates else None
    if templates:
        check_templates(templates)
    where = places()
    install(where, sys.executable, voice, Choices(call.lang, call.marking, templates))
    tell(voice.say("addin.installed", name=str(where.addin)))
    return 0


def _remove(call: argparse.Namespace, voice: Voice) -> int:
    from .install import remove

    tell(voice.say("addin.removed" if remove(places()) else "addin.not_installed"))
    return 0


def _doctor(call: argparse.Namespace, voice: Voice) -> int:
    from .doctor import examine

    sound = True
    for holds, message in examine(places(), sys.executable):
        tell(voice.say("doctor.holds" if holds else "doctor.fails", text=message))
        sound &= holds
    return int(not sound)


def _build(call: argparse.Namespace, voice: Voice) -> int:
    from overhaul.files import write_whole

    from .build import build_addin

    if not call.file.lower().endswith(".xlam"):
        raise refusal("call.wrong_suffix", name=call.file, suffix=".xlam")
    try:
        write_whole(Path(call.file), build_addin(sys.executable, voice))
    except OSError as trouble:
        raise refusal("output.failed", name=call.file, detail=trouble.strerror) from None
    tell(voice.say("call.written", name=call.file))
    return 0


def _solve(call: argparse.Namespace, voice: Voice) -> int:
    from .buttons import act

    tell(voice.say("addin.asking_excel"))
    answer = act("solve", voice, call.lang)
    tell(answer.text, trouble=not answer.went_well)
    return int(not answer.went_well)
