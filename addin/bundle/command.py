"""`overhaul.cmd`: the converter, with the language, marking and templates that were chosen on installing."""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from overhaul.console import prepare_console
from overhaul.wording import Voice

from ..cli import in_plain_words, system_language
from ..places import places
from .layout import starting


def converter(arguments: Sequence[str | Path]) -> int:
    """A flag among the arguments beats the choice. It is a process of its own: the doors never import each other."""
    if arguments and arguments[0] == "convert":
        choices = places().choices()
        given = {"lang": choices.language, "marking": choices.marking, "templates": choices.templates}
        arguments = ["convert", *(f"--{flag}={value}" for flag, value in given.items() if value), *arguments[1:]]
    return subprocess.call([sys.executable, "-P", "-c", starting("overhaul.converter.cli"), *arguments])


def main() -> int:
    prepare_console()
    return in_plain_words(lambda: converter(sys.argv[1:]), Voice(system_language()))
