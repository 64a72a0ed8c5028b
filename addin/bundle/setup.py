"""What Install.cmd and Uninstall.cmd do."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from overhaul.console import prepare_console, tell
from overhaul.wording import Voice

from .. import cli
from ..install import remove
from ..places import places
from .copying import copy_into, take_out
from .layout import HOME, NAME, PYTHON

assert sys.platform == "win32"

from . import shell  # noqa: E402


def main(step: str, *options: str) -> int:
    """The options are those of `overhaul-addin install`."""
    prepare_console()
    voice = cli.voice_of(cli.parser().parse_args(["install", *options]))
    home = Path(os.environ["LOCALAPPDATA"], HOME)
    steps = {"install": _copy, "finish": _finish, "uninstall": _uninstall}
    return cli.in_plain_words(lambda: steps[step](home, voice, options), voice)


def _copy(home: Path, voice: Voice, options: tuple[str, ...]) -> int:
    """The copy does the rest, since the add-in holds the path of the Python that builds it."""
    tell(voice.say("setup.copying", name=str(home)))
    sys.stdout.flush()
    copy_into(home, Path(sys.executable).parent.parent)
    try:
        return subprocess.call([home / PYTHON / "python.exe", "-m", __spec__.name, "finish", *options])
    except OSError as trouble:
        tell(voice.say("setup.blocked", name=str(home), detail=trouble.strerror), trouble=True)
        return 1


def _finish(home: Path, voice: Voice, options: tuple[str, ...]) -> int:
    try:
        shell.show(home, voice)
        tell(voice.say("setup.shortcut", name=NAME))
    except OSError:
        tell(voice.say("setup.no_shortcut", name=str(home / "Convert.cmd")))
    if code := cli.main(["install", *options]):
        return code
    failures = cli.check_up(voice)
    if [failure.key for failure in failures] == ["doctor.no_excel"]:
        tell(voice.say("setup.without_excel"))
        return 0
    tell(voice.say("setup.unsound" if failures else "setup.done"))
    return int(bool(failures))


def _uninstall(home: Path, voice: Voice, options: tuple[str, ...]) -> int:
    remove(places())
    shell.hide()
    take_out(home)
    for compiled_template in Path(tempfile.gettempdir()).glob("overhaul-*.cache"):
        with suppress(OSError):
            compiled_template.unlink()
    tell(voice.say("setup.removed"))
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
