"""All the advice on one module. Where it is joined to others, their schedules are held as they are."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..data.findings import Finding, OutOfTime, warning
from ..data.plan import Plan, Recommended
from ..solving.frame import ALONE, Frame, Rest
from ..solving.search import least_shortfall
from ..solving.solver import Solver
from .cautions import Overrun, impossible_commitments, overruns, unplanned_removals
from .freeze import Freeze, freeze
from .history import History, history
from .leasing import leasing
from .remedies import Remedy, blocking_rules, remedies, with_purchases
from .risks import Failures, Setback, failures, setbacks
from .spares import Option, TradeOff, fewest_extra, fewest_spares
from .staff import StaffPlan, judge
from .timeline import Timeline


@dataclass
class Advice:
    """If time ran out, `complete` is false and what was not proved is left empty."""

    staff: StaffPlan | None = None
    failures: Failures | None = None
    history: History | None = None
    freeze: Freeze | None = None
    leasing: Recommended | None = None
    fewest: int | None = None
    fewest_extra: int | None = None
    best_extra: int | None = None
    options: list[Option] = field(default_factory=list)
    shortfall_months: int | None = None
    blocking_rules: list[tuple[str, int]] = field(default_factory=list)
    remedies: list[Remedy] = field(default_factory=list)
    with_purchases: list[tuple[Remedy, int]] = field(default_factory=list)
    setbacks: list[Setback] = field(default_factory=list)
    overruns: list[Overrun] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    complete: bool = True

    def option(self, extra: int | None) -> Option | None:
        return next((option for option in self.options if option.extra == extra), None)


def advise(frame: Frame, plan: Plan, timeline: Timeline, solver: Solver, rest: Rest | None = None) -> Advice:
    """`frame` is the module's, within the `rest` that others leave for it if it is joined to any."""
    problem = frame.problem
    advice = Advice(staff=judge(problem, frame), history=history(problem), complete=plan.complete)
    advice.overruns = overruns(problem, plan.schedule)
    advice.findings += [*_unproved(plan), *unplanned_removals(problem, plan.schedule, advice.overruns)]
    try:
        if plan.status == "infeasible":
            advice.findings += impossible_commitments(frame)
            _explain_shortage(advice, frame, rest or ALONE, solver)
            if advice.fewest_extra == 0 and not rest:
                raise solver.disagrees("solver.has_plan")
        else:
            advice.fewest_extra = advice.shortfall_months = 0
            advice.failures = failures(problem, timeline)
            advice.freeze = freeze(frame, plan, solver)
            advice.fewest = fewest_spares(frame, solver)
            advice.setbacks.extend(setbacks(problem, rest or ALONE, plan, solver))
        if advice.fewest_extra is not None:
            trade_off = TradeOff(frame, solver, advice.fewest_extra, plan)
            try:
                advice.options, advice.best_extra = trade_off.options()
            except OutOfTime:
                advice.options = trade_off.solved()
                raise
        advice.leasing = None if rest else leasing(frame, plan, solver)
    except OutOfTime:
        advice.complete = False
    if not advice.complete:
        advice.findings.append(warning("advice.out_of_time"))
    return advice


def _unproved(plan: Plan) -> Iterator[Finding]:
    if plan.status == "feasible":
        key = "plan.jointly_unproved" if plan.bound is None else "plan.unproved"
        yield warning(key, bound=plan.bound, gap=max(0.1, round(100 * (plan.gap or 0), 1)))


def _explain_shortage(advice: Advice, frame: Frame, rest: Rest, solver: Solver) -> None:
    advice.fewest = fewest_spares(frame, solver)
    if advice.fewest is None:
        advice.blocking_rules.extend(blocking_rules(frame.problem, rest, solver))
    else:
        advice.fewest_extra = fewest_extra(frame, solver)
        advice.shortfall_months = least_shortfall(frame, solver)
    if advice.fewest_extra != 0:  # else the shortage is another module's
        advice.remedies.extend(remedies(frame.problem, rest, solver))
    if advice.fewest is None:
        advice.with_purchases.extend(with_purchases(frame.problem, rest, solver))
