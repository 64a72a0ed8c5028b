"""A run from start to end. Only this process writes, so that a lost worker can leave nothing half done."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from overhaul.data.findings import Finding, InputError, refusal, warning
from overhaul.wording import Voice, msg

from .keeper import Keeper
from .options import Options
from .records import ROLL_UP, Record, Store, record_key
from .roster import Roster, Unit, digests, load_roster, next_units, told_missing, unit_of
from .sources import Source, content_of, find_sources
from .stems import Stems
from .task import Task


class Run:
    """Use it in a `with` block, which holds the output folder. Raises `InputError` for a wrong call."""

    def __init__(self, paths: Sequence[Path], out: Path, options: Options, *, add: bool = False) -> None:
        options.check()
        self._options, self._add = options, add
        self._store = Store(out)
        self._sources = find_sources(paths, self._store)
        self._redone: set[str] = set()
        self._stack = ExitStack()
        self.troubles: list[Finding] = []
        """What went wrong with the run as a whole."""
        self.notes: list[Finding] = []
        """What the operator should know of it."""

    def __enter__(self) -> Run:
        self._stack.enter_context(self._store.locked())
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    @property
    def page(self) -> str:
        """The roll-up's name in OUT."""
        return f"{self._roll_up_stem}.html"

    def finish(self, jobs: int | None, *, force: bool = False, progress: bool = False) -> None:
        if jobs is not None and jobs < 1:
            raise refusal("call.above_zero", name="--jobs")
        self._prepare()
        pending = [source for source in self._sources if not self._is_current(source, force)]
        if pending:
            self._keeper.forget_run()
            self._convert(pending, jobs, progress)
        self._roll_up()
        self.notes += self._keeper.notes
        for unit in self._roster.present:
            if newer := unit.superseded_by:
                self.notes.append(warning("run.of_workbook", name=unit.source, text=msg("run.superseded", name=newer)))
        if missing := told_missing(self._roster):
            self.notes.append(warning("run.missing_note", names=[unit.label for unit in missing]))

    def results(self) -> Iterator[tuple[Record, bool]]:
        """Each source's record, and whether it stands unchanged from an earlier run. One at a time, for memory."""
        for unit in self._roster.present:
            record = self._record(unit.stem)
            yield (
                _superseded(record, unit.superseded_by) if unit.superseded_by else record,
                unit.stem not in self._redone,
            )

    def _prepare(self) -> None:
        self._roster = load_roster(self._store)
        if self._roster.units and not (self._store.state / "units.json").exists():
            self._roster.save(self._store)  # before the records that it was made from are replaced
        if self._add:
            self._options = self._options.going_on_with(self._roster.call)
            self._options.check()
            self._sources = self._with_last_run(self._sources)
        self._fingerprint = self._options.fingerprint()
        stems = Stems(self._store, self._sources)
        self._roll_up_stem, self._sources = stems.free(ROLL_UP), stems.named(self._sources)
        self.notes += stems.notes
        self._keeper = Keeper(self._store, {source.path for source in self._sources})
        self.troubles += self._keeper.forget_renamed(self._sources)

    def _with_last_run(self, given: list[Source]) -> list[Source]:
        """One whose file has been moved away keeps its result, unless it is given here under another name."""
        last = {unit.path: unit for unit in self._roster.present}
        call = 1 + max((unit.call for unit in last.values()), default=-1)
        sources = {path: Source(unit.source, path, unit.stem, unit.call) for path, unit in last.items()}
        new = [source._replace(call=call) for source in given if source.path not in last]
        contents = {content_of(source.path) for source in new}
        for path, unit in last.items():
            if not os.path.exists(path):
                record = self._store.record(unit.stem)
                if (unit.content and unit.content in contents) or not (
                    record and self._store.intact(record.head.files)
                ):
                    del sources[path]
        return sorted([*sources.values(), *new], key=lambda source: source.name)

    def _is_current(self, source: Source, force: bool) -> bool:
        if self._add and not os.path.lexists(source.path):
            return self._keeper.is_current(source.stem)
        content = None if force else content_of(source.path)
        key = content and record_key(self._fingerprint, content, source.name)
        return bool(key) and self._keeper.is_current(source.stem, key)

    def _convert(self, sources: list[Source], jobs: int | None, progress: bool) -> None:
        from .pool import replies

        tasks = [Task("job.convert_one", source, (self._options,)) for source in sources]
        with replies(tasks, self._options.time_limit, jobs, progress, alone=len(self._sources) == 1) as done:
            from .outputs import outputs_from  # loaded while the workers start

            for source, reply in done:
                self._redone.add(source.stem)
                self._keeper.keep(source, outputs_from(source, reply, self._options), self._options, self._fingerprint)

    def _record(self, stem: str) -> Record:
        if record := self._keeper.record(stem):
            return record
        raise refusal("output.busy", name=str(self._store.root))

    def _unit(self, source: Source) -> Unit:
        return unit_of(self._record(source.stem))._replace(path=source.path, call=source.call)

    def _roll_up(self) -> None:
        earlier, options = self._roster, self._options
        units = next_units(earlier.units, list(map(self._unit, self._sources)), self._store)
        roster = self._roster = Roster(units, options.to_go_on_with())
        last = self._store.last_run()
        is_same = last and not self._redone and last["key"] == self._fingerprint and roster == earlier
        if last and is_same and self.page in last["files"] and self._store.intact(last["files"]):
            return
        from .outputs import roll_up_files

        self._keeper.forget_run()
        try:
            for stem in {unit.stem for unit in units} - {unit.stem for unit in units if unit.counts}:
                with suppress(InputError):
                    self._store.remove_draft(stem)
            roster.save(self._store)
            missing = [unit.label for unit in told_missing(roster)]
            files = roll_up_files(digests(roster.present, self._keeper.record), missing, options, self._roll_up_stem)
            sums = self._keeper.keep_roll_up(self._roll_up_stem, files)
            site = {"language": options.language, "marking": options.marking, "templates": options.templates}
            stems = [source.stem for source in self._sources]
            self._store.save_run({"stems": stems, "key": self._fingerprint, "files": sums, **site})
        except InputError as fault:
            self.troubles += fault.findings


def _superseded(record: Record, newer: str) -> Record:
    result = json.loads(record.line) | {"superseded_by": newer}
    message = Voice(record.digest["language"]).say("run.superseded", name=newer)
    result["problems"].append({"severity": "warning", "sheet": None, "cell": None, "message": message})
    return record._replace(line=json.dumps(result))
