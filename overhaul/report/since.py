"""What changed between two results of one unit, as JSON. The earlier may be of any release.

Months that have passed in between are left out on both sides, so that a month gone to plan is no change.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..data.fleet import module_key, same_serials, serial_key
from ..data.month import Month

Json = dict[str, Any]
FIGURES = ("lost_hours", "waiting", "chance", "to_buy", "order_by", "lease_months", "saving")
_ANOTHER_OVERHAUL = 12  # months: a serial that was to come off by now, and is due this much later, has had its overhaul


class Told(NamedTuple):
    """A workbook's digest and its JSON."""

    digest: Json
    result: Json


class _Plan(NamedTuple):
    facts: Json
    plan: Json

    @property
    def schedule(self) -> Json | None:
        return self.plan.get("fallback") if self.plan["status"] == "infeasible" else self.plan


def since_json(earlier: Told | None, now: Told) -> Json:
    if not earlier:
        return {"source": None, "first_month": None, "what_if": False, "changed": True, "status": None, "plans": []}
    status = _difference(earlier.result["status"], now.result["status"])
    plans = list(_plans(earlier, now)) if earlier.result["plans"] and now.result["plans"] else []
    return {
        "source": earlier.result["source"],
        "first_month": earlier.digest.get("first_month"),
        "what_if": bool(earlier.result.get("what_if")),
        "changed": bool(status or plans),
        "status": status,
        "plans": plans,
    }


def _plans(earlier: Told, now: Told) -> Iterator[Json]:
    """Only those that changed."""
    old, new = (
        {
            module_key(plan["module"]): _Plan(facts, plan)
            for facts, plan in zip(one.digest["plans"], one.result["plans"], strict=True)
        }
        for one in (earlier, now)
    )
    if len(old) == len(new) == 1 and "" in (*old, *new):  # the one module was given a name, or lost it
        old = dict(zip(new, old.values(), strict=True))
    for key, one in (old | new).items():
        changes: Json = {"moved": [], "new": [], "gone": [], "shop": False, **dict.fromkeys(FIGURES)}
        if key in old and key in new:
            changes |= _changes(old[key], one)
        state = "gone" if key not in new else "kept" if key in old else "new"
        if state != "kept" or any(changes.values()):
            yield {"module": one.plan["module"], "state": state, **changes}


def _changes(old: _Plan, new: _Plan) -> Json:
    first = new.facts["first_month"]
    changes = {
        "lost_hours": _difference(_hours_from(first, old, new), new.plan["lost_hours"]),
        "waiting": _difference(_waiting_from(first, old), _waiting_from(first, new)),
        "chance": _difference(*_chances(first, old.plan, new.plan)),
        "to_buy": _difference(old.facts["to_buy"], new.facts["to_buy"]),
        "order_by": _difference(_order_day(old), _order_day(new)),
        "lease_months": _difference(_leased_from(first, old), _leased_from(first, new)),
        "saving": _savings(old.plan, new.plan),
    }
    if not (old.schedule and new.schedule):
        return changes
    ahead = _unforeseen(first, old.schedule["moves"], new.schedule["moves"])
    moves = _moves(first, old.schedule["moves"], ahead)
    entering = _entering(first, new.schedule | {"moves": ahead})
    is_resent = not any(moves.values()) and _entering(first, old.schedule) != entering
    return changes | moves | {"shop": is_resent}


def _difference(was: object, now: object) -> Json | None:
    """None also if either is not known."""
    was, now = (round(value, 3) if isinstance(value, float) else value for value in (was, now))
    return None if was is None or now is None or was == now else {"was": was, "now": now}


def _order_day(one: _Plan) -> str | None:
    return next((purchase["order"] for purchase in one.facts.get("purchases", ())), None)


def _leased_from(first: str, one: _Plan) -> int | None:
    best = one.plan.get("recommended")
    return sum(count for month, count in best["leases"].items() if month >= first) if best else None


def _savings(old: Json, new: Json) -> Json | None:
    """Only where both summaries state one."""

    def saving(plan: Json) -> float | None:
        best = plan.get("recommended")
        if not (best and (best["extra"] or best["leases"])) or plan["lost_cost"] is None or plan.get("sharing"):
            return None
        return plan["lost_cost"] - best["cost"] if plan["lost_cost"] > best["cost"] else None

    found = _difference(saving(old), saving(new)) if old["currency"] == new["currency"] else None
    return found and found | {"currency": new["currency"]}


def _removal(move: Json) -> str:
    return str(move.get("remove") or move["send"])


def _unforeseen(first: str, old: list[Json], new: list[Json]) -> list[Json]:
    """Without the spares that the earlier plan has fitted by now, if they come off on time and beyond its end."""
    fitted = {serial_key(move["fit"]) for move in old if move.get("fit") and _removal(move) < first}
    end = max((move["due"] for move in old), default="")
    return [
        move for move in new if not (serial_key(move["serial"] or "") in fitted and _removal(move) == move["due"] > end)
    ]


def _moves(first: str, old: list[Json], new: list[Json]) -> dict[str, list[Json]]:
    """By serial as far as both name them. The rest are told apart only by their months."""
    was, now = ({move["serial"]: move for move in moves if move["serial"]} for moves in (old, new))
    renamed = same_serials(was, now)
    was = {renamed.get(serial, serial): move for serial, move in was.items()}
    found: dict[str, list[Json]] = {"moved": [], "new": [], "gone": []}
    for serial in [serial for serial in now if serial in was]:
        before, after = _removal(was[serial]), _removal(now[serial])
        later = Month.parse(now[serial]["due"]) - Month.parse(was[serial]["due"])
        if before >= first or later <= _ANOTHER_OVERHAUL:
            found["moved"] += [_change(serial, before, after, 1)] * (before != after)
            del was[serial], now[serial]
    more: Counter[str] = Counter()
    for sign, moves in ((-1, old), (1, new)):
        for move in moves:
            if not move["serial"] and _removal(move) >= first:
                more[_removal(move)] += sign * move["count"]
    for kind, sign, named in (("new", 1, now), ("gone", -1, was)):
        for serial, move in named.items():
            month = _removal(move)
            if sign * more[month] < 0:  # it is one that the other plan has without a serial
                more[month] += sign
            elif month >= first:
                found[kind].append(_change(serial, None if sign > 0 else month, month if sign > 0 else None, 1))
    for change in _unnamed(-more, +more):
        found["new" if not change["was"] else "moved" if change["now"] else "gone"].append(change)
    return {
        kind: sorted(listed, key=lambda one: min(filter(None, (one["was"], one["now"]))))
        for kind, listed in found.items()
    }


def _unnamed(fewer: Counter[str], more: Counter[str]) -> Iterator[Json]:
    """The nearest months are paired first."""
    pairs = sorted((abs(Month.parse(was) - Month.parse(now)), was, now) for was in fewer for now in more)
    for _, was, now in pairs:
        if count := min(fewer[was], more[now]):
            fewer[was], more[now] = fewer[was] - count, more[now] - count
            yield _change(None, was, now, count)
    yield from (_change(None, month, None, count) for month, count in (+fewer).items())
    yield from (_change(None, None, month, count) for month, count in (+more).items())


def _change(serial: str | None, was: str | None, now: str | None, count: int) -> Json:
    return {"serial": serial, "was": was, "now": now, "count": count}


def _entering(first: str, schedule: Json) -> Counter[str]:
    counts: Counter[str] = Counter()
    for move in (*schedule["moves"], *schedule.get("awaiting", ())):
        counts[move["send"]] += move["count"] * (move["send"] >= first)
    return +counts


def _hours_from(first: str, old: _Plan, new: _Plan) -> float | None:
    """What the earlier plan was still to lose. None if that cannot be known."""
    hours: float | None = old.plan["lost_hours"]
    past = [move for move in old.plan["moves"] if _removal(move) < first]
    if hours is None or not _months_early(past):
        return hours
    if by_month := old.facts.get("lost_by_month"):
        return float(sum(lost for month, lost in by_month.items() if month >= first))
    # The first release kept only the total. That can be split where all fly at one rate.
    rate, months = hours / _months_early(old.plan["moves"]), _months_early(new.plan["moves"])
    is_one_rate = not any(move["serial"] for move in old.plan["moves"])
    if is_one_rate or (months and abs(rate * months - (new.plan["lost_hours"] or 0)) < 0.01):
        return hours - rate * _months_early(past)
    return None


def _months_early(moves: list[Json]) -> int:
    return sum(move["count"] * (Month.parse(move["due"]) - Month.parse(_removal(move))) for move in moves)


def _waiting_from(first: str, one: _Plan) -> int | None:
    if not one.schedule:
        return None
    return sum(month["waiting"] for month in one.schedule.get("months", ()) if month["month"] >= first)


def _chances(first: str, old: Json, new: Json) -> tuple[float | None, float | None]:
    """That an aircraft waits in the worst month, by a measure that both results have."""
    if old.get("risk") and new["risk"]:
        ahead = (chance for month, chance in old["risk"]["months"].items() if month >= first)
        return max(ahead, default=0.0), new["risk"]["chance"]
    if old.get("failures") and new["failures"] and old["failures"]["worst_month"] >= first:
        return old["failures"]["chance"], new["failures"]["chance"]
    return None, None
