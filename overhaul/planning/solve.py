"""From problems to plans, each with its fallback, its recommended schedule and its risk."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ..advice import safer
from ..advice.chances import Exposure, asks_for_risk, risk_of
from ..advice.spares import TradeOff, fewest_extra
from ..data.findings import OutOfTime
from ..data.fleet import Depot, Fleet
from ..data.plan import Plan, Safer
from ..data.problem import Problem
from ..defaults import TIME_LIMIT
from ..solving.balance import Flow
from ..solving.best import best_plans
from ..solving.fallback import least_bad
from ..solving.frame import ALONE, Rest, frame_of
from ..solving.model import Joined
from ..solving.recommend import cheapest, is_priced
from ..solving.search import shortages
from ..solving.sharing import Sharing
from ..solving.solver import Solver
from ..solving.sweep import finds_the_plan

SolverName = Literal["cbc", "highs"] | None


def solve(problem: Problem, *, solver: SolverName = None, time_limit: float = TIME_LIMIT) -> Plan:
    """The plan that loses the fewest flying hours, or one with status `infeasible` and a fallback if there is none.

    By default the solver is CBC, or HiGHS where CBC cannot run. Raises `SolverError` if it fails, if its answer
    fails a check, or if `time_limit` seconds pass with no answer at all. What goes with the plan has as long again.
    """
    return Solved(Joined([frame_of(problem)]), Solver(solver, time_limit)).plans[0]


def solve_fleet(fleet: Fleet, *, solver: SolverName = None, time_limit: float = TIME_LIMIT) -> tuple[Plan, ...]:
    """A plan for each of `fleet.problems`. Modules that a depot joins are solved as one, in one time limit."""
    return tuple(plan for joined in apart(fleet) for plan in Solved(joined, Solver(solver, time_limit)).plans)


def apart(fleet: Fleet) -> Iterator[Joined]:
    """The modules in their order, with those together that must be solved together."""
    if fleet.depot.joins and fleet.problems:
        yield Joined([frame_of(one) for one in fleet.problems], [pair for pair in fleet.depots() if pair[0].joins])
        return
    for part in fleet.modules:
        if isinstance(part, Fleet):
            yield from apart(part)
        else:  # the depot still says when the fiscal year starts
            yield Joined([frame_of(part)], [] if fleet.depot == _NO_DEPOT else [(fleet.depot, range(1))])


_NO_DEPOT = Depot()


class Solved:
    """Joined modules and their plans. `solver` is left with what remains of the second time limit, for advice."""

    def __init__(self, joined: Joined, solver: Solver) -> None:
        self.joined, self._is_complete = joined, True
        plans = best_plans(joined, solver)
        self.plans = plans or [Plan(status="infeasible", solver=solver.name)] * len(joined.frames)
        self.solver = solver.afresh()
        self._priced = is_priced([frame.problem for frame in joined.frames])
        steps: list[Callable[[], None]] = [] if plans else [self._add_fallback, self._add_shortages]
        for step in [*steps, self._add_recommended, self._add_risk]:
            try:
                step()
            except OutOfTime:
                self._is_complete = False
        if not self._is_complete:
            self.plans = [replace(plan, complete=False) for plan in self.plans]

    @cached_property
    def sharing(self) -> Sharing | None:
        """None for a module on its own, or if there is no schedule at all."""
        schedules = [schedule for plan in self.plans if (schedule := plan.schedule)]
        return Sharing(self.joined, schedules) if schedules and not self.joined.alone else None

    @cached_property
    def rests(self) -> list[Rest]:
        if self.sharing or self.joined.alone:
            return self.sharing.rests() if self.sharing else [ALONE]
        return Sharing(self.joined, self.plans).rests()  # the others send nothing

    def _add(self, name: str, values: Sequence[object] | None) -> None:
        if values:
            self.plans = [replace(plan, **{name: value}) for plan, value in zip(self.plans, values, strict=True)]  # type: ignore[arg-type]
            self._is_complete &= all(getattr(value, "proved", True) for value in values)

    def _add_fallback(self) -> None:
        self._add("fallback", least_bad(self.joined, self.solver.share(0.6 if self._priced else 0.8)))

    def _add_shortages(self) -> None:
        self._add("shortages", shortages(self.joined, self.solver.share(0.25 if self._priced else 0.5)))

    def _add_recommended(self) -> None:
        if self._priced:
            self._add("recommended", cheapest(self.joined, self.plans, self.solver.share(0.7), self._swept_purchase()))

    def _swept_purchase(self) -> tuple[int, Fraction] | None:
        """The best count of extra spares and its hours, where no solver is needed to find them."""
        frame, plan = self.joined.alone, self.plans[0]
        if not frame or frame.problem.lease_per_month is not None or not frame.problem.cost_per_lost_hour:
            return None
        if plan.status == "feasible" or not finds_the_plan(frame):
            return None
        first = 0 if plan.status == "optimal" else fewest_extra(frame, self.solver)
        return None if first is None else TradeOff(frame, self.solver, first, plan).cheapest()[:2]

    def _add_risk(self) -> None:
        frames, schedules = self.joined.frames, [plan.schedule for plan in self.plans]
        for members in self.joined.pools():
            if any(asks_for_risk(frames[member].problem) for member in members):
                flows = {member: Flow.of(frames[member], one) for member in members if (one := schedules[member])}
                exposures = {member: Exposure.of(frames[member], flow) for member, flow in flows.items()}
                for member in exposures:
                    if asks_for_risk(frames[member].problem):
                        self._add_own_risk(member, exposures)

    def _add_own_risk(self, member: int, exposures: dict[int, Exposure]) -> None:
        plan, own = self.plans[member], self.joined.frames[member]
        others = [exposure for other, exposure in exposures.items() if other != member]
        first, moves = own.problem.first_month, (plan.schedule or plan).moves
        risk = risk_of(exposures[member], others, max((move.due - first for move in moves), default=0) + 1)
        plans: list[Safer] = []
        if plan.status != "infeasible":
            frame = own if self.joined.alone else frame_of(own.problem, self.rests[member])
            try:
                plans.extend(safer.tried(frame, own, others, risk, self.solver.share(0.5)))
            except OutOfTime:
                self._is_complete = False
        self.plans[member] = replace(plan, risk=risk, safer=safer.unbeaten(plans, risk))
