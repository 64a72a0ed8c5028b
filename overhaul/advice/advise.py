"""All the advice on one plan."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..data.findings import Finding, OutOfTime, SolverError, error, warning
from ..data.inputs import label_for
from ..data.plan import Plan
from ..data.problem import Problem
from ..data.quantities import exact
from ..solving.frame import Frame, away, frame_of
from ..solving.model import least_waiting
from ..solving.program import Solver
from ..wording import msg
from .remedies import Remedy, blocking_rules, remedies
from .risks import Failures, Setback, failures, setbacks
from .spares import Option, TradeOff, fewest_extra, fewest_spares
from .staff import StaffPlan, judge
from .timeline import Timeline
from .whatif import unproved


@dataclass
class Advice:
    """If time ran out, `complete` is false and what was not proved is left empty."""

    staff: StaffPlan | None = None
    failures: Failures | None = None
    fewest: int | None = None
    fewest_extra: int | None = None
    best_extra: int | None = None
    options: list[Option] = field(default_factory=list)
    shortfall_months: int | None = None
    blocking_rules: list[tuple[str, int]] = field(default_factory=list)
    remedies: list[Remedy] = field(default_factory=list)
    setbacks: list[Setback] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    complete: bool = True

    def option(self, extra: int | None) -> Option | None:
        return next((option for option in self.options if option.extra == extra), None)


def advise(problem: Problem, plan: Plan, timeline: Timeline, solver: Solver) -> Advice:
    frame = frame_of(problem)
    advice = Advice(staff=judge(problem, frame))
    try:
        if plan.status == "infeasible":
            advice.findings += _impossible_commitments(problem, frame)
            _explain_shortage(advice, problem, frame, solver)
        else:
            advice.fewest_extra = advice.shortfall_months = 0
            advice.failures = failures(problem, timeline)
            advice.findings += _unplanned_second_overhaul(problem, plan)
            advice.fewest = fewest_spares(problem, frame, solver)
            advice.setbacks.extend(setbacks(problem, timeline, solver))
        if advice.fewest_extra is not None:
            trade_off = TradeOff(problem, frame, plan, solver, advice.fewest_extra)
            try:
                advice.options, advice.best_extra = trade_off.options()
            except OutOfTime:
                advice.options = trade_off.solved()
                raise
    except OutOfTime:
        advice.complete = False
        advice.findings.append(warning("advice.out_of_time"))
    return advice


def _explain_shortage(advice: Advice, problem: Problem, frame: Frame, solver: Solver) -> None:
    advice.fewest = fewest_spares(problem, frame, solver)
    if advice.fewest is None:
        advice.blocking_rules.extend(blocking_rules(problem, solver))
    else:
        advice.fewest_extra = fewest_extra(problem, frame, solver)
        advice.shortfall_months = least_waiting(frame, solver)
        if advice.shortfall_months is None:
            raise unproved()
        if advice.shortfall_months == 0:
            raise SolverError(msg("solver.disagrees", solver=solver.name, detail=msg("solver.has_no_plan")))
    advice.remedies.extend(remedies(problem, solver))


def _impossible_commitments(problem: Problem, frame: Frame) -> Iterator[Finding]:
    """Commitments that break a rule whatever else is sent."""
    load = away(frame.committed, frame.turnaround)
    for lot in problem.lots:
        if (month := lot.committed) is None:
            continue
        broken = {
            "max_months_early": frame.max_early is not None and lot.due - month > frame.max_early,
            "send_limit": frame.committed[month] > frame.limits[month],
            "shop_capacity": load[month] > frame.shop[month],
            "spares": load[month] > frame.stock[month],
        }
        if rules := [label_for(rule) for rule, is_broken in broken.items() if is_broken]:
            subject, when = ("engines", lot.row, "send_month"), problem.first_month + month
            yield error("engine.cannot_be_kept", None, subject, serial=lot.serial, month=when, rules=rules)


def _unplanned_second_overhaul(problem: Problem, plan: Plan) -> Iterator[Finding]:
    if problem.overhaul_interval and not problem.last_month and plan.moves:
        interval = exact(problem.overhaul_interval)
        soonest = min(move.send + interval // move.hours_per_month for move in plan.moves)
        if soonest - problem.first_month < problem.months:
            yield warning("advice.second_overhaul", None, ("overhaul_interval",), month=soonest)
