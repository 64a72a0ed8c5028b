"""The way through that both doors share: grids in, a report out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..advice.advise import Advice, advise
from ..advice.timeline import Timeline, timeline_of
from ..data.findings import Finding, InputError, OutOfTime, SolverError
from ..data.fleet import Fleet
from ..data.inputs import label_for
from ..data.plan import Plan
from ..data.problem import Problem
from ..defaults import TIME_LIMIT
from ..reading.account import Line, Missing, Question
from ..reading.grid import Grid
from ..reading.meaning.values import overriding
from ..reading.module import Module, Sources
from ..reading.workbook import read_workbook
from ..solving.best import best_plans, without_ties
from ..solving.frame import ALONE, Frame, frame_of
from ..solving.model import Joined
from ..solving.solver import Solver
from ..wording import Message, Voice
from .force import Joint, Share, joint_of, shares_of
from .solve import Solved, SolverName, apart


class Shared(NamedTuple):
    """A module's part in a joint plan."""

    share: Share
    alone: Plan | None
    """Its plan if it shared nothing; in a run with a depot, nothing with other units. None if time ran out."""


class Outcome(NamedTuple):
    """One module, planned."""

    problem: Problem
    plan: Plan
    timeline: Timeline
    """Of the plan, or with none of its fallback."""
    advice: Advice
    sources: Sources
    sharing: Shared | None = None


@dataclass
class Report:
    source: str
    voice: Voice
    findings: list[Finding]
    outcomes: list[Outcome] = field(default_factory=list)
    title: str | None = None
    organisation: str | None = None
    what_if: list[tuple[Message, object]] = field(default_factory=list)
    """Each setting that was replaced from outside the workbook, with its value (None: left empty)."""
    settled: bool = True
    """False if a solver failed or ran out of time, so that another try might end otherwise."""
    fleet: Fleet | None = None
    joint: Joint | None = None
    """If the workbook's own rules join its modules, and no depot of a whole run does."""
    account: list[Line] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    missing: list[Missing] = field(default_factory=list)
    is_share: bool = False
    """True if its plans are part of a joint plan with other workbooks."""

    @property
    def status(self) -> Literal["planned", "infeasible", "rejected"]:
        if not self.outcomes:
            return "rejected"
        return "infeasible" if any(outcome.plan.status == "infeasible" for outcome in self.outcomes) else "planned"

    @property
    def overdue(self) -> list[str]:
        return [lot.serial or "" for outcome in self.outcomes for lot in outcome.problem.lots if lot.overdue]


def make_report(
    source: str,
    grids: Iterable[Grid],
    *,
    language: str | None = None,
    overrides: Mapping[str, object] | None = None,
    solver: SolverName = None,
    time_limit: float = TIME_LIMIT,
    findings: Iterable[Finding] = (),
    on_module: Callable[[], None] | None = None,
    headings: Mapping[str, str] | None = None,
    shares: Sequence[Share] = (),
    follow: Callable[[Fleet, Sequence[Module]], list[Outcome] | None] | None = None,
) -> Report:
    """Each plan has `time_limit` seconds, and as long again for its fallback, recommendation and advice.

    `shares` are this workbook's from `plan_force`, if it was planned with others. Where `follow` gives outcomes,
    nothing is solved.
    """
    book = read_workbook(grids, overrides, findings, headings)
    report = Report(source, Voice(language or book.language), book.findings, [], book.title, book.organisation)
    report.what_if = [(label_for(name), setting.value) for name, setting in overriding(overrides or {})]
    report.fleet, report.account, report.questions, report.missing = (
        book.fleet,
        book.account,
        book.questions,
        book.missing,
    )
    report.is_share = bool(shares)
    if follow and book.fleet and book.modules:
        try:
            report.outcomes = follow(book.fleet, book.modules) or []
            report.is_share = bool(report.outcomes)
        except InputError as fault:
            report.findings[:0] = fault.findings
            return report
    if book.fleet and book.modules and not report.outcomes:
        try:
            planned = (
                _with_others(book.fleet, shares, Solver(solver, time_limit))
                if shares
                else _planned(report, book.fleet, solver, time_limit)
            )
            for module in book.modules:
                if on_module:
                    on_module()
                _add(report, module, *next(planned))
        except SolverError as failure:
            report.findings.append(module.sources.locate(Finding("error", failure.message)))
            report.outcomes, report.settled = [], False
    report.findings.sort(key=lambda finding: (finding.message.key != "engine.overdue", finding.severity != "error"))
    return report


_Planned = Iterator[tuple[Frame, Plan, Shared | None, Solver]]
"""Each module's own frame, its plan, and the time for its advice."""


def _planned(report: Report, fleet: Fleet, choice: SolverName, time_limit: float) -> _Planned:
    for joined in apart(fleet):
        solved = Solved(joined, Solver(choice, time_limit))
        if joined.alone:
            yield joined.alone, solved.plans[0], None, solved.solver
            continue
        report.joint = joint_of(solved, 0.5)
        shares = shares_of(solved, fleet, report.joint, [0] * len(joined.frames))
        yield from _sharing([Joined([frame]) for frame in joined.frames], shares, solved.solver)


def _with_others(fleet: Fleet, shares: Sequence[Share], solver: Solver) -> _Planned:
    yield from _sharing(list(apart(fleet)), shares, solver)


def _sharing(on_their_own: Sequence[Joined], shares: Sequence[Share], solver: Solver) -> _Planned:
    done = 0
    for joined in on_their_own:
        alone: Sequence[Plan | None] = [None] * len(joined.frames)
        with suppress(OutOfTime):
            plans = best_plans(joined, solver.share(0.5 * len(alone) / (len(shares) - done)), without_ties)
            alone = plans or [Plan(status="infeasible", solver=solver.name)] * len(alone)
        for frame, plan in zip(joined.frames, alone, strict=True):
            yield frame, shares[done].plan, Shared(shares[done], plan), solver.share(1 / (len(shares) - done))
            done += 1


def _add(report: Report, module: Module, own: Frame, plan: Plan, sharing: Shared | None, solver: Solver) -> None:
    problem, rest = module.problem, sharing.share.rest if sharing else ALONE
    timeline = timeline_of(problem, plan.schedule, own)
    advice = advise(frame_of(problem, rest) if sharing else own, plan, timeline, solver, rest if sharing else None)
    report.outcomes.append(Outcome(problem, plan, timeline, advice, module.sources, sharing))
    found = map(module.sources.locate, [*(sharing.share.doubts if sharing else ()), *advice.findings])
    report.findings += (finding for finding in found if finding not in report.findings)
    report.settled &= advice.complete and plan.status != "feasible"
