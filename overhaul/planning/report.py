"""The way through that both doors share: grids in, a report out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..advice.advise import Advice, advise
from ..advice.timeline import Timeline, timeline_of
from ..data.findings import Finding, SolverError, warning
from ..data.inputs import label_for
from ..data.plan import Plan
from ..data.problem import Problem
from ..defaults import TIME_LIMIT
from ..reading.grid import Grid
from ..reading.module import Module, Sources
from ..reading.values import overriding
from ..reading.workbook import read_workbook
from ..solving.program import Solver
from ..solving.solve import solve
from ..wording import Message, Voice


class Outcome(NamedTuple):
    """One module, planned."""

    problem: Problem
    plan: Plan
    timeline: Timeline
    advice: Advice
    sources: Sources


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
    solver: Literal["cbc", "highs"] | None = None,
    time_limit: float = TIME_LIMIT,
    findings: Iterable[Finding] = (),
    on_module: Callable[[], None] | None = None,
) -> Report:
    """Each module has `time_limit` seconds for its plan, and as long again for its advice."""
    book = read_workbook(grids, overrides, findings)
    report = Report(source, Voice(language or book.language), book.findings, [], book.title, book.organisation)
    report.what_if = [(label_for(name), setting.value) for name, setting in overriding(overrides or {})]
    for module in book.modules:
        if on_module:
            on_module()
        try:
            outcome = _plan(module, solver, time_limit)
        except SolverError as failure:
            report.findings.append(module.sources.locate(Finding("error", failure.message)))
            report.outcomes, report.settled = [], False
            break
        report.outcomes.append(outcome)
        report.findings += map(module.sources.locate, outcome.advice.findings)
        report.settled &= outcome.advice.complete and outcome.plan.status != "feasible"
    report.findings.sort(key=lambda finding: (finding.message.key != "engine.overdue", finding.severity != "error"))
    return report


def _plan(module: Module, solver: Literal["cbc", "highs"] | None, time_limit: float) -> Outcome:
    plan = solve(module.problem, solver=solver, time_limit=time_limit)
    timeline = timeline_of(module.problem, plan)
    advice = advise(module.problem, plan, timeline, Solver(solver, time_limit))
    if plan.status == "feasible":
        advice.findings.insert(0, warning("plan.unproved", bound=plan.bound, gap=round(100 * (plan.gap or 0), 1)))
    return Outcome(module.problem, plan, timeline, advice, module.sources)
