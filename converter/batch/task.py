"""A piece of work on one workbook, to be done in this process or sent to a worker."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any, NamedTuple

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
