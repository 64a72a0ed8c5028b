"""What the modules of one workbook use together, and what more of it would bring."""

from __future__ import annotations

from ..advice.depot import Figures, Lever
from ..planning.force import Joint
from ..wording import Message, Money, msg
from .easing import Easing
from .tables import Table, table


def joint_tables(joint: Joint) -> list[Table]:
    """Spending by fiscal year, and the levers. Those with no rows are left out."""
    if not (load := joint.load):
        return []
    years = [
        [
            str(year.year),
            Money(year.spent, load.currency),
            None if year.budget is None else Money(year.budget, load.currency),
        ]
        for year in load.years
    ]
    levers = [
        [Easing.of(lever, load.currency).label, _gain(joint.figures, lever)]
        for lever in joint.levers
        if lever.name != "no_pooling"
    ]
    return [one for one in (table("fiscal_year spent budget", years), table("lever gain", levers)) if one.rows]


def load_by_month(joint: Joint) -> Table:
    rows: list[list[object]] = []
    marked = []
    if load := joint.load:
        full = set(load.full)
        for at, (in_shop, sent, limit) in enumerate(zip(load.in_shop, load.sent, load.send_limits, strict=True)):
            rows.append([load.first_month + at, in_shop, load.capacity, sent, limit])
            marked += [at] if load.first_month + at in full else []
    return table("month at_shop shop_places sent may_send", rows, marked)


def _gain(now: Figures | None, lever: Lever) -> Message:
    if not now or not (then := lever.figures):
        return msg("joint.cures" if lever.cures else "joint.unknown")
    if then.has_plan and not now.has_plan:
        return msg("joint.gives_plan", hours=then.lost_hours)
    if not now.has_plan and then.waiting >= now.waiting:
        return msg("joint.no_plan")
    if then.waiting < now.waiting:
        return msg("joint.less_waiting", was=now.waiting, now=then.waiting)
    if now.lost_cost is not None and then.lost_cost is not None and then.lost_cost < now.lost_cost:
        return msg("joint.less_cost", share=round(100 * (1 - then.lost_cost / now.lost_cost), 1), hours=then.lost_hours)
    if then.lost_hours < now.lost_hours:
        return msg("joint.less_hours", hours=now.lost_hours - then.lost_hours)
    return msg("joint.nothing" if then.proved and now.proved else "joint.unknown")
