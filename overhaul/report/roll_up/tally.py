"""A run's workbooks and their modules, gathered from the digests."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from ...data.fleet import module_key
from ...data.month import Month
from ...wording import Money, Words

Digest = dict[str, Any]
"""What `digest.digest_of` gives, with the workbook's JSON as `result`. Those of earlier releases lack some keys."""

month_of = cache(Month.parse)


class Link(NamedTuple):
    text: str
    target: str | None

    def __str__(self) -> str:
        return self.text


class Induction(NamedTuple):
    month: Month
    serial: str | None
    items: int


class Entry(NamedTuple):
    """A workbook."""

    link: Link
    source: str
    organisation: str | None
    status: str
    workbook: str | None
    attention: dict[str, Words]
    since: dict[str, Any] | None


class Line(NamedTuple):
    """A module of a workbook that counts."""

    entry: Entry
    facts: dict[str, Any]
    """Its digest."""
    inductions: list[Induction]
    """Of its plan, or with none of its fallback."""
    spending: dict[str, float]
    alone_hours: float | None
    """What it would lose with the depot to itself, if that is proved."""
    spent_years: list[int]
    has_none_alone: bool
    """Whether it would have no plan even with the depot to itself."""

    @property
    def module(self) -> str | None:
        return self.facts["module"] or None

    @property
    def kind(self) -> str:
        return module_key(self.module)

    @property
    def waiting(self) -> int:
        return sum(self.facts.get("waiting", {}).values())

    def money(self, name: str) -> Money | None:
        return money(self.facts[name], self.facts["currency"])


class RollUp:
    """`missing` names the units of the last run that are not in this one, and `gone` those of a run compared with."""

    def __init__(
        self,
        digests: Iterable[Digest],
        missing: Sequence[str] = (),
        joint: dict[str, Any] | None = None,
        gone: Sequence[str] = (),
    ) -> None:
        self.missing, self.joint, self.gone = missing, joint, gone
        self.entries: list[Entry] = []
        self.lines: list[Line] = []
        self.superseded: list[tuple[Link, str]] = []
        self.what_ifs: dict[Words, None] = {}
        self.longest_wait = 0
        """For the shop, in any fallback."""
        self._languages: Counter[str] = Counter()
        for digest in digests:
            self._add(digest)
        self._organisations = Counter(entry.organisation for entry in self.entries)

    @property
    def language(self) -> str:
        return "ko" if self._languages["ko"] > self._languages["en"] else "en"

    def short(self, entry: Entry) -> Link:
        """Its unit's name alone, where that tells it from the others."""
        if entry.organisation and self._organisations[entry.organisation] == 1:
            return entry.link._replace(text=entry.organisation)
        return entry.link

    def _add(self, digest: Digest) -> None:
        if digest.get("what_if"):
            self.what_ifs[Words(**digest["what_if"])] = None
        self._languages[digest["language"]] += bool(digest["plans"])
        source, organisation, outputs = digest["source"], digest["organisation"], digest["outputs"]
        link = Link(" · ".join(filter(None, [organisation, source])), outputs["html"])
        if newer := digest.get("superseded_by"):
            self.superseded.append((link, newer))
            return
        attention = {kind: Words(**why) for kind, why in digest["attention"].items()}
        workbook, result = outputs["workbook"] or outputs.get("questions"), digest["result"]
        entry = Entry(link, source, organisation, digest["status"], workbook, attention, result.get("since"))
        self.entries.append(entry)
        for facts, plan in zip(digest["plans"], result["plans"], strict=True):
            schedule, sharing = plan.get("fallback") or plan, plan.get("sharing") or {}
            alone = sharing["alone_lost_hours"] if sharing.get("alone_status") == "optimal" else None
            spending, spent_years = schedule.get("spending") or {}, sharing.get("spent_years", [])
            has_none = sharing.get("alone_status") == "infeasible"
            self.lines.append(Line(entry, facts, _inductions(schedule), spending, alone, spent_years, has_none))
            for move in schedule["moves"] if plan.get("fallback") else ():
                self.longest_wait = max(self.longest_wait, month_of(move["send"]) - month_of(move["remove"]))


def _inductions(schedule: dict[str, Any]) -> list[Induction]:
    counts: Counter[tuple[str, str | None]] = Counter()
    for move in (*schedule["moves"], *schedule.get("awaiting", ())):
        counts[move["send"], move["serial"] or move.get("engine")] += move["count"]
    return [Induction(month_of(month), serial, count) for (month, serial), count in counts.items()]


def money(amount: float | None, currency: str | None) -> Money | None:
    return None if amount is None else Money(amount, currency)
