"""A piece of work on one workbook, to be done in this process or sent to a worker."""

from __future__ import annotations

import os
from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

from overhaul.data.findings import Finding, error

from .sources import Source


class Task(NamedTuple):
    function: str
    """As `module.name` in this package. It is named, so that the parent need not load what only workers use."""
    source: Source
    arguments: tuple[Any, ...]

    def do(self, heartbeat: Callable[[], None]) -> tuple[Any, ...]:
        module, name = self.function.split(".")
        function = getattr(import_module(f".{module}", __package__), name)
        return tuple(function(self.source, *self.arguments, heartbeat=heartbeat))


def unexpected(fault: Exception) -> Finding:
    """A fault of the program, with enough to find it by."""
    import traceback

    where = traceback.extract_tb(fault.__traceback__)[-1]
    detail = f"{type(fault).__name__}, {os.path.basename(where.filename)}:{where.lineno}"
    return error("batch.unexpected", detail=detail)
