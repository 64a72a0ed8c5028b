"""Chosen tests on Windows CPython, under Wine.

    python -m tests.windows [--korean] PYTEST-ARGUMENTS
    python -m tests.windows [--korean] python PYTHON-ARGUMENTS

The machine is kept in the virtual environment, so each clone has its own and only the first run is slow.
"""

import fcntl
import sys
from pathlib import Path

from .wine import ENGLISH, KOREAN, Wine


def main(arguments):
    korean = arguments[:1] == ["--korean"]
    arguments = arguments[korean:]
    folder = Path(sys.prefix, "wine")
    folder.mkdir(exist_ok=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with Wine(folder, KOREAN if korean else ENGLISH).running() as wine:
            if arguments[:1] != ["python"]:
                return wine.pytest(*arguments)
            wine.install_python()
            return wine.python("-P", *arguments[1:])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
