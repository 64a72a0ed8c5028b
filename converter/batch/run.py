"""A run from start to end. Only this process writes, so that a lost worker can leave nothing half done."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from overhaul.data.findings import Finding, InputError, refusal, warning
from overhaul.wording import Voice, msg

from .briefing import Briefing, Part
from .keeper import Keeper
from .options import Options
from .records import ROLL_UP, Record, Store, record_key
from .roster import (
    Roster,
    Unit,
    digests,
    is_told_missing,
    load_roster,
    next_units,
    pair,
    told_missing,
    unit_of,
    went_back,
)
from .sources import Source, content_of, find_sources
from .stems import Stems
from .task import Task

if TYPE_CHECKING:
    from overhaul.data.fleet import Depot

    from .earlier import Comparison
    from .pool import Reply
    from .survey import Surveyed


class Run:
    """Use it in a `with` block, which holds the output folder. Raises `InputError` for a wrong call."""

    def __init__(self, paths: Sequence[Path], out: Path, options: Options, *, add: bool = False) -> None:
        options.check()
        self._paths, self._options, self._add = paths, options, add
        self._store = Store(out)
        self._sources = find_sources(paths, self._store, options.since)
        self._redone: set[str] = set()
        self._depot: Depot | None = None
        self._joint: dict[str, Any] | None = None
        self._parts: dict[str, Part] = {}
        self._surveyed: dict[str, Surveyed] = {}
        self._comparison: Comparison | None = None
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
        self._jobs, self._progress = jobs, progress
        self._prepare()
        pending = [source for source in self._sources if not self._is_current(source, force)]
        if self._options.since:
            pending = self._compare(self._options.since, pending)
        if self._depot and (pending or not self._joint_plan_stands()):
            pending = self._sources
            if not self._plan_jointly(self._depot):
                return
        self.troubles += self._keeper.forget_renamed(self._sources)
        if pending:
            self._keeper.forget_run(with_drafts=bool(self._depot))
            self._convert(pending)
        earlier = self._roster.present
        self._roll_up()
        self.notes += self._keeper.notes
        for unit, later in went_back(earlier, self._roster.present):
            self.notes.append(warning("run.went_back", name=unit.source, later=later.source))
        for unit in self._roster.present:
            if newer := unit.superseded_by:
                self.notes.append(warning("run.of_workbook", name=unit.source, text=msg("run.superseded", name=newer)))
        if missing := told_missing(self._roster):
            self.notes.append(warning("run.missing_note", names=[unit.label for unit in missing]))
        if self._joint:
            from overhaul.report.roll_up.decisions import left_out

            self.notes += (Finding("warning", message) for message in left_out(self._joint["without"]))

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
        elif self._roster.call.get("depot") and not self._options.depot:
            self.notes.append(warning("hq.depot_dropped"))
        own = self._read_own_files()
        if self._add:
            self._sources = self._with_last_run(self._sources)
        if not self._sources:
            raise refusal("call.no_workbooks", name=[str(path) for path in self._paths])
        everyone = [(source.name, content_of(source.path)) for source in self._sources] if self._depot else []
        self._fingerprint = self._options.fingerprint(self._depot, everyone)
        root = self._store.root
        self._kept = {Path(path).relative_to(root).as_posix() for path in own if root in Path(path).parents}
        stems = Stems(self._store, self._sources, self._kept)
        self._roll_up_stem, self._sources = stems.free(ROLL_UP), stems.named(self._sources)
        self.notes += stems.notes
        self._keeper = Keeper(self._store, {*own, *(source.path for source in self._sources)})

    def _read_own_files(self) -> list[str]:
        """Returns their paths. They may lie among the units' workbooks, and are not taken for any."""
        options, no_units = self._options, set()
        if options.headings or options.depot:
            from .own_files import answers_in, depot_in

            if options.headings:
                answers, is_nothing_else = answers_in(options.headings)
                self._options = options._replace(answers=answers)
                no_units |= {os.path.realpath(options.headings)} if is_nothing_else else set()
            if options.depot:
                self._depot = depot_in(options.depot, options.overrides or {})
                no_units.add(os.path.realpath(options.depot))
        self._sources = [source for source in self._sources if source.path not in no_units]
        return [os.path.realpath(path) for path in (options.headings, options.depot) if path]

    def _with_last_run(self, given: list[Source]) -> list[Source]:
        """One whose file has been moved away keeps its result, unless it is given here under another name.

        A share of a joint plan is never kept, since it fits only the plan that it was part of.
        """
        last = {unit.path: unit for unit in self._roster.present}
        call = 1 + max((unit.call for unit in last.values()), default=-1)
        sources = {path: Source(unit.source, path, unit.stem, unit.call) for path, unit in last.items()}
        new = [source._replace(call=call) for source in given if source.path not in last]
        contents = {content_of(source.path) for source in new}
        for path, unit in last.items():
            if not os.path.exists(path):
                record = self._store.record(unit.stem)
                stands = record and self._store.intact(record.head.files) and not record.digest.get("joint")
                if self._depot or not stands or (unit.content and unit.content in contents):
                    del sources[path]
        return sorted([*sources.values(), *new], key=lambda source: source.name)

    def _is_current(self, source: Source, force: bool) -> bool:
        if self._add and not os.path.lexists(source.path):
            return self._keeper.is_current(source.stem)
        content = None if force else content_of(source.path)
        key = content and record_key(self._fingerprint, content, source.name)
        return bool(key) and self._keeper.is_current(source.stem, key)

    def _compare(self, folder: str, pending: list[Source]) -> list[Source]:
        """Returns `pending`, with those that are now to be compared with another result."""
        from .earlier import Comparison, items_in

        def items(stem: str) -> frozenset[str]:
            return surveyed[stem].items if stem in surveyed else items_in(self._record(stem).line)

        surveyed = self._survey(pending)
        units = [surveyed[one.stem].unit if one.stem in surveyed else self._unit(one) for one in self._sources]
        comparison = self._comparison = Comparison(folder, self._store, units, items)
        return [
            source
            for source in self._sources
            if source.stem in surveyed
            or (
                os.path.lexists(source.path)
                and self._record(source.stem).digest.get("compared") != comparison.key(source.stem)
            )
        ]

    def _with_absent(self, units: list[Unit]) -> list[Unit]:
        """A new output folder has no last run, so the run of `--since` tells who is missing."""
        if not self._comparison or self._comparison.is_own:
            return units
        named = {unit.label for unit in units if is_told_missing(unit)}
        return [
            *units,
            *(unit._replace(missing_since="") for unit in self._comparison.not_surely_here if unit.label not in named),
        ]

    def _joint_plan_stands(self) -> bool:
        """No file has changed, but a unit may have gone missing, or another of its workbooks may count by now."""
        from .joint import roll_call

        self._joint = (self._store.last_run() or {}).get("joint")
        units = next_units(self._roster.units, list(map(self._unit, self._sources)), self._store)
        return bool(self._joint and roll_call(self._with_absent(units)).items() <= self._joint.items())

    def _plan_jointly(self, depot: Depot) -> bool:
        """Nothing in OUT has been touched yet, so if this fails the last run stands whole."""
        from .joint import NoJointPlan, plan_jointly

        surveyed = self._survey(self._sources)
        units = next_units(self._roster.units, [surveyed[source.stem].unit for source in self._sources], self._store)
        last = pair([unit for unit in units if unit.counts], [unit for unit in self._roster.units if unit.counts])

        def results_of(stem: str) -> Iterator[str]:
            if stem in last and (record := self._store.record(last[stem].stem)):
                yield record.line
            if self._comparison and (was := self._comparison.was(stem)):
                yield was.line

        try:
            self._joint, self._parts = plan_jointly(
                depot, self._with_absent(units), surveyed, self._options, results_of
            )
        except NoJointPlan as failure:
            self.troubles += failure.findings
            self._roster = Roster([], {})
            return False
        return True

    def _survey(self, sources: Sequence[Source]) -> dict[str, Surveyed]:
        """With all that were surveyed before."""
        if tasks := [
            Task("survey.survey_one", one, (self._options,)) for one in sources if one.stem not in self._surveyed
        ]:
            with self._replies(tasks) as done:
                from .survey import Surveyed, lost

                for source, reply in done:
                    self._surveyed[source.stem] = (
                        lost(source, reply) if isinstance(reply, Finding) else Surveyed(*reply)
                    )
        return self._surveyed

    def _convert(self, sources: list[Source]) -> None:
        briefings = {source.stem: self._briefing(source) for source in sources}
        tasks = [Task("job.convert_one", source, (self._options, briefings[source.stem])) for source in sources]
        with self._replies(tasks) as done:
            from .outputs import Outputs  # loaded while the workers start

            for source, reply in done:
                self._redone.add(source.stem)
                if isinstance(reply, Finding):
                    from .telling import of_lost_worker

                    outputs = of_lost_worker(source, reply, self._options, briefings[source.stem])
                else:
                    outputs = Outputs(*reply)
                self._keeper.keep(source, outputs, self._options, self._fingerprint)

    def _briefing(self, source: Source) -> Briefing:
        is_in_the_way = any(name.startswith(f"{source.stem}.questions.") for name in self._kept)
        briefing = Briefing(self._parts.get(source.stem), spare_questions=is_in_the_way)
        if comparison := self._comparison:
            return briefing._replace(compared=comparison.key(source.stem), was=comparison.was(source.stem))
        return briefing

    def _replies(self, tasks: Sequence[Task]) -> AbstractContextManager[Iterator[Reply]]:
        from .pool import replies

        return replies(tasks, self._options.time_limit, self._jobs, self._progress, alone=len(self._sources) == 1)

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
        last, comparison = self._store.last_run(), self._comparison
        absent = {
            "missing": [unit.label for unit in self._with_absent(units) if is_told_missing(unit)],
            "gone": [unit.label for unit in comparison.gone] if comparison else [],
        }
        is_same = last and not self._redone and last["key"] == self._fingerprint and roster == earlier
        if (
            last
            and is_same
            and absent.items() <= last.items()
            and self.page in last["files"]
            and self._store.intact(last["files"])
        ):
            return
        from overhaul.report.roll_up import RollUp

        from .outputs import roll_up_files

        self._keeper.forget_run()
        try:
            for stem in {unit.stem for unit in units} - {unit.stem for unit in units if unit.counts}:
                with suppress(InputError):
                    self._store.remove_draft(stem)
            roster.save(self._store)
            self._carry_calendars_over()
            roll_up = RollUp(digests(roster.present, self._keeper.record), joint=self._joint, **absent)
            files = roll_up_files(roll_up, options, self._roll_up_stem)
            sums = self._keeper.keep_roll_up(self._roll_up_stem, files)
            site = {"language": options.language, "marking": options.marking, "templates": options.templates}
            stems = [source.stem for source in self._sources]
            self._store.save_run(
                {"stems": stems, "key": self._fingerprint, "files": sums, "joint": self._joint, **absent, **site}
            )
        except InputError as fault:
            self.troubles += fault.findings

    def _carry_calendars_over(self) -> None:
        if (comparison := self._comparison) and not comparison.is_own:
            from .calendars import carry_over

            for unit in self._roster.units:
                if unit.counts and (was := comparison.was(unit.stem)):
                    carry_over(comparison.store, was.unit.id, self._store, unit.id)


def _superseded(record: Record, newer: str) -> Record:
    result = json.loads(record.line) | {"superseded_by": newer}
    message = Voice(record.digest["language"]).say("run.superseded", name=newer)
    result["problems"].append({"severity": "warning", "sheet": None, "cell": None, "message": message})
    return record._replace(line=json.dumps(result))
