"""The run that `--since` names, and which of its results is the same unit's as each of this run."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from overhaul.data.findings import refusal
from overhaul.data.fleet import serial_key

from .options import checksum
from .records import FORMAT, Store
from .roster import Unit, load_roster, pair, superseding, unit_from


class Was(NamedTuple):
    """A unit's result in the earlier run."""

    unit: Unit
    digest: dict[str, Any]
    line: str


class Comparison:
    """Raises `InputError` if there is no run to compare with. `items` gives those of a workbook, by its stem."""

    def __init__(self, folder: str, out: Store, given: Sequence[Unit], items: Callable[[str], frozenset[str]]) -> None:
        self.store = Store(Path(folder))
        self.is_own = self.store.root == out.root
        units = superseding(given)
        earlier = _kept(out, max(unit.first_month or "" for unit in units)) if self.is_own else _last_run(self.store)
        if earlier is None:
            raise refusal("since.no_run", name=folder)
        self._earlier = {was.unit.stem: was for was in earlier}
        later = [unit for unit in units if unit.counts]
        self._pairs = pair(later, [was.unit for was in earlier])
        self._pair_by(later, lambda old, new: old.unit.has_content_of(new))
        self.not_surely_here = self._unpaired()
        # Mail and slots go only by sure signs. A comparison names the file that it was made with, so likely ones do.
        self._pair_by(
            later, lambda old, new: _title(old) and (_title(old), old.unit.modules) == (new.title, new.modules)
        )
        theirs, ours = cache(lambda stem: items_in(self._earlier[stem].line)), cache(items)
        self._pair_by(later, lambda old, new: _are_alike(theirs(old.unit.stem), ours(new.stem)))
        self.gone = self._unpaired()
        for unit in units:
            if not unit.counts:
                self._pairs |= pair([unit], [was.unit for was in earlier])

    def was(self, stem: str) -> Was | None:
        return self._earlier[self._pairs[stem].stem] if stem in self._pairs else None

    def key(self, stem: str) -> str:
        """Changes if the workbook is to be compared with something else."""
        was = self.was(stem)
        return checksum(was.line.encode() if was else b"")

    def _unpaired(self) -> list[Unit]:
        taken = {old.stem for old in self._pairs.values()}
        return [was.unit for stem, was in self._earlier.items() if stem not in taken]

    def _pair_by(self, later: Sequence[Unit], sign: Callable[[Was, Unit], object]) -> None:
        """Only where the sign fits no other two."""
        left = [new for new in later if new.stem not in self._pairs]
        found = [
            (old, new)
            for old in self._unpaired()
            for new in left
            if old.may_be(new) and sign(self._earlier[old.stem], new)
        ]
        olds, news = Counter(old.stem for old, _ in found), Counter(new.stem for _, new in found)
        self._pairs |= {new.stem: old for old, new in found if olds[old.stem] == news[new.stem] == 1}


def items_of(dues: Iterable[tuple[str | None, str, int]]) -> frozenset[str]:
    """From serials, months and counts: each serial, and where there is none, each month with its count."""
    counts: Counter[str] = Counter()
    for serial, month, count in dues:
        counts[serial_key(serial) if serial else month] += count
    return frozenset(f"{name} {count}" for name, count in counts.items())


def items_in(line: str) -> frozenset[str]:
    moves = (move for plan in json.loads(line)["plans"] for move in (plan.get("fallback") or plan)["moves"])
    return items_of((move["serial"], move["due"], move["count"]) for move in moves)


def _are_alike(one: frozenset[str], other: frozenset[str]) -> bool:
    return 2 * len(one & other) > len(one | other)


def _last_run(store: Store) -> list[Was] | None:
    if not store.last_run():
        return None
    records = ((unit, store.record(unit.stem)) for unit in load_roster(store).units if unit.counts)
    return [Was(unit, record.digest, record.line) for unit, record in records if record]


def _kept(out: Store, month: str) -> list[Was] | None:
    """A run replaces the results in its own folder, so they are kept aside, until the units move on by a month.

    Else a second run, after one file was mended, would tell all the other units that nothing has changed.
    """
    path = out.state / "since.json"
    try:
        stored = json.loads(path.read_bytes())
        if stored["units"] and (stored["for_month"] >= month or not out.last_run()):
            return [Was(unit_from(one["unit"]), one["digest"], one["line"]) for one in stored["units"]]
    except (OSError, ValueError, LookupError, TypeError):
        pass
    if earlier := _last_run(out):
        units = [was._asdict() | {"unit": was.unit._asdict()} for was in earlier]
        out.write_state(path, json.dumps({"format": FORMAT, "for_month": month, "units": units}))
    return earlier


def _title(was: Was) -> str | None:
    if "title" in was.digest or was.unit.title:
        return was.unit.title
    last: str = was.digest["subject"].rpartition(" · ")[2]  # the first release kept it only there
    return None if last == was.unit.source else last
