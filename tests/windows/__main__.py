"""Tests on Windows CPython, under Wine. With no arguments, those marked `windows` or `also_on_windows`.

    python -m tests.windows [--korean] PYTEST-ARGUMENTS
    python -m tests.windows [--korean] python PYTHON-ARGUMENTS

The machine is kept in the virtual environment, so each clone has its own and only the first run is slow.
"""

import fcntl
import re
import sys
from pathlib import Path

from tests.support.cases import ROOT

from .wine import ENGLISH, KOREAN, Wine

_MARK = re.compile(r"mark\.(also_on_)?windows\b")


def marked():
    """Only files that have such a test are named, since importing the others would be slow."""
    files = (path for path in ROOT.glob("tests/**/test_*.py") if _MARK.search(path.read_text("utf-8")))
    return ["-m", "windows or also_on_windows", *sorted(path.relative_to(ROOT).as_posix() for path in files)]


def main(arguments):
    korean = arguments[:1] == ["--korean"]
    arguments = arguments[korean:]
    folder = Path(sys.prefix, "wine")
    folder.mkdir(exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with Wine(folder, KOREAN if korean else ENGLISH).running() as wine:
            if arguments[:1] != ["python"]:
                return wine.pytest(*arguments or marked())
            wine.install_python()
            return wine.python("-P", *arguments[1:])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
