"""Putting outputs into OUT, in place of what we wrote before and of nothing else."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from overhaul.data.findings import Finding, InputError, warning

from .options import Options, checksum
from .records import Head, Record, Store, record_key
from .sources import Source

if TYPE_CHECKING:
    from .outputs import Outputs


class Keeper:
    def __init__(self, store: Store, inputs: Collection[str]) -> None:
        self._store, self._inputs = store, inputs
        self._heads = {head.stem: head for head in store.heads()}
        self._unsaved: dict[str, Record] = {}
        self.notes: list[Finding] = []

    def record(self, stem: str) -> Record | None:
        return self._unsaved.get(stem) or self._store.record(stem)

    def is_current(self, stem: str, key: str | None = None) -> bool:
        """Whether its outputs stand as they were written; and with a key, whether they were made from that."""
        head = self._heads.get(stem)
        if not head or key not in (None, head.key):
            return False
        return self._store.intact(head.files) and self._store.record(stem) is not None

    def forget_renamed(self, sources: Collection[Source]) -> list[Finding]:
        """A source whose outputs have a new name must not leave a plan under the old one. Returns what went wrong."""
        stems, troubles = {source.path: source.stem for source in sources}, list[Finding]()
        for head in list(self._heads.values()):
            if stems.get(head.path, head.stem) != head.stem:
                try:
                    self._store.forget(head._replace(files=self._ours(head, {})))
                    del self._heads[head.stem]
                except InputError as fault:
                    troubles += fault.findings
        return troubles

    def keep(self, source: Source, outputs: Outputs, options: Options, fingerprint: str) -> None:
        """If they cannot be written, the workbook is rejected with the cause."""
        key = outputs.content and record_key(fingerprint, outputs.content, source.name)
        try:
            head = self._replace(Head(source.stem, source.path, key, {}), outputs.files)
            self._store.save(head, Record(head, outputs.digest, outputs.line))
            self._heads[source.stem] = head
            return
        except InputError as fault:
            from .outputs import without_page
            from .telling import unwritten

            failed = unwritten(source, outputs, fault.findings, options)
        left = {}
        for name in self._ours(self._heads.get(source.stem), {}, failing=False):
            try:
                self._store.remove(name)
            except InputError:
                left[name] = self._heads[source.stem].files[name]
        try:
            for name, data in failed.files.items():
                self._store.write(name, data)
        except InputError:
            failed = without_page(failed)
        record = Record(Head(source.stem, source.path, None, left | _sums(failed.files)), failed.digest, failed.line)
        try:
            self._store.save(record.head, record)
        except InputError:
            self._unsaved[source.stem] = record

    def keep_roll_up(self, stem: str, files: Mapping[str, bytes]) -> dict[str, str]:
        """Returns each file's checksum."""
        if old := self._store.roll_up_head():
            self._heads[stem] = old
        head = self._replace(Head(stem, "", None, {}), files)
        self._store.save(head)
        return head.files

    def forget_run(self, *, with_drafts: bool = False) -> None:
        """While plans change, nothing may be mailed, and an old roll-up must not look current.

        The drafts of a joint plan go all together, since each fits only with the others.
        """
        if with_drafts:
            self._store.remove_drafts()
        if head := self._store.roll_up_head():
            with suppress(InputError):  # reported when it is written again
                self._store.save(head)
            self._store.forget_run()
            self._store.remove_draft(head.stem)
            for name in self._ours(head, {}, failing=False):
                with suppress(InputError):
                    self._store.remove(name)

    def _replace(self, head: Head, files: Mapping[str, bytes]) -> Head:
        old = self._ours(self._heads.get(head.stem), files)
        claim = self._heads[head.stem] = head._replace(key=None, files=dict.fromkeys([*old, *files], ""))
        self._store.save(claim)
        if old:
            self._store.remove_draft(head.stem)
        for name in old.keys() - files.keys():
            self._store.remove(name)
        for name, data in files.items():
            self._store.write(name, data)
        return head._replace(files=_sums(files))

    def _ours(self, head: Head | None, coming: Mapping[str, bytes], *, failing: bool = True) -> dict[str, str]:
        """Its outputs that may go. One that somebody has changed is first set aside, and an input stays."""
        written = head.files if head else {}
        ours = {}
        for name in dict.fromkeys([*written, *coming]):
            if str(self._store.root / name) in self._inputs:
                continue
            found = self._store.checksum_of(name) if written.get(name) != "" else None
            if found and found != written.get(name) and not (name in coming and found == checksum(coming[name])):
                try:
                    self.notes.append(warning("output.set_aside", name=name, copy=self._store.set_aside(name)))
                except InputError:
                    if failing:
                        raise
                    continue
            if name in written:
                ours[name] = written[name]
        return ours


def _sums(files: Mapping[str, bytes]) -> dict[str, str]:
    return {name: checksum(data) for name, data in files.items()}
