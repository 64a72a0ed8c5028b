"""The `overhaul-addin` command."""

from __future__ import annotations

import argparse
import locale
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from overhaul.console import prepare_console, tell
from overhaul.data.findings import InputError, refusal
from overhaul.defaults import LANGUAGES
from overhaul.wording import Message, Voice

from .places import Choices, places

_AUTOMATIC = "auto"


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_console()
    call = parser().parse_args(arguments)
    voice = voice_of(call)
    return in_plain_words(lambda: call.run(call, voice), voice)


def voice_of(call: argparse.Namespace) -> Voice:
    return Voice((_choices(call).language if call.command == "install" else call.lang) or system_language())


def in_plain_words(run: Callable[[], int], voice: Voice) -> int:
    """The exit code, with a refusal told and not raised."""
    try:
        return run()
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
        ("bundle", _bundle, "make one zip for Windows, for staff who have no Python"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)
        command.set_defaults(run=run)
        languages = [*LANGUAGES, _AUTOMATIC] if name == "install" else LANGUAGES
        command.add_argument("--lang", choices=languages, help="default: the system's, and for results the workbook's")
        if name == "build":
            command.add_argument("file", metavar="FILE", help="the .xlam file to write")
        if name == "bundle":
            command.add_argument("file", metavar="FILE", help="the .zip file to write")
            command.add_argument("--python", metavar="ZIP", help="python.org's embeddable zip (default: download it)")
        if name == "install":
            command.epilog = 'What is not given stays as it was. --lang auto, --marking "" and --templates "" undo it.'
            command.add_argument("--marking", metavar="TEXT", help="a line for every output")
            command.add_argument("--templates", metavar="FOLDER", help="the site's own Jinja2 templates")
    return top


def system_language() -> str:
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


def _choices(call: argparse.Namespace) -> Choices:
    """An upgrade must not drop a marking in silence."""
    kept = places().kept_choices()
    templates = kept.templates if call.templates is None else call.templates
    return kept._replace(
        language=None if call.lang == _AUTOMATIC else call.lang or kept.language,
        marking=kept.marking if call.marking is None else call.marking,
        templates=os.path.abspath(templates) if templates else None,
    )


def _install(call: argparse.Namespace, voice: Voice) -> int:
    from overhaul.report.pages.render import check_templates

    from .install import install

    where, choices = places(), _choices(call)
    if choices.templates:
        check_templates(choices.templates)
    install(where, sys.executable, voice, choices)
    tell(voice.say("addin.installed", name=str(where.addin)))
    if choices.marking:
        tell(voice.say("addin.marking", text=choices.marking))
    return 0


def _remove(call: argparse.Namespace, voice: Voice) -> int:
    from .install import remove

    tell(voice.say("addin.removed" if remove(places()) else "addin.not_installed"))
    return 0


def _doctor(call: argparse.Namespace, voice: Voice) -> int:
    return int(bool(check_up(voice)))


def check_up(voice: Voice) -> list[Message]:
    """Tells what the doctor finds, and returns what fails."""
    from .doctor import examine

    failures = []
    for holds, message in examine(places(), sys.executable):
        tell(voice.say("doctor.holds" if holds else "doctor.fails", text=message))
        if not holds:
            failures.append(message)
    return failures


def _build(call: argparse.Namespace, voice: Voice) -> int:
    from .build import build_addin

    return _write(call.file, ".xlam", lambda: build_addin(sys.executable, voice), voice)


def _bundle(call: argparse.Namespace, voice: Voice) -> int:
    from .bundle import embeddable
    from .bundle.packing import build_bundle

    def build() -> bytes:
        python = embeddable.from_file(call.python) if call.python else embeddable.downloaded()
        if python.sha256 != embeddable.SHA256:
            tell(voice.say("bundle.other_python", name=call.python, checksum=python.sha256))
        return build_bundle(python)

    if call.python and os.path.realpath(call.python) == os.path.realpath(call.file):
        raise refusal("call.exists", name=call.file)
    return _write(call.file, ".zip", build, voice)


def _write(name: str, suffix: str, content: Callable[[], bytes], voice: Voice) -> int:
    from overhaul.files import write_whole

    if not name.lower().endswith(suffix):
        raise refusal("call.wrong_suffix", name=name, suffix=suffix)
    try:
        write_whole(Path(name), content())
    except OSError as trouble:
        raise refusal("output.failed", name=name, detail=trouble.strerror) from None
    tell(voice.say("call.written", name=name))
    return 0


def _solve(call: argparse.Namespace, voice: Voice) -> int:
    from .buttons import act

    tell(voice.say("addin.asking_excel"))
    answer = act("solve", voice, call.lang)
    tell(answer.text, trouble=not answer.went_well)
    return int(not answer.went_well)
