"""Who is who from run to run: which workbooks are one unit's, which of them counts, and who is missing."""

from __future__ import annotations

import json
import os
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import count
from typing import Any, NamedTuple

from .news import FirstRelease
from .records import FORMAT, Record, Store


class Unit(NamedTuple):
    """A workbook of a run, or of an earlier one."""

    stem: str
    source: str
    path: str
    organisation: str | None = None
    title: str | None = None
    modules: list[str | None] | None = None
    """None if it was never read that far."""
    first_month: str | None = None
    content: str | None = None
    id: str = ""
    """Stays with the unit under any file name. The ledger of sent mail knows it by this."""
    call: int = 0
    """0, or which `--add` brought it."""
    superseded_by: str | None = None
    missing_since: str | None = None
    """The latest first month of the run that first lacked it ("" if that had none)."""
    first_release: FirstRelease | None = None

    @property
    def counts(self) -> bool:
        return self.superseded_by is None and self.missing_since is None

    @property
    def label(self) -> str:
        return " · ".join(filter(None, [self.organisation, self.source]))

    @property
    def heading(self) -> tuple[str, str] | None:
        return (_plain(self.organisation), _plain(self.title)) if _plain(self.organisation) else None

    @property
    def key(self) -> tuple[str, ...] | None:
        if self.heading is None or self.modules is None:
            return None
        return (*self.heading, *sorted(map(_plain, self.modules)))

    def may_be(self, other: Unit) -> bool:
        """False if the two name different organisations."""
        return not (self.heading and other.heading) or self.heading[0] == other.heading[0]

    def has_content_of(self, later: Unit) -> bool:
        if self.content or not self.first_release:
            return bool(self.content) and self.content == later.content
        return self.first_release.was_made_from(later.content)


def _plain(name: str | None) -> str:
    return "".join(unicodedata.normalize("NFC", name or "").casefold().split())


def unit_of(record: Record) -> Unit:
    digest, organisation = record.digest, record.digest["organisation"]
    title = digest.get("title")
    if "title" not in digest and organisation:  # the first release kept it only in the subject
        title = digest["subject"].partition(f" · {organisation} · ")[2]
        title = None if title == digest["source"] else title
    modules = [plan["module"] for plan in digest["plans"]] or None
    facts = (organisation, title, modules, digest.get("first_month"), digest.get("content"))
    return Unit(record.head.stem, digest["source"], record.head.path, *facts)


def unit_from(stored: dict[str, Any]) -> Unit:
    unit = Unit(**{name: stored[name] for name in Unit._fields if name in stored})
    return unit._replace(first_release=unit.first_release and FirstRelease(*unit.first_release))


class Roster(NamedTuple):
    units: list[Unit]
    call: dict[str, Any]
    """The options that `--add` goes on with."""

    @property
    def present(self) -> list[Unit]:
        return [unit for unit in self.units if unit.missing_since is None]

    @property
    def missing(self) -> list[Unit]:
        return [unit for unit in self.units if unit.missing_since is not None]

    def text(self) -> str:
        return json.dumps({"format": FORMAT, "call": self.call, "units": [unit._asdict() for unit in self.units]})

    def save(self, store: Store) -> None:
        store.write_state(store.state / "units.json", self.text())


def load_roster(store: Store) -> Roster:
    """Where there is none, as in a folder of the first release, the records tell it."""
    try:
        stored = json.loads((store.state / "units.json").read_bytes())
        return Roster(list(map(unit_from, stored["units"])), dict(stored["call"]))
    except (OSError, ValueError, LookupError, TypeError):
        pass
    run, units = store.last_run() or {}, []
    for head in store.heads():
        if record := store.record(head.stem):
            unit = unit_of(record)._replace(id=head.stem, first_release=FirstRelease.of(record, run.get("key", "")))
            units.append(unit._replace(missing_since=_LONG_AGO) if run and head.stem not in run["stems"] else unit)
    units.sort(key=lambda unit: unit.source)
    return Roster(units, {name: run.get(name) for name in ("language", "marking", "templates")})


_LONG_AGO = "never told"


def told_missing(roster: Roster) -> list[Unit]:
    """Those that the roll-up names. The rest are remembered only so that no letter goes twice if they come back."""
    return list(filter(is_told_missing, roster.units))


def is_told_missing(unit: Unit) -> bool:
    return unit.missing_since not in (None, _LONG_AGO)


def next_units(earlier: Sequence[Unit], given: Sequence[Unit], store: Store) -> list[Unit]:
    """This run's workbooks, each with its id or the one that supersedes it; then those that are missing."""
    units = superseding(given)
    known = [unit for unit in earlier if unit.superseded_by is None]
    pairs = pair([unit for unit in units if unit.counts], known)
    taken = {unit.id for unit in known}
    for at, unit in enumerate(units):
        if old := pairs.get(unit.stem):
            units[at] = unit._replace(id=old.id, first_release=old.first_release)
            if unit.modules is None and unit.may_be(old):  # a rejected file does not say whose it is
                units[at] = units[at]._replace(organisation=old.organisation, title=old.title, modules=old.modules)
        elif unit.counts:
            free = next(free for n in count(1) if (free := unit.stem + f"#{n}" * (n > 1)) not in taken)
            taken.add(free)
            units[at] = unit._replace(id=free)
    here = {unit.id for unit in units} | {unit.key for unit in units if unit.key}
    paths = {unit.path for unit in units if unit.superseded_by}
    month = max((unit.first_month or "" for unit in units), default="")
    for old in known:
        if old.id in here or old.key in here or old.path in paths:
            continue
        if old.missing_since is None:
            old = old._replace(missing_since=month)
        elif old.missing_since < month or not os.path.exists(store.root / f"{old.stem}.html"):
            old = old._replace(missing_since=_LONG_AGO)
        units.append(old)
    return units


def superseding(units: Sequence[Unit]) -> list[Unit]:
    """Of one unit's workbooks, that with the later first month counts, and then the newer file."""
    best: dict[Hashable, Unit] = {}
    beaten = {}
    for unit in sorted(units, key=lambda unit: (unit.first_month or "", _modified(unit), unit.call), reverse=True):
        rival = best.get(unit.key) if unit.key else None
        namesake = best.get(unit.source)  # from another folder, by --add
        if namesake and namesake.call != unit.call and namesake.may_be(unit):
            rival = rival or namesake
        if rival:
            beaten[unit.stem] = rival.source
        else:
            best.setdefault(unit.key, unit)
            best.setdefault(unit.source, unit)
    return [unit._replace(superseded_by=beaten.get(unit.stem)) for unit in units]


def went_back(earlier: Sequence[Unit], now: Sequence[Unit]) -> Iterator[tuple[Unit, Unit]]:
    """Each workbook that counts in place of a later one of its unit, which still exists; and that one."""
    before, paths = {unit.id: unit for unit in earlier if unit.counts}, {unit.path for unit in now}
    for unit in now:
        old = before.get(unit.id) if unit.counts else None
        if old and old.path not in paths and old.content != unit.content and os.path.exists(old.path):
            ages = [(one.first_month or "", _modified(one)) for one in (unit, old)]
            if unit.first_month and ages[0] < ages[1]:
                yield unit, old


def _modified(unit: Unit) -> int:
    try:
        return os.stat(unit.path).st_mtime_ns
    except OSError:
        return 0


_Sign = tuple[Callable[[Unit], Hashable], Callable[[Unit, Unit], bool]]
"""What two must have in common, and what else must hold of the earlier and the later."""

_SIGNS: tuple[_Sign, ...] = (
    (lambda unit: unit.path, lambda old, new: not (old.key and new.key) or old.key == new.key),
    (lambda unit: unit.key, lambda old, new: True),
    (lambda unit: unit.path, lambda old, new: True),
    (lambda unit: unit.stem, lambda old, new: old.source == new.source and old.may_be(new)),
    (lambda unit: unit.source, Unit.may_be),
    (lambda unit: unit.heading, lambda old, new: old.modules is None or new.modules is None),
    (lambda unit: True, lambda old, new: old.has_content_of(new) and not os.path.lexists(old.path)),
)


def pair(later: Sequence[Unit], earlier: Sequence[Unit]) -> dict[str, Unit]:
    """By the stem of each later workbook, the same unit's earlier one. Surer signs are tried first."""
    pairs: dict[str, Unit] = {}
    left = list(earlier)
    for common, holds in _SIGNS:
        groups: dict[Hashable, list[Unit]] = {}
        for old in left:
            groups.setdefault(common(old), []).append(old)
        for new in later:
            rivals = groups.get(common(new), []) if common(new) and new.stem not in pairs else []
            if found := next((old for old in rivals if holds(old, new)), None):
                rivals.remove(found)
                pairs[new.stem] = found
        left = [old for group in groups.values() for old in group]
    return pairs


def digests(units: Iterable[Unit], record_of: Callable[[str], Record | None]) -> Iterator[dict[str, Any]]:
    """For the roll-up."""
    for unit in units:
        if record := record_of(unit.stem):
            yield record.digest | {"superseded_by": unit.superseded_by, "result": json.loads(record.line)}
