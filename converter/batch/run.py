"""A run from start to end. Only this process writes, so that a lost worker can leave nothing half done."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from overhaul.data.findings import Finding, InputError, refusal
from overhaul.defaults import MAX_FILE_MB, MB

from .options import Options, checksum
from .records import Head, Record, Store
from .sources import Source, find_sources

if TYPE_CHECKING:
    from .outputs import Outputs

_SMALL_FILE = 100_000  # bytes


class Run:
    """Use it in a `with` block, which holds the output folder. Raises `InputError` for a wrong call."""

    def __init__(self, paths: Sequence[Path], out: Path, options: Options) -> None:
        options.check()
        self._options, self._fingerprint = options, options.fingerprint()
        self._store = Store(out)
        self._sources = find_sources(paths, self._store)
        self._inputs = {source.path for source in self._sources}
        self._earlier: dict[str, Head] = {}
        self._redone: set[str] = set()
        self._unsaved: dict[str, Record] = {}
        self._stack = ExitStack()
        self.troubles: list[Finding] = []
        """What went wrong with the run as a whole."""

    def __enter__(self) -> Run:
        self._stack.enter_context(self._store.locked())
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def finish(self, jobs: int | None, *, force: bool = False, progress: bool = False) -> None:
        if jobs is not None and jobs < 1:
            raise refusal("call.above_zero", name="--jobs")
        self._earlier = {head.stem: head for head in self._store.heads()}
        self._forget_renamed()
        pending = [source for source in self._sources if force or not self._is_current(source)]
        if pending:
            self._store.forget_run()
            self._convert(pending, jobs, progress)
        self._roll_up()

    def results(self) -> Iterator[tuple[Record, bool]]:
        """Each source's record, and whether it stands unchanged from an earlier run. One at a time, for memory."""
        for source in self._sources:
            record = self._unsaved.get(source.stem) or self._store.record(source.stem)
            if not record:
                raise refusal("output.busy", name=str(self._store.root))
            yield record, source.stem not in self._redone

    def _forget_renamed(self) -> None:
        """A source whose outputs have a new name must not leave a plan under the old one."""
        stems = {source.path: source.stem for source in self._sources}
        for head in list(self._earlier.values()):
            if stems.get(head.path, head.stem) != head.stem:
                try:
                    self._store.forget(head._replace(files=dict.fromkeys(self._removable(head), "")))
                    del self._earlier[head.stem]
                except InputError as fault:
                    self.troubles += fault.findings

    def _removable(self, head: Head | None) -> list[str]:
        """Its outputs, but for one that is an input of this run."""
        if not head:
            return []
        paths = {name: str(self._store.root / name) for name in head.files}
        return [name for name, path in paths.items() if path not in self._inputs]

    def _key(self, source: Source, content: str) -> str:
        return checksum(f"{self._fingerprint} {content} {source.name}".encode())

    def _is_current(self, source: Source) -> bool:
        head = self._earlier.get(source.stem)
        if not (head and head.key and os.path.isfile(source.path)):
            return False
        try:
            with open(source.path, "rb") as file:
                content = checksum(file.read(min(os.fstat(file.fileno()).st_size, MAX_FILE_MB * MB) + 1))
        except OSError:
            return False
        same = head.key == self._key(source, content)
        return same and self._store.intact(head.files) and self._store.record(source.stem) is not None

    def _convert(self, sources: list[Source], jobs: int | None, progress: bool) -> None:
        if len(self._sources) == 1 and _is_small(sources[0]):  # no other work to protect, and a worker is slow to start
            from .job import convert_one

            self._keep(sources[0], convert_one(sources[0], self._options))
            return
        from .pool import Pool

        with Pool(sources, self._options, jobs) as pool:
            from .outputs import Outputs, rejection  # loaded while the workers start

            replies = iter(pool)
            if progress:
                from tqdm import tqdm

                replies = iter(tqdm(replies, total=len(sources), unit="", leave=False))
            for source, reply in replies:
                if isinstance(reply, Finding):
                    self._keep(source, rejection(source, [reply], self._options))
                else:
                    self._keep(source, Outputs(*reply))

    def _keep(self, source: Source, outputs: Outputs) -> None:
        from .outputs import rejection, without_page

        self._redone.add(source.stem)
        try:
            self._write(source, outputs)
            return
        except InputError as fault:
            language = outputs.digest["language"]
            failed = rejection(source, fault.findings, self._options._replace(language=language))
        for name in self._removable(self._earlier.get(source.stem)):
            with suppress(InputError):
                self._store.remove(name)
        try:
            self._write_files(failed)
        except InputError:
            failed = without_page(failed)
        claimed = dict.fromkeys(self._removable(self._earlier.get(source.stem)), "")
        record = self._record(source, failed, claimed)
        try:
            self._store.save(record.head, record)
        except InputError:
            self._unsaved[source.stem] = record

    def _write(self, source: Source, outputs: Outputs) -> None:
        old = self._removable(self._earlier.get(source.stem))
        claim = self._earlier[source.stem] = Head(
            source.stem, source.path, None, dict.fromkeys([*old, *outputs.files], "")
        )
        self._store.save(claim)
        if old:
            self._store.remove_draft(source.stem)
        for name in old:
            if name not in outputs.files:
                self._store.remove(name)
        self._write_files(outputs)
        record = self._record(source, outputs, {})
        self._store.save(record.head, record)
        del self._earlier[source.stem]

    def _write_files(self, outputs: Outputs) -> None:
        for name, data in outputs.files.items():
            self._store.write(name, data)

    def _record(self, source: Source, outputs: Outputs, claimed: dict[str, str]) -> Record:
        files = claimed | {name: checksum(data) for name, data in outputs.files.items()}
        key = outputs.content and self._key(source, outputs.content)
        return Record(Head(source.stem, source.path, key, files), outputs.digest, outputs.line)

    def _roll_up(self) -> None:
        stems = [source.stem for source in self._sources]
        last = self._store.last_run()
        is_same = last and not self._redone and (last["stems"], last["key"]) == (stems, self._fingerprint)
        if last and is_same and self._store.intact(last["files"]):
            return
        from .outputs import roll_up_files

        options = self._options
        try:
            files = roll_up_files((record.digest for record, _ in self.results()), options)
            for name, data in files.items():
                self._store.write(name, data)
            site = {"language": options.language, "marking": options.marking, "templates": options.templates}
            sums = {name: checksum(data) for name, data in files.items()}
            self._store.save_run({"stems": stems, "key": self._fingerprint, "files": sums, **site})
        except InputError as fault:
            self.troubles += fault.findings


def _is_small(source: Source) -> bool:
    try:
        return os.path.getsize(source.path) < _SMALL_FILE
    except OSError:
        return False
