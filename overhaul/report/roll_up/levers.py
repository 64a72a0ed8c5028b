"""What the joint plan costs, and what a change to the depot would bring. Each figure is that of a real solve."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...wording import Message, Money, msg
from ..easing import Easing
from ..tables import Table, table
from .tally import RollUp, month_of

Joint = dict[str, Any]
"""What `force_json.joint_json` gives."""


def levers(joint: Joint | None) -> Table:
    if not joint:
        return table("lever gain", [])
    return table("lever gain", [[_change(joint, one).label, _effect(joint, one)[1]] for one in _easing(joint)])


def ways_to_a_plan(joint: Joint) -> Iterator[Message]:
    """With no joint plan: the limits that stand in the way, each with what would do."""
    cures = [lever for lever in joint["levers"] if lever.get("cures")]
    for at, lever in enumerate(cures):
        change, figures = _change(joint, lever), lever["figures"]
        then = msg("ease.then_hours", hours=figures["lost_hours"]) if figures else msg("ease.then")
        yield msg("force.cure_too" if at else "force.cure", change=change.order, then=then)
    if not cures:
        yield msg(f"force.cause_{joint.get('cause') or 'untried'}")


def most_helpful(joint: Joint) -> Iterator[Message]:
    def loss(lever: dict[str, Any]) -> tuple[float, ...]:
        then = lever["figures"]
        return not then["has_plan"], then["waiting"], then["lost_cost"] or then["lost_hours"]

    if any(lever.get("cures") for lever in joint["levers"]):
        return
    if best := min((lever for lever in _easing(joint) if _effect(joint, lever)[0]), key=loss, default=None):
        yield msg("force.lever", change=_change(joint, best).label, effect=_effect(joint, best)[1])


def together(roll_up: RollUp) -> Iterator[Message]:
    if not (roll_up.joint and (figures := roll_up.joint["figures"])):
        return
    if not figures["has_plan"]:
        if figures["waiting"] and roll_up.longest_wait:  # else the headline has it
            yield msg("force.queue", months=roll_up.longest_wait)
        return
    hours, alone = figures["lost_hours"], [line.alone_hours for line in roll_up.lines]
    yield msg("force.best" if figures["proved"] else "force.found", hours=hours)
    if None not in alone and len(alone) == roll_up.joint["modules"]:
        own = sum(filter(None, alone))
        yield msg("force.alone" if round(hours - own, 2) else "force.alone_same", hours=own)


def pooling(joint: Joint | None) -> Message | None:
    """What lending spares saves."""
    lever = next((one for one in joint["levers"] if one["change"] == "no_pooling"), None) if joint else None
    if not (joint and lever):
        return None
    effect = _gain(lever["figures"], joint["figures"], joint["currency"])[1]
    if effect.key == "joint.nothing":
        return msg("force.pooling_ties" if joint["loans"] else "force.pooling_idle")
    return msg("force.pooling", effect=effect)


def loans(roll_up: RollUp) -> Table:
    names = {entry.source: roll_up.short(entry) for entry in roll_up.entries}
    rows = [
        [
            *(names.get(loan[side], loan[side]) for side in ("lender", "borrower")),
            loan["module"],
            loan["count"],
            *(month_of(loan[end]) for end in ("first", "last")),
        ]
        for loan in sorted(roll_up.joint["loans"] if roll_up.joint else (), key=lambda loan: loan["first"])
    ]
    return table("lender borrower module items from through", rows)


def _easing(joint: Joint) -> list[dict[str, Any]]:
    return [lever for lever in joint["levers"] if lever["change"] != "no_pooling"]


def _change(joint: Joint, lever: dict[str, Any]) -> Easing:
    return Easing(lever["change"], lever["value"], lever["year"], lever.get("step", 1), joint["load"]["currency"])


def _effect(joint: Joint, lever: dict[str, Any]) -> tuple[bool, Message]:
    if lever.get("cures") and not lever["figures"]:
        return True, msg("joint.cures")
    return _gain(joint["figures"], lever["figures"], joint["currency"])


def _gain(now: dict[str, Any] | None, then: dict[str, Any] | None, currency: str | None) -> tuple[bool, Message]:
    """Whether `then` is known to be better, and by how much."""
    if not (now and then):
        return False, msg("joint.unknown")
    if then["has_plan"] and not now["has_plan"]:
        return True, msg("joint.gives_plan", hours=then["lost_hours"])
    hours, is_proved = now["lost_hours"] - then["lost_hours"], now["proved"] and then["proved"]
    is_alike = (then["has_plan"], then["waiting"]) == (now["has_plan"], now["waiting"])
    if then["waiting"] < now["waiting"]:
        gain = msg("joint.less_waiting", was=now["waiting"], now=then["waiting"])
    elif not (now["has_plan"] or then["has_plan"]):
        return False, msg("joint.no_plan")
    elif is_alike and now["lost_cost"] is not None and then["lost_cost"] < now["lost_cost"]:
        saved = Money(now["lost_cost"] - then["lost_cost"], currency)
        gain = msg("force.saves_both" if hours > 0 else "force.saves_money", money=saved, hours=hours)
    elif is_alike and now["lost_cost"] is None and hours > 0:
        gain = msg("joint.less_hours", hours=hours)
    else:
        return False, msg("joint.nothing" if is_proved else "joint.unknown")
    # Against a schedule that is not proved best, the gain may be the solver's luck and not the lever's.
    return bool(now["proved"]), gain if is_proved else msg("force.roughly", effect=gain)
