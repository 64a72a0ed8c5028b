"""What the page opens with: the answer, and what somebody must decide or chase."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from ...wording import Message, msg
from ..phrases import in_one, percent, some, spans
from ..tables import Table, table
from .levers import most_helpful, ways_to_a_plan
from .tally import Line, Link, RollUp, money, month_of

_Row = tuple[Link, str, object]


def headline(roll_up: RollUp) -> Message:
    statuses = Counter(entry.status for entry in roll_up.entries)
    counts = {status: statuses[status] for status in ("planned", "infeasible", "rejected")}
    total = statuses.total()
    parts = [msg(f"force.{status}", count=count) for status, count in counts.items() if count]
    result = msg("run.all_planned" if counts["planned"] == total else "force.some", total=total, parts=parts)
    if overrun := sum("overrun" in entry.attention for entry in roll_up.entries):
        result = msg("force.with_overrun", result=msg("force.some", total=total, parts=parts), count=overrun)
    if roll_up.joint and counts["infeasible"]:
        short = {line.entry.source for line in roll_up.lines if line.waiting}
        waiting = sum(line.waiting for line in roll_up.lines)
        result = msg("force.waiting", waiting=waiting, count=len(short), total=total) if short else msg("force.no_plan")
        if not short and roll_up.joint["figures"] and roll_up.longest_wait:
            result = msg("force.no_plan_but_waits", months=roll_up.longest_wait)
        if counts["rejected"]:
            result = msg("force.with_rejected", result=result, count=counts["rejected"])
    return msg("run.with_missing", result=result, count=len(roll_up.missing)) if roll_up.missing else result


def what_if(roll_up: RollUp, key: str = "what_if.notice") -> Message | None:
    return msg(key, changes=list(roll_up.what_ifs)) if roll_up.what_ifs else None


def not_in_the_plan(roll_up: RollUp, *, by_name: bool = True) -> Message | None:
    without = roll_up.joint["without"] if roll_up.joint else []
    if without and not by_name:
        whys = {one["why"] for one in without}
        who = msg(f"without.those_{'both' if len(whys) > 1 else whys.pop()}", count=len(without))
        return msg("without.those", who=who, count=len(without))
    return in_one(list(left_out(without)))


def for_the_force(roll_up: RollUp) -> Iterator[Message]:
    """What is the headquarters' own to decide."""
    joint, is_cured = roll_up.joint, all(line.facts.get("is_cured") for line in roll_up.lines)
    has_no_plan = any(entry.status == "infeasible" for entry in roll_up.entries)
    if joint and has_no_plan and (not is_cured or joint.get("cause") == "limit"):
        yield from ways_to_a_plan(joint)
    buying = [line for line in roll_up.lines if line.facts["to_buy"]]
    if len(buying) > 1:
        units, count = {line.entry.source for line in buying}, sum(line.facts["to_buy"] for line in buying)
        day = min(filter(None, map(order_day, buying)), default=None)
        yield msg("force.buy_by" if day else "force.buy", count=count, units=len(units), day=day)
    if joint:
        if is_cured and len(roll_up.lines) == joint["modules"] > 0:
            yield msg("force.restored")
        if loans := joint["loans"]:
            yield msg("force.loans", count=len(loans), month=month_of(min(loan["first"] for loan in loans)))
        if joint["figures"] and not joint["figures"]["proved"]:
            gap = max(0.1, round(100 * (joint["gap"] or 0), 1))
            yield msg("force.unproved", gap=gap) if joint["figures"]["has_plan"] else msg("force.fallback_unproved")


def could_help(roll_up: RollUp) -> list[Message]:
    """It can wait, so it comes after all that cannot."""
    return list(most_helpful(roll_up.joint)) if roll_up.joint else []


def attention(roll_up: RollUp) -> Table:
    """The gravest first."""
    rows = [
        *_without_plan(roll_up),
        *_flagged(roll_up, "overdue"),
        *_flagged(roll_up, "overrun"),
        *_flagged(roll_up, "rejected"),
        *((Link(name, None), "missing", msg("run.missing_why")) for name in roll_up.missing),
        *_spending(roll_up),
        *at_risk(roll_up),
        *((link, "superseded", msg("run.superseded", name=newer)) for link, newer in roll_up.superseded),
        *(() if roll_up.joint else _flagged(roll_up, "feasible")),
    ]
    return table("unit matter why", [[link, msg(f"status.{kind}"), why] for link, kind, why in rows])


def is_troubled(roll_up: RollUp) -> bool:
    return bool(roll_up.missing) or any(entry.attention.keys() - {"feasible"} for entry in roll_up.entries)


def order_day(line: Line) -> date | None:
    purchases = line.facts.get("purchases")
    return date.fromisoformat(purchases[0]["order"]) if purchases else None


def _flagged(roll_up: RollUp, kind: str) -> Iterator[_Row]:
    for entry in roll_up.entries:
        if kind in entry.attention:
            yield entry.link if kind == "rejected" else roll_up.short(entry), kind, entry.attention[kind]


def _without_plan(roll_up: RollUp) -> Iterator[_Row]:
    """Joined units have no plan together, so only those whose own spares run out are named."""
    told = set()
    for line in sorted(roll_up.lines, key=lambda line: -line.waiting):
        if line.waiting or line.facts.get("reserve_used"):
            told.add(roll_up.short(line.entry))
        if line.waiting:
            months = spans(list(map(month_of, line.facts["waiting"])))
            yield (
                roll_up.short(line.entry),
                "waiting",
                _of(line, msg("force.unit_waits", count=line.waiting, months=months)),
            )
        elif used := line.facts.get("reserve_used"):
            yield roll_up.short(line.entry), "reserve", _of(line, msg("force.unit_reserve", count=used))
        elif line.has_none_alone and roll_up.joint and roll_up.joint.get("cause") == "units":
            yield roll_up.short(line.entry), "infeasible", _of(line, msg("force.unit_alone"))
    if not roll_up.joint:
        yield from (row for row in _flagged(roll_up, "infeasible") if row[0] not in told)


def at_risk(roll_up: RollUp) -> list[_Row]:
    """Plans that keep every rule, but that a late shop or failures may well upset."""
    rows: list[_Row] = []
    for line in sorted((line for line in roll_up.lines if line.facts.get("risk")), key=lambda x: -x.facts["risk"][0]):
        chance, month = line.facts["risk"]
        why = msg("force.unit_risk", chance=percent(chance), month=month_of(month))
        rows.append((roll_up.short(line.entry), "risk", _of(line, why)))
    return rows


def _spending(roll_up: RollUp) -> Iterator[_Row]:
    for line in sorted(
        (line for line in roll_up.lines if line.facts["to_buy"]), key=lambda x: order_day(x) or date.max
    ):
        count, cost, day = line.facts["to_buy"], line.money("buy_cost"), order_day(line)
        spares = msg("force.spares_at" if cost else "force.spares", count=count, cost=cost)
        key = "force.undated" if not day else "force.order" if line.facts["lead_time"] else "force.have"
        yield roll_up.short(line.entry), "buy", _of(line, _if_unfrozen(line, msg(key, spares=spares, day=day)))
    for line in roll_up.lines:
        if leases := line.facts.get("leases"):
            months = spans(list(map(month_of, leases)))
            cost = money(line.facts.get("lease_cost"), line.facts["currency"])
            why = msg("force.lease_at" if cost else "force.lease", most=max(leases.values()), months=months, cost=cost)
            yield roll_up.short(line.entry), "lease", _of(line, _if_unfrozen(line, why))


def _if_unfrozen(line: Line, advice: Message) -> Message:
    return msg("force.if_unfrozen", advice=advice) if line.facts.get("lifts_freeze") else advice


def _of(line: Line, text: Message) -> Message:
    return msg("run.of_workbook", name=line.module, text=text) if line.module else text


def left_out(without: Sequence[Mapping[str, Any]]) -> Iterator[Message]:
    """That the joint plan was made without these, so that it may have given their slots to others."""
    for why in ("rejected", "missing"):
        names = [" · ".join(filter(None, [one["organisation"], one["source"]])) for one in without if one["why"] == why]
        if names:
            yield msg(f"without.{why}", names=some(names, 12), count=len(names))
