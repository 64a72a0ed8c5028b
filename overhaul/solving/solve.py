"""Solve a problem, and let nothing out that has not been checked."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Literal

from ..data.findings import OutOfTime, SolverError
from ..data.plan import Move, Plan, hours_lost
from ..data.problem import Problem
from ..defaults import TIME_LIMIT
from ..wording import Message, msg
from .checker import breaches
from .frame import Frame, frame_of, lots_by_rate
from .model import Best, fewest_lost_hours
from .pairing import pair
from .program import Solver
from .search import shortages
from .sweep import latest_sends


def solve(problem: Problem, *, solver: Literal["cbc", "highs"] | None = None, time_limit: float = TIME_LIMIT) -> Plan:
    """The plan that loses the fewest flying hours, or one with status `infeasible` if there is none.

    By default the solver is CBC, or HiGHS where CBC cannot run. Raises `SolverError` if it fails, if its answer
    fails a check, or if `time_limit` seconds pass with no answer at all.
    """
    frame = frame_of(problem)
    runner = Solver(solver, time_limit)
    if plan := best_plan(problem, frame, runner):
        return plan
    short = shortages(frame, runner)
    if not short:
        raise _disagreement(runner, msg("solver.has_plan"))
    months = tuple((problem.first_month + month, count) for month, count in short)
    return Plan(status="infeasible", solver=runner.name, shortages=months)


def best_plan(problem: Problem, frame: Frame, solver: Solver) -> Plan | None:
    """The solver's plan, replayed by the checker and held against the sweep."""
    swept = None
    if frame.sweep_decides and (swept := swept_moves(problem, frame)) is None:
        return None
    try:
        best = fewest_lost_hours(frame, solver)
    except OutOfTime:
        if swept is None:
            raise
        return _unproved(frame, solver, swept, swept, math.inf)
    if best is None:
        if swept is not None:
            raise _disagreement(solver, msg("solver.has_plan"))
        return None
    moves = _checked(problem, _moves(problem, frame, best), solver.name)
    if not best.proved:
        return _unproved(frame, solver, moves, swept, best.slack)
    lost = hours_lost(moves)
    if swept is not None:
        ceiling = hours_lost(swept)
        if not _floor(frame, swept) <= lost <= ceiling:
            raise _disagreement(solver, msg("solver.other_hours", hours=lost, sweep=ceiling))
        if frame.sweep_is_optimal and frame.repeats:
            moves = swept  # second overhauls leave ties; the latest plan is the same whichever solver ran
    return Plan(status="optimal", solver=solver.name, moves=moves, lost_hours=lost, bound=lost)


def swept_moves(problem: Problem, frame: Frame) -> tuple[Move, ...] | None:
    """The sweep's plan, checked."""
    sends = latest_sends(frame)
    return None if sends is None else _checked(problem, pair(problem, problem.lots, sends), "sweep")


def _moves(problem: Problem, frame: Frame, best: Best) -> list[Move]:
    sends = {group.rate: counts for group, counts in zip(frame.groups, best.sends, strict=True)}
    none = [0] * frame.months
    return [move for rate, lots in lots_by_rate(problem).items() for move in pair(problem, lots, sends.get(rate, none))]


def _checked(problem: Problem, moves: list[Move], source: str) -> tuple[Move, ...]:
    if broken := breaches(problem, moves):
        raise SolverError(msg("solver.disagrees", solver=source, detail=broken[0].message))
    first = problem.first_month
    return tuple(sorted(moves, key=lambda move: (move.send - first, move.due - first)))


def _floor(frame: Frame, swept: tuple[Move, ...]) -> Fraction:
    """No plan sends fewer item-months early than the sweep does."""
    if frame.sweep_is_optimal:
        return hours_lost(swept)
    slowest = min((move.hours_per_month for move in swept), default=Fraction())
    return slowest * sum(move.count * move.months_early for move in swept)


def _unproved(
    frame: Frame, solver: Solver, moves: tuple[Move, ...], swept: tuple[Move, ...] | None, slack: float
) -> Plan:
    bound = Fraction(math.floor(max(0.0, hours_lost(moves) - slack)))
    if swept is not None:
        bound = max(bound, _floor(frame, swept))
        moves = min(moves, swept, key=hours_lost)
    lost = hours_lost(moves)
    return Plan(status="feasible", solver=solver.name, moves=moves, lost_hours=lost, bound=min(bound, lost))


def _disagreement(solver: Solver, detail: Message) -> SolverError:
    return SolverError(msg("solver.disagrees", solver=solver.name, detail=detail))
