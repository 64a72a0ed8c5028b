"""What a run is asked, besides its files."""

from __future__ import annotations

import hashlib
import math
import os
from typing import Any, Literal, NamedTuple

import overhaul
from overhaul.data.findings import refusal
from overhaul.defaults import LANGUAGES, SOLVERS, TIME_LIMIT
from overhaul.templates import FOLDER

_GOING_ON = ("language", "marking", "templates", "headings", "depot", "since")


class Options(NamedTuple):
    language: str | None = None
    solver: Literal["cbc", "highs"] | None = None
    overrides: dict[str, str] | None = None
    time_limit: float = TIME_LIMIT
    marking: str = ""
    templates: str | None = None
    headings: str | None = None
    """A path, as the next two are."""
    depot: str | None = None
    since: str | None = None
    answers: dict[str, str] | None = None
    """What `headings` holds, once it has been read."""

    def check(self) -> None:
        """Raises `InputError` for what would fail every workbook alike."""
        for name, value, known in (("--lang", self.language, LANGUAGES), ("--solver", self.solver, SOLVERS)):
            if value is not None and value not in known:
                raise refusal("call.one_of", name=name, choices=list(known))
        if not 0 < self.time_limit < math.inf:
            raise refusal("call.above_zero", name="--time-limit")
        if self.solver == "highs":
            from importlib.util import find_spec

            if not find_spec("highspy"):
                raise refusal("solver.no_highs")
        for path in filter(None, [self.headings, self.depot]):
            if not os.path.exists(path):
                raise refusal("call.no_such_path", name=path)
        if self.overrides:
            from overhaul.reading.meaning.values import overriding

            list(overriding(self.overrides))
        if self.templates:
            from overhaul.report.pages.render import check_templates

            check_templates(self.templates)

    def to_go_on_with(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _GOING_ON}

    def going_on_with(self, earlier: dict[str, Any]) -> Options:
        """For `--add`: what is not said again stays as it was. A what-if never does."""
        return self._replace(
            **{name: earlier[name] for name in _GOING_ON if earlier.get(name) and not getattr(self, name)}
        )

    def fingerprint(self, *more: object) -> str:
        """Changes with any option, any template, any file of the program, and what `more` the results depend on."""
        converter = os.path.dirname(os.path.dirname(__file__))
        files = []
        for root in (overhaul.__path__[0], converter, FOLDER, *filter(None, [self.templates])):
            for folder, folders, names in os.walk(root):
                folders[:] = [name for name in folders if name != "__pycache__"]
                for name in names:
                    if name.endswith((".py", ".j2")) or root == self.templates:
                        status = os.lstat(f"{folder}/{name}")
                        files.append((name, status.st_size, status.st_mtime_ns))
        return checksum(ascii((overhaul.__version__, self, sorted(files), more)).encode())


def full_path(path: str | os.PathLike[str] | None) -> str | None:
    return os.path.abspath(path) if path else None


def checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
