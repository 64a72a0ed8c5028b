"""A run with a depot: who is in the joint plan, who is not, and what each workbook is told of it."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from overhaul.data.findings import Finding, InputError, SolverError, error, warning
from overhaul.data.fleet import Depot, Fleet, module_key
from overhaul.data.month import Month
from overhaul.planning.force import Share, plan_force
from overhaul.report.force_json import joint_json
from overhaul.report.roll_up.decisions import left_out
from overhaul.solving.model import Aim, Earlier

from .briefing import Part
from .options import Options
from .pool import replies
from .roster import Unit, is_told_missing
from .sources import Source
from .survey import Surveyed
from .task import Task, unexpected

_Schedules = dict[Aim, Earlier]
_LEAST_FOR_ADVICE = 0.1  # of the time limit, for each unit however many there are


class NoJointPlan(InputError):
    """The solver failed or ran out of time. That is no unit's fault, so no unit is rejected for it."""


class Answer(NamedTuple):
    shares: list[tuple[Share, ...]]
    joint: dict[str, Any]
    failure: Finding | None = None


def members(units: Sequence[Unit]) -> list[Unit]:
    """In an order that a new file name does not change, since the order settles ties."""
    counted = (unit for unit in units if unit.counts and unit.first_month)
    return sorted(counted, key=lambda unit: (unit.key or (), unit.source))


def roll_call(units: Sequence[Unit]) -> dict[str, Any]:
    absent = [(unit, "rejected") for unit in units if unit.counts and not unit.first_month]
    absent += [(unit, "missing") for unit in units if is_told_missing(unit)]
    return {
        "members": [unit.stem for unit in members(units)],
        "without": [{"source": unit.source, "organisation": unit.organisation, "why": why} for unit, why in absent],
    }


def plan_jointly(
    depot: Depot,
    units: Sequence[Unit],
    surveyed: Mapping[str, Surveyed],
    options: Options,
    results_of: Callable[[str], Iterable[str]],
) -> tuple[dict[str, Any], dict[str, Part]]:
    """What the roll-up needs, and each workbook's part by its stem. Raises `InputError` if they do not fit.

    `results_of` gives a unit's earlier results as JSON, the latest first.
    """
    joined, joint = members(units), roll_call(units)
    fleets = [fleet for unit in joined if (fleet := surveyed[unit.stem].fleet)]
    try:
        Fleet(fleets, depot)
    except InputError as fault:
        raise InputError([*fault.findings, *_currencies(fault, joined, fleets)]) from None
    earlier = [
        one for unit, fleet in zip(joined, fleets, strict=True) for one in _earlier(fleet, results_of(unit.stem))
    ]
    answer = _solved(fleets, depot, joined, earlier, options) if fleets else Answer([], joint_json(None, []))
    joint |= answer.joint
    shares = dict(zip(joint["members"], answer.shares, strict=True))
    seconds = options.time_limit * max(_LEAST_FOR_ADVICE, 1 / max(1, len(joined)))
    common = {key: value for key, value in joint.items() if key not in ("members", "loans")}
    parts = {}
    for unit in (unit for unit in units if unit.missing_since is None):
        seen = surveyed[unit.stem]
        findings = [seen.failure] if seen.failure else []
        findings += [Finding("warning", message) for message in left_out(joint["without"])]
        if unit.superseded_by:
            findings.append(warning("hq.planned_alone", name=unit.superseded_by))
        own = shares.get(unit.stem, ())
        loans = [loan for loan in joint["loans"] if own and unit.source in (loan["lender"], loan["borrower"])]
        keys = {"depot": {"counted": bool(own), **common, "loans": loans}}
        parts[unit.stem] = Part(seen.unit.content, own, seconds if own else options.time_limit, findings, keys)
    return joint, parts


def _earlier(fleet: Fleet, lines: Iterable[str]) -> list[_Schedules]:
    """For each module, its schedules in the latest result that is neither a rejection nor a what-if."""
    results = (one for one in map(json.loads, lines) if one["plans"] and not one.get("what_if"))
    plans = {module_key(plan["module"]): plan for plan in next(results, {"plans": []})["plans"]}
    return [_schedules(plans.get(module_key(problem.module))) for problem in fleet.problems]


def _schedules(plan: Mapping[str, Any] | None) -> _Schedules:
    standing = plan and (plan.get("fallback") if plan["status"] == "infeasible" else plan)
    given: dict[Aim, Any] = {"plan": standing, "fallback": standing, "recommended": plan and plan.get("recommended")}
    return {aim: Earlier(_by_month(one, "remove"), _by_month(one, "send")) for aim, one in given.items() if one}


def _by_month(schedule: Mapping[str, Any], event: str) -> Counter[Month]:
    counts: Counter[Month] = Counter()
    for move in schedule["moves"]:
        counts[Month.parse(move.get(event) or move["send"])] += move["count"]
    return counts


def _currencies(fault: InputError, units: Sequence[Unit], fleets: Sequence[Fleet]) -> Iterator[Finding]:
    if any(finding.message.key == "depot.currencies" for finding in fault.findings):
        users: dict[str, dict[str, None]] = {}
        for unit, fleet in zip(units, fleets, strict=True):
            for problem in fleet.problems:
                if problem.currency and problem.overhaul_cost is not None:
                    users.setdefault(problem.currency, {})[unit.source] = None
        yield from (error("run.of_workbook", name=name, text=list(users[name])) for name in sorted(users))


def _solved(
    fleets: list[Fleet], depot: Depot, units: list[Unit], earlier: list[_Schedules], options: Options
) -> Answer:
    """In a worker, which can be stopped, and whose memory is given back before the units' advice begins."""
    path = options.depot or ""
    task = Task("joint.solve", Source(os.path.basename(path), path), (fleets, depot, units, earlier, options))
    with replies([task], options.time_limit, 1, False) as done:
        _, reply = next(done)
    answer = Answer([], {}, error("hq.stopped")) if isinstance(reply, Finding) else Answer(*reply)
    if answer.failure:
        raise NoJointPlan([error("hq.no_joint_plan", cause=answer.failure.message)])
    return answer


def solve(
    _: Source,
    fleets: list[Fleet],
    depot: Depot,
    units: list[Unit],
    earlier: list[_Schedules],
    options: Options,
    heartbeat: Callable[[], None],
) -> Answer:
    try:
        names = [unit.organisation or unit.source for unit in units]
        force = plan_force(
            fleets, depot, solver=options.solver, time_limit=options.time_limit, names=names, earlier=earlier
        )
        currencies = {problem.currency for fleet in fleets for problem in fleet.problems} - {None}
        currency = currencies.pop() if len(currencies) == 1 else None
        return Answer(force.shares, joint_json(force, [unit.source for unit in units], currency))
    except SolverError as failure:
        return Answer([], {}, Finding("error", failure.message))
    except Exception as fault:
        return Answer([], {}, unexpected(fault))
