"""A unit's share of a joint plan, kept in its result workbook, since the workbook alone would be planned otherwise."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from ..advice.advise import Advice
from ..advice.timeline import timeline_of
from ..data.findings import InputError, refusal
from ..data.fleet import Fleet, module_key
from ..data.month import Month
from ..data.plan import Fallback, Move, Plan, Schedule, Sending, Short, hours_lost
from ..data.problem import Problem
from ..reading.book import Book
from ..reading.grid import Grid
from ..reading.module import Module
from ..solving.changes import changes_in
from ..solving.checker import Breach, breaches
from ..solving.frame import ALONE
from ..wording import Message, msg
from .joint_sheets import in_any_language, is_sheet
from .report import Outcome, Report, make_report

FORMAT = 1
_MARK, _LINE = "|", 200  # each line stands between marks, so that no program takes it for a number or trims it


def record_lines(outcomes: Sequence[Outcome], *, is_what_if: bool) -> list[str]:
    text = json.dumps(
        {"format": FORMAT, "what_if": is_what_if, "modules": list(map(_recorded, outcomes))}, separators=(",", ":")
    )
    return [f"{_MARK}{text[at : at + _LINE]}{_MARK}" for at in range(0, len(text), _LINE)]


def _recorded(outcome: Outcome) -> dict[str, Any]:
    problem, plan, schedule = outcome.problem, outcome.plan, outcome.plan.schedule
    return {
        "module": problem.module,
        "first_month": str(problem.first_month),
        "status": plan.status,
        "solver": plan.solver,
        "pooled": bool(outcome.sharing and outcome.sharing.share.rest.owned != ALONE.owned),
        "schedule": schedule
        and {
            "moves": [
                [
                    str(m.send),
                    str(m.due),
                    m.count,
                    str(m.hours_per_month),
                    m.serial,
                    m.wait,
                    m.fit,
                    m.aircraft,
                    m.engine,
                ]
                for m in schedule.moves
            ],
            "awaiting": [[str(one.send), one.items, one.serial] for one in schedule.awaiting],
            "borrowed": {str(month): count for month, count in schedule.borrowed.items()},
            "short": [[str(one.month), one.waiting, one.reserve_used] for one in getattr(schedule, "short", ())],
        },
    }


def _texts(grids: Sequence[Grid], key: str) -> list[str]:
    cells = (cell for grid in grids if is_sheet(grid, key) for cell in sorted(grid.cells.items()))
    return [value for (_, column), value in cells if column == 1 and isinstance(value, str)]


def report_to_follow(source: str, book: Book, **options: Any) -> Report:
    """What is to be approved or rolled forward: the joint plan that the workbook carries, or else its own plan.

    `options` are those of `make_report`. A joint plan that cannot be followed rejects the workbook.
    """
    return make_report(source, book.grids, findings=book.findings, follow=partial(_followed, book.grids), **options)


def _followed(grids: Sequence[Grid], fleet: Fleet, modules: Sequence[Module]) -> list[Outcome] | None:
    """The joint plan on the result sheets, with no advice. None if they show none.

    Raises `InputError` if they show one that cannot be followed.
    """
    lines = [text[1:-1] for text in _texts(grids, "sheet.joint") if text.startswith(_MARK)]
    if not lines:
        shares = set(in_any_language("section.sharing")).intersection(_texts(grids, "sheet.summary"))
        if shares and not fleet.depot.joins:
            raise _refused(msg("joint_plan.no_record"))
        return None
    try:
        plans = _replayed(json.loads("".join(lines)), fleet)
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, ZeroDivisionError):
        raise _refused(msg("joint_plan.no_record")) from None
    return [
        Outcome(module.problem, plan, timeline_of(module.problem, plan.schedule), Advice(), module.sources)
        for module, plan in zip(modules, plans, strict=True)
    ]


def _refused(why: Message) -> InputError:
    return refusal("joint_plan.refused", why=why)


def _replayed(record: dict[str, Any], fleet: Fleet) -> list[Plan]:
    if record["format"] != FORMAT:
        raise _refused(msg("joint_plan.no_record"))
    if record["what_if"]:
        raise _refused(msg("joint_plan.what_if"))
    kept = {(module_key(one["module"]), one["first_month"]): one for one in record["modules"]}
    keys = [(module_key(problem.module), str(problem.first_month)) for problem in fleet.problems]
    if kept.keys() != set(keys):
        raise _refused(msg("joint_plan.other_inputs"))
    if not all(one["schedule"] for one in kept.values()):
        raise refusal("routine.no_schedule")
    plans = [_plan(problem, kept[key]) for problem, key in zip(fleet.problems, keys, strict=True)]
    schedules, pooled = [plan.schedule or plan for plan in plans], [kept[key]["pooled"] for key in keys]
    if broken := sorted(_breaches(fleet, schedules, pooled)):
        raise _refused(msg("joint_plan.broken", breach=broken[0].message))
    return plans


def _plan(problem: Problem, kept: dict[str, Any]) -> Plan:
    given, month = kept["schedule"], Month.parse
    moves = tuple(
        Move(month(send), month(due), count, Fraction(rate), serial, wait=wait, fit=fit, aircraft=tail, engine=engine)
        for send, due, count, rate, serial, wait, fit, tail, engine in given["moves"]
    )
    schedule = Schedule(
        moves=moves,
        awaiting=tuple(Sending(month(send), items, serial) for send, items, serial in given["awaiting"]),
        lost_hours=hours_lost(problem, moves),
        changes=changes_in(problem, moves),
        borrowed={month(text): count for text, count in given["borrowed"].items()},
    )
    if kept["status"] != "infeasible":
        return Plan(**vars(schedule), status=kept["status"], solver=kept["solver"])
    short = tuple(Short(month(text), waiting, used) for text, waiting, used in given["short"])
    return Plan(status="infeasible", solver=kept["solver"], fallback=Fallback(**vars(schedule), short=short))


def _breaches(fleet: Fleet, schedules: Sequence[Schedule], pooled: Sequence[bool]) -> Iterator[Breach]:
    """Of the workbook's own rules. In a pool, the reserve is the pool's, and what is borrowed makes up for spares."""
    depots = [pair for pair in fleet.depots() if pair[0].joins]
    yield from (breach for breach in breaches(fleet.problems, schedules, depots) if breach.rule != "spares")
    for problem, schedule, is_pooled in zip(fleet.problems, schedules, pooled, strict=True):
        if not is_pooled:
            yield from breaches([problem], [schedule])
            continue
        allowed = {short.month: short.waiting for short in getattr(schedule, "short", ())}
        for breach in breaches(
            [replace(problem, reserve=0)], [Fallback(moves=schedule.moves, awaiting=schedule.awaiting)]
        ):
            if breach.by > max(0, schedule.borrowed.get(breach.month, 0)) + allowed.get(breach.month, 0):
                yield breach
