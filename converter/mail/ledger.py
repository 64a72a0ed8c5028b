"""What each recipient was last told of each unit. Lines are only ever added."""

from __future__ import annotations

import json
import os
from contextlib import suppress

from overhaul.data.findings import refusal

from ..batch.records import FORMAT, Store
from .letters import Letter


class Ledger:
    def __init__(self, store: Store) -> None:
        self._path = store.state / "sent.jsonl"
        self._last: dict[tuple[str, str], tuple[str, str | None]] = {}
        try:
            text = self._path.read_bytes() if self._path.exists() else b""
        except OSError as trouble:
            raise refusal("output.failed", name=str(self._path), detail=trouble.strerror) from None
        for line in text.splitlines():
            with suppress(ValueError, LookupError, TypeError):
                entry = json.loads(line)
                self._last[entry["stem"], entry["to"]] = entry["plan"], entry.get("told")

    def has(self, letter: Letter, recipient: str) -> bool:
        plan, told = self._last.get((letter.unit, recipient.lower()), ("", None))
        return told == letter.told if told and letter.told else plan == letter.plan

    def begin(self) -> None:
        """Ends a line that a kill cut short, and shows that there is room before anything is sent."""
        self._append("\n")

    def add(self, letter: Letter, recipients: list[str]) -> None:
        """A line of the first release is written again in full, so that from now on any change is news."""
        news = {"plan": letter.plan or "", "told": letter.told}
        entries = [
            {"format": FORMAT, "stem": letter.unit, "to": one, **news}
            for one in map(str.lower, recipients)
            if self._last.get((letter.unit, one)) != tuple(news.values())
        ]
        if entries:
            self._append("".join(f"{json.dumps(entry)}\n" for entry in entries))

    def _append(self, text: str) -> None:
        try:
            with self._path.open("ab", buffering=0) as file:
                file.write(text.encode())
                os.fsync(file.fileno())
        except OSError as trouble:
            raise refusal("output.failed", name=str(self._path), detail=trouble.strerror) from None
