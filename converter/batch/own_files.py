"""The headquarters' own workbooks: its answers on headings, and the depot's rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from overhaul.data.findings import InputError, error, refusal
from overhaul.data.fleet import Depot
from overhaul.data.inputs import INPUTS
from overhaul.reading.grid import Grid
from overhaul.reading.headings import answers_at, read_headings, unknown_answers
from overhaul.reading.meaning.values import overriding
from overhaul.reading.workbook import read_depot
from overhaul.wording import msg

from ..formats.opening import open_book
from .sources import read_file


def answers_in(path: str) -> tuple[dict[str, str], bool]:
    """The answers, and whether the file holds nothing else, so that it is no unit's workbook."""
    with _opened(path, "--headings") as grids:
        sheets = [bool(answers_at(grid)) for grid in grids if grid.cells]
        if not any(sheets):
            raise refusal("hq.no_headings")
        if faults := list(unknown_answers(grids, {})):
            raise InputError(faults)
        return read_headings(grids), all(sheets)


def depot_in(path: str, overrides: Mapping[str, str]) -> Depot:
    with _opened(path, "--depot") as grids:
        changes: dict[str, Any] = {
            name: getattr(Depot(), name) if setting.value is None else setting.value
            for name, setting in overriding(overrides)
            if INPUTS[name].shared
        }
        depot = replace(read_depot(grids), **changes)
        if not depot.joins:
            raise refusal("hq.no_rule")
        return depot


def for_units(overrides: Mapping[str, str]) -> dict[str, str]:
    """In a run with a depot, a what-if on a shared rule is the depot's alone."""
    names = [name for name, _ in overriding(overrides)]
    return {label: overrides[label] for label, name in zip(overrides, names, strict=True) if not INPUTS[name].shared}


@contextmanager
def _opened(path: str, flag: str) -> Iterator[list[Grid]]:
    """Each fault names the file, which is one of several that the call gave."""
    try:
        yield open_book(read_file(path), path).grids
    except InputError as fault:
        texts = (
            msg("run.of_workbook", name=str(one.place), text=one.message) if one.place else one.message
            for one in fault.findings
        )
        raise InputError(error("run.of_workbook", name=f"{flag} {path}", text=text) for text in texts) from None
