"""A first reading of a workbook, for a run that must know whose it is before any is planned."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from overhaul.data.findings import Finding, InputError
from overhaul.data.fleet import Fleet
from overhaul.reading.workbook import read_workbook

from ..formats.opening import open_book
from .earlier import items_of
from .options import Options, checksum
from .own_files import for_units
from .roster import Unit
from .sources import Source, content_of, read_file
from .task import unexpected


class Surveyed(NamedTuple):
    unit: Unit
    fleet: Fleet | None = None
    """None if it is rejected, or if the run has no depot."""
    failure: Finding | None = None
    """What kept it from being read, if another try might end otherwise."""
    items: frozenset[str] = frozenset()
    """What falls due, as `earlier.items_of` gives it."""


def survey_one(source: Source, options: Options, heartbeat: Callable[[], None] | None = None) -> Surveyed:
    unit = Unit(source.stem, source.name, source.path, call=source.call)
    try:
        data = read_file(source.path)
        unit = unit._replace(content=checksum(data))
        book = open_book(data, source.name)
        overrides = for_units(options.overrides or {}) if options.depot else options.overrides
        read = read_workbook(book.grids, overrides, book.findings, options.answers)
    except InputError:
        return Surveyed(unit)
    except Exception as fault:
        return Surveyed(unit, failure=unexpected(fault))
    unit = unit._replace(organisation=read.organisation, title=read.title)
    if not (read.fleet and (problems := read.fleet.problems)):
        return Surveyed(unit)
    first = min(problem.first_month for problem in problems)
    unit = unit._replace(modules=[problem.module for problem in problems], first_month=str(first))
    items = items_of((lot.serial, str(one.first_month + lot.due), lot.size) for one in problems for lot in one.lots)
    return Surveyed(unit, read.fleet if options.depot else None, items=items)


def lost(source: Source, failure: Finding) -> Surveyed:
    """For a workbook that took its worker down."""
    unit = Unit(source.stem, source.name, source.path, content=content_of(source.path), call=source.call)
    return Surveyed(unit, failure=failure)
